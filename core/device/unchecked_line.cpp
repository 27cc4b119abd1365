#include "core/device/unchecked_line.h"

#include "core/base/tr.h"

#include <bit>

namespace steelyard {

namespace {

// What was refused may have been a damaged command, and on a line that has garbled replies, so may the next.
Result<void> sendAgainIfRefused(Line& line, const std::function<Result<void>()>& send)
{
    const int mostSendings = line.counters().garbled > 0 ? 4 : 2;
    Result<void> sent = send();
    for (int sending = 1; sending < mostSendings && failedWith(sent, ErrorKind::Refused); ++sending) {
        sent = send();
    }
    return sent;
}

} // namespace

Result<Reading> confirmedReading(const std::function<Result<Reading>()>& take)
{
    SY_ASSIGN(const Reading first, take());
    SY_ASSIGN(Reading second, take());
    if (first.status == second.status && (!first.valid() || first.value == second.value)) {
        return second;
    }
    SY_ASSIGN(const Reading third, take());
    std::vector readings{first, second, third};
    const auto invalid = std::ranges::stable_partition(readings, &Reading::valid);
    if (invalid.size() > 1) {
        return invalid.back();
    }
    std::ranges::sort(readings.begin(), invalid.begin(), {}, &Reading::value);
    readings[1].time = third.time;
    return readings[1];
}

bool oneFlipApart(std::uint32_t one, std::uint32_t other)
{
    const auto digits = [](std::uint32_t number) {
        return QByteArray::number(number, 16).toUpper().rightJustified(8, '0');
    };
    const QByteArray oneText = digits(one);
    const QByteArray otherText = digits(other);
    int flipsInText = 0;
    for (qsizetype index = 0; index < oneText.size(); ++index) {
        flipsInText += std::popcount(static_cast<std::uint8_t>(oneText[index] ^ otherText[index]));
    }
    return std::popcount(one ^ other) == 1 || flipsInText == 1;
}

Result<std::optional<Value>> CommandGuard::peek(const ParameterSpec& spec)
{
    Result<Value> value = device_.read(spec);
    if (outcomeUnknown(value)) {
        return std::optional<Value>();
    }
    return ifReadable(std::move(value));
}

Result<void> CommandGuard::noteNeighbours(const ParameterSpec& target)
{
    QStringList keys;
    for (const ParameterSpec& spec : device_.parameters().all()) {
        if (spec.traits.testAnyFlags(Trait::Live | Trait::Derived) || spec.access == Access::Read || !isNear_(spec)) {
            continue;
        }
        keys << (spec.access == Access::Action ? spec.affects : QStringList{spec.key});
    }
    keys.removeDuplicates();
    for (const QString& key : keys) {
        if (key == target.key || target.affects.contains(key)) {
            continue;
        }
        SY_ASSIGN(const std::optional<Value> value, peek(device_.parameters().at(key)));
        if (value) {
            neighbours_[key] = *value;
        }
    }
    return {};
}

Result<bool> CommandGuard::mendNeighbours(const ParameterSpec& target)
{
    bool anyChanged = false;
    std::vector<Change> left;
    QStringList effects;
    for (const auto& [key, before] : neighbours_) {
        const ParameterSpec& spec = device_.parameters().at(key);
        SY_ASSIGN(const Value hit, device_.read(spec));
        if (hit == before) {
            continue;
        }
        anyChanged = true;
        const QString effect = Tr::tr("%1 went from %2 to %3.").arg(spec.name(), plainText(before), plainText(hit));
        // Writing a coarse setting back would lose what the device holds beyond its digits.
        if (!spec.is(Trait::Coarse)) {
            static_cast<void>(send_(spec, before));
        }
        if (device_.read(spec).value_or(hit) == before) {
            device_.remark(Tr::tr("The command for %1 was damaged on the line. %2 It has been put back.")
                               .arg(target.name(), effect));
        } else {
            left.push_back({key, before, hit});
            effects << effect;
        }
    }
    if (!left.empty()) {
        return fail(device_.takenForCommand(target.key, effects.join(' '), left));
    }
    return anyChanged;
}

Result<void> CommandGuard::write(const ParameterSpec& spec, const Value& value)
{
    SY_ASSIGN(const std::optional<Value> before, peek(spec));
    SY_TRY(noteNeighbours(spec));
    Result<void> sent = sendAgainIfRefused(device_.line(), [&] { return send_(spec, value); });
    if (!sent && !outcomeUnknown(sent)) {
        return sent;
    }
    SY_ASSIGN(const std::optional<Value> found, peek(spec));
    if (found && spec.matches(value, *found)) {
        return sent;
    }
    SY_ASSIGN(const bool wentAstray, mendNeighbours(spec));
    // The old value may only mean that the new one needs a restart, which the write path judges.
    const bool wrong = found && !spec.is(Trait::Live) && (found != before || !spec.is(Trait::NeedsRestart));
    if (wentAstray || wrong) {
        return fail(ErrorKind::Garbled, Tr::tr("The command for %1 did not arrive as it was sent.").arg(spec.name()));
    }
    return sent;
}

Result<void> CommandGuard::perform(const ParameterSpec& action, const std::function<Result<void>()>& send)
{
    SY_TRY(noteNeighbours(action));
    Result<void> sent = sendAgainIfRefused(device_.line(), send);
    if (outcomeUnknown(sent)) {
        SY_TRY(mendNeighbours(action));
    }
    return sent;
}

Result<void> sendUntilAnswered(const std::function<Result<void>()>& send)
{
    constexpr int mostSendings = 4;
    Result<void> sent = send();
    for (int sending = 1; sending < mostSendings && outcomeUnknown(sent); ++sending) {
        sent = send();
    }
    return sent;
}

} // namespace steelyard
