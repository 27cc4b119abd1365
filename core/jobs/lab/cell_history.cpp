#include "core/jobs/lab/cell_history.h"

#include "core/base/enums.h"
#include "core/base/json_values.h"
#include "core/jobs/lab/cell_sections.h"

#include <QJsonArray>

namespace steelyard {
namespace {

struct HistoryFigure {
    QString heading;
    QString label; // with its unit
    int decimals = 0;
    std::function<std::optional<double>(const CellTrial&)> valueOf;
};

QString setupName(std::size_t setup)
{
    return QString::number(setup + 1);
}

// As a share of the sensitivity in the first trial that has the same units.
std::optional<double> sensitivityChangeOf(const CellHistory& history, const CellTrial& trial)
{
    const CellAnalysis& own = trial.analysis;
    for (const CellTrial& earlier : history.trials) {
        const CellAnalysis& first = earlier.analysis;
        if (own.cell.figures.sensitivity && first.cell.figures.sensitivity && first.loadUnit == own.loadUnit &&
            first.readingUnit == own.readingUnit) {
            return *own.cell.figures.sensitivity / *first.cell.figures.sensitivity - 1;
        }
    }
    return {};
}

std::vector<HistoryFigure> historyFigures(const CellHistory& history)
{
    const auto scaled = [](std::optional<double> share, double factor) {
        return share ? std::optional(*share * factor) : std::nullopt;
    };
    std::vector<HistoryFigure> figures{
        {Tr::tr("Sensitivity"), Tr::tr("Change (ppm)"), 1,
         [&history, scaled](const CellTrial& trial) { return scaled(sensitivityChangeOf(history, trial), 1e6); }},
        {Tr::tr("Largest error"), Tr::tr("Largest error (%)"), 4,
         [scaled](const CellTrial& trial) { return scaled(trial.analysis.largestError(), 100); }}};
    for (const FigureColumn& column : figureColumns()) {
        if (column.figure != &CellFigures::sensitivity) {
            figures.push_back({column.label.section(" (", 0, 0), column.label, column.factor == 100 ? 4 : 2,
                               [column, scaled](const CellTrial& trial) {
                                   return scaled(trial.analysis.cell.figures.*column.figure, column.factor);
                               }});
        }
    }
    return figures;
}

ReportCell historyCell(const HistoryFigure& figure, const CellTrial& trial)
{
    const std::optional<double> value = figure.valueOf(trial);
    return value ? ReportCell(*value, figure.decimals) : ReportCell("–");
}

// Each setup is a series of its own, so that no line joins figures that are not comparable.
ReportSection historyFigureSection(const CellHistory& history, const HistoryFigure& figure)
{
    ReportSection section{.heading = figure.heading,
                          .plot = Plot{.xTitle = Tr::tr("Date"), .yTitle = figure.label, .xAxis = Plot::XAxis::Dates},
                          .headers = {Tr::tr("Date"), Tr::tr("Setup"), figure.label}};
    for (std::size_t setup = 0; setup < history.setups.size(); ++setup) {
        section.plot->series.push_back({.name = Tr::tr("Setup %1").arg(setupName(setup)), .joined = true});
    }
    for (const CellTrial& trial : history.trials) {
        if (const std::optional<double> value = figure.valueOf(trial)) {
            section.plot->series[trial.setup].points.emplace_back(Plot::xOf(trial.date), *value);
            section.rows.push_back({localTime(trial.date), setupName(trial.setup), historyCell(figure, trial)});
        }
    }
    return section;
}

ReportSection historyOverview(const CellHistory& history)
{
    const std::vector<FigureColumn> columns = figureColumns();
    std::vector<HistoryFigure> figures = historyFigures(history);
    std::erase_if(figures, [&](const HistoryFigure& figure) {
        const auto column = std::ranges::find(columns, figure.label, &FigureColumn::label);
        return column != columns.end() &&
               QStringList{"non_linearity", "hysteresis", "repeatability", "zero_return"}.contains(column->key);
    });
    ReportSection section{.heading = Tr::tr("Runs"),
                          .facts = {{Tr::tr("Cell"), history.name}},
                          .headers = {Tr::tr("Date"), Tr::tr("Setup"), Tr::tr("Result"), Tr::tr("Sensitivity")},
                          .notes = history.notes()};
    std::ranges::transform(figures, std::back_inserter(section.headers), &HistoryFigure::label);
    for (const CellTrial& trial : history.trials) {
        const ReportCell sensitivity = figureOf(trial.analysis, columns.front());
        std::vector<ReportCell>& row = section.rows.emplace_back(std::vector<ReportCell>{
            localTime(trial.date), setupName(trial.setup), verdictCell({.judgement = trial.analysis.verdict.judgement}),
            sensitivity.number ? sensitivity.text + ' ' + trial.analysis.sensitivityUnit() : QString("–")});
        for (const HistoryFigure& figure : figures) {
            row.push_back(historyCell(figure, trial));
        }
    }
    section.notes << Tr::tr("Percentages are of the span. The change is that of the sensitivity since the first run "
                            "in the same units.");
    return section;
}

void addTrials(CellHistory& history, const LabRun& run, std::size_t cell)
{
    const CellOutcome outcome = outcomesOf(run).at(cell);
    const TestPlan& plan = run.plan;
    if (!outcome.before) {
        history.leftOut
            << Tr::tr("The run of %1 is left out, since it has no figures for this cell.").arg(localTime(run.started));
    }
    for (const int pass : {0, 1}) {
        const std::optional<CellAnalysis>& analysis = pass == 0 ? outcome.before : outcome.after;
        // A correction on the computer is no property of the cell.
        if (!analysis || (pass == 1 && outcome.afterOnComputer)) {
            continue;
        }
        const TrialSetup setup{plan.unit,
                               analysis->readingUnit,
                               plan.loads,
                               plan.temperatures,
                               plan.creepMinutes,
                               plan.settleSeconds,
                               run.cells[cell].settings,
                               pass == 0 ? QString() : run.id};
        const auto place = static_cast<std::size_t>(std::ranges::find(history.setups, setup) - history.setups.begin());
        if (place == history.setups.size()) {
            history.setups.push_back(setup);
        }
        const QDateTime first = run.pointsOf(cell, pass).front().second.time;
        history.trials.push_back({run.id, pass > 0 && first.isValid() ? first : run.started,
                                  passOf(run.cells[cell], pass), place, *analysis});
    }
}

QStringList differingKeys(const std::vector<CellSetting>& one, const std::vector<CellSetting>& other)
{
    QStringList keys;
    for (const auto& [own, rest] : {std::pair(&one, &other), std::pair(&other, &one)}) {
        for (const CellSetting& setting : *own) {
            if (std::ranges::count(*rest, setting) == 0) {
                keys << setting.key;
            }
        }
    }
    keys.removeDuplicates();
    constexpr qsizetype mostKeys = 8;
    return keys.size() > mostKeys ? keys.first(mostKeys) << "…" : keys;
}

} // namespace

Result<LabCellIdentity> LabCellIdentity::of(const QString& protocol, const std::optional<QString>& serial)
{
    if (!serial || serial->isEmpty()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("This cell has no serial number, so Steelyard cannot tell which other runs were of it."));
    }
    return LabCellIdentity{protocol, *serial};
}

