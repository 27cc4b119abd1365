#include "core/jobs/scale/load_doubts.h"

#include <gtest/gtest.h>

namespace steelyard {

// New cells that still show mV/V: 1500 kg give 3 counts, and a count is only guessed to weigh 1 kg.
TEST(LoadDoubts, AnUncalibratedScaleIsNotDoubtedMoreFinelyThanItWasCaptured)
{
    const Scale scale{.tolerances = {.ranges = {{1500, 0.5}}}, .countSize = 1, .countKnown = false};
    RowWatch watch;
    EXPECT_TRUE(watch.doubtAboutZero({0.07}, scale).isEmpty());
    EXPECT_TRUE(watch.doubtAboutLoad({.load = 1500}, {3.07}, scale).isEmpty());
    EXPECT_TRUE(watch.doubtAboutLoad({.load = 10}, {0.095}, scale).isEmpty());
    EXPECT_TRUE(watch.doubtAboutLoad({.load = 750}, {1.07}, scale).contains("reads like 500"));
}

} // namespace steelyard
