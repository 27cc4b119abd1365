#include "ui/model/live_data.h"

#include "core/recording/recording_files.h"
#include "core/recording/recording_writer.h"
#include "core/store/ledger.h"

#include <QDir>

namespace steelyard::ui {
namespace {

constexpr qint64 mostHistoryBytes = 2'000'000'000;

const ParameterSpec& weightOf(const DeviceItem& device)
{
    return device.family().parameters().at("weight");
}

// Removes the files that killed programs have left behind.
void removeLeftOvers(const QDir& folder)
{
    for (const QString& name : folder.entryList({"*.syrec"}, QDir::Files)) {
        QLockFile lock(folder.filePath(name + ".lock"));
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            QFile::remove(folder.filePath(name));
        }
    }
}

} // namespace

ChannelInfo LiveData::Channel::info() const
{
    const QString what = corrected ? tr("corrected, not in the device") : spec->label;
    return channelInfo(*device->session(), *spec, QString("%1: %2").arg(device->title(), what), device->format());
}

LiveData::LiveData(Workspace& workspace) : workspace_(workspace)
{
    connect(&workspace, &Workspace::deviceAdded, this, [this](DeviceItem* device) {
        add(*device, weightOf(*device), false);
        connect(&device->corrected(), &CorrectedWeight::changed, this, [this, device] {
            const bool known = std::ranges::any_of(
                channels_, [&](const Channel& each) { return each.device == device && each.corrected; });
            if (!known && !device->corrected().correction().empty()) {
                add(*device, weightOf(*device), true);
            }
        });
    });
    connect(&workspace, &Workspace::deviceRemoved, this, [this](DeviceItem* device) {
        std::erase_if(channels_, [device](const Channel& each) { return each.device == device; });
        noteRemoval();
    });
    connect(&workspace, &Workspace::scaleAdded, this, &LiveData::addScale);
    connect(&workspace, &Workspace::scaleRemoved, this, [this](ScaleItem* scale) {
        std::erase_if(scaleChannels_, [scale](const ScaleChannel& each) { return each.scale == scale; });
        noteRemoval();
    });
    connect(&workspace, &Workspace::channelAdded, this, &LiveData::addPushed);
    connect(&workspace, &Workspace::channelRemoved, this, [this](PushedChannel* channel) {
        std::erase_if(pushed_, [channel](const Pushed& each) { return each.channel == channel; });
        noteRemoval();
    });
    connect(&workspace, &Workspace::selectionChanged, this, &LiveData::applyPace);
    connect(&workspace, &Workspace::scaleSelected, this, &LiveData::applyPace);
}

std::size_t LiveData::Pushed::feed(Recorder& recorder) const
{
    const auto tap = std::make_shared<SampleTap>();
    channel->addTap(tap);
    return recorder.addChannel(channel->info(), tap);
}

void LiveData::addPushed(PushedChannel* channel)
{
    Pushed& added = pushed_.emplace_back(Pushed{channel});
    if (!history_ || ++historyChannels_ > mostChannels) {
        beginHistory();
    } else {
        added.index = added.feed(*history_);
    }
    if (recording_ && recording_->progress().counts.size() < mostChannels / 2) {
        added.recorded = true;
        added.feed(*recording_);
    }
    Q_EMIT activeChanged(true);
}

void LiveData::noteRemoval()
{
    if (std::ranges::none_of(channels_, &Channel::recorded) && std::ranges::none_of(pushed_, &Pushed::recorded) &&
        std::ranges::none_of(scaleChannels_, &ScaleChannel::recorded)) {
        stopRecording();
    }
    Q_EMIT activeChanged(channelCount() > 0);
}

void LiveData::addScale(ScaleItem* scale)
{
    historyChannels_ += scale->taps().channelCount();
    const bool hasRoom = history_ && historyChannels_ <= mostChannels;
    for (std::size_t own = 0; own < scale->taps().channelCount(); ++own) {
        scaleChannels_.push_back(
            {.scale = scale, .own = own, .index = hasRoom ? scale->taps().feed(own, *history_) : 0});
    }
    if (!hasRoom) {
        beginHistory();
    }
    Q_EMIT activeChanged(true);
}

bool LiveData::switchedOn(const ScaleItem& scale, std::size_t channel) const
{
    return std::ranges::any_of(scaleChannels_, [&](const ScaleChannel& each) {
        return each.scale == &scale && each.own == channel && each.on;
    });
}

void LiveData::switchOn(const ScaleItem& scale, std::size_t channel, bool on)
{
    for (ScaleChannel& each : scaleChannels_) {
        if (each.scale == &scale && each.own == channel) {
            each.on = on;
        }
    }
    applyPace();
}

bool LiveData::isShown(const ScaleChannel& channel) const
{
    return channel.recorded || (channel.on && channel.scale == workspace_.selectedScale());
}

LiveData::~LiveData()
{
    endHistory();
}

