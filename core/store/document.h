#pragma once

#include "core/base/result.h"

#include <QJsonObject>

#include <vector>

namespace steelyard {

// A kind of JSON file that Steelyard writes. Each carries its format's name, a version and a checksum.
struct DocumentFormat {
    const char* name;
    int version;
    qint64 mostBytes;
    QString title;           // with its article, as in "a backup"
    bool checksummed = true; // not for one that people write by hand
};

Result<void> saveDocument(const QString& path, const DocumentFormat& format, QJsonObject body);

// Refuses a file that is of none of these formats, of a newer version, or damaged. Layout, encoding and line ends
// do not count as damage.
Result<QJsonObject> loadDocument(const QString& path, const std::vector<DocumentFormat>& formats);

} // namespace steelyard
