#include "core/changes/apply.h"

#include "core/base/tr.h"
#include "core/changes/backup.h"
#include "core/changes/journal_job.h"
#include "core/changes/link_moves.h"
#include "core/changes/writes.h"

#include <QDebug>

#include <ranges>

namespace steelyard {

namespace {

template <typename Item>
QStringList keysOf(const std::vector<Item>& items)
{
    QStringList keys;
    for (const Item& item : items) {
        keys << item.key;
    }
    return keys;
}

class Applier {
public:
    Applier(Connection& connection, const Store& store, const Plan& plan)
        : connection_(connection), device_(connection.device()), table_(device_.parameters()), store_(store),
          journal_(store), plan_(plan), changes_(plan.changes), storeGroups_(plan.storeGroups)
    {}

    Result<Applied> apply()
    {
        SY_TRY(checkStillTrue());
        SY_TRY(backUp());
        const bool inRam = device_.family().info().hasTemporarySettings;
        SY_ASSIGN(const RunningEntry entry, journal_.begin(plan_, inRam));
        entry_ = entry.key;
        const Result<Seal> seal = carryOut();
        SY_TRY(notePlace(store_, plan_.device.key, plan_.device.port, device_.link()));
        if (!seal) {
            return giveUp(seal.error());
        }
        SY_TRY(journal_.finish(entry_, changes_, seal->counter));
        if (plan_.consequences.breaksSeal && !plan_.request.temporary) {
            SY_TRY(markSealed(store_, plan_.device.key, false));
        }
        for (const Change& change : changes_) {
            qInfo().noquote() << connection_.name() << change.key << plainText(change.before) << "->"
                              << plainText(change.after);
        }
        return Applied{changes_, *seal, entry_};
    }

private:
    // The user may have looked at the preview for a long time.
    Result<void> checkStillTrue()
    {
        SY_TRY(connection_.verify());
        SY_ASSIGN(const Seal seal, device_.seal());
        QString changed = seal.legalSwitch != plan_.seal.legalSwitch ? Tr::tr("The legal switch") : QString();
        for (const auto& [key, value] : plan_.found) {
            const ParameterSpec& spec = table_.at(key);
            SY_ASSIGN(const Value now, device_.read(spec));
            if (now != value && spec.isSetting()) {
                changed = spec.name();
            }
        }
        if (!changed.isEmpty()) {
            return fail(ErrorKind::WrongDevice,
                        Tr::tr("%1 has changed since the preview, so nothing was written. Try again.").arg(changed));
        }
        return {};
    }

    Result<void> backUp()
    {
        // After a cut, the device holds a mixture that nobody wants back.
        if (plan_.changes.empty() || (plan_.request.followUp && plan_.request.followUp->afterCut)) {
            return {};
        }
        return backUpBeforeChange(connection_, store_, plan_.device,
                                  plan_.consequences.wipes ? BackupNeed::Always : BackupNeed::OnceADay);
    }

    // Returns the seal as it is afterwards.
    Result<Seal> carryOut()
    {
        if (plan_.putBackByRestart) {
            SY_TRY(restartInto(connection_, device_.link()));
        }
        SY_TRY(whileHolding([this] { return putBack().and_then([this] { return writeAssignments(false); }); }));
        SY_TRY(journal_.settle(plan_.device.key, keysOf(plan_.putBack), entry_));
        if (plan_.request.action) {
            SY_TRY(performAction());
        }
        if (plan_.consequences.leavesProtocol) {
            SY_TRY(readBack());
        }
        SY_TRY(store());
        if (plan_.consequences.leavesProtocol) {
            SY_ASSIGN(Seal seal, device_.seal());
            const Result<void> sent = device_.restart();
            if (!outcomeUnknown(sent)) {
                SY_TRY(sent);
            }
            return seal;
        }
        if (plan_.consequences.restarts) {
            SY_TRY(restartInto(connection_, plan_.waypoints.back()));
        }
        SY_TRY(writeAssignments(true));
        if (plan_.consequences.movesLink && !plan_.consequences.wipes && device_.link() != plan_.waypoints.back()) {
            return fail(ErrorKind::NotWritten,
                        Tr::tr("The device still answers at %1.").arg(device_.link().describe()));
        }
        SY_TRY(readBack());
        return device_.seal();
    }

