// How a CellJob is set up, saved and reopened.

#include "core/base/tr.h"
#include "core/jobs/cell/cell_job.h"
#include "core/jobs/cell/progress_fields.h"

namespace steelyard {

struct StoredCellJob {
    CellSetUp setUp;
    bool hadThermometer = false;
    std::optional<ReferenceChoice> reference;
    std::optional<InstrumentSpec> thermometer;
    StoredJobCell first;
    std::vector<StoredJobCell> others;
    QStringList dropped;
    QStringList written;
};

void fields(auto& field, StoredJobCell& cell)
{
    field("port", cell.port);
    field("address", cell.link.address);
    field("baud", cell.link.baud);
    field("extended", cell.link.extended);
    field("serial", cell.serial);
    field("scaling", cell.scaling);
    field("points", cell.points);
    field("doubts", cell.doubts);
    field("judged", cell.judged);
}

void fields(auto& field, StoredCellJob& job)
{
    field("set_up", job.setUp);
    field("had_thermometer", job.hadThermometer);
    field("reference", job.reference);
    field("thermometer", job.thermometer);
    fields(field, job.first);
    field("other_cells", job.others);
    field("dropped_cells", job.dropped);
    field("written_cells", job.written);
}

namespace {

QString stageOf(const CellSetUp& setUp)
{
    const auto* const options = std::get_if<CalibrationOptions>(&setUp);
    return options != nullptr && !keepsUnit(options->recipe) ? options->stage : QString();
}

// Whether the set-up is a list of loads, each of which is put on and captured.
bool listsLoads(const CellSetUp& setUp)
{
    if (const auto* const options = std::get_if<CalibrationOptions>(&setUp)) {
        return std::holds_alternative<WithWeights>(options->recipe);
    }
    if (const auto* const linearity = std::get_if<LinearisationSetUp>(&setUp)) {
        return std::holds_alternative<std::vector<double>>(linearity->source);
    }
    return std::holds_alternative<Soaks>(std::get<CompensationSetUp>(setUp).options.source);
}

// Whether the set-up holds readings or figures that are true of only one cell.
bool describesOneCell(const CellSetUp& setUp)
{
    if (const auto* const options = std::get_if<CalibrationOptions>(&setUp)) {
        return std::holds_alternative<FromPoints>(options->recipe) ||
               std::holds_alternative<FromDataSheet>(options->recipe);
    }
    const auto* const drift = std::get_if<CompensationSetUp>(&setUp);
    return !listsLoads(setUp) &&
           (drift == nullptr || !std::holds_alternative<ThermalCoefficients>(drift->options.source));
}

} // namespace

Result<CellSetUp> CellJob::checkedSetUp() const
{
    if (!chosen_) {
        return fail(ErrorKind::BadInput, Tr::tr("Say how it is to be done."));
    }
    const std::size_t count = chosenCells_ ? chosenCells_->size() : cells_.size();
    if (count == 0) {
        return fail(ErrorKind::BadInput, Tr::tr("Choose at least one cell."));
    }
    const auto isOfAnotherFamily = [this](const auto& cell) { return &cell->family() != &session_->family(); };
    if (chosenCells_ && std::ranges::any_of(*chosenCells_, isOfAnotherFamily)) {
        return fail(ErrorKind::BadInput, Tr::tr("The cells of a batch must all be of one family."));
    }
    if (count > 1 && describesOneCell(*chosen_)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("A table or a data sheet is true of one cell only. Use it on one cell at a time."));
    }
    if (chosenInstruments_.reference && !listsLoads(*chosen_)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("A reference instrument measures test loads, and this way has no list of them."));
    }
    CellSetUp setUp = *chosen_;
    if (const std::optional<Instrument>& thermometer = chosenInstruments_.thermometer) {
        auto* const soaking = std::get_if<CompensationSetUp>(&setUp);
        if (soaking == nullptr || session_->family().tables() != nullptr) {
            return fail(ErrorKind::BadInput, Tr::tr("Another thermometer is of no use here: a table in the device is "
                                                    "looked up with the device's own sensor."));
        }
        soaking->options.thermometer = [instrument = *thermometer](const std::stop_token& stop) {
            return readCelsius(instrument, stop);
        };
    }
    return setUp;
}

