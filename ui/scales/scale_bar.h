#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QLabel;

namespace steelyard::ui {

// Above a device that is a cell of a watched scale: that scale's total, and the way back. Hidden for other devices.
class ScaleBar final : public QWidget {
    Q_OBJECT
public:
    explicit ScaleBar(Workspace& workspace, QWidget* parent = nullptr);

private:
    void findScale();
    void showTotal();

    Workspace& workspace_;
    QPointer<ScaleItem> scale_;
    QLabel* place_;
    QLabel* total_;
};

} // namespace steelyard::ui
