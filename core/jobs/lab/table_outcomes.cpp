#include "core/jobs/lab/table_outcomes.h"

#include "core/base/enums.h"
#include "core/base/json_values.h"
#include "core/jobs/lab/cell_sections.h"
#include "core/tables/cell_tables.h"

#include <QJsonArray>

namespace steelyard {
namespace {

Result<void> keepChosenCell(std::vector<CellTable>& tables, const QString& wanted)
{
    QStringList names;
    std::ranges::transform(tables, std::back_inserter(names), &CellTable::name);
    if (names.join(QString()).isEmpty()) {
        return fail(ErrorKind::BadInput, Tr::tr("No column of the table names the cell."));
    }
    // A label wins over another cell's serial number.
    const auto labelled = [&](const CellTable& each) { return each.labels.cell == wanted || each.name() == wanted; };
    const bool byLabel = std::ranges::any_of(tables, labelled);
    std::erase_if(tables,
                  [&](const CellTable& each) { return byLabel ? !labelled(each) : each.labels.serial != wanted; });
    if (tables.empty()) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("The table has no cell “%1”. Choose from: %2.").arg(wanted.left(40), names.join(", ").left(600)));
    }
    return {};
}

// Fails where the rows cannot be read as asked. Rows that only cannot be judged make the cell Incomplete.
Result<CellOutcome> outcomeOfCellTable(const CellTable& table, const CellRating& rating,
                                       const TableSelection& selection)
{
    std::map<TestPass, CellReadings> passes;
    for (const auto& [pass, rows] : table.passes) {
        SY_ASSIGN(passes[pass], cellReadingsOf(rows, selection.loadUnit));
    }
    const auto analyse = [&](TestPass pass) { return CellAnalysis::of(passes[pass], rating, table.labels.fullScale); };
    const bool corrected = passes.contains(TestPass::Corrected);
    const TestPass second = corrected ? TestPass::Corrected : TestPass::After;
    const QString standard = rating.describe(passes.begin()->second.loadUnit);
    CellOutcome outcome = CellOutcome::of(analyse(TestPass::Before), analyse(second), corrected, standard);
    outcome.addGap(table.labels.gap);
    if (!selection.pass) {
        return outcome;
    }
    const std::optional<CellAnalysis>& own = selection.pass == TestPass::Before ? outcome.before : outcome.after;
    if (own && (selection.pass == TestPass::Before || selection.pass == second)) {
        return CellOutcome::of(*own, cancelled(), false, standard);
    }
    const QString lack = selection.pass == TestPass::Check
                             ? Tr::tr("A check of written tables is no test by R 60, and is not judged here.")
                             : Tr::tr("There is no pass “%1” that can be judged.").arg(nameOf(*selection.pass));
    return CellOutcome::of(fail(ErrorKind::BadInput, lack), cancelled(), false, standard);
}

QJsonObject judgedCellJson(const JudgedCell& cell)
{
    const CellOutcome& outcome = cell.outcome;
    QJsonObject json = outcome.decisive() ? outcome.decisive()->toJson() : QJsonObject{{"passed", true}};
    outcome.judgement.addTo(json);
    if (!cell.name.isEmpty()) {
        json.insert("cell", orNull(givenText(cell.labels.cell)));
        json.insert("serial", orNull(givenText(cell.labels.serial)));
        json.insert("simulated", cell.labels.simulated);
    }
    if (outcome.after) {
        json.insert("before", outcome.before ? QJsonValue(outcome.before->toJson()) : QJsonValue());
        json.insert("after", outcome.after->toJson());
    }
    return json;
}

QStringList missingOfCells(const std::vector<JudgedCell>& cells)
{
    QStringList missing;
    for (const JudgedCell& cell : cells) {
        for (const QString& sentence : cell.outcome.judgement.missing) {
            missing << Tr::tr("Cell %1: %2").arg(cell.name, sentence);
        }
    }
    return missing;
}

} // namespace

