#pragma once

#include <QWidget>

class QGridLayout;

namespace steelyard::ui {

class Workspace;

// The window opens on this page. It lists the jobs that were begun, and those that can be.
class StartPage final : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(Workspace& workspace, QWidget* parent = nullptr);
    // Its status tip explains it. `trial` does it on a simulated rig.
    void offer(QAction* action, const std::function<void()>& trial = {});

private:
    QGridLayout* jobs_;
    int offered_ = 0;
};

} // namespace steelyard::ui
