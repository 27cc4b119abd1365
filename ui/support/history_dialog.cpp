#include "ui/support/history_dialog.h"

#include "ui/changes/plan_dialog.h"
#include "ui/parameters/value_text.h"
#include "ui/results/cell_history_dialog.h"
#include "ui/style/theme.h"
#include "ui/support/remedy_dialog.h"
#include "ui/widgets/controls.h"

#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::ui {

HistoryDialog::HistoryDialog(Workspace& workspace, QWidget* parent)
    : WorkDialog(workspace, tr("History"), parent), filter_(new QComboBox),
      entries_(makeTable("entries", tr("Changes"),
                         {tr("No."), tr("When"), tr("Who"), tr("Device"), tr("What"), tr("State")}, 4)),
      changes_(makeTable("entryChanges", tr("Its settings"), {tr("Name"), tr("Key"), tr("Before"), tr("After")})),
      advice_(plainLabel()), port_(new PortBox(workspace, "port", PortBox::Start::Empty)),
      undo_(makeButton("undo", tr("&Undo…"), [this] { remedy(Remedy::Undo); })),
      resume_(makeButton("resume", tr("&Finish…"), [this] { remedy(Remedy::Resume); })),
      dismiss_(makeButton("dismiss", tr("&Leave it so"), [this] {
          run([&store = this->workspace().services().store,
               key = chosen()->key](const std::stop_token&) { return Journal(store).dismiss(key); },
              [this] { reload(); });
      }))
{
    advice_->setObjectName("advice");
    filter_->addItem(tr("All"));
    auto* top = new QFormLayout;
    top->addRow(tr("&Device"), filter_);
    auto* bottom = new QFormLayout;
    bottom->addRow(tr("It is now on &port"), port_);
    body()->addLayout(top);
    body()->addWidget(entries_, 3);
    body()->addWidget(changes_, 2);
    body()->addWidget(advice_);
    body()->addLayout(bottom);
    addButtons(
        {undo_, resume_, dismiss_, makeButton("compareRuns", tr("Co&mpare lab runs…"), [this] { compareLabRuns(); })});
    resizeInLetters(this, 160, 36);
    connect(filter_, &QComboBox::activated, this, &HistoryDialog::reload);
    connect(entries_, &QTreeWidget::currentItemChanged, this, &HistoryDialog::showChosen);
    reload();
}

void HistoryDialog::reload()
{
    const QVariant only = filter_->currentData();
    run(
        [&store = workspace().services().store, only](const std::stop_token&) -> Result<Listing> {
            Listing listing;
            SY_ASSIGN(listing.entries,
                      Journal(store).entries(only.isValid() ? std::optional(only.toLongLong()) : std::nullopt));
            SY_ASSIGN(listing.devices, knownDevices(store));
            return listing;
        },
        [this](Listing listing) { present(std::move(listing)); });
}

const DeviceRecord& HistoryDialog::deviceOf(const JournalEntry& entry) const
{
    static const DeviceRecord unknown;
    const auto found = std::ranges::find(listing_.devices, entry.device, &DeviceRecord::key);
    return found != listing_.devices.end() ? *found : unknown;
}

void HistoryDialog::present(Listing listing)
{
    entries_->clear();
    listing_ = std::move(listing);
    for (const DeviceRecord& device : listing_.devices) {
        if (filter_->findData(device.key) < 0) {
            filter_->addItem(device.name(), device.key);
        }
    }
    QTreeWidgetItem* cutOff = nullptr;
    for (const JournalEntry& entry : listing_.entries) {
        const QString who = entry.otherDevices.empty()
                                ? deviceOf(entry).name()
                                : tr("%n device(s)", nullptr, static_cast<int>(entry.otherDevices.size()) + 1);
        auto* row = new QTreeWidgetItem(entries_, {QString::number(entry.key), localTime(entry.time), entry.user, who,
                                                   entry.purpose, entry.outcome()});
        if (waitsForUser(entry)) {
            row->setIcon(5, icon("warning"));
            cutOff = cutOff != nullptr ? cutOff : row;
        } else {
            Q_EMIT workspace().noticeWithdrawn(topicOfChange(entry.key));
        }
    }
    entries_->setCurrentItem(cutOff != nullptr ? cutOff : entries_->topLevelItem(0));
    entries_->setFocus();
    showChosen();
}

const JournalEntry* HistoryDialog::chosen() const
{
    const int row = entries_->indexOfTopLevelItem(entries_->currentItem());
    return row >= 0 ? &listing_.entries.at(row) : nullptr;
}

