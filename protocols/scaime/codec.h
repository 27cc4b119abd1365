#pragma once

#include <QByteArrayList>

#include <array>
#include <optional>
#include <vector>

namespace steelyard::scaime {

// Scaime AXD-C / AAD-C / DVX-C / DVS-C SCMbus communication protocol, chapter 2.

constexpr quint8 unknownCommand = 0xFE;
constexpr quint8 commandFailed = 0xFF;
constexpr quint8 readProtocol = 0x20;
constexpr quint8 writeAddress = 0x23;

// The manual's figure of the CRC is lost: variant 0 shifts the lowest bit first and 1 the highest; 2 and 3 do the
// same without the CR.
constexpr int crcVariants = 4;
quint8 crc8(const QByteArray& frameWithoutCrc, int variant);
bool crcFits(const QByteArray& frame, int variant);
// The first variant that fits every one of them.
std::optional<int> crcVariantOf(const QByteArrayList& frames);

// Without a variant its CRC is FF, which every cell accepts.
QByteArray encodeRequest(int address, quint8 command, const QByteArray& value = {}, std::optional<int> variant = {});
// Whether it ends in FF, so that the cell carries it out however it is damaged.
bool isUnchecked(const QByteArray& request);

// The length of the frame, standard or fast, that the bytes begin with; 0 while it is incomplete.
qsizetype frameLength(const QByteArray& bytes);

// The error code, if it is an exception frame from that address.
std::optional<quint8> parseException(const QByteArray& frame, int address);
// What stands between the command and the CR.
std::optional<QByteArray> parseValue(const QByteArray& frame, int address, quint8 command);

std::optional<double> parseDecimal(const QByteArray& characters);
// Eight characters, each 0x30 plus a nibble.
QByteArray encodeNibbles(quint32 bits);
std::optional<quint32> parseNibbles(const QByteArray& characters);
// One to eight digits, of which those above 9 may be such characters or letters.
std::optional<quint32> parseHexadecimal(const QByteArray& characters);
bool isUnavailable(const QByteArray& characters);

enum class Quantity { Gross = 0, Net = 1, Points = 2, Tare = 3 };

enum class StatusBit { Stable = 4, AtZero = 5, Tared = 14 };

struct Measurement {
    quint16 status = 0;
    std::optional<double> value; // nothing for ????????
    unsigned sumVariants = 0;    // of a fast frame: a bit for each way of summing that fits it

    [[nodiscard]] Quantity quantity() const { return static_cast<Quantity>(status & 3U); }
    [[nodiscard]] bool has(StatusBit bit) const { return (status >> static_cast<unsigned>(bit) & 1U) != 0; }
};

std::optional<Measurement> parseStandardMeasurement(const QByteArray& frame, int address);
std::optional<Measurement> parseFastMeasurement(const QByteArray& frame);

// A fast frame's checksum always has bit 7 set, so it cannot see that bit flip in any byte. This says whether two
// values are about as far apart as such a flip would put them.
bool differByUncheckedBit(double one, double other);

// Keeps to the way of summing fast frames that has fitted most often.
class SumLearner {
public:
    bool admits(unsigned fittingVariants);
    // Until then, a damaged frame may have fitted a wrong variant.
    [[nodiscard]] bool learned() const;

private:
    std::array<int, 3> fits_{};
};

// Cuts a continuous transmission into frames, however it arrives and wherever it begins.
class FrameSplitter {
public:
    explicit FrameSplitter(int address) : address_(address) {}

    struct Frame {
        QByteArray bytes;
        Measurement measurement;
    };
    std::vector<Frame> feed(const QByteArray& bytes);
    [[nodiscard]] qsizetype waiting() const { return buffer_.size(); }
    // Runs of bytes that were no frame.
    [[nodiscard]] int losses() const { return losses_; }

private:
    int address_;
    QByteArray buffer_;
    int losses_ = 0;
    bool skipping_ = false;
};

} // namespace steelyard::scaime
