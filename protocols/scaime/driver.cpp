#include "protocols/scaime/driver.h"

#include "core/base/tr.h"
#include "protocols/scaime/rules.h"

#include <bit>
#include <cmath>

namespace steelyard::scaime {

namespace {

constexpr unsigned taredBit = 1U << 14U;

// Protocol and mode read as bare codes, where all else has 0x30 added.
bool isNibble(char character)
{
    return (character & 0xF0) == 0x30 || (character & 0xF0) == 0;
}

bool wellFormed(const Register& where, const QByteArray& characters)
{
    switch (where.coding) {
    case Coding::Decimal:
    case Coding::Address: return parseDecimal(characters) || isUnavailable(characters);
    case Coding::Float:
    case Coding::Hexadecimal: return parseNibbles(characters) || isUnavailable(characters);
    case Coding::Field: return characters.size() == where.width && std::ranges::all_of(characters, isNibble);
    default: return !characters.isEmpty();
    }
}

double fieldValue(const Field& field, const QByteArray& characters)
{
    const unsigned code =
        (static_cast<unsigned>(characters[field.character]) & field.mask) >> std::countr_zero(field.mask);
    return code < field.meanings.size() ? field.meanings[code] : code;
}

} // namespace

Result<QByteArray> Driver::characters(const ParameterSpec& spec)
{
    const Register& where = table().encoding(spec);
    return client_.read(where.read, spec.key, [&](const QByteArray& heard) { return wellFormed(where, heard); });
}

Result<Identity> Driver::identify()
{
    // A few different replies teach which CRC this cell sends, before any value is relied on.
    for (const char* key :
         {"address", "baud", "mode", "scale_interval", "legal_for_trade", "adc_rate", "gravity", "stability"}) {
        SY_TRY(characters(parameters().at(key)));
        if (client_.checksReplies()) {
            break;
        }
    }
    // Two cells at one address answer all of that alike, but do not weigh alike.
    SY_TRY(client_.measure(table().encoding(parameters().at("adc_points")).read, "adc_points"));
    SY_ASSIGN(const QByteArray version, characters(parameters().at("product_version")));
    return Identity{.model = "AXD-C", .firmware = printable(version)};
}

Result<Reading> Driver::sample(const ParameterSpec& channel)
{
    const Register& where = table().encoding(channel);
    if (where.coding != Coding::Measurement) {
        return Device::sample(channel);
    }
    SY_ASSIGN(const Measurement measurement, client_.measure(where.read, channel.key));
    Reading reading = toReading(measurement, line().now());
    if (measurement.quantity() == Quantity::Gross && reading.valid() && (measurement.status & taredBit) != 0) {
        SY_ASSIGN(const Reading net, sample(parameters().at("net")));
        if (!net.valid()) {
            return net;
        }
        reading.net = net.value;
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
    SY_ASSIGN(const QByteArray text, characters(spec));
    if (where.coding == Coding::Text) {
        return QString::fromLatin1(text);
    }
    if (where.coding == Coding::Field) {
        return fieldValue(where.field, text);
    }
    if (isUnavailable(text)) {
        return fail(ErrorKind::NoValidValue, Tr::tr("there is none yet"));
    }
    if (where.coding == Coding::Hexadecimal) {
        return static_cast<double>(std::bit_cast<qint32>(parseNibbles(text).value()));
    }
    const double number = where.coding == Coding::Float ? fromFloat32(std::bit_cast<float>(parseNibbles(text).value()))
                                                        : parseDecimal(text).value();
    if (!std::isfinite(number)) {
        return fail(ErrorKind::NoValidValue, Tr::tr("%1 is not a number").arg(spec.key));
    }
    return number;
}

Result<Seal> Driver::seal()
{
    SY_ASSIGN(const double legal, readNumber("legal_for_trade"));
    SY_ASSIGN(const double counter, readNumber("legal_counter"));
    return Seal{static_cast<int>(counter), legal != 0, legal != 0};
}

Result<Review> Driver::review(const Outlook& outlook)
{
    return reviewChanges(outlook);
}

Result<LinkSettings> Driver::linkWith(const Outlook& outlook)
{
    SY_ASSIGN(const double address, outlook.number("address"));
    SY_ASSIGN(const double baud, outlook.number("baud"));
    return LinkSettings{static_cast<int>(address), static_cast<int>(baud)};
}

Result<QByteArray> Driver::encode(const ParameterSpec& spec, const Value& value)
{
    const Register& where = table().encoding(spec);
    const double number = numberOf(value);
    switch (where.coding) {
    case Coding::Text: return plainText(value).toLatin1();
    case Coding::Address: return QByteArray(1, static_cast<char>(static_cast<int>(number)));
    case Coding::Float: return encodeNibbles(std::bit_cast<quint32>(static_cast<float>(number)));
    case Coding::Hexadecimal: return encodeNibbles(static_cast<quint32>(number));
    case Coding::Decimal: return QString::asprintf("%0*d", where.width, static_cast<int>(number)).toLatin1();
    default: break;
    }
    // The rest of a packed setting goes back as it was read.
    SY_ASSIGN(QByteArray text, characters(spec));
    const Field& field = where.field;
    const auto code = static_cast<unsigned>(
        field.meanings.empty()
            ? number
            : static_cast<double>(std::ranges::find(field.meanings, number) - field.meanings.begin()));
    text[field.character] =
        static_cast<char>((text[field.character] & ~field.mask) | code << std::countr_zero(field.mask));
    for (char& character : text) {
        character |= 0x30;
    }
    return field.writtenAlone ? text.mid(field.character, 1) : text;
}

Result<void> Driver::write(const ParameterSpec& spec, const Value& value)
{
    SY_ASSIGN(const QByteArray text, encode(spec, value));
    return client_.order(table().encoding(spec).write, text, Tr::tr("write %1 = %2").arg(spec.key, plainText(value)));
}

Result<void> Driver::perform(const ParameterSpec& action, std::optional<double> /*argument*/)
{
    // Zero, tare and calibration wait up to five seconds for the load to rest.
    const bool waits = action.key == "zero" || action.key == "tare" || !action.affects.isEmpty();
    return client_.order(table().encoding(action).write, {}, action.key, waits ? 6s : 2s);
}

Result<void> Driver::store(int /*group*/)
{
    return perform(parameters().at("store"), {});
}

Result<void> Driver::restart()
{
    SY_TRY(client_.order(table().encoding(parameters().at("reset")).write, {}, "reset"));
    return line().pause(1s);
}

} // namespace steelyard::scaime
