#include "core/jobs/scale/load_doubts.h"

#include "core/base/tr.h"

#include <cmath>
#include <numeric>

namespace steelyard {

namespace {

constexpr double faintestSignal = 1e-4; // of a cell's full scale, summed over the cells
constexpr double mostErrorShare = 0.05; // a scale that is further off has more likely been given the wrong load
constexpr double mostCornerShare = 0.15;
constexpr double mostDeadLoadChange = 0.02; // of Max

QString emptyDeckDoubt()
{
    return Tr::tr("This reads like the empty deck.");
}

double slackOf(const Scale& scale, double load)
{
    return 5 * scale.tolerances.intervalAt(load);
}

QString doubtAboutSize(double load, double seen, double share, const Scale& scale)
{
    if (std::abs(seen - load) <= std::max(share * load, slackOf(scale, load))) {
        return {};
    }
    if (load == 0) {
        return Tr::tr("This reads like %1, and not like the empty deck.").arg(scale.weightText(seen));
    }
    if (std::abs(seen) < std::min(load / 4, slackOf(scale, 0))) {
        return emptyDeckDoubt();
    }
    return Tr::tr("This reads like %1, not %2.").arg(scale.weightText(seen), scale.weightText(load));
}

std::size_t mostLoaded(const std::vector<double>& rises)
{
    return std::ranges::max_element(rises, {}, [](double rise) { return std::abs(rise); }) - rises.begin();
}

QString doubtAboutCell(const std::vector<double>& rises, std::size_t wanted)
{
    const std::size_t loaded = mostLoaded(rises);
    if (rises.size() < 2 || wanted >= rises.size() || loaded == wanted) {
        return {};
    }
    return Tr::tr("The load is over cell %1, not %2.").arg(loaded + 1).arg(wanted + 1);
}

QString doubtAboutSection(const std::vector<double>& rises, std::size_t wanted)
{
    std::vector<double> sections((rises.size() + 1) / 2);
    for (std::size_t cell = 0; cell < rises.size(); ++cell) {
        sections[sectionOf(cell, rises.size())] += std::abs(rises[cell]);
    }
    const std::size_t loaded = mostLoaded(sections);
    return loaded == wanted ? QString() : Tr::tr("The load is on section %1, not %2.").arg(loaded + 1).arg(wanted + 1);
}

// `gained` gives a cell's change since its baseline, in its counts.
QString doubtAboutDeadLoad(const Scale& scale, const std::function<double(std::size_t, const CellBaseline&)>& gained)
{
    if (!scale.countKnown || !hasBaselines(scale)) {
        return {};
    }
    double change = 0;
    for (std::size_t cell = 0; cell < scale.cells.size(); ++cell) {
        change += gained(cell, *scale.cells[cell].baseline) * scale.countSize;
    }
    if (change <= mostDeadLoadChange * scale.tolerances.maximum()) {
        return {};
    }
    return Tr::tr("The deck does not seem empty: it bears %1 more than when the scale was last adjusted.")
        .arg(scale.weightText(change));
}

std::vector<double> risesAt(const DeckPass& pass, std::size_t step, double CellCapture::*figure)
{
    std::vector<double> rises;
    std::ranges::transform(
        pass.steps[step].captures, pass.steps.front().captures, std::back_inserter(rises),
        [figure](const CellCapture& now, const CellCapture& empty) { return now.*figure - empty.*figure; });
    return rises;
}

double totalRiseAt(const DeckPass& pass, std::size_t step, double CellCapture::*figure)
{
    const std::vector<double> rises = risesAt(pass, step, figure);
    return std::reduce(rises.begin(), rises.end());
}

// What holds for either kind of pass.
QString doubtAboutAnyLoad(const DeckPass& pass, std::size_t step, const Scale& scale)
{
    if (step == 0) {
        return doubtAboutDeadLoad(scale, [&](std::size_t cell, const CellBaseline& then) {
            return (pass.steps.front().captures.at(cell).signal - then.signal) * then.countsPerSignal;
        });
    }
    if (std::abs(totalRiseAt(pass, step, &CellCapture::signal)) < faintestSignal) {
        return emptyDeckDoubt();
    }
    return {};
}

} // namespace

bool hasBaselines(const Scale& scale)
{
    return !scale.cells.empty() &&
           std::ranges::all_of(scale.cells, [](const ScaleCell& cell) { return cell.baseline.has_value(); });
}

QString doubtAboutPosition(const DeckPass& pass, std::size_t step, const Scale& scale)
{
    if (QString doubt = doubtAboutAnyLoad(pass, step, scale); !doubt.isEmpty() || step == 0) {
        return doubt;
    }
    const std::size_t loaded = mostLoaded(risesAt(pass, step, &CellCapture::signal));
    for (std::size_t other = 1; other < pass.steps.size(); ++other) {
        if (other != step && !pass.steps[other].captures.empty() &&
            mostLoaded(risesAt(pass, other, &CellCapture::signal)) == loaded) {
            return Tr::tr("The load is over cell %1, not %2.").arg(other).arg(step);
        }
    }
    return {};
}

QString doubtAboutPlacement(const DeckPass& pass, std::size_t step, const Scale& scale)
{
    if (QString doubt = doubtAboutAnyLoad(pass, step, scale); !doubt.isEmpty() || step == 0) {
        return doubt;
    }
    const bool isSpan = pass.trim == Trim::SpanOnly || (pass.endsWithSpan && step + 1 == pass.steps.size());
    if (!isSpan) {
        const std::vector<double> rises = risesAt(pass, step, &CellCapture::signal);
        const QString doubt =
            pass.trim == Trim::Corners ? doubtAboutCell(rises, step - 1) : doubtAboutSection(rises, step - 1);
        if (!doubt.isEmpty()) {
            return step > 1
                       ? doubt
                       : doubt + ' ' + Tr::tr("If the load stands where it was asked for, find the positions first.");
        }
    }
    // The first placement is the measure of the others, since the span is about to be changed.
    const double load = pass.steps[step].load;
    if (step > 1 && !pass.steps[1].captures.empty() && doubtAboutAnyLoad(pass, 1, scale).isEmpty()) {
        const double times = totalRiseAt(pass, step, &CellCapture::signal) / totalRiseAt(pass, 1, &CellCapture::signal);
        return doubtAboutSize(load, times * pass.steps[1].load, mostCornerShare, scale);
    }
    if (scale.countKnown && !scale.halfWritten) {
        return doubtAboutSize(load, totalRiseAt(pass, step, &CellCapture::counts) * scale.countSize, mostCornerShare,
                              scale);
    }
    return {};
}

QString doubtAboutIndication(double load, double indication, const Scale& scale)
{
    return doubtAboutSize(load, indication, mostErrorShare, scale);
}

QString RowWatch::doubtAboutZero(const std::vector<double>& counts, const Scale& scale)
{
    empty_ = counts;
    return doubtAboutDeadLoad(scale,
                              [&](std::size_t cell, const CellBaseline& then) { return counts.at(cell) - then.shown; });
}

QString RowWatch::doubtAboutLoad(const TestRow& row, const std::vector<double>& counts, const Scale& scale)
{
    constexpr double faintestShareOfDeadLoad = 1e-3;
    if (!hasZero()) {
        return doubtAboutIndication(row.load, row.indication.value_or(0), scale);
    }
    std::vector<double> rises;
    std::ranges::transform(counts, empty_, std::back_inserter(rises), std::minus());
    const double net = std::reduce(rises.begin(), rises.end());
    // The repeats with a substitute have a wider rule of their own.
    const bool roughLoad = row.part == TestPart::Repeatability && row.substitute > 0;
    QString doubt;
    if (scale.countKnown) {
        doubt = roughLoad ? QString() : doubtAboutIndication(row.load, net * scale.countSize, scale);
    } else if (heaviestLoad_ > 0) {
        // A capture is steady only to a tenth of an interval, by the guessed weight of a count.
        const double off = (net - row.load / heaviestLoad_ * heaviestCounts_) * scale.countSize;
        if (std::abs(off) > scale.tolerances.intervalAt(0) / 10) {
            doubt = doubtAboutSize(row.load, net / heaviestCounts_ * heaviestLoad_, mostCornerShare, scale);
        }
    } else if (row.load > 0 &&
               std::abs(net) <= faintestShareOfDeadLoad * std::abs(std::reduce(empty_.begin(), empty_.end()))) {
        doubt = emptyDeckDoubt();
    }
    if (doubt.isEmpty() && row.position) {
        doubt = doubtAboutCell(rises, static_cast<std::size_t>(*row.position));
    }
    if (doubt.isEmpty() && row.load > heaviestLoad_) {
        heaviestLoad_ = row.load;
        heaviestCounts_ = net;
    }
    return doubt;
}

} // namespace steelyard
