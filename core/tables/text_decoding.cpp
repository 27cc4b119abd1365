#include "core/tables/text_decoding.h"

#include "core/base/tr.h"

#include <QFile>

namespace steelyard {

Result<QStringDecoder> decoderFor(QByteArrayView start, const QString& encoding)
{
    QStringDecoder decoder =
        encoding.isEmpty() ? QStringDecoder(QStringConverter::encodingForData(start).value_or(QStringConverter::Utf8))
                           : QStringDecoder(encoding.toLatin1().constData());
    if (!decoder.isValid()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("There is no encoding “%1”. Try utf-8, utf-16le or windows-1252.").arg(encoding.left(40)));
    }
    return decoder;
}

QString decodeText(const QByteArray& bytes)
{
    return decoderFor(bytes)->decode(bytes);
}

tl::unexpected<Error> largerThanLimit(const QString& path, qint64 mostBytes)
{
    return fail(ErrorKind::BadInput,
                Tr::tr("%1 is larger than the limit of %2 MB.").arg(path).arg(mostBytes / 1'000'000));
}

Result<QByteArray> readLimitedFile(const QString& path, qint64 mostBytes)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return fail(ErrorKind::BadInput, Tr::tr("Cannot read %1: %2").arg(path, file.errorString()));
    }
    QByteArray bytes = file.read(mostBytes + 1);
    if (bytes.size() > mostBytes) {
        return largerThanLimit(path, mostBytes);
    }
    return bytes;
}

} // namespace steelyard
