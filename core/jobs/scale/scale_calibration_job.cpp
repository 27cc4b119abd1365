#include "core/jobs/scale/scale_calibration_job.h"

#include "core/jobs/scale/scale_calibration_fields.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/scale_rewrite.h"

#include <cmath>
#include <numeric>

namespace steelyard {

namespace {

ScaleMethodSetUp withMeasuredAmounts(ScaleMethodSetUp setUp, const std::vector<ReferenceReading>& readings)
{
    for (std::size_t index = 1; index < readings.size() && index <= setUp.deliveries.size(); ++index) {
        setUp.deliveries[index - 1] = readings[index].mean - readings[index - 1].mean;
    }
    return setUp;
}

} // namespace

ScaleCalibrationJob::ScaleCalibrationJob(Kind kind, Store store, const Families& families)
    : ScaleWriteJob(kind == Kind::Trim ? "trimScale" : "calibrateScale", std::move(store), families), kind_(kind),
      recordId_(newRecordId())
{}

QString ScaleCalibrationJob::title() const
{
    if (kind_ == Kind::Trim) {
        return scale() ? Tr::tr("Trim %1").arg(scale()->name) : Tr::tr("Trim a corner");
    }
    return scale() ? Tr::tr("Calibrate %1").arg(scale()->name) : Tr::tr("Calibrate a scale");
}

ScaleCalibrationJob::Snapshot ScaleCalibrationJob::snapshot() const
{
    Snapshot now{
        .scale = scale(), .connected = connected(), .setUp = chosen_, .reference = referenceChoice_, .record = record_};
    if (std::ranges::all_of(cells_, [](const CellScaling& cell) { return cell.bridge.has_value(); })) {
        now.methods.push_back(ScaleMethod::DataSheet);
    }
    if (std::ranges::all_of(cells_, [](const CellScaling& cell) { return cell.rating.has_value(); })) {
        now.methods.push_back(ScaleMethod::Rated);
    }
    now.methods.insert(now.methods.end(), {ScaleMethod::Substitution, ScaleMethod::Material, ScaleMethod::ZeroOnly});
    for (const CalibrationLoad& load : begun_ ? begun_->loads(*scale()) : std::vector<CalibrationLoad>()) {
        const CellInputs& inputs = taken_.at(now.loads.size());
        now.loads.push_back({load});
        for (std::size_t cell = 0; cell < std::min(inputs.size(), cells_.size()); ++cell) {
            now.loads.back().shares.push_back(cells_[cell].signal.at(inputs[cell]));
        }
    }
    return now;
}

Result<void> ScaleCalibrationJob::study(const JobControl& control)
{
    SY_ASSIGN(cells_, readCellScalings(*connected(), store(), control.stop()));
    std::vector<QJsonObject> present;
    present.reserve(cells_.size());
    for (std::size_t position = 0; position < cells_.size(); ++position) {
        present.push_back({{"scale", scale()->id},
                           {"cell", scale()->cells[position].describe()},
                           {"scaling", cells_[position].settings}});
    }
    const bool same = std::exchange(takenUnder_, present) == present;
    if (begun_ && !(same && begun_->check(*scale()) && !begun_->loads(*scale()).empty())) {
        if (!begun_->loads(*scale()).empty() && !taken_.front().empty()) {
            setUpRemark_ = Tr::tr("The cells or their scaling have changed, so the loads must be taken again.");
        }
        begun_.reset();
        taken_.clear();
        readings_.clear();
        consent_.reset();
    }
    return {};
}

Consequences ScaleCalibrationJob::foreseen() const
{
    GroupPreview all;
    all.members.reserve(cells_.size());
    for (const CellScaling& cell : cells_) {
        all.members.push_back({.name = Tr::tr("Cell %1").arg(all.members.size() + 1), .consequences = cell.foreseen});
    }
    return all.consequences();
}

std::vector<JobStep> ScaleCalibrationJob::ownSteps() const
{
    using enum JobStep::State;
    std::vector<JobStep> all{{.key = "setUp",
                              .title = Tr::tr("Set up"),
                              .instruction = kind_ == Kind::Trim ? Tr::tr("Say which cell to trim, and by how much.")
                                                                 : Tr::tr("Say how it is to be done."),
                              .action = begun_ ? Tr::tr("Use these") : Tr::tr("Start"),
                              .state = begun_ ? Done : Open,
                              .remark = setUpRemark_}};
    const std::vector<CalibrationLoad> loads = begun_ ? begun_->loads(*scale()) : std::vector<CalibrationLoad>();
    if (!loads.empty() && !foreseen().notes.isEmpty() && !isDryRun()) {
        all.push_back({.key = "seal",
                       .title = Tr::tr("The seals"),
                       .instruction = Tr::tr("Read this before any load is moved."),
                       .action = Tr::tr("Go on"),
                       .state = consent_ ? Done : Open,
                       .warning = foreseen(),
                       .agreed = consent_.value_or(Consent())});
    }
    // Each load builds on the one before.
    bool reached = all.back().state == Done;
    for (std::size_t index = 0; index < loads.size(); ++index) {
        all.push_back(loadStep(index, loads[index]));
        all.back().state = reached ? all.back().state : Locked;
        reached &= !taken_[index].empty();
    }
    return all;
}

JobStep ScaleCalibrationJob::loadStep(std::size_t index, const CalibrationLoad& load) const
{
    using enum JobStep::State;
    const Scale& own = *scale();
    const bool taken = !taken_[index].empty();
    JobStep step{.key = QString(load.kind == CalibrationLoad::Kind::Delivery ? "delivery.%1" : "load.%1").arg(index),
                 .group = Tr::tr("Loads"),
                 .title = load.title,
                 .instruction = load.instruction,
                 .action = taken ? Tr::tr("Capture again") : Tr::tr("Capture"),
                 .state = taken ? Done : Open,
                 .load =
                     WantedLoad{Quantity{load.load, own.unit}.in(Unit("kg"), standardGravity).value_or(0), 0.5, 0.5}};
    if (cells_.empty() || finished() || wasCutOff()) {
        return step;
    }
    if (const std::optional<double> before = index > 0 ? solver().presentTotal(taken_[index - 1]) : std::nullopt) {
        const double size = load.added != 0 ? std::abs(load.added) : begun_->weights;
        step.expected = {*before + load.added, size / 10};
    }
    if (taken) {
        const std::optional<double> total = solver().presentTotal(taken_[index]);
        step.result = total ? own.weightText(*total) : Tr::tr("taken");
        if (const QString doubt = solver().doubtAbout(index);
            doubt != keptDoubts_.value(static_cast<qsizetype>(index)) && !doubt.isEmpty()) {
            step.remark = doubt;
            step.state = Doubted;
        }
    }
    return step;
}

Result<void> ScaleCalibrationJob::performOwn(const JobStep& step, const JobControl& control)
{
    if (step.key == "result") {
        return checkAgain(control);
    }
    record_.reset();
    if (step.key == "setUp") {
        return begin(control);
    }
    if (step.key == "seal") {
        consent_ = control.consent;
        return {};
    }
    return capture(step.number(), control);
}

Result<void> ScaleCalibrationJob::begin(const JobControl& control)
{
    if (!chosen_ || (chosen_->method == ScaleMethod::Trim) != (kind_ == Kind::Trim)) {
        return fail(ErrorKind::BadInput, Tr::tr("Say how it is to be done."));
    }
    SY_TRY(chosen_->check(*scale()));
    SY_TRY(ScaleSolver(*scale(), *chosen_, cells_, taken_).checkCells());
    if (chosenReference_) {
        if (chosen_->method != ScaleMethod::Material) {
            return fail(ErrorKind::BadInput, Tr::tr("A reference instrument measures amounts that are put on the "
                                                    "scale, so it goes only with weighed-in material."));
        }
        SY_TRY(checkSharesWorld(chosenReference_->instrument, scale()->simulated));
        SY_TRY(checkReference(*chosenReference_, scale()->unit, control.stop()));
        // Another instrument has another zero, so the earlier loads would not fit its readings.
        const auto identity = [](const ReferenceChoice& each) {
            return std::tuple(each.spec.profile, each.spec.address, each.spec.serial, each.gravity);
        };
        if (!referenceChoice_ || identity(*referenceChoice_) != identity(chosenReference_->choice())) {
            taken_.clear();
            readings_.clear();
        }
    } else {
        readings_.clear();
    }
    reference_ = chosenReference_;
    referenceChoice_ = reference_ ? std::optional(reference_->choice()) : std::nullopt;
    const std::vector<CalibrationLoad> loads = chosen_->loads(*scale());
    const std::vector<CalibrationLoad> earlier = begun_ ? begun_->loads(*scale()) : std::vector<CalibrationLoad>();
    // A mended figure keeps its reading, since the load may be gone. It is judged anew.
    const auto kept = std::ranges::mismatch(loads, earlier, {}, &CalibrationLoad::kind, &CalibrationLoad::kind).in1;
    taken_.resize(kept - loads.begin());
    readings_.resize(std::min(readings_.size(), taken_.size()));
    chosen_ = withMeasuredAmounts(*chosen_, readings_);
    taken_.resize(std::max<std::size_t>(1, loads.size()));
    keptDoubts_.resize(std::ssize(taken_));
    setUpRemark_.clear();
    begun_.reset();
    if (loads.empty()) {
        SY_TRY(capture(0, control));
    }
    begun_ = chosen_;
    return {};
}

Result<void> ScaleCalibrationJob::setDelivery(std::size_t number, double amount)
{
    if (!begun_ || begun_->method != ScaleMethod::Material || number < 1 || number > begun_->deliveries.size()) {
        return fail(ErrorKind::BadInput, Tr::tr("This calibration has no such amount."));
    }
    ScaleMethodSetUp mended = *begun_;
    mended.deliveries[number - 1] = amount;
    SY_TRY(mended.check(*scale()));
    begun_ = chosen_ = std::move(mended);
    return {};
}

Result<void> ScaleCalibrationJob::capture(std::size_t index, const JobControl& control)
{
    if (referenceChoice_ && !reference_) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Go back to “Set up”, check the reference instrument, and use it again. "
                           "The loads that were taken are kept."));
    }
    std::vector<CellCapture> captures;
    const auto captureCells = [&](const CaptureControl& own) -> Result<void> {
        SY_ASSIGN(captures, connected()->captureInputs(own));
        return {};
    };
    if (reference_) {
        const auto size = [](double amount) { return std::abs(amount); };
        SY_ASSIGN(const ReferenceReading reading,
                  readReferenceDuring(*reference_, scale()->unit, size(std::ranges::max(begun_->deliveries, {}, size)),
                                      control.capture, captureCells));
        SY_TRY(takeReading(index, reading));
    } else {
        SY_TRY(captureCells(control.capture));
    }
    taken_.at(index).resize(captures.size());
    std::ranges::transform(captures, taken_[index].begin(), &CellCapture::input);
    keptDoubts_[static_cast<qsizetype>(index)].clear();
    return {};
}

