#pragma once

#include "core/tables/table.h"
#include "ui/chart/curve_plot.h"

namespace steelyard::ui {

// A file, or else a text that was pasted.
struct ImportSource {
    QString path;
    QString text;

    [[nodiscard]] QString name() const;
};

// A control of the import page. The roles are set in the grid.
enum class ImportControl {
    Roles,
    Sheet,
    Encoding,
    Separator,
    Shape,
    FirstLine,
    LastLine,
    DecimalMark,
    TimeUnit,
    DateOrder,
    Rate,
    Missing,
};

// Why a file cannot be taken as it is, and where the user can answer.
struct ImportQuestion {
    ImportControl control = ImportControl::Roles;
    QString text;

    // An error names the option of the command line that settles it. Here the control takes that name's place.
    static ImportQuestion of(const Error& error);
};

// The report's sentences, without the names of the command line's options.
QStringList sentencesForWindow(const ReadReport& report);

struct LineUse {
    enum class Kind { Unused, Header, Data, Skipped };

    Kind kind = Kind::Unused;
    QString reason; // why it is skipped
};

// Holds all that the import page shows of a source. For a long log, that is its first lines.
struct ImportPreview {
    std::vector<GridRow> rows;
    std::vector<LineUse> uses; // one for each row
    int width = 0;             // in cells
    QStringList sheets;
    std::optional<Separator> separator;
    bool lostLetters = false;
    TableLayout layout; // without columns where none could be proposed
    std::optional<ImportQuestion> question;
    std::optional<int> faultyRow; // the one that the question is about
    QStringList sentences;
    Table table; // empty for a log
    std::vector<CurvePlot::Curve> curves;
    QString xTitle;
    QString yTitle;

    // Reads the file, so it belongs on a worker.
    static ImportPreview of(const ImportSource& source, TableKind kind, const ReadOptions& options);

    // A column that is not read as a number has no problem.
    [[nodiscard]] CellValue::Problem problemAt(int row, int column) const;
};

// Whether the file could only be meant as a log, or holds nothing that any job could use. It reads the file.
bool canOnlyBeLog(const QString& path);

} // namespace steelyard::ui