// A cell that stays keeps its points.
Result<void> CellJob::takeChosenCells()
{
    if (!chosenCells_) {
        return {};
    }
    const Sessions wanted = *std::exchange(chosenCells_, {});
    std::vector<JobCell> taken;
    for (const std::shared_ptr<Session>& session : wanted) {
        const auto known = std::ranges::find(cells_, session, &JobCell::session);
        if (known == cells_.end()) {
            consent_.reset(); // what was agreed to did not cover its seal
        }
        taken.push_back(known != cells_.end() ? *known : JobCell(session));
    }
    Result<void> allBack;
    for (JobCell& cell : std::exchange(cells_, std::move(taken))) {
        if (std::ranges::count(wanted, cell.session()) == 0) {
            allBack = cell.leave().and_then([&allBack] { return allBack; });
        }
    }
    if (!allBack && journal_) {
        SY_TRY(journal_->end(EntryState::Interrupted));
    }
    return allBack;
}

Result<void> CellJob::begin(const std::stop_token& stop)
{
    SY_ASSIGN(const CellSetUp setUp, checkedSetUp());
    ready_ = false;
    SY_TRY(takeChosenCells());
    setUpRemark_.clear();
    const bool sameStage = !begun_ || stageOf(*begun_) == stageOf(setUp);
    for (JobCell& cell : cells_) {
        droppedEarlier_.removeAll(cell.name());
        writtenEarlier_.removeAll(cell.name());
        const Result<bool> kept = cell.begin(store(), setUp, title(), sameStage);
        if (!kept) {
            return fail(kept.error().kind, about(cell, kept.error().message));
        }
        if (!*kept) {
            setUpRemark_ = about(
                cell, Tr::tr("The device's scaling, zero or stage has changed, so the loads must be taken again."));
        }
        const std::vector<TestPoint>& first = cells_.front().points();
        if (!std::ranges::equal(cell.points(), first, {}, &TestPoint::unit, &TestPoint::unit)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("%1 and %2 do not weigh in the same unit. Calibrate them alike first.")
                            .arg(cells_.front().name(), cell.name()));
        }
    }
    begun_ = setUp;
    SY_TRY(prepareInstruments(stop));
    SY_TRY(shareJournal());
    ready_ = true;
    return {};
}

Result<void> CellJob::prepareInstruments(const std::stop_token& stop)
{
    instruments_ = chosenInstruments_;
    referenceChoice_ = instruments_.reference ? std::optional(instruments_.reference->choice()) : std::nullopt;
    thermometerSpec_ = instruments_.thermometer ? std::optional(instruments_.thermometer->spec()) : std::nullopt;
    const bool simulated =
        std::ranges::all_of(cells_, [](const JobCell& cell) { return cell.session()->bus().port().simulated; });
    if (instruments_.thermometer) {
        SY_TRY(checkSharesWorld(*instruments_.thermometer, simulated));
        SY_TRY(readCelsius(*instruments_.thermometer, stop));
    }
    if (!instruments_.reference) {
        return {};
    }
    SY_TRY(checkSharesWorld(instruments_.reference->instrument, simulated));
    const Unit unit = leader().points().front().unit;
    // A compensation needs only the ratios of its loads.
    if (!unit.isLoad() && kind_ != Kind::Compensate) {
        return fail(
            ErrorKind::BadInput,
            kind_ == Kind::Calibrate
                ? Tr::tr("Name the unit of the loads, so that the reference's readings can be turned into it.")
                : Tr::tr("The device does not weigh in a unit that a reference could give. Calibrate it first."));
    }
    SY_ASSIGN(referenceUnit_, checkReference(*instruments_.reference, unit, stop));
    for (JobCell& cell : cells_) {
        cell.procedure()->expectMeasuredLoads();
    }
    return {};
}

