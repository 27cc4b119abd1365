#include "core/jobs/support/support_bundle.h"

#include "core/base/tr.h"
#include "core/jobs/scale/stored_fields.h"

#include <QCoreApplication>
#include <QJsonArray>

namespace steelyard {

void fields(auto& field, PastEvent& event)
{
    field("time", event.time);
    field("text", event.text);
    field("changes", event.changes);
}

namespace {

// A device's own bundle is still written as version 1, which release 0.1 can open.
DocumentFormat bundleFormat(int version = 2)
{
    return {"steelyard-support", version, 50'000'000, Tr::tr("a Steelyard support bundle")};
}

std::vector<Finding> bundledFindings(const QJsonValue& json)
{
    constexpr std::array severities{Severity::Good, Severity::Note, Severity::Warning, Severity::Fault};
    std::vector<Finding> findings;
    for (const auto& entry : json.toArray()) {
        const QJsonObject finding = entry.toObject();
        const auto* const known = std::ranges::find(severities, finding["severity"].toString(), severityName);
        findings.push_back({known != severities.end() ? *known : Severity::Warning, finding["message"].toString()});
    }
    return findings;
}

Result<std::vector<PastEvent>> bundledEvents(const QJsonValue& json)
{
    return fromArchive<std::vector<PastEvent>>(json.toArray());
}

QJsonObject bundledDeviceJson(const BundledDevice& device)
{
    return {{"title", device.title},
            {"findings", toJson(device.findings)},
            {"backup", device.backup ? QJsonValue(toJson(*device.backup)) : QJsonValue()},
            {"history", archive::write(device.history)}};
}

Result<BundledDevice> bundledDevice(const QJsonObject& json, const Families& families, bool needsBackup)
{
    BundledDevice device{.title = json["title"].toString(), .findings = bundledFindings(json["findings"])};
    if (needsBackup || !json["backup"].isNull()) {
        SY_ASSIGN(device.backup, backupFromJson(json["backup"].toObject(), families));
    }
    SY_ASSIGN(device.history, bundledEvents(json["history"]));
    return device;
}

Result<SupportBundle> bundleFromJson(const QJsonObject& json, const Families& families)
{
    SupportBundle bundle{.traffic = json["traffic"].toVariant().toStringList()};
    if (json["version"] == 1) {
        SY_ASSIGN(bundle.devices.emplace_back(), bundledDevice(json, families, true));
        return bundle;
    }
    bundle.title = json["title"].toString();
    if (bundle.title.isEmpty()) {
        return fail(ErrorKind::BadInput, Tr::tr("The bundle has no title."));
    }
    bundle.findings = bundledFindings(json["findings"]);
    for (const auto& device : json["devices"].toArray()) {
        SY_ASSIGN(bundle.devices.emplace_back(), bundledDevice(device.toObject(), families, false));
    }
    if (json["scale"].isObject()) {
        SY_ASSIGN(bundle.scale, fromArchive<Scale>(json["scale"]));
    }
    SY_ASSIGN(bundle.visits, bundledEvents(json["visits"]));
    return bundle;
}

Result<Backup> onlyBackupIn(const SupportBundle& bundle)
{
    if (bundle.devices.size() == 1 && bundle.devices.front().backup) {
        return *bundle.devices.front().backup;
    }
    return fail(ErrorKind::BadInput,
                Tr::tr("It is the bundle of a whole bus or scale. Open it, and save the backup of one device first."));
}

auto faultOfBundleFile(const QString& path)
{
    return [path](const Error& error) {
        return Error{ErrorKind::BadInput, QString("%1: %2").arg(path, error.message)};
    };
}

} // namespace

QString SupportBundle::describe() const
{
    return isOfOneDevice() ? devices.front().backup.value().describe() : title;
}

std::vector<Finding> SupportBundle::allFindings() const
{
    std::vector<Finding> all = findings;
    for (const BundledDevice& device : devices) {
        for (const auto& [severity, message] : device.findings) {
            all.push_back({severity, isOfOneDevice() ? message : QString("%1: %2").arg(device.title, message)});
        }
    }
    std::ranges::stable_sort(all, std::greater(), &Finding::severity);
    return all;
}

QJsonArray toJson(const std::vector<Finding>& findings)
{
    QJsonArray list;
    for (const Finding& finding : findings) {
        list.append(QJsonObject{{"severity", severityName(finding.severity)}, {"message", finding.message}});
    }
    return list;
}

QJsonObject toJson(const SupportBundle& bundle)
{
    QJsonObject json;
    if (bundle.isOfOneDevice()) {
        json = bundledDeviceJson(bundle.devices.front());
    } else {
        QJsonArray devices;
        std::ranges::transform(bundle.devices, std::back_inserter(devices), bundledDeviceJson);
        json = {{"title", bundle.title},
                {"findings", toJson(bundle.findings)},
                {"devices", devices},
                {"scale", archive::write(bundle.scale)},
                {"visits", archive::write(bundle.visits)}};
    }
    json.insert("traffic", QJsonArray::fromStringList(bundle.traffic));
    return json;
}

Result<void> saveBundle(const QString& path, const SupportBundle& bundle)
{
    QJsonObject json = toJson(bundle);
    json.insert("program", QCoreApplication::applicationVersion());
    return saveDocument(path, bundleFormat(bundle.isOfOneDevice() ? 1 : 2), json);
}

Result<SupportBundle> loadBundle(const QString& path, const Families& families)
{
    SY_ASSIGN(const QJsonObject json, loadDocument(path, {bundleFormat()}));
    return bundleFromJson(json, families).map_error(faultOfBundleFile(path));
}

Result<Backup> loadBackup(const QString& path, const Families& families)
{
    SY_ASSIGN(const QJsonObject json, loadDocument(path, {backupFormat(), bundleFormat()}));
    const Result<Backup> backup = json["format"] == bundleFormat().name
                                      ? bundleFromJson(json, families).and_then(onlyBackupIn)
                                      : backupFromJson(json, families);
    return backup.map_error(faultOfBundleFile(path));
}

} // namespace steelyard
