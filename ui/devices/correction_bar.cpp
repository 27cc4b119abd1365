#include "ui/devices/correction_bar.h"

#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace steelyard::ui {

CorrectionBar::CorrectionBar(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), weight_(plainLabel()), source_(new QComboBox), typed_(new QLineEdit)
{
    weight_->setObjectName("corrected");
    scaleFont(weight_, 1.1, true);
    source_->setAccessibleName(tr("Source of the temperature"));
    source_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    typed_->setObjectName("celsius");
    typed_->setAccessibleName(tr("Temperature in °C"));
    typed_->setPlaceholderText("°C");
    typed_->setMaximumWidth(10 * fontMetrics().averageCharWidth());
    auto* remove = new QPushButton(tr("Remove"));
    remove->setToolTip(tr("Stop applying this correction"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 0, 0, 0);
    layout->addWidget(weight_, 1);
    layout->addWidget(source_);
    layout->addWidget(typed_);
    layout->addWidget(remove);
    connect(remove, &QPushButton::clicked, this, [this] { device_->corrected().remove(); });
    connect(source_, &QComboBox::activated, this, &CorrectionBar::takeTemperature);
    connect(typed_, &QLineEdit::textEdited, this, &CorrectionBar::takeTemperature);
    connect(&workspace, &Workspace::selectionChanged, this, &CorrectionBar::showDevice);
    connect(&workspace, &Workspace::deviceAdded, this, &CorrectionBar::showControls);
    connect(&workspace, &Workspace::deviceRemoved, this, &CorrectionBar::showControls);
    hide();
}

void CorrectionBar::showDevice(DeviceItem* device)
{
    if (device_) {
        disconnect(device_, nullptr, this, nullptr);
        disconnect(&device_->corrected(), nullptr, this, nullptr);
    }
    device_ = device;
    if (device != nullptr) {
        connect(device, &DeviceItem::readingsArrived, this, &CorrectionBar::showWeight);
        connect(&device->corrected(), &CorrectedWeight::changed, this, &CorrectionBar::showControls);
    }
    showControls();
}

void CorrectionBar::showControls()
{
    setVisible(device_ &&
               !(device_->corrected().correction().empty() && device_->corrected().correction().suspended.isEmpty()));
    if (isHidden()) {
        return;
    }
    const CorrectedWeight& corrected = device_->corrected();
    source_->clear();
    source_->addItem(tr("Typed temperature"));
    sensors_ = {nullptr};
    for (DeviceItem* other : workspace_.devices()) {
        if (other->family().parameters().find("temperature")) {
            source_->addItem(other->title());
            sensors_ << other;
            source_->setCurrentIndex(corrected.follows(other->session()) ? source_->count() - 1
                                                                         : source_->currentIndex());
        }
    }
    typed_->setText(corrected.temperature() ? localNumber(*corrected.temperature()) : QString());
    typed_->setEnabled(source_->currentIndex() == 0);
    source_->setVisible(corrected.correction().needsTemperature());
    typed_->setVisible(corrected.correction().needsTemperature());
}

void CorrectionBar::takeTemperature()
{
    const DeviceItem* const sensor = sensors_.at(source_->currentIndex());
    typed_->setEnabled(sensor == nullptr);
    if (sensor != nullptr) {
        device_->corrected().follow(sensor->session());
        return;
    }
    const Result<double> celsius = parseNumber(typed_->text(), localDecimalMark());
    device_->corrected().setTemperature(celsius ? std::optional(*celsius) : std::nullopt);
}

void CorrectionBar::showWeight()
{
    const CorrectedWeight& corrected = device_->corrected();
    const std::optional<Reading> reading = device_->current();
    const std::optional<double> value = reading ? corrected.of(*reading) : std::nullopt;
    QStringList lines = corrected.correction().suspended;
    if (!corrected.correction().empty()) {
        const QString missing = reading && reading->valid() ? tr("needs a temperature") : QString("–");
        WeightFormat finer = device_->format();
        finer.division /= 10;
        lines.prepend(
            tr("Gross, corrected by Steelyard, not in the device: %1").arg(value ? finer.text(*value) : missing));
    }
    weight_->setText(lines.join('\n'));
    if (!typed_->isEnabled()) {
        typed_->setText(corrected.temperature() ? localFixed(*corrected.temperature(), 1) : QString());
    }
}

} // namespace steelyard::ui
