#include "core/jobs/support/monitor.h"
#include "protocols/links/system_ports.h"
#include "tests/core/traffic/overheard.h"

#include <QRegularExpression>

namespace steelyard {
namespace {

using testing::Contains;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

// The figures of the rig `plc`, and of the manuals: what a device shows for 2 mV/V, which is 1000 kg.
struct PlcBus {
    QString name;
    QString protocol;
    int baud = 0;
    double fullScale = 0;
    std::vector<int> addresses{1, 2, 3};
};

const PlcBus& plcBusNamed(const std::string& name)
{
    static const std::vector<PlcBus> all{{"utilcell", "utilcell", 9600, 200'000},
                                         {"mantracan", "mantracan", 125'000, 2, {10, 20, 30}},
                                         {"scmbus", "scmbus", 19'200, 500'000},
                                         {"scaime-modbus", "scaime-modbus", 19'200, 500'000},
                                         {"em100", "em100", 19'200, 20},
                                         {"em100-canopen", "em100-canopen", 125'000, 20},
                                         {"cells-pair", "utilcell", 38'400, 200'000},
                                         {"scmbus-stream", "scmbus", 38'400, 500'000, {0}},
                                         {"em100-stream", "em100", 57'600, 20, {0}}};
    return *std::ranges::find(all, QString::fromStdString(name), &PlcBus::name);
}

class PlcLab : public Lab {
public:
    explicit PlcLab(const QString& rigName = "plc") : Lab(rigName) {}

    // Keeps the readings, and checks that nothing was sent.
    MonitorResult listen(const QString& name, MonitorOptions options,
                         const std::function<void(Duration)>& meanwhile = {})
    {
        options.masterPair = name == "cells-pair" ? &bus("master-pair") : nullptr;
        const Instant start = clock.now();
        const auto observe = [&](const MonitorUpdate& update) {
            for (const auto& [channel, fresh, damaged] : update.weights) {
                const int address = channel.name.section('/', -1).toInt();
                std::ranges::copy(fresh, std::back_inserter(readings[address]));
                corrupt[address] += damaged;
            }
            if (meanwhile) {
                meanwhile(clock.now() - start);
            }
            return Result<void>();
        };
        MonitorResult result = must(monitorBus(bus(name), allFamilies(), options, observe));
        for (const QString& each : rig->busNames()) {
            EXPECT_EQ(rig->messageCount(each), 0);
        }
        EXPECT_FALSE(bus(name).port().medium == Medium::Can && rig->hasJoined(name));
        return result;
    }

    // The cells bear dead loads of 10, 20 and 30 kg.
    void expectTrueWeights(const PlcBus& line, double kg)
    {
        for (const auto& [address, heard] : readings) {
            // A stream's address is known only where its start was overheard.
            const auto place =
                line.addresses.size() == 1 ? 0 : std::ranges::find(line.addresses, address) - line.addresses.begin();
            const double truth = (kg + 10.0 * static_cast<double>(place + 1)) / 1000 * line.fullScale;
            for (const Reading& reading : heard) {
                ASSERT_TRUE(!reading.valid() || std::abs(reading.value - truth) < 2e-4 * line.fullScale)
                    << address << " gave " << reading.value << " for " << truth;
            }
        }
    }

    std::map<int, std::vector<Reading>> readings; // by address
    std::map<int, qint64> corrupt;
};

class MonitoredBus : public testing::TestWithParam<std::string>, public PlcLab {};

TEST_P(MonitoredBus, IsFoundAndWeighedWithoutAByteSentOrAFinding)
{
    const PlcBus& line = plcBusNamed(GetParam());
    load(250);
    const MonitorResult result = listen(line.name, {.length = 6s});
    EXPECT_EQ(result.status.baud, line.baud);
    EXPECT_THAT(result.traffic.verdict().recognised, ElementsAre(&familyNamed(line.protocol)));
    EXPECT_THAT(findingTexts(result.status.findings), IsEmpty());
    std::vector<int> addresses;
    for (const MonitoredDevice& device : result.status.devices) {
        addresses.push_back(device.heard.address.value_or(0));
        EXPECT_TRUE(device.weight) << qPrintable(device.weightText);
        EXPECT_GT(std::ranges::count_if(readings[addresses.back()], &Reading::valid), 15);
    }
    EXPECT_EQ(addresses, line.addresses);
    EXPECT_EQ(readings.size(), line.addresses.size());
    expectTrueWeights(line, 250);
}

TEST_P(MonitoredBus, SeemsHealthyAlsoToAComputerThatIsHeldUpAndToAdaptersThatHoldBytesBack)
{
    const PlcBus& line = plcBusNamed(GetParam());
    fault("batches");
    Duration nextStall = 1s;
    const MonitorResult result = listen(line.name, {.baud = line.baud, .length = 8s}, [&](Duration time) {
        if (time > nextStall) {
            nextStall += 1300ms;
            clock.sleepUntil(clock.now() + 600ms, {});
        }
    });
    const auto onlyOfAdapters = HasSubstr("latency timer");
    EXPECT_THAT(findingTexts(result.status.findings), Each(onlyOfAdapters));
    EXPECT_EQ(result.status.devices.size(), line.addresses.size());
    expectTrueWeights(line, 0);
}

INSTANTIATE_TEST_SUITE_P(Plc, MonitoredBus,
                         testing::Values("utilcell", "mantracan", "scmbus", "scaime-modbus", "em100", "em100-canopen",
                                         "cells-pair", "scmbus-stream", "em100-stream"),
                         testName);

class FaultyBus : public testing::TestWithParam<std::string> {
protected:
    // The fault begins after a healthy second. It must be the only finding, and must bring no wrong weight.
    static void expectNamed(const QString& key, const QString& pattern, std::size_t mostFindings = 1)
    {
        SCOPED_TRACE(qPrintable(key));
        const PlcBus& line = plcBusNamed(GetParam());
        PlcLab lab;
        const bool fromStart = key == "slow" || key == "twins";
        const auto plant = [&](Duration time) { lab.fault(key, fromStart || time >= 1s); };
        const MonitorResult result = lab.listen(line.name, {.baud = line.baud, .length = 5s}, plant);
        const QString words = QString(pattern).replace("#", QString("address %1\\b").arg(line.addresses[1]));
        const std::vector<Finding>& findings = result.status.findings;
        EXPECT_TRUE(!findings.empty() && findings.size() <= mostFindings &&
                    findings.front().message.contains(QRegularExpression(words)))
            << testing::PrintToString(findingTexts(findings));
        lab.expectTrueWeights(line, 0);
    }
};

TEST_P(FaultyBus, HasEachFaultOfADeviceNamed)
{
    expectNamed("no-answer", "# does not answer", 2);
    expectNamed("slow", "# is slow to reply");
    const bool can = familyNamed(plcBusNamed(GetParam()).protocol).info().medium == Medium::Can;
    expectNamed("checksum", can ? "damaged frames, as with checksum errors" : "# are damaged .checksum errors: [1-9]");
    expectNamed("twins", "Two devices .*share one address.*#");
}

TEST_P(FaultyBus, HasEachFaultOfTheMasterNamed)
{
    expectNamed("bus-load", "bus load reaches [6-9]\\d %");
    expectNamed("hasty", "polls too fast for .*#");
    if (GetParam() != "scaime-modbus") { // no register that can be written is known
        expectNamed("eeprom", "keeps writing to the EEPROM of .*#");
    }
}

INSTANTIATE_TEST_SUITE_P(Plc, FaultyBus,
                         testing::Values("utilcell", "mantracan", "scmbus", "scaime-modbus", "em100", "em100-canopen",
                                         "cells-pair"),
                         testName);

TEST(Monitor, AWeightThatStopsComingIsStaleAndLeavesAGap)
{
    PlcLab lab;
    const MonitorResult result =
        lab.listen("scmbus", {.length = 6s}, [&](Duration time) { lab.fault("no-answer", time > 2s); });
    ASSERT_EQ(result.status.devices.size(), 3);
    EXPECT_TRUE(result.status.devices[0].weight);
    EXPECT_FALSE(result.status.devices[1].weight);
    EXPECT_FALSE(result.status.devices[1].heard.lastWeight);
    EXPECT_THAT(result.status.devices[1].weightText.toStdString(), HasSubstr("Stale"));
    EXPECT_EQ(lab.readings[2].back().status, ReadingStatus::Missing);
}

TEST(Monitor, CountsTheDamagedFramesOfADeviceInItsChannel)
{
    for (const char* name : {"utilcell", "scmbus", "scaime-modbus", "em100"}) {
        PlcLab lab;
        lab.listen(name, {.baud = plcBusNamed(name).baud, .length = 6s},
                   [&](Duration time) { lab.fault("checksum", time >= 2s); });
        EXPECT_EQ(lab.corrupt[1] + lab.corrupt[3], 0) << name;
        EXPECT_GT(lab.corrupt[2], 2) << name;
    }
}

TEST(Monitor, SaysWhenTheWholeBusFallsSilent)
{
    PlcLab lab;
    const MonitorResult result =
        lab.listen("em100-stream", {.length = 8s}, [&](Duration time) { lab.rig->setState({.powered = time < 3s}); });
    EXPECT_THAT(findingTexts(result.status.findings), Contains(HasSubstr("Nothing has been heard for the last 5 s")));
    EXPECT_FALSE(result.status.devices.at(0).weight);
}

TEST(Monitor, GoesOnAfterTheAdapterWasUnplugged)
{
    for (const bool returns : {true, false}) {
        PlcLab lab;
        const Instant start = lab.clock.now();
        const MonitorResult result = lab.listen("utilcell", {.length = 7s}, [&](Duration time) {
            lab.rig->setState({.plugged = time < 2s || (returns && time > 5s)});
        });
        EXPECT_THAT(findingTexts(result.status.findings), ElementsAre(HasSubstr(returns ? "was gone" : "unplugged")));
        EXPECT_EQ(result.status.lost.has_value(), !returns);
        const std::vector<Reading>& heard = lab.readings[1];
        EXPECT_GT(std::ranges::count_if(heard, &Reading::valid), 10);
        EXPECT_EQ(std::ranges::count(heard, ReadingStatus::Missing, &Reading::status), 1);
        EXPECT_EQ(heard.back().time > start + 6s, returns);
        lab.expectTrueWeights(plcBusNamed("utilcell"), 0);
    }
}

TEST(Monitor, SaysWhenTheBusIsSilentOrNothingFits)
{
    const auto said = [](const QString& rig, const QString& bus, const MonitorOptions& options) {
        const MonitorResult result = PlcLab(rig).listen(bus, options);
        EXPECT_THAT(result.status.devices, IsEmpty());
        return findingTexts(result.status.findings);
    };
    EXPECT_THAT(said("bench", "em100", {.length = 4s}), ElementsAre(HasSubstr("is silent at 4800, 9600")));
    EXPECT_THAT(said("bench", "mantracan", {.length = 400ms}), ElementsAre(HasSubstr("Not every rate")));
    EXPECT_THAT(said("plc", "mantracan", {.baud = 500'000, .length = 1s}), ElementsAre(HasSubstr("is silent")));
    EXPECT_THAT(said("plc", "scmbus", {.baud = 9600, .length = 1s}), ElementsAre(HasSubstr("fits no protocol")));
    EXPECT_THAT(said("plc", "scmbus", {.family = &familyNamed("utilcell"), .length = 3s}),
                ElementsAre(HasSubstr("Something talks")));
}

TEST(Monitor, TakesNoWeightWhoseSenderTheAdaptersCannotShow)
{
    PlcLab onePair;
    const MonitorResult result = must(monitorBus(onePair.bus("cells-pair"), allFamilies(), {.length = 3s}));
    EXPECT_EQ(result.status.baud, 38'400);
    EXPECT_THAT(weightsHeard(result.traffic.history().held()), IsEmpty());
    EXPECT_THAT(findingTexts(result.status.findings), Contains(HasSubstr("second adapter")));

    for (const char* fault : {"no-answer", "noise", "hasty", "bus-load"}) {
        for (const bool batches : {false, true}) {
            SCOPED_TRACE(fault + std::string(batches ? " in batches" : ""));
            PlcLab lab;
            lab.fault(fault);
            lab.fault("batches", batches);
            lab.listen("cells-pair", {.baud = 38'400, .length = 4s});
            lab.expectTrueWeights(plcBusNamed("cells-pair"), 0);
        }
    }
}

TEST(Monitor, AsksBeforeItOpensABuiltInPort)
{
    Clock clock;
    links::SystemPorts ports(clock, [] { return std::vector<links::SerialAdapter>(); });
    for (const char* name : {"/dev/ttyS77", "/dev/ttyAMA77", "COM1", "rfc2217:server.invalid:4001"}) {
        EXPECT_TRUE(must(ports.find(name)).listeningRisk) << name;
    }
    for (const char* name : {"/dev/ttyUSB77", "/dev/ttyACM77", "COM12"}) {
        EXPECT_FALSE(must(ports.find(name)).listeningRisk) << name;
    }
}

TEST(OverheardEm100s, GiveNoWeightAfterAnOpenThatWasNotConfirmed)
{
    Overheard line;
    for (const char* text : {"OP 1", "OK", "GG", "G+001.100", "OP 2", "ERR", "GG", "G+001.100", "OP 3", "GG",
                             "G+001.100", "OP 2", "OK", "GG", "G+002.200"}) {
        line.serial(text + QByteArray("\r"));
    }
    EXPECT_THAT(weightsHeard(line.messages()), ElementsAre("1 GG 1.1", "2 GG 2.2"));
}

TEST(BusDiagnosis, ADeviceThatFallsSilentIsNotBlamedOnAHastyMaster)
{
    Overheard line;
    for (int round = 0; round < 60; ++round) {
        line.serial("VAL01\r", 30ms);
        if (round < 20) {
            line.serial(" 123456716\r", round == 5 ? 70ms : 10ms);
        }
    }
    EXPECT_THAT(findingTexts(line.decoder.findings()), ElementsAre(HasSubstr("does not answer any more")));
}

TEST(Monitor, AsksBeforeItOpensAPortThatCannotPromiseSilence)
{
    PlcLab lab;
    Port port = lab.bus("utilcell").port();
    int openings = 0;
    port.open = [&openings, open = port.open] {
        ++openings;
        return open();
    };
    port.listeningRisk = [] { return QString("It hums."); };
    Bus bus(port, lab.clock, lab.traffic);
    EXPECT_TRUE(failsWith(monitorBus(bus, allFamilies(), {.length = 1s}), ErrorKind::NeedsConsent, "It hums."));
    EXPECT_EQ(openings, 0);
    TrafficDecoder again(allFamilies());
    must(monitorBus(bus, allFamilies(), {.length = 2s, .agreed = true}, [&again](const MonitorUpdate& update) {
        std::ranges::for_each(update.entries, [&](const TrafficEntry& entry) { again.add(entry); });
        return Result<void>();
    }));
    EXPECT_EQ(again.devices().size(), 3);
    EXPECT_THAT(findingTexts(again.findings()), IsEmpty());
}

TEST(LateReplies, AreNotCreditedToTheNextAddress)
{
    Overheard line;
    for (int round = 0; round < 5; ++round) {
        line.serial("VAL01\r", 300ms);
        line.serial("VAL02\r", 30ms);
        line.serial(" 0000001\r");
        line.serial("VAL03\r", 20ms);
        line.serial(" 0000002\r");
        line.serial(" 0000003\r", 30ms);
    }
    EXPECT_THAT(weightsHeard(line.messages()), IsEmpty());
    EXPECT_THAT(findingTexts(line.decoder.findings()), ElementsAre(HasSubstr("polls too fast")));

    // On two pairs, a reply can begin before the next request has ended.
    Overheard pairs;
    for (int address = 1; address <= 9; ++address) {
        pairs.serial("VAL", 20ms, Sender::Master);
        pairs.serial(" 000", 1ms, Sender::Device);
        pairs.serial("0" + QByteArray::number(address) + '\r', 1ms, Sender::Master);
        pairs.serial("000" + QByteArray::number(address - 1) + '\r', 1ms, Sender::Device);
    }
    EXPECT_THAT(weightsHeard(pairs.messages()), IsEmpty());
}

TEST(BusDiagnosis, AScanOfTwinsIsNoHastyMaster)
{
    Lab lab("lost");
    must(scan(lab.bus("twins"), {&familyNamed("utilcell")}, {}));
    TrafficDecoder decoder(allFamilies());
    std::uint64_t cursor = 0;
    std::ranges::for_each(lab.traffic.takeNew(cursor), [&](const TrafficEntry& entry) { decoder.add(entry); });
    decoder.finish();
    EXPECT_THAT(findingTexts(decoder.findings()), Contains(HasSubstr("search")));
    EXPECT_THAT(findingTexts(decoder.findings()), Each(testing::Not(HasSubstr("too fast"))));
}

} // namespace
} // namespace steelyard
