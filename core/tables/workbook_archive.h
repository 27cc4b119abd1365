#pragma once

#include "core/base/result.h"

namespace steelyard {

constexpr qint64 mostUnpackedBytes = 100'000'000;

// The zip file of a workbook, in a form that liborcus reads whole.
struct WorkbookArchive {
    QByteArray bytes;
    bool isExcel = false; // otherwise it is OpenDocument

    static Result<WorkbookArchive> of(const QByteArray& file);
};

} // namespace steelyard
