#include "core/jobs/lab/run_sections.h"

#include "core/base/enums.h"
#include "core/jobs/lab/run_uncertainty.h"

namespace steelyard {
namespace {

QString textOrUnrecorded(const QString& text)
{
    return givenText(text).value_or(notRecordedText());
}

QString numberOrUnrecorded(std::optional<double> value, const QString& unit)
{
    return value ? QString("%1 %2").arg(localSignificant(*value, 7), unit) : notRecordedText();
}

QString listOfNumbers(const std::vector<double>& numbers, const QString& unit)
{
    QStringList texts;
    std::ranges::transform(numbers, std::back_inserter(texts), [](double each) { return localSignificant(each, 7); });
    return texts.join("; ") + ' ' + unit;
}

QString settingsLine(const std::vector<CellSetting>& settings)
{
    QStringList texts;
    std::ranges::transform(settings, std::back_inserter(texts),
                           [](const CellSetting& each) { return each.key + '=' + each.value; });
    return texts.join(", ");
}

QString temperatureSourceText(const LabRun& run)
{
    if (run.thermometer) {
        return run.thermometer->describe();
    }
    return run.plan.commands.thermometer.trimmed().isEmpty() ? Tr::tr("the cells' own sensors")
                                                             : Tr::tr("a program that reads a thermometer");
}

QString loadSourceText(const LabRun& run)
{
    return run.reference ? run.reference->describe() : Tr::tr("the plan's nominal values");
}

// Older runs have no course, and kept no list of their interruptions either.
bool keptItsLog(const LabRun& run)
{
    return !run.course.samples.empty() || !run.interruptions.empty();
}

Plot coursePlot(const LabRun& run)
{
    const std::vector<CourseSample>& samples = run.course.samples;
    const QDateTime start = samples.front().time;
    const auto hours = [&](const QDateTime& time) { return static_cast<double>(start.msecsTo(time)) / 3.6e6; };
    Plot::Series setPoints{.name = Tr::tr("Set point"), .lineOnly = true};
    Plot::Series measured{.name = Tr::tr("Measured"), .lineOnly = true};
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const CourseSample& sample = samples[index];
        const double next = samples[std::min(index + 1, samples.size() - 1)].celsius;
        measured.points.emplace_back(hours(sample.time), sample.celsius);
        // An excursion between two samples must show.
        for (const double extreme : {sample.lowest, sample.highest}) {
            if (extreme < std::min(sample.celsius, next) || extreme > std::max(sample.celsius, next)) {
                measured.points.emplace_back(hours(sample.time), extreme);
            }
        }
        if (sample.setPoint) {
            setPoints.points.emplace_back(hours(sample.time), *sample.setPoint);
        }
    }
    Plot::Series breaks{.name = Tr::tr("Interruption")};
    for (const Interruption& each : run.interruptions) {
        const auto after = std::ranges::upper_bound(samples, each.began, {}, &CourseSample::time);
        if (each.began.isValid() && after != samples.begin()) {
            breaks.points.emplace_back(hours(each.began), std::prev(after)->celsius);
        }
    }
    return {Tr::tr("Hours since %1").arg(reportTime(start)), "°C", {measured, setPoints, breaks}};
}

void addInterruptionRows(ReportSection& section, const LabRun& run)
{
    const std::vector<LabStep> steps = run.plan.steps();
    for (const Interruption& each : run.interruptions) {
        const QString step =
            each.step >= 0 && each.step < std::ssize(steps) ? run.plan.describe(steps[each.step]) : QString();
        section.rows.push_back(
            {reportTime(each.began), each.ended.isValid() ? reportTime(each.ended) : Tr::tr("not resumed"),
             run.checkOf.isEmpty() ? step : Tr::tr("Check of the tables, %1").arg(step), textOrUnrecorded(each.cause)});
    }
}

ReportCell knotCell(double value)
{
    return QString::number(value, 'g', 7).toDouble();
}

std::vector<ReportSection> writtenSections(const LabCell& cell, const WrittenTables& tables)
{
    ReportSection thermal{
        .heading = Tr::tr("Temperature table"),
        .facts = {{Tr::tr("Written"), reportTime(tables.time)},
                  {Tr::tr("Kept"), cell.tables == TablePlace::Computer ? Tr::tr("on this computer, and not in the cell")
                                                                       : Tr::tr("in the cell")}},
        .headers = {Tr::tr("Temperature (°C)"), Tr::tr("Gain (ppm)"), tables.temperatureUnit.heading(Tr::tr("Offset"))},
        .notes = {Tr::tr("Compensated = reading × (1 + gain) − offset."), cell.remark}};
    thermal.notes.removeAll(QString());
    for (const Knot& gain : tables.temperature.gains) {
        thermal.rows.push_back({ReportCell(gain.x, 2), ReportCell(1e6 * gain.y, 2),
                                knotCell(interpolate(tables.temperature.offsets, gain.x))});
    }
    std::vector<ReportSection> sections{thermal};
    if (!tables.linearity.empty()) {
        ReportSection& linear =
            sections.emplace_back(ReportSection{.heading = Tr::tr("Linearity table"),
                                                .headers = {tables.linearityUnit.heading(Tr::tr("Reading")),
                                                            tables.linearityUnit.heading(Tr::tr("Correction"))}});
        for (const Knot& knot : tables.linearity) {
            linear.rows.push_back({knotCell(knot.x), knotCell(knot.y)});
        }
    }
    if (!tables.settings.empty()) {
        sections.back().notes << Tr::tr("As the cell holds its tables: %1").arg(settingsLine(tables.settings));
    }
    return sections;
}

ReportSection tableCheckSection(const LabRun& run, const LabCell& cell)
{
    ReportSection section{.heading = Tr::tr("Check of the tables")};
    if (!cell.check) {
        section.facts = {{Tr::tr("Result"), Tr::tr("The tables have not been checked between the fitted points.")}};
        return section;
    }
    const TableCheck& check = *cell.check;
    section.facts = {{Tr::tr("Result"), check.confirmed ? Tr::tr("Confirmed") : Tr::tr("Not confirmed")},
                     {Tr::tr("Found"), check.text},
                     {Tr::tr("Date"), reportTime(check.time)}};
    if (const auto taken = std::ranges::find(run.checks, check.run, &LabRun::id); taken != run.checks.end()) {
        section.facts.emplace_back(Tr::tr("Temperatures"), listOfNumbers(taken->plan.temperatures, "°C"));
        section.facts.emplace_back(Tr::tr("Loads"), listOfNumbers(taken->plan.loads, taken->plan.unit.text()));
    }
    if (check.largestError) {
        section.facts.emplace_back(Tr::tr("Largest error"), localFixed(*check.largestError, 3) + " v");
    }
    if (check.shareOfLimit) {
        section.facts.emplace_back(Tr::tr("Worst figure"),
                                   Tr::tr("%1 % of its limit").arg(localFixed(100 * *check.shareOfLimit, 0)));
    }
    section.notes << Tr::tr("This check is shorter than a test by R 60, and does not change the verdict.");
    return section;
}

} // namespace

