#include "core/changes/plan.h"

#include "core/base/tr.h"
#include "core/changes/journal.h"
#include "core/changes/link_moves.h"

namespace steelyard {

namespace {

class Planner {
public:
    Planner(Connection& connection, const Store& store)
        : connection_(connection), device_(connection.device()), table_(device_.parameters()), store_(store)
    {}

    Result<Plan> make(const ChangeRequest& request)
    {
        SY_ASSIGN(plan_.request, checkRequest(device_.family(), request));
        SY_TRY(connection_.verify());
        SY_ASSIGN(plan_.device, recordOf(store_, connection_));
        SY_ASSIGN(plan_.seal, device_.seal());
        SY_TRY(findTemporaries());
        SY_TRY(planAftermath());
        returnToEarlierTrial();
        if (request.action) {
            SY_TRY(planAction());
        } else {
            SY_TRY(planAssignments());
        }
        planPutBack();
        SY_TRY(planMeanwhile());
        SY_TRY(planLink());
        sendHome();
        describe();
        return plan_;
    }

private:
    [[nodiscard]] bool stores() const { return !plan_.request.temporary; }

    [[nodiscard]] const Change* temporary(const QString& key) const
    {
        const auto found = std::ranges::find(temporaries_, key, &Change::key);
        return found != temporaries_.end() ? &*found : nullptr;
    }

    // Finds the temporary settings that the journal knows of and the device still holds. A restart has wiped the
    // others.
    Result<void> findTemporaries()
    {
        const Journal journal(store_);
        SY_ASSIGN(const std::vector<UnstoredSetting> unstored, journal.unstored(plan_.device.key));
        QStringList gone;
        for (const UnstoredSetting& setting : unstored) {
            const Result<const ParameterSpec*> spec = table_.find(setting.key);
            if (!spec) {
                continue; // set through the device's other protocol
            }
            SY_ASSIGN(const Value now, device_.read(**spec));
            const bool storedSince = (*spec)->is(Trait::Counted) && plan_.seal.counter != setting.sealCounter;
            if (!storedSince && setting.mayHold(now)) {
                temporaries_.push_back({setting.key, setting.stored, now});
            } else {
                gone << setting.key;
            }
        }
        return journal.settle(plan_.device.key, gone);
    }

    Result<void> planAftermath()
    {
        if (!plan_.request.followUp) {
            return {};
        }
        const FollowUp& followUp = *plan_.request.followUp;
        for (const Change& change :
             followUp.keepsFound || followUp.resultKnown ? followUp.original : std::vector<Change>()) {
            const ParameterSpec& spec = table_.at(change.key);
            SY_ASSIGN(const Value found, device_.read(spec));
            if (followUp.keepsFound) {
                plan_.request.assignments.push_back({change.key, found});
            } else if (spec.isSetting() && !(followUp.afterCut && temporary(change.key) != nullptr) &&
                       !spec.matches(change.before, found) && !spec.matches(change.after, found)) {
                remarks_ << Tr::tr("%1 has been changed again since, to %2. That later value is lost too.")
                                .arg(spec.name(), plainText(found));
            }
        }
        if (followUp.keepsFound) {
            remarks_ << Tr::tr("The measurement is not repeated, since the load may have changed. What the device "
                               "holds now is kept: check the weight.");
        }
        return {};
    }

    // Undoing a trial that followed another brings that other one back. Going to the stored values instead would mix
    // them with whatever only the earlier trial changed, such as a filter's order.
    void returnToEarlierTrial()
    {
        ChangeRequest& request = plan_.request;
        if (!request.followUp || !request.temporary) {
            return;
        }
        for (const Change& change : request.followUp->original) {
            const Change* held = temporary(change.key);
            if (held != nullptr && held->before != change.before && !table_.at(change.key).is(Trait::Coarse) &&
                request.revert.removeOne(change.key)) {
                request.assignments.push_back({change.key, change.before});
            }
        }
    }

    // A wipe that is done again gives back the address and rate from before its first try.
    void sendHome()
    {
        const std::optional<FollowUp>& followUp = plan_.request.followUp;
        if (!followUp || !followUp->home) {
            return;
        }
        plan_.waypoints.push_back({followUp->home->address, device_.link().baud, followUp->home->extended});
        plan_.waypoints.push_back(*followUp->home);
        for (Change& change : plan_.changes) {
            if (const auto first = std::ranges::find(followUp->original, change.key, &Change::key);
                first != followUp->original.end()) {
                change.before = first->before;
            }
        }
    }

