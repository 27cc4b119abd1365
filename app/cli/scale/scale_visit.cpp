#include "app/cli/output.h"
#include "app/cli/scale/scale_options.h"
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

class VisitCommand : public ScaleCommand {
protected:
    Result<void> takeTest(Context& context, ScaleJob& job, Phase phase) const
    {
        const Scale& scale = job.scale();
        // They may have been put on record since the visit was begun.
        if (job.visit().weights.empty()) {
            SY_ASSIGN(job.visit().weights, allWeights(**context.store()));
        }
        std::ranges::for_each(
            WeightSet(job.visit().weights, scale.unit).warnings(scale.tolerances, QDate::currentDate()), tell);
        SY_TRY(connect(context, job));
        const std::vector<TestRow>& rows = job.test(phase).rows;
        for (std::size_t index = 0; index < rows.size(); ++index) {
            // The zero is taken anew whenever a test is taken up again.
            if (index == 0 || !rows[index].indication) {
                SY_TRY(prompt(context, scale, rows[index].instruction(scale), rows[index].load,
                              spotOver(rows[index].position, scale.cells.size())));
                SY_TRY(job.takeRow(phase, index, {context.stop()}));
            }
        }
        return {};
    }

    static Outcome testOutcome(ScaleJob& job, Phase phase)
    {
        const Visit& visit = job.visit();
        const ScaleTest& test = job.test(phase);
        const TestResult result = judge(test, visit.scale, visit.weights, phase == Phase::AsLeft && visit.adjustment);
        QJsonArray points;
        for (std::size_t index = 0; index < test.rows.size(); ++index) {
            const TestRow& row = test.rows[index];
            const RowResult own = result.rows[index].value_or(RowResult());
            points.append(
                QJsonObject{{"part", nameOf(row.part)},
                            {"load", row.load},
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
                         {"decision_rule", nameOf(test.rule)}},
                        sectionText(testSection(phase == Phase::AsFound ? Tr::tr("As found") : Tr::tr("As left"), test,
                                                result, visit.scale)),
                        !result.allRowsPassed};
        result.judgement.addTo(outcome.json);
        return outcome;
    }
};

class TestScaleCommand final : public VisitCommand {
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
        options.text("--weights", weights_,
                     Tr::tr("The names of the weights at hand, with commas between them; all if not given"));
        table_.declare(options, "--table", Need::Optional);
    }

    Result<Outcome> work(Context& context, ScaleJob& job) override
    {
        const Phase phase = asFound_ ? Phase::AsFound : Phase::AsLeft;
        SY_TRY(refuseDryRun(context));
        SY_TRY(job.checkTestable(phase));
        if (!QStringList{{}, "initial", "in-service"}.contains(limits_)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("There is no “%1”. Choose from: %2.").arg(limits_.left(40), "initial, in-service"));
        }
        SY_TRY(chooseWeights(**context.store(), job.visit()));
        if (again_) {
            (asFound_ ? job.visit().asFound : job.visit().asLeft).reset();
        }
        ScaleTest& test = job.test(phase);
        test.inService = limits_.isEmpty() ? test.inService : limits_ == "in-service";
        if (!rule_.isEmpty()) {
            SY_ASSIGN(test.rule, enumNamed<DecisionRule>(rule_));
        }
        if (table_.path.isEmpty()) {
            table_.noteIfUnused();
            SY_TRY(takeTest(context, job, phase));
        } else {
            SY_ASSIGN(const IndicationTable table, readIndications(context, table_, job.scale().unit));
            SY_ASSIGN(test.rows, rowsFromTable(table, job.scale()));
            test.emptyTotal.reset();
        }
        SY_TRY(job.advanceTo(asFound_ ? VisitStage::Adjust : VisitStage::Indicator));
        return testOutcome(job, phase);
    }

    Result<void> chooseWeights(const Store& store, Visit& visit) const
    {
        SY_ASSIGN(const std::vector<TestWeight> all, allWeights(store));
        if (!weights_.isEmpty() || visit.weights.empty()) {
            visit.weights = weights_.isEmpty() ? all : std::vector<TestWeight>();
        }
        for (const QString& wanted : weights_.split(',', Qt::SkipEmptyParts)) {
            const auto found = std::ranges::find_if(
                all, [&](const TestWeight& weight) { return weight.name == wanted.trimmed() || weight.id == wanted; });
            if (found == all.end()) {
                return fail(ErrorKind::BadInput, Tr::tr("There is no weight “%1”.").arg(wanted.left(60)));
            }
            visit.weights.push_back(*found);
        }
        return {};
    }

    bool asFound_ = false;
    bool again_ = false;
    QString limits_;
    QString rule_;
    QString weights_;
    TableOptions table_;
};

