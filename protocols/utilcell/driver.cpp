#include "protocols/utilcell/driver.h"

#include "core/base/tr.h"
#include "protocols/utilcell/table.h"

#include <cmath>

namespace steelyard::utilcell {

namespace {

constexpr Duration statusLasts = 1s;
constexpr Duration oddStatusLasts = 1min; // asking for one takes seconds
constexpr Duration zeroLasts = 10s;

} // namespace

Result<Identity> Driver::identify()
{
    const Result<QByteArray> serial = client_.query("ADR");
    if (!serial && !answeredWithoutValue(serial)) {
        return fail(serial.error());
    }
    const Result<QByteArray> version = client_.query("VER");
    if (!version && (!serial || !answeredWithoutValue(version))) {
        return fail(version.error());
    }
    if (!serial) {
        remark(Tr::tr("%1 So its serial number is not known.").arg(serial.error().message));
    }
    if (!version) {
        remark(Tr::tr("%1 So its software version is not known.").arg(version.error().message));
    }
    return Identity{"740D", serial ? std::optional(QString::number(serial->toLongLong())) : std::nullopt,
                    version.value_or(QByteArray())};
}

Result<void> Driver::giveBack(const QString& /*what*/, double found)
{
    return weights_.putChecksumBack(static_cast<int>(found));
}

void Driver::release()
{
    if (const Result<void> returned = weights_.returnChecksum(); failedWith(returned, ErrorKind::OtherMaster)) {
        remark(Tr::tr(
            "The checksum on weights (CHK) is still on, since other equipment is using the line. An indicator may not "
            "understand such weights: restart the cell, or connect to it again once the line is quiet."));
    }
    // The console, which may follow, can change anything.
    zero_.forget();
    scaling_.reset();
}

// What speaks against the weight, if anything does.
Result<std::optional<QString>> Driver::fault(bool mustAsk)
{
    if (!mustAsk && line().now() < statusDue_) {
        return std::nullopt;
    }
    statusDue_ = {};
    const Result<int> bits = client_.status();
    if (answeredWithoutValue(bits)) {
        if (mustAsk) {
            return bits.error().message;
        }
        statusDue_ = line().now() + oddStatusLasts;
        remark(Tr::tr("%1 So a fault of its memory would go unseen.").arg(bits.error().message));
        return std::nullopt;
    }
    SY_TRY(bits);
    if ((*bits & faultBits) != 0) {
        return "STU " + parameters().at("STU").describe(static_cast<double>(*bits));
    }
    if (*bits != 0) {
        remark(
            Tr::tr("The status (STU) is %1, with a flag that the manual calls reserved. It is not taken for a fault.")
                .arg(*bits));
    }
    statusDue_ = line().now() + statusLasts;
    return std::nullopt;
}

Result<bool> Driver::isSaturated(double weight)
{
    const bool justRead = !scaling_;
    if (justRead) {
        SY_ASSIGN(const double nominal, readNumber("NOM"));
        SY_ASSIGN(const double gain, readNumber("GAI"));
        scaling_ = {nominal, gain};
    }
    const auto [nominal, gain] = *scaling_;
    // A zero lies within the capacity, so a light load needs no asking for it.
    if (!(std::abs(weight / gain) >= (saturation - 1) * nominal)) {
        return false;
    }
    SY_ASSIGN(const double zero, zero_.read(Duration::max()));
    // ZER is taken off before or after GAI. The load must saturate by one reading, and overload by both.
    const auto [lesser, greater] = std::minmax({std::abs(weight / gain + zero), std::abs((weight + zero) / gain)});
    const bool saturated = greater >= saturation * nominal && lesser > nominal;
    if (saturated && !justRead) {
        scaling_.reset(); // another connection may have changed it
        return isSaturated(weight);
    }
    return saturated;
}

// With a converter fault, newer cells fall silent and older ones send a weight all the same, so STU is asked too.
Result<Reading> Driver::readWeight(const QByteArray& command, const QByteArray& tail)
{
    const Result<int> weight = weights_.fetch(command, tail);
    if (!weight && !failedWith(weight, ErrorKind::NoReply)) {
        return fail(weight.error());
    }
    Reading reading{.time = line().now(), .value = static_cast<double>(weight.value_or(0)), .decimals = 0};
    SY_ASSIGN(const std::optional<QString> cause, fault(!weight || !weights_.checked()));
    if (cause) {
        reading.status = ReadingStatus::Fault;
        reading.cause = *cause;
        return reading;
    }
    SY_TRY(weight);
    const Result<bool> saturated = saturationUnknown_ ? false : isSaturated(reading.value);
    if (answeredWithoutValue(saturated)) {
        saturationUnknown_ = true;
        remark(Tr::tr("%1 So a saturated converter would go unseen.").arg(saturated.error().message));
    } else {
        SY_TRY(saturated);
    }
    if (saturated == true || std::abs(*weight) >= largestWeight) {
        reading.status = *weight > 0 ? ReadingStatus::OverRange : ReadingStatus::UnderRange;
        reading.cause = saturated == true ? Tr::tr("the converter is saturated") : QString();
    }
    return reading;
}

Result<Reading> Driver::weigh()
{
    return readWeight("VAL", {});
}

Result<Value> Driver::read(const ParameterSpec& spec)
{
    if (spec.key == "VAL" || spec.key == "TRG") {
        SY_ASSIGN(const Reading reading, spec.key == "VAL" ? weigh() : readWeight("TRG", "?"));
        return reading.validValue();
    }
    if (spec.key == "STU") {
        return client_.status().map([](int bits) { return Value(static_cast<double>(bits)); });
    }
    if (spec.key == "ZER") {
        return zero_.read(zeroLasts);
    }
    if (spec.key == "CHK") {
        SY_TRY(weights_.returnChecksum());
    }
    SY_ASSIGN(const QByteArray field, client_.query(table().encoding(spec)));
    if (spec.form == Form::Text) {
        return QString::fromLatin1(field);
    }
    return spec.key == "ADR" ? link().address : field.toDouble();
}

Result<Review> Driver::review(const PlannedSettings& afterChanges)
{
    if (const Change* gain = afterChanges.change("GAI"); gain != nullptr && numberOf(gain->after) == 0) {
        return fail(ErrorKind::BadInput, Tr::tr("GAI cannot be 0."));
    }
    if (afterChanges.touches({"ZER"})) {
        SY_ASSIGN(const double zero, afterChanges.number("ZER"));
        SY_ASSIGN(const double scaling, afterChanges.number("NOM"));
        if (std::abs(zero) > scaling) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("The user zero (ZER) is %1, and must lie within ±%2, the nominal scaling (NOM).")
                            .arg(plainNumber(zero), plainNumber(scaling)));
        }
    }
    return Review{};
}

