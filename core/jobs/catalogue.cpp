#include "core/jobs/catalogue.h"

#include "core/base/tr.h"
#include "core/jobs/cell/progress_fields.h"
#include "core/jobs/lab/cell_report.h"
#include "core/jobs/saved_jobs.h"
#include "core/jobs/scale/certificate_numbers.h"
#include "core/jobs/scale/certificate_records.h"
#include "core/jobs/scale/customer_records.h"
#include "core/jobs/scale/scale_calibration_record.h"
#include "core/jobs/scale/scale_records.h"
#include "core/store/device_records.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace steelyard {

namespace {

ReportCell cellOf(const QJsonValue& value)
{
    if (value.isBool()) {
        return value.toBool() ? Tr::tr("yes") : Tr::tr("no");
    }
    return value.isDouble() ? ReportCell(value.toDouble()) : ReportCell(value.toString());
}

ReportSection listSection(const QString& heading, const QJsonValue& list,
                          const std::vector<std::pair<const char*, QString>>& columns)
{
    ReportSection section{.heading = heading};
    std::ranges::transform(columns, std::back_inserter(section.headers),
                           [](const auto& column) { return column.second; });
    for (const auto& item : list.toArray()) {
        std::vector<ReportCell>& row = section.rows.emplace_back();
        std::ranges::transform(columns, std::back_inserter(row),
                               [object = item.toObject()](const auto& column) { return cellOf(object[column.first]); });
    }
    return section;
}

QStringList instrumentNotes(const QJsonValue& points)
{
    QStringList notes;
    for (const auto& item : points.toArray()) {
        const QJsonObject point = item.toObject();
        const Result<ReferenceReading> reading = fromArchive<ReferenceReading>(point["reference"].toObject());
        if (point.contains("reference") && reading) {
            notes << Tr::tr("Loads were measured by %1.").arg(reading->source());
        }
        const Result<InstrumentLabel> thermometer = fromArchive<InstrumentLabel>(point["thermometer"].toObject());
        if (point.contains("thermometer") && thermometer) {
            notes << Tr::tr("Temperatures were measured by %1.").arg(thermometer->describe());
        }
    }
    notes.removeDuplicates();
    return notes;
}

Result<Report> procedureReport(const Store& store, const QString& id)
{
    SY_ASSIGN(const Sql::Rows rows,
              store.query("SELECT device, time, kind, body FROM records WHERE key = ? AND kind NOT LIKE '%backup'",
                          {id.mid(1)}));
    if (rows.empty()) {
        return fail(ErrorKind::BadInput, Tr::tr("There is no record “%1”.").arg(id.left(60)));
    }
    SY_ASSIGN(const DeviceRecord device, deviceByKey(store, rows[0][0].toLongLong()));
    SY_ASSIGN(const QJsonObject body, store.objectIn(rows[0][3]));
    ReportSection about{
        .heading = Tr::tr("Device"),
        .facts = {{Tr::tr("Device"), device.name()},
                  {Tr::tr("Date"), localTime(QDateTime::fromString(rows[0][1].toString(), Qt::ISODateWithMs))}},
        .notes = body["figures"].toVariant().toStringList()};
    const Unit unit(body["unit"].toString());
    const Unit input(body["input_unit"].toString());
    const Unit checked =
        body.contains("check_unit") || rows[0][2] != "calibration" ? Unit(body["check_unit"].toString()) : unit;
    if (!unit.known() && !body.contains("removed")) {
        about.notes << Tr::tr("No unit was recorded. Weights are in the unit of the loads that were given.");
    } else if (unit == Unit::ofUnnamedLoads()) {
        about.notes << Tr::tr("No unit was named. Weights are in the unit of the loads that were given.");
    } else if (!body["calibrated"].toBool(true)) {
        about.notes << Tr::tr("The device's span was not calibrated.");
    }
    const std::vector<std::pair<const char*, QString>> known{
        {"method", Tr::tr("Method")},
        {"stage", Tr::tr("Stage")},
        {"unit", Tr::tr("Unit")},
        {"max", unit.heading(Tr::tr("Max"))},
        {"division", unit.heading(Tr::tr("Division"))},
        {"input_unit", Tr::tr("Unit of the readings")},
        {"gain", Tr::tr("Gain")},
        {"offset", unit.heading(Tr::tr("Offset"))},
        {"in_device", Tr::tr("Stored in the device")},
        {"removed", Tr::tr("Removed")},
        {"check_expected", checked.heading(Tr::tr("Check: expected"))},
        {"check_shown", checked.heading(Tr::tr("Check: shown"))},
        {"step", Tr::tr("Step in mV/V")},
        {"as_weight", unit.heading(Tr::tr("Step as a weight"))}};
    for (const auto& [key, label] : known) {
        about.facts.emplace_back(label, cellOf(body[key]).text);
    }
    std::erase_if(about.facts, [](const auto& fact) { return fact.second.isEmpty(); });
    ReportSection points = listSection(Tr::tr("Points"), body["points"],
                                       {{"load", unit.heading(Tr::tr("Load"))},
                                        {"mean", input.heading(Tr::tr("Reading"))},
                                        {"deviation", input.heading(Tr::tr("Scatter"))},
                                        {"count", Tr::tr("Samples")},
                                        {"temperature", "°C"},
                                        {"used", Tr::tr("Used")}});
    points.notes = instrumentNotes(body["points"]);
    points.plot = Plot{points.headers[0], points.headers[1], {{Tr::tr("Reading")}}};
    for (const std::vector<ReportCell>& row : points.rows) {
        points.plot->series[0].points.emplace_back(row[0].number.value_or(0), row[1].number.value_or(0));
    }
    Report report{
        .id = id,
        .title = RecordSummary{.kind = rows[0][2].toString()}.kindText(),
        .simulated = device.simulated,
        .sections = {points,
                     listSection(Tr::tr("Changes"), body["changes"],
                                 {{"key", Tr::tr("Key")}, {"before", Tr::tr("Before")}, {"after", Tr::tr("After")}})},
        .record = body};
    std::erase_if(report.sections, [](const ReportSection& section) { return section.rows.empty(); });
    report.sections.insert(report.sections.begin(), about);
    return report;
}

// A run's id stands for its batch, with -N for one of its cells, and with -N-D for that cell's data sheet.
Report labRunReport(const LabRun& run, const QString& id)
{
    const std::size_t cell = id.section('-', 1, 1).section('/', 0, 0).toUInt();
    if (cell < 1 || cell > run.cells.size()) {
        return batchReport(run, outcomesOf(run));
    }
    return (id.endsWith("-D") ? dataSheet : cellReport)(run, outcomesOf(run), cell - 1);
}

} // namespace

