#pragma once

#include "ui/model/scale_item.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace steelyard::ui {

class Lamp;

// A scale's total, large enough to read from the deck, with its lamps, Zero and Tare.
class ScaleReadout final : public QFrame {
    Q_OBJECT
public:
    explicit ScaleReadout(QWidget* parent = nullptr);
    void follow(ScaleItem* scale);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void setOffset(Result<void> (ScaleItem::*set)());
    void showReading();
    void showState(const ScaleStatus& status);
    void fitTotal();

    QPointer<ScaleItem> scale_;
    QLabel* title_;
    QLabel* total_;
    QLabel* state_;
    Lamp* stable_;
    Lamp* atZero_;
    Lamp* net_;
    Lamp* alarm_;
    QPushButton* clear_;
    QString refusal_; // of Zero or Tare, for a few seconds
    QTimer refusalTimer_;
};

} // namespace steelyard::ui
