#include "protocols/mantracan/filters.h"

#include "core/base/tr.h"
#include "core/device/calibrator.h"
#include "core/signal/iir.h"
#include "protocols/mantracan/rules.h"
#include "protocols/mantracan/table.h"

#include <numbers>

namespace steelyard::mantracan {
namespace {

// Chapter 3, "Dynamic Filtering".
std::vector<double> dynamicFilter(std::span<const double> input, double level, double mostSteps)
{
    std::vector<double> output;
    output.reserve(input.size());
    double held = 0;
    double steps = mostSteps;
    for (const double value : input) {
        steps = std::abs(value - held) > level ? 1 : std::min(steps + 1, mostSteps);
        output.push_back(held += (value - held) / steps);
    }
    return output;
}

class Filters final : public DeviceFilters {
public:
    [[nodiscard]] std::vector<FilterControl> controls() const override
    {
        return {{"FFST", table().at("FFST").label + " (FFST)", numberOf(*table().at("FFST").factory)},
                {"FFLV", table().at("FFLV").label + " (FFLV, mV/V)", numberOf(*table().at("FFLV").factory)},
                {"sample_rate", Tr::tr("Readings a second"), 10, {}, true},
                {"gain", Tr::tr("Weight for 1 mV/V"), 1, {}, true}};
    }

    Result<NumericSettings> read(Device& device) const override
    {
        SY_ASSIGN(const Duration period, readingPeriod(device));
        SY_ASSIGN(const StraightLine line, device.calibrator()->presentLine("cell"));
        NumericSettings settings{{"sample_rate", std::round(1 / toSeconds(period))}, {"gain", std::abs(line.gain)}};
        for (const char* key : {"FFST", "FFLV"}) {
            SY_ASSIGN(settings[key], device.readNumber(key));
        }
        return settings;
    }

    [[nodiscard]] Result<FilterModel> design(const NumericSettings& choice) const override
    {
        const double rate = choice.at("sample_rate");
        if (!(rate >= 1 && rate <= readingsPerSecond.back() && choice.at("gain") > 0)) {
            return fail(
                ErrorKind::BadInput,
                Tr::tr("The device gives 1 to 200 readings a second, and the weight for 1 mV/V must be above 0."));
        }
        FilterModel model{.inputRate = rate, .outputRate = rate};
        for (const char* key : {"FFST", "FFLV"}) {
            SY_ASSIGN(const Value value, table().at(key).accept(choice.at(key)));
            model.settings.push_back({key, value});
        }
        const double level = choice.at("FFLV") * choice.at("gain");
        const double steps = level > 0 ? std::max(1.0, choice.at("FFST")) : 1;
        // A running mean of that many steps is 3 dB down here. With fewer than two it hardly filters.
        const double cutOff = rate / (2 * std::numbers::pi) * std::acos(1 - 1 / (2 * steps * (steps - 1)));
        model.description =
            QString("%1 (FFST %2, FFLV %3)")
                .arg(steps < 2 ? Tr::tr("No averaging") : Tr::tr("Averaging at %1 Hz").arg(localSignificant(cutOff, 3)),
                     localNumber(choice.at("FFST")), localNumber(choice.at("FFLV")));
        model.run = [=](std::span<const double> input) { return dynamicFilter(input, level, steps); };
        model.gainAt = [=](double hertz) { return Iir{{1 / steps}, {1 / steps - 1}}.gainAt(hertz / rate); };
        model.smallStep = level > 0 ? level / 2 : 1;
        model.notes << Tr::tr("That is for changes of up to %1 in the weight. A larger one passes at once.")
                           .arg(localSignificant(level, 3));
        return model;
    }

    [[nodiscard]] std::vector<NumericSettings> candidates(const NumericSettings& choice,
                                                          const Signal& signal) const override
    {
        // Clear of the noise, which would otherwise restart the averaging.
        const std::vector<double> values = signal.at(std::clamp(choice.at("sample_rate"), 1.0, 200.0)).values;
        const double swing = values.empty() ? 0 : std::ranges::max(values) - std::ranges::min(values);
        NumericSettings candidate = choice;
        candidate["FFLV"] = QString::number(std::max(1e-5, 1.5 * swing / choice.at("gain")), 'g', 2).toDouble();
        std::vector<NumericSettings> all;
        for (int steps = 1; steps <= 255; steps += 1 + steps / 20) {
            candidate["FFST"] = steps;
            all.push_back(candidate);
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

} // namespace steelyard::mantracan
