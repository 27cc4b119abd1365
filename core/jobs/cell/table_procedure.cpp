#include "core/jobs/cell/table_procedure.h"

#include "core/base/tr.h"
#include "core/store/procedure_records.h"
#include "core/store/weight_formats.h"

#include <cmath>

namespace steelyard {

QString readingsText(const QString& key, const Unit& unit)
{
    return key == "weight" ? Tr::tr("Readings are the device's weight, in %1.").arg(unit.text())
                           : Tr::tr("Readings are %1, in %2.").arg(key, unit.text());
}

QString TableProcedure::unitsText() const
{
    const Unit loads = loadsUnit();
    return (loads.known() ? Tr::tr("Loads are in %1.").arg(loads.text()) : Tr::tr("Loads are in any one unit.")) + ' ' +
           readingsText(ends_.input, input_.unit);
}

Result<double> TableProcedure::readingsFactor(const Unit& named, double largest) const
{
    constexpr double furthestOverload = 5;
    Result<double> factor = columnFactor(Tr::tr("The readings"), named, input_.unit);
    if (factor && inDevice() && largest * *factor > furthestOverload * input_.fullScale) {
        factor = fail(ErrorKind::BadInput,
                      Tr::tr("The readings reach %1, where the cell's capacity gives about %2.")
                          .arg(localSignificant(largest, 4), Quantity{input_.fullScale, input_.unit}.text(2)));
    }
    if (!factor) {
        factor.error().message += ' ' + readingsText(ends_.input, input_.unit);
    }
    return factor;
}

Result<void> TableProcedure::study(const TableEnds& ends, const QString& stage)
{
    ends_ = inDevice() ? ends : TableEnds{"weight", "weight", knotsOnComputer};
    SY_TRY(foresee(inDevice()));
    SY_TRY(ask([&](Device& device) -> Result<void> {
        Calibrator* const calibrator = device.calibrator();
        if (inDevice()) {
            SY_TRY(tables()->checkUsable(device));
            SY_ASSIGN(input_, calibrator->inputScale(stage));
            return {};
        }
        SY_ASSIGN(input_, weightScale(device));
        return {};
    }));
    SY_ASSIGN(format_, readWeightFormat(*session_, store_));
    input_.unit = format_.unitOf(session_->family().parameters().at(ends_.input));
    SY_ASSIGN(markAtStart_, calibrationMark(*session_));
    return {};
}

Result<Capture> TableProcedure::captureReading(const QString& key, const CaptureControl& control)
{
    return captureStable(
        *session_, [&](Device& device) { return device.sample(device.parameters().at(key)); }, input_, control);
}

Result<ProcedurePreview> TableProcedure::preview()
{
    SY_ASSIGN(Fitted fitted, fit());
    ProcedurePreview& preview = fitted.preview;
    QStringList notes = preview.consequences.notes;
    SY_ASSIGN(const QJsonObject mark, calibrationMark(*session_));
    if (mark != markAtStart_) {
        notes << Tr::tr("The calibration has changed since the points were taken, so they may no longer hold.");
    }
    if (inDevice()) {
        SY_ASSIGN(const Plan plan, planOn(*session_, store_, {.assignments = fitted.settings}));
        preview.changes = plan.changes;
        preview.consequences = plan.consequences;
        preview.consequences.notes << notes;
        return preview;
    }
    preview.consequences.notes =
        notes << Tr::tr("This correction is not in the device. Only Steelyard on this computer applies it, "
                        "beside the device's own weight. Zero tracking would falsify it.");
    return preview;
}

Result<DeviceCheck> TableProcedure::check(const CaptureControl& control)
{
    DeviceCheck result;
    // Twice, since the load or the temperature may move between the two readings.
    for (int attempt = 0; attempt == 0 || (attempt == 1 && !result.passed()); ++attempt) {
        SY_ASSIGN(const Capture input, captureReading(ends_.input, control));
        SY_ASSIGN(const double expected, expectedOutput(input.mean, control.stop));
        SY_ASSIGN(const Capture output, captureReading(ends_.output, control));
        SY_ASSIGN(const double shown,
                  inDevice() ? Result<double>(output.mean) : expectedOutput(output.mean, control.stop));
        result = {expected, shown,
                  4 * (input.deviation + output.deviation) + 2 * input_.resolution + 1e-5 * input_.fullScale,
                  input_.unit};
    }
    return result.passed() ? Result<DeviceCheck>(result) : fail(result.failure());
}

Result<ProcedureOutcome> TableProcedure::commit(const Consent& consent, const CaptureControl& control)
{
    SY_ASSIGN(const Fitted fitted, fit());
    if (inDevice()) {
        SY_TRY(ask([this](Device& device) { return tables()->checkUsable(device); }));
        SY_TRY(change({.assignments = fitted.settings}, consent));
    }
    const Result<DeviceCheck> checked = check(control);
    if (!checked) {
        return fail(withdraw(checked.error()));
    }
    SY_ASSIGN(const std::vector<Change> changes, keepChanges());
    ProcedureOutcome outcome{changes, *checked, inDevice()};
    QJsonObject body = toJson(points_, outcome);
    SY_ASSIGN(body["calibration"], calibrationMark(*session_));
    body.insert("unit", (loadsUnit().known() ? loadsUnit() : Unit::ofUnnamedLoads()).symbol());
    body.insert("input_unit", input_.unit.symbol());
    body.insert("table", fitted.table);
    body.insert("figures", QJsonArray::fromStringList(fitted.preview.figures));
    SY_TRY(addRecord(*session_, store_, recordKind(), body));
    SY_TRY(finishJob());
    return outcome;
}

} // namespace steelyard
