#include "core/acquisition/live_feed.h"
#include "core/jobs/tuning/checkweigher.h"
#include "core/jobs/tuning/filter_trial.h"
#include "core/recording/recorded_signal.h"
#include "tests/support/lab.h"

namespace steelyard {
namespace {

Result<FilterModel> designed(const QString& protocol, const NumericSettings& choice)
{
    const DeviceFilters& filters = *familyNamed(protocol).filters();
    return filters.design(filters.withDefaults(choice));
}

double settingOf(const FilterModel& model, const QString& key)
{
    return numberOf(std::ranges::find(model.settings, key, &Assignment::key)->value);
}

TEST(FilterDesign, ScaimesFactoryCoefficientsComeOut)
{
    const FilterModel low = must(designed("scmbus", {{"order", 3}, {"cutoff", 10}, {"sample_rate", 100}}));
    for (const auto& [key, published] : {std::pair{"lowpass_inv_a", 0.01669952},
                                         {"lowpass_b", -107.652642},
                                         {"lowpass_c", 73.124169},
                                         {"lowpass_d", -17.353495}}) {
        EXPECT_NEAR(settingOf(low, key) / published, 1, 4e-7) << key;
    }
    EXPECT_NEAR(responseOf(low).cutOff.value(), 9.69, 0.005);
    const FilterModel band =
        must(designed("scmbus", {{"order", 0}, {"bandstop", 1}, {"centre", 50}, {"width", 20}, {"sample_rate", 800}}));
    for (const auto& [key, published] :
         {std::pair{"bandstop_x", 0.9289047}, {"bandstop_y", -1.7163921}, {"bandstop_z", 0.8578094}}) {
        EXPECT_NEAR(settingOf(band, key), published, 2e-7) << key;
    }
}

TEST(FilterDesign, BesselIsNormalisedAndHardlyOvershoots)
{
    for (const auto& [order, overshoot] : {std::pair{2, 0.0043}, {3, 0.0075}, {4, 0.0084}}) {
        const FilterResponse response =
            responseOf(must(designed("scmbus", {{"kind", 1}, {"order", order}, {"cutoff", 3}})));
        EXPECT_NEAR(response.cutOff.value(), 3, 0.02);
        EXPECT_NEAR(std::ranges::max(response.step.values) - 1, overshoot, 0.001);
    }
}

TEST(FilterDesign, WhatRoundingSpoilsIsRefused)
{
    EXPECT_TRUE(failsWith(designed("scmbus", {{"order", 4}, {"cutoff", 0.5}, {"sample_rate", 1600}}),
                          ErrorKind::BadInput, "few digits"));
    EXPECT_TRUE(failsWith(designed("scmbus", {{"order", 3}, {"cutoff", 3}, {"sample_rate", 1600}}), ErrorKind::BadInput,
                          "ppm"));
    EXPECT_TRUE(failsWith(designed("scmbus", {{"cutoff", 50}}), ErrorKind::BadInput, "half"));
}

TEST(FilterDesign, TheDynamicFilterAndTheTablesAreTheManuals)
{
    const FilterModel dynamic = must(designed("mantracan", {{"FFST", 3}, {"FFLV", 1}}));
    // A large step passes, and what follows counts by 1/2, 1/3, 1/3.
    EXPECT_THAT(dynamic.run(std::array{10.0, 10.6, 10.9, 11.1}),
                testing::Pointwise(testing::DoubleNear(1e-12), {10.0, 10.3, 10.5, 10.7}));
    EXPECT_NEAR(responseOf(must(designed("mantracan", {{"FFST", 100}}))).settling, 7 * 100 / 10.0, 2);
    for (const auto& [mode, level, hertz, seconds] : {std::tuple{0, 6, 1.0, 1.16}, {1, 4, 4.9, 0.248}}) {
        const FilterModel model = must(designed("em100", {{"FM", mode}, {"FL", level}}));
        EXPECT_TRUE(model.approximate);
        EXPECT_NEAR(responseOf(model).cutOff.value(), hertz, 0.03 * hertz);
        EXPECT_NEAR(responseOf(model).settling, seconds, 0.01);
    }
}

// With a gram in its unit.
struct Belt : testing::TestWithParam<std::string>, Lab {
    Belt() : Lab("belt")
    {
        connect(GetParam().c_str(), LinkSettings{inGrams ? 1 : 0, inGrams ? 115'200 : 460'800}, GetParam().c_str());
    }

