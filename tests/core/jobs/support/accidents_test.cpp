// Questions that are taken for commands, wherever they were asked, and what the store keeps of them.

#include "core/acquisition/live_feed.h"
#include "core/changes/console.h"
#include "core/changes/journal_job.h"
#include "core/changes/remedies.h"
#include "core/jobs/cell/shunt_check.h"
#include "tests/support/lab.h"

#include <QJsonArray>

namespace steelyard {

namespace {

class Accidents : public testing::Test, public Lab {
protected:
    void damageOnce(const std::string& request, const std::string& damaged)
    {
        rig->alterMessages("bus", [=, done = false](std::string& sent) mutable {
            if (sent == request && !std::exchange(done, true)) {
                sent = damaged;
            }
        });
    }

    Result<QStringList> typeInConsole(const QString& text)
    {
        return sendRaw(*session, store, must(prepareRaw(*session, store, text)), {}).map([](const RawReplies& replies) {
            return replies.lines;
        });
    }

    void undoNewest()
    {
        const JournalEntry entry = must(Journal(store).entries({})).at(0);
        must(planAndApply(*session, store, must(remedyRequest(session->family(), entry, Remedy::Undo)), fullConsent));
    }
};

} // namespace

TEST_F(Accidents, AQuestionInTheConsoleThatZeroesA740DIsUndone)
{
    add("utilcell", {.address = 1, .settings = {{"ZER", 12'000}}}, {.deadLoad = 200});
    connect("utilcell");
    EXPECT_TRUE(must(typeInConsole("ZER01?")).at(0).contains("12000:01"));
    damageOnce("ZER01?\r", "ZER01\r");
    EXPECT_TRUE(failsWith(typeInConsole("ZER01?"), ErrorKind::TakenForCommand, "undo"));
    EXPECT_NEAR(rig->truth(0).stored.at("ZER"), 40'000, 3); // 200 of 1000 kg, at NOM 200,000
    undoNewest();
    EXPECT_NEAR(rig->truth(0).stored.at("ZER"), 12'000, 2);
}

TEST_F(Accidents, AQuestionInTheConsoleThatTaresAnEm100IsUndone)
{
    add("em100", {}, {.deadLoad = 200});
    connect("em100");
    load(0);
    EXPECT_EQ(must(typeInConsole("SD")).size(), 1);
    damageOnce("SD\r", "ST\r");
    EXPECT_TRUE(failsWith(typeInConsole("SD"), ErrorKind::TakenForCommand, "tare"));
    EXPECT_TRUE(must(weigh()).net);
    undoNewest();
    EXPECT_EQ(must(weigh()).shown(), must(weigh()).value);
}

TEST_F(Accidents, OneWhileWatchingIsReportedAndNoZeroIsGuessedUnderAMovingLoad)
{
    add("utilcell");
    connect("utilcell");
    damageOnce("ZER01?\r", "ZER01\r");
    LiveFeed feed(*session, session->family().parameters().at("weight"));
    for (int kg = 400; kg <= 900; kg += 10) {
        load(kg, 50ms);
    }
    clock.sleepFor(2s);
    ASSERT_EQ(reportedAccidents.size(), 1);
    EXPECT_TRUE(reportedAccidents.front().contains("The old user zero (ZER) is not known"));
    EXPECT_TRUE(must(Journal(store).entries({})).at(0).changes.empty());
}

TEST_F(Accidents, AnotherCellThatAnswersAfterASilenceIsNamed)
{
    add("utilcell", {.serialNumber = 11, .address = 1});
    const int stranger = add("utilcell", {.serialNumber = 12, .address = 1});
    rig->setDevicePower(stranger, false);
    connect("utilcell");
    LiveFeed feed(*session, session->family().parameters().at("weight"));
    rig->setDevicePower(0, false);
    clock.sleepFor(10s);
    feed.takeNotices();
    rig->setDevicePower(stranger, true);
    clock.sleepFor(10s);
    EXPECT_TRUE(feed.takeNotices().join(' ').contains("12 answers where 11 was expected"));
    clock.sleepFor(10s);
    EXPECT_TRUE(feed.takeNotices().isEmpty());
}

// Whichever of five nines is lost, the reply is the same, and an EM100's replies have no fixed width.
TEST_F(Accidents, NoiseThatShortensTwoRepliesAlikeGivesNoWrongSetting)
{
    add("em100");
    connect("em100");
    const double limit = rig->truth(0).stored.at("CM1");
    ASSERT_EQ(limit, 99'999);
    fault("noise");
    std::map<double, int> seen;
    must(session->run([&](Connection& connection) {
        for (int count = 0; count < 12'000; ++count) {
            ++seen[connection.device().readNumber("CM1").value_or(limit)];
        }
        return Result<void>();
    }));
    EXPECT_EQ(seen, (std::map<double, int>{{limit, 12'000}}));
}

TEST(ShuntHistory, ACheckIsOneEntryHoweverItEnds)
{
    Lab lab;
    lab.add("mantracan");
    lab.connect("mantracan");
    const auto states = [&lab] {
        std::vector<EntryState> found;
        for (const JournalEntry& entry : must(Journal(lab.store).entries({}))) {
            EXPECT_EQ(entry.job, JobKind::ShuntCheck);
            found.insert(found.begin(), entry.state);
        }
        return found;
    };
    const auto shuntIsOn = [&lab] { return lab.rig->truth(0).working.at("shunt") == 1; };
    must(checkShunt(*lab.session, lab.store, {}));
    std::stop_source source;
    const auto cancel = [&](const CaptureProgress& /*progress*/) { shuntIsOn() && source.request_stop(); };
    EXPECT_FALSE(checkShunt(*lab.session, lab.store, {source.get_token(), cancel}));
    const auto unplug = [&](const CaptureProgress& /*progress*/) {
        lab.rig->changeState([on = shuntIsOn()](RigState& state) { state.plugged = !on; });
    };
    EXPECT_FALSE(checkShunt(*lab.session, lab.store, {.progress = unplug}));
    EXPECT_EQ(states(), (std::vector{EntryState::Done, EntryState::RolledBack, EntryState::Interrupted}));

    lab.mend();
    must(checkShunt(*lab.session, lab.store, {}));
    EXPECT_FALSE(shuntIsOn());
    EXPECT_TRUE(must(cutOffChanges(lab.store)).empty());
}

TEST(StoreFormats, Version4OpensWithAJobALoanAndAnAccident)
{
    const QTemporaryDir folder;
    const Store store = storeFromSample(folder, 4);
    const std::vector<JournalEntry> entries = must(Journal(store).entries({}));
    ASSERT_EQ(entries.size(), 2U);
    EXPECT_EQ(entries.back().job, JobKind::Calibration);
    EXPECT_EQ(entries.back().changes.size(), 3U);
    EXPECT_EQ(must(progressOfJob(store, entries.back().key))["points"].toArray().size(), 2);
    EXPECT_EQ(entries.front().state, EntryState::Accident);
    EXPECT_EQ(entries.front().changes.at(0).before, Value(76.0));
    EXPECT_EQ(must(store.query("SELECT what, found FROM loans")), (Sql::Rows{{"CHK", 0.0}}));

    const QTemporaryDir empty;
    const QString schema = "SELECT name, sql FROM sqlite_master ORDER BY name";
    EXPECT_EQ(must(store.query(schema)), must(must(Store::open(empty.path())).query(schema)));
}

} // namespace steelyard
