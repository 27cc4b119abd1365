#pragma once

#include "core/recording/recording_reader.h"
#include "core/signal/signal.h"
#include "ui/model/workspace.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;
class QMenu;
class QToolButton;

namespace steelyard::ui {

class TracePlot;

// A chart with what can be done to any trace, live or recorded.
class ChartPanel final : public QWidget {
    Q_OBJECT
public:
    explicit ChartPanel(Workspace& workspace, QWidget* parent = nullptr);

    void setSource(const std::shared_ptr<RecordingReader>& reader, const std::vector<std::size_t>& channels);
    [[nodiscard]] TracePlot& plot() const { return *plot_; }
    // The owner's own controls go here, at the left.
    [[nodiscard]] QHBoxLayout& controls() const { return *controls_; }
    // The owner fills it when it is about to show.
    [[nodiscard]] QMenu& channelMenu() const { return *channelMenu_; }
    [[nodiscard]] QMenu& toolMenu() const { return *toolMenu_; }
    void setCounts(const QString& text);

Q_SIGNALS:
    void markersEdited(const std::vector<Marker>& markers);
    void cursorsShown();
    void trouble(const QString& message);
    void notice(const QString& message);

private:
    void addTools();
    void addExports();
    void showFigures();
    void addMarker();
    void withSignal(const std::function<void(const Signal&)>& use);

    Workspace& workspace_;
    std::shared_ptr<RecordingReader> reader_;
    std::vector<std::size_t> channels_;
    TracePlot* plot_;
    QHBoxLayout* controls_;
    QMenu* channelMenu_;
    QMenu* toolMenu_;
    QLabel* figures_;
    QLabel* counts_;
};

} // namespace steelyard::ui
