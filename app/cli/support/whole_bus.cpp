#include "core/jobs/support/whole_bus.h"
#include "app/cli/context.h"
#include "app/cli/output.h"
#include "app/cli/posix_console.h"
#include "core/base/tr.h"
#include "core/jobs/support/numbering.h"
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
        SY_ASSIGN(const Family* const family, findFamily(allFamilies(), protocol_));
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(Bus* const bus, context.bus(port_));
        const bool dryRun = context.common().dryRun;
        if (!dryRun) {
            SY_TRY(context.agreeTo(Numbering::warning()));
        }
        Numbering numbering(*bus, *family, allFamilies(), *store);
        SY_TRY(numbering.begin(start_.value_or(Numbering::usualStart(*family)), context.scanObserver(*bus),
                               context.stop()));
        if (dryRun) {
            return Outcome{
                {{"dry_run", true}, {"next_address", orNull(numbering.nextAddress())}},
                Tr::tr("Dry run: the next device would get address %1.").arg(numbering.nextAddress().value_or(0))};
        }
        const QStringList serials = serials_.remove(' ').split(',', Qt::SkipEmptyParts);
        ScanReport report{.tried = {name()}};
        if (QStringList(serials).removeDuplicates() > 0) {
            return fail(ErrorKind::BadInput, Tr::tr("--serials has the same number twice."));
        }
        SY_TRY(numbering.expect(Numbering::worksBySerial(*family) ? serials : QStringList()));
        for (qsizetype done = 0; (serials.isEmpty() || done < serials.size()) && numbering.nextAddress(); ++done) {
            const std::optional<QString> serial = givenText(serials.value(done));
            if ((!serial || !Numbering::worksBySerial(*family)) && !numbering.inPlace(serial)) {
                tell(Tr::tr("Connect the device for address %1, or type “done”, then press Enter.")
                         .arg(*numbering.nextAddress()));
                if (readInputLine(context.stop()).value_or("done") == "done") {
                    break;
                }
            }
            SY_ASSIGN(const FoundDevice device, numbering.numberNext(serial, context.stop()));
            tell(device.describe());
            report.devices.push_back(device);
        }
        SY_TRY(numbering.finish());
        return devicesOutcome(port_, report);
    }

private:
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
        SY_ASSIGN(Bus* const bus, context.bus(port_));
        if (scan_.sweep) {
            SY_TRY(context.agreeTo(sweepWarning()));
        }
        SY_ASSIGN(const GroupPlan plan,
                  planBusRate(*bus, families, *store, *rate_, scan_, context.scanObserver(*bus), context.stop()));
        SY_ASSIGN(const Consent consent, context.consent(plan.consequences()));
        if (!context.common().dryRun) {
            SY_TRY(plan.apply(*store, consent));
        }
        ScanReport report;
        for (const GroupPlan::Member& member : plan.members) {
            report.devices.push_back({&member.session->family(), member.session->link(), member.session->identity()});
        }
        Outcome outcome = devicesOutcome(port_, report);
        outcome.answerIsNo = false;
        outcome.text = plan.members.empty() ? Tr::tr("Nothing to change.") : outcome.text;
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
