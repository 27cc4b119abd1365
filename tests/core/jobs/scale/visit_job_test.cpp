#include "core/jobs/scale/certificate.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/visit_job.h"
#include "protocols/registry/families.h"
#include "tests/support/scripted_instrument.h"

#include <gmock/gmock.h>

namespace steelyard {
namespace {

using State = JobStep::State;

// A visit to a simulated scale, with its cells connected and the step "weights" next.
class VisitedSite : public Lab {
public:
    VisitedSite(const QString& rigName, const std::vector<double>& addresses) : Lab(rigName)
    {
        newJob();
        job->describe(descriptionFor(*rig));
        must(job->take("scale", {}));
        must(job->addCellsOn(bus("cells"), {}, allFamilies(), {}, {}));
        must(job->keepOnlyAddresses(addresses));
        must(job->take("cells", {}));
    }

    void newJob()
    {
        job = std::make_unique<VisitJob>(store, allFamilies());
        job->useBuses({{bus("cells").port().name, {std::shared_ptr<Bus>(), &bus("cells")}}});
    }

    void reopen()
    {
        const QString id = job->id();
        must(job->leave());
        newJob();
        must(job->reopen(id, {}));
    }

    [[nodiscard]] QString next() const { return job->status().next; }
    [[nodiscard]] JobStep step(const QString& key) const { return *job->status().find(key); }

    // `extra` is by how many kilograms the load differs from the one that is asked for.
    void putLoadOf(const QString& key, double extra = 0)
    {
        RigState state = step(key).load->setUp(rig->state());
        state.load += extra;
        rig->setState(state);
        clock.sleepFor(4s);
    }

    void capture(const QString& key)
    {
        putLoadOf(key);
        must(job->take(key, {}));
        EXPECT_EQ(step(key).state, State::Done) << key.toStdString() << ": " << step(key).remark.toStdString();
    }

    void captureAll(const QString& kind)
    {
        for (int left = 60; next().section('.', 0, 0) == kind && left > 0; --left) {
            capture(next());
        }
    }

    void useWeights(const std::vector<TestWeight>& weights)
    {
        job->chooseWeights(weights);
        must(job->take("weights", {}));
    }

    void adjust(double kg, double span)
    {
        job->planAdjustment({Trim::Corners, kg, span, "new"});
        must(job->take("adjust", {}));
        if (next() == "seal") {
            must(job->take("seal", {.consent = fullConsent}));
        }
        captureAll("placement");
        must(job->take("write", {.consent = fullConsent}));
    }

