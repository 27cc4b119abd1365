#pragma once

#include <QWidget>

class QVBoxLayout;

namespace steelyard::ui {

// What the window shows while no device is chosen: the jobs that it can start.
class StartPage final : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(QWidget* parent = nullptr);
    // Its status tip explains it.
    void offer(QAction* action);

private:
    QVBoxLayout* jobs_;
};

} // namespace steelyard::ui
