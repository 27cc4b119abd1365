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

QString LiveData::Channel::key() const
{
    if (scale != nullptr) {
        return QString("scale/%1/%2").arg(scale->scale().id, QString::number(own));
    }
    if (pushed != nullptr) {
        const ChannelInfo info = pushed->info();
        return QString("pushed/%1/%2").arg(info.source, info.name);
    }
    return QString("device/%1/%2/%3/%4%5")
        .arg(device->port().name, device->family().info().protocol, QString::number(device->session()->link().address),
             spec->key, corrected ? "/corrected" : "");
}

ChannelInfo LiveData::Channel::deviceInfo() const
{
    const QString what = corrected ? tr("corrected, not in the device") : spec->label;
    return channelInfo(*device->session(), *spec, QString("%1: %2").arg(device->title(), what), device->format());
}

LiveData::LiveData(Workspace& workspace) : workspace_(workspace)
{
    connect(&workspace, &Workspace::deviceAdded, this, &LiveData::addDevice);
    connect(&workspace, &Workspace::scaleAdded, this, [this](ScaleItem* scale) {
        for (std::size_t own = 0; own < scale->taps().channelCount(); ++own) {
            add({.scale = scale, .own = own});
        }
    });
    connect(&workspace, &Workspace::channelAdded, this, &LiveData::addPushed);
    connect(&workspace, &Workspace::deviceRemoved, this,
            [this](DeviceItem* device) { remove([device](const Channel& each) { return each.device == device; }); });
    connect(&workspace, &Workspace::scaleRemoved, this,
            [this](ScaleItem* scale) { remove([scale](const Channel& each) { return each.scale == scale; }); });
    connect(&workspace, &Workspace::channelRemoved, this,
            [this](PushedChannel* pushed) { remove([pushed](const Channel& each) { return each.pushed == pushed; }); });
    connect(&workspace, &Workspace::selectionChanged, this, &LiveData::applyPace);
    connect(&workspace, &Workspace::scaleSelected, this, &LiveData::applyPace);
}

LiveData::~LiveData()
{
    endHistory();
    if (recording_) {
        workspace_.tasks().detach([ended = std::shared_ptr(std::move(recording_))] { ended->finish(); });
    }
}

LiveData::Channel& LiveData::add(Channel channel)
{
    Channel& added = channels_.emplace_back(std::move(channel));
    if (!history_ || ++historyChannels_ > mostChannels) {
        beginHistory();
    } else {
        added.index = feed(added, *history_);
    }
    Q_EMIT activeChanged(true);
    return added;
}

void LiveData::addDevice(DeviceItem* device)
{
    add({device, &weightOf(*device)});
    connect(&device->corrected(), &CorrectedWeight::changed, this, [this, device] {
        const bool known = std::ranges::any_of(
            channels_, [&](const Channel& each) { return each.device == device && each.corrected; });
        if (!known && !device->corrected().correction().empty()) {
            add({device, &weightOf(*device), true});
        }
    });
}

void LiveData::addPushed(PushedChannel* pushed)
{
    if (Channel& added = add({.pushed = pushed}); recording_ && isShown(added)) {
        record(added);
    }
}

void LiveData::remove(const std::function<bool(const Channel&)>& hasGone)
{
    channels_.remove_if(hasGone);
    if (std::ranges::none_of(channels_, &Channel::recorded)) {
        stopRecording();
    }
    Q_EMIT activeChanged(!channels_.empty());
}

void LiveData::endHistory()
{
    if (!history_) {
        return;
    }
    // Ending a recorder waits for its thread and for the disk.
    workspace_.tasks().detach([ended = std::shared_ptr(std::move(history_)), path = historyPath_] {
        ended->finish();
        QFile::remove(path);
    });
    reader_.reset();
}

void LiveData::beginHistory()
{
    endHistory();
    const QString folder = workspace_.services().store.folder() + "/live";
    historyPath_ = QString("%1/%2.syrec").arg(folder, newRecordId());
    const auto makeFile = [folder, path = historyPath_]() -> Result<std::unique_ptr<SampleSink>> {
        QDir().mkpath(folder);
        removeLeftOvers(folder);
        return RecordingWriter::create(path);
    };
    history_ = std::make_unique<Recorder>(makeFile, workspace_.services().clock,
                                          Recorder::Options{.turn = 50ms, .temporary = true});
    historyChannels_ = channels_.size();
    for (Channel& channel : channels_) {
        channel.index = feed(channel, *history_);
    }
}

std::size_t LiveData::feed(Channel& channel, Recorder& recorder)
{
    if (channel.scale != nullptr) {
        return channel.scale->taps().feed(channel.own, recorder);
    }
    if (channel.pushed != nullptr) {
        const auto plain = std::make_shared<SampleTap>();
        channel.pushed->addTap(plain);
        return recorder.addChannel(channel.pushed->info(), plain);
    }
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
    return recorder.addChannel(channel.deviceInfo(), tap);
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
    (found != channels_.end() ? *found : add({&device, &spec})).pinned = pinned;
    applyPace();
}

