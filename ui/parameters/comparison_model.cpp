#include "ui/parameters/comparison_model.h"

#include "ui/parameters/value_text.h"
#include "ui/style/theme.h"

#include <QFont>

namespace steelyard::ui {

const Result<Value>* ComparisonModel::Compared::answerTo(const QString& key) const
{
    return device && confirmed.contains(key) ? device->value(key) : nullptr;
}

std::optional<Value> ComparisonModel::Compared::valueOf(const QString& key) const
{
    const Result<Value>* const read = answerTo(key);
    return read != nullptr && *read ? std::optional(**read) : std::nullopt;
}

ComparisonModel::ComparisonModel(const QList<DeviceItem*>& devices, QObject* parent) : QAbstractTableModel(parent)
{
    for (const ParameterSpec& spec : devices.front()->family().parameters().all()) {
        if (spec.access != Access::Action && !spec.is(Trait::Live) && !spec.is(Trait::Latched)) {
            specs_.push_back(&spec);
        }
    }
    std::ranges::stable_partition(specs_, &ParameterSpec::everyday);
    const bool onePort = std::ranges::all_of(
        devices, [&](const DeviceItem* device) { return device->port().name == devices.front()->port().name; });
    for (DeviceItem* device : devices) {
        QStringList heading{tr("Address %1").arg(device->session()->link().address)};
        if (const std::optional<QString> serial = device->session()->identity().serial) {
            heading << tr("no. %1").arg(*serial);
        }
        if (!onePort) {
            heading << device->port().name;
        }
        if (device->port().simulated) {
            heading << tr("simulated");
        }
        const std::size_t own = compared_.size();
        compared_.push_back({device, heading.join('\n')});
        connect(device, &DeviceItem::fellSilent, this, [this, own] {
            compared_[own].confirmed.clear();
            noteChanged(0, rowCount({}) - 1);
        });
        connect(device, &DeviceItem::answeredAgain, this, [device] { device->refresh(); });
        connect(device, &DeviceItem::valueChanged, this, [this, own](const QString& key) {
            compared_[own].confirmed.insert(key);
            if (const auto spec = std::ranges::find(specs_, key, &ParameterSpec::key); spec != specs_.end()) {
                const auto row = static_cast<int>(spec - specs_.begin());
                noteChanged(row, row);
            }
        });
        connect(device, &DeviceItem::refreshProgress, this, [this](int unread) {
            if (unread == 0) {
                noteChanged(0, rowCount({}) - 1);
            }
        });
        connect(
            device, &QObject::destroyed, this, [this] { noteChanged(0, rowCount({}) - 1); }, Qt::QueuedConnection);
    }
}

void ComparisonModel::noteChanged(int firstRow, int lastRow)
{
    Q_EMIT dataChanged(index(firstRow, 0), index(lastRow, columnCount({}) - 1));
}

std::optional<Value> ComparisonModel::valueAt(const QModelIndex& index) const
{
    if (index.column() < FirstDevice) {
        return {};
    }
    const Compared& own = compared_.at(index.column() - FirstDevice);
    const QString& key = specAt(index.row()).key;
    const auto edited = own.edits.find(key);
    return edited != own.edits.end() ? edited->second : own.valueOf(key);
}

std::vector<std::optional<Value>> ComparisonModel::valuesOf(int row) const
{
    std::vector<std::optional<Value>> values;
    values.reserve(compared_.size());
    for (int column = FirstDevice; column < columnCount({}); ++column) {
        values.push_back(valueAt(index(row, column)));
    }
    return values;
}

bool ComparisonModel::differs(int row) const
{
    std::vector<std::optional<Value>> known = valuesOf(row);
    std::erase(known, std::nullopt);
    return std::ranges::adjacent_find(known, std::not_equal_to()) != known.end();
}

// A value is odd unless most of the devices have it.
bool ComparisonModel::isOdd(const QModelIndex& index) const
{
    const std::optional<Value> own = valueAt(index);
    return own && differs(index.row()) && 2 * std::ranges::count(valuesOf(index.row()), own) <= std::ssize(compared_);
}

bool ComparisonModel::standsOut(int row) const
{
    const auto isEdited = [&key = specAt(row).key](const Compared& each) { return each.edits.contains(key); };
    return differs(row) || !std::ranges::all_of(valuesOf(row), &std::optional<Value>::has_value) ||
           std::ranges::any_of(compared_, isEdited);
}

Result<void> ComparisonModel::checkEditable(int row) const
{
    const ParameterSpec& spec = specAt(row);
    if (spec.access != Access::ReadWrite) {
        return fail(ErrorKind::BadInput, tr("%1 can only be read.").arg(spec.name()));
    }
    if (spec.is(Trait::Link)) {
        return fail(ErrorKind::BadInput, tr("%1 decides how a device is reached. Change it on that device's own page, "
                                            "or move the whole bus to another rate under Support.")
                                             .arg(spec.name()));
    }
    return {};
}

void ComparisonModel::edit(const QModelIndex& index, const Value& value)
{
    if (!checkEditable(index.row())) {
        return;
    }
    const QString& key = specAt(index.row()).key;
    for (int column = FirstDevice; Compared & each : compared_) {
        const bool meant = index.column() < FirstDevice || index.column() == column;
        if (meant && each.valueOf(key) == value) {
            each.edits.erase(key);
        } else if (meant && each.device) {
            each.edits.insert_or_assign(key, value);
        }
        ++column;
    }
    noteChanged(index.row(), index.row());
    Q_EMIT editsChanged();
}

void ComparisonModel::dropEdits()
{
    std::ranges::for_each(compared_, [](Compared& each) { each.edits.clear(); });
    noteChanged(0, rowCount({}) - 1);
    Q_EMIT editsChanged();
}

void ComparisonModel::settle(const Session& session)
{
    for (Compared& each : compared_) {
        if (each.device && each.device->session().get() == &session) {
            each.edits.clear();
        }
    }
    noteChanged(0, rowCount({}) - 1);
    Q_EMIT editsChanged();
}

int ComparisonModel::editCount() const
{
    std::size_t count = 0;
    for (const Compared& each : compared_) {
        count += each.edits.size();
    }
    return static_cast<int>(count);
}

std::vector<std::pair<DeviceItem*, std::vector<Assignment>>> ComparisonModel::edits() const
{
    std::vector<std::pair<DeviceItem*, std::vector<Assignment>>> all;
    for (const Compared& each : compared_) {
        std::vector<Assignment> own;
        own.reserve(each.edits.size());
        for (const auto& [key, value] : each.edits) {
            own.push_back({key, value});
        }
        if (!own.empty()) {
            all.emplace_back(each.device, std::move(own));
        }
    }
    return all;
}

void ComparisonModel::refresh()
{
    for (Compared& each : compared_) {
        each.confirmed.clear();
        if (each.device) {
            each.device->refresh();
        }
    }
    noteChanged(0, rowCount({}) - 1);
}

int ComparisonModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(specs_.size());
}

int ComparisonModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : FirstDevice + static_cast<int>(compared_.size());
}

QString ComparisonModel::agreementText(int row) const
{
    if (differs(row)) {
        return tr("≠ differs");
    }
    return std::ranges::all_of(valuesOf(row), &std::optional<Value>::has_value) ? tr("same") : tr("not known");
}

QString ComparisonModel::valueText(const QModelIndex& index) const
{
    const Compared& own = compared_.at(index.column() - FirstDevice);
    if (!own.device) {
        return tr("disconnected");
    }
    const ParameterSpec& spec = specAt(index.row());
    QString text = own.device->refreshing() ? QString("…") : tr("no answer");
    if (const Result<Value>* const read = own.answerTo(spec.key)) {
        text = *read ? valueWithUnit(spec, **read, own.device->format()) : read->error().message;
    }
    if (const auto edited = own.edits.find(spec.key); edited != own.edits.end()) {
        text = QString("%1 → %2").arg(text, explainValue(spec, edited->second));
    }
    return isOdd(index) ? "≠ " + text : text;
}

QVariant ComparisonModel::data(const QModelIndex& index, int role) const
{
    const ParameterSpec& spec = specAt(index.row());
    const int column = index.column();
    if (role == Qt::DisplayRole || role == Qt::ToolTipRole) {
        const QString text = column >= FirstDevice
                                 ? valueText(index)
                                 : QStringList{spec.label, spec.key, agreementText(index.row())}[column];
        return role == Qt::ToolTipRole ? "<p>" + text.toHtmlEscaped() : text;
    }
    const bool edited = column >= FirstDevice && compared_.at(column - FirstDevice).edits.contains(spec.key);
    if (role == Qt::FontRole && edited) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    if (role == Qt::ForegroundRole && (edited || isOdd(index) || (column == Agreement && differs(index.row())))) {
        return colourOf(Tone::Caution);
    }
    return {};
}

QVariant ComparisonModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole) {
        return {};
    }
    if (orientation == Qt::Vertical) {
        return specAt(section).label;
    }
    return section >= FirstDevice ? compared_.at(section - FirstDevice).heading
                                  : QStringList{tr("Name"), tr("Key"), tr("All devices")}[section];
}

Qt::ItemFlags ComparisonModel::flags(const QModelIndex& index) const
{
    const bool editable = index.isValid() && index.column() >= Agreement && checkEditable(index.row());
    return QAbstractTableModel::flags(index) | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace steelyard::ui
