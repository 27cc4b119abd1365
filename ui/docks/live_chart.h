#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QCustomPlot;
class QLabel;

namespace steelyard::ui {

// The chosen device's gross weight over time. Readings that are not valid leave gaps.
class LiveChart final : public QWidget {
    Q_OBJECT

public:
    LiveChart(Workspace& workspace, QWidget* parent = nullptr);
    [[nodiscard]] int pointCount() const;

protected:
    void changeEvent(QEvent* event) override;

private:
    void showDevice(DeviceItem* device);
    void add(const Reading& reading);
    void redraw();
    void takeColours();

    Clock& clock_;
    Instant origin_;
    QPointer<DeviceItem> device_;
    QCustomPlot* plot_;
    QComboBox* span_;
    QCheckBox* paused_;
    QCheckBox* stream_;
    QLabel* rate_;
};

} // namespace steelyard::ui
