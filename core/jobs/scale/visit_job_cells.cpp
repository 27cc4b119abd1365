// The steps of a VisitJob that come before any weight: the scale, its cells, a new cell, and the baseline.

#include "core/base/tr.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/visit_job.h"

namespace steelyard {

void VisitJob::addOpeningSteps(Steps& all) const
{
    using enum JobStep::State;
    all.push_back({.key = "scale",
                   .title = Tr::tr("Scale"),
                   .instruction = Tr::tr("Choose the scale, or describe a new one."),
                   .action = Tr::tr("Go on"),
                   .state = described_ ? Done : Open});
    all.push_back(cellsStep());
    if (replacing_) {
        all.push_back(replaceStep());
    }
    if (!drifts_.empty() || (hasBaselines(scale()) && !visit().altered)) {
        all.push_back(baselineStep());
    }
    all.push_back({.key = "weights",
                   .title = Tr::tr("Weights"),
                   .instruction = Tr::tr("Tick the test weights that are at hand."),
                   .action = Tr::tr("Go on"),
                   .state = isPast(VisitStage::Weights) ? Done : Open});
}

JobStep VisitJob::cellsStep() const
{
    using enum JobStep::State;
    const bool needed = !allAnswer_ && !isTyping() && !isPast(VisitStage::AsLeft) && (!replacing_ || replaced_);
    JobStep step{.key = "cells",
                 .title = Tr::tr("Cells"),
                 .instruction = Tr::tr("Take the site's indicator off the bus, and connect the cells."),
                 .action = Tr::tr("Connect"),
                 .state = needed || !recorded_ ? Open : Done};
    if (cells_.empty()) {
        step.instruction = Tr::tr("Take the site's indicator off the bus, and search the port of the cells.");
        step.action = Tr::tr("Search");
    } else if (allAnswer_) {
        step.result = Tr::tr("%n cell(s) connected", nullptr, static_cast<int>(scale().cells.size()));
    }
    return step;
}

JobStep VisitJob::replaceStep() const
{
    JobStep step{.key = "replace",
                 .title = Tr::tr("Replace cell %1").arg(*replacing_ + 1),
                 .instruction =
                     Tr::tr("Mount the new cell at position %1, take the old one off the bus, and empty the deck.")
                         .arg(*replacing_ + 1),
                 .state = replaced_ ? JobStep::State::Done : JobStep::State::Open,
                 .remark = whyReplacing_,
                 .optional = !replaced_};
    const Result<Consequences> consequences = replacementConsequences(scale(), {*replacing_});
    if (replaced_) {
        step.instruction = Tr::tr("The new cell has taken the old one's place.");
        step.result = scale().cells.at(*replacing_).describe();
        step.remark = baselineStep().result + ' ' + baselineStep().remark;
    } else if (consequences) {
        step.action = Tr::tr("Replace");
        step.warning = *consequences;
    } else {
        step.remark = consequences.error().message;
    }
    return step;
}

JobStep VisitJob::baselineStep() const
{
    JobStep step{.key = "baseline",
                 .title = Tr::tr("Dead load"),
                 .instruction = Tr::tr("Empty the scale, to compare each cell with its baseline."),
                 .action = drifts_.empty() ? Tr::tr("Compare") : Tr::tr("Compare again"),
                 .state = stateOf("baseline", !drifts_.empty(), VisitStage::Cells),
                 .optional = drifts_.empty(),
                 .load = wanted(0, {})};
    QStringList moved;
    for (std::size_t position = 0; position < drifts_.size(); ++position) {
        if (const QString remark = drifts_[position].remark(); !remark.isEmpty()) {
            moved << Tr::tr("Cell %1: %2").arg(QString::number(position + 1), remark) + '.';
        }
    }
    if (std::ranges::any_of(drifts_, &CellDrift::drifted)) {
        step.result = Tr::tr("A cell has moved. Look at its mounting and its cable.");
    } else if (!drifts_.empty()) {
        step.result = Tr::tr("No cell has moved.");
    }
    step.remark = moved.join(' ');
    return step;
}

void VisitJob::disconnect()
{
    scaleJob_.disconnect();
    allAnswer_ = false;
    preview_.reset();
    watches_.clear();
}

// They are proposed anew when their turn comes.
void VisitJob::dropUnbegunTests()
{
    for (const Phase phase : {Phase::AsFound, Phase::AsLeft}) {
        std::optional<ScaleTest>& test = phase == Phase::AsFound ? scaleJob_.visit().asFound : scaleJob_.visit().asLeft;
        if (test && !test->begun()) {
            test.reset();
            watches_.erase(phase);
        }
    }
}

Result<void> VisitJob::takeDescription()
{
    const ScaleDescription told = std::exchange(description_, {}).value_or(descriptionOf(scale()));
    Scale next = scale();
    const bool chosen = !described_ && !told.id.isEmpty() && told.id != next.id;
    if (chosen) {
        SY_ASSIGN(next, findScale(store(), told.id));
    } else if (!described_ && told.id.isEmpty()) {
        next = {};
    }
    const Scale before = next;
    const bool otherUnit = told.unit.symbol() != before.unit.symbol() && !before.cells.empty();
    if (otherUnit && (hasBaselines(before) || before.checkedWithWeights || visit().result(Phase::AsFound))) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("The scale has been tested or adjusted in %1, so its unit stays.").arg(before.unit.symbol()));
    }
    next.name = told.name;
    next.customer = told.customer;
    next.site = told.site;
    next.layout = told.layout;
    next.unit = told.unit;
    next.tolerances = told.tolerances;
    // A guess stays while no size is given. One that was in another unit is found anew.
    next.countSize = told.countSize.value_or(before.countKnown ? 0 : before.countSize);
    next.countSize = otherUnit && next.countSize == before.countSize ? 0 : next.countSize;
    next.countKnown = told.countSize && next.countSize > 0;
    SY_TRY(next.checkRating());
    next.checkedWithWeights &= next.countSize == before.countSize;
    if (next.id.isEmpty() || chosen) {
        if (chosen) {
            SY_TRY(openScale(before));
        } else {
            SY_TRY(load(next, {}));
        }
        next.id = scale().id;
    }
    if (toJson(next) != toJson(scale())) {
        scaleJob_.scale() = next;
        disconnect();
        dropStalePasses();
        dropUnbegunTests();
    }
    scaleJob_.visit().technician = told.technician.isEmpty() ? visit().technician : told.technician;
    return {};
}

