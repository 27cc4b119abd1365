#pragma once

#include "core/acquisition/capture.h"
#include "core/metrology/temperature.h"
#include "core/store/store.h"

#include <QJsonObject>

namespace steelyard {

// What Steelyard applies on this computer to the weight of a device that holds no tables. It never decides a verdict.
struct Correction {
    TemperatureTable temperature;
    std::vector<Knot> linearity;
    QStringList suspended; // tables that were made for an earlier calibration, in words

    [[nodiscard]] bool needsTemperature() const { return !temperature.gains.empty(); }
    [[nodiscard]] bool empty() const { return !needsTemperature() && linearity.empty(); }
    // Nothing for a reading that is not valid, or without a temperature that is needed.
    [[nodiscard]] std::optional<double> apply(const Reading& reading, std::optional<double> celsius) const;
};

// One that is applied on a bus's thread while its temperature changes on another.
class LiveCorrection {
public:
    void set(const Correction& correction, std::optional<double> celsius);
    std::optional<double> apply(const Reading& reading);

private:
    std::mutex mutex_;
    Correction correction_;
    std::optional<double> celsius_;
};

Result<Correction> loadCorrection(Session& session, const Store& store);
Result<void> removeCorrection(Session& session, const Store& store);

// These give the tables in the form in which records hold them.
QJsonObject linearityJson(const std::vector<Knot>& corrections);
QJsonObject temperatureJson(const TemperatureTable& table);

// The settings that tie a table to one calibration.
Result<QJsonObject> calibrationMark(Session& session);

// Gives °C, on the thread that asks.
using Thermometer = std::function<Result<double>(const std::stop_token&)>;
// Refuses a device without a sensor.
Result<Thermometer> thermometerOf(const std::shared_ptr<Session>& session);

} // namespace steelyard
