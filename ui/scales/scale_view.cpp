#include "ui/scales/scale_view.h"

#include "ui/scales/deck_drawing.h"
#include "ui/scales/finding_list.h"
#include "ui/scales/scale_readout.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QPushButton>

namespace steelyard::ui {

ScaleView::ScaleView(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), readout_(new ScaleReadout),
      deck_(new DeckDrawing(Qt::Horizontal, CellCard::Detail::Full)), findings_(new FindingList),
      restart_(makeButton("scaleCheckAfresh", tr("Check &afresh"), [this] { scale_->restartDiagnosis(); }))
{
    restart_->setToolTip(tr("Forgets the faults that have been seen, as after a repair."));
    auto* plan = new QScrollArea;
    plan->setAccessibleName(deck_->accessibleName());
    plan->setFrameShape(QFrame::NoFrame);
    plan->setFocusPolicy(Qt::NoFocus);
    plan->setWidgetResizable(true);
    plan->setWidget(deck_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(readout_);
    layout->addWidget(plan, 1);
    auto* below = new QHBoxLayout;
    layout->addLayout(below);
    below->addWidget(findings_, 1);
    below->addWidget(restart_, 0, Qt::AlignTop);

    connect(deck_, &DeckDrawing::cellChosen, this, &ScaleView::openCell);
    connect(findings_, &FindingList::replaceRequested, this, &ScaleView::replaceCell);
    connect(&workspace, &Workspace::scaleSelected, this, &ScaleView::follow);
    follow(workspace.selectedScale());
}

void ScaleView::follow(ScaleItem* scale)
{
    if (scale_) {
        disconnect(scale_, nullptr, this, nullptr);
    }
    scale_ = scale;
    readout_->follow(scale);
    deck_->follow(scale);
    restart_->setEnabled(scale != nullptr);
    if (scale == nullptr) {
        findings_->present({}, {});
        return;
    }
    QWidget* before = readout_->findChildren<QPushButton*>().back();
    for (CellCard* card : deck_->cards()) {
        setTabOrder(std::exchange(before, card), card);
    }
    connect(scale, &ScaleItem::changed, this, &ScaleView::showFindings);
    showFindings();
}

void ScaleView::showEvent(QShowEvent* /*event*/)
{
    // Later, since the view may be shown before it has been told of its scale.
    QTimer::singleShot(0, this, [this, position = std::exchange(opened_, std::nullopt)] {
        if (CellCard* const card = position ? deck_->cards().value(static_cast<qsizetype>(*position)) : nullptr) {
            card->setFocus();
        }
    });
}

void ScaleView::resizeEvent(QResizeEvent* /*event*/)
{
    const int line = fontMetrics().lineSpacing();
    const int spare = height() - readout_->sizeHint().height() - 12 * line;
    findings_->setFixedHeight(std::clamp(spare / 2, 3 * line + 2, 9 * line));
}

void ScaleView::showFindings()
{
    const ScaleStatus* const status = scale_->status();
    findings_->present(scale_->findings(), status != nullptr ? status->coverageText() : QString());
}

// The cell becomes a device of the window on the scale's own session, so the scale goes on being weighed.
void ScaleView::openCell(std::size_t position)
{
    const Result<std::shared_ptr<Bus>> bus = workspace_.bus(scale_->scale().cells.at(position).port);
    const auto open = [bus, position, connected = scale_->connected()](
                          const std::stop_token& stop) -> Result<std::shared_ptr<Session>> {
        SY_TRY(Result<std::shared_ptr<Bus>>(bus));
        SY_ASSIGN(std::shared_ptr<Session> session, connected->session(position, stop));
        return holding(*bus, std::move(session));
    };
    workspace_.tasks().run(this, open, [this, position, asked = scale_](const Result<std::shared_ptr<Session>>& cell) {
        if (asked == nullptr || asked != scale_) {
            return;
        }
        if (!cell) {
            Q_EMIT workspace_.trouble(
                tr("Cell %1 cannot be opened. %2").arg(QString::number(position + 1), cell.error().message));
            return;
        }
        opened_ = position;
        workspace_.select(workspace_.adopt(*cell));
    });
}

void ScaleView::replaceCell(std::size_t position)
{
    Q_EMIT workspace_.jobRequested({.name = "commission", .scale = scale_->scale().id, .position = position});
}

} // namespace steelyard::ui
