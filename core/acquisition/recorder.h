#pragma once

#include "core/acquisition/sample_tap.h"
#include "core/bus/clock.h"
#include "core/recording/sample_sink.h"

#include <map>
#include <thread>

namespace steelyard {

// Moves samples from taps to a file on a thread of its own, so that nothing else can hold it up.
class Recorder {
public:
    struct Options {
        // It ends when each channel has reached one of these.
        std::optional<qint64> samples;
        std::optional<Duration> length;
        Duration turn = 200ms; // how soon a sample shows in index(), and in the file
        // Nobody opens the file later, so it is written only when that pays, and never forced to the disk.
        bool temporary = false;
    };

    struct Progress {
        std::vector<SampleCounts> counts;
        double rate = 0; // of all channels together
        bool ended = false;
        std::optional<Error> failure;

        [[nodiscard]] SampleCounts total() const;
    };

    using SinkMaker = std::function<Result<std::unique_ptr<SampleSink>>()>;

    Recorder(std::unique_ptr<SampleSink> sink, Clock& clock, Options options);
    // Makes the sink on its own thread, while samples wait in their taps. If that fails, it ends with the failure.
    Recorder(SinkMaker makeSink, Clock& clock, Options options);
    ~Recorder();

    // A channel has one unit. When its tap's unit changes, the samples go on in a new channel of the same name.
    std::size_t addChannel(const ChannelInfo& info, std::shared_ptr<SampleTap> tap);
    // The channel that takes that one's samples now.
    [[nodiscard]] std::size_t continuationOf(std::size_t channel) const;
    void annotate(const QString& text, const std::vector<Marker>& markers);
    // The moment of the first sample, from which times count.
    [[nodiscard]] std::optional<Instant> origin() const;
    [[nodiscard]] Progress progress() const;
    // The index is empty if the sink cannot be read back.
    [[nodiscard]] RecordingIndex index() const;
    // Takes what is left, and closes the file.
    Progress finish();

private:
    // How far one tap has come towards the limits, in all its channels together.
    struct Tally {
        qint64 samples = 0;
        std::optional<Duration> first;
        Duration last = Duration::min();
        bool full = false;
    };

    struct Channel {
        std::shared_ptr<SampleTap> tap; // null once the unit has changed
        std::shared_ptr<Tally> tally = std::make_shared<Tally>();
        SampleCounts counts;
    };

    void serve(const SinkMaker& makeSink);
    // False once it is over.
    bool takeTurn(bool last);
    // One batch for each channel. The mutex must be held.
    std::vector<SampleTap::Batch> takeBatches();
    void admit(Channel& channel, SampleTap::Batch& batch) const;
    Result<void> write(const Progress& now);

    Clock& clock_;
    const Options options_;
    // Only the recorder's own thread touches this.
    std::unique_ptr<SampleSink> sink_;
    std::vector<Channel> channels_;
    Instant lastSync_;
    qint64 keptSamples_ = 0;
    Duration keptLength_{};

    mutable std::mutex mutex_;
    std::vector<std::shared_ptr<SampleTap>> newTaps_;
    RecordingNotes notes_;
    std::map<std::size_t, std::size_t> continuations_;
    bool notesChanged_ = false;
    std::optional<Instant> origin_;
    Progress progress_;
    RecordingIndex index_;

    Wakeup stop_;
    Wakeup stopped_;
    std::thread thread_;
};

} // namespace steelyard
