#pragma once

#include "core/device/family.h"
#include "core/metrology/tolerances.h"

#include <QDateTime>
#include <QJsonObject>

namespace steelyard {

enum class Layout { Platform, Truck, Tank };
QStringList enumNames(Layout);
QString layoutText(Layout layout);

// Both coordinates run from 0 to 1, along the deck and across it.
struct DeckSpot {
    double x = 0.5;
    double y = 0.5;
};

// Positions are numbered round the deck, so that the first and the last share a section.
DeckSpot spotOf(std::size_t position, std::size_t cells);
std::size_t sectionOf(std::size_t position, std::size_t cells);

struct Party {
    QString name;
    QString address;
};

// A cell under the empty deck, when the scale was known to be right. Signals are shares of the cell's full scale.
struct CellBaseline {
    double signal = 0;
    double shown = 0;               // by the cell, in its counts
    double countsPerSignal = 0;     // its span, with the corner factor in it
    std::optional<double> capacity; // in kg, where the cell knows it
    QJsonObject backup;             // in the format of a backup file
};

struct ScaleCell {
    QString port;
    QString protocol;
    LinkSettings link;
    QString model;
    std::optional<QString> serial;
    std::optional<CellBaseline> baseline;

    [[nodiscard]] QString describe() const;
};

struct Scale {
    QString id;
    QString name;
    Party customer;
    Party site;
    Layout layout = Layout::Platform;
    Unit unit{"kg"};
    Tolerances tolerances;
    double countSize = 0;         // the weight of one count of a cell; 0 until the cells have been asked
    bool countKnown = false;      // or else that weight is only a guess, and the scale is not calibrated
    std::vector<ScaleCell> cells; // by position
    QDateTime baselineTime;
    bool checkedWithWeights = false;
    bool halfWritten = false; // an adjustment reached only some of the cells
    bool simulated = false;

    // Whether it can be used at all.
    [[nodiscard]] Result<void> check() const;
    // Checks a scale that is being entered in the same way, and also whether its standard allows its rating.
    [[nodiscard]] Result<void> checkRating() const;
    [[nodiscard]] QStringList ports() const;
    [[nodiscard]] QString title() const;
    [[nodiscard]] QString stateText() const { return stateText(countKnown); }
    [[nodiscard]] QString stateText(bool calibrated) const;
    // What a count is taken to weigh until more is known, for cells that give whole numbers or for others.
    [[nodiscard]] double guessedCountSize(bool wholeNumbers) const;
    // Writes the weight with its unit, and with no more figures than the interval warrants.
    [[nodiscard]] QString weightText(double weight) const;
    [[nodiscard]] int decimals() const;
    // What its cells' readings are given in: its own unit, or counts while it is not calibrated.
    [[nodiscard]] Unit readingUnit() const { return countKnown ? unit : Unit::counts(); }
};

} // namespace steelyard
