#pragma once

#include "core/acquisition/recorder.h"
#include "core/recording/recording_reader.h"
#include "ui/model/workspace.h"

#include <list>

namespace steelyard::ui {

// The live channels: their history, in a file that ends with the program, and the user's recording of them.
class LiveData final : public QObject {
    Q_OBJECT
public:
    explicit LiveData(Workspace& workspace);
    ~LiveData() override;

    // The chosen device's weight is shown unasked. Other readings are taken for as long as they are pinned.
    [[nodiscard]] bool pinned(const DeviceItem& device, const ParameterSpec& spec) const;
    void setPinned(DeviceItem& device, const ParameterSpec& spec, bool pinned);
    // The chosen scale shows its total and every cell, but for those that are switched off. They count as ScaleTaps
    // does.
    [[nodiscard]] bool switchedOn(const ScaleItem& scale, std::size_t channel) const;
    void switchOn(const ScaleItem& scale, std::size_t channel, bool on);
    // Sets the pace of the shown channels. Without one, they are only watched, and taken at their best while they are
    // recorded.
    void setPace(std::optional<Pace> pace);

    // Brings reader() up to date. Null before the first device.
    const std::shared_ptr<RecordingReader>& refresh();
    // Gives the shown channels by their numbers in the reader.
    [[nodiscard]] std::vector<std::size_t> shown() const;
    [[nodiscard]] Duration now() const;
    void setMarkers(const std::vector<Marker>& markers);

    // Records the channels that are shown.
    Result<void> startRecording(const QString& path);
    void stopRecording();
    [[nodiscard]] std::optional<Recorder::Progress> recording() const;

Q_SIGNALS:
    void activeChanged(bool anyChannel);

private:
    struct Channel {
        DeviceItem* device = nullptr;
        const ParameterSpec* spec = nullptr;
        bool corrected = false;
        bool pinned = false;
        bool recorded = false;
        std::unique_ptr<LiveFeed> feed; // the device has its own for the weight
        std::size_t index = 0;

        [[nodiscard]] ChannelInfo info() const;
    };

    struct ScaleChannel {
        ScaleItem* scale = nullptr;
        std::size_t own = 0; // its number in the scale's taps
        bool on = true;
        bool recorded = false;
        std::size_t index = 0;
    };

    struct Pushed {
        PushedChannel* channel = nullptr;
        bool recorded = false;
        std::size_t index = 0;

        std::size_t feed(Recorder& recorder) const;
    };

    void addPushed(PushedChannel* channel);
    void addScale(ScaleItem* scale);
    // After a device or a scale has gone.
    void noteRemoval();
    [[nodiscard]] std::size_t channelCount() const { return channels_.size() + scaleChannels_.size() + pushed_.size(); }
    [[nodiscard]] bool isShown(const ScaleChannel& channel) const;
    Channel& add(DeviceItem& device, const ParameterSpec& spec, bool corrected);
    std::size_t feed(Channel& channel, Recorder& recorder);
    [[nodiscard]] bool isShown(const Channel& channel) const;
    void applyPace();
    void beginHistory();
    void endHistory();

    Workspace& workspace_;
    std::list<Channel> channels_;
    std::vector<ScaleChannel> scaleChannels_;
    std::vector<Pushed> pushed_;
    std::optional<Pace> pace_;
    std::unique_ptr<Recorder> history_;
    std::size_t historyChannels_ = 0;
    std::shared_ptr<RecordingReader> reader_;
    std::unique_ptr<Recorder> recording_;
    QString recordingPath_;
};

} // namespace steelyard::ui
