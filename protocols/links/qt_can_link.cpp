#include "protocols/links/qt_can_link.h"

#include "core/base/tr.h"
#include "protocols/links/socket_can.h"
#include "protocols/links/wait_slice.h"

#include <QCanBus>
#include <QEventLoop>
#include <QTimer>
#include <QVariant>

#include <cerrno>

namespace steelyard::links {

namespace {

QString driverAdvice()
{
    return Tr::tr(
        "Check that the adapter is plugged in, and that its maker's driver and 64-bit library are installed.");
}

class QtCanLink final : public CanLink {
public:
    QtCanLink(std::unique_ptr<QCanBusDevice> device, QString plugin, QString interface)
        : device_(std::move(device)), plugin_(std::move(plugin)), interface_(std::move(interface))
    {
        // Qt would otherwise try to set 500 kbit/s on SocketCAN, which needs privileges and may not be the bus's rate.
        device_->setConfigurationParameter(QCanBusDevice::BitRateKey, QVariant());
        timer_.setSingleShot(true);
        timer_.setTimerType(Qt::PreciseTimer);
        QObject::connect(&timer_, &QTimer::timeout, &loop_, &QEventLoop::quit);
        QObject::connect(device_.get(), &QCanBusDevice::framesReceived, &loop_, &QEventLoop::quit);
        QObject::connect(device_.get(), &QCanBusDevice::stateChanged, &loop_, &QEventLoop::quit);
    }

    ~QtCanLink() override { disconnect(); }

    Result<void> connect()
    {
        const Instant deadline = realNow() + 2s;
        device_->connectDevice();
        while (device_->state() == QCanBusDevice::ConnectingState && waitSlice(deadline) > 0) {
            pump(waitSlice(deadline));
        }
        if (device_->state() != QCanBusDevice::ConnectedState) {
            return fail(
                ErrorKind::PortMissing,
                Tr::tr("Cannot open the CAN interface %1: %2 %3").arg(interface_, device_->errorString(), advice()));
        }
        if (plugin_ == "socketcan") {
            toldRate_ = socketCanBitRate(interface_);
        }
        return {};
    }

    [[nodiscard]] bool hasFixedRate() const override { return plugin_ == "socketcan" || plugin_ == "virtualcan"; }
    [[nodiscard]] std::optional<int> toldRate() const override { return toldRate_; }
    // QCanBus has no listen-only mode.
    [[nodiscard]] bool canListen() const override { return false; }

    Result<void> configure(int bitRate, CanMode /*mode*/) override
    {
        if (hasFixedRate()) {
            return check();
        }
        disconnect();
        device_->setConfigurationParameter(QCanBusDevice::BitRateKey, bitRate);
        return connect();
    }

    Result<void> send(const CanFrame& frame) override
    {
        QCanBusFrame out(frame.id, QByteArray(reinterpret_cast<const char*>(frame.data.data()), frame.size));
        out.setExtendedFrameFormat(frame.extended);
        out.setFrameType(frame.remote ? QCanBusFrame::RemoteRequestFrame : QCanBusFrame::DataFrame);
        SY_TRY(check());
        // A queue that is only busy soon has room. One that stays full means that nobody acknowledges, which the
        // missing reply will show.
        const Instant deadline = realNow() + (queueFull_ ? 0ms : 100ms);
        while (true) {
            errno = 0; // Qt passes the cause on only as a text in the user's language
            queueFull_ = !device_->writeFrame(out);
            if (queueFull_ && !meansFullQueue(errno)) {
                return lost();
            }
            if (!queueFull_ || waitSlice(deadline) == 0) {
                return {};
            }
            pump(2);
        }
    }

    Result<std::optional<CanFrame>> receive(Instant deadline, const std::stop_token& stop) override
    {
        for (bool late = false;;) {
            SY_TRY(check());
            while (device_->framesAvailable() > 0) {
                if (const std::optional<CanFrame> frame = convert(device_->readFrame())) {
                    return frame;
                }
            }
            if (late) {
                return std::nullopt;
            }
            const int slice = waitSlice(deadline);
            pump(slice);
            late = slice == 0 || stop.stop_requested();
        }
    }

    CanState state() override
    {
        switch (device_->hasBusStatus() ? device_->busStatus() : QCanBusDevice::CanBusStatus::Unknown) {
        case QCanBusDevice::CanBusStatus::Error: return CanState::ErrorPassive;
        case QCanBusDevice::CanBusStatus::BusOff: return CanState::BusOff;
        default: return queueFull_ ? CanState::QueueFull : CanState::Healthy;
        }
    }

private:
    static std::optional<CanFrame> convert(const QCanBusFrame& in)
    {
        const bool remote = in.frameType() == QCanBusFrame::RemoteRequestFrame;
        const QByteArray payload = in.payload();
        if ((!remote && in.frameType() != QCanBusFrame::DataFrame) || in.hasLocalEcho() || payload.size() > 8) {
            return std::nullopt;
        }
        CanFrame frame{in.frameId(), in.hasExtendedFrameFormat(), remote, static_cast<std::uint8_t>(payload.size())};
        std::ranges::copy(payload, frame.data.begin());
        return frame;
    }

    // Plugins work only while events are pumped. The bus's jobs are not events, so none can start in here.
    void pump(int milliseconds)
    {
        timer_.start(milliseconds);
        loop_.exec();
        timer_.stop();
    }

    void disconnect()
    {
        if (device_->state() == QCanBusDevice::ConnectedState) {
            pump(0);
            device_->disconnectDevice();
        }
    }

    [[nodiscard]] QString advice() const
    {
        if (plugin_ != "socketcan") {
            return driverAdvice();
        }
        return Tr::tr("Bring it up at the bus's rate with: sudo ip link set %1 up type can bitrate 500000")
            .arg(interface_);
    }

    [[nodiscard]] Result<void> lost() const
    {
        return fail(
            ErrorKind::PortLost,
            Tr::tr("The CAN interface %1 is down or gone: %2 %3").arg(interface_, device_->errorString(), advice()));
    }

    [[nodiscard]] Result<void> check() const
    {
        return device_->state() == QCanBusDevice::ConnectedState ? Result<void>() : lost();
    }

    std::unique_ptr<QCanBusDevice> device_;
    QString plugin_;
    QString interface_;
    std::optional<int> toldRate_;
    bool queueFull_ = false;
    QEventLoop loop_;
    QTimer timer_;
};

} // namespace

Result<std::unique_ptr<CanLink>> openQtCan(const QString& plugin, const QString& interface)
{
    const QStringList plugins = QCanBus::instance()->plugins();
    if (!plugins.contains(plugin)) {
        return fail(ErrorKind::PortMissing,
                    Tr::tr("There is no CAN plugin “%1”. Installed: %2.").arg(plugin, plugins.join(", ")));
    }
    QString problem;
    std::unique_ptr<QCanBusDevice> device(QCanBus::instance()->createDevice(plugin, interface, &problem));
    if (!device) {
        return fail(ErrorKind::PortMissing,
                    Tr::tr("Cannot open the CAN interface %1: %2 %3").arg(interface, problem, driverAdvice()));
    }
    auto link = std::make_unique<QtCanLink>(std::move(device), plugin, interface);
    if (link->hasFixedRate()) {
        SY_TRY(link->connect());
    }
    return link;
}

} // namespace steelyard::links
