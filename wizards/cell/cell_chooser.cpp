#include "wizards/cell/cell_chooser.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>

namespace steelyard::wizards {

CellChooser::CellChooser(ui::Workspace& workspace, ui::DeviceItem& first, QWidget* parent)
    : QWidget(parent), list_(new QListWidget)
{
    auto* label = new QLabel(tr("Cells. Each that is tic&ked must carry the whole of every load"));
    label->setBuddy(list_);
    list_->setObjectName("cells");
    list_->setFlow(QListView::LeftToRight);
    list_->setWrapping(true);
    list_->setResizeMode(QListView::Adjust);
    list_->setSpacing(2);
    list_->setFixedHeight(4 * (fontMetrics().height() + 12));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(label);
    layout->addWidget(list_);

    const auto offerIfAlike = [this, family = &first.family()](const ui::DeviceItem* device, bool ticked) {
        if (&device->family() == family) {
            offer(device->session(), device->title(), ticked);
        }
    };
    const QList<ui::DeviceItem*> selected = workspace.selectedDevices();
    for (ui::DeviceItem* device : workspace.devices()) {
        offerIfAlike(device, device == &first || (selected.contains(&first) && selected.contains(device)));
    }
    connect(&workspace, &ui::Workspace::deviceAdded, this,
            [offerIfAlike](const ui::DeviceItem* device) { offerIfAlike(device, false); });
    connect(&workspace, &ui::Workspace::deviceRemoved, this,
            [this](const ui::DeviceItem* device) { withdraw(device->session()); });
}

void CellChooser::offer(const std::shared_ptr<Session>& session, const QString& title, bool ticked)
{
    auto* row = new QListWidgetItem(title, list_);
    row->setToolTip(session->bus().port().name.toHtmlEscaped());
    row->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
    offered_.push_back(session);
    setHidden(offered_.size() == 1);
}

void CellChooser::withdraw(const std::shared_ptr<Session>& session)
{
    const auto found = std::ranges::find(offered_, session);
    const auto row = static_cast<int>(found - offered_.begin());
    if (found != offered_.end() && list_->item(row)->checkState() != Qt::Checked) {
        delete list_->item(row);
        offered_.erase(found);
    }
}

CellJob::Sessions CellChooser::chosen() const
{
    CellJob::Sessions ticked;
    for (int row = 0; row < list_->count(); ++row) {
        if (list_->item(row)->checkState() == Qt::Checked) {
            ticked.push_back(offered_.at(row));
        }
    }
    return ticked;
}

void CellChooser::present(const std::vector<JobCell::State>& cells)
{
    for (int row = 0; row < list_->count(); ++row) {
        const bool inJob = std::ranges::count(cells, offered_.at(row), &JobCell::State::session) > 0;
        list_->item(row)->setCheckState(inJob ? Qt::Checked : Qt::Unchecked);
    }
    for (const JobCell::State& cell : cells) {
        if (std::ranges::count(offered_, cell.session) == 0) {
            offer(cell.session, cell.name, true);
        }
    }
}

} // namespace steelyard::wizards
