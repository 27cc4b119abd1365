#pragma once

#include "ui/style/theme.h"

#include <QFrame>
#include <QTimer>

class QLabel;

namespace steelyard::ui {

// A message that does not stand in the way. Trouble stays until it is closed or replaced; other news fades.
class Banner final : public QFrame {
    Q_OBJECT

public:
    explicit Banner(QWidget* parent = nullptr);

    void showTrouble(const QString& message) { present(message, Tone::Bad); }
    void showNotice(const QString& message) { present(message, Tone::Good); }
    void showAdvice(const QString& message)
    {
        showNotice(message);
        fade_.stop();
    }
    [[nodiscard]] QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void present(const QString& message, Tone tone);

    QLabel* symbol_;
    QLabel* text_;
    Tone tone_ = Tone::Good;
    QTimer fade_;
};

} // namespace steelyard::ui
