#include "core/bus/serial_format.h"

#include "core/base/tr.h"

namespace steelyard {

namespace {

constexpr QStringView parityLetters = u"NEO";

} // namespace

Result<SerialFormat> SerialFormat::of(int baud, const QString& framing)
{
    const QString text = framing.trimmed().toUpper();
    if (text.size() != 3 || (text[0] != '7' && text[0] != '8') || !parityLetters.contains(text[1]) ||
        (text[2] != '1' && text[2] != '2')) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("“%1” is no serial format. Write 7 or 8 data bits, the parity N, E or O, and 1 or 2 stop "
                           "bits, as in 8N1 or 7E1.")
                        .arg(framing.left(40)));
    }
    return SerialFormat{baud, text[2].digitValue(), text[0].digitValue(),
                        static_cast<Parity>(parityLetters.indexOf(text[1]))};
}

QString SerialFormat::framing() const
{
    return QString::number(dataBits) + parityLetters[static_cast<int>(parity)] + QString::number(stopBits);
}

} // namespace steelyard
