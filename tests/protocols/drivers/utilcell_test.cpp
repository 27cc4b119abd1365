// What can go wrong with a 740D, whose requests have no checksum.

#include "core/acquisition/live_feed.h"
#include "core/changes/backup.h"
#include "core/changes/remedies.h"
#include "protocols/simulator/firmware/cell740d/cell740d.h"
#include "tests/support/lab.h"
#include "tests/support/processes.h"

namespace steelyard {

namespace {

class Cell740d : public Lab {
public:
    explicit Cell740d(const std::map<std::string, double>& settings = {}, const sim::Cell740dOptions& options = {})
    {
        add(sim::BusKind::FourWire,
            [=](sim::Bridge& bridge) {
                return sim::makeCell740d(bridge, {.address = 1, .settings = settings}, options);
            },
            {.deadLoad = 200});
        connect("utilcell");
    }

    // The nth such request from now arrives as `damaged`.
    void damage(const std::string& request, const std::string& damaged, int nth = 1)
    {
        rig->alterMessages("bus", [=](std::string& sent) mutable {
            if (sent == request && --nth == 0) {
                sent = damaged;
            }
        });
    }

    // How many messages from now that request is first sent, if a backup is taken.
    static int placeInBackup(const std::map<std::string, double>& settings, const std::string& request)
    {
        Cell740d twin(settings);
        const int before = twin.rig->messageCount("bus");
        must(twin.backUp());
        const std::vector<std::string> sent = twin.rig->sentBytes("bus");
        return static_cast<int>(std::ranges::find(sent, request) - sent.begin()) - before + 1;
    }

    Result<Backup> backUp() { return session->run(takeBackup); }
    std::ptrdiff_t timesSent(const std::string& request) { return std::ranges::count(rig->sentBytes("bus"), request); }

