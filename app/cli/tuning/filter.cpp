#include "app/cli/job_driver.h"
#include "app/cli/output.h"
#include "app/cli/tuning/recordings.h"
#include "app/cli/tuning/tuning_output.h"
#include "core/base/json_values.h"
#include "core/base/tr.h"
#include "core/jobs/tuning/filter_job.h"
#include "core/metrology/statistics.h"
#include "core/store/procedure_records.h"
#include "protocols/registry/families.h"

namespace steelyard::cli {
namespace {

class FilterCommand : public Command {
public:
    void declare(Options& options) override
    {
        device_.declare(options, Need::Optional);
        options.flag("--apply", apply_, Tr::tr("Write the result to the device"));
    }

protected:
    Result<std::unique_ptr<FilterJob>> makeJob(Context& context) const
    {
        SY_ASSIGN(const Store store, storeForTuning(context, apply_));
        auto job = std::make_unique<FilterJob>(allFamilies(), store);
        job->keepNoState();
        return job;
    }

    Result<void> connect(Context& context, FilterJob& job)
    {
        if (!device_.port.isEmpty()) {
            SY_ASSIGN(session_, context.connect(device_));
            job.useDevice(session_, apply_);
        } else if (apply_) {
            return fail(ErrorKind::BadInput, Tr::tr("--apply needs a device: --port and --protocol."));
        }
        return {};
    }

    Result<Outcome> finish(Context& context, FilterJob& job) const
    {
        SY_TRY(JobDriver(context, job).take("design"));
        const FilterJob::Snapshot now = job.snapshot();
        const FilterModel& model = now.designed->model;
        const FilterResponse& response = now.designed->response;
        const Signal* const signal = now.signal.get();
        QJsonObject parameters;
        std::vector<QStringList> rows;
        for (const auto& [key, value] : model.settings) {
            parameters.insert(key, toJson(value));
            rows.push_back({key, localNumber(numberOf(value))});
        }
        QStringList lines = QStringList{model.description, columns(rows)} + describeFilter(model, response, signal);
        Outcome outcome;
        if (apply_) {
            SY_ASSIGN(outcome, writeTuning(context, job, *session_));
        }
        outcome.json.insert("parameters", parameters);
        outcome.json.insert("settling_s", response.settling);
        outcome.json.insert("cutoff_hz", orNull(response.cutOff));
        outcome.json.insert("approximate", model.approximate);
        if (signal != nullptr) {
            const std::optional<double> noise = now.designed->replayed.noise;
            outcome.json.insert("noise", orNull(noise));
            outcome.json.insert("noise_before", spreadOf(signal->values).deviation);
            outcome.json.insert("vibration", tonesJson(now.peaks));
            outcome.json.insert("unit", orNull(givenText(signal->unit.symbol())));
            outcome.json.insert("steady", now.unsteadiness.isEmpty());
            lines << (now.unsteadiness.isEmpty() ? describePeaks(now.peaks, signal->unit) : now.unsteadiness)
                  << describeNoise(*signal, noise);
            if (!signal->unit.known()) {
                lines << Tr::tr("The recording names no unit.");
            }
        }
        outcome.text = (lines << outcome.text).join('\n').trimmed();
        return outcome;
    }

    DeviceOptions device_;
    bool apply_ = false;

private:
    std::shared_ptr<Session> session_;
};

// One of a device's filters, which leaves its others as they are.
class CoefficientsCommand : public FilterCommand {
protected:
    void declareRate(Options& options)
    {
        options.number("--sample-rate", rate_, Tr::tr("Conversions a second; the device's if not given"));
        FilterCommand::declare(options);
    }