// A batch is one entry of the history. The history could not resume a job with a reference either, since it knows
// nothing of instruments.
Result<void> CellJob::shareJournal()
{
    if (!journal_ && (cells_.size() > 1 || instruments_.reference)) {
        constexpr std::array kinds{JobKind::Calibration, JobKind::Linearisation, JobKind::Compensation};
        journal_ = std::make_shared<JournalJob>(store(), kinds.at(static_cast<std::size_t>(kind_)),
                                                leader().procedure()->purpose());
        SY_TRY(journal_->setProgress({{pointsInSavedJob, true}}));
    }
    for (JobCell& cell : cells_) {
        SY_TRY(journal_ ? cell.procedure()->joinJob(journal_) : Result<void>());
    }
    return {};
}

// Of a cell that has been written or dropped, only the name is kept, so that the result can count it.
std::optional<QJsonObject> CellJob::storedState() const
{
    if (!begun_ || dryRun_) {
        return {};
    }
    if (finished()) {
        return QJsonObject();
    }
    const auto* const soaking = std::get_if<CompensationSetUp>(&*begun_);
    StoredCellJob stored{*begun_,           soaking != nullptr && soaking->options.thermometer,
                         referenceChoice_,  thermometerSpec_,
                         leader().stored(), {},
                         droppedEarlier_,   writtenEarlier_};
    for (const JobCell& cell : cells_) {
        if (!cell.pending()) {
            (cell.outcome() ? stored.written : stored.dropped) << cell.name();
        } else if (&cell != &leader()) {
            stored.others.push_back(cell.stored());
        }
    }
    return toArchive(stored);
}

Result<std::shared_ptr<Session>> CellJob::findCell(const StoredJobCell& stored, const std::stop_token& stop) const
{
    const auto known = std::ranges::find_if(connected_, [&](const std::shared_ptr<Session>& session) {
        const bool samePlace = session->bus().port().name == stored.port && session->link() == stored.link;
        return &session->family() == &session_->family() &&
               (stored.serial ? session->identity().serial == stored.serial : samePlace);
    });
    if (known != connected_.end()) {
        return *known;
    }
    if (stored.port != session_->bus().port().name) {
        return fail(ErrorKind::PortMissing, Tr::tr("This batch also has the cell at address %1 on %2. Connect it, and "
                                                   "open the job again.")
                                                .arg(QString::number(stored.link.address), stored.port));
    }
    SY_ASSIGN(std::shared_ptr<Session> opened,
              Session::open(session_->bus(), session_->family(), stored.link, stored.serial, stop));
    // The first session keeps the port open, so it must outlast this one.
    return std::shared_ptr<Session>(opened.get(), [opened, first = session_](Session*) mutable { opened.reset(); });
}

Result<void> CellJob::restore(const QJsonObject& state, const JobControl& control)
{
    if (!state.contains("set_up")) {
        return fail(ErrorKind::BadInput, Tr::tr("That job is finished. The history shows what it changed."));
    }
    SY_ASSIGN(StoredCellJob stored, fromArchive<StoredCellJob>(state));
    std::vector<JobCell> found{JobCell(session_)};
    SY_TRY(found.front().restore(stored.first));
    for (const StoredJobCell& other : stored.others) {
        SY_ASSIGN(const std::shared_ptr<Session> session, findCell(other, control.stop()));
        SY_TRY(found.emplace_back(session).restore(other));
    }
    cells_ = std::move(found);
    connected_.clear();
    begun_ = chosen_ = std::move(stored.setUp);
    droppedEarlier_ = stored.dropped;
    writtenEarlier_ = stored.written;
    referenceChoice_ = stored.reference;
    thermometerSpec_ = stored.thermometer;
    if (referenceChoice_ || thermometerSpec_) {
        setUpRemark_ = Tr::tr("Check the instruments, and start again. The loads that were taken are kept.");
        return {};
    }
    if (stored.hadThermometer) {
        setUpRemark_ = Tr::tr("Choose the thermometer again. The loads that were taken are kept.");
        return {};
    }
    SY_TRY(begin(control.stop()));
    updatePreview();
    return {};
}

} // namespace steelyard
