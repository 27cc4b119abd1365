#pragma once

#include <QWidget>

class QListWidget;

namespace steelyard {
class Family;
}

namespace steelyard::ui {

class WiringPicture;

// How a family's devices are wired, with a list of checks to tick off.
class WiringView final : public QWidget {
    Q_OBJECT
public:
    WiringView();

    void present(const Family& family);
    // The page of the manual that has the same picture.
    [[nodiscard]] QString manualPlace() const { return place_; }

private:
    WiringPicture* picture_;
    QListWidget* checks_;
    QString place_;
};

} // namespace steelyard::ui
