// How a Calibration turns its points into settings, tries them, and records the result.

#include "core/base/tr.h"
#include "core/jobs/cell/calibration.h"
#include "core/jobs/cell/graduation.h"
#include "core/store/procedure_records.h"
#include "core/store/weight_formats.h"

#include <cmath>

namespace steelyard {

namespace {

constexpr double smallTestLoad = 0.2; // of capacity

} // namespace

Result<std::vector<Proposal>> Calibration::proposals(Device& device)
{
    Calibrator& calibrator = *device.calibrator();
    SY_ASSIGN(const std::vector<TestPoint> taken, takenPoints());
    SY_ASSIGN(curve_, curveFor(options_.recipe, taken, calibrator, options_.stage));
    if (!std::isnormal(curve_.line.gain)) {
        return fail(ErrorKind::BadInput, Tr::tr("The device's present gain is 0. Calibrate its span first."));
    }
    if (self_) {
        Proposal measured{.notes = self_->notes, .tolerance = self_->tolerance};
        for (const QString& key : self_->keep) {
            SY_ASSIGN(const double value, device.readNumber(key));
            measured.assignments.push_back({key, value});
        }
        return std::vector{measured};
    }
    LoadRange range = curve_.range;
    if (options_.maximum && !keepsUnit(options_.recipe)) {
        // A Max that was mistyped must not cost the device its resolution.
        const double mostLoad = furthestMaximum * std::abs(curve_.line.gain) * input_.fullScale;
        range.highest = std::max(range.highest, std::min(*options_.maximum, mostLoad));
    }
    SY_ASSIGN(std::vector<Proposal> all, calibrator.propose(options_.stage, curve_.line, range));
    if (std::holds_alternative<ZeroOnly>(options_.recipe)) {
        for (Proposal& proposal : all) {
            std::erase_if(proposal.assignments,
                          [&](const Assignment& each) { return !calibrator.zeroSettings().contains(each.key); });
            proposal.notes.clear();
        }
    }
    return all;
}

void Calibration::plot(ProcedurePreview& preview) const
{
    preview.xTitle = unit_.heading(Tr::tr("Load"));
    preview.errorTitle = unit_.heading(Tr::tr("Error"));
    std::vector<LoadPoint> points = curve_.fitted;
    const double top = curve_.range.highest > 0 ? curve_.range.highest : std::abs(curve_.line.gain) * input_.fullScale;
    for (int step = 0; curve_.fitted.empty() && step <= 4; ++step) {
        points.push_back({top * step / 4, curve_.line.readingFor(top * step / 4)});
    }
    double largest = 0;
    for (const LoadPoint& point : points) {
        // Rounded, or an exact fit would show the arithmetic's own noise.
        const double after = roundToDecimals((curve_.line.at(point.reading) - point.load) / top, 12) * top;
        preview.errors.push_back({point.load, lineBefore_.at(point.reading) - point.load, after});
        largest = std::max(largest, std::abs(after));
    }
    if (curve_.fitted.size() > 2) {
        preview.figures << Tr::tr("Largest residual: %1").arg(Quantity{largest, unit_}.text(3));
    }
}

// Two points always give a perfect line, so only the last calibration can show that a load was mistyped.
QStringList Calibration::compareWithLastSpan() const
{
    constexpr double usualChange = 0.1;
    const Result<double> factor = Quantity{1, format_.unit}.in(unit_, standardGravity);
    if (!format_.calibrated() || !unit_.isLoad() || !factor || curve_.fitted.empty() ||
        options_.stage != session_->family().info().stages.front().key) {
        return {};
    }
    const double ratio = *factor * lineBefore_.gain / curve_.line.gain;
    if (std::abs(ratio - 1) <= usualChange) {
        return {};
    }
    return {Tr::tr("The present calibration weighs these loads at %1 times as much as was given. Check the loads.")
                .arg(localSignificant(ratio, 2))};
}

Result<ProcedurePreview> Calibration::preview()
{
    SY_ASSIGN(proposals_, ask([this](Device& device) { return proposals(device); }));
    SY_ASSIGN(const Plan plan, planOn(*session_, store_, {.assignments = proposals_.front().assignments}));
    ProcedurePreview preview{.changes = plan.changes, .consequences = plan.consequences};
    plot(preview);
    QStringList& notes = preview.consequences.notes;
    notes << compareWithLastSpan() << proposals_.front().notes;
    DeviceReach reach{.capacity = std::abs(curve_.line.gain) * input_.fullScale};
    SY_TRY(ask([&](Device& device) -> Result<void> {
        const PlannedSettings afterwards(device, plan.changes);
        SY_ASSIGN(reach.limit, device.calibrator()->displayLimit(afterwards));
        SY_ASSIGN(reach.step, device.calibrator()->displayStep(afterwards));
        return {};
    }));
    const Graduation graduation = chooseGraduation(options_, unit_, format_, curve_, reach);
    preview.format = graduation.format;
    if (!options_.partOfLargerJob) {
        preview.figures << graduation.sentences;
        notes << graduation.warnings;
    }
    const double share = (curve_.range.highest - curve_.range.lowest) / std::abs(curve_.line.gain) / input_.fullScale;
    if (!curve_.fitted.empty() && share < smallTestLoad) {
        notes << Tr::tr("The test load is only about %1 % of the cell's capacity, so its errors grow about %2-fold "
                        "at full load. Use a fifth of the capacity or more if you can.")
                     .arg(localSignificant(share * 100, 2), localSignificant(1 / share, 2));
    }
    if (std::holds_alternative<FromDataSheet>(options_.recipe) || std::holds_alternative<FromRating>(options_.recipe)) {
        notes << Tr::tr("Without weights, errors of the mounting stay unseen.");
    }
    return preview;
}

Result<DeviceCheck> Calibration::check(const Proposal& proposal, const Capture& before, const CaptureControl& control)
{
    const double gain = std::abs(curve_.line.gain);
    const InputScale shownScale{.unit = unit_,
                                .resolution = std::max(proposal.tolerance, gain * input_.resolution),
                                .fullScale = gain * input_.fullScale,
                                .updatePeriod = input_.updatePeriod};
    SY_ASSIGN(const Capture shown, captureStable(*session_, &Device::weigh, shownScale, control));
    const auto judge = [&](const Capture& input) {
        const double noise = 4 * (gain * input.deviation + shown.deviation) + 2 * gain * input_.resolution;
        return DeviceCheck{curve_.line.at(input.mean), shown.mean,
                           noise + proposal.tolerance + 5e-5 * shownScale.fullScale, unit_};
    };
    if (judge(before).passed() || !input_.upstream) {
        return judge(before);
    }
    return captureInput(control).map(judge); // the load may have changed meanwhile
}

// Where the device allows it, each is tried in RAM, so that only a calibration that has passed is ever stored.
Result<DeviceCheck> Calibration::tryProposals(const Consent& consent, const CaptureControl& control)
{
    SY_ASSIGN(const Capture before, captureInput(control));
    std::optional<DeviceCheck> first;
    for (const Proposal& proposal : proposals_) {
        SY_TRY(perform(proposal.beforehand, consent));
        SY_TRY(
            change({.assignments = proposal.assignments, .temporary = session_->family().info().hasTemporarySettings},
                   consent));
        SY_ASSIGN(DeviceCheck result, check(proposal, before, control));
        if (result.passed()) {
            passed_ = proposal.assignments;
            return result;
        }
        first = first.value_or(result);
    }
    return fail(first->failure());
}

// The record is also what gives the device its unit from now on.
Result<void> Calibration::record(const ProcedureOutcome& outcome, const WeightFormat& format)
{
    const bool lastStage = options_.stage == session_->family().info().stages.front().key;
    QJsonObject body = toJson(points_, outcome);
    body.insert("method", recipeName(options_.recipe));
    body.insert("stage", options_.stage);
    body.insert("calibrated", format.calibrated());
    body.insert("unit", format.unit.symbol());
    body.insert("stage_unit", (lastStage ? format.stageUnit : format.unit).symbol());
    body.insert("max", orNull(format.maximum));
    body.insert("division", format.division);
    body.insert("input_unit", input_.unit.symbol());
    body.insert("gain", curve_.line.gain);
    body.insert("offset", curve_.line.offset);
    if (!outcome.changes.empty()) {
        body.insert("job", orNull(jobKey()));
    }
    return session_->run([&](Connection& connection) -> Result<void> {
        SY_ASSIGN(const QJsonObject scaling, scalingOf(connection.device()));
        body.insert("scaling", scaling);
        SY_ASSIGN(const DeviceRecord device, recordOf(store_, connection));
        connection.setFormat({});
        return addRecord(store_, device, "calibration", body);
    });
}

Result<ProcedureOutcome> Calibration::commit(const Consent& consent, const CaptureControl& control)
{
    SY_ASSIGN(const ProcedurePreview shown, preview());
    SY_TRY(shown.consequences.check(consent));
    SY_TRY(prepare(consent));
    const Result<DeviceCheck> checked = tryProposals(consent, control);
    if (!checked) {
        return fail(withdraw(checked.error()));
    }
    SY_TRY(change({.assignments = passed_}, consent));
    SY_ASSIGN(const std::vector<Change> changes, keepChanges());
    ProcedureOutcome outcome{changes, *checked};
    SY_TRY(record(outcome, shown.format.value()));
    SY_TRY(finishJob());
    cancelled();
    return outcome;
}

} // namespace steelyard
