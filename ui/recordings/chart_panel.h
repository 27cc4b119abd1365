#pragma once

#include "core/jobs/workspace_file.h"
#include "core/recording/recording_reader.h"
#include "core/signal/signal.h"
#include "ui/model/chart_channel.h"
#include "ui/model/workspace.h"

#include <QWidget>

class QCheckBox;
class QHBoxLayout;
class QLabel;
class QMenu;

namespace steelyard::ui {

class ChannelLegend;
class TracePlot;

// A chart with what can be done to any trace, live or recorded.
class ChartPanel final : public QWidget {
    Q_OBJECT
public:
    explicit ChartPanel(Workspace& workspace, QWidget* parent = nullptr);

    void setSource(const std::shared_ptr<RecordingReader>& reader, std::vector<ChartChannel> channels);
    // Brings the legend's values up to date. A live chart gives its present time.
    void showValues(std::optional<Duration> now = {});
    // There is a reader whenever there is a channel.
    [[nodiscard]] const std::shared_ptr<RecordingReader>& reader() const { return reader_; }
    [[nodiscard]] const std::vector<ChartChannel>& channels() const { return channels_; }
    [[nodiscard]] const ChannelInfo& infoOf(const ChartChannel& channel) const;
    [[nodiscard]] std::optional<ChartChannel> find(const QString& key) const;
    [[nodiscard]] std::optional<ChartChannel> chosen() const;
    [[nodiscard]] ChartChoices choices() const;
    void choose(const ChartChoices& choices);
    [[nodiscard]] TracePlot& plot() const { return *plot_; }
    // The owner's own controls go here, at the left.
    void addControl(QWidget* control);
    // It is emptied whenever it is about to show, and the owner then adds to it.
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
    void showChoices();
    void savePicture(const QString& path);
    // Gives the selection of the chosen channel.
    void withSignal(const std::function<void(const Signal&, const ChannelInfo&)>& use);

    Workspace& workspace_;
    std::shared_ptr<RecordingReader> reader_;
    std::vector<ChartChannel> channels_;
    TracePlot* plot_;
    ChannelLegend* legend_;
    QCheckBox* lanes_;
    QHBoxLayout* controls_;
    QWidget* lastControl_ = nullptr;
    QMenu* channelMenu_;
    QMenu* toolMenu_;
    QLabel* figures_;
    QLabel* counts_;
    int figuresWidth_ = 0;
};

} // namespace steelyard::ui
