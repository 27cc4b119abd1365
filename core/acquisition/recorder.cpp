#include "core/acquisition/recorder.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"

namespace steelyard {

SampleCounts Recorder::Progress::total() const
{
    SampleCounts all;
    for (const SampleCounts& each : counts) {
        all += each;
    }
    return all;
}

Recorder::Recorder(std::unique_ptr<SampleSink> sink, Clock& clock, Options options)
    : Recorder([held = std::make_shared<std::unique_ptr<SampleSink>>(std::move(sink))] { return std::move(*held); },
               clock, options)
{}

Recorder::Recorder(SinkMaker makeSink, Clock& clock, Options options)
    : clock_(clock), options_(options), stop_(clock), stopped_(clock)
{
    clock.enlist();
    thread_ = std::thread([this, make = std::move(makeSink)] { serve(make); });
}

Recorder::~Recorder()
{
    finish();
}

Recorder::Progress Recorder::finish()
{
    if (thread_.joinable()) {
        stop_.notify();
        stopped_.waitUntil(); // unlike a join, this lets virtual time run
        thread_.join();
    }
    return progress();
}

std::size_t Recorder::addChannel(const ChannelInfo& info, std::shared_ptr<SampleTap> tap)
{
    const std::scoped_lock lock(mutex_);
    newTaps_.push_back(std::move(tap));
    notes_.channels.push_back(info);
    notesChanged_ = true;
    return notes_.channels.size() - 1;
}

std::size_t Recorder::continuationOf(std::size_t channel) const
{
    const std::scoped_lock lock(mutex_);
    while (continuations_.contains(channel)) {
        channel = continuations_.at(channel);
    }
    return channel;
}

void Recorder::annotate(const QString& text, const std::vector<Marker>& markers)
{
    const std::scoped_lock lock(mutex_);
    notes_.text = text;
    notes_.markers = markers;
    notesChanged_ = true;
}

std::optional<Instant> Recorder::origin() const
{
    const std::scoped_lock lock(mutex_);
    return origin_;
}

Recorder::Progress Recorder::progress() const
{
    const std::scoped_lock lock(mutex_);
    return progress_;
}

RecordingIndex Recorder::index() const
{
    const std::scoped_lock lock(mutex_);
    return index_;
}

void Recorder::serve(const SinkMaker& makeSink)
{
    if (Result<std::unique_ptr<SampleSink>> made = makeSink()) {
        sink_ = std::move(*made);
        while (takeTurn(stop_.waitUntil(clock_.now() + options_.turn))) {
        }
    } else {
        const std::scoped_lock lock(mutex_);
        progress_ = {.ended = true, .failure = made.error()};
    }
    channels_.clear();
    sink_.reset();
    stopped_.notify();
    clock_.leave();
}

// Makes its times those of the recording, and cuts it at the limits.
void Recorder::admit(Channel& channel, SampleTap::Batch& batch) const
{
    Tally& tally = *channel.tally;
    batch.counts.samples = 0;
    std::size_t kept = 0;
    for (; kept < batch.samples.size() && !tally.full; ++kept) {
        Sample& sample = batch.samples[kept];
        sample.time = std::max(sample.time - origin_->time_since_epoch(), tally.last + 1us);
        tally.first = tally.first.value_or(sample.time);
        if (options_.length && sample.time - *tally.first >= *options_.length) {
            tally.full = true;
            break;
        }
        tally.last = sample.time;
        batch.counts.samples += sample.status != ReadingStatus::Missing ? 1 : 0;
        tally.full = tally.samples + batch.counts.samples == options_.samples;
    }
    // What was not kept takes its share of the counts with it.
    if (const auto all = std::ssize(batch.samples); std::cmp_less(kept, all)) {
        for (qint64* count : {&batch.counts.repeated, &batch.counts.lost, &batch.counts.corrupt}) {
            *count = (*count * static_cast<qint64>(kept) + all - 1) / all;
        }
    }
    batch.samples.resize(kept);
    tally.samples += batch.counts.samples;
    channel.counts += batch.counts;
}

// While the disk is busy, samples wait in their taps.
Result<void> Recorder::write(const Progress& now)
{
    constexpr Duration betweenSyncs = 2s;
    if (options_.temporary) {
        return now.ended ? sink_->close() : sink_->spill();
    }
    SY_TRY(sink_->flush());
    keptSamples_ = now.total().samples;
    for (const Channel& channel : channels_) {
        keptLength_ = std::max(keptLength_, channel.tally->last);
    }
    if (now.ended) {
        SY_TRY(sink_->close());
    } else if (clock_.now() - lastSync_ < betweenSyncs) {
        return {};
    }
    lastSync_ = clock_.now();
    return sink_->sync();
}

std::vector<SampleTap::Batch> Recorder::takeBatches()
{
    std::vector<SampleTap::Batch> batches(channels_.size());
    for (std::size_t own = 0, known = channels_.size(); own < known; ++own) {
        SampleTap::Batch taken = channels_[own].tap ? channels_[own].tap->take() : SampleTap::Batch();
        if (channels_[own].tally->full) {
            continue;
        }
        std::size_t index = own;
        auto from = taken.samples.begin();
        const auto deal = [&](auto until) {
            batches[index].samples.insert(batches[index].samples.end(), from, until);
            from = until;
        };
        batches[own].counts = taken.counts;
        for (const auto& [first, unit] : taken.unitChanges) {
            deal(taken.samples.begin() + static_cast<std::ptrdiff_t>(first));
            if (notes_.channels[index].unit == unit.symbol()) {
                continue;
            }
            const bool holdsValues =
                channels_[index].counts.samples > 0 || std::ranges::any_of(batches[index].samples, &Sample::valid);
            if (holdsValues && channels_.size() >= mostChannels) {
                channels_[index].tally->full = true;
                break;
            }
            if (holdsValues) {
                Channel next{std::move(channels_[index].tap), channels_[index].tally};
                notes_.channels.push_back(ChannelInfo(notes_.channels[index]));
                continuations_[index] = channels_.size();
                index = channels_.size();
                channels_.push_back(std::move(next));
                batches.emplace_back();
            }
            notes_.channels[index].unit = unit.symbol();
            notesChanged_ = true;
        }
        deal(taken.samples.end());
    }
    return batches;
}

bool Recorder::takeTurn(bool last)
{
    std::unique_lock lock(mutex_);
    for (std::shared_ptr<SampleTap>& tap : std::exchange(newTaps_, {})) {
        channels_.push_back({std::move(tap)});
    }
    std::vector<SampleTap::Batch> batches = takeBatches();
    std::optional<Instant> earliest;
    for (const SampleTap::Batch& batch : batches) {
        if (!batch.samples.empty()) {
            earliest = std::min(Instant(batch.samples.front().time), earliest.value_or(Instant::max()));
        }
    }
    if (!origin_ && earliest) {
        origin_ = earliest;
        notes_.started = QDateTime::fromMSecsSinceEpoch(clock_.utc(*earliest).time_since_epoch() / 1ms, Qt::UTC);
        notesChanged_ = true;
    }
    const std::optional<RecordingNotes> notes =
        std::exchange(notesChanged_, false) ? std::optional(notes_) : std::nullopt;
    lock.unlock();

    if (notes) {
        sink_->describe(*notes);
    }
    Progress now;
    for (std::size_t index = 0; index < channels_.size(); ++index) {
        Channel& channel = channels_[index];
        admit(channel, batches[index]);
        sink_->add(index, batches[index].samples, channel.counts);
        now.counts.push_back(channel.counts);
        if (!channel.tap) {
            continue;
        }
        Tally& tally = *channel.tally;
        if (tally.samples > 1) {
            now.rate += static_cast<double>(tally.samples - 1) / toSeconds(tally.last - *tally.first);
        }
        // A stream that has fallen silent must not keep it open for ever.
        tally.full |= options_.length && tally.first && clock_.now() - *origin_ > *tally.first + *options_.length + 2s;
    }
    now.ended = last || (!channels_.empty() &&
                         std::ranges::all_of(channels_, [](const Channel& channel) { return channel.tally->full; }));
    const Result<void> written = write(now);
    if (!written) {
        now.ended = true;
        now.failure = written.error();
        if (!options_.temporary) {
            now.failure->message +=
                ' ' + Tr::tr("The first %1 samples, of %2 s, were kept.")
                          .arg(QString::number(keptSamples_), localFixed(toSeconds(keptLength_), 1));
        }
    }

    lock.lock();
    if (written && sink_->index() != nullptr) {
        index_ = *sink_->index();
    }
    progress_ = now;
    return !now.ended;
}

} // namespace steelyard
