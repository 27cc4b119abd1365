#include "core/jobs/tuning/checkweigher.h"

#include "app/cli/output.h"
#include "app/cli/tuning/recordings.h"
#include "core/base/json_values.h"
#include "core/base/tr.h"

namespace steelyard::cli {
namespace {

class TuneCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "checkweigher tune"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Choose trigger level, delay and measuring time from recorded passes");
    }

    void declare(Options& options) override
    {
        recording_.declareSignal(options);
        options.number("--level", level_, Tr::tr("In place of the best: a gross weight, in the recording's unit"));
        options.number("--delay", delay_, Tr::tr("In place of the best, in ms"));
        options.number("--time", length_, Tr::tr("In place of the best, in ms"));
        device_.declare(options, Need::Optional);
        options.flag("--apply", apply_, Tr::tr("Write the result to the device"));
    }

    Result<Outcome> run(Context& context) override
    {
        if (apply_ && device_.port.isEmpty()) {
            return fail(ErrorKind::BadInput, Tr::tr("--apply needs a device: --port and --protocol."));
        }
        SY_ASSIGN(const double longest,
                  device_.protocol.isEmpty() ? 60.0 : device_.family().and_then([](const Family* family) {
                      return longestMeasuring(*family);
                  }));
        SY_ASSIGN(const Passes passes, recording_.signal(context).and_then(Passes::in));
        SY_ASSIGN(const PassWindow best, passes.best(longest));
        const PassWindow window{level_.value_or(best.level), delay_ ? *delay_ / 1000 : best.delay,
                                length_ ? *length_ / 1000 : best.length};
        SY_ASSIGN(const std::vector<double> results, passes.results(window));
        Outcome outcome;
        if (apply_) {
            SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device_));
            SY_ASSIGN(const ChangeRequest request, checkweigherRequest(*session, window));
            SY_ASSIGN(outcome, context.change(*session, request));
        }
        const Spread spread = spreadOf(results);
        for (const auto& [key, value] : {std::pair{"level", window.level},
                                         {"delay_ms", std::round(1000 * window.delay)},
                                         {"time_ms", std::round(1000 * window.length)},
                                         {"mean", spread.mean},
                                         {"deviation", spread.deviation}}) {
            outcome.json.insert(key, value);
        }
        outcome.json.insert("results", numbersJson(results));
        outcome.json.insert("unit", orNull(givenText(passes.unit().symbol())));
        if (!passes.unit().known()) {
            outcome.text.prepend(Tr::tr("The recording names no unit.") + '\n');
        }
        outcome.text = (Tr::tr("Level %1, delay %2 ms, measuring time %3 ms.")
                            .arg(Quantity{window.level, passes.unit()}.text(5), localFixed(1000 * window.delay, 0),
                                 localFixed(1000 * window.length, 0)) +
                        '\n' + describeResults(results, passes.unit()) + '\n' + outcome.text)
                           .trimmed();
        return outcome;
    }

private:
    RecordingOptions recording_;
    DeviceOptions device_;
    std::optional<double> level_;
    std::optional<double> delay_;
    std::optional<double> length_;
    bool apply_ = false;
};

class PassTestCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "checkweigher test"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Judge the device's results for passes of one item, by OIML R 51");
    }

    void declare(Options& options) override
    {
        device_.declare(options);
        options.number("--load", load_, Tr::tr("The item's true mass, in --unit"), Need::Required);
        options.number("--e", interval_, Tr::tr("The interval, in --unit"), Need::Required);
        options.text("--unit", unit_, Tr::tr("That of the device's weight; g if not given"));
        options.number("--factor", factor_, Tr::tr("x of class XIII(x); 1 if not given"));
        options.whole("--passes", count_,
                      Tr::tr("How many; 20 if not given. A whole test has 60 up to 1 kg, 30 up to 10 kg, 20 up to 20 "
                             "kg, and 10 above"));
    }

    Result<Outcome> run(Context& context) override
    {
        PassTest test{*load_, Unit(unit_), *interval_, factor_.value_or(1)};
        SY_TRY(test.check());
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device_));
        SY_ASSIGN(const WeightFormat format, context.weightFormat(*session));
        test.deviceUnit = format.unit;
        SY_ASSIGN(const std::vector<double> results, awaitResults(
                                                         *session, count_.value_or(20),
                                                         [&test](double result) {
                                                             tell(Quantity{result, test.unit}.text());
                                                         },
                                                         context.stop()));
        const PassVerdict verdict = judgePasses(results, test);
        Outcome outcome{{{"passed", !verdict.judgement.anyFailed()},
                         {"unit", test.unit.symbol()},
                         {"results", numbersJson(results)},
                         {"mean", verdict.spread.mean},
                         {"error", verdict.error},
                         {"limit", verdict.errorLimit},
                         {"deviation", verdict.spread.deviation},
                         {"deviation_limit", verdict.deviationLimit}},
                        verdict.describe(),
                        verdict.judgement.anyFailed()};
        verdict.judgement.addTo(outcome.json);
        return outcome;
    }

private:
    DeviceOptions device_;
    std::optional<double> load_;
    std::optional<double> interval_;
    std::optional<double> factor_;
    std::optional<int> count_;
    QString unit_ = "g";
};

} // namespace

std::vector<CommandPointer> checkweigherCommands()
{
    return commandsOf<TuneCommand, PassTestCommand>();
}

} // namespace steelyard::cli
