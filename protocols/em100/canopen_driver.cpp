#include "protocols/em100/canopen_driver.h"

#include "core/base/tr.h"

#include <bit>
#include <cmath>

namespace steelyard::em100 {

namespace {

using canopen::NmtCommand;
using canopen::NmtState;

constexpr unsigned taredQualifier = 0x20;

const Object& objectOf(const ParameterSpec& spec)
{
    return canopenTable().encoding(spec).object.value();
}

int sizeOf(ObjectType type)
{
    if (type == ObjectType::U8) {
        return 1;
    }
    return type == ObjectType::U16 ? 2 : 4;
}

} // namespace

Reading withQualifier(Reading reading, unsigned qualifier, bool isWeight)
{
    reading.stable = (qualifier & 0x10U) != 0;
    if ((qualifier & 0x80U) != 0 || !std::isfinite(reading.value)) {
        reading.status = ReadingStatus::Fault;
        reading.cause = Tr::tr("its converter reports an error");
    } else if (isWeight && (qualifier & 3U) != 0) {
        reading.status = (qualifier & 2U) != 0 ? ReadingStatus::OverRange : ReadingStatus::UnderRange;
    }
    if (isWeight) {
        reading.atZero = (qualifier & 0x08U) != 0;
    }
    return reading;
}

Result<Identity> CanopenDriver::identify()
{
    SY_TRY(line().can().use(link().baud));
    Result<double> vendor = fetch(parameters().at("vendor_id"));
    // A stopped node answers no SDO. It is woken for as long as the connection lasts.
    if (failedWith(vendor, ErrorKind::NoReply) && watch_.askState().value_or(NmtState::BootUp) == NmtState::Stopped) {
        foundStopped_ = true;
        SY_TRY(watch_.command(NmtCommand::PreOperational));
        vendor = fetch(parameters().at("vendor_id"));
    }
    SY_TRY(vendor);
    if (*vendor != flintecVendorId) {
        return fail(ErrorKind::WrongDevice,
                    Tr::tr("This node is another maker's (vendor %1).").arg(plainNumber(*vendor)));
    }
    const ParameterSpec& number = parameters().at("RS");
    SY_TRY(line().can().askAlone(canopen::uploadRequest(link().address, objectOf(number).address, number.key)));
    SY_ASSIGN(const double serial, fetch(number));
    SY_ASSIGN(const double version, readNumber("FFV"));
    return Identity{"EM100-C", plainNumber(serial), plainNumber(version)};
}

Result<double> CanopenDriver::fetch(const ParameterSpec& spec)
{
    const Object& object = objectOf(spec);
    SY_TRY(line().can().use(link().baud));
    SY_ASSIGN(const std::uint32_t data, canopen::upload(line().can(), link().address, object.address, spec.key));
    if (object.type == ObjectType::Float) {
        return fromFloat32(std::bit_cast<float>(data));
    }
    return object.type == ObjectType::I32 ? static_cast<double>(std::bit_cast<std::int32_t>(data)) : data;
}

Result<Reading> CanopenDriver::sample(const ParameterSpec& channel)
{
    if (!QStringList{"GG", "GN", "GA", "GMV"}.contains(channel.key)) {
        return Device::sample(channel);
    }
    const bool isWeight = channel.key == "GG" || channel.key == "GN";
    if (channel.key != "GMV" && !bracket_.follows(line(), channel)) {
        SY_ASSIGN(decimals_, readNumber("DP"));
    }
    SY_ASSIGN(const StatusBracket::Taken taken,
              bracket_.take(
                  line(), channel, [this] { return readNumber("qualifier"); }, [&] { return fetch(channel); }));
    const double value = taken.value;
    const unsigned qualifier = taken.after | (taken.before & 0x83U);
    Reading reading = withQualifier({.time = line().now(), .value = value}, qualifier, isWeight);
    if (channel.key == "GMV") {
        reading.status = std::abs(value) >= 0x7FFFFFFF ? ReadingStatus::OverRange : reading.status;
        return reading;
    }
    reading.decimals = decimals_;
    if (channel.key == "GA" && (isResultMarker(value) || isResultMarker(value * std::pow(10, decimals_)))) {
        reading.status = ReadingStatus::NotReady;
        reading.cause = Tr::tr("there is none yet");
    } else if (channel.key == "GG" && (qualifier & taredQualifier) != 0) {
        SY_ASSIGN(reading.net, fetch(parameters().at("GN")));
    }
    return reading;
}

Result<Reading> CanopenDriver::weigh()
{
    return sample(parameters().at("GG"));
}

Result<Value> CanopenDriver::read(const ParameterSpec& spec)
{
    if (spec.key == "address" || spec.key == "baud") {
        return static_cast<double>(spec.key == "address" ? link().address : link().baud);
    }
    if (spec.key == "emergency") {
        return canopen::emergencyText(watch_.lastEmergency().value_or(0));
    }
    if (spec.key == "nmt_state") {
        SY_ASSIGN(const NmtState state, foundStopped_ ? NmtState::Stopped : watch_.observedState());
        return static_cast<double>(state);
    }
    if (QStringList{"GG", "GN", "GA", "GMV"}.contains(spec.key)) {
        SY_ASSIGN(const Reading reading, sample(spec));
        return reading.validValue();
    }
    return fetch(spec);
}

Result<void> CanopenDriver::put(const ParameterSpec& spec, std::uint32_t data)
{
    SY_TRY(line().can().use(link().baud));
    if (canopenTable().encoding(spec).locked) {
        SY_ASSIGN(const double counter, readNumber("CE"));
        SY_TRY(canopen::download(line().can(), link().address, objectOf(parameters().at("CE")).address,
                                 static_cast<std::uint32_t>(counter), 4, "CE"));
    }
    const Object& object = objectOf(spec);
    return canopen::download(line().can(), link().address, object.address, data, sizeOf(object.type), spec.key);
}

Result<void> CanopenDriver::write(const ParameterSpec& spec, const Value& value)
{
    return put(spec, static_cast<std::uint32_t>(static_cast<std::int64_t>(numberOf(value))));
}

Result<void> CanopenDriver::sendCommandPdo(const QString& name, int bits)
{
    SY_ASSIGN(const double id, readNumber(name + "_id"));
    return line().can().send(
        CanFrame::of(static_cast<std::uint32_t>(id) & CanFrame::largestStandardId, {static_cast<std::uint8_t>(bits)}),
        name);
}

Result<void> CanopenDriver::perform(const ParameterSpec& action, std::optional<double> argument)
{
    static const QHash<QString, NmtCommand> commands{{"nmt_start", NmtCommand::Start},
                                                     {"nmt_preoperational", NmtCommand::PreOperational},
                                                     {"nmt_reset_communication", NmtCommand::ResetCommunication}};
    if (objectOf(action).address.index != 0) {
        return put(action, argument ? static_cast<std::uint32_t>(*argument) : objectOf(action).trigger);
    }
    if (commands.contains(action.key)) {
        stopStream();
        foundStopped_ = false;
        return watch_.command(commands[action.key]);
    }
    if (action.key == "node_guard") {
        SY_ASSIGN(const NmtState state, watch_.askState());
        qInfo().noquote() << Tr::tr("Node %1 is %2.").arg(link().address).arg(canopen::nmtStateText(state));
        return {};
    }
    SY_ASSIGN(const NmtState state, watch_.observedState());
    if (state != NmtState::Operational) {
        return fail(ErrorKind::Refused,
                    Tr::tr("The node is not operational, so it would ignore a PDO. Run nmt_start first."));
    }
    return sendCommandPdo(action.key, static_cast<int>(argument.value_or(0)));
}

Result<void> CanopenDriver::restart()
{
    stopStream();
    SY_ASSIGN(const NmtState before, watch_.observedState());
    SY_TRY(watch_.command(NmtCommand::ResetNode));
    SY_TRY(line().pause(1s));
    return before == NmtState::Operational ? watch_.command(NmtCommand::Start) : Result<void>();
}

void CanopenDriver::release()
{
    stopStream();
    if (std::exchange(foundStopped_, false)) {
        static_cast<void>(watch_.command(NmtCommand::Stop));
    }
}

} // namespace steelyard::em100
