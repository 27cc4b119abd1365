// Every decoder gives the same however its input is split, and survives arbitrary bytes in bounded memory.

#include "protocols/canopen/codec.h"
#include "protocols/em100/ascii_codec.h"
#include "protocols/links/slcan_codec.h"
#include "protocols/mantracan/codec.h"
#include "protocols/scaime/codec.h"
#include "protocols/scaime/modbus_codec.h"
#include "protocols/utilcell/codec.h"
#include "tests/support/lab.h"

#include <rapidcheck.h>

namespace steelyard {

namespace {

// Good frames with arbitrary bytes between them.
QByteArray someTraffic(const QByteArrayList& frames)
{
    QByteArray bytes;
    for (const auto& [choice, noise] : *rc::gen::arbitrary<std::vector<std::pair<std::uint8_t, std::string>>>()) {
        bytes += choice % 4 == 0 ? QByteArray::fromStdString(noise) : frames[choice / 4 % frames.size()];
    }
    return bytes;
}

template <typename Splitter, typename Describe>
bool splitsAlike(const Splitter& fresh, const QByteArrayList& frames, Describe describe)
{
    return rc::check([&] {
        const QByteArray bytes = someTraffic(frames);
        const auto decode = [&](const std::function<qsizetype()>& pieceLength) {
            Splitter splitter = fresh;
            std::vector<std::string> found;
            for (qsizetype at = 0, length = 0; at < bytes.size(); at += length) {
                length = pieceLength();
                for (const auto& frame : splitter.feed(bytes.mid(at, length))) {
                    found.push_back(describe(frame).toStdString());
                    RC_ASSERT(found.back().size() <= 128U);
                }
            }
            return found;
        };
        RC_ASSERT(decode([] { return *rc::gen::inRange(1, 20); }) == decode([&] { return bytes.size(); }));
    });
}

// Hands out scripted bytes in pieces, and from then on for ever if it is to babble.
class PiecemealLink final : public SerialLink {
public:
    PiecemealLink(Clock& clock, QByteArray reply, qsizetype piece, bool babbles)
        : clock_(clock), reply_(std::move(reply)), piece_(piece), babbles_(babbles)
    {}

    Result<void> configure(SerialFormat /*format*/) override { return {}; }

    Result<void> write(const QByteArray& /*bytes*/) override
    {
        waiting_ = reply_;
        return {};
    }

