#include "core/recording/chunks.h"

#include "core/base/tr.h"

#include <QIODevice>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <bit>
#include <cmath>
#include <cstring>

namespace steelyard {

Summary RecordingIndex::whole(std::size_t channel) const
{
    const ChannelIndex& own = channels.at(channel);
    Summary all;
    std::for_each(own.levels.rbegin(), own.levels.rend(),
                  [&all](const std::vector<Summary>& level) { all.append(Summary::of(level)); });
    all.append(Summary::of(own.unwritten));
    return all;
}

TimeRange RecordingIndex::extent() const
{
    std::optional<TimeRange> range;
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
        if (const Summary all = whole(channel); all.count > 0) {
            range = range ? TimeRange{std::min(range->from, all.from), std::max(range->to, all.to)}
                          : TimeRange{all.from, all.to};
        }
    }
    return range.value_or(TimeRange{0s, 0s});
}

SampleCounts RecordingIndex::counts() const
{
    SampleCounts all;
    for (const ChannelIndex& channel : channels) {
        all += channel.counts;
    }
    return all;
}

bool RecordingIndex::simulated() const
{
    return std::ranges::any_of(notes.channels, &ChannelInfo::simulated);
}

namespace chunks {
namespace {

static_assert(std::endian::native == std::endian::little && sizeof(Summary) == 104 && sizeof(SampleCounts) == 32);

constexpr QByteArrayView magic("STEELYARD-REC\r\n\x1A");
constexpr qint64 formatVersion = 1;
constexpr quint32 mostBodyBytes = 16'000'000;
constexpr qsizetype sampleBytes = 17;
// Far beyond any recording, and far enough from the limit that sums and differences do not overflow.
constexpr qint64 largestCount = 1LL << 44;
constexpr Duration latestTime(1LL << 60);

struct ChunkHead {
    Kind kind;
    quint16 channel;
    quint32 size;
    quint64 checksum;
};

template <typename T>
void put(QByteArray& to, const T& value)
{
    to.append(reinterpret_cast<const char*>(&value), sizeof value);
}

// Past the end it gives defaults, and is no longer good.
class Unpacker {
public:
    explicit Unpacker(QByteArrayView bytes) : rest_(bytes) {}

    template <typename T>
    T take()
    {
        T value{};
        good_ = good_ && rest_.size() >= static_cast<qsizetype>(sizeof value);
        if (good_) {
            std::memcpy(&value, rest_.data(), sizeof value);
            rest_ = rest_.sliced(sizeof value);
        }
        return value;
    }

    std::size_t count(std::size_t most)
    {
        const auto number = take<quint64>();
        return expect(number <= most) ? number : 0;
    }

    SampleCounts counts()
    {
        const auto all = take<SampleCounts>();
        for (const qint64 each : {all.samples, all.repeated, all.lost, all.corrupt}) {
            expect(each >= 0 && each <= largestCount);
        }
        return all;
    }

    Duration time() { return checked(take<Duration>()); }

    std::vector<Summary> summaries()
    {
        std::vector<Summary> all(count(fanOut));
        for (Summary& each : all) {
            each = take<Summary>();
            expect(each.valid >= 0 && each.valid <= each.count && each.count <= largestCount &&
                   checked(each.from) <= checked(each.to));
            expect(each.valid == 0 || (std::isfinite(each.lowest) && std::isfinite(each.highest)));
        }
        return all;
    }

    bool expect(bool condition) { return good_ = good_ && condition; }

    template <typename T>
    std::optional<T> result(T value) const
    {
        return good_ && rest_.isEmpty() ? std::optional(std::move(value)) : std::nullopt;
    }

private:
    Duration checked(Duration time) { return expect(-latestTime < time && time < latestTime) ? time : Duration(); }

    QByteArrayView rest_;
    bool good_ = true;
};

// Eight bytes at a time, since every redraw checks what it reads.
quint64 checksumOf(const Chunk& chunk)
{
    quint64 sum =
        (static_cast<quint64>(chunk.body.size()) << 32U) + (chunk.channel << 16U) + static_cast<quint64>(chunk.kind);
    for (qsizetype at = 0; at < chunk.body.size(); at += 8) {
        quint64 word = 0;
        std::memcpy(&word, chunk.body.constData() + at, std::min<qsizetype>(8, chunk.body.size() - at));
        sum = std::rotl((sum ^ word) * 0x9E3779B97F4A7C15ULL, 29);
    }
    return sum;
}

} // namespace

QByteArray head()
{
    QByteArray bytes = magic.toByteArray();
    put(bytes, formatVersion);
    put(bytes, qint64(0));
    return bytes;
}

bool isRecording(const QByteArray& start)
{
    return start.startsWith(magic);
}

Result<qint64> readHead(QIODevice& file)
{
    const QByteArray bytes = file.read(headSize);
    if (bytes.size() < headSize || !isRecording(bytes)) {
        return fail(ErrorKind::BadInput, Tr::tr("It is not %1.").arg(Tr::tr("a recording")));
    }
    Unpacker fields(QByteArrayView(bytes).sliced(magic.size()));
    if (const auto version = fields.take<qint64>(); version != formatVersion) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("It was written by a newer Steelyard (format %1). Please update.").arg(version));
    }
    return fields.take<qint64>();
}

void append(QByteArray& to, const Chunk& chunk)
{
    put(to, ChunkHead{chunk.kind, static_cast<quint16>(chunk.channel), static_cast<quint32>(chunk.body.size()),
                      checksumOf(chunk)});
    to += chunk.body;
}

