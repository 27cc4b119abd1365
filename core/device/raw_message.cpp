#include "core/device/raw_message.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace steelyard {

Result<QByteArray> parseRawLine(const QString& text)
{
    if (!QRegularExpression("\\A[ -~]{1,64}\\z").match(text).hasMatch()) {
        return fail(ErrorKind::BadInput, Tr::tr("A command is one line of up to 64 plain ASCII characters."));
    }
    return text.toLatin1();
}

Result<QByteArray> parseRawBytes(const QString& text, qsizetype mostBytes)
{
    QByteArray bytes = QByteArray::fromHex(text.toLatin1());
    if (bytes.size() > mostBytes || !QRegularExpression("\\A([0-9A-Fa-f]{2} *)+\\z").match(text).hasMatch()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("A command is up to %1 bytes in hexadecimal, such as 01 0A.").arg(mostBytes));
    }
    return bytes;
}

Result<CanFrame> parseRawFrame(const QString& text, std::uint32_t id, bool extended)
{
    CanFrame frame{.id = id, .extended = extended};
    SY_ASSIGN(const QByteArray bytes, parseRawBytes(text, frame.data.size()));
    frame.size = static_cast<std::uint8_t>(bytes.size());
    std::ranges::copy(bytes, frame.data.begin());
    return frame;
}

} // namespace steelyard
