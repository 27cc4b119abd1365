#include "ui/support/backup_dialog.h"

#include "core/jobs/support/support_bundle.h"
#include "ui/changes/plan_dialog.h"
#include "ui/parameters/value_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::ui {

BackupDialog::BackupDialog(Workspace& workspace, QWidget* parent)
    : WorkDialog(workspace, tr("Backups"), parent), device_(workspace.selected()),
      heading_(plainLabel(tr("A backup holds every setting of a device. One is also taken by itself before a day's "
                             "first change, and before a factory reset."))),
      rows_(makeTable("differences", tr("Differences"),
                      {tr("Name"), tr("Key"), tr("Now"), tr("In the backup"), tr("Remark")})),
      tickAll_(makeButton("tickAll", tr("Tick &all"), [this] { tickAll(true); })),
      tickNone_(makeButton("tickNone", tr("Tick &none"), [this] { tickAll(false); })),
      restore_(makeButton("restore", tr("&Restore the ticked rows…"), [this] { restore(); }))
{
    QPushButton* const save = makeButton("saveBackup", tr("&Save a backup…"), [this] {
        if (!isConnected(device_)) {
            return;
        }
        askFileToSave(this, tr("Save a backup"), tr("Backups (*.json)"),
                      backupFileName(device_->family(), device_->session()->identity(), device_->session()->link()),
                      [this](const QString& path) { this->save(path); });
    });
    QPushButton* const withDevice = makeButton("compareDevice", tr("Compare with the &device…"), [this] {
        askForBackup(tr("Open a backup"), [this](const Backup& wanted) { compareDevice(wanted); });
    });
    QPushButton* const twoFiles = makeButton("compareFiles", tr("Compare two &files…"), [this] {
        askForBackup(tr("Open the first backup"), [this](const Backup& first) {
            askForBackup(tr("Open the second backup"), [this, first](const Backup& second) {
                run([=](const std::stop_token&) { return compare(first, second); },
                    [this](const Comparison& made) { present(made, false); });
            });
        });
    });
    save->setEnabled(device_ != nullptr);
    withDevice->setEnabled(device_ != nullptr);
    for (QPushButton* button : {tickAll_, tickNone_, restore_}) {
        button->setEnabled(false);
    }
    if (device_ != nullptr) {
        setWindowTitle(QString("%1 – %2").arg(windowTitle(), device_->title()));
    }
    heading_->setObjectName("heading");
    body()->addLayout(makeRow({save, withDevice, twoFiles, nullptr}));
    body()->addWidget(heading_);
    body()->addWidget(rows_, 1);
    addButtons({tickAll_, tickNone_, restore_});
    connect(rows_, &QTreeWidget::itemChanged, this, &BackupDialog::takeTicks);
}

void BackupDialog::save(const QString& path)
{
    if (!isConnected(device_)) {
        return;
    }
    run(
        [session = device_->session(), &store = workspace().services().store, path](const std::stop_token& stop) {
            return session->run([&](Connection& connection) { return backUpTo(connection, store, path); }, stop);
        },
        [this, path](const Backup& backup) {
            banner().showNotice(tr("%1 settings are in %2.").arg(backup.settings.size()).arg(path));
        });
}

void BackupDialog::askForBackup(const QString& title, const std::function<void(const Backup&)>& then)
{
    const QString automatic = backupFolder(workspace().services().store);
    askFileToOpen(this, title, tr("Backups (*.json)"), QDir(automatic).exists() ? automatic : QString(),
                  [this, then](const QString& path) {
                      run([path, &families = workspace().services().families](
                              const std::stop_token&) { return loadBackup(path, families); },
                          then);
                  });
}

void BackupDialog::compareDevice(const Backup& wanted)
{
    if (!isConnected(device_)) {
        return;
    }
    run([session = device_->session(),
         wanted](const std::stop_token& stop) { return compareWithDevice(*session, wanted, {}, stop); },
        [this](const Comparison& made) { present(made, true); });
}

void BackupDialog::present(const Comparison& comparison, bool withDevice)
{
    comparison_ = comparison;
    const QSignalBlocker quiet(rows_);
    rows_->clear();
    rows_->headerItem()->setText(2, withDevice ? tr("Now") : tr("First"));
    rows_->headerItem()->setText(3, withDevice ? tr("In the backup") : tr("Second"));
    tickAll_->setEnabled(withDevice && !comparison.differences.empty());
    tickNone_->setEnabled(tickAll_->isEnabled());
    const ParameterTable& table = comparison.present.family->parameters();
    std::vector<Change> changes;
    std::ranges::transform(comparison.differences, std::back_inserter(changes), &Difference::change);
    const std::optional<WeightFormat> format =
        withDevice && device_ ? formatThroughout(table, changes, device_->format()) : std::nullopt;
    for (const auto& [change, chosen, remark] : comparison.differences) {
        const ParameterSpec& spec = table.at(change.key);
        auto* row = new QTreeWidgetItem(rows_, {spec.label, spec.key, valueWithUnit(spec, change.before, format),
                                                valueWithUnit(spec, change.after, format), remark});
        if (withDevice) {
            row->setCheckState(0, chosen ? Qt::Checked : Qt::Unchecked);
        }
    }
    const QString count = comparison.differences.empty()
                              ? tr("No setting differs.")
                              : tr("Settings that differ: %1.").arg(comparison.differences.size());
    heading_->setText(
        (QStringList{QString("%1  →  %2").arg(comparison.present.describe(), comparison.wanted.describe()), count} +
         comparison.notes)
            .join('\n'));
    takeTicks();
}

void BackupDialog::tickAll(bool ticked)
{
    for (int row = 0; row < rows_->topLevelItemCount(); ++row) {
        rows_->topLevelItem(row)->setCheckState(0, ticked ? Qt::Checked : Qt::Unchecked);
    }
}

void BackupDialog::restore()
{
    if (!isConnected(device_)) {
        return;
    }
    requestChange(workspace(), *device_, comparison_.request(), this, Preview::Always, [alive = QPointer(this)] {
        if (alive) {
            alive->accept();
        }
    });
}

void BackupDialog::takeTicks()
{
    for (int row = 0; row < rows_->topLevelItemCount(); ++row) {
        comparison_.differences.at(row).chosen = rows_->topLevelItem(row)->checkState(0) == Qt::Checked;
    }
    restore_->setEnabled(std::ranges::any_of(comparison_.differences, &Difference::chosen));
}

} // namespace steelyard::ui
