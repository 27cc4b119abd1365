#include "app/cli/context.h"
#include "app/cli/output.h"
#include "app/cli/terminal.h"
#include "core/base/tr.h"
#include "core/jobs/support/numbering.h"
#include "core/jobs/support/remediation.h"
#include "protocols/registry/families.h"

namespace steelyard::cli {

namespace {

// `changes` are those of the first device, and `devices` has them all.
Outcome groupOutcome(const std::vector<GroupPreview::Member>& members, const QStringList& notes)
{
    Outcome outcome = changesOutcome({}, {}, notes);
    QJsonArray devices;
    QStringList lines;
    for (const GroupPreview::Member& member : members) {
        devices.append(QJsonObject{{"device", member.name}, {"changes", toJson(member.changes)}});
        if (!member.changes.empty()) {
            lines << member.name << changesOutcome(*member.table, member.changes, {}).text;
        }
    }
    outcome.json.insert("changes", members.empty() ? QJsonArray() : toJson(members.front().changes));
    outcome.json.insert("devices", devices);
    outcome.text = lines.isEmpty() ? outcome.text : lines.join('\n');
    return outcome;
}

Result<Outcome> leadThrough(Context& context, Remediation& remediation)
{
    while (const std::optional<Remediation::Stage> stage = remediation.stage()) {
        const Consequences consequences = stage->preview.consequences();
        SY_ASSIGN(const Consent consent, context.consent(consequences));
        if (context.common().dryRun) {
            Outcome outcome = dryRunOutcome({}, {}, consequences);
            const Outcome planned = groupOutcome(stage->preview.members, consequences.notes);
            outcome.json.insert("changes", planned.json["changes"]);
            outcome.json.insert("devices", planned.json["devices"]);
            return outcome;
        }
        if (!stage->instruction.isEmpty()) {
            tell(Tr::tr("%1, then press Enter.").arg(stage->instruction));
            if (!readInputLine(context.stop())) {
                return context.stop().stop_requested()
                           ? cancelled()
                           : fail(ErrorKind::BadInput, Tr::tr("The input ended before the last step."));
            }
        }
        SY_TRY(remediation.proceed(consent, {context.stop()}));
    }
    Outcome outcome = groupOutcome(remediation.changed(), remediation.notes());
    outcome.text = (QStringList{outcome.text} + remediation.notes()).join('\n');
    return outcome;
}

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
        SY_ASSIGN(const std::vector<DeviceRecord> lastSeen, knownDevices(*store));
        Result<std::shared_ptr<Session>> reached =
            reachForRemedy(*bus, *family, *store, device_.link(*family), givenText(device_.serial), context.stop());
        if (failedWith(reached, ErrorKind::NoReply)) {
            // A numbering that was cut off may have left no device at the address that was named.
            SY_ASSIGN(const std::optional<JournalEntry> numbering, cutOffNumbering(*store, *family, bus->port().name));
            if (numbering && chosen_.value_or(numbering->key) == numbering->key) {
                return remedyJob(context, *numbering, device_.port);
            }
        }
        SY_ASSIGN(std::shared_ptr<Session> session, std::move(reached));
        SY_ASSIGN(const DeviceRecord device, recordOf(*store, *session));
        SY_ASSIGN(const std::optional<JournalEntry> entry, entryFor(*store, *family, device));
        if (!entry) {
            Outcome nothing = changesOutcome(family->parameters(), {}, {});
            nothing.text = remedy_ == Remedy::Undo ? Tr::tr("%1 has no change to take back.").arg(device.name())
                                                   : Tr::tr("%1 has no change that was cut off.").arg(device.name());
            nothing.answerIsNo = true;
            return nothing;
        }
        Outcome outcome;
        LinkSettings link = session->link();
        if (Remediation::isNeeded(*entry, remedy_)) {
            session.reset();
            const auto before = std::ranges::find(lastSeen, device.key, &DeviceRecord::key);
            SY_ASSIGN(outcome, remedyJob(context, *entry, before != lastSeen.end() ? before->port : device.port));
            SY_ASSIGN(const DeviceRecord afterwards, deviceByKey(*store, device.key));
            link = afterwards.link;
        } else {
            SY_ASSIGN(const ChangeRequest request, remedyRequest(*family, *entry, remedy_));
            tell(Tr::tr("%1, found at %2: %3.").arg(device.name(), link.describe(), request.purpose));
            SY_ASSIGN(outcome, context.change(*session, request));
            if (!request.revert.isEmpty() && request.assignments.empty() && !context.common().dryRun) {
                outcome.text = Tr::tr("The device works with its stored settings again.");
            }
            link = session->link();
        }
        outcome.json.insert("id", entry->key);
        outcome.json.insert("address", link.address);
        outcome.json.insert("baud", link.baud);
        return outcome;
    }

private:
    [[nodiscard]] Result<std::optional<JournalEntry>> entryFor(const Store& store, const Family& family,
                                                               const DeviceRecord& device) const
    {
        if (!chosen_) {
            SY_ASSIGN(std::optional<JournalEntry> last, entryToRemedy(store, device.key, remedy_));
            return last || remedy_ == Remedy::Undo ? last : cutOffNumbering(store, family, device.port);
        }
        SY_ASSIGN(const JournalEntry entry, Journal(store).entry(*chosen_));
        if (std::optional<JournalEntry> own = seenFrom(entry, device.key)) {
            return own;
        }
        return fail(ErrorKind::BadInput,
                    Tr::tr("Change %1 was made to another device than %2.").arg(entry.key).arg(device.name()));
    }

    // The devices that were last seen on `formerPort` are looked for on the port that was named.
    [[nodiscard]] Result<Outcome> remedyJob(Context& context, const JournalEntry& entry,
                                            const QString& formerPort) const
    {
        const Store& store = **context.store();
        SY_ASSIGN(const QStringList ports, Remediation::portsOf(store, entry));
        OpenBuses buses;
        for (const QString& port : ports) {
            SY_ASSIGN(const OpenBuses one, context.openBuses({port == formerPort ? device_.port : port}));
            buses[port] = one.begin()->second;
        }
        tell((remedy_ == Remedy::Undo ? Tr::tr("Taking back change %1: %2.") : Tr::tr("Finishing change %1: %2."))
                 .arg(QString::number(entry.key), entry.purpose));
        SY_ASSIGN(const auto remediation,
                  Remediation::prepare({entry, remedy_, buses, &allFamilies(), store}, context.stop()));
        Result<Outcome> outcome = leadThrough(context, *remediation);
        if (!outcome) {
            SY_TRY(remediation->abandon());
            return outcome;
        }
        outcome->json.insert("id", entry.key);
        return outcome;
    }

    Remedy remedy_;
    DeviceOptions device_;
    std::optional<int> chosen_;
};

} // namespace

CommandPointer undoCommand()
{
    return std::make_unique<RemedyCommand>(Remedy::Undo);
}

CommandPointer resumeCommand()
{
    return std::make_unique<RemedyCommand>(Remedy::Resume);
}

} // namespace steelyard::cli
