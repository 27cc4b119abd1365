#pragma once

#include "core/base/result.h"

#include <QByteArray>

namespace steelyard {

// UTF-8, UTF-16 with or without a byte order mark, or else Windows-1252. Refuses what is not text.
Result<QString> decodeText(const QByteArray& bytes);

// Refuses a larger file without reading it all.
Result<QByteArray> readLimitedFile(const QString& path, qint64 mostBytes);

} // namespace steelyard
