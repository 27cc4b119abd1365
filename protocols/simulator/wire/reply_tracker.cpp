#include "protocols/simulator/wire/reply_tracker.h"

#include <algorithm>

namespace steelyard::sim {

namespace {

constexpr Duration slowestReply = 5s;
constexpr Duration lateness = 700ms;
constexpr int repliesPerLateOne = 5;

} // namespace

void ReplyTracker::messageBegins(ReplyFate fate)
{
    fate_ = fate;
    end_.reset();
    answered_.clear();
    answeredPromptly_ = false;
}

std::optional<ReplyFate> ReplyTracker::judge(const Station& station, Instant at, bool prompt, bool someLate)
{
    const bool hasAnswered = std::ranges::find(answered_, &station) != answered_.end();
    const bool awaited = end_ && at - *end_ <= slowestReply && !answeredPromptly_ && !hasAnswered;
    if (!prompt && !awaited) {
        return std::nullopt;
    }
    if (answered_.empty()) {
        repliesSinceLateOne_ = someLate ? repliesSinceLateOne_ + 1 : 0;
        if (repliesSinceLateOne_ == repliesPerLateOne) {
            repliesSinceLateOne_ = 0;
            fate_.delay += lateness;
        }
    }
    if (!hasAnswered) {
        answered_.push_back(&station);
    }
    answeredPromptly_ = answeredPromptly_ || prompt;
    return fate_;
}

} // namespace steelyard::sim
