#pragma once

#include <QWidget>

class QGridLayout;

namespace steelyard::ui {

// What the window shows while no device is chosen: the jobs that it can start.
class StartPage final : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(QWidget* parent = nullptr);
    // Its status tip explains it. `trial` does it on a simulated rig.
    void offer(QAction* action, const std::function<void()>& trial = {});

private:
    QGridLayout* jobs_;
    int offered_ = 0;
};

} // namespace steelyard::ui
