#include "app/cli/context.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/changes/journal.h"
#include "core/store/procedure_records.h"

namespace steelyard::cli {

namespace {

QJsonObject partJson(const JournalEntry& part, const DeviceRecord& device)
{
    return {{"protocol", device.protocol},
            {"serial", orNull(device.serial)},
            {"device", device.name()},
            {"simulated", device.simulated},
            {"seal_before", orNull(part.sealBefore)},
            {"seal_after", orNull(part.sealAfter)},
            {"changes", toJson(part.changes)}};
}

class HistoryCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "history"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Show who changed what, and when"); }

    void declare(Options& options) override
    {
        device_.declare(options, Need::Optional);
        options.whole("--limit", limit_, Tr::tr("At most so many changes; 100 if not given"));
        options.whole("--dismiss", dismissed_, Tr::tr("Stop announcing this change, which was cut off"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Store* const store, context.store());
        if (limit_.value_or(1) < 1) {
            return fail(ErrorKind::BadInput, Tr::tr("--limit must be 1 or more."));
        }
        if (dismissed_ && !context.common().dryRun) {
            SY_TRY(Journal(*store).dismiss(*dismissed_));
        }
        SY_ASSIGN(std::vector<DeviceRecord> devices, knownDevices(*store));
        std::ranges::reverse(devices);
        std::map<qint64, JournalEntry, std::greater<>> listed;
        std::map<qint64, DeviceRecord> byKey;
        for (const DeviceRecord& device : devices) {
            byKey[device.key] = device;
            SY_ASSIGN(const std::vector<JournalEntry> entries,
                      isMeant(device) ? Journal(*store).entries(device.key, limit_.value_or(100))
                                      : std::vector<JournalEntry>());
            for (const JournalEntry& entry : entries) {
                listed.try_emplace(entry.key, entry);
            }
        }
        QJsonArray json;
        QStringList lines;
        for (const auto& [key, entry] : listed) {
            if (json.size() == limit_.value_or(100)) {
                break;
            }
            const QString who = entry.otherDevices.empty()
                                    ? byKey[entry.device].name()
                                    : Tr::tr("%n device(s)", nullptr, static_cast<int>(entry.otherDevices.size()) + 1);
            lines << QStringList{QString::number(entry.key),
                                 localTime(entry.time),
                                 entry.user,
                                 who,
                                 entry.purpose,
                                 entry.outcome()}
                         .join("  ");
            QJsonArray parts;
            for (const JournalEntry& part : entry.parts()) {
                parts.append(partJson(part, byKey[part.device]));
                if (!entry.otherDevices.empty()) {
                    lines << "  " + byKey[part.device].name();
                }
                for (const Change& change : part.changes) {
                    lines << QString("    %1  %2 → %3")
                                 .arg(change.key, plainText(change.before), plainText(change.after));
                }
            }
            QJsonObject whole = parts.first().toObject();
            whole.insert("id", entry.key);
            whole.insert("time", entry.time.toString(Qt::ISODate));
            whole.insert("user", entry.user);
            whole.insert("purpose", entry.purpose);
            whole.insert("state", stateName(entry.state));
            whole.insert("temporary", entry.temporary);
            whole.insert("devices", parts);
            json.append(whole);
        }
        return Outcome{{{"entries", json}},
                       lines.isEmpty() ? Tr::tr("Nothing has been changed yet.") : lines.join('\n')};
    }

private:
    // By where it was last seen, so that no port is opened.
    [[nodiscard]] bool isMeant(const DeviceRecord& device) const
    {
        return (device_.serial.isEmpty() || device.serial == device_.serial) &&
               (device_.port.isEmpty() || device.port == device_.port) &&
               (device_.protocol.isEmpty() || device.protocol.compare(device_.protocol, Qt::CaseInsensitive) == 0) &&
               device_.address.value_or(device.link.address) == device.link.address;
    }

    DeviceOptions device_;
    std::optional<int> limit_;
    std::optional<int> dismissed_;
};

} // namespace

CommandPointer historyCommand()
{
    return std::make_unique<HistoryCommand>();
}

} // namespace steelyard::cli
