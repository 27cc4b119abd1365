#pragma once

#include "core/recording/sample.h"

#include <QDateTime>

class QIODevice;

namespace steelyard {

constexpr std::size_t mostChannels = 512;

// What a recording says about itself.
struct RecordingNotes {
    QDateTime started;
    QString text;
    std::vector<Marker> markers;
    std::vector<ChannelInfo> channels;
};

// The top of one channel's tree. Level 0 holds the summaries of leaves, and higher levels come earlier in time.
struct ChannelIndex {
    SampleCounts counts;
    std::vector<std::vector<Summary>> levels;
    std::vector<Sample> unwritten;
};

// All that is needed to find any sample of a recording. It stays small however long that grows.
struct RecordingIndex {
    RecordingNotes notes;
    std::vector<ChannelIndex> channels;
    qint64 notesOffset = 0;
    qint64 size = 0; // of the part of the file that is whole
    bool closed = false;
    bool damaged = false; // more follows than a cut can explain

    [[nodiscard]] Summary whole(std::size_t channel) const;
    // Both ends are 0 if there are no samples.
    [[nodiscard]] TimeRange extent() const;
    [[nodiscard]] SampleCounts counts() const;
    [[nodiscard]] bool simulated() const;
};

// The file's format, which docs/recording.md describes.
namespace chunks {

constexpr std::size_t leafSamples = 256;
constexpr std::size_t fanOut = 16;
constexpr std::size_t mostLevels = 12;
constexpr qint64 headSize = 32;
constexpr qint64 checkpointPointer = 24; // its place in the head
constexpr qsizetype mostNotesBytes = 4'000'000;

enum class Kind : quint16 { Notes = 1, Leaf, Node, Checkpoint, End };

struct Chunk {
    Kind kind = Kind::Notes;
    std::size_t channel = 0;
    QByteArray body;
};

struct Leaf {
    SampleCounts counts; // of the channel so far
    std::vector<Sample> samples;
};

QByteArray head();
bool isRecording(const QByteArray& start);
// Gives the offset of the last checkpoint.
Result<qint64> readHead(QIODevice& file);

void append(QByteArray& to, const Chunk& chunk);
// Leaves the file after it. Nothing if it is cut off or fails its checksum.
std::optional<Chunk> read(QIODevice& file, qint64 offset);
// Whether the chunk there only lacks its end.
bool isCutOff(QIODevice& file, qint64 offset);

QByteArray encode(const RecordingNotes& notes);
QByteArray encode(const SampleCounts& counts, std::span<const Sample> samples);
QByteArray encode(std::span<const Summary> node);
QByteArray encode(const RecordingIndex& checkpoint);
std::optional<RecordingNotes> decodeNotes(const QByteArray& body);
std::optional<Leaf> decodeLeaf(const QByteArray& body);
std::optional<std::vector<Summary>> decodeNode(const QByteArray& body);
// The index that this gives lacks its notes.
std::optional<RecordingIndex> decodeCheckpoint(const QByteArray& body);

} // namespace chunks

} // namespace steelyard