    Signal measure(Duration length)
    {
        const auto tap = std::make_shared<SampleTap>();
        const LiveFeed feed(*session, session->family().parameters().at("weight"), Pace::best(), {tap});
        clock.sleepFor(3s);
        tap->take();
        clock.sleepFor(length);
        return must(signalOf(tap->take().samples));
    }

    const bool inGrams = GetParam() == "scmbus";
    const double gram = inGrams ? 1 : 0.001;
};

TEST_P(Belt, TheSuggestedFilterCalmsTheDevice)
{
    load(0);
    const Signal shaken = measure(6s);
    const Vibration motor = peaksOf(spectrumOf(shaken)).at(0);
    EXPECT_NEAR(motor.hertz, 23, 0.1);
    EXPECT_NEAR(motor.amplitude, 12 * gram, 0.3 * gram);
    const DeviceFilters& filters = *session->family().filters();
    const NumericSettings present =
        must(session->run([&](Connection& connection) { return filters.read(connection.device()); }));
    const Suggestion suggestion = must(suggestFilter(filters, filters.withDefaults(present), shaken, 0.6 * gram));
    ASSERT_TRUE(suggestion.meetsTarget);
    EXPECT_LT(suggestion.front[suggestion.chosen].settling, 0.2);
    must(set(suggestion.front[suggestion.chosen].model.settings));
    EXPECT_LT(spreadOf(measure(4s).values).deviation, 0.9 * gram); // with its rounding to a gram
}

TEST_P(Belt, NoFilterIsSuggestedWhileItemsPass)
{
    const DeviceFilters& filters = *session->family().filters();
    for (const double kg : {2.0, 0.05}) {
        load(kg);
        EXPECT_TRUE(failsWith(suggestFilter(filters, filters.withDefaults({}), measure(6s), gram), ErrorKind::BadInput,
                              "not steady"))
            << kg;
    }
}

TEST_P(Belt, TunedPassesMeetTheirLimits)
{
    const Passes passes = must(Passes::in(measure(15s)));
    EXPECT_NEAR(passes.count(), 10, 1);
    const PassWindow window = must(passes.best(3));
    EXPECT_GT(spreadOf(must(passes.results({window.level, 0.04, 0.05}))).deviation,
              10 * spreadOf(must(passes.results(window))).deviation);
    EXPECT_NEAR(spreadOf(must(passes.results(window))).mean, 2000 * gram, 0.5 * gram); // clear of the item's leaving
    must(set(must(checkweigherRequest(*session, window)).assignments));
    load(3);
    const Instant start = clock.now();
    const std::vector<double> results = must(awaitResults(*session, 30, [](double) {}, {}));
    EXPECT_NEAR(toSeconds(clock.now() - start), 42, 1.5);
    const PassVerdict verdict = judgePasses(results, {3000 * gram, Unit(inGrams ? "g" : "kg"), gram});
    EXPECT_EQ(verdict.judgement.verdict(), Verdict::Passed) << verdict.describe().toStdString();
}

INSTANTIATE_TEST_SUITE_P(Both, Belt, testing::Values("scmbus", "em100"), testName);

TEST(Checkweighing, TheLimitsAreThoseOfOimlR51)
{
    for (const auto& [grams, limit] : {std::pair{25, 0.15},
                                       {80, 0.3},
                                       {150, 0.45},
                                       {250, 0.6},
                                       {400, 0.8},
                                       {800, 1.0},
                                       {5000, 5.0},
                                       {12'000, 10.0},
                                       {30'000, 20.1}}) {
        EXPECT_DOUBLE_EQ(judgePasses({0, 0, 0}, {static_cast<double>(grams), Unit("g"), 10, 0.5}).deviationLimit,
                         limit / 2);
    }
    for (const auto& [unit, verdict] : {std::pair{"g", Verdict::Passed}, {"lb", Verdict::Incomplete}}) {
        EXPECT_EQ(judgePasses(std::vector(60, 800.0), {.load = 800, .deviceUnit = Unit(unit)}).judgement.verdict(),
                  verdict);
    }
    EXPECT_FALSE(judgePasses({801, 802, 803}, {800}).judgement.anyFailed()); // on both limits
    EXPECT_TRUE(judgePasses({802, 802, 803}, {800}).judgement.anyFailed());
    EXPECT_TRUE(judgePasses({798, 800, 801}, {800}).judgement.anyFailed());
}

} // namespace
} // namespace steelyard
