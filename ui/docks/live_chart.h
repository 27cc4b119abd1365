#pragma once

#include "core/jobs/workspace_file.h"
#include "ui/model/live_data.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QMenu;
class QPushButton;

namespace steelyard::ui {

class ChartPanel;

// The live channels over time, and the controls that pace and record them.
class LiveChart final : public QWidget {
    Q_OBJECT
public:
    LiveChart(Workspace& workspace, QWidget* parent = nullptr);
    LiveData& data() { return data_; }
    // The pace and the seconds in view, as a workspace keeps them.
    [[nodiscard]] std::pair<QString, int> choices() const;
    void choose(const QString& pace, int seconds);
    [[nodiscard]] ChartChoices channelChoices() const;
    void chooseChannels(const ChartChoices& choices);

private:
    struct Trigger {
        QString channel; // its key
        double level = 0;
        bool rising = true;
        Duration before{};
        Duration after{};
        Duration checked{};
        std::optional<Duration> fired;
    };

    void addEnlarging();
    void fillChannelMenu();
    void addSwitches(QMenu& menu, const ScaleItem* scale);
    void choosePace();
    void toggleRecording();
    void askForTrigger();
    void watchTrigger(RecordingReader& reader, std::size_t channel);
    void showCounts(const RecordingReader& reader);
    void tick();

    Workspace& workspace_;
    LiveData data_;
    ChartPanel* panel_;
    QComboBox* span_;
    QComboBox* pace_;
    QCheckBox* paused_;
    QPushButton* record_;
    QAction* armed_;
    std::optional<Trigger> trigger_;
    QTimer timer_;
    int ticks_ = 0;
};

} // namespace steelyard::ui
