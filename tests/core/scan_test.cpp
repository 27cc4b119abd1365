#include "protocols/registry/families.h"
#include "tests/support/lab.h"

namespace steelyard {

namespace {

class Scan : public testing::TestWithParam<std::string>, public Lab {
protected:
    [[nodiscard]] static QString protocol() { return QString::fromStdString(GetParam()); }
};

QStringList placesIn(const ScanReport& report)
{
    QStringList places;
    for (const FoundDevice& device : report.devices) {
        places
            << QString("%1 %2 %3").arg(device.family->info().protocol).arg(device.link.address).arg(device.link.baud);
    }
    places.sort();
    return places;
}

} // namespace

TEST_P(Scan, FindsADeviceAtEveryRate)
{
    const FamilyInfo& family = familyNamed(protocol()).info();
    int address = std::min(family.highestAddress, family.medium == Medium::Can ? 127 : 255);
    for (const int rate : family.rates) {
        const QString name = QString::number(rate);
        add(protocol(), {.address = address, .baud = rate}, {}, name);
        const ScanReport report =
            must(scan(bus(name), allFamilies(), {.firstOnly = true, .thorough = family.onlyInThoroughScan}));
        EXPECT_EQ(placesIn(report), QStringList{QString("%1 %2 %3").arg(protocol()).arg(address).arg(rate)});
        address = address * 5 / 8;
    }
}

TEST_P(Scan, ReportsTwoDevicesAtOneAddressAsAConflict)
{
    if (protocol() == "scaime-modbus") {
        add(protocol(), {.address = 5}, {.deadLoad = 2000}); // without serial numbers, only what they weigh differs
    } else {
        add(protocol(), {.serialNumber = 123'456, .address = 5}, {.deadLoad = 20});
    }
    add(protocol(), {.serialNumber = 654'321, .address = 5}, {.deadLoad = 31});
    const ScanReport report = must(scan(bus(), {&familyNamed(protocol())}, {}));
    EXPECT_TRUE(report.devices.empty());
    ASSERT_EQ(report.conflicts.size(), 1U);
    EXPECT_EQ(report.conflicts.front().link.address, 5);
}

TEST(Scans, FindEverythingOnMixedBusesAndAlterNothing)
{
    Lab lab("mixed");
    lab.connect("em100-canopen", LinkSettings{4, 500'000}, "can");
    must(lab.act("zero")); // which a read on its RPDO's identifier would clear
    must(lab.act("TMV"));
    must(lab.set({{"UR", 6.0}}));
    must(lab.act("nmt_start"));
    lab.disconnect();
    std::vector<sim::Truth> before(lab.rig->deviceCount());
    std::ranges::generate(before, [&lab, device = 0]() mutable { return lab.rig->truth(device++); });
    const auto found = [&](const QString& bus) {
        const ScanReport report = must(scan(lab.bus(bus), allFamilies(), {.thorough = true, .sweep = true}));
        EXPECT_TRUE(report.conflicts.empty()) << report.notes.join(' ').toStdString();
        return placesIn(report).join(", ");
    };
    EXPECT_EQ(found("can"), "em100-canopen 4 500000, mantracan 10 500000, mantracan 100 500000");
    EXPECT_EQ(found("rs485"), "utilcell 1 19200, utilcell 2 19200, utilcell 25 19200");
    EXPECT_EQ(found("two-wire"), "em100 14 9600, em100 3 9600, scmbus 13 9600, scmbus 2 9600");
    for (int device = 0; device < lab.rig->deviceCount(); ++device) {
        EXPECT_EQ(lab.rig->truth(device).stored, before[device].stored) << device;
        EXPECT_EQ(lab.rig->truth(device).working, before[device].working) << device;
    }
}

// To a 740D at 25, the EM100's "OP 25" and "OP 250" to "OP 255" are commands, which it refuses.
TEST(Scans, TakeAnotherMakersRefusalsNeitherForTwinsNorForChatter)
{
    Lab lab;
    lab.add("utilcell", {.address = 25, .baud = 9600});
    lab.add("em100", {.address = 255, .baud = 9600});
    const ScanReport report = must(scan(lab.bus(), {&familyNamed("em100")}, {.baud = 9600}));
    EXPECT_EQ(placesIn(report), QStringList{"em100 255 9600"});
    EXPECT_TRUE(report.conflicts.empty());
}

TEST(Scans, SweepFindsAHighIdentifier)
{
    Lab lab;
    lab.add("mantracan", {.address = 0x7FE, .baud = 20'000});
    EXPECT_TRUE(must(scan(lab.bus(), allFamilies(), {})).notes.join(' ').contains("sweep"));
    EXPECT_EQ(placesIn(must(scan(lab.bus(), allFamilies(), {.sweep = true}))), QStringList{"mantracan 2046 20000"});
}

TEST(Scans, RecogniseADeviceThatIsStreaming)
{
    for (const auto& [protocol, order] : {std::pair<QString, QByteArray>{"em100", "SG\r"},
                                          {"scmbus", "\x01\xE0"
                                                     "60000\r\xFF"}}) {
        Lab lab;
        lab.add(protocol, {.baud = 115'200, .settings = {{"UR", 3}}});
        lab.bus().call([&, protocol = protocol, order = order](Line& line) {
            must(line.serial().tune({115'200, familyNamed(protocol).info().stopBits}));
            return line.serial().send(order, {});
        });
        lab.clock.sleepFor(1s);
        lab.disconnect();
        const ScanReport report = must(scan(lab.bus(), allFamilies(), {.firstOnly = true}));
        ASSERT_EQ(report.devices.size(), 1U);
        EXPECT_TRUE(report.notes.join(' ').contains("transmitting"));
    }
}

TEST(Scans, CanBeCancelled)
{
    Lab lab;
    lab.add("utilcell", {.address = 0});
    std::stop_source source;
    const ScanObserver observer{.progress = [&](const ScanProgress& progress) {
        if (progress.fraction > 0.2) {
            source.request_stop();
        }
    }};
    const Result<ScanReport> stopped = scan(lab.bus(), allFamilies(), {}, observer, source.get_token());
    ASSERT_TRUE(failsWith(stopped, ErrorKind::Cancelled));
    EXPECT_TRUE(stopped.error().message.contains("Utilcell 740D, addresses 1 to 32, at "));
    EXPECT_TRUE(must(scan(lab.bus(), allFamilies(), {})).notes.join(' ').contains("address 00"));
}

// The clock is virtual, so these are seconds on the wire and in waits, whatever the computer does.
TEST(Scans, AskEveryAddressAndRateInTimeAndSayWhatIsRuledOut)
{
    Lab lab;
    lab.add("utilcell", {.address = 0});
    const Instant start = lab.clock.now();
    const ScanReport report = must(scan(lab.bus(), allFamilies(), {}));
    const Instant between = lab.clock.now();
    EXPECT_LT(toSeconds(between - start), 24);
    EXPECT_THAT(report.ruledOut.lines(),
                testing::UnorderedElementsAre("Utilcell 740D, addresses 1 to 32, at any rate",
                                              "Scaime AXD-C, addresses 1 to 255, at any rate",
                                              "Flintec EM100, addresses 0 to 255, at any rate"));
    EXPECT_EQ(must(scan(lab.bus(), allFamilies(), {.thorough = true})).ruledOut.entries().size(), 4U);
    EXPECT_LT(toSeconds(lab.clock.now() - between), 39);
}

TEST(Scans, DoNotRuleOutWhereSomethingAnswered)
{
    Lab lab;
    lab.add("scmbus", {.address = 200, .baud = 9600});
    EXPECT_THAT(
        must(scan(lab.bus(), {&familyNamed("scmbus")}, {})).ruledOut.lines(),
        testing::UnorderedElementsAre("Scaime AXD-C, addresses 1 to 32, at 9600 bit/s",
                                      "Scaime AXD-C, addresses 1 to 255, at 19200, 38400, 57600, 115200 bit/s"));
}

TEST(Scans, FindAModuleThatAnswersAtOnceOnTwoWires)
{
    Lab lab;
    for (const int rate : familyNamed("em100").info().rates) {
        const QString name = QString::number(rate);
        lab.add("em100", {.address = 177, .baud = rate, .settings = {{"TD", 0}}}, {}, name);
        EXPECT_EQ(placesIn(must(scan(lab.bus(name), allFamilies(), {.baud = rate, .firstOnly = true}))),
                  QStringList{"em100 177 " + name});
    }
}

INSTANTIATE_TEST_SUITE_P(Every, Scan, testing::ValuesIn(allProtocols()), testName);

} // namespace steelyard
