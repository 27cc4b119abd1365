#include "core/jobs/catalogue.h"
#include "core/jobs/scale/replacement.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/transfer.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"

namespace steelyard {
namespace {

class Site : public Lab {
public:
    Site(const QString& rigName, double interval) : Lab(rigName)
    {
        open = {{bus("cells").port().name, {std::shared_ptr<Bus>(), &bus("cells")}}};
        must(job.open({.name = rigName,
                       .tolerances = {.ranges = {{rig->capacity(), interval}}},
                       .cells = must(cellsOn(bus("cells"), allFamilies(), {}, {}, {}))}));
        must(job.connect(open, {}));
        job.visit().whyNoAsFound = "new";
    }

    void put(double kg, DeckSpot spot = {})
    {
        placeLoad(*rig, job.scale(), kg, spot);
        clock.sleepFor(4s);
    }

    DeckPass pass(Trim trim, double kg, std::optional<double> span = {})
    {
        DeckPass taken = must(DeckPass::plan(job.scale(), trim, kg, span));
        for (std::size_t index = 0; index < taken.steps.size(); ++index) {
            put(taken.steps[index].load, taken.steps[index].spot);
            must(job.take(taken, index, {}));
        }
        return taken;
    }

    void adjust(double kg, std::optional<double> span = {})
    {
        must(job.assignPositions(pass(Trim::Corners, kg)));
        must(job.previewAdjustment(pass(Trim::Corners, kg, span)));
        must(job.commitAdjustment(fullConsent, {}));
    }

    double errorAt(double kg, DeckSpot spot = {})
    {
        put(kg, spot);
        return job.connected()->weigh().total.value() - kg;
    }

    double worstCorner(double kg)
    {
        const double zero = errorAt(0);
        double worst = 0;
        for (std::size_t cell = 0; cell < job.scale().cells.size(); ++cell) {
            worst = std::max(worst, std::abs(errorAt(kg, spotOf(cell, job.scale().cells.size())) - zero));
        }
        return worst;
    }

