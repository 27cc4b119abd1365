#include "ui/devices/device_list.h"

#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::ui {

DeviceList::DeviceList(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), tree_(new QTreeWidget),
      empty_(plainLabel(tr("No devices yet.\nChoose Find devices."))), cancel_(new QPushButton(tr("Stop searching")))
{
    tree_->setObjectName("devices");
    tree_->setAccessibleName(tr("Devices"));
    tree_->setColumnCount(2);
    tree_->setHeaderHidden(true);
    tree_->setTextElideMode(Qt::ElideMiddle); // addresses and seal counters stand last
    tree_->setRootIsDecorated(false);
    tree_->setItemsExpandable(false);
    tree_->setIndentation(10);
    tree_->header()->setStretchLastSection(false);
    tree_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    tree_->header()->resizeSection(1, 16 * fontMetrics().averageCharWidth());
    empty_->setAlignment(Qt::AlignCenter);
    empty_->setEnabled(false);
    (new QVBoxLayout(tree_->viewport()))->addWidget(empty_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(tree_);
    layout->addWidget(cancel_);

    connect(cancel_, &QPushButton::clicked, &workspace, &Workspace::cancelScans);
    connect(tree_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* row) {
        if (DeviceItem* const device = devices_.key(row); workspace_.devices().contains(device)) {
            workspace_.select(device);
        } else if (ScaleItem* const scale = scales_.key(row); workspace_.scales().contains(scale)) {
            workspace_.selectScale(scale);
        }
    });
    connect(&workspace, &Workspace::selectionChanged, this,
            [this](DeviceItem* device) { tree_->setCurrentItem(devices_.value(device)); });
    connect(&workspace, &Workspace::deviceAdded, this, &DeviceList::addDevice);
    connect(&workspace, &Workspace::deviceRemoved, this, [this](DeviceItem* device) {
        delete devices_.take(device);
        tidy();
    });
    connect(&workspace, &Workspace::scaleAdded, this, &DeviceList::addScale);
    connect(&workspace, &Workspace::scaleSelected, this, [this](ScaleItem* scale) {
        if (scale != nullptr) {
            tree_->setCurrentItem(scales_.value(scale));
        }
    });
    connect(&workspace, &Workspace::scaleRemoved, this, [this](ScaleItem* scale) {
        delete scales_.take(scale);
        tidy();
    });
    connect(&workspace, &Workspace::scanProgress, this, &DeviceList::showScan);
    connect(&workspace, &Workspace::scanFinished, this, [this](const QString& port) {
        delete scans_.take(port);
        tidy();
    });
    connect(&timer_, &QTimer::timeout, this, &DeviceList::showValues);
    timer_.start(200ms);
    tidy();
}

QTreeWidgetItem* DeviceList::portRow(const QString& port)
{
    QTreeWidgetItem*& row = ports_[port];
    if (row == nullptr) {
        row = new QTreeWidgetItem({port});
        const auto earlier = std::ranges::count_if(ports_.keys(), [&](const QString& other) { return other < port; });
        tree_->insertTopLevelItem(static_cast<int>(earlier), row);
        QFont bold = font();
        bold.setBold(true);
        row->setFont(0, bold);
        row->setIcon(0, icon(port.startsWith("sim:") ? "flask" : "port"));
        row->setFlags(Qt::ItemIsEnabled);
        row->setSizeHint(0, {0, fontMetrics().height() + 10});
        row->setFirstColumnSpanned(true);
        row->setExpanded(true);
    }
    return row;
}

void DeviceList::addDevice(DeviceItem* device)
{
    auto* row = new QTreeWidgetItem;
    portRow(device->port().name)->addChild(row);
    row->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    devices_.insert(device, row);
    showValues();
    tidy();
}

void DeviceList::addScale(ScaleItem* scale)
{
    auto* row = new QTreeWidgetItem(portRow(scale->scale().ports().front()), {scale->scale().name});
    row->setIcon(0, icon("scale"));
    row->setSizeHint(0, {0, fontMetrics().height() + 8});
    row->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    connect(scale, &ScaleItem::changed, this, [row, scale] { row->setText(1, scale->totalText()); });
    scales_.insert(scale, row);
    tidy();
}

void DeviceList::showScan(const QString& port, const ScanProgress& progress)
{
    QTreeWidgetItem*& row = scans_[port];
    if (row == nullptr) {
        row = new QTreeWidgetItem(portRow(port));
        row->setFlags(Qt::ItemIsEnabled);
        row->setSizeHint(0, {0, fontMetrics().height() + 10});
        row->setFirstColumnSpanned(true);
        tree_->setItemWidget(row, 0, new QProgressBar);
    }
    auto* bar = static_cast<QProgressBar*>(tree_->itemWidget(row, 0));
    tree_->doItemsLayout();
    bar->setValue(qRound(progress.fraction * 100));
    bar->setFormat(progress.left > 0s ? tr("searching, about %1 s left").arg(qCeil(toSeconds(progress.left)))
                                      : progress.trying);
    bar->setToolTip(progress.trying);
    bar->setAccessibleName(progress.trying);
    tidy();
}

void DeviceList::showValues()
{
    for (const auto& [device, row] : devices_.asKeyValueRange()) {
        const SealStatus& seal = device->seal();
        const bool hasSeal = seal.sealed() || seal.seal.counter;
        const std::optional<Reading> reading = device->current();
        row->setText(0, hasSeal ? device->title() + '\n' + seal.describe() : device->title());
        row->setToolTip(0, device->details().toHtmlEscaped());
        if (row->icon(0).isNull() == seal.sealed()) {
            row->setIcon(0, seal.sealed() ? icon("lock") : QIcon());
        }
        row->setSizeHint(0, {0, (hasSeal ? 2 : 1) * fontMetrics().height() + 8});
        row->setText(1, device->readingWithUnit());
        row->setToolTip(1, device->format().summary().toHtmlEscaped());
        row->setData(1, Qt::ForegroundRole,
                     reading && (!reading->valid() || device->format().aboveMaximum(reading->value))
                         ? QVariant(colourOf(Tone::Bad))
                         : QVariant());
    }
}

void DeviceList::tidy()
{
    for (const QString& port : ports_.keys()) {
        if (ports_[port]->childCount() == 0) {
            delete ports_.take(port);
        }
    }
    empty_->setVisible(ports_.isEmpty());
    cancel_->setVisible(workspace_.scanning());
}

} // namespace steelyard::ui
