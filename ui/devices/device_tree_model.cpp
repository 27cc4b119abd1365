#include "ui/devices/device_tree_model.h"

#include "core/jobs/scale/scale_records.h"
#include "ui/style/theme.h"

#include <QFont>
#include <QtMath>
#include <span>

namespace steelyard::ui {

DeviceTreeModel::Node& DeviceTreeModel::Node::add(QString childKey, Subject childSubject)
{
    const auto place = static_cast<int>(children.size());
    children.push_back(std::make_unique<Node>(Node{std::move(childKey), std::move(childSubject), {}, this, place}));
    return *children.back();
}

DeviceTreeModel::DeviceTreeModel(Workspace& workspace, QObject* parent)
    : QAbstractItemModel(parent), workspace_(workspace)
{
    connect(&workspace, &Workspace::deviceAdded, this, &DeviceTreeModel::rebuildPorts);
    connect(&workspace, &Workspace::deviceRemoved, this, &DeviceTreeModel::rebuildPorts);
    connect(&workspace, &Workspace::scaleAdded, this, &DeviceTreeModel::rebuild);
    connect(&workspace, &Workspace::scaleRemoved, this, &DeviceTreeModel::rebuild);
    connect(&workspace, &Workspace::heldPortsChanged, this, &DeviceTreeModel::rebuildPorts);
    connect(&workspace, &Workspace::scaleAdded, this, &DeviceTreeModel::reloadScales);
    connect(&workspace, &Workspace::savedJobsChanged, this, &DeviceTreeModel::reloadScales);
    connect(&workspace, &Workspace::scanProgress, this, [this](const QString& port, const ScanProgress& progress) {
        searches_[port] = progress;
        rebuildPorts();
    });
    connect(&workspace, &Workspace::scanFinished, this, [this](const QString& port) {
        searches_.remove(port);
        rebuildPorts();
    });
    connect(&timer_, &QTimer::timeout, this, &DeviceTreeModel::refreshValues);
    timer_.start(200ms);
    rebuild();
    reloadScales();
}

void DeviceTreeModel::reloadScales()
{
    if (std::exchange(loading_, true)) {
        loadAgain_ = true;
        return;
    }
    workspace_.tasks().run(
        this,
        [&store = workspace_.services().store](const std::stop_token&) -> Result<Scales> {
            SY_ASSIGN(std::vector<Scale> stored, allScales(store));
            Scales scales;
            scales.reserve(stored.size());
            for (Scale& scale : stored) {
                scales.push_back(std::make_shared<const Scale>(std::move(scale)));
            }
            return scales;
        },
        [this](Result<Scales> scales) {
            loading_ = false;
            if (scales) {
                const auto outdated = std::make_shared<Scales>(std::exchange(recorded_, std::move(*scales)));
                rebuild();
                workspace_.tasks().detach([outdated] { outdated->clear(); });
            } else if (std::exchange(loadError_, scales.error().message) != scales.error().message) {
                Q_EMIT workspace_.trouble(loadError_);
            }
            if (std::exchange(loadAgain_, false)) {
                reloadScales();
            }
        });
}

void DeviceTreeModel::rebuild()
{
    Node wanted;
    addSites(wanted);
    addPorts(wanted);
    merge(root_, wanted);
}

void DeviceTreeModel::rebuildPorts()
{
    Node wanted;
    for (const std::unique_ptr<Node>& top : root_.children) {
        if (top->subject.kind == Kind::Site) {
            wanted.add(top->key, {}).keptAsItIs = true;
        }
    }
    addPorts(wanted);
    merge(root_, wanted);
}

void DeviceTreeModel::addSites(Node& root) const
{
    std::map<QString, std::shared_ptr<const Scale>> byId;
    for (const std::shared_ptr<const Scale>& scale : recorded_) {
        byId[scale->id] = scale;
    }
    for (const ScaleItem* item : workspace_.scales()) {
        byId[item->scale().id] = std::make_shared<const Scale>(item->scale());
    }
    std::map<QString, std::map<QString, std::shared_ptr<const Scale>>> sites;
    for (const auto& [id, scale] : byId) {
        sites[(scale->site.name + '\n' + scale->customer.name).toCaseFolded()][scale->name.toCaseFolded() + '\n' + id] =
            scale;
    }
    for (const auto& [key, scales] : sites) {
        Node& site = root.add("site " + key, {.kind = Kind::Site, .scale = scales.begin()->second});
        for (const auto& [order, scale] : scales) {
            Node& row = site.add(scale->id, {.kind = Kind::Scale, .scale = scale});
            for (std::size_t position = 0; position < scale->cells.size(); ++position) {
                row.add(QString::number(position), {Kind::Cell, scale->cells[position].port, scale, position});
            }
        }
    }
}

void DeviceTreeModel::addPorts(Node& root) const
{
    QStringList ports = searches_.keys() + workspace_.heldPorts();
    for (const DeviceItem* device : workspace_.devices()) {
        ports << device->port().name;
    }
    ports.sort();
    ports.removeDuplicates();
    for (const QString& port : ports) {
        Node& row = root.add("port " + port, {Kind::Port, port});
        if (searches_.contains(port)) {
            row.add("search", {Kind::Search, port});
        }
        if (!workspace_.jobOn(port).isEmpty()) {
            row.add("job", {Kind::Job, port});
        }
        for (DeviceItem* device : workspace_.devices()) {
            if (device->port().name == port) {
                row.add(QString::number(reinterpret_cast<quintptr>(device)),
                        {.kind = Kind::Device, .port = port, .device = device});
            }
        }
        for (const RuledOut::Entry& entry : searches_.value(port).ruledOut.entries()) {
            row.add(entry.placeText(), {.kind = Kind::RuledOut, .port = port, .ruledOut = entry});
        }
    }
}

// Rows that stay keep their nodes, so that the view keeps its selection and what is unfolded.
void DeviceTreeModel::merge(Node& present, Node& wanted)
{
    const QModelIndex parent = indexOf(present);
    std::vector<std::unique_ptr<Node>>& rows = present.children;
    const auto renumberFrom = [&rows](int first) {
        for (int row = first; row < std::ssize(rows); ++row) {
            rows[row]->row = row;
        }
    };
    const auto remove = [&](int row) {
        beginRemoveRows(parent, row, row);
        rows.erase(rows.begin() + row);
        renumberFrom(row);
        endRemoveRows();
    };
    QHash<QString, int> wantedRows;
    for (const std::unique_ptr<Node>& child : wanted.children) {
        wantedRows.insert(child->key, child->row);
    }
    // What is left is in the wanted order, so that only insertions remain.
    int following = std::numeric_limits<int>::max();
    for (auto row = static_cast<int>(rows.size()) - 1; row >= 0; --row) {
        if (const int place = wantedRows.value(rows[row]->key, following); place < following) {
            following = place;
        } else {
            remove(row);
        }
    }
    for (int row = 0; row < std::ssize(wanted.children);) {
        // All the new rows before the next one that stays go in at once, since a view lays itself out for each batch.
        const int end =
            row < std::ssize(rows) ? wantedRows.value(rows[row]->key) : static_cast<int>(wanted.children.size());
        if (end == row) {
            if (!wanted.children[row]->keptAsItIs) {
                rows[row]->subject = wanted.children[row]->subject;
                merge(*rows[row], *wanted.children[row]);
            }
            ++row;
            continue;
        }
        beginInsertRows(parent, row, end - 1);
        const std::span added(wanted.children.begin() + row, wanted.children.begin() + end);
        for (const std::unique_ptr<Node>& child : added) {
            child->parent = &present;
        }
        rows.insert(rows.begin() + row, std::make_move_iterator(added.begin()), std::make_move_iterator(added.end()));
        renumberFrom(row);
        endInsertRows();
        row = end;
    }
    if (&present == &root_) {
        refreshChildren(root_); // which makes a view repaint every row
    }
}

void DeviceTreeModel::refreshChildren(const Node& node)
{
    if (!node.children.empty()) {
        Q_EMIT dataChanged(indexOf(*node.children.front()), indexOf(*node.children.back(), Weight));
    }
}

void DeviceTreeModel::refreshValues()
{
    for (const std::unique_ptr<Node>& top : root_.children) {
        if (top->subject.kind == Kind::Port) {
            refreshChildren(*top);
        }
    }
    for (const ScaleItem* scale : workspace_.scales()) {
        if (const QModelIndex row = indexOf(scale); row.isValid()) {
            Q_EMIT dataChanged(row, row.siblingAtColumn(Weight));
            refreshChildren(nodeAt(row));
        }
    }
}

const DeviceTreeModel::Node& DeviceTreeModel::nodeAt(const QModelIndex& index) const
{
    return index.isValid() ? *static_cast<const Node*>(index.constInternalPointer()) : root_;
}

QModelIndex DeviceTreeModel::indexOf(const Node& node, int column) const
{
    return &node == &root_ ? QModelIndex() : createIndex(node.row, column, &node);
}

// Devices and scales are both one level below the top.
QModelIndex DeviceTreeModel::findRow(const std::function<bool(const Subject&)>& isIt) const
{
    for (const std::unique_ptr<Node>& top : root_.children) {
        for (const std::unique_ptr<Node>& node : top->children) {
            if (isIt(node->subject)) {
                return indexOf(*node);
            }
        }
    }
    return {};
}

QModelIndex DeviceTreeModel::indexOf(const DeviceItem* device) const
{
    return findRow([device](const Subject& each) { return device != nullptr && each.device == device; });
}

QModelIndex DeviceTreeModel::indexOf(const ScaleItem* scale) const
{
    return findRow(
        [scale](const Subject& each) { return scale != nullptr && each.scale && each.scale->id == scale->scale().id; });
}

ScaleItem* DeviceTreeModel::watched(const Scale& scale) const
{
    const QList<ScaleItem*>& items = workspace_.scales();
    const auto found = std::ranges::find_if(items, [&](const ScaleItem* item) { return item->scale().id == scale.id; });
    return found != items.end() ? *found : nullptr;
}

QModelIndex DeviceTreeModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent) ? indexOf(*nodeAt(parent).children[row], column) : QModelIndex();
}

