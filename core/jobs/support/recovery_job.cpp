#include "core/jobs/support/recovery_job.h"

#include "core/base/tr.h"
#include "core/store/archive.h"

namespace steelyard {

// These names are in users' stores, and never change.
void fields(auto& field, LostDevice& lost)
{
    field("port", lost.port);
    field("protocol", lost.protocol);
    field("serial", lost.serial);
    field("setup_port", lost.setupPort);
}

Result<std::vector<RecoveryStep>> RecoveryJob::waysFor(const Family& family, const QString& onlyWay)
{
    std::vector<RecoveryStep> ways = recoverySteps(family);
    if (onlyWay.isEmpty()) {
        return ways;
    }
    QStringList keys;
    std::ranges::transform(ways, std::back_inserter(keys), [](const RecoveryStep& way) { return way.about.key; });
    if (!keys.contains(onlyWay)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("There is no “%1”. Choose from: %2.").arg(onlyWay.left(40), keys.join(", ")));
    }
    std::erase_if(ways, [&](const RecoveryStep& way) {
        return way.kind != RecoveryStep::Kind::Scan && way.about.key != onlyWay;
    });
    return ways;
}

RecoveryJob::Snapshot RecoveryJob::snapshot() const
{
    Snapshot now{chosen_.lost, found_, recovery_ ? recovery_->report() : ScanReport()};
    now.report.devices = found_;
    return now;
}

QString RecoveryJob::title() const
{
    return begun_.lost.port.isEmpty() ? Tr::tr("Recover a lost device")
                                      : Tr::tr("Recover a device on %1").arg(begun_.lost.port);
}

JobStep RecoveryJob::wayStep(std::size_t way) const
{
    using enum JobStep::State;
    const Rescue& about = ways_[way].about;
    JobStep step{.key = QString("try.%1").arg(way),
                 .title = about.title,
                 .instruction = about.explanation,
                 .action = finished() ? QString() : Tr::tr("Try it"),
                 .state = Open,
                 .result = findings_[way],
                 .optional = way > 0 && !finished()};
    const QString obstacle = recovery_->obstacle(ways_[way]);
    if (way > 0 && attempts_.front() != Attempt::Tried) {
        step.state = Locked; // the other ways rely on what the scan has seen
    } else if (attempts_[way] == Attempt::Tried || attempts_[way] == Attempt::AwaitsPower) {
        step.state = Done;
    } else if (attempts_[way] == Attempt::LeftOut || !obstacle.isEmpty() || !found_.empty()) {
        step.state = Skipped;
    }
    if (!obstacle.isEmpty()) {
        step.action.clear();
        step.remark = step.state == Done ? QString() : obstacle;
    } else if (ways_[way].needsConsent() && !finished()) {
        step.warning = {.unchecked = true, .notes = {about.warning}};
    }
    return step;
}

JobStep RecoveryJob::powerStep(std::size_t way) const
{
    using enum JobStep::State;
    JobStep::State state = wayStep(way).state == Skipped ? Skipped : Locked;
    if (attempts_[way] == Attempt::AwaitsPower || attempts_[way] == Attempt::Tried) {
        state = attempts_[way] == Attempt::Tried ? Done : Open;
    }
    return {.key = QString("power.%1").arg(way),
            .title = Tr::tr("Power off and on"),
            .instruction = ways_[way].about.afterwards + '.',
            .action = state == Skipped || finished() ? QString() : Tr::tr("I have done that"),
            .state = state,
            .result = findings_[way],
            .remark = state == Done && found_.empty()
                          ? Tr::tr("If its power was not really off, go back and take this step again.")
                          : QString()};
}

JobStep RecoveryJob::resultStep(bool waysAreLeft) const
{
    JobStep step{.key = "result", .title = Tr::tr("Result")};
    if (finished()) {
        step.state = JobStep::State::Done;
        step.instruction = Tr::tr("The device answers again. Its calibration is as it was.");
        step.result = found_.front().describe();
    } else if (!waysAreLeft && found_.empty()) {
        step.state = JobStep::State::Open;
        step.instruction =
            Tr::tr("The device was not found. Check the wiring, the family and the serial number, and try again.");
    }
    return step;
}

std::vector<JobStep> RecoveryJob::steps() const
{
    using enum JobStep::State;
    std::vector<JobStep> all{{.key = "setUp",
                              .title = Tr::tr("Which device"),
                              .instruction = Tr::tr("Say which device is lost, and where it is plugged in."),
                              .action = Tr::tr("Go on"),
                              .state = recovery_ ? Done : Open,
                              .repeatable = !finished()}};
    for (std::size_t way = 0; way < ways_.size(); ++way) {
        all.push_back(wayStep(way));
        if (!ways_[way].about.afterwards.isEmpty()) {
            all.push_back(powerStep(way));
        }
    }
    const bool waysAreLeft = std::ranges::any_of(all, &JobStep::waiting);
    JobStep place{.key = "place",
                  .title = Tr::tr("Address and rate"),
                  .instruction = Tr::tr("Found. Give it the address and rate that you want, or keep them."),
                  .action = Tr::tr("Go on"),
                  .state = found_.empty() ? Locked : Open,
                  .repeatable = !finished()};
    JobStep write{.key = "write",
                  .title = Tr::tr("Write"),
                  .instruction = Tr::tr("Check what will change, and write it."),
                  .action = Tr::tr("Write"),
                  .repeatable = false};
    if (finished()) {
        place.state = write.state = Done;
        write.instruction = Tr::tr("The device has its address and rate.");
    } else if (plan_) {
        place.state = Done;
        write.state = Open;
        write.preview = plan_->preview();
        if (plan_->members.empty()) {
            write.instruction = Tr::tr("The device stays where it is.");
            write.action = Tr::tr("Finish");
        }
    }
    all.insert(all.end(), {place, write, resultStep(waysAreLeft)});
    return all;
}

