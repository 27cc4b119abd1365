#include "tests/core/tables/saved_files.h"

#include <random>

// Damage here leaves a line that is no row of numbers. One that turns a number into another cannot be seen.
namespace steelyard {

namespace {

class DamagedLines : public testing::Test {
protected:
    int below(int end) { return static_cast<int>(random() % end); }

    // Draws a way of saving, and rows whose first value rises.
    void draw(const QByteArrayList& names)
    {
        separator = QByteArrayList{",", ";", "\t", " "}[below(4)];
        const bool comma = separator != "," && below(2) == 0;
        const auto text = [&](double value) {
            return QByteArray::number(value, 'f', 2).replace('.', comma ? ',' : '.');
        };
        lines.clear();
        truth.clear();
        if (below(3) == 0) {
            lines << "Bench log of cell A";
        }
        if (below(3) > 0) {
            lines << names.join(separator);
        }
        firstRow = static_cast<int>(lines.size());
        for (int row = 0, rows = 6 + below(20); row < rows; ++row) {
            truth.emplace_back(0.25 * row, (below(8000) - 2000) / 4.0);
            lines << text(truth.back().first) + separator + text(truth.back().second);
        }
        lineEnd = below(2) == 0 ? "\n" : "\r\n";
    }

    QByteArray damaged(QByteArray line)
    {
        const auto at = static_cast<int>(line.indexOf(separator));
        const int digit = below(2) == 0 ? at - 2 : static_cast<int>(line.size()) - 2;
        switch (below(9)) {
        case 0: return line.replace(digit, 1, QByteArrayList{"O", "l", "?", "\xFF", "#"}[below(5)]);
        case 1: return line.left(at);
        case 2: return line.left(at + 1);
        case 3: return line.remove(at, 1);
        case 4: return line.left(at + 1) + QByteArrayList{"-", "n/a", "#DIV/0!", "error", "see note"}[below(5)];
        case 5: return QByteArrayList{"-", "zero", "#REF!", "?"}[below(4)] + line.mid(at);
        case 6: return line + line;
        case 7: return line.insert(digit, '"');
        default: return line.mid(at + 1);
        }
    }

    // The file with that row damaged.
    QByteArray savedWith(int row)
    {
        QByteArrayList all = lines;
        all[firstRow + row] = damaged(all[firstRow + row]);
        return all.join(lineEnd) + lineEnd;
    }

    std::mt19937 random{14};
    QByteArrayList lines;
    QByteArray separator;
    QByteArray lineEnd;
    int firstRow = 0;
    Pairs truth;
};

TEST_F(DamagedLines, ATableIsRefusedOrReadsAsBefore)
{
    for (int trial = 0; trial < 500; ++trial) {
        draw({"load", "reading"});
        ASSERT_EQ(loadsAndReadingsOf(must(tableIn(lines.join(lineEnd) + lineEnd))), truth);
        const int rows = static_cast<int>(truth.size());
        const int row = std::array{0, rows - 1, below(rows)}.at(below(3));
        const QByteArray saved = savedWith(row);
        const Result<Table> table = tableIn(saved);
        ASSERT_TRUE(!table || loadsAndReadingsOf(*table) == truth) << saved.toStdString();
    }
}

TEST_F(DamagedLines, ALogLosesThatRowAloneAndSaysSo)
{
    int read = 0;
    for (int trial = 0; trial < 500; ++trial) {
        draw({"time_s", "weight"});
        const int rows = static_cast<int>(truth.size());
        const int row = std::array{0, rows - 1, below(rows)}.at(below(3));
        const QByteArray saved = savedWith(row);
        const Result<CollectedLog> log = logIn(saved);
        if (!log) {
            continue;
        }
        ++read;
        truth.erase(truth.begin() + row);
        ASSERT_EQ(log->channels.size(), 1U) << saved.toStdString();
        ASSERT_EQ(log->channels.front().samples, truth) << saved.toStdString();
        const bool listed = std::ranges::count(skippedLines(log->report.read), firstRow + row + 1) > 0;
        ASSERT_TRUE(listed || log->channels.front().gaps == 1) << saved.toStdString();
    }
    EXPECT_GT(read, 450);
}

} // namespace

} // namespace steelyard
