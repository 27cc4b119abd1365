#pragma once

#include <QString>
#include <tl/expected.hpp>

namespace steelyard {

enum class ErrorKind {
    BadInput,
    Unsupported,
    NeedsConsent,
    Sealed,
    PortMissing,
    PortBusy,
    PortForbidden,
    PortLost,
    OtherMaster,
    NoReply,
    Garbled,
    OddReply,        // the device answers steadily, in a form that the driver does not know
    TakenForCommand, // a question was damaged on its way, and the device carried it out as a command
    Refused,
    NoValidValue, // the device answered, and said that it has no value to give
    WrongDevice,
    NotWritten,
    Storage,
    Cancelled,
};

struct Error {
    ErrorKind kind;
    QString message; // translated: what happened, and what to try
};

template <typename T>
using Result = tl::expected<T, Error>;

inline tl::unexpected<Error> fail(ErrorKind kind, QString message)
{
    return tl::unexpected(Error{kind, std::move(message)});
}

inline tl::unexpected<Error> fail(Error error)
{
    return tl::unexpected(std::move(error));
}

tl::unexpected<Error> cancelled();
// `bytes` is the reply as people should see it, as text or in hexadecimal.
Error oddReply(const QString& request, const QString& bytes);

// The name under which scripts see a kind.
QString errorKindName(ErrorKind kind);

template <typename T>
bool failedWith(const Result<T>& result, ErrorKind kind)
{
    return !result && result.error().kind == kind;
}

// The request may or may not have reached the device.
template <typename T>
bool outcomeUnknown(const Result<T>& result)
{
    return failedWith(result, ErrorKind::NoReply) || failedWith(result, ErrorKind::Garbled) ||
           failedWith(result, ErrorKind::OddReply);
}

} // namespace steelyard

// NOLINTBEGIN(bugprone-macro-parentheses): a declaration cannot stand in parentheses
#define SY_JOIN_NOW(a, b) a##b
#define SY_JOIN(a, b) SY_JOIN_NOW(a, b)
#define SY_TRY_AS(name, ...)                                                                                           \
    do {                                                                                                               \
        if (auto name = (__VA_ARGS__); !name) {                                                                        \
            return tl::unexpected(std::move(name.error()));                                                            \
        }                                                                                                              \
    } while (false)
#define SY_ASSIGN_AS(name, target, ...)                                                                                \
    auto name = (__VA_ARGS__);                                                                                         \
    if (!name) {                                                                                                       \
        return tl::unexpected(std::move(name.error()));                                                                \
    }                                                                                                                  \
    target = std::move(*name)
// NOLINTEND(bugprone-macro-parentheses)

// Returns the error of a Result from the calling function.
#define SY_TRY(...) SY_TRY_AS(SY_JOIN(tried, __COUNTER__), __VA_ARGS__)
// As SY_TRY, and otherwise gives the value to a variable or declaration.
#define SY_ASSIGN(target, ...) SY_ASSIGN_AS(SY_JOIN(tried, __COUNTER__), target, __VA_ARGS__)
