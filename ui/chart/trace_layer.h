#pragma once

#include "core/recording/recording_reader.h"
#include "ui/chart/column_canvas.h"
#include "ui/chart/themed_plot.h"

namespace steelyard::ui {

// Paints each column of a trace from its lowest to its highest value, so that no spike is lost at any zoom. Words stand
// beside the traces, and never on them.
class TraceLayer final : public QCPLayerable {
public:
    struct Trace {
        std::size_t place = 0; // in the legend, which gives its number and its colour
        ChannelInfo info;
        const std::vector<Stroke>* strokes = nullptr;
        bool chosen = false;
        QCPRange scale;
        bool blank = false; // no value is in view, so the scale means nothing
    };

    explicit TraceLayer(ThemedPlot& plot) : QCPLayerable(&plot, "main"), plot_(plot) {}

    // The room that the lanes' numbers and scales need on the left.
    [[nodiscard]] int gutterWidth(int laneHeight) const;
    // The room that the key needs below the time axis.
    [[nodiscard]] int keyHeight() const;
    // Gives the place of the trace whose lane is there.
    [[nodiscard]] std::optional<std::size_t> laneAt(int y) const;

    std::vector<Trace> traces;
    bool lanes = false;
    bool framed = false;  // to show the keyboard's focus
    bool withKey = false; // a picture names its traces, since it has no legend beside it
    std::vector<Marker> markers;
    // The highest and the lowest point of the chosen trace.
    std::vector<QPointF> extremes;
    QString remark; // at the top right

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    void draw(QCPPainter* painter) override;

private:
    // What is drawn of a trace, apart from its bars.
    struct Rest {
        QList<QLineF> lines;
        QList<QRect> gaps;
    };

    [[nodiscard]] int lineHeight() const { return plot_.fontMetrics().height(); }
    // Such a lane has a heading, and a scale with ticks.
    [[nodiscard]] bool isTall(int laneHeight) const { return laneHeight >= 3 * lineHeight(); }
    [[nodiscard]] QRect laneOf(std::size_t trace) const;
    // The part of the plot that the trace's scale spans.
    [[nodiscard]] QRect bandOf(std::size_t trace) const;
    [[nodiscard]] int keyColumns() const;
    template <typename Fill>
    Rest layOut(std::size_t trace, Fill fill) const;
    void drawTraces(QCPPainter& painter);
    void drawExtremes(QCPPainter& painter, std::size_t trace) const;
    void drawLane(QCPPainter& painter, std::size_t trace) const;
    void drawWords(QCPPainter& painter) const;
    void drawKey(QCPPainter& painter) const;

    ThemedPlot& plot_;
    ColumnCanvas canvas_;
};

} // namespace steelyard::ui
