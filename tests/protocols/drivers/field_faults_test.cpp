// What adapters and buses do in the field, on every protocol that it can happen to.

#include "core/acquisition/live_feed.h"
#include "protocols/simulator/firmware/cell740d/cell740d.h"
#include "tests/support/lab.h"

namespace steelyard {

namespace {

class FieldFault : public BenchTest {
protected:
    // Returns how many readings came through. None of them may be wrong.
    int weighOften(int times, double kg)
    {
        int valid = 0;
        for (int turn = 0; turn < times; ++turn) {
            if (const Result<Reading> reading = weigh(); reading && reading->valid()) {
                EXPECT_NEAR(reading->value, factoryReading(kg), factoryReading(kg) * 1e-3);
                ++valid;
            }
        }
        return valid;
    }

    LineCounters counters()
    {
        return bus(protocol()).call([](Line& line) { return line.counters(); });
    }

    void scanConnectWeighAndWrite()
    {
        const ScanReport report = must(scan(bus(protocol()), {&familyNamed(protocol())}, {}));
        ASSERT_EQ(report.devices.size(), 1U);
        EXPECT_TRUE(report.conflicts.empty());
        connectBench();
        load(400);
        EXPECT_EQ(weighOften(10, 400), 10);
        if (fixture().writes) {
            must(set({someSetting()}));
            EXPECT_EQ(truth().stored.at(someSetting().key.toStdString()), numberOf(someSetting().value));
        }
    }
};

class WriteFault : public BenchTest {};

} // namespace

TEST_P(FieldFault, AnEchoingAdapterWorksUnasked)
{
    fault("echo");
    scanConnectWeighAndWrite();
}

TEST_P(FieldFault, AnEchoAloneIsNoDevice)
{
    fault("echo");
    rig->changeState([](RigState& state) { state.powered = false; });
    const ScanReport report = must(scan(bus(protocol()), {&familyNamed(protocol())}, {}));
    EXPECT_TRUE(report.devices.empty() && report.conflicts.empty());
    EXPECT_TRUE(failsWith(open(protocol(), {}, protocol()), ErrorKind::NoReply));
}

TEST_P(FieldFault, BytesInUsbBatchesAreStillFramed)
{
    fault("batches");
    scanConnectWeighAndWrite();
}

TEST_P(FieldFault, OldBytesInThePortAreDiscarded)
{
    fault("stale");
    scanConnectWeighAndWrite();
}

TEST_P(FieldFault, ALateReplyIsNeverCreditedToAnotherRequest)
{
    connectBench();
    load(400);
    fault("late");
    for (int round = 0; round < 15; ++round) {
        weighOften(1, 400);
        const Result<Value> baud = read("baud");
        EXPECT_TRUE(!baud || numberOf(*baud) == session->link().baud);
    }
    EXPECT_GT(weighOften(20, 400), 10);
    EXPECT_GT(counters().timeouts, 0);
}

TEST_P(FieldFault, NoiseLetsNoWrongValuePassAndIsCounted)
{
    fault("noise");
    connectBench();
    load(400);
    EXPECT_GT(weighOften(300, 400), 280);
    EXPECT_GT(counters().garbled + counters().timeouts, 0);
}

TEST_P(FieldFault, AnUnpluggedAdapterLeavesAGapAndComesBack)
{
    connectBench();
    LiveFeed feed(*session, session->family().parameters().at("weight"));
    clock.sleepFor(1s);
    rig->changeState([](RigState& state) { state.plugged = false; });
    clock.sleepFor(200ms);
    feed.take();
    clock.sleepFor(10s);
    const std::vector<Reading> gap = feed.take();
    EXPECT_THAT(gap.size(), testing::AllOf(testing::Ge(8U), testing::Le(11U))); // it idles, and tries once a second
    EXPECT_TRUE(
        std::ranges::all_of(gap, [](const Reading& reading) { return reading.status == ReadingStatus::Missing; }));
    rig->changeState([](RigState& state) { state.plugged = true; });
    clock.sleepFor(4s);
    EXPECT_TRUE(feed.take().back().valid());
}

TEST_P(FieldFault, ABusyOrForbiddenPortIsToldApartFromAMissingOne)
{
    for (const auto& [key, kind] : {std::pair{"busy", ErrorKind::PortBusy}, {"forbidden", ErrorKind::PortForbidden}}) {
        fault(key);
        EXPECT_TRUE(failsWith(open(protocol(), {}, protocol()), kind));
        fault(key, false);
    }
    rig->changeState([](RigState& state) { state.plugged = false; });
    EXPECT_TRUE(failsWith(open(protocol(), {}, protocol()), ErrorKind::PortMissing));
}

TEST_P(FieldFault, WithAnotherMasterNothingIsSent)
{
    fault("master");
    EXPECT_TRUE(failsWith(open(protocol(), {}, protocol()), ErrorKind::OtherMaster, "indicator"));
    disconnect();
    EXPECT_TRUE(failsWith(scan(bus(protocol()), {&familyNamed(protocol())}, {}), ErrorKind::OtherMaster, "indicator"));
    EXPECT_EQ(rig->messageCount(protocol()), 0);
}

TEST_P(FieldFault, TheWrongRateIsSilenceWithAdvice)
{
    const FamilyInfo& family = familyNamed(protocol()).info();
    const Result<std::shared_ptr<Session>> opened =
        open(protocol(), LinkSettings{family.usual.address, family.rates[1]}, protocol());
    ASSERT_TRUE(outcomeUnknown(opened));
    EXPECT_TRUE(opened.error().message.contains(family.medium == Medium::Can ? "error-passive" : "baud rate"));
    if (family.medium == Medium::Can) {
        fault("bus-off");
        EXPECT_TRUE(failsWith(open(protocol(), {}, protocol()), ErrorKind::NoReply, "bus-off"));
    }
}

// Whichever single message or reply is lost, the change is made, and the seal counter moves once.
TEST_P(WriteFault, NoLostMessageSpoilsAChange)
{
    connectBench();
    const bool movable = session->family().parameters().at("address").access == Access::ReadWrite;
    std::vector<Assignment> assignments{someSetting()};
    if (movable) {
        assignments.push_back({"address", 20.0});
    }
    const Plan whole = must(planOn(*session, store, {.assignments = assignments}));
    const int start = rig->messageCount(protocol());
    const Applied undisturbed = must(applyOn(*session, store, whole, fullConsent));
    const int messages = rig->messageCount(protocol()) - start;
    for (int lost = 0; lost < 2 * messages; ++lost) {
        SCOPED_TRACE(lost);
        Lab lab("bench");
        lab.connect(protocol(), {}, protocol());
        const Plan plan = must(planOn(*lab.session, lab.store, {.assignments = assignments}));
        lost % 2 == 0 ? lab.rig->dropReplyTo(protocol(), lost / 2 + 1) : lab.rig->dropMessage(protocol(), lost / 2 + 1);
        EXPECT_EQ(must(applyOn(*lab.session, lab.store, plan, fullConsent)).seal.counter, undisturbed.seal.counter);
        EXPECT_EQ(lab.rig->truth(static_cast<int>(rig->busNames().indexOf(protocol()))).stored, truth().stored);
        EXPECT_EQ(lab.session->link(), session->link());
    }
}

TEST(FieldFaults, ALateWeightIsNotTakenForTheNeighbours)
{
    for (auto delay = 280ms; delay < 1500ms; delay += 35ms) {
        Lab lab;
        lab.add("utilcell", {.serialNumber = 1, .address = 1});
        lab.add("utilcell", {.serialNumber = 2, .address = 2}, {.deadLoad = 500});
        const auto light = must(lab.open("utilcell", LinkSettings{1, 19'200}));
        const auto heavy = must(lab.open("utilcell", LinkSettings{2, 19'200}));
        const ParameterSpec& weight = light->family().parameters().at("weight");
        must(heavy->read(weight));
        must(light->read(weight));
        lab.rig->delayReplyTo("bus", 1, delay);
        EXPECT_NEAR(numberOf(must(light->read(weight))), 0, 2);
        for (int turn = 0; turn < 30; ++turn) {
            ASSERT_NEAR(numberOf(must(heavy->read(weight))), 100'000, 2);
        }
    }
}

TEST(FieldFaults, AnAddressChangeThatIsNotAcknowledgedIsNotSentAgain)
{
    Lab lab;
    lab.add(sim::BusKind::FourWire, [](sim::Bridge& bridge) {
        return sim::makeCell740d(bridge, {.address = 1}, {.acknowledgesAddressChange = false});
    });
    lab.connect("utilcell");
    must(lab.set({{"address", 7.0}}));
    EXPECT_EQ(lab.session->link().address, 7);
    EXPECT_EQ(std::ranges::count(lab.rig->sentBytes("bus"), "ADR01,07\r"), 1);
}

TEST(FieldFaults, AnotherDeviceBehindAReturningAdapterIsNotWritten)
{
    Lab lab;
    lab.add("utilcell", {.serialNumber = 111});
    const int stranger = lab.add("utilcell", {.serialNumber = 222});
    lab.rig->setDevicePower(stranger, false);
    lab.connect("utilcell");
    const Plan plan = must(planOn(*lab.session, lab.store, {.assignments = {{"FIL", 1.0}}}));
    lab.rig->changeState([](RigState& state) { state.plugged = false; });
    EXPECT_TRUE(failsWith(lab.weigh(), ErrorKind::PortLost));
    lab.rig->setDevicePower(0, false);
    lab.rig->setDevicePower(stranger, true);
    lab.rig->changeState([](RigState& state) { state.plugged = true; });
    EXPECT_TRUE(failsWith(applyOn(*lab.session, lab.store, plan, fullConsent), ErrorKind::WrongDevice, "222"));
    EXPECT_TRUE(failsWith(lab.weigh(), ErrorKind::WrongDevice));
    EXPECT_EQ(lab.rig->truth(stranger).storeCount, 0);
}

TEST(FieldFaults, AnEchoIsNoAcknowledgement)
{
    Lab lab;
    lab.add("scmbus");
    lab.fault("echo");
    lab.connect("scmbus");
    lab.rig->setDevicePower(0, false);
    const Result<void> written = lab.session->run([](Connection& connection) { return connection.device().store(0); });
    EXPECT_TRUE(failsWith(written, ErrorKind::NoReply));
}

INSTANTIATE_TEST_SUITE_P(Every, FieldFault, testing::ValuesIn(allProtocols()), testName);
INSTANTIATE_TEST_SUITE_P(Every, WriteFault, testing::ValuesIn(writableProtocols()), testName);

} // namespace steelyard
