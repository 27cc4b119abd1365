#pragma once

#include "core/traffic/traffic_filter.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace steelyard::ui {

// The controls of a TrafficFilter. They offer the devices, protocols and keys that the traffic holds.
class TrafficFilterBar final : public QWidget {
    Q_OBJECT

public:
    TrafficFilterBar();

    [[nodiscard]] TrafficFilter filter() const;
    // None of these three signals a change.
    void setFilter(const TrafficFilter& filter, const QStringList& buses);
    void offer(const FilteredTraffic& found, const QStringList& buses);
    void forgetOffers();

Q_SIGNALS:
    void changed();

private:
    // Each gives the index in its box, where the choice is added if it is new.
    int offerDevice(const TrafficAddress& device, const QStringList& buses);
    int offerProtocol(const Family* family);
    int offerKey(const QString& key);

    QComboBox* device_;
    QComboBox* protocol_;
    QComboBox* key_;
    QCheckBox* errors_;
    QLineEdit* text_;
    // These are sorted, and stand in their boxes after the first entry, which accepts all.
    QList<TrafficAddress> devices_;
    QList<const Family*> protocols_;
    QStringList keys_;
};

} // namespace steelyard::ui
