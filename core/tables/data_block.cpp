#include "core/tables/data_block.h"

#include "core/base/tr.h"
#include "core/tables/column_survey.h"
#include "core/tables/headings.h"

#include <QRegularExpression>

#include <map>

namespace steelyard {

namespace {

constexpr std::size_t mostSampleRows = 2000;
constexpr std::size_t furthestHeader = 12; // rows above the data

bool isValue(CellKind kind)
{
    return kind == CellKind::Number || kind == CellKind::Stamp;
}

bool hasWord(const QString& cell)
{
    static const QRegularExpression word(R"(\p{L}{3})");
    return cell.contains(word);
}

// Where a row has values, and whether it begins with a label.
using Signature = std::vector<CellKind>;

Signature signatureOf(const QStringList& cells)
{
    Signature kinds;
    for (const QString& cell : cells) {
        const CellKind kind = kindOf(cell);
        kinds.push_back(kind == CellKind::Text && !kinds.empty() ? CellKind::Empty : kind);
    }
    while (!kinds.empty() && !isValue(kinds.back())) {
        kinds.pop_back();
    }
    return kinds;
}

QStringList withoutCommentMark(const GridRow& row, std::size_t dataWidth)
{
    static const QRegularExpression mark(R"(\A(?:#|%|//)+\s*)");
    QStringList cells = row.cells;
    // A # of its own may also head a column of numbers.
    if (QString(cells.first()).remove(mark).isEmpty() && std::cmp_greater(cells.size(), dataWidth) &&
        !cells.first().isEmpty()) {
        cells.removeFirst();
    } else if (cells.first() != "#") {
        cells.first().remove(mark);
    }
    return cells;
}

bool isName(const QString& cell)
{
    static const QRegularExpression name(R"(\A[^\d+-].*\p{L}|\A\p{L}|\p{L}{3}|\A[#%]\z)");
    static const QRegularExpression statement(R"([:=]\s*[-+\d])");
    return cell.contains(name) && (cell.size() == 1 || !statusInCell(cell)) && !cell.contains(statement);
}

// No value stands in a column of values, and the last of them has a name, as has another one.
bool namesColumns(const QStringList& cells, const Signature& usual)
{
    int named = 0;
    for (std::size_t column = 0; column < usual.size(); ++column) {
        const QString cell = cells.value(static_cast<qsizetype>(column));
        if (isValue(usual[column]) && isValue(kindOf(cell))) {
            return false;
        }
        named += isValue(usual[column]) && (isName(cell) || isUnit(cell)) ? 1 : 0;
    }
    const QString last = cells.value(std::ssize(usual) - 1);
    return named >= 2 || (named == 1 && (isName(last) || isUnit(last) || (!last.isEmpty() && fitsRowOfUnits(last))));
}

// A row of loads or temperatures, each of which heads a column of readings.
bool isRowOfLevels(const QStringList& cells, const QStringList& below)
{
    int numbers = 0;
    int withOwnUnit = 0;
    for (qsizetype column = 0; column < cells.size(); ++column) {
        const CellNumber number = readCell(cells[column]);
        const Unit unit(number.unit);
        numbers += number.isNumber() ? 1 : 0;
        const bool fits = unit.isLoad() || unit.dimension() == Unit::Dimension::Temperature;
        withOwnUnit += fits && Unit(readCell(below.value(column)).unit) != unit ? 1 : 0;
    }
    const bool headed =
        kindOf(cells.first()) == CellKind::Text && isTellingHeading(cells.first()) && isValue(kindOf(below.first()));
    return numbers >= 2 && (headed || withOwnUnit == numbers);
}

class BlockFinder {
public:
    BlockFinder(const std::vector<GridRow>& rows, TableKind kind, const ReadOptions& options)
        : rows_(rows), options_(options), layout_{.kind = kind}
    {
        from_ = std::ranges::lower_bound(rows, options.firstLine.value_or(0), {}, &GridRow::line) - rows.begin();
        end_ = std::ranges::upper_bound(rows, options.lastLine.value_or(INT_MAX), {}, &GridRow::line) - rows.begin();
        for (std::size_t index = from_; index < std::min(end_, from_ + mostSampleRows); ++index) {
            signatures_.push_back(isComment(rows[index]) ? Signature() : signatureOf(rows[index].cells));
        }
    }

