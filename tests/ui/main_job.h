#pragma once

#include "tests/ui/window.h"

namespace steelyard {

// Find, calibrate, undo, calibrate again and chart, as a user does it in the window.
class MainJobTest : public WindowTest {
protected:
    using WindowTest::WindowTest;

    // Returns once the load has settled.
    virtual void putOn(int kg) = 0;

    void find(const QString& port);
    // On the selected device.
    void calibrateUndoCalibrateAgainAndChart();
    // Takes back the newest entry of the history, and closes that again.
    void undo();

private:
    void calibrateWith(int kg);
    // A device with a seal counter asks.
    bool agreeWhereAsked();
};

} // namespace steelyard
