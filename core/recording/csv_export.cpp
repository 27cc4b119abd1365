#include "core/recording/csv_export.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/recording/resampling.h"
#include "core/tables/csv.h"

#include <charconv>

namespace steelyard {
namespace {

constexpr std::size_t samplesAFlush = 200'000;
constexpr qint64 spreadsheetRows = 1'048'576;

// Both give the number of samples that are not missing.
Result<qint64> writeAsRecorded(RecordingReader& reader, CsvSink& sink, TimeRange range, const std::stop_token& stop)
{
    const std::size_t channels = reader.index().channels.size();
    qint64 count = 0;
    for (bool more = true; more;) {
        // Up to where the densest channel has its share of the rows.
        TimeRange slice = range;
        for (std::size_t channel = 0; channel < channels; ++channel) {
            reader.forEach(channel, slice, [&slice, left = samplesAFlush / channels](const Sample& sample) mutable {
                slice.to = --left == 0 ? sample.time : slice.to;
                return left > 0;
            });
        }
        for (std::size_t channel = 0; channel < channels; ++channel) {
            reader.forEach(channel, slice, [&](const Sample& sample) {
                sink.add(channel, {&sample, 1}, {});
                count += sample.status != ReadingStatus::Missing ? 1 : 0;
                return true;
            });
        }
        if (stop.stop_requested()) {
            return cancelled();
        }
        SY_TRY(sink.flush());
        more = slice.to < range.to;
        range.from = more ? slice.to + 1ns : range.from;
    }
    return count;
}

Result<qint64> writeResampled(RecordingReader& reader, CsvSink& sink, const TimeBase& base, const std::stop_token& stop)
{
    std::vector<Resampler> channels;
    channels.reserve(reader.index().channels.size());
    for (std::size_t channel = 0; channel < reader.index().channels.size(); ++channel) {
        channels.emplace_back(reader, channel, base, stop);
    }
    qint64 count = 0;
    std::size_t waiting = 0;
    for (qint64 row = base.first; row <= base.last; ++row) {
        for (std::size_t channel = 0; channel < channels.size(); ++channel) {
            const Sample sample = channels[channel].next().sample;
            sink.add(channel, {&sample, 1}, {});
            count += sample.status != ReadingStatus::Missing ? 1 : 0;
        }
        if (stop.stop_requested()) {
            return cancelled();
        }
        waiting += channels.size();
        if (waiting >= samplesAFlush || row == base.last) {
            SY_TRY(sink.flush());
            waiting = 0;
        }
    }
    return count;
}

// A reading that changed its unit has several channels, but one name.
bool hasSeveralReadings(const std::vector<ChannelInfo>& channels)
{
    return std::ranges::adjacent_find(channels, std::ranges::not_equal_to(), &ChannelInfo::name) != channels.end();
}

} // namespace

Result<std::unique_ptr<CsvSink>> CsvSink::create(const QString& path, CsvStyle style)
{
    auto sink = std::make_unique<CsvSink>(path, style);
    SY_TRY(sink->file_.open(0));
    return sink;
}

void CsvSink::describe(const RecordingNotes& notes)
{
    channels_ = notes.channels;
}

void CsvSink::add(std::size_t channel, std::span<const Sample> samples, const SampleCounts& /*counts*/)
{
    for (const Sample& sample : samples) {
        rows_.push_back({channel, sample});
    }
}

void CsvSink::appendNumber(QByteArray& text, double number, std::optional<int> decimals) const
{
    std::array<char, 48> digits{};
    char* const last = digits.data() + digits.size();
    const bool plain = number == 0 || (std::abs(number) >= 1e-5 && std::abs(number) < 1e15);
    char* const end = (decimals ? std::to_chars(digits.data(), last, number, std::chars_format::fixed, *decimals)
                                : std::to_chars(digits.data(), last, number + 0.0,
                                                plain ? std::chars_format::fixed : std::chars_format::general))
                          .ptr;
    if (style_.decimalComma) {
        std::replace(digits.data(), end, '.', ',');
    }
    text.append(digits.data(), end - digits.data());
}

void CsvSink::appendTime(QByteArray& text, Duration time)
{
    appendNumber(text, toSeconds(time), 6);
    if (clock_) {
        const WallClock::Shown& shown = clock_->at(time);
        text += separator();
        text += shown.toTheSecond;
        text += style_.decimalComma ? ',' : '.';
        text += QByteArray::number(shown.milliseconds).rightJustified(3, '0');
        text += separator();
        appendNumber(text, shown.hoursAheadOfUtc);
    }
}

void CsvSink::appendWideRows(QByteArray& text)
{
    for (auto row = rows_.begin(); row != rows_.end();) {
        const Duration time = row->sample.time;
        const auto first = row;
        appendTime(text, time);
        for (std::size_t channel = 0; channel < channels_.size(); ++channel) {
            text += separator();
            if (row != rows_.end() && row->sample.time == time && row->channel == channel) {
                row->sample.valid() ? appendNumber(text, row->sample.value)
                                    : static_cast<void>(text += statusName(row->sample.status).toLatin1());
                ++row;
            }
        }
        text += '\n';
        ++rowsWritten_;
        rowsWithEmptyCells_ += row - first < std::ssize(channels_) ? 1 : 0;
    }
}

Result<void> CsvSink::flush()
{
    const QByteArrayList times =
        clock_ ? QByteArrayList{"time_s", "clock_time", "utc_offset_h"} : QByteArrayList{"time_s"};
    QByteArrayList headers = times;
    std::vector<std::pair<QByteArray, QByteArray>> aroundValue;
    for (const ChannelInfo& channel : channels_) {
        headers << csvText(channel.title());
        aroundValue.emplace_back(separator() + csvText(channel.name) + separator(),
                                 separator() + csvText(channel.unit) + separator());
    }
    QByteArray text;
    if (headers_.isEmpty()) {
        // Spreadsheets misread accents without the mark, and scripts misread the header with it.
        text = style_.decimalComma ? "\xEF\xBB\xBF" : "";
        text +=
            (style_.wide ? headers : times + QByteArrayList{"channel", "value", "unit", "status"}).join(separator()) +
            '\n';
    } else if (style_.wide && headers != headers_) {
        text = headers.join(separator()) + '\n'; // a reading has changed its unit, and goes on in a new column
    }
    headers_ = headers;
    std::ranges::stable_sort(rows_, {}, [](const Row& row) { return std::pair(row.sample.time, row.channel); });
    if (style_.wide) {
        appendWideRows(text);
    } else {
        const QByteArray valid = statusName(ReadingStatus::Valid).toLatin1();
        for (const auto& [channel, sample] : rows_) {
            appendTime(text, sample.time);
            text += aroundValue[channel].first;
            if (sample.valid()) {
                appendNumber(text, sample.value);
            }
            text += aroundValue[channel].second;
            text += sample.status == ReadingStatus::Valid ? valid : statusName(sample.status).toLatin1();
            text += '\n';
        }
        rowsWritten_ += std::ssize(rows_);
    }
    rows_.clear();
    return file_.append(text);
}

QStringList ExportedCsv::warnings() const
{
    if (rows <= spreadsheetRows) {
        return {};
    }
    return {Tr::tr("The file has %1 rows, and a spreadsheet holds only %2. Resample at a lower rate, or export a "
                   "shorter part.")
                .arg(rows)
                .arg(spreadsheetRows)};
}

Result<ExportedCsv> exportCsv(RecordingReader& reader, const QString& path, CsvStyle style, const ExportTimes& times,
                              const std::stop_token& stop)
{
    const RecordingNotes& notes = reader.index().notes;
    SY_TRY(checkDistinct(path, reader.path()));
    if (times.clockTime && !notes.started.isValid()) {
        return fail(ErrorKind::BadInput, Tr::tr("This recording has no start time, so its clock time is not known."));
    }
    std::optional<TimeBase> base;
    if (times.hertz) {
        SY_ASSIGN(base, TimeBase::of(reader, *times.hertz, times.range, stop));
    }
    ExportedCsv done;
    SY_TRY(replaceFile(path, [&](const QString& draft) -> Result<void> {
        SY_ASSIGN(const std::unique_ptr<CsvSink> sink, CsvSink::create(draft, style));
        sink->describe(notes);
        if (times.clockTime) {
            sink->addClockTime(notes.started);
        }
        if (base) {
            SY_ASSIGN(done.samples, writeResampled(reader, *sink, *base, stop));
        } else {
            SY_ASSIGN(done.samples, writeAsRecorded(reader, *sink, times.range, stop));
        }
        done.rows = sink->rowsWritten() + 1;
        done.staggered = 2 * sink->rowsWithEmptyCells() > sink->rowsWritten() && hasSeveralReadings(notes.channels);
        return {};
    }));
    return done;
}

} // namespace steelyard
