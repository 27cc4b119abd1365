#include "core/jobs/scale/load_diagnosis.h"

#include "core/base/tr.h"

#include <cmath>

namespace steelyard {

namespace {

// These are in intervals.
constexpr double nearlyEmpty = 20;
constexpr double tellingLoad = 100;
constexpr double tellingCellLoad = 10;
constexpr double largestDriftStep = 3;

constexpr double largestResidue = 0.02; // of the load that has gone
constexpr double stillPart = 1.0 / 8;   // of one cell's move, up to which the others count as still
constexpr Duration settledAfter = 2s;

} // namespace

std::optional<CellLoads> baselineLoads(const Scale& scale)
{
    CellLoads loads;
    loads.reserve(scale.cells.size());
    for (const ScaleCell& cell : scale.cells) {
        if (!cell.baseline) {
            return std::nullopt;
        }
        loads.push_back(cell.baseline->shown * scale.countSize);
    }
    return loads;
}

LoadDiagnosis::LoadDiagnosis(const Scale& scale)
    : scale_(scale), interval_(scale.tolerances.ranges.front().interval), baseline_(baselineLoads(scale)),
      origin_(baseline_), emptyTotal_(baseline_ ? totalLoad(*baseline_) : 0), peaks_(scale.cells.size()),
      heaviestRest_(scale.cells.size()), cells_(scale.cells.size())
{}

bool LoadDiagnosis::looksEmpty(const CellLoads& loads) const
{
    // No load makes a deck lighter, so there is no limit that way.
    return totalLoad(loads) - emptyTotal_ <= std::max(nearlyEmpty * interval_, largestResidue * peakTotal_);
}

void LoadDiagnosis::notePeak(const CellLoads& loads)
{
    if (origin_) {
        peakTotal_ = std::max(peakTotal_, totalLoad(loads) - emptyTotal_);
        std::ranges::transform(peaks_, loadsLess(loads, *origin_), peaks_.begin(), std::ranges::max);
    }
}

void LoadDiagnosis::interrupt()
{
    restSince_.reset();
    driftWatch_.restart();
}

void LoadDiagnosis::addMoving(Instant time, const CellLoads& loads, double movement)
{
    notePeak(loads);
    restSince_.reset();
    // An adaptive filter turns a drift into small jumps, which must not pass for loads.
    if (movement <= largestDriftStep * interval_) {
        lookForDrift(time, loads);
    } else {
        driftWatch_.restart();
    }
}

void LoadDiagnosis::addAtRest(Instant time, const CellLoads& loads)
{
    notePeak(loads);
    if (!restSince_) {
        restSince_ = time;
        restBeganEmpty_ = looksEmpty(loads);
    }
    lookForDrift(time, loads);
    if (time - *restSince_ < settledAfter) {
        return;
    }
    lookForStuckCell(loads);
    if (looksEmpty(loads)) {
        lookAtEmptyDeck(loads);
    } else if (origin_ && totalLoad(loadsLess(loads, *origin_)) > totalLoad(heaviestRest_)) {
        heaviestRest_ = loadsLess(loads, *origin_);
    }
}

void LoadDiagnosis::declareEmpty(const CellLoads& loads)
{
    emptyTotal_ = totalLoad(loads);
    restBeganEmpty_ = true;
    lookAtEmptyDeck(loads);
    const std::optional<ScaleFinding> shift = shiftFinding(loads, true);
    for (std::size_t position = 0; position < cells_.size(); ++position) {
        Cell& cell = cells_[position];
        cell.shiftAtZero = shift && shift->concerns(position) ? shift : std::nullopt;
        if (cell.residue) {
            cell.residue->sure = true;
        }
    }
}

void LoadDiagnosis::lookForStuckCell(const CellLoads& loads)
{
    if (!lastRest_) {
        lastRest_ = loads;
    }
    const CellLoads moves = loadsLess(loads, *lastRest_);
    // A slow filling adds up until it is large enough to tell.
    const double telling = scale_.layout == Layout::Tank ? scale_.tolerances.maximum() / 10 : tellingLoad * interval_;
    const bool loadChanged = std::abs(totalLoad(moves)) >= telling;
    for (std::size_t position = 0; position < cells_.size(); ++position) {
        if (std::abs(moves[position]) > interval_) {
            cells_[position].stuck.reset();
        } else if (loadChanged && !cells_[position].stuck) {
            cells_[position].stuck = stuckFinding(position, loads);
        }
    }
    if (loadChanged) {
        lastRest_ = loads;
    }
}

// Judges a cell that has stood still while the load changed.
std::optional<ScaleFinding> LoadDiagnosis::stuckFinding(std::size_t position, const CellLoads& loads) const
{
    if (scale_.layout == Layout::Tank) {
        CellLoads others = loadsLess(loads, *lastRest_);
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(position));
        const double mean = totalLoad(others) / static_cast<double>(others.size());
        if (others.size() < 2 || std::ranges::any_of(others, [mean](double move) { return move / mean < 0.5; })) {
            return std::nullopt;
        }
        return ScaleFinding{ScaleFault::Dead,
                            Severity::Note,
                            {position},
                            Tr::tr("Cell %1 stood still while the load on all the others changed. If that load was "
                                   "the content, the cell is dead or the vessel rests on something beside it, and "
                                   "the total is wrong.")
                                .arg(position + 1)};
    }
    if (!origin_) {
        return std::nullopt;
    }
    const CellLoads borne = loadsLess(loads, *origin_);
    const std::optional<double> due = leastDueLoad(borne, position, tellingCellLoad * interval_);
    if (!due || *due < tellingCellLoad * interval_ || std::abs(borne[position]) > *due / 4) {
        return std::nullopt;
    }
    return ScaleFinding{ScaleFault::Dead,
                        Severity::Fault,
                        {position},
                        Tr::tr("Cell %1 answers, but does not feel the load: going by the cells around it, it should "
                               "have taken about %2. It is dead, or the deck rests on something beside it.")
                            .arg(QString::number(position + 1), scale_.weightText(*due))};
}

