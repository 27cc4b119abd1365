#include "core/jobs/settle_watch.h"

#include <gtest/gtest.h>

namespace steelyard {

namespace {

class HandsFreeCapture : public testing::Test {
protected:
    void hold(const std::vector<double>& cells, Duration time)
    {
        for (const Instant end = now + time; now < end; now += 250ms) {
            watch.add(now, cells, 1);
        }
    }

    SettleWatch watch;
    Instant now;
    ExpectedWeight tonne{1000, 50};
};

TEST_F(HandsFreeCapture, WaitsForTheForkliftToLeave)
{
    hold({2500, 1200}, 20s);
    EXPECT_FALSE(watch.captureIsDue(tonne));
    hold({900, 100}, 2s);
    EXPECT_FALSE(watch.captureIsDue(tonne));
    hold({901, 100}, 2s);
    EXPECT_TRUE(watch.captureIsDue(tonne));
}

TEST_F(HandsFreeCapture, TakesTheSameTotalAgainOnlyOverAnotherCell)
{
    hold({900, 100}, 5s);
    watch.noteCapture();
    hold({900, 100}, 20s);
    EXPECT_FALSE(watch.captureIsDue(tonne));
    hold({100, 900}, 5s);
    EXPECT_TRUE(watch.captureIsDue(tonne));
}

TEST_F(HandsFreeCapture, TakesALoadAgainThatWasLiftedAndPutBack)
{
    hold({900, 100}, 5s);
    watch.noteCapture();
    hold({0, 0}, 2s);
    hold({900, 100}, 5s);
    EXPECT_TRUE(watch.captureIsDue(tonne));
}

TEST_F(HandsFreeCapture, GivesALoadThatItCannotRecogniseLonger)
{
    hold({300}, 9s);
    EXPECT_FALSE(watch.captureIsDue({}));
    hold({300}, 2s);
    EXPECT_TRUE(watch.captureIsDue({}));
}

TEST_F(HandsFreeCapture, StartsAgainAfterAGapAndNeverTakesASlowDrift)
{
    hold({1000}, 5s);
    hold({}, 1s);
    EXPECT_FALSE(watch.steadyFor());
    hold({1000}, 2s);
    EXPECT_FALSE(watch.captureIsDue(tonne));
    for (int second = 3; second < 20; ++second) {
        hold({1000.0 + second * 1.5}, 1s);
        EXPECT_FALSE(watch.captureIsDue(tonne));
    }
}

} // namespace

} // namespace steelyard
