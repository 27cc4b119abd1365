#include "ui/window/purpose_dialog.h"

#include "core/jobs/support/support_bundle.h"
#include "core/traffic/capture_file.h"
#include "ui/import/import_preview.h"
#include "ui/recordings/recording_dialog.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QFileInfo>
#include <QLabel>

namespace steelyard::ui {

PurposeDialog::PurposeDialog(Workspace& workspace, const std::vector<JobEntry>& jobs, const QString& path,
                             QWidget* parent)
    : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Open a table"));
    setMinimumWidth(75 * fontMetrics().averageCharWidth());
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(tr("What is %1 for?").arg(QFileInfo(path).fileName())));
    for (const JobEntry& job : jobs) {
        if (!job.readsTables) {
            continue;
        }
        const auto isPossible = [&workspace, job] {
            return !job.suits || (workspace.selected() != nullptr && job.suits(workspace.selected()->family()));
        };
        auto* button = new QCommandLinkButton(QString(job.title).remove('&'));
        button->setObjectName(job.name);
        button->setIcon(icon(job.icon));
        const auto allow = [=] {
            button->setEnabled(isPossible());
            button->setDescription(isPossible() ? job.description : tr("First choose a device that can do this."));
        };
        allow();
        connect(&workspace, &Workspace::selectionChanged, button, allow);
        connect(button, &QPushButton::clicked, this, [=, this, &workspace] {
            accept();
            Q_EMIT workspace.jobRequested({.name = job.name, .file = path});
        });
        layout->addWidget(button);
    }
    layout->addLayout(makeRow({nullptr, makeButton("cancel", tr("Cancel"), [this] { reject(); })}));
}

void openInItsJob(Workspace& workspace, const std::vector<JobEntry>& jobs, const QString& path, QWidget* parent)
{
    enum class Content { Samples, Bundle, Traffic, Document, Table };
    workspace.tasks().run(
        parent,
        [path, &families = workspace.services().families](const std::stop_token&) {
            if (isRecordingFile(path)) {
                return Content::Samples;
            }
            // Of a damaged bundle, the traffic can still be shown.
            if (path.endsWith(".json", Qt::CaseInsensitive) && loadBundle(path, families)) {
                return Content::Bundle;
            }
            if (isCaptureFile(path, families)) {
                return Content::Traffic;
            }
            if (path.endsWith(".json", Qt::CaseInsensitive)) {
                return Content::Document;
            }
            return canOnlyBeLog(path) ? Content::Samples : Content::Table;
        },
        [=, &workspace](Content content) {
            if (content == Content::Document) {
                workspace.announce({Notice::Kind::Advice,
                                    PurposeDialog::tr("A backup, exported records and a test plan are each opened from "
                                                      "their own job: Backups, Records or Characterise cells.")});
            } else if (content == Content::Table) {
                (new PurposeDialog(workspace, jobs, path, parent))->open();
            } else if (content == Content::Bundle) {
                Q_EMIT workspace.jobRequested({.name = "health", .file = path});
            } else {
                Q_EMIT workspace.jobRequested(
                    {.name = content == Content::Traffic ? "capture" : "recording", .file = path});
            }
        });
}

} // namespace steelyard::ui
