#pragma once

#include "core/base/result.h"

#include <QStringDecoder>

namespace steelyard {

// Makes a decoder for the named encoding. Without a name it goes by the byte order mark at `start`, or else takes
// UTF-8.
Result<QStringDecoder> decoderFor(QByteArrayView start, const QString& encoding = {});
QString decodeText(const QByteArray& bytes);

// Refuses a larger file without reading it all.
Result<QByteArray> readLimitedFile(const QString& path, qint64 mostBytes);
tl::unexpected<Error> largerThanLimit(const QString& path, qint64 mostBytes);

} // namespace steelyard