Result<void> VisitJob::addCellsOn(Bus& bus, const std::vector<FoundDevice>& known, const Families& families,
                                  const ScanOptions& options, const JobControl& control)
{
    std::vector<ScaleCell> found;
    found.reserve(known.size());
    for (const auto& [family, link, identity] : known) {
        found.push_back({bus.port().name, family->info().protocol, link, identity.model, identity.serial});
    }
    std::ranges::sort(found, {}, &ScaleCell::link);
    if (found.empty()) {
        disconnect();
        SY_ASSIGN(found, cellsOn(bus, families, options, control.scan, control.stop()));
    }
    std::ranges::copy_if(found, std::back_inserter(cells_), [this](const ScaleCell& cell) {
        return std::ranges::none_of(
            cells_, [&](const ScaleCell& listed) { return listed.port == cell.port && listed.link == cell.link; });
    });
    return save();
}

Result<void> VisitJob::keepOnlyAddresses(const std::vector<double>& addresses)
{
    std::vector<ScaleCell> kept;
    for (const double address : addresses) {
        const auto isThere = [address](const ScaleCell& cell) { return cell.link.address == address; };
        if (std::ranges::count_if(cells_, isThere) != 1) {
            return fail(ErrorKind::NoReply,
                        Tr::tr("There is not exactly one cell at address %1.").arg(plainNumber(address)));
        }
        kept.push_back(*std::ranges::find_if(cells_, isThere));
    }
    cells_ = std::move(kept);
    return save();
}

Result<void> VisitJob::removeCell(std::size_t position)
{
    if (position >= cells_.size()) {
        return fail(ErrorKind::BadInput, Tr::tr("Choose a cell in the list first."));
    }
    cells_.erase(cells_.begin() + static_cast<std::ptrdiff_t>(position));
    disconnect();
    return save();
}

Result<void> VisitJob::moveCellsTo(const QString& port)
{
    SY_ASSIGN(const Scale moved, onPort({.cells = cells_}, port));
    cells_ = moved.cells;
    disconnect();
    return save();
}

Result<void> VisitJob::ensureConnected(const JobControl& control)
{
    if (allAnswer_) {
        return {};
    }
    if (!std::ranges::all_of(scale().ports(), [this](const QString& port) { return buses_.contains(port); })) {
        return fail(ErrorKind::BadInput, Tr::tr("Connect the cells first."));
    }
    disconnect();
    SY_TRY(scaleJob_.connect(buses_, control.capture));
    allAnswer_ = true;
    dropStalePasses();
    if (progress_.adjustment) {
        SY_ASSIGN(foreseen_, scaleJob_.foreseeAdjustment());
        prepareWriting();
    }
    return {};
}

