#include "ui/support/health_dialog.h"

#include "ui/parameters/value_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

namespace steelyard::ui {

HealthDialog::HealthDialog(Workspace& workspace, QWidget* parent)
    : WorkDialog(workspace, tr("Health"), parent),
      heading_(plainLabel(tr("No device is connected. A support bundle opens without one."))),
      findings_(makeTable("findings", tr("Findings"), {tr("Verdict"), tr("Finding")}, 1)),
      settings_(makeTable("settings", tr("Settings"), {tr("Name"), tr("Key"), tr("Value")})),
      traffic_(new QPlainTextEdit), save_(makeButton("saveBundle", tr("&Save a support bundle…"), [this] {
          const Backup& backup = bundle_.backup;
          askFileToSave(
              this, tr("Save a support bundle"), tr("Support bundles (*.json)"),
              "support-" + backupFileName(*backup.family, backup.identity, backup.link), [this](const QString& path) {
                  run([path, bundle = bundle_](const std::stop_token&) { return saveBundle(path, bundle); },
                      [this, path] { banner().showNotice(tr("Report, settings and traffic are in %1.").arg(path)); });
              });
      }))
{
    findings_->setWordWrap(true);
    traffic_->setReadOnly(true);
    traffic_->setAccessibleName(tr("Traffic"));
    traffic_->setLineWrapMode(QPlainTextEdit::NoWrap);
    traffic_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    auto* tabs = new QTabWidget;
    tabs->addTab(findings_, tr("&Report"));
    tabs->addTab(settings_, tr("S&ettings"));
    tabs->addTab(traffic_, tr("&Traffic"));
    body()->addWidget(heading_);
    body()->addWidget(tabs, 1);
    save_->setEnabled(false);
    const auto show = [this](const SupportBundle& bundle) { present(bundle); };
    const Services& services = workspace.services();
    addButtons({save_, makeButton("openBundle", tr("&Open a support bundle…"), [=, this] {
                    askFileToOpen(this, tr("Open a support bundle"), tr("Support bundles (*.json)"), {},
                                  [=, this](const QString& path) {
                                      run([=](const std::stop_token&) { return loadBundle(path, services.families); },
                                          show);
                                  });
                })});
    if (const DeviceItem* const device = workspace.selected()) {
        heading_->setText(tr("Watching %1 for some seconds. Leave the load as it is.").arg(device->title()));
        run([session = device->session(), services](
                const std::stop_token& stop) { return gatherBundle(*session, services.store, services.traffic, stop); },
            show);
    }
}

void HealthDialog::present(const SupportBundle& bundle)
{
    bundle_ = bundle;
    heading_->setText(bundle.backup.describe());
    findings_->clear();
    for (const auto& [severity, message] : bundle.findings) {
        auto* row = new QTreeWidgetItem(findings_, {severityText(severity), message});
        const auto rank = static_cast<std::size_t>(severity);
        row->setIcon(0, icon(std::array{"check", "info", "warning", "warning"}.at(rank)));
        row->setForeground(0, colourOf(std::array{Tone::Good, Tone::Quiet, Tone::Caution, Tone::Bad}.at(rank)));
    }
    settings_->clear();
    for (const auto& [key, value] : bundle.backup.settings) {
        const ParameterSpec& spec = bundle.backup.family->parameters().at(key);
        new QTreeWidgetItem(settings_, {spec.label, key, valueWithUnit(spec, value)});
    }
    traffic_->setPlainText(bundle.traffic.join('\n'));
    save_->setEnabled(true);
}

} // namespace steelyard::ui
