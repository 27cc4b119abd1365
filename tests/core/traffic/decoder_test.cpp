#include "core/acquisition/live_feed.h"
#include "tests/core/traffic/overheard.h"

#include <QRandomGenerator>

namespace steelyard {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

TEST(Decoding, TheManualsMantracanFramesArePairedAndTakenApart)
{
    Overheard bus;
    bus.can(0x64, "01 0A");
    bus.can(0x123, "DE AD BE EF");
    bus.can(0x65, "06 0A 42 F6 E9 79");
    bus.can(0x64, "02 16 C2 C8 00 00");
    bus.can(0x65, "15 16");
    const auto& heard = bus.messages();
    EXPECT_THAT(weightsHeard(heard), ElementsAre("100 SYS 123.456"));
    EXPECT_EQ(heard[0].partner, 2);
    EXPECT_EQ(heard[2].partner, -2);
    EXPECT_TRUE(heard[2].hasMainWeight());
    EXPECT_EQ(heard[2].fields().back().start, 2);
    EXPECT_EQ(heard[2].fields().back().length, 4);
    EXPECT_EQ(heard[1].kind, MessageKind::Unknown);
    EXPECT_EQ(heard[1].rawText(), "123: DE AD BE EF");
    EXPECT_EQ(heard[3].text(), "Write System zero (SZ) = -100");
    EXPECT_EQ(heard[4].kind, MessageKind::Refusal);
    ASSERT_EQ(bus.decoder.devices().size(), 1);
    EXPECT_EQ(bus.decoder.devices()[0].address, 100);
}

TEST(Decoding, AnOverheardStatusSpoilsTheWeight)
{
    Overheard bus;
    bus.can(0x64, "01 06");
    bus.can(0x65, "06 06 44 00 00 00"); // 512: the system output is over its limit
    bus.can(0x64, "01 0A");
    bus.can(0x65, "06 0A 42 C8 00 00");
    EXPECT_EQ(bus.messages().back().weight()->status, ReadingStatus::OverRange);
    EXPECT_FALSE(bus.messages().back().value());
}

TEST(Decoding, ADCellsStreamIsDecodedOnceItsLayoutWasOverheard)
{
    Overheard bus;
    bus.can(0x181, "00 00 48 41");
    // MSG1's identifier 385, length 4, source SYS, a float, lowest byte first, from byte 1, gain 1 and no offset.
    for (const char* setting : {"8D 43 C0 80 00", "8F 40 80 00 00", "98 41 20 00 00", "99 00 00 00 00",
                                "9A 3F 80 00 00", "9B 3F 80 00 00", "9C 3F 80 00 00", "9D 00 00 00 00"}) {
        bus.can(1, QByteArray("01 " + QByteArray(setting, 2)).constData());
        bus.can(2, QByteArray("06 " + QByteArray(setting)).constData());
    }
    bus.can(0x181, "00 00 48 41");
    EXPECT_EQ(bus.messages().front().kind, MessageKind::Unknown);
    EXPECT_THAT(weightsHeard(bus.messages()), ElementsAre("1 SYS 12.5"));
}

TEST(Decoding, APdoIsAWeightOnlyOnceItsMakerIsKnown)
{
    const char* const pdo = "00 00 48 41 10 00 00 00";
    Overheard bus;
    bus.can(0x181, pdo);
    EXPECT_THAT(weightsHeard(bus.messages()), IsEmpty());
    EXPECT_THAT(bus.decoder.verdict().recognised, IsEmpty());
    EXPECT_THAT(bus.decoder.verdict().text.toStdString(), HasSubstr("nothing in it proves"));
    bus.can(0x601, "40 18 10 01 00 00 00 00");
    bus.can(0x581, "43 18 10 01 4A 04 00 00");
    bus.can(0x602, "40 18 10 01 00 00 00 00");
    bus.can(0x582, "43 18 10 01 1D 01 00 00");
    bus.can(0x181, pdo);
    bus.can(0x182, pdo);
    bus.can(0x181, "00 00 48 41 02 00 00 00");
    EXPECT_THAT(weightsHeard(bus.messages()), ElementsAre("1 GG 12.5"));
    EXPECT_EQ(bus.messages().back().weight()->status, ReadingStatus::OverRange);
    EXPECT_EQ(bus.decoder.devices().size(), 1);

    Overheard named("em100-canopen");
    named.can(0x181, pdo);
    named.can(0x181, "00 00 48 41 30 00 00 00"); // tared, so it may be the net weight
    EXPECT_THAT(weightsHeard(named.messages()), ElementsAre("1 GG 12.5", "1 TPDO1 12.5"));
}

TEST(Decoding, SaysWhenTwoProtocolsFitOrNone)
{
    Overheard both;
    both.can(0x701, "05");
    both.can(0x81, "01 10 00 00 00 00 00 00"); // an emergency, or a read that is filled up with zeros
    EXPECT_EQ(both.messages().back().kind, MessageKind::Ambiguous);
    EXPECT_THAT(both.decoder.verdict().text.toStdString(), HasSubstr("more than one protocol"));

    Overheard noise;
    QRandomGenerator random(1);
    qsizetype shown = 0;
    for (int count = 0; count < 5000; ++count) {
        noise.serial(QByteArray(1, static_cast<char>(random.bounded(256))), 1ms);
    }
    for (const TrafficMessage& message : noise.messages()) {
        shown += message.bytes().size();
    }
    EXPECT_EQ(shown, 5000);
    EXPECT_THAT(weightsHeard(noise.messages()), IsEmpty());
    EXPECT_THAT(noise.decoder.devices(), IsEmpty());
    EXPECT_THAT(noise.decoder.verdict().text.toStdString(), HasSubstr("fits no protocol"));
}

TEST(Decoding, TheManualsSerialFramesDecodeHoweverTheyAreCut)
{
    const std::vector<std::tuple<QString, QByteArray, std::vector<std::string>>> lines{
        {"utilcell", "VAL25\r 123456716\rVAL03\r-00525141A\rVAL04\r 123456717\r", {"25 VAL 1234567", "3 VAL -52514"}},
        {"em100", "OP 3\rOK\rGG\rG+001.100\rGW\rW-000001-00000101AC\r", {"3 GG 1.1", "3 GG -0.001"}},
        {"em100", "GW\rW-000001-00000101AC\rGW\rW-000001-00000201AC\r", {"? GG_COUNTS -1"}},
        {"scmbus", hex("0D 10 0D FF 0D 80 90") + "+0012345" + hex("0D FF"), {"13 gross 12345"}},
        {"scaime-modbus",
         hex("01 03 00 7D 00 01 14 12 01 03 02 80 90 D9 E8 01 03 00 7E 00 02 A4 13 01 03 04 30 39 00 00 25 3E"),
         {"1 gross 12345"}}};
    for (const auto& [protocol, bytes, weights] : lines) {
        for (const qsizetype size : {1, 5, 1000}) {
            Overheard bus;
            for (qsizetype start = 0; start < bytes.size(); start += size) {
                bus.serial(bytes.mid(start, size), 1ms);
            }
            EXPECT_EQ(weightsHeard(bus.messages()), weights) << protocol.toStdString() << " in " << size;
            EXPECT_THAT(bus.decoder.verdict().recognised, ElementsAre(&familyNamed(protocol)));
        }
    }
}

TEST(Decoding, RegistersOfAnyModbusDeviceAreNoWeight)
{
    for (const QString protocol : {"", "scaime-modbus"}) {
        Overheard bus(protocol);
        bus.serial(hex("01 03 00 7E 00 02 A4 13 01 03 04 30 39 00 00 25 3E"));
        EXPECT_EQ(bus.messages().back().value(), Value(12345.0));
        EXPECT_EQ(bus.messages().back().hasWeight(), !protocol.isEmpty());
    }
}

TEST(Decoding, AWeightThatNamesNobodyIsNeverCreditedToTheWrongCell)
{
    Overheard bus;
    const auto poll = [&](const char* request, const char* reply, Duration after = 10ms) {
        bus.serial(request, 3ms);
        bus.serial(reply, after);
    };
    poll("VAL01\r", " 0000001\r");
    poll("VAL02\r", "", 50ms);
    poll("VAL03\r", " 0000002\r", 2ms); // late, and the master goes on at once
    poll("VAL04\r", " 0000003\r", 5ms);
    bus.serial(" 0000004\r", 5ms);
    poll("VAL01\r", " 0000001\r");
    poll("VAL02\r", "", 50ms);
    poll("V\x01L03\r", " 0000003\r"); // a request that only the listener has missed
    poll("VAL02\r", "", 50ms);
    poll("VAL03\r", " 0000003\r"); // a dead cell does not cost the next one its weight
    EXPECT_THAT(weightsHeard(bus.messages()), ElementsAre("1 VAL 1", "1 VAL 1", "3 VAL 3"));
}

TEST(Decoding, ARequestWhoseAddressOnlyTheListenerHeardWronglyGivesNoWeight)
{
    Overheard cells;
    Overheard modules;
    for (int round = 0; round < 5; ++round) {
        for (const int address : {1, 2, 3}) {
            // One bit turns a 2 into a 3.
            const QByteArray heard = QByteArray::number(round == 3 && address == 2 ? 3 : address);
            const QByteArray own = QByteArray::number(address);
            cells.serial("VAL0" + heard + '\r');
            cells.serial(" 000000" + own + '\r');
            for (const QByteArray& line : QByteArrayList{"OP " + heard, "OK", "GG", "G+00000" + own}) {
                modules.serial(line + '\r');
            }
        }
    }
    for (Overheard* bus : {&cells, &modules}) {
        const std::vector<std::string> weights = weightsHeard(bus->messages());
        EXPECT_GE(weights.size(), 12U);
        for (const std::string& weight : weights) {
            EXPECT_EQ(weight.front(), weight.back()) << weight;
        }
    }
}

TEST(Decoding, RepliesAloneGiveNoWeightWhereTheyNameNobody)
{
    for (const char* replies : {" 0000001\r 0000002\r 0000001\r", "OK\rG+001.100\rOK\rG+002.200\rOK\rG+001.100\r"}) {
        Overheard bus;
        bus.serial(replies, 10ms, Sender::Device);
        EXPECT_THAT(weightsHeard(bus.messages()), IsEmpty());
        EXPECT_EQ(bus.decoder.verdict().recognised.size(), 1);
    }
}

TEST(Decoding, AStreamedLineThatHasLostADigitIsNoWeight)
{
    Overheard bus;
    bus.serial("SG\rG+012.345\rG+012345\rG+012.346\r");
    EXPECT_THAT(weightsHeard(bus.messages()), ElementsAre("? GG 12.345", "? GG 12.346"));
}

TEST(Decoding, AChecksumIsNotTakenForTwoDigitsThatWereLost)
{
    Overheard bus;
    bus.serial("VAL01\r 123456716\rVAL01\r 1256716\rVAL01\r 1234567\r");
    EXPECT_THAT(weightsHeard(bus.messages()), ElementsAre("1 VAL 1234567", "1 VAL 1234567"));
}

TEST(Decoding, ALiveDecoderKeepsOnlyItsCapacityAndAllItsCounts)
{
    TrafficDecoder decoder(allFamilies(), {.capacity = 10});
    for (int poll = 0; poll < 100; ++poll) {
        decoder.addBytes(poll * 200ms, "VAL01\r");
        decoder.addBytes(poll * 200ms + 10ms, " 0000001\r");
        decoder.advanceTo(poll * 200ms + 100ms);
        ASSERT_TRUE(decoder.history().find(2 * poll + 1)->hasWeight());
    }
    EXPECT_EQ(decoder.history().held().size(), 10);
    EXPECT_EQ(decoder.history().find(189), nullptr);
    EXPECT_EQ(decoder.devices().at(0).replies, 100);
    EXPECT_EQ(decoder.devices().at(0).replyTimes.mean(), 10ms);
}

// The drivers talk to the simulator, and the decoder is told nothing but what went over the wire.
class DecodingTheBench : public BenchTest {
protected:
    TrafficDecoder overhear(bool directionKnown)
    {
        TrafficDecoder decoder(allFamilies());
        std::uint64_t cursor = 0;
        for (const TrafficEntry& entry : traffic.takeNew(cursor)) {
            if (const auto* bytes = std::get_if<QByteArray>(&entry.payload); bytes != nullptr && !directionKnown) {
                decoder.addBytes(entry.time.time_since_epoch(), *bytes);
            } else {
                decoder.add(entry);
            }
        }
        decoder.finish();
        return decoder;
    }

