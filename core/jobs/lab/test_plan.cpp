#include "core/jobs/lab/test_plan.h"

#include "core/jobs/lab/stored_fields.h"
#include "core/metrology/units.h"
#include "core/store/document.h"

namespace steelyard {
namespace {

DocumentFormat planFormat()
{
    return {"steelyard-plan", 1, 1'000'000, Tr::tr("a test plan"), false};
}

// A misspelt name would otherwise leave its default in force all night.
Result<void> checkNames(const QJsonObject& given, const QJsonObject& known)
{
    for (const QString& key : given.keys()) {
        if (!known.contains(key)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("There is no “%1”. Choose from: %2.").arg(key.left(40), known.keys().join(", ")));
        }
        SY_TRY(checkNames(given[key].toObject(), known[key].toObject()));
    }
    return {};
}

} // namespace

QStringList enumNames(TableChoice /*any*/)
{
    return {"none", "each-cell", "batch"};
}

QStringList enumNames(PlanTemplate /*any*/)
{
    return {"r60", "compensation", "zero-drift"};
}

QString hoursText(Duration length)
{
    return Tr::tr("%1 h %2 min").arg((length + 59s) / 1h).arg((length + 59s) % 1h / 1min);
}

QStringList LabCommands::all() const
{
    QStringList named{chamber.trimmed(), loader.trimmed(), thermometer.trimmed()};
    named.removeAll(QString());
    return named;
}

QString LabCommands::of(EquipmentRole role) const
{
    return QStringList{chamber, thermometer, loader}.value(static_cast<int>(role)).trimmed();
}

