#include "ui/changes/change_preview.h"

#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QLabel>
#include <QTreeWidget>

namespace steelyard::ui {

ChangePreview::ChangePreview(QWidget* parent)
    : QWidget(parent), changes_(new QTreeWidget), notes_(plainLabel()),
      agree_(new QCheckBox(tr("I &agree to these consequences"))),
      breakSeal_(new QCheckBox(tr("I am breaking the &seal on purpose")))
{
    changes_->setHeaderLabels({tr("Name"), tr("Key"), tr("Before"), tr("After")});
    changes_->setAccessibleName(tr("Changes"));
    changes_->setRootIsDecorated(false);
    changes_->setAlternatingRowColors(true);
    changes_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    changes_->header()->setStretchLastSection(false);
    changes_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    changes_->header()->setMinimumSectionSize(10 * fontMetrics().averageCharWidth());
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