    std::optional<TableLayout> find()
    {
        if (!findUsualRow()) {
            return std::nullopt;
        }
        layout_.lastLine = options_.lastLine.value_or(INT_MAX);
        if (options_.firstLine) {
            first_ = from_;
        } else {
            chooseAmongTables();
        }
        const QStringList headings = findHeader();
        layout_.firstLine = rows_[first_].line;
        for (std::size_t index = 0; index < std::min(first_, mostSampleRows); ++index) {
            if (const QString& start = rows_[index].cells.first();
                hasWord(start) && !isHeaderLine(rows_[index].line) && start != rows_[first_].cells.first()) {
                layout_.titleStarts << start;
            }
        }
        surveyColumns(sampleOf(rows_, layout_), headings, layout_);
        return layout_;
    }

private:
    [[nodiscard]] bool isLog() const { return layout_.kind == TableKind::Log; }
    [[nodiscard]] bool isHeaderLine(int line) const { return std::ranges::count(layout_.headerLines, line) > 0; }
    [[nodiscard]] QStringList cellsAt(std::size_t index) const
    {
        return withoutCommentMark(rows_[index], usual_.size());
    }

    [[nodiscard]] static bool tells(const QStringList& cells, const Signature& usual)
    {
        return namesColumns(cells, usual) && std::ranges::any_of(cells, isTellingHeading);
    }

    // The form that carries the most values. Lines of "name: value" above a log all have one form, but each its own
    // name.
    bool findUsualRow()
    {
        struct Form {
            std::size_t first = 0;
            int rows = 0;
            std::map<QString, int> labels;
        };
        std::map<Signature, Form> forms;
        for (std::size_t index = from_; const Signature& signature : signatures_) {
            if (std::ranges::count(signature, CellKind::Number) >= (isLog() ? 1 : 2)) {
                Form& form = forms.try_emplace(signature, Form{index}).first->second;
                ++form.rows;
                ++form.labels[signature.front() == CellKind::Text ? rows_[index].cells.first() : QString()];
            }
            ++index;
        }
        double best = 0;
        for (const auto& [signature, form] : forms) {
            double weight = form.rows;
            if (signature.front() == CellKind::Text) {
                weight = std::max<double>(
                    weight / (isLog() ? 50 : 2),
                    std::ranges::max_element(form.labels, {}, [](const auto& label) { return label.second; })->second -
                        0.5);
            }
            weight *= static_cast<double>(std::ranges::count_if(signature, isValue));
            weight *= form.first > 0 && tells(rows_[form.first - 1].cells, signature) ? 4 : 1;
            if (weight > best || (weight == best && form.first > first_)) {
                best = weight;
                usual_ = signature;
                first_ = form.first;
            }
        }
        return best > 0;
    }

    // A header with other names begins another table. A log takes the longest; among tables, the user must choose.
    void chooseAmongTables()
    {
        struct Part {
            std::size_t first;
            std::size_t end;
            int rows = 0;
        };
        std::vector<Part> parts{{first_, end_}};
        QStringList names;
        for (std::size_t index = first_ - std::min(first_, furthestHeader); index < first_; ++index) {
            names << (namesColumns(rows_[index].cells, usual_) ? rows_[index].cells.join('\t') : QString());
        }
        const bool headed = !names.join(QString()).isEmpty();
        for (std::size_t index = first_; index < from_ + signatures_.size(); ++index) {
            const QStringList& cells = rows_[index].cells;
            if (signatures_[index - from_] == usual_) {
                parts.back().first = parts.back().rows++ == 0 ? index : parts.back().first;
            } else if (signatures_[index - from_].empty() && usual_.size() > 1 && !isComment(rows_[index]) &&
                       tells(cells, usual_) && !names.contains(cells.join('\t')) && parts.back().rows > 0) {
                parts.back().end = index;
                parts.push_back({index, end_});
                names << cells.join('\t');
            }
        }
        std::erase_if(parts, [](const Part& part) { return part.rows == 0; });
        const Part longest = std::ranges::max(parts, {}, &Part::rows);
        if (parts.size() > 1 && !isLog() && (headed || parts.size() > 2 || parts.front().rows > 1)) {
            layout_.doubts.push_back(
                {Doubt::Option::Lines, Tr::tr("There are several tables, from line %1 and from line %2 on. "
                                              "Say which lines to take.")
                                           .arg(rows_[parts[0].first].line)
                                           .arg(rows_[parts[1].first].line)});
        }
        first_ = longest.first;
        if (longest.end != end_ && parts.size() > 1) {
            layout_.lastLine = rows_[longest.end].line - 1;
        }
    }

