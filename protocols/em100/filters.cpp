#include "protocols/em100/filters.h"

#include "core/base/tr.h"
#include "core/device/device.h"
#include "core/signal/iir.h"
#include "protocols/em100/table.h"

#include <numbers>
#include <numeric>

namespace steelyard::em100 {
namespace {

struct FilterRow {
    double settling; // ms
    double cutOff;   // Hz
};

// The rows are ordered by FM and FL (5.4.2). The 18 Hz printed for FIR 0 fits neither its settling time nor its 20 dB
// point.
constexpr std::array<std::array<FilterRow, 9>, 2> filterRows{
    {{{{0, 0}, {60, 18}, {135, 8}, {290, 4}, {385, 3}, {580, 2}, {1160, 1}, {2350, 0.5}, {4500, 0.25}}},
     {{{14, 48}, {60, 19.7}, {120, 9.8}, {180, 6.5}, {248, 4.9}, {300, 3.9}, {360, 3.2}, {450, 2.8}, {480, 2.5}}}}};

double conversionsOf(const NumericSettings& choice)
{
    return choice.at("FL") == 0 ? 1200 : 600;
}

double decimationOf(const NumericSettings& choice)
{
    return choice.at("FM") == 1 ? std::max(1.0, choice.at("FL")) : 1;
}

// The maker does not publish its taps. A raised cosine of this length is 3 dB down at the stated frequency.
Iir standInFor(bool finite, double cutOff)
{
    if (finite) {
        std::vector<double> taps(static_cast<std::size_t>(std::lround(0.72 / cutOff)));
        const auto length = static_cast<double>(taps.size());
        for (double place = 0.5; double& tap : taps) {
            tap = (1 - std::cos(2 * std::numbers::pi * place++ / length)) / length;
        }
        return {taps};
    }
    if (cutOff == 0) {
        return {};
    }
    const std::vector<double> terms = lowPassDenominator(FilterKind::Butterworth, 2, cutOff);
    return {{1 / terms[0], 2 / terms[0], 1 / terms[0]}, {terms[1] / terms[0], terms[2] / terms[0]}};
}

QString filterHertz(bool finite, double setting)
{
    const double cutOff = filterRows.at(finite ? 1 : 0).at(static_cast<std::size_t>(setting)).cutOff;
    return cutOff > 0 ? localNumber(cutOff) + " Hz" : Tr::tr("off");
}

class Filters final : public DeviceFilters {
public:
    [[nodiscard]] std::vector<FilterControl> controls() const override
    {
        std::vector<FilterControl> all;
        for (const char* key : {"FM", "FL", "UR"}) {
            const ParameterSpec& spec = asciiTable().at(key);
            all.push_back(
                {key, spec.name(), numberOf(*spec.factory), spec.choices.empty() ? spec.meanings : spec.choices});
        }
        for (Choice& setting : std::ranges::find(all, "FL", &FilterControl::key)->choices) {
            setting.label = Tr::tr("%1: %2, or %3 as FIR")
                                .arg(localNumber(setting.value), filterHertz(false, setting.value),
                                     filterHertz(true, setting.value));
        }
        return all;
    }

    Result<NumericSettings> read(Device& device) const override
    {
        NumericSettings settings;
        for (const char* key : {"FM", "FL", "UR"}) {
            SY_ASSIGN(settings[key], device.readNumber(key));
        }
        return settings;
    }

    [[nodiscard]] Result<FilterModel> design(const NumericSettings& choice) const override
    {
        FilterModel model{.inputRate = conversionsOf(choice), .approximate = true};
        for (const char* key : {"FM", "FL", "UR"}) {
            SY_TRY(asciiTable().at(key).accept(choice.at(key)));
            model.settings.push_back({key, choice.at(key)});
        }
        const bool finite = choice.at("FM") == 1;
        const FilterRow row = filterRows.at(finite ? 1 : 0).at(static_cast<std::size_t>(choice.at("FL")));
        const Iir filter = standInFor(finite, row.cutOff / model.inputRate);
        const auto stride = static_cast<std::size_t>(decimationOf(choice));
        const double averaged = std::exp2(choice.at("UR"));
        const std::size_t block = stride * static_cast<std::size_t>(averaged);
        model.description = QString("%1, %2 (FL %3, UR %4)")
                                .arg(finite ? "FIR" : "IIR", filterHertz(finite, choice.at("FL")),
                                     localNumber(choice.at("FL")), localNumber(choice.at("UR")));
        model.outputRate = model.inputRate / static_cast<double>(block);
        model.settling = row.settling / 1000 + 1 / model.outputRate;
        model.run = [=](std::span<const double> input) {
            const std::vector<double> smooth = filter.run(input);
            std::vector<double> output(smooth.size() / block);
            for (std::size_t index = stride - 1; index < output.size() * block; index += stride) {
                output[index / block] += smooth[index] / averaged;
            }
            return output;
        };
        model.gainAt = [=, rate = model.inputRate](double hertz) {
            const double angle = std::numbers::pi * hertz * static_cast<double>(stride) / rate;
            return filter.gainAt(hertz / rate) *
                   (std::abs(std::sin(angle)) < 1e-12
                        ? 1
                        : std::abs(std::sin(averaged * angle) / averaged / std::sin(angle)));
        };
        return model;
    }

    [[nodiscard]] std::vector<NumericSettings> candidates(const NumericSettings& /*choice*/,
                                                          const Signal& /*signal*/) const override
    {
        std::vector<NumericSettings> all;
        for (const int mode : {0, 1}) {
            for (int level = 0; level <= 8; ++level) {
                for (int averaging = 0; averaging <= 7; ++averaging) {
                    all.push_back({{"FM", mode}, {"FL", level}, {"UR", averaging}});
                }
            }
        }
        return all;
    }
};

} // namespace

const DeviceFilters& filters()
{
    static const Filters instance;
    return instance;
}

Result<double> outputRate(Device& device)
{
    SY_ASSIGN(const NumericSettings choice, filters().read(device));
    return conversionsOf(choice) / std::min(8.0, decimationOf(choice)) /
           std::exp2(std::clamp(choice.at("UR"), 0.0, 7.0));
}

} // namespace steelyard::em100
