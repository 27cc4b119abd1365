#include "core/tables/table_roles.h"

#include "core/base/enums.h"
#include "core/tables/headings.h"
#include "core/tables/point_labels.h"
#include "core/tables/time_columns.h"

#include <QRegularExpression>

#include <map>

namespace steelyard {

namespace {

using enum ColumnRole;

class RoleFinder {
public:
    RoleFinder(const RowSample& sample, TableLayout& layout)
        : sample_(sample), layout_(layout), columns_(layout.columns)
    {}

    void findPlacements()
    {
        takeNamed(Load, NameMatch::Own);
        takeNamed(Load, NameMatch::Synonym);
        std::map<int, int> numbered;
        for (const int column : freeColumns()) {
            const std::optional<int> number = cellNumberIn(columns_[column].heading);
            if (number && !numbered.emplace(*number, column).second) {
                doubt(Tr::tr("Two columns are named “%1”.").arg(columns_[column].name));
            }
        }
        std::vector<int> left = freeNumberColumns();
        std::erase_if(left, [&](int column) { return cellNumberIn(columns_[column].heading).has_value(); });
        if (!has(Load) && !left.empty() && (layout_.headerLines.empty() || (left.size() == 1 && !numbered.empty()))) {
            columns_[left.front()].role = Load;
            left.erase(left.begin());
        }
        if (!numbered.empty() && numbered.rbegin()->first - numbered.begin()->first + 1 != std::ssize(numbered)) {
            doubt(Tr::tr("The cells' columns are numbered with a gap, so one is missing."));
        }
        if (!has(Reading)) {
            if (!numbered.empty()) {
                left.clear();
                std::ranges::transform(numbered, std::back_inserter(left),
                                       [](const auto& each) { return each.second; });
            }
            give(Reading, left);
        }
        require({Load, Reading});
    }

    void findPoints(const ReadOptions& options)
    {
        const TableKind kind = layout_.kind;
        if (kind == TableKind::ScaleTest) {
            takeNamed(Added, NameMatch::Own);
            takeNamed(Test, NameMatch::Own);
        }
        proposeRunColumns(sample_, layout_);
        if (kind == TableKind::CellTest) {
            findOptionalTime(options);
        }
        const bool usesTemperature = kind == TableKind::ThermalPoints || kind == TableKind::CellTest;
        takeLevels(usesTemperature);
        std::vector needed{Load, Reading};
        const bool unnamedTemperature = layout_.headerLines.empty() && freeNumberColumns().size() > 2;
        if (kind == TableKind::ThermalPoints || (usesTemperature && unnamedTemperature)) {
            needed.insert(needed.begin(), Temperature);
        }
        std::erase(needed, levelRole_);
        for (const NameMatch rank : {NameMatch::Own, NameMatch::Synonym}) {
            for (const ColumnRole role : {Temperature, Load, Reading}) {
                if ((role != Temperature || usesTemperature) && role != levelRole_) {
                    takeNamed(role, rank);
                }
            }
        }
        takeRuns();
        takeByOrder(needed);
        if (kind == TableKind::CellTest) {
            proposeCellColumn(sample_, layout_);
        }
        require(needed);
    }

private:
    [[nodiscard]] bool has(ColumnRole role) const { return !layout_.columnsWith(role).empty(); }
    void doubt(const QString& text) { layout_.doubts.push_back({Doubt::Option::Columns, text}); }

    void give(ColumnRole role, const std::vector<int>& found)
    {
        for (const int column : found) {
            columns_[column].role = role;
        }
    }

    [[nodiscard]] std::vector<int> freeColumns() const
    {
        std::vector<int> free = layout_.columnsWith(Ignored);
        std::erase_if(free,
                      [this](int column) { return columns_[column].chosen || namesCounter(columns_[column].heading); });
        return free;
    }

    // Those that could be a load or a reading for all that their names say.
    [[nodiscard]] std::vector<int> freeNumberColumns() const
    {
        std::vector<int> free = freeColumns();
        std::erase_if(free, [this](int index) {
            const ColumnLayout& column = columns_[index];
            return column.kind != CellKind::Number || namesDerived(column.heading) ||
                   matchOf(Time, column.heading) == NameMatch::Own ||
                   matchOf(Temperature, column.heading) == NameMatch::Own ||
                   column.unit.dimension() == Unit::Dimension::Temperature;
        });
        return free;
    }

    // Columns of one name, but for a number or a direction, are runs side by side.
    [[nodiscard]] bool areRuns(const std::vector<int>& found) const
    {
        const auto stem = [this](int column) { return stemOf(columns_[column].heading); };
        return std::ranges::all_of(found,
                                   [&](int column) {
                                       return stem(column) == stem(found.front()) &&
                                              !cellNumberIn(columns_[column].heading);
                                   }) ||
               std::ranges::all_of(found, [this](int column) { return namesRun(columns_[column].heading); });
    }

    void takeNamed(ColumnRole role, NameMatch rank)
    {
        if (has(role)) {
            return;
        }
        std::vector<int> found = freeColumns();
        std::erase_if(found, [&](int index) {
            const ColumnLayout& column = columns_[index];
            // "Temperature reading" is a temperature, whether or not this job needs one.
            const bool other = role != Temperature && column.unit.dimension() == Unit::Dimension::Temperature;
            return other || matchOf(role, column.heading) != rank ||
                   (rank == NameMatch::Synonym && column.kind == CellKind::Text);
        });
        // "load" itself wins over "load error", and so does a run over the runs' mean.
        const auto keepOnly = [&](const auto& better) {
            if (std::ranges::any_of(found, better)) {
                std::erase_if(found, std::not_fn(better));
            }
        };
        keepOnly([this](int column) { return !namesDerived(columns_[column].heading); });
        if (found.size() > 1 && !areRuns(found)) {
            keepOnly(
                [&](int column) { return columns_[column].heading.compare(nameOf(role), Qt::CaseInsensitive) == 0; });
        }
        if (found.size() == 1 || (found.size() > 1 && areRuns(found))) {
            give(role, found);
        } else if (found.size() > 1 && rank == NameMatch::Own) {
            doubt(Tr::tr("Both “%1” and “%2” could be the %3. Say which column it is.")
                      .arg(columns_[found[0]].heading.left(40), columns_[found[1]].heading.left(40), nameOf(role)));
        }
    }

