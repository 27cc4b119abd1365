#pragma once

#include "core/changes/group_plan.h"
#include "core/changes/remedies.h"
#include "core/jobs/scale/connected_scale.h"

namespace steelyard {

// Takes back or finishes a job of the history that needs more than one plan, driven alike by the window and a command.
// Its methods block.
class Remediation {
public:
    struct SetUp {
        JournalEntry entry;
        Remedy remedy = Remedy::Undo;
        OpenBuses buses; // one for each of portsOf(), under that name, wherever those devices are now
        const Families* families = nullptr;
        Store store;
    };

    // What the user is to see, agree to and do before proceed().
    struct Stage {
        GroupPreview preview;
        QString instruction; // a sentence without its full stop; empty if there is nothing to do by hand
    };

    // Otherwise remedyRequest() is all that it takes.
    static bool isNeeded(const JournalEntry& entry, Remedy remedy);
    // Names the ports where the entry's devices were last seen.
    static Result<QStringList> portsOf(const Store& store, const JournalEntry& entry);
    // Changes nothing.
    static Result<std::shared_ptr<Remediation>> prepare(SetUp setUp, const std::stop_token& stop = {});

    explicit Remediation(SetUp setUp) : setUp_(std::move(setUp)) {}
    virtual ~Remediation() = default;

    // Gives nothing once it has ended.
    [[nodiscard]] const std::optional<Stage>& stage() const { return stage_; }
    virtual Result<void> proceed(const Consent& consent, const CaptureControl& control) = 0;
    // This is called if the user leaves before the end.
    virtual Result<void> abandon() { return {}; }

    // At the end, these say what was changed, and what the user should know.
    [[nodiscard]] const std::vector<GroupPreview::Member>& changed() const { return changed_; }
    [[nodiscard]] const QStringList& notes() const { return notes_; }

protected:
    // Sets the first stage.
    virtual Result<void> look(const std::stop_token& stop) = 0;

    [[nodiscard]] Result<const Family*> familyOf(const JournalEntry& part) const;
    [[nodiscard]] Result<Bus*> busOf(const JournalEntry& part) const;
    [[nodiscard]] Result<std::shared_ptr<Session>> reach(const JournalEntry& part, const std::stop_token& stop) const;
    [[nodiscard]] Result<GroupPreview::Member> describe(const JournalEntry& part) const;
    // What a job measured holds only for the settings of that time.
    [[nodiscard]] Result<void> checkNothingChangedSince() const;
    // Ends it, with all that the entry now holds as what was changed.
    Result<void> endWithEntry();

    SetUp setUp_;
    std::optional<Stage> stage_;
    std::vector<GroupPreview::Member> changed_;
    QStringList notes_;
};

} // namespace steelyard
