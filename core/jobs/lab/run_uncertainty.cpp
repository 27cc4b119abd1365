#include "core/jobs/lab/run_uncertainty.h"

#include "core/base/json_values.h"
#include "core/jobs/lab/cell_sections.h"

#include <QJsonArray>

namespace steelyard {
namespace {

using BudgetPart = std::optional<double> ErrorUncertainty::*;

// Gives nothing unless every piece in that role has its uncertainty stated.
std::vector<Quantity> statedUncertainties(const LabRun& run, EquipmentRole role)
{
    constexpr double statedCoverage = 2;
    std::vector<Quantity> standard;
    for (const LabEquipment& each : run.particulars.equipment) {
        if (each.role == role && !each.uncertainty) {
            return {};
        }
        if (each.role == role) {
            standard.push_back({*each.uncertainty / statedCoverage, each.uncertaintyUnit});
        }
    }
    return standard;
}

// Several pieces in one role add linearly, as weights do.
TestMeans meansOfRun(const LabRun& run, const LabCell& cell)
{
    TestMeans means{.resolution = cell.resolution};
    for (const Quantity& each : statedUncertainties(run, loadRoleOf(run))) {
        if (const Result<double> load = each.in(run.plan.unit, run.plan.gravity.value_or(standardGravity))) {
            means.loadFixed = means.loadFixed.value_or(0) + *load;
        } else {
            means.loadShare = means.loadShare.value_or(0) + each.value / 100;
        }
    }
    const bool byChamber = temperatureSourceOf(run) == TemperatureSource::Chamber;
    for (const Quantity& each :
         statedUncertainties(run, byChamber ? EquipmentRole::Chamber : EquipmentRole::Thermometer)) {
        means.ofThermometer = means.ofThermometer.value_or(0) + each.value;
    }
    return means;
}

// An uncertainty is never rounded down.
ReportCell uncertaintyCell(std::optional<double> share, int intervals)
{
    if (!share) {
        return Tr::tr("not known");
    }
    ReportCell cell(*share * intervals);
    cell.text = localFixed(std::ceil(tidied(1000 * *share * intervals)) / 1000, 3);
    return cell;
}

} // namespace

QString labDecisionRule()
{
    return Tr::tr("Simple acceptance: a figure passes if it is within its limit, with no guard band for its "
                  "uncertainty.");
}

UncertaintyBudget UncertaintyBudget::of(const LabRun& run, std::size_t cell, const CellAnalysis& analysis)
{
    UncertaintyBudget budget;
    const Characterisation& found = analysis.cell;
    if (!found.figures.sensitivity) {
        return budget;
    }
    const TestMeans means = meansOfRun(run, run.cells.at(cell));
    const CellRating& rating = run.plan.rating;
    const Tolerances bands = rating.bands();
    for (const SoakResult& soak : found.soaks) {
        for (const LoadError& point : soak.errors) {
            budget.entries.push_back(
                {soak.temperature, found.loadAt(point.share), point,
                 rating.fraction * bands.limitAt(point.share * rating.intervals) / rating.intervals,
                 uncertaintyOfError(found, soak, point, means)});
        }
    }
    return budget;
}

QStringList UncertaintyBudget::unknown() const
{
    const std::vector<std::pair<BudgetPart, QString>> reasons{
        {&ErrorUncertainty::repeatability, Tr::tr("The repeatability is not known: it needs two runs at each load.")},
        {&ErrorUncertainty::resolution, Tr::tr("The resolution of the cell's reading was not recorded.")},
        {&ErrorUncertainty::reference, Tr::tr("The uncertainty of the loads was not stated.")},
        {&ErrorUncertainty::temperature, Tr::tr("The temperature's part is not known: it needs the thermometer's "
                                                "uncertainty, and a test at two temperatures.")}};
    QStringList sentences;
    for (const auto& reason : reasons) {
        if (std::ranges::any_of(entries, [&](const Entry& entry) { return !(entry.parts.*reason.first); })) {
            sentences << reason.second;
        }
    }
    return sentences;
}

std::optional<double> UncertaintyBudget::largest() const
{
    std::optional<double> most;
    for (const Entry& entry : entries) {
        const std::optional<double> expanded = entry.parts.expanded();
        if (!expanded) {
            return {};
        }
        most = std::max(most.value_or(0), *expanded);
    }
    return most;
}

QString UncertaintyBudget::summary(const CellRating& rating) const
{
    const std::optional<double> most = largest();
    if (!most) {
        return Tr::tr("The uncertainty of the errors is not known.");
    }
    QStringList sentences{Tr::tr("The errors have an expanded uncertainty U of up to %1 v, at 95.45 %.")
                              .arg(uncertaintyCell(most, rating.intervals).text)};
    const auto close = std::ranges::count_if(entries, [](const Entry& entry) {
        return std::abs(std::abs(entry.point.error) - entry.limit) < entry.parts.expanded();
    });
    if (close > 0) {
        sentences << Tr::tr("Of %1 errors, %2 are nearer to their limit than U, and could lie on its other side.")
                         .arg(entries.size())
                         .arg(close);
    }
    if (std::ranges::any_of(entries, [](const Entry& entry) { return entry.parts.expanded() > entry.limit / 3; })) {
        sentences << Tr::tr("At some loads U is more than a third of the limit.");
    }
    return sentences.join(' ');
}

QJsonObject UncertaintyBudget::toJson() const
{
    QJsonArray points;
    for (const Entry& entry : entries) {
        const ErrorUncertainty& parts = entry.parts;
        points.append(QJsonObject{{"temperature", entry.temperature},
                                  {"load", entry.load},
                                  {"falling", entry.point.falling},
                                  {"error", entry.point.error},
                                  {"limit", entry.limit},
                                  {"u_repeatability", orNull(parts.repeatability)},
                                  {"u_resolution", orNull(parts.resolution)},
                                  {"u_reference", orNull(parts.reference)},
                                  {"u_temperature", orNull(parts.temperature)},
                                  {"combined", orNull(parts.combined())},
                                  {"k", orNull(parts.coverage)},
                                  {"expanded", orNull(parts.expanded())}});
    }
    return {{"decision_rule", "simple-acceptance"},
            {"expanded", orNull(largest())},
            {"unknown", QJsonArray::fromStringList(unknown())},
            {"points", points}};
}

ReportSection UncertaintyBudget::section(const TestPlan& plan) const
{
    ReportSection made{.heading = Tr::tr("Uncertainty of the errors"),
                       .headers = {plan.unit.heading(Tr::tr("Load")), "°C", Tr::tr("Repeatability (v)"),
                                   Tr::tr("Resolution (v)"), Tr::tr("Reference (v)"), Tr::tr("Temperature (v)"),
                                   "u (v)", "k", "U (v)", Tr::tr("Limit (v)")},
                       .notes = QStringList{summary(plan.rating)} + unknown()};
    // A part that is missing ranks first, so that no row hides it.
    const auto rank = [](const Entry& entry) {
        const ErrorUncertainty& parts = entry.parts;
        return std::pair(!parts.repeatability, parts.expanded().value_or(std::hypot(parts.repeatability.value_or(0),
                                                                                    parts.temperature.value_or(0))));
    };
    std::map<double, Entry> worst;
    for (const Entry& entry : entries) {
        if (const auto [held, isNew] = worst.try_emplace(entry.load, entry);
            !isNew && rank(entry) > rank(held->second)) {
            held->second = entry;
        }
    }
    const int intervals = plan.rating.intervals;
    for (const auto& [load, entry] : worst) {
        const ErrorUncertainty& parts = entry.parts;
        std::vector<ReportCell>& row = made.rows.emplace_back(
            std::vector<ReportCell>{loadWithDirection(load, entry.point.falling), ReportCell(entry.temperature, 0)});
        for (const std::optional<double>& share :
             {parts.repeatability, parts.resolution, parts.reference, parts.temperature, parts.combined()}) {
            row.push_back(uncertaintyCell(share, intervals));
        }
        row.push_back(parts.coverage ? ReportCell(*parts.coverage, 2) : ReportCell("–"));
        row.push_back(uncertaintyCell(parts.expanded(), intervals));
        row.emplace_back(tidied(entry.limit * intervals));
    }
    made.notes << Tr::tr("The budget follows the GUM. The parts and u are standard uncertainties, rounded up, and "
                         "include those of the reference line. U = k × u, where k is Student's t for the effective "
                         "degrees of freedom. Each load is shown where U is greatest.")
               << Tr::tr("The reference's part is from its stated uncertainty alone, with nothing added for its drift "
                         "or for buoyancy. The other figures have no budget.")
               << Tr::tr("Decision rule: %1").arg(labDecisionRule());
    return made;
}

} // namespace steelyard
