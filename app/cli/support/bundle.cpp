#include "app/cli/context.h"
#include "app/cli/output.h"
#include "app/cli/support/findings_outcome.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/support/bundle_gathering.h"
#include "protocols/registry/families.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

QString pastEventsText(const std::vector<PastEvent>& events)
{
    QStringList lines;
    for (const PastEvent& event : events) {
        lines << localTime(event.time) + "  " + event.text;
        for (const QString& change : event.changes) {
            lines << "    " + change;
        }
    }
    return lines.join('\n');
}

QString bundledSettingsText(const Backup& backup)
{
    std::vector<QStringList> rows;
    rows.reserve(backup.settings.size());
    for (const auto& [key, value] : backup.settings) {
        rows.push_back({key, backup.family->parameters().at(key).describe(value)});
    }
    return columns(rows);
}

class GatherCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "gather"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Save a support bundle of a whole bus or scale"); }

    void declare(Options& options) override
    {
        options.text("--port", port_, Tr::tr("The bus; with --scale, where its cells are now"));
        options.text("--scale", scale_, Tr::tr("The name or id of a recorded scale"));
        options.text("--protocol", protocol_, protocolChoices());
        options.whole("--baud", baud_, Tr::tr("Only at this rate, in bit/s"));
        options.number("--seconds", seconds_, Tr::tr("How long to listen to a busy bus; 10 if not given"));
        options.flag("--listen-only", listenOnly_, Tr::tr("Send nothing, even if the bus is free"));
        options.output("--output", path_, Tr::tr("The bundle's file"), Need::Required);
    }

    Result<Outcome> run(Context& context) override
    {
        constexpr double longest = 3600;
        if (port_.isEmpty() && scale_.isEmpty()) {
            return fail(ErrorKind::BadInput, Tr::tr("Name a bus with --port, or a scale with --scale."));
        }
        if (const double seconds = seconds_.value_or(1); !(seconds > 0 && seconds <= longest)) {
            return fail(ErrorKind::BadInput, Tr::tr("--seconds must be above 0, and at most %1.").arg(longest));
        }
        // Gathering can take minutes, which a mistyped folder must not waste.
        SY_TRY(context.common().dryRun ? Result<void>() : checkWritable(path_));
        context.skipAnnouncements();
        SY_ASSIGN(const SupportBundle bundle, gather(context));
        if (shouldWrite(context.common(), path_)) {
            SY_TRY(saveBundle(path_, bundle));
            tell(Tr::tr("Saved %1. Devices in it: %2.").arg(path_, QString::number(bundle.devices.size())));
        }
        return findingsOutcome(bundle.allFindings());
    }

private:
    Result<SupportBundle> gather(Context& context) const
    {
        SY_ASSIGN(const Store* const store, context.store());
        std::optional<Scale> scale;
        if (!scale_.isEmpty()) {
            SY_ASSIGN(scale, findScale(*store, scale_));
            SY_ASSIGN(scale, port_.isEmpty() ? *scale : onPort(*scale, port_));
        }
        SY_ASSIGN(const OpenBuses buses, context.openBuses(scale ? scale->ports() : QStringList{port_}));
        BundleOptions options{.baud = baud_, .listenOnly = listenOnly_, .progress = tell};
        SY_ASSIGN(options.families, familiesNamed(protocol_));
        options.listening = seconds_ ? fromSeconds(*seconds_) : options.listening;
        options.agreeTo = [&context](const QString& warning, const std::stop_token&) {
            return context.agreeTo(warning);
        };
        const BundleSources sources{*store, context.traffic()};
        if (scale) {
            return gatherBundle(*scale, buses, sources, options, context.stop());
        }
        Bus& bus = *buses.begin()->second;
        options.scanProgress = progressOf(bus).progress;
        return gatherBundle(bus, sources, options, context.stop());
    }

    QString port_;
    QString scale_;
    QString protocol_;
    QString path_;
    std::optional<int> baud_;
    std::optional<double> seconds_;
    bool listenOnly_ = false;
};

class BundleCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "bundle"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Show a support bundle, with no device"); }

    void declare(Options& options) override
    {
        options.input("FILE", path_, Tr::tr("As saved by health --bundle or by gather"), Need::Required);
        options.flag("--traffic", withTraffic_, Tr::tr("Also print its traffic log"));
        options.whole("--device", device_, Tr::tr("Whose backup --output saves, counted from 1"));
        options.output("--output", output_, Tr::tr("Save one device's backup to this file"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const SupportBundle bundle, loadBundle(path_, allFamilies()));
        if (device_ || !output_.isEmpty()) {
            SY_TRY(saveOneBackup(context, bundle));
        }
        const Outcome findings = findingsOutcome(bundle.allFindings());
        QStringList parts{bundle.describe(), findings.text, pastEventsText(bundle.visits)};
        for (int number = 1; const BundledDevice& device : bundle.devices) {
            parts << (bundle.isOfOneDevice() ? QString() : QString("%1. %2").arg(number++).arg(device.title))
                  << (device.backup ? bundledSettingsText(*device.backup) : QString())
                  << pastEventsText(device.history);
        }
        parts << (withTraffic_ ? bundle.traffic.join('\n') : QString());
        parts.removeAll(QString());
        QJsonObject json = toJson(bundle);
        json.insert("findings", findings.json["findings"]);
        return Outcome{json, parts.join("\n\n")};
    }

private:
    Result<void> saveOneBackup(const Context& context, const SupportBundle& bundle) const
    {
        const auto count = static_cast<int>(bundle.devices.size());
        const int number = device_.value_or(count == 1 ? 1 : 0);
        if (output_.isEmpty() || number < 1 || number > count) {
            return fail(ErrorKind::BadInput, Tr::tr("Give --output, and --device from 1 to %1.").arg(count));
        }
        const BundledDevice& device = bundle.devices[number - 1];
        if (!device.backup) {
            return fail(ErrorKind::BadInput, Tr::tr("The bundle holds no settings of %1.").arg(device.title));
        }
        return shouldWrite(context.common(), output_) ? saveDocument(output_, backupFormat(), toJson(*device.backup))
                                                      : Result<void>();
    }

    QString path_;
    QString output_;
    std::optional<int> device_;
    bool withTraffic_ = false;
};

} // namespace

CommandPointer gatherCommand()
{
    return std::make_unique<GatherCommand>();
}

CommandPointer bundleCommand()
{
    return std::make_unique<BundleCommand>();
}

} // namespace steelyard::cli
