#include "app/cli/context.h"
#include "app/cli/output.h"
#include "app/cli/posix_console.h"
#include "core/base/tr.h"
#include "core/jobs/support/recovery.h"
#include "protocols/registry/families.h"

namespace steelyard::cli {

namespace {

class RecoverCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "recover"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Get a lost device back, by the gentlest step that works");
    }

    void declare(Options& options) override
    {
        options.text("--port", port_, Tr::tr("Where to look"), Need::Required);
        options.text("--protocol", protocol_, protocolChoices(), Need::Required);
        options.text("--serial", serial_, Tr::tr("The serial number on its label"));
        options.whole("--address", address_, Tr::tr("Which one is meant, where several answer"));
        options.whole("--baud", baud_, Tr::tr("Only at this rate, in bit/s"));
        options.whole("--new-address", newAddress_, Tr::tr("The address to give it"));
        options.whole("--new-baud", newBaud_, Tr::tr("The rate to give it, in bit/s"));
        options.flag("--extended", extended_, Tr::tr("The new address is a 29-bit identifier"));
        options.text("--side-port", sidePort_, Tr::tr("The serial port of a device that is set up for CAN through it"));
        options.text("--step", onlyStep_, Tr::tr("Pass over what the scan finds, and take only this step"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Family* const family, findFamily(allFamilies(), protocol_));
        SY_TRY(family->check(wantedFrom(family->info().usual)));
        SY_ASSIGN(const std::vector<RecoveryStep> steps, stepsOf(*family));
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const std::vector<Bus*> buses,
                  context.buses(sidePort_.isEmpty() ? QStringList{port_} : QStringList{port_, sidePort_}));
        Recovery recovery({buses.front(), family, givenText(serial_), buses.size() > 1 ? buses.back() : nullptr, baud_},
                          allFamilies(), *store);
        for (const RecoveryStep& step : steps) {
            SY_TRY(take(context, recovery, step, *buses.front()));
            if (!recovery.found().empty() && (onlyStep_.isEmpty() || step.about.key == onlyStep_)) {
                return settle(context, recovery);
            }
        }
        ScanReport report = recovery.report();
        report.devices.clear();
        return devicesOutcome(port_, report);
    }

private:
    [[nodiscard]] LinkSettings wantedFrom(const LinkSettings& present) const
    {
        return {newAddress_.value_or(present.address), newBaud_.value_or(present.baud),
                newAddress_ ? extended_ : present.extended};
    }

    [[nodiscard]] Result<std::vector<RecoveryStep>> stepsOf(const Family& family) const
    {
        std::vector<RecoveryStep> steps = recoverySteps(family);
        QStringList keys;
        std::ranges::transform(steps, std::back_inserter(keys),
                               [](const RecoveryStep& step) { return step.about.key; });
        if (!onlyStep_.isEmpty() && !keys.contains(onlyStep_)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("There is no “%1”. Choose from: %2.").arg(onlyStep_.left(40), keys.join(", ")));
        }
        std::erase_if(steps, [&](const RecoveryStep& step) {
            return !onlyStep_.isEmpty() && step.kind != RecoveryStep::Kind::Scan && step.about.key != onlyStep_;
        });
        return steps;
    }

    Result<void> take(Context& context, Recovery& recovery, const RecoveryStep& step, const Bus& bus) const
    {
        const Rescue& about = step.about;
        if (const QString why = recovery.obstacle(step);
            !why.isEmpty() || (step.needsConsent() && context.common().dryRun)) {
            tell(Tr::tr("Left out: %1. %2").arg(about.title, why.isEmpty() ? about.warning : why));
            return {};
        }
        tell(QString("%1. %2").arg(about.title, about.explanation));
        if (step.needsConsent()) {
            SY_TRY(context.agreeTo(about.warning));
        }
        SY_TRY(recovery.attempt(step, newAddress_, context.scanObserver(bus), context.stop()));
        if (about.afterwards.isEmpty()) {
            return {};
        }
        if (port_.startsWith("sim:")) {
            SY_TRY(cycleRigPower(context));
        } else {
            SY_TRY(awaitPerson(context, about.afterwards));
        }
        return recovery.lookAgain(step, context.stop());
    }

    static Result<void> awaitPerson(Context& context, const QString& instruction)
    {
        tell(Tr::tr("%1, then press Enter.").arg(instruction));
        if (!readInputLine(context.stop())) {
            tell(Tr::tr("The input has ended. If the device is not found now, do that and run this command again."));
        }
        return context.stop().stop_requested() ? cancelled() : Result<void>();
    }

    // Nobody can reach a rig that lives in this process.
    Result<void> cycleRigPower(Context& context) const
    {
        SY_ASSIGN(RigControls* const rig, context.rigOf(port_));
        tell(Tr::tr("The rig switches the power off and on."));
        RigState state = rig->state();
        for (const bool powered : {false, true}) {
            state.powered = powered;
            rig->setState(state);
            context.clock().sleepFor(1s);
        }
        return {};
    }

    Result<Outcome> settle(Context& context, Recovery& recovery) const
    {
        std::vector<FoundDevice> meant = recovery.found();
        std::erase_if(meant, [&](const FoundDevice& device) {
            return address_.value_or(device.link.address) != device.link.address;
        });
        if (!newAddress_ && !newBaud_) {
            return devicesOutcome(port_, recovery.report());
        }
        if (meant.size() != 1) {
            tell(devicesOutcome(port_, recovery.report()).text);
            return fail(ErrorKind::BadInput,
                        Tr::tr("It is not clear which device is to be moved. Name it with --serial or --address."));
        }
        const LinkSettings wanted = wantedFrom(meant.front().link);
        SY_ASSIGN(const GroupPlan plan, recovery.planMove(meant.front(), wanted, context.stop()));
        SY_ASSIGN(const Consent consent, context.consent(plan.consequences()));
        if (!context.common().dryRun) {
            SY_TRY(recovery.move(plan, meant.front(), wanted, consent));
        }
        return devicesOutcome(port_, recovery.report());
    }

    QString port_;
    QString protocol_;
    QString serial_;
    QString sidePort_;
    QString onlyStep_;
    std::optional<int> address_;
    std::optional<int> baud_;
    std::optional<int> newAddress_;
    std::optional<int> newBaud_;
    bool extended_ = false;
};

} // namespace

CommandPointer recoverCommand()
{
    return std::make_unique<RecoverCommand>();
}

} // namespace steelyard::cli
