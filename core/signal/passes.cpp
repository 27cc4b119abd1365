#include "core/signal/passes.h"

#include "core/base/tr.h"

#include <cmath>

namespace steelyard {

Result<Passes> Passes::in(Signal signal)
{
    constexpr std::size_t mostPasses = 200;
    Passes passes;
    passes.signal_ = std::move(signal);
    const std::vector<double>& values = passes.signal_.values;
    const auto [lowest, highest] = std::ranges::minmax(values);
    std::array<std::vector<double>, 2> halves;
    passes.sums_ = {0};
    for (const double value : values) {
        halves.at(value > std::midpoint(lowest, highest) ? 1 : 0).push_back(value);
        passes.sums_.push_back(passes.sums_.back() + value - values.front());
    }
    passes.empty_ = medianOf(halves[0]);
    passes.loaded_ = halves[1].empty() ? passes.empty_ : medianOf(halves[1]);

    const auto share = [&](std::size_t index) {
        return (values[index] - passes.empty_) / (passes.loaded_ - passes.empty_);
    };
    std::optional<std::size_t> rose;
    bool armed = false;
    passes.shortest_ = values.size();
    for (std::size_t index = 0; index < values.size() && passes.count() < mostPasses; ++index) {
        if (armed && share(index) > 0.5) {
            rose = index;
            armed = false;
        } else if (share(index) < 0.25) {
            if (rose) {
                passes.middles_.push_back(*rose);
                passes.shortest_ = std::min(passes.shortest_, index - *rose);
            }
            rose.reset();
            armed = true;
        }
    }
    // Noise alone also rises and falls, but never for long.
    if (passes.count() < fewest || passes.shortest_ < 16) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("This needs at least %1 whole passes of one item, each of 16 samples or more.").arg(fewest));
    }
    return passes;
}

std::size_t Passes::triggerOf(std::size_t pass, double level) const
{
    const std::vector<double>& values = signal_.values;
    std::size_t index = middles_[pass];
    while (index > 0 && values[index - 1] > level) {
        --index;
    }
    while (index + 1 < values.size() && values[index] <= level) {
        ++index;
    }
    return index;
}

double Passes::meanOf(std::size_t first, std::size_t count) const
{
    return signal_.values.front() + (sums_[first + count] - sums_[first]) / static_cast<double>(count);
}

Signal Passes::overlay(std::size_t pass, double level, double before) const
{
    const auto trigger = static_cast<std::ptrdiff_t>(triggerOf(pass, level));
    Signal part{signal_.rate};
    for (auto index = trigger - std::lround(before * signal_.rate);
         index < trigger + static_cast<std::ptrdiff_t>(shortest_ * 5 / 4); ++index) {
        part.values.push_back(signal_.values[std::clamp<std::ptrdiff_t>(index, 0, std::ssize(signal_.values) - 1)]);
    }
    return part;
}

Result<std::vector<double>> Passes::results(const PassWindow& window) const
{
    if (!(window.level > empty_ && window.level < loaded_ && window.delay >= 0 && window.length > 0 &&
          window.delay + window.length < 100 * seconds())) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The level must lie between the empty belt and the item, and the times must fit a pass."));
    }
    const auto length = static_cast<std::size_t>(std::max(1L, std::lround(window.length * signal_.rate)));
    std::vector<double> means;
    for (std::size_t pass = 0; pass < count(); ++pass) {
        const std::size_t first = triggerOf(pass, window.level) + std::lround(window.delay * signal_.rate);
        if (first + length > signal_.values.size()) {
            return fail(ErrorKind::BadInput, Tr::tr("The measuring would go on past the end of the recording."));
        }
        means.push_back(meanOf(first, length));
    }
    return means;
}

double Passes::restsUntil(double level) const
{
    constexpr double margin = 0.95; // for an item that comes a little faster
    const std::vector<double>& values = signal_.values;
    std::size_t earliest = shortest_;
    for (std::size_t pass = 0; pass < count(); ++pass) {
        std::size_t index = middles_[pass];
        while (values[index] >= std::lerp(empty_, loaded_, 0.25)) {
            ++index;
        }
        while (index > middles_[pass] && values[index] < std::lerp(empty_, loaded_, 0.98)) {
            --index;
        }
        earliest = std::min(earliest, index - std::min(index, triggerOf(pass, level)));
    }
    return margin * static_cast<double>(earliest) / signal_.rate;
}

Result<PassWindow> Passes::best(double longest) const
{
    constexpr int steps = 50;
    const double height = loaded_ - empty_;
    std::optional<PassWindow> found;
    double least = std::numeric_limits<double>::infinity();
    const auto inMilliseconds = [&](int step) { return std::round(1000 * seconds() * step / steps) / 1000; };
    for (const double share : {0.5, 0.35, 0.65}) {
        const double latest = restsUntil(empty_ + share * height);
        // A window of few samples would win by luck, so each is at least a tenth of the pass.
        for (int length = steps / 10; length < steps && inMilliseconds(length) <= longest; ++length) {
            for (int delay = 0; inMilliseconds(delay + length) <= latest; ++delay) {
                const PassWindow window{empty_ + share * height, inMilliseconds(delay), inMilliseconds(length)};
                const Result<std::vector<double>> means = results(window);
                const Spread spread = spreadOf(means.value_or(std::vector<double>()));
                // A window on a slope can repeat well and still be wrong, so its bias counts too.
                const double cost = std::hypot(spread.deviation, (spread.mean - loaded_) / 4) / std::pow(length, 0.25);
                if (means && cost < least) {
                    least = cost;
                    found = window;
                }
            }
        }
    }
    return found ? Result<PassWindow>(*found)
                 : fail(ErrorKind::BadInput, Tr::tr("No measuring time that the device allows fits these passes."));
}

} // namespace steelyard
