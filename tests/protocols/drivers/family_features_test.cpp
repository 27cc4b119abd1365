// What only one family has.

#include "core/acquisition/live_feed.h"
#include "core/changes/numeric_settings.h"
#include "protocols/simulator/firmware/axd/axd.h"
#include "protocols/simulator/firmware/dcell/dcell.h"
#include "protocols/simulator/firmware/em100/em100.h"
#include "tests/support/lab.h"

namespace steelyard {

namespace {

class FamilyFeature : public testing::Test, public Lab {
protected:
    std::vector<Reading> stream(const QString& key, Duration duration, const std::function<void()>& meanwhile = {})
    {
        LiveFeed feed(*session, session->family().parameters().at(key), Pace::streamed());
        clock.sleepFor(3s);
        if (meanwhile) {
            meanwhile();
        }
        clock.sleepFor(duration);
        EXPECT_TRUE(feed.streaming()) << feed.takeNotices().join(" ").toStdString();
        return feed.take();
    }
};

} // namespace

TEST_F(FamilyFeature, ADCellMovesToA29BitIdentifierAndBack)
{
    add("mantracan");
    connect("mantracan");
    EXPECT_TRUE(failsWith(set({{"address", 0x1ABCD * 1.0}}), ErrorKind::BadInput, "IDSIZE"));
    EXPECT_TRUE(failsWith(set({{"NODEIDL", 0.0}}), ErrorKind::BadInput));
    must(set({{"address", 0x1ABCDEFF * 1.0}, {"IDSIZE", 1.0}, {"baud", 125'000.0}}));
    EXPECT_EQ(rig->truth(0).stored.at("NODEIDH"), 6844); // the manual's example
    EXPECT_EQ(rig->truth(0).stored.at("NODEIDL"), 57'087);
    EXPECT_EQ(session->link(), (LinkSettings{0x1ABCDEFF, 125'000, true}));
    must(set({{"address", 5.0}, {"IDSIZE", 0.0}}));
    EXPECT_EQ(session->link(), (LinkSettings{5, 125'000}));
}

TEST_F(FamilyFeature, ADCellsStopFrameIsFoundInEitherNumbering)
{
    for (const bool contiguous : {false, true}) {
        const QString name = QString::number(contiguous ? 1 : 0);
        const int cell = add(
            sim::BusKind::Can,
            [=](sim::Bridge& bridge) { return sim::makeDCell(bridge, {}, {.contiguousStopBlock = contiguous}); }, {},
            name);
        connect("mantracan", {}, name);
        must(set({{"SONB8", 7.0}, {"SOFFIDL", 8.0}, {"SOFFB8", 9.0}}));
        const std::map<std::string, double> stored = rig->truth(cell).stored;
        EXPECT_EQ((std::array{stored.at("SONB8"), stored.at("SOFFIDL"), stored.at("SOFFB8")}),
                  (std::array{7.0, 8.0, 9.0}));
    }
}

TEST_F(FamilyFeature, AComposedMessageIsWhatTheDCellSendsAndCanBeAcquired)
{
    add("mantracan", {.settings = {{"SGAI", 20}}});
    connect("mantracan");
    load(500);
    for (const int preset : {0, 1}) {
        const MessageSlot message = session->family().composer()->messages(session->link()).front();
        NumericSettings settings = message.presets.at(preset).settings;
        settings["MSG1OFS"] = 3;
        must(set(toAssignments(settings)));
        const std::vector<Reading> readings = stream("weight", 2s);
        ASSERT_GT(readings.size(), 30U);
        EXPECT_NEAR(readings.back().value, 20, 0.006);
        clock.sleepFor(1s);
        EXPECT_EQ(rig->truth(0).working.at("streaming"), 0);
    }
    EXPECT_TRUE(session->link().extended);
    const std::vector<Reading> clamped = stream("weight", 3s, [this] { must(set({{"SMAX", 10.0}})); });
    EXPECT_EQ(clamped.back().status, ReadingStatus::OverRange);
}

TEST_F(FamilyFeature, AMessageCannotTakeTheDCellsOwnIdentifiers)
{
    add("mantracan", {.settings = {{"MSG2EN", 1}, {"MSG2IDL", 51}}});
    connect("mantracan");
    EXPECT_TRUE(failsWith(set({{"MSG2IDL", 1.0}}), ErrorKind::BadInput, "its commands"));
    EXPECT_TRUE(failsWith(set({{"address", 50.0}}), ErrorKind::BadInput, "its commands"));
}

TEST_F(FamilyFeature, ALatchedFlagClears)
{
    add("mantracan");
    connect("mantracan");
    EXPECT_EQ(number("FLAG"), 32'768); // REBOOT
    must(set({{"FLAG", 0.0}}));
    EXPECT_EQ(number("FLAG"), 0);
}

TEST_F(FamilyFeature, ThirtyTwo740DsAreFoundAndTriggeredAtOnce)
{
    for (int address = 1; address <= 32; ++address) {
        add("utilcell", {.serialNumber = static_cast<std::uint32_t>(1000 + address), .address = address},
            {.deadLoad = 10.0 * address});
    }
    const ScanReport report = must(scan(bus(), {&familyNamed("utilcell")}, {}));
    ASSERT_EQ(report.devices.size(), 32U);
    connect("utilcell");
    must(act("trigger_all"));
    load(100);
    for (const FoundDevice& found : report.devices) {
        connect("utilcell", found.link);
        EXPECT_EQ(found.identity.serial, QString::number(1000 + found.link.address));
        EXPECT_NEAR(number("TRG"), 2000 * found.link.address, 2);
    }
}

TEST_F(FamilyFeature, A740DsChecksumIsBorrowedRenewedAndGivenBack)
{
    add("utilcell");
    connect("utilcell");
    must(weigh());
    EXPECT_EQ(rig->truth(0).working.at("CHK"), 2);
    powerCycle();
    must(weigh());
    EXPECT_EQ(rig->truth(0).working.at("CHK"), 2);
    disconnect();
    EXPECT_EQ(rig->truth(0).working.at("CHK"), 0);

    connect("utilcell");
    must(set({{"CHK", 1.0}}));
    EXPECT_TRUE(must(weigh()).valid());
    disconnect();
    EXPECT_EQ(rig->truth(0).working.at("CHK"), 1);
}

TEST_F(FamilyFeature, AWipedDeviceKeepsItsAddressAndRate)
{
    for (const auto& [protocol, wipe, key] :
         {std::tuple{"utilcell", "RDV", "FIL"}, {"scmbus", "factory_settings", "stability"}, {"em100", "FD", "FL"}}) {
        add(protocol, {.address = 9, .baud = 38'400, .settings = {{key, 2}}}, {}, protocol);
        connect(protocol, LinkSettings{9, 38'400}, protocol);
        EXPECT_TRUE(failsWith(act(wipe, {}, {}), ErrorKind::NeedsConsent));
        must(act(wipe));
        powerCycle();
        connect(protocol, LinkSettings{9, 38'400}, protocol);
        EXPECT_EQ(must(read(key)), session->family().parameters().at(key).factory);
    }
}

TEST_F(FamilyFeature, EveryWayOfCheckingScaimeFramesIsLearnedAndThenEnforced)
{
    using Options = sim::AxdOptions;
    fault("noise");
    for (int variant = 0; variant < 7; ++variant) {
        const Options options{variant < 4 ? Options::Protocol::Scmbus : Options::Protocol::Fast,
                              static_cast<Options::Crc>(variant % 4), static_cast<Options::FastSum>(variant % 3)};
        const int address = std::array{2, 13, 16}.at(variant % 3); // STX, CR and DLE
        const QString name = QString::number(variant);
        add(
            sim::BusKind::TwoWire,
            [=](sim::Bridge& bridge) { return sim::makeAxd(bridge, {.address = address}, options); },
            {.deadLoad = 270.342}, name);
        connect("scmbus", LinkSettings{address, 9600}, name);
        for (int turn = 0; turn < 150; ++turn) {
            ASSERT_NEAR(number("weight"), 0x021003, 3) << variant;
        }
        for (const Reading& reading : stream("adc_points", 4s)) {
            ASSERT_TRUE(reading.status == ReadingStatus::Missing || std::abs(reading.value - 0x021003) <= 4) << variant;
        }
    }
}

TEST_F(FamilyFeature, ALegalScaimeCellWithholdsItsWeightAtFirst)
{
    add("scmbus");
    connect("scmbus");
    must(set({{"legal_for_trade", 1.0}}));
    EXPECT_TRUE(failsWith(read("weight"), ErrorKind::NoValidValue, "15 seconds"));
    clock.sleepFor(15s);
    EXPECT_TRUE(read("weight"));
}

TEST_F(FamilyFeature, SwitchingToModbusIsAOneWayDoorAndThenOnlyReadsAreSent)
{
    add("scmbus", {}, {.deadLoad = 100});
    connect("scmbus");
    EXPECT_TRUE(failsWith(set({{"protocol", 1.0}}, {}), ErrorKind::NeedsConsent, "cannot be undone"));
    must(set({{"protocol", 1.0}}));
    disconnect();
    clock.sleepFor(2s);
    const auto before = static_cast<std::ptrdiff_t>(rig->sentBytes("bus").size());
    connect("scaime-modbus");
    EXPECT_NEAR(number("weight"), 50'000, 2);
    EXPECT_FALSE(set({{"address", 2.0}}) || act("zero"));
    const std::vector<std::string> sent = rig->sentBytes("bus");
    EXPECT_TRUE(std::all_of(sent.begin() + before, sent.end(), [](const std::string& frame) { return frame[1] == 3; }));
}

TEST_F(FamilyFeature, CheckweighersGiveTheirResults)
{
    add("scmbus", {}, {}, "axd");
    add("em100", {}, {}, "module");
    connect("scmbus", {}, "axd");
    must(set({{"mode", 2.0}, {"stabilization_time", 1500.0}}));
    EXPECT_TRUE(failsWith(read("result"), ErrorKind::NoValidValue));
    load(200);
    EXPECT_NEAR(number("result"), 100'000, 20);
    EXPECT_EQ(number("cycles"), 1);

    load(0);
    connect("em100", {}, "module");
    must(set({{"TL", 1000.0}, {"SD", 1500.0}, {"MT", 200.0}}));
    EXPECT_TRUE(failsWith(read("GA"), ErrorKind::NoValidValue));
    const std::vector<Reading> results = stream("GA", 1s, [this] { load(200); });
    ASSERT_EQ(results.size(), 1U); // the marker before it is no weight
    EXPECT_NEAR(results.front().value, 4, 0.002);
}

TEST_F(FamilyFeature, Em100sShareABusAndHoldTogether)
{
    add("em100", {.serialNumber = 3, .address = 3, .settings = {{"TD", 255}}}, {.deadLoad = 100});
    add("em100", {.serialNumber = 14, .address = 14}, {.deadLoad = 200});
    const auto slow = must(open("em100", LinkSettings{3, 9600}));
    connect("em100", LinkSettings{14, 9600});
    must(act("HW"));
    load(300);
    const ParameterSpec& held = session->family().parameters().at("GH");
    for (int turn = 0; turn < 3; ++turn) {
        EXPECT_NEAR(numberOf(must(slow->read(held))), 2, 0.002);
        EXPECT_NEAR(number("GH"), 4, 0.002);
    }
    EXPECT_TRUE(failsWith(set({{"AD", 3.0}}), ErrorKind::BadInput, "collide"));
}

TEST_F(FamilyFeature, AnEm100AtAddress0IsNotTakenForAnother)
{
    add("em100");
    EXPECT_TRUE(failsWith(open("em100", LinkSettings{7, 9600}), ErrorKind::WrongDevice, "address 0"));
}

TEST_F(FamilyFeature, AnEm100WeighsAlikeInEveryOutputFormat)
{
    add("em100", {.settings = {{"CM1", 5000}, {"CM2", 50'000}}}, {.deadLoad = 100});
    connect("em100");
    must(act("tare"));
    load(400);
    for (const double format : {1, 2, 3, 0}) {
        must(set({{"OF", format}}));
        const Reading reading = must(weigh());
        EXPECT_NEAR(reading.value, 10, 0.003);
        EXPECT_NEAR(reading.net.value(), 8, 0.003);
    }
}

TEST_F(FamilyFeature, AnEm100ThatWillNotStreamIsPolled)
{
    add(sim::BusKind::TwoWire,
        [](sim::Bridge& bridge) { return sim::makeEm100(bridge, {}, {.streamsInHalfDuplex = false}); });
    connect("em100");
    LiveFeed feed(*session, session->family().parameters().at("weight"), Pace::streamed());
    clock.sleepFor(6s);
    EXPECT_TRUE(feed.takeNotices().join(" ").contains("DX"));
    EXPECT_TRUE(feed.take().back().valid());
}

TEST_F(FamilyFeature, EachTpdoIsAcquiredAndOnlyTheChosenNodeIsAddressed)
{
    add("em100-canopen", {.serialNumber = 1, .address = 1, .settings = {{"TL", 5000}, {"SD", 1500}, {"MT", 200}}},
        {.deadLoad = 100});
    const int other = add("em100-canopen", {.serialNumber = 2, .address = 2});
    add("mantracan", {.address = 10});
    const sim::Truth untouched = rig->truth(other);
    connect("em100-canopen");
    EXPECT_NEAR(stream("GMV", 1s).back().value, 2000, 1);
    EXPECT_NEAR(stream("GT", 1s, [this] { must(act("tare")); }).back().value, 2, 0.002);
    EXPECT_NEAR(stream("GA", 1s, [this] { load(400); }).back().value, 8, 0.002);
    const Reading tared = stream("weight", 1s).back();
    EXPECT_NEAR(tared.value, 10, 0.002);
    EXPECT_NEAR(tared.net.value(), 8, 0.002);
    EXPECT_TRUE(must(open("mantracan", LinkSettings{10, 500'000})));
    disconnect();
    EXPECT_EQ(rig->truth(0).working.at("nmt_state"), 127);
    EXPECT_EQ(rig->truth(other), untouched);
}

TEST_F(FamilyFeature, ANodeIsLeftInTheStateInWhichItWasFound)
{
    add("em100-canopen", {.settings = {{"UR", 4}}}, {.deadLoad = 10});
    for (const int state : {5, 4}) {
        bus().call([state](Line& line) {
            must(line.can().use(500'000));
            return line.can().send(CanFrame::of(0, {static_cast<std::uint8_t>(state == 5 ? 1 : 2), 1}), {});
        });
        connect("em100-canopen");
        EXPECT_EQ(number("nmt_state"), state);
        EXPECT_FALSE(stream("weight", 1s).empty());
        must(act("reset"));
        disconnect();
        clock.sleepFor(3s);
        EXPECT_EQ(rig->truth(0).working.at("nmt_state"), state);
    }
}

TEST_F(FamilyFeature, HeartbeatGuardingEmergenciesAndCommandPdos)
{
    add("em100-canopen", {.settings = {{"UR", 4}}}, {.deadLoad = 10});
    connect("em100-canopen");
    EXPECT_TRUE(failsWith(act("RPDO1", 8), ErrorKind::Refused, "has not been started"));
    must(act("nmt_start"));
    must(act("RPDO1", 8));
    EXPECT_NEAR(number("GT"), 0.2, 0.002);
    must(act("node_guard"));
    clock.sleepFor(2s);
    EXPECT_EQ(number("nmt_state"), 127);
    EXPECT_TRUE(plainText(must(read("emergency"))).contains("8130"));
    must(set({{"heartbeat_time", 100.0}}));
    const Instant asked = clock.now();
    EXPECT_EQ(number("nmt_state"), 127);
    EXPECT_LT(clock.now() - asked, 200ms);
}

TEST_F(FamilyFeature, ADCellIsNotMovedOntoACanopenNodesIdentifier)
{
    add("mantracan");
    add("em100-canopen", {.address = 4});
    connect("mantracan");
    EXPECT_TRUE(failsWith(set({{"address", 0x204 * 1.0}}), ErrorKind::BadInput, "CANopen node 4"));
}

} // namespace steelyard