QString reportTime(const QDateTime& time)
{
    return time.isValid() ? localTime(time) + ' ' + time.toLocalTime().timeZoneAbbreviation() : notRecordedText();
}

ReportSection itemSection(const LabRun& run, std::size_t cell)
{
    const ScaleCell& device = run.cells[cell].device;
    const TestPlan& plan = run.plan;
    const QString unit = plan.unit.text();
    const double range = plan.loads.back() - plan.loads.front();
    return {
        .heading = Tr::tr("Cell"),
        .facts = {{Tr::tr("Model"), textOrUnrecorded(device.model)},
                  {Tr::tr("Serial number"), textOrUnrecorded(device.serial.value_or(QString()))},
                  {Tr::tr("In the batch"),
                   Tr::tr("no. %1 of %2, at address %3").arg(cell + 1).arg(run.cells.size()).arg(device.link.address)},
                  {Tr::tr("Capacity"), numberOrUnrecorded(plan.capacity, unit)},
                  {Tr::tr("Class"), Tr::tr("%1, %2 intervals, p = %3")
                                        .arg(nameOf(plan.rating.accuracy), QString::number(plan.rating.intervals),
                                             localNumber(plan.rating.fraction))},
                  {Tr::tr("Range tested"),
                   Tr::tr("%1 to %2")
                       .arg(localSignificant(plan.loads.front(), 7), Quantity{plan.loads.back(), plan.unit}.text(7))},
                  {Tr::tr("Interval v"), range > 0 ? Quantity{range / plan.rating.intervals, plan.unit}.text(6)
                                                   : Tr::tr("none, with only one load")},
                  {"vmin", Quantity{plan.rating.vmin, plan.unit}.text()}},
        .factsInTwoColumns = true};
}

