#pragma once

#include "core/base/result.h"

#include <QStringList>

#include <optional>

namespace steelyard {

constexpr double standardGravity = 9.80665;

// What a number is measured in.
class Unit {
public:
    enum class Dimension {
        None, // nothing says what the number is in
        Mass,
        Force,
        Temperature,
        Other, // such as counts, mV/V or %, which convert only to themselves
    };

    Unit() = default;
    // Reads a unit as people write it: "KG", "tonnes", "degC" and "0.1 kg" are known. Any other text is a unit of its
    // own.
    explicit Unit(const QString& text);
    // Refuses all but a mass or a force.
    static Result<Unit> ofLoad(const QString& text);
    // A device's own numbers, which stand for no known weight.
    static Unit counts() { return Unit("counts"); }
    // That of test loads whose unit was not named.
    static Unit ofUnnamedLoads() { return Unit("load units"); }

    // So many of a mass or a force as one unit, as for a cell that counts in steps of 0.1 kg.
    [[nodiscard]] Unit times(double multiple) const;
    // For the unit "0.1 kg", these give 0.1 and kg.
    [[nodiscard]] double multiple() const { return multiple_; }
    [[nodiscard]] Unit plain() const;

    [[nodiscard]] const QString& symbol() const { return symbol_; }
    [[nodiscard]] Dimension dimension() const { return dimension_; }
    [[nodiscard]] bool known() const { return dimension_ != Dimension::None; }
    [[nodiscard]] bool isLoad() const { return dimension_ == Dimension::Mass || dimension_ == Dimension::Force; }
    // This is for people; symbol() is for scripts and files.
    [[nodiscard]] QString text() const;
    // "12 kg", or "12 × 0.1 kg".
    [[nodiscard]] QString after(const QString& number) const;
    // "Load (kg)", or the name alone where there is no unit.
    [[nodiscard]] QString heading(const QString& name) const;
    bool operator==(const Unit& other) const { return symbol_ == other.symbol_; }

private:
    friend struct Quantity;

    QString symbol_;
    Dimension dimension_ = Dimension::None;
    double size_ = 1; // in kg, N or K
    double zero_ = 0; // what it shows at 0 °C
    double multiple_ = 1;
};

struct Quantity {
    double value = 0;
    Unit unit;

    // An error unless both are of one dimension. A mass and a force convert only where `gravity` is given.
    [[nodiscard]] Result<double> in(const Unit& other, std::optional<double> gravity = {}) const;
    // Writes the number in the user's locale, with its unit.
    [[nodiscard]] QString text(int significantDigits = 9) const;
};

// The symbols that a user can choose from.
QStringList loadUnits();
// How many of `to` make one `from`. Between mass and force, weights press with `gravity`.
Result<double> unitFactor(const QString& from, const QString& to, double gravity = standardGravity);

// Gives the local gravity in m/s², by WELMEC 2.
Result<double> gravityAt(double latitude, double height);

} // namespace steelyard