TestPlan TestPlan::from(PlanTemplate kind, double capacity, const Unit& unit)
{
    TestPlan plan{.name = "OIML R 60",
                  .temperatures = {20, 40, -10, 20},
                  .unit = unit,
                  .capacity = capacity,
                  .rating = {.vmin = tidied(capacity / 10'000)}};
    // With the top of each band of class C3 nearly among them.
    for (const double share : {0.0, 0.15, 0.4, 0.65, 0.75, 1.0}) {
        plan.loads.push_back(tidied(share * capacity));
    }
    if (kind == PlanTemplate::R60) {
        return plan;
    }
    plan.temperatures.pop_back();
    plan.runs = 1;
    plan.creepMinutes = 0;
    const bool compensates = kind == PlanTemplate::Compensation;
    plan.name = compensates ? Tr::tr("Quick compensation") : Tr::tr("Zero drift");
    plan.loads =
        compensates ? std::vector{0.0, capacity / 4, capacity / 2, 3 * capacity / 4, capacity} : std::vector{0.0};
    plan.preloads = compensates ? 1 : 0;
    plan.restMinutes = plan.preloads;
    plan.tables = compensates ? TableChoice::EachCell : TableChoice::None;
    return plan;
}

Result<TestPlan> TestPlan::load(const QString& path)
{
    SY_ASSIGN(QJsonObject json, loadDocument(path, {planFormat()}));
    json.remove("format");
    json.remove("version");
    return checkNames(json, toArchive(TestPlan()))
        .and_then([&] { return fromArchive<TestPlan>(json); })
        .and_then([](const TestPlan& plan) { return plan.check().map([&] { return plan; }); })
        .map_error([&](const Error& error) {
            return Error{error.kind, path + ": " + error.message};
        });
}

Result<void> TestPlan::save(const QString& path) const
{
    return check().and_then([&] { return saveDocument(path, planFormat(), toArchive(*this)); });
}

Result<void> TestPlan::check() const
{
    const auto refuse = [](const QString& why) { return fail(ErrorKind::BadInput, why); };
    const auto allowed = [this](double celsius) {
        return celsius > lowestTemperature && celsius < highestTemperature && celsius > -100 && celsius < 300;
    };
    if (temperatures.empty() || temperatures.size() > 50 || !std::ranges::all_of(temperatures, allowed) ||
        !allowed(safeTemperature)) {
        return refuse(Tr::tr("Give from 1 to 50 temperatures. They and the safe one must lie between the two limits."));
    }
    if (loads.empty() || loads.size() > 50 || loads.front() < 0 ||
        std::ranges::adjacent_find(loads, [this](double one, double next) {
            return !(next - one > (loads.back() - loads.front()) / 100);
        }) != loads.end()) {
        return refuse(Tr::tr("Give from 1 to 50 loads, rising from 0 or more, in steps of over 1 % of their range."));
    }
    if (capacity && !(loads.back() <= *capacity * (1 + 1e-9))) {
        return refuse(Tr::tr("The greatest load, %1, is beyond the cells' capacity of %2.")
                          .arg(Quantity{loads.back(), unit}.text(), Quantity{*capacity, unit}.text()));
    }
    const auto within = [](double value, double least, double most) { return value >= least && value <= most; };
    if (!within(preloads, 0, 10) || !within(runs, 1, 20) || !within(restMinutes, 0, 600) ||
        !within(settleSeconds, 0, 3600) || !(creepMinutes == 0 || within(creepMinutes, 2, 600))) {
        return refuse(Tr::tr("A plan has up to 10 preloads, 1 to 20 runs, a rest of up to 600 minutes, up to 3600 "
                             "seconds to settle, and a creep test of 0 or 2 to 600 minutes."));
    }
    if (!within(soak.minutes, 0.02, 600) || !within(soak.band, 0.01, 10) || !within(soak.spread, 0.01, 2) ||
        !(soak.drift > 0) || !within(soak.timeoutHours, soak.minutes / 30, 100)) {
        return refuse(
            Tr::tr("A soak is steady for up to 600 minutes, within up to 10 °C of its set point, with a spread of up "
                   "to 2 °C and a drift above 0. Its time-out is from twice that time to 100 hours."));
    }
    if (gravity && !within(*gravity, 9.7, 9.9)) {
        return refuse(Tr::tr("The local gravity must be from 9.7 to 9.9 m/s²."));
    }
    if (tables != TableChoice::None) {
        SY_TRY(checkGivesTables());
    }
    SY_TRY(Unit::ofLoad(unit.symbol()));
    return rating.check();
}

Result<void> TestPlan::checkGivesTables() const
{
    if (loads.size() < 2 || std::ranges::max(temperatures) - std::ranges::min(temperatures) < 5) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Tables need at least two loads, and two temperatures that are 5 °C apart."));
    }
    return {};
}

double TestPlan::referenceTemperature() const
{
    return std::ranges::min(temperatures, {}, [](double celsius) { return std::abs(celsius - 20); });
}

std::pair<double, double> TestPlan::limitsOf(EquipmentRole role) const
{
    return role == EquipmentRole::Chamber ? std::pair(lowestTemperature, highestTemperature)
                                          : std::pair(0.0, loads.back());
}

double TestPlan::safeSetPoint(EquipmentRole role) const
{
    return role == EquipmentRole::Chamber ? safeTemperature : 0;
}

Result<void> TestPlan::checkSetPoint(EquipmentRole role, double value) const
{
    const auto [lowest, highest] = limitsOf(role);
    if (value >= lowest && value <= highest) {
        return {};
    }
    const Unit own = role == EquipmentRole::Chamber ? Unit("°C") : unit;
    return fail(ErrorKind::BadInput,
                Tr::tr("The set point %1 is outside the allowed %2 to %3, so it was not sent.")
                    .arg(Quantity{value, own}.text(), Quantity{lowest, own}.text(), Quantity{highest, own}.text()));
}

std::vector<LabStep> TestPlan::steps() const
{
    using enum LabStep::Kind;
    std::vector<LabStep> all;
    for (int pass = 0; pass < (tables == TableChoice::None ? 1 : 2); ++pass) {
        if (pass > 0) {
            all.push_back({WriteTables, pass});
        }
        for (int index = 0; index < std::ssize(temperatures); ++index) {
            all.push_back({Soak, pass, index});
            if (preloads > 0 && loads.size() > 1) {
                all.push_back({Preload, pass, index});
            }
            for (int run = 0; run < runs; ++run) {
                all.push_back({Run, pass, index, run});
            }
            if (creepMinutes > 0 && loads.size() > 1) {
                all.push_back({Creep, pass, index});
            }
        }
    }
    return all;
}

QString TestPlan::describe(const LabStep& step) const
{
    const QStringList texts{Tr::tr("Soak"), Tr::tr("Preloads and rest"), Tr::tr("Run %1").arg(step.run + 1),
                            Tr::tr("Creep and zero return"), Tr::tr("Write the tables")};
    const QString& text = texts.at(static_cast<int>(step.kind));
    if (step.kind == LabStep::Kind::WriteTables) {
        return text;
    }
    return (step.pass > 0 ? Tr::tr("Check at %1 °C: %2") : Tr::tr("%1 °C: %2"))
        .arg(localNumber(temperatures.at(step.soak)), text);
}

Duration TestPlan::lengthOf(const LabStep& step) const
{
    const double point = settleSeconds + 10;
    const std::array seconds{60 * soak.minutes + (step.soak > 0 || step.pass > 0 ? 3600 : 0),
                             2 * preloads * point + 60 * restMinutes, static_cast<double>(2 * loads.size() - 1) * point,
                             3 * 60 * creepMinutes + 3 * point, 120.0};
    return fromSeconds(seconds.at(static_cast<std::size_t>(step.kind)));
}

QStringList TestPlan::personsTasks(bool chamberIsDriven, bool loaderIsDriven) const
{
    QStringList settings;
    std::size_t changes = 0;
    for (const LabStep& step : steps()) {
        if (step.kind == LabStep::Kind::Soak) {
            settings << localNumber(temperatures[step.soak]);
        }
        changes +=
            std::array<std::size_t, 5>{0, 2 * static_cast<std::size_t>(preloads), 2 * (loads.size() - 1), 2, 0}.at(
                static_cast<std::size_t>(step.kind));
    }
    QStringList tasks;
    if (!chamberIsDriven) {
        tasks << Tr::tr("A person must set the chamber at each soak: %1 °C.").arg(settings.join("; "));
    }
    if (!loaderIsDriven) {
        tasks << (changes > 0 ? Tr::tr("A person must change the load %1 times, in every step but the soaks, and "
                                       "confirm the first two loads.")
                                    .arg(changes)
                              : Tr::tr("A person must confirm the load at the start."));
    }
    return tasks;
}

std::optional<QString> TestPlan::ratingWarning() const
{
    const double range = loads.back() - loads.front();
    if (range == 0 || rating.intervals <= rating.intervalsAllowedBy(range)) {
        return std::nullopt;
    }
    return Tr::tr("Every cell will fail, since vmin is %1 and may not exceed the interval of %2.")
        .arg(Quantity{rating.vmin, unit}.text(), Quantity{range / rating.intervals, unit}.text(6));
}

} // namespace steelyard
