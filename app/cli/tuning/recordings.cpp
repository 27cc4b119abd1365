#include "app/cli/tuning/recordings.h"

#include "app/cli/output.h"
#include "core/acquisition/live_feed.h"
#include "core/recording/recorded_signal.h"

#include <QProcess>

namespace steelyard::cli {
namespace {

QString samplesText(qint64 count, const QString& path, bool written)
{
    return (written ? Tr::tr("%1 samples are in %2.") : Tr::tr("%1 samples would be in %2.")).arg(count).arg(path);
}

class ImportCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "import"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Make a recording of a table of samples"); }

    void declare(Options& options) override
    {
        table_.declareFile(options);
        options.output("--output", path_, Tr::tr("The file to write"), Need::Required);
    }

    Result<Outcome> run(Context& context) override
    {
        const bool writes = shouldWrite(context.common(), path_);
        OpenedRecording made;
        if (writes) {
            SY_ASSIGN(const ReadOptions options, table_.layout.parse());
            SY_ASSIGN(const ReadReport report, importLog(table_.path, path_, options, context.stop()));
            reportReading(context, report);
            SY_ASSIGN(made.reader, RecordingReader::open(path_));
        } else {
            SY_ASSIGN(made, table_.open(context));
        }
        const qint64 count = made.reader->index().counts().samples;
        return Outcome{{{"samples", count}, {"dry_run", !writes}}, samplesText(count, path_, writes)};
    }

private:
    RecordingOptions table_;
    QString path_;
};

class InspectCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "inspect"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Show a recording's statistics, vibration and notes");
    }

    void declare(Options& options) override
    {
        recording_.declareFile(options);
        recording_.declareRange(options);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const OpenedRecording opened, recording_.open(context));
        const RecordingIndex& index = opened.reader->index();
        QJsonArray channels;
        QStringList lines;
        for (std::size_t channel = 0; channel < index.channels.size(); ++channel) {
            const ChannelInfo& info = index.notes.channels[channel];
            const Summary all = opened.reader->summary(channel, recording_.range());
            const std::vector<Vibration> peaks = signalOf(*opened.reader, channel, recording_.range())
                                                     .map(spectrumOf)
                                                     .map(peaksOf)
                                                     .value_or(std::vector<Vibration>());
            const auto ifAny = [&](double value) { return all.valid > 0 ? QJsonValue(value) : QJsonValue(); };
            channels.append(QJsonObject{{"name", info.name},
                                        {"unit", info.unit},
                                        {"simulated", info.simulated},
                                        {"valid", all.valid},
                                        {"lost", index.channels[channel].counts.lost},
                                        {"from_s", toSeconds(all.from)},
                                        {"to_s", toSeconds(all.to)},
                                        {"mean", ifAny(all.mean)},
                                        {"deviation", ifAny(all.deviation())},
                                        {"peak", ifAny(all.highest)},
                                        {"valley", ifAny(all.lowest)},
                                        {"peak_s", ifAny(toSeconds(all.highestAt))},
                                        {"vibration", tonesJson(peaks)}});
            lines << QString("%1: %2").arg(info.title(), index.channels[channel].counts.describe())
                  << "  " + all.describe() << "  " + describePeaks(peaks, Unit(info.unit));
        }
        QJsonArray markers;
        for (const Marker& marker : index.notes.markers) {
            markers.append(QJsonObject{{"time_s", toSeconds(marker.time)}, {"text", marker.text}});
            lines << QString("%1 s: %2").arg(localFixed(toSeconds(marker.time), 3), marker.text);
        }
        const Result<void> sound = opened.reader->soundness().or_else([](const Error& error) { tell(error.message); });
        return Outcome{{{"channels", channels},
                        {"markers", markers},
                        {"notes", index.notes.text},
                        {"started", index.notes.started.toString(Qt::ISODateWithMs)},
                        {"closed", index.closed},
                        {"damaged", !sound}},
                       (lines << index.notes.text).join('\n').trimmed(),
                       !sound};
    }

private:
    RecordingOptions recording_;
};

} // namespace

void declareStyle(Options& options, CsvStyle& style)
{
    options.flag("--wide", style.wide, Tr::tr("CSV with one column a channel"));
    options.flag("--decimal-comma", style.decimalComma, Tr::tr("CSV with semicolons and decimal commas"));
}

Result<const ParameterSpec*> channelNamed(const Family& family, const QString& key)
{
    SY_ASSIGN(const ParameterSpec* const spec, family.parameters().find(key));
    if (!isChannel(*spec)) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 is not a live reading.").arg(spec->key));
    }
    return spec;
}

QJsonArray tonesJson(const std::vector<Vibration>& tones)
{
    QJsonArray list;
    for (const Vibration& tone : tones) {
        list.append(QJsonObject{{"hertz", tone.hertz}, {"amplitude", tone.amplitude}});
    }
    return list;
}

void RecordingOptions::declareFile(Options& options)
{
    options.input("FILE", path, Tr::tr("A recording, or a table of samples"), Need::Required);
    layout.declare(options, TableKind::Log);
}

void RecordingOptions::declareRange(Options& options)
{
    options.number("--from", from, Tr::tr("Only from this second on"));
    options.number("--to", to, Tr::tr("Only up to this second"));
}

void RecordingOptions::declareSignal(Options& options)
{
    declareFile(options);
    declareRange(options);
    options.text("--channel", channel, Tr::tr("Its name or number; the first if not given"));
}

Result<OpenedRecording> RecordingOptions::open(Context& context) const
{
    SY_ASSIGN(const ReadOptions options, layout.parse());
    SY_ASSIGN(OpenedRecording opened, OpenedRecording::open(path, options, context.stop()));
    if (!opened.scratch && layout.anyGiven()) {
        opened.report.notes << Tr::tr("This is a recording, so the options for a table have nothing to act on.");
    }
    reportReading(context, opened.report);
    return opened;
}

TimeRange RecordingOptions::range() const
{
    const auto bounded = [](double seconds) { return fromSeconds(std::clamp(seconds, -2e9, 2e9)); };
    return {bounded(from.value_or(-2e9)), bounded(to.value_or(2e9))};
}

Result<Signal> RecordingOptions::signal(Context& context) const
{
    SY_ASSIGN(const OpenedRecording opened, open(context));
    const std::vector<ChannelInfo>& channels = opened.reader->index().notes.channels;
    const auto named = std::ranges::find(channels, channel, &ChannelInfo::name);
    const std::ptrdiff_t index =
        named != channels.end() ? named - channels.begin() : (channel.isEmpty() ? 0 : channel.toInt() - 1);
    if (index < 0 || index >= std::ssize(channels)) {
        QStringList names;
        std::ranges::transform(channels, std::back_inserter(names), &ChannelInfo::name);
        return fail(ErrorKind::BadInput,
                    Tr::tr("There is no “%1”. Choose from: %2.").arg(channel.left(40), names.join(", ")));
    }
    return signalOf(*opened.reader, index, range());
}

std::vector<CommandPointer> recordingCommands()
{
    return commandsOf<ImportCommand, InspectCommand>();
}

} // namespace steelyard::cli
