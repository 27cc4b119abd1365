#include "ui/changes/change_preview.h"

#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>

#include <QLabel>
#include <QTreeWidget>

namespace steelyard::ui {

ChangePreview::ChangePreview(QWidget* parent)
    : QWidget(parent),
      changes_(makeTable("changes", tr("Changes"), {tr("Name"), tr("Key"), tr("Before"), tr("After")})),
      notes_(plainLabel()), agree_(new QCheckBox(tr("I &agree to these consequences"))),
      breakSeal_(new QCheckBox(tr("I am breaking the &seal on purpose")))
{

    notes_->setAlignment(Qt::AlignTop);
    agree_->setObjectName("agree");
    breakSeal_->setObjectName("breakSeal");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(changes_, 1);
    layout->addWidget(notes_);
    layout->addWidget(agree_);
    layout->addWidget(breakSeal_);
    connect(agree_, &QCheckBox::toggled, this, &ChangePreview::consentChanged);
    connect(breakSeal_, &QCheckBox::toggled, this, &ChangePreview::consentChanged);
    present(ParameterTable(), {}, {});
}

void ChangePreview::present(const ParameterTable& table, const std::vector<Change>& changes,
                            const Consequences& consequences)
{
    consequences_ = consequences;
    changes_->clear();
    for (const Change& change : changes) {
        const ParameterSpec& spec = table.at(change.key);
        new QTreeWidgetItem(changes_,
                            {spec.label, spec.key, spec.describe(change.before), spec.describe(change.after)});
    }
    changes_->setVisible(!changes.empty());
    notes_->setText("•  " + consequences.notes.join("\n•  "));
    notes_->setVisible(!consequences.notes.isEmpty());
    agree_->setVisible(consequences.needAgreement());
    breakSeal_->setVisible(consequences.breaksSeal);
    Q_EMIT consentChanged();
}

void ChangePreview::present(const GroupPlan& plan)
{
    Consequences consequences = plan.consequences();
    for (const GroupPlan::Member& member : plan.members) {
        // The rows say it, and a bus has too many devices to say it twice.
        consequences.notes.removeIf([&](const QString& note) {
            return member.plan.consequences.movesLink && note.contains(member.plan.waypoints.back().describe()) &&
                   plan.members.size() > 1;
        });
    }
    if (std::ranges::all_of(plan.members, [](const GroupPlan::Member& member) { return member.plan.empty(); })) {
        consequences.notes << tr("Nothing needs to change.");
    }
    present({}, {}, consequences);
    for (const auto& [session, own] : plan.members) {
        for (const Change& change : own.changes) {
            const ParameterSpec& spec = session->family().parameters().at(change.key);
            new QTreeWidgetItem(changes_, {QString("%1: %2").arg(own.device.name(), spec.label), spec.key,
                                           spec.describe(change.before), spec.describe(change.after)});
            changes_->show();
        }
    }
}

void ChangePreview::setConsent(const Consent& given)
{
    agree_->setChecked(given.agreed);
    breakSeal_->setChecked(given.breakSeal);
}

Consent ChangePreview::consent() const
{
    return {agree_->isChecked(), breakSeal_->isChecked()};
}

} // namespace steelyard::ui
