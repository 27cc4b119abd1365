#pragma once

#include "ui/model/scale_item.h"
#include "ui/style/theme.h"

#include <QAbstractButton>

namespace steelyard::ui {

// One cell on the plan of a deck.
class CellCard final : public QAbstractButton {
    Q_OBJECT
public:
    enum class Detail {
        Brief, // its load and share, as a picture
        Full,  // all its figures, and it can be clicked
    };

    CellCard(std::size_t position, Detail detail, QWidget* parent);
    void showCell(const ScaleItem& scale);
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void paintBrief(QPainter& painter, const QRectF& area) const;
    void paintFull(QPainter& painter, const QRectF& area) const;

    std::size_t position_;
    Detail detail_;
    QString address_;
    QString load_;
    QString share_;
    QString counts_;
    QString noise_;
    QString drift_;
    double fill_ = 0;
    std::optional<Tone> alarm_;
};

} // namespace steelyard::ui
