#pragma once

#include "core/base/result.h"

#include <QByteArray>

namespace steelyard {

// The old file stays whole until the new one is complete.
Result<void> saveFile(const QString& path, const QByteArray& content);

} // namespace steelyard
