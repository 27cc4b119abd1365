#include "protocols/em100/canopen_driver.h"

#include "core/base/tr.h"

#include <bit>
#include <cmath>

namespace steelyard::em100 {

namespace {

using canopen::Asking;
using canopen::NmtCommand;
using canopen::NmtState;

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

bool hasOwnStatus(const ParameterSpec& channel)
{
    return QStringList{"GG", "GN", "GA", "GMV"}.contains(channel.key);
}

} // namespace

// In fewer bytes, a float means nothing, and a set top bit may or may not be a sign.
bool isOfType(const canopen::SdoReply& reply, ObjectType type)
{
    if (reply.size == 0 || reply.size >= sizeOf(type)) {
        return true;
    }
    return type != ObjectType::Float && (type != ObjectType::I32 || (reply.data >> (8U * reply.size - 1)) == 0);
}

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
    pointUnreadable_ = false;
    Result<double> vendor = fetch(parameters().at("vendor_id"));
    if (failedWith(vendor, ErrorKind::NoReply)) {
        SY_TRY(wakeIfStopped());
        if (foundStopped_) {
            vendor = fetch(parameters().at("vendor_id"));
        }
    }
    // The maker's own objects show whose node it is, if the vendor does not.
    if (keyUnreadable(vendor) && fetch(parameters().at("qualifier"), Asking::Once)) {
        vendor = flintecVendorId;
    }
    SY_TRY(vendor);
    if (*vendor != flintecVendorId) {
        stopAgain();
        return fail(ErrorKind::WrongDevice,
                    Tr::tr("This CANopen device is another maker's (vendor %1).").arg(plainNumber(*vendor)));
    }
    const ParameterSpec& number = parameters().at("RS");
    const Result<CanFrame> alone =
        line().can().askAlone(canopen::uploadRequest(link().address, objectOf(number).address, number.key));
    if (!alone && !failedWith(alone, ErrorKind::NoReply)) {
        return fail(alone.error());
    }
    SY_ASSIGN(const std::optional<double> serial, ifReadable(fetch(number)));
    SY_ASSIGN(const std::optional<double> version, ifReadable(readNumber("FFV")));
    return Identity{"EM100-C", serial ? std::optional(plainNumber(*serial)) : std::nullopt,
                    version ? plainNumber(*version) : QString()};
}

Result<double> CanopenDriver::fetch(const ParameterSpec& spec, Asking asking)
{
    // A node that is stopped cannot say who it is, so the journal learns of its waking only now.
    if (foundStopped_ && !identity().model.isEmpty()) {
        SY_TRY(borrow(wokenLoan, 0));
    }
    const Object& object = objectOf(spec);
    SY_TRY(line().can().use(link().baud));
    const int timeouts = line().counters().timeouts;
    const canopen::StrayFrame complaint(line().can(), [this](const CanFrame& frame) {
        return canopen::parseEmergency(frame, link().address) == canopen::pdoTooLong;
    });
    const auto fits = [&](const canopen::SdoReply& reply) { return isOfType(reply, object.type); };
    SY_ASSIGN(const canopen::SdoReply reply,
              canopen::upload(line(), link().address, object.address, spec.key, asking, fits));
    if (complaint.heard() && line().counters().timeouts != timeouts) {
        return fail(reportStrayPdo(Tr::tr("read %1").arg(spec.key)));
    }
    if (object.type == ObjectType::Float) {
        return fromFloat32(std::bit_cast<float>(reply.data));
    }
    return object.type == ObjectType::I32 ? static_cast<double>(std::bit_cast<std::int32_t>(reply.data)) : reply.data;
}

// The floats have their point applied, so the weight is right without it.
Result<void> CanopenDriver::refreshDecimals()
{
    if (pointUnreadable_) {
        return {};
    }
    const ParameterSpec& point = parameters().at("DP");
    SY_ASSIGN(std::optional<double> decimals, ifReadable(fetch(point, Asking::Once)));
    if (decimals && decimals != decimals_) {
        SY_ASSIGN(decimals, ifReadable(fetch(point)));
    }
    pointUnreadable_ = !decimals;
    decimals_ = decimals && point.accept(*decimals) ? std::optional(static_cast<int>(*decimals)) : std::nullopt;
    return {};
}