class AdjustCommand final : public VisitCommand {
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
    }

    Result<Outcome> work(Context& context, ScaleJob& job) override
    {
        job.visit().whyNoAsFound = givenText(whyNot_).value_or(job.visit().whyNoAsFound);
        if (const Result<void> tested = job.checkAsFound(); !tested) {
            return fail(ErrorKind::BadInput,
                        tested.error().message + ' ' + Tr::tr("(“scale test --as-found”, or --no-as-found REASON.)"));
        }
        SY_ASSIGN(const Trim trim, enumNamed<Trim>(trim_));
        SY_ASSIGN(DeckPass pass, DeckPass::plan(job.scale(), trim, *load_, span_));
        SY_TRY(connect(context, job));
        // Before any weight is moved.
        SY_ASSIGN(const Consequences foreseen, job.foreseeAdjustment());
        SY_TRY(context.consent(foreseen));
        SY_TRY(takePass(context, job, pass));
        SY_ASSIGN(const AdjustmentPreview preview, job.previewAdjustment(pass));
        SY_ASSIGN(const Consent consent, context.consent(preview.changes.consequences()));
        if (!context.common().dryRun) {
            SY_TRY(job.commitAdjustment(consent, {context.stop()}));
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
            SY_TRY(takeTest(context, job, Phase::AsLeft));
            SY_TRY(job.advanceTo(VisitStage::Indicator));
            const Outcome tested = testOutcome(job, Phase::AsLeft);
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
    bool thenTest_ = false;
};

class FinishCommand final : public ScaleCommand {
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
        options.text("--technician", technician_, Tr::tr("Who did the work"));
    }

    Result<Outcome> work(Context& context, ScaleJob& job) override
    {
        SY_TRY(refuseDryRun(context));
        Visit& visit = job.visit();
        if (load_.has_value() != shown_.has_value()) {
            return fail(ErrorKind::BadInput, Tr::tr("Give both --load and --shown."));
        }
        if (!visit.altered && !visit.asFound && !visit.asLeft) {
            return fail(ErrorKind::BadInput, Tr::tr("This scale has no open visit."));
        }
        visit.indicator = load_ ? std::optional(IndicatorCheck{*load_, *shown_}) : std::nullopt;
        visit.technician = givenText(technician_).value_or(visit.technician);
        SY_TRY(job.finish());
        const Judgement judgement = visit.judgement();
        Outcome outcome{{{"id", visit.id}},
                        Tr::tr("%1. “report %2 --output FILE.pdf” writes the certificate.")
                                .arg(verdictText(judgement.verdict()), visit.id) +
                            '\n' + judgement.reasons().join('\n'),
                        !visit.allPassed()};
        judgement.addTo(outcome.json);
        return outcome;
    }

    std::optional<double> load_;
    std::optional<double> shown_;
    QString technician_;
};

} // namespace

std::vector<CommandPointer> visitCommands()
{
    return commandsOf<TestScaleCommand, AdjustCommand, FinishCommand>();
}

} // namespace steelyard::cli
