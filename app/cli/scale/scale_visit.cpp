#include "app/cli/job_driver.h"
#include "app/cli/output.h"
#include "app/cli/scale/scale_options.h"
#include "app/cli/terminal.h"
#include "core/jobs/scale/certificate.h"
#include "core/jobs/scale/scale_records.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

QJsonValue budgetJson(const std::optional<Uncertainty>& u)
{
    if (!u) {
        return {};
    }
    return QJsonObject{{"rounding", u->rounding},
                       {"repeatability", u->repeatability},
                       {"eccentricity", u->eccentricity},
                       {"weights", u->weights},
                       {"drift", u->drift},
                       {"buoyancy", u->buoyancy},
                       {"combined", u->combined},
                       {"k", u->coverage}};
}

class TestingCommand : public VisitCommand {
protected:
    // `names` has commas between them. Without any, a visit that has no weights yet takes all that are on record.
    static Result<void> chooseWeights(Context& context, VisitJob& job, const QString& names)
    {
        if (names.isEmpty() && !job.visit().weights.empty()) {
            return {};
        }
        SY_ASSIGN(const std::vector<TestWeight> all, allWeights(**context.store()));
        std::vector<TestWeight> chosen = names.isEmpty() ? all : std::vector<TestWeight>();
        for (const QString& wanted : names.split(',', Qt::SkipEmptyParts)) {
            const auto found = std::ranges::find_if(
                all, [&](const TestWeight& weight) { return weight.name == wanted.trimmed() || weight.id == wanted; });
            if (found == all.end()) {
                return fail(ErrorKind::BadInput, Tr::tr("There is no weight “%1”.").arg(wanted.left(60)));
            }
            chosen.push_back(*found);
        }
        job.chooseWeights(chosen);
        return chosen.empty() ? Result<void>() : job.take("weights", {});
    }

    Result<Outcome> takeTest(Context& context, VisitJob& job, Phase phase, const ScaleTestPlan& plan) const
    {
        job.planTest(plan);
        SY_TRY(job.take(VisitJob::testKey(phase), {}));
        if (!plan.rows) {
            std::ranges::for_each(
                WeightSet(job.visit().weights, job.scale().unit).warnings(job.scale().tolerances, QDate::currentDate()),
                tell);
            SY_TRY(plan.typed ? Result<void>() : connectCells(context, job));
            SY_TRY(captureAll(context, job, VisitJob::rowKind(phase)));
        }
        SY_TRY(job.take(VisitJob::resultKey(phase), {}));
        return testOutcome(job, phase);
    }

private:
    static Outcome testOutcome(const VisitJob& job, Phase phase)
    {
        const Visit& visit = job.visit();
        const VisitJob::TestState state = job.testState(phase);
        const ScaleTest& test = state.test;
        const TestResult& result = state.result;
        QJsonArray points;
        for (std::size_t index = 0; index < test.rows.size(); ++index) {
            const TestRow& row = test.rows[index];
            const RowResult own = result.rows[index].value_or(RowResult());
            points.append(
                QJsonObject{{"part", nameOf(row.part)},
                            {"load", row.load},
                            {"substitute", row.substitute},
                            {"reference", result.rows[index] ? QJsonValue(own.reference) : QJsonValue()},
                            {"error", own.error},
                            {"limit", own.limit},
                            {"passed", own.passed},
                            {"uncertainty", own.uncertainty ? QJsonValue(own.uncertainty->expanded) : QJsonValue()},
                            {"budget", budgetJson(own.uncertainty)}});
        }
        Outcome outcome{{{"id", visit.id},
                         {"passed", result.allRowsPassed},
                         {"points", points},
                         {"table", result.tolerances.tableName()},
                         {"unit", visit.scale.unit.symbol()},
                         {"notes", QJsonArray::fromStringList(result.notes)},
                         {"decision_rule", nameOf(test.rule)}},
                        sectionText(testSection(phase == Phase::AsFound ? Tr::tr("As found") : Tr::tr("As left"), test,
                                                result, visit.scale)),
                        !result.allRowsPassed};
        result.judgement.addTo(outcome.json);
        return outcome;
    }
};

class TestScaleCommand final : public TestingCommand {
    [[nodiscard]] QString name() const override { return "scale test"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Test weighing, eccentricity and repeatability; as left, unless --as-found");
    }