void LoadDiagnosis::lookForDrift(Instant time, const CellLoads& loads)
{
    const std::optional<DriftWatch::Drift> drift = driftWatch_.add(time, loads, interval_);
    driftChecked_ |= driftWatch_.hasLooked();
    if (!drift) {
        return;
    }
    Cell& cell = cells_[drift->position];
    const bool recovering = cell.residue && drift->moved * cell.residue->first < 0;
    if (recovering || cell.drift) {
        return;
    }
    cell.residue.reset(); // the drift explains it
    cell.drift = {ScaleFault::Drifting,
                  Severity::Warning,
                  {drift->position},
                  Tr::tr("Cell %1 drifts: it moved steadily by %2 in %3 s while the others stood still. Unless "
                         "something trickles onto the deck right over it, suspect moisture in the cell or its cable.")
                      .arg(QString::number(drift->position + 1), scale_.weightText(drift->moved),
                           QString::number(std::lround(toSeconds(drift->within))))};
}

void LoadDiagnosis::lookAtEmptyDeck(const CellLoads& loads)
{
    if (!origin_) {
        origin_ = loads;
    }
    // A load that trickles away never leaves a moment at which it has gone.
    if (peakTotal_ >= tellingLoad * interval_ && restBeganEmpty_) {
        judgeReturn(loads);
    }
    followResidues(loads);
    lastEmpty_ = loads;
    peakTotal_ = 0;
    std::ranges::fill(peaks_, 0);
    std::ranges::fill(heaviestRest_, 0);
}

void LoadDiagnosis::judgeReturn(const CellLoads& loads)
{
    constexpr double leastOfDue = 0.92;
    returnChecked_ = true;
    const CellLoads changes = loadsLess(loads, lastEmpty_.value_or(*origin_));
    const std::optional<std::size_t> position = loneMover(changes, interval_, stillPart);
    if (!position || cells_[*position].drift || cells_[*position].stuck) {
        return;
    }
    const double kept = loadsBeyondCommon(loadsLess(loads, *origin_))[*position];
    // Otherwise something that had lain there has gone, or the cell bore too little to have kept this much.
    if (kept * changes[*position] <= 0 || std::abs(kept) <= interval_ || peaks_[*position] < 10 * std::abs(kept)) {
        return;
    }
    const std::optional<double> due = leastDueLoad(heaviestRest_, *position, tellingCellLoad * interval_);
    const bool boreTooLittle = due && heaviestRest_[*position] < leastOfDue * *due;
    const Residue before = cells_[*position].residue.value_or(Residue());
    // A cell keeps a part of its load, so only friction leaves it lighter than it was.
    const bool binding = before.binding || boreTooLittle || kept < 0;
    cells_[*position].residue = {kept,
                                 peaks_[*position],
                                 before.times + 1,
                                 binding || before.times > 0,
                                 binding,
                                 restSince_.value_or(Instant())};
}

void LoadDiagnosis::followResidues(const CellLoads& loads)
{
    const CellLoads kept = loadsBeyondCommon(loadsLess(loads, *origin_));
    for (std::size_t position = 0; position < cells_.size(); ++position) {
        std::optional<Residue>& residue = cells_[position].residue;
        if (!residue || residue->sure) {
            continue;
        }
        if (residue->rest == restSince_) {
            // Nothing that lies on a deck fades away.
            residue->sure = residue->first - kept[position] > std::max(interval_ / 2, residue->first / 5);
        } else if (std::abs(kept[position]) < interval_ / 2) {
            residue.reset();
        }
    }
}

ScaleFinding LoadDiagnosis::residueFinding(std::size_t position) const
{
    const Residue& residue = *cells_[position].residue;
    QString text;
    if (residue.binding) {
        text = Tr::tr(
            "The deck probably binds near cell %1: something beside the cell takes part of the load, and "
            "left its zero %2 off after a load of %3. Look for debris, a tight bumper or check rod, or a stiff pipe.");
    } else if (residue.sure) {
        text = Tr::tr("Cell %1 does not return to zero: it kept %2 after a load of %3. It may have been overloaded. "
                      "If its mounting is free, replace the cell.");
    } else {
        text = Tr::tr("Cell %1 kept %2 after a load of %3. It may not return to zero, the deck may bind there, or "
                      "something was left on the deck. To tell which, wait a minute, then load and empty it again.");
    }
    return {residue.binding ? ScaleFault::Binding : ScaleFault::NoReturn,
            residue.sure ? Severity::Warning : Severity::Note,
            {position},
            text.arg(QString::number(position + 1), scale_.weightText(residue.first), scale_.weightText(residue.load))};
}

