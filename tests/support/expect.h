#pragma once

#include "core/base/result.h"

#include <gmock/gmock.h>

#include <ostream>

inline void PrintTo(const QString& text, std::ostream* stream)
{
    *stream << '"' << text.toStdString() << '"';
}

inline void PrintTo(const QByteArray& bytes, std::ostream* stream)
{
    *stream << bytes.toHex(' ').toStdString();
}

namespace steelyard {

// The value; a failure ends the test with its message.
template <typename T>
T must(Result<T> result)
{
    if (!result) {
        throw std::runtime_error(result.error().message.toStdString());
    }
    if constexpr (!std::is_void_v<T>) {
        return std::move(*result);
    }
}

template <typename T>
testing::AssertionResult failsWith(const Result<T>& result, ErrorKind kind, const QString& words = {})
{
    if (result) {
        return testing::AssertionFailure() << "it succeeded";
    }
    if (result.error().kind != kind || !result.error().message.contains(words)) {
        return testing::AssertionFailure()
               << errorKindName(result.error().kind).toStdString() << ": " << result.error().message.toStdString();
    }
    return testing::AssertionSuccess();
}

inline QByteArray hex(const char* text)
{
    return QByteArray::fromHex(text);
}

} // namespace steelyard