// The marker may or may not have the point applied, wherever that is.
bool CanopenDriver::isMarker(double result) const
{
    for (int decimals = 0; decimals <= 6; ++decimals) {
        const bool possible = decimals == 0 || decimals_.value_or(decimals) == decimals;
        if (possible && isResultMarker(result * std::pow(10, decimals))) {
            return true;
        }
    }
    return false;
}

Result<Reading> CanopenDriver::sample(const ParameterSpec& channel)
{
    if (!channel.is(Trait::Live) || objectOf(channel).address.index == 0) {
        return Device::sample(channel);
    }
    if (!hasOwnStatus(channel)) {
        SY_ASSIGN(const double value, fetch(channel, Asking::Once));
        return Reading{.time = line().now(), .value = value};
    }
    const bool isWeight = channel.key == "GG" || channel.key == "GN";
    if (channel.key != "GMV" && !bracket_.follows(line(), channel)) {
        SY_TRY(refreshDecimals());
    }
    SY_ASSIGN(const StatusBracket::Taken taken,
              bracket_.take(
                  line(), channel, [this] { return fetch(parameters().at("qualifier"), Asking::Once); },
                  [&] { return fetch(channel, Asking::Once); }));
    const double value = taken.value;
    const unsigned qualifier = taken.after | (taken.before & 0x83U);
    Reading reading = withQualifier({.time = line().now(), .value = value}, qualifier, isWeight);
    if (channel.key == "GMV") {
        reading.status = std::abs(value) >= 0x7FFFFFFF ? ReadingStatus::OverRange : reading.status;
        return reading;
    }
    reading.decimals = decimals_;
    if (channel.key == "GA" && isMarker(value)) {
        reading.status = ReadingStatus::NotReady;
        reading.cause = Tr::tr("there is none yet");
    } else if (channel.key == "GG" && (qualifier & taredQualifier) != 0) {
        SY_ASSIGN(reading.net, fetch(parameters().at("GN"), Asking::Once));
    }
    return reading;
}

Result<Reading> CanopenDriver::weigh()
{
    return sample(parameters().at("GG"));
}

Result<Value> CanopenDriver::fetchValue(const ParameterSpec& spec)
{
    if (spec.key == "address" || spec.key == "baud") {
        return static_cast<double>(spec.key == "address" ? link().address : link().baud);
    }
    if (spec.key == "emergency") {
        return canopen::emergencyText(watch_.lastEmergency().value_or(0));
    }
    if (spec.key == "nmt_state") {
        SY_ASSIGN(const Observation seen, foundStopped_ ? Observation{NmtState::Stopped} : observe());
        if (!seen.certain) {
            return fail(ErrorKind::NoValidValue,
                        Tr::tr("it sends neither a heartbeat nor its weight (TPDO1) by itself"));
        }
        return static_cast<double>(seen.state);
    }
    if (spec.is(Trait::Live)) {
        const auto take = [&] {
            bracket_ = {}; // or two readings would share one damaged status
            return sample(spec);
        };
        SY_ASSIGN(const Reading reading, confirmedReading(take));
        return reading.validValue();
    }
    return fetch(spec);
}

bool CanopenDriver::isNear(const ParameterSpec& meant, const ParameterSpec& other) const
{
    return objectOf(meant).address.index != 0 && objectOf(other).address.index != 0 &&
           oneFlipApart(objectOf(meant).address.number(), objectOf(other).address.number());
}

// A confirmation came from another node, or for another object. The guard looks after settings.
Result<void> CanopenDriver::explainStray(const canopen::SdoConfirmation& confirmation, const QString& request)
{
    if (confirmation.node != link().address) {
        return fail(
            takenForCommand(request,
                            Tr::tr("The device at address %1 seems to have taken it. Compare that one with its backup.")
                                .arg(confirmation.node),
                            {}));
    }
    const auto action = std::ranges::find_if(parameters().all(), [&](const ParameterSpec& spec) {
        return spec.access == Access::Action && objectOf(spec).address.number() == confirmation.object.number();
    });
    if (action == parameters().all().end()) {
        return {};
    }
    Accident accident{.request = request, .actions = {action->key}};
    if (action->is(Trait::Wipes)) {
        accident.note = Tr::tr("If its settings are gone, restore the last automatic backup.");
    } else if (!action->affects.isEmpty()) {
        // Writing the old numbers back would be coarser, and the next store would keep the new ones.
        accident.before = zeroAndTare().value_or(std::nullopt);
        accident.note = restart() ? Tr::tr("The module was restarted, which brings its stored calibration back.")
                                  : Tr::tr("Restart the module, which brings its stored calibration back.");
    }
    return fail(report(accident));
}

