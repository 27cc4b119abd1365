#include "protocols/utilcell/driver.h"

#include "core/base/tr.h"
#include "protocols/utilcell/table.h"

namespace steelyard::utilcell {

namespace {

constexpr Duration statusLasts = 1s;

SerialRequest lineRequest(const QByteArray& bytes, const std::function<bool(const QByteArray&)>& fits)
{
    return {.bytes = bytes,
            .meaning = printable(bytes),
            .frameLength = lengthToCarriageReturn,
            .explain = [fits](const QByteArray& reply) -> std::optional<QString> {
                const std::optional<bool> acknowledged = parseAcknowledgement(reply);
                if (acknowledged == false) {
                    return Tr::tr("refused");
                }
                if (!fits(reply)) {
                    return std::nullopt;
                }
                return acknowledged ? Tr::tr("done") : printable(reply);
            }};
}

Result<QByteArray> unlessRefused(Result<QByteArray> reply, const SerialRequest& request)
{
    if (reply && parseAcknowledgement(*reply) == false) {
        return fail(ErrorKind::Refused, Tr::tr("The device refuses “%1”.").arg(request.meaning));
    }
    return reply;
}

} // namespace

// Only a CR clears whatever the cell has heard before.
SerialManners manners(int baud)
{
    return {.format = {baud, 1}, .hush = "\r"};
}

SerialRequest orderRequest(const QByteArray& bytes)
{
    SerialRequest request =
        lineRequest(bytes, [](const QByteArray& reply) { return parseAcknowledgement(reply).has_value(); });
    request.timeout = 600ms;
    return request;
}

Result<QByteArray> Driver::query(const QByteArray& command)
{
    const int address = link().address;
    SY_TRY(line().serial().use(manners(link().baud)));
    const SerialRequest request = lineRequest(encodeRequest(command, address, "?"), [address](const QByteArray& reply) {
        return parseField(reply, address).has_value();
    });
    SY_ASSIGN(const QByteArray reply, unlessRefused(line().serial().askUntilRepeated(request), request));
    return parseField(reply, address).value();
}

Result<void> Driver::order(const QByteArray& command, const QByteArray& tail)
{
    SY_TRY(line().serial().use(manners(link().baud)));
    const SerialRequest request = orderRequest(encodeRequest(command, link().address, tail));
    SY_TRY(unlessRefused(line().serial().command(request), request));
    return {};
}

Result<int> Driver::status()
{
    SY_TRY(line().serial().use(manners(link().baud)));
    const SerialRequest request = lineRequest(encodeRequest("STU", link().address, "?"),
                                              [](const QByteArray& reply) { return parseStatus(reply).has_value(); });
    SY_ASSIGN(const QByteArray reply, unlessRefused(line().serial().askUntilRepeated(request), request));
    return parseStatus(reply).value();
}

Result<Identity> Driver::identify()
{
    SY_ASSIGN(const QByteArray serial, query("ADR"));
    SY_ASSIGN(const QByteArray version, query("VER"));
    return Identity{"740D", QString::number(serial.toLongLong()), version};
}

Result<Checksum> Driver::checksumInUse()
{
    for (int attempt = 0; !checksum_; ++attempt) {
        const Result<QByteArray> setting = query("CHK");
        if (failedWith(setting, ErrorKind::Refused) || (setting && attempt == 3)) {
            checksum_ = Checksum::None; // software before 1.009
            break;
        }
        SY_TRY(setting);
        if (setting->toInt() != 0) {
            checksum_ = setting->toInt() == 1 ? Checksum::Xor : Checksum::Crc8;
            preferred_ = *checksum_;
            break;
        }
        borrowed_ = true;
        const Result<void> switched = order("CHK", ',' + QByteArray::number(static_cast<int>(preferred_)));
        SY_TRY(outcomeUnknown(switched) || failedWith(switched, ErrorKind::Refused) ? Result<void>() : switched);
    }
    return *checksum_;
}

// The site's indicator may not expect a checksum.
Result<void> Driver::returnChecksum()
{
    checksum_.reset();
    Result<void> done;
    for (int attempt = 0; borrowed_ && attempt < 3; ++attempt) {
        done = order("CHK", ",0");
        borrowed_ = !done && !failedWith(done, ErrorKind::Refused);
    }
    return borrowed_ ? done : Result<void>();
}

void Driver::release()
{
    static_cast<void>(returnChecksum());
}

Result<int> Driver::fetchWeight(const QByteArray& command, const QByteArray& tail)
{
    for (int attempt = 0; attempt < 3; ++attempt) {
        SY_ASSIGN(const Checksum kind, checksumInUse());
        SY_TRY(line().serial().use(manners(link().baud)));
        const SerialRequest request =
            lineRequest(encodeRequest(command, link().address, tail), [kind](const QByteArray& reply) {
                return parseWeight(reply, kind) || parseWeight(reply, Checksum::None);
            });
        const Result<QByteArray> reply = unlessRefused(line().serial().ask(request), request);
        if (const std::optional<int> weight = parseWeight(reply.value_or(QByteArray()), kind)) {
            return *weight;
        }
        checksum_.reset(); // a reset switches it off
        SY_TRY(reply);
    }
    return fail(ErrorKind::Garbled,
                Tr::tr("The cell keeps losing its checksum setting: it may be restarting. Check its supply."));
}

// With a converter fault, newer cells fall silent and older ones send a weight all the same, so STU is asked too.
Result<Reading> Driver::readWeight(const QByteArray& command, const QByteArray& tail)
{
    const Result<int> weight = fetchWeight(command, tail);
    if (!weight && !failedWith(weight, ErrorKind::NoReply)) {
        return fail(weight.error());
    }
    Reading reading{.time = line().now(), .value = static_cast<double>(weight.value_or(0)), .decimals = 0};
    if (!weight || checksum_ == Checksum::None || !lastHealthy_ || line().now() - *lastHealthy_ > statusLasts) {
        SY_ASSIGN(const int faults, status());
        lastHealthy_ = faults == 0 ? std::optional(line().now()) : std::nullopt;
        if (faults != 0) {
            reading.status = ReadingStatus::Fault;
            reading.cause = "STU " + parameters().at("STU").describe(static_cast<double>(faults));
            return reading;
        }
    }
    SY_TRY(weight);
    if (std::abs(*weight) >= largestWeight) {
        reading.status = *weight > 0 ? ReadingStatus::OverRange : ReadingStatus::UnderRange;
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
        return status().map([](int bits) { return Value(static_cast<double>(bits)); });
    }
    if (spec.key == "CHK") {
        SY_TRY(returnChecksum());
    }
    SY_ASSIGN(const QByteArray field, query(table().encoding(spec)));
    if (spec.form == Form::Text) {
        return QString::fromLatin1(field);
    }
    return spec.key == "ADR" ? link().address : field.toDouble();
}

Result<Review> Driver::review(const Outlook& outlook)
{
    if (const Change* gain = outlook.change("GAI"); gain != nullptr && numberOf(gain->after) == 0) {
        return fail(ErrorKind::BadInput, Tr::tr("GAI cannot be 0."));
    }
    if (outlook.touches({"ZER"})) {
        SY_ASSIGN(const double zero, outlook.number("ZER"));
        SY_ASSIGN(const double scaling, outlook.number("NOM"));
        if (std::abs(zero) > scaling) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("ZER (%1) must lie within ±NOM (%2).").arg(plainNumber(zero), plainNumber(scaling)));
        }
    }
    return Review{};
}

