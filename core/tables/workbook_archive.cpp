#include "core/tables/workbook_archive.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <zip.h>

#include <deque>
#include <functional>

namespace steelyard {

namespace {

QString replacingEach(const QString& text, const QRegularExpression& pattern,
                      const std::function<QString(const QRegularExpressionMatch&)>& replacement)
{
    QString changed;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        changed += QStringView(text).sliced(done, match.capturedStart() - done);
        changed += replacement(match);
        done = match.capturedEnd();
    }
    return changed += QStringView(text).sliced(done);
}

// liborcus 0.17 passes over a cell with text of its own, an error or an ISO date, unless it is a formula's result.
QString mendedExcelSheet(const QString& sheet)
{
    constexpr auto anyLetter = QRegularExpression::DotMatchesEverythingOption;
    static const QRegularExpression cell(R"re(<c\b([^>]*?)\st="(?:inlineStr|str|e|d)"([^>/]*)>(.*?)</c>)re", anyLetter);
    static const QRegularExpression markup(R"(<(f|rPh)\b[^>]*(?<!/)>.*?</\1>|<[^>]*>)", anyLetter);
    return replacingEach(sheet, cell, [](const QRegularExpressionMatch& match) {
        const QString text = match.captured(3).remove(markup).trimmed();
        return text.isEmpty()
                   ? QString()
                   : QString(R"(<c%1%2 t="str"><f>0</f><v>%3</v></c>)").arg(match.captured(1), match.captured(2), text);
    });
}

// It passes over percentages and times too, and over a date that is a formula's result.
QString mendedOpenDocument(QString content)
{
    static const QRegularExpression amount(R"re(office:value-type="(?:percentage|currency)")re");
    static const QRegularExpression cell(
        R"re(<table:table-cell\b([^>]*?office:(?:time|date)-value="([^"]*)"[^>]*?)(?:/>|>.*?</table:table-cell>))re",
        QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression repeated(R"re(table:number-columns-repeated="\d+")re");
    static const QRegularExpression duration(R"(PT(\d+)H(\d+)M([\d.]+)S)");
    return replacingEach(
        content.replace(amount, R"(office:value-type="float")"), cell, [](const QRegularExpressionMatch& match) {
            return QString(R"(<table:table-cell %1 office:value-type="string"><text:p>%2</text:p></table:table-cell>)")
                .arg(repeated.match(match.captured(1)).captured(), match.captured(2).replace(duration, R"(\1:\2:\3)"));
        });
}

// And it finds no part by an absolute path, which is what openpyxl and pandas write.
QByteArray mendedPart(const QByteArray& name, QByteArray part)
{
    if (name.endsWith(".rels")) {
        return part.replace(name == "_rels/.rels" ? R"(Target="/)" : R"(Target="/xl/)", R"(Target=")");
    }
    const QString text = QString::fromUtf8(part);
    return (name == "content.xml" ? mendedOpenDocument(text) : mendedExcelSheet(text)).toUtf8();
}

using ZipArchive = std::unique_ptr<zip_t, decltype(&zip_discard)>;
using ZipSource = std::unique_ptr<zip_source_t, decltype(&zip_source_free)>;

// Closes the archive. Nothing if it is damaged.
std::optional<QByteArray> mendedArchive(ZipArchive archive, zip_source_t* source,
                                        const std::vector<zip_stat_t>& entries)
{
    std::deque<QByteArray> parts;
    for (const zip_stat_t& entry : entries) {
        const QByteArray name(entry.name);
        if (!QByteArrayList{"_rels/.rels", "xl/_rels/workbook.xml.rels", "content.xml"}.contains(name) &&
            !(name.startsWith("xl/worksheets/") && name.endsWith(".xml"))) {
            continue;
        }
        QByteArray part(static_cast<qsizetype>(entry.size), Qt::Uninitialized);
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(archive.get(), entry.index, 0),
                                                                      zip_fclose);
        if (!file || zip_fread(file.get(), part.data(), entry.size) != part.size()) {
            return std::nullopt;
        }
        const QByteArray& mended = parts.emplace_back(mendedPart(name, std::move(part)));
        zip_file_replace(archive.get(), entry.index,
                         zip_source_buffer(archive.get(), mended.constData(), mended.size(), 0), 0);
        zip_set_file_compression(archive.get(), entry.index, ZIP_CM_STORE, 0);
    }
    if (zip_close(archive.get()) != 0) {
        return std::nullopt;
    }
    std::ignore = archive.release();
    zip_stat_t whole;
    if (zip_source_stat(source, &whole) != 0 || zip_source_open(source) != 0) {
        return std::nullopt;
    }
    QByteArray bytes(static_cast<qsizetype>(whole.size), Qt::Uninitialized);
    bytes.truncate(zip_source_read(source, bytes.data(), whole.size));
    zip_source_close(source);
    return bytes;
}

} // namespace

Result<WorkbookArchive> WorkbookArchive::of(const QByteArray& file)
{
    const auto damaged = [] {
        return fail(ErrorKind::BadInput, Tr::tr("This archive is damaged, or is no .xlsx or .ods workbook."));
    };
    const ZipSource source(zip_source_buffer_create(file.constData(), file.size(), 0, nullptr), zip_source_free);
    ZipArchive archive(zip_open_from_source(source.get(), 0, nullptr), zip_discard);
    if (!archive) {
        return damaged();
    }
    zip_source_keep(source.get()); // the archive frees it too
    std::vector<zip_stat_t> entries(zip_get_num_entries(archive.get(), 0));
    double unpackedBytes = 0;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        if (zip_stat_index(archive.get(), index, 0, &entries[index]) != 0) {
            return damaged();
        }
        unpackedBytes += static_cast<double>(entries[index].size);
    }
    if (unpackedBytes > mostUnpackedBytes) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Unpacked, the workbook is larger than the limit of %1 MB. Save the sheet as CSV.")
                        .arg(mostUnpackedBytes / 1'000'000));
    }
    const bool isExcel = zip_name_locate(archive.get(), "xl/workbook.xml", 0) >= 0;
    if (!isExcel && zip_name_locate(archive.get(), "content.xml", 0) < 0) {
        return damaged();
    }
    const std::optional<QByteArray> mended = mendedArchive(std::move(archive), source.get(), entries);
    return mended ? Result<WorkbookArchive>(WorkbookArchive{*mended, isExcel}) : damaged();
}

} // namespace steelyard