Result<void> ScaleCalibrationJob::takeReading(std::size_t index, const ReferenceReading& reading)
{
    std::vector<ReferenceReading> readings = readings_;
    readings.resize(std::max(readings.size(), index + 1));
    readings[index] = reading;
    const ScaleMethodSetUp measured = withMeasuredAmounts(*begun_, readings);
    if (Result<void> possible = measured.check(*scale()); !possible) {
        possible.error().message = Tr::tr("The reference reads %1, which gives an amount that cannot be used. %2")
                                       .arg(scale()->weightText(reading.mean), possible.error().message);
        return possible;
    }
    readings_ = std::move(readings);
    begun_ = chosen_ = measured;
    return {};
}

Result<void> ScaleCalibrationJob::checkAgain(const JobControl& control)
{
    SY_ASSIGN(const std::vector<double> counts, connected()->captureWeights(control.capture));
    const double size = record_->givesWeights() ? record_->scale.countSize : 1;
    record_->check->shown = std::reduce(counts.begin(), counts.end()) * size;
    return saveScaleCalibration(store(), *record_);
}

Result<void> ScaleCalibrationJob::acceptDoubt(const JobStep& step)
{
    keptDoubts_[static_cast<qsizetype>(step.number())] = step.remark;
    updatePreview();
    return {};
}

