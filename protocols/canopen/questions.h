#pragma once

#include "core/bus/line.h"

// CAN checks every frame, but the serial line to an SLCAN adapter checks nothing. These serve any protocol on CAN.

namespace steelyard::canopen {

enum class Asking { Once, UntilTwoAgree };
enum class ReplyForm { Value, Refusal, Odd };

// Gives a value or a refusal. Whatever `asking` says, a refusal or an odd reply counts only if it repeats.
// `control` is a question that every such device answers: if it does, a silence concerns this one request.
Result<CanFrame> askForValue(Line& line, const CanRequest& request, const CanRequest& control,
                             const std::function<ReplyForm(const CanFrame&)>& classify, Asking asking);

// While it lives, it keeps the first frame of interest that answers no request.
class StrayFrame {
public:
    StrayFrame(CanChannel& channel, std::function<bool(const CanFrame&)> ofInterest);
    StrayFrame(const StrayFrame&) = delete;
    StrayFrame& operator=(const StrayFrame&) = delete;
    ~StrayFrame() { channel_.removeListener(this); }

    [[nodiscard]] const std::optional<CanFrame>& heard() const { return heard_; }

private:
    CanChannel& channel_;
    std::optional<CanFrame> heard_;
};

} // namespace steelyard::canopen
