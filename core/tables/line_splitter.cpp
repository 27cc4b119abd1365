#include "core/tables/line_splitter.h"

#include "core/tables/cells.h"

#include <QRegularExpression>

#include <csv.h>

namespace steelyard {

namespace {

// libcsv, given one record at a time, so that a stray quote cannot swallow the lines after it.
class RecordSplitter {
public:
    explicit RecordSplitter(Separator separator)
    {
        csv_init(&parser_, 0);
        csv_set_delim(&parser_, std::string_view("\t;|, ").at(static_cast<std::size_t>(separator)));
    }
    RecordSplitter(const RecordSplitter&) = delete;
    RecordSplitter& operator=(const RecordSplitter&) = delete;
    ~RecordSplitter() { csv_free(&parser_); }

    QStringList split(QStringView record)
    {
        const auto addCell = [](void* bytes, std::size_t size, void* cells) {
            *static_cast<QStringList*>(cells)
                << QString::fromUtf8(static_cast<char*>(bytes), static_cast<qsizetype>(size)).trimmed();
        };
        const QByteArray bytes = record.toUtf8();
        QStringList cells;
        csv_parse(&parser_, bytes.constData(), bytes.size(), addCell, nullptr, &cells);
        csv_fini(&parser_, addCell, nullptr, &cells);
        return cells;
    }

private:
    csv_parser parser_{};
};

// Between spaces, a sign, a unit, or AM and PM belong to their neighbour.
QStringList joinWords(const QStringList& words)
{
    static const QRegularExpression halfDay(R"(\A[AP]M\z)", QRegularExpression::CaseInsensitiveOption);
    QStringList cells;
    for (const QString& word : words) {
        if (word.isEmpty()) {
            continue;
        }
        const QString before = cells.value(cells.size() - 1);
        const bool signedNumber = (before == "-" || before == "+") && word.front().isDigit();
        const bool belongs = !before.isEmpty() && !word.front().isDigit() &&
                             (word.startsWith('(') || word.startsWith('[') || word.contains(halfDay) ||
                              (before.back().isDigit() && isUnit(word)));
        if (signedNumber || belongs) {
            cells.last() += ' ' + word;
        } else {
            cells << word;
        }
    }
    return cells;
}

QStringList splitAtSpaces(RecordSplitter& splitter, QStringView record)
{
    static const QRegularExpression wideGap(R"(\s{2,}|\t)");
    QString line = record.trimmed().toString();
    // In a row of headings that are set wide apart, a single space is part of a name.
    if (QStringList names = line.split(wideGap);
        names.size() > 1 && !line.contains('"') &&
        std::ranges::all_of(names, [](const QString& name) { return name[0].isLetter(); })) {
        if (std::ranges::none_of(line.split(' '),
                                 [](const QString& word) { return word.contains('.') && readCell(word).isNumber(); })) {
            return names;
        }
    }
    return joinWords(splitter.split(line.replace('\t', ' ')));
}

QStringList partLabels(const QStringList& cells)
{
    static const QRegularExpression labelled(R"(\A(\p{L}[^:=]*[:=])\s*([-+\d.].*)\z)");
    QStringList parted;
    for (const QString& cell : cells) {
        const QRegularExpressionMatch match = labelled.match(cell);
        parted << (match.hasMatch() ? QStringList{match.captured(1), match.captured(2)} : QStringList{cell});
    }
    return parted;
}

// How many of the following lines a quoted cell goes on into, as a heading with a line break does.
qsizetype linesOfQuotedCell(const QList<QStringView>& lines, qsizetype first)
{
    constexpr qsizetype mostLines = 4;
    static const QRegularExpression opens(R"re((?:\A|[\t;,|])"[^"]*\z)re");
    if (lines[first].count('"') % 2 == 0 || !opens.match(lines[first]).hasMatch()) {
        return 0;
    }
    static const QRegularExpression closes(R"("(?:\z|[\t;,|]))");
    for (qsizetype more = 1; more <= mostLines && first + more < lines.size(); ++more) {
        if (lines[first + more].count('"') % 2 == 1 && closes.match(lines[first + more]).hasMatch()) {
            return more;
        }
    }
    return 0;
}

// Rows of nothing but values, then rows with enough of them, then all values.
std::array<qsizetype, 3> scoreOf(const std::vector<GridRow>& rows, int leastNumbers)
{
    std::array<qsizetype, 3> score{};
    for (const GridRow& row : rows) {
        std::array<int, 4> kinds{};
        for (const QString& cell : row.cells) {
            const CellKind kind = kindOf(cell);
            // A word or a label beside the values does no harm. Text with digits may be values that were split wrongly.
            if (kind != CellKind::Text || std::ranges::any_of(cell, [](QChar letter) { return letter.isDigit(); })) {
                ++kinds.at(static_cast<std::size_t>(kind));
            }
        }
        const auto [empty, numbers, stamps, texts] = kinds;
        score[0] += numbers >= leastNumbers && texts == 0 ? 1 : 0;
        score[1] += numbers >= leastNumbers ? 1 : 0;
        score[2] += numbers >= leastNumbers ? numbers + stamps : 0;
    }
    // A few clean rows may be a title's, and must not outweigh a table with a column of text.
    score[0] = 2 * score[0] > score[1] ? score[0] : 0;
    return score;
}

} // namespace

int splitLines(const QString& text, int firstLine, Splitting splitting, std::vector<GridRow>& rows)
{
    const QString unified =
        text.contains('\r') ? QString(text).replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n') : text;
    const QList<QStringView> lines = QStringView(unified).split('\n');
    RecordSplitter splitter(splitting.separator);
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const int line = firstLine + static_cast<int>(index);
        const QChar* const start = lines[index].data();
        index += linesOfQuotedCell(lines, index);
        QStringView record(start, lines[index].end());
        // Padding, the end mark of DOS, and the byte order mark of a file that was appended.
        const auto isPadding = [](QChar letter) {
            return letter.isNull() || letter == u'\x1A' || letter == QChar::ByteOrderMark;
        };
        while (!record.isEmpty() && isPadding(record.front())) {
            record = record.mid(1);
        }
        while (!record.isEmpty() && isPadding(record.back())) {
            record.chop(1);
        }
        QStringList cells =
            splitting.separator == Separator::Spaces ? splitAtSpaces(splitter, record) : splitter.split(record);
        if (splitting.partsLabels) {
            cells = partLabels(cells);
        }
        const auto width = static_cast<int>(cells.size());
        while (!cells.isEmpty() && cells.last().isEmpty()) {
            cells.removeLast();
        }
        if (!cells.isEmpty()) {
            rows.push_back(
                {line, std::move(cells), width, index + 1 == lines.size(), splitting.separator == Separator::Spaces});
        }
    }
    return static_cast<int>(lines.size()) - 1;
}

Splitting proposeSplitting(const QString& start, TableKind kind, const ReadOptions& options)
{
    constexpr qsizetype sampleLength = 40'000;
    const qsizetype end = start.size() > sampleLength ? start.lastIndexOf('\n', sampleLength) + 1 : start.size();
    const QString sample = start.left(end > 0 ? end : sampleLength);
    Splitting best{options.separator.value_or(Separator::Tab)};
    std::array<qsizetype, 3> bestScore{};
    for (const bool partsLabels : {false, true}) {
        for (const Separator separator :
             {Separator::Tab, Separator::Semicolon, Separator::Bar, Separator::Comma, Separator::Spaces}) {
            if (options.separator.value_or(separator) != separator || (partsLabels && kind != TableKind::Log)) {
                continue;
            }
            std::vector<GridRow> rows;
            splitLines(sample, 1, {separator, partsLabels}, rows);
            std::array<qsizetype, 3> score = scoreOf(rows, kind == TableKind::Log ? 1 : 2);
            // One column with decimal commas would pass for two. Spaces and labels add to titles, so they must gain
            // much.
            if (separator == Separator::Comma && options.mark == DecimalMark::Comma) {
                score[2] = 0;
            }
            const bool lastResort = partsLabels || separator == Separator::Spaces;
            if (score > bestScore && (!lastResort || bestScore[1] == 0 || 2 * score[0] > 3 * bestScore[0] ||
                                      2 * score[2] > 3 * bestScore[2])) {
                bestScore = score;
                best = {separator, partsLabels};
            }
        }
    }
    return best;
}

} // namespace steelyard
