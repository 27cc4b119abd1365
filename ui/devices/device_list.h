#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace steelyard::ui {

// Ports and their devices, each with its live value, and the scans that are running.
class DeviceList final : public QWidget {
    Q_OBJECT

public:
    DeviceList(Workspace& workspace, QWidget* parent = nullptr);

private:
    QTreeWidgetItem* portRow(const QString& port);
    void addDevice(DeviceItem* device);
    void showScan(const QString& port, const ScanProgress& progress);
    void addScale(ScaleItem* scale);
    void showValues();
    void tidy();

    Workspace& workspace_;
    QTreeWidget* tree_;
    QLabel* empty_;
    QPushButton* cancel_;
    QHash<QString, QTreeWidgetItem*> ports_;
    QHash<QString, QTreeWidgetItem*> scans_;
    QHash<DeviceItem*, QTreeWidgetItem*> devices_;
    QHash<ScaleItem*, QTreeWidgetItem*> scales_;
    QTimer timer_;
};

} // namespace steelyard::ui
