#include "core/bus/clock.h"
#include "protocols/links/wait_slice.h"

#include <gtest/gtest.h>

#include <atomic>
#include <ctime>

namespace {

std::atomic<int> secondsAsleep = 0;

} // namespace

// The linker sends the product's calls here. As in a real sleep, only the clock that counts from the boot moves on.
// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming): the linker prescribes these names
extern "C" int __real_clock_gettime(clockid_t clock, timespec* time);
extern "C" int __wrap_clock_gettime(clockid_t clock, timespec* time)
{
    const int result = __real_clock_gettime(clock, time);
    time->tv_sec += clock == CLOCK_BOOTTIME ? secondsAsleep.load() : 0;
    return result;
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)

namespace steelyard {
namespace {

TEST(ComputerSleep, CountsInTimeStampsAndDeadlines)
{
    Clock clock;
    const Instant before = clock.now();
    secondsAsleep += 3600;
    EXPECT_GE(clock.utc(clock.now()) - clock.utc(before), 1h);
    EXPECT_TRUE(clock.sleepUntil(before + 59min));
    EXPECT_EQ(links::waitSlice(before + 59min), 0);
    EXPECT_GT(links::waitSlice(clock.now() + 1h), 0);
    secondsAsleep -= 3600;
}

} // namespace
} // namespace steelyard
