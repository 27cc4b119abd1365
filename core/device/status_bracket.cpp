#include "core/device/status_bracket.h"

namespace steelyard {

bool StatusBracket::follows(Line& line, const ParameterSpec& channel) const
{
    return channel_ == &channel && exchanges_ == line.counters().exchanges && line.now() - ended_ < 2ms;
}

Result<StatusBracket::Taken> StatusBracket::take(Line& line, const ParameterSpec& channel, const Question& status,
                                                 const Question& value)
{
    constexpr Duration statusLasts = 250ms;
    const bool following = follows(line, channel);
    SY_ASSIGN(const double before, following ? last_.after : status());
    SY_ASSIGN(const double number, value());
    const Instant time = line.now();
    const bool unchanged = following && number == last_.value && time - statusTime_ < statusLasts;
    SY_ASSIGN(const double after, unchanged ? before : status());
    channel_ = &channel;
    ended_ = line.now();
    statusTime_ = unchanged ? statusTime_ : ended_;
    exchanges_ = line.counters().exchanges;
    return last_ = {number, static_cast<unsigned>(before), static_cast<unsigned>(after), time};
}

} // namespace steelyard
