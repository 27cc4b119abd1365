#include "protocols/links/rfc2217_link.h"

#include "core/base/system.h"
#include "core/base/tr.h"
#include "protocols/links/tcp_link.h"
#include "protocols/links/telnet_codec.h"

#include <QtEndian>

#include <map>
#include <set>
#include <utility>

namespace steelyard::links {

namespace {

using telnet::Verb;

// The client's commands (RFC 2217, section 3). The server answers with the same code plus 100, and the value in effect.
enum class PortSetting : std::uint8_t { BaudRate = 1, DataSize = 2, Parity = 3, StopSize = 4, Control = 5 };
constexpr int serverCodeOffset = 100;
constexpr Duration serverPatience = 3s;

char parityCode(Parity parity)
{
    switch (parity) {
    case Parity::Odd: return 2;
    case Parity::Even: return 3;
    case Parity::None: break;
    }
    return 1;
}

class Rfc2217Link final : public SerialLink {
public:
    Rfc2217Link(std::unique_ptr<SerialLink> connection, QString name)
        : connection_(std::move(connection)), name_(std::move(name))
    {}

    Result<void> open()
    {
        // A server in raw mode would pass these bytes on to the devices, so no more go out until it has agreed.
        SY_TRY(propose(Verb::Will, telnet::comPortOption));
        SY_TRY(await([this] { return agreed_.contains({Verb::Will, telnet::comPortOption}); }));
        const auto answer = agreed_.find({Verb::Will, telnet::comPortOption});
        if (answer == agreed_.end() || !answer->second) {
            return fail(ErrorKind::PortMissing,
                        Tr::tr("The serial server %1 does not accept RFC 2217. Switch that on in the server, or set it "
                               "to raw mode and write tcp:%1.")
                            .arg(name_));
        }
        for (const std::uint8_t option : {telnet::binaryOption, telnet::suppressGoAheadOption}) {
            SY_TRY(propose(Verb::Will, option));
            SY_TRY(propose(Verb::Do, option));
        }
        // Flow control is switched off, since XON and XOFF occur in binary replies. Not every server confirms this one.
        return request(PortSetting::Control, QByteArray(1, 1));
    }

    Result<void> configure(SerialFormat format) override
    {
        Result<void> done = apply(format);
        if (done) {
            format_ = format;
        } else if (format_ && failedWith(done, ErrorKind::Unsupported)) {
            SY_TRY(apply(*format_)); // the server may have taken a part of it, or the nearest rate
        }
        received_.clear();
        return done;
    }

    Result<void> write(const QByteArray& bytes) override { return connection_->write(telnet::escape(bytes)); }

    Result<QByteArray> read(Instant deadline, const std::stop_token& stop) override
    {
        for (bool late = false; received_.isEmpty() && !late;) {
            SY_TRY(takeIn(deadline, stop));
            late = realNow() >= deadline || stop.stop_requested();
        }
        return std::exchange(received_, {});
    }

    Result<void> prepareToListen() override
    {
        constexpr char rtsOff = 12;
        return request(PortSetting::Control, QByteArray(1, rtsOff));
    }

private:
    // Will for what this side does, and Do for what the server does.
    using Option = std::pair<Verb, std::uint8_t>;

    Result<void> apply(SerialFormat format)
    {
        QByteArray rate(4, 0);
        qToBigEndian<quint32>(format.baud, rate.data());
        const std::map<PortSetting, QByteArray> wanted{
            {PortSetting::BaudRate, rate},
            {PortSetting::DataSize, QByteArray(1, static_cast<char>(format.dataBits))},
            {PortSetting::Parity, QByteArray(1, parityCode(format.parity))},
            {PortSetting::StopSize, QByteArray(1, static_cast<char>(format.stopBits))}};
        inEffect_.clear();
        for (const auto& [setting, value] : wanted) {
            SY_TRY(request(setting, value));
        }
        SY_TRY(await([&] { return inEffect_.size() == wanted.size(); }));
        for (const Verb side : {Verb::Will, Verb::Do}) {
            if (const auto binary = agreed_.find({side, telnet::binaryOption});
                binary != agreed_.end() && !binary->second) {
                return fail(ErrorKind::PortMissing,
                            Tr::tr("The serial server %1 refuses Telnet's binary mode, and so would alter the data. "
                                   "Set it to raw mode and write tcp:%1.")
                                .arg(name_));
            }
        }
        if (inEffect_ != wanted) {
            return fail(ErrorKind::Unsupported, Tr::tr("The serial server %1 does not accept %2 baud, %3.")
                                                    .arg(name_, QString::number(format.baud), format.framing()));
        }
        return {};
    }

