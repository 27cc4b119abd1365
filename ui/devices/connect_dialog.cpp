#include "ui/devices/connect_dialog.h"

#include "ui/help/wiring_view.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace steelyard::ui {

ConnectDialog::ConnectDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), port_(new PortBox(workspace, "port")),
      family_(new FamilyBox(workspace.services().families)), serial_(new QLineEdit)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Connect"));
    serial_->setPlaceholderText(tr("optional: from its label"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("C&onnect"));

    auto* layout = new QFormLayout;
    layout->addRow(tr("&Port"), port_);
    layout->addRow(tr("&Family"), family_);
    link_ = new LinkRows(layout);
    layout->addRow(tr("&Serial number"), serial_);
    auto* wiring = new WiringView;
    auto* grid = new QGridLayout(this);
    grid->addLayout(layout, 0, 0);
    grid->addWidget(buttons, 1, 0);
    grid->addWidget(wiring, 0, 1, 2, 1);
    grid->setColumnStretch(1, 1);

    const auto showFamily = [this, wiring] {
        link_->present(family_->family(), family_->family().info().usual);
        wiring->present(family_->family());
    };
    showFamily();
    connect(family_, &QComboBox::currentIndexChanged, this, showFamily);
    connect(buttons, &QDialogButtonBox::accepted, this, &ConnectDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(sizeHint()); // left to itself, a dialog takes at most two thirds of the screen
}

void ConnectDialog::accept()
{
    workspace_.connectDevice(port_->port(), family_->family(), link_->link(), givenText(serial_->text()));
    QDialog::accept();
}

} // namespace steelyard::ui
