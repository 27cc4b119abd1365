#include "app/cli/job_driver.h"
#include "app/cli/output.h"
#include "app/cli/terminal.h"
#include "core/base/tr.h"
#include "core/jobs/support/recovery_job.h"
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
        SY_TRY(RecoveryJob::waysFor(*family, onlyStep_));
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const OpenBuses buses,
                  context.openBuses(sidePort_.isEmpty() ? QStringList{port_} : QStringList{port_, sidePort_}));
        RecoveryJob job(allFamilies(), *store);
        job.keepNoState();
        job.choose({.lost = {port_, protocol_, givenText(serial_), sidePort_},
                    .bus = buses.at(port_),
                    .setupBus = sidePort_.isEmpty() ? nullptr : buses.at(sidePort_),
                    .onlyRate = baud_,
                    .newAddress = newAddress_,
                    .onlyWay = onlyStep_});
        JobDriver driver(context, job);
        driver.showScansOf(*buses.at(port_));
        SY_TRY(driver.take("setUp"));
        SY_TRY(search(context, job, driver));
        if (!job.snapshot().found.empty() && (newAddress_ || newBaud_)) {
            SY_TRY(move(context, job, driver));
        }
        return devicesOutcome(port_, job.snapshot().report);
    }

private:
    [[nodiscard]] LinkSettings wantedFrom(const LinkSettings& present) const
    {
        return {newAddress_.value_or(present.address), newBaud_.value_or(present.baud),
                newAddress_ ? extended_ : present.extended};
    }

    // Takes the job's ways of looking in turn, and says why any is left out.
    Result<void> search(Context& context, RecoveryJob& job, JobDriver& driver) const
    {
        for (std::size_t index = 1; job.snapshot().found.empty(); ++index) {
            const JobStep step = job.status().steps.at(index);
            if (step.key == "place") {
                break;
            }
            if (step.kind() == "power") {
                if (step.waiting()) {
                    SY_TRY(cyclePower(context, step.instruction.chopped(1)));
                    SY_TRY(driver.take(step.key));
                }
            } else if (!step.waiting() || (step.warning.needAgreement() && context.common().dryRun)) {
                tell(Tr::tr("Left out: %1. %2").arg(step.title, step.remark + step.warning.notes.join(' ')));
                SY_TRY(job.skip(step.key));
            } else {
                tell(QString("%1. %2").arg(step.title, step.instruction));
                SY_TRY(driver.take(step.key));
            }
        }
        return {};
    }

    Result<void> cyclePower(Context& context, const QString& instruction) const
    {
        if (port_.startsWith("sim:")) {
            return cycleRigPower(context);
        }
        return awaitPerson(context, instruction);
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

    Result<void> move(Context& context, RecoveryJob& job, JobDriver& driver) const
    {
        const RecoveryJob::Snapshot now = job.snapshot();
        const auto isMeant = [this](const FoundDevice& device) {
            return address_.value_or(device.link.address) == device.link.address;
        };
        if (std::ranges::count_if(now.found, isMeant) != 1) {
            tell(devicesOutcome(port_, now.report).text);
            return fail(ErrorKind::BadInput,
                        Tr::tr("It is not clear which device is to be moved. Name it with --serial or --address."));
        }
        const auto meant = std::ranges::find_if(now.found, isMeant);
        job.choosePlace(meant - now.found.begin(), wantedFrom(meant->link));
        SY_TRY(driver.take("place"));
        if (context.common().dryRun) {
            return context.consent(job.status().find("write")->consequences()).map([](const Consent&) {});
        }
        return driver.take("write");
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