    std::unique_ptr<VisitJob> job;
};

const std::vector<double> roundTheTruckScale{1, 3, 5, 7, 8, 6, 4, 2};
const std::vector<double> roundThePlatform{10, 14, 16, 12};
const std::vector<TestWeight> lorryOfWeights{{.kilograms = 1000, .count = 23}, {.kilograms = 200, .count = 5}};

TEST(VisitJob, TheSitesIndicatorIsReadInPlaceOfTyping)
{
    VisitedSite site("platform", roundThePlatform);
    site.useWeights({{.kilograms = 10, .count = 150}});
    bool answers = true;
    const Instrument indicator = scriptedInstrument(site, Unit("t"), [&]() -> Result<double> {
        return answers ? Result<double>(site.rig->state().load / 1000) : fail(ErrorKind::NoReply, "No answer.");
    });
    site.job->planTest({.typed = true, .indicator = indicator.spec()});
    must(site.job->take("asFound", {}));
    site.reopen();
    EXPECT_EQ(site.job->snapshot().indicator, indicator.spec());
    site.job->useIndicator(indicator);
    site.capture("found.0");
    answers = false;
    EXPECT_TRUE(failsWith(site.job->take("found.1", {}), ErrorKind::NoReply));
    EXPECT_EQ(site.next(), "found.1");
    answers = true;
    site.putLoadOf("found.1", 0.5);
    must(site.job->take("found.1", {}));
    const VisitJob::TestState state = site.job->testState(Phase::AsFound);
    EXPECT_EQ(state.test.rows[1].indication, state.test.rows[1].load + 0.5);
    EXPECT_TRUE(testSection({}, state.test, state.result, site.job->scale()).notes.join(' ').contains("no. R-7"));
}

TEST(VisitJob, AReferenceMeasuresEachPlacementOfAnAdjustment)
{
    VisitedSite site("platform", roundThePlatform);
    bool bearsTheLoad = true;
    const LoadReference jack{
        scriptedInstrument(site, Unit("kg"), [&] { return 7 + (bearsTheLoad ? site.rig->state().load : 0); })};
    site.job->useReference(jack);
    site.job->planAdjustment({Trim::Corners, 400, {}, "new", jack.choice()});
    must(site.job->take("adjust", {}));
    site.capture("placement.0");
    bearsTheLoad = false;
    site.putLoadOf("placement.1");
    EXPECT_TRUE(failsWith(site.job->take("placement.1", {}), ErrorKind::BadInput, "Check that it bears the load"));
    bearsTheLoad = true;
    for (const double extra : {30, -45, 12, 70}) {
        site.putLoadOf(site.next(), extra);
        must(site.job->take(site.next(), {}));
        site.reopen();
        must(site.job->take("cells", {}));
        site.job->useReference(jack);
    }
    must(site.job->take("write", {.consent = fullConsent}));
    EXPECT_TRUE(site.job->visit().adjustment.value().measuredBy.contains("K-42"));
    site.useWeights({{.kilograms = 10, .count = 150}});
    must(site.job->take("asLeft", {}));
    site.captureAll("left");
    EXPECT_TRUE(site.job->testState(Phase::AsLeft).result.allRowsPassed);
}

TEST(VisitJob, ASlipIsNamedAtOnceAndAHalfTakenPassOutlastsTheJob)
{
    VisitedSite site("platform", {10, 12, 14, 16});
    site.useWeights({{.kilograms = 10, .count = 150}});
    must(site.job->take("positions", {}));
    site.capture("position.0");
    must(site.job->take("position.1", {}));
    EXPECT_EQ(site.step("position.1").remark, "This reads like the empty deck.");
    site.capture("position.1");
    must(site.job->take("position.2", {}));
    EXPECT_EQ(site.step("position.2").remark, "The load is over cell 1, not 2.");
    site.captureAll("position");
    std::vector<double> addresses;
    std::ranges::transform(site.job->scale().cells, std::back_inserter(addresses),
                           [](const ScaleCell& cell) { return cell.link.address; });
    EXPECT_EQ(addresses, roundThePlatform);

    ASSERT_EQ(site.next(), "asFound");
    EXPECT_TRUE(failsWith(site.job->take("adjust", {}), ErrorKind::BadInput, "as found"));
    site.job->planTest({.whyNot = "new"});
    must(site.job->take("asFound", {}));
    must(site.job->take("adjust", {}));
    for (const char* key : {"placement.0", "placement.1", "placement.2", "placement.3"}) {
        site.capture(key);
    }
    must(site.job->take("placement.4", {}));
    site.reopen();
    ASSERT_EQ(site.next(), "cells");
    must(site.job->take("cells", {}));
    ASSERT_EQ(site.next(), "placement.4");
    EXPECT_EQ(site.step("placement.4").remark, "The load is over cell 3, not 4.");
    EXPECT_EQ(site.step("write").state, State::Locked);
    site.captureAll("placement");
    must(site.job->take("write", {.consent = fullConsent}));
    EXPECT_EQ(site.next(), "asLeft");
    for (const JobStep& step : site.job->status().steps) {
        EXPECT_FALSE(step.remark.contains("only some")) << step.key.toStdString();
    }
    site.load(700, 4s);
    EXPECT_NEAR(site.job->snapshot().connected->weigh().total.value(), 700, 0.5);
}

TEST(VisitJob, ASlipOnTheIndicatorIsCorrectedAndTheVisitIsADraftUntilItIsIssued)
{
    VisitedSite site("platform", roundThePlatform);
    site.useWeights({{.kilograms = 10, .count = 150}});
    site.adjust(500, 1500);
    must(site.job->take("asLeft", {}));
    site.captureAll("left");
    must(site.job->take("leftResult", {}));
    must(site.job->take("indicator", {})); // lets go of the cells
    site.job->enterIndicator(IndicatorCheck{1000, 100});
    must(site.job->take("indicator", {}));
    EXPECT_THAT(site.step("indicator").remark.toStdString(), testing::HasSubstr("900 kg off, and the limit is 0.5 kg"));
    EXPECT_TRUE(failsWith(site.job->take("certificate", {}), ErrorKind::BadInput));

    const QString visit = site.job->visit().id;
    const QString id = site.job->id();
    site.newJob();
    must(site.job->openVisit(visit));
    EXPECT_EQ(site.job->id(), id);
    ASSERT_EQ(site.next(), "indicator");
    site.job->enterIndicator(IndicatorCheck{1000, 1000});
    must(site.job->take("indicator", {}));
    EXPECT_FALSE(must(visitsTo(site.store, site.job->scale())).at(0).finished.isValid());
    must(site.job->take("certificate", {}));
    EXPECT_EQ(must(visitsTo(site.store, site.job->scale())).at(0).issuedVerdict(), Verdict::Passed);
    EXPECT_TRUE(must(savedJobs(site.store)).at(0).finished);
    EXPECT_TRUE(std::ranges::none_of(site.job->status().steps, &JobStep::canBeTaken));
}

TEST(VisitJob, TheTruckScaleIsTestedToMaxWith24Tonnes)
{
    VisitedSite site("truck", roundTheTruckScale);
    site.useWeights(lorryOfWeights);
    site.adjust(8000, 24'000);
    site.job->planTest({.substitution = true});
    must(site.job->take("asLeft", {}));
    // No substitute weighs just what it replaces.
    const std::map<std::pair<double, bool>, double> extras{
        {{24'000, false}, 130}, {{48'000, false}, -90}, {{48'000, true}, -90}, {{24'000, true}, 55}};
    std::map<std::size_t, double> truths;
    const std::vector<TestRow> rows = site.job->testState(Phase::AsLeft).test.rows;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const TestRow& row = rows[index];
        const QString key = QString("left.%1").arg(index);
        ASSERT_EQ(site.next(), key);
        if (row.exchange && row.load == 24'000 && !row.falling) {
            site.putLoadOf(key, -1500);
            EXPECT_TRUE(failsWith(site.job->take(key, {}), ErrorKind::BadInput, "Add about 1"));
        }
        const double extra = row.substitute > 0 ? extras.at({row.substitute, row.falling}) : 0;
        site.putLoadOf(key, extra);
        must(site.job->take(key, {}));
        if (row.part == TestPart::Weighing) {
            truths[index] = row.load + extra;
        }
    }
    const TestResult result = site.job->testState(Phase::AsLeft).result;
    EXPECT_EQ(result.judgement.verdict(), Verdict::Passed) << result.judgement.reasons().join(' ').toStdString();
    double worst = 0;
    for (const auto& [index, truth] : truths) {
        worst = std::max(worst, std::abs(result.rows[index]->reference - truth));
    }
    RecordProperty("worstReferenceKg", std::to_string(worst));
    EXPECT_LE(worst, 4); // a fifth of an interval
    EXPECT_EQ(std::ranges::max(rows, {}, &TestRow::load).load, 60'000);
    const auto middle = std::ranges::find(rows, 40'000, &TestRow::load) - rows.begin();
    EXPECT_TRUE(failsWith(site.job->take(QString("left.%1").arg(middle), {}), ErrorKind::BadInput, "changed since"));
}

TEST(VisitJob, AsFoundExplainsTheEmptyDeckAndANewSittingTakesItsZeroAgain)
{
    VisitedSite site("truck", roundTheTruckScale);
    site.useWeights(lorryOfWeights);
    must(site.job->take("asFound", {}));
    site.capture("found.0");
    EXPECT_THAT(site.step("found.0").remark.toStdString(), testing::HasSubstr("kg under the empty deck"));
    site.capture("found.1");
    must(site.job->take("found.2", {}));
    EXPECT_THAT(site.step("found.2").remark.toStdString(),
                testing::AnyOf(testing::ContainsRegex("reads like 3.. kg, not "),
                               testing::ContainsRegex("reads like 4.. kg, not ")));
    EXPECT_TRUE(failsWith(site.job->take("foundResult", {}), ErrorKind::BadInput, "in doubt"));
    site.capture("found.2");
    site.reopen();
    must(site.job->take("cells", {}));
    EXPECT_EQ(site.next(), "found.0");
    EXPECT_TRUE(failsWith(site.job->take("found.3", {}), ErrorKind::BadInput, "first row again"));
    site.capture("found.0");
    EXPECT_EQ(site.next(), "found.3");
    must(site.job->discard());
    EXPECT_TRUE(must(visitsTo(site.store, must(findScale(site.store, "truck")))).empty());
}

TEST(VisitJob, ReplacingStartsFromTheCellThatDoesNotAnswer)
{
    VisitedSite site("platform", roundThePlatform);
    site.adjust(500, 1500);
    site.load(0, 4s);
    site.reopen();
    site.rig->setDevicePower(2, false);
    must(site.job->take("cells", {}));
    ASSERT_EQ(site.next(), "replace");
    EXPECT_EQ(site.step("replace").title, "Replace cell 3");
    site.rig->swapCell(2);
    site.clock.sleepFor(5s);
    EXPECT_TRUE(failsWith(site.job->take("replace", {}), ErrorKind::NeedsConsent));
    must(site.job->take("replace", {.consent = fullConsent}));
    EXPECT_EQ(site.step("baseline").result, "No cell has moved.");
    EXPECT_EQ(site.next(), "asLeft");
}

TEST(VisitJob, AScaleIsRecordedWithoutWeightsOrAVisit)
{
    VisitedSite site("silo", {2, 3, 1});
    must(site.job->endWithoutVisit());
    must(site.job->leave());
    const Scale silo = must(findScale(site.store, "silo"));
    EXPECT_EQ(silo.cells.size(), 3U);
    EXPECT_TRUE(must(visitsTo(site.store, silo)).empty());
    EXPECT_TRUE(must(savedJobs(site.store)).at(0).finished);
}

TEST(VisitJob, AnOpenVisitOfAnEarlierReleaseGoesOnWhereItWasLeft)
{
    const QTemporaryDir folder;
    const Store store = storeFromSample(folder, 3);
    Visit visit = must(visitsTo(store, must(findScale(store, "Dock")))).at(0);
    VisitJob issued(store, allFamilies());
    must(issued.openVisit(visit.id));
    EXPECT_TRUE(issued.status().finished);

    visit.id = "open";
    visit.finished = {};
    visit.indicator.reset();
    visit.step = VisitStage::Indicator;
    must(saveScale(store, visit.scale, &visit));
    VisitJob job(store, allFamilies());
    must(job.openVisit("open"));
    EXPECT_EQ(job.status().next, "indicator");
    EXPECT_EQ(job.status().find("write")->state, State::Done);
    EXPECT_EQ(job.status().find("left.1")->state, State::Done);
}

} // namespace
} // namespace steelyard
