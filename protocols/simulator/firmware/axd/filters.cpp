#include "protocols/simulator/firmware/axd/filters.h"

#include <algorithm>
#include <cmath>

namespace steelyard::sim::axd {

namespace {

// An unstable filter runs into this limit instead of infinity, and so recovers once its coefficients are mended.
constexpr double filterLimit = 1e8;

// 5.3.5 gives the aim of the self-adaptive filter, but no figures.
constexpr double consistentPoints = 100;
constexpr int longestAverage = 16;
constexpr int longestErraticRun = 2;

} // namespace

void Filters::Past::fill(double value)
{
    in.fill(value);
    out.fill(value);
}

double Filters::Past::push(double input, double output)
{
    in = {input, in[0], in[1], in[2]};
    out = {std::clamp(output, -filterLimit, filterLimit), out[0], out[1], out[2]};
    return out[0];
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
        return lowpass_.push(input, input);
    }
    double sum = input;
    for (int age = 0; age < order; ++age) {
        sum += weights[order - 2][age] * lowpass_.in[age] - memory[nth(Setting::LowpassB, age)] * lowpass_.out[age];
    }
    return lowpass_.push(input, memory[Setting::LowpassInvA] * sum);
}

double Filters::bandstop(double input, const Memory& memory)
{
    if (memory.code(Setting::Bandstop) == 0) {
        return bandstop_.push(input, input);
    }
    return bandstop_.push(input, memory[Setting::BandstopX] * (input + bandstop_.in[1]) +
                                     memory[Setting::BandstopY] * (bandstop_.in[0] - bandstop_.out[0]) -
                                     memory[Setting::BandstopZ] * bandstop_.out[1]);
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
