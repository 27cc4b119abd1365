#include "app/cli/batch.h"
#include "app/cli/output.h"
#include "app/cli/support/findings_outcome.h"
#include "core/base/tr.h"
#include "core/jobs/support/bundle_gathering.h"

#include <QJsonArray>

namespace steelyard::cli {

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

namespace {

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
        SY_ASSIGN(const SupportBundle bundle, gatherBundle(*session, {*store, context.traffic()}, context.stop()));
        SY_TRY(saveBundle(path, bundle));
        return findingsOutcome(bundle.allFindings());
    }

    BatchOptions devices_;
    QString path_;
};

} // namespace

CommandPointer healthCommand()
{
    return std::make_unique<HealthCommand>();
}

} // namespace steelyard::cli
