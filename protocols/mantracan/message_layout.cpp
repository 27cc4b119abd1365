#include "protocols/mantracan/message_layout.h"

#include "core/base/tr.h"
#include "protocols/mantracan/table.h"

#include <bit>
#include <cmath>

namespace steelyard::mantracan {

namespace {

enum class Coding { Float, Unsigned, TwosComplement, SignBit };

struct Format {
    Coding coding;
    int bytes;

    explicit Format(int code)
        : coding(code == 0 ? Coding::Float : static_cast<Coding>((code - 1) % 3 + 1)),
          bytes(code == 0 ? 4 : 1 << ((code - 1) / 3))
    {}

    [[nodiscard]] std::uint32_t signBit() const { return 1U << (8 * bytes - 1); }

    [[nodiscard]] double highest() const
    {
        constexpr double sevenDigits = 9'999'999;
        return bytes == 4 ? sevenDigits : signBit() * (coding == Coding::Unsigned ? 2.0 : 1.0) - 1;
    }

    [[nodiscard]] double lowest() const
    {
        if (coding == Coding::Unsigned) {
            return 0;
        }
        return -highest() - (coding == Coding::TwosComplement && bytes < 4 ? 1 : 0);
    }

    // How far the byte at that place in the frame is shifted up.
    [[nodiscard]] unsigned shift(int place, int byteOrder) const
    {
        constexpr std::array swaps{0, 3, 2, 1};
        return 8U * static_cast<unsigned>(bytes - 1 - (place ^ (swaps.at(byteOrder) & (bytes - 1))));
    }
};

Result<CanFrame> fixedFrame(const QString& prefix, const NumericSettings& settings, bool extended)
{
    const auto whole = [&](const QString& suffix) { return static_cast<std::uint32_t>(settings.at(prefix + suffix)); };
    CanFrame frame{.id = whole("IDL") + (extended ? whole("IDH") << 16U : 0), .extended = extended, .size = 8};
    if (!extended && frame.id > CanFrame::largestStandardId) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The message's identifier (%1IDL) is too large for 11 bits.").arg(prefix));
    }
    if (settings.contains(prefix + "PL")) {
        frame.size = static_cast<std::uint8_t>(std::min(8U, whole("PL")));
    }
    for (int index = 0; index < frame.size; ++index) {
        frame.data.at(index) = static_cast<std::uint8_t>(whole(QString("B%1").arg(index + 1)));
    }
    return frame;
}

NumericSettings framePreset(const QString& prefix, int id, std::array<int, 8> bytes)
{
    NumericSettings settings{{prefix + "IDL", id & 0xFFFF}, {prefix + "IDH", id >> 16}};
    for (int index = 0; index < 8; ++index) {
        settings[QString("%1B%2").arg(prefix).arg(index + 1)] = bytes.at(index);
    }
    return settings;
}

NumericSettings weightPreset(const QString& prefix, NumericSettings settings, int length, int format, double gain)
{
    constexpr int mainOutput = 10;
    constexpr int leastSignificantFirst = 1;
    settings.insert({{prefix + "EN", 1},
                     {prefix + "PL", length},
                     {prefix + "SRC", mainOutput},
                     {prefix + "FM", format},
                     {prefix + "SFM", leastSignificantFirst},
                     {prefix + "SP", 1},
                     {prefix + "GAI", gain},
                     {prefix + "OFS", 0},
                     {prefix + "INT", 100},
                     {prefix + "TRG", 0}});
    return settings;
}

QStringList keysOfFrame(const QString& prefix)
{
    QStringList keys;
    for (const ParameterSpec& spec : table().all()) {
        if (spec.key.startsWith(prefix)) {
            keys << spec.key;
        }
    }
    return keys;
}

} // namespace

Result<MessageLayout> MessageLayout::from(const QString& prefix, const NumericSettings& settings, bool extended)
{
    for (const char* suffix : {"FM", "SFM", "SP"}) {
        SY_TRY(table().at(prefix + suffix).accept(settings.at(prefix + suffix)));
    }
    SY_ASSIGN(const CanFrame blank, fixedFrame(prefix, settings, extended));
    const auto whole = [&](const char* suffix) { return static_cast<int>(settings.at(prefix + suffix)); };
    const MessageLayout layout{
        blank, whole("FM"), whole("SFM"), whole("SP"), settings.at(prefix + "GAI"), settings.at(prefix + "OFS")};
    const int last = layout.position - 1 + Format(layout.format).bytes;
    if (last > blank.size) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The value would end at byte %1, but the frame has only %2.").arg(last).arg(blank.size));
    }
    return layout;
}

