#include "ui/reports/report_document.h"

#include "ui/reports/deck_figure.h"
#include "ui/reports/print_colours.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QRegularExpression>
#include <QTextTable>

namespace steelyard::ui {

namespace {

QTextCharFormat printStyle(double points, const QColor& colour = QColor(printInk), bool bold = false)
{
    QTextCharFormat style;
    style.setFont(printFont(points, bold));
    style.setForeground(colour);
    return style;
}

QTextLength percent(double share)
{
    return QTextLength(QTextLength::PercentageLength, share);
}

// A table is never narrower than its longest words, so very long ones get places to break at.
QString breakable(const QString& text)
{
    static const QRegularExpression longWord(R"(\S{29,})");
    static const QRegularExpression piece(R"((\X{8}))");
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& word : longWord.globalMatch(text)) {
        result += text.sliced(done, word.capturedStart() - done) +
                  word.captured().replace(piece, QString("\\1") + QChar(0x200B));
        done = word.capturedEnd();
    }
    return result + text.sliced(done);
}

QTextTableCellFormat padded(double sideways, double upright)
{
    QTextTableCellFormat format;
    format.setLeftPadding(sideways);
    format.setRightPadding(sideways);
    format.setTopPadding(upright);
    format.setBottomPadding(upright);
    return format;
}

QTextCursor fillCell(QTextTableCell cell, const QTextTableCellFormat& format, const QString& text,
                     const QTextCharFormat& style, Qt::Alignment side = Qt::AlignLeft)
{
    QTextTableCellFormat whole = format;
    whole.setFont(style.font()); // it sets the height of an empty cell
    cell.setFormat(whole);
    QTextCursor cursor = cell.firstCursorPosition();
    QTextBlockFormat block;
    block.setAlignment(side);
    cursor.setBlockFormat(block);
    cursor.insertText(breakable(text), style);
    return cursor;
}

QTextImageFormat imageFormat(const QString& name, const QSizeF& size)
{
    QTextImageFormat image;
    image.setName(name);
    image.setWidth(size.width());
    image.setHeight(size.height());
    return image;
}

} // namespace

QFont printFont(double points, bool bold)
{
    QFont font("DejaVu Sans");
    font.setPixelSize(qRound(points * printDotsPerInch / 72));
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::PreferNoShaping); // a search of the PDF would miss words with ligatures
    font.setBold(bold);
    return font;
}

QPalette printPalette()
{
    QPalette palette(Qt::white);
    palette.setColor(QPalette::Text, printInk);
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::AlternateBase, 0xF2F4F6);
    return palette;
}

ReportDocument::ReportDocument(const Report& report, const std::vector<QPicture>& plots, const QSizeF& page)
    : width_(page.width())
{
    document_.setUndoRedoEnabled(false);
    document_.setDocumentMargin(0);
    document_.setDefaultFont(printFont(1)); // for the empty paragraphs that stand between tables
    document_.setUseDesignMetrics(true);
    QImage blank(1, 1, QImage::Format_RGB32);
    blank.fill(Qt::white);
    document_.addResource(QTextDocument::ImageResource, QUrl("blank"), blank);

    cursor_.beginEditBlock();
    addLetterhead(report);
    if (report.verdict) {
        addVerdict(*report.verdict, report.verdictBasis);
    }
    for (std::size_t index = 0; index < report.sections.size(); ++index) {
        addSection(report.sections[index], plots.at(index));
    }
    const int lastText = lastText_;
    const int signatures = addSignatures(report.signatures.value_or(
        QStringList{Tr::tr("Date, and signature of the technician"), Tr::tr("Date, and signature of the customer")}));
    cursor_.endEditBlock();

    // Signatures never stand alone on a page: shorter pages push some of the text over to them.
    paginate(page);
    for (int step = 1; step <= 8 && pageOf(signatures) != pageOf(lastText); ++step) {
        paginate(page - QSizeF(0, step * 4 * printMm));
    }
}

int ReportDocument::addParagraph(const QString& text, const QTextCharFormat& style, double above)
{
    QTextBlockFormat block;
    block.setTopMargin(above);
    // The empty paragraph that follows a table is not used, because its margin would be ignored.
    cursor_.insertBlock(block, {});
    lastText_ = cursor_.position();
    cursor_.insertText(QString(text).replace('\n', QChar::LineSeparator), style);
    return lastText_;
}

// A blank image holds the room, so that the figure itself can be painted as lines and text.
int ReportDocument::addFigure(double height, Paint paint)
{
    const int position = addParagraph({}, {}, 1.4 * printMm);
    cursor_.insertImage(imageFormat("blank", {1, height}));
    overlays_.push_back({position, std::move(paint)});
    return position;
}

QTextTable* ReportDocument::addTable(int rows, const QList<QTextLength>& columns, double above)
{
    QTextTableFormat format;
    format.setWidth(percent(100));
    format.setColumnWidthConstraints(columns);
    format.setBorder(0);
    format.setBorderCollapse(true);
    format.setCellSpacing(0);
    format.setTopMargin(above);
    cursor_.setCharFormat({});
    QTextTable* const table = cursor_.insertTable(rows, static_cast<int>(columns.size()), format);
    cursor_.movePosition(QTextCursor::End);
    cursor_.setBlockFormat({});
    return table;
}