    void declare(Options& options) override
    {
        ScaleCommand::declare(options);
        options.flag("--as-found", asFound_, Tr::tr("Before anything is changed, and with the limits in service"));
        options.text("--limits", limits_, Tr::tr("initial or in-service, in place of the usual ones"));
        options.text("--decision-rule", rule_, Tr::tr("simple; or guard-band, which adds U to each error"));
        options.flag("--again", again_, Tr::tr("Start afresh, in place of going on"));
        options.flag("--substitution", substitution_,
                     Tr::tr("Go on to Max with substitution loads, where the weights end"));
        options.text("--weights", weights_,
                     Tr::tr("The names of the weights at hand, with commas between them; all if not given"));
        indicator_.declare(options, "--indicator", Tr::tr("Read the site's indicator in place of the cells"));
        table_.declare(options, "--table", Need::Optional);
    }

    Result<Outcome> drive(Context& context, VisitJob& job) override
    {
        const Phase phase = asFound_ ? Phase::AsFound : Phase::AsLeft;
        SY_TRY(refuseDryRun(context));
        SY_TRY(job.checkTestable(phase));
        if (!QStringList{{}, "initial", "in-service"}.contains(limits_)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("There is no “%1”. Choose from: %2.").arg(limits_.left(40), "initial, in-service"));
        }
        ScaleTestPlan plan{.inService = limits_.isEmpty() ? std::nullopt : std::optional(limits_ == "in-service"),
                           .substitution = substitution_ ? std::optional(true) : std::nullopt,
                           .afresh = again_};
        if (!rule_.isEmpty()) {
            SY_ASSIGN(plan.rule, enumNamed<DecisionRule>(rule_));
        }
        SY_ASSIGN(const auto indicator, indicator_.open(context, InstrumentUse::ReadLoad, job.scale().ports()));
        if (indicator) {
            // A wrong or silent one is refused before the test is begun afresh.
            SY_TRY(checkSharesWorld(*indicator, job.scale().simulated));
            SY_TRY(indicator->read(context.stop()));
            plan.typed = true;
            plan.indicator = indicator->spec();
            job.useIndicator(indicator);
        }
        if (table_.path.isEmpty()) {
            table_.noteIfUnused();
        } else if (indicator) {
            return fail(ErrorKind::BadInput, Tr::tr("Give either --table or --indicator."));
        } else if (substitution_) {
            return fail(ErrorKind::BadInput, Tr::tr("A table cannot hold substitution loads."));
        } else {
            SY_ASSIGN(const IndicationTable table, readIndications(context, table_, job.scale().unit));
            SY_ASSIGN(plan.rows, rowsFromTable(table, job.scale()));
        }
        SY_TRY(chooseWeights(context, job, weights_));
        return takeTest(context, job, phase, plan);
    }

    bool asFound_ = false;
    bool again_ = false;
    bool substitution_ = false;
    QString limits_;
    QString rule_;
    QString weights_;
    InstrumentOption indicator_;
    TableOptions table_;
};

class AdjustCommand final : public TestingCommand {
    [[nodiscard]] QString name() const override { return "scale adjust"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Adjust corners or sections in one pass, and the span");
    }

    void declare(Options& options) override
    {
        ScaleCommand::declare(options);
        options.number("--load", load_, Tr::tr("The weight that goes over each cell or pair"), Need::Required);
        options.number("--span", span_, Tr::tr("A heavier load for the span, in the middle"));
        options.text("--by", trim_, enumNames(Trim()).join(", "));
        options.text("--no-as-found", whyNot_, Tr::tr("Why the scale cannot be tested as found"));
        options.flag("--then-test", thenTest_, Tr::tr("Go straight on to the as-left test"));
        options.flag("--substitution", substitution_, Tr::tr("In that test, go on to Max with substitution loads"));
        instrument_.declare(options);
    }

