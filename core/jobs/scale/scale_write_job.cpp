#include "core/jobs/scale/scale_write_job.h"

#include "core/base/tr.h"
#include "core/jobs/scale/count_size.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/scale_rewrite.h"
#include "core/jobs/support/remediation.h"

#include <cmath>

namespace steelyard {

std::optional<Scale> scaleOfRig(const RigControls& rig)
{
    constexpr double mostIntervals = 3000;
    const int cells = rig.swappableCells();
    if (cells == 0) {
        return std::nullopt;
    }
    const double finest = rig.capacity() / mostIntervals;
    const double place = std::pow(10, std::floor(std::log10(finest)));
    constexpr std::array multiples{1.0, 2.0, 5.0, 10.0};
    const double interval = tidied(place * *std::ranges::lower_bound(multiples, tidied(finest / place)));
    Scale scale{.id = "rig:" + rig.name(), .name = Tr::tr("Trial %1").arg(rig.name()), .simulated = true};
    if (cells != 4) {
        scale.layout = cells < 4 ? Layout::Tank : Layout::Truck;
    }
    scale.tolerances.ranges = {{rig.capacity(), interval}};
    return scale;
}

void ScaleWriteJob::restoreScale(Scale scale, bool written)
{
    scale_ = std::move(scale);
    if (written) {
        written_.emplace();
    }
}

Result<void> ScaleWriteJob::leave()
{
    connected_.reset();
    buses_.clear();
    choice_.reset();
    return {};
}

bool ScaleWriteJob::ownStepsAreDone() const
{
    const auto done = [](const JobStep& step) { return step.state == JobStep::State::Done; };
    return connected_ && std::ranges::all_of(ownSteps(), done);
}

JobStep ScaleWriteJob::writeStep() const
{
    using enum JobStep::State;
    JobStep step{.key = "write", .state = cutOff_ || ownStepsAreDone() ? Open : Locked, .preview = preview_};
    describeWrite(step);
    if (written_) {
        step.state = Done;
        step.instruction = written_->members.empty() ? Tr::tr("The history shows what was changed.")
                                                     : Tr::tr("This is what was changed.");
        step.preview = written_->members.empty() ? std::nullopt : written_;
    } else if (cutOff_) {
        step.instruction = Tr::tr("Writing was cut off. Mend the cause and finish it, or undo it in the history.");
        step.action = preview_ ? Tr::tr("Finish it") : Tr::tr("Try again");
    } else if (previewError_) {
        step.instruction = Tr::tr("The settings cannot be worked out yet. Go back to the step that is wrong.");
        step.action = Tr::tr("Try again");
    }
    step.remark = previewError_ ? previewError_->message : QString();
    step.action = dryRun_ ? QString() : step.action;
    return step;
}

std::vector<JobStep> ScaleWriteJob::steps() const
{
    using enum JobStep::State;
    const bool over = cutOff_ || written_;
    std::vector<JobStep> all{{.key = "scale",
                              .title = Tr::tr("Scale"),
                              .instruction = Tr::tr("Take the site's indicator off the bus, and choose the scale."),
                              .action = Tr::tr("Connect"),
                              .state = connected_ || over ? Done : Open,
                              .repeatable = !over}};
    for (JobStep step : ownSteps()) {
        if (over) {
            step.state = Done;
            step.repeatable = false;
        } else if (!connected_) {
            step.state = Locked;
        }
        all.push_back(std::move(step));
    }
    all.push_back(writeStep());
    all.back().repeatable = false;
    all.push_back({.key = "result", .title = Tr::tr("Result"), .instruction = Tr::tr("Nothing has been written yet.")});
    if (written_) {
        all.back().state = Done;
        describeResult(all.back());
    }
    return all;
}

Result<void> ScaleWriteJob::perform(const JobStep& step, const JobControl& control)
{
    if (step.key == "write") {
        return performWrite(control);
    }
    if (step.key == "result") {
        return performOwn(step, control);
    }
    Result<void> done = step.key == "scale" ? connect(control) : performOwn(step, control);
    updatePreview();
    return done;
}

Result<Scale> ScaleWriteJob::recordRig(const RigControls& rig, const JobControl& control) const
{
    Scale scale = scaleOfRig(rig).value();
    Bus& bus = *buses_.begin()->second;
    // The rig tells how many cells it has, so the search can end with the last of them.
    std::stop_source enough;
    const std::stop_callback stopped(control.stop(), [&enough] { enough.request_stop(); });
    const auto complete = [&] { return std::ssize(scale.cells) == rig.swappableCells(); };
    ScanObserver observer = control.scan;
    observer.found = [&](const FoundDevice& cell) {
        scale.cells.push_back(
            {bus.port().name, cell.family->info().protocol, cell.link, cell.identity.model, cell.identity.serial});
        if (complete()) {
            enough.request_stop();
        }
    };
    const Result<ScanReport> report = scan(bus, families_, {}, observer, enough.get_token());
    if (!complete()) {
        return fail(report ? Error{ErrorKind::NoReply, Tr::tr("Not every cell of the rig answers.")} : report.error());
    }
    std::ranges::sort(scale.cells, {}, &ScaleCell::link);
    SY_TRY(saveScale(store(), scale));
    return scale;
}

Result<void> ScaleWriteJob::connect(const JobControl& control)
{
    if (!choice_ || (choice_->rig != nullptr && (choice_->buses.empty() || !scaleOfRig(*choice_->rig)))) {
        return fail(ErrorKind::BadInput, Tr::tr("Choose a scale."));
    }
    connected_.reset();
    buses_ = choice_->buses;
    SY_ASSIGN(scale_, choice_->rig != nullptr ? recordRig(*choice_->rig, control)
                                              : findScaleOn(store(), choice_->scale, buses_));
    SY_TRY(findCutOffWrite());
    if (cutOff_) {
        return {};
    }
    if (control.progress) {
        control.progress(-1, Tr::tr("Reading the cells' settings…"));
    }
    if (scale_->countSize == 0 || !scale_->countKnown) {
        ConnectedScale unsized(*scale_, buses_, families_);
        SY_TRY(askCellsForCountSize(unsized, store(), *scale_));
    }
    connected_ = std::make_shared<ConnectedScale>(*scale_, buses_, families_);
    const auto answers = [](std::size_t, const std::shared_ptr<Session>&, const CaptureControl&) {
        return Result<void>();
    };
    Result<void> studied = connected_->forEachCell(control.capture, answers).and_then([&] { return study(control); });
    if (!studied) {
        connected_.reset();
    }
    return studied;
}

Result<void> ScaleWriteJob::findCutOffWrite()
{
    SY_ASSIGN(const std::vector<JournalEntry> waiting, Journal(store()).interrupted());
    const auto own = std::ranges::find_if(waiting, [this](const JournalEntry& entry) { return continues(entry); });
    cutOff_ = own != waiting.end() ? std::optional(*own) : std::nullopt;
    return {};
}

Result<void> ScaleWriteJob::previewRest()
{
    SY_ASSIGN(const auto rest, Remediation::prepare({*cutOff_, Remedy::Resume, buses_, &families_, store()}));
    preview_ = rest->stage().value().preview;
    return {};
}

void ScaleWriteJob::updatePreview()
{
    preview_.reset();
    previewError_.reset();
    Result<void> made;
    if (cutOff_) {
        made = previewRest();
    } else if (ownStepsAreDone()) {
        made = makePreview().map([this](const GroupPreview& preview) { preview_ = preview; });
    }
    if (!made) {
        previewError_ = made.error();
    }
}

Result<GroupPreview> ScaleWriteJob::finishCutOffWrite(const JobControl& control)
{
    SY_ASSIGN(const JournalEntry entry, Journal(store()).entry(cutOff_->key));
    SY_ASSIGN(const auto rest, Remediation::prepare({entry, Remedy::Resume, buses_, &families_, store()}));
    SY_TRY(rest->proceed(control.consent, control.capture));
    return GroupPreview{rest->changed()};
}

Result<void> ScaleWriteJob::performWrite(const JobControl& control)
{
    if (!preview_) {
        // Nothing is written that has not been shown.
        updatePreview();
        return previewError_ ? Result<void>(fail(*previewError_)) : Result<void>();
    }
    Result<GroupPreview> changed = cutOff_ ? finishCutOffWrite(control) : write(control);
    SY_TRY(findCutOffWrite());
    if (!changed) {
        if (cutOff_) {
            connected_.reset();
        }
        updatePreview();
        return fail(changed.error());
    }
    written_ = std::move(*changed);
    for (GroupPreview::Member& member : written_->members) {
        member.consequences = {};
    }
    SY_ASSIGN(scale_, findScaleOn(store(), scale_->id, buses_));
    if (!connected_) {
        connected_ = std::make_shared<ConnectedScale>(*scale_, buses_, families_);
    }
    return conclude();
}

} // namespace steelyard
