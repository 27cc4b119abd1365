#include "protocols/scaime/values.h"

#include "core/base/tr.h"

#include <bit>
#include <cmath>

namespace steelyard::scaime {

namespace {

constexpr quint32 noResult = 0xFFF'FFFF; // as 5.7.6 prints it, and what eight Fs end in

// Protocol and mode read as bare codes, where all else has 0x30 added.
bool isNibble(char character)
{
    return (character & 0xF0) == 0x30 || (character & 0xF0) == 0;
}

// 5.1.1 gives protocol and mode two digits each, and chapter 4 one.
QByteArray fieldCharacters(const Register& where, const QByteArray& characters)
{
    const bool twoDigitsEach =
        where.read == readProtocol && characters.size() == 4 && characters[0] == '0' && characters[2] == '0';
    return twoDigitsEach ? characters.mid(1, 1) + characters.mid(3, 1) : characters;
}

// Nothing unless they have a width that the manual gives that parameter, and a value that it can have.
std::optional<double> parseNumber(const Register& where, const QByteArray& characters)
{
    const std::optional<quint32> bits = parseHexadecimal(characters);
    switch (where.coding) {
    case Coding::Float:
        return parseNibbles(characters) ? std::optional(fromFloat32(std::bit_cast<float>(*bits))) : std::nullopt;
    case Coding::Result:
        return bits && characters.size() == 8 ? std::optional<double>(std::bit_cast<qint32>(*bits)) : std::nullopt;
    case Coding::Coefficient:
        return bits && *bits >= 900'000 && *bits <= 1'100'000 ? std::optional<double>(*bits) : std::nullopt;
    case Coding::Checksum: // five digits that are too many for 16 bits can only be decimal
        return bits && *bits <= 0xFFFF ? std::optional<double>(*bits) : parseDecimal(characters);
    default: return parseDecimal(characters);
    }
}

bool holdsNoValue(const Register& where, const QByteArray& characters)
{
    return isUnavailable(characters) || (where.coding == Coding::Result && parseHexadecimal(characters) == noResult);
}

} // namespace

bool wellFormed(const Register& where, const QByteArray& characters)
{
    if (where.coding == Coding::Field) {
        const QByteArray codes = fieldCharacters(where, characters);
        return codes.size() == where.width && std::ranges::all_of(codes, isNibble);
    }
    if (where.coding == Coding::Text) {
        // A text that can be written must fit its place, or a backup could not be restored.
        return !characters.isEmpty() && (where.write == 0 || characters.size() <= where.width);
    }
    return holdsNoValue(where, characters) || parseNumber(where, characters);
}

Result<Value> decodeValue(const ParameterSpec& spec, const QByteArray& characters)
{
    const Register& where = table().encoding(spec);
    if (where.coding == Coding::Text) {
        return QString::fromLatin1(characters);
    }
    if (where.coding == Coding::Field) {
        const Field& field = where.field;
        const unsigned code =
            (static_cast<unsigned>(fieldCharacters(where, characters)[field.character]) & field.mask) >>
            std::countr_zero(field.mask);
        return code < field.meanings.size() ? field.meanings[code] : code;
    }
    if (holdsNoValue(where, characters)) {
        return fail(ErrorKind::NoValidValue, Tr::tr("there is none yet"));
    }
    const double number = parseNumber(where, characters).value();
    if (!std::isfinite(number)) {
        return fail(ErrorKind::NoValidValue, Tr::tr("%1 is not a number").arg(spec.key));
    }
    return number;
}

bool writtenAsRead(const Register& where)
{
    return where.coding == Coding::Field || where.coding == Coding::Coefficient;
}

QByteArray encodeValue(const Register& where, const Value& value, const QByteArray& present)
{
    const double number = numberOf(value);
    switch (where.coding) {
    case Coding::Text: return plainText(value).toLatin1();
    case Coding::Address: return {1, static_cast<char>(static_cast<int>(number))};
    case Coding::Float: return encodeNibbles(std::bit_cast<quint32>(static_cast<float>(number)));
    case Coding::Coefficient: // eight characters by chapter 4, and five by 5.6.4, which cannot hold every value
        return encodeNibbles(static_cast<quint32>(number)).right(present.size() == 8 ? 8 : number > 0xFFFFF ? 6 : 5);
    case Coding::Field: break;
    default: return QString::asprintf("%0*d", where.width, static_cast<int>(number)).toLatin1();
    }
    QByteArray text = fieldCharacters(where, present);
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

} // namespace steelyard::scaime
