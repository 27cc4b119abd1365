#include "ui/traffic/traffic_model.h"

#include "core/base/numbers.h"
#include "core/device/family.h"
#include "ui/style/theme.h"

#include <QFont>
#include <QFontDatabase>
#include <QTime>

namespace steelyard::ui {

bool hasClockTimes(const TrafficSnapshot& traffic)
{
    return !traffic.messages.empty() && traffic.origin + traffic.messages.front().time > std::chrono::years(10);
}

QString trafficAddressText(const TrafficAddress& device, const QStringList& buses)
{
    if (device.family == nullptr) {
        return {};
    }
    const QString& protocol = device.family->info().protocol;
    const QString name = device.address ? protocol + ' ' + QString::number(*device.address) : protocol;
    return buses.size() > 1 ? TrafficModel::tr("%1 on %2").arg(name, buses.value(device.bus)) : name;
}

TrafficModel::TrafficModel(QObject* parent) : QAbstractTableModel(parent), warning_(icon("warning")) {}

void TrafficModel::replace(const TrafficSnapshot& traffic, const MessageNumbers& listed)
{
    beginResetModel();
    traffic_ = traffic;
    listed_ = listed;
    endResetModel();
}

void TrafficModel::advance(const TrafficSnapshot& traffic, const FilteredTraffic& found)
{
    removeListed(0, rowFrom(traffic.messages.firstNumber()));
    traffic_ = traffic;
    const int firstAgain = rowFrom(found.from);
    const auto [old, fresh] =
        std::mismatch(listed_.cbegin() + firstAgain, listed_.cend(), found.accepted.cbegin(), found.accepted.cend());
    const auto kept = static_cast<int>(old - listed_.cbegin());
    const MessageNumbers added(fresh, found.accepted.cend());
    removeListed(kept, rowCount());
    if (firstAgain < kept) {
        Q_EMIT dataChanged(index(firstAgain, 0), index(kept - 1, ColumnCount - 1));
    }
    if (!added.isEmpty()) {
        beginInsertRows({}, kept, kept + static_cast<int>(added.size()) - 1);
        listed_ += added;
        endInsertRows();
    }
}

void TrafficModel::removeListed(int first, int end)
{
    if (first < end) {
        beginRemoveRows({}, first, end - 1);
        listed_.remove(first, end - first);
        endRemoveRows();
    }
}

int TrafficModel::rowFrom(std::int64_t number) const
{
    return static_cast<int>(std::ranges::lower_bound(listed_, number) - listed_.begin());
}

int TrafficModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(listed_.size());
}

int TrafficModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString TrafficModel::text(int row, Column column) const
{
    const TrafficMessage& message = messageAt(row);
    switch (column) {
    case Number: return QString::number(listed_[row] + 1);
    case Time:
        if (hasClockTimes(traffic_)) {
            const auto ofDay = static_cast<int>((traffic_.origin + message.time) % 24h / 1ms);
            return QTime::fromMSecsSinceStartOfDay(ofDay).toString(Qt::ISODateWithMs);
        }
        return localFixed(toSeconds(message.time), 4);
    case Bus: return traffic_.buses[message.bus];
    case Device: return trafficAddressText(TrafficAddress::of(message));
    case Kind: return message.unanswered ? tr("No reply") : messageKindText(message.kind);
    case Meaning: return message.text().simplified();
    case Bytes: return message.kind == MessageKind::BusError ? QString() : message.rawText();
    case ColumnCount: break;
    }
    return {};
}

QVariant TrafficModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid()) {
        return {};
    }
    const auto column = static_cast<Column>(index.column());
    const TrafficMessage& message = messageAt(index.row());
    switch (role) {
    case Qt::DisplayRole:
    case Qt::ToolTipRole: {
        const QString shown = text(index.row(), column);
        // A tool tip would take a file's text for HTML.
        return role == Qt::ToolTipRole && !shown.isEmpty() ? "<p>" + shown.toHtmlEscaped() + "</p>" : shown;
    }
    case Qt::DecorationRole: return column == Kind && message.isError() ? QVariant(warning_) : QVariant();
    case Qt::ForegroundRole: return message.isError() ? QVariant(colourOf(Tone::Bad)) : QVariant();
    case Qt::FontRole: {
        QFont font = column == Bytes ? QFontDatabase::systemFont(QFontDatabase::FixedFont) : QFont();
        font.setBold(message.isError());
        return font;
    }
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter | (column <= Time ? Qt::AlignRight : Qt::AlignLeft));
    default: return {};
    }
}

QVariant TrafficModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    const QString time = hasClockTimes(traffic_) ? tr("Time (UTC)") : tr("Time in s");
    return QStringList{tr("No."), time, tr("Bus"), tr("Device"), tr("Kind"), tr("Meaning"), tr("Bytes")}.value(section);
}

} // namespace steelyard::ui
