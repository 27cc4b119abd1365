#include "app/cli/batch.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/jobs/support/support_bundle.h"
#include "protocols/registry/families.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

Outcome findingsOutcome(const std::vector<Finding>& findings)
{
    std::vector<QStringList> rows;
    std::ranges::transform(findings, std::back_inserter(rows), [](const Finding& finding) {
        return QStringList{severityText(finding.severity), finding.message};
    });
    return {{{"findings", toJson(findings)}},
            columns(rows),
            std::ranges::find(findings, Severity::Fault, &Finding::severity) != findings.end()};
}

class HealthCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "health"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Say in plain words how a device is"); }

    void declare(Options& options) override
    {
        devices_.declare(options);
        options.output("--bundle", path_, Tr::tr("Also save report, backup and traffic to this file"));
    }

    Result<Outcome> run(Context& context) override
    {
        return devices_.forEachWithFile(context, path_, [&](const DeviceOptions& device, const QString& path) {
            return examine(context, device, path);
        });
    }

private:
    static Result<Outcome> examine(Context& context, const DeviceOptions& device, const QString& path)
    {
        SY_ASSIGN(const Store* const store, context.store());
        context.skipAnnouncements();
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device));
        if (!shouldWrite(context.common(), path)) {
            return checkHealth(*session, *store, context.stop()).map(findingsOutcome);
        }
        SY_ASSIGN(const SupportBundle bundle, gatherBundle(*session, *store, context.traffic(), context.stop()));
        SY_TRY(saveBundle(path, bundle));
        return findingsOutcome(bundle.findings);
    }

    BatchOptions devices_;
    QString path_;
};

class BundleCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "bundle"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Show a support bundle, with no device"); }

    void declare(Options& options) override
    {
        options.input("FILE", path_, Tr::tr("As saved by health --bundle"), Need::Required);
        options.flag("--traffic", withTraffic_, Tr::tr("Also print its traffic log"));
    }

    Result<Outcome> run(Context& /*context*/) override
    {
        SY_ASSIGN(const SupportBundle bundle, loadBundle(path_, allFamilies()));
        Outcome outcome = findingsOutcome(bundle.findings);
        std::vector<QStringList> settings;
        settings.reserve(bundle.backup.settings.size());
        for (const auto& [key, value] : bundle.backup.settings) {
            settings.push_back({key, bundle.backup.family->parameters().at(key).describe(value)});
        }
        outcome.json.insert("backup", toJson(bundle.backup));
        outcome.json.insert("traffic", QJsonArray::fromStringList(bundle.traffic));
        outcome.text = QStringList{bundle.backup.describe(), outcome.text, columns(settings),
                                   withTraffic_ ? bundle.traffic.join('\n') : QString()}
                           .join("\n\n")
                           .trimmed();
        outcome.answerIsNo = false;
        return outcome;
    }

private:
    QString path_;
    bool withTraffic_ = false;
};

} // namespace

CommandPointer healthCommand()
{
    return std::make_unique<HealthCommand>();
}

CommandPointer bundleCommand()
{
    return std::make_unique<BundleCommand>();
}

} // namespace steelyard::cli
