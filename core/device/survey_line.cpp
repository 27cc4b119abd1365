#include "core/device/survey_line.h"

#include "core/base/tr.h"
#include "core/device/device.h"

namespace steelyard {

void SurveyLine::frameAs(LineSettings settings, std::function<qsizetype(const QByteArray&)> frameLength,
                         Duration timeout)
{
    settings_ = std::move(settings);
    settings_.isStream = {};
    frameLength_ = std::move(frameLength);
    timeout_ = timeout;
}

void SurveyLine::record(TrafficEntry::Direction direction, std::variant<QByteArray, CanFrame> payload,
                        const QString& meaning)
{
    trace_.push_back({line_.clock().utc(line_.now()), "device", direction, std::move(payload), meaning});
}

void SurveyLine::giveUp(Error error)
{
    if (!failure_) {
        failure_ = std::move(error);
    }
}

Result<SurveyAnswer> SurveyLine::exchange(const SurveyQuestion& question, const QByteArray& bytes)
{
    SerialChannel& channel = line_.serial();
    SY_TRY(channel.use(settings_));
    // The question may be one that opens another device, which a driver on this line has to know.
    channel.selection.reset();
    record(TrafficEntry::Direction::Sent, bytes, question.meaning);
    SurveyAnswer answer;
    const Result<QByteArray> reply =
        channel.command({.bytes = bytes,
                         .meaning = question.meaning,
                         .timeout = timeout_,
                         .frameLength = frameLength_,
                         .explain =
                             [&](const QByteArray& frame) {
                                 const bool fits = question.classify({.bytes = frame}).has_value();
                                 return fits ? std::optional(shownBytes(frame)) : std::nullopt;
                             },
                         .unanswered = [&](const QByteArray& heard) { answer.bytes = heard; }});
    if (failedWith(reply, ErrorKind::NoReply)) {
        return SurveyAnswer{SurveyAnswer::Kind::Silence};
    }
    if (!outcomeUnknown(reply)) {
        SY_ASSIGN(answer.bytes, Result<QByteArray>(reply));
    }
    answer.kind = reply ? question.classify(answer).value() : SurveyAnswer::Kind::Garbled;
    record(TrafficEntry::Direction::Received, answer.bytes, {});
    return answer;
}

Result<SurveyAnswer> SurveyLine::exchange(const SurveyQuestion& question, const CanFrame& frame)
{
    SY_TRY(line_.can().use(link_.baud));
    record(TrafficEntry::Direction::Sent, frame, question.meaning);
    const auto explain = [&](const CanFrame& heard) {
        return question.classify({.frame = heard}) ? std::optional(question.meaning) : std::nullopt;
    };
    const Result<CanFrame> reply = line_.can().command({frame, question.meaning, timeout_, explain});
    if (failedWith(reply, ErrorKind::NoReply)) {
        return SurveyAnswer{SurveyAnswer::Kind::Silence};
    }
    SurveyAnswer answer;
    SY_ASSIGN(answer.frame, Result<CanFrame>(reply));
    answer.kind = question.classify(answer).value();
    record(TrafficEntry::Direction::Received, answer.frame, {});
    return answer;
}

void SurveyLine::reportAccident(const SurveyQuestion& question)
{
    const std::unique_ptr<Device> device = family_.connect(line_, link_);
    line_.uninterrupted([&] {
        device->setIdentity(device->identify().value_or(Identity{family_.info().title}));
        giveUp(device->takenForCommand(question.meaning,
                                       Tr::tr("Check its zero and tare, and compare it with its last backup."), {}));
        device->release();
    });
}

SurveyAnswer SurveyLine::askOnce(const SurveyQuestion& question)
{
    if (failure_ || (question.risky && noisy_)) {
        return {};
    }
    const Result<SurveyAnswer> answer =
        std::visit([&](const auto& request) { return exchange(question, request); }, question.request);
    if (!answer) {
        giveUp(answer.error());
        return {};
    }
    if (question.risky && answer->kind == SurveyAnswer::Kind::Acknowledgement) {
        reportAccident(question);
    }
    return *answer;
}

SurveyAnswer SurveyLine::askUntilAlike(const SurveyQuestion& question)
{
    constexpr int mostRepeats = 5;
    SurveyAnswer answer = askOnce(question);
    for (int repeat = 0; repeat < mostRepeats; ++repeat) {
        if (question.live && answer.hasValue()) {
            return answer;
        }
        const SurveyAnswer previous = std::exchange(answer, askOnce(question));
        if (question.live ? answer.kind == previous.kind : answer == previous) {
            return answer;
        }
        noisy_ = true;
    }
    answer.kind = SurveyAnswer::Kind::Garbled;
    return answer;
}

SurveyAnswer SurveyLine::ask(const SurveyQuestion& question)
{
    constexpr int silencesToDoubt = 6;
    const QString key = TrafficEntry{.payload = question.request}.rawText();
    if (const auto known = remembered_.find(key); known != remembered_.end() && !question.live) {
        return known->second;
    }
    SurveyAnswer answer = askUntilAlike(question);
    remembered_[key] = answer;
    if (answer.kind == SurveyAnswer::Kind::Silence) {
        if (++silencesInARow_ >= silencesToDoubt) {
            checkPresence();
        }
    } else if (answer.kind != SurveyAnswer::Kind::NotAsked) {
        silencesInARow_ = 0;
        if (!control_ && !question.risky) {
            control_ = question;
        }
    }
    return answer;
}

void SurveyLine::checkPresence()
{
    if (std::exchange(silencesInARow_, 0) == 0) {
        return;
    }
    if (!control_) {
        giveUp({ErrorKind::NoReply, Tr::tr("Nothing answers. Check power, wiring, address and rate, or scan for the "
                                           "device.")});
    } else if (askUntilAlike(*control_).kind == SurveyAnswer::Kind::Silence) {
        giveUp({ErrorKind::NoReply, Tr::tr("The device has stopped answering. Check its power and cable.")});
    }
}

void SurveyLine::askOnLeaving(const SurveyQuestion& question)
{
    std::optional<Error> earlier = std::exchange(failure_, std::nullopt);
    line_.uninterrupted([&] { askUntilAlike(question); });
    if (earlier) {
        failure_ = std::move(earlier);
    }
}

std::optional<CanFrame> SurveyLine::overhear(std::uint32_t id, Duration patience, const QString& meaning)
{
    if (failure_) {
        return std::nullopt;
    }
    CanChannel& channel = line_.can();
    Result<bool> listened = channel.listenUntil(line_.now());
    std::optional<CanFrame> heard;
    channel.addListener(this, [&](const CanFrame& frame, Instant /*at*/) {
        if (frame.id == id && frame.extended == link_.extended && !frame.remote) {
            heard = frame;
        }
        return std::optional<QString>();
    });
    for (const Instant deadline = line_.now() + patience; listened && !heard && line_.now() < deadline;) {
        listened = channel.listenUntil(line_.now() + 20ms);
    }
    channel.removeListener(this);
    if (!listened) {
        giveUp(listened.error());
    } else if (heard) {
        record(TrafficEntry::Direction::Received, *heard, meaning);
    }
    return heard;
}

} // namespace steelyard
