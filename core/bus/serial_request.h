#pragma once

#include "core/base/result.h"
#include "core/base/time.h"

#include <QString>

#include <functional>
#include <optional>

namespace steelyard {

struct SerialRequest {
    QByteArray bytes;
    QString meaning;
    Duration timeout = 250ms; // on top of the time on the wire
    // The length of the frame, good or bad, that the bytes begin with; 0 while it is incomplete.
    std::function<qsizetype(const QByteArray&)> frameLength;
    // What the frame says, or nothing if it is no answer to this request.
    std::function<std::optional<QString>(const QByteArray&)> explain;
    bool replyNamesRequest = false; // so that a late reply cannot be taken for another's
    bool replyMirrorsRequest = false;
    // Whether bytes that were not understood have at least arrived as they were sent. The default is isLineOfText.
    std::function<bool(const QByteArray&)> isIntact;
    // Asks the same device something else, which tells trouble with one question from trouble on the line.
    std::function<bool()> answersOthers;
    // Is given what was heard, which may be nothing, after each sending that brought no answer.
    std::function<void(const QByteArray&)> unanswered;
};

// Picks the reply to one request out of what arrives, past an adapter's echo and past the stray byte that some
// adapters make when they turn the line around.
class ReplyFinder {
public:
    struct Frame {
        QByteArray bytes;
        std::optional<QString> meaning; // nothing if it is no answer to the request
    };

    ReplyFinder(const SerialRequest& request, bool echoPossible) : request_(request), echoPossible_(echoPossible) {}

    void add(const QByteArray& bytes);
    // Gives nothing while more bytes are needed.
    std::optional<Frame> next();

    [[nodiscard]] bool echoed() const { return echoed_; }
    // All that has arrived, except the echo.
    [[nodiscard]] const QByteArray& heard() const { return heard_; }
    // What next() has not given yet.
    [[nodiscard]] QByteArray rest() const { return heard_.mid(taken_); }

private:
    const SerialRequest& request_;
    bool echoPossible_;
    bool echoed_ = false;
    QByteArray heard_;
    qsizetype taken_ = 0;
};

// Noise, a wrong rate and colliding replies seldom leave that.
bool isLineOfText(const QByteArray& bytes);

// The device is there, but refuses that question or gives no answer to it that is understood.
template <typename T>
bool answeredWithoutValue(const Result<T>& result)
{
    return failedWith(result, ErrorKind::OddReply) || failedWith(result, ErrorKind::Refused);
}

// A request as the traffic log shows it.
QString printable(const QByteArray& bytes);
// A reply as messages show it: as text if it is text, and otherwise in hexadecimal.
QString shownBytes(const QByteArray& bytes);

// A frame length for replies that end in CR.
qsizetype lengthToCarriageReturn(const QByteArray& bytes);

} // namespace steelyard
