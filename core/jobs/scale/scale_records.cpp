#include "core/jobs/scale/scale_records.h"

#include "core/jobs/scale/certificate_document.h"
#include "core/jobs/scale/count_size.h"
#include "core/jobs/scale/stored_fields.h"

#include <QCryptographicHash>

namespace steelyard {

void fields(auto& field, ScaleParticulars& particulars)
{
    field("nameplate", particulars.nameplate);
    field("language", particulars.language);
    field("archived", particulars.archived);
}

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

template <typename T>
Result<std::optional<T>> storedRecord(Sql& sql, const QString& id, const QStringList& kinds)
{
    SY_ASSIGN(const std::vector<LedgerEntry> entries, ledgerEntries(sql, {.id = id}));
    if (entries.empty() || !kinds.contains(entries.front().kind)) {
        return std::nullopt;
    }
    return recordIn<T>(entries.front());
}

QString searchWordsOf(const Scale& scale)
{
    QStringList words{scale.customer.address, scale.site.address};
    std::ranges::transform(scale.cells, std::back_inserter(words), &ScaleCell::describe);
    return words.join(' ');
}

QString logoIdOf(const QByteArray& image)
{
    return "logo:" + QString::fromLatin1(QCryptographicHash::hash(image, QCryptographicHash::Sha256).toHex());
}

Result<QByteArray> logoIn(const LedgerEntry& entry)
{
    QByteArray image = QByteArray::fromBase64(entry.body["image"].toString().toLatin1());
    if (logoIdOf(image) != entry.id) {
        return fail(ErrorKind::BadInput, Tr::tr("The logo of an issued certificate is damaged or missing."));
    }
    return image;
}

// The job that holds a draft does not see what is typed for its certificate meanwhile.
Result<void> putJobsVisit(Sql& sql, Visit visit)
{
    SY_ASSIGN(const std::optional<Visit> stored, storedVisit(sql, visit.id));
    if (stored && stored->issued() && visit.issued()) {
        return {};
    }
    if (stored) {
        SY_TRY(stored->checkIsDraft());
    }
    if (stored && stored->details) {
        visit.details = stored->details;
        if (visit.technician != stored->technician) {
            visit.details->technician = visit.technician;
        }
    }
    if (!visit.issued()) {
        visit.worked = QDateTime::currentDateTimeUtc();
    }
    return putVisit(sql, visit);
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

Result<void> putScale(Sql& sql, const Scale& scale)
{
    SY_TRY(scale.check());
    const QString customer = customerId(scale);
    const QString site = siteId(scale);
    std::vector<LedgerEntry> entries{{.id = scale.id,
                                      .kind = "scale",
                                      .parent = site,
                                      .title = scale.title(),
                                      .words = searchWordsOf(scale),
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
    for (const LedgerEntry& entry : entries) {
        SY_TRY(putEntry(sql, entry));
    }
    return {};
}

Result<void> updateScale(Sql& sql, const Scale& scale)
{
    // Where an old record does not say whether the weight of a count is known, that is still found from its visits.
    SY_ASSIGN(const Sql::Rows silent,
              sql.run("SELECT 1 FROM ledger WHERE id = ? AND body -> '$.count_known' IS NULL", {scale.id}));
    SY_TRY(putScale(sql, scale));
    if (!silent.empty()) {
        SY_TRY(sql.run("UPDATE ledger SET body = json_remove(body, '$.count_known') WHERE id = ?", {scale.id}));
    }
    return {};
}

Result<void> putVisit(Sql& sql, const Visit& visit)
{
    const QString state = visit.issued() ? verdictText(visit.verdict()) : Tr::tr("draft");
    const QString technician = visit.details ? visit.details->technician : visit.technician;
    return putEntry(sql, {.id = visit.id,
                          .kind = visit.amendment ? "amendment" : "visit",
                          .parent = visit.scale.id,
                          .title = QString("%1: %2").arg(visit.scale.title(), state),
                          .words = QStringList{searchWordsOf(visit.scale), technician, visit.number()}.join(' '),
                          .body = toArchive(visit)});
}

Result<void> saveScale(const Store& store, const Scale& scale, const Visit* visit)
{
    SY_TRY(store.transact([&](Sql& sql) -> Result<void> {
        SY_TRY(putScale(sql, scale));
        if (visit != nullptr) {
            SY_TRY(putJobsVisit(sql, *visit));
        }
        return {};
    }));
    if (visit != nullptr && visit->issued()) {
        store.copyNow();
    }
    return {};
}

Result<std::optional<Scale>> storedScale(Sql& sql, const QString& id)
{
    return storedRecord<Scale>(sql, id, {"scale"});
}

Result<std::optional<Visit>> storedVisit(Sql& sql, const QString& id)
{
    return storedRecord<Visit>(sql, id, {"visit", "amendment"});
}

Result<ScaleParticulars> particularsOf(Sql& sql, const QString& scaleId)
{
    SY_ASSIGN(const auto found, storedRecord<ScaleParticulars>(sql, "particulars:" + scaleId, {particularsEntry}));
    return found.value_or(ScaleParticulars());
}

Result<void> putParticulars(Sql& sql, const QString& scaleId, const ScaleParticulars& particulars)
{
    return putEntry(
        sql,
        {.id = "particulars:" + scaleId, .kind = particularsEntry, .parent = scaleId, .body = toArchive(particulars)});
}

Result<std::map<QString, ScaleParticulars>> allParticulars(const Store& store)
{
    SY_ASSIGN(const std::vector<LedgerEntry> entries, ledgerEntries(store, {.kind = particularsEntry}));
    std::map<QString, ScaleParticulars> all;
    for (const LedgerEntry& entry : entries) {
        SY_ASSIGN(all[entry.parent], recordIn<ScaleParticulars>(entry));
    }
    return all;
}

Result<std::vector<Scale>> allScales(const Store& store)
{
    SY_ASSIGN(std::vector<Scale> scales, recordsOf<Scale>(store, {.kind = "scale"}));
    SY_ASSIGN(auto particulars, allParticulars(store));
    std::erase_if(scales, [&](const Scale& scale) { return particulars[scale.id].archived; });
    return scales;
}

Result<Scale> findScale(const Store& store, const QString& name)
{
    SY_ASSIGN(std::vector<Scale> scales, recordsOf<Scale>(store, {.kind = "scale", .id = name}));
    const auto isOther = [&](const Scale& scale) { return scale.name.compare(name, Qt::CaseInsensitive) != 0; };
    if (scales.empty()) {
        SY_ASSIGN(scales, allScales(store));
        std::erase_if(scales, isOther);
    }
    if (scales.empty()) {
        SY_ASSIGN(scales, recordsOf<Scale>(store, {.kind = "scale"}));
        std::erase_if(scales, isOther);
    }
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

Result<Company> loadCompany(Sql& sql)
{
    SY_ASSIGN(const std::optional<Company> company, storedRecord<Company>(sql, "company", {"company"}));
    return company.value_or(Company());
}

Result<QString> keepLogo(Sql& sql, const QByteArray& image)
{
    if (image.isEmpty()) {
        return QString();
    }
    QString id = logoIdOf(image);
    SY_ASSIGN(const Sql::Rows kept, sql.run("SELECT 1 FROM ledger WHERE id = ?", {id}));
    if (kept.empty()) {
        SY_TRY(putEntry(sql, {.id = id, .kind = logoEntry, .body = {{"image", archive::write(image)}}}));
    }
    return id;
}

Result<QByteArray> keptLogo(const Store& store, const QString& id)
{
    if (id.isEmpty()) {
        return QByteArray();
    }
    SY_ASSIGN(const std::vector<LedgerEntry> entries, ledgerEntries(store, {.id = id}));
    return logoIn(entries.empty() ? LedgerEntry() : entries.front());
}

Result<void> checkScaleEntry(const LedgerEntry& entry)
{
    if (entry.kind == "scale") {
        SY_TRY(recordIn<Scale>(entry));
    } else if (entry.kind == "visit" || entry.kind == "amendment") {
        SY_ASSIGN(const Visit visit, recordIn<Visit>(entry));
        if (visit.issue) {
            SY_TRY(CertificateDocument::unpack(visit.issue->document));
        }
    } else if (entry.kind == particularsEntry) {
        SY_TRY(recordIn<ScaleParticulars>(entry));
    } else if (entry.kind == logoEntry) {
        SY_TRY(logoIn(entry));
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
