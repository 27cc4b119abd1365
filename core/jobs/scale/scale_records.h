#pragma once

#include "core/jobs/scale/visit.h"
#include "core/reports/report.h"
#include "core/store/ledger.h"

namespace steelyard {

// With its customer and its site, and its open visit if that is given.
Result<void> saveScale(const Store& store, const Scale& scale, const Visit* visit = nullptr);
Result<std::vector<Scale>> allScales(const Store& store);
// By its id or its name.
Result<Scale> findScale(const Store& store, const QString& name);
// The newest first.
Result<std::vector<Visit>> visitsTo(const Store& store, const Scale& scale);
Result<Visit> visitIn(const LedgerEntry& entry);

// From their names, so that two laptops agree on them.
QString customerId(const Scale& scale);
QString siteId(const Scale& scale);

enum class PartyKind { Customer, Site };
Result<std::vector<Party>> knownParties(const Store& store, PartyKind kind);

Result<void> saveWeight(const Store& store, TestWeight weight);
Result<std::vector<TestWeight>> allWeights(const Store& store);

constexpr qint64 mostLogoBytes = 2'000'000;
Result<void> saveCompany(const Store& store, const Company& company);
Result<Company> loadCompany(const Store& store);

// Refuses an entry of one of these kinds that could not be used. Other kinds pass.
Result<void> checkScaleEntry(const LedgerEntry& entry);
QJsonObject toJson(const Scale& scale);
QJsonObject toJson(const TestWeight& weight);

} // namespace steelyard
