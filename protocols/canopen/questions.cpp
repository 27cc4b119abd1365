#include "protocols/canopen/questions.h"

#include "core/base/tr.h"

namespace steelyard::canopen {

namespace {

// The device may have come back just now, so it has to miss the one question and answer the other twice over.
Result<CanFrame> askOrBlameKey(Line& line, const CanRequest& request, const CanRequest& control)
{
    CanChannel& channel = line.can();
    const int timeouts = line.counters().timeouts;
    for (int round = 0; round < 2; ++round) {
        Result<CanFrame> reply = channel.ask(request);
        if (!failedWith(reply, ErrorKind::NoReply) || !channel.ask(control, 1)) {
            return reply;
        }
    }
    line.counters().timeouts = timeouts; // the bus is not to blame
    return fail(ErrorKind::OddReply, Tr::tr("The device answers other questions, but not “%1”.").arg(request.meaning));
}

} // namespace

Result<CanFrame> askForValue(Line& line, const CanRequest& request, const CanRequest& control,
                             const std::function<ReplyForm(const CanFrame&)>& classify, Asking asking)
{
    constexpr int mostQuestions = 9;
    std::optional<CanFrame> previous;
    int oddInARow = 0;
    for (int question = 0; question < mostQuestions; ++question) {
        SY_ASSIGN(const CanFrame reply, askOrBlameKey(line, request, control));
        const ReplyForm form = classify(reply);
        // The odd form of a reading need not hold the same bytes twice.
        oddInARow = form == ReplyForm::Odd ? oddInARow + 1 : 0;
        if (oddInARow == 3) {
            return fail(oddReply(request.meaning, TrafficEntry{.payload = reply}.rawText()));
        }
        if (form != ReplyForm::Odd && (reply == previous || (form == ReplyForm::Value && asking == Asking::Once))) {
            return reply;
        }
        if (previous && classify(*previous) != ReplyForm::Odd) {
            ++line.counters().garbled;
        }
        previous = reply;
    }
    return fail(ErrorKind::Garbled, Tr::tr("The replies to “%1” keep differing. The line to the adapter is noisy, or "
                                           "two devices share the address.")
                                        .arg(request.meaning));
}

StrayFrame::StrayFrame(CanChannel& channel, std::function<bool(const CanFrame&)> ofInterest) : channel_(channel)
{
    channel.addListener(this, [this, wanted = std::move(ofInterest)](const CanFrame& frame, Instant /*at*/) {
        if (!heard_ && wanted(frame)) {
            heard_ = frame;
        }
        return std::optional<QString>();
    });
}

} // namespace steelyard::canopen
