#include "protocols/simulator/firmware/axd/filters.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>

namespace steelyard::sim::axd {

namespace {

// 5.3.5 gives the aim of the self-adaptive filter, but no figures.
constexpr double consistentPoints = 100;
constexpr int longestAverage = 16;
constexpr int longestErraticRun = 2;

constexpr std::size_t mostLoggedSets = 10'000;

// The settings from `first` on. Each was stored as a float, so nothing is rounded here.
template <std::size_t count>
std::array<float, count> coefficientsFrom(Setting first, const Memory& memory)
{
    std::array<float, count> coefficients{};
    for (int index = 0; float& coefficient : coefficients) {
        coefficient = static_cast<float>(memory[nth(first, index++)]);
    }
    return coefficients;
}

void countConversion(std::vector<FilterRun>& runs, std::span<const float> coefficients)
{
    const auto found = std::find_if(runs.rbegin(), runs.rend(), [&](const FilterRun& run) {
        return std::ranges::equal(run.coefficients, coefficients);
    });
    if (found != runs.rend()) {
        ++found->conversions;
    } else if (runs.size() < mostLoggedSets) {
        runs.push_back({{coefficients.begin(), coefficients.end()}, 1});
    }
}

} // namespace

void Filters::Past::fill(double value)
{
    in.fill(value);
    out.fill(value);
}

double Filters::Past::push(double input, double output)
{
    // The manual does not give the precision of the cell's sums, so only the range of a 32-bit float is modelled.
    if (std::abs(output) > std::numeric_limits<float>::max()) {
        output = std::copysign(std::numeric_limits<double>::infinity(), output);
    }
    in = {input, in[0], in[1], in[2]};
    out = {output, out[0], out[1], out[2]};
    return output;
}

double Filters::run(double points, const Memory& memory)
{
    if (memory.mode() == Mode::FastTransmitter) { // 5.1.1
        return points;
    }
    if (!started_) {
        lowpass_.fill(points);
        bandstop_.fill(points);
        started_ = true;
    }
    return selfAdaptive(bandstop(lowpass(points, memory), memory), memory);
}

double Filters::lowpass(double input, const Memory& memory)
{
    static constexpr std::array<std::array<double, 4>, 3> weights{{{2, 1}, {3, 3, 1}, {4, 6, 4, 1}}};
    const int order = memory.code(Setting::LowpassOrder);
    if (order == 0) {
        return input;
    }
    const auto coefficients = coefficientsFrom<5>(Setting::LowpassInvA, memory);
    countConversion(log_.lowpass, std::span(coefficients).first(order + 1));
    double sum = input;
    for (int age = 0; age < order; ++age) {
        sum += weights[order - 2][age] * lowpass_.in[age];
    }
    for (int age = 0; age < order; ++age) {
        sum -= coefficients[age + 1] * lowpass_.out[age];
    }
    return lowpass_.push(input, coefficients[0] * sum);
}

double Filters::bandstop(double input, const Memory& memory)
{
    if (memory.code(Setting::Bandstop) == 0) {
        return input;
    }
    const auto coefficients = coefficientsFrom<3>(Setting::BandstopX, memory);
    countConversion(log_.bandstop, coefficients);
    const auto [x, y, z] = coefficients;
    return bandstop_.push(input, x * (input + bandstop_.in[1]) + y * (bandstop_.in[0] - bandstop_.out[0]) -
                                     z * bandstop_.out[1]);
}

double Filters::selfAdaptive(double input, const Memory& memory)
{
    if (memory.code(Setting::SelfAdaptive) == 0) {
        averaged_ = 0;
        return input;
    }
    if (averaged_ > 0 && std::abs(input - average_) > consistentPoints) {
        if (++erraticInARow_ <= longestErraticRun) {
            return average_;
        }
        averaged_ = 0;
    }
    erraticInARow_ = 0;
    averaged_ = std::min(averaged_ + 1, longestAverage);
    average_ += (input - average_) / averaged_;
    return average_;
}

} // namespace steelyard::sim::axd
