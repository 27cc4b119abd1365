#pragma once

#include "core/metrology/tolerances.h"

#include <QDate>

namespace steelyard {

enum class WeightClass { E2, F1, F2, M1, M2, M3 };
QStringList enumNames(WeightClass);

// One or more equal test weights.
struct TestWeight {
    QString id;
    QString name;
    double kilograms = 0; // of each
    int count = 1;
    WeightClass accuracy = WeightClass::M1;
    QString certificate;
    QDate due;

    [[nodiscard]] Result<void> check() const;
    // As a share of its mass, by OIML R 111. For pieces under 100 g it is too small.
    [[nodiscard]] double relativeTolerance() const;
    [[nodiscard]] QString describe() const;
    [[nodiscard]] bool overdueOn(const QDate& day) const { return due.isValid() && due < day; }
};

// Year first, which no country misreads. Empty for none.
Result<QDate> parseDueDate(const QString& text);

// The weights at hand, in a scale's unit.
class WeightSet {
public:
    WeightSet(std::vector<TestWeight> weights, const QString& unit);

    [[nodiscard]] double total() const;
    // The nearest load that they make without passing `target`, or else the lightest piece.
    [[nodiscard]] double loadNear(double target) const;
    // Of the coarsest.
    [[nodiscard]] double relativeTolerance() const;
    // Overdue, too coarse, or too few for that scale.
    [[nodiscard]] QStringList warnings(const Tolerances& tolerances, const QDate& today) const;

private:
    std::vector<TestWeight> weights_; // the heaviest first
    double unitsPerKilogram_;
};

} // namespace steelyard
