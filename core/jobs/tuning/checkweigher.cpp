#include "core/jobs/tuning/checkweigher.h"

#include "core/base/tr.h"

namespace steelyard {
namespace {

Result<CheckweigherKeys> checkweigherOf(const Family& family)
{
    if (!family.info().checkweigher) {
        return fail(ErrorKind::Unsupported,
                    Tr::tr("%1 cannot weigh passing items by itself.").arg(family.info().title));
    }
    return *family.info().checkweigher;
}

double gramsPer(const Unit& unit)
{
    return Quantity{1, unit}.in(Unit("g"), standardGravity).value();
}

double deviationLimitInGrams(double grams)
{
    struct Band {
        double upTo;
        double share;
        double fixed;
    };
    constexpr std::array<Band, 8> bands{{{50, 0.006, 0},
                                         {100, 0, 0.3},
                                         {200, 0.003, 0},
                                         {300, 0, 0.6},
                                         {500, 0.002, 0},
                                         {1000, 0, 1},
                                         {10'000, 0.001, 0},
                                         {15'000, 0, 10}}};
    const auto* const band = std::ranges::lower_bound(bands, tidied(grams), {}, &Band::upTo);
    return band != bands.end() ? band->share * grams + band->fixed : 0.00067 * grams;
}

} // namespace

Result<double> longestMeasuring(const Family& family)
{
    return checkweigherOf(family).map(
        [&](const CheckweigherKeys& keys) { return family.parameters().at(keys.length).maximum / 1000; });
}

Result<ChangeRequest> checkweigherRequest(Session& session, const PassWindow& window)
{
    SY_ASSIGN(const CheckweigherKeys keys, checkweigherOf(session.family()));
    SY_ASSIGN(const Reading now, session.run([](Connection& connection) { return connection.device().weigh(); }));
    SY_TRY(now.validValue());
    const double level = (window.level - (now.value - now.shown())) * std::pow(10, now.decimals.value_or(0));
    ChangeRequest request{Tr::tr("checkweigher tuning"), keys.toSwitchOn};
    request.assignments.push_back({keys.level, std::round(level)});
    request.assignments.push_back({keys.delay, std::round(1000 * window.delay)});
    request.assignments.push_back({keys.length, std::round(1000 * window.length)});
    return request;
}

Result<PassWindow> heldWindow(Session& session, const std::stop_token& stop)
{
    SY_ASSIGN(const CheckweigherKeys keys, checkweigherOf(session.family()));
    return session.run(
        [&](Connection& connection) -> Result<PassWindow> {
            Device& device = connection.device();
            SY_ASSIGN(const Reading now, device.weigh());
            SY_ASSIGN(const double counts, device.readNumber(keys.level));
            SY_ASSIGN(const double delay, device.readNumber(keys.delay));
            SY_ASSIGN(const double length, device.readNumber(keys.length));
            const double tare = now.valid() ? now.value - now.shown() : 0;
            return PassWindow{counts / std::pow(10, now.decimals.value_or(0)) + tare, delay / 1000, length / 1000};
        },
        stop);
}

QString describeWindow(const PassWindow& window, const Unit& unit)
{
    return Tr::tr("Level %1, delay %2 ms, measuring time %3 ms.")
        .arg(Quantity{window.level, unit}.text(5), localFixed(1000 * window.delay, 0),
             localFixed(1000 * window.length, 0));
}

Result<std::vector<double>> awaitResults(Session& session, int count, const std::function<void(double)>& seen,
                                         const std::stop_token& stop)
{
    constexpr Duration patience = 120s;
    SY_ASSIGN(const CheckweigherKeys keys, checkweigherOf(session.family()));
    if (count < static_cast<int>(Passes::fewest) || count > 1000) {
        return fail(ErrorKind::BadInput, Tr::tr("A test has from %1 to 1000 passes.").arg(Passes::fewest));
    }
    Clock& clock = session.bus().clock();
    std::vector<double> results;
    std::optional<Reading> before;
    for (Instant last = clock.now(); std::ssize(results) < count;) {
        SY_ASSIGN(const Reading result,
                  session.run(
                      [&](Connection& connection) {
                          return connection.device().sample(connection.device().parameters().at(keys.result));
                      },
                      stop));
        // A device withdraws its result while a cycle runs, which tells two equal ones apart.
        if (before && result.valid() && (!before->valid() || before->value != result.value)) {
            results.push_back(result.value);
            seen(result.value);
            last = clock.now();
        }
        before = result;
        if (clock.now() - last > patience) {
            return fail(ErrorKind::NoValidValue, Tr::tr("No result has come for two minutes. Is the belt running, and "
                                                        "does the item pass the trigger level?"));
        }
        if (!clock.sleepFor(10ms, stop)) {
            return cancelled();
        }
    }
    return results;
}

QString describeResults(const std::vector<double>& results, const Unit& unit)
{
    const Spread spread = spreadOf(results);
    return Tr::tr("%1 passes: mean %2, standard deviation %3.")
        .arg(QString::number(results.size()), Quantity{spread.mean, unit}.text(6),
             Quantity{spread.deviation, unit}.text(3));
}

Result<void> PassTest::check() const
{
    SY_TRY(Unit::ofLoad(unit.symbol()));
    if (!(load > 0 && interval > 0 && classFactor > 0)) {
        return fail(ErrorKind::BadInput, Tr::tr("The mass, the interval and the class factor must be above 0."));
    }
    return {};
}

int PassTest::passesNeeded() const
{
    for (const auto& [upToGrams, passes] : {std::pair{1000, 60}, {10'000, 30}, {20'000, 20}}) {
        if (load * gramsPer(unit) <= upToGrams * (1 + 1e-9)) {
            return passes;
        }
    }
    return 10;
}

PassVerdict judgePasses(const std::vector<double>& results, const PassTest& test)
{
    constexpr int mostIntervals = 10'000; // of class XIII
    const double grams = gramsPer(test.unit);
    const Tolerances tolerances{.ranges = {{test.load, test.interval}}, .inService = true};
    PassVerdict verdict{spreadOf(results)};
    verdict.error = errorOf(test.load, verdict.spread.mean, test.interval);
    verdict.errorLimit = tolerances.limitAt(test.load);
    verdict.deviationLimit = tidied(test.classFactor * deviationLimitInGrams(test.load * grams) / grams);

    const auto inUnit = [&](double value) { return Quantity{value, test.unit}; };
    Judgement& judgement = verdict.judgement;
    judgement.standard =
        Tr::tr("OIML R 51, class XIII(%1), limits in service, for %2 with e = %3")
            .arg(localNumber(test.classFactor), inUnit(test.load).text(), inUnit(test.interval).text());
    judgement.findings = {{"mean-error", "R 51-1, 2.5.1.1", Tr::tr("Mean error"), inUnit(verdict.error),
                           inUnit(verdict.errorLimit), tolerances.allows(test.load, verdict.error)},
                          {"deviation", "R 51-1, 2.5.1.2", Tr::tr("Standard deviation"),
                           inUnit(verdict.spread.deviation), inUnit(verdict.deviationLimit),
                           verdict.spread.deviation <= verdict.deviationLimit * (1 + 1e-9)}};
    if (std::ssize(results) < test.passesNeeded()) {
        judgement.missing << Tr::tr("There were %1 passes, and an item of %2 needs %3.")
                                 .arg(QString::number(results.size()), inUnit(test.load).text(),
                                      QString::number(test.passesNeeded()));
    }
    if (test.deviceUnit.isLoad() && test.deviceUnit != test.unit) {
        judgement.missing << Tr::tr("The device was calibrated in %1, but its results were taken to be in %2.")
                                 .arg(test.deviceUnit.text(), test.unit.text());
    }
    if (tidied(test.load / test.interval) > mostIntervals) {
        judgement.missing
            << Tr::tr("The item weighs over %1 intervals, which is beyond class XIII.").arg(mostIntervals);
    }
    return verdict;
}

QString PassVerdict::describe() const
{
    QStringList lines{QString("%1. %2.").arg(verdictText(judgement.verdict()), judgement.standard)};
    std::ranges::transform(judgement.findings, std::back_inserter(lines), &RuleFinding::describe);
    return (lines + judgement.missing).join('\n');
}

} // namespace steelyard
