#pragma once

#include "core/tables/line_splitter.h"

#include <QFile>
#include <QStringDecoder>

namespace steelyard {

// A text or a sheet as rows of cells. A long text is held some thousands of lines at a time.
class Grid {
public:
    static Result<Grid> ofFile(const QString& path, qint64 mostBytes, TableKind kind, const ReadOptions& options);
    static Grid ofText(const QString& text, TableKind kind, const ReadOptions& options);

    [[nodiscard]] const std::vector<GridRow>& rows() const { return rows_; }
    void setRows(std::vector<GridRow> rows) { rows_ = std::move(rows); }
    // Whether rows() reaches the end of the file.
    [[nodiscard]] bool complete() const { return !file_; }
    // Puts the next lines in place of rows().
    Result<void> readNext();
    // Adds all that is left to rows(), unless the file is larger than that.
    Result<void> readRest(qint64 mostBytes);

    // A workbook's sheet has no splitting.
    [[nodiscard]] const std::optional<Splitting>& splitting() const { return splitting_; }
    // For a workbook, these name the sheets that hold numbers, and the one that this grid is.
    [[nodiscard]] const QStringList& sheets() const { return sheets_; }
    [[nodiscard]] const QString& sheet() const { return sheet_; }
    // Some bytes were no text in the encoding.
    [[nodiscard]] bool lostLetters() const { return lostLetters_; }

private:
    Result<void> takeSheet(const QByteArray& bytes, const QString& name);
    Result<QString> nextLines();
    Result<void> appendLines();

    std::vector<GridRow> rows_;
    std::optional<Splitting> splitting_;
    QStringList sheets_;
    QString sheet_;
    bool lostLetters_ = false;
    std::unique_ptr<QFile> file_; // until its end
    QStringDecoder decoder_;
    QString openLine_;
    qint64 bytesLeft_ = 0;
    qint64 mostBytes_ = 0;
    int nextLine_ = 1;
};

} // namespace steelyard
