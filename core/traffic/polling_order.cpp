#include "core/traffic/polling_order.h"

namespace steelyard {

bool PollingOrder::isUnexpected(const Turn& turn)
{
    constexpr std::size_t roundsRemembered = 8;
    if (!last_) {
        return regular_;
    }
    std::deque<Turn>& followers = followers_[*last_];
    const auto isUsual = [&followers](const Turn& each) { return std::ranges::count(followers, each) >= 2; };
    const bool usual = isUsual(turn);
    const bool inAnothersPlace = !usual && std::ranges::any_of(followers, [&](const Turn& each) {
        return each.spec == turn.spec && isUsual(each);
    });
    regular_ |= usual;
    followers.push_back(turn);
    if (followers.size() > roundsRemembered) {
        followers.pop_front();
    }
    return inAnothersPlace;
}

void PollingOrder::add(const TrafficMessage& request)
{
    const Turn turn{request.address, request.spec};
    outOfTurn_ = isUnexpected(turn) && request.checksum != ChecksumState::Good;
    if (outOfTurn_ && request.kind == MessageKind::Command) {
        openedOutOfTurn_ = turn;
    } else if (openedOutOfTurn_ && (turn.address != openedOutOfTurn_->address || turn == *openedOutOfTurn_)) {
        openedOutOfTurn_.reset();
    }
    last_ = turn;
}

} // namespace steelyard
