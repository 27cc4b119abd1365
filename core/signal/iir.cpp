#include "core/signal/iir.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <numbers>

namespace steelyard {
namespace {

template <typename Number>
Number polynomialAt(std::span<const double> coefficients, Number x)
{
    Number sum{};
    std::for_each(coefficients.rbegin(), coefficients.rend(), [&](double each) { sum = sum * x + each; });
    return sum;
}

// Multiplies by (1 + sign/z), so many times.
std::vector<double> widened(std::vector<double> polynomial, double sign, int times)
{
    for (; times > 0; --times) {
        polynomial.push_back(0);
        for (std::size_t power = polynomial.size() - 1; power > 0; --power) {
            polynomial[power] += sign * polynomial[power - 1];
        }
    }
    return polynomial;
}

std::vector<double> prototypeOf(FilterKind kind, int order)
{
    std::vector<double> terms{1};
    for (int power = 1; power <= order; ++power) {
        const double angle = std::numbers::pi / (2 * order);
        terms.push_back(terms.back() * (kind == FilterKind::Butterworth
                                            ? std::cos((power - 1) * angle) / std::sin(power * angle)
                                            : 2.0 * (order - power + 1) / (power * (2 * order - power + 1))));
    }
    double low = 0.5;
    double high = 4;
    for (int step = 0; step < 60; ++step) {
        const double middle = (low + high) / 2;
        (std::norm(polynomialAt(terms, std::complex(0.0, middle))) < 2 ? low : high) = middle;
    }
    for (int power = 1; power <= order; ++power) {
        terms[power] *= std::pow(low, power);
    }
    return terms;
}

} // namespace

double Iir::gainAt(double frequency) const
{
    const std::complex delay = std::polar(1.0, -2 * std::numbers::pi * frequency);
    return std::abs(polynomialAt(forward, delay) / (1.0 + delay * polynomialAt(feedback, delay)));
}

// By the test of Schur and Cohn, every reflection coefficient must lie within ±1.
bool Iir::stable() const
{
    for (std::vector<long double> terms(feedback.begin(), feedback.end()); !terms.empty();) {
        const long double reflection = terms.back();
        if (!(std::abs(reflection) < 1)) {
            return false;
        }
        terms.pop_back();
        const std::vector mirrored(terms.rbegin(), terms.rend());
        std::ranges::transform(terms, mirrored, terms.begin(), [&](long double own, long double other) {
            return (own - reflection * other) / (1 - reflection * reflection);
        });
    }
    return true;
}

std::vector<double> Iir::run(std::span<const double> input) const
{
    std::vector<double> output(input.size());
    for (std::size_t now = 0; now < input.size(); ++now) {
        double sum = 0;
        for (std::size_t age = 0; age < std::min(forward.size(), now + 1); ++age) {
            sum += forward[age] * input[now - age];
        }
        for (std::size_t age = 0; age < std::min(feedback.size(), now); ++age) {
            sum -= feedback[age] * output[now - 1 - age];
        }
        output[now] = std::abs(sum) < 1e-100 ? 0 : sum; // denormal numbers are slow
    }
    return output;
}

std::vector<double> binomials(int order)
{
    return widened({1}, 1, order);
}

std::vector<double> lowPassDenominator(FilterKind kind, int order, double cutOff)
{
    const std::vector<double> prototype = prototypeOf(kind, order);
    std::vector<double> sum(order + 1);
    for (int power = 0; power <= order; ++power) {
        const std::vector<double> term = widened(
            widened({prototype[power] / std::pow(std::numbers::pi * cutOff, power)}, -1, power), 1, order - power);
        std::ranges::transform(sum, term, sum.begin(), std::plus());
    }
    return sum;
}

} // namespace steelyard