    // Gives how many there were.
    static int expectTrueWeights(const TrafficDecoder& decoder)
    {
        int count = 0;
        for (const TrafficMessage& message : decoder.history().held()) {
            if (message.hasMainWeight() && message.weight()->valid()) {
                ++count;
                EXPECT_NEAR(message.weight()->value, factoryReading(300), factoryReading(300) * 1e-3)
                    << message.text().toStdString() << ", " << message.rawText().toStdString();
            }
            for (const MessageField& field : message.fields()) {
                EXPECT_LE(field.start + field.length, std::ssize(message.data));
            }
        }
        return count;
    }
};

TEST_P(DecodingTheBench, EverySettingAndWeightIsWhatTheDeviceHolds)
{
    load(300);
    connectBench();
    must(weigh());
    std::map<QString, Value> settings;
    for (const ParameterSpec& spec : session->family().parameters().all()) {
        if (spec.isSetting()) {
            settings[spec.key] = must(read(spec.key));
        }
    }
    for (const bool directionKnown : {true, false}) {
        const TrafficDecoder decoder = overhear(directionKnown);
        EXPECT_GT(expectTrueWeights(decoder), 0);
        EXPECT_THAT(findingTexts(decoder.findings()), IsEmpty());
        ASSERT_EQ(decoder.devices().size(), 1);
        EXPECT_EQ(decoder.devices()[0].family, &session->family());
        EXPECT_EQ(decoder.devices()[0].address, session->link().address);
        for (const TrafficMessage& message : decoder.history().held()) {
            if (message.kind == MessageKind::Answer && settings.contains(message.key())) {
                EXPECT_EQ(message.value(), settings[message.key()]) << message.text().toStdString();
            }
        }
    }
}

TEST_P(DecodingTheBench, AStreamGivesItsWeights)
{
    load(300);
    connectBench();
    {
        const LiveFeed feed(*session, session->family().parameters().at("weight"), Pace::streamed());
        clock.sleepFor(4s);
    }
    for (const bool directionKnown : {true, false}) {
        const TrafficDecoder decoder = overhear(directionKnown);
        EXPECT_GT(expectTrueWeights(decoder), 20);
        EXPECT_THAT(findingTexts(decoder.findings()), IsEmpty());
    }
}

TEST_P(DecodingTheBench, NoiseLetsNoWrongWeightThrough)
{
    load(300);
    connectBench();
    must(weigh());
    fault("noise");
    for (int poll = 0; poll < 200; ++poll) {
        static_cast<void>(weigh());
    }
    for (const bool directionKnown : {true, false}) {
        const TrafficDecoder decoder = overhear(directionKnown);
        EXPECT_GT(expectTrueWeights(decoder), 80);
        EXPECT_THAT(decoder.findings(), testing::Not(IsEmpty()));
    }
}

INSTANTIATE_TEST_SUITE_P(Each, DecodingTheBench, testing::ValuesIn(allProtocols()), testName);

} // namespace
} // namespace steelyard
