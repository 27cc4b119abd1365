#include "app/cli/cell/procedures.h"
#include "app/cli/job_driver.h"
#include "app/cli/output.h"
#include "core/base/enums.h"
#include "core/jobs/scale/renumber_job.h"
#include "core/jobs/scale/scale_calibration_job.h"
#include "core/jobs/scale/scale_records.h"
#include "protocols/registry/families.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

// `changes` holds those of every cell, each with the cell's name.
Outcome cellChangesOutcome(const GroupPreview& preview, const Consequences& consequences, bool dryRun)
{
    Outcome outcome = dryRun ? dryRunOutcome({}, {}, consequences) : changesOutcome({}, {}, consequences.notes);
    QJsonArray changes;
    QStringList lines;
    for (const GroupPreview::Member& member : preview.members) {
        for (const auto& change : toJson(member.changes)) {
            QJsonObject named = change.toObject();
            named.insert("device", member.name);
            changes.append(named);
        }
        if (!member.changes.empty()) {
            lines << member.name << changesOutcome(*member.table, member.changes, {}).text;
        }
    }
    if (dryRun || lines.isEmpty()) {
        lines << outcome.text;
    }
    outcome.json.insert("changes", changes);
    outcome.text = lines.join('\n');
    return outcome;
}

// A command that drives a ScaleWriteJob.
class ScaleWriteCommand : public Command {
public:
    void declare(Options& options) override
    {
        options.text("SCALE", scale_, Tr::tr("Its name or id"), Need::Required);
        options.text("--port", port_, Tr::tr("Where its cells are now, if not where they were"));
    }

protected:
    [[nodiscard]] Result<Scale> namedScale(Context& context) const
    {
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const Scale scale, findScale(*store, scale_));
        return port_.isEmpty() ? scale : onPort(scale, port_);
    }

    // `previewed` is called before consent is asked for.
    static Result<Outcome> drive(Context& context, ScaleWriteJob& job, const Scale& scale, bool placeLoads,
                                 const std::function<void()>& previewed)
    {
        if (placeLoads && !scale.ports().value(0).startsWith("sim:")) {
            return fail(ErrorKind::BadInput, Tr::tr("--place-loads needs a sim: port."));
        }
        SY_ASSIGN(const OpenBuses buses, context.openBuses(scale.ports()));
        SY_ASSIGN(RigControls* const rig, placeLoads ? context.rigOf(scale.ports().front()) : nullptr);
        const bool dryRun = context.common().dryRun;
        if (dryRun) {
            job.makeDryRun();
        }
        job.chooseScale({scale.id, buses});
        JobDriver driver(context, job, rig);
        SY_TRY(driver.takeUntil("write"));
        if (job.previewError()) {
            return fail(*job.previewError());
        }
        previewed();
        const GroupPreview planned = job.status().find("write")->preview.value();
        if (dryRun) {
            SY_TRY(context.consent(planned.consequences()));
            return cellChangesOutcome(planned, planned.consequences(), true);
        }
        SY_TRY(driver.take("write"));
        return cellChangesOutcome(job.status().find("write")->preview.value_or(GroupPreview()), planned.consequences(),
                                  false);
    }

    Result<Outcome> calibrate(Context& context, const ScaleMethodSetUp& setUp, bool placeLoads,
                              const ReferenceOption& instrument = {}) const
    {
        using enum ScaleCalibrationJob::Kind;
        SY_ASSIGN(const Scale scale, namedScale(context));
        SY_TRY(setUp.check(scale));
        ScaleCalibrationJob job(setUp.method == ScaleMethod::Trim ? Trim : Calibrate, **context.store(), allFamilies());
        job.choose(setUp);
        SY_ASSIGN(const auto reference, instrument.open(context, scale.ports()));
        job.chooseReference(reference);
        Result<Outcome> outcome = drive(context, job, scale, placeLoads,
                                        [&] { std::ranges::for_each(job.snapshot().record->findings, tell); });
        // A run that failed after a load was taken stays on the window's start page.
        const auto taken = [](const JobStep& step) { return step.load && !step.result.isEmpty(); };
        if (outcome || job.wasCutOff() || std::ranges::any_of(job.status().steps, taken)) {
            SY_TRY(job.leave());
        } else {
            SY_TRY(job.discard());
        }
        if (outcome) {
            addRecord(*outcome, job.snapshot().record.value(), !context.common().dryRun);
        }
        return outcome;
    }

