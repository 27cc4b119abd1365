#pragma once

#include "core/recording/recording_reader.h"
#include "ui/chart/themed_plot.h"

namespace steelyard::ui {

// Paints each column of a trace from its lowest to its highest value, so that no spike is lost at any zoom.
class TraceLayer final : public QCPLayerable {
public:
    struct Trace {
        QString name;
        QCPAxis* axis = nullptr;
        std::vector<Stroke> strokes;
    };

    explicit TraceLayer(ThemedPlot& plot) : QCPLayerable(&plot, "main"), plot_(plot) {}

    std::vector<Trace> traces;
    std::vector<Marker> markers;
    // The highest and the lowest point of the first trace.
    std::vector<QPointF> extremes;
    bool simulated = false;

protected:
    [[nodiscard]] QRect clipRect() const override { return plot_.axisRect()->rect(); }
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    void draw(QCPPainter* painter) override;

private:
    void drawTrace(QCPPainter& painter, const Trace& trace, const QColor& colour) const;
    void drawWords(QCPPainter& painter) const;

    ThemedPlot& plot_;
};

} // namespace steelyard::ui