Result<void> VisitJob::connect(const JobControl& control)
{
    return change([&] { return ensureConnected(control); });
}

// It is not the cell's fault if none of several answers.
bool VisitJob::findFailedCell(const JobControl& control)
{
    if (!scaleJob_.connected() || !hasBaselines(scale())) {
        return false;
    }
    const std::vector<Reading> cells = scaleJob_.connected()->weigh(control.stop()).cells;
    const auto failed = std::ranges::find(cells, false, &Reading::valid);
    if (failed == cells.end() || std::ranges::none_of(cells, &Reading::valid) || control.stop().stop_requested()) {
        return false;
    }
    replacing_ = failed - cells.begin();
    replaced_ = false;
    whyReplacing_ = Tr::tr("Cell %1 gives no weight: %2").arg(QString::number(*replacing_ + 1), failed->problem()) +
                    '\n' + Tr::tr("If only its cable was loose, go back and connect the cells again.");
    return true;
}

Result<void> VisitJob::takeCells(const JobControl& control)
{
    Scale next = scale();
    next.cells = cells_;
    if (cells_.empty()) {
        return fail(ErrorKind::BadInput, Tr::tr("A scale has 1 to %1 cells.").arg(mostCells));
    }
    SY_TRY(next.check());
    const bool otherCells = !std::ranges::equal(cells_, scale().cells, {}, &ScaleCell::describe, &ScaleCell::describe);
    scaleJob_.scale() = next;
    if (otherCells) {
        scaleJob_.scale().checkedWithWeights = false;
        replacing_.reset();
        drifts_.clear();
        dropStalePasses();
        dropUnbegunTests();
    }
    if (otherCells && (visit().asFound || visit().asLeft)) {
        scaleJob_.markAltered();
    }
    disconnect();
    Result<void> connected = ensureConnected(control);
    if (failedWith(connected, ErrorKind::Cancelled)) {
        return connected;
    }
    const bool wasOffered = !whyReplacing_.isEmpty() && !replaced_;
    if (findFailedCell(control)) {
        return {};
    }
    if (!connected) {
        disconnect();
        return connected;
    }
    progress_.typing = false;
    if (wasOffered) {
        replacing_.reset();
        whyReplacing_.clear();
    }
    recorded_ = true;
    if (!hasBaselines(scale()) || visit().altered) {
        reach(VisitStage::Weights);
    }
    return {};
}

Result<void> VisitJob::proposeReplacement(std::optional<std::size_t> position, const JobControl& control)
{
    SY_TRY(replacementConsequences(scale(), {position.value_or(0)}));
    described_ = true;
    whyReplacing_.clear();
    if (!position) {
        // Whether they all answer or not, the reading that follows tells which has failed.
        if (Result<void> connected = ensureConnected(control); failedWith(connected, ErrorKind::Cancelled)) {
            return connected;
        }
        if (findFailedCell(control)) {
            return {};
        }
    }
    replacing_ = position.value_or(0);
    replaced_ = false;
    return {};
}

Result<void> VisitJob::takeReplacement(const JobControl& control)
{
    if (!std::ranges::all_of(scale().ports(), [this](const QString& port) { return buses_.contains(port); })) {
        return fail(ErrorKind::BadInput, Tr::tr("Connect the cells first."));
    }
    disconnect();
    Result<std::vector<CellDrift>> drifts =
        replaceCell(scaleJob_, buses_, families_, store(), {*replacing_, newSerial_}, control.consent, control.capture);
    cells_ = scale().cells;
    dropStalePasses();
    SY_ASSIGN(drifts_, std::move(drifts));
    allAnswer_ = true;
    replaced_ = true;
    return {};
}

Result<void> VisitJob::compareDeadLoad(const JobControl& control)
{
    SY_TRY(ensureConnected(control));
    SY_ASSIGN(drifts_, compareWithBaseline(*scaleJob_.connected(), control.capture));
    reach(VisitStage::Weights);
    return {};
}

Result<void> VisitJob::renewBaseline(const JobControl& control)
{
    return change([&]() -> Result<void> {
        SY_TRY(ensureConnected(control));
        SY_TRY(scaleJob_.takeBaseline(control.capture));
        cells_ = scale().cells;
        progress_.passesFor = passFingerprint(); // the cells are scaled as they were
        return compareDeadLoad(control);
    });
}

} // namespace steelyard
