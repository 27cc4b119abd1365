#include "ui/devices/scan_dialog.h"

#include "ui/devices/scan_question.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace steelyard::ui {

ScanDialog::ScanDialog(Workspace& workspace, QWidget* parent, const QString& wanted)
    : QDialog(parent), workspace_(workspace), ports_(new QListWidget), typed_(new QLineEdit), family_(new QComboBox),
      rate_(new QComboBox), first_(new QCheckBox(tr("Stop at the first &device on each port"))),
      thorough_(new QCheckBox(tr("&Thorough: also Modbus cells and slow repliers"))),
      sweep_(new QCheckBox(tr("S&weep all CAN identifiers")))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Find devices"));
    setMinimumWidth(80 * fontMetrics().averageCharWidth());
    ports_->setAccessibleName(tr("Ports"));
    typed_->setObjectName("port");
    typed_->setPlaceholderText("tcp:192.168.1.20:4001, rfc2217:192.168.1.20:2217, slcan:PORT");
    family_->addItem(tr("Any"));
    std::set<int> rates;
    for (const Family* family : workspace.services().families) {
        family_->addItem(family->info().title);
        rates.insert(family->info().rates.begin(), family->info().rates.end());
    }
    rate_->setObjectName("rate");
    rate_->addItem(tr("Any"));
    for (const int rate : rates) {
        rate_->addItem(QString::number(rate), rate);
    }
    QLabel* const warning = plainLabel(sweepWarning());
    warning->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* const start = buttons->button(QDialogButtonBox::Ok);
    start->setText(tr("&Search"));
    auto* layout = new QFormLayout(this);
    layout->addRow(plainLabel(tr("Tick the ports to search. No other port is opened, and no device is changed.")));
    layout->addRow(ports_);
    layout->addRow(tr("&Another port"), typed_);
    layout->addRow(tr("&Family"), family_);
    layout->addRow(tr("&Rate in bit/s"), rate_);
    for (QWidget* option : std::initializer_list<QWidget*>{first_, thorough_, sweep_, warning, buttons}) {
        layout->addRow(option);
    }

    const auto allowStart = [this, start] { start->setEnabled(!chosenPorts().isEmpty()); };
    allowStart();
    connect(ports_, &QListWidget::itemChanged, this, allowStart);
    connect(typed_, &QLineEdit::textChanged, this, allowStart);
    connect(sweep_, &QCheckBox::toggled, warning, &QWidget::setVisible);
    connect(buttons, &QDialogButtonBox::accepted, this, &ScanDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    workspace.tasks().run(
        this, [&ports = workspace.services().ports](const std::stop_token&) { return ports.list(); },
        [this, allowStart, start, wanted](const std::vector<Port>& ports) {
            for (const Port& port : ports) {
                auto* row = new QListWidgetItem(icon(port.simulated ? "flask" : "port"),
                                                QString("%1  –  %2").arg(port.name, port.description), ports_);
                row->setData(Qt::UserRole, port.name);
                row->setCheckState((wanted.isEmpty() ? port.simulated : port.name == wanted) ? Qt::Checked
                                                                                             : Qt::Unchecked);
            }
            if (!wanted.isEmpty() && !chosenPorts().contains(wanted)) {
                typed_->setText(wanted);
            }
            if (ports.empty()) {
                (new QListWidgetItem(tr("No adapter is plugged in."), ports_))->setFlags(Qt::NoItemFlags);
            }
            // The bench has one device on each bus, and one of them is a Modbus cell.
            const RigControls* const rig = workspace_.rig();
            const bool onBench = rig != nullptr && rig->name() == workspace_.services().ports.rigNames().front();
            first_->setChecked(onBench);
            thorough_->setChecked(onBench);
            allowStart();
            start->setDefault(true);
        });
}

QStringList ScanDialog::chosenPorts() const
{
    QStringList names = typed_->text().remove(' ').split(',', Qt::SkipEmptyParts);
    for (int row = 0; row < ports_->count(); ++row) {
        if (ports_->item(row)->checkState() == Qt::Checked) {
            names << ports_->item(row)->data(Qt::UserRole).toString();
        }
    }
    return names;
}

void ScanDialog::accept()
{
    const Families& all = workspace_.services().families;
    const Families families = family_->currentIndex() == 0 ? all : Families{all.at(family_->currentIndex() - 1)};
    const ScanOptions options{.baud = rate_->currentIndex() > 0 ? std::optional(rate_->currentData().toInt())
                                                                : std::nullopt,
                              .firstOnly = first_->isChecked(),
                              .thorough = thorough_->isChecked(),
                              .sweep = sweep_->isChecked()};
    for (const QString& port : chosenPorts()) {
        workspace_.scanPort(port, families, options, questionOver(parentWidget(), workspace_.tasks()));
    }
    QDialog::accept();
}

} // namespace steelyard::ui