void ReportDocument::addLetterhead(const Report& report)
{
    const Company& company = report.company;
    const QImage logo = QImage::fromData(company.logo);
    const bool headed = !company.name.isEmpty() || !logo.isNull();
    if (headed) {
        QTextTable* const table = addTable(1, {percent(68), percent(32)}, 0);
        fillCell(table->cellAt(0, 0), {}, company.name, printStyle(12, printInk, true))
            .insertText('\n' + breakable(company.address), printStyle(8.5, printQuiet));
        if (!logo.isNull()) {
            document_.addResource(QTextDocument::ImageResource, QUrl("logo"), logo);
            fillCell(table->cellAt(0, 1), {}, {}, printStyle(1), Qt::AlignRight)
                .insertImage(
                    imageFormat("logo", QSizeF(logo.size()).scaled(0.3 * width_, 18 * printMm, Qt::KeepAspectRatio)));
        }
    }
    addParagraph(report.title, printStyle(18, printAccent, true), headed ? 3 * printMm : 0);
    addParagraph(report.numberText(), printStyle(10, report.draft ? printBad : printInk, true), 0.5 * printMm);
}

void ReportDocument::addVerdict(Verdict verdict, const QString& basis)
{
    QTextTable* const table = addTable(1, {percent(0.8), percent(25.2), percent(74)}, 2.5 * printMm);
    QTextTableCellFormat stripe;
    stripe.setBackground(printColourOf(verdict));
    QTextTableCellFormat box = padded(2.5 * printMm, 2 * printMm);
    box.setVerticalAlignment(QTextCharFormat::AlignMiddle);
    box.setBackground(printPalette().alternateBase());
    fillCell(table->cellAt(0, 0), stripe, {}, printStyle(1));
    fillCell(table->cellAt(0, 1), box, verdictText(verdict), printStyle(14, printColourOf(verdict), true));
    lastText_ = fillCell(table->cellAt(0, 2), box, basis, printStyle(8.5)).position();
}

void ReportDocument::addSection(const ReportSection& section, const QPicture& plot)
{
    const int heading = addParagraph(section.heading, printStyle(10.5, printAccent, true), 3.2 * printMm);
    overlays_.push_back({cursor_.position(), [](QPainter& painter, const QRectF& line) {
                             painter.fillRect(
                                 QRectF(line.left(), line.bottom() + 0.2 * printMm, line.width(), 0.25 * printMm),
                                 QColor(printAccent));
                         }});
    std::optional<int> first = addFacts(section);
    if (section.deck) {
        const double height = section.deck->outline == DeckFigure::Outline::Bridge ? 26 : 32;
        const int figure = addFigure(height * printMm, [deck = *section.deck](QPainter& painter, const QRectF& area) {
            painter.setFont(printFont(8));
            paintDeck(painter, area, deck, printPalette());
        });
        first = first.value_or(figure);
    }
    if (section.plot) {
        const int figure = addFigure(plotHeight, [plot](QPainter& painter, const QRectF& area) {
            // A picture enlarges itself from the screen's resolution to the page's.
            painter.translate(area.topLeft());
            painter.scale(plotScale * plot.logicalDpiX() / printDotsPerInch,
                          plotScale * plot.logicalDpiY() / printDotsPerInch);
            painter.drawPicture(0, 0, plot);
        });
        // A few facts are the plot's caption, and go to the next page with it.
        first = section.facts.size() <= 4 && !section.deck ? figure : first.value_or(figure);
    }
    if (const std::optional<int> row = addRows(section)) {
        first = first.value_or(*row);
    }
    for (const QString& note : section.notes) {
        const int position = addParagraph(note, printStyle(7.5), 1.2 * printMm);
        first = first.value_or(position);
    }
    keeps_.push_back({heading, first.value_or(heading)});
}

std::optional<int> ReportDocument::addFacts(const ReportSection& section)
{
    std::vector<std::pair<QString, QString>> facts = section.facts;
    std::erase_if(facts, [](const auto& fact) { return fact.second.isEmpty(); });
    if (facts.empty()) {
        return {};
    }
    const bool halved = section.factsInTwoColumns;
    const auto count = static_cast<int>(facts.size());
    const int rows = halved ? (count + 1) / 2 : count;
    QTextTable* const table = addTable(rows, halved ? QList{percent(19), percent(31), percent(19), percent(31)}
                                                    : QList{percent(26), percent(74)});
    QTextTableCellFormat format = padded(0, 0.2 * printMm);
    format.setRightPadding(2 * printMm);
    const double points = halved ? 8 : 8.5;
    for (int index = 0; const auto& [name, value] : facts) {
        const int column = index / rows * 2;
        fillCell(table->cellAt(index % rows, column), format, name, printStyle(points, printQuiet));
        fillCell(table->cellAt(index % rows, column + 1), format, value, printStyle(points));
        ++index;
    }
    lastText_ = table->cellAt(rows - 1, 0).firstPosition();
    return table->cellAt(0, 0).firstPosition();
}

