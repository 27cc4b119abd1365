#include "protocols/links/serial_port_link.h"

#include "core/base/tr.h"
#include "protocols/links/native_port.h"
#include "protocols/links/wait_slice.h"

#include <QFileInfo>
#include <QSerialPort>

#include <array>

namespace steelyard::links {

namespace {

class SerialPortLink final : public SerialLink {
public:
    explicit SerialPortLink(const QString& name) : name_(name), port_(nativePortName(name))
    {
        port_.setReadBufferSize(1 << 20);
    }

    Result<void> open()
    {
        if (port_.open(QIODevice::ReadWrite)) {
            return lockPort(port_) ? Result<void>() : fail(portIsBusy(name_));
        }
        if (port_.error() == QSerialPort::PermissionError) {
            return fail(portWasRefused(name_));
        }
        if (port_.error() == QSerialPort::DeviceNotFoundError) {
            return fail(portIsMissing(name_));
        }
        return fail(ErrorKind::PortMissing,
                    Tr::tr("%1 cannot be used as a serial port: %2").arg(name_, port_.errorString()));
    }

    Result<void> configure(SerialFormat format) override
    {
        if (!port_.setBaudRate(format.baud) ||
            !port_.setStopBits(format.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop)) {
            if (port_.error() == QSerialPort::ResourceError) {
                return lost();
            }
            return fail(ErrorKind::Unsupported, Tr::tr("%1 cannot run at %2 baud.").arg(name_).arg(format.baud));
        }
        if (!setCharacter(format)) {
            return port_.error() == QSerialPort::ResourceError
                       ? lost()
                       : fail(ErrorKind::Unsupported,
                              Tr::tr("%1 cannot run in the format %2.").arg(name_, format.framing()));
        }
        port_.clear(QSerialPort::Input);
        return {};
    }

    Result<void> write(const QByteArray& bytes) override
    {
        if (port_.write(bytes) != bytes.size()) {
            return lost();
        }
        while (port_.bytesToWrite() > 0) {
            if (!port_.waitForBytesWritten(2000)) {
                return lost();
            }
        }
        return {};
    }

    Result<QByteArray> read(Instant deadline, const std::stop_token& stop) override
    {
        while (port_.bytesAvailable() == 0) {
            const int slice = waitSlice(deadline);
            if (!port_.waitForReadyRead(slice) && port_.error() != QSerialPort::TimeoutError) {
                SY_TRY(revive());
            }
            port_.clearError();
            if (slice == 0 || stop.stop_requested()) {
                break;
            }
        }
        return port_.readAll();
    }

    // DTR stays on, since it powers some converters. A pseudo-terminal has no RTS, which is no fault.
    Result<void> prepareToListen() override
    {
        listening_ = true;
        port_.setRequestToSend(false);
        port_.clearError();
        askForLowLatency(port_);
        return {};
    }

private:
    // Qt 6.4 takes a read of nothing for the loss of the port, and reports no input after it.
    Result<void> revive()
    {
        const Instant now = realNow();
        const bool justRevived = now < revived_ + 200ms;
        revived_ = now;
        port_.close();
        if (justRevived || !open()) {
            return lost();
        }
        return listening_ ? prepareToListen() : Result<void>();
    }

    // A pseudo-terminal carries whole bytes and refuses any other format, which is no fault.
    bool setCharacter(SerialFormat format)
    {
        constexpr std::array parities{QSerialPort::NoParity, QSerialPort::EvenParity, QSerialPort::OddParity};
        const bool sized = port_.setDataBits(format.dataBits == 7 ? QSerialPort::Data7 : QSerialPort::Data8);
        if (port_.setParity(parities.at(static_cast<std::size_t>(format.parity))) && sized) {
            return true;
        }
        if (!QFileInfo(name_).canonicalFilePath().startsWith("/dev/pts/")) {
            return false;
        }
        port_.clearError();
        return true;
    }

    [[nodiscard]] Result<void> lost() const
    {
        return fail(ErrorKind::PortLost, Tr::tr("%1 has gone. Is the adapter unplugged?").arg(name_));
    }

    QString name_;
    QSerialPort port_;
    Instant revived_;
    bool listening_ = false;
};

} // namespace

Result<std::unique_ptr<SerialLink>> openSerialPort(const QString& name)
{
    auto link = std::make_unique<SerialPortLink>(name);
    SY_TRY(link->open());
    return link;
}

} // namespace steelyard::links
