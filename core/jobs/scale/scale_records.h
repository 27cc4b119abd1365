#pragma once

#include "core/jobs/scale/visit.h"
#include "core/reports/report.h"
#include "core/store/ledger.h"

#include <map>

namespace steelyard {

// With its customer and its site, and its draft visit if that is given. The draft keeps the certificate's details that
// are stored for it, and is refused if it has been issued meanwhile.
Result<void> saveScale(const Store& store, const Scale& scale, const Visit* visit = nullptr);
// Without those that are archived.
Result<std::vector<Scale>> allScales(const Store& store);
// Finds a scale by its id or its name. An archived one is found only if no other has that name.
Result<Scale> findScale(const Store& store, const QString& name);
// The newest first, and without their amendments.
Result<std::vector<Visit>> visitsTo(const Store& store, const Scale& scale);
Result<Visit> visitIn(const LedgerEntry& entry);

// What the records know of a scale, and its jobs do not. It is stored apart, so that a job cannot write over it.
struct ScaleParticulars {
    Nameplate nameplate;
    std::optional<Language> language; // of its last certificate
    bool archived = false;

    bool operator==(const ScaleParticulars&) const = default;
};

constexpr auto particularsEntry = "particulars";
// Each stands under its scale's id.
Result<std::map<QString, ScaleParticulars>> allParticulars(const Store& store);

// These ids are made from the names, so that two laptops agree on them.
QString customerId(const Scale& scale);
QString siteId(const Scale& scale);

enum class PartyKind { Customer, Site };
Result<std::vector<Party>> knownParties(const Store& store, PartyKind kind);

Result<void> saveWeight(const Store& store, TestWeight weight);
Result<std::vector<TestWeight>> allWeights(const Store& store);

constexpr qint64 mostLogoBytes = 2'000'000;
Result<void> saveCompany(const Store& store, const Company& company);
Result<Company> loadCompany(const Store& store);

// A logo is kept once for all the certificates that were issued with it, under an id that is its checksum.
constexpr auto logoEntry = "logo";
Result<QString> keepLogo(Sql& sql, const QByteArray& image);
Result<QByteArray> keptLogo(const Store& store, const QString& id);

// These work within one transaction.
Result<std::optional<Scale>> storedScale(Sql& sql, const QString& id);
Result<std::optional<Visit>> storedVisit(Sql& sql, const QString& id);
Result<ScaleParticulars> particularsOf(Sql& sql, const QString& scaleId);
Result<Company> loadCompany(Sql& sql);
Result<void> putScale(Sql& sql, const Scale& scale);
// For a scale from storedScale().
Result<void> updateScale(Sql& sql, const Scale& scale);
Result<void> putVisit(Sql& sql, const Visit& visit);
Result<void> putParticulars(Sql& sql, const QString& scaleId, const ScaleParticulars& particulars);

// Refuses an entry of one of these kinds that could not be used. Other kinds pass.
Result<void> checkScaleEntry(const LedgerEntry& entry);
QJsonObject toJson(const Scale& scale);
QJsonObject toJson(const TestWeight& weight);

} // namespace steelyard
