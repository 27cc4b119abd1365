#include "protocols/links/tcp_link.h"

#include "core/base/tr.h"
#include "protocols/links/wait_slice.h"

#include <QNetworkProxy>
#include <QTcpSocket>

namespace steelyard::links {

namespace {

class TcpLink final : public SerialLink {
public:
    Result<void> open(const QString& host, quint16 port)
    {
        name_ = QString("%1:%2").arg(host).arg(port);
        socket_.setProxy(QNetworkProxy::NoProxy);
        socket_.setReadBufferSize(1 << 20);
        socket_.connectToHost(host, port);
        if (!socket_.waitForConnected(3000)) {
            return fail(ErrorKind::PortMissing,
                        Tr::tr("Cannot reach the serial server %1: %2. Check its address, and that no other program "
                               "is connected to it.")
                            .arg(name_, socket_.errorString()));
        }
        socket_.setSocketOption(QAbstractSocket::LowDelayOption, 1);
        socket_.setSocketOption(QAbstractSocket::KeepAliveOption, 1);
        return {};
    }

    [[nodiscard]] bool hasFixedRate() const override { return true; }
    Result<void> configure(SerialFormat /*format*/) override { return check(); }

    Result<void> write(const QByteArray& bytes) override
    {
        socket_.write(bytes);
        socket_.flush();
        return check();
    }

    Result<QByteArray> read(Instant deadline, const std::stop_token& stop) override
    {
        while (socket_.bytesAvailable() == 0) {
            SY_TRY(check());
            const int slice = waitSlice(deadline);
            socket_.waitForReadyRead(slice);
            if (slice == 0 || stop.stop_requested()) {
                break;
            }
        }
        return socket_.bytesAvailable() > 0 ? socket_.readAll() : QByteArray();
    }

private:
    [[nodiscard]] Result<void> check() const
    {
        if (socket_.state() != QAbstractSocket::ConnectedState) {
            return fail(ErrorKind::PortLost, Tr::tr("The serial server %1 has closed the connection.").arg(name_));
        }
        return {};
    }

    QString name_;
    QTcpSocket socket_;
};

} // namespace

Result<std::unique_ptr<SerialLink>> openSerialServer(const QString& host, quint16 port)
{
    auto link = std::make_unique<TcpLink>();
    SY_TRY(link->open(host, port));
    return link;
}

} // namespace steelyard::links
