#include "tests/support/lab.h"

namespace steelyard {

namespace {

class CanMaster : public BenchTest {};

} // namespace

TEST_P(CanMaster, OneThatAppearsLaterSilencesEveryIdentifierUntilItLeaves)
{
    connectBench();
    must(weigh());
    fault("master");
    clock.sleepFor(1s);
    const int sent = messagesOf(protocol(), [this] {
        for (int second = 0; second < 20; ++second) {
            EXPECT_TRUE(failsWith(weigh(), ErrorKind::OtherMaster, "indicator"));
            const auto startAllNodes = [](Line& line) { return line.can().send(CanFrame::of(0, {1, 0}), {}); };
            EXPECT_TRUE(failsWith(bus(protocol()).call(startAllNodes), ErrorKind::OtherMaster));
            EXPECT_TRUE(failsWith(open(protocol(), LinkSettings{20, 500'000}, protocol()), ErrorKind::OtherMaster));
            clock.sleepFor(1s);
        }
    });
    EXPECT_EQ(sent, 0);
    fault("master", false);
    clock.sleepFor(1s);
    EXPECT_TRUE(must(weigh()).valid());
}

INSTANTIATE_TEST_SUITE_P(Both, CanMaster, testing::Values("mantracan", "em100-canopen"), testName);

} // namespace steelyard
