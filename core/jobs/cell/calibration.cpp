#include "core/jobs/cell/calibration.h"

#include "core/base/tr.h"
#include "core/jobs/cell/graduation.h"
#include "core/jobs/cell/progress_fields.h"
#include "core/store/procedure_records.h"
#include "core/store/weight_formats.h"

#include <cmath>

namespace steelyard {

namespace {

constexpr double leastSpanInNoise = 10;
constexpr double smallTestLoad = 0.2; // of capacity

} // namespace

QString Calibration::purpose() const
{
    return Tr::tr("calibration");
}

Result<std::shared_ptr<Calibration>> Calibration::begin(std::shared_ptr<Session> session, const Store& store,
                                                        CalibrationOptions options)
{
    auto self = std::make_shared<Calibration>(std::move(session), store);
    SY_ASSIGN(self->points_, pointsFor(options.recipe));
    if (!options.partOfLargerJob) {
        SY_TRY(checkGraduation(options));
    }
    self->options_ = std::move(options);
    SY_TRY(self->foresee(true));
    if (!self->options_.touchNothing && !self->options_.partOfLargerJob) {
        self->beginJob(JobKind::Calibration, toArchive(self->options_));
        SY_TRY(self->clearUpAfterCutOffJobs());
    }
    SY_TRY(self->ask([&](Device& device) { return self->study(*device.calibrator()); }));
    SY_TRY(self->settleUnits());
    return self;
}

Result<void> Calibration::settleUnits()
{
    SY_ASSIGN(format_, readWeightFormat(*session_, store_));
    const Unit named = options_.unit.known() ? options_.unit : options_.loadsUnit;
    if (keepsUnit(options_.recipe)) {
        unit_ = format_.unit;
    } else {
        unit_ = named.known() ? named : Unit::ofUnnamedLoads();
        for (TestPoint& point : points_) {
            point.unit = named;
            point.namedUnit = options_.loadsUnit.known() ? options_.loadsUnit : named;
        }
    }
    if (!input_.upstream || !input_.unit.known()) {
        input_.unit = input_.upstream ? format_.stageUnit : format_.unit;
    }
    if (auto* const table = std::get_if<FromPoints>(&options_.recipe)) {
        SY_ASSIGN(const double factor, columnFactor(Tr::tr("The readings"), options_.readingsUnit, input_.unit));
        std::ranges::for_each(table->points, [factor](LoadPoint& point) { point.reading *= factor; });
    }
    return {};
}

QString Calibration::unitsText() const
{
    const QString readings = Tr::tr("Readings are in %1.").arg(input_.unit.text());
    if (points_.empty() || !points_.front().namedUnit.known()) {
        return keepsUnit(options_.recipe) || unit_ != Unit::ofUnnamedLoads()
                   ? readings
                   : Tr::tr("The loads have no named unit.") + ' ' + readings;
    }
    return Tr::tr("Loads are in %1.").arg(points_.front().namedUnit.text()) + ' ' + readings;
}

Result<void> Calibration::study(Calibrator& calibrator)
{
    const Recipe& recipe = options_.recipe;
    QStringList stages;
    for (const Stage& offered : session_->family().info().stages) {
        stages << offered.key;
    }
    QString& stage = options_.stage;
    stage = stage.isEmpty() ? stages.front() : stage.toLower();
    if (!stages.contains(stage)) {
        return fail(ErrorKind::Unsupported,
                    Tr::tr("This family has no stage “%1”. It has: %2.").arg(stage, stages.join(", ")));
    }
    const bool zeroOnly = std::holds_alternative<ZeroOnly>(recipe);
    if (keepsUnit(recipe)) {
        stage = stages.front(); // which leaves all that comes before it alone
    }
    SY_ASSIGN(input_, calibrator.inputScale(stage));
    SY_ASSIGN(lineBefore_, calibrator.presentLine(stage));
    // A recipe that the family cannot follow is refused before any load is moved.
    if (std::holds_alternative<FromDataSheet>(recipe)) {
        SY_TRY(calibrator.bridgeSignal(stage));
    } else if (std::holds_alternative<FromRating>(recipe)) {
        SY_TRY(calibrator.rating());
    }
    const auto* const weights = std::get_if<WithWeights>(&recipe);
    if (!options_.touchNothing && (weights != nullptr || zeroOnly)) {
        SY_ASSIGN(self_, calibrator.selfCalibration(zeroOnly ? std::vector{0.0} : weights->loads,
                                                    options_.maximum.value_or(0)));
    }
    return {};
}

void Calibration::resumeJob(std::shared_ptr<JournalJob> job, std::vector<TestPoint> points)
{
    // What the device measured for itself is gone. A whole set of points still gives the line, to be written as
    // numbers.
    const bool whole = std::ranges::all_of(points, [](const TestPoint& point) { return point.capture || !point.used; });
    if (whole) {
        self_.reset();
    }
    Procedure::resumeJob(std::move(job), self_ ? points_ : std::move(points));
}

void Calibration::adoptPoints(std::vector<TestPoint> points)
{
    // The device has not measured these for itself, so the line is written as numbers.
    if (!prepared_ && std::ranges::any_of(points, [](const TestPoint& point) { return point.capture.has_value(); })) {
        self_.reset();
    }
    points_ = std::move(points);
    if (const auto* const substitution = std::get_if<BySubstitution>(&options_.recipe)) {
        weighSubstitutes(*substitution, points_);
    }
}

void Calibration::cancelled()
{
    // What the device measured for itself has been put back with the rest.
    if (std::exchange(prepared_, false) && self_) {
        for (TestPoint& point : points_) {
            point.capture.reset();
        }
    }
}

Result<void> Calibration::perform(const std::vector<ActionCall>& actions, const Consent& consent)
{
    for (const ActionCall& action : actions) {
        const bool wouldStore = session_->family().parameters().at(action.key).is(Trait::Stores);
        SY_TRY(change({.action = action, .temporary = wouldStore}, consent));
    }
    return {};
}

Result<void> Calibration::prepare(const Consent& consent)
{
    if (prepared_ || options_.touchNothing) {
        return {};
    }
    SY_TRY(foreseen().check(consent));
    SY_ASSIGN(const auto actions,
              ask([](Device& device) { return Result<std::vector<ActionCall>>(device.calibrator()->preparation()); }));
    SY_TRY(perform(actions, consent));
    if (self_) {
        SY_TRY(change({.assignments = self_->temporarily, .temporary = true}, consent));
    }
    prepared_ = true;
    return {};
}

Result<Capture> Calibration::captureInput(const CaptureControl& control)
{
    const auto source = [this](Device& device) { return device.calibrator()->readInput(options_.stage); };
    return captureStable(*session_, source, input_, control);
}

Result<void> Calibration::checkFelt(const TestPoint& point, const Capture& taken) const
{
    const double apart = std::abs(std::ranges::max(points_, {}, &TestPoint::load).load -
                                  std::ranges::min(points_, {}, &TestPoint::load).load) /
                         50;
    for (const TestPoint& other : points_) {
        if (!other.capture || !other.used || std::abs(other.load - point.load) <= apart ||
            point.kind == TestPoint::Kind::Substitute) {
            continue;
        }
        const double noise =
            std::max({input_.resolution, taken.deviation, other.capture->deviation, input_.fullScale * 1e-6});
        if (std::abs(other.capture->mean - taken.mean) < leastSpanInNoise * noise) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("The reading at %1 equals that at %2, within its noise: the cell did not "
                               "feel the load. Check that it rests freely on the cell.")
                            .arg(point.name(), other.name()));
        }
    }
    return {};
}