// SG and SN share their byte with the commands for zero and tare, and the confirmation does not repeat it.
Result<void> CanopenDriver::chooseStream(const ParameterSpec& action)
{
    SY_ASSIGN(const std::optional<ZeroAndTare> before, zeroAndTare());
    SY_TRY(put(action, objectOf(action).trigger));
    SY_ASSIGN(const std::optional<ZeroAndTare> after, zeroAndTare());
    if (!before || !after || before == after) {
        return {};
    }
    // Unless it is the module's own automatic tare that has moved.
    if (before->zeroed == after->zeroed && readNumber("TW").value_or(0) != 0) {
        return {};
    }
    return fail(report({.request = action.key, .before = before}));
}

Result<void> CanopenDriver::put(const ParameterSpec& spec, std::uint32_t data)
{
    const int node = link().address;
    SY_TRY(line().can().use(link().baud));
    if (canopenTable().encoding(spec).locked) {
        SY_ASSIGN(const double counter, readNumber("CE"));
        const auto unlock = [&] {
            return canopen::download(line().can(), node, objectOf(parameters().at("CE")).address,
                                     static_cast<std::uint32_t>(counter), 4, "CE");
        };
        Result<void> unlocked = sendUntilAnswered(unlock);
        if (failedWith(unlocked, ErrorKind::Refused)) { // as a damaged code is
            unlocked = unlock();
        }
        SY_TRY(unlocked);
    }
    const Object& object = objectOf(spec);
    SY_TRY(line().can().listenUntil(line().now()));
    const canopen::StrayFrame stray(line().can(), [&](const CanFrame& frame) {
        const std::optional<canopen::SdoConfirmation> other = canopen::parseConfirmation(frame);
        return other && (other->node == node
                             ? oneFlipApart(other->object.number(), object.address.number())
                             : other->object.number() == object.address.number() && oneFlipApart(other->node, node));
    });
    Result<void> sent = canopen::download(line().can(), node, object.address, data, sizeOf(object.type), spec.key);
    if (failedWith(sent, ErrorKind::NoReply) && stray.heard()) {
        // If the value has arrived, it was the confirmation that was damaged.
        if (const Result<double> found = spec.access == Access::ReadWrite ? fetch(spec) : fail(sent.error());
            found && static_cast<std::uint32_t>(static_cast<std::int64_t>(*found)) == data) {
            return {};
        }
        SY_TRY(explainStray(canopen::parseConfirmation(*stray.heard()).value(), Tr::tr("write %1").arg(spec.key)));
    }
    return sent;
}

Result<void> CanopenDriver::sendValue(const ParameterSpec& spec, const Value& value)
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

Result<void> CanopenDriver::sendAction(const ParameterSpec& action, std::optional<double> argument)
{
    static const QHash<QString, NmtCommand> commands{{"nmt_start", NmtCommand::Start},
                                                     {"nmt_preoperational", NmtCommand::PreOperational},
                                                     {"nmt_reset_communication", NmtCommand::ResetCommunication}};
    if (action.key == "SG" || action.key == "SN") {
        return chooseStream(action);
    }
    if (objectOf(action).address.index != 0) {
        return put(action, argument ? static_cast<std::uint32_t>(*argument) : objectOf(action).trigger);
    }
    if (commands.contains(action.key)) {
        stopStream();
        foundStopped_ = false;
        returned(wokenLoan);
        return changeState(commands[action.key]);
    }
    if (action.key == "node_guard") {
        SY_ASSIGN(const NmtState state, watch_.askState());
        qInfo().noquote() << Tr::tr("Node %1 is %2.").arg(link().address).arg(canopen::nmtStateText(state));
        return {};
    }
    SY_ASSIGN(const Observation seen, observe());
    if (seen.state != NmtState::Operational) {
        return fail(ErrorKind::Refused, Tr::tr("The module has not been started on the CANopen bus, so it would ignore "
                                               "this command. Start it first (nmt_start)."));
    }
    return sendCommandPdo(action.key, static_cast<int>(argument.value_or(0)));
}

} // namespace steelyard::em100
