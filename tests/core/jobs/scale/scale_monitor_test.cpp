#include "core/base/enums.h"
#include "core/jobs/scale/scale_job.h"
#include "core/jobs/scale/scale_monitor.h"
#include "protocols/registry/families.h"
#include "protocols/simulator/rig_commands.h"
#include "tests/support/lab.h"

namespace steelyard {
namespace {

struct DeckRig {
    const char* name;
    Layout layout;
    double interval;
    std::vector<int> addresses; // round the deck, as the simulator mounts them
    std::size_t victim;
};

const DeckRig truckRig{"truck", Layout::Truck, 20, {1, 3, 5, 7, 8, 6, 4, 2}, 2};
const DeckRig siloRig{"silo", Layout::Tank, 5, {2, 3, 1}, 1};
const DeckRig platformRig{"platform", Layout::Platform, 0.5, {10, 14, 16, 12}, 3};

// A rig that has been commissioned, and is now being watched.
class WatchedDeck : public Lab {
public:
    explicit WatchedDeck(const DeckRig& design, bool adjusted = true) : Lab(design.name)
    {
        const OpenBuses open{{bus("cells").port().name, {std::shared_ptr<Bus>(), &bus("cells")}}};
        const QString protocol =
            QHash<QString, QString>{{"truck", "utilcell"}, {"silo", "em100"}, {"platform", "mantracan"}}[design.name];
        Scale scale{.name = design.name,
                    .layout = design.layout,
                    .tolerances = {.ranges = {{rig->capacity(), design.interval}}}};
        for (const int address : design.addresses) {
            LinkSettings link = familyNamed(protocol).info().usual;
            link.address = address;
            scale.cells.push_back({bus("cells").port().name, protocol, link});
        }
        must(job.open(scale));
        must(job.connect(open, {}));
        if (adjusted) {
            adjust();
        }
        monitor.emplace(job.scale());
        watch(6s);
    }

    void adjust()
    {
        job.visit().whyNoAsFound = "new";
        DeckPass pass = must(DeckPass::plan(job.scale(), Trim::Corners, rig->capacity() / 5));
        for (std::size_t index = 0; index < pass.steps.size(); ++index) {
            placeLoad(*rig, job.scale(), pass.steps[index].load, pass.steps[index].spot);
            clock.sleepFor(4s);
            must(job.take(pass, index, {}));
        }
        must(job.previewAdjustment(pass));
        must(job.commitAdjustment(fullConsent, {}));
        placeLoad(*rig, job.scale(), 0, {});
        clock.sleepFor(4s);
    }

    void watch(Duration length)
    {
        for (const Instant end = clock.now() + length; clock.now() < end; clock.sleepFor(400ms)) {
            const ScaleReading reading = job.connected()->weigh();
            monitor->add(clock.now(), reading);
            for (const ScaleFinding& finding : status().findings) {
                everSaid.insert(finding.message.toStdString());
            }
        }
    }

    void put(double kg, DeckSpot spot = {}, Duration length = 8s)
    {
        placeLoad(*rig, job.scale(), kg, spot);
        watch(length);
    }

    void loadAndEmpty()
    {
        put(rig->capacity() / 2);
        put(0);
    }

    void plant(std::size_t position, const QString& key, bool on = true)
    {
        must(sim::runRigCommand(*rig, QString("cell %1 %2 %3").arg(position + 1).arg(key, on ? "on" : "off")));
    }

    // Each as "kind severity positions", with positions from 1.
    [[nodiscard]] std::string found() const
    {
        QStringList all;
        for (const ScaleFinding& finding : status().findings) {
            all << QString("%1 %2 %3")
                       .arg(nameOf(finding.fault), severityName(finding.severity), positionsText(finding.positions))
                       .trimmed();
        }
        return all.join("; ").toStdString();
    }

    [[nodiscard]] const ScaleStatus& status() const { return monitor->status(); }

    ScaleJob job{store, allFamilies()};
    std::optional<ScaleMonitor> monitor;
    std::set<std::string> everSaid;
};

class EachDeck : public testing::TestWithParam<const DeckRig*>, public WatchedDeck {
protected:
    EachDeck() : WatchedDeck(*GetParam()) {}

