#pragma once

#include "core/base/language.h"
#include "core/base/result.h"

#include <QDateTime>

namespace steelyard {

// What stands on the plates of a scale and of its indicator.
struct Nameplate {
    QString make;
    QString serial;
    QString approval;              // the number of its type approval
    std::optional<double> minimum; // in the scale's unit; without it, the class's Min is printed
    QString indicator;             // its make and model
    QString indicatorSerial;

    [[nodiscard]] Result<void> check(double maximum) const;
    bool operator==(const Nameplate&) const = default;
};

// What the technician adds to a visit's measurements.
struct CertificateDetails {
    Language language = Language::English;
    QString technician;
    Nameplate nameplate;
    QString sealsBefore;
    QString sealsAfter;
    std::optional<double> temperature; // in °C
    QString remarks;
    QDate nextDue;

    [[nodiscard]] Result<void> check(double maximum) const;
    bool operator==(const CertificateDetails&) const = default;
};

// Makes a visit a revision of one that was issued before.
struct Amendment {
    int revision = 2; // the first issue counts as 1
    QString original; // the id of the first issue
    QString originalNumber;
    QString replaces; // the id of the revision before
    QString replacesNumber;
    QString reason;
    bool presentNames = false; // of the customer, the site and the scale, in place of those on the old certificate
};

// What a visit is given when it is issued.
struct IssuedCertificate {
    QString number;
    QByteArray document; // every word and figure as it was printed, so that no later rule or translation changes it
    QString logo;        // the id of its record, which many certificates share
};

} // namespace steelyard
