#include "core/bus/serial_request.h"

#include <algorithm>

namespace steelyard {

namespace {

// One is the adapter's, and one may be the line feed of the reply before.
constexpr qsizetype mostStrayBytes = 2;

bool isText(const QByteArray& bytes)
{
    return std::ranges::all_of(bytes, [](char byte) { return byte >= ' ' && byte <= '~'; });
}

// Taking such a byte for a stray one would turn one number or name into another.
bool continuesInto(char byte, char next)
{
    const auto inWord = [](char each) {
        return (each >= '0' && each <= '9') || (each >= 'A' && each <= 'Z') || each == '.';
    };
    return (inWord(byte) || byte == '+' || byte == '-') && inWord(next);
}

} // namespace

void ReplyFinder::add(const QByteArray& bytes)
{
    heard_ += bytes;
    if (!echoPossible_) {
        return;
    }
    echoPossible_ = false;
    for (const qsizetype stray : {0, 1}) {
        const QByteArray candidate = heard_.mid(stray);
        if (candidate.startsWith(request_.bytes)) {
            heard_ = candidate.mid(request_.bytes.size());
            echoed_ = true;
            echoPossible_ = false;
            return;
        }
        echoPossible_ |= request_.bytes.startsWith(candidate);
    }
}

std::optional<ReplyFinder::Frame> ReplyFinder::next()
{
    const QByteArray bytes = rest();
    if (echoPossible_ || bytes.isEmpty()) {
        return std::nullopt;
    }
    bool incomplete = false;
    for (qsizetype stray = 0; stray <= std::min(mostStrayBytes, bytes.size()); ++stray) {
        if (stray > 0 && stray < bytes.size() && continuesInto(bytes[stray - 1], bytes[stray])) {
            break;
        }
        const QByteArray frame = bytes.mid(stray, request_.frameLength(bytes.mid(stray)));
        if (frame.isEmpty()) {
            incomplete = true;
        } else if (const std::optional<QString> meaning = request_.explain(frame)) {
            taken_ += stray + frame.size();
            return Frame{frame, meaning};
        }
    }
    if (incomplete) {
        return std::nullopt;
    }
    const qsizetype length = request_.frameLength(bytes);
    taken_ += length;
    return Frame{bytes.left(length), std::nullopt};
}

bool isLineOfText(const QByteArray& bytes)
{
    const QByteArray text = QByteArray(bytes).replace('\0', ' ').trimmed();
    return bytes.contains('\r') && !text.isEmpty() && isText(text);
}

QString printable(const QByteArray& bytes)
{
    return QString::fromLatin1(bytes).trimmed();
}

QString shownBytes(const QByteArray& bytes)
{
    constexpr qsizetype mostShown = 32;
    const QByteArray start = bytes.left(mostShown);
    const QByteArray text = start.trimmed();
    const QString shown = QString::fromLatin1(!text.isEmpty() && isText(text) ? text : start.toHex(' ').toUpper());
    return bytes.size() > mostShown ? shown + "…" : shown;
}

qsizetype lengthToCarriageReturn(const QByteArray& bytes)
{
    return bytes.indexOf('\r') + 1;
}

} // namespace steelyard