    void plantAtVictim(const QString& key, bool on = true) { plant(GetParam()->victim, key, on); }
    [[nodiscard]] static std::string atVictim(const std::string& what)
    {
        return what + ' ' + std::to_string(GetParam()->victim + 1);
    }
};

TEST_P(EachDeck, OrdinaryUseRaisesNothing)
{
    const double capacity = rig->capacity();
    EXPECT_FALSE(status().unchecked.isEmpty());
    for (int step = 0; step <= 20; ++step) { // it drives on, along and off
        put(capacity / 2 * std::min({1.0, step / 3.0, (20 - step) / 3.0}), {step / 20.0, 0.4}, 400ms);
    }
    watch(8s);
    for (std::size_t cell = 0; cell < status().cells.size(); ++cell) {
        put(capacity / 4, spotOf(cell, status().cells.size()), 6s);
    }
    put(capacity / 3, {0.15, 0.8});
    put(0);
    for (int step = 1; step <= 100; ++step) { // it fills so slowly that it counts as stable
        put(step * GetParam()->interval / 10, {0.2, 0.2}, 400ms);
    }
    for (int step = 1; step <= 20; ++step) {
        put(step * capacity / 20, {}, 400ms);
    }
    watch(6s);
    put(0);
    put(4 * GetParam()->interval, {0, 0}, 40s); // somebody stands on a corner
    put(0);
    must(sim::runRigCommand(*rig, "power off"));
    watch(1s);
    must(sim::runRigCommand(*rig, "power on"));
    std::erase_if(everSaid, [](const std::string& said) { return said.starts_with("No cell gives"); });
    EXPECT_THAT(everSaid, testing::IsEmpty());
    clock.sleepFor(5s);
    watch(6s);
    EXPECT_EQ(found(), "");
    EXPECT_EQ(status().unchecked, QStringList());
}

TEST_P(EachDeck, ADeadCellIsNamedAndLeavesNoTotal)
{
    for (const char* way : {"silent", "broken"}) {
        plantAtVictim(way);
        watch(12s); // a silent 740D is asked again for 3 s at each weighing
        EXPECT_EQ(found(), atVictim("dead error")) << way;
        EXPECT_FALSE(status().gross);
        EXPECT_EQ(status().findings.at(0).cellToReplace(), GetParam()->victim);
        plantAtVictim(way, false);
        watch(3s);
        EXPECT_TRUE(status().gross);
        monitor->restartDiagnosis();
    }
    watch(6s);
    plantAtVictim("stuck");
    put(rig->capacity() / 2);
    // Three legs share a load in any way at all, so there it is only a suspicion.
    EXPECT_EQ(found(), atVictim(GetParam() == &siloRig ? "dead info" : "dead error"));
    EXPECT_TRUE(status().inDoubt());
}

TEST_P(EachDeck, AnIntermittentCableIsNamed)
{
    plantAtVictim("loose-cable");
    watch(45s);
    EXPECT_EQ(found(), atVictim("intermittent warning"));
    EXPECT_THAT(everSaid, testing::Not(testing::Contains(testing::HasSubstr("dead"))));
}

TEST_P(EachDeck, ADriftingCellIsNamedUnderLoadToo)
{
    put(rig->capacity() / 2);
    plantAtVictim("drifting");
    watch(40s);
    EXPECT_EQ(found(), atVictim("drifting warning"));
    put(0);
    EXPECT_EQ(found(), atVictim("drifting warning"));
}

TEST_P(EachDeck, ACellThatKeepsItsLoadIsSuspectedAndThenNamed)
{
    plantAtVictim("no-return");
    loadAndEmpty();
    EXPECT_EQ(found(), atVictim("no-return info"));
    watch(40s);
    EXPECT_EQ(found(), atVictim("no-return warning"));
}

TEST_P(EachDeck, ADeckThatBindsIsNamedAtItsCell)
{
    plantAtVictim("binding");
    loadAndEmpty();
    if (GetParam() == &siloRig) { // its shares tell nothing
        EXPECT_EQ(found(), atVictim("no-return info"));
        EXPECT_TRUE(status().findings.at(0).message.contains("may bind"));
        loadAndEmpty();
    }
    EXPECT_EQ(found(), atVictim("binding warning"));
    EXPECT_FALSE(status().findings.at(0).cellToReplace());
}

INSTANTIATE_TEST_SUITE_P(Rigs, EachDeck, testing::Values(&truckRig, &siloRig, &platformRig),
                         [](const auto& rig) { return rig.param->name; });

TEST(WatchedScale, ALowCellRocksABridge)
{
    WatchedDeck deck(truckRig);
    for (std::size_t low = 0; low < 8; ++low) {
        deck.plant(low, "rocking");
        deck.watch(7s);
        EXPECT_EQ(deck.found(), "rocking warning " + std::to_string(low + 1));
        EXPECT_NEAR(deck.status().cells[low].fromBaseline.value(), -0.9 * 1100, 2);
        deck.plant(low, "rocking", false);
    }
    deck.watch(7s);
    EXPECT_EQ(deck.found(), "");
}

TEST(WatchedScale, FourLegsShowOnlyTheDiagonalAndThreeCannotRock)
{
    WatchedDeck deck(platformRig);
    deck.plant(2, "rocking");
    deck.watch(7s);
    EXPECT_EQ(deck.found(), "rocking warning 1, 3");
    EXPECT_TRUE(deck.status().findings.at(0).message.contains("cannot tell which"));
    EXPECT_TRUE(failsWith(Lab("silo").rig->setCellFault(0, "rocking", true), ErrorKind::BadInput, "binding"));
    EXPECT_TRUE(failsWith(deck.rig->setCellFault(4, "silent", true), ErrorKind::BadInput, "position 5"));
}

TEST(WatchedScale, SomethingLeftOnTheDeckIsNeverMoreThanASuspicion)
{
    WatchedDeck deck(platformRig);
    deck.put(600);
    deck.put(3, {0, 0}, 60s);
    EXPECT_EQ(deck.found(), "no-return info 1");
    deck.put(0);
    EXPECT_EQ(deck.found(), "");
}

TEST(WatchedScale, AFaultOfTheWholeBusBlamesNoCell)
{
    WatchedDeck deck(truckRig, false);
    deck.fault("noise");
    deck.watch(60s);
    for (const ScaleFinding& finding : deck.status().findings) {
        EXPECT_EQ(finding.fault, ScaleFault::Bus) << finding.message.toStdString();
    }
    deck.fault("noise", false);
    deck.monitor->restartDiagnosis();
    must(sim::runRigCommand(*deck.rig, "power off"));
    deck.watch(30s);
    EXPECT_EQ(deck.found(), "bus error");
}

TEST(WatchedScale, ZeroAndTareTouchNoCellAndHideNothing)
{
    WatchedDeck deck(siloRig);
    const sim::Truth before = deck.rig->truth(1);
    deck.put(3000, {}, 400ms);
    deck.watch(400ms);
    EXPECT_FALSE(deck.status().stable);
    EXPECT_TRUE(failsWith(deck.monitor->setTare(), ErrorKind::NoValidValue, "moving"));
    deck.watch(6s);
    EXPECT_TRUE(failsWith(deck.monitor->setZero(), ErrorKind::BadInput, "at most 240"));
    EXPECT_NEAR(deck.status().cells[1].share.value(), 1.0 / 3, 0.001); // the legs stand evenly around the load
    must(deck.monitor->setTare());
    deck.put(4000);
    EXPECT_NEAR(deck.status().shown().value(), 1000, 1);
    EXPECT_TRUE(deck.status().totalText().endsWith(" NET"));

    deck.put(60);
    must(deck.monitor->setZero());
    EXPECT_TRUE(deck.status().atZero);
    EXPECT_FALSE(deck.status().tare);
    EXPECT_NEAR(deck.status().zero.value(), 60, 1);
    EXPECT_EQ(deck.rig->truth(1), before);

    deck.put(60, {1, 0.5}); // to the cells, this is one of them that has moved overnight
    deck.monitor->restartDiagnosis();
    must(deck.monitor->setZero());
    EXPECT_EQ(deck.found(), "drifting warning 2");
    deck.monitor->clearZeroAndTare();
    deck.put(12'100, {0.33, 0.5});
    EXPECT_TRUE(deck.status().aboveMaximum);
}

TEST(WatchedScale, SectionsAddUpAndNoiseFollowsVibration)
{
    WatchedDeck deck(truckRig);
    deck.put(12'000, {1.0 / 6, 0.25});
    ASSERT_EQ(deck.status().sections.size(), 4U);
    for (std::size_t section = 0; const double due : {6000, 6000, 0, 0}) {
        EXPECT_NEAR(deck.status().sections[section++].value(), due, 2);
    }
    EXPECT_NEAR(deck.status().cells[0].load.value(), 4500, 2);
    EXPECT_LT(deck.status().cells[0].noise.value(), 0.3);
    deck.rig->setVibration(8, 0.5); // 1 kg on each cell
    deck.watch(10s);
    EXPECT_NEAR(deck.status().cells[0].noise.value(), std::sqrt(0.5), 0.3);
}

TEST(WatchedScale, AScaleThatIsNotCalibratedSaysWhatItCannotTell)
{
    WatchedDeck deck(siloRig, false);
    deck.plant(0, "drifting");
    deck.watch(45s);
    EXPECT_EQ(deck.found(), "");
    EXPECT_TRUE(deck.status().coverageText().contains("not calibrated"));
    EXPECT_TRUE(deck.status().totalText().endsWith("counts"));
}

} // namespace
} // namespace steelyard
