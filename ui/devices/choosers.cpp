#include "ui/devices/choosers.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QSpinBox>

#include <set>

namespace steelyard::ui {

PortBox::PortBox(Workspace& workspace, const QString& name, Start start)
{
    setObjectName(name);
    setEditable(true);
    setMinimumContentsLength(36);
    if (start == Start::WithFirst && workspace.selected() != nullptr) {
        setEditText(workspace.selected()->port().name);
    }
    workspace.tasks().run(
        this, [&ports = workspace.services().ports](const std::stop_token&) { return ports.list(); },
        [this, start](const std::vector<Port>& ports) {
            const QString typed = currentText();
            const bool keepsText = !typed.isEmpty() || start == Start::Empty;
            const QSignalBlocker unchanged(keepsText ? this : nullptr);
            for (const Port& port : ports) {
                addItem(port.name);
                setItemData(count() - 1, port.description, Qt::ToolTipRole);
            }
            if (keepsText) {
                setEditText(typed);
            }
        });
}

FamilyBox::FamilyBox(const Families& families) : families_(families)
{
    setObjectName("family");
    for (const Family* each : families) {
        addItem(each->info().title, each->info().protocol);
    }
}

LinkRows::LinkRows(QFormLayout* form)
    : QObject(form), address_(new QSpinBox), extended_(new QCheckBox(tr("29-bit &identifiers"))), rate_(new QComboBox)
{
    address_->setObjectName("address");
    extended_->setObjectName("extended");
    rate_->setObjectName("rate");
    form->addRow(tr("&Address"), address_);
    form->addRow(QString(), extended_);
    form->addRow(tr("&Rate in bit/s"), rate_);
    connect(extended_, &QCheckBox::toggled, this, &LinkRows::limitAddress);
}

void LinkRows::limitAddress()
{
    address_->setRange(family_->lowestAddress,
                       extended_->isChecked() ? family_->highestExtendedAddress : family_->highestAddress);
}

void LinkRows::present(const Family& family, const LinkSettings& link)
{
    family_ = &family.info();
    extended_->setChecked(link.extended);
    extended_->setVisible(family_->highestExtendedAddress > 0);
    limitAddress();
    address_->setValue(link.address);
    rate_->clear();
    for (const int rate : std::set(family_->rates.begin(), family_->rates.end())) {
        rate_->addItem(QString::number(rate), rate);
    }
    rate_->setCurrentIndex(rate_->findData(link.baud));
}

LinkSettings LinkRows::link() const
{
    return {address_->value(), rate_->currentData().toInt(), extended_->isChecked()};
}

} // namespace steelyard::ui
