#pragma once

#include "core/jobs/lab/lab_cells.h"

#include <deque>

namespace steelyard {

// Tells from one cell's temperature and readings when it has soaked. The gauges lag the thermometer, so it takes both.
class SoakWatch {
public:
    SoakWatch(const SoakRule& rule, double setPoint, double fullScale)
        : rule_(rule), setPoint_(setPoint), fullScale_(fullScale)
    {}

    // A glance without a value is a gap, after which it begins again.
    void take(const Glance& glance, Instant at);
    [[nodiscard]] bool settled() const;

private:
    SoakRule rule_;
    double setPoint_;
    double fullScale_;
    std::deque<std::pair<Instant, Glance>> moments_;
};

} // namespace steelyard
