#include "core/jobs/scale/typed_test.h"

#include "core/base/enums.h"

#include <map>

namespace steelyard {

namespace {

// Loads that rise and then fall tell their direction by their order. In any other order, a load that comes twice is
// taken to have been weighed once each way.
void markFalling(const std::vector<TestRow*>& rows)
{
    const auto load = [](const TestRow* row) { return row->load; };
    const auto peak = std::ranges::is_sorted_until(rows, {}, load);
    const bool upThenDown =
        std::is_sorted(peak, rows.end(), [](auto* one, auto* next) { return one->load > next->load; });
    std::map<double, int> seen;
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        (*row)->falling = upThenDown ? row >= peak : seen[(*row)->load]++ % 2 == 1;
    }
}

// Exactly one row for each position means that the middle was left out. Otherwise the first row is the middle.
void markPositions(const std::vector<TestRow*>& rows, int positions)
{
    for (int position = std::ssize(rows) == positions ? 0 : -1; TestRow * row : rows) {
        row->position = position < 0 ? std::nullopt : std::optional(position);
        ++position;
    }
}

} // namespace

Result<std::vector<TestRow>> rowsFromTable(const IndicationTable& table, const Scale& scale)
{
    std::vector<TestRow> rows;
    for (const IndicationRow& read : table.rows) {
        const Result<void> added = [&]() -> Result<void> {
            TestRow row{.load = read.load, .indication = read.indication, .added = read.added, .typed = true};
            // A spreadsheet often names the test only on its first row. A column of test numbers names none.
            if (!read.test.isEmpty() && !readCell(read.test).isNumber()) {
                SY_ASSIGN(row.part, enumNamed<TestPart>(read.test));
            } else if (!rows.empty()) {
                row.part = rows.back().part;
            }
            rows.push_back(row);
            return row.check(scale.tolerances);
        }();
        if (!added) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Line %1: %2").arg(QString::number(read.line), added.error().message));
        }
    }
    std::map<TestPart, std::vector<TestRow*>> parts;
    for (TestRow& row : rows) {
        parts[row.part].push_back(&row);
    }
    markFalling(parts[TestPart::Weighing]);
    markPositions(parts[TestPart::Eccentricity], eccentricPositions(scale));
    return rows;
}

} // namespace steelyard