    // The settings of Plan::meanwhile get their final values only after `writes`, whatever that asks for them.
    Result<void> whileHolding(const std::function<Result<void>()>& writes)
    {
        std::map<QString, Value> finalValues;
        for (const Change& held : plan_.meanwhile) {
            SY_ASSIGN(const std::optional<Value> before, writeIfDifferent(table_.at(held.key), held.after));
            finalValues[held.key] = before.value_or(held.after);
        }
        held_ = finalValues;
        const Result<void> written = writes();
        finalValues = std::exchange(held_, {});
        SY_TRY(written);
        for (const auto& [key, value] : finalValues) {
            SY_TRY(writeIfDifferent(table_.at(key), value));
        }
        return {};
    }

    Result<void> putBack()
    {
        for (const Change& change : plan_.putBack | std::views::reverse) {
            SY_TRY(writeIfDifferent(table_.at(change.key), change.after));
        }
        return {};
    }

    // Returns what the setting held, if it was written.
    Result<std::optional<Value>> writeIfDifferent(const ParameterSpec& spec, const Value& value)
    {
        if (const auto held = held_.find(spec.key); held != held_.end()) {
            held->second = value;
            return std::nullopt;
        }
        SY_ASSIGN(Value now, device_.read(spec));
        if (now == value) {
            return std::nullopt;
        }
        written_.push_back({spec.key, now});
        SY_TRY(writeValue(connection_, spec, value));
        return now;
    }

    // What is never stored goes after the restart, which would wipe it.
    Result<void> writeAssignments(bool neverStored)
    {
        for (const auto& [key, value] : plan_.request.assignments) {
            const ParameterSpec& spec = table_.at(key);
            if (spec.is(Trait::NeverStored) != neverStored) {
                continue;
            }
            // A setting that already held is looked at too, since writing another may have disturbed it.
            SY_ASSIGN(const std::optional<Value> before, writeIfDifferent(spec, value));
            if (before && !keysOf(changes_).contains(key)) {
                changes_.push_back({key, value, value});
            }
        }
        return {};
    }

    Result<void> performAction()
    {
        const ParameterSpec& action = table_.at(plan_.request.action->key);
        const bool onlyRestarts = action.is(Trait::Restarts) && !action.is(Trait::Wipes);
        if (onlyRestarts || action.is(Trait::StoreOnly)) {
            return {};
        }
        Result<void> done = device_.perform(action, plan_.request.action->argument);
        pastReturn_ = done || outcomeUnknown(done);
        if (action.is(Trait::Wipes) && pastReturn_) {
            SY_TRY(restoreLink());
            if (!done) {
                SY_TRY(store());
            }
        }
        if (outcomeUnknown(done)) {
            done.error().message += ' ' + Tr::tr("It is not known whether the device has done it.");
        }
        return done;
    }

    Result<void> restoreLink()
    {
        SY_TRY(locate(connection_, {device_.link(), plan_.waypoints[0], plan_.waypoints[1]}, 3));
        for (const Change& change : plan_.changes) {
            const ParameterSpec& spec = table_.at(change.key);
            if (spec.is(Trait::Link)) {
                SY_TRY(writeIfDifferent(spec, change.before));
                storeGroups_.insert(spec.storeGroup);
            }
        }
        return {};
    }

    Result<void> store()
    {
        if (!device_.family().info().hasTemporarySettings) {
            return {};
        }
        for (const int group : storeGroups_) {
            pastReturn_ = true;
            SY_TRY(storeGroup(device_, group));
            QStringList stored = keysOf(changes_);
            stored.removeIf([&](const QString& key) { return table_.at(key).storeGroup != group; });
            SY_TRY(journal_.settle(plan_.device.key, stored));
        }
        QStringList beyondStoring = keysOf(changes_);
        beyondStoring.removeIf(
            [&](const QString& key) { return !plan_.consequences.wipes && !table_.at(key).is(Trait::NeverStored); });
        return journal_.settle(plan_.device.key, beyondStoring);
    }

