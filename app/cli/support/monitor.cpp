#include "core/jobs/support/monitor.h"

#include "app/cli/output.h"
#include "app/cli/support/traffic_outcome.h"
#include "app/cli/tuning/recordings.h"
#include "core/acquisition/pushed_channel.h"
#include "core/acquisition/recorder.h"
#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/bus/trace_file.h"
#include "core/recording/recording_files.h"
#include "core/traffic/traffic_export.h"
#include "protocols/registry/families.h"

#include <QFileInfo>

namespace steelyard::cli {

namespace {

// The file of --output. A trace and a recording grow as the traffic comes, and are not begun before the port is open.
class MonitorOutput {
public:
    MonitorOutput(QString path, CsvStyle style, const Bus& bus) : path_(std::move(path)), style_(style), bus_(bus) {}

    Result<void> add(const MonitorUpdate& update)
    {
        if (hasSuffix({"csv", "syrec"})) {
            return record(update.weights);
        }
        if (path_.isEmpty() || isCandumpLog()) {
            return {};
        }
        if (!trace_) {
            SY_ASSIGN(trace_, TraceFile::create(path_));
        }
        for (const TrafficEntry& entry : update.entries) {
            trace_->addLine(entry.line());
        }
        return {};
    }

    Result<void> finish(const TrafficHistory& history, Outcome& outcome)
    {
        outcome.json.insert("file", path_.isEmpty() ? QJsonValue() : path_);
        if (!renamedTo_.isEmpty()) {
            outcome.json.insert("renamed_to", renamedTo_);
        }
        if (recorder_) {
            const Recorder::Progress done = recorder_->finish();
            outcome.json.insert("samples", done.total().samples);
            outcome.text += '\n' + Tr::tr("%1 are in %2.").arg(done.total().describe(), path_);
            outcome.answerIsNo |= done.total().samples == 0;
            return done.failure ? fail(*done.failure) : Result<void>();
        }
        if (isCandumpLog() && history.end() > 0) {
            return saveTraffic(path_, history, bus_.clock().utc(Instant()).time_since_epoch());
        }
        return trace_ ? trace_->close() : Result<void>();
    }

private:
    [[nodiscard]] bool hasSuffix(const QStringList& suffixes) const
    {
        return suffixes.contains(QFileInfo(path_).suffix(), Qt::CaseInsensitive);
    }

    [[nodiscard]] bool isCandumpLog() const
    {
        return bus_.port().medium == Medium::Can && hasSuffix({"log", "candump"});
    }

    Result<void> record(const std::vector<OverheardReadings>& weights)
    {
        if (!recorder_) {
            const auto sayRenamed = [this](const RenamedRecording& renamed) {
                tell(renamed.describe());
                renamedTo_ = renamed.to;
            };
            SY_ASSIGN(std::unique_ptr<SampleSink> sink, startRecordingFile(path_, style_, sayRenamed));
            recorder_ = std::make_unique<Recorder>(std::move(sink), bus_.clock(), Recorder::Options());
        }
        for (const auto& [info, readings, corrupt] : weights) {
            const auto [channel, isNew] = channels_.try_emplace(info.name, info);
            if (isNew) {
                const auto tap = std::make_shared<SampleTap>();
                channel->second.addTap(tap);
                recorder_->addChannel(info, tap);
            }
            channel->second.push(readings, {}, corrupt);
        }
        const std::optional<Error> failure = recorder_->progress().failure;
        return failure ? fail(*failure) : Result<void>();
    }

    QString path_;
    CsvStyle style_;
    const Bus& bus_;
    std::shared_ptr<TraceFile> trace_;
    std::unique_ptr<Recorder> recorder_;
    std::map<QString, PushedChannel> channels_;
    QString renamedTo_;
};

QString liveWeightsText(const std::vector<MonitoredDevice>& devices)
{
    QStringList cells;
    for (const MonitoredDevice& device : devices) {
        const std::optional<int> address = device.heard.address;
        cells << (address ? QString("%1: ").arg(*address) : QString()) + device.weightText;
    }
    return cells.join("  |  ");
}

class MonitorCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "monitor"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Listen to a bus that a PLC or indicator is driving, and send nothing");
    }