Result<std::vector<TestedCell>> testedCells(const Store& store)
{
    SY_ASSIGN(std::vector<LabRun> runs, LabRun::all(store));
    std::ranges::stable_sort(runs, std::greater(), &LabRun::started);
    std::vector<TestedCell> cells;
    for (const LabRun& run : runs) {
        for (const LabCell& cell : run.cells) {
            const Result<LabCellIdentity> identity = LabCellIdentity::of(cell.device.protocol, cell.device.serial);
            if (!identity) {
                continue;
            }
            const auto known = std::ranges::find(cells, *identity, &TestedCell::identity);
            QStringList& own =
                (known != cells.end() ? *known : cells.emplace_back(TestedCell{*identity, cell.device.describe()}))
                    .runs;
            if (!own.contains(run.id)) {
                own << run.id;
            }
        }
    }
    return cells;
}

QStringList TrialSetup::differencesFrom(const TrialSetup& other) const
{
    const std::vector<std::pair<bool, QString>> parts{
        {loadUnit != other.loadUnit || readingUnit != other.readingUnit, Tr::tr("the units")},
        {loads != other.loads, Tr::tr("the loads")},
        {temperatures != other.temperatures, Tr::tr("the temperatures")},
        {creepMinutes != other.creepMinutes, Tr::tr("the length of the creep test")},
        {settleSeconds != other.settleSeconds, Tr::tr("the time to settle")},
        {settings != other.settings,
         settings && other.settings
             ? Tr::tr("the cell's settings (%1)").arg(differingKeys(*settings, *other.settings).join(", "))
             : Tr::tr("whether the cell's settings were recorded")},
        {tablesOf != other.tablesOf, Tr::tr("the tables that its run had just written")}};
    QStringList named;
    for (const auto& [differs, name] : parts) {
        if (differs) {
            named << name;
        }
    }
    return named;
}

