#include "wizards/support/numbering_page.h"

#include "ui/widgets/controls.h"
#include "wizards/support/bus_widgets.h"

#include <QApplication>
#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

namespace steelyard::wizards {

NumberingPage::NumberingPage(ui::Workspace& workspace, const ui::JobRequest& request)
    : JobPageFor(workspace, std::make_shared<NumberingJob>(workspace.services().families, workspace.services().store)),
      serial_(new QLineEdit),
      unlabelled_(new QCheckBox(tr("Its label cannot be &read, and it is the only new cell that is connected")))
{
    addSetUpView(request);
    addCellViews();
    connect(this, &JobPage::jobChanged, this, [this] {
        if (status().finished && !std::exchange(handedBack_, true)) {
            handBack(this->workspace(), *this, snapshot().where.port, snapshot().numbered);
        }
    });
    // By then the frame has shown the next step.
    connect(this, &JobPage::jobChanged, this, &NumberingPage::awaitNextSerial, Qt::QueuedConnection);
}

void NumberingPage::addSetUpView(const ui::JobRequest& request)
{
    ui::PortBox* const port = portBoxFor(workspace(), request);
    ui::FamilyBox* const family = familyBoxFor(workspace(), port->port());
    auto* start = new QSpinBox;
    start->setObjectName("start");
    auto* form = new QFormLayout;
    form->addRow(tr("&Port"), port);
    form->addRow(tr("&Family"), family);
    form->addRow(tr("F&irst address"), start);
    QLabel* const advice = ui::plainLabel();
    form->addRow(advice);
    const auto showFamily = [=] {
        start->setRange(Numbering::usualStart(family->family()), family->family().info().highestAddress);
        start->setValue(start->minimum());
        advice->setText(Numbering::worksBySerial(family->family())
                            ? tr("All the new cells can be connected at once. They are told apart by their labels.")
                            : tr("Leave the new devices unplugged for now. You will connect them one at a time."));
    };
    showFamily();
    connect(family, &QComboBox::currentIndexChanged, this, showFamily);
    const auto showBus = [=, this](const JobStep&) {
        if (const BusToNumber& where = snapshot().where; !where.port.isEmpty()) {
            port->setEditText(where.port);
            family->setCurrentIndex(std::max(0, family->findData(where.protocol)));
            start->setValue(where.start.value_or(start->minimum()));
        }
    };
    const auto begin = [=, this](const JobStep&) {
        const BusToNumber where{port->port(), family->family().info().protocol, start->value()};
        if (const Result<std::shared_ptr<Bus>> bus = holdPort(workspace(), where.port, *this); succeeded(bus)) {
            take([where, held = *bus](NumberingJob& job, const JobControl&) {
                job.choose(where, held);
                return Result<void>();
            });
        }
    };
    addView("setUp", {.body = formBody(form), .onShow = showBus, .onAct = begin});
}

void NumberingPage::addCellViews()
{
    serial_->setObjectName("serial");
    ui::scaleFont(serial_, 1.5);
    unlabelled_->setObjectName("unlabelled");
    QPushButton* const last = ui::makeButton("lastCell", tr("That was the las&t cell"), [this] {
        if (!busy()) {
            showStep("finish");
        }
    });
    auto* input = new QWidget;
    auto* form = new QFormLayout(input);
    form->setContentsMargins(0, 0, 0, 0);
    form->addRow(tr("Serial &number"), serial_);
    form->addRow(ui::makeRow({unlabelled_, nullptr, last}));
    QTreeWidget* const table = makeDeviceTable("numbered");
    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(input);
    layout->addWidget(table, 1);
    connect(serial_, &QLineEdit::returnPressed, this, [this] {
        if (submitted_ && !serial_->text().isEmpty()) {
            scannedAhead_ << serial_->text();
            serial_->clear();
        }
    });
    const auto list = [=, this](const JobStep& shown) {
        input->setVisible(shown.kind() == "cell" && shown.canBeTaken());
        unlabelled_->setVisible(snapshot().bySerial && shown.waiting());
        serial_->setPlaceholderText(snapshot().bySerial ? QString() : tr("Optional"));
        listDevices(*table, snapshot().numbered);
    };
    const auto give = [this](const JobStep&) {
        const QString typed = serial_->text();
        serial_->clear();
        submit(typed);
    };
    addView("cell", {.body = body, .onShow = list, .onAct = give, .usableWhileBusy = true});
    addView("finish", {.body = body, .onShow = list});
}

void NumberingPage::submit(const QString& serial)
{
    const bool mayBeEmpty = unlabelled_->isChecked() || !snapshot().bySerial;
    unlabelled_->setChecked(false);
    submitted_ = true;
    take([named = mayBeEmpty ? givenText(serial) : serial.trimmed()](NumberingJob& job, const JobControl&) {
        job.nameCell(named);
        return Result<void>();
    });
    serial_->setFocus(); // a scanner does not wait
}

void NumberingPage::awaitNextSerial()
{
    if (!std::exchange(submitted_, false) || busy()) {
        return;
    }
    const std::optional<QString>& refused = snapshot().refusedSerial;
    if (!refused && step().kind() == "cell" && !scannedAhead_.isEmpty()) {
        submit(scannedAhead_.takeFirst());
        return;
    }
    // After a refusal, the later cells would each get the address of the one before.
    if (!scannedAhead_.isEmpty()) {
        showMessage(message() + ' ' + tr("These got no address either: %1.").arg(scannedAhead_.join(", ")), true);
        scannedAhead_.clear();
    }
    if (serial_->isVisible()) {
        serial_->setFocus();
    }
    if (refused && serial_->text().isEmpty()) {
        QApplication::beep();
        serial_->setText(*refused);
        serial_->selectAll();
    }
}

} // namespace steelyard::wizards
