#include "app/cli/context.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "protocols/registry/families.h"

namespace steelyard::cli {

namespace {

class ScanCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "scan"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Find the devices on a port"); }

    void declare(Options& options) override
    {
        options.text("--port", port_, Tr::tr("Where to look"), Need::Required);
        options.text("--protocol", protocol_, protocolChoices());
        options.whole("--baud", scan_.baud, Tr::tr("Only at this rate, in bit/s"));
        options.flag("--first", scan_.firstOnly, Tr::tr("Stop at the first device"));
        options.flag("--thorough", scan_.thorough, Tr::tr("Also look for Modbus cells and slow repliers"));
        options.flag("--sweep", scan_.sweep, Tr::tr("On CAN, try every identifier from 1 to 0x7FE"));
    }

    Result<Outcome> run(Context& context) override
    {
        Families families = allFamilies();
        if (!protocol_.isEmpty()) {
            SY_ASSIGN(const Family* const only, findFamily(families, protocol_));
            families = {only};
        }
        SY_ASSIGN(Bus* const bus, context.bus(port_));
        if (scan_.sweep && bus->port().medium == Medium::Can) {
            SY_TRY(context.agreeTo(sweepWarning()));
        }
        ScanObserver observer;
        if (!bus->port().simulated) {
            observer.progress = [](const ScanProgress& progress) {
                tell(Tr::tr("%1, about %2 s left").arg(progress.trying).arg(qRound(toSeconds(progress.left))));
            };
        }
        return scan(*bus, families, scan_, observer, context.stop()).map(devicesOutcome);
    }

private:
    QString port_;
    QString protocol_;
    ScanOptions scan_;
};

} // namespace

CommandPointer scanCommand()
{
    return std::make_unique<ScanCommand>();
}

} // namespace steelyard::cli
