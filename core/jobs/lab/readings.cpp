#include "core/jobs/lab/readings.h"

#include "core/base/enums.h"
#include "core/base/json_values.h"
#include "core/jobs/lab/table_check.h"
#include "core/tables/csv.h"

namespace steelyard {
namespace {

struct CapturedPoint {
    TestPass pass = TestPass::Before;
    std::optional<int> check; // counted from 1
    int stepIndex = 0;
    LabStep step;
    double setPoint = 0;
    LabPoint point;
    CellRow row;       // as it is judged
    bool used = false; // for the verdict: it is of no check, and of the attempt that completed its step
};

void appendCaptured(std::vector<CapturedPoint>& all, const LabRun& run, std::size_t cell, std::optional<int> check)
{
    const std::vector<LabStep> steps = run.plan.steps();
    for (int index = 0; index < std::ssize(steps); ++index) {
        const LabStep& step = steps[index];
        for (const auto* const taken : {&run.abandoned, &run.points}) {
            if (!taken->contains(index)) {
                continue;
            }
            for (const LabPoint& point : taken->at(index)) {
                if (std::cmp_equal(point.cell, cell)) {
                    all.push_back({check ? TestPass::Check : passOf(run.cells[cell], step.pass), check, index, step,
                                   run.plan.temperatures.at(step.soak), point, judgedRow(run.plan, step, point),
                                   !check && index < run.step && taken == &run.points});
                }
            }
        }
    }
}

std::vector<CapturedPoint> capturedPoints(const LabRun& run, std::size_t cell)
{
    std::vector<CapturedPoint> all;
    appendCaptured(all, run, cell, {});
    for (const CellInCheck& each : checksOfCell(run, cell)) {
        appendCaptured(all, *each.check, each.place, each.number);
    }
    return all;
}

QJsonValue tidiedOrNull(std::optional<double> value)
{
    return value ? QJsonValue(tidied(*value)) : QJsonValue();
}

// The names are the headings of readings.csv too.
QJsonObject capturedJson(const CapturedPoint& captured, int number)
{
    const LabPoint& point = captured.point;
    return {{"pass", nameOf(captured.pass)},
            {"check", orNull(captured.check)},
            {"point", number},
            {"time", point.time.isValid() ? QJsonValue(point.time.toUTC().toString(Qt::ISODate)) : QJsonValue()},
            {"step", captured.stepIndex + 1},
            {"activity", captured.step.kind == LabStep::Kind::Creep ? "creep" : "run"},
            {"step_seconds", orNull(captured.row.seconds)},
            {"soak", captured.step.soak + 1},
            {"direction", nameOf(point.direction)},
            {"nominal_load", tidied(point.nominalLoad)},
            {"load", captured.row.load},
            {"load_deviation", tidiedOrNull(point.loadDeviation)},
            {"set_point_degc", captured.setPoint},
            {"temperature_degc", captured.row.temperature},
            {"cell_sensor_degc", tidiedOrNull(point.ownTemperature)},
            {"chamber_degc", tidiedOrNull(point.chamberTemperature)},
            {"reading", captured.row.reading},
            {"deviation", tidied(point.deviation)},
            {"count", orNull(point.count)},
            {"uncorrected", point.corrected ? tidiedOrNull(point.reading) : QJsonValue()},
            {"table_input", tidiedOrNull(point.input)},
            {"used", captured.used}};
}

QByteArray readingsField(const QJsonValue& value)
{
    if (value.isBool()) {
        return value.toBool() ? "yes" : "no";
    }
    return value.isDouble() ? plainNumber(value.toDouble()).toLatin1() : csvText(value.toString());
}

} // namespace

QJsonArray readingsJson(const LabRun& run, std::size_t cell)
{
    QJsonArray list;
    for (const CapturedPoint& captured : capturedPoints(run, cell)) {
        list.append(capturedJson(captured, static_cast<int>(list.size()) + 1));
    }
    return list;
}

QByteArray readingsCsv(const LabRun& run, const std::vector<CellOutcome>& outcomes)
{
    const QString header = "cell,model,serial,pass,check,point,time,step,activity,step_seconds,soak,direction,"
                           "nominal_load,load,load_deviation,load_unit,set_point_degc,temperature_degc,"
                           "cell_sensor_degc,chamber_degc,reading,deviation,count,reading_unit,uncorrected,"
                           "table_input,full_scale,used,gap,run_id,simulated";
    const QStringList headings = header.split(',');
    QByteArray text = "\xEF\xBB\xBF" + header.toLatin1() + "\r\n";
    for (std::size_t index = 0; index < run.cells.size(); ++index) {
        const LabCell& cell = run.cells[index];
        const QJsonObject ofCell{{"cell", static_cast<int>(index) + 1},
                                 {"model", cell.device.model},
                                 {"serial", orNull(cell.device.serial)},
                                 {"load_unit", run.plan.unit.symbol()},
                                 {"reading_unit", cell.readingUnit.symbol()},
                                 {"full_scale", tidied(cell.fullScale)},
                                 {"gap", nameOf(outcomes.at(index).gap)},
                                 {"run_id", run.id},
                                 {"simulated", run.simulated}};
        for (const auto& each : readingsJson(run, index)) {
            const QJsonObject point = each.toObject();
            QByteArrayList line;
            for (const QString& heading : headings) {
                line << readingsField((point.contains(heading) ? point : ofCell).value(heading));
            }
            text += line.join(',') + "\r\n";
        }
    }
    return text;
}

ReportSection readingsSection(const LabRun& run, std::size_t cell)
{
    const Unit& unit = run.cells[cell].readingUnit;
    ReportSection section{.heading = Tr::tr("Readings"),
                          .headers = {Tr::tr("No."), Tr::tr("Time"), Tr::tr("Step"), Tr::tr("Direction"),
                                      run.plan.unit.heading(Tr::tr("Load")), "°C", unit.heading(Tr::tr("Mean")),
                                      unit.heading(Tr::tr("Deviation")), Tr::tr("Count"), Tr::tr("Judged")}};
    const QStringList directions{Tr::tr("up"), Tr::tr("down"), Tr::tr("held")};
    for (const CapturedPoint& captured : capturedPoints(run, cell)) {
        const LabPoint& point = captured.point;
        const QString step = captured.check ? Tr::tr("Check %1, %2")
                                                  .arg(*captured.check)
                                                  .arg(run.checks.at(*captured.check - 1).plan.describe(captured.step))
                                            : run.plan.describe(captured.step);
        ReportCell deviation(point.deviation);
        deviation.text = localSignificant(point.deviation, 2);
        section.rows.push_back(
            {ReportCell(static_cast<double>(section.rows.size() + 1), 0),
             point.time.isValid() ? point.time.toLocalTime().toString("yyyy-MM-dd HH:mm:ss") : notRecordedText(), step,
             directions.at(static_cast<int>(point.direction)), captured.row.load, ReportCell(point.temperature, 2),
             captured.row.reading, deviation, point.count ? ReportCell(*point.count, 0) : ReportCell(notRecordedText()),
             captured.used ? Tr::tr("yes") : Tr::tr("no")});
    }
    if (section.rows.empty()) {
        section.notes << Tr::tr("Nothing has been measured yet.");
    }
    return section;
}

} // namespace steelyard
