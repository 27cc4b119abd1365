#pragma once

#include "core/acquisition/capture.h"
#include "core/discovery/scan.h"
#include "core/jobs/scale/scale.h"

#include <atomic>

namespace steelyard {

// Each bus stands under its port's name.
using OpenBuses = std::map<QString, std::shared_ptr<Bus>>;

struct ScaleReading {
    std::vector<Reading> cells;  // in `unit`, as the total is
    std::optional<double> total; // nothing unless every cell has given a valid weight
    QString problem;
    Duration skew{}; // between the moments at which the first and the last cell were taken
    bool calibrated = true;
    Unit unit; // the scale's, or counts while it is not calibrated
    int decimals = 0;

    // One of its weights, with the unit.
    [[nodiscard]] QString text(double weight) const { return unit.after(localFixed(weight, decimals)); }
};

// A cell's input and its weight under a steady load.
struct CellCapture {
    double signal = 0; // a share of its full scale
    double input = 0;  // of its calibration
    double counts = 0; // what its present calibration makes of that
    double countsPerInput = 0;
    double countsPerSignal = 0;
    std::optional<double> capacity;
};

// The cells of one scale on their buses. A cell that does not answer is tried again whenever it is needed. Its methods
// block, and may be called from several threads.
class ConnectedScale {
public:
    // `buses` holds each of the scale's ports.
    ConnectedScale(Scale scale, OpenBuses buses, const Families& families);

    [[nodiscard]] const Scale& scale() const { return scale_; }
    [[nodiscard]] Clock& clock() const { return buses_.begin()->second->clock(); }
    Result<std::shared_ptr<Session>> session(std::size_t position, const std::stop_token& stop = {});
    void setHalfWritten(bool half) { halfWritten_ = half; }
    void setCountKnown() { countKnown_ = true; }

    // At one instant, where the family can do that.
    ScaleReading weigh(const std::stop_token& stop = {});
    // Each cell's weight in its own counts, once it is steady.
    Result<std::vector<double>> captureWeights(const CaptureControl& control);
    Result<std::vector<CellCapture>> captureInputs(const CaptureControl& control);
    // The step of a display that would round as the sum of the cells does, in the scale's unit.
    Result<double> resolution(const std::stop_token& stop);
    // Does the work for all cells at once. An error names the first cell that failed.
    Result<void> forEachCell(
        const CaptureControl& control,
        const std::function<Result<void>(std::size_t, const std::shared_ptr<Session>&, const CaptureControl&)>& work);

private:
    // The reading is in counts.
    ScaleReading weighOnce(const std::stop_token& stop);
    Result<Reading> readCell(std::size_t position, Session& session, const std::stop_token& stop);
    [[nodiscard]] Error named(std::size_t position, Error error) const;

    const Scale scale_;
    const OpenBuses buses_;
    const Families& families_;
    std::atomic<bool> halfWritten_;
    std::atomic<bool> countKnown_;
    std::atomic<bool> capacityAsked_ = false;
    std::mutex mutex_;
    std::vector<std::shared_ptr<Session>> sessions_;
    std::vector<std::optional<double>> lastHeld_;
};

// Lists the cells by address. It refuses a bus with none, or on which replies collide, since a cell would be missed.
Result<std::vector<ScaleCell>> cellsOn(Bus& bus, const Families& families, const ScanOptions& options,
                                       const ScanObserver& observer, const std::stop_token& stop);
Result<CellCapture> captureCell(Session& session, const CaptureControl& control);
Result<bool> knowsItsCapacity(Session& session);
// The scale with the cells of its one port on another, as on another laptop.
Result<Scale> onPort(Scale scale, const QString& port);

} // namespace steelyard
