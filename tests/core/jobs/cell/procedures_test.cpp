#include "core/jobs/cell/calibration.h"
#include "core/jobs/cell/compensation.h"
#include "core/jobs/cell/linearisation.h"
#include "core/jobs/cell/shunt_check.h"
#include "protocols/simulator/firmware/cell740d/cell740d.h"
#include "protocols/simulator/firmware/dcell/dcell.h"
#include "tests/support/lab.h"

#include <iostream>

namespace steelyard {

namespace {

class Procedures : public testing::Test, public Lab {
protected:
    void takePoints(Procedure& procedure)
    {
        for (std::size_t index = 0; index < procedure.points().size(); ++index) {
            rig->setState(procedure.points()[index].setUp(rig->state()));
            must(procedure.capture(index, fullConsent, {}));
        }
    }

    ProcedureOutcome carryOut(const std::shared_ptr<Procedure>& procedure)
    {
        takePoints(*procedure);
        return must(procedure->commit(fullConsent, {}));
    }

    std::shared_ptr<Calibration> begin(const Recipe& recipe, const QString& stage = {})
    {
        return must(Calibration::begin(session, store, {recipe, stage}));
    }

    double weightOf(double kg)
    {
        load(kg, 90s);
        return number("weight");
    }

    void soakAt(double celsius)
    {
        rig->changeState([celsius](RigState& state) { state.temperature = celsius; });
        clock.sleepFor(10min);
    }
};

class EveryCalibration : public Procedures, public testing::WithParamInterface<std::string> {
protected:
    void start(const std::map<std::string, double>& settings = {})
    {
        add(protocol, {.settings = settings}, {.zeroOffset = 0.01, .deadLoad = 30, .mountingGain = 0.98});
        connect(protocol);
    }

