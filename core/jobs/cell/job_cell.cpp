#include "core/jobs/cell/job_cell.h"

#include "core/base/tr.h"
#include "core/jobs/cell/point_doubts.h"
#include "core/store/weight_formats.h"

namespace steelyard {

namespace {

bool isSameLoad(const TestPoint& earlier, const TestPoint& wanted)
{
    return earlier.kind == wanted.kind && earlier.soak == wanted.soak && earlier.plannedLoad() == wanted.load &&
           (earlier.load == 0 || earlier.unit == wanted.unit);
}

} // namespace

QString JobCell::name() const
{
    const Identity identity = session_->identity();
    return identity.model + ' ' + identity.serial.value_or(Tr::tr("at %1").arg(session_->link().address));
}

DevicePlace JobCell::place() const
{
    return {session_->bus().port().name, session_->family().info().protocol, session_->link(),
            session_->identity().serial};
}

JobCell::State JobCell::state() const
{
    return {name(), session_, procedure_ ? points() : std::vector<TestPoint>(), preview_, outcome_, failure_, dropped_};
}

std::optional<Error> JobCell::failureIn(const QString& step) const
{
    return step == failedStep_ ? failure_ : std::nullopt;
}

bool JobCell::pointsAreComplete() const
{
    const auto taken = [](const TestPoint& point) { return point.capture || !point.used; };
    return procedure_ && std::ranges::all_of(points(), taken) &&
           std::ranges::all_of(doubts_, &QString::isEmpty, &Doubt::text);
}

Result<bool> JobCell::begin(const Store& store, const CellSetUp& setUp, const QString& job, bool sameStage)
{
    if (!held_) {
        SY_ASSIGN(held_, Session::hold(session_, job));
    }
    if (procedure_) {
        spare_ = procedure_->points();
        SY_TRY(procedure_->cancel());
        procedure_.reset();
    }
    SY_ASSIGN(std::shared_ptr<Procedure> begun, beginProcedure(held_, store, setUp));
    SY_ASSIGN(const QJsonObject scaling,
              held_->run([](Connection& connection) { return scalingAndZeroOf(connection.device()); }));
    procedure_ = std::move(begun);
    const bool stillHold =
        (scaling == scaling_ && sameStage) ||
        std::ranges::none_of(spare_, [](const TestPoint& point) { return point.capture.has_value(); });
    if (!stillHold) {
        spare_.clear();
    }
    scaling_ = scaling;
    dropped_ = false;
    failure_.reset();
    carryOver(std::exchange(spare_, {}), std::exchange(doubts_, {}));
    judgeAgain();
    return stillHold;
}

// A point is kept where the new set-up asks for the same load. If only a load's figure was mended, the reading may
// still be right, which only the user or the reference knows.
void JobCell::carryOver(const std::vector<TestPoint>& earlier, const std::vector<Doubt>& earlierDoubts)
{
    std::vector<TestPoint> wanted = procedure_->points();
    doubts_.resize(wanted.size());
    std::vector<bool> given(earlier.size());
    const auto carry = [&](std::size_t from, std::size_t to, const Doubt& doubt) {
        given[from] = true;
        wanted[to].capture = earlier[from].capture;
        wanted[to].used = earlier[from].used;
        wanted[to].thermometer = earlier[from].thermometer;
        if (earlier[from].measured) {
            wanted[to].measureAs(earlier[from].measured->reading);
        }
        doubts_[to] = wanted[to].capture && wanted[to].used ? doubt : Doubt();
    };
    std::vector<std::size_t> unmatched;
    for (std::size_t to = 0; to < wanted.size(); ++to) {
        std::size_t from = 0;
        while (from < earlier.size() && (given[from] || !isSameLoad(earlier[from], wanted[to]))) {
            ++from;
        }
        if (from < earlier.size()) {
            carry(from, to, earlierDoubts.at(from));
        } else {
            unmatched.push_back(to);
        }
    }
    for (const std::size_t index : unmatched) {
        if (earlier.size() != wanted.size() || given[index] || earlier[index].kind != wanted[index].kind) {
            continue;
        }
        if (wanted[index].kind != TestPoint::Kind::Known) {
            carry(index, index, earlierDoubts.at(index));
        } else if (!earlier[index].measured || earlier[index].unit == wanted[index].unit) {
            carry(index, index,
                  {Tr::tr("This was taken as %1. Keep it only if it really was %2.")
                       .arg(earlier[index].name(), wanted[index].name())});
        }
    }
    procedure_->adoptPoints(std::move(wanted));
}

void JobCell::note(const QString& step, const Result<void>& result)
{
    failedStep_ = step;
    failure_ = result ? std::nullopt : std::optional(result.error());
}

void JobCell::judge(std::size_t point)
{
    for (std::size_t each = 0; each < doubts_.size(); ++each) {
        if (each == point || !points()[each].capture) {
            doubts_[each] = {};
        }
    }
    if (points()[point].capture) {
        judgeOne(point);
        judgeAgain(); // the point that made others look wrong may just have been mended
    }
}

void JobCell::judgeAgain()
{
    for (std::size_t point = 0; point < doubts_.size(); ++point) {
        if (doubts_[point].judged) {
            judgeOne(point);
        }
    }
}

void JobCell::judgeOne(std::size_t point)
{
    std::vector<TestPoint> trusted;
    for (std::size_t other = 0; other < doubts_.size(); ++other) {
        if (other != point && doubts_[other].text.isEmpty()) {
            trusted.push_back(points()[other]);
        }
    }
    // A linearisation builds on the calibration, which the other two jobs do not.
    const auto* const linearisation = dynamic_cast<const Linearisation*>(procedure_.get());
    QString doubt = doubtAboutReference(points()[point], procedure_->largestLoad());
    if (doubt.isEmpty()) {
        doubt = doubtAboutPoint(points()[point], trusted, procedure_->input(),
                                linearisation != nullptr ? std::optional(linearisation->presentGain()) : std::nullopt);
    }
    doubts_[point] = {doubt, !doubt.isEmpty()};
}

void JobCell::updatePreview(bool ready)
{
    preview_.reset();
    previewError_.reset();
    if (!ready) {
        return;
    }
    Result<ProcedurePreview> made = procedure_->preview();
    if (made) {
        preview_ = std::move(*made);
    } else {
        previewError_ = made.error();
    }
}

Result<void> JobCell::write(const Consent& consent, const CaptureControl& control)
{
    const std::vector<TestPoint> taken = points();
    Result<ProcedureOutcome> done = procedure_->commit(consent, control);
    // A device that measures for itself has forgotten the points by now, whether it succeeded or not.
    procedure_->adoptPoints(taken);
    SY_ASSIGN(outcome_, std::move(done));
    return {};
}

Result<void> JobCell::leave()
{
    Result<void> back;
    if (procedure_) {
        const std::vector<TestPoint> taken = points();
        back = procedure_->cancel();
        procedure_->adoptPoints(taken);
    }
    leftAltered_ |= !back;
    if (held_) {
        held_->release();
    }
    return back;
}

StoredJobCell JobCell::stored() const
{
    const DevicePlace here = place();
    StoredJobCell cell{here.port, here.link, here.serial, scaling_, points()};
    for (const Doubt& doubt : doubts_) {
        if (doubt.judged) {
            cell.judged.push_back(static_cast<int>(cell.doubts.size()));
        }
        cell.doubts << doubt.text;
    }
    return cell;
}

Result<void> JobCell::restore(const StoredJobCell& saved)
{
    if (saved.serial != session_->identity().serial) {
        return fail(ErrorKind::WrongDevice, Tr::tr("That job was begun on another device."));
    }
    scaling_ = saved.scaling;
    spare_ = saved.points;
    doubts_.assign(spare_.size(), {});
    for (int index = 0; Doubt & doubt : doubts_) {
        doubt = {saved.doubts.value(index), std::ranges::count(saved.judged, index) > 0};
        // No other point can show that it is the same cell.
        if (!saved.serial && (doubt.text.isEmpty() || doubt.judged)) {
            doubt = {Tr::tr("This was taken earlier, and the device has no serial number. Keep it only if this "
                            "is the same cell.") +
                     (doubt.text.isEmpty() ? QString() : ' ' + doubt.text)};
        }
        ++index;
    }
    return {};
}

} // namespace steelyard