private:
    static void addRecord(Outcome& outcome, const ScaleCalibrationRecord& record, bool written)
    {
        QJsonArray factors;
        for (const CellTarget& cell : record.cells) {
            factors.append(orNull(cell.spanFactor));
        }
        outcome.json.insert("method", nameOf(record.setUp.method));
        outcome.json.insert("factors", factors);
        outcome.json.insert("accuracy_percent", orNull(record.accuracyPercent));
        outcome.json.insert("figures", QJsonArray::fromStringList(record.findings));
        outcome.json.insert("unit", (record.givesWeights() ? record.scale.unit : Unit::counts()).symbol());
        if (written) {
            outcome.json.insert("record", record.id);
            outcome.json.insert("check", toJson(record).value("check"));
            outcome.json.insert("confirmed", record.confirmed());
            outcome.text += '\n' + record.checkText();
            outcome.answerIsNo = !record.confirmed();
        }
    }

    QString scale_;
    QString port_;
};

class CalibrateScaleCommand final : public ScaleWriteCommand {
public:
    [[nodiscard]] QString name() const override { return "scale calibrate"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Calibrate a scale as a whole, with or without weights");
    }

    void declare(Options& options) override
    {
        ScaleWriteCommand::declare(options);
        options.text("--mvv", outputs_, Tr::tr("From data sheets: each cell's output in mV/V, by position"));
        options.text("--zero-balance", balances_, Tr::tr("Each cell's output without a load, in mV/V; 0 if not given"));
        options.flag("--rated", rated_, Tr::tr("From the cells' factory adjustment"));
        options.number("--capacity", setUp_.capacity, Tr::tr("Of one cell, in the scale's unit"));
        options.number("--dead-load", setUp_.deadLoad, Tr::tr("What always rests on the cells; 0 if not given"));
        options.flag("--measure-zero", measureZero_, Tr::tr("Measure the dead load instead"));
        options.number("--latitude", latitude_, Tr::tr("Correct for gravity: where it is used, in degrees"));
        options.number("--height", height_, Tr::tr("And its height above the sea, in metres"));
        options.number("--gravity", setUp_.siteGravity, Tr::tr("Or the gravity there, in m/s²"));
        options.number("--from-gravity", setUp_.makerGravity,
                       Tr::tr("Under which the cells were rated; 9.80665 if not given"));
        options.number("--substitution", weights_, Tr::tr("By substitution, with weights of this load"));
        options.whole("--rounds", rounds_, Tr::tr("How often material takes their place; 1 if not given"));
        options.text("--material", deliveries_,
                     Tr::tr("By weighed-in material: each amount, negative if it is taken out"));
        instrument_.declare(options);
        options.number("--reference-accuracy", setUp_.referencePercent,
                       Tr::tr("In %: of the weights (0.01 if not given), or of the ticket or meter (0.5)"));
        options.flag("--zero-only", zeroOnly_, Tr::tr("Set the zero, and keep the span"));
        options.number("--content", content_, Tr::tr("What is known to be on a scale that cannot be emptied"));
        options.flag("--place-loads", placeLoads_, Tr::tr("On a sim: port, let the rig set each load"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_TRY(chooseMethod());
        SY_TRY(refuseStrayOptions());
        setUp_.content = content_.value_or(0);
        setUp_.weights = weights_.value_or(0);
        setUp_.rounds = rounds_.value_or(1);
        for (const auto& [text, numbers] : {std::pair{&outputs_, &setUp_.outputs},
                                            {&balances_, &setUp_.zeroBalances},
                                            {&deliveries_, &setUp_.deliveries}}) {
            if (!text->isEmpty()) {
                SY_ASSIGN(*numbers, parseNumberList(*text, DecimalMark::Point));
            }
        }
        if (latitude_) {
            SY_ASSIGN(setUp_.siteGravity, gravityAt(*latitude_, height_.value_or(0)));
        }
        if (setUp_.isWithoutWeights() && !measureZero_ && !content_) {
            setUp_.deadLoad = setUp_.deadLoad.value_or(0);
        }
        return calibrate(context, setUp_, placeLoads_, instrument_);
    }

private:
    Result<void> chooseMethod()
    {
        // These are in the order of ScaleMethod.
        const std::array given{!outputs_.isEmpty(), rated_, weights_.has_value(), !deliveries_.isEmpty(), zeroOnly_};
        if (std::ranges::count(given, true) != 1) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Give exactly one of --mvv, --rated, --substitution, --material and --zero-only."));
        }
        setUp_.method = static_cast<ScaleMethod>(std::ranges::find(given, true) - given.begin());
        return {};
    }

    // An option that would be ignored shows that something else was meant.
    [[nodiscard]] Result<void> refuseStrayOptions() const
    {
        const bool rated = setUp_.isWithoutWeights();
        const std::vector<std::pair<const char*, bool>> stray{
            {"--zero-balance", !balances_.isEmpty() && outputs_.isEmpty()},
            {"--capacity", setUp_.capacity && !rated},
            {"--dead-load", setUp_.deadLoad && (!rated || measureZero_ || content_)},
            {"--latitude", latitude_ && (!rated || setUp_.siteGravity)},
            {"--height", height_ && !latitude_},
            {"--gravity", setUp_.siteGravity && !rated},
            {"--from-gravity", setUp_.makerGravity && !rated},
            {"--rounds", rounds_ && !weights_},
            {"--reference-instrument", instrument_.given() && deliveries_.isEmpty()},
            {"--reference-accuracy", setUp_.referencePercent && !setUp_.measuresSpan()}};
        for (const auto& [option, isStray] : stray) {
            if (isStray) {
                return fail(ErrorKind::BadInput,
                            Tr::tr("%1 does not go with the other options. See --help.").arg(option));
            }
        }
        return {};
    }

    ScaleMethodSetUp setUp_;
    ReferenceOption instrument_;
    QString outputs_;
    QString balances_;
    QString deliveries_;
    std::optional<double> latitude_;
    std::optional<double> height_;
    std::optional<double> weights_;
    std::optional<double> content_;
    std::optional<int> rounds_;
    bool rated_ = false;
    bool zeroOnly_ = false;
    bool measureZero_ = false;
    bool placeLoads_ = false;
};

class TrimScaleCommand final : public ScaleWriteCommand {
public:
    [[nodiscard]] QString name() const override { return "scale trim"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Change the span of one corner by hand"); }

    void declare(Options& options) override
    {
        ScaleWriteCommand::declare(options);
        options.whole("--position", position_, Tr::tr("Of the cell, from 1"), Need::Required);
        options.number("--by", percent_, Tr::tr("In %; above 0, the cell reads more"), Need::Required);
    }

    Result<Outcome> run(Context& context) override
    {
        return calibrate(context,
                         {.method = ScaleMethod::Trim,
                          .position = static_cast<std::size_t>(*position_) - 1,
                          .trimPercent = *percent_},
                         false);
    }

private:
    std::optional<int> position_;
    std::optional<double> percent_;
};

class RenumberScaleCommand final : public ScaleWriteCommand {
public:
    [[nodiscard]] QString name() const override { return "scale renumber"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Make the cells' addresses follow the deck"); }

    void declare(Options& options) override
    {
        ScaleWriteCommand::declare(options);
        options.whole("--start", start_,
                      Tr::tr("The first address; if not given, the present addresses are used again"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Scale scale, namedScale(context));
        RenumberJob job(**context.store(), allFamilies());
        job.choose(start_);
        SY_ASSIGN(Outcome outcome, drive(context, job, scale, false, [&] {
                      if (job.wasCutOff()) {
                          tell(Tr::tr("An earlier renumbering of this scale was cut off. This finishes that one."));
                      }
                  }));
        QJsonArray addresses;
        for (const ScaleCell& cell : job.scale()->cells) {
            addresses.append(cell.link.address);
        }
        outcome.json.insert("addresses", addresses);
        return outcome;
    }

private:
    std::optional<int> start_;
};

} // namespace

std::vector<CommandPointer> wholeScaleCommands()
{
    return commandsOf<CalibrateScaleCommand, TrimScaleCommand, RenumberScaleCommand>();
}

} // namespace steelyard::cli
