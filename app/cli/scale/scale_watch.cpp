#include "app/cli/output.h"
#include "core/base/enums.h"
#include "core/jobs/scale/scale_monitor.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/scale_taps.h"
#include "core/recording/recording_files.h"
#include "protocols/registry/families.h"
#include "protocols/simulator/rig.h"
#include "protocols/simulator/rig_script.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

QJsonValue numberOrNull(std::optional<double> number)
{
    return number ? QJsonValue(tidied(*number)) : QJsonValue();
}

QJsonArray scaleFindingsJson(const std::vector<ScaleFinding>& findings)
{
    QJsonArray list;
    for (const ScaleFinding& finding : findings) {
        QJsonArray positions;
        for (const std::size_t position : finding.positions) {
            positions.append(static_cast<int>(position + 1));
        }
        list.append(QJsonObject{{"severity", severityName(finding.severity)},
                                {"message", finding.message},
                                {"kind", nameOf(finding.fault)},
                                {"positions", positions}});
    }
    return list;
}

QJsonObject scaleStatusJson(const ScaleStatus& status, const Scale& scale)
{
    QJsonArray cells;
    for (std::size_t position = 0; position < status.cells.size(); ++position) {
        const CellStatus& cell = status.cells[position];
        cells.append(QJsonObject{{"position", static_cast<int>(position + 1)},
                                 {"address", scale.cells[position].link.address},
                                 {"status", statusName(status.reading.cells[position].status)},
                                 {"weight", numberOrNull(cell.load)},
                                 {"share", numberOrNull(cell.share)},
                                 {"counts", numberOrNull(cell.counts)},
                                 {"noise", numberOrNull(cell.noise)},
                                 {"drift", numberOrNull(cell.fromBaseline)}});
    }
    QJsonArray sections;
    std::ranges::transform(status.sections, std::back_inserter(sections), numberOrNull);
    return {{"total", numberOrNull(status.gross)},
            {"zero", numberOrNull(status.zero)},
            {"stable", status.stable},
            {"above_max", status.aboveMaximum},
            {"unit", status.reading.unit.symbol()},
            {"calibrated", status.reading.calibrated},
            {"problem", status.reading.problem},
            {"cells", cells},
            {"sections", sections},
            {"findings", scaleFindingsJson(status.findings)},
            {"unchecked", QJsonArray::fromStringList(status.unchecked)}};
}

QString scaleStatusText(const ScaleStatus& status, const Scale& scale)
{
    std::vector<QStringList> rows{{Tr::tr("Cell"), Tr::tr("Address"), Tr::tr("Load"), Tr::tr("Share"), Tr::tr("Counts"),
                                   Tr::tr("Noise"), Tr::tr("From baseline")}};
    for (std::size_t position = 0; position < status.cells.size(); ++position) {
        const Reading& own = status.reading.cells[position];
        rows.push_back({QString::number(position + 1), QString::number(scale.cells[position].link.address),
                        own.valid() ? status.text(status.cells[position].load) : statusText(own.status),
                        status.shareText(position), status.countsText(position), status.noiseText(position),
                        status.fromBaselineText(position)});
    }
    QStringList lines{columns(rows)};
    if (!status.sections.empty()) {
        QStringList sums;
        std::ranges::transform(status.sections, std::back_inserter(sums),
                               [&](std::optional<double> sum) { return status.text(sum); });
        lines << Tr::tr("Sections: %1").arg(sums.join("; "));
    }
    if (status.gross) {
        lines << (status.stable ? Tr::tr("Total: %1, stable") : Tr::tr("Total: %1, moving")).arg(status.totalText());
    }
    lines << status.reading.problem << (status.aboveMaximum ? Tr::tr("The total is above Max.") : QString())
          << status.offsetsText();
    for (const ScaleFinding& finding : status.findings) {
        lines << QString("%1: %2").arg(severityText(finding.severity), finding.message);
    }
    lines << status.coverageText();
    lines.removeAll(QString());
    return lines.join('\n');
}

class WatchScaleCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "scale watch"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Watch a scale, and name its likely faults"); }

    void declare(Options& options) override
    {
        options.text("SCALE", name_, Tr::tr("Its name or id"), Need::Required);
        options.text("--port", port_, Tr::tr("Where its cells are now, if not where they were"));
        options.number("--seconds", seconds_, Tr::tr("Stop after so long"), Need::Required);
        options.flag("--zero", zero_, Tr::tr("The deck is empty at the start: count from there. No cell is changed"));
        options.output("--output", path_, Tr::tr("A recording, or CSV where it ends in .csv"));
        options.input("--script", scriptPath_, Tr::tr("On a sim: port, what happens to the rig and when"));
    }

    Result<Outcome> run(Context& context) override
    {
        if (!(*seconds_ > 0 && *seconds_ < 1e8)) {
            return fail(ErrorKind::BadInput, Tr::tr("--seconds must be above 0, and below 100000000."));
        }
        if (context.common().dryRun) {
            return fail(ErrorKind::BadInput, Tr::tr("This command changes no device, and has no dry run."));
        }
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(Scale scale, findScale(*store, name_));
        SY_ASSIGN(scale, port_.isEmpty() ? scale : onPort(scale, port_));
        SY_ASSIGN(const OpenBuses buses, context.openBuses(scale.ports()));
        SY_TRY(loadScript(context, scale));
        ConnectedScale connected(scale, buses, allFamilies());
        ScaleMonitor monitor(scale);
        ScaleTaps taps(scale);
        SY_ASSIGN(const std::unique_ptr<Recorder> recorder, startRecorder(context, taps));
        const Result<void> watched = watch(context, connected, monitor, taps);
        if (const std::optional<Error> failure = recorder ? recorder->finish().failure : std::nullopt) {
            return fail(*failure);
        }
        SY_TRY(Result<void>(watched));
        const ScaleStatus& status = monitor.status();
        return Outcome{scaleStatusJson(status, scale), scaleStatusText(status, scale),
                       !status.gross || !status.findings.empty()};
    }

private:
    Result<void> loadScript(Context& context, const Scale& scale)
    {
        if (scriptPath_.isEmpty()) {
            return {};
        }
        if (!scale.ports().value(0).startsWith("sim:")) {
            return fail(ErrorKind::BadInput, Tr::tr("--script needs a sim: port."));
        }
        SY_ASSIGN(RigControls* const rig, context.rigOf(scale.ports().front()));
        SY_ASSIGN(script_, sim::RigScript::load(scriptPath_, dynamic_cast<sim::Rig&>(*rig)));
        return {};
    }

    // Gives null where no file is named.
    Result<std::unique_ptr<Recorder>> startRecorder(Context& context, ScaleTaps& taps) const
    {
        if (path_.isEmpty()) {
            return nullptr;
        }
        SY_ASSIGN(std::unique_ptr<SampleSink> sink,
                  startRecordingFile(path_, {}, [](const RenamedRecording& renamed) { tell(renamed.describe()); }));
        auto recorder = std::make_unique<Recorder>(std::move(sink), context.clock(), Recorder::Options());
        for (std::size_t channel = 0; channel < taps.channelCount(); ++channel) {
            taps.feed(channel, *recorder);
        }
        return recorder;
    }

    // Ctrl-C ends it early, with what has been seen so far.
    Result<void> watch(Context& context, ConnectedScale& connected, ScaleMonitor& monitor, ScaleTaps& taps)
    {
        constexpr Duration period = 250ms;
        Clock& clock = context.clock();
        const Instant start = clock.now();
        Instant began;
        do {
            began = clock.now();
            if (script_) {
                SY_TRY(script_->runUntil(began - start));
            }
            const ScaleReading reading = connected.weigh(context.stop());
            if (context.stop().stop_requested()) {
                break;
            }
            SY_TRY(context.checkNoAccident());
            monitor.add(clock.now(), reading);
            taps.push(clock.now(), reading);
            if (zero_ && monitor.status().stable && !monitor.status().zero) {
                SY_TRY(monitor.setZero());
                tell(Tr::tr("Zeroed. The deck can be loaded now."));
            }
            tellNews(monitor.status());
        } while (clock.sleepUntil(began + period, context.stop()) && clock.now() - start < fromSeconds(*seconds_));
        if (monitor.status().cells.empty()) {
            return cancelled();
        }
        if (zero_ && !monitor.status().zero) {
            tell(Tr::tr("The total was never stable, so it was not zeroed."));
        }
        return {};
    }

    void tellNews(const ScaleStatus& status)
    {
        for (const ScaleFinding& finding : status.findings) {
            const auto same = [&](const ScaleFinding& old) {
                return old.fault == finding.fault && old.severity == finding.severity &&
                       old.positions == finding.positions;
            };
            if (std::ranges::none_of(told_, same)) {
                tell(finding.message);
                told_.push_back(finding);
            }
        }
    }

    QString name_;
    QString port_;
    QString path_;
    QString scriptPath_;
    std::optional<double> seconds_;
    bool zero_ = false;
    std::optional<sim::RigScript> script_;
    std::vector<ScaleFinding> told_;
};

} // namespace

CommandPointer watchScaleCommand()
{
    return std::make_unique<WatchScaleCommand>();
}

} // namespace steelyard::cli
