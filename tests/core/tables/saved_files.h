#pragma once

#include "core/base/files.h"
#include "core/tables/log_reader.h"
#include "core/tables/table.h"
#include "tests/support/expect.h"

#include <QTemporaryDir>

// The importer, on bytes as a file holds them.
namespace steelyard {

using Pairs = std::vector<std::pair<double, double>>;

inline Result<TableFile> savedAs(TableKind kind, const QByteArray& bytes, const ReadOptions& options)
{
    static const QTemporaryDir folder;
    QFile file(folder.filePath("table"));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush());
    return TableFile::open(file.fileName(), kind, options);
}

inline Result<Table> tableIn(const QByteArray& bytes, const ReadOptions& options = {},
                             TableKind kind = TableKind::Points)
{
    return savedAs(kind, bytes, options).and_then([](const TableFile& file) { return readTable(file); });
}

inline Pairs loadsAndReadingsOf(const Table& table)
{
    Pairs pairs;
    for (const TablePoint& point : table.points) {
        pairs.emplace_back(point.load, point.reading);
    }
    return pairs;
}

struct CollectedLog final : LogSink {
    struct Channel {
        QString title;
        Pairs samples; // seconds and values
        int gaps = 0;
        int unstable = 0;
    };

    Result<void> addChannel(const QString& name, const Unit& unit) override
    {
        channels.push_back({unit.heading(name)});
        return {};
    }

    void add(std::size_t index, Duration time, double value, ReadingStatus status) override
    {
        Channel& channel = channels.at(index);
        channel.unstable += status == ReadingStatus::Unstable ? 1 : 0;
        if (status == ReadingStatus::Valid || status == ReadingStatus::Unstable) {
            channel.samples.emplace_back(
                static_cast<double>(std::chrono::round<std::chrono::microseconds>(time).count()) / 1e6, value);
        } else {
            ++channel.gaps;
        }
    }

    std::vector<Channel> channels;
    LogReport report;
};

inline Result<CollectedLog> logIn(const QByteArray& bytes, const ReadOptions& options = {})
{
    SY_ASSIGN(TableFile file, savedAs(TableKind::Log, bytes, options));
    CollectedLog log;
    SY_ASSIGN(log.report, readLog(file, log));
    return log;
}

inline std::vector<int> skippedLines(const ReadReport& report)
{
    std::vector<int> lines;
    std::ranges::transform(report.skipped, std::back_inserter(lines), &SkippedLine::line);
    return lines;
}

} // namespace steelyard
