#include "app/cli/context.h"
#include "app/cli/output.h"
#include "app/cli/terminal.h"
#include "app/wiring/rig_clock.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "protocols/simulator/catalogue.h"
#include "protocols/simulator/rig_commands.h"
#include "protocols/simulator/serve/rig_server.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

class SimulateCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "simulate"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Serve a simulated rig on pseudo-terminals or TCP ports");
    }

    void declare(Options& options) override
    {
        options.text("RIG", rig_, sim::rigNames().join(", "), Need::Required);
        options.flag("--canable", canable_, Tr::tr("Let CAN buses behave as a CANable, which acknowledges nothing"));
        options.flag("--tcp", tcp_, Tr::tr("Serve TCP ports of this computer, as it always does on Windows"));
        options.output("--rig-clock", clockPath_,
                       Tr::tr("A new file, through which the lab's commands make the rig's time leap ahead"));
    }

    Result<Outcome> run(Context& context) override
    {
        std::optional<app::RigClock> shared;
        if (!clockPath_.isEmpty()) {
            SY_ASSIGN(shared, app::RigClock::create(clockPath_));
        }
        Clock clock(Clock::Kind::Real, shared ? shared->leaps() : nullptr);
        const Result<std::unique_ptr<sim::Rig>> rig = sim::makeRig(rig_, clock);
        if (!rig) {
            return fail(ErrorKind::BadInput, rig.error().message);
        }
        SY_ASSIGN(const std::unique_ptr<sim::RigServer> server,
                  sim::RigServer::start(**rig, clock,
                                        canable_ ? sim::SlcanDialect::Canable : sim::SlcanDialect::Lawicel,
                                        tcp_ ? sim::Serving::Tcp : sim::Serving::PseudoTerminals));
        QJsonArray ports;
        for (const sim::ServedPort& served : server->ports()) {
            ports.append(QJsonObject{{"bus", served.bus}, {"port", served.port}});
        }
        QJsonArray instruments;
        for (const auto& [name, port, profile] : server->instruments()) {
            instruments.append(QJsonObject{{"name", name}, {"port", port}, {"profile", profile}});
        }
        if (shared) {
            QStringList names;
            for (const std::vector<sim::ServedPort>& some : {server->ports(), server->instruments()}) {
                std::ranges::transform(some, std::back_inserter(names), &sim::ServedPort::port);
            }
            SY_TRY(shared->listPorts(names));
        }
        print(QJsonObject{{"ports", ports}, {"instruments", instruments}});
        if (inputIsTerminal()) {
            tell(sim::rigCommandHelp());
        }
        while (const std::optional<QString> line = readInputLine(context.stop())) {
            const Result<void> done =
                shared && line->startsWith("leap ") ? leap(*shared, line->mid(5)) : sim::runRigCommand(**rig, *line);
            tell(done ? "ok" : done.error().message);
        }
        clock.sleepUntil(Instant::max(), context.stop());
        return Outcome{};
    }

private:
    static Result<void> leap(const app::RigClock& shared, const QString& text)
    {
        SY_ASSIGN(const double seconds, parseNumber(text, DecimalMark::Point));
        if (seconds < 0 || seconds > 86'400) {
            return fail(ErrorKind::BadInput, Tr::tr("A leap is of 0 to 86400 seconds."));
        }
        *shared.leaps() += fromSeconds(seconds).count();
        return {};
    }

    QString clockPath_;
    QString rig_;
    bool canable_ = false;
    bool tcp_ = false;
};

} // namespace

CommandPointer simulateCommand()
{
    return std::make_unique<SimulateCommand>();
}

} // namespace steelyard::cli