Result<CellHistory> CellHistory::of(const Store& store, const LabCellIdentity& identity)
{
    const auto isIt = [&](const LabCell& cell) {
        return cell.device.protocol == identity.protocol && cell.device.serial == identity.serial;
    };
    SY_ASSIGN(std::vector<LabRun> runs, LabRun::all(store));
    std::erase_if(runs, [&](const LabRun& run) { return std::ranges::none_of(run.cells, isIt); });
    if (runs.empty()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("No run has a cell with the serial number “%1”.").arg(identity.serial.left(40)));
    }
    std::ranges::stable_sort(runs, {}, &LabRun::started);
    CellHistory history{.identity = identity, .simulated = std::ranges::all_of(runs, &LabRun::simulated)};
    for (const LabRun& listed : runs) {
        const auto cell = static_cast<std::size_t>(std::ranges::find_if(listed.cells, isIt) - listed.cells.begin());
        history.name = listed.cells[cell].device.describe();
        if (listed.simulated != history.simulated) {
            history.leftOut
                << Tr::tr("The run of %1 is left out, since it was simulated.").arg(localTime(listed.started));
        } else if (std::ranges::count_if(listed.cells, isIt) > 1) {
            history.leftOut << Tr::tr("The run of %1 is left out, since several of its cells have this serial number.")
                                   .arg(localTime(listed.started));
        } else {
            SY_ASSIGN(const LabRun run, LabRun::load(store, listed.id));
            addTrials(history, run, cell);
        }
    }
    return history;
}

bool CellHistory::comparable() const
{
    return setups.size() == 1 && setups.front().settings;
}

QStringList CellHistory::notes() const
{
    QStringList sentences;
    if (trials.size() < 2) {
        sentences << Tr::tr("There is nothing to compare yet: that needs two runs with figures.");
    }
    if (setups.size() > 1) {
        sentences << Tr::tr("The figures were not all taken alike. Compare only those of one setup.");
    }
    for (std::size_t index = 0; index < setups.size(); ++index) {
        if (index > 0) {
            sentences << Tr::tr("Setup %1 differs from setup 1 in %2.")
                             .arg(setupName(index), setups[index].differencesFrom(setups.front()).join("; "));
        }
        if (!setups[index].settings) {
            sentences << Tr::tr("In setup %1 the cell's settings were not recorded, so a change may be one of its "
                                "calibration and not of the cell.")
                             .arg(setupName(index));
        }
    }
    return sentences + leftOut;
}

QJsonObject CellHistory::toJson() const
{
    QJsonArray list;
    for (const CellTrial& trial : trials) {
        const CellAnalysis& analysis = trial.analysis;
        QJsonObject json{
            {"run", trial.run},
            {"date", trial.date.toUTC().toString(Qt::ISODate)},
            {"pass", nameOf(trial.pass)},
            {"setup", static_cast<int>(trial.setup) + 1},
            {"differs_in", QJsonArray::fromStringList(setups[trial.setup].differencesFrom(setups.front()))},
            {"verdict", nameOf(analysis.verdict.judgement.verdict())},
            {"unit", orNull(givenText(analysis.loadUnit.symbol()))},
            {"reading_unit", orNull(givenText(analysis.readingUnit.symbol()))},
            {"sensitivity_change", orNull(sensitivityChangeOf(*this, trial))},
            {"largest_error", orNull(analysis.largestError())}};
        for (const FigureColumn& column : figureColumns()) {
            json.insert(column.key, orNull(analysis.cell.figures.*column.figure));
        }
        list.append(json);
    }
    return {{"protocol", identity.protocol},
            {"serial", identity.serial},
            {"simulated", simulated},
            {"comparable", comparable()},
            {"notes", QJsonArray::fromStringList(notes())},
            {"runs", list}};
}

Report CellHistory::report() const
{
    Report made{.id = "history-" + identity.serial,
                .title = Tr::tr("Load cell history"),
                .simulated = simulated,
                .sections = {historyOverview(*this)},
                .record = toJson(),
                .signatures = QStringList()};
    for (const HistoryFigure& figure : historyFigures(*this)) {
        if (ReportSection section = historyFigureSection(*this, figure); !section.rows.empty()) {
            made.sections.push_back(std::move(section));
        }
    }
    return made;
}

} // namespace steelyard
