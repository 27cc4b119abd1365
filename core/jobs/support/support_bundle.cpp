#include "core/jobs/support/support_bundle.h"

#include "core/base/tr.h"

#include <QJsonArray>

namespace steelyard {

namespace {

DocumentFormat bundleFormat()
{
    return {"steelyard-support", 1, 8'000'000, Tr::tr("a Steelyard support bundle")};
}

Result<Backup> backupIn(const QString& path, const QJsonObject& json, const Families& families)
{
    return backupFromJson(json.contains("backup") ? json["backup"].toObject() : json, families)
        .map_error([&](const Error& error) {
            return Error{ErrorKind::BadInput, QString("%1: %2").arg(path, error.message)};
        });
}

} // namespace

QJsonArray toJson(const std::vector<Finding>& findings)
{
    QJsonArray list;
    for (const Finding& finding : findings) {
        list.append(QJsonObject{{"severity", severityName(finding.severity)}, {"message", finding.message}});
    }
    return list;
}

Result<SupportBundle> gatherBundle(Session& session, const Store& store, const TrafficLog& traffic,
                                   const std::stop_token& stop)
{
    SupportBundle bundle;
    std::uint64_t cursor = 0;
    // After each part, since the next one's own traffic could push out what went before.
    const auto takeTraffic = [&] {
        for (const TrafficEntry& entry : traffic.takeNew(cursor)) {
            if (entry.port == session.bus().port().name) {
                bundle.traffic << entry.line();
            }
        }
    };
    takeTraffic();
    SY_ASSIGN(bundle.findings, checkHealth(session, store, stop));
    takeTraffic();
    SY_ASSIGN(bundle.backup, session.run(takeBackup, stop));
    takeTraffic();
    return bundle;
}

Result<void> saveBundle(const QString& path, const SupportBundle& bundle)
{
    return saveDocument(path, bundleFormat(),
                        {{"program", QCoreApplication::applicationVersion()},
                         {"findings", toJson(bundle.findings)},
                         {"backup", toJson(bundle.backup)},
                         {"traffic", QJsonArray::fromStringList(bundle.traffic)}});
}

Result<SupportBundle> loadBundle(const QString& path, const Families& families)
{
    SY_ASSIGN(const QJsonObject json, loadDocument(path, {bundleFormat()}));
    SupportBundle bundle;
    SY_ASSIGN(bundle.backup, backupIn(path, json, families));
    for (const auto& entry : json["findings"].toArray()) {
        const QJsonObject finding = entry.toObject();
        constexpr std::array severities{Severity::Good, Severity::Note, Severity::Warning, Severity::Fault};
        const auto* const known = std::ranges::find(severities, finding["severity"].toString(), severityName);
        bundle.findings.push_back(
            {known != severities.end() ? *known : Severity::Warning, finding["message"].toString()});
    }
    bundle.traffic = json["traffic"].toVariant().toStringList();
    return bundle;
}

Result<Backup> loadBackup(const QString& path, const Families& families)
{
    SY_ASSIGN(const QJsonObject json, loadDocument(path, {backupFormat(), bundleFormat()}));
    return backupIn(path, json, families);
}

} // namespace steelyard
