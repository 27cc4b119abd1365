#include "ui/changes/change_preview.h"

#include "ui/parameters/value_text.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QScrollArea>
#include <QTreeWidget>

namespace steelyard::ui {

ChangePreview::ChangePreview(QWidget* parent)
    : QWidget(parent),
      changes_(makeTable("changes", tr("Changes"), {tr("Name"), tr("Key"), tr("Before"), tr("After")})),
      notes_(plainLabel()), notesArea_(new QScrollArea), agree_(new QCheckBox(tr("I &agree to these consequences"))),
      breakSeal_(new QCheckBox(tr("I am breaking the &seal on purpose")))
{
    notes_->setAlignment(Qt::AlignTop);
    notesArea_->setWidget(notes_);
    notesArea_->setWidgetResizable(true);
    notesArea_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed); // or a job's page would let it shrink
    notesArea_->setFrameShape(QFrame::NoFrame);
    notesArea_->setAccessibleName(tr("Consequences"));
    agree_->setObjectName("agree");
    breakSeal_->setObjectName("breakSeal");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(changes_, 1);
    layout->addWidget(notesArea_);
    layout->addWidget(agree_);
    layout->addWidget(breakSeal_);
    layout->addStretch(); // it takes the room only while there is no list of changes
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
    notesArea_->setVisible(!consequences.notes.isEmpty());
    fitNotes();
    agree_->setVisible(consequences.needAgreement());
    breakSeal_->setVisible(consequences.breaksSeal);
    Q_EMIT consentChanged();
}

void ChangePreview::present(const GroupPreview& group)
{
    Consequences consequences = group.consequences();
    if (std::ranges::all_of(group.members, [](const GroupPreview::Member& member) { return member.changes.empty(); })) {
        consequences.notes << tr("Nothing needs to change.");
    }
    present({}, {}, consequences);
    for (const GroupPreview::Member& member : group.members) {
        for (const Change& change : member.changes) {
            const ParameterSpec& spec = member.table->at(change.key);
            new QTreeWidgetItem(changes_,
                                {member.name.isEmpty() ? spec.label : QString("%1: %2").arg(member.name, spec.label),
                                 spec.key, valueWithUnit(spec, change.before), valueWithUnit(spec, change.after)});
            changes_->show();
        }
    }
    fitNotes();
}

// Beside a list of changes, long notes scroll. The Tab key then reaches them.
void ChangePreview::fitNotes()
{
    const int mostLines = changes_->isHidden() ? 14 : 6;
    const int wanted = notes_->heightForWidth(width());
    const int most = mostLines * fontMetrics().lineSpacing();
    notesArea_->setFixedHeight(std::clamp(wanted, 0, most));
    notesArea_->setFocusPolicy(wanted > most ? Qt::StrongFocus : Qt::NoFocus);
    notesArea_->setVerticalScrollBarPolicy(wanted > most ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
}

void ChangePreview::resizeEvent(QResizeEvent* /*event*/)
{
    fitNotes();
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
