#pragma once

#include "protocols/simulator/firmware/axd/auto_zero.h"
#include "protocols/simulator/firmware/axd/axd.h"
#include "protocols/simulator/firmware/axd/calibration.h"
#include "protocols/simulator/firmware/axd/outputs.h"
#include "protocols/simulator/firmware/axd/port.h"

namespace steelyard::sim::axd {

// What outlasts a reset.
struct Board {
    Bridge& bridge;
    double ratedOutput;
    AxdOptions options;
    const OddKey& odd;
    Memory memory;
    Port port{memory};
    InputLevels inputLevels{};
    FilterLog filterLog;
};

// A zero or tare that waits for stability (3.1).
struct Acquisition {
    enum class Kind { Zero, Tare };

    Kind kind = Kind::Zero;
    // Both are empty if an input asked for it, or if the request has been acknowledged already.
    std::string acknowledgement;
    std::string refusal;
};

// The running program, from one reset to the next.
class Cell {
public:
    Cell(Board& board, Instant resetAt);
    Cell(const Cell&) = delete;
    Cell& operator=(const Cell&) = delete;

    [[nodiscard]] bool awake(Instant at) const;
    void advanceTo(Instant at);
    [[nodiscard]] std::optional<Instant> nextOutput() const;

    [[nodiscard]] Measurement measure(Quantity quantity, Instant at) const;
    // Makes the frame in the format that the protocol and the mode call for.
    [[nodiscard]] std::string measurementFrame(std::uint8_t address, Quantity quantity, Instant at) const;

    // Refused while another one waits.
    bool acquire(Acquisition acquisition, Instant at);
    void startStream(Quantity quantity, Instant at, Instant end);
    void stopStream() { stream_.reset(); }
    [[nodiscard]] bool streaming() const { return stream_.has_value(); }

    Weigher& weigher() { return weigher_; }
    AutoZero& autoZero() { return autoZero_; }
    Calibration& calibration() { return calibration_; }
    Checkweigher& checkweigher() { return checkweigher_; }
    Inputs& inputs() { return inputs_; }
    Outputs& outputs() { return outputs_; }

private:
    struct Stream {
        Quantity quantity;
        Instant end;
        std::optional<Instant> nextSample; // nothing if it follows the conversions (5.7.1)
    };

    [[nodiscard]] Instant nextEvent() const;
    [[nodiscard]] bool withheld(Quantity quantity, Instant at) const;
    void convert(Instant at);
    void obeyInput(int index, Instant at);
    void continueAcquisition(Instant at);
    void continueStream(Instant at, bool converted);
    void sendUnasked(Quantity quantity, Instant at);

    Board& board_;
    Instant resetAt_;
    Instant nextConversion_;
    Converter converter_;
    Weigher weigher_;
    AutoZero autoZero_;
    Calibration calibration_;
    Checkweigher checkweigher_;
    Inputs inputs_;
    Outputs outputs_;
    std::optional<Acquisition> acquisition_;
    Instant acquisitionDeadline_;
    std::optional<Stream> stream_;
};

} // namespace steelyard::sim::axd
