#pragma once

#include "core/bus/traffic_log.h"

#include <QPlainTextEdit>
#include <QTimer>

class QCheckBox;

namespace steelyard::ui {

// Lines that scroll by; the oldest are dropped.
class LinePane : public QPlainTextEdit {
    Q_OBJECT

public:
    LinePane(const QString& name, const QString& whenEmpty, QWidget* parent = nullptr);
};

// What goes over the buses, raw and decoded.
class TrafficPane final : public QWidget {
    Q_OBJECT

public:
    TrafficPane(const TrafficLog& log, QWidget* parent = nullptr);

private:
    void takeNew();

    const TrafficLog& log_;
    std::uint64_t cursor_ = 0;
    LinePane* lines_;
    QCheckBox* routine_;
    QCheckBox* paused_;
    QTimer timer_;
};

} // namespace steelyard::ui