    Result<void> readBack()
    {
        for (Change& change : changes_) {
            const ParameterSpec& spec = table_.at(change.key);
            SY_ASSIGN(Value found, device_.read(spec));
            if (!plan_.request.action && !spec.is(Trait::Latched) && !spec.matches(change.after, found)) {
                SY_ASSIGN(found, device_.read(spec));
                if (!spec.matches(change.after, found)) {
                    return fail(notWritten(spec, change.after, found));
                }
            }
            change.after = found;
        }
        std::erase_if(changes_, [this](const Change& change) {
            const bool hidden = table_.at(change.key).is(Trait::Coarse) && !plan_.consequences.wipes;
            return change.before == change.after && !hidden;
        });
        return {};
    }

    // A refusal half-way would leave a mixture, so what was written is taken back while nothing is stored yet.
    Result<void> takeBack()
    {
        return whileHolding([this, written = written_]() -> Result<void> {
            for (const auto& [key, value] : written | std::views::reverse) {
                SY_TRY(writeIfDifferent(table_.at(key), value));
            }
            return {};
        });
    }

    Result<Applied> giveUp(Error error)
    {
        const bool deviceAnswers = error.kind == ErrorKind::Refused || error.kind == ErrorKind::NotWritten ||
                                   error.kind == ErrorKind::NoValidValue;
        const bool takenBack = deviceAnswers && !pastReturn_ && takeBack();
        const bool nothingAtStake = plan_.changes.empty() && plan_.putBack.empty();
        SY_TRY(
            journal_.setState(entry_, takenBack || nothingAtStake ? EntryState::RolledBack : EntryState::Interrupted));
        // How a job ends is for the job to say.
        if (!nothingAtStake && !plan_.request.job) {
            error.message += ' ' + (takenBack ? Tr::tr("The device is as it was.") : cutOffAdvice());
        }
        qWarning().noquote() << connection_.name() << error.message;
        return fail(std::move(error));
    }

    Connection& connection_;
    Device& device_;
    const ParameterTable& table_;
    const Store& store_;
    const Journal journal_;
    const Plan& plan_;
    std::vector<Change> changes_;
    std::set<int> storeGroups_;
    std::vector<Assignment> written_; // with the values that they replaced
    std::map<QString, Value> held_;   // with the values that they are to get afterwards
    qint64 entry_ = 0;
    bool pastReturn_ = false;
};

} // namespace

Result<Applied> applyPlan(Connection& connection, const Store& store, const Plan& plan, const Consent& consent)
{
    SY_TRY(plan.consequences.check(consent));
    connection.device().line().beginJob({});
    connection.noteChange();
    SY_ASSIGN(Applied applied, plan.empty() ? Applied{.seal = plan.seal} : Applier(connection, store, plan).apply());
    if (plan.request.followUp && !plan.request.job) {
        SY_TRY(Journal(store).conclude(*plan.request.followUp));
    }
    return applied;
}

Result<Plan> planOn(Session& session, const Store& store, const ChangeRequest& request, std::stop_token stop)
{
    return session.run([&](Connection& connection) { return makePlan(connection, store, request); }, std::move(stop));
}

Result<Applied> applyOn(Session& session, const Store& store, const Plan& plan, const Consent& consent)
{
    SY_TRY(session.checkNotHeld());
    return session.run([&](Connection& connection) { return applyPlan(connection, store, plan, consent); });
}

Result<Applied> planAndApply(Session& session, const Store& store, const ChangeRequest& request, const Consent& consent)
{
    return planOn(session, store, request).and_then([&](const Plan& plan) {
        return applyOn(session, store, plan, consent);
    });
}

} // namespace steelyard