Result<GroupPreview> ScaleCalibrationJob::makePreview()
{
    SY_ASSIGN(record_, solver().solve());
    record_->id = recordId_;
    for (const ReferenceReading& reading : readings_) {
        const QString source = Tr::tr("The amounts were measured by %1.").arg(reading.source());
        if (!record_->findings.contains(source)) {
            record_->findings << source;
        }
    }
    for (const JobStep& step : ownSteps()) {
        if (const QString doubt = step.load ? solver().doubtAbout(step.number()) : QString(); !doubt.isEmpty()) {
            record_->findings << Tr::tr("“%1” was kept in spite of this doubt: %2").arg(step.title, doubt);
        }
    }
    return ScaleRewrite(store(), *record_).preview(*connected());
}

Result<GroupPreview> ScaleCalibrationJob::write(const JobControl& control)
{
    return ScaleRewrite(store(), record_.value()).write(*connected(), control);
}

bool ScaleCalibrationJob::continues(const JournalEntry& entry) const
{
    if (!ScaleRewrite::made(store(), entry)) {
        return false;
    }
    const Result<ScaleRewrite> rewrite = ScaleRewrite::of(store(), entry);
    return rewrite && rewrite->record().id == recordId_;
}

Result<void> ScaleCalibrationJob::conclude()
{
    SY_ASSIGN(record_, findScaleCalibration(store(), recordId_));
    return {};
}

void ScaleCalibrationJob::describeWrite(JobStep& step) const
{
    step.title = step.action = Tr::tr("Write");
    step.instruction =
        Tr::tr("Check what will change. Leave the load as it is, since the result is checked against it.");
    // A fault is news, which an agreement about the seals does not cover.
    if (record_ && record_->faults.isEmpty()) {
        step.agreed = consent_.value_or(Consent());
    }
}

void ScaleCalibrationJob::describeResult(JobStep& step) const
{
    if (record_ && record_->undone) {
        step.instruction = Tr::tr("This has been undone, and is no longer in the cells.");
        step.result = Tr::tr("Undone");
    } else if (record_ && record_->confirmed()) {
        step.instruction = Tr::tr("The settings are stored in the cells, and have been read back.");
        step.result = Tr::tr("Stored and checked");
    } else {
        step.instruction = Tr::tr("The settings are stored in the cells, but their total is not confirmed.");
        step.result = Tr::tr("Stored, not confirmed");
        if (record_ && record_->check && connected()) {
            step.action = Tr::tr("Check again");
            step.remark = Tr::tr("If the load was moved, put it back as it was, and check again.");
        }
    }
}

} // namespace steelyard
