#include "ui/support/bundle_dialog.h"

#include "core/base/numbers.h"
#include "core/traffic/capture_file.h"
#include "ui/import/file_drop.h"
#include "ui/parameters/value_text.h"
#include "ui/traffic/traffic_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

namespace steelyard::ui {

BundleDialog::BundleDialog(Workspace& workspace, const QString& title, QWidget* parent)
    : WorkDialog(workspace, title, parent), heading_(plainLabel()),
      findings_(makeTable("findings", tr("Findings"), {tr("Verdict"), tr("Finding")}, 1)),
      settings_(makeTable("settings", tr("Settings"), {tr("Name"), tr("Key"), tr("Value")})),
      history_(makeTable("pastEvents", tr("History"), {tr("Time"), tr("What was done")}, 1)),
      traffic_(new TrafficView(workspace.tasks(), {.live = false})),
      save_(makeButton("saveBundle", tr("&Save a support bundle…"), [this] { save(); })),
      saveBackup_(makeButton("saveBundledBackup", tr("Save these settings as a &backup…"), [this] { saveBackup(); }))
{
    wrapColumn(findings_, 1);
    auto* settingsPage = new QWidget;
    auto* settingsLayout = new QVBoxLayout(settingsPage);
    settingsLayout->addWidget(settings_);
    settingsLayout->addLayout(makeRow({saveBackup_, nullptr}));
    auto* tabs = new QTabWidget;
    tabs->setObjectName("bundleParts");
    tabs->addTab(findings_, tr("&Report"));
    tabs->addTab(settingsPage, tr("S&ettings"));
    tabs->addTab(history_, tr("&History"));
    tabs->addTab(traffic_, tr("&Traffic"));
    body()->addWidget(heading_);
    body()->addWidget(tabs, 1);
    save_->setEnabled(false);
    saveBackup_->setEnabled(false);
    connect(settings_, &QTreeWidget::currentItemChanged, this,
            [this] { saveBackup_->setEnabled(chosenBackup() != nullptr); });
    connect(traffic_, &TrafficView::notice, &banner(), &Banner::showNotice);
    connect(traffic_, &TrafficView::trouble, &banner(), &Banner::showTrouble);
    const auto load = [this, &families = workspace.services().families](const QString& path) {
        fetch([path, &families](const std::stop_token&) { return loadBundle(path, families); });
    };
    FileDrop::allow(this, load);
    addButtons({save_, makeButton("openBundle", tr("&Open a support bundle…"), [this, load] {
                    askFileToOpen(this, tr("Open a support bundle"), tr("Support bundles (*.json)"), {}, load);
                })});
}

void BundleDialog::setHeading(const QString& text)
{
    heading_->setText(text);
}

void BundleDialog::fetch(Fetch work)
{
    run(
        [work = std::move(work), &families = workspace().services().families](const std::stop_token& stop) {
            return work(stop).map([&](SupportBundle bundle) {
                // A bundle of a silent bus has no traffic to decode.
                const Result<CaptureFile> file =
                    decodeCapture(bundle.traffic.join('\n').toUtf8(), {}, families, {}, stop);
                return Shown{std::make_shared<const SupportBundle>(std::move(bundle)),
                             file ? snapshotOf(file->traffic.history()) : TrafficSnapshot()};
            });
        },
        [this](const Shown& shown) { present(shown); });
}

void BundleDialog::forget()
{
    bundle_.reset();
    for (QTreeWidget* table : {findings_, settings_, history_}) {
        table->clear();
    }
    traffic_->present({});
    save_->setEnabled(false);
    saveBackup_->setEnabled(false);
}

void BundleDialog::present(const Shown& shown)
{
    forget();
    bundle_ = shown.bundle;
    setHeading(bundle_->describe());
    for (const auto& [severity, message] : bundle_->allFindings()) {
        auto* row = new QTreeWidgetItem(findings_, {severityText(severity), message});
        const auto rank = static_cast<std::size_t>(severity);
        row->setIcon(0, icon(std::array{"check", "info", "warning", "warning"}.at(rank)));
        row->setForeground(0, colourOf(std::array{Tone::Good, Tone::Quiet, Tone::Caution, Tone::Bad}.at(rank)));
    }
    listSettings();
    listHistory();
    traffic_->present(shown.traffic);
    save_->setEnabled(true);
    saveBackup_->setEnabled(chosenBackup() != nullptr);
}

// Each device has a row at the top, in the bundle's order.
void BundleDialog::listSettings()
{
    settings_->setRootIsDecorated(true);
    for (const BundledDevice& device : bundle_->devices) {
        auto* top = new QTreeWidgetItem(settings_);
        top->setFirstColumnSpanned(true);
        if (!device.backup) {
            top->setText(0, tr("%1: its settings are not known").arg(device.title));
            continue;
        }
        top->setText(0, device.backup->describe());
        for (const auto& [key, value] : device.backup->settings) {
            const ParameterSpec& spec = device.backup->family->parameters().at(key);
            new QTreeWidgetItem(top, {spec.label, key, valueWithUnit(spec, value)});
        }
        top->setExpanded(bundle_->devices.size() == 1);
    }
}

void BundleDialog::listHistory()
{
    history_->setRootIsDecorated(true);
    const auto addEvents = [this](const QString& title, const std::vector<PastEvent>& events) {
        auto* top = new QTreeWidgetItem(history_, {events.empty() ? tr("%1: nothing is recorded").arg(title) : title});
        top->setFirstColumnSpanned(true);
        for (const PastEvent& past : events) {
            auto* row = new QTreeWidgetItem(top, {localTime(past.time), past.text});
            for (const QString& change : past.changes) {
                new QTreeWidgetItem(row, {{}, change});
            }
        }
        top->setExpanded(bundle_->devices.size() == 1);
    };
    if (bundle_->scale) {
        addEvents(bundle_->scale->title(), bundle_->visits);
    }
    for (const BundledDevice& device : bundle_->devices) {
        addEvents(bundle_->isOfOneDevice() ? bundle_->describe() : device.title, device.history);
    }
}

const Backup* BundleDialog::chosenBackup() const
{
    QTreeWidgetItem* const row = settings_->currentItem();
    if (!bundle_ || (row == nullptr && bundle_->devices.size() != 1)) {
        return nullptr;
    }
    const int device =
        row == nullptr ? 0 : settings_->indexOfTopLevelItem(row->parent() != nullptr ? row->parent() : row);
    const std::optional<Backup>& backup = bundle_->devices.at(device).backup;
    return backup ? &*backup : nullptr;
}

void BundleDialog::save()
{
    const Backup* const own = bundle_->isOfOneDevice() ? chosenBackup() : nullptr;
    const QString name = own != nullptr ? backupFileName(*own->family, own->identity, own->link)
                                        : QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss'.json'");
    askFileToSave(
        this, tr("Save a support bundle"), tr("Support bundles (*.json)"), "support-" + name,
        [this](const QString& path) {
            run([path, bundle = bundle_](const std::stop_token&) { return saveBundle(path, *bundle); },
                [this, path] { banner().showNotice(tr("Report, settings and traffic are in %1.").arg(path)); });
        });
}

void BundleDialog::saveBackup()
{
    const Backup backup = *chosenBackup();
    askFileToSave(this, tr("Save a backup"), tr("Backups (*.json)"),
                  backupFileName(*backup.family, backup.identity, backup.link), [this, backup](const QString& path) {
                      run([=](const std::stop_token&) { return saveDocument(path, backupFormat(), toJson(backup)); },
                          [this, path] { banner().showNotice(tr("The settings are in %1.").arg(path)); });
                  });
}

} // namespace steelyard::ui
