#include "protocols/links/system_ports.h"

#include "core/base/tr.h"
#include "protocols/links/native_port.h"
#include "protocols/links/qt_can_link.h"
#include "protocols/links/rfc2217_link.h"
#include "protocols/links/serial_port_link.h"
#include "protocols/links/slcan_link.h"
#include "protocols/links/socket_can.h"
#include "protocols/links/tcp_link.h"

#include <QCanBus>
#include <QFileInfo>
#include <QLoggingCategory>
#include <QRegularExpression>
#include <QSerialPortInfo>
#include <mutex>

namespace steelyard::links {

namespace {

using SerialOpener = std::function<Result<std::unique_ptr<SerialLink>>()>;

// An adapter that is plugged in again may get another name, so it is remembered by its identity.
SerialOpener followingAdapter(const QString& name, const AdapterLister& lister)
{
    return [name, lister, identity = std::make_shared<QString>()] {
        QString path = name;
        for (const SerialAdapter& adapter : lister()) {
            if (identity->isEmpty() &&
                (adapter.path == nativePortName(name) || adapter.path == QFileInfo(name).canonicalFilePath())) {
                *identity = adapter.identity;
            } else if (!identity->isEmpty() && adapter.identity == *identity) {
                path = adapter.path;
            }
        }
        return openSerialPort(path);
    };
}

Result<SerialOpener> serialOpener(const QString& name, const AdapterLister& lister)
{
    const bool raw = name.startsWith("tcp:");
    if (!raw && !name.startsWith("rfc2217:")) {
        return followingAdapter(name, lister);
    }
    static const QRegularExpression server(R"(^\w+:\[?(.+?)\]?:(\d{1,5})$)");
    const QRegularExpressionMatch match = server.match(name);
    const quint16 port = match.captured(2).toUShort();
    if (port == 0) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Write a serial server as %1:HOST:PORT, not as “%2”.").arg(name.section(':', 0, 0), name));
    }
    return [host = match.captured(1), port, raw] {
        return raw ? openSerialServer(host, port, ServerMode::Raw) : openRfc2217Server(host, port);
    };
}

QString canListeningRisk(const QString& plugin, const QString& interface)
{
    if (plugin == "virtualcan" || (plugin == "socketcan" && socketCanIsSilent(interface))) {
        return {};
    }
    if (plugin == "socketcan") {
        return Tr::tr("%1 is not known to be in listen-only mode, so it acknowledges frames, and at a wrong rate it "
                      "destroys them. For silence, take it down and bring it up with: sudo ip link set %1 up type can "
                      "bitrate RATE listen-only on.")
            .arg(interface);
    }
    return Tr::tr("Qt cannot put %1 into listen-only mode, so it acknowledges frames, and at a wrong rate it destroys "
                  "them.")
        .arg(interface);
}

std::function<QString()> serialListeningRisk(const QString& name)
{
    if (name.startsWith("rfc2217:")) {
        return [name] {
            return Tr::tr("If the server %1 is in raw mode after all, it passes the 3 bytes that ask for RFC 2217 on "
                          "to the bus.")
                .arg(name);
        };
    }
    // A built-in port has no converter of its own, and may go by a link such as /dev/serial0.
    static const QRegularExpression builtIn(R"(\A(/dev/)?(tty(?!USB|ACM)[A-Za-z]+\d+|COM[12])\z)");
    if (nativePortName(name).contains(builtIn) || QFileInfo(name).canonicalFilePath().contains(builtIn)) {
        return [name] {
            return Tr::tr("Opening %1 switches RTS on for a moment. An RS-485 converter that is switched by RTS then "
                          "drives the line, and may spoil a message.")
                .arg(name);
        };
    }
    return {};
}

} // namespace

std::vector<SerialAdapter> listSerialAdapters()
{
    std::vector<SerialAdapter> adapters;
    // libudev sets up its hash tables without a lock.
    static std::mutex listing;
    const std::scoped_lock lock(listing);
    for (const QSerialPortInfo& port : QSerialPortInfo::availablePorts()) {
        SerialAdapter adapter{port.systemLocation(), (port.manufacturer() + ' ' + port.description()).trimmed()};
#ifdef Q_OS_WIN
        adapter.path = port.portName();
#endif
        if (!port.serialNumber().isEmpty()) {
            adapter.identity =
                QString("%1:%2:%3").arg(port.vendorIdentifier()).arg(port.productIdentifier()).arg(port.serialNumber());
        }
        adapters.push_back(adapter);
    }
    // The ports of a multi-port adapter share one identity, which then tells none of them apart.
    const std::vector<SerialAdapter> all = adapters;
    for (SerialAdapter& adapter : adapters) {
        if (std::ranges::count(all, adapter.identity, &SerialAdapter::identity) > 1) {
            adapter.identity.clear();
        }
    }
    return adapters;
}

std::vector<Port> SystemPorts::list()
{
    std::vector<Port> ports;
    const auto add = [&](const QString& name, const QString& description) {
        if (Result<Port> port = find(name)) {
            port->description = description.isEmpty() ? port->description : description;
            ports.push_back(*port);
        }
    };
    static const QRegularExpression slcanNames("canable|cantact|canusb|usbtin|slcan",
                                               QRegularExpression::CaseInsensitiveOption);
    for (const SerialAdapter& adapter : lister_()) {
        add(adapter.description.contains(slcanNames) ? "slcan:" + adapter.path : adapter.path, adapter.description);
    }
    for (const QString& plugin : QCanBus::instance()->plugins()) {
        if (plugin == "virtualcan" || plugin == "tinycan") {
            continue; // these offer interfaces whether or not there are any
        }
        for (const QCanBusDeviceInfo& device : QCanBus::instance()->availableDevices(plugin)) {
            add(QString("can:%1:%2").arg(plugin, device.name()), device.description());
        }
    }
    return ports;
}

Result<Port> SystemPorts::find(const QString& name)
{
    using Opened = Result<std::unique_ptr<Link>>;
    if (name.startsWith("can:")) {
        const QString plugin = name.section(':', 1, 1);
        const QString interface = name.section(':', 2);
        if (plugin.isEmpty() || interface.isEmpty()) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Write a CAN port as can:PLUGIN:INTERFACE, not as “%1”.").arg(name));
        }
        return Port{name,
                    Tr::tr("CAN interface"),
                    Medium::Can,
                    false,
                    [=]() -> Opened { return openQtCan(plugin, interface); },
                    [=] { return canListeningRisk(plugin, interface); }};
    }
    static const QRegularExpression slcan(R"(^slcan:(.*?)(?:@([1-9]\d{3,6}))?$)");
    const QRegularExpressionMatch adapter = slcan.match(name);
    const QString serialName = adapter.hasMatch() ? adapter.captured(1) : name;
    if (serialName.trimmed().isEmpty()) {
        return fail(ErrorKind::BadInput, Tr::tr("The port's name is missing."));
    }
    SY_ASSIGN(const SerialOpener open, serialOpener(serialName, lister_));
    if (!adapter.hasMatch()) {
        return Port{name,
                    Tr::tr("Serial port"),
                    Medium::Serial,
                    false,
                    [open]() -> Opened { return open(); },
                    serialListeningRisk(name)};
    }
    const int baud = adapter.captured(2).isEmpty() ? 115'200 : adapter.captured(2).toInt();
    return Port{name, Tr::tr("SLCAN adapter"), Medium::Can, false, [open, baud, &clock = clock_]() -> Opened {
                    SY_ASSIGN(std::unique_ptr<SerialLink> serial, open());
                    return openSlcan(std::move(serial), baud, clock);
                }};
}

} // namespace steelyard::links
