#include "core/procedures/calibration.h"

#include "core/base/tr.h"
#include "core/records/procedure_records.h"

#include <QJsonArray>

#include <cmath>

namespace steelyard {

namespace {

constexpr double leastSpanInNoise = 10;
constexpr double smallTestLoad = 0.2; // of capacity

QString calibrationPurpose()
{
    return Tr::tr("calibration");
}

} // namespace

bool CalibrationCheck::passed() const
{
    return std::abs(shown - expected) <= tolerance;
}

QString CalibrationCheck::describe() const
{
    const int decimals = std::clamp(1 - static_cast<int>(std::floor(std::log10(tolerance))), 0, 9);
    return Tr::tr("Check: the device shows %1, where %2 ± %3 was expected.")
        .arg(localFixed(shown, decimals), localFixed(expected, decimals), localFixed(tolerance, decimals));
}

Result<std::unique_ptr<Calibration>> Calibration::begin(std::shared_ptr<Session> session, const Store& store,
                                                        const QString& stage, std::stop_token stop)
{
    auto self = std::make_unique<Calibration>(std::move(session), store);
    SY_TRY(self->session_->run(
        [&](Connection& connection) -> Result<void> {
            Calibrator* const calibrator = connection.device().calibrator();
            if (calibrator == nullptr) {
                return fail(ErrorKind::Unsupported,
                            Tr::tr("%1 cannot be calibrated.").arg(connection.device().family().info().title));
            }
            QStringList stages;
            for (const Stage& offered : calibrator->stages()) {
                stages << offered.key;
            }
            self->stage_ = stage.isEmpty() ? stages.front() : stage.toLower();
            if (!stages.contains(self->stage_)) {
                return fail(ErrorKind::Unsupported,
                            Tr::tr("This family has no stage “%1”. It has: %2.").arg(stage, stages.join(", ")));
            }
            SY_ASSIGN(self->input_, calibrator->inputScale(self->stage_));
            SY_ASSIGN(self->lineBefore_, calibrator->presentLine(self->stage_));
            SY_ASSIGN(const Seal seal, connection.device().seal());
            SY_ASSIGN(const DeviceRecord device, recordOf(store, connection));
            self->foreseen_ = sealConsequences(seal, device.sealed, calibrator->traits(), true);
            return {};
        },
        std::move(stop)));
    return self;
}

Result<void> Calibration::setLoads(const std::vector<double>& loads, bool touchNothing)
{
    SY_TRY(checkLoads(loads));
    SY_TRY(cancel());
    touchNothing_ = touchNothing;
    points_.clear();
    for (const double load : loads) {
        points_.push_back({load});
    }
    self_.reset();
    if (!touchNothing) {
        SY_ASSIGN(self_, ask([&](Calibrator& calibrator) { return calibrator.selfCalibration(loads); }));
    }
    return {};
}

Result<Applied> Calibration::change(ChangeRequest request, const Consent& consent)
{
    request.purpose = calibrationPurpose();
    SY_ASSIGN(const Plan plan, planOn(*session_, store_, request));
    // Noted first, so that cancel() also knows of what was cut off.
    for (const Change& planned : plan.changes) {
        if (std::ranges::find(touched_, planned.key, &Change::key) == touched_.end()) {
            touched_.push_back(planned);
        }
    }
    SY_ASSIGN(const Applied applied, applyOn(*session_, store_, plan, consent));
    for (const Change& done : applied.changes) {
        if (const auto known = std::ranges::find(touched_, done.key, &Change::key); known != touched_.end()) {
            known->after = done.after;
        }
    }
    return applied;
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
    if (prepared_ || touchNothing_) {
        return {};
    }
    SY_TRY(foreseen_.check(consent));
    SY_ASSIGN(const auto actions,
              ask([](Calibrator& calibrator) { return Result<std::vector<ActionCall>>(calibrator.preparation()); }));
    SY_TRY(perform(actions, consent));
    if (self_) {
        SY_TRY(change({.assignments = self_->temporarily, .temporary = true}, consent));
    }
    prepared_ = true;
    return {};
}

Result<Capture> Calibration::captureInput(const CaptureControl& control)
{
    const auto source = [this](Device& device) { return device.calibrator()->readInput(stage_); };
    return captureStable(*session_, source, input_, control);
}

Result<void> Calibration::capture(std::size_t index, const Consent& consent, const CaptureControl& control)
{
    SY_TRY(prepare(consent));
    preview_.reset();
    TestPoint& point = points_.at(index);
    point.capture.reset();
    SY_ASSIGN(const Capture taken, captureInput(control));
    for (const TestPoint& other : points_) {
        const double noise = std::max({input_.resolution, taken.deviation, input_.fullScale * 1e-6});
        if (other.capture && other.used && other.load != point.load && points_.size() == 2 &&
            std::abs(other.capture->mean - taken.mean) < leastSpanInNoise * std::max(noise, other.capture->deviation)) {
            return fail(ErrorKind::BadInput, Tr::tr("The reading at %1 equals that at %2, within its noise: the cell "
                                                    "did not feel the load. Check that it rests freely on the cell.")
                                                 .arg(localNumber(point.load), localNumber(other.load)));
        }
    }
    if (self_) {
        SY_TRY(perform({self_->atEachLoad.at(index)}, consent));
        // The device builds each step on those before it.
        std::for_each(points_.begin() + static_cast<std::ptrdiff_t>(index), points_.end(),
                      [](TestPoint& later) { later.capture.reset(); });
    }
    point.capture = taken;
    return {};
}

Result<StraightLine> Calibration::fit() const
{
    std::vector<LoadPoint> taken;
    double noise = std::max(input_.resolution, input_.fullScale * 1e-6);
    SY_ASSIGN(const std::vector<TestPoint> points, takenPoints());
    for (const TestPoint& point : points) {
        taken.push_back({point.load, point.capture->mean});
        noise = std::max(noise, point.capture->deviation);
    }
    SY_ASSIGN(const StraightLine line, fitStraightLine(taken));
    const auto [lowest, highest] = std::ranges::minmax(taken, {}, &LoadPoint::reading);
    if (highest.reading - lowest.reading < leastSpanInNoise * noise) {
        return fail(ErrorKind::BadInput, Tr::tr("All readings are equal: the cell did not feel the load."));
    }
    return line;
}

Result<std::vector<Proposal>> Calibration::proposals(const StraightLine& line, const LoadRange& range)
{
    if (!self_) {
        return ask([&](Calibrator& calibrator) { return calibrator.propose(stage_, line, range); });
    }
    Proposal measured{.notes = self_->notes, .tolerance = self_->tolerance};
    for (const QString& key : self_->keep) {
        SY_ASSIGN(const Value value, session_->read(session_->family().parameters().at(key)));
        measured.assignments.push_back({key, value});
    }
    return std::vector{measured};
}

Result<CalibrationPreview> Calibration::preview()
{
    SY_ASSIGN(const StraightLine line, fit());
    const auto [lightest, heaviest] = std::ranges::minmax(points_, {}, &TestPoint::load);
    const LoadRange range{lightest.load, heaviest.load};
    SY_ASSIGN(proposals_, proposals(line, range));
    SY_ASSIGN(const Plan plan, planOn(*session_, store_, {.assignments = proposals_.front().assignments}));
    preview_ = {line, range, plan.changes, plan.consequences};
    QStringList& notes = preview_->consequences.notes;
    notes << proposals_.front().notes;
    const double share = (range.highest - range.lowest) / std::abs(line.gain) / input_.fullScale;
    if (share < smallTestLoad) {
        notes << Tr::tr("The test load is only about %1 % of the cell's capacity, so its errors grow about %2-fold "
                        "at full load. Use a fifth of the capacity or more if you can.")
                     .arg(localSignificant(share * 100, 2), localSignificant(1 / share, 2));
    }
    return *preview_;
}

Result<CalibrationCheck> Calibration::check(const Proposal& proposal, const Capture& before,
                                            const CaptureControl& control)
{
    const double gain = std::abs(preview_->line.gain);
    const InputScale shownScale{.resolution = std::max(proposal.tolerance, gain * input_.resolution),
                                .fullScale = gain * input_.fullScale,
                                .updatePeriod = input_.updatePeriod};
    SY_ASSIGN(const Capture shown, captureStable(
                                       *session_, [](Device& device) { return device.weigh(); }, shownScale, control));
    const auto judge = [&](const Capture& input) {
        const double noise = 4 * (gain * input.deviation + shown.deviation) + 2 * gain * input_.resolution;
        return CalibrationCheck{preview_->line.at(input.mean), shown.mean,
                                noise + proposal.tolerance + 5e-5 * shownScale.fullScale};
    };
    if (judge(before).passed() || !input_.upstream) {
        return judge(before);
    }
    return captureInput(control).map(judge); // the load may have changed meanwhile
}

// Where the device allows it, each is tried in RAM, so that only a calibration that has passed is ever stored.
Result<CalibrationCheck> Calibration::tryProposals(const Consent& consent, const CaptureControl& control)
{
    SY_ASSIGN(const Capture before, captureInput(control));
    CalibrationCheck result;
    for (const Proposal& proposal : proposals_) {
        SY_TRY(perform(proposal.beforehand, consent));
        const bool inRam = session_->family().info().hasTemporarySettings;
        SY_TRY(change({.assignments = proposal.assignments, .temporary = inRam}, consent));
        SY_ASSIGN(result, check(proposal, before, control));
        if (result.passed()) {
            passed_ = proposal.assignments;
            return result;
        }
    }
    return fail(ErrorKind::NotWritten,
                Tr::tr("The check failed: the device showed %1 where %2 was expected. The load may have moved, or "
                       "the device holds a zero of its own.")
                    .arg(localSignificant(result.shown, 7), localSignificant(result.expected, 7)));
}

Result<CalibrationOutcome> Calibration::commit(const Consent& consent, const CaptureControl& control)
{
    if (!preview_) {
        SY_TRY(preview());
    }
    SY_TRY(preview_->consequences.check(consent));
    SY_TRY(prepare(consent));
    Result<CalibrationCheck> checked = tryProposals(consent, control);
    if (!checked) {
        const Result<void> restored = cancel();
        checked.error().message += ' ' + (restored ? Tr::tr("The old calibration is back.") : restored.error().message);
        return fail(checked.error());
    }
    SY_ASSIGN(const Applied stored, change({.assignments = passed_}, consent));
    CalibrationOutcome outcome{stored.changes, *checked, stored.seal};
    if (!session_->family().info().hasTemporarySettings) {
        outcome.changes = touched_;
        touched_.clear();
    }
    SY_TRY(cancel()); // whatever was only changed for the captures
    SY_TRY(record(outcome));
    return outcome;
}

Result<void> Calibration::cancel()
{
    ChangeRequest request{.purpose = Tr::tr("putting back after a calibration")};
    for (const Change& touched : touched_) {
        if (session_->family().info().hasTemporarySettings) {
            request.revert << touched.key;
        } else {
            request.assignments.push_back({touched.key, touched.before});
        }
    }
    if (!touched_.empty()) {
        SY_TRY(planAndApply(*session_, store_, request, {.breakSeal = true}));
    }
    touched_.clear();
    prepared_ = false;
    return {};
}

Result<void> Calibration::record(const CalibrationOutcome& outcome)
{
    QJsonArray points;
    for (const TestPoint& point : points_) {
        if (point.capture) {
            QJsonObject entry = toJson(*point.capture);
            entry.insert("load", point.load);
            entry.insert("used", point.used);
            points.append(entry);
        }
    }
    const QJsonObject body{{"stage", stage_},
                           {"input_unit", input_.unit},
                           {"points", points},
                           {"gain", preview_->line.gain},
                           {"offset", preview_->line.offset},
                           {"changes", toJson(outcome.changes)},
                           {"check_expected", outcome.check.expected},
                           {"check_shown", outcome.check.shown}};
    return addRecord(*session_, store_, "calibration", body);
}

} // namespace steelyard
