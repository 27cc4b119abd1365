#pragma once

#include "core/base/result.h"

#include <functional>

#include <QByteArray>

namespace steelyard {

// The old file stays whole until the new one is complete.
Result<void> saveFile(const QString& path, const QByteArray& content);
// The same for content that `write` puts in a draft beside it.
Result<void> replaceFile(const QString& path, const std::function<Result<void>(const QString& draft)>& write);

} // namespace steelyard
