#pragma once

#include <functional>
#include <optional>

// Slow to compile, so only this folder's sources include it.
#include <qcustomplot.h>

namespace steelyard::ui {

// A plot in the window's colours, with straight lines that the mouse can drag.
class ThemedPlot final : public QCustomPlot {
public:
    ThemedPlot();

    // The first is on the left, and the others are on the right. It is made if need be.
    QCPAxis* valueAxis(int index);
    [[nodiscard]] QColor colourOfTrace(std::size_t index) const;
    // That share of the way from the paper's colour to another.
    [[nodiscard]] QColor tint(const QColor& colour, double share) const;
    [[nodiscard]] QColor ink() const { return xAxis->tickLabelColor(); }
    // The content of a PDF or PNG file, in black on white.
    QByteArray picture(bool pdf, int height);

    // Gives its number.
    std::size_t addHandle(Qt::Orientation orientation);
    // Without a place, the handle is hidden.
    void placeHandle(std::size_t handle, std::optional<double> place);
    std::function<void(std::size_t handle, double place)> handleDragged;

protected:
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void takeColours(const QColor& paper, const QColor& ink);
    [[nodiscard]] std::optional<std::size_t> handleAt(const QPointF& point) const;

    std::vector<std::pair<QCPItemStraightLine*, Qt::Orientation>> handles_;
    std::optional<std::size_t> dragged_;
};

} // namespace steelyard::ui