Result<void> RecoveryJob::perform(const JobStep& step, const JobControl& control)
{
    if (step.key == "setUp") {
        return begin();
    }
    if (step.key == "place") {
        return planMove(control);
    }
    if (step.key == "write") {
        return move(control);
    }
    if (step.kind() == "try") {
        return tryWay(step.number(), control);
    }
    plan_.reset();
    SY_TRY(recovery_->lookAgain(ways_[step.number()], control.stop()));
    noteFindings(step.number());
    return {};
}

Result<void> RecoveryJob::begin()
{
    if (!chosen_.bus) {
        return fail(ErrorKind::BadInput, Tr::tr("Choose the port that the device is on."));
    }
    SY_ASSIGN(const Family* const family, findFamily(families(), chosen_.lost.protocol));
    if (family->info().medium != chosen_.bus->port().medium) {
        const QString text = family->info().medium == Medium::Can
                                 ? Tr::tr("%1 needs a CAN adapter, and %2 is a serial port.")
                                 : Tr::tr("%1 needs a serial port, and %2 is a CAN adapter.");
        return fail(ErrorKind::BadInput, text.arg(family->info().title, chosen_.bus->port().name));
    }
    SY_ASSIGN(std::vector<RecoveryStep> ways, waysFor(*family, chosen_.onlyWay));
    const bool scanHolds = recovery_ && attempts_.front() == Attempt::Tried && chosen_.bus == begun_.bus &&
                           chosen_.setupBus == begun_.setupBus && chosen_.lost.protocol == begun_.lost.protocol &&
                           chosen_.lost.serial != begun_.lost.serial;
    plan_.reset();
    found_.clear();
    ways_ = std::move(ways);
    attempts_.assign(ways_.size(), Attempt::Untried);
    findings_.assign(ways_.size(), {});
    begun_ = chosen_;
    if (scanHolds) {
        recovery_->setSerial(begun_.lost.serial);
        recovery_->chooseAmongSeen();
        noteFindings(0);
    } else {
        recovery_.emplace(
            Recovery::Setup{begun_.bus.get(), family, begun_.lost.serial, begun_.setupBus.get(), begun_.onlyRate},
            families(), store());
    }
    return {};
}

Result<void> RecoveryJob::tryWay(std::size_t way, const JobControl& control)
{
    plan_.reset();
    found_.clear();
    attempts_[way] = Attempt::Untried;
    findings_[way].clear();
    SY_TRY(recovery_->attempt(ways_[way], begun_.newAddress, control.scan, control.stop()));
    if (ways_[way].about.afterwards.isEmpty()) {
        noteFindings(way);
    } else {
        attempts_[way] = Attempt::AwaitsPower;
    }
    return {};
}

void RecoveryJob::noteFindings(std::size_t way)
{
    const ScanReport report = recovery_->report();
    attempts_[way] = Attempt::Tried;
    found_ = report.devices;
    if (!begun_.lost.serial && ways_[way].kind != RecoveryStep::Kind::Rescue) {
        std::erase_if(found_, [this](const FoundDevice& device) {
            return std::ranges::any_of(begun_.working, [&](const FoundDevice& working) {
                return working.family == device.family && working.link == device.link;
            });
        });
    }
    if (!found_.empty()) {
        findings_[way] =
            found_.size() == 1 ? found_.front().describe() : Tr::tr("%1 devices answer").arg(found_.size());
    } else if (!report.conflicts.empty()) {
        findings_[way] = report.conflicts.front().describe();
    } else {
        findings_[way] = report.devices.empty() ? Tr::tr("not found this way")
                                                : Tr::tr("only the devices that were already connected answer");
    }
    if (!begun_.onlyWay.isEmpty() && ways_[way].about.key != begun_.onlyWay) {
        found_.clear();
    }
}

Result<void> RecoveryJob::leaveOut(const JobStep& step)
{
    attempts_[step.number()] = Attempt::LeftOut;
    return {};
}

Result<void> RecoveryJob::planMove(const JobControl& control)
{
    plan_.reset();
    if (place_.first >= found_.size()) {
        return fail(ErrorKind::BadInput, Tr::tr("Choose which of the devices is meant."));
    }
    SY_ASSIGN(plan_, recovery_->planMove(found_[place_.first], place_.second, control.stop()));
    return {};
}

Result<void> RecoveryJob::move(const JobControl& control)
{
    // After a failure the device may be anywhere on its way, so a plan is carried out only once.
    const GroupPlan plan = std::exchange(plan_, std::nullopt).value();
    SY_ASSIGN(const FoundDevice moved, recovery_->move(plan, found_[place_.first], place_.second, control.consent));
    found_ = {moved};
    finishAt(*begun_.bus, moved);
    return {};
}

std::optional<QJsonObject> RecoveryJob::storedState() const
{
    return keepsState() && !begun_.lost.port.isEmpty() ? std::optional(toArchive(begun_.lost)) : std::nullopt;
}

// The bus may have changed meanwhile, so it is scanned again.
Result<void> RecoveryJob::restore(const QJsonObject& state, const JobControl& /*control*/)
{
    SY_ASSIGN(chosen_.lost, fromArchive<LostDevice>(state));
    begun_.lost = chosen_.lost;
    return {};
}

} // namespace steelyard
