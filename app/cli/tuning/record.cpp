#include "app/cli/cell/procedures.h"
#include "app/cli/output.h"
#include "app/cli/tuning/recordings.h"
#include "core/acquisition/live_feed.h"
#include "core/acquisition/recorder.h"
#include "core/recording/recording_files.h"

namespace steelyard::cli {
namespace {

class RecordCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "record"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Record readings to a file as they arrive"); }

    void declare(Options& options) override
    {
        device_.declareSeveral(options, addresses_);
        options.list("--also", others_, Tr::tr("Another device, as PORT,PROTOCOL[,ADDRESS[,BAUD]]"));
        options.text("--channel", channels_,
                     Tr::tr("The readings' keys, with commas between them; weight if not given"));
        options.whole("--samples", samples_, Tr::tr("Stop after so many of each channel"));
        options.number("--seconds", seconds_, Tr::tr("Stop after so long"));
        options.output("--output", path_, Tr::tr("A recording, or CSV where it ends in .csv"), Need::Required);
        options.flag("--poll", poll_, Tr::tr("Ask for each reading, as fast as the line allows"));
        options.flag("--stream", stream_, Tr::tr("Let the device send unasked, where it can"));
        options.number("--rate", rate_, Tr::tr("Poll so many times a second"));
        options.text("--note", note_, Tr::tr("Kept in the recording"));
        options.number("--temperature", celsius_, Tr::tr("The cell's, in °C"));
        thermometer_.declare(options);
        declareStyle(options, style_);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_TRY(check(context));
        SY_TRY(connectAll(context));
        SY_ASSIGN(const Thermometer thermometer, thermometer_.open(context));
        if (thermometer) {
            SY_ASSIGN(celsius_, thermometer(context.stop()));
        }
        SY_TRY(loadCorrections(context));
        SY_TRY(loadFormats(context));
        QJsonValue renamedTo;
        const auto sayRenamed = [&renamedTo](const RenamedRecording& renamed) {
            tell(renamed.describe());
            renamedTo = renamed.to;
        };
        SY_ASSIGN(std::unique_ptr<SampleSink> sink, startRecordingFile(path_, style_, sayRenamed));
        Recorder recorder(std::move(sink), context.clock(),
                          {samples_, seconds_ ? std::optional(fromSeconds(*seconds_)) : std::nullopt});
        recorder.annotate(note_, {});
        std::deque<LiveFeed> feeds;
        for (const Source& source : sources_) {
            feeds.emplace_back(*source.session, *source.spec, pace(), tapsFor(source, recorder), context.records());
        }
        // After an accident, the weights that follow may be wrong.
        const auto wantsMore = [&] { return !recorder.progress().ended && context.checkNoAccident(); };
        for (int turn = 1; wantsMore() && context.clock().sleepFor(200ms, context.stop()); ++turn) {
            for (LiveFeed& feed : feeds) {
                std::ranges::for_each(feed.takeNotices(), tell);
            }
            if (thermometer && turn % 25 == 0) {
                const Result<double> celsius = thermometer(context.stop());
                for (const Source& source : sources_) {
                    source.live->set(source.correction, celsius ? std::optional(*celsius) : std::nullopt);
                }
            }
        }
        const Recorder::Progress done = recorder.finish();
        if (done.failure) {
            return fail(*done.failure);
        }
        const SampleCounts total = done.total();
        return Outcome{
            {{"samples", total.samples},
             {"lost", total.lost},
             {"repeated", total.repeated},
             {"corrupt", total.corrupt},
             {"rate", done.rate},
             {"streamed", feeds.front().streaming()},
             {"file", path_},
             {"renamed_to", renamedTo}},
            total.samples == 0
                ? Tr::tr("No sample came, so %1 holds none.").arg(path_)
                : Tr::tr("%1, at %2 a second, are in %3.").arg(total.describe(), localSignificant(done.rate, 4), path_),
            total.samples == 0};
    }

private:
    struct Source {
        std::shared_ptr<Session> session;
        const ParameterSpec* spec = nullptr;
        QString name;
        WeightFormat format;
        Correction correction;
        std::shared_ptr<LiveCorrection> live = std::make_shared<LiveCorrection>();
    };