Result<void> Calibration::capture(std::size_t index, const Consent& consent, const CaptureControl& control)
{
    SY_TRY(prepare(consent));
    TestPoint& point = points_.at(index);
    point.capture.reset();
    SY_ASSIGN(const Capture taken, captureInput(control));
    SY_TRY(checkFelt(point, taken));
    if (self_) {
        if (index > 0 && !points_.at(index - 1).capture) {
            return fail(ErrorKind::BadInput, Tr::tr("This device must be given its loads in order."));
        }
        SY_TRY(perform({self_->atEachLoad.at(index)}, consent));
        // It builds each step on those before.
        std::for_each(points_.begin() + static_cast<std::ptrdiff_t>(index), points_.end(),
                      [](TestPoint& later) { later.capture.reset(); });
    }
    point.capture = taken;
    if (const auto* const substitution = std::get_if<BySubstitution>(&options_.recipe)) {
        weighSubstitutes(*substitution, points_);
    }
    return saveProgress();
}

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
        SY_ASSIGN(const DeviceCheck result, check(proposal, before, control));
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
    const ProcedureOutcome outcome{changes, *checked};
    SY_TRY(record(outcome, shown.format.value()));
    SY_TRY(finishJob());
    cancelled();
    return outcome;
}

} // namespace steelyard
