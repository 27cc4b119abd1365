#include "protocols/simulator/catalogue.h"
#include "protocols/simulator/firmware/axd/checksums.h"
#include "protocols/simulator/firmware/modbus/rtu.h"
#include "protocols/simulator/rig.h"
#include "protocols/simulator/rig_commands.h"
#include "tests/protocols/simulator/firmware/axd_bench.h"
#include "tests/protocols/simulator/firmware/dcell_bench.h"
#include "tests/protocols/simulator/firmware/em100_bench.h"

#include "protocols/simulator/firmware/cell740d/cell740d.h"

namespace steelyard::sim {
namespace {

using Texts = std::vector<std::string>;
using dcell_bench::frame;

// The replies to one request under each form, in the order of oddForms.
template <typename Request>
auto oddReplies(FirmwareBench& bench, const std::string& key, const Request& request)
{
    std::vector<decltype(bench.ask(request))> replies;
    for (const OddForm form : oddForms) {
        bench.firmware->setOddKey({key, form});
        replies.push_back(bench.ask(request));
    }
    bench.firmware->setOddKey({});
    return replies;
}

// Every key that is listed answers, and is silenced by its own name and by no other.
template <typename RequestOf>
void expectOneKeyAtATime(FirmwareBench& bench, const Texts& keys, const RequestOf& requestOf)
{
    ASSERT_GE(keys.size(), 4U);
    for (std::size_t index = 0; index < keys.size(); ++index) {
        bench.firmware->setOddKey({keys[index], OddForm::Silence});
        EXPECT_TRUE(bench.ask(requestOf(keys[index])).empty()) << keys[index];
        const std::string& next = keys[(index + 1) % keys.size()];
        EXPECT_FALSE(bench.ask(requestOf(next)).empty()) << next;
    }
}

struct OddKeys : testing::Test, FirmwareBench {
    Texts serialKeys() { return firmware->serialSide()->serialKeys(); }
};

TEST_F(OddKeys, Of740d)
{
    start(makeCell740d(bridge, {.address = 1}));
    EXPECT_EQ(oddReplies(*this, "NOM", std::string("NOM01?\r")),
              (Texts{"0000200000:01\r", "200000:01\r", "XXXXXXXX:01\r", "00200000.0:01\r", "\x15\r", ""}));
    expectOneKeyAtATime(*this, serialKeys(),
                        [](const std::string& key) { return key + (key == "VAL" ? "01\r" : "01?\r"); });
    firmware->setOddKey({"VAL", OddForm::Letters});
    EXPECT_EQ(ask("CHK01,1\r"), "\x06\r");
    EXPECT_EQ(ask("VAL01\r"), " XXXXXXX78\r"); // 0x20 ^ 0x58
}

TEST_F(OddKeys, OfScmbus)
{
    start(makeAxd(bridge, {}));
    const auto checked = [](const std::string& body) {
        const std::string head = '\x01' + body + '\r';
        return head + static_cast<char>(axd::crc8(head, AxdOptions::Crc::LsbFirst));
    };
    EXPECT_EQ(oddReplies(*this, "48", AxdBench::request(0x48)), // 0x48 is "H"
              (Texts{checked("H000010000"), checked("H10000"), checked("HXXXXXXX"), checked("H0010000.0"),
                     checked("\xFE"), ""}));
    EXPECT_EQ(oddReplies(*this, "10", AxdBench::request(0x10))[2].substr(3, 9), "XXXXXXXX\r");
    expectOneKeyAtATime(*this, serialKeys(),
                        [](const std::string& key) { return AxdBench::request(std::stoi(key, nullptr, 16)); });
}

TEST_F(OddKeys, OfModbus)
{
    bridge.signal = 0x1234 / 250'000.0;
    start(makeAxd(bridge, {}, {.protocol = AxdOptions::Protocol::Modbus}));
    const auto checked = [](const std::string& message) { return modbus::frameFrom(1, fromHex(message)); };
    EXPECT_EQ(oddReplies(*this, "007E", fromHex("01 03 00 7E 00 02 A4 13")),
              (Texts{checked("03 06 12 34 00 00 00 00"), checked("03 02 12 34"), checked("03 05 58 58 58 58 58"),
                     checked("04 04 12 34 00 00"), checked("83 02"), ""}));
    expectOneKeyAtATime(*this, serialKeys(),
                        [&](const std::string& key) { return checked("03 00 " + key.substr(2) + " 00 01"); });
}

TEST_F(OddKeys, OfMantracan)
{
    start(makeDCell(bridge, {.address = 100}));
    EXPECT_EQ(oddReplies(*this, "CGAI", frame(100, "01 28")),
              (std::vector<dcell_bench::Frames>{{frame(101, "06 28 3F 80 00 00 00 00")},
                                                {frame(101, "06 28 3F 80")},
                                                {frame(101, "06 28 7F C0 00 00")},
                                                {frame(101, "06 28")},
                                                {frame(101, "15 28")},
                                                {}}));
    // Each name silences exactly one number.
    const auto silentNumbers = [this] {
        int count = 0;
        for (int number = 0; number < 256; ++number) {
            count += ask(CanFrame::of(100, {1, static_cast<std::uint8_t>(number)}), 1ms).empty() ? 1 : 0;
        }
        return count;
    };
    for (const std::string& key : firmware->canSide()->canKeys()) {
        firmware->setOddKey({key, OddForm::Silence});
        EXPECT_EQ(silentNumbers(), 1) << key;
    }
    firmware->setOddKey({"CGAI", OddForm::Silence});
    EXPECT_EQ(ask(frame(100, "02 28 40 00 00 00")), dcell_bench::Frames{frame(101, "06 28")});
}

TEST_F(OddKeys, OfEm100Ascii)
{
    start(makeEm100(bridge, {}));
    EXPECT_EQ(oddReplies(*this, "S0", std::string("S0\r")),
              (Texts{"S0:+00005000\r", "S0:+5000\r", "S0:+XXXXXX\r", "S0:+005000.0\r", "ERR\r", ""}));
    EXPECT_EQ(oddReplies(*this, "FL", std::string("FL\r"))[1], "F:3\r");
    // "W+0+00000001" adds up to 0x25E.
    EXPECT_EQ(oddReplies(*this, "GW", std::string("GW\r"))[1], "W+0+00000001A2\r");
    expectOneKeyAtATime(*this, serialKeys(), [](const std::string& key) { return key + '\r'; });
}

TEST_F(OddKeys, OfCanopen)
{
    start(makeEm100(bridge, {}));
    const CanFrame vendor = frame(0x601, "40 18 10 01 00 00 00 00");
    EXPECT_EQ(oddReplies(*this, "1018:1", vendor),
              (std::vector<dcell_bench::Frames>{{frame(0x581, "42 18 10 01 4A 04 00 00")},
                                                {frame(0x581, "43 18 10 01")},
                                                {frame(0x581, "41 18 10 01 07 00 00 00")},
                                                {frame(0x581, "41 18 10 01 04 00 00 00")},
                                                {frame(0x581, "80 18 10 01 00 00 02 06")},
                                                {}}));
    firmware->setOddKey({"1018:1", OddForm::OtherType});
    ask(vendor);
    EXPECT_EQ(ask(frame(0x601, "60 00 00 00 00 00 00 00")),
              dcell_bench::Frames{frame(0x581, "07 4A 04 00 00 00 00 00")});
    expectOneKeyAtATime(*this, firmware->canSide()->canKeys(), [](const std::string& key) {
        const auto byte = [&](int start, int digits, int base) {
            return static_cast<std::uint8_t>(std::stoi(key.substr(start, digits), nullptr, base));
        };
        return CanFrame::of(0x601, {0x40, byte(2, 2, 16), byte(0, 2, 16), byte(5, 3, 10), 0, 0, 0, 0});
    });
}

TEST(OddRig, ListsTheSidesThatAreOnABusAndTakesInputLines)
{
    Clock clock(Clock::Kind::Virtual);
    const std::unique_ptr<Rig> rig = makeRig("bench", clock).value();
    EXPECT_TRUE(rig->oddKeys(4).contains("FL") && !rig->oddKeys(4).contains("2100:4"));
    EXPECT_TRUE(rig->oddKeys(5).contains("2100:4") && rig->oddKeys(5, Medium::Serial).isEmpty());

    const std::unique_ptr<Link> link = rig->ports()[4].open().value();
    const auto filterAfter = [&](const char* line) {
        EXPECT_TRUE(runRigCommand(*rig, line)) << line;
        auto& serial = static_cast<SerialLink&>(*link);
        EXPECT_TRUE(serial.write("FL\r"));
        clock.sleepFor(100ms);
        return serial.read(clock.now(), {}).value().toStdString();
    };
    EXPECT_EQ(filterAfter("odd 4 FL"), "F:XXXXX\r");
    EXPECT_EQ(filterAfter("odd 4 FL refusal"), "ERR\r");
    for (const char* line : {"odd 4", "odd 6 FL", "odd 4 NOM", "odd 4 FL upside-down", "odd 4 FL silence now"}) {
        EXPECT_TRUE(failedWith(runRigCommand(*rig, line), ErrorKind::BadInput)) << line;
    }
    EXPECT_EQ(filterAfter(""), "ERR\r");
    EXPECT_EQ(filterAfter("odd 4 off"), "F:00003\r");
}

} // namespace
} // namespace steelyard::sim