    // Values alone, though perhaps not in every column.
    [[nodiscard]] bool fitsData(const GridRow& row) const
    {
        const Signature own = signatureOf(row.cells);
        return !own.empty() && !isComment(row) &&
               (own.front() == CellKind::Text) == (usual_.front() == CellKind::Text) &&
               (own.front() != CellKind::Text || row.cells.first() == rows_[first_].cells.first()) &&
               std::ranges::none_of(row.cells.mid(1, std::ssize(own) - 1), hasWord);
    }

    // A damaged first row must not pass for a title.
    [[nodiscard]] bool mayBeData(const GridRow& row) const
    {
        const bool worded =
            std::ranges::any_of(row.cells, [](const QString& cell) { return hasWord(cell) && !statusInCell(cell); });
        return !worded ||
               (!isLog() && row.cells.size() > 1 &&
                !signatureOf(row.cells.first(std::min<qsizetype>(row.cells.size(), std::ssize(usual_)))).empty());
    }

    // Under a row of names, short words beside a known unit are taken for units too.
    [[nodiscard]] bool holdsUnits(std::size_t index) const
    {
        const QStringList cells = cellsAt(index);
        const auto mayBeOne = [](const QString& cell) { return cell.size() <= 3 || fitsRowOfUnits(cell); };
        return std::ranges::all_of(cells, fitsRowOfUnits) ||
               (index > 0 && std::ranges::any_of(cells, isUnit) && std::ranges::all_of(cells, mayBeOne) &&
                tells(cellsAt(index - 1), usual_));
    }

    // Moves `first_` up to the row under the header, and returns the headings.
    QStringList findHeader()
    {
        const auto levelsAt = [this](std::size_t index) {
            return index + 1 < end_ && !isComment(rows_[index]) &&
                   isRowOfLevels(rows_[index].cells, rows_[index + 1].cells);
        };
        while (!options_.firstLine && first_ > 0 && !levelsAt(first_ - 1) && fitsData(rows_[first_ - 1])) {
            --first_;
        }
        if (!options_.firstLine && !isLog() && levelsAt(first_)) {
            ++first_;
        }
        std::optional<std::size_t> names;
        std::optional<std::size_t> units;
        std::size_t top = first_;
        bool passedTitle = false;
        for (std::size_t index = first_; index-- > first_ - std::min(first_, furthestHeader);) {
            const QStringList cells = cellsAt(index);
            if (isRule(rows_[index])) {
                continue;
            }
            if (!names && !passedTitle && levelsAt(index)) {
                names = index;
                break;
            }
            const bool sentence = rows_[index].spaced && cells.size() > std::ssize(usual_) + 1 && !tells(cells, usual_);
            if (sentence || !namesColumns(cells, usual_)) {
                if (names || units) {
                    break;
                }
                passedTitle |= !isComment(rows_[index]) && !mayBeData(rows_[index]);
                top = passedTitle || isComment(rows_[index]) ? top : index;
            } else if (!units && holdsUnits(index)) {
                units = index;
            } else if (tells(cells, usual_) &&
                       (!passedTitle || cells.size() >= std::max<qsizetype>(2, std::ssize(usual_)))) {
                names = index;
                break;
            } else if (!names && !passedTitle) {
                names = index;
                if (usual_.size() == 1) {
                    break;
                }
            }
        }
        if (!names && !units) {
            first_ = options_.firstLine ? first_ : top;
            return {};
        }
        return takeHeader(names ? *names : *units, names ? units : std::nullopt);
    }

