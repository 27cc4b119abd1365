#pragma once

#include "protocols/utilcell/weights.h"

namespace steelyard::utilcell {

// Reads ZER, which is dangerous: without its question mark, the question makes the cell measure and store a new zero.
// So it is asked seldom, and only with the weight known, from which the old zero can be worked out.
class ZeroReader {
public:
    ZeroReader(Device& device, Client& client, Weights& weights) : device_(device), client_(client), weights_(weights)
    {}

    // Asks only if the last answer is older than that. TakenForCommand if the cell has zeroed itself.
    Result<double> read(Duration oldest);
    // This is called when ZER may have changed. A reply that is the `expected` value needs no second one to bear it
    // out.
    void forget(std::optional<double> expected = {});
    // The same, where it has most likely stayed as it was.
    void doubt() { confirmedAt_.reset(); }

private:
    // How asking went.
    struct Inquiry {
        Result<double> zero;
        bool acknowledged = false;
        bool replyMissing = false;           // so an ACK may have been lost or garbled
        std::optional<double> beforeTrouble; // what ZER was last thought to be
        std::optional<double> confirmed;     // what it was known to be
    };

    Result<double> readGuarded();
    Inquiry inquire();
    bool hasFallenToZero(int weightBefore, double noticeable);
    bool restsAtZero(double tolerance);
    Error reportZeroing(const Inquiry& inquiry, std::optional<int> weightBefore, double gain, double noticeable);

    Device& device_;
    Client& client_;
    Weights& weights_;
    std::optional<double> expected_;
    std::optional<Instant> confirmedAt_; // when the cell last gave the expected value
    int generation_ = 0;
};

} // namespace steelyard::utilcell
