#pragma once

#include "core/jobs/settle_watch.h"

#include <QPointer>
#include <QWidget>

class QLabel;

namespace steelyard::ui {

class DeviceItem;
class ScaleItem;

// The weight of a job's device or scale, and how long it has been steady.
class LiveWeight final : public QWidget {
    Q_OBJECT

public:
    LiveWeight();

    // It is hidden while it follows nothing.
    void follow(DeviceItem* device);
    void follow(ScaleItem* scale);
    // A scale's weight is shown less this total, which is in the scale's unit.
    void countFrom(std::optional<double> empty) { empty_ = empty; }
    [[nodiscard]] bool following() const { return !source_.isNull(); }
    [[nodiscard]] SettleWatch& watch() { return watch_; }

Q_SIGNALS:
    void changed();

private:
    void setSource(QObject* source);
    void present(const QString& weight);

    QLabel* weight_;
    QLabel* steadiness_;
    QPointer<QObject> source_;
    SettleWatch watch_;
    std::optional<double> empty_;
};

} // namespace steelyard::ui
