#include "app/cli/context.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/changes/remedies.h"
#include "core/records/procedure_records.h"

namespace steelyard::cli {

namespace {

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
        SY_TRY(dismissed_ && !context.common().dryRun ? Journal(*store).dismiss(*dismissed_) : Result<void>());
        SY_ASSIGN(const std::vector<DeviceRecord> devices, knownDevices(*store));
        std::vector<std::pair<JournalEntry, const DeviceRecord*>> listed;
        for (const DeviceRecord& device : devices) {
            SY_ASSIGN(const std::vector<JournalEntry> entries,
                      isMeant(device) ? Journal(*store).entries(device.key, limit_.value_or(100))
                                      : std::vector<JournalEntry>());
            for (const JournalEntry& entry : entries) {
                listed.emplace_back(entry, &device);
            }
        }
        std::ranges::sort(listed, std::greater(), [](const auto& row) { return row.first.key; });
        listed.resize(std::min<std::size_t>(listed.size(), limit_.value_or(100)));
        QJsonArray json;
        QStringList lines;
        for (const auto& [entry, device] : listed) {
            json.append(QJsonObject{{"id", entry.key},
                                    {"time", entry.time.toString(Qt::ISODate)},
                                    {"user", entry.user},
                                    {"protocol", device->protocol},
                                    {"serial", orNull(device->serial)},
                                    {"device", device->name()},
                                    {"simulated", device->simulated},
                                    {"purpose", entry.purpose},
                                    {"state", stateName(entry.state)},
                                    {"temporary", entry.temporary},
                                    {"seal_before", orNull(entry.sealBefore)},
                                    {"seal_after", orNull(entry.sealAfter)},
                                    {"changes", toJson(entry.changes)}});
            lines << QStringList{QString::number(entry.key),
                                 localTime(entry.time),
                                 entry.user,
                                 device->name(),
                                 entry.purpose,
                                 entry.outcome()}
                         .join("  ");
            for (const Change& change : entry.changes) {
                lines << QString("    %1  %2 → %3").arg(change.key, plainText(change.before), plainText(change.after));
            }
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

class RemedyCommand final : public Command {
public:
    explicit RemedyCommand(Remedy remedy) : remedy_(remedy) {}

    [[nodiscard]] QString name() const override { return remedy_ == Remedy::Undo ? "undo" : "resume"; }
    [[nodiscard]] QString summary() const override
    {
        return remedy_ == Remedy::Undo ? Tr::tr("Take back a device's last change, finished or not")
                                       : Tr::tr("Finish a change that was cut off");
    }

    void declare(Options& options) override
    {
        device_.declare(options);
        options.whole("--change", chosen_, Tr::tr("This one from the history, in place of the last"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Family* const family, device_.family());
        SY_ASSIGN(const Store* const store, context.store());
        context.skipAnnouncements();
        SY_ASSIGN(Bus* const bus, context.bus(device_.port));
        SY_ASSIGN(const std::shared_ptr<Session> session, reachForRemedy(*bus, *family, *store, device_.link(*family),
                                                                         givenText(device_.serial), context.stop()));
        SY_ASSIGN(const DeviceRecord device, recordOf(*store, *session));
        SY_ASSIGN(const std::optional<JournalEntry> entry,
                  chosen_ ? Journal(*store).entry(*chosen_) : entryToRemedy(*store, device.key, remedy_));
        if (!entry) {
            Outcome nothing = changesOutcome(family->parameters(), {}, {});
            nothing.text = remedy_ == Remedy::Undo ? Tr::tr("%1 has no change to take back.").arg(device.name())
                                                   : Tr::tr("%1 has no change that was cut off.").arg(device.name());
            nothing.answerIsNo = true;
            return nothing;
        }
        if (entry->device != device.key) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Change %1 was made to another device than %2.").arg(entry->key).arg(device.name()));
        }
        SY_ASSIGN(const ChangeRequest request, remedyRequest(*family, *entry, remedy_));
        tell(Tr::tr("%1, found at %2: %3.").arg(device.name(), session->link().describe(), request.purpose));
        SY_ASSIGN(Outcome outcome, context.change(*session, request));
        outcome.json.insert("id", entry->key);
        outcome.json.insert("address", session->link().address);
        outcome.json.insert("baud", session->link().baud);
        return outcome;
    }

private:
    Remedy remedy_;
    DeviceOptions device_;
    std::optional<int> chosen_;
};

} // namespace

CommandPointer historyCommand()
{
    return std::make_unique<HistoryCommand>();
}

CommandPointer undoCommand()
{
    return std::make_unique<RemedyCommand>(Remedy::Undo);
}

CommandPointer resumeCommand()
{
    return std::make_unique<RemedyCommand>(Remedy::Resume);
}

} // namespace steelyard::cli
