#include "ui/scales/cell_card.h"

#include <QKeyEvent>
#include <QPainter>

namespace steelyard::ui {

CellCard::CellCard(std::size_t position, Detail detail, QWidget* parent)
    : QAbstractButton(parent), position_(position), detail_(detail)
{
    setObjectName(QString("cell%1").arg(position + 1));
    setAccessibleName(tr("Cell %1").arg(position + 1));
    setFocusPolicy(detail == Detail::Full ? Qt::StrongFocus : Qt::NoFocus);
    if (detail == Detail::Full) {
        setCursor(Qt::PointingHandCursor);
    } else {
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }
}

QSize CellCard::sizeHint() const
{
    const int line = fontMetrics().height();
    return detail_ == Detail::Full ? QSize(11 * line, 4 * line + 8) : QSize(6 * line, 3 * line + 6);
}

void CellCard::showCell(const ScaleItem& scale)
{
    const ScaleCell& cell = scale.scale().cells.at(position_);
    const ScaleStatus blank{.cells = std::vector<CellStatus>(position_ + 1)};
    const ScaleStatus& status = scale.status() != nullptr ? *scale.status() : blank;
    const bool failing = scale.status() != nullptr && !status.reading.cells.at(position_).valid();
    address_ = tr("address %1").arg(cell.link.address);
    load_ = failing ? statusText(status.reading.cells[position_].status) : status.text(status.cells[position_].load);
    share_ = status.shareText(position_);
    counts_ = status.countsText(position_);
    noise_ = status.noiseText(position_);
    drift_ = status.fromBaselineText(position_);
    fill_ = std::clamp(status.cells[position_].share.value_or(0), 0.0, 1.0);
    alarm_ = failing ? std::optional(Tone::Bad) : std::nullopt;
    QStringList sentences{tr("%1, %2. Load %3, share %4, counts %5, noise %6, from the baseline %7.")
                              .arg(cell.describe(), address_, load_, share_, counts_, noise_, drift_)};
    for (const ScaleFinding& finding : scale.findings()) {
        // A picture in a job has no room to say why a cell is marked.
        if (detail_ == Detail::Full && finding.concerns(position_)) {
            alarm_ = alarm_.value_or(finding.severity == Severity::Fault ? Tone::Bad : Tone::Caution);
            sentences << finding.message;
        }
    }
    setAccessibleDescription(sentences.join(' '));
    setToolTip("<p>" + accessibleDescription().toHtmlEscaped());
    update();
}

void CellCard::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        click();
    } else {
        QAbstractButton::keyPressEvent(event);
    }
}

void CellCard::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF area = QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5);
    painter.setPen(alarm_ ? QPen(colourOf(*alarm_), 3) : QPen(colourOf(Tone::Quiet)));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(area, 4, 4);
    QColor tint = palette().color(QPalette::Link);
    tint.setAlpha(50);
    painter.fillRect(area.adjusted(1, 1 + (area.height() - 2) * (1 - fill_), -1, -1), tint);
    if (hasFocus()) {
        painter.setPen(QPen(palette().color(QPalette::Link), 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(alarm_ ? area.adjusted(2, 2, -2, -2) : area, 4, 4);
    }
    painter.setPen(alarm_ ? colourOf(*alarm_) : palette().color(QPalette::Text));
    if (detail_ == Detail::Full) {
        paintFull(painter, area.adjusted(5, 2, -5, -2));
    } else {
        paintBrief(painter, area);
    }
}

void CellCard::paintBrief(QPainter& painter, const QRectF& area) const
{
    const bool roomy =
        area.height() >= 3 * fontMetrics().height() && area.width() >= fontMetrics().horizontalAdvance(load_);
    painter.drawText(area, Qt::AlignCenter,
                     roomy ? accessibleName() + '\n' + load_ + '\n' + share_
                           : QString("%1: %2").arg(position_ + 1).arg(alarm_ ? "⚠" : share_));
}

void CellCard::paintFull(QPainter& painter, const QRectF& area) const
{
    QFont bold = font();
    bold.setBold(true);
    QFont small = font();
    small.setPointSizeF(0.9 * small.pointSizeF());
    const QColor strong = painter.pen().color();
    const QColor plain = palette().color(QPalette::Text);
    QRectF row(area.topLeft(), QSizeF(area.width(), area.height() / 4));
    const auto paintRow = [&](const QString& left, const QFont& leftFont, const QString& right) {
        painter.setFont(leftFont);
        painter.setPen(leftFont.bold() ? strong : plain);
        painter.drawText(row, Qt::AlignLeft | Qt::AlignVCenter, left);
        const double taken = painter.fontMetrics().horizontalAdvance(left + ' ');
        painter.setFont(small);
        painter.setPen(plain);
        painter.drawText(row, Qt::AlignRight | Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(right, Qt::ElideLeft, qRound(row.width() - taken)));
        row.translate(0, row.height());
    };
    paintRow(alarm_ ? "⚠ " + accessibleName() : accessibleName(), bold, address_);
    paintRow(load_, bold, share_);
    paintRow(tr("counts"), small, counts_);
    paintRow(tr("drift %1").arg(drift_), small, "σ " + noise_);
}

} // namespace steelyard::ui
