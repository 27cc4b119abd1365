#include "ui/devices/readout.h"

#include "ui/changes/plan_dialog.h"
#include "ui/style/lamp.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

#include <cmath>

namespace steelyard::ui {

namespace {

// Shrinks a long number to fit, since one that lost its first digits would be a wrong weight.
class FittedWeight final : public QLabel {
protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QFont face = font();
        const double room = static_cast<double>(width()) / std::max(1, fontMetrics().horizontalAdvance(text() + ' '));
        face.setPointSizeF(std::max(1.0, face.pointSizeF() * std::min(1.0, room)));
        QPainter painter(this);
        painter.setFont(face);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(rect(), Qt::AlignRight | Qt::AlignVCenter, text());
    }
};

// A device that does not say counts as stable once it has stayed within two steps, a division or 0.02 % for a second.
bool looksStable(const std::deque<Reading>& history, double division)
{
    const Reading& last = history.back();
    const double band = std::max(
        {2e-4 * std::max(1.0, std::abs(last.value)), last.decimals ? 2 * std::pow(10, -*last.decimals) : 0, division});
    const auto moved = [&](const Reading& earlier) {
        return !earlier.valid() || std::abs(earlier.value - last.value) > band;
    };
    const auto decisive = std::find_if(history.rbegin(), history.rend(), [&](const Reading& earlier) {
        return moved(earlier) || last.time - earlier.time >= 1s;
    });
    return decisive != history.rend() && !moved(*decisive);
}

} // namespace

Readout::Readout(Workspace& workspace, QWidget* parent)
    : QFrame(parent), workspace_(workspace), title_(plainLabel()), details_(new ElidedLabel), number_(new FittedWeight),
      unit_(plainLabel()), graduation_(plainLabel()), stable_(new Lamp(tr("Stable"), Tone::Good)),
      zero_(new Lamp(tr("Zero"), Tone::Good)), net_(new Lamp(tr("Net"), Tone::Good)),
      overload_(new Lamp(tr("Overload"), Tone::Bad)), simulated_(new Lamp(tr("Simulated"), Tone::Caution))
{
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    scaleFont(title_, 1.25, true);
    scaleFont(number_, 6, true);
    number_->setFixedHeight(number_->fontMetrics().ascent());
    number_->setObjectName("weight");
    number_->setAccessibleName(tr("Weight"));
    number_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    scaleFont(unit_, 2, true);
    unit_->setObjectName("weightUnit");
    unit_->setAccessibleName(tr("Unit"));
    unit_->setWordWrap(false);
    graduation_->setObjectName("graduation");
    graduation_->setWordWrap(false);
    graduation_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    details_->setForegroundRole(QPalette::PlaceholderText);
    simulated_->setLit(true);

    auto* lamps = new QHBoxLayout;
    for (Lamp* lamp : {stable_, zero_, net_, overload_}) {
        lamps->addWidget(lamp);
    }
    lamps->addStretch();
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(12, 8, 12, 8);
    grid->setHorizontalSpacing(14);
    title_->setWordWrap(false);
    grid->addWidget(title_, 0, 0);
    grid->addLayout(lamps, 1, 0);
    auto* weight = new QHBoxLayout;
    weight->setSpacing(8);
    weight->addWidget(number_, 1);
    weight->addWidget(unit_);
    grid->addLayout(weight, 0, 1, 2, 1);
    auto* below = new QHBoxLayout;
    below->setSpacing(14);
    below->addWidget(simulated_);
    below->addWidget(details_, 1);
    below->addWidget(graduation_);
    grid->addLayout(below, 2, 0, 1, 2);
    grid->addWidget(actionButton("zero", tr("&Zero")), 0, 2);
    grid->addWidget(actionButton("tare", tr("&Tare")), 1, 2);
    grid->addWidget(actionButton("cancel_tare", tr("Clear tare")), 2, 2);
    grid->setColumnStretch(1, 1);
    connect(&workspace, &Workspace::selectionChanged, this, &Readout::showDevice);
}

QPushButton* Readout::actionButton(const QString& key, const QString& text)
{
    auto* button = new QPushButton(text);
    button->setObjectName(key + "Button");
    button->setProperty("action", key);
    connect(button, &QPushButton::clicked, this, [this, key] {
        const QString purpose = device_->family().parameters().at(key).label;
        requestChange(workspace_, *device_, {.purpose = purpose, .action = ActionCall{key}}, this,
                      Preview::IfItMatters);
    });
    buttons_ << button;
    return button;
}

void Readout::showDevice(DeviceItem* device)
{
    if (device_) {
        disconnect(device_, nullptr, this, nullptr);
    }
    device_ = device;
    if (device == nullptr) {
        return;
    }
    for (QPushButton* button : buttons_) {
        const Result<const ParameterSpec*> action =
            device->family().parameters().find(button->property("action").toString());
        button->setEnabled(action.has_value());
        button->setToolTip(action ? (*action)->help : tr("This device cannot do that."));
    }
    simulated_->setVisible(device->port().simulated);
    connect(device, &DeviceItem::readingsArrived, this, &Readout::showReading);
    showReading();
}

void Readout::showReading()
{
    const std::optional<Reading> reading = device_->current();
    const bool valid = reading && reading->valid();
    title_->setText(device_->title());
    details_->setText(reading && !valid ? reading->problem() : device_->details());
    number_->setText(device_->readingText());
    const WeightFormat& format = device_->format();
    const bool aboveMaximum = valid && format.aboveMaximum(reading->value);
    unit_->setText(valid ? format.unit.plain().text() : QString());
    showGraduation(aboveMaximum);
    QPalette colours = palette();
    if (!valid || aboveMaximum) {
        colours.setColor(QPalette::Text, colourOf(reading ? Tone::Bad : Tone::Quiet));
    }
    number_->setPalette(colours);
    stable_->setLit(valid && reading->stable.value_or(looksStable(device_->history(), format.division)));
    zero_->setLit(valid && reading->atZero.value_or(device_->readingText().count(QRegularExpression("[1-9]")) == 0));
    net_->setLit(valid && reading->net);
    overload_->setLit(aboveMaximum || (reading && (reading->status == ReadingStatus::OverRange ||
                                                   reading->status == ReadingStatus::UnderRange)));
}

void Readout::showGraduation(bool aboveMaximum)
{
    const WeightFormat& format = device_->format();
    QString text = format.rescaled ? tr("not calibrated: its scaling has changed") : format.summary();
    if (format == WeightFormat()) {
        text.clear(); // it has not been read yet
    }
    graduation_->setText(aboveMaximum ? tr("Above Max: %1").arg(Quantity{*format.maximum, format.unit}.text()) : text);
    graduation_->setToolTip(format.remark.toHtmlEscaped());
    QPalette colours = palette();
    if (aboveMaximum || !format.calibrated()) {
        colours.setColor(QPalette::Text, colourOf(aboveMaximum ? Tone::Bad : Tone::Caution));
    }
    graduation_->setPalette(colours);
}

} // namespace steelyard::ui