std::optional<Chunk> read(QIODevice& file, qint64 offset)
{
    ChunkHead found{};
    if (offset < headSize || !file.seek(offset) ||
        file.read(reinterpret_cast<char*>(&found), sizeof found) != sizeof found || found.size > mostBodyBytes) {
        return std::nullopt;
    }
    Chunk chunk{found.kind, found.channel, file.read(found.size)};
    return checksumOf(chunk) == found.checksum ? std::optional(std::move(chunk)) : std::nullopt;
}

bool isCutOff(QIODevice& file, qint64 offset)
{
    file.seek(offset);
    const auto found = Unpacker(file.read(sizeof(ChunkHead))).take<ChunkHead>();
    const quint32 most = found.kind == Kind::Leaf || found.kind == Kind::Node
                             ? sampleBytes * leafSamples + sizeof(SampleCounts) + 8
                             : mostBodyBytes;
    return found.size <= most && offset + static_cast<qint64>(sizeof found) + found.size > file.size();
}

QByteArray encode(const RecordingNotes& notes)
{
    QJsonArray markers;
    for (const Marker& marker : notes.markers) {
        markers.append(QJsonObject{{"time_s", toSeconds(marker.time)}, {"text", marker.text}});
    }
    QJsonArray channels;
    for (const ChannelInfo& channel : notes.channels) {
        channels.append(QJsonObject{{"name", channel.name},
                                    {"unit", channel.unit},
                                    {"source", channel.source},
                                    {"simulated", channel.simulated},
                                    {"coded", channel.coded}});
    }
    return QJsonDocument({{"started", notes.started.toUTC().toString(Qt::ISODateWithMs)},
                          {"notes", notes.text},
                          {"markers", markers},
                          {"channels", channels}})
        .toJson(QJsonDocument::Compact);
}

std::optional<RecordingNotes> decodeNotes(const QByteArray& body)
{
    const QJsonObject json = QJsonDocument::fromJson(body).object();
    RecordingNotes notes{QDateTime::fromString(json["started"].toString(), Qt::ISODate), json["notes"].toString()};
    for (const auto& each : json["markers"].toArray()) {
        const QJsonObject marker = each.toObject();
        notes.markers.push_back(
            {fromSeconds(std::clamp(marker["time_s"].toDouble(), -1e9, 1e9)), marker["text"].toString()});
    }
    for (const auto& each : json["channels"].toArray()) {
        const QJsonObject channel = each.toObject();
        notes.channels.push_back({channel["name"].toString(), channel["unit"].toString(), channel["source"].toString(),
                                  channel["simulated"].toBool(), channel["coded"].toBool()});
    }
    return json.contains("channels") && notes.channels.size() <= mostChannels ? std::optional(notes) : std::nullopt;
}

QByteArray encode(const SampleCounts& counts, std::span<const Sample> samples)
{
    QByteArray body;
    put(body, counts);
    put(body, static_cast<quint64>(samples.size()));
    const qsizetype start = body.size();
    body.resize(start + sampleBytes * std::ssize(samples));
    for (char* at = body.data() + start; const Sample& sample : samples) {
        std::memcpy(at, &sample.time, 8);
        std::memcpy(at + 8, &sample.value, 8);
        at[16] = static_cast<char>(sample.status);
        at += sampleBytes;
    }
    return body;
}

std::optional<Leaf> decodeLeaf(const QByteArray& body)
{
    Unpacker fields(body);
    Leaf leaf{fields.counts(), std::vector<Sample>(fields.count(leafSamples))};
    for (Duration previous = Duration::min(); Sample & sample : leaf.samples) {
        sample = {fields.time(), fields.take<double>(), static_cast<ReadingStatus>(fields.take<quint8>())};
        fields.expect(std::exchange(previous, sample.time) <= sample.time && sample.status <= ReadingStatus::Unstable &&
                      std::isfinite(sample.value));
    }
    return fields.result(std::move(leaf));
}

QByteArray encode(std::span<const Summary> node)
{
    QByteArray body;
    put(body, static_cast<quint64>(node.size()));
    return body.append(reinterpret_cast<const char*>(node.data()), static_cast<qsizetype>(node.size_bytes()));
}

std::optional<std::vector<Summary>> decodeNode(const QByteArray& body)
{
    Unpacker fields(body);
    return fields.result(fields.summaries());
}

QByteArray encode(const RecordingIndex& checkpoint)
{
    QByteArray body;
    put(body, checkpoint.notesOffset);
    put(body, static_cast<quint64>(checkpoint.channels.size()));
    for (const ChannelIndex& channel : checkpoint.channels) {
        put(body, channel.counts);
        put(body, static_cast<quint64>(channel.levels.size()));
        for (const std::vector<Summary>& level : channel.levels) {
            body += encode(level);
        }
    }
    return body;
}

std::optional<RecordingIndex> decodeCheckpoint(const QByteArray& body)
{
    Unpacker fields(body);
    RecordingIndex index{.notesOffset = fields.take<qint64>()};
    index.channels.resize(fields.count(mostChannels));
    for (ChannelIndex& channel : index.channels) {
        channel.counts = fields.counts();
        channel.levels.resize(fields.count(mostLevels));
        std::ranges::generate(channel.levels, [&fields] { return fields.summaries(); });
    }
    return fields.result(std::move(index));
}

} // namespace chunks
} // namespace steelyard