void LiveData::pinWeights(const QString& port)
{
    for (DeviceItem* device : workspace_.devices()) {
        if (port.isEmpty() || device->port().name == port) {
            setPinned(*device, weightOf(*device), true);
        }
    }
}

void LiveData::unpinAll()
{
    std::ranges::for_each(channels_, [](Channel& channel) { channel.pinned = false; });
    applyPace();
}

std::vector<LiveData::Switch> LiveData::switches(const ScaleItem* scale) const
{
    std::vector<Switch> all;
    for (const Channel& channel : channels_) {
        if (channel.device == nullptr && channel.scale == scale) {
            all.push_back(
                {channel.key(), scale != nullptr ? ScaleTaps::channelName(channel.own) : channel.pushed->info().name});
        }
    }
    return all;
}

void LiveData::setSwitchedOff(const QStringList& keys)
{
    switchedOff_ = keys;
    applyPace();
}

bool LiveData::isShown(const Channel& channel) const
{
    if (channel.device == nullptr) {
        return channel.recorded || ((channel.pushed != nullptr || channel.scale == workspace_.selectedScale()) &&
                                    !switchedOff_.contains(channel.key()));
    }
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
    // A scale is always polled, so that its cells are taken together.
    std::map<ScaleItem*, std::optional<Duration>> periods;
    for (Channel& channel : channels_) {
        if (channel.device != nullptr) {
            applyDevicePace(channel);
        } else if (channel.scale != nullptr) {
            std::optional<Duration>& period = periods[channel.scale];
            if (channel.recorded || (pace_ && isShown(channel))) {
                period = pace_.value_or(Pace::best()).period;
            }
        }
    }
    for (const auto& [scale, period] : periods) {
        scale->setPeriod(period);
    }
}

void LiveData::applyDevicePace(Channel& channel)
{
    Pace pace = pace_.value_or(channel.recorded ? Pace::best() : Pace());
    const auto sharesPort = [&](const ScaleItem* scale) {
        return scale->scale().ports().contains(channel.device->port().name);
    };
    if (pace.way != Pace::Way::Poll && std::ranges::any_of(workspace_.scales(), sharesPort)) {
        pace = Pace(); // a stream would drown the replies of the scale's other cells
    }
    if (channel.feed) {
        channel.feed->setPace(channel.deviceInfo().isTemperature() ? Pace::best() : pace);
    } else if (!channel.corrected) {
        channel.device->setPace(isShown(channel) ? std::optional(pace) : std::nullopt);
    }
}

const std::shared_ptr<RecordingReader>& LiveData::refresh()
{
    if (recording_ && recording_->progress().ended) {
        stopRecording();
    }
    if (reader_ && reader_->index().size > mostHistoryBytes) {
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
    RecordingIndex index = history_->index();
    historyChannels_ = std::max(historyChannels_, index.channels.size());
    if (historyChannels_ >= mostChannels && historyChannels_ > channels_.size()) {
        beginHistory(); // or a change of unit would find no room for its new channel
        return reader_;
    }
    if (reader_) {
        reader_->setIndex(std::move(index));
    } else if (index.size > 0) {
        reader_ = std::make_shared<RecordingReader>(historyPath_, std::move(index));
    }
    for (Channel& channel : channels_) {
        channel.index = history_->continuationOf(channel.index);
        for (const QString& message : channel.feed ? channel.feed->takeNotices() : QStringList()) {
            Q_EMIT workspace_.notice(message);
        }
    }
    return reader_;
}

std::vector<ChartChannel> LiveData::shown() const
{
    std::vector<ChartChannel> all;
    for (const Channel& channel : channels_) {
        if (isShown(channel)) {
            const bool leads = channel.device != nullptr
                                   ? channel.device == workspace_.selected() && !channel.feed && !channel.corrected
                                   : channel.scale != nullptr && channel.scale == workspace_.selectedScale();
            all.push_back({channel.index, channel.key(), leads});
        }
    }
    return all;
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
    const auto sayRenamed = [workspace = &workspace_, alive = QPointer<QObject>(this),
                             tasks = &workspace_.tasks()](const RenamedRecording& renamed) {
        tasks->post(alive, [workspace, renamed] { Q_EMIT workspace->notice(renamed.describe()); });
    };
    recording_ = std::make_unique<Recorder>([path, sayRenamed] { return startRecordingFile(path, {}, sayRenamed); },
                                            workspace_.services().clock, Recorder::Options());
    recordingPath_ = path;
    recordedChannels_ = 0;
    for (Channel& channel : channels_) {
        if (isShown(channel)) {
            record(channel);
        }
    }
    applyPace();
    return {};
}

void LiveData::record(Channel& channel)
{
    if (std::max(recordedChannels_, recording_->progress().counts.size()) >= mostChannels) {
        Q_EMIT workspace_.trouble(
            tr("A recording holds at most %1 channels, so further ones are not recorded.").arg(mostChannels));
        return;
    }
    channel.recorded = true;
    recordedChannels_ = feed(channel, *recording_) + 1;
}

void LiveData::stopRecording()
{
    if (const std::shared_ptr<Recorder> ended = std::exchange(recording_, nullptr)) {
        std::ranges::for_each(channels_, [](Channel& channel) { channel.recorded = false; });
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
