#include "ui/import/import_preview.h"

#include "core/base/tr.h"
#include "core/tables/log_reader.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <map>
#include <set>

namespace steelyard::ui {

namespace {

constexpr std::size_t mostPreviewCurves = 8;
constexpr qsizetype mostPreviewPoints = 200'000;

class CurveSink final : public LogSink {
public:
    Result<void> addChannel(const QString& name, const Unit& unit) override
    {
        if (curves.size() < mostPreviewCurves) {
            curves.push_back({unit.heading(name.left(40))});
        }
        return {};
    }

    void add(std::size_t channel, Duration time, double value, ReadingStatus status) override
    {
        if (channel < curves.size() && curves[channel].points.size() < mostPreviewPoints) {
            const bool hasValue = status == ReadingStatus::Valid || status == ReadingStatus::Unstable;
            curves[channel].points.emplace_back(toSeconds(time), hasValue ? value : qQNaN());
        }
    }

    std::vector<CurvePlot::Curve> curves;
};

ImportControl controlFor(Doubt::Option option)
{
    switch (option) {
    case Doubt::Option::Sheet: return ImportControl::Sheet;
    case Doubt::Option::Shape: return ImportControl::Shape;
    case Doubt::Option::Lines: return ImportControl::LastLine;
    case Doubt::Option::DecimalMark: return ImportControl::DecimalMark;
    case Doubt::Option::TimeUnit: return ImportControl::TimeUnit;
    case Doubt::Option::DateOrder: return ImportControl::DateOrder;
    case Doubt::Option::Rate: return ImportControl::Rate;
    case Doubt::Option::Columns: break;
    }
    return ImportControl::Roles;
}

void takeGrid(const Grid& grid, ImportPreview& preview)
{
    preview.rows = grid.rows();
    preview.uses.resize(preview.rows.size());
    preview.sheets = grid.sheets();
    preview.separator = grid.splitting() ? std::optional(grid.splitting()->separator) : std::nullopt;
    preview.lostLetters = grid.lostLetters();
    for (const GridRow& row : preview.rows) {
        preview.width = std::max(preview.width, static_cast<int>(row.cells.size()));
    }
}

// A curve for each temperature, if there are only a few.
std::vector<CurvePlot::Curve> curvesOfTable(const Table& table)
{
    std::map<std::optional<double>, QList<QPointF>> byTemperature;
    CurvePlot::Curve all{.dots = true, .joined = false};
    for (const TablePoint& point : table.points) {
        byTemperature[point.temperature].emplace_back(point.load, point.reading);
        all.points.emplace_back(point.load, point.reading);
    }
    if (byTemperature.size() > mostPreviewCurves || byTemperature.contains(std::nullopt)) {
        return {all};
    }
    std::vector<CurvePlot::Curve> curves;
    curves.reserve(byTemperature.size());
    for (const auto& [celsius, points] : byTemperature) {
        curves.push_back({localSignificant(*celsius, 4) + " °C", points, true, false});
    }
    return curves;
}

Result<ReadReport> previewTable(const TableFile& file, ImportPreview& preview)
{
    SY_ASSIGN(preview.table, readTable(file));
    preview.curves = curvesOfTable(preview.table);
    preview.xTitle = preview.table.loadUnit.heading(roleText(ColumnRole::Load));
    preview.yTitle = preview.table.readingUnit.heading(roleText(ColumnRole::Reading));
    return preview.table.report;
}

Result<ReadReport> previewLog(TableFile& file, ImportPreview& preview)
{
    CurveSink sink;
    SY_ASSIGN(LogReport log, readLog(file, sink, LogExtent::FirstLines));
    preview.curves = std::move(sink.curves);
    preview.xTitle = "s";
    preview.yTitle = preview.curves.size() == 1 ? preview.curves.front().name : QString();
    if (!file.grid.complete()) {
        log.read.summary.prepend(Tr::tr("This shows only the first %1 lines.").arg(preview.rows.back().line));
    }
    return log.read;
}

void markLines(const ReadReport& report, ImportPreview& preview)
{
    using enum LineUse::Kind;
    const TableLayout& layout = preview.layout;
    ReadReport outside;
    std::set<int> linesOfPoints;
    for (const TablePoint& point : preview.table.points) {
        linesOfPoints.insert(point.line);
    }
    for (std::size_t index = 0; index < preview.rows.size(); ++index) {
        const GridRow& row = preview.rows[index];
        if (isInData(layout, row, outside)) {
            preview.uses[index].kind = linesOfPoints.empty() || linesOfPoints.contains(row.line) ? Data : Unused;
        } else if (std::ranges::count(layout.headerLines, row.line) +
                       std::ranges::count(layout.headerCells, row.cells) >
                   0) {
            preview.uses[index].kind = Header;
        }
    }
    // Where the series were rows, the report mixes the file's lines with the grid's.
    const bool turned = layout.shape == TableShape::Rows;
    for (const SkippedLine& skipped : preview.question || turned ? outside.skipped : report.skipped) {
        const auto row = std::ranges::lower_bound(preview.rows, skipped.line, {}, &GridRow::line);
        if (row != preview.rows.end() && row->line == skipped.line) {
            preview.uses[row - preview.rows.begin()] = {Skipped, skipped.reason};
        }
    }
}

// An error about one line begins with that line's name.
std::optional<int> rowInQuestion(const ImportPreview& preview)
{
    const QString& text = preview.question->text;
    const int line = QRegularExpression(R"(\d+)").match(text).captured().toInt();
    const auto row = std::ranges::lower_bound(preview.rows, line, {}, &GridRow::line);
    if (row == preview.rows.end() || row->line != line || !text.startsWith(preview.layout.placeName(line))) {
        return std::nullopt;
    }
    return static_cast<int>(row - preview.rows.begin());
}

} // namespace

QString ImportSource::name() const
{
    return path.isEmpty() ? Tr::tr("Pasted text") : QFileInfo(path).fileName();
}

ImportQuestion ImportQuestion::of(const Error& error)
{
    using enum Doubt::Option;
    std::vector<std::pair<QString, ImportControl>> endings{{" (--encoding)", ImportControl::Encoding}};
    for (const Doubt::Option option : {Sheet, Shape, Lines, Columns, DecimalMark, TimeUnit, DateOrder, Rate}) {
        endings.emplace_back(Doubt{option}.error().message, controlFor(option));
    }
    for (const auto& [ending, control] : endings) {
        if (error.message.endsWith(ending)) {
            return {control, error.message.chopped(ending.size())};
        }
    }
    return {ImportControl::Roles, error.message};
}

QStringList sentencesForWindow(const ReadReport& report)
{
    QStringList sentences = report.sentences();
    for (QString& sentence : sentences) {
        sentence = ImportQuestion::of({ErrorKind::BadInput, sentence}).text;
    }
    sentences.removeAll(QString());
    return sentences;
}

ImportPreview ImportPreview::of(const ImportSource& source, TableKind kind, const ReadOptions& options)
{
    ImportPreview preview;
    const bool pasted = source.path.isEmpty();
    Result<TableFile> file =
        pasted ? TableFile::ofText(source.text, kind, options) : TableFile::open(source.path, kind, options);
    if (!file) {
        // The bare cells may show the user what is wrong, such as the separator.
        preview.question = ImportQuestion::of(file.error());
        if (pasted) {
            takeGrid(Grid::ofText(source.text.left(mostTableBytes), kind, options), preview);
        } else if (const Result<Grid> grid = Grid::ofFile(source.path, mostLogBytes, kind, options)) {
            takeGrid(*grid, preview);
        }
        return preview;
    }
    takeGrid(file->grid, preview);
    preview.layout = file->layout;
    if (file->layout.shape != TableShape::OneSeries) {
        preview.width = std::max(preview.width, static_cast<int>(file->layout.columns.size()));
    }
    const Result<ReadReport> report =
        kind == TableKind::Log ? previewLog(*file, preview) : previewTable(*file, preview);
    if (!report) {
        preview.question = ImportQuestion::of(report.error());
        preview.faultyRow = rowInQuestion(preview);
    }
    const ReadReport shown = report.value_or(ReadReport{.notes = file->layout.notes});
    preview.sentences = sentencesForWindow(shown);
    markLines(shown, preview);
    return preview;
}

CellValue::Problem ImportPreview::problemAt(int row, int column) const
{
    const ColumnRole role = column < std::ssize(layout.columns) ? layout.columns[column].role : ColumnRole::Ignored;
    const bool isNumber = role == ColumnRole::Load || role == ColumnRole::Reading || role == ColumnRole::Temperature;
    if (!isNumber || uses.at(row).kind != LineUse::Kind::Data) {
        return CellValue::Problem::None;
    }
    return readValue(layout, rows.at(row), column).problem;
}

bool canOnlyBeLog(const QString& path)
{
    const Result<TableFile> table = TableFile::open(path, TableKind::CellTest);
    if (!table) {
        return true;
    }
    const Result<TableFile> log = TableFile::open(path, TableKind::Log);
    const bool timed = log && !log->layout.columnsWith(ColumnRole::Time).empty();
    const bool hasPoints =
        !table->layout.columnsWith(ColumnRole::Load).empty() && !table->layout.columnsWith(ColumnRole::Reading).empty();
    return timed && !hasPoints;
}

} // namespace steelyard::ui