void LiveData::endHistory()
{
    if (!history_) {
        return;
    }
    // Ending a recorder waits for its thread and for the disk.
    workspace_.tasks().detach([ended = std::shared_ptr(std::move(history_)), path = reader_->path()] {
        ended->finish();
        QFile::remove(path);
    });
    reader_.reset();
}

void LiveData::beginHistory()
{
    endHistory();
    const QDir folder(workspace_.services().store.folder() + "/live");
    folder.mkpath(".");
    removeLeftOvers(folder);
    const QString path = folder.filePath(newRecordId() + ".syrec");
    Result<std::unique_ptr<RecordingWriter>> writer = RecordingWriter::create(path);
    if (!writer) {
        Q_EMIT workspace_.trouble(writer.error().message);
        return;
    }
    history_ = std::make_unique<Recorder>(std::move(*writer), workspace_.services().clock,
                                          Recorder::Options{.turn = 50ms, .temporary = true});
    reader_ = std::make_shared<RecordingReader>(path, RecordingIndex());
    historyChannels_ = channelCount();
    for (ScaleChannel& channel : scaleChannels_) {
        channel.index = channel.scale->taps().feed(channel.own, *history_);
    }
    for (Channel& channel : channels_) {
        channel.index = feed(channel, *history_);
    }
    for (Pushed& channel : pushed_) {
        channel.index = channel.feed(*history_);
    }
}

std::size_t LiveData::feed(Channel& channel, Recorder& recorder)
{
    const auto correct = [live = channel.device->corrected().live()](const Reading& reading) {
        return live->apply(reading);
    };
    const auto tap = std::make_shared<SampleTap>(channel.corrected ? SampleTap::Conversion(correct) : nullptr);
    if (channel.spec == &weightOf(*channel.device)) {
        channel.device->addTap(tap);
    } else if (channel.feed) {
        channel.feed->addTap(tap);
    } else {
        channel.feed = std::make_unique<LiveFeed>(*channel.device->session(), *channel.spec, Pace(), std::vector{tap},
                                                  workspace_.services().store);
    }
    return recorder.addChannel(channel.info(), tap);
}

LiveData::Channel& LiveData::add(DeviceItem& device, const ParameterSpec& spec, bool corrected)
{
    Channel& channel = channels_.emplace_back(Channel{&device, &spec, corrected});
    if (!history_ || ++historyChannels_ > mostChannels) {
        beginHistory();
    } else {
        channel.index = feed(channel, *history_);
    }
    Q_EMIT activeChanged(true);
    return channel;
}

bool LiveData::pinned(const DeviceItem& device, const ParameterSpec& spec) const
{
    return std::ranges::any_of(
        channels_, [&](const Channel& each) { return each.device == &device && each.spec == &spec && each.pinned; });
}

void LiveData::setPinned(DeviceItem& device, const ParameterSpec& spec, bool pinned)
{
    const auto isIt = [&](const Channel& each) { return each.device == &device && each.spec == &spec; };
    const auto found = std::ranges::find_if(channels_, isIt);
    (found != channels_.end() ? *found : add(device, spec, false)).pinned = pinned;
    applyPace();
}

bool LiveData::isShown(const Channel& channel) const
{
    const bool isWeight = channel.spec == &weightOf(*channel.device);
    return (channel.recorded || pinned(*channel.device, *channel.spec) ||
            (isWeight && channel.device == workspace_.selected())) &&
           !(channel.corrected && channel.device->corrected().correction().empty());
}

void LiveData::setPace(std::optional<Pace> pace)
{
    pace_ = pace;
    applyPace();
}

void LiveData::applyPace()
{
    std::erase_if(channels_, [this](const Channel& each) { return each.feed && !isShown(each); });
    for (Channel& channel : channels_) {
        Pace pace = pace_.value_or(channel.recorded ? Pace::best() : Pace());
        const auto sharesPort = [&](const ScaleChannel& each) {
            return each.scale->scale().ports().contains(channel.device->port().name);
        };
        if (pace.way != Pace::Way::Poll && std::ranges::any_of(scaleChannels_, sharesPort)) {
            pace = Pace(); // a stream would drown the replies of the scale's other cells
        }
        if (channel.feed) {
            channel.feed->setPace(channel.info().isTemperature() ? Pace::best() : pace);
        } else if (!channel.corrected) {
            channel.device->setPace(isShown(channel) ? std::optional(pace) : std::nullopt);
        }
    }
    // A scale is always polled, so that its cells are taken together.
    std::map<ScaleItem*, std::optional<Duration>> periods;
    for (const ScaleChannel& channel : scaleChannels_) {
        std::optional<Duration>& period = periods[channel.scale];
        if (channel.recorded || (pace_ && isShown(channel))) {
            period = pace_.value_or(Pace::best()).period;
        }
    }
    for (const auto& [scale, period] : periods) {
        scale->setPeriod(period);
    }
}

