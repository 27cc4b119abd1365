#include "core/recording/recording_reader.h"

#include "core/base/tr.h"

namespace steelyard {
namespace {

constexpr qsizetype cacheBytes = 24'000'000;

bool takeNotes(const std::optional<chunks::Chunk>& chunk, qint64 offset, RecordingIndex& index)
{
    const std::optional<RecordingNotes> notes =
        chunk && chunk->kind == chunks::Kind::Notes ? chunks::decodeNotes(chunk->body) : std::nullopt;
    if (!notes || notes->channels.size() < index.channels.size()) {
        return false;
    }
    index.notes = *notes;
    index.notesOffset = offset;
    index.channels.resize(notes->channels.size());
    return true;
}

// Does to the index what the writer did when it wrote that chunk.
bool replay(const chunks::Chunk& chunk, qint64 offset, RecordingIndex& index)
{
    if (chunk.kind == chunks::Kind::Notes) {
        return takeNotes(chunk, offset, index);
    }
    index.closed = chunk.kind == chunks::Kind::End;
    if (chunk.kind == chunks::Kind::Checkpoint || index.closed) {
        return true;
    }
    if (chunk.channel >= index.channels.size()) {
        return false;
    }
    ChannelIndex& own = index.channels[chunk.channel];
    const auto full = std::ranges::find(own.levels, chunks::fanOut, &std::vector<Summary>::size);
    std::size_t level = 0;
    Summary summary;
    if (chunk.kind == chunks::Kind::Node && full != own.levels.end()) {
        summary = Summary::of(std::exchange(*full, {}));
        level = full - own.levels.begin() + 1;
    } else if (const auto leaf = chunks::decodeLeaf(chunk.body);
               leaf && chunk.kind == chunks::Kind::Leaf && full == own.levels.end()) {
        summary = Summary::of(leaf->samples);
        own.counts = leaf->counts;
    }
    if (summary.count == 0 || level >= chunks::mostLevels) {
        return false;
    }
    summary.offset = offset;
    own.levels.resize(std::max(own.levels.size(), level + 1));
    own.levels[level].push_back(summary);
    return true;
}

Result<RecordingIndex> loadIndex(QFile& file)
{
    SY_ASSIGN(const qint64 pointer, chunks::readHead(file));
    const std::optional<chunks::Chunk> checkpoint = chunks::read(file, pointer);
    std::optional<RecordingIndex> saved = checkpoint ? chunks::decodeCheckpoint(checkpoint->body) : std::nullopt;
    // After a power cut, the head may point to what never reached the disk.
    const bool usable = saved && takeNotes(chunks::read(file, saved->notesOffset), saved->notesOffset, *saved);
    RecordingIndex index = usable ? *saved : RecordingIndex();
    index.size = usable ? pointer : chunks::headSize;
    for (auto chunk = chunks::read(file, index.size); chunk && replay(*chunk, index.size, index);
         chunk = chunks::read(file, index.size)) {
        index.size = file.pos();
    }
    index.damaged = index.size < file.size() && !chunks::isCutOff(file, index.size);
    if (index.notesOffset == 0) {
        return fail(ErrorKind::BadInput, Tr::tr("It is damaged."));
    }
    return index;
}

bool overlaps(const Summary& part, TimeRange range)
{
    return part.to >= range.from && part.from <= range.to;
}

} // namespace

Result<std::unique_ptr<RecordingReader>> RecordingReader::open(const QString& path)
{
    auto reader = std::make_unique<RecordingReader>(path, RecordingIndex());
    QFile& file = reader->shared_->file;
    if (!file.isOpen()) {
        return fail(ErrorKind::BadInput, Tr::tr("Cannot read %1: %2").arg(path, file.errorString()));
    }
    SY_ASSIGN(reader->index_, loadIndex(file).map_error([&](const Error& error) {
        return Error{error.kind, path + ": " + error.message};
    }));
    return reader;
}

RecordingReader::RecordingReader(const QString& path, RecordingIndex index)
    : RecordingReader(std::make_shared<SharedFile>(), std::move(index))
{
    shared_->path = path;
    shared_->file.setFileName(path);
    shared_->file.open(QIODevice::ReadOnly | QIODevice::Unbuffered);
}

RecordingReader::RecordingReader(std::shared_ptr<SharedFile> shared, RecordingIndex index)
    : shared_(std::move(shared)), index_(std::move(index)), cache_(cacheBytes)
{}

std::shared_ptr<RecordingReader> RecordingReader::copyForWorker() const
{
    return std::shared_ptr<RecordingReader>(new RecordingReader(shared_, index_));
}

Result<void> RecordingReader::soundness() const
{
    if (shared_->unreadable || index_.damaged) {
        return fail(ErrorKind::BadInput, Tr::tr("A part of %1 is damaged, and its samples are missing.").arg(path()));
    }
    return {};
}

template <typename T>
std::shared_ptr<const std::vector<T>> RecordingReader::detail(qint64 offset)
{
    constexpr bool isLeaf = std::is_same_v<T, Sample>;
    const qint64 key = isLeaf ? offset : -offset;
    if (const std::shared_ptr<const void>* const known = cache_.object(key)) {
        return std::static_pointer_cast<const std::vector<T>>(*known);
    }
    std::unique_lock lock(shared_->mutex);
    const QByteArray body = chunks::read(shared_->file, offset).value_or(chunks::Chunk()).body;
    lock.unlock();
    auto items = std::make_shared<std::vector<T>>();
    if constexpr (isLeaf) {
        *items = chunks::decodeLeaf(body).value_or(chunks::Leaf()).samples;
    } else {
        *items = chunks::decodeNode(body).value_or(std::vector<Summary>());
    }
    cache_.insert(key, new std::shared_ptr<const void>(items), std::ssize(*items) * qsizetype{sizeof(T)} + 200);
    return items;
}

// A part's chunks lie after those of the part before it, which bounds the work that a damaged file can cause.
void RecordingReader::descend(std::span<const Summary> parts, std::size_t level, qint64 after, qint64 before,
                              const Visitor& visitor)
{
    for (const Summary& part : parts) {
        const qint64 earliest = std::exchange(after, std::max(after, part.offset));
        if (visitor.settles(part)) {
            continue;
        }
        const bool inPlace = earliest < part.offset && part.offset < before;
        if (const auto samples = inPlace && level == 0 ? detail<Sample>(part.offset) : nullptr;
            samples && !samples->empty()) {
            visitor.takes(*samples);
        } else if (const auto node = inPlace && level > 0 ? detail<Summary>(part.offset) : nullptr;
                   node && !node->empty()) {
            descend(*node, level - 1, earliest, part.offset, visitor);
        } else {
            shared_->unreadable = true;
            visitor.takes(std::array{Sample{part.from, 0, ReadingStatus::Missing}});
        }
    }
}

void RecordingReader::walk(std::size_t channel, const Visitor& visitor)
{
    const ChannelIndex& own = index_.channels.at(channel);
    qint64 after = 0;
    for (std::size_t level = own.levels.size(); level-- > 0;) {
        descend(own.levels[level], level, after, index_.size, visitor);
        after = own.levels[level].empty() ? after : std::max(after, own.levels[level].back().offset);
    }
    visitor.takes(own.unwritten);
}

std::vector<Stroke> RecordingReader::strokes(std::size_t channel, TimeRange range, int columns)
{
    const Duration width = std::max(1ns, (range.to - range.from) / std::max(1, columns));
    std::vector<Stroke> all;
    all.reserve(columns + 3);
    Duration columnEnd = Duration::min();
    const auto add = [&](const Stroke& part) {
        if (part.from >= columnEnd) {
            all.push_back(part);
            const Duration next = range.from + ((part.from - range.from) / width + 1) * width;
            columnEnd = part.from < range.from
                            ? range.from
                            : (part.from > range.to ? Duration::max() : std::min(next, range.to + 1ns));
            return;
        }
        Stroke& open = all.back();
        open.to = part.to;
        open.last = part.last;
        open.lowest = std::min(open.lowest, part.lowest);
        open.highest = std::max(open.highest, part.highest);
        open.broken |= part.broken;
        open.count += part.count;
    };
    walk(channel, {[&](const Summary& part) {
                       const bool settled =
                           !overlaps(part, range) || (part.to - part.from <= width && part.from >= range.from);
                       if (settled) {
                           add({part.from, part.to, part.first, part.last, part.lowest, part.highest,
                                part.valid < part.count, part.count});
                       }
                       return settled;
                   },
                   [&](std::span<const Sample> samples) {
                       constexpr Summary empty;
                       for (const Sample& sample : samples) {
                           const double value = sample.value;
                           add(sample.valid() ? Stroke{sample.time, sample.time, value, value, value, value}
                                              : Stroke{sample.time, sample.time, empty.first, empty.last, empty.lowest,
                                                       empty.highest, true});
                       }
                   }});
    return all;
}

Summary RecordingReader::summary(std::size_t channel, TimeRange range)
{
    Summary all;
    walk(channel, {[&](const Summary& part) {
                       const bool inside = range.holds(part.from) && range.holds(part.to);
                       all.append(inside ? part : Summary());
                       return inside || !overlaps(part, range);
                   },
                   [&](std::span<const Sample> samples) {
                       const auto first = std::ranges::lower_bound(samples, range.from, {}, &Sample::time);
                       all.append(Summary::of(std::span(
                           first, std::ranges::upper_bound(first, samples.end(), range.to, {}, &Sample::time))));
                   }});
    return all;
}

void RecordingReader::forEach(std::size_t channel, TimeRange range, const std::function<bool(const Sample&)>& take)
{
    bool wanted = true;
    walk(channel, {[&](const Summary& part) { return !wanted || !overlaps(part, range); },
                   [&](std::span<const Sample> samples) {
                       for (const Sample& sample : samples) {
                           wanted = wanted && (!range.holds(sample.time) || take(sample));
                       }
                   }});
}

std::optional<Sample> RecordingReader::nearest(std::size_t channel, Duration time)
{
    const Summary before = summary(channel, {.to = time});
    const Summary after = summary(channel, {.from = time});
    const Duration at =
        after.count == 0 || (before.count > 0 && time - before.to < after.from - time) ? before.to : after.from;
    std::optional<Sample> found;
    forEach(channel, {at, at}, [&found](const Sample& sample) { return !(found = sample); });
    return found;
}

std::optional<Sample> RecordingReader::latest(std::size_t channel)
{
    std::optional<Sample> found;
    forEach(channel, {.from = index_.whole(channel).to}, [&found](const Sample& sample) {
        found = sample;
        return true;
    });
    return found;
}

std::optional<Duration> RecordingReader::crossing(std::size_t channel, TimeRange range, double level, bool rising)
{
    std::optional<Duration> found;
    bool armed = false;
    forEach(channel, range, [&](const Sample& sample) {
        const bool beyond = rising ? sample.value >= level : sample.value <= level;
        if (armed && sample.valid() && beyond) {
            found = sample.time;
        }
        armed = sample.valid() && !beyond;
        return !found;
    });
    return found;
}

} // namespace steelyard
