#include "ui/devices/device_tree.h"

#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QStyledItemDelegate>

namespace steelyard::ui {

namespace {

using RowKind = DeviceTreeModel::Kind;

// Draws a search as a progress bar.
class DeviceTreeDelegate final : public QStyledItemDelegate {
public:
    explicit DeviceTreeDelegate(DeviceTree* tree) : QStyledItemDelegate(tree), tree_(tree) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const DeviceTreeModel::Subject subject = tree_->contents().subjectAt(index);
        QStyleOptionViewItem item = option;
        // A weight loses its unit before any of its digits, and then shows that it is cut short.
        item.textElideMode = index.column() == DeviceTreeModel::Weight ? Qt::ElideRight : Qt::ElideMiddle;
        QStyledItemDelegate::paint(painter, item, index);
        if (subject.kind != RowKind::Search || index.column() != DeviceTreeModel::Name) {
            return;
        }
        QStyleOptionProgressBar bar;
        bar.initFrom(tree_);
        bar.state |= QStyle::State_Horizontal;
        bar.rect = option.rect.adjusted(2, 2, -2, -2);
        bar.maximum = 100;
        bar.progress = qRound(100 * tree_->contents().searchProgress(subject.port));
        bar.text = index.data().toString();
        bar.textVisible = true;
        tree_->style()->drawControl(QStyle::CE_ProgressBar, &bar, painter);
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const auto lines = static_cast<int>(index.data().toString().count('\n')) + 1;
        return {QStyledItemDelegate::sizeHint(option, index).width(), lines * option.fontMetrics.height() + 9};
    }

private:
    DeviceTree* tree_;
};

} // namespace

DeviceTree::DeviceTree(Workspace& workspace, std::vector<JobEntry> jobs, QWidget* parent)
    : QTreeView(parent), workspace_(workspace), jobs_(std::move(jobs)), model_(new DeviceTreeModel(workspace, this))
{
    setObjectName("devices");
    setAccessibleName(tr("Scales and devices"));
    // When the current row goes, the view moves on to another. That is not the user's choice.
    connect(model_, &QAbstractItemModel::rowsAboutToBeRemoved, this, [this] { removingRows_ = true; });
    setModel(model_);
    connect(model_, &QAbstractItemModel::rowsRemoved, this, [this] { removingRows_ = false; });
    setItemDelegate(new DeviceTreeDelegate(this));
    setHeaderHidden(true);
    setIndentation(11);
    setAllColumnsShowFocus(true);
    setExpandsOnDoubleClick(false);
    setSelectionMode(ExtendedSelection);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(DeviceTreeModel::Name, QHeaderView::Stretch);
    header()->resizeSection(DeviceTreeModel::Weight, fontMetrics().horizontalAdvance("-0.00000 mV/V") + 6);

    connect(model_, &QAbstractItemModel::rowsInserted, this, &DeviceTree::prepareRows);
    // Qt leaves the Stop buttons where they were when a row above them grows.
    connect(model_, &QAbstractItemModel::dataChanged, this, &DeviceTree::updateEditorGeometries, Qt::QueuedConnection);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& index) {
        if (!removingRows_) {
            choose(index);
        }
    });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        QList<DeviceItem*> together = workspace_.devices();
        together.removeIf(
            [this](const DeviceItem* device) { return !selectionModel()->isSelected(model_->indexOf(device)); });
        workspace_.selectTogether(together);
    });
    connect(this, &QTreeView::clicked, this, [this](const QModelIndex& index) {
        if (choose(index)) {
            Q_EMIT pageWanted();
        }
    });
    connect(this, &QTreeView::activated, this, &DeviceTree::open);
    connect(&workspace, &Workspace::selectionChanged, this, &DeviceTree::followSelection);
    connect(&workspace, &Workspace::scaleSelected, this, &DeviceTree::followSelection);
    connect(&workspace, &Workspace::deviceRemoved, this, &DeviceTree::followSelection);
}

void DeviceTree::prepareRows(const QModelIndex& parent, int first, int last)
{
    constexpr int mostUnfoldedSites = 8;
    for (int row = first; row <= last; ++row) {
        const QModelIndex index = model_->index(row, DeviceTreeModel::Name, parent);
        const Subject subject = model_->subjectAt(index);
        if (subject.kind == RowKind::Site || subject.kind == RowKind::Port || subject.kind == RowKind::Job ||
            subject.kind == RowKind::RuledOut) {
            setFirstColumnSpanned(row, parent, true);
        }
        if (subject.kind == RowKind::Site && row < mostUnfoldedSites) {
            expand(index);
        } else if (subject.kind == RowKind::Port) {
            expand(index);
            prepareRows(index, 0, model_->rowCount(index) - 1);
        } else if (subject.kind == RowKind::Search) {
            QPushButton* const stop =
                makeButton("stopSearch", tr("Stop"), [this, port = subject.port] { workspace_.cancelScan(port); });
            stop->setAccessibleName(tr("Stop searching %1").arg(subject.port));
            stop->setFocusPolicy(Qt::NoFocus); // Enter on its row does the same
            setIndexWidget(index.siblingAtColumn(DeviceTreeModel::Weight), stop);
            scrollTo(index);
        }
    }
}

