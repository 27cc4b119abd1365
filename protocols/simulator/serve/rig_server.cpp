#include "protocols/simulator/serve/rig_server.h"

#include "protocols/simulator/serve/served_line.h"

#include <future>

namespace steelyard::sim {

namespace {

// Bytes from the client end a pause at once. The longest bounds how late a stop or a touch of the rig is noticed.
constexpr Duration shortestPause = 1ms;
constexpr Duration longestPause = 20ms;

// Carries one bus to its served line and back.
struct BusRelay {
    Rig& rig;
    Clock& clock;
    QString bus;
    Port port;
    SlcanDialect dialect;
    std::unique_ptr<ServedLine> line;
    std::unique_ptr<Link> link; // none while unplugged
    std::optional<SlcanAdapter> adapter;

    // Gives the port's name.
    Result<QString> open(Serving serving)
    {
        const bool can = port.medium == Medium::Can;
        Result<std::unique_ptr<ServedLine>> made =
            serving == Serving::Tcp ? serveTcpPort(!can) : servePseudoTerminal(can);
        if (failedWith(made, ErrorKind::Unsupported)) {
            return open(Serving::Tcp);
        }
        SY_ASSIGN(line, std::move(made));
        // An unplugged rig is served all the same, but a bus that is already in use cannot be.
        if (const Result<void> connected = connect(); failedWith(connected, ErrorKind::PortBusy)) {
            return fail(connected.error());
        }
        return (can ? "slcan:" : "") + line->name();
    }

    void run(const std::stop_token& stop)
    {
        while (!stop.stop_requested()) {
            const Instant now = clock.now();
            const Instant next = link ? rig.nextActivity(bus) : Instant::max();
            const std::string request = line->read(std::clamp(next, now + shortestPause, now + longestPause) - now);
            Result<std::string> output = carry(request);
            if (!output && link) {
                // The cable may be back already.
                link.reset();
                output = carry(request);
            }
            line->write(output.value_or(""), clock.now());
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
            if (line->takeOpening()) {
                SY_TRY(adapter->portOpened());
            }
            return adapter->exchange(request);
        }
        auto& serial = static_cast<SerialLink&>(*link);
        if (const std::optional<SerialFormat> format = line->format()) {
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

Result<std::unique_ptr<RigServer>> RigServer::start(Rig& rig, Clock& clock, SlcanDialect dialect, Serving serving)
{
    auto server = std::make_unique<RigServer>();
    const auto serve = [&](const QString& bus, const Port& port) {
        std::promise<Result<QString>> opened;
        std::future<Result<QString>> name = opened.get_future();
        server->threads_.emplace_back([&rig, &clock, bus, port, dialect, serving,
                                       opened = std::move(opened)](const std::stop_token& stop) mutable {
            BusRelay relay{rig, clock, bus, port, dialect};
            const Result<QString> served = relay.open(serving);
            opened.set_value(served);
            if (served) {
                relay.run(stop);
            }
        });
        return name.get();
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