QString RecordSummary::kindText() const
{
    const std::map<QString, QString> texts{{"customer", Tr::tr("Customer")},
                                           {"site", Tr::tr("Site")},
                                           {"scale", Tr::tr("Scale")},
                                           {"visit", Tr::tr("Certificate")},
                                           {"amendment", Tr::tr("Amended certificate")},
                                           {scaleCalibrationEntry, Tr::tr("Scale calibration record")},
                                           {"weight", Tr::tr("Test weight")},
                                           {"lab-run", Tr::tr("Batch test report")},
                                           {"company", Tr::tr("Your company")},
                                           {"calibration", Tr::tr("Calibration record")},
                                           {"linearity", Tr::tr("Linearity record")},
                                           {"temperature", Tr::tr("Temperature compensation record")},
                                           {"shunt", Tr::tr("Shunt check record")}};
    return texts.contains(kind) ? texts.at(kind) : kind;
}

namespace {

// Searches these entries of the ledger, and the devices' records.
Result<std::vector<RecordSummary>> searchRecords(const Store& store, const std::vector<LedgerEntry>& entries,
                                                 const QString& search)
{
    const QStringList wanted = searchForm(search).split(' ', Qt::SkipEmptyParts);
    std::vector<RecordSummary> found;
    const auto offer = [&](const RecordSummary& record, const QString& words) {
        const QString all = searchForm(
            QStringList{record.id, record.kind, record.kindText(), localTime(record.time), record.title, words}.join(
                ' '));
        if (std::ranges::all_of(wanted, [&](const QString& word) { return all.contains(word); })) {
            found.push_back(record);
        }
    };
    const QStringList unlisted{
        "lab-points", "lab-course", "lab-check", savedJobEntry, particularsEntry, logoEntry, certificateSettingsEntry};
    const QStringList printable{"visit", "amendment", "lab-run", scaleCalibrationEntry};
    for (const LedgerEntry& entry : entries) {
        if (!unlisted.contains(entry.kind)) {
            offer({entry.id, entry.kind, entry.changed, entry.title, printable.contains(entry.kind), entry.sequence},
                  entry.words);
        }
    }
    SY_ASSIGN(const std::vector<DeviceRecord> devices, knownDevices(store));
    std::map<qint64, QString> deviceNames;
    for (const DeviceRecord& device : devices) {
        deviceNames[device.key] = device.name();
    }
    SY_ASSIGN(const Sql::Rows rows,
              store.query("SELECT key, kind, time, device, sequence FROM records WHERE kind NOT LIKE '%backup'"));
    for (const QVariantList& row : rows) {
        offer({'p' + row[0].toString(), row[1].toString(), QDateTime::fromString(row[2].toString(), Qt::ISODateWithMs),
               deviceNames[row[3].toLongLong()], true, row[4].toLongLong()},
              {});
    }
    std::ranges::stable_sort(found, std::greater(), &RecordSummary::sequence);
    return found;
}

} // namespace

Result<std::vector<RecordSummary>> findRecords(const Store& store, const QString& search)
{
    SY_ASSIGN(const std::vector<LedgerEntry> entries, ledgerEntries(store, {.withBodies = false}));
    return searchRecords(store, entries, search);
}

Result<std::vector<RecordSummary>> findWorkshopRecords(const Store& store, const QString& search)
{
    std::vector<LedgerEntry> entries;
    for (const char* kind : {"lab-run", scaleCalibrationEntry}) {
        SY_ASSIGN(const std::vector<LedgerEntry> own, ledgerEntries(store, {.kind = kind, .withBodies = false}));
        entries.insert(entries.end(), own.begin(), own.end());
    }
    return searchRecords(store, entries, search);
}

Result<Report> reportFor(const Store& store, const QString& id, const CertificateOptions& options,
                         std::optional<Language> language)
{
    const bool isProcedure = QRegularExpression(R"(^p\d+$)").match(id).hasMatch();
    const Result<LabRun> run = LabRun::load(store, id.section('-', 0, 0));
    SY_ASSIGN(const std::optional<ScaleCalibrationRecord> calibration, findScaleCalibration(store, id));
    if (!isProcedure && !run && !calibration) {
        SY_ASSIGN(const Visit visit, findVisit(store, id));
        return certificateFor(store, visit, options, language);
    }
    const LanguageScope scope(language);
    Report report;
    if (isProcedure) {
        SY_ASSIGN(report, procedureReport(store, id));
    } else {
        report = run ? labRunReport(*run, id) : calibration->report();
    }
    report.language = language;
    SY_ASSIGN(report.company, loadCompany(store));
    return report;
}

} // namespace steelyard
