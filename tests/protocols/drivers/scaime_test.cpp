// A Scaime cell's CRC, its actions, and the readings of its manual.

#include "core/acquisition/live_feed.h"
#include "core/changes/backup.h"
#include "core/changes/console.h"
#include "core/changes/remedies.h"
#include "core/jobs/support/health.h"
#include "protocols/simulator/firmware/axd/checksums.h"
#include "protocols/simulator/firmware/modbus/plain_slave.h"
#include "tests/support/lab.h"
#include "tests/support/scripted_line.h"

namespace steelyard {

namespace {

using Axd = sim::AxdOptions;

class ScaimeCell : public Lab {
public:
    explicit ScaimeCell(const Axd& options = {}, const std::map<std::string, double>& settings = {})
    {
        add(sim::BusKind::TwoWire,
            [=](sim::Bridge& bridge) { return sim::makeAxd(bridge, {.settings = settings}, options); },
            {.deadLoad = 20});
    }

    sim::Truth truth() { return rig->truth(0); }

    // The commands that went out with FF, although that is not their CRC.
    std::set<int> sentUnchecked(Axd::Crc crc = Axd::Crc::LsbFirst)
    {
        std::set<int> commands;
        for (const std::string& frame : rig->sentBytes("bus")) {
            if (frame.back() == '\xFF' && sim::axd::crc8(frame.substr(0, frame.size() - 1), crc) != 0xFF) {
                commands.insert(static_cast<quint8>(frame[1]));
            }
        }
        return commands;
    }