    void takeRuns()
    {
        std::vector<int> runs = freeNumberColumns();
        std::erase_if(runs, [this](int column) { return !namesRun(columns_[column].heading); });
        const std::vector<int> readings = layout_.columnsWith(Reading);
        if (std::ranges::all_of(readings, [this](int column) {
                return !columns_[column].chosen && namesRun(columns_[column].heading);
            })) {
            give(Reading, runs);
        }
    }

    // A grid: each heading is a load or a temperature, and the first column has the other.
    void takeLevels(bool usesTemperature)
    {
        std::vector<int> found;
        for (int index = 0; index < std::ssize(columns_); ++index) {
            const ColumnLayout& column = columns_[index];
            if (levelIn(column.heading) && column.role == (has(Reading) ? Reading : Ignored) &&
                (has(Reading) || !column.chosen)) {
                found.push_back(index);
            }
        }
        if (found.size() < 2) {
            return;
        }
        const Unit unit = levelIn(columns_[found.back()].heading)->unit;
        // "Load \ Temperature" names the rows first.
        const QString corner = columns_.front().heading.section(QRegularExpression(R"([\\|]| / )"), 0, 0);
        const bool rowsAreLoads = found.front() > 0 && matchOf(Load, corner) != NameMatch::None;
        const bool ofTemperature =
            unit.known() ? unit.dimension() == Unit::Dimension::Temperature : rowsAreLoads && usesTemperature;
        give(Reading, found);
        if (rowsAreLoads && !has(Load) && !unit.isLoad()) {
            columns_.front().role = Load;
        }
        if (ofTemperature && !usesTemperature) {
            doubt(Tr::tr("The readings were taken at several temperatures. Say which column to take."));
        }
        levelRole_ = ofTemperature ? Temperature : (has(Load) && !unit.known() ? Ignored : Load);
        for (const int index : levelRole_ != Ignored ? found : std::vector<int>()) {
            ColumnLayout& column = columns_[index];
            column.level = levelIn(column.heading);
            if (!column.level->unit.known() && ofTemperature) {
                column.level->unit = Unit("°C");
            }
        }
        if (levelRole_ == Load && has(Load)) {
            doubt(Tr::tr("Both a column and the headings give loads. Say which column to take."));
        }
    }

    // Dates that cannot be read beyond doubt are only a remark, since only creep needs them.
    void findOptionalTime(const ReadOptions& options)
    {
        const TableLayout before = layout_;
        proposeTimeColumns(sample_, options, layout_);
        const bool asked = options.timeUnit || options.dateOrder || !before.columnsWith(Time).empty();
        const auto isAboutUnit = [](const Doubt& each) { return each.option == Doubt::Option::TimeUnit; };
        if (!asked && std::ranges::none_of(layout_.doubts, isAboutUnit) &&
            (layout_.doubts.size() > before.doubts.size() || !has(Time))) {
            const std::vector<Doubt> doubts(layout_.doubts.begin() + std::ssize(before.doubts), layout_.doubts.end());
            layout_ = before;
            for (const Doubt& left : doubts) {
                layout_.notes << Tr::tr("The times are not used. %1").arg(left.error().message);
            }
        }
    }

    // Under a header, only the last role may go by elimination: unknown names could be in any order.
    void takeByOrder(std::vector<ColumnRole> needed)
    {
        std::erase_if(needed, [this](ColumnRole role) { return has(role); });
        std::vector<int> left = freeNumberColumns();
        const bool headless = layout_.headerLines.empty();
        const bool counted = !left.empty() && countsEvenly(numbersIn(sample_, layout_, left.front()), 1);
        const bool onlyCounts = !headless && counted && needed == std::vector{Reading} && left.front() == 0;
        if (needed.empty() || left.size() != needed.size() || (!headless && needed.size() > 1) || onlyCounts) {
            return;
        }
        for (std::size_t index = 0; index < left.size(); ++index) {
            columns_[left[index]].role = needed[index];
        }
        if (headless) {
            layout_.notes << Tr::tr("No header was found, so the columns are taken in their order.");
        }
    }

    void require(const std::vector<ColumnRole>& needed)
    {
        QStringList headings;
        std::ranges::transform(columns_, std::back_inserter(headings), &ColumnLayout::heading);
        for (const ColumnRole role : needed) {
            if (!has(role)) {
                doubt(Tr::tr("No column is named “%1”%2. Say which column it is.")
                          .arg(nameOf(role),
                               layout_.headerLines.empty() ? QString() : " (" + headings.join(", ").left(120) + ')'));
            }
        }
    }

    const RowSample& sample_;
    TableLayout& layout_;
    std::vector<ColumnLayout>& columns_;
    ColumnRole levelRole_ = Ignored;
};

} // namespace

void proposeTableRoles(const RowSample& sample, const ReadOptions& options, TableLayout& layout)
{
    RoleFinder finder(sample, layout);
    if (layout.kind == TableKind::Placements) {
        finder.findPlacements();
    } else {
        finder.findPoints(options);
    }
}

} // namespace steelyard
