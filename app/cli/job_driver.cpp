#include "app/cli/job_driver.h"

#include "app/cli/output.h"
#include "app/cli/terminal.h"
#include "core/base/tr.h"

namespace steelyard::cli {

namespace {

// That step itself if no earlier one can be captured again.
QString captureBefore(const JobStatus& status, const QString& key)
{
    QString earlier = key;
    for (auto step = status.steps.begin(); step->key != key; ++step) {
        earlier = step->load && step->canBeTaken() ? step->key : earlier;
    }
    return earlier;
}

// After going back, the loads that follow are taken again in their order. Empty where the job's next step follows.
QString captureAfter(const JobStatus& status, const QString& key)
{
    const JobStep* const taken = status.find(key);
    const JobStep* const next = status.find(status.next);
    if (taken == nullptr || taken + 1 >= next || !taken[1].load || !taken[1].canBeTaken()) {
        return {};
    }
    return taken[1].state == JobStep::State::Done ? taken[1].key : QString();
}

} // namespace

Result<void> JobDriver::take(const QString& key)
{
    const JobStatus status = job_.status();
    const JobStep* const step = status.find(key);
    SY_ASSIGN(const Consent consent, context_.consent(step != nullptr ? step->consequences() : Consequences()));
    const auto agreeTo = [this](const QString& warning, const std::stop_token&) { return context_.agreeTo(warning); };
    const ScanObserver scan = scanned_ != nullptr ? context_.scanObserver(*scanned_) : ScanObserver{.agreeTo = agreeTo};
    return job_.take(key, {.capture = {context_.stop()}, .consent = consent, .scan = scan});
}

Result<JobDriver::Answer> JobDriver::prompt(const JobStep& step)
{
    if (rig_ != nullptr) {
        rig_->setState(step.load->setUp(rig_->state()));
        tell(Tr::tr("The rig sets up %1.").arg(step.title));
        return Answer::Take;
    }
    if (inputIsTerminal() && !std::exchange(explained_, true)) {
        tell(Tr::tr("At a prompt, “back” takes the previous point again, and “skip” leaves this one out."));
    }
    tell(Tr::tr("%1, then press Enter.")
             .arg(step.instruction.endsWith('.') ? step.instruction.chopped(1) : step.instruction));
    const std::optional<QString> answer = readInputLine(context_.stop());
    if (!answer) {
        return context_.stop().stop_requested()
                   ? cancelled()
                   : fail(ErrorKind::BadInput,
                          judgedLater_ ? Tr::tr("The input ended before the last load.")
                                       : Tr::tr("The input ended before the last load, so nothing was stored."));
    }
    if (*answer == "back") {
        return Answer::Back;
    }
    return *answer == "skip" ? Answer::Skip : Answer::Take;
}

// At a terminal, a doubt that is not accepted leaves the step to be taken again. A script must accept it with --yes.
Result<void> JobDriver::capture(const QString& key)
{
    Result<void> taken = take(key);
    // A person can put the load right, and is prompted for it again.
    if (judgedLater_ && rig_ == nullptr && inputIsTerminal() && failedWith(taken, ErrorKind::BadInput)) {
        tell(taken.error().message);
        return {};
    }
    SY_TRY(std::move(taken));
    const JobStatus status = job_.status();
    const JobStep* const step = status.find(key);
    if (step == nullptr) {
        return {};
    }
    tell("  " + QString(step->result + ' ' + step->remark).trimmed());
    if (step->state != JobStep::State::Doubted) {
        return {};
    }
    if (judgedLater_ && (rig_ != nullptr || !inputIsTerminal())) {
        return job_.keep(key);
    }
    const Result<void> agreed = context_.agreeTo(Tr::tr("%1 It can be kept all the same.").arg(step->remark));
    if (agreed) {
        return job_.keep(key);
    }
    return inputIsTerminal() && rig_ == nullptr ? Result<void>() : agreed;
}

Result<void> JobDriver::takeUntil(const QString& keyOrKind)
{
    judgedLater_ = false;
    return takeWhile([&](const JobStep& step) { return step.key != keyOrKind && step.kind() != keyOrKind; });
}

Result<void> JobDriver::takeAll(const QString& kind)
{
    judgedLater_ = true;
    return takeWhile([&](const JobStep& step) { return step.kind() == kind; });
}

Result<void> JobDriver::takeWhile(const std::function<bool(const JobStep&)>& wanted)
{
    QString again; // a step that the user has gone back to
    bool wentBack = false;
    for (JobStatus status = job_.status(); !status.finished; status = job_.status()) {
        const JobStep step = *status.find(again.isEmpty() ? status.next : std::exchange(again, {}));
        if (!wanted(step)) {
            break;
        }
        if (!step.load) {
            SY_TRY(take(step.key));
            continue;
        }
        SY_ASSIGN(const Answer answer, prompt(step));
        if (answer == Answer::Back) {
            const QString earlier = captureBefore(status, step.key);
            again = wanted(*status.find(earlier)) ? earlier : step.key;
            wentBack = true;
        } else if (answer == Answer::Take) {
            SY_TRY(capture(step.key));
            again = wentBack ? captureAfter(job_.status(), step.key) : QString();
        } else if (const Result<void> skipped = job_.skip(step.key); !skipped) {
            if (!inputIsTerminal()) {
                return fail(skipped.error());
            }
            tell(skipped.error().message);
        }
    }
    return {};
}

} // namespace steelyard::cli