    QString protocol = QString::fromStdString(GetParam());
};

sim::CellModel bentAndDrifting()
{
    return {.zeroOffset = 0.01,
            .deadLoad = 10,
            .bow = 6e-4,
            .sShape = 1e-4,
            .zeroDrift = 4e-5,
            .zeroDriftQuadratic = 3e-7,
            .spanDrift = -6e-5,
            .spanDriftQuadratic = 2e-7,
            .gaugeLag = 60s,
            .thermometerLag = 15s};
}

} // namespace

TEST_P(EveryCalibration, WithTwoOrManyLoadsAndFromAnyOldCalibration)
{
    start();
    for (const std::vector<double>& loads : {std::vector{0.0, 600.0}, {900.0, 200.0}, {0.0, 250.0, 500.0, 750.0}}) {
        const double counter = rig->truth(0).stored.contains("TAC") ? rig->truth(0).stored.at("TAC") : -1;
        const bool changed = !carryOut(begin(WithWeights{loads})).changes.empty();
        EXPECT_TRUE(counter < 0 || rig->truth(0).stored.at("TAC") == counter + (changed ? 1 : 0));
        powerCycle();
        EXPECT_NEAR(weightOf(437), 437, fixtureOf(protocol).writes->division);
    }
}

TEST_P(EveryCalibration, ZeroOnlyKeepsTheSpanAndGravityScalesIt)
{
    start();
    carryOut(begin(WithWeights{{0, 800}}));
    load(100);
    const auto zero = begin(ZeroOnly{});
    must(zero->capture(0, fullConsent, {}));
    must(zero->commit(fullConsent, {}));
    EXPECT_NEAR(weightOf(900), 800, 1);
    carryOut(begin(ForGravity{9.832, 9.780}));
    EXPECT_NEAR(weightOf(900), 800 * 9.832 / 9.780, 1);
}

TEST_P(EveryCalibration, WithoutWeights)
{
    start();
    const bool rated = session->family().info().factoryAdjusted;
    EXPECT_TRUE(failsWith(Calibration::begin(session, store, {rated ? Recipe(FromDataSheet{{2}, 0, 5}) : FromRating{}}),
                          ErrorKind::Unsupported));
    carryOut(begin(rated ? Recipe(FromRating{fixtureOf(protocol).writes->ratedCapacity})
                         : FromDataSheet{{2.02, 2.0}, 0.01, 500}));
    EXPECT_NEAR(weightOf(500), 490, 1); // the mounting's 2 % stay unseen
}

TEST_P(EveryCalibration, BySubstitution)
{
    start();
    const auto silo = begin(BySubstitution{200, 2});
    std::size_t index = 0;
    for (const double actual : {0, 200, 188, 388, 401, 601}) {
        load(actual);
        must(silo->capture(index++, fullConsent, {}));
    }
    EXPECT_NEAR(silo->points().back().load, 601, 0.1);
    must(silo->commit(fullConsent, {}));
    EXPECT_NEAR(weightOf(700), 700, 1);
}

TEST_P(EveryCalibration, EqualMovingAndSaturatedPointsAreRefusedAndCancelPutsAllBack)
{
    start({{"ZT", 9}, {"zero_modes", 1}});
    const sim::Truth before = rig->truth(0);
    auto calibration = begin(WithWeights{{0, 500}});
    must(calibration->capture(0, fullConsent, {}));
    EXPECT_TRUE(failsWith(calibration->capture(1, fullConsent, {}), ErrorKind::BadInput, "did not feel"));
    load(9000);
    EXPECT_TRUE(failsWith(calibration->capture(1, fullConsent, {}), ErrorKind::BadInput, "out of range or invalid"));
    load(500);
    rig->setVibration(40, 0.7);
    EXPECT_TRUE(failsWith(calibration->capture(1, fullConsent, {}), ErrorKind::BadInput, "moving"));
    EXPECT_FALSE(calibration->commit(fullConsent, {}));
    rig->setVibration(0, 1);
    must(calibration->capture(1, fullConsent, {}));
    must(calibration->preview());
    must(calibration->cancel());
    calibration.reset();
    disconnect();
    EXPECT_EQ(rig->truth(0).storeCount, 0);
    for (const auto& [name, value] : before.working) {
        EXPECT_TRUE(name == "FLAG" || name == "zero_offset" || rig->truth(0).working.at(name) == value) << name;
    }
}

TEST_F(Procedures, TheDCellManualsDataSheetAndLinearityExamples)
{
    add("mantracan");
    connect("mantracan");
    carryOut(begin(FromDataSheet{{2.19053}, -0.01573, 10, 0.0}, "cell"));
    EXPECT_NEAR(rig->truth(0).stored.at("CGAI"), 4.532557, 1e-6);
    EXPECT_NEAR(rig->truth(0).stored.at("COFS"), -0.071297, 1e-6);
    const std::vector<LoadPoint> example{
        {0, 0.0010}, {100.13, 100.44}, {199.72, 200.57}, {349.97, 349.75}, {450.03, 449.98}};
    carryOut(must(Linearisation::begin(session, store, example, TableMethod::Exact)));
    for (const auto& [key, value] : std::map<std::string, double>{
             {"CLN", 5}, {"CLX2", 100.44}, {"CLK1", -1}, {"CLK2", -310}, {"CLK3", -850}, {"CLK4", 220}, {"CLK5", 50}}) {
        EXPECT_NEAR(rig->truth(0).stored.at(key), value, 1e-4) << key;
    }
}

TEST_F(Procedures, OldClampsDoNotBendADCellsCalibration)
{
    add("mantracan", {.settings = {{"CGAI", 100}, {"SGAI", 7}, {"SZ", 3}}});
    connect("mantracan");
    const auto small = begin(WithWeights{{0, 100}});
    takePoints(*small);
    EXPECT_TRUE(must(small->preview()).consequences.notes.join(' ').contains("about 10 %"));
    must(small->commit(fullConsent, {}));
    EXPECT_NEAR(weightOf(1000), 1000, 0.2);
}

TEST_F(Procedures, A740DIsCalibratedWhicheverWayItTakesOffItsZero)
{
    for (const bool after : {false, true}) {
        const QString name = QString::number(after ? 1 : 0);
        add(
            sim::BusKind::FourWire,
            [after](sim::Bridge& bridge) {
                return sim::makeCell740d(bridge, {.address = 1, .settings = {{"GAI", 0.7}, {"ZER", 900}}}, {after});
            },
            {.deadLoad = 100}, name);
        connect("utilcell", {}, name);
        carryOut(begin(WithWeights{{0, 800}}));
        EXPECT_NEAR(weightOf(300), 300, 1);
    }
}

TEST_F(Procedures, TheShuntIsSwitchedOffAgainAlsoWhenCancelled)
{
    add("mantracan");
    connect("mantracan");
    EXPECT_NEAR(must(checkShunt(*session, store, {})).step, 0.8, 1e-4);
    std::stop_source source;
    const auto stopUnderShunt = [&](const CaptureProgress& now) { now.latest.value > 0.5 && source.request_stop(); };
    EXPECT_TRUE(failsWith(checkShunt(*session, store, {source.get_token(), stopUnderShunt}), ErrorKind::Cancelled));
    EXPECT_EQ(rig->truth(0).working.at("shunt"), 0);
}

TEST_F(Procedures, BothTablesCutTheErrorTwentyfold)
{
    add("mantracan", {}, bentAndDrifting());
    connect("mantracan");
    // At loads and temperatures that are not fitted.
    const auto largestError = [this] {
        powerCycle();
        double largest = 0;
        for (const double celsius : {-7.0, 3.0, 14.0, 26.0, 37.0}) {
            soakAt(celsius);
            for (const double kg : {30.0, 270.0, 525.0, 740.0, 980.0}) {
                largest = std::max(largest, std::abs(weightOf(kg) - kg));
            }
        }
        soakAt(20);
        return largest;
    };
    carryOut(begin(WithWeights{{0, 1000}}));
    const double before = largestError();
    carryOut(must(Compensation::begin(session, store, {Soaks{{-10, 0, 10, 20, 30, 40}, {0, 1000}, 2min}})));
    soakAt(20);
    carryOut(
        must(Linearisation::begin(session, store, upAndDown({0, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000}))));
    const double after = largestError();
    std::cout << "largest error: " << before << " kg before, " << after << " kg after\n";
    EXPECT_GT(before, 20 * after);
}

TEST_F(Procedures, KnownCoefficientsMakeATable)
{
    add("mantracan", {}, {.zeroDrift = 40e-6, .spanDrift = -60e-6, .gaugeLag = 30s, .thermometerLag = 30s});
    connect("mantracan");
    carryOut(must(Compensation::begin(session, store, {ThermalCoefficients{{40, -60}, 0}})));
    soakAt(-5);
    EXPECT_NEAR(weightOf(900), 1.8, 2e-5);
}

TEST_F(Procedures, AMissingSensorRate8AndAChangedCalibrationAreNoticed)
{
    add(sim::BusKind::Can, [](sim::Bridge& bridge) { return sim::makeDCell(bridge, {}, {.hasThermometer = false}); });
    connect("mantracan");
    EXPECT_TRUE(
        failsWith(Compensation::begin(session, store, {Soaks{{0, 20}, {0, 5}}}), ErrorKind::BadInput, "sensor"));
    carryOut(begin(WithWeights{{0, 1000}}));
    const auto linearisation = must(Linearisation::begin(session, store, std::vector{0.0, 200.0, 400.0}));
    takePoints(*linearisation);
    must(set({{"COFS", 0.001}}));
    const QString notes = must(linearisation->preview()).consequences.notes.join(' ');
    EXPECT_TRUE(notes.contains("calibration has changed") && notes.contains("cover only about 40 %"))
        << notes.toStdString();
    must(set({{"RATE", 8.0}}));
    EXPECT_TRUE(failsWith(linearisation->commit(fullConsent, {}), ErrorKind::BadInput, "RATE 8"));
}

TEST_F(Procedures, AnotherFamilyGetsACorrectionOnTheComputer)
{
    add("utilcell", {}, bentAndDrifting());
    add("mantracan", {}, bentAndDrifting(), "can");
    connect("utilcell");
    must(act("zero"));
    const int stores = rig->truth(0).storeCount;
    const Thermometer neighbour = must(thermometerOf(must(open("mantracan", {}, "can"))));
    EXPECT_FALSE(
        carryOut(must(Compensation::begin(session, store, {Soaks{{-10, 5, 20, 40}, {0, 1000}, 2min}, 20, neighbour})))
            .inDevice);
    EXPECT_EQ(rig->truth(0).storeCount, stores);
    soakAt(20);
    const double atReference = weightOf(900);
    soakAt(0);
    ASSERT_GT(std::abs(weightOf(900) - atReference), 50);
    const Correction correction = must(loadCorrection(*session, store));
    EXPECT_NEAR(correction.apply(must(weigh()), 0).value(), atReference, 8);
    EXPECT_FALSE(correction.apply(must(weigh()), {}));
    must(set({{"GAI", 2.0}}));
    EXPECT_TRUE(must(loadCorrection(*session, store)).empty());
}

INSTANTIATE_TEST_SUITE_P(Every, EveryCalibration, testing::ValuesIn(writableProtocols()), testName);

} // namespace steelyard
