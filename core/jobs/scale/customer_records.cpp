#include "core/jobs/scale/customer_records.h"

#include "core/base/enums.h"
#include "core/jobs/scale/certificate_numbers.h"
#include "core/jobs/scale/scale_records.h"

#include <QRegularExpression>
#include <QSet>

#include <cmath>

namespace steelyard {

namespace {

Result<std::vector<ListedScale>> scalesWithoutVisits(const Store& store)
{
    SY_ASSIGN(auto particulars, allParticulars(store));
    SY_ASSIGN(const Sql::Rows rows,
              store.query("SELECT id, body ->> '$.name', body ->> '$.customer.name', body ->> '$.customer.address', "
                          "body ->> '$.site.name', body ->> '$.site.address', body ->> '$.simulated', words "
                          "FROM ledger WHERE kind = 'scale'"));
    std::vector<ListedScale> scales;
    scales.reserve(rows.size());
    for (const QVariantList& row : rows) {
        const ScaleParticulars& own = particulars[row[0].toString()];
        const Nameplate& plate = own.nameplate;
        const QStringList words{row[1].toString(), row[2].toString(), row[4].toString(),
                                row[7].toString(), plate.make,        plate.serial,
                                plate.approval,    plate.indicator,   plate.indicatorSerial};
        scales.push_back({.id = row[0].toString(),
                          .name = row[1].toString(),
                          .customer = {row[2].toString(), row[3].toString()},
                          .site = {row[4].toString(), row[5].toString()},
                          .simulated = row[6].toBool(),
                          .archived = own.archived,
                          .searchText = searchForm(words.join(' '))});
    }
    // Names that differ only in letter case are different customers, so the exact name decides next.
    const auto order = [](const ListedScale& scale) {
        return std::tuple(searchForm(scale.customer.name), scale.customer.name, searchForm(scale.site.name),
                          scale.site.name, searchForm(scale.name));
    };
    std::multimap<decltype(order(scales.front())), ListedScale> sorted;
    for (ListedScale& scale : scales) {
        auto key = order(scale);
        sorted.emplace(std::move(key), std::move(scale));
    }
    std::ranges::transform(sorted, scales.begin(), [](auto& entry) { return std::move(entry.second); });
    return scales;
}

Result<void> addListedVisits(const Store& store, std::vector<ListedScale>& scales)
{
    SY_ASSIGN(const CertificateSettings settings, certificateSettings(store));
    SY_ASSIGN(
        const Sql::Rows rows,
        store.query("SELECT v.id, v.scale, date(coalesce(worked, finished, started), 'localtime'), "
                    "iif(finished IS NULL, '', coalesce(number, v.id)), verdict, technician, original IS NOT NULL, "
                    "v.id IN (SELECT replaces FROM visits WHERE replaces IS NOT NULL AND finished IS NOT NULL), "
                    "next_due IS NULL, next_due, words "
                    "FROM ledger AS l INDEXED BY ledger_by_kind CROSS JOIN visits AS v ON v.id = l.id "
                    "WHERE kind IN ('visit', 'amendment') ORDER BY started DESC, v.revision DESC"));
    QHash<QString, ListedScale*> byId;
    for (ListedScale& scale : scales) {
        byId.insert(scale.id, &scale);
    }
    QSet<QString> dated;
    const QString kind = Tr::tr("Certificate");
    for (const QVariantList& row : rows) {
        ListedScale* const scale = byId.value(row[1].toString());
        if (scale == nullptr) {
            continue;
        }
        ListedVisit visit{.id = row[0].toString(),
                          .number = row[3].toString(),
                          .day = QDate::fromString(row[2].toString(), Qt::ISODate),
                          .technician = row[5].toString(),
                          .amendment = row[6].toBool()};
        if (!visit.number.isEmpty()) {
            visit.state = row[7].toBool() ? VisitState::Replaced : VisitState::Issued;
            if (const Result<Verdict> verdict = enumNamed<Verdict>(row[4].toString())) {
                visit.verdict = *verdict;
            }
        }
        visit.searchText =
            searchForm(QStringList{visit.id, kind, row[2].toString(), visit.stateText(), row[10].toString()}.join(' '));
        if (visit.state == VisitState::Issued && !dated.contains(scale->id)) {
            dated.insert(scale->id);
            // Release 0.1 stored no due date.
            scale->due = row[8].toBool() ? visit.day.addMonths(settings.monthsBetweenVisits)
                                         : QDate::fromString(row[9].toString(), Qt::ISODate);
        }
        scale->visits.push_back(std::move(visit));
    }
    return {};
}

Result<void> editOneScale(Sql& sql, const QString& id, const ScaleEdit& edit)
{
    SY_ASSIGN(const std::optional<Scale> stored, storedScale(sql, id));
    if (!stored) {
        return fail(ErrorKind::BadInput, Tr::tr("There is no scale “%1”.").arg(id.left(60)));
    }
    if (edit.name || edit.customer || edit.customerAddress || edit.site || edit.siteAddress) {
        Scale scale = *stored;
        scale.name = edit.name.value_or(scale.name).trimmed();
        scale.customer = {edit.customer.value_or(scale.customer.name).trimmed(),
                          edit.customerAddress.value_or(scale.customer.address).trimmed()};
        scale.site = {edit.site.value_or(scale.site.name).trimmed(),
                      edit.siteAddress.value_or(scale.site.address).trimmed()};
        SY_TRY(updateScale(sql, scale));
        // A site or a customer goes with its last scale.
        SY_TRY(sql.run("DELETE FROM ledger WHERE id = ? AND NOT EXISTS "
                       "(SELECT 1 FROM ledger WHERE kind = 'scale' AND parent = ?)",
                       {siteId(*stored), siteId(*stored)}));
        SY_TRY(sql.run("DELETE FROM ledger WHERE id = ? AND NOT EXISTS "
                       "(SELECT 1 FROM ledger WHERE kind = 'scale' AND instr(parent, ?) = 1)",
                       {customerId(*stored), siteId({.customer = stored->customer})}));
    }
    if (edit.nameplate || edit.archived) {
        SY_ASSIGN(ScaleParticulars particulars, particularsOf(sql, id));
        if (edit.nameplate) {
            SY_TRY(edit.nameplate->check(stored->tolerances.maximum()));
            particulars.nameplate = *edit.nameplate;
        }
        particulars.archived = edit.archived.value_or(particulars.archived);
        SY_TRY(putParticulars(sql, id, particulars));
    }
    return {};
}

// The row whose error takes the largest share of its limit.
std::optional<RowResult> worstRowOf(const ScaleTest& test, const TestResult& result, TestPart part)
{
    const auto rank = [](const RowResult& row) { return std::pair(std::abs(row.error) / row.limit, row.reference); };
    std::optional<RowResult> worst;
    for (std::size_t index = 0; index < test.rows.size(); ++index) {
        const std::optional<RowResult>& row = result.rows[index];
        if (row && test.rows[index].part == part && (!worst || rank(*row) > rank(*worst))) {
            worst = row;
        }
    }
    return worst;
}

void addToHistory(ReportSection& history, const Visit& visit)
{
    // Where nothing was written, the only test shows the scale as it was found.
    const Phase phase = visit.result(Phase::AsFound) || visit.altered ? Phase::AsFound : Phase::AsLeft;
    const std::optional<TestResult> result = visit.result(phase);
    if (!result) {
        return;
    }
    const ScaleTest& test = phase == Phase::AsFound ? *visit.asFound : *visit.asLeft;
    std::size_t series = 0;
    for (const TestPart part : {TestPart::Weighing, TestPart::Eccentricity}) {
        Plot::Series& line = history.plot->series.at(series++);
        if (const std::optional<RowResult> worst = worstRowOf(test, *result, part)) {
            line.points.emplace_back(Plot::xOf(visit.day().startOfDay()), 100 * worst->error / worst->limit);
            history.rows.push_back({visit.day().toString(Qt::ISODate), visit.number(), line.name, worst->reference,
                                    ReportCell(worst->error, visit.scale.decimals() + 1), worst->limit,
                                    visit.scale.unit.symbol(), passOrFail(worst->passed)});
        }
    }
}

} // namespace

QStringList enumNames(VisitState /*any*/)
{
    return {"draft", "issued", "replaced"};
}

QString ListedVisit::stateText() const
{
    if (state == VisitState::Draft) {
        return amendment ? Tr::tr("Draft amendment") : Tr::tr("Draft");
    }
    if (state == VisitState::Replaced) {
        return Tr::tr("Replaced");
    }
    return verdict ? verdictText(*verdict) : Tr::tr("Issued");
}

QString searchForm(const QString& text)
{
    static const QRegularExpression accents(R"(\p{Mn})");
    if (std::ranges::all_of(text, [](QChar each) { return each.unicode() < 0x80; })) {
        return text.toCaseFolded();
    }
    return text.normalized(QString::NormalizationForm_KD).remove(accents).toCaseFolded();
}

QDate endOfMonth(const QDate& day)
{
    return {day.year(), day.month(), day.daysInMonth()};
}

Result<std::vector<ListedScale>> listScales(const Store& store)
{
    SY_ASSIGN(std::vector<ListedScale> scales, scalesWithoutVisits(store));
    SY_TRY(addListedVisits(store, scales));
    return scales;
}

std::vector<ListedScale> filterScales(const std::vector<ListedScale>& scales, const ScaleFilter& filter)
{
    const QStringList wanted = searchForm(filter.words).split(' ', Qt::SkipEmptyParts);
    std::vector<ListedScale> found;
    for (const ListedScale& scale : scales) {
        const bool isDue = scale.due.isValid() && scale.due <= filter.dueBy;
        if (scale.archived != filter.archived || (filter.dueBy.isValid() && !isDue)) {
            continue;
        }
        QStringList lacking = wanted;
        lacking.removeIf([&](const QString& word) { return scale.searchText.contains(word); });
        ListedScale kept = scale;
        std::erase_if(kept.visits, [&](const ListedVisit& visit) {
            return !std::ranges::all_of(lacking, [&](const QString& word) { return visit.searchText.contains(word); });
        });
        if (lacking.isEmpty() || !kept.visits.empty()) {
            found.push_back(std::move(kept));
        }
    }
    return found;
}

Result<void> editScales(const Store& store, const QStringList& ids, const ScaleEdit& edit)
{
    return store.transact([&](Sql& sql) -> Result<void> {
        for (const QString& id : ids) {
            SY_TRY(editOneScale(sql, id, edit));
        }
        return {};
    });
}

Result<ReportSection> asFoundHistory(const Store& store, const QString& scaleId)
{
    ReportSection history{.heading = Tr::tr("As found, over the years"),
                          .plot = Plot{.yTitle = Tr::tr("Worst error (% of its limit)"),
                                       .series = {{.name = Tr::tr("Weighing"), .joined = true},
                                                  {.name = Tr::tr("Eccentricity"), .joined = true}},
                                       .xAxis = Plot::XAxis::Dates},
                          .headers = {Tr::tr("Date"), Tr::tr("Certificate"), Tr::tr("Test"), Tr::tr("Load"),
                                      Tr::tr("Error"), Tr::tr("Limit"), Tr::tr("Unit"), Tr::tr("Result")}};
    Sql sql(Store::pathIn(store.folder()));
    SY_ASSIGN(const Sql::Rows rows,
              sql.run("SELECT id FROM visits AS v WHERE scale = ? AND finished IS NOT NULL AND NOT EXISTS "
                      "(SELECT 1 FROM visits WHERE scale = v.scale AND replaces = v.id AND finished IS NOT NULL) "
                      "ORDER BY started",
                      {scaleId}));
    for (const QVariantList& row : rows) {
        SY_ASSIGN(const std::optional<Visit> visit, storedVisit(sql, row[0].toString()));
        if (visit) {
            addToHistory(history, *visit);
        }
    }
    std::vector<double> times;
    for (const Plot::Series& series : history.plot->series) {
        std::ranges::transform(series.points, std::back_inserter(times), &QPointF::x);
    }
    if (times.empty()) {
        history.plot.reset();
        history.notes << Tr::tr("No issued visit has tested this scale as it was found.");
        return history;
    }
    constexpr double month = 30 * 86'400'000.0;
    history.plot->limit = {{std::ranges::min(times) - month, 100}, {std::ranges::max(times) + month, 100}};
    return history;
}

} // namespace steelyard