    void flipTopBitOnceOf(char command)
    {
        rig->alterMessages("bus", [command, done = false](std::string& frame) mutable {
            if (frame[1] == command && !std::exchange(done, true)) {
                frame[1] ^= '\x80';
            }
        });
    }
};

// Coarse enough for the simulated noise to count as rest.
const std::map<std::string, double> calibratedAxd{
    {"user_zero", 1234}, {"user_scale", 0.25}, {"scale_interval", 5}, {"lowpass_c", 73.125}};

} // namespace

TEST(Scmbus, OnlyHarmlessReadsGoOutWithoutTheRealCrc)
{
    for (const Axd::Crc crc :
         {Axd::Crc::LsbFirst, Axd::Crc::MsbFirst, Axd::Crc::LsbFirstWithoutCr, Axd::Crc::MsbFirstWithoutCr}) {
        ScaimeCell cell({.crc = crc});
        must(scan(cell.bus(), {&familyNamed("scmbus")}, {.baud = 9600, .firstOnly = true}));
        cell.connect("scmbus");
        must(cell.set({{"gravity", 9'810'000.0}}));
        must(checkHealth(*cell.session, cell.store));
        {
            LiveFeed feed(*cell.session, cell.session->family().parameters().at("weight"), Pace::streamed());
            cell.clock.sleepFor(2s);
            EXPECT_TRUE(feed.streaming());
        }
        const RawCommand raw = must(prepareRaw(*cell.session, cell.store, "52"));
        EXPECT_THAT(must(sendRaw(*cell.session, cell.store, raw, {})).lines.join("").toStdString(),
                    testing::HasSubstr("01 52 33 30 0D"));
        cell.disconnect();
        EXPECT_THAT(cell.sentUnchecked(crc), testing::IsSubsetOf({0x10, 0x12, 0x14, 0x16, 0x18, 0x26}));
        EXPECT_TRUE(cell.remarks.isEmpty()) << cell.remarks.join(' ').toStdString();
    }
}

TEST(Scmbus, AFlippedBitNoLongerWipesTheCell)
{
    for (const char read : {'\x52', '\x58'}) {
        ScaimeCell cell({}, calibratedAxd);
        cell.connect("scmbus");
        const sim::Truth before = cell.truth();
        cell.flipTopBitOnceOf(read);
        EXPECT_TRUE(must(cell.session->run(takeBackup)).unread.empty());
        EXPECT_EQ(cell.truth(), before);
    }
}

TEST(Scmbus, AWriteThatLosesItsCommandByteIsSentAgain)
{
    ScaimeCell cell;
    cell.connect("scmbus");
    cell.rig->alterMessages("bus", [done = false](std::string& frame) mutable {
        if (frame[1] == '\x0F' && !std::exchange(done, true)) {
            frame.erase(1, 1);
            frame.back() = static_cast<char>(sim::axd::crc8(frame.substr(0, frame.size() - 1), Axd::Crc::LsbFirst));
        }
    });
    must(cell.set({{"user_zero", 17'201.0}}));
    EXPECT_EQ(cell.truth().stored.at("user_zero"), 17'201);
}

TEST(Scmbus, WithAnUnknownCrcAReadThatWasCarriedOutIsNoticedAndUndone)
{
    ScaimeCell twin({.crc = Axd::Crc::Other}, calibratedAxd);
    twin.connect("scmbus");
    const int connecting = twin.rig->messageCount("bus");
    EXPECT_EQ(twin.remarks.filter("messages go unchecked").size(), 1);
    EXPECT_TRUE(must(twin.session->run(takeBackup)).unread.empty());
    const std::vector<std::string> sent = twin.rig->sentBytes("bus");

    for (const char read : {'\x52', '\x58'}) {
        for (const bool acknowledgementLost : {false, true}) {
            ScaimeCell cell({.crc = Axd::Crc::Other}, calibratedAxd);
            cell.connect("scmbus");
            const sim::Truth before = cell.truth();
            cell.flipTopBitOnceOf(read);
            if (acknowledgementLost) {
                const auto place = std::ranges::find(sent, read, [](const std::string& frame) { return frame[1]; });
                cell.rig->dropReplyTo("bus", static_cast<int>(place - sent.begin()) - connecting + 1);
            }
            EXPECT_TRUE(failsWith(cell.session->run(takeBackup), ErrorKind::TakenForCommand, "undo"));
            EXPECT_NE(cell.truth().working, before.working);
            const JournalEntry accident = must(Journal(cell.store).entries({})).at(0);
            must(planAndApply(*cell.session, cell.store,
                              must(remedyRequest(cell.session->family(), accident, Remedy::Undo)), fullConsent));
            EXPECT_EQ(cell.truth().working, before.working);
            EXPECT_EQ(cell.truth().stored, before.stored);
        }
    }
}

TEST(Scmbus, AStreamThatIsFoundIsEndedWithTheRealCrcAndTheUserIsTold)
{
    for (const double period : {50, 700}) {
        ScaimeCell cell({}, {{"sampling_period", period}});
        must(cell.bus().call([](Line& line) {
            return line.serial().tune({9600, 2}).and_then(
                [&] { return line.serial().send(hex("01 E0") + "60000" + hex("0D FF"), {}); });
        }));
        cell.clock.sleepFor(600ms);
        cell.connect("scmbus");
        EXPECT_EQ(cell.truth().working.at("streaming"), 0);
        EXPECT_EQ(cell.remarks.filter("continuous transmission").size(), 1);
        EXPECT_FALSE(cell.sentUnchecked().contains(0xE3));
    }
}

TEST(Scmbus, ItsOwnCalibrationIsStoredByEitherReadingOfTheManual)
{
    using enum Axd::CalibrationStoredBy;
    for (const Axd::CalibrationStoredBy storedBy : {Either, SaveCalibrationOnly, StoreOnly}) {
        ScaimeCell cell({.calibrationStoredBy = storedBy}, {{"maximum_capacity", 250'000}});
        cell.connect("scmbus");
        must(cell.act("rated_span"));
        EXPECT_EQ(cell.truth().stored.at("user_scale"), 0.5); // 500,000 points are the rated load
        must(cell.act("calibrate_zero"));
        EXPECT_NEAR(cell.truth().stored.at("user_zero"), 10'000, 3);
        cell.load(400);
        must(cell.act("calibrate_span"));
        cell.powerCycle();
        EXPECT_NEAR(cell.number("weight"), 10'000, 1); // the factory's calibration load
        EXPECT_NEAR(cell.truth().stored.at("user_zero"), 10'000, 3);
    }
}

TEST(Scmbus, ItsOwnCalibrationMovesTheLegalCounterOnce)
{
    ScaimeCell cell({.legalForTrade = true});
    cell.connect("scmbus");
    const double counter = cell.truth().stored.at("legal_counter");
    must(cell.act("calibrate_zero"));
    EXPECT_EQ(cell.truth().stored.at("legal_counter"), counter + 1);
}

TEST(Scmbus, AZeroOrTareThatTheCellGaveUpIsNotDone)
{
    for (const Axd::Acknowledges when : {Axd::Acknowledges::AtOnce, Axd::Acknowledges::WhenDone}) {
        ScaimeCell cell({.acknowledges = when}, calibratedAxd);
        cell.connect("scmbus");
        for (const auto& [action, result] :
             {std::pair{"tare", "tare"}, {"tare", "tare"}, {"zero", "zero_offset"}, {"zero", "zero_offset"}}) {
            SCOPED_TRACE(action);
            const double before = cell.truth().working.at(result);
            cell.rig->setVibration(3, 2);
            cell.load(cell.rig->state().load + 2);
            EXPECT_TRUE(failsWith(cell.act(action), ErrorKind::Refused, "load"));
            EXPECT_EQ(cell.truth().working.at(result), before);
            cell.rig->setVibration(0, 2);
            must(cell.act(action));
            EXPECT_GT(cell.truth().working.at(result), before);
            must(cell.act(action)); // with the same load again
        }
    }
}

TEST(Scmbus, RepliesAsTheManualPrintsThemAreAccepted)
{
    ScaimeCell cell({.legalForTrade = true, .printed = Axd::Printed::all()});
    cell.powerCycle();
    cell.connect("scmbus");
    EXPECT_EQ(must(cell.weigh()).status, ReadingStatus::NotReady);
    {
        LiveFeed feed(*cell.session, cell.session->family().parameters().at("weight"), Pace::streamed());
        cell.clock.sleepFor(2s);
        EXPECT_TRUE(feed.streaming());
        EXPECT_EQ(feed.take().at(3).status, ReadingStatus::NotReady);
    }
    EXPECT_TRUE(must(cell.session->run(takeBackup)).unread.empty());
    EXPECT_TRUE(failsWith(cell.read("result"), ErrorKind::NoValidValue));
    EXPECT_EQ(cell.number("legal_crc"), cell.truth().stored.at("legal_crc"));
    for (const double coefficient : {950'000, 1'100'000}) {
        must(cell.set({{"checkweigher_coefficient", coefficient}, {"mode", 2.0}}));
        EXPECT_EQ(cell.truth().stored.at("checkweigher_coefficient"), coefficient);
        EXPECT_EQ(cell.number("mode"), 2);
    }
}

TEST(Scmbus, HexadecimalMayComeAsLettersAndNoResultAsSevenDigits)
{
    ScriptedLine cell("scmbus", {1, 9600});
    cell.replies = {{hex("01 84 0D FF"), hex("01 84") + "0BEEF" + hex("0D 00")},
                    {hex("01 F3 0D FF"), hex("01 F3") + "F4240" + hex("0D 00")},
                    {hex("01 14 0D FF"), hex("01 14") + "FFFFFFF" + hex("0D 00")}};
    EXPECT_EQ(cell.number("legal_crc"), 0xBEEF);
    EXPECT_EQ(cell.number("checkweigher_coefficient"), 1'000'000);
    EXPECT_TRUE(failsWith(cell.read("result"), ErrorKind::NoValidValue));
}

TEST(ScaimeModbus, AnotherSlaveWithTheSameRegistersIsNotCalledACell)
{
    Lab lab;
    lab.add("scaime-modbus");
    lab.add(sim::BusKind::TwoWire, [](sim::Bridge& /*bridge*/) { return sim::makeModbusSlave({.address = 2}); });
    lab.add(sim::BusKind::TwoWire,
            [](sim::Bridge& /*bridge*/) { return sim::makeModbusSlave({.address = 3}, {.registerCount = 0x80}); });
    QStringList models;
    const ScanReport report = must(scan(lab.bus(), {&familyNamed("scaime-modbus")}, {.baud = 9600}));
    for (const FoundDevice& found : report.devices) {
        models << found.identity.model;
    }
    EXPECT_EQ(models, (QStringList{"AXD-C (Modbus)", "Modbus device", "Modbus device"}));
    lab.connect("scaime-modbus", LinkSettings{2, 9600});
    EXPECT_TRUE(failsWith(lab.read("weight"), ErrorKind::NoValidValue, "no AXD-C"));
}

} // namespace steelyard
