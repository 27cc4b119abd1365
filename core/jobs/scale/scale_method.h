#pragma once

#include "core/jobs/scale/scale.h"

namespace steelyard {

enum class ScaleMethod { DataSheet, Rated, Substitution, Material, ZeroOnly, Trim };
QStringList enumNames(ScaleMethod);
QString methodText(ScaleMethod method);
// What the method needs and what it can give, in whole sentences.
QString methodAdvice(ScaleMethod method);

// One state of the scale that is captured.
struct CalibrationLoad {
    enum class Kind {
        Start,      // empty, or with its known content
        Weights,    // the test weights are added
        Substitute, // material takes their place; its weight is worked out
        Delivery,   // a known amount goes in or out
    };

    Kind kind = Kind::Start;
    double load = 0;  // roughly all that is then on the scale
    double added = 0; // the known weight by which it differs from the load before; 0 if there is none
    QString title;
    QString instruction;
};

// How a whole scale is to be calibrated. Weights are in the scale's unit, and lists are by position.
struct ScaleMethodSetUp {
    ScaleMethod method = ScaleMethod::DataSheet;
    double content = 0; // what is known to be on the scale at the start

    // These serve the methods without weights.
    std::vector<double> outputs;      // in mV/V at capacity
    std::vector<double> zeroBalances; // in mV/V; none means 0
    std::optional<double> capacity;   // of one cell
    std::optional<double> deadLoad;   // on all cells together; if not given, the zero is measured
    std::optional<double> siteGravity;
    std::optional<double> makerGravity; // under which the cells were rated; the standard one if not given

    double weights = 0;
    int rounds = 1;
    std::vector<double> deliveries;         // negative for what is taken out
    std::optional<double> referencePercent; // how well the weights, or the ticket or meter, are known

    std::size_t position = 0; // of the cell to trim
    double trimPercent = 0;

    [[nodiscard]] bool isWithoutWeights() const
    {
        return method == ScaleMethod::DataSheet || method == ScaleMethod::Rated;
    }
    [[nodiscard]] bool measuresSpan() const
    {
        return method == ScaleMethod::Substitution || method == ScaleMethod::Material;
    }
    [[nodiscard]] bool setsSpan() const { return isWithoutWeights() || measuresSpan(); }
    // Refuses what cannot be right for that scale. It needs no cell.
    [[nodiscard]] Result<void> check(const Scale& scale) const;
    // Gives the loads in the order in which they are taken. There are none where nothing has to be put on the scale or
    // taken off it.
    [[nodiscard]] std::vector<CalibrationLoad> loads(const Scale& scale) const;
};

} // namespace steelyard
