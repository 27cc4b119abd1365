#include "app/cli/job_driver.h"
#include "app/cli/output.h"
#include "app/cli/tuning/recordings.h"
#include "app/cli/tuning/tuning_output.h"
#include "core/base/json_values.h"
#include "core/base/tr.h"
#include "core/jobs/tuning/checkweigher_job.h"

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
        SY_ASSIGN(const Store store, storeForTuning(context, apply_));
        CheckweigherJob job(store);
        job.keepNoState();
        if (!device_.protocol.isEmpty()) {
            SY_ASSIGN(const Family* const family, device_.family());
            SY_TRY(job.tuneFor(*family));
        }
        SY_ASSIGN(Signal signal, recording_.signal(context));
        job.giveSignal(std::make_shared<const Signal>(std::move(signal)));
        const auto inSeconds = [](std::optional<double> ms) { return ms ? std::optional(*ms / 1000) : std::nullopt; };
        job.chooseWindow({level_, inSeconds(delay_), inSeconds(length_)});
        JobDriver driver(context, job);
        SY_TRY(driver.take("signal"));
        SY_TRY(driver.take("window"));
        Outcome outcome;
        if (apply_) {
            // The device is called only once the window has proved sound. The step then plans its writing.
            SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device_));
            job.useDevice(session);
            SY_TRY(driver.take("window"));
            SY_ASSIGN(outcome, writeTuning(context, job, *session));
        }
        const CheckweigherJob::Snapshot now = job.snapshot();
        const PassWindow& window = now.window.value();
        const std::vector<double>& results = now.foreseen;
        const Spread spread = spreadOf(results);
        for (const auto& [key, value] : {std::pair{"level", window.level},
                                         {"delay_ms", std::round(1000 * window.delay)},
                                         {"time_ms", std::round(1000 * window.length)},
                                         {"mean", spread.mean},
                                         {"deviation", spread.deviation}}) {
            outcome.json.insert(key, value);
        }
        outcome.json.insert("results", numbersJson(results));
        outcome.json.insert("unit", orNull(givenText(now.unit.symbol())));
        if (!now.unit.known()) {
            outcome.text.prepend(Tr::tr("The recording names no unit.") + '\n');
        }
        outcome.text =
            (describeWindow(window, now.unit) + '\n' + describeResults(results, now.unit) + '\n' + outcome.text)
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
        const PassTest test{*load_, Unit(unit_), *interval_, factor_.value_or(1)};
        SY_TRY(test.check());
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device_));
        SY_ASSIGN(const Store store, storeForTuning(context, false));
        CheckweigherJob job(store);
        job.keepNoState();
        SY_TRY(job.tuneFor(session->family()));
        job.useDevice(session);
        job.chooseTest(test, count_.value_or(20), [&test](double result) { tell(Quantity{result, test.unit}.text()); });
        SY_TRY(JobDriver(context, job).take("test"));
        const std::vector<double> results = job.snapshot().results;
        const PassVerdict verdict = job.snapshot().verdict.value();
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