ReportSection laboratorySection(const LabRun& run)
{
    const LabParticulars& stated = run.particulars;
    ReportSection section{
        .heading = Tr::tr("Laboratory and conditions"),
        .facts = {{Tr::tr("Laboratory"), textOrUnrecorded(stated.laboratory)},
                  {Tr::tr("Operator"), textOrUnrecorded(stated.operatorName)},
                  {Tr::tr("Test begun"), reportTime(run.started)},
                  {Tr::tr("Test ended"), run.finished.isValid() ? reportTime(run.finished)
                                                                : Tr::tr("not yet; it is %1").arg(run.stateText())},
                  {Tr::tr("Date of issue"), QDate::currentDate().toString(Qt::ISODate)},
                  {Tr::tr("Room temperature"), numberOrUnrecorded(stated.roomTemperature, "°C")},
                  {Tr::tr("Relative humidity"), numberOrUnrecorded(stated.humidity, "%")},
                  {Tr::tr("Air pressure"), numberOrUnrecorded(stated.pressure, "hPa")},
                  {Tr::tr("Run"), run.id},
                  {Tr::tr("Software"), ("Steelyard " + QCoreApplication::applicationVersion()).trimmed()}},
        .factsInTwoColumns = true};
    if (givenText(stated.notes)) {
        section.notes << Tr::tr("Notes: %1").arg(stated.notes);
    }
    return section;
}

ReportSection methodSection(const LabRun& run, std::size_t cell)
{
    const TestPlan& plan = run.plan;
    const std::optional<std::vector<CellSetting>>& settings = run.cells[cell].settings;
    const bool loaded = plan.loads.size() > 1;
    return {
        .heading = Tr::tr("Method"),
        .facts = {{Tr::tr("Standard"), Tr::tr("OIML R 60:2021. Errors are from the line through the least load and "
                                              "the rising reading at 75 % of the first test near 20 °C.")},
                  {Tr::tr("Not tested"), Tr::tr("Humidity, air pressure, disturbances and span stability.")},
                  {Tr::tr("Plan"), textOrUnrecorded(plan.name)},
                  {Tr::tr("Temperatures"), listOfNumbers(plan.temperatures, "°C")},
                  {Tr::tr("Temperature read from"), temperatureSourceText(run)},
                  {Tr::tr("Soak"), Tr::tr("Steady for %1 min within %2 °C and %3 ppm, at most %4 °C from the set point")
                                       .arg(localNumber(plan.soak.minutes), localNumber(plan.soak.spread),
                                            localNumber(plan.soak.drift), localNumber(plan.soak.band))},
                  {Tr::tr("Loads"), listOfNumbers(plan.loads, plan.unit.text())},
                  {Tr::tr("Loads taken from"), loadSourceText(run)},
                  {Tr::tr("At each temperature"),
                   Tr::tr("Preloads: %1. Rest: %2 min. Runs: %3. Settling at each load: %4 s. Creep: %5 min.")
                       .arg(loaded ? plan.preloads : 0)
                       .arg(localNumber(loaded && plan.preloads > 0 ? plan.restMinutes : 0))
                       .arg(plan.runs)
                       .arg(localNumber(plan.settleSeconds), localNumber(loaded ? plan.creepMinutes : 0))},
                  {Tr::tr("Decision rule"), labDecisionRule()},
                  {Tr::tr("The cell's settings"), textOrUnrecorded(settings ? settingsLine(*settings) : QString())}}};
}

ReportSection equipmentSection(const LabRun& run)
{
    ReportSection section{.heading = Tr::tr("Equipment"),
                          .headers = {Tr::tr("Role"), Tr::tr("Description"), Tr::tr("Serial number"),
                                      Tr::tr("Certificate"), Tr::tr("Due"), "U (k = 2)"}};
    const QDate lastDay = (run.finished.isValid() ? run.finished : run.started).toLocalTime().date();
    for (const LabEquipment& each : run.particulars.equipment) {
        ReportCell due(textOrUnrecorded(each.due.toString(Qt::ISODate)));
        due.failed = each.due.isValid() && each.due < lastDay;
        if (due.failed) {
            section.notes << Tr::tr("The calibration of “%1” was overdue during this test.").arg(each.description);
        }
        section.rows.push_back({roleText(each.role), each.description, textOrUnrecorded(each.serial),
                                textOrUnrecorded(each.certificate), due, textOrUnrecorded(each.uncertaintyText())});
    }
    for (const EquipmentRole role : {EquipmentRole::Chamber, EquipmentRole::Thermometer, loadRoleOf(run)}) {
        if (std::ranges::count(run.particulars.equipment, role, &LabEquipment::role) == 0) {
            section.rows.emplace_back(section.headers.size(), notRecordedText()).front() = roleText(role);
        }
    }
    return section;
}

