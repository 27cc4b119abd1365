#include "ui/devices/connect_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace steelyard::ui {

ConnectDialog::ConnectDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), port_(new QComboBox), family_(new QComboBox), address_(new QSpinBox),
      rate_(new QComboBox), extended_(new QCheckBox(tr("29-bit &identifiers"))), serial_(new QLineEdit)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Connect"));
    port_->setObjectName("port");
    port_->setEditable(true);
    port_->setMinimumContentsLength(36);
    family_->setObjectName("family");
    for (const Family* each : workspace.services().families) {
        family_->addItem(each->info().title, each->info().protocol);
    }
    serial_->setPlaceholderText(tr("optional: from its label"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("C&onnect"));
    auto* layout = new QFormLayout(this);
    layout->addRow(tr("&Port"), port_);
    layout->addRow(tr("&Family"), family_);
    layout->addRow(tr("&Address"), address_);
    layout->addRow(QString(), extended_);
    layout->addRow(tr("&Rate in bit/s"), rate_);
    layout->addRow(tr("&Serial number"), serial_);
    layout->addRow(buttons);
    connect(family_, &QComboBox::currentIndexChanged, this, &ConnectDialog::showFamily);
    connect(extended_, &QCheckBox::toggled, this, &ConnectDialog::limitAddress);
    connect(buttons, &QDialogButtonBox::accepted, this, &ConnectDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    showFamily();
    workspace.tasks().run(
        this, [&ports = workspace.services().ports](const std::stop_token&) { return ports.list(); },
        [this](const std::vector<Port>& ports) {
            const QString typed = port_->currentText();
            for (const Port& port : ports) {
                port_->addItem(port.name);
            }
            if (!typed.isEmpty()) {
                port_->setEditText(typed);
            }
        });
}

const Family& ConnectDialog::family() const
{
    return *workspace_.services().families.at(family_->currentIndex());
}

void ConnectDialog::limitAddress()
{
    const FamilyInfo& info = family().info();
    address_->setRange(info.lowestAddress, extended_->isChecked() ? info.highestExtendedAddress : info.highestAddress);
}

void ConnectDialog::showFamily()
{
    const FamilyInfo& info = family().info();
    extended_->setChecked(false);
    extended_->setEnabled(info.highestExtendedAddress > 0);
    limitAddress();
    address_->setValue(info.usual.address);
    rate_->clear();
    for (const int rate : std::set(info.rates.begin(), info.rates.end())) {
        rate_->addItem(QString::number(rate), rate);
    }
    rate_->setCurrentIndex(rate_->findData(info.usual.baud));
}

void ConnectDialog::accept()
{
    const QString serial = serial_->text().trimmed();
    workspace_.connectDevice(port_->currentText().trimmed(), family(),
                             {address_->value(), rate_->currentData().toInt(), extended_->isChecked()},
                             serial.isEmpty() ? std::nullopt : std::optional(serial));
    QDialog::accept();
}

} // namespace steelyard::ui
