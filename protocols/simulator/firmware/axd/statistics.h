#pragma once

#include <cmath>

namespace steelyard::sim::axd {

// Keeps the statistics of a series of any length, in constant space.
class Statistics {
public:
    void add(double value)
    {
        const double step = value - mean_;
        mean_ += step / static_cast<double>(++count_);
        squares_ += step * (value - mean_);
        total_ += value;
    }

    [[nodiscard]] double count() const { return static_cast<double>(count_); }
    [[nodiscard]] double total() const { return total_; }
    [[nodiscard]] double mean() const { return mean_; }
    [[nodiscard]] double deviation() const { return count_ < 2 ? 0 : std::sqrt(squares_ / (count() - 1)); }

private:
    long long count_ = 0;
    double total_ = 0;
    double mean_ = 0;
    double squares_ = 0;
};

} // namespace steelyard::sim::axd