QModelIndex DeviceTreeModel::parent(const QModelIndex& child) const
{
    return child.isValid() ? indexOf(*nodeAt(child).parent) : QModelIndex();
}

int DeviceTreeModel::rowCount(const QModelIndex& parent) const
{
    return parent.column() > Name ? 0 : static_cast<int>(nodeAt(parent).children.size());
}

int DeviceTreeModel::columnCount(const QModelIndex& /*parent*/) const
{
    return ColumnCount;
}

QVariant DeviceTreeModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return section == Name ? tr("Name") : tr("Weight");
}

QString DeviceTreeModel::nameOf(const Subject& subject) const
{
    switch (subject.kind) {
    case Kind::Site: {
        QStringList names{subject.scale->site.name, subject.scale->customer.name};
        names.removeAll(QString());
        return names.isEmpty() ? tr("No site") : names.join(", ");
    }
    case Kind::Scale: return subject.scale->name;
    case Kind::Cell: return tr("Cell %1").arg(*subject.position + 1);
    case Kind::Port: return subject.port;
    case Kind::Job: return tr("In use: %1").arg(workspace_.jobOn(subject.port));
    case Kind::Search: {
        const Duration left = searches_.value(subject.port).left;
        return left > 0s ? tr("about %1 s left").arg(qCeil(toSeconds(left))) : tr("searching");
    }
    case Kind::RuledOut: {
        // A list of rates would be cut short, and then read as other numbers. The tooltip has it.
        const RuledOut::Entry& entry = subject.ruledOut;
        const std::size_t all = entry.family->info().rates.size();
        return entry.placeText() + '\n' +
               (entry.rates.size() > 1 && entry.rates.size() < all
                    ? tr("no answer at %1 of %2 rates").arg(entry.rates.size()).arg(all)
                    : tr("no answer %1").arg(entry.ratesText()));
    }
    case Kind::Device: {
        const SealStatus& seal = subject.device->seal();
        return subject.device->title() + (seal.sealed() || seal.seal.counter ? '\n' + seal.describe() : QString());
    }
    case Kind::Root: break;
    }
    return {};
}

