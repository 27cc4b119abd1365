#include "core/jobs/lab/run_sections.h"

#include "core/base/enums.h"
#include "core/jobs/lab/run_uncertainty.h"
#include "core/jobs/lab/table_check.h"
#include "core/metrology/statistics.h"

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

// Names the instrument or the program in that role.
QString machineText(const LabRun& run, EquipmentRole role, const QString& otherwise)
{
    const auto instrument = std::ranges::find(run.instruments, role, &LabInstrument::role);
    if (instrument != run.instruments.end()) {
        return Tr::tr("the equipment “%1”, through the profile %2").arg(roleText(role), instrument->spec.profile);
    }
    return run.hasMachine(role) ? Tr::tr("the program %1").arg(run.plan.commands.of(role)) : otherwise;
}

QString temperatureSourceText(const LabRun& run)
{
    if (run.thermometer) {
        return run.thermometer->describe();
    }
    const bool byChamber = temperatureSourceOf(run) == TemperatureSource::Chamber;
    return machineText(run, byChamber ? EquipmentRole::Chamber : EquipmentRole::Thermometer,
                       Tr::tr("the cells' own sensors"));
}

QString loadSourceText(const LabRun& run)
{
    return run.reference ? run.reference->describe()
                         : machineText(run, EquipmentRole::Reference, Tr::tr("the plan's nominal values"));
}

// The versions that kept no settings kept no interruptions either.
bool keptItsLog(const LabRun& run)
{
    return std::ranges::any_of(run.cells, [](const LabCell& cell) { return cell.settings.has_value(); });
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

} // namespace

QString reportTime(const QDateTime& time)
{
    return time.isValid() ? localTime(time) + ' ' + time.toLocalTime().timeZoneAbbreviation() : notRecordedText();
}

QString settingsLine(const std::vector<CellSetting>& settings)
{
    QStringList texts;
    std::ranges::transform(settings, std::back_inserter(texts),
                           [](const CellSetting& each) { return each.key + '=' + each.value; });
    return texts.join(", ");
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
                  {Tr::tr("Printed"), QDate::currentDate().toString(Qt::ISODate)},
                  {Tr::tr("Room temperature"), numberOrUnrecorded(stated.roomTemperature, "°C")},
                  {Tr::tr("Relative humidity"), numberOrUnrecorded(stated.humidity, "%")},
                  {Tr::tr("Air pressure"), numberOrUnrecorded(stated.pressure, "hPa")},
                  {Tr::tr("Run"), run.checkOf.isEmpty() ? run.id : run.checkOf},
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
    const QString unaided = run.simulated ? Tr::tr("the simulator or a person") : Tr::tr("a person");
    return {
        .heading = Tr::tr("Method"),
        .facts = {{Tr::tr("Standard"), Tr::tr("OIML R 60:2021. Errors are from the line through the least load and "
                                              "the rising reading at 75 % of the first test near 20 °C.")},
                  {Tr::tr("Not tested"), Tr::tr("Humidity, air pressure, disturbances and span stability.")},
                  {Tr::tr("Plan"), textOrUnrecorded(plan.name)},
                  {Tr::tr("Temperatures"), listOfNumbers(plan.temperatures) + " °C"},
                  {Tr::tr("Chamber set by"), machineText(run, EquipmentRole::Chamber, unaided)},
                  {Tr::tr("Temperature read from"), temperatureSourceText(run)},
                  {Tr::tr("Soak"), Tr::tr("Steady for %1 min within %2 °C and %3 ppm, at most %4 °C from the set point")
                                       .arg(localNumber(plan.soak.minutes), localNumber(plan.soak.spread),
                                            localNumber(plan.soak.drift), localNumber(plan.soak.band))},
                  {Tr::tr("Loads"), plan.unit.after(listOfNumbers(plan.loads))},
                  {Tr::tr("Loads put on by"), machineText(run, EquipmentRole::Loader, unaided)},
                  {Tr::tr("Loads read from"), loadSourceText(run)},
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
    const QDate lastDay = (run.finished.isValid() ? run.finished : run.latestTime()).toLocalTime().date();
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
            std::vector<ReportCell>& row = section.rows.emplace_back(section.headers.size(), notRecordedText());
            row[0] = roleText(role);
            const std::optional<ScaleCell>& device =
                role == EquipmentRole::Thermometer ? run.thermometer : run.reference;
            if (device && role != EquipmentRole::Chamber) {
                row[1] = device->model;
                row[2] = device->serial.value_or(notRecordedText());
            }
        }
    }
    if (temperatureSourceOf(run) == TemperatureSource::Cells &&
        std::ranges::count(run.particulars.equipment, EquipmentRole::Thermometer, &LabEquipment::role) > 0) {
        section.notes << Tr::tr("Steelyard read no thermometer but the cells' own sensors. The budget takes the listed "
                                "thermometer's uncertainty to be theirs.");
    }
    return section;
}

