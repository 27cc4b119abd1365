#include "core/tables/grid.h"

#include "core/base/tr.h"
#include "core/tables/cells.h"
#include "core/tables/text_decoding.h"
#include "core/tables/workbook.h"
#include "core/tables/workbook_archive.h"

namespace steelyard {

namespace {

constexpr qint64 blockBytes = 1 << 20;

bool holdsNumbers(const Sheet& sheet)
{
    const auto hasNumber = [](const GridRow& row) {
        return std::ranges::any_of(row.cells, [](const QString& cell) { return readCell(cell).isNumber(); });
    };
    const auto first = std::ranges::find_if(sheet.rows, hasNumber);
    return first != sheet.rows.end() && std::any_of(first + 1, sheet.rows.end(), hasNumber);
}

} // namespace

Result<Grid> Grid::ofFile(const QString& path, qint64 mostBytes, TableKind kind, const ReadOptions& options)
{
    Grid grid;
    grid.file_ = std::make_unique<QFile>(path);
    if (!grid.file_->open(QIODevice::ReadOnly)) {
        return fail(ErrorKind::BadInput, Tr::tr("Cannot read %1: %2").arg(path, grid.file_->errorString()));
    }
    if (grid.file_->size() > mostBytes) {
        return largerThanLimit(path, mostBytes);
    }
    grid.bytesLeft_ = grid.mostBytes_ = mostBytes;
    const QByteArray start = grid.file_->peek(4);
    if (start == "\xD0\xCF\x11\xE0") {
        return fail(ErrorKind::BadInput,
                    Tr::tr("This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV."));
    }
    if (start == "PK\x03\x04") {
        const qint64 most = std::min(mostBytes, mostUnpackedBytes);
        const QByteArray bytes = std::exchange(grid.file_, {})->read(most + 1);
        if (bytes.size() > most) {
            return largerThanLimit(path, most);
        }
        SY_TRY(grid.takeSheet(bytes, options.sheet));
        return grid;
    }
    if (!options.sheet.isEmpty()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("%1 is no workbook, so it has no sheet “%2”.").arg(path, options.sheet.left(40)));
    }
    SY_ASSIGN(grid.decoder_, decoderFor(start, options.encoding));
    SY_ASSIGN(const QString text, grid.nextLines());
    if (const QStringView sample = QStringView(text).left(200); sample.count(QChar()) > sample.size() / 4) {
        return fail(ErrorKind::BadInput, Tr::tr("This is not a text file. If it was saved as Unicode text on Windows, "
                                                "name its encoding, such as utf-16le. (--encoding)"));
    }
    grid.splitting_ = proposeSplitting(text, kind, options);
    grid.nextLine_ += splitLines(text, 1, *grid.splitting_, grid.rows_);
    return grid;
}

Grid Grid::ofText(const QString& text, TableKind kind, const ReadOptions& options)
{
    Grid grid;
    grid.splitting_ = proposeSplitting(text, kind, options);
    splitLines(text + '\n', 1, *grid.splitting_, grid.rows_);
    return grid;
}

Result<void> Grid::takeSheet(const QByteArray& bytes, const QString& name)
{
    SY_ASSIGN(std::vector<Sheet> all, readWorkbook(bytes));
    QStringList names;
    for (const Sheet& each : all) {
        names << each.name;
        sheets_ << (holdsNumbers(each) ? QStringList{each.name} : QStringList());
    }
    const QString wanted = name.isEmpty() ? sheets_.value(0, names.value(0)) : name;
    auto chosen = std::ranges::find_if(
        all, [&](const Sheet& each) { return each.name.compare(wanted, Qt::CaseInsensitive) == 0; });
    if (chosen == all.end()) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("There is no sheet “%1”. Choose from: %2.").arg(wanted.left(40), names.join(", ").left(300)));
    }
    sheet_ = chosen->name;
    rows_ = std::move(chosen->rows);
    return {};
}

Result<QString> Grid::nextLines()
{
    const QByteArray bytes = file_->read(blockBytes);
    if (file_->error() != QFile::NoError) {
        return fail(ErrorKind::BadInput, Tr::tr("Cannot read %1: %2").arg(file_->fileName(), file_->errorString()));
    }
    // A pipe has no size to be refused by.
    bytesLeft_ -= bytes.size();
    if (bytesLeft_ < 0) {
        return largerThanLimit(file_->fileName(), mostBytes_);
    }
    QString text = std::exchange(openLine_, {}) + QString(decoder_.decode(bytes));
    lostLetters_ |= decoder_.hasError();
    if (bytes.size() < blockBytes) {
        file_.reset();
        return text;
    }
    // A carriage return at the very end may be half of a line end.
    const qsizetype end = (text.contains('\n') ? text.lastIndexOf('\n') : text.lastIndexOf('\r', -2)) + 1;
    if (end == 0) {
        return fail(ErrorKind::BadInput, Tr::tr("A line is longer than the limit of 1 MB."));
    }
    openLine_ = text.mid(end);
    text.truncate(end);
    return text;
}

Result<void> Grid::appendLines()
{
    SY_ASSIGN(const QString text, nextLines());
    nextLine_ += splitLines(text, nextLine_, *splitting_, rows_);
    return {};
}

Result<void> Grid::readNext()
{
    rows_.clear();
    return appendLines();
}

Result<void> Grid::readRest(qint64 mostBytes)
{
    while (!complete()) {
        if (std::max(file_->size(), mostBytes_ - bytesLeft_) > mostBytes) {
            return largerThanLimit(file_->fileName(), mostBytes);
        }
        SY_TRY(appendLines());
    }
    return {};
}

} // namespace steelyard