void DeviceTree::followSelection()
{
    const Subject current = model_->subjectAt(currentIndex());
    if (const ScaleItem* const scale = workspace_.selectedScale()) {
        if (current.kind != RowKind::Cell || current.scale->id != scale->scale().id) {
            setCurrentIndex(model_->indexOf(scale));
            expand(currentIndex());
        }
    } else if (workspace_.selected() != nullptr && workspace_.selected() != current.device) {
        setCurrentIndex(model_->indexOf(workspace_.selected()));
    }
}

bool DeviceTree::choose(const QModelIndex& index)
{
    const Subject subject = model_->subjectAt(index);
    if (workspace_.devices().contains(subject.device)) {
        workspace_.select(subject.device);
        return true;
    }
    ScaleItem* const scale = subject.scale && subject.kind != RowKind::Site ? model_->watched(*subject.scale) : nullptr;
    if (scale != nullptr) {
        workspace_.selectScale(scale);
    }
    return scale != nullptr;
}

void DeviceTree::open(const QModelIndex& index)
{
    const Subject subject = model_->subjectAt(index);
    const QModelIndex row = index.siblingAtColumn(DeviceTreeModel::Name);
    if (choose(index)) {
        Q_EMIT pageWanted();
    } else if (subject.kind == RowKind::Scale || subject.kind == RowKind::Cell) {
        watch(*subject.scale);
    } else if (subject.kind == RowKind::Search) {
        workspace_.cancelScan(subject.port);
    } else {
        setExpanded(row, !isExpanded(row));
    }
}

void DeviceTree::watch(const Scale& scale)
{
    workspace_.watchRecordedScale(scale);
    if (model_->watched(scale) != nullptr) {
        Q_EMIT pageWanted();
    }
}

void DeviceTree::addJobs(QMenu& menu, JobEntry::Subject wanted, const Subject& subject)
{
    menu.addSeparator();
    for (const JobEntry& job : jobs_) {
        if (job.subject != wanted || (job.suits && (!subject.device || !job.suits(subject.device->family())))) {
            continue;
        }
        const JobRequest request{.name = job.name,
                                 .port = subject.port,
                                 .scale = subject.scale ? subject.scale->id : QString(),
                                 .position = subject.position};
        // A job on one device works on the chosen one, and lapses with it.
        QObject* const context = subject.device ? static_cast<QObject*>(subject.device) : this;
        QAction* const action = menu.addAction(icon(job.icon), job.title, context, [this, subject, request] {
            if (subject.device) {
                workspace_.select(subject.device);
            }
            Q_EMIT workspace_.jobRequested(request);
        });
        action->setObjectName(job.name + "Here");
    }
    menu.addSeparator();
}

void DeviceTree::fillMenu(QMenu& menu, const Subject& subject)
{
    const QString port = subject.port;
    switch (subject.kind) {
    case RowKind::Device:
        addJobs(menu, JobEntry::Subject::Device, subject);
        menu.addAction(icon("disconnect"), tr("&Disconnect"), subject.device,
                       [this, device = subject.device] { workspace_.disconnectUnlessHeld(device); });
        break;
    case RowKind::Scale:
    case RowKind::Cell:
        if (ScaleItem* const item = model_->watched(*subject.scale)) {
            menu.addAction(icon("disconnect"), tr("Stop &watching"), item,
                           [this, item] { workspace_.closeScale(item); });
        } else {
            menu.addAction(icon("scale"), tr("&Watch"), this, [this, scale = subject.scale] { watch(*scale); });
        }
        addJobs(menu, JobEntry::Subject::Scale, subject);
        break;
    case RowKind::Search:
    case RowKind::RuledOut:
        menu.addAction(tr("&Stop searching this port"), this, [this, port] { workspace_.cancelScan(port); });
        menu.addAction(tr("Stop &all searches"), &workspace_, &Workspace::cancelScans);
        break;
    case RowKind::Port:
        menu.addAction(icon("search"), tr("&Find devices…"), this,
                       [this, port] { Q_EMIT workspace_.searchRequested(port); });
        addJobs(menu, JobEntry::Subject::Port, subject);
        break;
    case RowKind::Site: addJobs(menu, JobEntry::Subject::Scale, {}); break;
    case RowKind::Job:
    case RowKind::Root:
        menu.addAction(icon("search"), tr("&Find devices…"), this, [this] { Q_EMIT workspace_.searchRequested({}); });
        break;
    }
}

void DeviceTree::contextMenuEvent(QContextMenuEvent* event)
{
    const bool byKey = event->reason() == QContextMenuEvent::Keyboard;
    const QModelIndex index = byKey ? currentIndex() : indexAt(event->pos());
    auto* menu = new QMenu(this);
    menu->setObjectName("rowMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fillMenu(*menu, model_->subjectAt(index));
    menu->popup(byKey ? viewport()->mapToGlobal(visualRect(index).bottomLeft()) : event->globalPos());
}

void DeviceTree::paintEvent(QPaintEvent* event)
{
    QTreeView::paintEvent(event);
    if (model_->rowCount({}) == 0) {
        QPainter painter(viewport());
        painter.setPen(colourOf(Tone::Quiet));
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("No devices yet.\nChoose Find devices."));
    }
}

} // namespace steelyard::ui