    QStringList takeHeader(std::size_t names, std::optional<std::size_t> units)
    {
        std::size_t last = std::max(names, units.value_or(0));
        // A logger may add rows of its own, such as how each column was averaged.
        while (isLog() && last + 1 < first_ && usual_.size() > 1 && namesColumns(rows_[last + 1].cells, usual_)) {
            ++last;
        }
        for (std::size_t index = names; index <= last; ++index) {
            layout_.headerLines.push_back(rows_[index].line);
            layout_.headerCells.push_back(rows_[index].cells);
        }
        first_ = options_.firstLine ? first_ : last + 1;
        QStringList headings = cellsAt(names);
        const QStringList unitCells = units ? cellsAt(*units) : QStringList();
        static const QRegularExpression brackets(R"([()\[\]]|\A[-–]\z)");
        for (qsizetype column = 0; column < headings.size(); ++column) {
            const QString unit = unitCells.value(column).remove(brackets).trimmed();
            headings[column] = headings[column].simplified();
            if (!unit.isEmpty()) {
                headings[column] += " (" + unit + ')';
            } else if (!units && std::ranges::all_of(rows_[names].cells, isUnit) && headings[column].size() > 1) {
                headings[column].remove(brackets);
            }
        }
        return headings;
    }

    const std::vector<GridRow>& rows_;
    const ReadOptions& options_;
    TableLayout layout_;
    std::size_t from_ = 0;
    std::size_t end_ = 0;
    std::vector<Signature> signatures_; // from `from_` on
    Signature usual_;
    std::size_t first_ = 0;
};

} // namespace

bool isComment(const GridRow& row)
{
    const QString& start = row.cells.first();
    if (!start.startsWith('#') && !start.startsWith('%') && !start.startsWith("//")) {
        return false;
    }
    // A spreadsheet's #DIV/0! or #### stands for a value that is missing, which must not pass unnoticed.
    static const QRegularExpression sheetError(R"(\A#[#A-Z/0!?.]{2,}\z)");
    return !start.contains(sheetError) || (row.cells.size() == 1 && !start.contains('/') && !start.endsWith('!'));
}

bool isRule(const GridRow& row)
{
    static const QRegularExpression line(R"(\A[-=_+:|*~ ]*[-=_*~]{3}[-=_+:|*~ ]*\z|\A```\w*\z)");
    const QString& start = row.cells.first();
    return (start.isEmpty() || !start.back().isDigit()) && row.cells.join(' ').contains(line);
}

std::optional<TableLayout> findDataBlock(const std::vector<GridRow>& rows, TableKind kind, const ReadOptions& options)
{
    return BlockFinder(rows, kind, options).find();
}

std::vector<const GridRow*> sampleOf(const std::vector<GridRow>& rows, const TableLayout& layout)
{
    std::vector<const GridRow*> sample;
    for (auto row = std::ranges::lower_bound(rows, layout.firstLine, {}, &GridRow::line);
         row != rows.end() && row->line <= layout.lastLine &&
         (sample.size() < mostSampleRows || layout.kind != TableKind::Log);
         ++row) {
        const bool repeated =
            layout.titleStarts.contains(row->cells.first()) || std::ranges::count(layout.headerCells, row->cells) > 0;
        if (!isComment(*row) && !repeated &&
            std::ranges::any_of(row->cells, [](const QString& cell) { return isValue(kindOf(cell)); })) {
            sample.push_back(&*row);
        }
    }
    return sample;
}

bool isTellingHeader(const QStringList& cells, const std::vector<ColumnLayout>& columns)
{
    Signature usual;
    std::ranges::transform(columns, std::back_inserter(usual), &ColumnLayout::kind);
    return std::ranges::count_if(usual, isValue) > 1 && namesColumns(cells, usual) &&
           std::ranges::count_if(cells, isTellingHeading) > 1;
}

} // namespace steelyard
