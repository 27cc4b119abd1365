#include "protocols/links/tcp_link.h"

#include "core/base/tr.h"
#include "protocols/links/telnet_codec.h"
#include "protocols/links/wait_slice.h"

#include <QNetworkProxy>
#include <QTcpSocket>

namespace steelyard::links {

namespace {

class TcpLink final : public SerialLink {
public:
    explicit TcpLink(ServerMode mode) : mode_(mode) {}

    Result<void> open(const QString& host, quint16 port)
    {
        name_ = serverName(host, port);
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
        SY_TRY(check());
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
        if (socket_.bytesAvailable() == 0) {
            return QByteArray();
        }
        QByteArray bytes = socket_.readAll();
        firstBytes_ += bytes.left(longestGreeting - firstBytes_.size());
        SY_TRY(checkMode());
        return bytes;
    }

private:
    static constexpr qsizetype longestGreeting = 6;

    [[nodiscard]] Result<void> check() const
    {
        if (socket_.state() != QAbstractSocket::ConnectedState) {
            return fail(ErrorKind::PortLost, Tr::tr("The serial server %1 has closed the connection.").arg(name_));
        }
        return checkMode();
    }

    [[nodiscard]] Result<void> checkMode() const
    {
        if (mode_ == ServerMode::Raw && telnet::isGreeting(firstBytes_)) {
            return fail(ErrorKind::PortMissing,
                        Tr::tr("The serial server %1 speaks Telnet or RFC 2217, and tcp: needs raw mode. Write "
                               "rfc2217:%1, or set the server to raw mode.")
                            .arg(name_));
        }
        return {};
    }

    ServerMode mode_;
    QByteArray firstBytes_;
    QString name_;
    QTcpSocket socket_;
};

} // namespace

Result<std::unique_ptr<SerialLink>> openSerialServer(const QString& host, quint16 port, ServerMode mode)
{
    auto link = std::make_unique<TcpLink>(mode);
    SY_TRY(link->open(host, port));
    return link;
}

QString serverName(const QString& host, quint16 port)
{
    return QString(host.contains(':') ? "[%1]:%2" : "%1:%2").arg(host, QString::number(port));
}

} // namespace steelyard::links