Result<JudgedTable> JudgedTable::of(const Table& table, const CellRating& rating, const TableSelection& selection)
{
    constexpr std::size_t mostTableCells = 200;
    SY_TRY(rating.check());
    std::vector<CellTable> tables = cellTablesOf(table);
    if (!selection.cell.isEmpty()) {
        SY_TRY(keepChosenCell(tables, selection.cell));
    }
    if (tables.empty() || tables.size() > mostTableCells) {
        return fail(ErrorKind::BadInput, Tr::tr("A table has 1 to %1 cells.").arg(mostTableCells));
    }
    JudgedTable judged{rating};
    for (const CellTable& each : tables) {
        SY_ASSIGN(CellOutcome outcome, outcomeOfCellTable(each, rating, selection));
        judged.cells.push_back({each.name(), each.labels, std::move(outcome)});
    }
    if (std::ranges::none_of(judged.cells,
                             [](const JudgedCell& cell) { return cell.outcome.decisive().has_value(); })) {
        return fail(ErrorKind::BadInput, judged.cells.front().outcome.judgement.missing.join(' '));
    }
    return judged;
}

Verdict JudgedTable::verdict() const
{
    const auto count = [this](Verdict wanted) {
        return std::ranges::count(cells, wanted, [](const JudgedCell& cell) { return cell.outcome.verdict(); });
    };
    if (count(Verdict::Failed) > 0) {
        return Verdict::Failed;
    }
    return count(Verdict::Incomplete) > 0 ? Verdict::Incomplete : Verdict::Passed;
}

QJsonObject JudgedTable::toJson() const
{
    if (cells.size() == 1) {
        return judgedCellJson(cells.front());
    }
    QJsonArray list;
    std::ranges::transform(cells, std::back_inserter(list), judgedCellJson);
    return {{"passed", verdict() != Verdict::Failed},
            {"verdict", nameOf(verdict())},
            {"missing", QJsonArray::fromStringList(missingOfCells(cells))},
            {"cells", list}};
}

Report JudgedTable::report(const QString& tableName) const
{
    Report made{.id = tableName,
                .title = Tr::tr("Load cell test report"),
                .simulated = std::ranges::any_of(cells, [](const JudgedCell& cell) { return cell.labels.simulated; }),
                .sections = {{.heading = Tr::tr("Cell"),
                              .facts = {{Tr::tr("Table"), tableName}},
                              .notes = {Tr::tr("A table says nothing of the equipment, so no uncertainty is given.")}}},
                .record = toJson()};
    if (cells.size() == 1) {
        const CellOutcome& outcome = cells.front().outcome;
        made.sections.front().facts.emplace_back(Tr::tr("Cell"), cells.front().name);
        setCellVerdict(made, outcome);
        std::ranges::move(verdictSections(outcome, rating), std::back_inserter(made.sections));
        std::ranges::move(curveSections(outcome, rating), std::back_inserter(made.sections));
        return made;
    }
    made.title = Tr::tr("Batch test report");
    made.verdict = verdict();
    made.verdictBasis = cells.front().outcome.judgement.standard + ". " +
                        Tr::tr("Each cell is judged apart, and this is the worst of their verdicts.") + ' ' +
                        Tr::tr("This is not a legal verification.");
    ReportSection list{.heading = Tr::tr("Cells"),
                       .headers = {Tr::tr("Cell"), Tr::tr("Result"), Tr::tr("Intervals"), Tr::tr("Cause")}};
    std::vector<CellOutcome> outcomes;
    for (const JudgedCell& cell : cells) {
        list.rows.push_back(
            {cell.name, verdictCell(cell.outcome), intervalsCell(cell.outcome.decisive()), cell.outcome.remark});
        outcomes.push_back(cell.outcome);
    }
    QStringList names;
    std::ranges::transform(cells, std::back_inserter(names), &JudgedCell::name);
    list.notes = batchNotes(outcomes, names);
    made.sections.push_back(list);
    return made;
}

} // namespace steelyard