    [[nodiscard]] Result<void> check(const Context& context) const
    {
        if (samples_.has_value() == seconds_.has_value() || samples_.value_or(1) < 1 ||
            !(seconds_.value_or(1) > 0 && seconds_.value_or(1) < 1e8)) {
            return fail(ErrorKind::BadInput, Tr::tr("Give either --samples or --seconds, above 0."));
        }
        if ((stream_ && (poll_ || rate_)) || !(rate_.value_or(1) >= 1e-3 && rate_.value_or(1) <= 1e5)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("--stream goes with neither --poll nor --rate, and a rate lies from 0.001 to 100000."));
        }
        return context.common().dryRun
                   ? fail(ErrorKind::BadInput, Tr::tr("This command changes no device, and has no dry run."))
                   : Result<void>();
    }

    [[nodiscard]] Pace pace() const
    {
        if (poll_ || rate_) {
            return {Pace::Way::Poll, rate_ ? fromSeconds(1 / *rate_) : 0s};
        }
        return {stream_ ? Pace::Way::Stream : Pace::Way::Best, 0s};
    }

    Result<void> connectAll(Context& context)
    {
        SY_ASSIGN(const std::vector<DeviceOptions> devices, device_.several(addresses_, others_));
        QStringList ports;
        std::ranges::transform(devices, std::back_inserter(ports), &DeviceOptions::port);
        ports.removeDuplicates();
        QStringList keys = channels_.split(',');
        keys.removeDuplicates();
        std::vector<const DeviceOptions*> owners;
        for (const DeviceOptions& device : devices) {
            SY_ASSIGN(const Family* const family, device.family());
            for (const QString& key : keys) {
                SY_ASSIGN(const ParameterSpec* const spec, channelNamed(*family, key));
                const QString place =
                    (ports.size() > 1 ? device.port + '/' : QString()) + QString::number(device.link(*family).address);
                sources_.push_back({.spec = spec, .name = devices.size() > 1 ? key + '@' + place : key});
                owners.push_back(&device);
            }
        }
        if (2 * sources_.size() > mostChannels) {
            return fail(ErrorKind::BadInput, Tr::tr("A recording has at most %1 channels.").arg(mostChannels / 2));
        }
        SY_TRY(context.buses(ports));
        for (std::size_t index = 0; index < sources_.size(); ++index) {
            SY_ASSIGN(sources_[index].session, index > 0 && owners[index] == owners[index - 1]
                                                   ? sources_[index - 1].session
                                                   : context.connect(*owners[index]));
        }
        return {};
    }

    Result<void> loadCorrections(Context& context)
    {
        // Recording must work without a store too.
        const Result<const Store*> store = context.store();
        for (Source& source : sources_) {
            if (store && source.spec == &source.session->family().parameters().at("weight")) {
                SY_ASSIGN(source.correction, loadCorrection(*source.session, **store));
                std::ranges::for_each(source.correction.suspended, tell);
            }
            if (source.correction.needsTemperature() && !celsius_) {
                tell(Tr::tr("This correction needs --temperature or --thermometer."));
                source.correction = {};
            }
            source.live->set(source.correction, celsius_);
        }
        return {};
    }

    Result<void> loadFormats(Context& context)
    {
        for (Source& source : sources_) {
            if (source.spec->unitSource == UnitSource::Table) {
                continue;
            }
            SY_ASSIGN(source.format, context.weightFormat(*source.session));
            if (!source.format.remark.isEmpty()) {
                tell(Tr::tr("%1 is in %2. %3")
                         .arg(source.name, source.format.unitOf(*source.spec).text(), source.format.remark));
            }
        }
        return {};
    }

    static std::vector<std::shared_ptr<SampleTap>> tapsFor(const Source& source, Recorder& recorder)
    {
        ChannelInfo info = channelInfo(*source.session, *source.spec, source.name, source.format);
        std::vector taps{std::make_shared<SampleTap>()};
        recorder.addChannel(info, taps.back());
        if (!source.correction.empty()) {
            taps.push_back(std::make_shared<SampleTap>(
                [live = source.live](const Reading& reading) { return live->apply(reading); }));
            info.name += " corrected-not-in-device";
            recorder.addChannel(info, taps.back());
        }
        return taps;
    }

    DeviceOptions device_;
    QString addresses_;
    QStringList others_;
    QString channels_ = "weight";
    std::optional<int> samples_;
    std::optional<double> seconds_;
    std::optional<double> rate_;
    std::optional<double> celsius_;
    ThermometerOption thermometer_;
    QString path_;
    QString note_;
    bool poll_ = false;
    bool stream_ = false;
    CsvStyle style_;
    std::vector<Source> sources_;
};

} // namespace

CommandPointer recordCommand()
{
    return std::make_unique<RecordCommand>();
}

} // namespace steelyard::cli
