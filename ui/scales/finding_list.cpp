#include "ui/scales/finding_list.h"

#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPushButton>

namespace steelyard::ui {

FindingList::FindingList(QWidget* parent) : QScrollArea(parent), layout_(new QVBoxLayout), coverage_(plainLabel())
{
    setObjectName("scaleFindings");
    setAccessibleName(tr("Likely faults"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    coverage_->setObjectName("scaleCoverage");
    layout_->setContentsMargins(4, 0, 4, 0);
    layout_->setSpacing(3);
    layout_->addWidget(coverage_);
    layout_->addStretch();
    auto* content = new QWidget;
    content->setLayout(layout_);
    setWidget(content);
}

void FindingList::present(const std::vector<ScaleFinding>& findings, const QString& coverage)
{
    coverage_->setText(coverage);
    if (findings != findings_) {
        findings_ = findings;
        rebuild();
    }
}

void FindingList::changeEvent(QEvent* event)
{
    QScrollArea::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        QMetaObject::invokeMethod(this, &FindingList::rebuild, Qt::QueuedConnection);
    }
}

void FindingList::rebuild()
{
    for (QWidget* row : std::exchange(rows_, {})) {
        layout_->removeWidget(row);
        row->hide();
        row->deleteLater(); // its button may be what has led here
    }
    QWidget* before = this;
    for (const ScaleFinding& finding : findings_) {
        QWidget* const row = makeFindingRow(finding);
        layout_->insertWidget(static_cast<int>(rows_.size()), row);
        rows_ << row;
        if (auto* button = row->findChild<QPushButton*>()) {
            setTabOrder(std::exchange(before, button), button);
        }
    }
}

QWidget* FindingList::makeFindingRow(const ScaleFinding& finding)
{
    QLabel* const severity =
        plainLabel(finding.severity == Severity::Note ? tr("Possibly") : severityText(finding.severity));
    severity->setWordWrap(false);
    scaleFont(severity, 1, true);
    QPalette colours = palette();
    colours.setColor(QPalette::WindowText, colourOf(finding.severity == Severity::Fault ? Tone::Bad : Tone::Caution));
    severity->setPalette(colours);
    QLabel* const message = plainLabel(finding.message);
    message->setObjectName("scaleFinding");
    auto* row = new QWidget;
    auto* line = new QHBoxLayout(row);
    line->setContentsMargins(0, 0, 0, 0);
    line->addWidget(severity, 0, Qt::AlignTop);
    line->addWidget(message, 1);
    if (const std::optional<std::size_t> position = finding.cellToReplace()) {
        line->addWidget(makeButton("replaceCell", tr("Replace cell %1…").arg(*position + 1),
                                   [this, position] { Q_EMIT replaceRequested(*position); }),
                        0, Qt::AlignTop);
    }
    return row;
}

} // namespace steelyard::ui
