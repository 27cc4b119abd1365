#include "core/recording/recording_writer.h"

#include "core/base/tr.h"
#include "core/recording/recording_reader.h"

namespace steelyard {

Result<std::unique_ptr<RecordingWriter>> RecordingWriter::create(const QString& path)
{
    auto writer = std::make_unique<RecordingWriter>(path);
    SY_TRY(writer->file_.open(0));
    writer->queued_ = chunks::head();
    writer->describe({});
    SY_TRY(writer->spill());
    return writer;
}

Result<void> RecordingWriter::annotate(const QString& path, const QString& text, const std::vector<Marker>& markers)
{
    RecordingWriter writer(path);
    SY_ASSIGN(writer.index_, RecordingReader::open(path).map([](const auto& reader) { return reader->index(); }));
    RecordingNotes notes{writer.index_.notes.started, text, markers, writer.index_.notes.channels};
    if (writer.index_.damaged || chunks::encode(notes).size() > chunks::mostNotesBytes) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("%1 is damaged, or the notes are too long, so it is left as it is.").arg(path));
    }
    SY_TRY(writer.file_.open(writer.index_.size));
    writer.describe(notes);
    SY_TRY(writer.checkpoint(writer.index_.closed ? chunks::Kind::End : chunks::Kind::Checkpoint));
    return writer.sync();
}

qint64 RecordingWriter::queue(const chunks::Chunk& chunk)
{
    const qint64 offset = index_.size + queued_.size();
    chunks::append(queued_, chunk);
    return offset;
}

void RecordingWriter::describe(const RecordingNotes& notes)
{
    index_.notes = notes;
    index_.channels.resize(notes.channels.size());
    index_.notesOffset = queue({chunks::Kind::Notes, 0, chunks::encode(notes)});
}

void RecordingWriter::add(std::size_t channel, std::span<const Sample> samples, const SampleCounts& counts)
{
    ChannelIndex& own = index_.channels.at(channel);
    own.counts = counts;
    while (!samples.empty()) {
        const std::span part = samples.first(std::min(samples.size(), chunks::leafSamples - own.unwritten.size()));
        own.unwritten.insert(own.unwritten.end(), part.begin(), part.end());
        samples = samples.subspan(part.size());
        if (own.unwritten.size() == chunks::leafSamples) {
            queueLeaf(channel);
        }
    }
}

void RecordingWriter::queueLeaf(std::size_t channel)
{
    ChannelIndex& own = index_.channels[channel];
    Summary summary = Summary::of(own.unwritten);
    summary.offset = queue({chunks::Kind::Leaf, channel, chunks::encode(own.counts, own.unwritten)});
    own.unwritten.clear();
    for (std::size_t level = 0;; ++level) {
        own.levels.resize(std::max(own.levels.size(), level + 1));
        own.levels[level].push_back(summary);
        if (own.levels[level].size() < chunks::fanOut) {
            return;
        }
        summary = Summary::of(own.levels[level]);
        summary.offset = queue({chunks::Kind::Node, channel, chunks::encode(own.levels[level])});
        own.levels[level].clear();
    }
}

Result<void> RecordingWriter::spill()
{
    constexpr qint64 betweenCheckpoints = 8'000'000; // bytes, which opening a cut-off file must read
    if (!queued_.isEmpty()) {
        SY_TRY(file_.append(queued_));
    }
    index_.size += std::exchange(queued_, {}).size();
    return index_.size - lastCheckpoint_ > betweenCheckpoints ? checkpoint(chunks::Kind::Checkpoint) : Result<void>();
}

Result<void> RecordingWriter::flush()
{
    for (std::size_t channel = 0; channel < index_.channels.size(); ++channel) {
        if (!index_.channels[channel].unwritten.empty()) {
            queueLeaf(channel);
        }
    }
    return spill();
}

Result<void> RecordingWriter::checkpoint(chunks::Kind kind)
{
    lastCheckpoint_ = queue({kind, 0, chunks::encode(index_)});
    SY_TRY(file_.append(queued_));
    index_.size += std::exchange(queued_, {}).size();
    file_.overwrite(chunks::checkpointPointer,
                    {reinterpret_cast<const char*>(&lastCheckpoint_), sizeof lastCheckpoint_});
    return {};
}

Result<void> RecordingWriter::close()
{
    SY_TRY(flush());
    return checkpoint(chunks::Kind::End);
}

} // namespace steelyard
