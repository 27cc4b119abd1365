#pragma once

#include "core/signal/signal.h"

#include <QWidget>

namespace steelyard::ui {

class ThemedPlot;

// Curves that fit in memory. Drag to pan, and use the wheel to zoom.
class CurvePlot final : public QWidget {
    Q_OBJECT
public:
    struct Curve {
        QString name;
        QList<QPointF> points;
        bool dots = false;
        bool joined = true;

        // Of a long signal, only the lowest and the highest value of each short stretch are kept.
        static Curve of(const QString& name, const Signal& signal, double start = 0);
        static Curve of(const QString& name, const std::vector<Vibration>& spectrum);
    };

    // `logarithmic` names the axes that are.
    CurvePlot(const QString& xTitle, const QString& yTitle, Qt::Orientations logarithmic = {},
              QWidget* parent = nullptr);

    void setXTitle(const QString& title);
    // Few of them keep long numbers apart in a narrow plot.
    void setXTickCount(int count);
    void setYTitle(const QString& title);
    // This suits many curves, which a legend inside the plot would cover.
    void placeLegendBelow();
    // The names in the legend; none while it is hidden.
    [[nodiscard]] QStringList legend() const;
    void present(const std::vector<Curve>& curves);
    // Like present(), but it keeps a view that the user has moved since then.
    void renew(const std::vector<Curve>& curves);
    // A line to drag. Gives its number.
    std::size_t addHandle(Qt::Orientation orientation);
    void placeHandle(std::size_t handle, std::optional<double> place);

Q_SIGNALS:
    void handleDragged(std::size_t handle, double place);

private:
    [[nodiscard]] QRectF view() const;

    ThemedPlot* plot_;
    QRectF fitted_; // the view that showed every curve
};

} // namespace steelyard::ui