QString DeviceTreeModel::detailsOf(const Subject& subject) const
{
    switch (subject.kind) {
    case Kind::Scale:
        return watched(*subject.scale) != nullptr
                   ? subject.scale->title()
                   : tr("%1. Double-click it, or press Enter, to watch it.").arg(subject.scale->title());
    case Kind::Cell: return subject.scale->cells.at(*subject.position).describe();
    case Kind::Device:
        return QStringList{subject.device->title(), subject.device->details(), subject.device->format().summary()}.join(
            '\n');
    case Kind::Search: return searches_.value(subject.port).trying;
    case Kind::RuledOut:
        return subject.ruledOut.placeText() + '\n' + tr("no answer %1").arg(subject.ruledOut.ratesText());
    default: return nameOf(subject);
    }
}

DeviceTreeModel::LiveValue DeviceTreeModel::valueOf(const Subject& subject) const
{
    if (subject.device) {
        const std::optional<Reading> reading = subject.device->current();
        return {subject.device->readingWithUnit(),
                reading && (!reading->valid() || subject.device->format().aboveMaximum(reading->value))};
    }
    const ScaleItem* const item = subject.scale && subject.kind != Kind::Site ? watched(*subject.scale) : nullptr;
    if (item == nullptr) {
        return {};
    }
    const ScaleStatus* const status = item->status();
    if (!subject.position) {
        return {item->totalText(), status != nullptr && (!status->gross || status->aboveMaximum || status->inDoubt())};
    }
    if (status == nullptr || *subject.position >= status->cells.size()) {
        return {};
    }
    const Reading& cell = status->reading.cells.at(*subject.position);
    return {cell.valid() ? status->text(status->cells[*subject.position].load) : statusText(cell.status),
            !cell.valid()};
}

