#include "app/cli/output.h"
#include "app/cli/scale/scale_options.h"
#include "core/tables/scale_tables.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

class VerifyCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "verify"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Judge a table of loads and indications against a standard's limits");
    }

    void declare(Options& options) override
    {
        table_.declare(options, "TABLE", Need::Required);
        limits_.declare(options);
        options.flag("--in-service", inService_, Tr::tr("The wider limits of a scale in use"));
        options.text("--unit", unit_, Tr::tr("Of --max, --e and the results; that of the table's loads if not given"));
    }

    Result<Outcome> run(Context& context) override
    {
        Scale scale;
        SY_ASSIGN(scale.tolerances, limits_.tolerances());
        SY_ASSIGN(const Unit given, unit_.isEmpty() ? Unit() : Unit::ofLoad(unit_));
        SY_ASSIGN(const IndicationTable table, readIndications(context, table_, given));
        scale.unit = table.unit;
        SY_TRY(scale.tolerances.checkRating(scale.unit));
        SY_ASSIGN(const std::vector<TestRow> rows, rowsFromTable(table, scale));
        const TestResult result = judge({.inService = inService_, .rows = rows}, scale, {}, false);
        Judgement judgement = result.judgement;
        judgement.missing.clear();
        QJsonArray points;
        std::vector<QStringList> lines{{scale.unit.heading(Tr::tr("Load")), scale.unit.heading(Tr::tr("Error")),
                                        scale.unit.heading(Tr::tr("Limit")), Tr::tr("Result")}};
        for (std::size_t index = 0; index < rows.size(); ++index) {
            const RowResult& own = result.rows[index].value();
            points.append(QJsonObject{
                {"load", rows[index].load}, {"error", own.error}, {"limit", own.limit}, {"passed", own.passed}});
            lines.push_back({localNumber(rows[index].load), localNumber(own.error), localNumber(own.limit),
                             passOrFail(own.passed).text});
        }
        QStringList text{columns(lines), result.tolerances.tableName() + ": " + verdictText(judgement.verdict())};
        text << judgement.reasons().mid(1)
             << Tr::tr("Only these points are judged, not whether they make a whole test.");
        if (!scale.unit.known()) {
            text << Tr::tr("The table names no unit, so its numbers are taken to be in that of --max.");
        }
        Outcome outcome{{{"passed", !judgement.anyFailed()},
                         {"points", points},
                         {"table", result.tolerances.tableName()},
                         {"unit", scale.unit.symbol()}},
                        text.join('\n'),
                        judgement.anyFailed()};
        judgement.addTo(outcome.json);
        return outcome;
    }

private:
    TableOptions table_;
    ToleranceOptions limits_;
    QString unit_;
    bool inService_ = false;
};

class FitCornersCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "fit corners"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Find each cell's factor from placements of a load");
    }

    void declare(Options& options) override
    {
        table_.declare(options, "TABLE", Need::Required);
        options.flag("--sections", sections_, Tr::tr("The first and the last cell share a factor, and so on inwards"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const std::vector<Placement> placements,
                  table_.read(context, TableKind::Placements).and_then(placementsOf));
        std::vector<std::size_t> groups;
        for (std::size_t cell = 0, cells = placements.front().readings.size(); sections_ && cell < cells; ++cell) {
            groups.push_back(sectionOf(cell, cells));
        }
        SY_ASSIGN(const CornerFit fit, fitCorners(placements, groups));
        std::vector<QStringList> lines;
        lines.reserve(fit.factors.size());
        for (const double factor : fit.factors) {
            lines.push_back({Tr::tr("Cell %1").arg(lines.size() + 1), localSignificant(factor, 8)});
        }
        const QStringList faults = cornerFaults(fit.factors);
        return Outcome{{{"factors", numbersJson(fit.factors)},
                        {"residuals", numbersJson(fit.residuals)},
                        {"warnings", QJsonArray::fromStringList(faults)}},
                       (QStringList{columns(lines)} + faults).join('\n')};
    }

private:
    TableOptions table_;
    bool sections_ = false;
};

} // namespace

CommandPointer verifyCommand()
{
    return std::make_unique<VerifyCommand>();
}

CommandPointer fitCornersCommand()
{
    return std::make_unique<FitCornersCommand>();
}

} // namespace steelyard::cli
