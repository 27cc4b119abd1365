#include "app/cli/job_driver.h"
#include "app/cli/output.h"
#include "app/cli/terminal.h"
#include "core/base/tr.h"
#include "core/jobs/support/bus_rate_job.h"
#include "core/jobs/support/numbering_job.h"
#include "protocols/registry/families.h"

namespace steelyard::cli {

namespace {

class NumberBusCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "bus number"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Give new devices their addresses, one after another");
    }

    void declare(Options& options) override
    {
        options.text("--port", port_, Tr::tr("The bus's port"), Need::Required);
        options.text("--protocol", protocol_, protocolChoices(), Need::Required);
        options.whole("--start", start_, Tr::tr("The first address to give"));
        options.text("--serials", serials_, Tr::tr("The labels' numbers in order, with commas between them"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_TRY(findFamily(allFamilies(), protocol_));
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const OpenBuses buses, context.openBuses({port_}));
        NumberingJob job(allFamilies(), *store);
        job.keepNoState();
        if (context.common().dryRun) {
            job.makeDryRun();
        }
        job.choose({port_, protocol_, start_}, buses.at(port_));
        JobDriver driver(context, job);
        driver.showScansOf(*buses.at(port_));
        SY_TRY(driver.take("setUp"));
        if (context.common().dryRun) {
            const std::optional<int> next = job.snapshot().nextAddress;
            return Outcome{{{"dry_run", true}, {"next_address", orNull(next)}},
                           Tr::tr("Dry run: the next device would get address %1.").arg(next.value_or(0))};
        }
        SY_TRY(numberCells(context, job, driver));
        SY_TRY(driver.take("finish"));
        return devicesOutcome(port_, {.devices = job.snapshot().numbered, .tried = {name()}});
    }

private:
    Result<void> numberCells(Context& context, NumberingJob& job, JobDriver& driver) const
    {
        const QStringList serials = QString(serials_).remove(' ').split(',', Qt::SkipEmptyParts);
        SY_TRY(job.expect(serials));
        for (qsizetype done = 0; (serials.isEmpty() || done < serials.size()) && job.snapshot().nextAddress; ++done) {
            const std::optional<QString> serial = givenText(serials.value(done));
            if (job.needsConnecting(serial)) {
                tell(Tr::tr("Connect the device for address %1, or type “done”, then press Enter.")
                         .arg(*job.snapshot().nextAddress));
                if (readInputLine(context.stop()).value_or("done") == "done") {
                    break;
                }
            }
            job.nameCell(serial);
            SY_TRY(driver.take(job.status().next));
            tell(job.snapshot().numbered.back().describe());
        }
        return {};
    }

    QString port_;
    QString protocol_;
    QString serials_;
    std::optional<int> start_;
};

class BusRateCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "bus rate"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Move every device on a bus to another rate"); }

    void declare(Options& options) override
    {
        options.text("--port", port_, Tr::tr("The bus's port"), Need::Required);
        options.text("--protocol", protocol_, protocolChoices());
        options.whole("--baud", scan_.baud, Tr::tr("Only at this rate, in bit/s"));
        options.whole("--new-baud", rate_, Tr::tr("The rate to give them, in bit/s"), Need::Required);
        options.flag("--thorough", scan_.thorough, Tr::tr("Also look for Modbus cells and slow repliers"));
        options.flag("--sweep", scan_.sweep, Tr::tr("On CAN, try every identifier from 1 to 0x7FE"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Families families, familiesNamed(protocol_));
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const OpenBuses buses, context.openBuses({port_}));
        BusRateJob job(families, *store);
        job.keepNoState();
        job.choose({buses.at(port_), scan_});
        job.chooseRate(*rate_);
        JobDriver driver(context, job);
        driver.showScansOf(*buses.at(port_));
        if (context.common().dryRun && scan_.sweep) {
            // Even a dry run sweeps the bus.
            SY_TRY(context.agreeTo(sweepWarning()));
            SY_TRY(job.take("setUp", {.capture = {context.stop()},
                                      .consent = {.agreed = true},
                                      .scan = context.scanObserver(*buses.at(port_))}));
        }
        SY_TRY(driver.takeUntil("write"));
        if (context.common().dryRun) {
            SY_TRY(context.consent(job.status().find("write")->consequences()));
        } else {
            SY_TRY(driver.take("write"));
        }
        const std::vector<FoundDevice> planned = job.snapshot().planned;
        Outcome outcome = devicesOutcome(port_, {.devices = planned});
        outcome.answerIsNo = false;
        outcome.text = planned.empty() ? Tr::tr("Nothing to change.") : outcome.text;
        return outcome;
    }

private:
    QString port_;
    QString protocol_;
    std::optional<int> rate_;
    ScanOptions scan_;
};

} // namespace

CommandPointer numberBusCommand()
{
    return std::make_unique<NumberBusCommand>();
}

CommandPointer busRateCommand()
{
    return std::make_unique<BusRateCommand>();
}

} // namespace steelyard::cli
