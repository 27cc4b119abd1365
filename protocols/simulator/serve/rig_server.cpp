#include "protocols/simulator/serve/rig_server.h"

#include "protocols/simulator/serve/posix_terminal.h"

namespace steelyard::sim {

namespace {

// Bytes from the client end a pause at once. The longest bounds how late a stop or a touch of the rig is noticed.
constexpr Duration shortestPause = 1ms;
constexpr Duration longestPause = 20ms;

// Carries one bus to its terminal and back.
struct BusRelay {
    Rig& rig;
    Clock& clock;
    QString bus;
    Port port;
    SlcanDialect dialect;
    std::unique_ptr<PosixTerminal> terminal;
    std::unique_ptr<Link> link; // none while unplugged
    std::optional<SlcanAdapter> adapter;

    void run(const std::stop_token& stop)
    {
        while (!stop.stop_requested()) {
            const Instant now = clock.now();
            const Instant next = link ? rig.nextActivity(bus) : Instant::max();
            const std::string request = terminal->read(std::clamp(next, now + shortestPause, now + longestPause) - now);
            Result<std::string> output = carry(request);
            if (!output && link) {
                // The cable may be back already.
                link.reset();
                output = carry(request);
            }
            terminal->tidy(clock.now());
            terminal->write(output.value_or(""));
        }
    }

    Result<void> connect()
    {
        SY_ASSIGN(link, port.open());
        if (port.medium == Medium::Serial) {
            return {};
        }
        auto& can = static_cast<CanLink&>(*link);
        if (!adapter) {
            adapter.emplace(can, clock, dialect);
        }
        return adapter->reconnect(can);
    }

    Result<std::string> carry(const std::string& request)
    {
        if (!link) {
            SY_TRY(connect());
        }
        if (adapter) {
            adapter->setFaults(rig.adapterFaults());
            if (terminal->takeOpening()) {
                SY_TRY(adapter->portOpened());
            }
            return adapter->exchange(request);
        }
        auto& serial = static_cast<SerialLink&>(*link);
        if (const std::optional<SerialFormat> format = terminal->format()) {
            SY_TRY(serial.configure(*format));
            if (!request.empty()) {
                SY_TRY(serial.write(QByteArray::fromStdString(request)));
            }
        }
        SY_ASSIGN(const QByteArray heard, serial.read(clock.now(), {}));
        return heard.toStdString();
    }
};

} // namespace

Result<std::unique_ptr<RigServer>> RigServer::start(Rig& rig, Clock& clock, SlcanDialect dialect)
{
    auto server = std::make_unique<RigServer>();
    const auto serve = [&](const QString& bus, const Port& port) -> Result<QString> {
        BusRelay relay{rig, clock, bus, port, dialect};
        SY_ASSIGN(relay.terminal, PosixTerminal::create());
        if (port.medium == Medium::Can) {
            SY_TRY(relay.terminal->watchOpenings());
        }
        // An unplugged rig is served all the same, but a bus that is already in use cannot be.
        if (const Result<void> connected = relay.connect(); failedWith(connected, ErrorKind::PortBusy)) {
            return fail(connected.error());
        }
        QString served = (port.medium == Medium::Can ? "slcan:" : "") + relay.terminal->path();
        server->threads_.emplace_back([own = std::move(relay)](const std::stop_token& stop) mutable { own.run(stop); });
        return served;
    };
    const QStringList buses = rig.busNames();
    for (int index = 0; const Port& port : rig.ports()) {
        SY_ASSIGN(const QString served, serve(buses[index], port));
        server->ports_.push_back({buses[index++], served});
    }
    for (const RigInstrument& instrument : rig.instruments()) {
        SY_ASSIGN(const QString served, serve(instrument.name, instrument.port));
        server->instruments_.push_back({instrument.name, served, instrument.profile});
    }
    return server;
}

} // namespace steelyard::sim
