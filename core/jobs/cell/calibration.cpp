#include "core/jobs/cell/calibration.h"

#include "core/base/tr.h"
#include "core/jobs/cell/graduation.h"
#include "core/jobs/cell/progress_fields.h"
#include "core/store/weight_formats.h"

#include <cmath>

namespace steelyard {

namespace {

constexpr double leastSpanInNoise = 10;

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

} // namespace steelyard
