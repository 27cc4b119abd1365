#include "protocols/scaime/driver.h"

#include "core/base/tr.h"
#include "protocols/scaime/rules.h"
#include "protocols/scaime/values.h"

namespace steelyard::scaime {

Result<Identity> Driver::askIdentity()
{
    // Two cells at one address answer most questions alike, but do not weigh alike.
    const Result<Measurement> points =
        client_.measure(table().encoding(parameters().at("adc_points")).read, "adc_points");
    if (!points && !answeredWithoutValue(points)) {
        return fail(points.error());
    }
    const Result<QByteArray> version = reader_.read(parameters().at("product_version"));
    if (!version && (!points || !answeredWithoutValue(version))) {
        return fail(version.error());
    }
    if (!version) {
        remark(Tr::tr("%1 So its software version is not known.").arg(version.error().message));
    }
    return Identity{.model = "AXD-C", .firmware = printable(version.value_or(QByteArray()))};
}

Result<Identity> Driver::identify()
{
    Result<Identity> found = askIdentity();
    if (outcomeUnknown(found)) {
        client_.forgetCrc();
        reader_.forgetAll();
    }
    return found;
}

void Driver::release()
{
    stream_.stopStream();
    reader_.forgetAll(); // the console, which may follow, can change anything
}

Result<Reading> Driver::sample(const ParameterSpec& channel)
{
    const Register& where = table().encoding(channel);
    if (where.coding != Coding::Measurement) {
        return Device::sample(channel);
    }
    SY_ASSIGN(const Measurement measurement, client_.measure(where.read, channel.key));
    Reading reading = toReading(measurement, line().now());
    if (measurement.quantity() == Quantity::Gross && reading.valid() && measurement.has(StatusBit::Tared)) {
        Result<Reading> net = sample(parameters().at("net"));
        if (answeredWithoutValue(net)) {
            remark(Tr::tr("%1 So the gross weight is shown, although there is a tare.").arg(net.error().message));
        } else if (!net || !net->valid()) {
            return net;
        } else {
            reading.net = net->value;
        }
    }
    return reading;
}

Result<Reading> Driver::weigh()
{
    return sample(parameters().at("gross"));
}

Result<Value> Driver::read(const ParameterSpec& spec)
{
    const Register& where = table().encoding(spec);
    if (where.coding == Coding::Measurement) {
        SY_ASSIGN(const Reading reading, sample(spec));
        return reading.validValue();
    }
    if (where.coding == Coding::Status) {
        SY_ASSIGN(const Measurement measurement, client_.measure(where.read, spec.key));
        return static_cast<double>(measurement.status);
    }
    SY_ASSIGN(const QByteArray characters, reader_.read(spec));
    return decodeValue(spec, characters);
}

Result<Seal> Driver::seal()
{
    const Result<double> legal = readNumber("legal_for_trade");
    if (!legal && !answeredWithoutValue(legal)) {
        return fail(legal.error());
    }
    const Result<double> counter = readNumber("legal_counter");
    if (!counter && !answeredWithoutValue(counter)) {
        return fail(counter.error());
    }
    if (!counter) {
        remark(Tr::tr("%1 So its seal counter is not known.").arg(counter.error().message));
    }
    const bool on = legal.value_or(0) != 0;
    return Seal{counter ? std::optional(static_cast<int>(*counter)) : std::nullopt, on, on,
                legal ? QString() : legal.error().message};
}

Result<Review> Driver::review(const PlannedSettings& afterChanges)
{
    return reviewChanges(afterChanges);
}

Result<LinkSettings> Driver::linkWith(const PlannedSettings& afterChanges)
{
    SY_ASSIGN(const double address, afterChanges.number("address"));
    SY_ASSIGN(const double baud, afterChanges.number("baud"));
    return LinkSettings{static_cast<int>(address), static_cast<int>(baud)};
}

Result<void> Driver::write(const ParameterSpec& spec, const Value& value)
{
    const Register& where = table().encoding(spec);
    QByteArray present;
    if (writtenAsRead(where)) {
        SY_ASSIGN(present, reader_.read(spec));
    }
    reader_.forget(spec);
    return client_.order(where.write, encodeValue(where, value, present),
                         Tr::tr("write %1 = %2").arg(spec.key, plainText(value)));
}

Result<void> Driver::perform(const ParameterSpec& action, std::optional<double> /*argument*/)
{
    Result<void> done = actions_.perform(action);
    reader_.forgetAll();
    return done;
}

Result<void> Driver::store(int /*group*/)
{
    reader_.forgetAll();
    return actions_.store();
}

Result<void> Driver::restart()
{
    SY_TRY(perform(parameters().at("reset"), {}));
    return line().pause(1s);
}

} // namespace steelyard::scaime
