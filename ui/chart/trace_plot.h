#pragma once

#include "core/recording/recording_reader.h"

#include <QWidget>

namespace steelyard::ui {

class ThemedPlot;
class TraceLayer;

// Some channels of a recording over time, with two cursors.
class TracePlot final : public QWidget {
    Q_OBJECT
public:
    explicit TracePlot(QWidget* parent = nullptr);

    // Each unit has an axis of its own, and temperatures come last. These two take effect at redraw().
    void setSource(std::shared_ptr<RecordingReader> reader, std::vector<std::size_t> channels);
    void setView(TimeRange view);
    [[nodiscard]] TimeRange view() const;
    void setCursors(std::optional<TimeRange> cursors);
    [[nodiscard]] std::optional<TimeRange> cursors() const { return cursors_; }
    // Between the cursors, or else all that is in view.
    [[nodiscard]] TimeRange selection() const;
    // Sums up the first channel's selection, as of the last redraw.
    [[nodiscard]] const Summary& summary() const { return summary_; }

    void redraw();
    Result<void> saveImage(const QString& path);

Q_SIGNALS:
    void viewMoved();
    void redrawn();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void prepare();
    void moveCursor(std::size_t cursor, double seconds);

    ThemedPlot* plot_;
    TraceLayer* layer_;
    std::shared_ptr<RecordingReader> reader_;
    std::vector<std::size_t> channels_;
    std::optional<TimeRange> cursors_;
    Summary summary_;
};

} // namespace steelyard::ui
