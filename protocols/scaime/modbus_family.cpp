#include "core/base/tr.h"
#include "core/discovery/search.h"
#include "protocols/scaime/client.h"
#include "protocols/scaime/family.h"
#include "protocols/scaime/modbus_codec.h"
#include "protocols/scaime/table.h"

namespace steelyard::scaime {

namespace {

constexpr quint16 statusRegister = 0x7D;
constexpr quint16 grossRegister = 0x7E;
constexpr quint16 tareRegister = 0x80;
constexpr quint16 netRegister = 0x82;

const EncodedTable<quint16>& registerTable()
{
    static const EncodedTable<quint16> built = [] {
        EncodedTable<quint16> t;
        const auto like = [&](const QString& key, quint16 where) {
            return t.add(key, where, table().at(key).label, table().at(key).help);
        };
        t.beginGroup(table().at("gross").group);
        like("gross", grossRegister).whole(-0x1p31, 0x1p31).measured().alias("weight");
        like("net", netRegister).whole(-0x1p31, 0x1p31).measured();
        like("tare_weight", tareRegister).whole(-0x1p31, 0x1p31).measured();
        like("status", statusRegister).flags(statusFlags(), 16).measured();
        t.beginGroup(table().at("address").group);
        const QString fixed = Tr::tr("Steelyard writes nothing to a Modbus cell.");
        t.add("address", 0, table().at("address").label, fixed).whole(1, 247).readOnly();
        t.add("baud", 0, table().at("baud").label, fixed).whole(9600, 115'200).unit("bit/s").readOnly();
        return t;
    }();
    return built;
}

SerialManners modbusManners(int baud)
{
    return {.format = {baud, 2}, .gap = manners(baud, 0).gap};
}

class ModbusDriver final : public Device {
public:
    using Device::Device;

    Result<Identity> identify() override
    {
        SY_TRY(registers(statusRegister, 1, "status"));
        return Identity{.model = "AXD-C (Modbus)"};
    }

    Result<Reading> sample(const ParameterSpec& channel) override
    {
        const quint16 where = registerTable().encoding(channel);
        if (where < grossRegister) {
            return Device::sample(channel);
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
            SY_ASSIGN(const auto net, registers(netRegister, 2, "net"));
            reading.net = modbus::signedPair(net);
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
    Result<std::vector<quint16>> registers(quint16 first, quint16 count, const QString& name)
    {
        constexpr int deviceFailure = 4;
        const int address = link().address;
        SY_TRY(line().serial().use(modbusManners(link().baud)));
        SY_ASSIGN(const QByteArray frame,
                  line().serial().ask({.bytes = modbus::encodeRead(address, first, count),
                                       .meaning = Tr::tr("read %1").arg(name),
                                       .frameLength = modbus::frameLength,
                                       .explain = [&](const QByteArray& heard) -> std::optional<QString> {
                                           const auto reply = modbus::parseReply(heard, address, count);
                                           if (!reply) {
                                               return std::nullopt;
                                           }
                                           return reply->exception ? Tr::tr("refused") : name;
                                       }}));
        const modbus::Reply reply = modbus::parseReply(frame, address, count).value();
        if (reply.exception) {
            return fail(
                reply.exception == deviceFailure ? ErrorKind::NoValidValue : ErrorKind::Refused,
                Tr::tr("The device answers “read %1” with Modbus exception %2.").arg(name).arg(*reply.exception));
        }
        return reply.registers;
    }
};

class ModbusFamily final : public Family {
public:
    [[nodiscard]] const FamilyInfo& info() const override { return info_; }
    [[nodiscard]] const ParameterTable& parameters() const override { return registerTable(); }

    [[nodiscard]] std::unique_ptr<Device> connect(Line& line, LinkSettings link) const override
    {
        return std::make_unique<ModbusDriver>(*this, line, link);
    }

    Result<void> search(Search& search) const override
    {
        const SerialManners modbus = modbusManners(search.rate());
        SY_TRY(search.line().serial().use(modbus));
        // A probe and a reply are about as long, so each probe gets a pause of its own.
        return search.callRoll({.probe = [](int address) { return modbus::encodeRead(address, grossRegister, 2); },
                                .meaning = Tr::tr("is a device at address %1?"),
                                .latestReply = 60ms,
                                .burst = 0ms,
                                .pause = modbus.gap},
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
