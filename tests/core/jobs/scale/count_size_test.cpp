#include "core/jobs/scale/scale_job.h"
#include "core/jobs/scale/scale_records.h"
#include "core/store/weight_formats.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"

namespace steelyard {
namespace {

class NewScale : public Lab {
public:
    NewScale(const QString& rigName, double interval) : Lab(rigName)
    {
        cells = {{bus("cells").port().name, {std::shared_ptr<Bus>(), &bus("cells")}}};
        must(job.open({.name = rigName,
                       .tolerances = {.ranges = {{rig->capacity(), interval}}},
                       .cells = must(cellsOn(bus("cells"), allFamilies(), {}, {}, {}))}));
        must(job.connect(cells, {}));
        job.visit().whyNoAsFound = "new";
        must(job.save());
    }

    void put(double kg, DeckSpot spot = {})
    {
        placeLoad(*rig, job.scale(), kg, spot);
        clock.sleepFor(5s);
    }

    void adjust(double kg)
    {
        for (const bool positionsKnown : {false, true}) {
            DeckPass pass = must(DeckPass::plan(job.scale(), Trim::Corners, kg));
            for (std::size_t index = 0; index < pass.steps.size(); ++index) {
                put(pass.steps[index].load, pass.steps[index].spot);
                must(job.take(pass, index, {}));
            }
            if (positionsKnown) {
                must(job.previewAdjustment(pass));
            } else {
                must(job.assignPositions(pass));
            }
        }
        must(job.commitAdjustment(fullConsent, {}));
    }

    // With the scale as the store has it.
    ScaleReading weighStored(double kg)
    {
        put(kg);
        return ConnectedScale(must(allScales(store)).front(), cells, allFamilies()).weigh();
    }

    void storeAsFirstRelease() { must(store.query("UPDATE ledger SET body = json_remove(body, '$.count_known')")); }

    void testWith(double kg)
    {
        job.test(Phase::AsFound).rows = {{}, {.load = kg}};
        for (const std::size_t row : {0U, 1U}) {
            put(job.test(Phase::AsFound).rows[row].load);
            must(job.takeRow(Phase::AsFound, row, {}));
        }
    }

    OpenBuses cells;
    ScaleJob job{store, allFamilies()};
};

TEST(CountSize, ASiloShowsCountsUntilItIsAdjustedAndItsCellsThenHaveItsUnit)
{
    NewScale silo("silo", 5);
    silo.testWith(3000);
    for (const bool firstRelease : {false, true}) {
        if (firstRelease) {
            silo.storeAsFirstRelease();
        }
        const ScaleReading reading = silo.weighStored(3000);
        EXPECT_FALSE(reading.calibrated);
        EXPECT_TRUE(reading.text(reading.total.value()).endsWith(" counts"));
    }
    EXPECT_TRUE(silo.job.scale().stateText().startsWith("not calibrated"));
    silo.adjust(1200);
    silo.storeAsFirstRelease();
    const ScaleReading reading = silo.weighStored(3000);
    EXPECT_EQ(reading.unit, Unit("kg"));
    EXPECT_NEAR(reading.total.value(), 3000, 5);
    EXPECT_EQ(must(readWeightFormat(*must(silo.job.connected()->session(1)), silo.store)).unit, Unit("kg"));
}

TEST(CountSize, CellsThatKnowTheirCapacityWeighAtOnceAndAreTrimmedInItsMultiples)
{
    NewScale truck("truck", 20);
    EXPECT_EQ(truck.weighStored(0).unit, Unit("kg"));
    truck.adjust(8000);
    truck.put(8000, spotOf(2, 8));
    double sum = 0;
    for (std::size_t position = 0; position < 8; ++position) {
        const std::shared_ptr<Session> cell = must(truck.job.connected()->session(position));
        const Reading counts = must(cell->run([](Connection& connection) { return connection.device().weigh(); }));
        sum += must(Quantity{counts.value, must(readWeightFormat(*cell, truck.store)).unit}.in(Unit("kg")));
    }
    EXPECT_NEAR(sum, 8000, 20);

    // The first release's record of such a scale, where the count's weight happens to be what a guess would give.
    Scale old = truck.job.scale();
    old.countKnown = false;
    EXPECT_TRUE(ConnectedScale(old, truck.cells, allFamilies()).weigh().calibrated);
}

TEST(CountSize, ATestWithWeightsBearsOutAGuessThatIsRight)
{
    NewScale platform("platform", 0.5);
    // Another program has calibrated the cells in kg.
    platform.put(0);
    const double empty = platform.job.connected()->weigh().total.value();
    platform.put(1000);
    const double gain = 1000 / (platform.job.connected()->weigh().total.value() - empty);
    for (std::size_t position = 0; position < 4; ++position) {
        must(planAndApply(*must(platform.job.connected()->session(position)), platform.store,
                          {.assignments = {{"SMAX", 2000.0}, {"SGAI", gain}}}, fullConsent));
    }
    EXPECT_FALSE(platform.weighStored(500).calibrated);
    platform.testWith(500);
    EXPECT_TRUE(platform.job.connected()->weigh().calibrated);
    EXPECT_TRUE(platform.weighStored(500).calibrated);
    platform.storeAsFirstRelease();
    EXPECT_TRUE(platform.weighStored(500).calibrated);
}

TEST(CountSize, TheFirstReleasesAdjustedScaleIsCalibrated)
{
    const QTemporaryDir folder;
    EXPECT_TRUE(must(findScale(storeFromSample(folder, 3), "Dock")).countKnown);
}

} // namespace
} // namespace steelyard
