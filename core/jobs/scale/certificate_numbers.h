#pragma once

#include "core/store/store.h"

#include <QDate>

namespace steelyard {

// Text with a running number in it, as in "K-{YYYY}-{NNNN}". {YYYY}, {YY} and {MM} stand for the day of issue, and each
// text that they give has a count of its own.
class NumberPattern {
public:
    static Result<NumberPattern> parse(const QString& pattern, const QDate& day);

    [[nodiscard]] QString numberFor(qint64 count) const;
    // Gives nothing if the number is not of this series.
    [[nodiscard]] std::optional<qint64> countIn(const QString& number) const;

private:
    QString before_;
    QString after_;
    int digits_ = 1;
};

// These belong to one computer and are not exported, so that two laptops keep their own series.
struct CertificateSettings {
    QString pattern;
    QString lowestNumber; // its series goes on from here; empty to begin at 1
    int monthsBetweenVisits = 12;
};

constexpr auto certificateSettingsEntry = "certificate-settings";

// The first pattern has three letters that are drawn for this computer, and is stored at once.
Result<CertificateSettings> certificateSettings(Sql& sql);
Result<CertificateSettings> certificateSettings(const Store& store);
// With `nextCount`, today's series goes on from there. A count that has been passed is refused.
Result<void> saveCertificateSettings(const Store& store, CertificateSettings settings,
                                     std::optional<int> nextCount = {});

// One above the highest of its series, imported certificates included. Only the transaction that stores it may use it.
Result<QString> nextCertificateNumber(Sql& sql, const QDate& day);
Result<QString> nextCertificateNumber(const Store& store);

// The number, with a dash for each character that some file system refuses.
QString certificateFileName(const QString& number);

} // namespace steelyard
