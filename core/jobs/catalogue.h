#pragma once

#include "core/reports/report.h"
#include "core/store/store.h"

namespace steelyard {

struct RecordSummary {
    QString id;
    QString kind;
    QDateTime time;
    QString title;
    bool printable = false;
    qint64 sequence = 0; // its place in the store's order

    [[nodiscard]] QString kindText() const;
};

// Customers, sites, scales, visits, weights and the records of procedures, the newest first. Each word of `search`
// must occur, in any letter case and with or without accents.
Result<std::vector<RecordSummary>> findRecords(const Store& store, const QString& search = {});
// The same for calibrations and lab runs alone.
Result<std::vector<RecordSummary>> findWorkshopRecords(const Store& store, const QString& search = {});

// `id` is a record's id or a certificate's number. A scale's id or name stands for its last visit.
Result<Report> reportFor(const Store& store, const QString& id, const CertificateOptions& options = {},
                         std::optional<Language> language = {});

} // namespace steelyard
