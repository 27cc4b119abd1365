#pragma once

#include "core/bus/line.h"
#include "core/device/family.h"

namespace steelyard {

struct SurveyAnswer {
    enum class Kind { Value, Refusal, Acknowledgement, Garbled, Silence, NotAsked };

    Kind kind = Kind::NotAsked;
    QByteArray bytes; // on a serial line
    CanFrame frame;

    [[nodiscard]] bool hasValue() const { return kind == Kind::Value; }
    [[nodiscard]] bool refused() const { return kind == Kind::Refusal; }
    bool operator==(const SurveyAnswer&) const = default;
};

// A request that only reads.
struct SurveyQuestion {
    std::variant<QByteArray, CanFrame> request;
    QString meaning;
    // Says what kind of reply it is, however odd its value. It gives nothing for what is no reply to this question.
    std::function<std::optional<SurveyAnswer::Kind>(const SurveyAnswer&)> classify;
    bool live = false;  // its value changes by itself, so it is asked afresh each time
    bool risky = false; // damage on its way could make it a command, which the device would acknowledge
};

// Puts a survey's questions to one device, and keeps their trace. It goes past the driver, which borrows settings and
// gives up on replies that it does not expect. After a failure, no more questions are asked.
class SurveyLine {
public:
    SurveyLine(Line& line, const Family& family, LinkSettings link) : line_(line), family_(family), link_(link) {}

    [[nodiscard]] const LinkSettings& link() const { return link_; }
    // A serial family calls this before its first question. No stream is ended, whatever the settings say.
    void frameAs(LineSettings settings, std::function<qsizetype(const QByteArray&)> frameLength,
                 Duration timeout = 250ms);

    // An answer that is not live counts once it has come twice alike, and is then remembered. A risky question is not
    // asked on a line that has damaged anything.
    SurveyAnswer ask(const SurveyQuestion& question);
    // Asks even after a failure or a stop, to leave the bus as it was found.
    void askOnLeaving(const SurveyQuestion& question);
    // Waits for the next frame that comes unasked on that identifier.
    std::optional<CanFrame> overhear(std::uint32_t id, Duration patience, const QString& meaning);
    // Makes sure that the last silences were not those of a device that has gone.
    void checkPresence();
    void giveUp(Error error);

    [[nodiscard]] const std::optional<Error>& failure() const { return failure_; }
    // Whether one question has been answered in two ways.
    [[nodiscard]] bool noisy() const { return noisy_; }
    // It holds the questions and what answered them, but no other traffic and no port's name.
    [[nodiscard]] const std::vector<TrafficEntry>& trace() const { return trace_; }

private:
    Result<SurveyAnswer> exchange(const SurveyQuestion& question, const QByteArray& bytes);
    Result<SurveyAnswer> exchange(const SurveyQuestion& question, const CanFrame& frame);
    SurveyAnswer askOnce(const SurveyQuestion& question);
    SurveyAnswer askUntilAlike(const SurveyQuestion& question);
    void reportAccident(const SurveyQuestion& question);
    void record(TrafficEntry::Direction direction, std::variant<QByteArray, CanFrame> payload, const QString& meaning);

    Line& line_;
    const Family& family_;
    LinkSettings link_;
    LineSettings settings_;
    std::function<qsizetype(const QByteArray&)> frameLength_;
    Duration timeout_ = 250ms;
    std::map<QString, SurveyAnswer> remembered_; // by the request's bytes
    std::optional<SurveyQuestion> control_;      // the first harmless one that was answered
    int silencesInARow_ = 0;
    bool noisy_ = false;
    std::optional<Error> failure_;
    std::vector<TrafficEntry> trace_;
};

} // namespace steelyard
