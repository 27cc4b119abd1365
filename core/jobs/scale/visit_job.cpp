#include "core/jobs/scale/visit_job.h"

#include "core/base/tr.h"
#include "core/jobs/scale/certificate_records.h"
#include "core/jobs/scale/scale_records.h"

namespace steelyard {

VisitJob::VisitJob(const Store& store, const Families& families, Keeping keeping)
    : Job(kindName, store), families_(families), keeping_(keeping), scaleJob_(store, families)
{}

VisitJob::Snapshot VisitJob::snapshot() const
{
    Snapshot now{.visit = visit(),
                 .begun = visitStored_,
                 .typing = isTyping(),
                 .indicator = progress_.indicator,
                 .knownScales = knownScales_,
                 .cells = cells_,
                 .connected = allAnswer_ || replacing_ ? scaleJob_.connected() : nullptr,
                 .allAnswer = allAnswer_,
                 .replacing = replacing_,
                 .drifts = drifts_,
                 .adjustment = visit().adjustment,
                 .emptyOfPositions = emptyTotalOf(progress_.positions),
                 .emptyOfAdjustment = emptyTotalOf(progress_.adjustment)};
    if (!recorded_) {
        return now;
    }
    now.adjustmentPlan = proposeAdjustment(visit());
    if (const std::optional<DeckPass>& pass = progress_.adjustment) {
        now.adjustmentPlan = {pass->trim,
                              pass->steps[1].plannedLoad(),
                              pass->endsWithSpan ? std::optional(pass->steps.back().plannedLoad()) : std::nullopt,
                              {},
                              progress_.reference};
        now.adjustment = preview_ && *preview_ ? std::optional((*preview_)->record) : std::nullopt;
    }
    for (const Phase phase : {Phase::AsFound, Phase::AsLeft}) {
        now.tests[phase] = testState(phase);
    }
    return now;
}

QString VisitJob::title() const
{
    return scale().name.isEmpty() ? Tr::tr("Commission a scale") : Tr::tr("Commission %1").arg(scale().name);
}

VisitStage VisitJob::stageOf(const JobStep& step)
{
    using enum VisitStage;
    static const std::map<QString, VisitStage> stages{
        {"weights", Weights},   {"positions", Positions}, {"position", Positions},     {"asFound", AsFound},
        {"found", AsFound},     {"foundResult", AsFound}, {"adjust", Adjust},          {"seal", Adjust},
        {"placement", Adjust},  {"write", Adjust},        {"asLeft", AsLeft},          {"left", AsLeft},
        {"leftResult", AsLeft}, {"indicator", Indicator}, {"certificate", Certificate}};
    const auto found = stages.find(step.kind());
    return found != stages.end() ? found->second : Cells;
}

JobStep::State VisitJob::stateOf(const QString& key, bool taken, VisitStage stage) const
{
    using enum JobStep::State;
    if (taken) {
        return doubtOf(key).isEmpty() ? Done : Doubted;
    }
    return isPast(stage) || progress_.leftOut.contains(key) ? Skipped : Open;
}

QString VisitJob::doubtOf(const QString& key) const
{
    const auto found = std::ranges::find(progress_.doubts, key, &StepDoubt::step);
    return found != progress_.doubts.end() && !issued() ? found->text : QString();
}

void VisitJob::setDoubt(const QString& key, const QString& text)
{
    std::erase_if(progress_.doubts, [&](const StepDoubt& doubt) { return doubt.step == key; });
    if (!text.isEmpty()) {
        progress_.doubts.push_back({key, text});
    }
}

void VisitJob::forgetMarks(const QString& kind)
{
    const auto isOfKind = [&](const QString& key) { return key.section('.', 0, 0) == kind; };
    std::erase_if(progress_.doubts, [&](const StepDoubt& doubt) { return isOfKind(doubt.step); });
    progress_.leftOut.removeIf(isOfKind);
}

WantedLoad VisitJob::wanted(double load, DeckSpot spot) const
{
    return {load * unitFactor(scale().unit.symbol(), "kg").value_or(1), spot.x, spot.y};
}

VisitJob::Steps VisitJob::steps() const
{
    Steps all;
    addOpeningSteps(all);
    addPositionSteps(all);
    addTestSteps(all, Phase::AsFound);
    addAdjustmentSteps(all);
    addTestSteps(all, Phase::AsLeft);
    all.push_back(indicatorStep());
    all.push_back(certificateStep());
    if (std::ranges::find(all, JobStep::State::Doubted, &JobStep::state) != all.end()) {
        all.back().state = JobStep::State::Locked;
    }
    for (JobStep& step : all) {
        if (!recorded_ && step.key != "scale" && (step.key != "cells" || !described_)) {
            step.state = JobStep::State::Locked;
        }
        if (issued()) {
            step.action.clear();
            step.optional = false;
        }
    }
    return all;
}

// What waits in a stage that has been left behind comes last.
QString VisitJob::nextStep(const Steps& all) const
{
    const auto ahead = std::ranges::find_if(all, [this](const JobStep& step) {
        const VisitStage stage = stageOf(step);
        return step.waiting() && (stage == VisitStage::Cells || stage >= visit().step);
    });
    if (finished()) {
        return all.back().key;
    }
    return ahead != all.end() ? ahead->key : Job::nextStep(all);
}

void VisitJob::reach(VisitStage stage)
{
    scaleJob_.visit().step = std::max(visit().step, stage);
}

Result<void> VisitJob::listScales()
{
    SY_ASSIGN(knownScales_, allScales(store()));
    return {};
}

Result<std::vector<qint64>> VisitJob::storedRevisions() const
{
    std::vector<qint64> revisions;
    for (const QString& id : {scale().id, visit().id}) {
        SY_ASSIGN(const std::vector<LedgerEntry> entries, ledgerEntries(store(), {.id = id, .withBodies = false}));
        revisions.push_back(entries.empty() ? 0 : entries.front().revision);
    }
    return revisions;
}

// Without the id of a stored visit, it takes the scale's open visit or begins one.
Result<void> VisitJob::load(const Scale& scale, const QString& visitId)
{
    SY_TRY(scaleJob_.open(scale));
    if (!visitId.isEmpty() && visitId != visit().id) {
        SY_ASSIGN(const std::vector<LedgerEntry> entries, ledgerEntries(store(), {.kind = "visit", .id = visitId}));
        if (!entries.empty()) {
            SY_ASSIGN(scaleJob_.visit(), visitIn(entries.front()));
            scaleJob_.scale() = issued() ? visit().scale : scale;
        }
    }
    SY_ASSIGN(revisions_, storedRevisions());
    recorded_ = revisions_.front() != 0;
    visitStored_ = revisions_.back() != 0;
    described_ |= visitStored_;
    cells_ = visit().scale.cells;
    return {};
}

Result<void> VisitJob::openScale(const Scale& scale)
{
    SY_TRY(load(scale, {}));
    return adoptSavedJob();
}

Result<void> VisitJob::openVisit(const QString& id)
{
    SY_ASSIGN(const std::vector<LedgerEntry> entries, ledgerEntries(store(), {.kind = "visit", .id = id}));
    if (entries.empty()) {
        return fail(ErrorKind::BadInput, Tr::tr("There is no visit “%1”.").arg(id.left(60)));
    }
    SY_ASSIGN(const Scale itsScale, findScale(store(), entries.front().parent));
    SY_TRY(load(itsScale, id));
    return adoptSavedJob();
}

// One visit is one job, however it was opened.
Result<void> VisitJob::adoptSavedJob()
{
    SY_ASSIGN(const std::vector<SavedJob> saved, savedJobs(store()));
    for (const SavedJob& job : saved) {
        if (job.kind != kindName || (job.finished && !visitStored_)) {
            continue;
        }
        // A damaged job must not stand in the way of its visit.
        const Result<VisitProgress> other = stateOfJob(store(), job.id).and_then(visitProgressIn);
        if (other && other->scale == scale().id && other->visit == (visitStored_ ? visit().id : QString())) {
            return reopen(job.id, {});
        }
    }
    return {};
}

Result<void> VisitJob::restore(const QJsonObject& state, const JobControl& /*control*/)
{
    SY_ASSIGN(VisitProgress progress, visitProgressIn(state));
    if (progress.draft) {
        SY_TRY(load(*progress.draft, {}));
    } else if (scale().id != progress.scale) {
        SY_ASSIGN(const Scale recorded, findScale(store(), progress.scale));
        SY_TRY(load(recorded, progress.visit));
    }
    if (!visitStored_) {
        scaleJob_.visit().technician = progress.technician;
    }
    progress_ = std::move(progress);
    described_ = true;
    reopened_ = true;
    dropStalePasses();
    return {};
}

std::optional<QJsonObject> VisitJob::storedState() const
{
    const bool kept = keeping_ == Keeping::Everything || (keeping_ == Keeping::Records && reopened_);
    if (!described_ || !kept) {
        return {};
    }
    VisitProgress progress = progress_;
    progress.scale = scale().id;
    progress.visit = visitStored_ ? visit().id : QString();
    progress.technician = visit().technician;
    progress.draft = recorded_ ? std::nullopt : std::optional(scale());
    if (progress.draft) {
        progress.draft->cells = cells_;
    }
    return toJson(progress);
}

Result<void> VisitJob::reload()
{
    if (!recorded_ || keeping_ == Keeping::Nothing) {
        return {};
    }
    SY_ASSIGN(const std::vector<qint64> now, storedRevisions());
    if (now == revisions_) {
        return {};
    }
    const QString before = passFingerprint();
    const bool wasHalfWritten = scale().halfWritten;
    SY_ASSIGN(const Scale recorded, findScale(store(), scale().id));
    const Visit unstored = visit();
    SY_TRY(load(recorded, visitStored_ ? visit().id : QString()));
    if (!visitStored_) {
        scaleJob_.visit().technician = unstored.technician;
        scaleJob_.visit().step = unstored.step;
    }
    if (passFingerprint() != before || scale().halfWritten != wasHalfWritten || issued()) {
        disconnect();
        dropStalePasses();
    }
    return {};
}

// Whatever the work has changed is stored, also if it then failed.
Result<void> VisitJob::change(const std::function<Result<void>()>& work)
{
    SY_TRY(reload());
    if (issued()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The certificate of this visit has been issued, so it no longer changes."));
    }
    Result<void> result = work();
    endedWithoutVisit_ = false;
    if (!recorded_ || keeping_ == Keeping::Nothing) {
        return result;
    }
    // The work may have stored the visit itself, and issued it.
    SY_ASSIGN(revisions_, storedRevisions());
    visitStored_ |= revisions_.back() != 0;
    if (!issued()) {
        const Result<void> stored = visitStored_ ? scaleJob_.save() : saveScale(store(), scale());
        result = result ? stored : result;
        SY_ASSIGN(revisions_, storedRevisions());
    }
    return result;
}

Result<void> VisitJob::checkNoDoubtBefore(const JobStep& step) const
{
    for (const JobStep& other : steps()) {
        const bool endsIt = step.key.endsWith("Result") && stageOf(other) == stageOf(step);
        if (other.state == JobStep::State::Doubted && (stageOf(other) < stageOf(step) || endsIt)) {
            return fail(ErrorKind::BadInput, Tr::tr("“%1, %2” is still in doubt. Take it again, or keep it.")
                                                 .arg(other.group.isEmpty() ? title() : other.group, other.title));
        }
    }
    return {};
}

Result<void> VisitJob::perform(const JobStep& step, const JobControl& control)
{
    return change([&]() -> Result<void> {
        const VisitStage stage = stageOf(step);
        SY_TRY(checkNoDoubtBefore(step));
        SY_TRY(dispatch(step, control));
        progress_.leftOut.removeAll(step.key);
        described_ = true;
        visitStored_ |= stage != VisitStage::Cells;
        return {};
    });
}

Result<void> VisitJob::dispatch(const JobStep& step, const JobControl& control)
{
    const Phase phase = stageOf(step) == VisitStage::AsFound ? Phase::AsFound : Phase::AsLeft;
    const auto takeWeights = [this] {
        scaleJob_.visit().weights = std::exchange(weights_, {}).value_or(visit().weights);
        dropUnbegunTests();
        reach(VisitStage::Positions);
        // An earlier adjustment has shown where the cells are.
        if (hasBaselines(scale()) || scale().cells.size() == 1) {
            reach(VisitStage::AsFound);
        }
        return Result<void>();
    };
    const auto agree = [&] {
        consent_ = control.consent;
        return Result<void>();
    };
    const std::map<QString, std::function<Result<void>()>> actions{
        {"scale", [&] { return takeDescription(); }},
        {"cells", [&] { return takeCells(control); }},
        {"replace", [&] { return takeReplacement(control); }},
        {"baseline", [&] { return compareDeadLoad(control); }},
        {"weights", takeWeights},
        {"positions", [&] { return beginPositions(); }},
        {"position", [&] { return takePlacement(step, control); }},
        {"adjust", [&] { return beginAdjustment(control); }},
        {"seal", agree},
        {"placement", [&] { return takePlacement(step, control); }},
        {"write", [&] { return write(control); }},
        {testKey(phase), [&] { return beginTest(phase); }},
        {rowKind(phase), [&] { return takeRow(phase, step, control); }},
        {resultKey(phase), [&] { return endTest(phase); }},
        {"indicator", [&] { return takeIndicator(); }},
        {"certificate", [&] { return scaleJob_.finish(); }}};
    return actions.at(step.kind())();
}

Result<void> VisitJob::leaveOut(const JobStep& step)
{
    return change([&]() -> Result<void> {
        const QString kind = step.kind();
        const VisitStage stage = stageOf(step);
        if (kind == "replace") {
            replacing_.reset();
        } else if (kind == "baseline") {
            drifts_.clear();
            reach(VisitStage::Weights);
        } else if (stage == VisitStage::Positions) {
            progress_.positions.reset();
            forgetMarks("position");
            reach(VisitStage::AsFound);
        } else if (stage == VisitStage::Adjust) {
            dropAdjustment();
            // A scale that was tested and not altered is left as it was found.
            const bool asFound = !visit().altered && visit().result(Phase::AsFound) && !visit().asLeft;
            reach(asFound ? VisitStage::Indicator : VisitStage::AsLeft);
        } else if (kind == "asLeft") {
            reach(VisitStage::Indicator);
        } else if (kind == "indicator") {
            scaleJob_.visit().indicator.reset();
            reach(VisitStage::Certificate);
        } else {
            TestRow& row = scaleJob_.test(kind == "found" ? Phase::AsFound : Phase::AsLeft).rows.at(step.number());
            row.indication.reset();
            row.added.reset();
            progress_.leftOut << step.key;
        }
        setDoubt(step.key, {});
        visitStored_ |= stage != VisitStage::Cells;
        return {};
    });
}

Result<void> VisitJob::acceptDoubt(const JobStep& step)
{
    return change([&]() -> Result<void> {
        setDoubt(step.key, {});
        if (step.kind() == "position") {
            return assignPositions(step.key);
        }
        if (step.kind() == "placement") {
            prepareWriting();
        } else if (step.key == "indicator") {
            reach(VisitStage::Certificate);
        }
        return {};
    });
}

Result<void> VisitJob::nameTechnician(const QString& name)
{
    return change([&] {
        scaleJob_.visit().technician = name;
        return Result<void>();
    });
}

Result<void> VisitJob::endWithoutVisit()
{
    if (!recorded_ || visitStored_) {
        return fail(ErrorKind::BadInput, recorded_
                                             ? Tr::tr("The visit has begun. Close the job to go on with it later.")
                                             : Tr::tr("Connect the cells first."));
    }
    endedWithoutVisit_ = true;
    return save();
}

Result<void> VisitJob::leave()
{
    // It is saved while still connected, so that the start page names the step that was reached.
    Result<void> saved = reload().and_then([this] { return save(); });
    disconnect();
    buses_.clear();
    return saved;
}

Result<void> VisitJob::discard()
{
    SY_TRY(Job::discard());
    if (visitStored_ && !visit().altered && !issued()) {
        return discardDraft(store(), visit().id);
    }
    return {};
}

} // namespace steelyard