    Result<Outcome> design(Context& context, const FilterShape& shape)
    {
        if (!rate_ && device_.port.isEmpty()) {
            return fail(ErrorKind::BadInput, Tr::tr("Give --sample-rate, or a device."));
        }
        SY_ASSIGN(const Families families, familiesNamed(device_.protocol));
        const auto able = std::ranges::find_if(families, [&](const Family* family) {
            return family->filters() != nullptr && family->filters()->section(shape, rate_);
        });
        if (able == families.end()) {
            return fail(families.front()->filters() != nullptr ? ErrorKind::BadInput : ErrorKind::Unsupported,
                        Tr::tr("Steelyard cannot design such a filter for %1.").arg(families.front()->info().title));
        }
        const Family& family = **able;
        device_.protocol = family.info().protocol;
        SY_ASSIGN(const std::unique_ptr<FilterJob> job, makeJob(context));
        SY_TRY(job->choose(family, *family.filters()->section(shape, rate_)));
        SY_TRY(connect(context, *job));
        return finish(context, *job);
    }

private:
    std::optional<double> rate_;
};

class LowPassCommand final : public CoefficientsCommand {
    [[nodiscard]] QString name() const override { return "filter lowpass"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Work out the coefficients of a low-pass filter"); }

    void declare(Options& options) override
    {
        options.text("--kind", kind_, "butterworth, bessel", Need::Required);
        options.whole("--order", order_, Tr::tr("2, 3 or 4"), Need::Required);
        options.number("--cutoff", cutOff_, Tr::tr("In Hz"), Need::Required);
        declareRate(options);
    }

    Result<Outcome> run(Context& context) override
    {
        const qsizetype kind = QStringList{"butterworth", "bessel"}.indexOf(kind_.toLower());
        if (kind < 0 || order_ == 0) {
            return fail(ErrorKind::BadInput,
                        kind < 0
                            ? Tr::tr("There is no “%1”. Choose from: %2.").arg(kind_.left(40), "butterworth, bessel")
                            : Tr::tr("The order must be 2, 3 or 4."));
        }
        return design(context,
                      LowPassShape{kind == 0 ? FilterKind::Butterworth : FilterKind::Bessel, *order_, *cutOff_});
    }

    QString kind_;
    std::optional<int> order_;
    std::optional<double> cutOff_;
};

class BandStopCommand final : public CoefficientsCommand {
    [[nodiscard]] QString name() const override { return "filter bandstop"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Work out the coefficients of a band-stop filter"); }

    void declare(Options& options) override
    {
        options.number("--centre", centre_, Tr::tr("In Hz"), Need::Required);
        options.number("--width", width_, Tr::tr("Of the whole band, in Hz"), Need::Required);
        declareRate(options);
    }

    Result<Outcome> run(Context& context) override { return design(context, BandStopShape{*centre_, *width_}); }

    std::optional<double> centre_;
    std::optional<double> width_;
};

class ReplayCommand : public FilterCommand {
public:
    [[nodiscard]] QString name() const override { return "filter replay"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Pass a recording of a steady load through a filter");
    }

    void declare(Options& options) override
    {
        recording_.declareSignal(options);
        options.list("KEY=VALUE", choices_, Tr::tr("What to choose; the rest is the device's, or the factory's"));
        FilterCommand::declare(options);
    }

    Result<Outcome> run(Context& context) override
    {
        NumericSettings choice;
        for (const QString& word : choices_) {
            SY_ASSIGN(choice[word.section('=', 0, 0)], parseNumber(word.section('=', 1), DecimalMark::Point));
        }
        SY_ASSIGN(Signal signal, recording_.signal(context));
        SY_ASSIGN(const Family* const family, device_.family());
        SY_ASSIGN(const std::unique_ptr<FilterJob> job, makeJob(context));
        SY_TRY(job->choose(*family, choice));
        SY_TRY(connect(context, *job));
        job->giveSignal(std::make_shared<const Signal>(std::move(signal)));
        SY_TRY(JobDriver(context, *job).take("signal"));
        return judge(context, *job);
    }

private:
    virtual Result<Outcome> judge(Context& context, FilterJob& job) { return finish(context, job); }

    RecordingOptions recording_;
    QStringList choices_;
};

class SuggestCommand final : public ReplayCommand {
    [[nodiscard]] QString name() const override { return "filter suggest"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Find the fastest filter that calms a recording of a steady load");
    }

    void declare(Options& options) override
    {
        ReplayCommand::declare(options);
        options.number("--noise", target_, Tr::tr("The standard deviation to reach, in the recording's unit"),
                       Need::Required);
    }

    Result<Outcome> judge(Context& context, FilterJob& job) override
    {
        SY_TRY(job.suggest(*target_, context.stop()));
        const Suggestion suggestion = job.snapshot().suggestion.value();
        apply_ &= suggestion.meetsTarget;
        SY_ASSIGN(Outcome outcome, finish(context, job));
        outcome.json.insert("meets_target", suggestion.meetsTarget);
        outcome.answerIsNo = !suggestion.meetsTarget;
        outcome.text +=
            suggestion.meetsTarget ? QString() : '\n' + Tr::tr("No filter reaches that noise. This is the calmest.");
        return outcome;
    }

    std::optional<double> target_;
};

} // namespace

std::vector<CommandPointer> filterCommands()
{
    return commandsOf<LowPassCommand, BandStopCommand, ReplayCommand, SuggestCommand>();
}

} // namespace steelyard::cli
