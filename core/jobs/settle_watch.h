#pragma once

#include "core/base/time.h"
#include "core/jobs/job_step.h"

namespace steelyard {

// Watches a live weight, and says how long it has been steady and when a hands-free capture is due.
class SettleWatch {
public:
    static constexpr Duration recognisedSettling = 3s;
    // A load that cannot be told from any other is given longer, so that a pause in the loading is not taken for it.
    static constexpr Duration unrecognisedSettling = 10s;

    // One value for each cell; none if the reading is not valid. `step` is that of the display.
    void add(Instant time, const std::vector<double>& cells, double step);
    // Gives nothing while there is no valid reading.
    [[nodiscard]] std::optional<Duration> steadyFor() const;
    // No further capture is due until the load has changed, or has moved to other cells.
    void noteCapture();
    [[nodiscard]] bool movedSinceCapture() const;
    [[nodiscard]] bool shows(const ExpectedWeight& expected) const;
    [[nodiscard]] bool captureIsDue(const std::optional<ExpectedWeight>& expected) const;

private:
    [[nodiscard]] bool differsFrom(const std::vector<double>& cells, double by) const;

    std::vector<double> latest_;
    std::vector<double> resting_; // the values when the present rest began
    std::vector<double> captured_;
    Instant now_;
    Instant restingSince_;
    double band_ = 0;
};

} // namespace steelyard
