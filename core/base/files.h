#pragma once

#include "core/base/result.h"

#include <functional>

#include <QByteArray>

class QSettings;

namespace steelyard {

// Every save goes through this. `write` fills a draft beside the file, which takes the file's place only once it is
// complete and on the disk. A link is followed, and permissions are kept. The failure is BadInput where nothing can be
// written at that path, and Storage where the disk fails.
Result<void> replaceFile(const QString& path, const std::function<Result<void>(const QString& draft)>& write);
Result<void> saveFile(const QString& path, const QByteArray& content);
// Changes some keys of an INI file, and keeps the others.
Result<void> saveSettings(const QString& path, const std::function<void(QSettings&)>& change);

// Refuses a folder, a file that is write-protected, and a file in a folder that is missing or write-protected.
Result<void> checkWritable(const QString& path);
tl::unexpected<Error> cannotWrite(const QString& path, const QString& cause);

// Follows every link in a path. The file need not exist.
QString resolvedPath(const QString& path);
// A pipe or a device, which is written to but never replaced.
bool isSpecialFile(const QString& path);
// Refuses an output that is the input, under whatever name or link.
Result<void> checkDistinct(const QString& output, const QString& input);
// The first of NAME.1.EXT, NAME.2.EXT and so on that is not taken.
QString freeNumberedName(const QString& path);

} // namespace steelyard