    Result<Outcome> drive(Context& context, VisitJob& job) override
    {
        if (const Result<void> tested = job.checkAsFound(); !tested && whyNot_.trimmed().isEmpty()) {
            return fail(ErrorKind::BadInput,
                        tested.error().message + ' ' + Tr::tr("(“scale test --as-found”, or --no-as-found REASON.)"));
        }
        if (substitution_ && !thenTest_) {
            return fail(ErrorKind::BadInput, Tr::tr("--substitution needs --then-test."));
        }
        SY_ASSIGN(const Trim trim, enumNamed<Trim>(trim_));
        SY_TRY(DeckPass::plan(job.scale(), trim, *load_, span_)); // a wrong load is refused before a port is opened
        SY_ASSIGN(const std::optional<LoadReference> reference, instrument_.open(context, job.scale().ports()));
        SY_ASSIGN(OpenBuses buses, busesOf(context, job.scale()));
        job.useBuses(std::move(buses));
        job.useReference(reference);
        job.planAdjustment(
            {trim, *load_, span_, whyNot_, reference ? std::optional(reference->choice()) : std::nullopt});
        JobDriver driver(context, job);
        SY_TRY(driver.take("adjust"));
        SY_TRY(driver.takeAll("seal"));
        SY_TRY(captureAll(context, job, "placement"));
        SY_ASSIGN(const AdjustmentPreview preview, job.adjustmentPreview());
        if (context.common().dryRun) {
            SY_TRY(context.consent(preview.changes.consequences()));
        } else {
            SY_TRY(driver.take("write"));
        }
        QJsonArray errors;
        for (const PlacementError& error : preview.record.errors) {
            errors.append(QJsonObject{
                {"name", error.name}, {"load", error.raw.load}, {"before", error.before}, {"after", error.after}});
        }
        Outcome outcome{{{"factors", numbersJson(preview.record.factors)},
                         {"errors", errors},
                         {"faults", QJsonArray::fromStringList(preview.record.faults)},
                         {"dry_run", context.common().dryRun}},
                        sectionText(adjustmentSection(preview.record, job.scale()))};
        if (thenTest_ && !context.common().dryRun) {
            SY_TRY(chooseWeights(context, job, {}));
            const ScaleTestPlan plan{.substitution = substitution_ ? std::optional(true) : std::nullopt};
            SY_ASSIGN(const Outcome tested, takeTest(context, job, Phase::AsLeft, plan));
            outcome.json.insert("as_left", tested.json);
            outcome.text += "\n\n" + tested.text;
            outcome.answerIsNo = tested.answerIsNo;
        }
        return outcome;
    }

    std::optional<double> load_;
    std::optional<double> span_;
    QString trim_ = "corners";
    QString whyNot_;
    ReferenceOption instrument_;
    bool thenTest_ = false;
    bool substitution_ = false;
};

class FinishCommand final : public VisitCommand {
    [[nodiscard]] QString name() const override { return "scale finish"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("End the visit, with a check on the site's own indicator");
    }

    void declare(Options& options) override
    {
        ScaleCommand::declare(options);
        options.number("--load", load_, Tr::tr("The load on the scale"));
        options.number("--shown", shown_, Tr::tr("What the site's indicator shows for it"));
        indicator_.declare(options, "--indicator", Tr::tr("Or read that from the indicator itself"));
        options.text("--technician", technician_, Tr::tr("Who did the work"));
        options.flag("--draft", draft_, Tr::tr("Show the verdict, and leave the visit open to correction"));
    }

    Result<Outcome> drive(Context& context, VisitJob& job) override
    {
        SY_TRY(refuseDryRun(context));
        const Visit& visit = job.visit();
        const std::array indications{shown_.has_value(), !indicator_.text.isEmpty()};
        if (std::ranges::count(indications, true) != (load_ ? 1 : 0)) {
            return fail(ErrorKind::BadInput, Tr::tr("Give both --load and --shown, or --load and --indicator."));
        }
        if (!visit.altered && !visit.asFound && !visit.asLeft) {
            return fail(ErrorKind::BadInput, Tr::tr("This scale has no open visit."));
        }
        if (load_) {
            SY_TRY(checkIndicator(context, job));
        }
        if (const std::optional<QString> name = givenText(technician_)) {
            SY_TRY(job.nameTechnician(*name));
        }
        if (!draft_) {
            SY_TRY(job.take("certificate", {}));
        }
        const Judgement judgement = visit.judgement();
        Outcome outcome{{{"id", visit.id}, {"draft", draft_}},
                        Tr::tr("%1. “report %2 --output FILE.pdf” writes the certificate.")
                                .arg(verdictText(judgement.verdict()), visit.id) +
                            '\n' + judgement.reasons().join('\n'),
                        !visit.allPassed()};
        judgement.addTo(outcome.json);
        return outcome;
    }

    // At a terminal, an indication that fails must be confirmed.
    Result<void> checkIndicator(Context& context, VisitJob& job) const
    {
        SY_ASSIGN(const auto indicator, indicator_.open(context, InstrumentUse::ReadLoad, {}));
        if (indicator) {
            SY_TRY(job.readIndicator(*indicator, *load_, context.stop()));
        } else {
            job.enterIndicator(IndicatorCheck{*load_, *shown_});
        }
        SY_TRY(job.take("indicator", {}));
        const JobStep step = *job.status().find("indicator");
        if (step.state != JobStep::State::Doubted) {
            return {};
        }
        if (inputIsTerminal() && !draft_) {
            SY_TRY(context.agreeTo(step.remark));
        }
        return job.keep("indicator");
    }

    bool draft_ = false;
    std::optional<double> load_;
    std::optional<double> shown_;
    InstrumentOption indicator_;
    QString technician_;
};

} // namespace

std::vector<CommandPointer> visitCommands()
{
    return commandsOf<TestScaleCommand, AdjustCommand, FinishCommand>();
}

} // namespace steelyard::cli
