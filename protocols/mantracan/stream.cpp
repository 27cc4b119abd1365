#include "protocols/mantracan/stream.h"

#include "core/base/tr.h"
#include "protocols/mantracan/driver.h"
#include "protocols/mantracan/rules.h"
#include "protocols/mantracan/table.h"

#include <utility>

namespace steelyard::mantracan {

Result<NumericSettings> MessageStream::findMessage(const ParameterSpec& channel, QString& prefix)
{
    for (const MessageSlot& message : Composer().messages(device_.link())) {
        if (!message.carriesValue) {
            continue;
        }
        SY_ASSIGN(const double enabled, device_.readNumber(message.key + "EN"));
        SY_ASSIGN(const double source, device_.readNumber(message.key + "SRC"));
        if (enabled != 0 && source == table().encoding(channel).number) {
            NumericSettings settings;
            for (const QString& key : message.parameters) {
                SY_ASSIGN(settings[key], device_.readNumber(key));
            }
            prefix = message.key;
            return settings;
        }
    }
    return fail(ErrorKind::Unsupported,
                Tr::tr("No enabled stream message carries %1, so it is polled. Compose one first.").arg(channel.key));
}

Result<Cadence> MessageStream::cadence(const ParameterSpec& channel)
{
    constexpr Duration thermometerPeriod = 5s;
    SY_ASSIGN(const Duration period, channel.key == "TEMP" ? thermometerPeriod : readingPeriod(device_));
    Cadence cadence{1 / toSeconds(period)};
    QString prefix;
    const Result<NumericSettings> message = findMessage(channel, prefix);
    if (!message) {
        return failedWith(message, ErrorKind::Unsupported) ? Result<Cadence>(cadence) : fail(message.error());
    }
    cadence.bitsEach =
        (device_.link().extended ? 67 : 47) + 8 * static_cast<int>(std::clamp(message->at(prefix + "PL"), 0.0, 8.0));
    if (message->at(prefix + "TRG") == 0) {
        cadence.streamed = 1000 / std::max(1.0, message->at(prefix + "INT"));
    }
    // A whole number would round the weight, and a message that is only sent on a change says nothing at rest.
    cadence.streamIsBest = message->at(prefix + "FM") == 0 && message->at(prefix + "TRG") != 2 &&
                           cadence.streamed.value_or(*cadence.updates) >= *cadence.updates;
    return cadence;
}

// The manual does not say whether a message's offset is added or subtracted, so a polled reading decides.
Result<void> MessageStream::settleOffsetSign(const ParameterSpec& channel)
{
    SY_ASSIGN(const Reading polled, device_.sample(channel));
    const std::optional<double> subtracted = layout_.decode(heard_.back().first);
    if (subtracted && polled.valid()) {
        const double added = *subtracted - 2 * layout_.offset / layout_.gain;
        if (std::abs(added - polled.value) < std::abs(*subtracted - polled.value)) {
            layout_.offset = -layout_.offset;
        }
    }
    return {};
}

Result<void> MessageStream::start(const ParameterSpec& channel)
{
    QString prefix;
    SY_ASSIGN(const NumericSettings settings, findMessage(channel, prefix));
    const Result<MessageLayout> layout = MessageLayout::from(prefix, settings, device_.link().extended);
    if (!layout || layout->gain == 0) {
        return cannotStream(channel);
    }
    layout_ = *layout;
    const Duration interval = fromSeconds(settings.at(prefix + "INT") / 1000);
    patience_ = 3 * interval + 1s;
    Line& line = device_.line();
    line.can().addListener(
        this, [this, name = channel.key](const CanFrame& frame, Instant at) -> std::optional<QString> {
            constexpr std::size_t mostWaiting = 100'000;
            const CanFrame& ours = layout_.blank;
            if (frame.id != ours.id || frame.extended != ours.extended || frame.size != ours.size || frame.remote) {
                return std::nullopt;
            }
            if (heard_.size() < mostWaiting) {
                heard_.emplace_back(frame, at);
            }
            return name;
        });
    // One that runs already is somebody else's, and is left running.
    SY_TRY(line.can().listenUntil(line.now() + std::min<Duration>(interval + 50ms, 1100ms)));
    if (heard_.empty() && settings.at("STRMTYPE") == 0) {
        startedHere_ = true;
        SY_TRY(device_.perform(device_.parameters().at("STRMON"), {}));
    }
    channel_ = &channel;
    lastHeard_ = line.now();
    offsetSettled_ = layout_.offset == 0;
    return {};
}

Result<std::vector<Reading>> MessageStream::collect(const ParameterSpec& channel, Instant deadline)
{
    if (channel_ != &channel) {
        stopStream();
        SY_TRY(start(channel));
    }
    Line& line = device_.line();
    SY_TRY(line.can().listenUntil(deadline));
    constexpr Duration betweenStatuses = 50ms; // more would crowd a busy bus
    if (line.now() - lastHeard_ < (heard_.empty() ? patience_ : betweenStatuses)) {
        return std::vector<Reading>();
    }
    // A message carries no status, and would pass a clamped value off as right.
    SY_ASSIGN(const double flags, device_.readNumber("STAT"));
    const auto status = static_cast<unsigned>(flags) & table().encoding(channel).spoiledBy;
    if (heard_.empty()) {
        return fail(ErrorKind::Unsupported, Tr::tr("The stream is silent, so the device is polled."));
    }
    if (!std::exchange(offsetSettled_, true)) {
        SY_TRY(settleOffsetSign(channel));
    }
    std::vector<Reading> readings;
    for (const auto& [frame, at] : std::exchange(heard_, {})) {
        const std::optional<double> value = layout_.decode(frame);
        Reading& reading = readings.emplace_back(Reading{.time = at, .value = value.value_or(0)});
        if (!value) {
            reading.status = ReadingStatus::OverRange;
            reading.cause = Tr::tr("beyond the message's format");
        }
        applyStatus(reading, status | lastStatus_);
    }
    lastStatus_ = status;
    lastHeard_ = line.now();
    return readings;
}

void MessageStream::stopStream()
{
    device_.line().can().removeListener(this);
    channel_ = nullptr;
    heard_.clear();
    for (int attempt = 0; attempt < 3 && startedHere_; ++attempt) {
        // If it cannot be reached, this stays owed: its stream would otherwise pass as somebody else's.
        const Result<void> stopped = device_.perform(device_.parameters().at("STRMOFF"), {});
        startedHere_ = !stopped && !failedWith(stopped, ErrorKind::Refused);
    }
}

} // namespace steelyard::mantracan
