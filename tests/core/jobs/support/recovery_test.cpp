#include "core/jobs/support/numbering.h"
#include "core/jobs/support/whole_bus.h"
#include "protocols/registry/families.h"
#include "protocols/simulator/firmware/dcell/dcell.h"
#include "protocols/simulator/firmware/em100/em100.h"
#include "tests/support/lab.h"

#include <random>

namespace steelyard {

namespace {

// Takes the steps as a user who agrees to each would, and names the one that worked.
QString recoverStepByStep(Lab& lab, Recovery& recovery, const Family& family)
{
    for (const RecoveryStep& step : recoverySteps(family)) {
        if (!recovery.obstacle(step).isEmpty()) {
            continue;
        }
        must(recovery.attempt(step, {}));
        if (!step.about.afterwards.isEmpty()) {
            lab.powerCycle();
            must(recovery.lookAgain(step));
        }
        if (!recovery.found().empty()) {
            return step.about.key;
        }
    }
    return {};
}

void moveFound(Recovery& recovery, const LinkSettings& wanted)
{
    const FoundDevice device = recovery.found().at(0);
    must(recovery.move(must(recovery.planMove(device, wanted)), device, wanted, fullConsent));
}

std::map<std::string, double> withoutLink(std::map<std::string, double> settings)
{
    static const QStringList link{"NODEIDL", "NODEIDH", "IDSIZE", "BPS", "FLAG",    "ADR", "BAU",
                                  "AD",      "BR",      "NA",     "NS2", "address", "baud"};
    std::erase_if(settings, [](const auto& each) { return link.contains(each.first.c_str()); });
    return settings;
}

class HiddenDevices : public testing::TestWithParam<std::string> {};

} // namespace

TEST_P(HiddenDevices, ComeBackWithTheirCalibration)
{
    const QString protocol = QString::fromStdString(GetParam());
    const Family& family = familyNamed(protocol);
    const FamilyInfo& info = family.info();
    std::mt19937 random(5);
    const auto between = [&](int lowest, int highest) {
        return lowest + static_cast<int>(random() % (highest - lowest + 1));
    };
    for (int round = 0; round < 6; ++round) {
        Lab lab;
        const bool extended = info.highestExtendedAddress > 0 && round % 2 == 1;
        const int address =
            protocol == "utilcell" && round % 2 == 1
                ? 0
                : between(info.lowestAddress, extended ? info.highestExtendedAddress : info.highestAddress);
        const int rate = info.rates.at(between(0, std::ssize(info.rates) - 1));
        SCOPED_TRACE(LinkSettings({address, rate, extended}).describe().toStdString());
        sim::FirmwareSetup setup{.serialNumber = 4711, .address = address, .baud = rate};
        setup.settings = fixtureOf(protocol).writes.value_or(FamilyFixture::Writes()).calibration;
        if (extended) {
            lab.add(sim::BusKind::Can,
                    [&](sim::Bridge& bridge) { return sim::makeDCell(bridge, setup, {.extended = true}); });
        } else if (info.setupProtocol) {
            lab.rig->addBus("bus", {}, sim::BusKind::Can);
            lab.rig->addBus("side", {}, sim::BusKind::TwoWire);
            lab.rig->addDevice({"side", "bus"}, {}, [&](sim::Bridge& bridge) {
                return sim::makeEm100(bridge, {.serialNumber = 4711, .address = address, .settings = setup.settings},
                                      {address, rate});
            });
        } else {
            lab.add(protocol, setup);
        }
        const auto calibration = withoutLink(lab.rig->truth(0).stored);
        const bool labelled = round % 3 != 0 && info.product != "axd";
        Recovery recovery({&lab.bus(), &family, labelled ? givenText("4711") : std::nullopt,
                           info.setupProtocol ? &lab.bus("side") : nullptr},
                          allFamilies(), lab.store);

        ASSERT_NE(recoverStepByStep(lab, recovery, family), QString());
        // A cell that speaks Modbus can only be read.
        const LinkSettings wanted =
            info.onlyInThoroughScan ? LinkSettings{address, rate} : LinkSettings{between(2, 30), info.usual.baud};
        moveFound(recovery, wanted);

        lab.powerCycle();
        EXPECT_TRUE(lab.open(protocol, wanted));
        EXPECT_EQ(withoutLink(lab.rig->truth(0).stored), calibration);
    }
}

INSTANTIATE_TEST_SUITE_P(Every, HiddenDevices, testing::ValuesIn(allProtocols()), testName);

TEST(Recoveries, TheJournalFindsA29BitIdentifierWithoutAReset)
{
    Lab lab;
    lab.add("mantracan");
    lab.connect("mantracan");
    must(lab.set(lab.session->family().settingsFor({0x1234'5678, 250'000, true})));
    lab.disconnect();
    const sim::Truth before = lab.rig->truth(0);
    Recovery recovery({&lab.bus(), &familyNamed("mantracan")}, allFamilies(), lab.store);
    EXPECT_EQ(recoverStepByStep(lab, recovery, familyNamed("mantracan")), "remembered");
    EXPECT_EQ(lab.rig->truth(0).stored, before.stored);
}

TEST(Recoveries, NoIdentifierIsResetWhileAnotherDeviceIsOnTheBus)
{
    Lab lab;
    lab.add(sim::BusKind::Can, [](sim::Bridge& bridge) {
        return sim::makeDCell(bridge, {.serialNumber = 1, .address = 0x12345}, {.extended = true});
    });
    lab.add("mantracan", {.serialNumber = 2, .address = 300});
    Recovery recovery({&lab.bus(), &familyNamed("mantracan"), "1"}, allFamilies(), lab.store);
    EXPECT_EQ(recoverStepByStep(lab, recovery, familyNamed("mantracan")), QString());
    EXPECT_TRUE(failsWith(recovery.attempt(recoverySteps(familyNamed("mantracan")).back(), {}), ErrorKind::BadInput,
                          "Take them off"));
    EXPECT_EQ(lab.rig->truth(1).stored.at("NODEIDL"), 300);
    EXPECT_TRUE(recovery.report().notes.join(' ').contains("60 Ω"));
}

TEST(Recoveries, PartTwoCellsAtOneAddress)
{
    Lab lab("lost");
    Recovery recovery({&lab.bus("twins"), &familyNamed("utilcell"), "7012"}, allFamilies(), lab.store);
    EXPECT_EQ(recoverStepByStep(lab, recovery, familyNamed("utilcell")), "by-serial");
    EXPECT_TRUE(recovery.report().conflicts.empty());
    EXPECT_EQ(must(lab.open("utilcell", LinkSettings{5, 19'200}, "twins"))->identity().serial, "7011");
    EXPECT_EQ(must(lab.open("utilcell", LinkSettings{1, 19'200}, "twins"))->identity().serial, "7012");
    EXPECT_TRUE(
        failsWith(recovery.attempt(recoverySteps(familyNamed("utilcell")).at(2), 5), ErrorKind::BadInput, "collide"));
}

TEST(Recoveries, AWrongSerialNumberMovesNoOtherNewCell)
{
    Lab lab("lost");
    Recovery recovery({&lab.bus("new-cells"), &familyNamed("utilcell"), "9999"}, allFamilies(), lab.store);
    EXPECT_EQ(recoverStepByStep(lab, recovery, familyNamed("utilcell")), QString());
    EXPECT_EQ(lab.rig->truth(0).storeCount, 0);
}

TEST(Recoveries, TheSerialSideTellsTheCanSettings)
{
    Lab lab("lost");
    lab.rig->addBus("dead", {}, sim::BusKind::Can);
    Recovery recovery({&lab.bus("dead"), &familyNamed("em100-canopen"), {}, &lab.bus("module-serial")}, allFamilies(),
                      lab.store);
    EXPECT_EQ(recoverStepByStep(lab, recovery, familyNamed("em100-canopen")), "serial-side");
    EXPECT_EQ(recovery.found().at(0).link, (LinkSettings{99, 20'000}));
}

TEST(WholeBuses, NewCellsAreNumberedOneAtATimeAroundThoseThatAreThere)
{
    for (const QString protocol : {"utilcell", "mantracan", "scmbus", "em100"}) {
        SCOPED_TRACE(protocol.toStdString());
        Lab lab;
        const Family& family = familyNamed(protocol);
        const int spacing = family.info().addressSpacing;
        lab.add(protocol, {.serialNumber = 9, .address = 10 + spacing});
        Numbering numbering(lab.bus(), family, allFamilies(), lab.store);
        must(numbering.begin(10));
        for (const int expected : {10, 10 + 2 * spacing, 10 + 3 * spacing}) {
            lab.add(protocol, {.serialNumber = static_cast<std::uint32_t>(expected),
                               .address = protocol == "utilcell" ? std::optional(0) : std::nullopt});
            EXPECT_EQ(must(numbering.numberNext({})).link.address, expected);
        }
        EXPECT_TRUE(failsWith(numbering.numberNext({}), ErrorKind::NoReply));
        EXPECT_EQ(must(scan(lab.bus(), {&family}, {})).devices.size(), 4U);
    }
}

TEST(WholeBuses, MoveToAnotherRateTogetherOrNotAtAll)
{
    Lab lab("mixed");
    EXPECT_TRUE(failsWith(
        planBusRate(lab.bus("rs485"), must(everyDeviceOn(lab.bus("rs485"), allFamilies())), lab.store, 115'200),
        ErrorKind::BadInput, "cannot run"));
    EXPECT_TRUE(
        failsWith(planBusRate(lab.bus("can"), must(everyDeviceOn(lab.bus("can"), allFamilies())), lab.store, 250'000),
                  ErrorKind::Unsupported, "Nothing was moved"));
    // Both makers share this bus, and an open EM100 would answer the other's frames.
    const GroupPlan plan = must(
        planBusRate(lab.bus("two-wire"), must(everyDeviceOn(lab.bus("two-wire"), allFamilies())), lab.store, 57'600));
    EXPECT_TRUE(failsWith(plan.apply(lab.store, {}), ErrorKind::NeedsConsent));
    must(plan.apply(lab.store, fullConsent));
    lab.powerCycle();
    EXPECT_EQ(must(scan(lab.bus("two-wire"), allFamilies(), {.baud = 57'600})).devices.size(), 4U);
}

} // namespace steelyard
