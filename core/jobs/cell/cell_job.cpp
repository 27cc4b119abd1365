#include "core/jobs/cell/cell_job.h"

#include "core/base/tr.h"
#include "core/jobs/cell/point_doubts.h"
#include "core/jobs/cell/progress_fields.h"
#include "core/store/procedure_records.h"
#include "core/store/weight_formats.h"

namespace steelyard {

struct StoredCellJob {
    CellSetUp setUp;
    bool hadThermometer = false;
    std::optional<QString> serial;
    QJsonObject scaling;
    std::vector<TestPoint> points;
    QStringList doubts;
};

void fields(auto& field, StoredCellJob& job)
{
    field("set_up", job.setUp);
    field("had_thermometer", job.hadThermometer);
    field("serial", job.serial);
    field("scaling", job.scaling);
    field("points", job.points);
    field("doubts", job.doubts);
}

namespace {

QString cellJobName(CellJob::Kind kind)
{
    return QStringList{"calibrate", "linearise", "compensate"}.at(static_cast<int>(kind));
}

QString stageOf(const CellSetUp& setUp)
{
    const auto* const options = std::get_if<CalibrationOptions>(&setUp);
    return options != nullptr && !keepsUnit(options->recipe) ? options->stage : QString();
}

bool isSameLoad(const TestPoint& one, const TestPoint& other)
{
    return one.kind == other.kind && one.soak == other.soak && one.load == other.load &&
           (one.load == 0 || one.unit == other.unit);
}

} // namespace

CellJob::CellJob(Kind kind, std::shared_ptr<Session> session, Store store)
    : Job(cellJobName(kind), std::move(store)), kind_(kind), session_(std::move(session))
{}

CellJob::Snapshot CellJob::snapshot() const
{
    Snapshot now{.setUp = chosen_, .preview = preview_, .outcome = outcome_};
    if (procedure_) {
        now.unitsText = procedure_->unitsText();
        now.points = procedure_->points();
        now.inputUnit = procedure_->input().unit;
    }
    return now;
}

Result<void> CellJob::perform(const JobStep& step, const JobControl& control)
{
    if (step.key == "write") {
        return write(control);
    }
    Result<void> done;
    if (step.key == "setUp") {
        done = begin();
    } else if (step.key == "seal") {
        consent_ = control.consent;
    } else {
        done = capture(step.number(), control);
    }
    updatePreview();
    return done;
}

Result<void> CellJob::begin()
{
    if (!chosen_) {
        return fail(ErrorKind::BadInput, Tr::tr("Say how it is to be done."));
    }
    if (!held_) {
        SY_ASSIGN(held_, Session::hold(session_, title()));
    }
    if (procedure_) {
        spare_ = procedure_->points();
        SY_TRY(procedure_->cancel());
        procedure_.reset();
    }
    SY_ASSIGN(std::shared_ptr<Procedure> procedure, beginProcedure(held_, store(), *chosen_));
    SY_ASSIGN(const QJsonObject scaling,
              held_->run([](Connection& connection) { return scalingAndZeroOf(connection.device()); }));
    procedure_ = std::move(procedure);
    setUpRemark_.clear();
    if (std::ranges::any_of(spare_, [](const TestPoint& point) { return point.capture.has_value(); })) {
        if (scaling != scaling_ || stageOf(*begun_) != stageOf(*chosen_)) {
            setUpRemark_ = Tr::tr("The device's scaling, zero or stage has changed, so the loads must be taken again.");
            spare_.clear();
        }
    }
    scaling_ = scaling;
    begun_ = chosen_;
    offLine_.clear();
    carryOver(std::exchange(spare_, {}), std::exchange(doubts_, {}));
    return {};
}

// A point is kept where the new set-up asks for the same load. If only a load's figure was mended, the reading may
// still be right, which only the user knows.
void CellJob::carryOver(const std::vector<TestPoint>& earlier, const QStringList& earlierDoubts)
{
    std::vector<TestPoint> points = procedure_->points();
    doubts_.resize(std::ssize(points));
    std::vector<bool> given(earlier.size());
    const auto carry = [&](std::size_t from, std::size_t to, const QString& doubt) {
        given[from] = true;
        points[to].capture = earlier[from].capture;
        points[to].used = earlier[from].used;
        doubts_[static_cast<qsizetype>(to)] = points[to].capture && points[to].used ? doubt : QString();
    };
    std::vector<std::size_t> unmatched;
    for (std::size_t to = 0; to < points.size(); ++to) {
        std::size_t from = 0;
        while (from < earlier.size() && (given[from] || !isSameLoad(earlier[from], points[to]))) {
            ++from;
        }
        if (from < earlier.size()) {
            carry(from, to, earlierDoubts.value(static_cast<qsizetype>(from)));
        } else {
            unmatched.push_back(to);
        }
    }
    for (const std::size_t index : unmatched) {
        if (earlier.size() == points.size() && !given[index] && earlier[index].kind == points[index].kind) {
            const bool workedOut = points[index].kind != TestPoint::Kind::Known;
            carry(index, index,
                  workedOut ? earlierDoubts.value(static_cast<qsizetype>(index))
                            : Tr::tr("This was taken as %1. Keep it only if it really was %2.")
                                  .arg(earlier[index].name(), points[index].name()));
        }
    }
    procedure_->adoptPoints(std::move(points));
}

Result<void> CellJob::capture(std::size_t index, const JobControl& control)
{
    procedure_->setUsed(index, true);
    const Result<void> taken = procedure_->capture(index, consent_.value_or(control.consent), control.capture);
    const std::vector<TestPoint>& points = procedure_->points();
    for (std::size_t each = 0; each < points.size(); ++each) {
        if (each == index || !points[each].capture) {
            doubts_[static_cast<qsizetype>(each)].clear();
            offLine_.erase(each);
        }
    }
    SY_TRY(Result<void>(taken));
    judgePoint(index);
    // The point that made others look wrong may just have been mended.
    for (const std::size_t other : std::set(offLine_)) {
        judgePoint(other);
    }
    return {};
}

void CellJob::judgePoint(std::size_t index)
{
    const std::vector<TestPoint>& points = procedure_->points();
    std::vector<TestPoint> trusted;
    for (std::size_t other = 0; other < points.size(); ++other) {
        if (other != index && doubts_[static_cast<qsizetype>(other)].isEmpty()) {
            trusted.push_back(points[other]);
        }
    }
    // A linearisation builds on the calibration, which the other two jobs do not.
    const auto* const linearisation = dynamic_cast<const Linearisation*>(procedure_.get());
    QString& doubt = doubts_[static_cast<qsizetype>(index)];
    doubt = doubtAboutPoint(points[index], trusted, procedure_->input(),
                            linearisation != nullptr ? std::optional(linearisation->presentGain()) : std::nullopt);
    if (doubt.isEmpty()) {
        offLine_.erase(index);
    } else {
        offLine_.insert(index);
    }
}

Result<void> CellJob::leaveOut(const JobStep& step)
{
    procedure_->setUsed(step.number(), false);
    return acceptDoubt(step);
}

Result<void> CellJob::acceptDoubt(const JobStep& step)
{
    doubts_[static_cast<qsizetype>(step.number())].clear();
    offLine_.erase(step.number());
    updatePreview();
    return {};
}

void CellJob::updatePreview()
{
    preview_.reset();
    previewError_.reset();
    if (!pointsAreComplete()) {
        return;
    }
    Result<ProcedurePreview> preview = procedure_->preview();
    if (preview) {
        preview_ = std::move(*preview);
    } else {
        previewError_ = preview.error();
    }
}

Result<void> CellJob::write(const JobControl& control)
{
    if (!preview_) {
        // Nothing is written that has not been shown.
        updatePreview();
        return previewError_ ? Result<void>(fail(*previewError_)) : Result<void>();
    }
    const std::vector<TestPoint> points = procedure_->points();
    Result<ProcedureOutcome> outcome = procedure_->commit(control.consent, control.capture);
    // A device that measures for itself has forgotten the points by now, whether it succeeded or not.
    procedure_->adoptPoints(points);
    if (!outcome) {
        updatePreview();
        return fail(outcome.error());
    }
    outcome_ = std::move(*outcome);
    return leave();
}

Result<void> CellJob::leave()
{
    if (procedure_) {
        const std::vector<TestPoint> points = procedure_->points();
        SY_TRY(procedure_->cancel());
        procedure_->adoptPoints(points);
    }
    if (held_) {
        held_->release();
    }
    return {};
}

std::optional<QJsonObject> CellJob::storedState() const
{
    if (!begun_ || dryRun_) {
        return {};
    }
    if (finished()) {
        return QJsonObject(); // its record tells the rest
    }
    const auto* const soaking = std::get_if<CompensationSetUp>(&*begun_);
    return toArchive(StoredCellJob{*begun_, soaking != nullptr && soaking->options.thermometer,
                                   session_->identity().serial, scaling_, procedure_ ? procedure_->points() : spare_,
                                   doubts_});
}

Result<void> CellJob::restore(const QJsonObject& state, const JobControl& /*control*/)
{
    if (!state.contains("set_up")) {
        return fail(ErrorKind::BadInput, Tr::tr("That job is finished. The history shows what it changed."));
    }
    SY_ASSIGN(StoredCellJob stored, fromArchive<StoredCellJob>(state));
    if (stored.serial != session_->identity().serial) {
        return fail(ErrorKind::WrongDevice, Tr::tr("That job was begun on another device."));
    }
    begun_ = chosen_ = std::move(stored.setUp);
    scaling_ = stored.scaling;
    spare_ = std::move(stored.points);
    doubts_ = stored.doubts;
    doubts_.resize(std::ssize(spare_));
    for (qsizetype index = 0; !stored.serial && index < doubts_.size(); ++index) {
        if (doubts_[index].isEmpty()) {
            doubts_[index] = Tr::tr("This was taken earlier, and the device has no serial number. Keep it only if this "
                                    "is the same cell.");
        }
    }
    if (stored.hadThermometer) {
        setUpRemark_ = Tr::tr("Choose the thermometer again. The loads that were taken are kept.");
        return {};
    }
    SY_TRY(begin());
    updatePreview();
    return {};
}

std::optional<DevicePlace> CellJob::device() const
{
    return DevicePlace{session_->bus().port().name, session_->family().info().protocol, session_->link(),
                       session_->identity().serial};
}

} // namespace steelyard
