#include "ui/style/lamp.h"

#include <QPainter>

namespace steelyard::ui {

Lamp::Lamp(const QString& text, Tone tone, const QString& name) : QLabel(text), tone_(tone)
{
    setObjectName(name);
    setContentsMargins(11, 3, 11, 3);
}

void Lamp::setLit(bool lit)
{
    if (std::exchange(lit_, lit) != lit) {
        setAccessibleDescription(lit ? tr("on") : tr("off"));
        update();
    }
}

void Lamp::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(lit_ ? colourOf(tone_) : palette().color(QPalette::Mid));
    painter.setBrush(lit_ ? QBrush(colourOf(tone_)) : Qt::NoBrush);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    QFont face = font();
    face.setBold(lit_);
    painter.setFont(face);
    painter.setPen(lit_ ? palette().color(QPalette::Base) : colourOf(Tone::Quiet));
    painter.drawText(rect(), Qt::AlignCenter, text());
}

} // namespace steelyard::ui
