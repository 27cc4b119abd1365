#pragma once

#include "core/metrology/units.h"

#include <vector>

namespace steelyard {

// Process is for a scale that is not for trade: its owner sets one limit for all loads, and it has no class.
enum class Standard { OimlR76, Handbook44, Process };
enum class AccuracyClass { I, II, III, IIIL, IIII };

// These give the names as they are typed and stored, in the order of the enumerators.
QStringList enumNames(Standard);
QStringList enumNames(AccuracyClass);

struct WeighingRange {
    double maximum = 0;
    double interval = 0;
};

// What a scale is allowed to get wrong. Band edges and limits are inclusive.
struct Tolerances {
    Standard standard = Standard::OimlR76;
    AccuracyClass accuracy = AccuracyClass::III;
    std::vector<WeighingRange> ranges; // rising; several for a multi-interval scale
    bool inService = false;
    double processPercent = 0; // of Max

    // The other members need this to pass.
    [[nodiscard]] Result<void> check() const;
    // Refuses a number of intervals that the standard does not allow in this class. Old records may hold such a rating.
    [[nodiscard]] Result<void> checkRating(const Unit& unit) const;
    [[nodiscard]] Result<void> checkLoad(double load) const;
    [[nodiscard]] double maximum() const { return ranges.back().maximum; }
    [[nodiscard]] double minimum() const;
    [[nodiscard]] double intervalAt(double load) const;
    [[nodiscard]] double limitAt(double load) const;
    [[nodiscard]] bool allows(double load, double error) const;
    // How far apart the results of one test at that load may lie.
    [[nodiscard]] double spreadLimitAt(double load) const;
    // Compares in intervals, so that floating point cannot fail a figure that equals its limit.
    [[nodiscard]] bool isWithin(double load, double figure, double limit) const;
    // The loads after which the limit steps up, rising, and last the maximum.
    [[nodiscard]] std::vector<double> edges() const;
    [[nodiscard]] QString tableName() const;
};

Result<std::vector<WeighingRange>> rangesFrom(const std::vector<double>& maxima, const std::vector<double>& intervals);

// Indication less load, free of the noise of binary fractions. `added` is the sum of the small weights that made the
// display step up, in the changeover method.
double errorOf(double load, double indication, double interval, std::optional<double> added = {});
// To twelve figures, so that 0.1 + 0.2 is 0.3.
double tidied(double number);

} // namespace steelyard