    void declare(Options& options) override
    {
        options.text("--port", port_, Tr::tr("The bus; of a four-wire line, the pair on which the devices send"),
                     Need::Required);
        options.text("--master-port", masterPort_, Tr::tr("A second adapter, on the pair on which the master sends"));
        options.whole("--baud", baud_, Tr::tr("In bit/s; found by listening if not given"));
        options.text("--protocol", protocol_, Tr::tr("Take every device for one of this protocol, and try no other"));
        options.number("--seconds", seconds_, Tr::tr("Stop after so long"), Need::Required);
        options.flag("--live", live_, Tr::tr("Also tell the weights once a second, on standard error"));
        options.flag("--summary", summary_, Tr::tr("Leave the messages out"));
        options.output("--output", output_,
                       Tr::tr("A trace; the weights where it ends in .syrec or .csv; on CAN, a candump log for .log"));
        declareStyle(options, style_);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(MonitorOptions options, check(context));
        SY_ASSIGN(const std::vector<Bus*> buses,
                  context.buses(masterPort_.isEmpty() ? QStringList{port_} : QStringList{port_, masterPort_}));
        Bus& bus = *buses.front();
        options.masterPair = buses.size() > 1 ? buses.back() : nullptr;
        MonitorOutput output(output_, style_, bus);
        Instant nextWeights;
        const auto observe = [&, trace = context.traffic().trace(),
                              told = QString()](const MonitorUpdate& update) mutable {
            if (std::exchange(told, update.status.activity) != update.status.activity) {
                tell(told);
            }
            if (live_ && !update.status.devices.empty() && bus.clock().now() >= nextWeights) {
                nextWeights = bus.clock().now() + 950ms;
                tell(liveWeightsText(update.status.devices));
            }
            for (std::size_t index = 0; trace && index < update.entries.size(); ++index) {
                trace->addLine(update.entries[index].line());
            }
            return output.add(update);
        };
        Result<MonitorResult> heard = monitorBus(bus, allFamilies(), options, observe, context.stop());
        if (failedWith(heard, ErrorKind::NeedsConsent)) {
            SY_TRY(context.agreeTo(heard.error().message));
            if (context.common().yes) {
                tell(heard.error().message);
            }
            options.agreed = true;
            heard = monitorBus(bus, allFamilies(), options, observe, context.stop());
        }
        SY_ASSIGN(const MonitorResult result, std::move(heard));
        const TrafficHistory& history = result.traffic.history();
        std::vector<HeardDevice> devices;
        std::ranges::transform(result.status.devices, std::back_inserter(devices), &MonitoredDevice::heard);
        Outcome outcome = trafficOutcome(result.traffic, result.status.findings,
                                         {.json = context.common().json, .messages = !summary_, .devices = devices});
        outcome.json.insert("messages_dropped", static_cast<qint64>(history.first()));
        if (history.first() > 0) {
            tell(Tr::tr("Only the last %1 messages are listed, or kept in a candump log.")
                     .arg(MonitorResult::mostMessages));
        }
        const Result<void> saved = output.finish(history, outcome);
        outcome.failure = saved ? result.status.lost : saved.error();
        return outcome;
    }

private:
    [[nodiscard]] Result<MonitorOptions> check(const Context& context) const
    {
        const double seconds = seconds_.value_or(0);
        if (seconds <= 0 || seconds >= 1e8) {
            return fail(ErrorKind::BadInput, Tr::tr("--seconds must be above 0, and below 100000000."));
        }
        if (context.common().dryRun) {
            return fail(ErrorKind::BadInput, Tr::tr("This command changes no device, and has no dry run."));
        }
        MonitorOptions options{.baud = baud_, .length = fromSeconds(seconds)};
        if (!protocol_.isEmpty()) {
            SY_ASSIGN(options.family, findFamily(allFamilies(), protocol_));
        }
        if (!output_.isEmpty()) {
            SY_TRY(checkWritable(output_));
        }
        return options;
    }

    QString port_;
    QString masterPort_;
    std::optional<int> baud_;
    QString protocol_;
    std::optional<double> seconds_;
    bool live_ = false;
    bool summary_ = false;
    QString output_;
    CsvStyle style_;
};

} // namespace

CommandPointer monitorCommand()
{
    return std::make_unique<MonitorCommand>();
}

} // namespace steelyard::cli