    Result<void> request(PortSetting setting, const QByteArray& value)
    {
        return connection_->write(
            telnet::encode({Verb::Subnegotiation, telnet::comPortOption, static_cast<char>(setting) + value}));
    }

    // Each is said once, so that two sides cannot acknowledge each other for ever.
    Result<void> propose(Verb verb, std::uint8_t option)
    {
        return proposed_.insert({verb, option}).second ? connection_->write(telnet::encode({verb, option}))
                                                       : Result<void>();
    }

    // Ends when it holds, or when the server has had its time.
    Result<void> await(const std::function<bool()>& condition)
    {
        const Instant deadline = realNow() + serverPatience;
        while (!condition() && realNow() < deadline) {
            received_.clear();
            SY_TRY(takeIn(deadline, {}));
        }
        return {};
    }

    Result<void> takeIn(Instant deadline, const std::stop_token& stop)
    {
        SY_ASSIGN(const QByteArray bytes, connection_->read(deadline, stop));
        const telnet::Decoder::Output output = decoder_.feed(bytes);
        received_ += output.data;
        for (const telnet::Command& command : output.commands) {
            if (command.verb == Verb::Subnegotiation) {
                noteSetting(command);
            } else {
                SY_TRY(negotiate(command));
            }
        }
        return {};
    }

    void noteSetting(const telnet::Command& command)
    {
        if (command.option != telnet::comPortOption || command.parameters.isEmpty()) {
            return;
        }
        const int code = static_cast<std::uint8_t>(command.parameters.front()) - serverCodeOffset;
        if (code >= static_cast<int>(PortSetting::BaudRate) && code <= static_cast<int>(PortSetting::StopSize)) {
            inEffect_[static_cast<PortSetting>(code)] = command.parameters.mid(1);
        }
    }

    Result<void> negotiate(const telnet::Command& command)
    {
        const bool aboutThisSide = command.verb == Verb::Do || command.verb == Verb::Dont;
        const bool positive = command.verb == Verb::Do || command.verb == Verb::Will;
        const Verb acceptance = aboutThisSide ? Verb::Will : Verb::Do;
        agreed_[{acceptance, command.option}] = positive;
        if (!positive) {
            return {};
        }
        const bool wanted = command.option == telnet::binaryOption || command.option == telnet::comPortOption ||
                            command.option == telnet::suppressGoAheadOption;
        if (wanted) {
            return propose(acceptance, command.option);
        }
        return connection_->write(telnet::encode({aboutThisSide ? Verb::Wont : Verb::Dont, command.option}));
    }

    std::unique_ptr<SerialLink> connection_;
    QString name_;
    telnet::Decoder decoder_;
    QByteArray received_;
    std::set<Option> proposed_;
    std::map<Option, bool> agreed_; // as the server has last said
    std::map<PortSetting, QByteArray> inEffect_;
    std::optional<SerialFormat> format_;
};

} // namespace

Result<std::unique_ptr<SerialLink>> openRfc2217Server(const QString& host, quint16 port)
{
    SY_ASSIGN(std::unique_ptr<SerialLink> connection, openSerialServer(host, port, ServerMode::Telnet));
    auto link = std::make_unique<Rfc2217Link>(std::move(connection), serverName(host, port));
    SY_TRY(link->open());
    return link;
}

} // namespace steelyard::links
