#include "app/cli/context.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/bus/together.h"
#include "protocols/registry/families.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

class ScanCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "scan"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Find the devices on one or more ports"); }

    void declare(Options& options) override
    {
        options.list("--port", ports_, Tr::tr("Where to look; several are searched at once"), Need::Required);
        options.text("--protocol", protocol_, protocolChoices());
        options.whole("--baud", scan_.baud, Tr::tr("Only at this rate, in bit/s"));
        options.flag("--first", scan_.firstOnly, Tr::tr("Stop at the first device on each port"));
        options.flag("--thorough", scan_.thorough, Tr::tr("Also look for Modbus cells and slow repliers"));
        options.flag("--sweep", scan_.sweep, Tr::tr("On CAN, try every identifier from 1 to 0x7FE"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Families families, familiesNamed(protocol_));
        ports_.removeDuplicates();
        SY_ASSIGN(const std::vector<Bus*> buses, context.buses(ports_));
        if (scan_.sweep &&
            std::ranges::any_of(buses, [](const Bus* bus) { return bus->port().medium == Medium::Can; })) {
            SY_TRY(context.agreeTo(sweepWarning()));
        }
        std::vector<Result<ScanReport>> reports(buses.size());
        runTogether(context.clock(), buses.size(), [&](std::size_t index) {
            reports[index] = scan(*buses[index], families, scan_, context.scanObserver(*buses[index]), context.stop());
        });
        // A port that was left out for want of consent must not pass for one without devices.
        for (const Result<ScanReport>& report : reports) {
            if (failedWith(report, ErrorKind::NeedsConsent)) {
                return fail(report.error());
            }
        }
        if (context.stop().stop_requested()) {
            QStringList stopped;
            for (const Result<ScanReport>& report : reports) {
                if (failedWith(report, ErrorKind::Cancelled)) {
                    stopped << report.error().message;
                }
            }
            return stopped.isEmpty() ? cancelled() : fail(ErrorKind::Cancelled, stopped.join('\n'));
        }
        if (std::ranges::none_of(reports, &Result<ScanReport>::has_value)) {
            return fail(reports.front().error());
        }
        return reports.size() == 1 ? devicesOutcome(ports_.front(), *reports.front()) : merge(reports);
    }

private:
    [[nodiscard]] Outcome merge(const std::vector<Result<ScanReport>>& reports) const
    {
        Outcome all{.answerIsNo = true};
        QStringList texts;
        for (qsizetype index = 0; index < ports_.size(); ++index) {
            const Result<ScanReport>& report = reports[index];
            const Outcome one =
                devicesOutcome(ports_[index], report ? *report : ScanReport{.notes = {report.error().message}});
            for (const QString& key : one.json.keys()) {
                QJsonArray list = all.json[key].toArray();
                std::ranges::copy(one.json[key].toArray(), std::back_inserter(list));
                all.json[key] = list;
            }
            all.answerIsNo &= one.answerIsNo;
            texts << ports_[index] + '\n' + (report ? one.text : report.error().message);
        }
        all.text = texts.join("\n\n");
        return all;
    }

    QStringList ports_;
    QString protocol_;
    ScanOptions scan_;
};

} // namespace

CommandPointer scanCommand()
{
    return std::make_unique<ScanCommand>();
}

} // namespace steelyard::cli
