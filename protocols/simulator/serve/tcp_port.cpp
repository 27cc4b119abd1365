#include "protocols/simulator/serve/served_line.h"

#include "core/base/tr.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QtEndian>

#include <array>
#include <set>

namespace steelyard::sim {

namespace {

// The server's side of Telnet (RFC 854) with its COM port option (RFC 2217).
class ComPortSession {
public:
    [[nodiscard]] SerialFormat format() const { return format_; }

    // Gives the data among what has come, and adds the answers to `out`. It stops short of a command that follows data,
    // since those data must go out in the format that held until then.
    std::string take(QByteArray& in, QByteArray& out)
    {
        std::string data;
        while (!in.isEmpty()) {
            if (in[0] != command || in.startsWith("\xFF\xFF")) {
                data += in[0];
                in.remove(0, in[0] == command ? 2 : 1);
            } else if (const qsizetype length = commandLength(in); length > 0 && data.empty()) {
                out += answer(in.left(length));
                in.remove(0, length);
            } else {
                break;
            }
        }
        return data;
    }

    static QByteArray escaped(QByteArray data) { return data.replace("\xFF", "\xFF\xFF"); }

private:
    static constexpr char command = '\xFF';
    static constexpr char subnegotiation = '\xFA';
    static constexpr char will = '\xFB';
    static constexpr char wont = '\xFC';
    static constexpr char doIt = '\xFD';
    static constexpr char dont = '\xFE';
    static constexpr char comPort = 44;

    // Gives 0 while it is incomplete.
    static qsizetype commandLength(const QByteArray& in)
    {
        if (in.size() < 2) {
            return 0;
        }
        if (in[1] != subnegotiation) {
            const qsizetype length = in[1] >= will && in[1] <= dont ? 3 : 2;
            return in.size() >= length ? length : 0;
        }
        for (qsizetype index = 2; index + 1 < in.size(); index += in[index] == command ? 2 : 1) {
            if (in.mid(index, 2) == "\xFF\xF0") {
                return index + 2;
            }
        }
        return 0;
    }

    QByteArray answer(const QByteArray& request)
    {
        if (request[1] == will || request[1] == doIt) {
            const char option = request[2];
            const bool known = option == 0 || option == 3 || option == comPort; // binary, and no go-ahead
            const char verb = request[1] == will ? (known ? doIt : dont) : (known ? will : wont);
            return answered_.insert(request).second ? QByteArray(1, command) + verb + option : QByteArray();
        }
        if (request[1] != subnegotiation || request.size() < 7 || request[2] != comPort) {
            return {};
        }
        const char setting = request[3];
        const QByteArray value = request.mid(4).chopped(2).replace("\xFF\xFF", "\xFF");
        return "\xFF\xFA" + escaped(QByteArray(1, comPort) + static_cast<char>(setting + 100) + set(setting, value)) +
               "\xFF\xF0";
    }

    // Gives the value that is in effect. One that is not understood, such as the 0 of a question, changes nothing.
    QByteArray set(char setting, QByteArray value)
    {
        constexpr std::array parities{Parity::None, Parity::Odd, Parity::Even};
        const int code = static_cast<std::uint8_t>(value[0]);
        switch (setting) {
        case 1:
            value = value.rightJustified(4, 0, true);
            if (const auto baud = qFromBigEndian<qint32>(value.constData()); baud > 0) {
                format_.baud = baud;
            }
            qToBigEndian<qint32>(format_.baud, value.data());
            return value;
        case 2:
            format_.dataBits = code == 7 || code == 8 ? code : format_.dataBits;
            return QByteArray(1, static_cast<char>(format_.dataBits));
        case 3:
            format_.parity = code >= 1 && code <= 3 ? parities.at(code - 1) : format_.parity;
            return QByteArray(1, static_cast<char>(std::ranges::find(parities, format_.parity) - parities.begin() + 1));
        case 4:
            format_.stopBits = code == 1 || code == 2 ? code : format_.stopBits;
            return QByteArray(1, static_cast<char>(format_.stopBits));
        default: return value;
        }
    }

    SerialFormat format_;
    std::set<QByteArray> answered_;
};

class TcpPort final : public ServedLine {
public:
    explicit TcpPort(bool rfc2217) : rfc2217_(rfc2217) {}

    Result<void> listen()
    {
        if (!server_.listen(QHostAddress::LocalHost)) {
            return fail(ErrorKind::PortMissing, Tr::tr("Could not open a TCP port: %1.").arg(server_.errorString()));
        }
        return {};
    }

    [[nodiscard]] QString name() const override
    {
        return QString("%1:127.0.0.1:%2").arg(rfc2217_ ? "rfc2217" : "tcp").arg(server_.serverPort());
    }

    [[nodiscard]] std::optional<SerialFormat> format() const override { return session_.format(); }
    bool takeOpening() override { return std::exchange(opened_, false); }

    std::string read(Duration patience) override
    {
        const int milliseconds = static_cast<int>(patience / 1ms);
        if (!client_) {
            accept(milliseconds);
            return {};
        }
        if (client_->bytesAvailable() == 0) {
            client_->waitForReadyRead(moreToTake_ ? 0 : milliseconds);
        }
        received_ += client_->read(mostHeld - received_.size());
        QByteArray answers;
        std::string data = rfc2217_ ? session_.take(received_, answers) : std::exchange(received_, {}).toStdString();
        moreToTake_ = !data.empty() && !received_.isEmpty();
        send(answers);
        const bool hungUp = client_->state() != QAbstractSocket::ConnectedState && data.empty();
        if (hungUp || received_.size() == mostHeld) {
            client_.reset();
        }
        return data;
    }

    void write(const std::string& bytes, Instant /*now*/) override
    {
        const QByteArray data = QByteArray::fromStdString(bytes);
        send(rfc2217_ ? ComPortSession::escaped(data) : data);
    }

private:
    static constexpr qsizetype mostHeld = 1 << 16;

    // A second client waits in the system's queue until the first has left.
    void accept(int milliseconds)
    {
        if (server_.hasPendingConnections() || server_.waitForNewConnection(milliseconds)) {
            client_.reset(server_.nextPendingConnection());
            client_->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            session_ = {};
            received_.clear();
            opened_ = true;
        }
    }

    void send(const QByteArray& bytes)
    {
        if (client_ && client_->state() == QAbstractSocket::ConnectedState && client_->bytesToWrite() < mostHeld) {
            client_->write(bytes);
            client_->flush();
        }
    }

    bool rfc2217_;
    QTcpServer server_;
    std::unique_ptr<QTcpSocket> client_;
    ComPortSession session_;
    QByteArray received_;
    bool moreToTake_ = false;
    bool opened_ = false;
};

} // namespace

Result<std::unique_ptr<ServedLine>> serveTcpPort(bool rfc2217)
{
    auto port = std::make_unique<TcpPort>(rfc2217);
    SY_TRY(port->listen());
    return port;
}

} // namespace steelyard::sim