ReportSection courseSection(const LabRun& run, std::size_t cell)
{
    constexpr double mostSpread = 2; // °C, by R 60
    ReportSection section{.heading = Tr::tr("Course of the temperature"),
                          .headers = {Tr::tr("Set point (°C)"), Tr::tr("First reading"), Tr::tr("Last reading"),
                                      Tr::tr("Mean (°C)"), Tr::tr("Spread (°C)"), Tr::tr("Limit (°C)")}};
    if (run.course.samples.empty()) {
        section.notes << Tr::tr("The temperature between the readings was not recorded.");
    } else {
        section.plot = coursePlot(run);
        if (!run.interruptions.empty()) {
            section.notes << Tr::tr("The line runs straight across a time without readings.");
        }
    }
    std::map<std::pair<int, int>, std::vector<LabPoint>> soaks;
    for (const int pass : {0, 1}) {
        for (const auto& [step, point] : run.pointsOf(cell, pass)) {
            soaks[{pass, step.soak}].push_back(point);
        }
    }
    for (const auto& [place, points] : soaks) {
        std::vector<double> temperatures;
        std::ranges::transform(points, std::back_inserter(temperatures), &LabPoint::temperature);
        const auto [lowest, highest] = std::ranges::minmax(temperatures);
        section.rows.push_back({run.plan.temperatures.at(place.second), reportTime(points.front().time),
                                reportTime(points.back().time), ReportCell(spreadOf(temperatures).mean, 2),
                                ReportCell(highest - lowest, 2), mostSpread});
        section.rows.back()[4].failed = highest - lowest > mostSpread;
    }
    return section;
}

ReportSection interruptionsSection(const LabRun& run, std::optional<std::size_t> cell)
{
    ReportSection section{.heading = Tr::tr("Interruptions"),
                          .headers = {Tr::tr("Began"), Tr::tr("Went on"), Tr::tr("Step"), Tr::tr("Cause")}};
    addInterruptionRows(section, run);
    for (const LabRun& check : run.checks) {
        if (!cell || std::ranges::count(placesInRun(run, check), *cell) > 0) {
            addInterruptionRows(section, check);
        }
    }
    if (!section.rows.empty()) {
        section.notes << Tr::tr("A step that was interrupted is taken again from its start, after a new soak and "
                                "preloads. The readings of the attempt that was cut off are kept, and are not judged.");
        if (!keptItsLog(run)) {
            section.notes << Tr::tr(
                "The run was begun by a version that recorded no interruptions, so there may have been more.");
        }
        return section;
    }
    const QString none =
        run.finished.isValid() ? Tr::tr("none") : Tr::tr("none recorded, but the run has not finished");
    section.headers.clear();
    section.facts = {{Tr::tr("Interruptions"), keptItsLog(run) ? none : notRecordedText()},
                     {Tr::tr("Last stop"), run.ending}};
    return section;
}

} // namespace steelyard
