#include "app/cli/output.h"
#include "app/cli/tuning/recordings.h"
#include "core/base/json_values.h"
#include "core/base/tr.h"
#include "core/jobs/tuning/filter_trial.h"
#include "core/metrology/statistics.h"
#include "core/signal/steadiness.h"
#include "core/store/procedure_records.h"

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
    // Completes it from the device, if there is one. What the device fixes must agree.
    Result<NumericSettings> complete(Context& context, NumericSettings choice)
    {
        SY_ASSIGN(const Family* const family, device_.family());
        filters_ = family->filters();
        if (filters_ == nullptr) {
            return fail(ErrorKind::Unsupported,
                        Tr::tr("Steelyard has no model of the filters of %1.").arg(family->info().title));
        }
        const std::vector<FilterControl> controls = filters_->controls();
        for (const auto& [key, value] : choice) {
            if (std::ranges::count(controls, key, &FilterControl::key) == 0) {
                QStringList keys;
                std::ranges::transform(controls, std::back_inserter(keys), &FilterControl::key);
                return fail(ErrorKind::BadInput,
                            Tr::tr("There is no “%1”. Choose from: %2.").arg(key.left(40), keys.join(", ")));
            }
        }
        if (device_.port.isEmpty()) {
            return apply_ ? fail(ErrorKind::BadInput, Tr::tr("--apply needs a device: --port and --protocol."))
                          : Result<NumericSettings>(filters_->withDefaults(choice));
        }
        SY_ASSIGN(session_, context.connect(device_));
        SY_ASSIGN(const NumericSettings present,
                  session_->run([this](Connection& connection) { return filters_->read(connection.device()); }));
        choice.insert(present.begin(), present.end());
        for (const FilterControl& control : controls) {
            if (control.given && std::abs(choice.at(control.key) / present.at(control.key) - 1) > 1e-6) {
                return fail(ErrorKind::BadInput, Tr::tr("%1: the device has %2, not %3.")
                                                     .arg(control.label, localNumber(present.at(control.key)),
                                                          localNumber(choice.at(control.key))));
            }
        }
        return filters_->withDefaults(choice);
    }

    Result<Outcome> finish(Context& context, const FilterModel& model, const Signal* signal) const
    {
        const FilterResponse response = responseOf(model);
        QJsonObject parameters;
        std::vector<QStringList> rows;
        for (const auto& [key, value] : model.settings) {
            parameters.insert(key, toJson(value));
            rows.push_back({key, localNumber(numberOf(value))});
        }
        QStringList lines = QStringList{model.description, columns(rows)} + describeFilter(model, response, signal);
        Outcome outcome;
        if (apply_) {
            SY_ASSIGN(outcome, context.change(*session_, {Tr::tr("filter"), model.settings}));
        }
        outcome.json.insert("parameters", parameters);
        outcome.json.insert("settling_s", response.settling);
        outcome.json.insert("cutoff_hz", orNull(response.cutOff));
        outcome.json.insert("approximate", model.approximate);
        if (signal != nullptr) {
            const std::optional<double> noise = replay(model, *signal, response.settling).noise;
            const std::vector<Vibration> peaks = peaksOf(spectrumOf(*signal));
            outcome.json.insert("noise", orNull(noise));
            outcome.json.insert("noise_before", spreadOf(signal->values).deviation);
            outcome.json.insert("vibration", tonesJson(peaks));
            outcome.json.insert("unit", orNull(givenText(signal->unit.symbol())));
            const Result<void> steady = checkSteady(*signal);
            outcome.json.insert("steady", steady.has_value());
            lines << (steady ? describePeaks(peaks, signal->unit) : steady.error().message)
                  << describeNoise(*signal, noise);
            if (!signal->unit.known()) {
                lines << Tr::tr("The recording names no unit.");
            }
        }
        outcome.text = (lines << outcome.text).join('\n').trimmed();
        return outcome;
    }

    DeviceOptions device_;
    const DeviceFilters* filters_ = nullptr;
    bool apply_ = false;

private:
    std::shared_ptr<Session> session_;
};

// One of the two filters of SCMbus, which leaves the other as it is.
class CoefficientsCommand : public FilterCommand {
protected:
    void declareRate(Options& options)
    {
        options.number("--sample-rate", rate_, Tr::tr("Conversions a second; the device's if not given"));
        FilterCommand::declare(options);
    }

    Result<Outcome> design(Context& context, NumericSettings choice, const QString& prefix)
    {
        device_.protocol = device_.protocol.isEmpty() ? "scmbus" : device_.protocol;
        if (rate_) {
            choice["sample_rate"] = *rate_;
        } else if (device_.port.isEmpty()) {
            return fail(ErrorKind::BadInput, Tr::tr("Give --sample-rate, or a device."));
        }
        SY_ASSIGN(choice, complete(context, choice));
        SY_ASSIGN(FilterModel model, filters_->design(choice));
        std::erase_if(model.settings, [&](const Assignment& each) { return !each.key.startsWith(prefix); });
        return finish(context, model, nullptr);
    }

private:
    std::optional<double> rate_;
};

class LowPassCommand final : public CoefficientsCommand {
    [[nodiscard]] QString name() const override { return "filter lowpass"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Work out the low-pass coefficients for SCMbus"); }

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
        return design(context, {{"kind", kind}, {"order", *order_}, {"cutoff", *cutOff_}, {"bandstop", 0}}, "lowpass");
    }

    QString kind_;
    std::optional<int> order_;
    std::optional<double> cutOff_;
};

class BandStopCommand final : public CoefficientsCommand {
    [[nodiscard]] QString name() const override { return "filter bandstop"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Work out the band-stop coefficients for SCMbus"); }

    void declare(Options& options) override
    {
        options.number("--centre", centre_, Tr::tr("In Hz"), Need::Required);
        options.number("--width", width_, Tr::tr("Of the whole band, in Hz"), Need::Required);
        declareRate(options);
    }

    Result<Outcome> run(Context& context) override
    {
        return design(context, {{"order", 0}, {"bandstop", 1}, {"centre", *centre_}, {"width", *width_}}, "bandstop");
    }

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
        SY_ASSIGN(const Signal signal, recording_.signal(context));
        SY_ASSIGN(choice, complete(context, choice));
        return judge(context, choice, signal);
    }

private:
    virtual Result<Outcome> judge(Context& context, const NumericSettings& choice, const Signal& signal)
    {
        return filters_->design(choice).and_then(
            [&](const FilterModel& model) { return finish(context, model, &signal); });
    }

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

    Result<Outcome> judge(Context& context, const NumericSettings& choice, const Signal& signal) override
    {
        SY_ASSIGN(const Suggestion suggestion, suggestFilter(*filters_, choice, signal, *target_, context.stop()));
        apply_ &= suggestion.meetsTarget;
        SY_ASSIGN(Outcome outcome, finish(context, suggestion.front[suggestion.chosen].model, &signal));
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
