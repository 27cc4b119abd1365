#include "core/base/tr.h"
#include "core/jobs/support/numbering.h"
#include "core/jobs/support/remediation_kinds.h"

namespace steelyard {

namespace {

// Gives their addresses to the devices of the list that have none yet.
class ResumedNumbering final : public Remediation {
public:
    using Remediation::Remediation;

    Result<void> proceed(const Consent& consent, const CaptureControl& control) override
    {
        SY_TRY(stage_->preview.consequences().check(consent));
        SY_ASSIGN(const Family* const family, familyOf(setUp_.entry));
        SY_ASSIGN(Bus* const bus, busOf(setUp_.entry));
        Numbering numbering(*bus, *family, *setUp_.families, setUp_.store);
        SY_TRY(numbering.begin(progress_.start, {}, control.stop));
        numbering.takeUp(setUp_.entry);
        SY_TRY(numbering.expect(progress_.serials));
        for (const QString& serial : progress_.serials) {
            SY_TRY(numbering.numberNext(serial, control.stop));
        }
        SY_TRY(numbering.finish());
        return endWithEntry();
    }

private:
    Result<void> look(const std::stop_token& /*stop*/) override
    {
        SY_ASSIGN(progress_, numberingProgress(setUp_.store, setUp_.entry.key));
        GroupPreview::Member whole{.name = setUp_.entry.purpose,
                                   .consequences = {.movesLink = true, .notes = {Numbering::warning()}}};
        stage_ = {{{whole}}};
        return {};
    }

    NumberingProgress progress_;
};

// Gives each device its old address back, the last first. The steps are added to the numbering's own entry, so that an
// undo that is cut off leaves just those devices in it that are still to be moved.
class UndoneNumbering final : public Remediation {
public:
    using Remediation::Remediation;

    Result<void> proceed(const Consent& consent, const CaptureControl& control) override
    {
        SY_TRY(stage_->preview.consequences().check(consent));
        if (!job_) {
            SY_ASSIGN(job_, JournalJob::takeOver(setUp_.store, setUp_.entry));
        }
        while (!waiting_.empty()) {
            SY_ASSIGN(const bool answersThere, moveBack(waiting_.back(), consent, control.stop));
            changed_.push_back(stage_->preview.members.back());
            stage_->preview.members.pop_back();
            waiting_.pop_back();
            if (answersThere && !waiting_.empty()) {
                stage_->instruction = Tr::tr("Take %1 off the bus, since the next device goes back to the same address")
                                          .arg(changed_.back().name);
                return {};
            }
        }
        stage_.reset();
        return job_->end(EntryState::Undone);
    }

private:
    Result<void> look(const std::stop_token& /*stop*/) override
    {
        waiting_ = setUp_.entry.parts();
        std::erase_if(waiting_, [](const JournalEntry& part) { return part.changes.empty(); });
        stage_.emplace();
        for (const JournalEntry& part : waiting_) {
            SY_ASSIGN(GroupPreview::Member member, describe(part));
            for (Change& change : member.changes) {
                std::swap(change.before, change.after);
            }
            SY_ASSIGN(const Family* const family, familyOf(part));
            member.consequences = {.movesLink = true,
                                   .notes = {Tr::tr("Each numbered device goes back to the address that it had.")}};
            if (!family->info().adviceWhenNotFound.isEmpty()) {
                member.consequences.notes << family->info().adviceWhenNotFound;
            }
            stage_->preview.members.push_back(member);
        }
        return {};
    }

    // Returns whether the device answers at its old address.
    Result<bool> moveBack(const JournalEntry& part, const Consent& consent, const std::stop_token& stop)
    {
        SY_ASSIGN(const Family* const family, familyOf(part));
        SY_ASSIGN(const DeviceRecord device, deviceByKey(setUp_.store, part.device));
        const Change& move = part.changes.front();
        if (!family->parameters().at(move.key).accept(move.before)) {
            SY_ASSIGN(Bus* const bus, busOf(part));
            SY_TRY(sendOutOfSight(*bus, *family, setUp_.store, job_, device, move, stop));
            return false;
        }
        SY_ASSIGN(const std::shared_ptr<Session> session, reach(part, stop));
        SY_ASSIGN(const ChangeRequest back, takeBackRequest(*family, setUp_.store, job_, part.device));
        SY_TRY(planAndApply(*session, setUp_.store, back, consent));
        return true;
    }

    std::vector<JournalEntry> waiting_;
    std::shared_ptr<JournalJob> job_;
};

} // namespace

std::shared_ptr<Remediation> resumedNumbering(Remediation::SetUp setUp)
{
    return std::make_shared<ResumedNumbering>(std::move(setUp));
}

std::shared_ptr<Remediation> undoneNumbering(Remediation::SetUp setUp)
{
    return std::make_shared<UndoneNumbering>(std::move(setUp));
}

} // namespace steelyard