    void undoAccident()
    {
        const std::vector<JournalEntry> history = must(Journal(store).entries({}));
        ASSERT_EQ(history.size(), 1U);
        EXPECT_EQ(history.front().state, EntryState::Accident);
        must(planAndApply(*session, store, must(remedyRequest(session->family(), history.front(), Remedy::Undo)),
                          fullConsent));
    }
};

const std::map<std::string, double> calibrated740d{{"ZER", 12'000}, {"GAI", 0.5}};

} // namespace

TEST(Utilcell, AQuestionThatZeroesTheCellIsNoticedAndUndoneWhateverBecomesOfItsAck)
{
    const int place = Cell740d::placeInBackup(calibrated740d, "ZER01?\r");
    for (const std::string fate : {"heard", "lost", "late"}) {
        for (const int nth : {1, 2}) {
            SCOPED_TRACE(fate + std::to_string(nth));
            Cell740d cell(calibrated740d);
            cell.damage("ZER01?\r", "ZER01\r", nth);
            if (fate == "lost") {
                cell.rig->dropReplyTo("bus", place + nth - 1);
            } else if (fate == "late") {
                cell.rig->delayReplyTo("bus", place + nth - 1, 3s);
            }
            EXPECT_TRUE(failsWith(cell.backUp(), ErrorKind::TakenForCommand, "undo"));
            EXPECT_NEAR(cell.rig->truth(0).stored.at("ZER"), 40'000, 3); // 200 of 1000 kg, at NOM 200,000
            cell.clock.sleepFor(4s);
            cell.undoAccident();
            EXPECT_NEAR(cell.rig->truth(0).stored.at("ZER"), 12'000, nth == 1 ? 2 : 0);
            EXPECT_NEAR(cell.number("weight"), 14'000, 2);
        }
    }
}

TEST(Utilcell, AGarbledAckIsNoticedUnderNoiseAndNoAlarmIsFalse)
{
    Cell740d cell(calibrated740d);
    cell.fault("noise");
    int accidents = 0;
    for (int turn = 0; turn < 60; ++turn) {
        cell.connect("utilcell");
        cell.damage("ZER01?\r", "ZER01\r", turn % 2);
        const Result<Value> zero = cell.read("ZER");
        const double stored = cell.rig->truth(0).stored.at("ZER");
        ASSERT_EQ(failedWith(zero, ErrorKind::TakenForCommand), stored != 12'000) << turn;
        if (!zero) {
            ++accidents;
            cell.fault("noise", false);
            must(cell.set({{"ZER", 12'000.0}}));
            cell.fault("noise");
        }
    }
    EXPECT_GT(accidents, 24);
}

TEST(Utilcell, ALostReplyToTheQuestionIsNoAccident)
{
    Cell740d cell(calibrated740d);
    cell.rig->dropReplyTo("bus", Cell740d::placeInBackup(calibrated740d, "ZER01?\r"));
    EXPECT_EQ(*must(cell.backUp()).find("ZER"), Value(12'000.0));
    EXPECT_TRUE(must(Journal(cell.store).entries({})).empty());
}

TEST(Utilcell, WhereTheZeroComesAfterTheGainTheMessageGivesThatZeroToo)
{
    Cell740d cell(calibrated740d, {.zeroAfterGain = true});
    cell.damage("ZER01?\r", "ZER01\r");
    const Result<Value> zero = cell.read("ZER");
    ASSERT_TRUE(failsWith(zero, ErrorKind::TakenForCommand, "set the user zero (ZER) to "));
    EXPECT_NEAR(zero.error().message.section("set the user zero (ZER) to ", 1).section('.', 0, 0).toDouble(), 12'000,
                2);
}

TEST(Utilcell, TheZeroIsAskedForOnlyWhenNeeded)
{
    Cell740d cell;
    for (int turn = 0; turn < 50; ++turn) {
        must(cell.weigh());
    }
    EXPECT_EQ(cell.timesSent("ZER01?\r"), 0);
    must(cell.backUp());
    EXPECT_EQ(cell.timesSent("ZER01?\r"), 2);
    must(cell.set({{"ZER", 5.0}}));
    EXPECT_EQ(cell.timesSent("ZER01?\r"), 3);
}

TEST(Utilcell, AHeldWeightThatTheQuestionReplacedIsNotGiven)
{
    Cell740d cell;
    must(cell.act("TRG"));
    cell.load(100);
    cell.damage("TRG01?\r", "TRG01\r");
    EXPECT_TRUE(failsWith(cell.read("TRG"), ErrorKind::Garbled, "newer weight"));
}

TEST(Utilcell, AWriteThatArrivesDamagedIsSentAgain)
{
    for (const char* damaged : {"ZER01,123\r", "ZER01,12z4\r"}) {
        Cell740d cell;
        cell.damage("ZER01,1234\r", damaged);
        must(cell.set({{"ZER", 1234.0}}));
        EXPECT_EQ(cell.rig->truth(0).stored.at("ZER"), 1234);
    }
}

TEST(Utilcell, ASaturatedConverterIsNoWeight)
{
    for (const bool zeroAfterGain : {false, true}) {
        Cell740d cell({{"ZER", 30'000}, {"GAI", 0.75}}, {.zeroAfterGain = zeroAfterGain});
        for (const auto& [kg, status] : {std::pair{800.0, ReadingStatus::Valid},
                                         {1400.0, ReadingStatus::OverRange},
                                         {-1900.0, ReadingStatus::UnderRange},
                                         {0.0, ReadingStatus::Valid}}) {
            cell.load(kg);
            EXPECT_EQ(must(cell.weigh()).status, status) << kg;
        }
    }
}

TEST(Utilcell, AReservedStatusBitOrAnIgnoredChecksumCommandGivesAWeightWithANote)
{
    for (const auto& [options, word] : {std::pair{sim::Cell740dOptions{.setsReservedStatusBit = true}, "reserved"},
                                        {{.ignoresChecksumCommand = true}, "without a checksum"},
                                        {{.hasChecksum = false}, "without a checksum"}}) {
        Cell740d cell({}, options);
        EXPECT_NEAR(cell.number("weight"), 40'000, 3);
        EXPECT_NEAR(cell.number("weight"), 40'000, 3);
        EXPECT_EQ(cell.remarks.filter(word).size(), 1) << word;
        cell.rig->setBridgeIntact(0, false);
        cell.clock.sleepFor(2s);
        EXPECT_FALSE(must(cell.weigh()).valid());
    }
}

TEST(Utilcell, AChecksumThatCouldNotBePutBackIsPutBackOnTheNextConnection)
{
    for (const bool ownerHasSetOne : {false, true}) {
        Cell740d cell;
        must(cell.weigh());
        cell.rig->changeState([](RigState& state) { state.plugged = false; });
        cell.disconnect();
        cell.mend();
        EXPECT_EQ(cell.rig->truth(0).working.at("CHK"), 2);
        if (ownerHasSetOne) {
            must(cell.bus().call([](Line& line) {
                return line.serial().tune({19'200, 1}).and_then([&] { return line.serial().send("CHK01,1\r", {}); });
            }));
        }
        cell.connect("utilcell");
        EXPECT_EQ(cell.rig->truth(0).working.at("CHK"), ownerHasSetOne ? 1 : 0);
    }
}

TEST(Utilcell, TheChecksumOfAKilledWatchIsPutBack)
{
    CommandLine cli;
    const ServedRig rig(cli);
    QProcess watch;
    cli.start(watch, ("watch" + rig.device("utilcell")).split(' ', Qt::SkipEmptyParts));
    for (QByteArray shown; shown.count('\n') < 3; shown += watch.readAllStandardOutput()) {
        ASSERT_TRUE(watch.waitForReadyRead());
    }
    watch.kill();
    watch.waitForFinished();
    const Finished next = cli.run("get CHK" + rig.device("utilcell"));
    EXPECT_EQ(next.value("CHK"), 0) << next.errors.toStdString();
    EXPECT_TRUE(next.errors.contains("temporary change in the device (CHK)")) << next.errors.toStdString();
}

} // namespace steelyard
