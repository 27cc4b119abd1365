#include "ui/help/manual_browser.h"

#include "ui/help/manual.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QEvent>
#include <QPainter>
#include <QSvgRenderer>
#include <QTextBlock>
#include <QTextTable>

namespace steelyard::ui {

namespace {

constexpr int manualMargin = 16;

// No wider than `width`, in the pixels of a screen with that ratio.
QImage fittedPicture(const QString& file, int width, double ratio)
{
    QImage image;
    if (file.endsWith(".svg")) {
        QSvgRenderer drawing(file);
        const QSize size = drawing.defaultSize();
        image = QImage(size.scaled(std::min(width, size.width()), size.height(), Qt::KeepAspectRatio) * ratio,
                       QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        drawing.render(&painter);
    } else if (image.load(file)) {
        image = image.scaledToWidth(qRound(std::min(width, image.width()) * ratio), Qt::SmoothTransformation);
    }
    image.setDevicePixelRatio(ratio);
    return image;
}

void dressHeading(const QTextBlock& block)
{
    QTextCursor cursor(block);
    QTextBlockFormat spacing;
    spacing.setTopMargin(18);
    spacing.setBottomMargin(6);
    cursor.mergeBlockFormat(spacing);
    // Code in a heading would otherwise be as small as in the text.
    QTextCharFormat uniform;
    uniform.setProperty(QTextFormat::FontSizeAdjustment, 4 - block.blockFormat().headingLevel());
    uniform.setFontWeight(QFont::Bold);
    QTextCursor whole(block);
    whole.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
    whole.setCharFormat(uniform);
    QTextCharFormat anchor;
    anchor.setAnchor(true);
    anchor.setAnchorNames({anchorOf(block.text())});
    cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
    cursor.mergeCharFormat(anchor);
}

void dressTable(QTextTable& table, const QColor& lines)
{
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(1);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setBorderBrush(lines);
    format.setCellSpacing(0);
    format.setCellPadding(4);
    format.setTopMargin(6);
    format.setBottomMargin(10);
    table.setFormat(format);
}

} // namespace

ManualBrowser::ManualBrowser()
{
    setObjectName("manualPage");
    setAccessibleName(tr("Page of the manual"));
    setOpenExternalLinks(true);
    scaleFont(this, 1.1);
    document()->setDocumentMargin(manualMargin);
    connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& url) {
        setExtraSelections({});
        if (!document()->isLayoutEnabled()) {
            dressPage();
            document()->setLayoutEnabled(true);
        }
        scrollToAnchor(url.fragment());
    });
}

void ManualBrowser::dressPage()
{
    QTextCursor edit(document());
    edit.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0) {
            dressHeading(block);
        } else if (block.blockFormat().nonBreakableLines()) {
            // A long line of code would make the whole page as wide as itself.
            QTextBlockFormat wrapped;
            wrapped.setNonBreakableLines(false);
            wrapped.setBackground(palette().window());
            QTextCursor(block).mergeBlockFormat(wrapped);
        }
    }
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            dressTable(*table, colourOf(Tone::Quiet));
        }
    }
    edit.endEditBlock();
}

void ManualBrowser::highlight(const QStringList& words)
{
    QTextCharFormat marked;
    marked.setBackground(QColor(0xFFE066));
    marked.setForeground(Qt::black);
    QList<ExtraSelection> marks;
    for (const QString& word : words) {
        constexpr int mostMarks = 300;
        for (QTextCursor found = document()->find(word); !found.isNull() && marks.size() < mostMarks;
             found = document()->find(word, found)) {
            marks.append({found, marked});
        }
    }
    setExtraSelections(marks);
}

QVariant ManualBrowser::loadResource(int type, const QUrl& name)
{
    if (type != QTextDocument::ImageResource) {
        // Otherwise a table is laid out again for each cell that is read, which takes minutes for a long one.
        document()->setLayoutEnabled(false);
        page_ = name;
        pictures_.clear();
        return QTextBrowser::loadResource(type, name);
    }
    if (!pictures_.contains(name)) {
        pictures_ << name;
    }
    return fittedPicture(':' + page_.resolved(name).path(), std::max(pictureWidth_, 200), devicePixelRatioF());
}

void ManualBrowser::changeEvent(QEvent* event)
{
    QTextBrowser::changeEvent(event);
    // The colour of links is set as a page is read.
    if (event->type() == QEvent::PaletteChange && !source().isEmpty()) {
        reload();
    }
}

void ManualBrowser::resizeEvent(QResizeEvent* event)
{
    // In steps, and with room for a scroll bar, so that pictures are not scaled again for every pixel of a drag.
    constexpr int step = 40;
    if (const int room = (width() - 2 * manualMargin - 24) / step * step; std::exchange(pictureWidth_, room) != room) {
        for (const QUrl& name : QList(pictures_)) {
            document()->addResource(QTextDocument::ImageResource, name,
                                    loadResource(QTextDocument::ImageResource, name));
        }
    }
    QTextBrowser::resizeEvent(event);
}

} // namespace steelyard::ui