const std::shared_ptr<RecordingReader>& LiveData::refresh()
{
    if (recording_ && recording_->progress().ended) {
        stopRecording();
    }
    if (history_ && reader_->index().size > mostHistoryBytes) {
        Q_EMIT workspace_.notice(
            tr("The chart's history has reached 2 GB, and begins afresh. A recording is not affected."));
        beginHistory();
    }
    if (!history_) {
        return reader_;
    }
    if (const std::optional<Error> failure = history_->progress().failure) {
        endHistory();
        Q_EMIT workspace_.trouble(failure->message);
        return reader_;
    }
    reader_->setIndex(history_->index());
    historyChannels_ = std::max(historyChannels_, reader_->index().channels.size());
    if (historyChannels_ >= mostChannels && historyChannels_ > channelCount()) {
        beginHistory(); // or a change of unit would find no room for its new channel
        return reader_;
    }
    for (ScaleChannel& channel : scaleChannels_) {
        channel.index = history_->continuationOf(channel.index);
    }
    for (Pushed& channel : pushed_) {
        channel.index = history_->continuationOf(channel.index);
    }
    for (Channel& channel : channels_) {
        channel.index = history_->continuationOf(channel.index);
        for (const QString& message : channel.feed ? channel.feed->takeNotices() : QStringList()) {
            Q_EMIT workspace_.notice(message);
        }
    }
    return reader_;
}

std::vector<std::size_t> LiveData::shown() const
{
    std::vector<std::size_t> indices;
    for (const ScaleChannel& channel : scaleChannels_) {
        if (isShown(channel)) {
            indices.push_back(channel.index);
        }
    }
    for (const Channel& channel : channels_) {
        if (isShown(channel)) {
            const bool leads = channel.device == workspace_.selected() && !channel.feed && !channel.corrected;
            indices.insert(leads ? indices.begin() : indices.end(), channel.index);
        }
    }
    std::ranges::transform(pushed_, std::back_inserter(indices), &Pushed::index);
    return indices;
}

Duration LiveData::now() const
{
    const Instant now = workspace_.services().clock.now();
    return history_ ? now - history_->origin().value_or(now) : Duration();
}

void LiveData::setMarkers(const std::vector<Marker>& markers)
{
    if (!history_ || !history_->origin()) {
        return;
    }
    history_->annotate({}, markers);
    if (recording_ && recording_->origin()) {
        std::vector<Marker> own = markers;
        std::ranges::for_each(
            own, [shift = *history_->origin() - *recording_->origin()](Marker& marker) { marker.time += shift; });
        std::erase_if(own, [](const Marker& marker) { return marker.time < 0s; });
        recording_->annotate({}, own);
    }
}

Result<void> LiveData::startRecording(const QString& path)
{
    if (shown().empty()) {
        return fail(ErrorKind::BadInput, tr("Choose a device or a channel first."));
    }
    stopRecording();
    const auto sayRenamed = [this](const RenamedRecording& renamed) { Q_EMIT workspace_.notice(renamed.describe()); };
    SY_ASSIGN(std::unique_ptr<SampleSink> sink, startRecordingFile(path, {}, sayRenamed));
    recording_ = std::make_unique<Recorder>(std::move(sink), workspace_.services().clock, Recorder::Options());
    recordingPath_ = path;
    for (ScaleChannel& channel : scaleChannels_) {
        channel.recorded = isShown(channel);
        if (channel.recorded) {
            channel.scale->taps().feed(channel.own, *recording_);
        }
    }
    for (Channel& channel : channels_) {
        channel.recorded = isShown(channel);
        if (channel.recorded) {
            feed(channel, *recording_);
        }
    }
    for (Pushed& channel : pushed_) {
        channel.recorded = true;
        channel.feed(*recording_);
    }
    applyPace();
    return {};
}

void LiveData::stopRecording()
{
    if (const std::shared_ptr<Recorder> ended = std::exchange(recording_, nullptr)) {
        std::ranges::for_each(channels_, [](Channel& channel) { channel.recorded = false; });
        std::ranges::for_each(scaleChannels_, [](ScaleChannel& channel) { channel.recorded = false; });
        std::ranges::for_each(pushed_, [](Pushed& channel) { channel.recorded = false; });
        applyPace();
        workspace_.tasks().run(
            this, [ended](const std::stop_token&) { return ended->finish(); },
            [this, path = recordingPath_](const Recorder::Progress& done) {
                if (done.failure) {
                    Q_EMIT workspace_.trouble(done.failure->message);
                } else {
                    Q_EMIT workspace_.notice(tr("%1 are in %2.").arg(done.total().describe(), path));
                }
            });
    }
}

std::optional<Recorder::Progress> LiveData::recording() const
{
    return recording_ ? std::optional(recording_->progress()) : std::nullopt;
}

} // namespace steelyard::ui
