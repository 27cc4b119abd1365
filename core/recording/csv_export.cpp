#include "core/recording/csv_export.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/tables/csv.h"

#include <charconv>

namespace steelyard {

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

void CsvSink::appendWideRows(QByteArray& text) const
{
    for (auto row = rows_.begin(); row != rows_.end();) {
        const Duration time = row->sample.time;
        appendNumber(text, toSeconds(time), 6);
        for (std::size_t channel = 0; channel < channels_.size(); ++channel) {
            text += separator();
            if (row != rows_.end() && row->sample.time == time && row->channel == channel) {
                row->sample.valid() ? appendNumber(text, row->sample.value)
                                    : static_cast<void>(text += statusName(row->sample.status).toLatin1());
                ++row;
            }
        }
        text += '\n';
    }
}

Result<void> CsvSink::flush()
{
    QByteArrayList headers{"time_s"};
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
            (style_.wide ? headers : QByteArrayList{"time_s", "channel", "value", "unit", "status"}).join(separator()) +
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
            appendNumber(text, toSeconds(sample.time), 6);
            text += aroundValue[channel].first;
            if (sample.valid()) {
                appendNumber(text, sample.value);
            }
            text += aroundValue[channel].second;
            text += sample.valid() ? valid : statusName(sample.status).toLatin1();
            text += '\n';
        }
    }
    rows_.clear();
    return file_.append(text);
}

Result<qint64> exportCsv(RecordingReader& reader, const QString& path, CsvStyle style, TimeRange range,
                         const std::stop_token& stop)
{
    constexpr std::size_t rowsAtOnce = 200'000;
    SY_TRY(checkDistinct(path, reader.path()));
    qint64 count = 0;
    SY_TRY(replaceFile(path, [&](const QString& draft) -> Result<void> {
        SY_ASSIGN(const std::unique_ptr<CsvSink> sink, CsvSink::create(draft, style));
        sink->describe(reader.index().notes);
        const std::size_t channels = reader.index().channels.size();
        for (bool more = true; more;) {
            // Up to where the densest channel has its share of the rows.
            TimeRange slice = range;
            for (std::size_t channel = 0; channel < channels; ++channel) {
                reader.forEach(channel, slice, [&slice, left = rowsAtOnce / channels](const Sample& sample) mutable {
                    slice.to = --left == 0 ? sample.time : slice.to;
                    return left > 0;
                });
            }
            for (std::size_t channel = 0; channel < channels; ++channel) {
                reader.forEach(channel, slice, [&](const Sample& sample) {
                    sink->add(channel, {&sample, 1}, {});
                    count += sample.status != ReadingStatus::Missing ? 1 : 0;
                    return true;
                });
            }
            SY_TRY(stop.stop_requested() ? cancelled() : sink->flush());
            more = slice.to < range.to;
            range.from = more ? slice.to + 1ns : range.from;
        }
        return {};
    }));
    return count;
}

} // namespace steelyard
