#include "ui/support/remedy_dialog.h"

#include "ui/changes/change_preview.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace steelyard::ui {

RemedyDialog::RemedyDialog(Workspace& workspace, Remediation::SetUp setUp, QWidget* parent)
    : WorkDialog(workspace, (setUp.remedy == Remedy::Undo ? tr("Undo: %1") : tr("Finish: %1")).arg(setUp.entry.purpose),
                 parent),
      instruction_(plainLabel()), preview_(new ChangePreview),
      proceed_(makeButton("proceed", tr("&Go on"), [this] { proceed(); }))
{
    instruction_->setObjectName("instruction");
    instruction_->setText(tr("Looking for the devices…"));
    scaleFont(instruction_, 1.3, true);
    body()->addWidget(instruction_);
    body()->addWidget(preview_, 1);
    addButtons({proceed_});
    proceed_->hide();
    resizeInLetters(this, 120, 26);
    connect(preview_, &ChangePreview::consentChanged, this, [this] { proceed_->setEnabled(preview_->consented()); });
    run([setUp = std::move(setUp)](const std::stop_token& stop) { return Remediation::prepare(setUp, stop); },
        [this](std::shared_ptr<Remediation> prepared) {
            remediation_ = std::move(prepared);
            present();
        });
}

void RemedyDialog::proceed()
{
    working_ = true;
    run(
        [remediation = remediation_, consent = preview_->consent()](const std::stop_token& stop) {
            return Result<Result<void>>(tl::in_place, remediation->proceed(consent, {stop}));
        },
        [this](const Result<void>& done) {
            working_ = false;
            present();
            if (!done) {
                showError(done.error());
            }
        });
}

void RemedyDialog::present()
{
    const std::optional<Remediation::Stage>& stage = remediation_->stage();
    GroupPreview shown = stage ? stage->preview : GroupPreview{remediation_->changed()};
    for (GroupPreview::Member& member : shown.members) {
        member.consequences = stage ? member.consequences : Consequences();
    }
    const bool writes = std::ranges::any_of(shown.members, [](const auto& member) { return !member.changes.empty(); });
    if (writes) {
        preview_->present(shown);
    } else {
        preview_->present({}, {}, shown.consequences());
    }
    proceed_->setVisible(stage.has_value());
    if (!stage) {
        instruction_->setText((QStringList{tr("Written and read back.")} + remediation_->notes()).join('\n'));
    } else if (!stage->instruction.isEmpty()) {
        instruction_->setText(tr("%1, then choose Go on.").arg(stage->instruction));
    } else {
        instruction_->setText(writes ? tr("These values will be written, stored and read back.")
                                     : tr("Read what will happen, then choose Go on."));
    }
    proceed_->setFocus();
}

void RemedyDialog::reject()
{
    if (working_) {
        return;
    }
    if (const std::shared_ptr<Remediation> left = std::exchange(remediation_, {})) {
        proceed_->hide();
        run([left](const std::stop_token&) { return left->abandon(); }, [this] { WorkDialog::reject(); });
        return;
    }
    WorkDialog::reject();
}

} // namespace steelyard::ui
