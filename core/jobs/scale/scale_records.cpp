#include "core/jobs/scale/scale_records.h"

#include "core/jobs/scale/count_size.h"
#include "core/jobs/scale/stored_fields.h"

namespace steelyard {

namespace {

Result<void> checkVisit(const Visit& visit)
{
    SY_TRY(visit.scale.check());
    for (const TestWeight& weight : visit.weights) {
        SY_TRY(weight.check());
    }
    const auto strayRow = [](const TestRow& row) { return row.load < 0 || row.position.value_or(0) < 0; };
    for (const std::optional<ScaleTest>& test : {visit.asFound, visit.asLeft}) {
        if (test && (test->rows.empty() || std::ranges::any_of(test->rows, strayRow))) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("A record is damaged: “%1” holds the wrong kind of value.").arg("rows"));
        }
    }
    return {};
}

template <typename T>
Result<T> recordIn(const LedgerEntry& entry)
{
    SY_ASSIGN(T value, fromArchive<T>(entry.body));
    if constexpr (std::is_same_v<T, Visit>) {
        SY_TRY(checkVisit(value));
    } else if constexpr (requires { value.check(); }) {
        SY_TRY(value.check());
    }
    return value;
}

template <typename T>
Result<std::vector<T>> recordsOf(const Store& store, const LedgerQuery& query)
{
    SY_ASSIGN(const std::vector<LedgerEntry> entries, ledgerEntries(store, query));
    std::vector<T> values;
    for (const LedgerEntry& entry : entries) {
        SY_ASSIGN(T value, recordIn<T>(entry));
        if constexpr (std::is_same_v<T, Scale>) {
            if (!entry.body.contains("count_known")) {
                // A damaged visit must not hide its scale.
                value.countKnown = countWasKnown(store, value).value_or(false);
            }
        }
        values.push_back(std::move(value));
    }
    return values;
}

} // namespace

QJsonObject toJson(const Scale& scale)
{
    return toArchive(scale);
}

QJsonObject toJson(const TestWeight& weight)
{
    return toArchive(weight);
}

QString customerId(const Scale& scale)
{
    return "customer:" + scale.customer.name;
}

QString siteId(const Scale& scale)
{
    return QString("site:%1/%2").arg(scale.customer.name, scale.site.name);
}

Result<void> saveScale(const Store& store, const Scale& scale, const Visit* visit)
{
    SY_TRY(scale.check());
    QStringList words{scale.customer.address, scale.site.address};
    std::ranges::transform(scale.cells, std::back_inserter(words), &ScaleCell::describe);
    const QString customer = customerId(scale);
    const QString site = siteId(scale);
    std::vector<LedgerEntry> entries{{.id = scale.id,
                                      .kind = "scale",
                                      .parent = site,
                                      .title = scale.title(),
                                      .words = words.join(' '),
                                      .body = toArchive(scale)}};
    if (!scale.customer.name.isEmpty()) {
        entries.push_back({.id = customer,
                           .kind = "customer",
                           .title = scale.customer.name,
                           .words = scale.customer.address,
                           .body = toArchive(scale.customer)});
    }
    if (!scale.site.name.isEmpty()) {
        entries.push_back({.id = site,
                           .kind = "site",
                           .parent = customer,
                           .title = scale.site.name,
                           .words = scale.customer.name + ' ' + scale.site.address,
                           .body = toArchive(scale.site)});
    }
    if (visit != nullptr) {
        const QString state = visit->finished.isValid() ? verdictText(visit->verdict()) : Tr::tr("not finished");
        entries.push_back({.id = visit->id,
                           .kind = "visit",
                           .parent = scale.id,
                           .title = QString("%1: %2").arg(scale.title(), state),
                           .words = (words << visit->technician).join(' '),
                           .body = toArchive(*visit)});
    }
    SY_TRY(putEntries(store, entries));
    if (visit != nullptr && visit->finished.isValid()) {
        store.copyNow();
    }
    return {};
}

Result<std::vector<Scale>> allScales(const Store& store)
{
    return recordsOf<Scale>(store, {.kind = "scale"});
}

Result<Scale> findScale(const Store& store, const QString& name)
{
    SY_ASSIGN(std::vector<Scale> scales, allScales(store));
    std::erase_if(scales, [&](const Scale& scale) {
        return scale.id != name && scale.name.compare(name, Qt::CaseInsensitive) != 0;
    });
    if (scales.size() != 1) {
        return fail(ErrorKind::BadInput,
                    (scales.empty() ? Tr::tr("There is no scale “%1”.")
                                    : Tr::tr("Several scales are named “%1”. Give its id instead."))
                        .arg(name.left(60)));
    }
    return scales.front();
}

Result<std::vector<Visit>> visitsTo(const Store& store, const Scale& scale)
{
    return recordsOf<Visit>(store, {.kind = "visit", .parent = scale.id});
}

Result<Visit> visitIn(const LedgerEntry& entry)
{
    return recordIn<Visit>(entry);
}

Result<std::vector<Party>> knownParties(const Store& store, PartyKind kind)
{
    return recordsOf<Party>(store, {.kind = kind == PartyKind::Customer ? "customer" : "site"});
}

Result<void> saveWeight(const Store& store, TestWeight weight)
{
    SY_TRY(weight.check());
    weight.id = weight.id.isEmpty() ? newRecordId() : weight.id;
    return putEntries(store, {{.id = weight.id,
                               .kind = "weight",
                               .title = weight.describe(),
                               .words = weight.certificate,
                               .body = toArchive(weight)}});
}

Result<std::vector<TestWeight>> allWeights(const Store& store)
{
    SY_ASSIGN(std::vector<TestWeight> weights, recordsOf<TestWeight>(store, {.kind = "weight"}));
    std::ranges::stable_sort(weights, std::greater(), &TestWeight::kilograms);
    return weights;
}

Result<void> saveCompany(const Store& store, const Company& company)
{
    return putEntries(store, {{.id = "company",
                               .kind = "company",
                               .title = company.name,
                               .words = company.address,
                               .body = toArchive(company)}});
}

Result<Company> loadCompany(const Store& store)
{
    return recordsOf<Company>(store, {.kind = "company"}).map([](const std::vector<Company>& found) {
        return found.empty() ? Company() : found.front();
    });
}

Result<void> checkScaleEntry(const LedgerEntry& entry)
{
    if (entry.kind == "scale") {
        SY_TRY(recordIn<Scale>(entry));
    } else if (entry.kind == "visit") {
        SY_TRY(recordIn<Visit>(entry));
    } else if (entry.kind == "weight") {
        SY_TRY(recordIn<TestWeight>(entry));
    } else if (entry.kind == "company") {
        SY_TRY(recordIn<Company>(entry));
    } else if (entry.kind == "customer" || entry.kind == "site") {
        SY_TRY(recordIn<Party>(entry));
    }
    return {};
}

} // namespace steelyard
