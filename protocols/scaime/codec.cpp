#include "protocols/scaime/codec.h"

#include <QRegularExpression>

#include <cmath>
#include <utility>

namespace steelyard::scaime {

namespace {

constexpr char stx = 0x02;
constexpr char etx = 0x03;
constexpr char dle = 0x10;
constexpr qsizetype standardMeasurementLength = 13;
constexpr qsizetype withheldMeasurementLength = 12; // with seven question marks, as 5.5.2 prints them
constexpr qsizetype longestFastFrame = 13;
constexpr int framesToLearn = 3;

quint8 byteAt(const QByteArray& bytes, qsizetype index)
{
    return static_cast<quint8>(bytes[index]);
}

// A cell at address 2 begins its standard frames with STX too, but they hold no ETX before their CR.
qsizetype fastFrameLength(const QByteArray& bytes)
{
    constexpr qsizetype shortest = 8;
    if (!bytes.startsWith(stx) || bytes.size() < 3 || byteAt(bytes, 1) < 0x80 || byteAt(bytes, 2) < 0x80) {
        return 0;
    }
    for (qsizetype index = 3; index < std::min<qsizetype>(bytes.size(), standardMeasurementLength - 2); ++index) {
        if (bytes[index] == dle) {
            ++index;
        } else if (bytes[index] == etx) {
            return index + 1 >= shortest ? index + 1 : 0;
        }
    }
    return 0;
}

bool endsInCrAndCrc(const QByteArray& frame)
{
    return frame.size() >= 4 && frame[frame.size() - 2] == '\r';
}

} // namespace

QByteArray encodeRequest(int address, quint8 command, const QByteArray& value, std::optional<int> variant)
{
    const QByteArray frame = QByteArray(1, static_cast<char>(address)) + static_cast<char>(command) + value + '\r';
    return frame + static_cast<char>(variant ? crc8(frame, *variant) : 0xFF);
}

bool isUnchecked(const QByteArray& request)
{
    return request.endsWith('\xFF');
}

qsizetype frameLength(const QByteArray& bytes)
{
    if (const qsizetype fast = fastFrameLength(bytes)) {
        return fast;
    }
    if (bytes.size() < 4) {
        return 0;
    }
    // An address, a CRC and a fast frame's value can all be 0x0D.
    qsizetype firstPlaceForCr = byteAt(bytes, 1) == writeAddress ? 3 : 2;
    if (byteAt(bytes, 1) >= 0x80 && byteAt(bytes, 2) >= 0x80) {
        firstPlaceForCr = withheldMeasurementLength - 2;
    }
    const qsizetype cr = bytes.indexOf('\r', firstPlaceForCr);
    return cr >= 0 && cr + 2 <= bytes.size() ? cr + 2 : 0;
}

std::optional<quint8> parseException(const QByteArray& frame, int address)
{
    if (frame.size() != 4 || !endsInCrAndCrc(frame) || byteAt(frame, 0) != address ||
        byteAt(frame, 1) < unknownCommand) {
        return std::nullopt;
    }
    return byteAt(frame, 1);
}

std::optional<QByteArray> parseValue(const QByteArray& frame, int address, quint8 command)
{
    if (!endsInCrAndCrc(frame) || byteAt(frame, 0) != address || byteAt(frame, 1) != command) {
        return std::nullopt;
    }
    return frame.mid(2, frame.size() - 4);
}

std::optional<double> parseDecimal(const QByteArray& characters)
{
    static const QRegularExpression shape(R"(\A *([-+]?) *(\d+\.?\d*|\.\d+) *\z)");
    const QRegularExpressionMatch match = shape.match(QString::fromLatin1(characters));
    return match.hasMatch() ? std::optional((match.captured(1) + match.captured(2)).toDouble()) : std::nullopt;
}

QByteArray encodeNibbles(quint32 bits)
{
    QByteArray characters;
    for (int shift = 28; shift >= 0; shift -= 4) {
        characters += static_cast<char>(0x30 + ((bits >> shift) & 0xFU));
    }
    return characters;
}

std::optional<quint32> parseNibbles(const QByteArray& characters)
{
    quint32 bits = 0;
    for (const char character : characters) {
        if (character < 0x30 || character > 0x3F) {
            return std::nullopt;
        }
        bits = bits << 4U | static_cast<quint32>(character - 0x30);
    }
    return characters.size() == 8 ? std::optional(bits) : std::nullopt;
}

std::optional<quint32> parseHexadecimal(const QByteArray& characters)
{
    QByteArray nibbles = characters.toUpper().rightJustified(8, '0');
    for (char& character : nibbles) {
        character = character >= 'A' && character <= 'F' ? static_cast<char>(character - 'A' + 0x3A) : character;
    }
    return characters.isEmpty() ? std::nullopt : parseNibbles(nibbles);
}

bool isUnavailable(const QByteArray& characters)
{
    return characters.size() >= 7 && characters.count('?') == characters.size();
}

std::optional<Measurement> parseStandardMeasurement(const QByteArray& frame, int address)
{
    if (frame.size() < withheldMeasurementLength || frame.size() > standardMeasurementLength ||
        !endsInCrAndCrc(frame) || byteAt(frame, 0) != address) {
        return std::nullopt;
    }
    const QByteArray characters = frame.mid(3, frame.size() - 5);
    const Measurement measurement{static_cast<quint16>(byteAt(frame, 1) << 8U | byteAt(frame, 2)),
                                  characters.size() == 8 ? parseDecimal(characters) : std::nullopt};
    return measurement.value || isUnavailable(characters) ? std::optional(measurement) : std::nullopt;
}

std::optional<Measurement> parseFastMeasurement(const QByteArray& frame)
{
    if (frame.size() > longestFastFrame || !frame.startsWith(stx) || !frame.endsWith(etx)) {
        return std::nullopt;
    }
    QByteArray body;
    unsigned stuffing = 0;
    for (qsizetype index = 1; index < frame.size() - 1; ++index) {
        if (frame[index] == dle) {
            stuffing += dle;
            ++index;
        }
        body += frame[index];
    }
    if (body.size() != 6) {
        return std::nullopt;
    }
    unsigned sum = 0;
    for (qsizetype index = 0; index < 5; ++index) {
        sum += byteAt(body, index);
    }
    const std::array sums{sum + stx, sum, sum + stx + stuffing};
    Measurement measurement{static_cast<quint16>(byteAt(body, 0) << 8U | byteAt(body, 1)),
                            static_cast<qint8>(body[2]) * 65'536 + byteAt(body, 3) * 256 + byteAt(body, 4)};
    for (std::size_t variant = 0; variant < sums.size(); ++variant) {
        measurement.sumVariants |= ((sums.at(variant) & 0xFFU) | 0x80U) == byteAt(body, 5) ? 1U << variant : 0;
    }
    return measurement.sumVariants != 0 ? std::optional(measurement) : std::nullopt;
}

bool differByUncheckedBit(double one, double other)
{
    return std::ranges::any_of(std::array{0x1p7, 0x1p15, 0x1p23},
                               [&](double bit) { return std::abs(std::abs(one - other) - bit) < bit / 4; });
}

quint8 crc8(const QByteArray& frameWithoutCrc, int variant)
{
    constexpr unsigned polynomial = 0x99; // which reads the same backwards
    const bool highestFirst = variant % 2 == 1;
    unsigned crc = 0;
    for (const char byte : variant < 2 ? frameWithoutCrc : frameWithoutCrc.chopped(1)) {
        crc ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit) {
            const bool carry = (crc & (highestFirst ? 0x80U : 1U)) != 0;
            crc = ((highestFirst ? crc << 1U : crc >> 1U) ^ (carry ? polynomial : 0)) & 0xFFU;
        }
    }
    return static_cast<quint8>(crc);
}

bool crcFits(const QByteArray& frame, int variant)
{
    return endsInCrAndCrc(frame) && crc8(frame.chopped(1), variant) == byteAt(frame, frame.size() - 1);
}

std::optional<int> crcVariantOf(const QByteArrayList& frames)
{
    for (int variant = 0; variant < crcVariants; ++variant) {
        if (std::ranges::all_of(frames, [variant](const QByteArray& frame) { return crcFits(frame, variant); })) {
            return variant;
        }
    }
    return std::nullopt;
}

bool SumLearner::admits(unsigned fittingVariants)
{
    const int most = std::ranges::max(fits_);
    const bool wasLearned = learned();
    bool admitted = !wasLearned;
    for (std::size_t variant = 0; variant < fits_.size(); ++variant) {
        if ((fittingVariants >> variant & 1U) != 0 && (!wasLearned || fits_.at(variant) == most)) {
            admitted = true;
            ++fits_.at(variant);
        }
    }
    return admitted;
}

bool SumLearner::learned() const
{
    return std::ranges::max(fits_) >= framesToLearn;
}

std::vector<FrameSplitter::Frame> FrameSplitter::feed(const QByteArray& bytes)
{
    std::vector<Frame> frames;
    for (const char byte : bytes) {
        buffer_ += byte;
        while (!buffer_.isEmpty()) {
            const qsizetype fastLength = fastFrameLength(buffer_);
            const bool withheld = buffer_.mid(3, 8) == "???????\r";
            const qsizetype standardLength = withheld ? withheldMeasurementLength : standardMeasurementLength;
            const QByteArray candidate = buffer_.left(fastLength > 0 ? fastLength : standardLength);
            const std::optional<Measurement> measurement =
                fastLength > 0 ? parseFastMeasurement(candidate) : parseStandardMeasurement(candidate, address_);
            const bool mayBegin = buffer_[0] == stx || byteAt(buffer_, 0) == address_;
            if (measurement) {
                frames.push_back({candidate, *measurement});
                buffer_.remove(0, candidate.size());
                skipping_ = false;
            } else if (mayBegin && fastLength == 0 && buffer_.size() < standardMeasurementLength) {
                break;
            } else {
                buffer_.remove(0, 1);
                losses_ += std::exchange(skipping_, true) ? 0 : 1;
            }
        }
    }
    return frames;
}

} // namespace steelyard::scaime
