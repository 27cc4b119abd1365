#pragma once

#include "core/jobs/scale/scale_method.h"
#include "core/reports/report.h"
#include "core/store/ledger.h"

namespace steelyard {

// What one cell is to show: 0 at `emptyInput`, and `countsPerInput` more for each unit above it.
struct CellTarget {
    ScaleCell cell; // as it was, with its baseline
    double emptyInput = 0;
    double countsPerInput = 0;
    std::optional<double> spanFactor;     // the new span over the old one, unless that was 0
    std::optional<CellBaseline> baseline; // afterwards; it gets its settings once the cell is written
    bool pending = true;                  // it has yet to be written
};

struct CalibratedLoad {
    QString title;
    double load = 0;
    std::optional<double> before; // the total then, if the scale gave a weight
    double after = 0;             // as computed
};

// The cells' total once they were written, against what the new settings should make of the load that was on them.
struct TotalCheck {
    double expected = 0;
    double shown = 0;
    double tolerance = 0;

    [[nodiscard]] bool passed() const;
};

// The kind of these records in the ledger.
constexpr auto scaleCalibrationEntry = "scale-calibration";

// A calibration or a trim of a whole scale.
struct ScaleCalibrationRecord {
    QString id;
    Scale scale; // as it was found, without its cells
    QDateTime time;
    ScaleMethodSetUp setUp;
    std::vector<CellTarget> cells; // by position
    std::vector<CalibratedLoad> loads;
    std::optional<double> accuracyPercent; // of the span, where the method sets one
    QStringList findings;                  // whole sentences, the accuracy first
    QStringList faults;                    // that the user must overrule
    std::optional<TotalCheck> check;
    bool undone = false;

    // Whether the scale gives weights afterwards, and not just counts.
    [[nodiscard]] bool givesWeights() const { return setUp.setsSpan() || scale.countKnown; }
    [[nodiscard]] QString totalText(double total) const;
    [[nodiscard]] bool confirmed() const { return check && check->passed(); }
    [[nodiscard]] QString checkText() const;
    [[nodiscard]] Report report() const;
};

QJsonObject toJson(const ScaleCalibrationRecord& record);
Result<ScaleCalibrationRecord> scaleCalibrationIn(const QJsonValue& json);
Result<void> saveScaleCalibration(const Store& store, ScaleCalibrationRecord record);
Result<std::optional<ScaleCalibrationRecord>> findScaleCalibration(const Store& store, const QString& id);

} // namespace steelyard