CanFrame MessageLayout::encode(double value) const
{
    const Format coded(format);
    const double scaled = value * gain - offset;
    const auto whole = static_cast<std::int32_t>(std::clamp(std::round(scaled), coded.lowest(), coded.highest()));
    auto bits = static_cast<std::uint32_t>(whole);
    if (coded.coding == Coding::Float) {
        bits = std::bit_cast<std::uint32_t>(static_cast<float>(scaled));
    } else if (coded.coding == Coding::SignBit && whole < 0) {
        bits = static_cast<std::uint32_t>(-whole) | coded.signBit();
    }
    CanFrame frame = blank;
    for (int place = 0; place < coded.bytes; ++place) {
        frame.data.at(position - 1 + place) = static_cast<std::uint8_t>(bits >> coded.shift(place, byteOrder));
    }
    return frame;
}

std::optional<double> MessageLayout::decode(const CanFrame& frame) const
{
    const Format coded(format);
    std::uint32_t bits = 0;
    for (int place = 0; place < coded.bytes; ++place) {
        bits |= static_cast<std::uint32_t>(frame.data.at(position - 1 + place)) << coded.shift(place, byteOrder);
    }
    double scaled = bits;
    if (coded.coding == Coding::Float) {
        scaled = fromFloat32(std::bit_cast<float>(bits));
    } else if (coded.coding != Coding::Unsigned && (bits & coded.signBit()) != 0) {
        scaled = coded.coding == Coding::SignBit ? coded.signBit() - scaled : scaled - 2.0 * coded.signBit();
    }
    const bool atAnEnd = scaled >= coded.highest() || (scaled <= coded.lowest() && coded.coding != Coding::Unsigned);
    if (!std::isfinite(scaled) || (coded.coding != Coding::Float && atAnEnd)) {
        return std::nullopt;
    }
    return (scaled + offset) / gain;
}

std::vector<MessageSlot> Composer::messages(const LinkSettings& link) const
{
    constexpr int floatFormat = 0;
    constexpr int signedLongFormat = 8;
    constexpr int proprietaryB = 0x18FF0000; // priority 6, parameter groups FF00 and up
    const int node = std::max(1, link.address & 0x7F);
    std::vector<MessageSlot> all;
    for (int n = 1; n <= 4; ++n) {
        const QString key = QString("MSG%1").arg(n);
        const MessagePreset canopen{
            "canopen", Tr::tr("CANopen: TPDO%1 of node %2, weight as a float").arg(n).arg(node),
            weightPreset(key, framePreset(key, 0x80 + 0x100 * n + node, {}), 4, floatFormat, 1)};
        MessagePreset j1939{"j1939", Tr::tr("J1939: proprietary group, weight in hundredths (29 bits)"),
                            weightPreset(key,
                                         framePreset(key, proprietaryB + ((n - 1) << 8) + 0x80 + node % 120,
                                                     {0, 0, 0, 0, 255, 255, 255, 255}),
                                         8, signedLongFormat, 100)};
        j1939.settings["IDSIZE"] = 1;
        all.push_back({key,
                       Tr::tr("Message %1").arg(n),
                       keysOfFrame(key) << "STRMTYPE"
                                        << "IDSIZE",
                       true,
                       {canopen, j1939}});
    }
    for (const bool start : {true, false}) {
        const QString key = start ? "SON" : "SOFF";
        MessagePreset nmt{"canopen", start ? Tr::tr("CANopen: start all nodes") : Tr::tr("CANopen: stop all nodes"),
                          framePreset(key, 0, {start ? 1 : 2})};
        nmt.settings["STRMTYPE"] = 2;
        all.push_back({key,
                       start ? Tr::tr("Start frame") : Tr::tr("Stop frame"),
                       keysOfFrame(key) << "STRMTYPE"
                                        << "IDSIZE",
                       false,
                       {nmt}});
    }
    return all;
}

Result<CanFrame> Composer::compose(const MessageSlot& message, const NumericSettings& settings, double value) const
{
    const bool extended = settings.at("IDSIZE") != 0;
    SY_ASSIGN(const CanFrame fixed, fixedFrame(message.key, settings, extended));
    if (!message.carriesValue) {
        return fixed;
    }

    SY_ASSIGN(const MessageLayout layout, MessageLayout::from(message.key, settings, extended));
    return layout.encode(value);
}

} // namespace steelyard::mantracan