Result<LinkSettings> Driver::linkWith(const Outlook& outlook)
{
    const auto planned = [&](const QString& key, int present) {
        const Change* change = outlook.change(key);
        return change != nullptr ? static_cast<int>(numberOf(change->after)) : present;
    };
    return LinkSettings{planned("ADR", link().address), planned("BAU", link().baud)};
}

Result<void> Driver::write(const ParameterSpec& spec, const Value& value)
{
    QByteArray text = QByteArray::number(numberOf(value), 'f', spec.decimals);
    if (spec.key == "CHK") {
        borrowed_ = false;
        checksum_.reset();
    } else if (spec.key == "ADR") {
        text = text.rightJustified(2, '0');
    }
    return order(table().encoding(spec), ',' + text);
}

// RDV leaves the cell at the broadcast address, from where only its serial number fetches it alone.
Result<void> Driver::restoreDefaults()
{
    SY_ASSIGN(const QByteArray serial, query("ADR"));
    Result<void> wiped = order("RDV");
    if (!wiped && !outcomeUnknown(wiped)) {
        return wiped;
    }
    SY_TRY(line().pause(700ms));
    borrowed_ = false;
    checksum_.reset();
    SY_TRY(line().serial().use(manners(factoryBaud)));
    const QByteArray tail =
        ',' + QByteArray::number(link().address).rightJustified(2, '0') + ',' + QByteArray::number(serial.toLongLong());
    const Result<QByteArray> named = line().serial().ask(orderRequest(encodeRequest("ADR", 0, tail)));
    follow({link().address, factoryBaud});
    SY_TRY(outcomeUnknown(named) ? Result<QByteArray>() : named);
    return wiped;
}

Result<void> Driver::perform(const ParameterSpec& action, std::optional<double> /*argument*/)
{
    if (action.key == "trigger_all") {
        SY_TRY(line().serial().use(manners(link().baud)));
        const QByteArray broadcast = encodeRequest("TRG", 0);
        SY_TRY(line().serial().send(broadcast, printable(broadcast)));
        SY_TRY(line().serial().listen(60ms)); // for an adapter's echo
        return {};
    }
    return action.key == "RDV" ? restoreDefaults() : order(table().encoding(action));
}

Result<void> Driver::restart()
{
    checksum_.reset();
    SY_TRY(order("RES"));
    borrowed_ = false;
    return line().pause(500ms);
}

} // namespace steelyard::utilcell
