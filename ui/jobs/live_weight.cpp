#include "ui/jobs/live_weight.h"

#include "ui/model/device_item.h"
#include "ui/model/scale_item.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QLabel>

#include <cmath>

namespace steelyard::ui {

LiveWeight::LiveWeight() : weight_(plainLabel()), steadiness_(plainLabel())
{
    weight_->setObjectName("jobWeight");
    steadiness_->setObjectName("steadiness");
    scaleFont(weight_, 2.4, true);
    scaleFont(steadiness_, 1.15);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    for (QLabel* label : {weight_, steadiness_}) {
        label->setWordWrap(false);
        label->setAlignment(Qt::AlignRight);
        layout->addWidget(label);
    }
    layout->addStretch();
    hide();
}

void LiveWeight::setSource(QObject* source)
{
    if (source_) {
        source_->disconnect(this);
    }
    source_ = source;
    watch_ = {};
    setVisible(source != nullptr);
    if (source != nullptr) {
        connect(source, &QObject::destroyed, this, [this] {
            watch_ = {};
            present(tr("not connected"));
        });
    }
}

void LiveWeight::follow(DeviceItem* device)
{
    setSource(device);
    if (device == nullptr) {
        return;
    }
    const auto take = [this, device] {
        const std::optional<Reading> reading = device->current();
        if (reading && reading->valid()) {
            const double step = reading->decimals ? std::pow(10, -*reading->decimals) : 0;
            watch_.add(reading->time, {reading->value}, std::max(step, device->format().division));
        } else {
            watch_.add({}, {}, 0);
        }
        present(device->readingWithUnit());
    };
    connect(device, &DeviceItem::readingsArrived, this, take);
    take();
}

void LiveWeight::follow(ScaleItem* scale)
{
    setSource(scale);
    if (scale == nullptr) {
        return;
    }
    const auto take = [this, scale] {
        if (const std::optional<ScaleReading> reading = scale->current(); reading && reading->total) {
            std::vector<double> cells;
            std::ranges::transform(reading->cells, std::back_inserter(cells), &Reading::value);
            watch_.add(reading->cells.front().time, cells, std::pow(10, -reading->decimals));
            const double empty = empty_.value_or(0) / (empty_ && !reading->calibrated ? scale->scale().countSize : 1);
            present(reading->text(roundToDecimals(*reading->total - empty, reading->decimals) + 0.0));
        } else {
            watch_.add({}, {}, 0);
            present(scale->totalText());
        }
    };
    connect(scale, &ScaleItem::changed, this, take);
    take();
}

void LiveWeight::present(const QString& weight)
{
    constexpr int longestCounted = 60; // s
    weight_->setText(weight);
    // It only ever widens, so that the instruction beside it does not rewrap with every digit.
    setMinimumWidth(std::max({minimumWidth(), weight_->sizeHint().width(), 26 * fontMetrics().averageCharWidth()}));
    const std::optional<Duration> steady = watch_.steadyFor();
    const int seconds = steady ? static_cast<int>(toSeconds(*steady)) : 0;
    if (seconds == 0) {
        steadiness_->setText(steady ? tr("moving") : QString());
    } else {
        steadiness_->setText(seconds > longestCounted ? tr("steady") : tr("steady for %1 s").arg(seconds));
    }
    QPalette colours = steadiness_->palette();
    colours.setColor(QPalette::WindowText, colourOf(seconds > 0 ? Tone::Good : Tone::Caution));
    steadiness_->setPalette(colours);
    Q_EMIT changed();
}

} // namespace steelyard::ui
