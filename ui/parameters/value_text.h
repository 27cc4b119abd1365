#pragma once

#include "core/changes/plan.h"
#include "core/device/weight_format.h"

namespace steelyard::ui {

// Every value that the parameter can have, where a list of them is of use.
[[nodiscard]] const std::vector<Choice>& listedValues(const ParameterSpec& spec);
// Whether each of the words is in its name, key, group or an alias.
[[nodiscard]] bool matchesSearch(const ParameterSpec& spec, const QString& words);
// A value with what it means: "3: 10 per second", or flags by their plain names.
[[nodiscard]] QString explainValue(const ParameterSpec& spec, const Value& value);
// Gives the same with its unit. A weight has one only if the device's `format` is given.
[[nodiscard]] QString valueWithUnit(const ParameterSpec& spec, const Value& value,
                                    const std::optional<WeightFormat>& format = {});
// The device's format, unless one of the changes alters what its weight stands for.
[[nodiscard]] std::optional<WeightFormat>
formatThroughout(const ParameterTable& table, const std::vector<Change>& changes, const WeightFormat& format);

} // namespace steelyard::ui
