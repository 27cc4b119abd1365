#include "ui/scales/scale_bar.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace steelyard::ui {

ScaleBar::ScaleBar(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), place_(new ElidedLabel), total_(plainLabel())
{
    QPushButton* const back =
        makeButton("backToScale", tr("← Back to the scale"), [this] { workspace_.selectScale(scale_); });
    back->setShortcut(QKeySequence(Qt::ALT | Qt::Key_Left));
    back->setToolTip(back->shortcut().toString(QKeySequence::NativeText));
    place_->setObjectName("cellOfScale");
    total_->setObjectName("scaleBarTotal");
    total_->setWordWrap(false);
    scaleFont(total_, 1.25, true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 8, 0);
    row->addWidget(back);
    row->addWidget(place_, 1);
    row->addWidget(total_);
    connect(&workspace, &Workspace::selectionChanged, this, &ScaleBar::findScale);
    connect(&workspace, &Workspace::scaleRemoved, this, &ScaleBar::findScale);
    findScale();
}

void ScaleBar::findScale()
{
    if (scale_) {
        disconnect(scale_, nullptr, this, nullptr);
    }
    scale_ = nullptr;
    const DeviceItem* const device = workspace_.selected();
    const auto isDevice = [device](const ScaleCell& cell) {
        return device != nullptr && cell.port == device->port().name &&
               cell.protocol == device->family().info().protocol && cell.link == device->session()->link();
    };
    for (ScaleItem* scale : workspace_.scales()) {
        const std::vector<ScaleCell>& cells = scale->scale().cells;
        if (const auto cell = std::ranges::find_if(cells, isDevice); cell != cells.end()) {
            scale_ = scale;
            place_->setText(tr("Cell %1 of %2").arg(QString::number(cell - cells.begin() + 1), scale->scale().title()));
            connect(scale, &ScaleItem::changed, this, &ScaleBar::showTotal);
            showTotal();
            break;
        }
    }
    setHidden(scale_ == nullptr);
}

void ScaleBar::showTotal()
{
    const ScaleStatus* const status = scale_->status();
    const bool doubtful = status != nullptr && status->gross && (status->inDoubt() || status->aboveMaximum);
    total_->setText((doubtful ? tr("Total, in doubt: %1") : tr("Total: %1")).arg(scale_->totalText()));
}

} // namespace steelyard::ui
