#pragma once

#include "core/device/message_composer.h"
#include "core/signal/iir.h"
#include "core/signal/signal.h"

#include <variant>

namespace steelyard {

class Device;

// One thing to choose about a filter.
struct FilterControl {
    QString key;
    QString label;
    double usual = 0;
    std::vector<Choice> choices; // any number, if there are none
    bool given = false;          // the device tells it, and designing leaves it alone
};

// A device's filter as it would be, after any rounding to the device's numbers.
struct FilterModel {
    QString description;
    std::vector<Assignment> settings;
    double inputRate = 1;
    double outputRate = 1;
    // Runs the filter from rest, over values in the weight's unit.
    std::function<std::vector<double>(std::span<const double>)> run;
    std::function<double(double hertz)> gainAt;
    double smallStep = 1;           // one that it treats as it treats noise
    std::optional<double> settling; // in seconds, where the maker states it
    bool approximate = false;
    QStringList notes;
};

// Frequencies are in Hz.
struct LowPassShape {
    FilterKind kind = FilterKind::Butterworth;
    int order = 2;
    double cutOff = 0;
};

struct BandStopShape {
    double centre = 0;
    double width = 0; // of the whole band
};

using FilterShape = std::variant<LowPassShape, BandStopShape>;

// One of a device's filters, apart from its others.
struct FilterSection {
    NumericSettings choice; // with the others off
    QStringList settings;   // the keys of those that belong to it
};

// What a family's filters can be made to do.
class DeviceFilters {
public:
    virtual ~DeviceFilters() = default;

    [[nodiscard]] virtual std::vector<FilterControl> controls() const = 0;
    // Reads those of the filter's controls that the device's settings tell.
    virtual Result<NumericSettings> read(Device& device) const = 0;
    // `choice` holds every control. BadInput for a filter that would not weigh right.
    [[nodiscard]] virtual Result<FilterModel> design(const NumericSettings& choice) const = 0;
    // Variants of `choice` that are worth trying on that signal.
    [[nodiscard]] virtual std::vector<NumericSettings> candidates(const NumericSettings& choice,
                                                                  const Signal& signal) const = 0;

    // Gives nothing for a family whose filters cannot take that shape. The rate is in conversions a second.
    [[nodiscard]] virtual std::optional<FilterSection> section(const FilterShape& /*shape*/,
                                                               std::optional<double> /*sampleRate*/) const
    {
        return {};
    }

    [[nodiscard]] NumericSettings withDefaults(NumericSettings choice) const
    {
        for (const FilterControl& control : controls()) {
            choice.try_emplace(control.key, control.usual);
        }
        return choice;
    }
};

} // namespace steelyard
