#include "core/signal/signal.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/metrology/statistics.h"

#include <kissfft/kissfft.hh>

#include <bit>
#include <numbers>

namespace steelyard {

Signal Signal::at(double newRate) const
{
    const double ratio = rate / newRate;
    if (std::abs(ratio - 1) < 0.01) {
        return {newRate, values, unit};
    }
    Signal result{newRate, {}, unit};
    for (std::size_t index = 0; index < mostValues; ++index) {
        const double place = ratio * static_cast<double>(index);
        const auto first = static_cast<std::size_t>(place);
        const std::size_t end = ratio > 1 ? static_cast<std::size_t>(place + ratio) : first + 2;
        if (end > values.size()) {
            break;
        }
        result.values.push_back(ratio > 1
                                    ? spreadOf(std::span(values).subspan(first, end - first)).mean
                                    : std::lerp(values[first], values[first + 1], place - static_cast<double>(first)));
    }
    return result;
}

std::vector<Vibration> spectrumOf(const Signal& signal)
{
    constexpr std::size_t longestWindow = 16'384;
    const std::size_t length = std::min(longestWindow, std::bit_floor(signal.values.size()));
    const auto size = static_cast<double>(length);
    const kissfft<double> transform(length, false);
    std::vector<std::complex<double>> input(length);
    std::vector<std::complex<double>> output(length);
    std::vector<double> powers(length / 2);
    const std::size_t spare = signal.values.size() - length;
    const std::size_t windows = 1 + (2 * spare + length - 1) / length;
    for (std::size_t window = 0; window < windows; ++window) {
        const std::span part =
            std::span(signal.values).subspan(window == 0 ? 0 : spare * window / (windows - 1), length);
        const double mean = spreadOf(part).mean;
        for (std::size_t index = 0; index < length; ++index) {
            input[index] =
                (part[index] - mean) * (1 - std::cos(2 * std::numbers::pi * static_cast<double>(index) / size));
        }
        transform.transform(input.data(), output.data());
        for (std::size_t bin = 1; bin < powers.size(); ++bin) {
            powers[bin] += std::norm(output[bin]) / static_cast<double>(windows);
        }
    }
    std::vector<Vibration> spectrum;
    for (std::size_t bin = 1; bin < powers.size(); ++bin) {
        spectrum.push_back({static_cast<double>(bin) * signal.rate / size, 2 * std::sqrt(powers[bin]) / size});
    }
    return spectrum;
}

std::vector<Vibration> peaksOf(const std::vector<Vibration>& spectrum)
{
    constexpr std::ptrdiff_t lobe = 2;
    constexpr std::ptrdiff_t surroundings = 24;
    constexpr double prominence = 6;
    std::vector<Vibration> peaks;
    for (std::ptrdiff_t bin = lobe; bin + lobe < std::ssize(spectrum); ++bin) {
        const std::span near = std::span(spectrum).subspan(bin - lobe, 2 * lobe + 1);
        if (std::ranges::max_element(near, {}, &Vibration::amplitude) != near.begin() + lobe) {
            continue;
        }
        std::vector<double> around;
        std::transform(spectrum.begin() + std::max<std::ptrdiff_t>(0, bin - surroundings),
                       spectrum.begin() + std::min(std::ssize(spectrum), bin + surroundings),
                       std::back_inserter(around), [](const Vibration& tone) { return tone.amplitude; });
        if (spectrum[bin].amplitude > prominence * medianOf(around)) {
            // A tone between two bins spreads over its neighbours, with one and a half times its power.
            double power = 0;
            double moment = 0;
            for (const Vibration& tone : near) {
                power += tone.amplitude * tone.amplitude;
                moment += tone.amplitude * tone.amplitude * tone.hertz;
            }
            peaks.push_back({moment / power, std::sqrt(power / 1.5)});
        }
    }
    std::ranges::sort(peaks, std::greater(), &Vibration::amplitude);
    const double faintest = peaks.empty() ? 0 : peaks.front().amplitude / 20;
    std::erase_if(peaks, [faintest](const Vibration& tone) { return tone.amplitude < faintest; });
    peaks.resize(std::min<std::size_t>(peaks.size(), 5));
    return peaks;
}

QString describePeaks(const std::vector<Vibration>& peaks, const Unit& unit)
{
    QStringList parts;
    for (const Vibration& peak : peaks) {
        parts << Tr::tr("±%1 at %2 Hz").arg(Quantity{peak.amplitude, unit}.text(3), localSignificant(peak.hertz, 3));
    }
    return peaks.empty() ? Tr::tr("No vibration stands out.") : Tr::tr("Vibration: %1.").arg(parts.join("; "));
}

} // namespace steelyard
