#include "app/cli/context.h"
#include "app/cli/output.h"
#include "app/cli/tuning/recordings.h"
#include "core/acquisition/live_feed.h"
#include "core/base/tr.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

class WatchCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "watch"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Show a reading live"); }

    void declare(Options& options) override
    {
        device_.declare(options);
        options.text("--channel", channel_, Tr::tr("The reading's key; weight if not given"));
        options.whole("--samples", samples_, Tr::tr("Stop after so many; otherwise at Ctrl-C"));
        options.flag("--stream", stream_, Tr::tr("Let the device send unasked, where it can"));
    }

    Result<Outcome> run(Context& context) override
    {
        constexpr int mostInJson = 100'000;
        const bool json = context.common().json;
        SY_ASSIGN(const Family* const family, device_.family());
        SY_ASSIGN(const ParameterSpec* const channel, channelNamed(*family, channel_));
        if (samples_.value_or(1) < 1 || (json && samples_.value_or(mostInJson + 1) > mostInJson)) {
            return fail(
                ErrorKind::BadInput,
                Tr::tr("--samples must be at least 1; with --json it is needed, and at most %1.").arg(mostInJson));
        }
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device_));
        LiveFeed feed(*session, *channel, stream_ ? Pace::streamed() : Pace(), {}, context.records());
        WeightFormat format;
        QJsonArray list;
        std::optional<Instant> start;
        double elapsed = 0;
        int count = 0;
        const auto wantsMore = [&] {
            return (!samples_ || count < *samples_) && !outputHasEnded() && context.checkNoAccident();
        };
        while (wantsMore() && context.clock().sleepFor(50ms, context.stop())) {
            std::ranges::for_each(feed.takeNotices(), tell);
            for (const Reading& reading : feed.take()) {
                if (!wantsMore()) {
                    break;
                }
                ++count;
                if (reading.format && *reading.format != format) {
                    format = *reading.format;
                    tell(format.remark.isEmpty() ? format.summary() : format.remark);
                }
                start = start.value_or(reading.time);
                elapsed = toSeconds(reading.time - *start);
                if (json) {
                    list.append(QJsonObject{{"time_s", elapsed},
                                            {"value", reading.valid() ? QJsonValue(reading.value) : QJsonValue()},
                                            {"unit", format.unitOf(*channel).symbol()},
                                            {"status", statusName(reading.status)}});
                } else {
                    print(QString("%1  %2").arg(elapsed, 9, 'f', 3).arg(lineFor(reading, *channel, format)));
                }
            }
        }
        const LineCounters counters = feed.counters();
        return Outcome{{{"readings", list},
                        {"unit", format.unitOf(*channel).symbol()},
                        {"streamed", feed.streaming()},
                        {"rate", elapsed > 0 ? (count - 1) / elapsed : 0},
                        {"timeouts", counters.timeouts},
                        {"garbled", counters.garbled}}};
    }

private:
    static QString lineFor(const Reading& reading, const ParameterSpec& channel, const WeightFormat& format)
    {
        if (!reading.valid()) {
            return reading.problem();
        }
        if (channel.unitSource != UnitSource::Weight) {
            return format.unitOf(channel).after(localNumber(reading.value));
        }
        const QString weight = format.text(reading.value);
        return format.aboveMaximum(reading.value) ? Tr::tr("%1, above Max").arg(weight) : weight;
    }

    DeviceOptions device_;
    QString channel_ = "weight";
    std::optional<int> samples_;
    bool stream_ = false;
};

} // namespace

CommandPointer watchCommand()
{
    return std::make_unique<WatchCommand>();
}

} // namespace steelyard::cli
