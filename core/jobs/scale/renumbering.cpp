#include "core/jobs/scale/renumbering.h"

#include "core/changes/backup.h"
#include "core/changes/remedies.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/scale_rewrite.h"
#include "core/store/archive.h"

namespace steelyard {

// These names are in users' stores, and never change.

void fields(auto& field, RenumberingProgress::Cell& cell)
{
    field("device", cell.device);
    field("port", cell.port);
    field("serial", cell.serial);
    field("before", cell.before);
    field("wanted", cell.wanted);
    field("now", cell.now);
    field("moving_to", cell.movingTo);
}

void fields(auto& field, RenumberingProgress& progress)
{
    field("scale", progress.scale);
    field("cells", progress.cells);
    field("last_settled_plan", progress.lastSettledPlan);
}

namespace {

constexpr auto renumberingProgressName = "renumbering";

Result<RenumberingProgress> renumberingProgressOf(const Store& store, const JournalEntry& entry)
{
    SY_ASSIGN(const QJsonObject progress, progressOfJob(store, entry.key));
    return fromArchive<RenumberingProgress>(progress[renumberingProgressName]);
}

// A cell that replaces this one gets the baseline's settings, and so must get the present address.
void moveInBaseline(CellBaseline& baseline, const Family& family, const LinkSettings& link)
{
    Result<Backup> backup = backupFromJson(baseline.backup, {&family});
    if (!backup) {
        return;
    }
    backup->link = link;
    const Assignment address{family.parameters().at("address").key, static_cast<double>(link.address)};
    for (const Assignment& part : family.spellOut(address)) {
        if (const auto held = std::ranges::find(backup->settings, part.key, &Assignment::key);
            held != backup->settings.end()) {
            held->value = part.value;
        }
    }
    baseline.backup = toJson(*backup);
}

} // namespace

bool Renumbering::made(const Store& store, const JournalEntry& entry)
{
    return entry.job == JobKind::Group &&
           progressOfJob(store, entry.key).value_or(QJsonObject()).contains(renumberingProgressName);
}

Result<QString> Renumbering::scaleOf(const Store& store, const JournalEntry& entry)
{
    return renumberingProgressOf(store, entry).map([](const RenumberingProgress& progress) { return progress.scale; });
}

// Puts the journal's cells into the order of the positions, which may have been assigned anew since.
Result<void> Renumbering::matchCells()
{
    const Error changed{ErrorKind::BadInput,
                        Tr::tr("The scale's cells or their addresses have changed since. Renumber it anew instead.")};
    const bool onePort = scale_.ports().size() == 1;
    std::vector<RenumberingProgress::Cell> matched;
    for (const ScaleCell& cell : scale_.cells) {
        const auto found = std::ranges::find_if(progress_.cells, [&](const RenumberingProgress::Cell& known) {
            return (onePort || known.port == cell.port) && known.serial == cell.serial &&
                   (known.now == cell.link.address || known.movingTo == cell.link.address);
        });
        if (found == progress_.cells.end()) {
            return fail(changed);
        }
        SY_ASSIGN(const DeviceRecord device, deviceByKey(store_, found->device));
        if (!cell.serial && device.link.address != found->now && device.link.address != found->movingTo) {
            return fail(changed);
        }
        matched.push_back(*found);
    }
    if (matched.size() != progress_.cells.size()) {
        return fail(changed);
    }
    progress_.cells = std::move(matched);
    return {};
}

Result<Renumbering> Renumbering::of(const Store& store, const JournalEntry& entry, Remedy remedy, OpenBuses buses,
                                    const Families& families)
{
    Renumbering self(store);
    self.entry_ = entry;
    self.undoes_ = remedy == Remedy::Undo;
    SY_ASSIGN(self.progress_, renumberingProgressOf(store, entry));
    SY_ASSIGN(self.scale_, findScaleOn(store, self.progress_.scale, buses));
    self.buses_ = std::move(buses);
    SY_TRY(self.matchCells());
    for (std::size_t position = 0; position < self.scale_.cells.size(); ++position) {
        SY_ASSIGN(const Family* const family, findFamily(families, self.scale_.cells[position].protocol));
        SY_ASSIGN(const DeviceRecord device, deviceByKey(store, self.progress_.cells[position].device));
        self.describe(position, *family,
                      sealConsequences({}, device.sealed, family->parameters().at("address").traits, true));
    }
    return self;
}

Result<void> Renumbering::saveProgress()
{
    return job_->setProgress({{renumberingProgressName, toArchive(progress_)}});
}

Result<void> Renumbering::noteArrival(std::size_t position, const Session& session)
{
    ScaleCell& cell = scale_.cells[position];
    cell.link = session.link();
    if (cell.baseline) {
        moveInBaseline(*cell.baseline, session.family(), cell.link);
    }
    SY_TRY(saveScale(store_, scale_));
    progress_.cells[position].now = cell.link.address;
    progress_.cells[position].movingTo.reset();
    return saveProgress();
}

// The cell is at one of two addresses, and may hold the other for its next restart. Both are free of other cells, so
// it is sent back, which leaves no doubt.
Result<void> Renumbering::settleMoveInDoubt(const Consent& consent, const Families& families)
{
    for (std::size_t position = 0; position < scale_.cells.size(); ++position) {
        const RenumberingProgress::Cell& known = progress_.cells[position];
        if (!known.movingTo) {
            continue;
        }
        const ScaleCell& cell = scale_.cells[position];
        SY_ASSIGN(const Family* const family, findFamily(families, cell.protocol));
        Bus& bus = *buses_.at(cell.port);
        std::vector places{cell.link, cell.link};
        places[0].address = known.now;
        places[1].address = *known.movingTo;
        SY_ASSIGN(const std::shared_ptr<Session> session, Session::openAtAny(bus, *family, places, cell.serial));
        // A cell without a serial number is known by where it is.
        SY_TRY(notePlace(store_, known.device, bus.port().name, session->link()));
        SY_ASSIGN(const ChangeRequest back,
                  takeBackRequest(*family, store_, job_, known.device, progress_.lastSettledPlan));
        SY_TRY(planAndApply(*session, store_, back, consent));
        SY_TRY(noteArrival(position, *session));
    }
    return {};
}

Result<void> Renumbering::makeMoves(ConnectedScale& connected, const Consent& consent, const Progress& progress)
{
    for (std::size_t index = 0; index < moves_.size(); ++index) {
        const Move& move = moves_[index];
        if (progress) {
            progress(static_cast<double>(index) / static_cast<double>(moves_.size()),
                     Tr::tr("Cell %1 moves to address %2…").arg(move.position + 1).arg(move.to));
        }
        // Each session was opened before the first move, and follows its cell.
        SY_ASSIGN(const std::shared_ptr<Session> session, connected.session(move.position));
        SY_ASSIGN(const Plan plan, planOn(*session, store_,
                                          {.purpose = job_->purpose(),
                                           .assignments = {{"address", static_cast<double>(move.to)}},
                                           .job = job_}));
        progress_.cells[move.position].movingTo = move.to;
        SY_ASSIGN(progress_.lastSettledPlan, job_->lastPlan());
        SY_TRY(saveProgress());
        SY_TRY(applyOn(*session, store_, plan, consent));
        SY_TRY(noteArrival(move.position, *session));
    }
    return {};
}

Result<void> Renumbering::end(Result<void> work)
{
    if (work) {
        return undoes_ ? job_->end(EntryState::Undone) : job_->finish();
    }
    const qint64 key = job_->key().value();
    SY_TRY(job_->giveUp());
    if (const Result<JournalEntry> entry = Journal(store_).entry(key);
        entry && entry->state == EntryState::Interrupted) {
        work.error().message += ' ' + Tr::tr("No two cells share an address.") + ' ' + cutOffAdvice();
    }
    return work;
}

Result<void> Renumbering::carryOut(ConnectedScale& connected, const Consent& consent, const Progress& progress)
{
    SY_TRY(preview_.consequences().check(consent));
    if (moves_.empty()) {
        return {};
    }
    job_ = std::make_shared<JournalJob>(store_, JobKind::Group, Tr::tr("renumbering of %1").arg(scale_.name));
    SY_TRY(saveProgress());
    SY_TRY(enterCellsIn(job_, connected, store_));
    return end(makeMoves(connected, consent, progress));
}

Result<void> Renumbering::remedy(const Consent& consent, const Families& families)
{
    SY_TRY(preview_.consequences().check(consent));
    const auto inDoubt = [](const RenumberingProgress::Cell& cell) { return cell.movingTo.has_value(); };
    if (std::ranges::any_of(progress_.cells, inDoubt)) {
        SY_ASSIGN(job_, JournalJob::takeOver(store_, entry_.value()));
        if (Result<void> settled = settleMoveInDoubt(consent, families); !settled) {
            return end(std::move(settled));
        }
    }
    ConnectedScale connected(scale_, buses_, families);
    // Until a cell has moved, a failure leaves the entry as it is.
    if (Result<void> ordered = orderMoves(connected, {}); !ordered) {
        return job_ ? end(std::move(ordered)) : ordered;
    }
    if (!job_) {
        SY_ASSIGN(job_, JournalJob::takeOver(store_, entry_.value()));
    }
    return end(makeMoves(connected, consent, {}));
}

} // namespace steelyard
