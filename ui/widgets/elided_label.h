#pragma once

#include <QLabel>

namespace steelyard::ui {

// One line of plain text that asks for no width. What does not fit gives way to an ellipsis, and a tool tip has it all.
class ElidedLabel final : public QLabel {
public:
    explicit ElidedLabel(Qt::TextElideMode mode = Qt::ElideRight);

    [[nodiscard]] QString shownText() const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Qt::TextElideMode mode_;
};

} // namespace steelyard::ui