    Result<QByteArray> read(Instant deadline, const std::stop_token& /*stop*/) override
    {
        clock_.sleepUntil(waiting_.isEmpty() ? deadline : clock_.now() + 1ms);
        QByteArray piece = waiting_.left(piece_);
        waiting_ = babbles_ && waiting_.size() <= piece_ && !piece.isEmpty() ? reply_ : waiting_.mid(piece_);
        return piece;
    }

private:
    Clock& clock_;
    QByteArray reply_;
    QByteArray waiting_;
    qsizetype piece_;
    bool babbles_;
};

Result<Value> readThrough(const QString& protocol, const QString& key, const QByteArray& reply, qsizetype piece,
                          bool babbles = false)
{
    Clock clock(Clock::Kind::Virtual);
    TrafficLog traffic;
    const auto open = [&]() -> Result<std::unique_ptr<Link>> {
        return std::make_unique<PiecemealLink>(clock, reply, piece, babbles);
    };
    Line line({.open = open}, clock, traffic);
    const Family& family = familyNamed(protocol);
    return family.connect(line, family.info().usual)->read(family.parameters().at(key));
}

} // namespace

TEST(DecoderProperties, StreamsSplitAnywhere)
{
    const auto itself = [](const QByteArray& line) { return line; };
    EXPECT_TRUE(splitsAlike(links::SlcanSplitter(), {"t0652060A\r", "z\r", "\a", "T1ABCDEFF2010A1234\r"}, itself));
    EXPECT_TRUE(splitsAlike(em100::LineSplitter(), {"W-000001-00000101AC\r", "G+001.100\r\n", "OK\r"}, itself));
    EXPECT_TRUE(splitsAlike(scaime::FrameSplitter(2),
                            {hex("02 80 90 10 02 10 10 10 03 A7 03"), hex("02 80 90") + "00012345\r\r"},
                            [](const scaime::FrameSplitter::Frame& frame) { return frame.bytes; }));
}

TEST(DecoderProperties, RepliesSplitAnywhere)
{
    for (qsizetype piece = 1; piece < 16; ++piece) {
        EXPECT_EQ(numberOf(must(readThrough("utilcell", "NOM", "00200000:01\r", piece))), 200'000);
        EXPECT_EQ(numberOf(must(readThrough("scmbus", "gross", hex("01 80 90") + "00012345\r\r", piece))), 12'345);
        EXPECT_EQ(numberOf(must(readThrough("scaime-modbus", "status", hex("01 03 02 00 10 B9 88"), piece))), 16);
        EXPECT_EQ(numberOf(must(readThrough("em100", "NT", "T+001000\r\n", piece))), 1000);
    }
}

TEST(DecoderProperties, ADeviceThatBabblesForEverIsAnErrorAndNoHang)
{
    EXPECT_TRUE(rc::check([] {
        const QByteArray noise = QByteArray::fromStdString(*rc::gen::nonEmpty<std::string>()) + '\x7F';
        const auto protocol = *rc::gen::element<std::string>("utilcell", "scmbus", "scaime-modbus", "em100");
        RC_ASSERT(!readThrough(QString::fromStdString(protocol), "weight", noise, 64, true));
    }));
}

TEST(DecoderProperties, ArbitraryBytesHarmNoParser)
{
    EXPECT_TRUE(rc::check([](const std::vector<char>& raw, std::uint16_t id, std::array<std::uint8_t, 8> data) {
        const QByteArray bytes(raw.data(), std::ssize(raw));
        scaime::FrameSplitter splitter(1);
        splitter.feed(bytes);
        RC_ASSERT(splitter.waiting() < 13);
        RC_ASSERT(scaime::frameLength(bytes) <= bytes.size() && scaime::modbus::frameLength(bytes) <= bytes.size());
        RC_ASSERT(!scaime::modbus::parseReply(bytes, 1, 2) && !scaime::parseStandardMeasurement(bytes, 1) &&
                  !scaime::parseFastMeasurement(bytes));
        RC_ASSERT(!utilcell::parseWeight(bytes, utilcell::Checksum::Crc8) && !utilcell::parseField(bytes, 1) &&
                  !utilcell::parseStatus(bytes));
        RC_ASSERT(!em100::parseDataString(bytes, 'W') && !em100::parseNumbers(bytes, "IN") &&
                  !links::decodeSlcan(bytes));

        const CanFrame frame{.id = id % 0x800U, .size = 8, .data = data};
        RC_ASSERT(links::decodeSlcan(links::encodeSlcan(frame).chopped(1)) == std::optional(frame));
        RC_ASSERT(!mantracan::parseReply(frame, {frame.id}, data[1]) && !canopen::parseSdoReply(frame, 1, {0x1234, 5}));
    }));
}

TEST(DecoderProperties, NoFlippedBitPassesAChecksum)
{
    const auto noFlipPasses = [](const QByteArray& frame, const std::function<bool(const QByteArray&)>& passes) {
        EXPECT_TRUE(passes(frame));
        for (qsizetype bit = 0; bit < 8 * frame.size(); ++bit) {
            QByteArray hit = frame;
            hit[bit / 8] = static_cast<char>(hit[bit / 8] ^ (1 << (bit % 8)));
            EXPECT_FALSE(passes(hit)) << hit.toStdString();
        }
    };
    noFlipPasses(" 123456716\r", [](const QByteArray& reply) {
        return utilcell::parseWeight(reply, utilcell::Checksum::Crc8).has_value();
    });
    noFlipPasses("W-000001-00000101AC",
                 [](const QByteArray& reply) { return em100::parseDataString(reply, 'W').has_value(); });
    noFlipPasses(hex("01 03 02 00 10 B9 88"),
                 [](const QByteArray& reply) { return scaime::modbus::parseReply(reply, 1, 1).has_value(); });
}

} // namespace steelyard