std::optional<ScaleFinding> LoadDiagnosis::rockingFinding() const
{
    const std::size_t count = cells_.size();
    if (!lastEmpty_ || count < 4) {
        return std::nullopt;
    }
    const CellLoads moves = loadsLess(*lastEmpty_, *origin_);
    std::vector<std::size_t> low;
    for (std::size_t position = 0; position < count; ++position) {
        const std::optional<CellBaseline>& baseline = scale_.cells[position].baseline;
        const double deadLoad = baseline ? baseline->signal * baseline->countsPerSignal * scale_.countSize : 0;
        const double lost = -moves[position];
        const double gainedBeside = std::min(moves[(position + 1) % count], moves[(position + count - 1) % count]);
        if (lost > std::max(tellingCellLoad * interval_, deadLoad / 4) && gainedBeside > lost / 5) {
            low.push_back(position);
        }
    }
    if (low.empty()) {
        return std::nullopt;
    }
    // A cell that stands low also unloads those diagonally opposite, though by less if it carries two plates.
    const double most = -std::ranges::min(moves);
    std::erase_if(low, [&](std::size_t position) { return -moves[position] < 0.75 * most; });
    if (low.empty()) {
        return std::nullopt;
    }
    const QString text =
        low.size() == 1
            ? Tr::tr("The deck rocks: cell %1 has lost %2 of its dead load to its neighbours, so it stands too low. "
                     "Check its footing, and shim it.")
            : Tr::tr("The deck rocks: cells %1 have each lost about %2 of dead load to their neighbours. One of "
                     "them stands too low, and the readings cannot tell which. Check their footings, and shim.");
    return ScaleFinding{ScaleFault::Rocking, Severity::Warning, low,
                        text.arg(positionsText(low), scale_.weightText(most))};
}

std::optional<ScaleFinding> LoadDiagnosis::shiftFinding(const CellLoads& loads, bool knownEmpty) const
{
    if (!baseline_) {
        return std::nullopt;
    }
    const CellLoads moves = loadsLess(loads, *baseline_);
    const std::optional<std::size_t> position = loneMover(loadsBeyondCommon(moves), interval_, stillPart);
    // A cell that reads high may only have something lying over it.
    if (!position || (!knownEmpty && moves[*position] > -interval_)) {
        return std::nullopt;
    }
    return ScaleFinding{ScaleFault::Drifting,
                        Severity::Warning,
                        {*position},
                        Tr::tr("Cell %1 has moved from its baseline under the empty deck, and the others have not. "
                               "Its zero has drifted or was changed, or something touches the deck there.")
                            .arg(*position + 1)};
}

std::vector<ScaleFinding> LoadDiagnosis::findings() const
{
    std::vector<ScaleFinding> found;
    const std::optional<ScaleFinding> shift = lastEmpty_ ? shiftFinding(*lastEmpty_, false) : std::nullopt;
    for (std::size_t position = 0; position < cells_.size(); ++position) {
        // One finding for a cell, since each of these would also cause those after it.
        const Cell& cell = cells_[position];
        if (cell.stuck) {
            found.push_back(*cell.stuck);
        } else if (cell.drift) {
            found.push_back(*cell.drift);
        } else if (cell.residue) {
            found.push_back(residueFinding(position));
        } else if (cell.shiftAtZero) {
            found.push_back(*cell.shiftAtZero);
        } else if (shift && shift->concerns(position)) {
            found.push_back(*shift);
        }
    }
    if (const std::optional<ScaleFinding> rocking = rockingFinding()) {
        found.push_back(*rocking);
    }
    return found;
}

QStringList LoadDiagnosis::unchecked() const
{
    if (cells_.size() < 2) {
        return {Tr::tr("drift, binding and return to zero (there is no other cell to compare with)")};
    }
    QStringList open;
    if (!driftChecked_) {
        open << Tr::tr("drift (leave the deck at rest for 40 s)");
    }
    if (!returnChecked_) {
        open << (origin_ ? Tr::tr("binding and return to zero (put on over %1, and take it off)")
                               .arg(scale_.weightText(tellingLoad * interval_))
                         : Tr::tr("binding and return to zero (zero the empty deck first)"));
    }
    if (cells_.size() > 3 && !(baseline_ && lastEmpty_)) {
        open << (baseline_ ? Tr::tr("rocking (empty the deck)") : Tr::tr("rocking (the scale has no baseline)"));
    }
    return open;
}

std::optional<CellLoads> LoadDiagnosis::fromBaseline() const
{
    return baseline_ && lastEmpty_ ? std::optional(loadsLess(*lastEmpty_, *baseline_)) : std::nullopt;
}

} // namespace steelyard