    // Whether a setting that the journal takes for unstored must be stored, although it needs no other value.
    [[nodiscard]] bool mustStoreAgain(const ParameterSpec& spec, bool shownAsWanted) const
    {
        const std::optional<FollowUp>& followUp = plan_.request.followUp;
        // A store may have been carried out unacknowledged, and only a seal counter would tell.
        if (followUp && followUp->afterCut && !(spec.is(Trait::Counted) && plan_.seal.counting)) {
            return true;
        }
        // The device holds more than it shows.
        return spec.is(Trait::Coarse) && shownAsWanted && !(followUp && followUp->remedy == Remedy::Undo);
    }

    void addChange(const ParameterSpec& spec, const Value& found, const Value& after)
    {
        const Change* held = stores() ? temporary(spec.key) : nullptr;
        plan_.changes.push_back({spec.key, held != nullptr ? held->before : found, after});
        plan_.found.push_back({spec.key, found});
    }

    Result<void> planAssignments()
    {
        const LinkSettings here = device_.link();
        for (const auto& [key, value] : plan_.request.assignments) {
            const ParameterSpec& spec = table_.at(key);
            SY_ASSIGN(const Value found, device_.read(spec));
            const Change* held = stores() ? temporary(key) : nullptr;
            bool differs = (held != nullptr ? held->before : found) != value;
            if (held != nullptr && mustStoreAgain(spec, found == value)) {
                differs = true;
            } else if (held != nullptr && !differs) {
                plan_.request.revert << key;
            } else if (!differs && spec.is(Trait::Link)) {
                // It may have been written and never brought into effect.
                SY_ASSIGN(const LinkSettings pending, device_.linkWith({device_, {}}));
                differs = pending != here;
            }
            if (differs) {
                addChange(spec, found, value);
                traits_ |= spec.traits;
                if (stores() && !spec.is(Trait::NeverStored)) {
                    plan_.storeGroups.insert(spec.storeGroup);
                }
            }
        }
        SY_ASSIGN(review_, device_.review({device_, plan_.changes}));
        sortForWriting(plan_.request.assignments);
        sortForWriting(plan_.changes);
        return {};
    }

    template <typename Item>
    void sortForWriting(std::vector<Item>& items) const
    {
        const auto rank = [this](const Item& item) {
            const auto row = std::ranges::find(table_.all(), item.key, &ParameterSpec::key);
            const std::ptrdiff_t position = row - table_.all().begin();
            if (row->is(Trait::Link)) {
                const std::ptrdiff_t given = review_.linkOrder.indexOf(item.key);
                return given >= 0 ? std::pair(3, given) : std::pair(4, position);
            }
            if (review_.first.contains(item.key)) {
                return std::pair(0, static_cast<std::ptrdiff_t>(review_.first.indexOf(item.key)));
            }
            if (review_.last.contains(item.key)) {
                return std::pair(2, static_cast<std::ptrdiff_t>(review_.last.indexOf(item.key)));
            }
            return std::pair(1, position);
        };
        std::ranges::sort(items, {}, rank);
    }

    Result<void> planAction()
    {
        const ParameterSpec& action = table_.at(plan_.request.action->key);
        traits_ = action.traits;
        for (const ParameterSpec& spec : table_.all()) {
            if (action.affects.contains(spec.key) || (action.is(Trait::Wipes) && spec.isSetting())) {
                SY_ASSIGN(const Result<Value> found, readOneOfMany(device_, spec));
                if (found) {
                    addChange(spec, *found, *found);
                } else if (action.is(Trait::Wipes) && !spec.is(Trait::Link)) {
                    remarks_ << Tr::tr("%1 cannot be read, so undo cannot bring it back.").arg(spec.name());
                } else {
                    return fail(found.error());
                }
            }
        }
        if (stores() && action.traits.testAnyFlags(Trait::Stores | Trait::StoreOnly)) {
            plan_.storeGroups.insert(action.storeGroup);
        }
        return {};
    }

    void planPutBack()
    {
        for (const Change& held : temporaries_) {
            const ParameterSpec& spec = table_.at(held.key);
            const bool planned = std::ranges::find(plan_.changes, held.key, &Change::key) != plan_.changes.end();
            const bool wouldBeStored = plan_.storeGroups.contains(spec.storeGroup) && !planned;
            if (wouldBeStored || plan_.request.revert.contains(held.key)) {
                plan_.putBack.push_back({held.key, held.after, held.before});
                plan_.putBackByRestart |= spec.is(Trait::Coarse);
            }
        }
    }

