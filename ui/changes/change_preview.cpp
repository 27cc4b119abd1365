#include "ui/changes/change_preview.h"

#include "ui/parameters/value_text.h"
#include "ui/widgets/controls.h"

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
                            const Consequences& consequences, const std::optional<WeightFormat>& format)
{
    consequences_ = consequences;
    changes_->clear();
    for (const Change& change : changes) {
        const ParameterSpec& spec = table.at(change.key);
        new QTreeWidgetItem(changes_, {spec.label, spec.key, valueWithUnit(spec, change.before, format),
                                       valueWithUnit(spec, change.after, format)});
    }
    changes_->setVisible(!changes.empty());
    notes_->setText("•  " + consequences.notes.join("\n•  "));
    notes_->setVisible(!consequences.notes.isEmpty());
    agree_->setVisible(consequences.needAgreement());
    breakSeal_->setVisible(consequences.breaksSeal);
    Q_EMIT consentChanged();
}

void ChangePreview::present(const GroupPreview& group)
{
    constexpr qsizetype mostNotes = 6;
    Consequences consequences = group.consequences();
    const QString allNotes = consequences.notes.join('\n');
    if (consequences.notes.size() > mostNotes) {
        consequences.notes =
            consequences.notes.first(mostNotes - 1)
            << tr("… and %1 more: point here to read them all.").arg(consequences.notes.size() - mostNotes + 1);
    }
    if (std::ranges::all_of(group.members, [](const GroupPreview::Member& member) { return member.changes.empty(); })) {
        consequences.notes << tr("Nothing needs to change.");
    }
    present({}, {}, consequences);
    notes_->setToolTip("<p style='white-space: pre-wrap'>" + allNotes.toHtmlEscaped());
    for (const GroupPreview::Member& member : group.members) {
        for (const Change& change : member.changes) {
            const ParameterSpec& spec = member.table->at(change.key);
            new QTreeWidgetItem(changes_,
                                {member.name.isEmpty() ? spec.label : QString("%1: %2").arg(member.name, spec.label),
                                 spec.key, valueWithUnit(spec, change.before), valueWithUnit(spec, change.after)});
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
