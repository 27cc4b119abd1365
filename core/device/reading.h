#pragma once

#include "core/base/result.h"
#include "core/base/time.h"

#include <memory>
#include <optional>

namespace steelyard {

struct WeightFormat;

enum class ReadingStatus {
    Valid,
    OverRange,
    UnderRange,
    Fault,    // the device reports one that spoils the value
    NotReady, // as while warming up
    Missing,  // the device did not answer
    Unstable, // only of an instrument or an imported sample: it has a value, which is marked as moving
};

QString statusName(ReadingStatus status); // for scripts
QString statusText(ReadingStatus status); // for people

struct Reading {
    Instant time;
    ReadingStatus status = ReadingStatus::Valid;
    double value = 0;           // gross; it means nothing unless the status is Valid
    std::optional<double> net;  // while a tare is active
    std::optional<bool> stable; // where the device says
    std::optional<bool> atZero;
    std::optional<int> decimals; // where the device has a fixed step
    QString cause;               // more about a status other than Valid
    // The device's at that moment. Only a live feed that follows it fills it in.
    std::shared_ptr<const WeightFormat> format;

    [[nodiscard]] bool valid() const { return status == ReadingStatus::Valid; }
    [[nodiscard]] double shown() const { return net.value_or(value); }
    [[nodiscard]] QString problem() const;
    // NoValidValue unless it is valid.
    [[nodiscard]] Result<double> validValue() const;
};

} // namespace steelyard
