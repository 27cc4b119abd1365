#pragma once

#include "core/metrology/tolerances.h"
#include "core/metrology/uncertainty.h"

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
    // The certificate gives these for each piece, in kg: its conventional mass, and the expanded uncertainty at k = 2.
    std::optional<double> certifiedKilograms;
    std::optional<double> uncertaintyKilograms;
    QString laboratory; // that issued the certificate

    [[nodiscard]] Result<void> check() const;
    // Gives the tolerance of one piece in kg, by OIML R 111.
    [[nodiscard]] double tolerance() const;
    // How far one piece may be from the value that is used for it, in kg.
    [[nodiscard]] double doubt() const { return uncertaintyKilograms.value_or(tolerance()); }
    [[nodiscard]] QString describe() const;
    [[nodiscard]] bool overdueOn(const QDate& day) const { return due.isValid() && due < day; }
};

// Year first, which no country misreads. Empty for none.
Result<QDate> parseDueDate(const QString& text);

// The weights at hand, in a scale's unit.
class WeightSet {
public:
    WeightSet(std::vector<TestWeight> weights, const Unit& unit);

    [[nodiscard]] double total() const;
    // The nearest load that they make without passing `target`, or else the lightest piece.
    [[nodiscard]] double loadNear(double target) const;
    // What the pieces that make that load really weigh, and how well that is known. A load that they cannot make is
    // taken at its nominal value, as if made of the coarsest of them. Nothing without weights.
    [[nodiscard]] std::optional<ReferenceMass> referenceFor(double load) const;
    // The sum of TestWeight::doubt() for the same.
    [[nodiscard]] double doubtAt(double load) const;
    // Overdue, too coarse, or too few for that scale.
    [[nodiscard]] QStringList warnings(const Tolerances& tolerances, const QDate& today) const;

private:
    // How many of each weight; nothing if they cannot make that load.
    [[nodiscard]] std::optional<std::vector<double>> piecesFor(double load) const;
    [[nodiscard]] const TestWeight& coarsest() const;

    std::vector<TestWeight> weights_; // the heaviest first
    double unitsPerKilogram_;
};

} // namespace steelyard