    OpenBuses open;
    ScaleJob job{store, allFamilies()};
};

TEST(TruckScale, OnePassLeavesEveryCornerWithinHalfAnIntervalAndANewCellNeedsNoWeights)
{
    Site site("truck", 20);
    EXPECT_GT(site.worstCorner(8000), 100); // 2 % of it
    site.adjust(8000, 40'000);
    std::vector<int> addresses;
    std::ranges::transform(site.job.scale().cells, std::back_inserter(addresses),
                           [](const ScaleCell& cell) { return cell.link.address; });
    EXPECT_EQ(addresses, (std::vector{1, 3, 5, 7, 8, 6, 4, 2}));
    site.powerCycle();
    const double worst = site.worstCorner(9000);
    RecordProperty("worstCornerKg", std::to_string(worst));
    EXPECT_LE(worst, 10);

    site.put(0);
    site.job.disconnect();
    site.rig->swapCell(3);
    site.clock.sleepFor(5s);
    const std::vector<CellDrift> drifts =
        must(replaceCell(site.job, site.open, allFamilies(), site.store, {3}, fullConsent, {}));
    EXPECT_FALSE(std::ranges::any_of(drifts, &CellDrift::drifted));
    EXPECT_EQ(site.job.scale().cells[3].serial, "81009");
    EXPECT_FALSE(must(findScale(site.store, "truck")).checkedWithWeights);
    const double replaced = site.errorAt(10'000, spotOf(3, 8));
    RecordProperty("replacedCornerKg", std::to_string(replaced));
    EXPECT_LE(std::abs(replaced), 20);
    EXPECT_LE(std::abs(site.errorAt(40'000)), 40);
    EXPECT_LE(std::abs(site.errorAt(60'000)), 60);
}

TEST(TruckScale, SectionsShareAFactor)
{
    Site site("truck", 20);
    must(site.job.assignPositions(site.pass(Trim::Corners, 8000)));
    const std::vector<double> factors =
        must(site.job.previewAdjustment(site.pass(Trim::Sections, 10'000))).record.factors;
    must(site.job.commitAdjustment(fullConsent, {}));
    for (std::size_t section = 0; section < 4; ++section) {
        EXPECT_EQ(factors[section], factors[7 - section]);
        EXPECT_LE(std::abs(site.errorAt(10'000, {static_cast<double>(section) / 3, 0.5})), 10);
    }
}

TEST(Silo, NothingIsWrittenWithoutAsFoundOrConsentAndEachSealMovesOnce)
{
    Site site("silo", 5);
    must(site.job.assignPositions(site.pass(Trim::Corners, 1200)));
    const DeckPass pass = site.pass(Trim::Corners, 1200, 8000);
    const sim::Truth before = site.rig->truth(0);
    site.job.visit().whyNoAsFound.clear();
    EXPECT_TRUE(failsWith(site.job.previewAdjustment(pass), ErrorKind::BadInput, "as found"));
    site.job.visit().whyNoAsFound = "new";
    must(site.job.previewAdjustment(pass));
    EXPECT_TRUE(failsWith(site.job.commitAdjustment({}, {}), ErrorKind::NeedsConsent));
    EXPECT_EQ(site.rig->truth(0).stored, before.stored);
    must(site.job.commitAdjustment(fullConsent, {}));
    EXPECT_EQ(site.rig->truth(0).stored.at("TAC"), before.stored.at("TAC") + 1);
    for (const SealCount& seal : site.job.visit().seals) {
        EXPECT_EQ(seal.after, *seal.before + 1);
    }
    EXPECT_LE(site.worstCorner(2000), 2.5);
}

TEST(Platform, ASilentOrFaultyCellLeavesNoTotal)
{
    Site site("platform", 0.5);
    site.adjust(500);
    EXPECT_LE(site.worstCorner(400), 0.25);
    site.rig->setDevicePower(1, false);
    EXPECT_EQ(site.job.connected()->weigh().total, std::nullopt);
    EXPECT_TRUE(site.job.connected()->weigh().problem.startsWith("Cell 2"));
    site.rig->setDevicePower(1, true);
    EXPECT_NEAR(site.errorAt(100), 0, 0.25);
    site.rig->setBridgeIntact(2, false);
    site.put(100);
    EXPECT_EQ(site.job.connected()->weigh().total, std::nullopt);
}

TEST(Platform, TheCellThatDriftedIsNamed)
{
    Site site("platform", 0.5);
    site.adjust(500);
    site.put(3, spotOf(2, 4));
    const std::vector<CellDrift> drifts = must(compareWithBaseline(*site.job.connected(), {}));
    for (std::size_t position = 0; position < drifts.size(); ++position) {
        EXPECT_EQ(drifts[position].drifted, position == 2);
    }
}

TEST(Platform, AJobIsTakenUpAgainOnAnotherComputer)
{
    Site site("platform", 0.5);
    site.job.scale().customer.name = "Müller'); DROP TABLE ledger; --";
    site.job.test(Phase::AsFound).rows.at(1).indication = 12.5;
    must(site.job.advanceTo(VisitStage::AsFound));
    const QString file = site.folder.filePath("job.json");
    must(exportRecords(site.store, file, site.job.scale()));

    const QTemporaryDir other;
    const Store store = must(Store::open(other.path()));
    EXPECT_EQ(must(importRecords(store, file)).added, 3);
    EXPECT_EQ(must(importRecords(store, file)).added, 0);
    ScaleJob job(store, allFamilies());
    must(job.open(must(findScale(store, "platform"))));
    EXPECT_EQ(job.visit().step, VisitStage::AsFound);
    EXPECT_EQ(job.test(Phase::AsFound).rows.at(1).indication, 12.5);
    EXPECT_EQ(must(findRecords(store, "muller customer")).at(0).title, "Müller'); DROP TABLE ledger; --");
}

void expectSampleVisit(const Store& store)
{
    const Scale scale = must(findScale(store, "Dock"));
    EXPECT_EQ(scale.cells.size(), 4U);
    EXPECT_EQ(scale.customer.name, "Müller & Söhne");
    const Visit visit = must(visitsTo(store, scale)).at(0);
    // Its weights of 20 kg could not make Min, which the first release did not ask for.
    const Report reprint = must(reportFor(store, "Dock"));
    EXPECT_EQ(reprint.issuedVerdict, Verdict::Passed);
    EXPECT_EQ(reprint.verdict, Verdict::Incomplete);
    EXPECT_THAT(reprint.verdictBasis.toStdString(),
                testing::AllOf(testing::HasSubstr("issued as “Passed”"), testing::HasSubstr("near Min")));
    EXPECT_EQ(visit.weights.at(0).kilograms, 20);
    EXPECT_EQ(visit.adjustment->factors.size(), 4U);
}

TEST(StoreFormats, Version3AndItsExportOpen)
{
    const QTemporaryDir folder;
    expectSampleVisit(storeFromSample(folder, 3));
    const QTemporaryDir other;
    const Store store = must(Store::open(other.path()));
    must(importRecords(store, samplePath("records-v1.json")));
    expectSampleVisit(store);
}

} // namespace
} // namespace steelyard
