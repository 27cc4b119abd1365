#pragma once

#include "core/device/device_filters.h"

#include <stop_token>

namespace steelyard {

struct FilterResponse {
    Signal step;                  // of height 1, until it has settled
    double settling = 0;          // seconds, to 0.1 %
    std::optional<double> cutOff; // where it is first 3 dB down
};

FilterResponse responseOf(const FilterModel& model);

struct Replay {
    Signal output;
    std::optional<double> noise; // its deviation once settled; nothing if the signal is too short for that
};

// The signal must be of a steady load for the noise to mean anything.
Replay replay(const FilterModel& model, const Signal& signal, double settling);

// How a filter behaves, and what it makes of a signal if there is one.
struct FilterStudy {
    FilterModel model;
    FilterResponse response;
    Replay replayed;
};

// `choice` holds every control. The signal may be null.
Result<FilterStudy> studyFilter(const DeviceFilters& filters, const NumericSettings& choice, const Signal* signal);

struct FilterTrial {
    NumericSettings choice;
    FilterModel model;
    double settling = 0;
    double noise = 0;
};

struct Suggestion {
    std::vector<FilterTrial> front; // the fastest first, each calmer than the one before
    std::size_t chosen = 0;         // the first that meets the target, or else the last
    bool meetsTarget = false;
};

// Refuses a signal whose load is not steady.
Result<Suggestion> suggestFilter(const DeviceFilters& filters, const NumericSettings& choice, const Signal& signal,
                                 double target, const std::stop_token& stop = {});

// The model's figures, and what limits a replay of that signal.
QStringList describeFilter(const FilterModel& model, const FilterResponse& response, const Signal* signal);

QString describeNoise(const Signal& signal, std::optional<double> after);

} // namespace steelyard
