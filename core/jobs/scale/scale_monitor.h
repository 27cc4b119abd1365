#pragma once

#include "core/jobs/scale/connected_scale.h"
#include "core/jobs/scale/load_diagnosis.h"
#include "core/jobs/scale/reply_diagnosis.h"

namespace steelyard {

// Weights are in the unit of the scale's reading. Each figure is absent where it is not known.
struct CellStatus {
    std::optional<double> load;         // less its part of the zero
    std::optional<double> share;        // of the gross weight; near zero it would be only noise
    std::optional<double> counts;       // the cell's own number
    std::optional<double> noise;        // the standard deviation when the deck was last at rest
    std::optional<double> fromBaseline; // when the deck was last nearly empty
};

// All that is shown of a watched scale at one moment.
struct ScaleStatus {
    ScaleReading reading; // as the cells gave it
    std::optional<double> gross;
    std::optional<double> zero; // what Zero takes off the cells' total
    std::optional<double> tare;
    bool stable = false;
    bool atZero = false;
    bool aboveMaximum = false;
    std::vector<CellStatus> cells;
    std::vector<std::optional<double>> sections; // none for a tank
    std::vector<ScaleFinding> findings;          // the worst first
    QStringList unchecked;                       // what could not be looked for yet, each with what it needs

    // Net while there is a tare.
    [[nodiscard]] std::optional<double> shown() const;
    // A weight with its unit, or a dash.
    [[nodiscard]] QString text(std::optional<double> weight) const;
    // The total, with NET while there is a tare, or what stands in its place.
    [[nodiscard]] QString totalText() const;
    [[nodiscard]] QString countsText(std::size_t position) const;
    [[nodiscard]] QString shareText(std::size_t position) const;
    [[nodiscard]] QString noiseText(std::size_t position) const;
    [[nodiscard]] QString fromBaselineText(std::size_t position) const;
    // What Zero and Tare take off, and where; empty if nothing.
    [[nodiscard]] QString offsetsText() const;
    // That nothing was found, if so, and what has not been looked for.
    [[nodiscard]] QString coverageText() const;
    // Whether a finding puts the total in doubt.
    [[nodiscard]] bool inDoubt() const;
};

// Follows a scale's readings as an indicator does, and looks for faults in them. It sends nothing: Zero and Tare
// act on what it shows, and never on a cell.
class ScaleMonitor {
public:
    explicit ScaleMonitor(const Scale& scale);

    void add(Instant time, const ScaleReading& reading);
    [[nodiscard]] const ScaleStatus& status() const { return status_; }

    // Both need a steady total. Zero is refused for more than dirt could weigh, and ends a tare.
    Result<void> setZero();
    Result<void> setTare();
    void clearZeroAndTare();
    // Forgets what has been seen, as after a repair.
    void restartDiagnosis();

private:
    struct Taken {
        Instant time;
        CellLoads loads;
    };

    // The verification interval, or while the scale is not calibrated a like number of counts.
    [[nodiscard]] double interval() const;
    void followLoads(Instant time);
    [[nodiscard]] Result<void> checkSteady() const;
    void updateCells();
    void updateStatus();

    Scale scale_;
    ScaleStatus status_;
    std::deque<Taken> recent_; // just enough to judge stability
    std::deque<Taken> rest_;   // the last seconds of the present rest
    CellLoads steadyLoads_;
    CellLoads noise_;
    std::optional<CellLoads> zero_;
    ReplyDiagnosis replies_;
    LoadDiagnosis loads_;
};

} // namespace steelyard
