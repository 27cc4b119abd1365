#pragma once

#include "core/acquisition/recorder.h"
#include "core/recording/recording_reader.h"
#include "ui/model/chart_channel.h"
#include "ui/model/workspace.h"

#include <list>

namespace steelyard::ui {

// The live channels: their history, in a file that ends with the program, and the user's recording of them. Files are
// made, written and closed on other threads.
class LiveData final : public QObject {
    Q_OBJECT
public:
    // A channel that is shown unless it is switched off.
    struct Switch {
        QString key;
        QString name;
    };

    explicit LiveData(Workspace& workspace);
    ~LiveData() override;

    // The chosen device's weight is shown unasked. Other readings are taken for as long as they are pinned.
    [[nodiscard]] bool pinned(const DeviceItem& device, const ParameterSpec& spec) const;
    void setPinned(DeviceItem& device, const ParameterSpec& spec, bool pinned);
    // Pins the weight of every device on that port, or without one, on all ports.
    void pinWeights(const QString& port = {});
    void unpinAll();
    // Gives a scale's total and cells, or without a scale, the pushed channels.
    [[nodiscard]] std::vector<Switch> switches(const ScaleItem* scale) const;
    [[nodiscard]] const QStringList& switchedOff() const { return switchedOff_; }
    void setSwitchedOff(const QStringList& keys);
    // Sets the pace of the shown channels. Without one, they are only watched, and taken at their best while they are
    // recorded.
    void setPace(std::optional<Pace> pace);

    // Brings the history's reader up to date. It is null until its file has been made.
    const std::shared_ptr<RecordingReader>& refresh();
    [[nodiscard]] std::vector<ChartChannel> shown() const;
    [[nodiscard]] Duration now() const;
    void setMarkers(const std::vector<Marker>& markers);

    // Records the channels that are shown, from this moment. A file that cannot be made is reported as trouble.
    Result<void> startRecording(const QString& path);
    void stopRecording();
    [[nodiscard]] std::optional<Recorder::Progress> recording() const;

Q_SIGNALS:
    void activeChanged(bool anyChannel);

private:
    // It comes from a device, from a scale, or from whoever pushes it; the other two are null.
    struct Channel {
        DeviceItem* device = nullptr;
        const ParameterSpec* spec = nullptr;
        bool corrected = false;
        ScaleItem* scale = nullptr;
        std::size_t own = 0; // its number in the scale's taps
        PushedChannel* pushed = nullptr;

        bool pinned = false;
        bool recorded = false;
        std::unique_ptr<LiveFeed> feed; // the device has its own for the weight
        std::size_t index = 0;

        [[nodiscard]] QString key() const;
        [[nodiscard]] ChannelInfo deviceInfo() const;
    };

    Channel& add(Channel channel);
    void addDevice(DeviceItem* device);
    void addPushed(PushedChannel* pushed);
    void remove(const std::function<bool(const Channel&)>& hasGone);
    // Gives its number in that recorder.
    std::size_t feed(Channel& channel, Recorder& recorder);
    void record(Channel& channel);
    [[nodiscard]] bool isShown(const Channel& channel) const;
    void applyPace();
    void applyDevicePace(Channel& channel);
    void beginHistory();
    void endHistory();

    Workspace& workspace_;
    std::list<Channel> channels_;
    QStringList switchedOff_;
    std::optional<Pace> pace_;
    std::unique_ptr<Recorder> history_;
    QString historyPath_;
    std::size_t historyChannels_ = 0;
    std::shared_ptr<RecordingReader> reader_;
    std::unique_ptr<Recorder> recording_;
    QString recordingPath_;
    std::size_t recordedChannels_ = 0;
};

} // namespace steelyard::ui
