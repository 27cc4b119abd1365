// The main job in the real window, on a port that socketcan.py has set up. That also puts on the loads printed here.

#include "tests/ui/main_job.h"

#include <QTest>

#include <iostream>

namespace steelyard {

namespace {

class WindowOnAnOutsidePort : public MainJobTest {
protected:
    void putOn(int kg) override
    {
        std::cout << "load " << kg << '\n' << std::flush;
        QTest::qWait(4000);
    }
};

} // namespace

TEST_F(WindowOnAnOutsidePort, FindCalibrateUndoCalibrateAgainAndChart)
{
    find(qEnvironmentVariable("STEELYARD_TEST_PORT"));
    ASSERT_EQ(workspace.selected()->family().info().protocol, qEnvironmentVariable("STEELYARD_TEST_PROTOCOL"));
    calibrateUndoCalibrateAgainAndChart();
}

} // namespace steelyard