ReportSection courseSection(const LabRun& run, const CellOutcome& outcome)
{
    ReportSection section{.heading = Tr::tr("Course of the temperature"),
                          .headers = {Tr::tr("Pass"), Tr::tr("Set point (°C)"), Tr::tr("Mean at the readings (°C)"),
                                      Tr::tr("Spread (°C)"), Tr::tr("Limit of the spread (°C)")}};
    if (run.course.samples.empty()) {
        section.notes << Tr::tr("The temperature between the readings was not recorded.");
    } else {
        section.plot = coursePlot(run);
        if (!run.interruptions.empty()) {
            section.notes << Tr::tr("The line runs straight across a time without readings.");
        }
    }
    for (const std::optional<CellAnalysis>* pass : {&outcome.before, &outcome.after}) {
        const QString name = pass == &outcome.before ? Tr::tr("Before") : Tr::tr("After");
        for (std::size_t index = 0; *pass && index < (*pass)->cell.soaks.size(); ++index) {
            constexpr double mostSpread = 2;
            const SoakResult& soak = (*pass)->cell.soaks[index];
            const double setPoint = std::ranges::min(run.plan.temperatures, {},
                                                     [&](double each) { return std::abs(each - soak.temperature); });
            section.rows.push_back({outcome.after ? name : QString(), setPoint, ReportCell(soak.temperature, 2),
                                    ReportCell(soak.temperatureSpread, 2), mostSpread});
            section.rows.back()[3].failed = soak.temperatureSpread > mostSpread;
        }
    }
    return section;
}

ReportSection interruptionsSection(const LabRun& run)
{
    ReportSection section{.heading = Tr::tr("Interruptions"),
                          .headers = {Tr::tr("Began"), Tr::tr("Went on"), Tr::tr("Step"), Tr::tr("Cause")}};
    addInterruptionRows(section, run);
    for (const LabRun& check : run.checks) {
        addInterruptionRows(section, check);
    }
    if (!section.rows.empty()) {
        section.notes << Tr::tr("A step that was interrupted is taken again from its start, after a new soak and "
                                "preloads. Only the completed step is judged.");
        return section;
    }
    section.headers.clear();
    section.facts = {
        {Tr::tr("Interruptions"), keptItsLog(run) && run.finished.isValid() ? Tr::tr("none") : notRecordedText()},
        {Tr::tr("Last stop"), run.ending}};
    return section;
}

std::vector<ReportSection> tableSections(const LabRun& run, std::size_t cell)
{
    const LabCell& own = run.cells[cell];
    if (!own.written) {
        return {{.heading = Tr::tr("Tables"),
                 .facts = {{Tr::tr("Tables written"), own.tables == TablePlace::Nowhere
                                                          ? Tr::tr("none")
                                                          : Tr::tr("yes, but their values were not recorded")},
                           {Tr::tr("Remark"), own.remark}}}};
    }
    std::vector<ReportSection> sections = writtenSections(own, *own.written);
    sections.push_back(tableCheckSection(run, own));
    return sections;
}

QString tablesNote(const LabCell& cell, const CellOutcome& outcome)
{
    if (cell.tables == TablePlace::Nowhere) {
        return {};
    }
    QStringList sentences;
    if (cell.tables == TablePlace::Computer) {
        sentences << Tr::tr("Its tables are on this computer, and the verdict is that of the cell without them.");
    } else if (outcome.after) {
        sentences << Tr::tr("The verdict is that of the cell with its new tables.");
    } else {
        sentences << Tr::tr("Tables have been written to the cell since these readings, and the verdict is that of the "
                            "cell before them.");
    }
    if (cell.check) {
        sentences << (cell.check->confirmed ? Tr::tr("A check between the fitted points confirmed the tables.")
                                            : Tr::tr("A check between the fitted points did not confirm the tables."));
    }
    return sentences.join(' ');
}

} // namespace steelyard
