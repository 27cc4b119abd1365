#pragma once

#include "core/traffic/traffic_filter.h"

#include <QAbstractTableModel>
#include <QIcon>

namespace steelyard::ui {

// The messages that a filter has accepted. Their words are made only for the rows that are in sight.
class TrafficModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Number, Time, Bus, Device, Kind, Meaning, Bytes, ColumnCount };

    explicit TrafficModel(QObject* parent);

    void replace(const TrafficSnapshot& traffic, const MessageNumbers& listed);
    // Takes a later state of the same traffic, which was filtered from some message on. Rows that stay keep their
    // selection.
    void advance(const TrafficSnapshot& traffic, const FilteredTraffic& found);

    [[nodiscard]] const TrafficSnapshot& traffic() const { return traffic_; }
    [[nodiscard]] const MessageNumbers& listed() const { return listed_; }
    [[nodiscard]] const TrafficMessage& messageAt(int row) const { return traffic_.messages.numbered(listed_[row]); }
    // The row of that message, or else of the next that is listed. After the last it is rowCount().
    [[nodiscard]] int rowFrom(std::int64_t number) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] QString text(int row, Column column) const;
    void removeListed(int first, int end);

    TrafficSnapshot traffic_;
    MessageNumbers listed_;
    QIcon warning_;
};

// Whether the times are those of a clock, and not counted from the start of a measurement.
bool hasClockTimes(const TrafficSnapshot& traffic);
// A protocol and an address, as a list names a device. It adds the bus if it is given several.
QString trafficAddressText(const TrafficAddress& device, const QStringList& buses = {});

} // namespace steelyard::ui
