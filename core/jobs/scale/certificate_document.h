#pragma once

#include "core/reports/report.h"

namespace steelyard {

// A certificate as it was issued.
struct CertificateDocument {
    Report report;                     // without the logo and the record
    std::vector<ReportSection> budget; // an annex that is printed on request

    [[nodiscard]] QByteArray packed() const;
    static Result<CertificateDocument> unpack(const QByteArray& bytes);
};

} // namespace steelyard
