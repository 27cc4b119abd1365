#include "protocols/mantracan/stream.h"

#include "core/base/tr.h"
#include "protocols/mantracan/driver.h"
#include "protocols/mantracan/rules.h"
#include "protocols/mantracan/table.h"

#include <utility>

namespace steelyard::mantracan {

MessageStream::~MessageStream()
{
    device_.line().can().removeListener(this);
}

Result<NumericSettings> MessageStream::findMessage(const ParameterSpec& channel, QString& prefix)
{
    for (const MessageSlot& message : Composer().messages(device_.link())) {
        if (!message.carriesValue) {
            continue;
        }
        SY_ASSIGN(const std::optional<double> enabled, ifReadable(device_.readNumber(message.key + "EN")));
        if (enabled.value_or(0) == 0) {
            continue;
        }
        SY_ASSIGN(const std::optional<double> source, ifReadable(device_.readNumber(message.key + "SRC")));
        if (source == table().encoding(channel).number) {
            NumericSettings settings;
            for (const QString& key : message.parameters) {
                const Result<double> value = device_.readNumber(key);
                SY_ASSIGN(settings[key], keyUnreadable(value) ? cannotStream(channel) : value);
            }
            prefix = message.key;
            return settings;
        }
    }
    return fail(ErrorKind::Unsupported, Tr::tr("No enabled stream message carries %1, so it is read by asking each "
                                               "time. Set one up under Stream messages first.")
                                            .arg(channel.name()));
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
    channel_ = &channel;
    lastHeard_ = line.now();
    offsetSettled_ = layout_.offset == 0;
    if (settings.at("STRMTYPE") != 0) {
        return {};
    }
    // Two frames must be missing, since one can be lost.
    const Duration wait = 2 * interval + interval / 8 + 150ms;
    const bool onlyOnChange = settings.at(prefix + "TRG") == 2;
    doubt_ = Doubt{onlyOnChange ? std::nullopt : std::optional(line.now() + wait)};
    if (!onlyOnChange && wait > 3s) {
        device_.remark(Tr::tr("Steelyard first listens for up to %1 s, to learn whether the stream runs already.")
                           .arg(localSignificant(toSeconds(wait), 2)));
    }
    return {};
}

Result<bool> MessageStream::isSurelyOff(const ParameterSpec& channel)
{
    constexpr int changesToBeSure = 3;
    if (doubt_->until) {
        return device_.line().now() >= *doubt_->until;
    }
    SY_ASSIGN(const Reading polled, device_.measure(channel));
    if (polled.valid()) {
        const CanFrame frame = layout_.encode(polled.value);
        doubt_->changes += std::exchange(doubt_->lastPolled, frame).value_or(frame) != frame ? 1 : 0;
    }
    return doubt_->changes >= changesToBeSure;
}

Result<void> MessageStream::switchOnIfOff(const ParameterSpec& channel)
{
    SY_ASSIGN(const bool off, heard_.empty() ? isSurelyOff(channel) : false);
    if (!heard_.empty()) {
        doubt_.reset();
    } else if (off) {
        doubt_.reset();
        SY_TRY(device_.borrow(loan, 0));
        SY_TRY(device_.perform(device_.parameters().at("STRMON"), {}));
        lastHeard_ = device_.line().now();
    }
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
    if (doubt_) {
        SY_TRY(switchOnIfOff(channel));
    }
    constexpr Duration betweenStatuses = 50ms; // more would crowd a busy bus
    if (line.now() - lastHeard_ < (heard_.empty() ? patience_ : betweenStatuses)) {
        return std::vector<Reading>();
    }
    if (heard_.empty()) {
        SY_TRY(device_.status());
        stopStream();
        return fail(ErrorKind::Unsupported,
                    Tr::tr("The device sends nothing by itself, so it is read by asking each time."));
    }
    if (!std::exchange(offsetSettled_, true)) {
        SY_TRY(settleOffsetSign(channel));
    }
    return decodeHeard(channel);
}

Result<std::vector<Reading>> MessageStream::decodeHeard(const ParameterSpec& channel)
{
    // A message carries no status, and would pass a clamped value off as right.
    SY_ASSIGN(const double flags, device_.status());
    const auto status = static_cast<unsigned>(flags) & table().encoding(channel).spoiledBy;
    const std::vector<std::pair<CanFrame, Instant>> frames = std::exchange(heard_, {});
    const auto isZero = [zero = layout_.encode(0)](const auto& heard) { return heard.first == zero; };
    const bool zerosMatter = table().encoding(channel).spoiledBy != 0 && std::ranges::any_of(frames, isZero);
    SY_ASSIGN(const bool measuring, zerosMatter ? device_.isMeasuring() : true);
    // Zeros that were sent before the first reading can arrive together with it.
    const bool zerosAreVoid = std::exchange(startingUp_, !measuring) || !measuring;
    std::vector<Reading> readings;
    for (const auto& heard : frames) {
        const std::optional<double> value = layout_.decode(heard.first);
        Reading& reading = readings.emplace_back(Reading{.time = heard.second, .value = value.value_or(0)});
        if (zerosAreVoid && isZero(heard)) {
            markAsStartingUp(reading);
        } else if (!value) {
            reading.status = ReadingStatus::OverRange;
            reading.cause = Tr::tr("beyond the message's format");
        }
        applyStatus(reading, status | lastStatus_);
    }
    lastStatus_ = status;
    lastHeard_ = device_.line().now();
    return readings;
}

Result<void> MessageStream::switchOff()
{
    device_.line().can().removeListener(this);
    channel_ = nullptr;
    doubt_.reset();
    heard_.clear();
    return device_.borrowed(loan) ? device_.perform(device_.parameters().at("STRMOFF"), {}) : Result<void>();
}

void MessageStream::stopStream()
{
    // If it cannot be reached, this stays owed: its stream would otherwise pass as somebody else's.
    if (const Result<void> stopped = switchOff(); stopped || failedWith(stopped, ErrorKind::Refused)) {
        device_.returned(loan);
    }
}

} // namespace steelyard::mantracan
