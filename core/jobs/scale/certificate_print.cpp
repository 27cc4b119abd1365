#include "core/jobs/scale/certificate_print.h"

#include "core/jobs/scale/certificate.h"

#include <cmath>
#include <numbers>

namespace steelyard {

namespace {

using PrintedRow = std::vector<ReportCell>;

// A test's first two columns say what was weighed. The indication follows, and the result is last.
constexpr std::ptrdiff_t sharedColumns = 2;
constexpr std::ptrdiff_t errorColumn = 4;
constexpr QChar failureMark(0x2717); // the word would make the column too wide in some languages

struct RowPair {
    const PrintedRow* found = nullptr;
    const PrintedRow* left = nullptr;
};

// Each test keeps its own order, so a row pairs only with one that comes after the last pair.
std::vector<RowPair> pairedRows(const std::vector<PrintedRow>& found, const std::vector<PrintedRow>& left)
{
    std::vector<RowPair> pairs;
    auto next = left.begin();
    const auto addLeftUpTo = [&](auto end) {
        for (; next != end; ++next) {
            pairs.push_back({nullptr, &*next});
        }
    };
    for (const PrintedRow& row : found) {
        const auto same = std::find_if(next, left.end(), [&](const PrintedRow& other) {
            return other[0].text == row[0].text && other[1].text == row[1].text;
        });
        if (same == left.end()) {
            pairs.push_back({&row, nullptr});
        } else {
            addLeftUpTo(same);
            pairs.push_back({&row, &*next++});
        }
    }
    addLeftUpTo(left.end());
    return pairs;
}

void appendResults(PrintedRow& cells, const PrintedRow* row, qsizetype columns)
{
    if (row == nullptr) {
        cells.resize(cells.size() + static_cast<std::size_t>(columns - sharedColumns - 1));
        return;
    }
    // The mark stands with the error, so that it cannot be read as belonging to the other test.
    PrintedRow marked = *row;
    if (marked.back().failed) {
        ReportCell& error = marked.at(errorColumn);
        error.text.prepend(QChar::Nbsp).prepend(failureMark);
        error.failed = true;
    }
    cells.insert(cells.end(), marked.begin() + sharedColumns, marked.end() - 1);
}

QStringList resultHeaders(const ReportSection& test, const Scale& scale)
{
    QStringList headers = test.headers.mid(sharedColumns);
    for (QString& header : headers) {
        header.remove(scale.unit.heading({}));
    }
    // A long heading takes two lines, so that the rows need only one.
    headers.front() = test.heading.size() > 10 ? QString(test.heading).replace(' ', '\n') : test.heading;
    headers.removeLast();
    return headers;
}

Plot::Series allPointsOf(const ReportSection& test)
{
    Plot::Series all{test.heading};
    for (const Plot::Series& series : test.plot->series) {
        all.points.insert(all.points.end(), series.points.begin(), series.points.end());
    }
    return all;
}

} // namespace

ReportSection testsSideBySide(const ReportSection& found, const ReportSection& left, const Scale& scale)
{
    ReportSection both{
        .heading = scale.unit.heading(Tr::tr("Tests")),
        .facts = {{found.heading, found.facts.front().second}, {left.heading, left.facts.front().second}},
        .plot = left.plot,
        .headers = QStringList{left.headers.front(), Tr::tr("Load")} + resultHeaders(found, scale) +
                   resultHeaders(left, scale)};
    for (const ReportSection* test : {&found, &left}) {
        for (auto fact = test->facts.begin() + 1; fact != test->facts.end(); ++fact) {
            const bool inBoth = std::ranges::count(test == &found ? left.facts : found.facts, *fact) > 0;
            if (!inBoth) {
                both.facts.emplace_back(test->heading + ", " + fact->first, fact->second);
            } else if (test == &left) {
                both.facts.push_back(*fact);
            }
        }
    }
    both.plot->series = {allPointsOf(found), allPointsOf(left)};
    both.plot->limitName = Tr::tr("Limit as left");
    for (const RowPair& pair : pairedRows(found.rows, left.rows)) {
        const PrintedRow& named = pair.left != nullptr ? *pair.left : *pair.found;
        PrintedRow& cells = both.rows.emplace_back(named.begin(), named.begin() + sharedColumns);
        appendResults(cells, pair.found, found.headers.size());
        appendResults(cells, pair.left, left.headers.size());
    }
    QStringList foundOnly;
    for (const QString& note : found.notes) {
        if (!left.notes.contains(note)) {
            foundOnly << note;
        }
    }
    if (!foundOnly.isEmpty()) {
        both.notes << found.heading + ": " + foundOnly.join(' ');
    }
    both.notes << (QStringList{Tr::tr("“%1” and “%2” give the indication. An error that fails is marked %3.")
                                   .arg(found.heading, left.heading, QString(failureMark))} +
                   left.notes)
                      .join(' ');
    return both;
}

ReportSection briefAdjustmentSection(const AdjustmentRecord& record, const Scale& scale)
{
    const ReportSection whole = adjustmentSection(record, scale);
    ReportSection brief{.heading = whole.heading, .facts = whole.facts, .notes = whole.notes};
    double before = 0;
    double after = 0;
    for (const PlacementError& error : record.errors) {
        before = std::max(before, std::abs(error.before));
        after = std::max(after, std::abs(error.after));
    }
    if (!record.errors.empty()) {
        brief.facts.emplace_back(
            Tr::tr("Largest error"),
            Tr::tr("%1 before; %2 after, as computed").arg(scale.weightText(before), scale.weightText(after)));
    }
    return brief;
}

DeckFigure certificateDeckOf(const Scale& scale)
{
    using Outline = DeckFigure::Outline;
    DeckFigure deck{
        std::array{Outline::Platform, Outline::Bridge, Outline::Tank}.at(static_cast<std::size_t>(scale.layout))};
    const std::size_t count = scale.cells.size();
    deck.cells.reserve(count);
    for (std::size_t position = 0; position < count; ++position) {
        const DeckSpot spot = spotOf(position, count);
        QPointF at(spot.x, spot.y);
        if (scale.layout == Layout::Tank && count > 1) {
            // Clockwise from the top.
            const double angle = 2 * std::numbers::pi * static_cast<double>(position) / static_cast<double>(count);
            at = {0.5 + 0.5 * std::sin(angle), 0.5 - 0.5 * std::cos(angle)};
        }
        deck.cells.push_back({QString::number(position + 1), at});
    }
    return deck;
}

} // namespace steelyard