    // Putting temporary settings back is writing too, so the driver is asked about those as well.
    Result<void> planMeanwhile()
    {
        std::vector<Assignment> held = review_.meanwhile;
        if (!plan_.putBack.empty() && !plan_.putBackByRestart) {
            std::vector<Change> written = plan_.request.action ? std::vector<Change>() : plan_.changes;
            written.insert(written.end(), plan_.putBack.begin(), plan_.putBack.end());
            const Result<Review> review = device_.review({device_, written});
            // What was there before is put back even if the driver would refuse it as a new setting.
            if (!failedWith(review, ErrorKind::BadInput)) {
                SY_TRY(review);
                held = review->meanwhile;
            }
        }
        for (const auto& [key, value] : held) {
            SY_ASSIGN(const Value found, device_.read(table_.at(key)));
            plan_.meanwhile.push_back({key, found, value});
        }
        return {};
    }

    Result<void> planLink()
    {
        Consequences& consequences = plan_.consequences;
        consequences.restarts =
            plan_.request.forceRestart || traits_.testAnyFlags(Trait::NeedsRestart | Trait::Restarts);
        plan_.waypoints = {device_.link()};
        if (traits_.testFlag(Trait::Wipes)) {
            SY_ASSIGN(plan_.waypoints, waypointsOfWipe(device_));
        } else if (consequences.restarts || traits_.testFlag(Trait::Link)) {
            SY_ASSIGN(plan_.waypoints, waypointsOf(device_, plan_.changes));
            SY_TRY(checkReachable(connection_, plan_.waypoints.back()));
        }
        return {};
    }

    void describe()
    {
        const bool restarts = plan_.consequences.restarts;
        Consequences& result = plan_.consequences;
        result = sealConsequences(plan_.seal, plan_.device.sealed, traits_, stores());
        result.restarts = restarts;
        result.wipes = traits_.testFlag(Trait::Wipes);
        const bool movesHere = plan_.waypoints.back() != plan_.waypoints.front();
        result.movesLink = movesHere || traits_.testFlag(Trait::Link);
        result.leavesProtocol = review_.leavesProtocol;

        QStringList& notes = result.notes;
        if (result.wipes) {
            notes << Tr::tr("Every setting, the calibration too, goes back to the factory's.");
        } else if (stores() && traits_.testFlag(Trait::Stores)) {
            notes << Tr::tr("The result is stored in the device, and outlasts a power cut.");
        }
        if (result.movesLink && !movesHere) {
            notes << Tr::tr("This changes how other equipment reaches the device.");
        } else if (result.movesLink) {
            notes << Tr::tr("The device moves from %1 to %2. Whatever else reads it must be told.")
                         .arg(plan_.waypoints.front().describe(), plan_.waypoints.back().describe());
        }
        if (restarts || plan_.putBackByRestart) {
            notes << Tr::tr("The device restarts, and forgets whatever it has not stored.");
        }
        for (const Change& change : plan_.putBack) {
            if (change.before != change.after) {
                notes << Tr::tr("The temporary %1 is put back from %2 to %3.")
                             .arg(table_.at(change.key).name(), plainText(change.before), plainText(change.after));
            }
        }
        for (const Change& change : plan_.changes) {
            const ParameterSpec& spec = table_.at(change.key);
            if (spec.is(Trait::NeverStored)) {
                notes << Tr::tr("The device cannot store %1: the new value lasts until the next restart.")
                             .arg(spec.name());
            }
        }
        QStringList coarse;
        for (const auto& [key, found] : plan_.found) {
            const bool written =
                !plan_.request.action && PlannedSettings(device_, plan_.changes).change(key)->after != found;
            if (written && table_.at(key).is(Trait::Coarse)) {
                coarse << table_.at(key).name();
            }
        }
        if (!coarse.isEmpty()) {
            notes << Tr::tr("The device holds its own calibration more finely than these numbers can, so writing them "
                            "loses a little accuracy: %1.")
                         .arg(coarse.join(", "));
        }
        notes << review_.warnings << remarks_;
    }

    Connection& connection_;
    Device& device_;
    const ParameterTable& table_;
    const Store& store_;
    Plan plan_;
    std::vector<Change> temporaries_; // from the stored value to the one in RAM
    Traits traits_;                   // of all that changes
    Review review_;
    QStringList remarks_;
};

} // namespace

Result<Plan> makePlan(Connection& connection, const Store& store, const ChangeRequest& request)
{
    return Planner(connection, store).make(request);
}

} // namespace steelyard
