#include "ui/support/comparison_dialog.h"

#include "ui/parameters/comparison_table.h"
#include "ui/support/batch_dialog.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QShortcut>
#include <QTabBar>
#include <QTabWidget>

namespace steelyard::ui {

ComparisonDialog::ComparisonDialog(Workspace& workspace, QWidget* parent)
    : WorkDialog(workspace, tr("Compare devices"), parent), families_(new QTabWidget), help_(plainLabel())
{
    QList<DeviceItem*> left =
        workspace.selectedDevices().size() > 1 ? workspace.selectedDevices() : workspace.devices();
    body()->addWidget(families_, 1);
    if (left.size() < 2) {
        families_->hide();
        body()->addWidget(plainLabel(tr("Connect at least two devices, to compare them. Ctrl or Shift selects several "
                                        "in the list of devices.")));
        body()->addWidget(help_, 1);
        return;
    }
    while (!left.isEmpty()) {
        const auto others = std::stable_partition(
            left.begin(), left.end(),
            [family = &left.front()->family()](const DeviceItem* device) { return &device->family() == family; });
        addTable({left.begin(), others});
        left.erase(left.begin(), others);
    }
    families_->setTabBarAutoHide(true);
    families_->setDocumentMode(true);
    families_->setAccessibleName(tr("Families"));
    families_->tabBar()->setAccessibleName(families_->accessibleName());
    if (tables_.size() > 1) {
        body()->insertWidget(0, plainLabel(tr("Each family has its own parameters, and so its own table. Apply writes "
                                              "the edits of all of them.")));
    }
    help_->setFixedHeight(2 * help_->fontMetrics().lineSpacing() + 4);
    body()->addWidget(help_);
    addControls();
    connect(families_, &QTabWidget::currentChanged, this, &ComparisonDialog::showHelp);
    resizeInLetters(this, 190, 38);
    showHelp();
    showEdits();
    current().setFocus();
}

void ComparisonDialog::addTable(const QList<DeviceItem*>& devices)
{
    auto* table = new ComparisonTable(devices);
    tables_.push_back(table);
    families_->addTab(table, QString("%1 (%2)").arg(devices.front()->family().info().title).arg(devices.size()));
    connect(table, &ComparisonTable::refused, &banner(), &Banner::showTrouble);
    connect(table, &ComparisonTable::accepted, this, [this](const QString& warning) {
        if (warning.isEmpty()) {
            banner().hide();
        } else {
            banner().showTrouble(warning);
        }
    });
    connect(table->selectionModel(), &QItemSelectionModel::currentChanged, this, &ComparisonDialog::showHelp);
    connect(&table->contents(), &ComparisonModel::editsChanged, this, &ComparisonDialog::showEdits);
    table->contents().refresh();
}

void ComparisonDialog::addControls()
{
    auto* search = new QLineEdit;
    search->setObjectName("compareSearch");
    search->setPlaceholderText(tr("Search parameters"));
    search->setAccessibleName(search->placeholderText());
    search->setClearButtonEnabled(true);
    auto* onlyDifferences = new QCheckBox(tr("&Only differences"));
    onlyDifferences->setObjectName("onlyDifferences");
    QPushButton* const refresh = makeButton("refreshAll", tr("Refresh"), [this] { current().contents().refresh(); });
    refresh->setShortcut(QKeySequence::Refresh);
    QHBoxLayout* const top = makeRow({search, onlyDifferences, refresh});
    top->setStretchFactor(search, 1);
    body()->insertLayout(0, top);
    const auto filter = [=, this] {
        for (ComparisonTable* table : tables_) {
            table->filter(search->text(), onlyDifferences->isChecked());
        }
    };
    connect(search, &QLineEdit::textChanged, this, filter);
    connect(onlyDifferences, &QCheckBox::toggled, this, filter);
    connect(search, &QLineEdit::returnPressed, this, [this] { current().setFocus(); });
    connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, search, [search] {
        search->setFocus();
        search->selectAll();
    });

    discard_ = makeButton("discardAll", tr("&Discard"), [this] {
        std::ranges::for_each(tables_, [](ComparisonTable* table) { table->contents().dropEdits(); });
    });
    apply_ = makeButton("applyAll", {}, [this] { applyEdits(); });
    apply_->setToolTip(tr("Preview the edits, and write them (Ctrl+S)"));
    addButtons({makeButton("editAll", tr("&Edit for all"), [this] { current().editAll(); }),
                makeButton("copyToAll", tr("&Copy to all"), [this] { current().copyToAll(); }), discard_, apply_});
    setTabOrder(search, onlyDifferences);
    setTabOrder(onlyDifferences, refresh);
    setTabOrder(refresh, families_);
}

ComparisonTable& ComparisonDialog::current() const
{
    return *tables_.at(families_->currentIndex());
}

int ComparisonDialog::editCount() const
{
    int count = 0;
    for (const ComparisonTable* table : tables_) {
        count += table->contents().editCount();
    }
    return count;
}

void ComparisonDialog::showHelp()
{
    const QModelIndex index = current().inContents(current().currentIndex());
    const QString keys = tr("Enter edits a device's value, or under “All devices” the whole row. Nothing is written "
                            "before Apply.");
    help_->setText(index.isValid() ? current().contents().specAt(index.row()).help + '\n' + keys : keys);
}

void ComparisonDialog::showEdits()
{
    const int count = editCount();
    apply_->setText(count == 0 ? tr("Apply…") : tr("Apply (%1)…").arg(count));
    apply_->setShortcut(QKeySequence::Save);
    apply_->setEnabled(count > 0);
    discard_->setEnabled(count > 0);
}

void ComparisonDialog::applyEdits()
{
    current().setFocus(); // which ends an open editor, and keeps its value
    std::vector<BatchDialog::Part> parts;
    for (const ComparisonTable* table : tables_) {
        for (const auto& [device, assignments] : table->contents().edits()) {
            if (!isConnected(device)) {
                return;
            }
            parts.push_back({device->session(), device->title(), {.purpose = tr("edit"), .assignments = assignments}});
        }
    }
    auto* dialog = new BatchDialog(workspace(), std::move(parts), this);
    connect(dialog, &BatchDialog::written, this, [this](const Session& session) {
        std::ranges::for_each(tables_, [&](ComparisonTable* table) { table->contents().settle(session); });
    });
    dialog->open();
}

void ComparisonDialog::reject()
{
    if (editCount() == 0) {
        WorkDialog::reject();
        return;
    }
    auto* box = new QMessageBox(QMessageBox::Question, windowTitle(),
                                tr("Close, and discard the edits that have not been written?"),
                                QMessageBox::Discard | QMessageBox::Cancel, this);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setDefaultButton(QMessageBox::Cancel);
    connect(box->button(QMessageBox::Discard), &QAbstractButton::clicked, this, [this] { WorkDialog::reject(); });
    box->open();
}

} // namespace steelyard::ui
