#include "core/changes/journal.h"
#include "core/changes/seals.h"
#include "tests/support/lab.h"

namespace steelyard {

namespace {

class WritePath : public BenchTest {};
class WritePathCase : public testing::Test, public Lab {};

} // namespace

TEST_P(WritePath, PlanningAndUnchangedValuesStoreNothing)
{
    connectBench();
    must(planOn(*session, store, {.assignments = {someSetting()}}));
    EXPECT_TRUE(must(set({{someSetting().key, must(read(someSetting().key))}}, {})).changes.empty());
    EXPECT_EQ(truth().storeCount, 0);
    EXPECT_TRUE(must(Journal(store).entries({})).empty());
}

TEST_P(WritePath, OnlyTheChangedValueIsWrittenAndItIsJournalled)
{
    connectBench();
    sim::Truth expected = truth();
    const Value before = must(read(someSetting().key));
    must(set({someSetting()}));
    expected.stored[someSetting().key.toStdString()] = numberOf(someSetting().value);
    if (expected.stored.contains("TAC")) {
        ++expected.stored["TAC"];
    }
    EXPECT_EQ(truth().stored, expected.stored);
    EXPECT_EQ(truth().storeCount, 1);
    const JournalEntry entry = must(Journal(store).entries({})).at(0);
    EXPECT_EQ(entry.state, EntryState::Done);
    EXPECT_EQ(entry.changes.at(0).before, before);
    EXPECT_EQ(entry.changes.at(0).after, someSetting().value);
}

TEST_P(WritePath, ACutPlanIsInTheJournal)
{
    connectBench();
    const Plan plan = must(planOn(*session, store, {.assignments = {someSetting()}}));
    bool journalled = false;
    for (int cut = 1; !journalled; ++cut) {
        rig->unplugAt(protocol(), cut);
        ASSERT_FALSE(applyOn(*session, store, plan, fullConsent));
        journalled = !must(Journal(store).entries({})).empty();
        EXPECT_EQ(truth().storeCount, 0);
        rig->setState({});
        must(read("baud"));
    }
    EXPECT_EQ(must(Journal(store).entries({})).at(0).state, EntryState::Interrupted);
}

TEST_P(WritePath, ADeviceMarkedAsSealedIsLockedUntilTheSealIsBroken)
{
    connectBench();
    must(setSealMark(*session, store, true));
    EXPECT_TRUE(failsWith(set({someSetting()}, {.agreed = true}), ErrorKind::Sealed));
    EXPECT_EQ(truth().storeCount, 0);
    EXPECT_TRUE(act("reset", {}, {}));
    must(set({someSetting()}));
    EXPECT_FALSE(must(sealStatus(*session, store)).sealed());
}

TEST_P(WritePath, AValueThatChangedSinceThePreviewStopsThePlan)
{
    connectBench();
    const Plan stale = must(planOn(*session, store, {.assignments = {someSetting()}}));
    must(set({{someSetting().key, numberOf(someSetting().value) * 2}}));
    EXPECT_TRUE(failsWith(applyOn(*session, store, stale, fullConsent), ErrorKind::WrongDevice, "since the preview"));
}

TEST_F(WritePathCase, TheTacMovesOnceForManyValuesAndNotForOthers)
{
    add("em100");
    connect("em100");
    const double counter = rig->truth(0).stored.at("TAC");
    must(set({{"FL", 5.0}, {"S0", 7.0}}, {}));
    const std::vector<Assignment> several{{"DP", 1.0}, {"CM1", 30'000.0}, {"CM2", 60'000.0}, {"ZT", 2.0}};
    EXPECT_TRUE(failsWith(set(several, {}), ErrorKind::NeedsConsent, "seal counter"));
    EXPECT_EQ(rig->truth(0).stored.at("TAC"), counter);
    EXPECT_EQ(must(set(several, {.agreed = true})).seal.counter, counter + 1);
    EXPECT_EQ(rig->truth(0).stored.at("TAC"), counter + 1);
}

TEST_F(WritePathCase, TheLegalSwitchSealsAndItsCounterMovesOnce)
{
    add("scmbus");
    connect("scmbus");
    must(set({{"scale_interval", 2.0}}, {}));
    EXPECT_TRUE(failsWith(set({{"legal_for_trade", 1.0}}, {}), ErrorKind::NeedsConsent));
    must(set({{"legal_for_trade", 1.0}}, {.agreed = true}));
    const double counter = rig->truth(0).stored.at("legal_counter");
    must(set({{"debounce_time", 10.0}}, {}));
    const std::vector<Assignment> several{{"scale_interval", 5.0}, {"maximum_capacity", 30'000.0}};
    EXPECT_TRUE(failsWith(set(several, {.agreed = true}), ErrorKind::Sealed));
    EXPECT_TRUE(failsWith(set(several, {.agreed = true}, true), ErrorKind::Sealed));
    must(set(several));
    EXPECT_EQ(rig->truth(0).stored.at("legal_counter"), counter + 1);

    EXPECT_TRUE(failsWith(set({{"scale_interval", 10.0}, {"stability", 4.0}}), ErrorKind::Refused, "as it was"));
    EXPECT_EQ(rig->truth(0).working.at("scale_interval"), 5);
    EXPECT_EQ(rig->truth(0).stored.at("legal_counter"), counter + 1);
}

TEST_F(WritePathCase, ATemporarySettingIsPutBackBeforeAStoreWouldKeepIt)
{
    add("em100");
    connect("em100");
    must(set({{"FL", 7.0}}, {}, true));
    must(set({{"S0", 9.0}}, {}));
    EXPECT_EQ(number("FL"), 7); // another store's
    must(set({{"NT", 500.0}}, {}));
    EXPECT_EQ(rig->truth(0).stored.at("FL"), 3);

    must(set({{"FL", 7.0}}, {}, true));
    EXPECT_EQ(numberOf(must(set({{"FL", 7.0}}, {})).changes.at(0).before), 3);
    EXPECT_EQ(rig->truth(0).stored.at("FL"), 7);
}

TEST_F(WritePathCase, WhatStoresEveryWriteHasNoTemporarySettings)
{
    add("mantracan");
    connect("mantracan");
    EXPECT_TRUE(failsWith(set({{"FFST", 5.0}}, {}, true), ErrorKind::Unsupported));
}

TEST_F(WritePathCase, AnAddressBesideAnotherDCellIsRefused)
{
    add("mantracan", {.serialNumber = 1});
    add("mantracan", {.serialNumber = 2, .address = 10});
    connect("mantracan");
    for (const double address : {9, 10, 11}) {
        EXPECT_TRUE(failsWith(set({{"address", address}}), ErrorKind::BadInput, "collide"));
    }
    EXPECT_TRUE(set({{"address", 12.0}}));
}

TEST_F(WritePathCase, AStoredZeroSaysSoFirst)
{
    add("utilcell");
    connect("utilcell");
    EXPECT_TRUE(
        must(planOn(*session, store, {.action = ActionCall{"zero"}})).consequences.notes.join(' ').contains("stored"));
}

INSTANTIATE_TEST_SUITE_P(Every, WritePath, testing::ValuesIn(writableProtocols()), testName);

} // namespace steelyard
