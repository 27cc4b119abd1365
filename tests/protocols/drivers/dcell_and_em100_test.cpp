// What the DCell's and the EM100's drivers borrow, and the weights that they must not believe.

#include "core/acquisition/live_feed.h"
#include "core/jobs/cell/shunt_check.h"
#include "core/jobs/support/recovery.h"
#include "protocols/simulator/firmware/em100/em100.h"
#include "tests/support/lab.h"

namespace steelyard {

namespace {

constexpr double nmtOperational = 5;
constexpr double nmtPreOperational = 127;
constexpr double nmtStopped = 4;

class SiteEquipment : public testing::Test, public Lab {
protected:
    void addStreamingDCell(double interval, double trigger = 0)
    {
        add("mantracan", {.settings = {{"MSG1EN", 1}, {"MSG1IDL", 0x181}, {"MSG1INT", interval}, {"MSG1TRG", trigger}}},
            {.noiseDensity = 1e-4});
        load(500);
    }

    void addEm100(sim::BusKind kind, const sim::FirmwareSetup& setup, const sim::Em100Options& options = {})
    {
        add(kind, [=](sim::Bridge& bridge) { return sim::makeEm100(bridge, setup, options); });
    }

    // As the site's own controller would, while Steelyard is away.
    void siteSends(const CanFrame& frame)
    {
        const std::unique_ptr<Link> link = must(rig->ports().front().open());
        must(static_cast<CanLink&>(*link).configure(500'000, CanMode::Normal));
        must(static_cast<CanLink&>(*link).send(frame));
        clock.sleepFor(20ms);
    }

    void siteSends(const QByteArray& line, int baud = 9600)
    {
        const std::unique_ptr<Link> link = must(rig->ports().front().open());
        must(static_cast<SerialLink&>(*link).configure({baud, 1}));
        must(static_cast<SerialLink&>(*link).write(line));
        clock.sleepFor(200ms);
    }

    std::vector<Reading> watch(Duration duration, Pace pace = Pace::streamed())
    {
        LiveFeed feed(*session, session->family().parameters().at("weight"), pace);
        clock.sleepFor(duration);
        streamed = feed.streaming();
        return feed.take();
    }

    // The driver ends without a word to the device.
    void watchAndDie()
    {
        {
            const LiveFeed feed(*session, session->family().parameters().at("weight"), Pace::streamed());
            clock.sleepFor(4s);
            plug(false);
        }
        disconnect();
        plug(true);
    }

    void plug(bool in)
    {
        rig->changeState([in](RigState& state) { state.plugged = in; });
    }

    double hidden(const char* name, int device = 0) { return rig->truth(device).working.at(name); }
    qsizetype openLoans() { return std::ssize(must(store.query("SELECT * FROM loans"))); }

    bool streamed = false;
};

class DCellStream : public SiteEquipment, public testing::WithParamInterface<std::pair<int, int>> {};

} // namespace

TEST_P(DCellStream, TheSitesOwnGoesOnAndOursEnds)
{
    const auto [interval, trigger] = GetParam();
    addStreamingDCell(interval, trigger);
    for (const double running : {0, 1}) {
        if (running != 0) {
            siteSends(CanFrame::of(1, {2, 128}));
        }
        connect("mantracan");
        EXPECT_FALSE(watch(4s + 4 * interval * 1ms).empty());
        EXPECT_TRUE(streamed);
        disconnect();
        EXPECT_EQ(hidden("streaming"), running);
        EXPECT_EQ(openLoans(), 0);
    }
}

INSTANTIATE_TEST_SUITE_P(IntervalAndTrigger, DCellStream,
                         testing::Values(std::pair(100, 0), std::pair(3000, 0), std::pair(60'000, 0),
                                         std::pair(100, 2)));

TEST_F(SiteEquipment, AShortLookAtASlowStreamLeavesItRunning)
{
    addStreamingDCell(60'000);
    siteSends(CanFrame::of(1, {2, 128}));
    connect("mantracan");
    watch(5s);
    disconnect();
    EXPECT_EQ(hidden("streaming"), 1);
}

TEST_F(SiteEquipment, ADCellsStreamIsEndedAfterAKill)
{
    addStreamingDCell(100);
    connect("mantracan");
    watchAndDie();
    ASSERT_EQ(hidden("streaming"), 1);
    connect("mantracan");
    EXPECT_EQ(hidden("streaming"), 0);
    EXPECT_EQ(openLoans(), 0);
}

TEST_F(SiteEquipment, ADCellsShuntIsSwitchedOffAfterAKill)
{
    add("mantracan");
    connect("mantracan");
    const auto dieUnderShunt = [this](const CaptureProgress& /*progress*/) { plug(hidden("shunt") == 0); };
    EXPECT_FALSE(checkShunt(*session, store, {.progress = dieUnderShunt}));
    disconnect();
    ASSERT_EQ(hidden("shunt"), 1);
    plug(true);
    connect("mantracan");
    EXPECT_EQ(hidden("shunt"), 0);
}

TEST_F(SiteEquipment, ADCellsZerosAfterPowerUpAreNoWeight)
{
    add("mantracan");
    load(500);
    connect("mantracan");
    LiveFeed feed(*session, session->family().parameters().at("weight"));
    powerCycle();
    for (const Reading& reading : feed.take()) {
        EXPECT_TRUE(!reading.valid() || std::abs(reading.value - 1) < 1e-3) << reading.value;
    }
    rig->setDevicePower(0, false);
    rig->setDevicePower(0, true);
    EXPECT_TRUE(failsWith(read("weight"), ErrorKind::NoValidValue, "just started"));
}

TEST_F(SiteEquipment, ADCellsStreamedZerosAfterPowerUpAreNoWeight)
{
    addStreamingDCell(100);
    // The simulated DCell keeps its stream back until its first reading, so a second one sends in its place.
    add("mantracan", {.address = 9, .settings = {{"MSG1EN", 1}, {"MSG1IDL", 0x181}, {"MSG1GAI", 0}, {"STRMTYPE", 1}}});
    connect("mantracan");
    LiveFeed feed(*session, session->family().parameters().at("weight"), Pace::streamed());
    clock.sleepFor(2s);
    rig->setDevicePower(0, false);
    rig->setDevicePower(0, true);
    feed.take();
    clock.sleepFor(900ms);
    const std::vector<Reading> readings = feed.take();
    ASSERT_GT(readings.size(), 2U);
    EXPECT_THAT(readings, testing::Each(testing::Field(&Reading::status, ReadingStatus::NotReady)));
}

TEST_F(SiteEquipment, ABridgeThatIsAtExactlyZeroIsAWeight)
{
    add("mantracan", {}, {.noiseDensity = 0});
    connect("mantracan");
    EXPECT_EQ(number("weight"), 0);
}

TEST_F(SiteEquipment, AnEm100IsNotLeftOperationalByAKillOrALostInterface)
{
    add("em100-canopen");
    connect("em100-canopen");
    watchAndDie();
    ASSERT_EQ(hidden("nmt_state"), nmtOperational);
    connect("em100-canopen");
    EXPECT_EQ(hidden("nmt_state"), nmtPreOperational);
    {
        LiveFeed feed(*session, session->family().parameters().at("weight"), Pace::streamed());
        clock.sleepFor(2s);
        plug(false);
        clock.sleepFor(2s);
        plug(true);
        clock.sleepFor(4s);
        EXPECT_TRUE(feed.streaming() && feed.take().back().valid());
    }
    disconnect();
    EXPECT_EQ(hidden("nmt_state"), nmtPreOperational);
    EXPECT_EQ(openLoans(), 0);
}

TEST_F(SiteEquipment, AStoppedEm100IsStoppedAgainAfterAKill)
{
    add("em100-canopen");
    siteSends(CanFrame::of(0, {1, 1}));
    siteSends(CanFrame::of(0, {2, 1}));
    connect("em100-canopen");
    watchAndDie();
    connect("em100-canopen");
    EXPECT_TRUE(must(weigh()).valid());
    disconnect();
    EXPECT_EQ(hidden("nmt_state"), nmtStopped);
}

TEST_F(SiteEquipment, AnOperationalEm100StaysSoWhereverAndHoweverItSends)
{
    add("em100-canopen", {.settings = {{"1800:1", 0x333}, {"1800:3", 30'000}}});
    add("em100-canopen", {.serialNumber = 2, .address = 2, .settings = {{"1800:2", 1}}}); // only on SYNC
    siteSends(CanFrame::of(0, {1, 0}));
    for (const int device : {0, 1}) {
        connect("em100-canopen", LinkSettings{device + 1, 500'000});
        EXPECT_FALSE(watch(8s).empty());
        disconnect();
        EXPECT_EQ(hidden("nmt_state", device), nmtOperational);
    }
}

TEST_F(SiteEquipment, ACobIdWithItsFlagBitStreams)
{
    addEm100(sim::BusKind::Can, {}, {.noRemoteBitInCobIds = true});
    connect("em100-canopen");
    ASSERT_EQ(number("tpdo1_id"), 0x40000181);
    EXPECT_GT(watch(6s).size(), 3000U);
    EXPECT_TRUE(streamed);
}

TEST_F(SiteEquipment, AReadThatArrivesAsAPdoIsNoticed)
{
    add("em100-canopen");
    siteSends(CanFrame::of(0, {1, 1}));
    connect("em100-canopen");
    const auto damageOne = [this] {
        rig->alterMessages("bus", [hit = false](CanFrame& frame) mutable {
            frame.id ^= frame.id == 0x601 && !std::exchange(hit, true) ? 0x200U : 0U;
        });
    };
    damageOne();
    EXPECT_TRUE(failsWith(read("FL"), ErrorKind::TakenForCommand, "(SN) or the gross weight (SG)"));
    damageOne();
    EXPECT_TRUE(
        failsWith(scan(bus(), {&session->family()}, {}), ErrorKind::TakenForCommand, "(SN) or the gross weight (SG)"));
}

TEST_F(SiteEquipment, TheModuleThatWasOpenIsOpenAgain)
{
    add("em100", {.serialNumber = 1, .address = 1});
    add("em100", {.serialNumber = 2, .address = 2});
    siteSends("OP 2\r");
    for (const bool killed : {false, true}) {
        connect("em100", LinkSettings{1, 9600});
        if (killed) {
            watchAndDie();
            ASSERT_EQ(hidden("streaming"), 1);
            connect("em100", LinkSettings{1, 9600});
        }
        must(weigh());
        disconnect();
        EXPECT_EQ(hidden("streaming") + hidden("open"), 0);
        EXPECT_EQ(hidden("open", 1), 1);
        EXPECT_EQ(openLoans(), 0);
    }
}

TEST_F(SiteEquipment, ADamagedAddressDoesNotGiveTheNeighboursWeight)
{
    add("em100", {.serialNumber = 1, .address = 1});
    add("em100", {.serialNumber = 3, .address = 3}, {.deadLoad = 500});
    const auto neighbour = must(open("em100", LinkSettings{3, 9600}));
    connect("em100", LinkSettings{1, 9600});
    must(neighbour->read(neighbour->family().parameters().at("weight")));
    rig->alterMessages("bus", [hit = false](std::string& line) mutable {
        line = line == "OP 1\r" && !std::exchange(hit, true) ? "OP 3\r" : line;
    });
    EXPECT_EQ(number("weight"), 0);
}

TEST_F(SiteEquipment, DigitsBeyondAnEm100sLimitsAreNoWeight)
{
    // 500 kg are 1 mV/V, which is 10000 counts.
    addEm100(sim::BusKind::TwoWire, {.settings = {{"CM1", 5000}, {"CM2", 10'000}, {"CI", -100}}},
             {.digitsBeyondLimits = true});
    connect("em100");
    using enum ReadingStatus;
    for (const auto& [kg, status] : {std::pair{499, Valid}, {501, OverRange}, {-4, Valid}, {-6, UnderRange}}) {
        load(kg);
        EXPECT_EQ(must(weigh()).status, status) << kg;
        EXPECT_EQ(watch(2s).back().status, status) << kg;
    }
    load(501);
    must(set({{"CM2", 11'000.0}}));
    EXPECT_NEAR(number("weight"), 10.02, 0.002);
}

TEST_F(SiteEquipment, TheOnesComplementGivesAWeightAndANote)
{
    addEm100(sim::BusKind::TwoWire, {}, {.onesComplementChecksum = true});
    load(500);
    connect("em100");
    EXPECT_EQ(number("weight"), 10);
    EXPECT_TRUE(remarks.join(' ').contains("ones' complement"));
    // A digit that is 1 too high would fit the usual checksum.
    LiveFeed feed(*session, session->family().parameters().at("weight"), Pace::streamed());
    clock.sleepFor(3s);
    fault("noise");
    clock.sleepFor(120s);
    const std::vector<Reading> readings = feed.take();
    EXPECT_GT(readings.size(), 3000U);
    for (const Reading& reading : readings) {
        ASSERT_TRUE(!reading.valid() || reading.value == 10) << reading.value;
    }
}

TEST_F(SiteEquipment, ASlowStreamIsRecognisedAndEnded)
{
    add("em100", {.settings = {{"UR", 6}}});
    const Family& family = familyNamed("em100");
    const Families families{&family};
    for (const auto& [filter, averaging, baud] : {std::tuple{0, 6, 9600}, {3, 7, 9600}, {8, 7, 9600}, {3, 7, 19'200}}) {
        connect("em100");
        must(set({{"FM", filter == 0 ? 0.0 : 1.0},
                  {"FL", filter == 0 ? 3.0 : filter},
                  {"UR", 1.0 * averaging},
                  {"baud", 1.0 * baud}}));
        for (const QByteArray command : {"SG", "SN", "SX", "SMV", "SL", "SW"}) {
            SCOPED_TRACE(QString("%1 at FL %2, %3 baud").arg(command).arg(filter).arg(baud).toStdString());
            const auto leaveStreaming = [&, rate = baud] {
                disconnect();
                siteSends("\r", rate); // which ends what a scan at other rates has left in its buffer
                siteSends(command + '\r', rate);
                ASSERT_EQ(hidden("streaming"), 1);
            };
            leaveStreaming();
            connect("em100", LinkSettings{0, baud});
            EXPECT_EQ(number("weight"), 0);
            EXPECT_EQ(hidden("streaming"), 0);
            leaveStreaming();
            EXPECT_EQ(must(scan(bus(), {&family}, {.firstOnly = true})).devices.size(), 1U);
            EXPECT_EQ(hidden("streaming"), 0);
            if (command == "SG") {
                leaveStreaming();
                Recovery recovery({.bus = &bus(), .family = &family}, families, store);
                must(recovery.attempt(recoverySteps(family).front(), {}));
                EXPECT_EQ(recovery.found().size(), 1U);
            }
        }
    }
}

} // namespace steelyard