QVariant DeviceTreeModel::data(const QModelIndex& index, int role) const
{
    const Subject& subject = nodeAt(index).subject;
    if (!index.isValid() || (subject.kind == Kind::Device && !subject.device)) {
        return {};
    }
    const bool isName = index.column() == Name;
    switch (role) {
    case Qt::DisplayRole: return isName ? nameOf(subject) : valueOf(subject).text;
    case Qt::ToolTipRole: return "<p style='white-space: pre'>" + detailsOf(subject).toHtmlEscaped();
    case Qt::TextAlignmentRole:
        return QVariant::fromValue((isName ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    case Qt::ForegroundRole: return !isName && valueOf(subject).faulty ? QVariant(colourOf(Tone::Bad)) : QVariant();
    case Qt::FontRole: {
        QFont bold;
        bold.setBold(true);
        return subject.kind == Kind::Site || subject.kind == Kind::Port ? QVariant(bold) : QVariant();
    }
    case Qt::DecorationRole:
        if (isName && subject.kind == Kind::Port) {
            return icon(subject.port.startsWith("sim:") || subject.port.startsWith("replay:") ? "flask" : "port");
        }
        if (isName && subject.kind == Kind::Site) {
            return icon("site");
        }
        return isName && subject.device && subject.device->seal().sealed() ? QVariant(icon("lock")) : QVariant();
    default: return {};
    }
}

} // namespace steelyard::ui