Result<LinkSettings> Driver::linkWith(const PlannedSettings& afterChanges)
{
    const auto planned = [&](const QString& key, int present) {
        const Change* change = afterChanges.change(key);
        return change != nullptr ? static_cast<int>(numberOf(change->after)) : present;
    };
    return LinkSettings{planned("ADR", link().address), planned("BAU", link().baud)};
}

Result<void> Driver::write(const ParameterSpec& spec, const Value& value)
{
    QByteArray text = QByteArray::number(numberOf(value), 'f', spec.decimals);
    if (spec.key == "CHK") {
        returned("CHK");
        weights_.forgetChecksum();
    } else if (spec.key == "ADR") {
        text = text.rightJustified(2, '0');
    } else if (spec.key == "ZER") {
        zero_.forget(numberOf(value));
    } else if (spec.is(Trait::OwnCalibration)) {
        zero_.doubt(); // it is kept in the user's units, which these define
        scaling_.reset();
    }
    return client_.order(table().encoding(spec), ',' + text);
}

// RDV leaves the cell at the broadcast address, from where only its serial number fetches it alone.
Result<void> Driver::restoreDefaults()
{
    SY_ASSIGN(const QByteArray serial, client_.query("ADR"));
    Result<void> wiped = client_.order("RDV");
    if (!wiped && !outcomeUnknown(wiped)) {
        return wiped;
    }
    SY_TRY(line().pause(700ms));
    weights_.forgetChecksum();
    scaling_.reset();
    SY_TRY(line().serial().use(lineSettings(factoryBaud)));
    const QByteArray tail =
        ',' + QByteArray::number(link().address).rightJustified(2, '0') + ',' + QByteArray::number(serial.toLongLong());
    const Result<QByteArray> named = line().serial().ask(orderRequest(encodeRequest("ADR", 0, tail)));
    follow({link().address, factoryBaud});
    if (!outcomeUnknown(named)) {
        SY_TRY(named);
    }
    return wiped;
}

Result<void> Driver::perform(const ParameterSpec& action, std::optional<double> /*argument*/)
{
    if (action.key == "trigger_all") {
        SY_TRY(line().serial().use(lineSettings(link().baud)));
        const QByteArray broadcast = encodeRequest("TRG", 0);
        SY_TRY(line().serial().discardStray());
        SY_TRY(line().serial().send(broadcast, printable(broadcast)));
        SY_TRY(line().serial().listen(60ms)); // for an adapter's echo
        return {};
    }
    if (action.is(Trait::Metrological)) {
        zero_.forget();
    }
    return action.key == "RDV" ? restoreDefaults() : client_.order(table().encoding(action));
}

Result<void> Driver::restart()
{
    weights_.forgetChecksum();
    SY_TRY(client_.order("RES"));
    return line().pause(500ms);
}

} // namespace steelyard::utilcell
