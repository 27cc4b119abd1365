#include "core/base/tr.h"
#include "core/discovery/search.h"
#include "protocols/scaime/client.h"
#include "protocols/scaime/decoders.h"
#include "protocols/scaime/family.h"
#include "protocols/scaime/modbus_codec.h"
#include "protocols/scaime/survey.h"
#include "protocols/scaime/table.h"
#include "protocols/scaime/wiring.h"

#include <cmath>

namespace steelyard::scaime {

namespace {

using modbus::grossRegister;
using modbus::netRegister;
using modbus::statusRegister;
using modbus::tareRegister;

const EncodedTable<quint16>& registerTable()
{
    static const EncodedTable<quint16> built = [] {
        EncodedTable<quint16> t;
        const auto like = [&](const QString& key, quint16 where) {
            return t.add(key, where, table().at(key).label, table().at(key).help);
        };
        t.beginGroup(table().at("gross").group);
        like("gross", grossRegister).whole(-0x1p31, 0x1p31).measured().alias("weight").unit(UnitSource::Weight);
        like("net", netRegister).whole(-0x1p31, 0x1p31).measured().unit(UnitSource::Weight);
        like("tare_weight", tareRegister).whole(-0x1p31, 0x1p31).measured().unit(UnitSource::Weight);
        like("status", statusRegister).flags(statusFlags(), 16).measured();
        t.beginGroup(table().at("address").group);
        const QString fixed = Tr::tr("Steelyard writes nothing to a Modbus cell.");
        t.add("address", 0, table().at("address").label, fixed).whole(1, 247).readOnly();
        t.add("baud", 0, table().at("baud").label, fixed).whole(9600, 115'200).unit("bit/s").readOnly();
        return t;
    }();
    return built;
}

LineSettings modbusLineSettings(int baud)
{
    return {.format = {baud, 2}, .gap = lineSettings(baud, 0).gap};
}

class ModbusDriver final : public Device {
public:
    using Device::Device;

    // Modbus has no question for a device's make, and any slave may have these registers.
    Result<Identity> identify() override
    {
        if (const auto status = registers(statusRegister, 1, "status"); answeredWithoutValue(status)) {
            SY_TRY(registers(grossRegister, 2, "gross"));
        } else {
            SY_TRY(Result<std::vector<quint16>>(status));
        }
        SY_ASSIGN(likeness_, likeness());
        if (likeness_ == Likeness::Alike) {
            return Identity{.model = "AXD-C (Modbus)"};
        }
        remark(likeness_ == Likeness::Unlike
                   ? Tr::tr("This is some other Modbus device: what it sends does not add up to gross, tare and net.")
                   : Tr::tr("This Modbus device does not show itself to be an AXD-C. If it is something else, the "
                            "number shown is no weight."));
        return Identity{.model = Tr::tr("Modbus device")};
    }

    Result<Reading> sample(const ParameterSpec& channel) override
    {
        const quint16 where = registerTable().encoding(channel);
        if (where < grossRegister) {
            return Device::sample(channel);
        }
        if (likeness_ == Likeness::Unlike) {
            return Reading{.time = line().now(),
                           .status = ReadingStatus::Fault,
                           .cause = Tr::tr("this Modbus device is no AXD-C")};
        }
        // On both sides, so that an overload that begins or ends in between is not missed.
        SY_ASSIGN(const auto before, registers(statusRegister, 1, "status"));
        const Result<std::vector<quint16>> pair = registers(where, 2, channel.key);
        if (failedWith(pair, ErrorKind::NoValidValue)) {
            return toReading({}, line().now());
        }
        SY_TRY(pair);
        SY_ASSIGN(const auto after, registers(statusRegister, 1, "status"));
        const auto quantity = static_cast<unsigned>(where == tareRegister ? Quantity::Tare : Quantity::Gross);
        const auto status = static_cast<quint16>((after[0] & ~3U) | (before[0] & 0x0CU) | quantity);
        Reading reading = toReading({status, modbus::signedPair(*pair)}, line().now());
        if (where == grossRegister && (status >> 14U & 1U) != 0 && reading.valid()) {
            const auto net = registers(netRegister, 2, "net");
            if (answeredWithoutValue(net)) {
                remark(Tr::tr("%1 So the gross weight is shown, although there is a tare.").arg(net.error().message));
                return reading;
            }
            SY_ASSIGN(reading.net, net.map(modbus::signedPair));
        }
        return reading;
    }

    Result<Reading> weigh() override { return sample(parameters().at("gross")); }

    Result<Value> read(const ParameterSpec& spec) override
    {
        const quint16 where = registerTable().encoding(spec);
        if (where == 0) {
            return static_cast<double>(spec.key == "address" ? link().address : link().baud);
        }
        if (where == statusRegister) {
            SY_ASSIGN(const auto status, registers(where, 1, spec.key));
            return static_cast<double>(status[0]);
        }
        SY_ASSIGN(const Reading reading, sample(spec));
        return reading.validValue();
    }

    Result<void> write(const ParameterSpec& /*spec*/, const Value& /*value*/) override { return restart(); }
    Result<void> perform(const ParameterSpec& /*action*/, std::optional<double> /*argument*/) override
    {
        return restart();
    }
    Result<void> restart() override { return fail(ErrorKind::Unsupported, parameters().at("address").help); }

private:
    enum class Likeness { Alike, Unknown, Unlike };

    // An AXD-C sets the two reserved bits of its status, and its net weight is its gross weight less its tare.
    Result<Likeness> likeness()
    {
        constexpr double largestInterval = 100;
        // The load may move between two registers.
        for (int attempt = 0; attempt < 3; ++attempt) {
            auto block = registers(statusRegister, netRegister + 2 - statusRegister, "weights");
            if (failedWith(block, ErrorKind::NoValidValue)) { // a legal cell withholds them after a start
                block = registers(statusRegister, 1, "status");
            }
            if (answeredWithoutValue(block) || outcomeUnknown(block)) {
                return Likeness::Unknown;
            }
            SY_ASSIGN(const std::vector<quint16> words, std::move(block));
            const auto weightAt = [&](quint16 where) -> double {
                return modbus::signedPair({words.at(where - statusRegister), words.at(where - statusRegister + 1)});
            };
            if (words.size() == 1 ||
                std::abs(weightAt(grossRegister) - weightAt(tareRegister) - weightAt(netRegister)) <= largestInterval) {
                return modbus::isStatusOfCell(words[0]) ? Likeness::Alike : Likeness::Unknown;
            }
        }
        return Likeness::Unlike;
    }

    [[nodiscard]] SerialRequest readRequest(quint16 first, quint16 count, const QString& name) const
    {
        const int address = link().address;
        const auto explain = [=](const QByteArray& heard) -> std::optional<QString> {
            const auto reply = modbus::parseReply(heard, address, count);
            if (!reply) {
                return std::nullopt;
            }
            return reply->exception ? Tr::tr("refused") : name;
        };
        return {.bytes = modbus::encodeRead(address, first, count),
                .meaning = Tr::tr("read %1").arg(name),
                .frameLength = modbus::frameLength,
                .explain = explain,
                .isIntact = [](const QByteArray& heard) {
                    return modbus::crc16(heard) == 0 || modbus::crc16(heard.mid(1)) == 0;
                }};
    }

    Result<std::vector<quint16>> registers(quint16 first, quint16 count, const QString& name)
    {
        constexpr int deviceFailure = 4;
        const int address = link().address;
        SerialChannel& channel = line().serial();
        SY_TRY(channel.use(modbusLineSettings(link().baud)));
        SerialRequest request = readRequest(first, count, name);
        request.answersOthers = [&] {
            const SerialRequest other =
                count == 1 ? readRequest(grossRegister, 2, "gross") : readRequest(statusRegister, 1, "status");
            return channel.ask(other, 1).has_value();
        };
        SY_ASSIGN(const QByteArray frame, channel.ask(request));
        const modbus::Reply reply = modbus::parseReply(frame, address, count).value();
        if (reply.exception) {
            return fail(
                reply.exception == deviceFailure ? ErrorKind::NoValidValue : ErrorKind::Refused,
                Tr::tr("The device answers “read %1” with Modbus exception %2.").arg(name).arg(*reply.exception));
        }
        return reply.registers;
    }

    Likeness likeness_ = Likeness::Unknown;
};

class ModbusFamily final : public Family, public WiringGuide, public Surveyable {
public:
    [[nodiscard]] std::unique_ptr<Surveyor> surveyor(SurveyLine& line) const override
    {
        return makeModbusSurveyor(line);
    }
    [[nodiscard]] Wiring wiring() const override { return busWiring(); }
    [[nodiscard]] const FamilyInfo& info() const override { return info_; }
    [[nodiscard]] const ParameterTable& parameters() const override { return registerTable(); }
    [[nodiscard]] const ProtocolDecoder* decoder() const override { return &modbusDecoder(); }

    [[nodiscard]] std::unique_ptr<Device> connect(Line& line, LinkSettings link) const override
    {
        return std::make_unique<ModbusDriver>(*this, line, link);
    }

    Result<void> search(Search& search) const override
    {
        const LineSettings modbus = modbusLineSettings(search.rate());
        SY_TRY(search.use(modbus));
        // A reply is one byte longer than a probe, so some of it falls into a gap.
        return search.probeAddresses(
            {.probe = [](int address) { return modbus::encodeRead(address, grossRegister, 2); },
             .meaning = Tr::tr("looking for a device at address %1"),
             .latestReply = 60ms,
             .gap = modbus.gap},
            search.addresses(1, info_.highestAddress));
    }

private:
    FamilyInfo info_{.protocol = "scaime-modbus",
                     .product = "axd",
                     .title = "Scaime AXD-C (Modbus)",
                     .stopBits = 2,
                     .rates = scmbusFamily().info().rates,
                     .usual = {1, 9600},
                     .highestAddress = 247,
                     .onlyInThoroughScan = true};
};

} // namespace

const Family& modbusFamily()
{
    static const ModbusFamily instance;
    return instance;
}

} // namespace steelyard::scaime