void HistoryDialog::showChosen()
{
    const JournalEntry* const entry = chosen();
    const bool cutOff = entry != nullptr && checkRemedy(*entry, Remedy::Resume);
    undo_->setEnabled(entry != nullptr && checkRemedy(*entry, Remedy::Undo));
    resume_->setVisible(cutOff);
    dismiss_->setVisible(entry != nullptr && waitsForUser(*entry));
    changes_->clear();
    if (entry == nullptr) {
        advice_->setText(tr("Nothing has been changed yet."));
        return;
    }
    const DeviceRecord& device = deviceOf(*entry);
    const Result<void> undoable = checkRemedy(*entry, Remedy::Undo);
    QStringList advice;
    if (waitsForUser(*entry)) {
        advice << CutOffChange{*entry, device}.describe();
    }
    if (cutOff) {
        advice << tr("Finish it, or undo it. Steelyard looks for the device wherever it may be.");
    } else if (!undoable) {
        advice << undoable.error().message;
    }
    advice_->setText(advice.join(' '));
    port_->setEditText(device.port);
    for (const JournalEntry& part : entry->parts()) {
        const DeviceRecord& own = deviceOf(part);
        const Result<const Family*> family = findFamily(workspace().services().families, own.protocol);
        for (const Change& change : part.changes) {
            const ParameterSpec plain;
            const ParameterSpec& spec =
                *family.and_then([&](const Family* known) { return known->parameters().find(change.key); })
                     .value_or(&plain);
            new QTreeWidgetItem(
                changes_, {entry->otherDevices.empty() ? spec.label : QString("%1: %2").arg(own.name(), spec.label),
                           change.key, valueWithUnit(spec, change.before), valueWithUnit(spec, change.after)});
        }
    }
}

void HistoryDialog::compareLabRuns()
{
    const auto device = std::ranges::find(listing_.devices, filter_->currentData().toLongLong(), &DeviceRecord::key);
    if (device == listing_.devices.end()) {
        (new CellHistoryDialog(workspace(), this))->open();
        return;
    }
    LabCellIdentity::of(device->protocol, device->serial)
        .map([this](const LabCellIdentity& cell) { (new CellHistoryDialog(workspace(), this, cell))->open(); })
        .or_else([this](const Error& error) { showError(error); });
}

void HistoryDialog::remedyJob(const JournalEntry& entry, Remedy remedy)
{
    const Services& services = workspace().services();
    Remediation::SetUp setUp{entry, remedy, {}, &services.families, services.store};
    // The window lets go of devices that may move, and of a scale whose record will change.
    const bool sharesPort = entry.otherDevices.empty() && entry.job != JobKind::Numbering &&
                            entry.job != JobKind::Replacement && entry.job != JobKind::Adjustment;
    for (const JournalEntry& part : entry.parts()) {
        const QString& lastSeenAt = deviceOf(part).port;
        const QString port = lastSeenAt == deviceOf(entry).port ? port_->port() : lastSeenAt;
        const Result<std::shared_ptr<Bus>> bus = workspace().checkPortIsFree(port).and_then(
            [&] { return sharesPort ? workspace().bus(port) : workspace().takeOver(port); });
        if (!bus) {
            showError(bus.error());
            return;
        }
        setUp.buses[lastSeenAt] = *bus;
    }
    auto* dialog = new RemedyDialog(workspace(), std::move(setUp), this);
    connect(dialog, &QDialog::finished, this, [this] {
        std::ranges::for_each(workspace().devices(), &DeviceItem::refresh);
        reload();
    });
    dialog->open();
}

void HistoryDialog::remedy(Remedy remedy)
{
    const JournalEntry entry = *chosen();
    if (Remediation::isNeeded(entry, remedy)) {
        remedyJob(entry, remedy);
        return;
    }
    const Result<const Family*> family = findFamily(workspace().services().families, deviceOf(entry).protocol);
    const Result<ChangeRequest> request =
        family.and_then([&](const Family* known) { return remedyRequest(*known, entry, remedy); });
    const Result<std::shared_ptr<Bus>> bus =
        workspace().checkPortIsFree(port_->port()).and_then([this] { return workspace().bus(port_->port()); });
    if (!request || !bus) {
        showError(request ? bus.error() : request.error());
        return;
    }
    run(
        [bus = *bus, family = *family, &store = workspace().services().store, entry](const std::stop_token& stop) {
            return reachDeviceOf(*bus, *family, store, entry, stop).map([&](std::shared_ptr<Session> session) {
                return holding(bus, std::move(session));
            });
        },
        [this, request = *request](const std::shared_ptr<Session>& session) {
            DeviceItem* const device = workspace().adopt(session);
            workspace().select(device);
            requestChange(workspace(), *device, request, this, Preview::Always, [alive = QPointer(this)] {
                if (alive) {
                    alive->reload();
                }
            });
        });
}

} // namespace steelyard::ui
