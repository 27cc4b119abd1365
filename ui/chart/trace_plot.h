#pragma once

#include "core/recording/stroke_cache.h"

#include <QTimer>
#include <QWidget>

#include <map>
#include <set>
#include <stop_token>

namespace steelyard::ui {

class ThemedPlot;
class TraceLayer;

// Some channels of a recording over time, with two cursors.
class TracePlot final : public QWidget {
    Q_OBJECT
public:
    using Work = std::function<void(const std::stop_token&)>;
    // Does the work on another thread, and then calls the other function on this one, unless the plot has gone.
    using Worker = std::function<std::stop_source(Work, std::function<void()>)>;

    // With a worker, a new view is drawn once that has read it. Without one, redraw() reads it.
    explicit TracePlot(Worker worker = {});

    // A channel's place in the list gives its number and its colour. These four take effect at redraw().
    void setSource(std::shared_ptr<RecordingReader> reader, std::vector<std::size_t> channels);
    // Both are places in that list.
    void setEmphasis(std::size_t chosen, std::set<std::size_t> hidden);
    // Each channel has a lane with its own scale. Otherwise they lie over each other, with an axis for each unit and
    // temperatures last. Of more lanes than fit, those around the chosen one are shown.
    void setLanes(bool lanes) { lanes_ = lanes; }
    void setView(TimeRange view);
    [[nodiscard]] TimeRange view() const;
    void setCursors(std::optional<TimeRange> cursors);
    [[nodiscard]] std::optional<TimeRange> cursors() const { return cursors_; }
    // Between the cursors, or else all that is in view.
    [[nodiscard]] TimeRange selection() const;
    // Sums up the chosen channel's selection, as of the last redraw.
    [[nodiscard]] const Summary& summary() const { return summary_; }

    void redraw();
    // The content of a PDF or PNG file, with every lane and the traces' names.
    QByteArray picture(bool pdf);

Q_SIGNALS:
    void viewMoved();
    void redrawn();
    void channelChosen(std::size_t place);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* /*event*/) override { redraw(); }
    void focusOutEvent(QFocusEvent* /*event*/) override { redraw(); }

private:
    using Strokes = std::map<std::size_t, StrokeCache>; // by channel

    void prepare(bool forPicture);
    // The places of the channels that are not hidden.
    [[nodiscard]] std::vector<std::size_t> visible() const;
    void readStrokes(const std::vector<std::size_t>& places, bool atOnce);
    void readOnWorker(Strokes strokes);
    void arrangeAxes(int height);
    void chooseNeighbour(bool next);
    void moveCursor(std::size_t cursor, double seconds);

    Worker worker_;
    ThemedPlot* plot_;
    TraceLayer* layer_;
    std::shared_ptr<RecordingReader> reader_;
    std::vector<std::size_t> channels_;
    std::size_t chosen_ = 0;
    std::set<std::size_t> hidden_;
    bool lanes_ = false;
    std::size_t firstLane_ = 0;
    Strokes strokes_;
    std::optional<std::stop_source> reading_; // while a worker reads
    QTimer patience_;                         // runs until that is worth a remark
    std::optional<TimeRange> cursors_;
    Summary summary_;
};

} // namespace steelyard::ui