std::optional<int> ReportDocument::addRows(const ReportSection& section)
{
    const auto anyIn = [&](std::size_t column, const auto& holds) {
        return std::ranges::any_of(section.rows, [&](const std::vector<ReportCell>& row) {
            return column < row.size() && holds(row[column]);
        });
    };
    std::vector<int> columns; // those with anything in them
    for (int column = 0; column < section.headers.size(); ++column) {
        if (anyIn(column, [](const ReportCell& cell) { return !cell.text.isEmpty(); })) {
            columns.push_back(column);
        }
    }
    if (columns.empty()) {
        return {};
    }
    const double points = columns.size() > 8 ? 6.5 : 8; // or else long headings would be broken within a word
    const auto rows = static_cast<int>(section.rows.size());
    QTextTable* const table = addTable(rows + 1, QList<QTextLength>(std::ssize(columns)));
    QTextTableFormat repeated = table->format();
    repeated.setHeaderRowCount(1);
    table->setFormat(repeated);
    QTextTableCellFormat head = padded(1.2 * printMm, 0.6 * printMm);
    head.setBackground(QColor(0xE8EDF2));
    QTextTableCellFormat body = padded(1.2 * printMm, 0.25 * printMm);
    body.setBottomBorder(0.1 * printMm);
    body.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    body.setBottomBorderBrush(QColor(0xDDE1E5));
    for (int place = 0; const int column : columns) {
        const Qt::Alignment side = anyIn(column, [](const ReportCell& cell) { return cell.number.has_value(); })
                                       ? Qt::AlignRight
                                       : Qt::AlignLeft;
        // Words keep their distance from the numbers before them.
        const double gap = side == Qt::AlignLeft && place > 0 ? 3.5 * printMm : 1.2 * printMm;
        head.setLeftPadding(gap);
        body.setLeftPadding(gap);
        fillCell(table->cellAt(0, place), head, section.headers[column], printStyle(points, printInk, true), side);
        for (int row = 0; const std::vector<ReportCell>& cells : section.rows) {
            const ReportCell cell = column < std::ssize(cells) ? cells[column] : ReportCell();
            fillCell(table->cellAt(++row, place), body, cell.text,
                     printStyle(points, cell.failed ? printBad : printInk, cell.failed), side);
        }
        ++place;
    }
    lastText_ = table->cellAt(rows, 0).firstPosition();
    return table->cellAt(1, 0).firstPosition();
}

int ReportDocument::addSignatures(const QStringList& captions)
{
    if (captions.isEmpty()) {
        return lastText_;
    }
    return addFigure(21 * printMm, [captions](QPainter& painter, const QRectF& area) {
        painter.setFont(printFont(8));
        painter.setPen(QColor(printQuiet));
        for (double left = area.left(); const QString& caption : captions) {
            const QRectF rule(left, area.bottom() - 5 * printMm, 0.45 * area.width(), 0.2 * printMm);
            painter.fillRect(rule, QColor(printInk));
            painter.drawText(rule.translated(0, printMm), Qt::TextDontClip, caption);
            left += 0.55 * area.width();
        }
    });
}

void ReportDocument::paginate(const QSizeF& page)
{
    const auto breakBefore = [this](int position, QTextFormat::PageBreakFlags policy) {
        QTextCursor cursor(document_.findBlock(position));
        QTextBlockFormat format = cursor.blockFormat();
        if (format.pageBreakPolicy() != policy) {
            format.setPageBreakPolicy(policy);
            cursor.setBlockFormat(format);
            document_.markContentsDirty(0, document_.characterCount());
        }
    };
    for (const Keep& keep : keeps_) {
        breakBefore(keep.heading, QTextFormat::PageBreak_Auto);
    }
    document_.setPageSize(page);
    for (const Keep& keep : keeps_) {
        if (pageOf(keep.heading) != pageOf(keep.with)) {
            breakBefore(keep.heading, QTextFormat::PageBreak_AlwaysBefore);
        }
    }
}

QRectF ReportDocument::lineAt(int position) const
{
    const QTextBlock block = document_.findBlock(position);
    const double top = document_.documentLayout()->blockBoundingRect(block).top();
    const QTextLine line = block.layout()->lineForTextPosition(position - block.position());
    return line.isValid() ? QRectF(0, top + line.y(), width_, line.height()) : QRectF(0, top, width_, 0);
}

int ReportDocument::pageOf(int position) const
{
    return static_cast<int>(lineAt(position).center().y() / document_.pageSize().height());
}

void ReportDocument::paintPage(QPainter& painter, int page)
{
    const QRectF sheet({0, page * document_.pageSize().height()}, document_.pageSize());
    painter.save();
    painter.translate(-sheet.topLeft());
    document_.drawContents(&painter, sheet.adjusted(0, 1, 0, -1));
    for (const Overlay& overlay : overlays_) {
        if (pageOf(overlay.position) == page) {
            painter.save();
            overlay.paint(painter, lineAt(overlay.position));
            painter.restore();
        }
    }
    painter.restore();
}

} // namespace steelyard::ui
