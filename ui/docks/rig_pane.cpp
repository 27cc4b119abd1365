#include "ui/docks/rig_pane.h"

#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QSlider>
#include <QTimer>

namespace steelyard::ui {

RigPane::RigPane(RigControls& rig, QWidget* parent) : QWidget(parent), rig_(rig), form_(new QFormLayout(this))
{
    form_->setRowWrapPolicy(QFormLayout::WrapAllRows);
    form_->setVerticalSpacing(3);
    addQuantity("load", tr("Load"), "kg", 0, 2 * rig.capacity(), &RigState::load);
    addQuantity("temperature", tr("Air temperature"), "°C", -40, 85, &RigState::temperature);
    addQuantity("x", tr("Position along the deck"), {}, 0, 1, &RigState::x);
    addQuantity("y", tr("Position across the deck"), {}, 0, 1, &RigState::y);
    addSwitch("power", tr("Power on"), &RigState::powered);
    addSwitch("cable", tr("Adapters plugged in"), &RigState::plugged);
    if (rig.swappableCells() > 0) {
        addCellControls();
    }
    QLabel* const heading = plainLabel(tr("Faults of the bus"));
    scaleFont(heading, 1, true);
    heading->setContentsMargins(0, 8, 0, 0);
    form_->addRow(heading);
    for (const RigFault& fault : rig.faults()) {
        auto* box = new QCheckBox(fault.label);
        box->setObjectName(fault.key);
        box->setToolTip(fault.label);
        box->setChecked(fault.active);
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(box, &QCheckBox::toggled, this,
                [this, box, key = fault.key](bool on) { box->setChecked(rig_.setFault(key, on) ? on : !on); });
        form_->addRow(box);
    }
    // A wizard may move the rig too.
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        for (const auto& follow : followers_) {
            follow(rig_.state());
        }
    });
    timer->start(300);
}

void RigPane::addCellControls()
{
    auto* position = new QSpinBox;
    position->setObjectName("swapPosition");
    position->setRange(1, rig_.swappableCells());
    auto* heading = new QLabel(tr("At cell"));
    scaleFont(heading, 1, true);
    heading->setBuddy(position);
    form_->addRow(makeRow({heading, position, nullptr}));
    QList<QCheckBox*> boxes;
    for (const RigFault& fault : rig_.cellFaults(0)) {
        auto* box = new QCheckBox(fault.label);
        box->setObjectName("cell-" + fault.key);
        box->setToolTip(fault.label);
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(box, &QCheckBox::clicked, this, [this, box, position, key = fault.key](bool on) {
            box->setChecked(rig_.setCellFault(position->value() - 1, key, on) ? on : !on);
        });
        form_->addRow(box);
        boxes << box;
    }
    const auto showFaults = [this, position, boxes] {
        for (qsizetype row = 0; const RigFault& fault : rig_.cellFaults(position->value() - 1)) {
            boxes.at(row++)->setChecked(fault.active);
        }
    };
    showFaults();
    connect(position, &QSpinBox::valueChanged, this, showFaults);
    followers_ << [showFaults](const RigState& /*state*/) { showFaults(); };
    form_->addRow(
        makeButton("swap", tr("Mount a new cell there"), [this, position] { rig_.swapCell(position->value() - 1); }));
}

void RigPane::addQuantity(const QString& name, const QString& label, const QString& unit, double least, double most,
                          double RigState::*member)
{
    constexpr int sliderSteps = 200;
    auto* number = new QDoubleSpinBox;
    number->setObjectName(name);
    number->setAccessibleName(label);
    number->setRange(least, most);
    number->setDecimals(unit.isEmpty() ? 2 : 1);
    number->setSingleStep(unit.isEmpty() ? 0.05 : 1);
    number->setSuffix(unit.isEmpty() ? unit : ' ' + unit);
    number->setKeyboardTracking(false);
    number->setMinimumWidth(14 * fontMetrics().averageCharWidth());
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setAccessibleName(label);
    slider->setRange(0, sliderSteps);
    const auto follow = [=](const RigState& state) {
        const QSignalBlocker quietNumber(number);
        const QSignalBlocker quietSlider(slider);
        if (number->value() != state.*member) {
            number->setValue(state.*member);
        }
        slider->setValue(qRound((state.*member - least) / (most - least) * sliderSteps));
    };
    follow(rig_.state());
    followers_ << follow;
    connect(slider, &QSlider::valueChanged, number,
            [=](int step) { number->setValue(least + (most - least) * step / sliderSteps); });
    connect(number, &QDoubleSpinBox::valueChanged, this, [this, member](double value) {
        RigState state = rig_.state();
        state.*member = value;
        rig_.setState(state);
    });
    auto* row = new QHBoxLayout;
    row->addWidget(slider, 1);
    row->addWidget(number);
    form_->addRow(label, row);
}

void RigPane::addSwitch(const QString& name, const QString& label, bool RigState::*member)
{
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    box->setChecked(rig_.state().*member);
    connect(box, &QCheckBox::toggled, this, [this, member](bool on) {
        RigState state = rig_.state();
        state.*member = on;
        rig_.setState(state);
    });
    form_->addRow(box);
}

} // namespace steelyard::ui
