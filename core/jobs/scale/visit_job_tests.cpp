// The steps of a VisitJob that judge the scale: its two tests, the site's indicator, and the certificate.

#include "core/base/tr.h"
#include "core/jobs/cell/reference.h"
#include "core/jobs/scale/substitution.h"
#include "core/jobs/scale/visit_job.h"

#include <span>

namespace steelyard {

namespace {

VisitStage stageOfTest(Phase phase)
{
    return phase == Phase::AsFound ? VisitStage::AsFound : VisitStage::AsLeft;
}

QString rowTitle(const ScaleTest& test, std::size_t index, const Scale& scale)
{
    const TestRow& row = test.rows[index];
    const QString load = Quantity{row.load, scale.unit}.text();
    if (row.load == 0) {
        return Tr::tr("Empty");
    }
    if (row.part == TestPart::Eccentricity) {
        return row.position ? Tr::tr("Cell %1").arg(*row.position + 1) : Tr::tr("Middle");
    }
    if (row.part == TestPart::Repeatability) {
        const auto earlier =
            std::count_if(test.rows.begin(), test.rows.begin() + static_cast<std::ptrdiff_t>(index),
                          [&](const TestRow& each) { return each.part == row.part && each.load == row.load; });
        return Tr::tr("Repeat %1").arg(earlier + 1);
    }
    return (row.exchange ? "⇄ " : (row.falling ? "↓ " : "↑ ")) + load;
}

QString rowSummary(const TestRow& row, const RowResult& result, const Scale& scale)
{
    return (result.passed ? Tr::tr("reads %1; the error of %2 is within the limit of %3.")
                          : Tr::tr("reads %1; the error of %2 is BEYOND the limit of %3."))
        .arg(scale.weightText(row.indication.value_or(0)), scale.weightText(result.error),
             Quantity{result.limit, scale.unit}.text());
}

QString emptyDeckNote(double total, const Scale& scale)
{
    if (!scale.countKnown) {
        return Tr::
            tr("The scale is not calibrated, so one count is taken to weigh %1. The test counts from the empty deck.")
                .arg(Quantity{scale.countSize, scale.unit}.text());
    }
    if (scale.tolerances.allows(0, total)) {
        return {};
    }
    return Tr::tr("The cells show %1 under the empty deck, which is its own weight or what lies on it. An indicator "
                  "zeroes that away, and so do this test and the weight shown here.")
        .arg(scale.weightText(total));
}

Result<void> checkOtherLoad(const ScaleTest& test, std::size_t index, double load)
{
    const TestRow& row = test.rows[index];
    if (index == 0 && row.load == 0) {
        return fail(ErrorKind::BadInput, Tr::tr("The first row is the empty scale."));
    }
    const bool exchanged = row.exchange || (index + 1 < test.rows.size() && test.rows[index + 1].exchange);
    if (exchanged || (row.part == TestPart::Weighing && load < row.substitute)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The substitution depends on this load, so it cannot be changed to that."));
    }
    return {};
}

Result<double> indicationOn(const Scale& scale, const Instrument& indicator, double load, const std::stop_token& stop)
{
    SY_TRY(checkSharesWorld(indicator, scale.simulated));
    return readIndication(indicator, scale.unit, scale.tolerances.intervalAt(load), stop);
}

} // namespace

const std::optional<ScaleTest>& VisitJob::storedTest(Phase phase) const
{
    return phase == Phase::AsFound ? visit().asFound : visit().asLeft;
}

// The test as left is by default the same as the one as found.
Result<ScaleTest> VisitJob::proposedTest(Phase phase, std::optional<bool> substitution) const
{
    const bool inService = phase == Phase::AsFound;
    const std::optional<ScaleTest>& found = visit().asFound;
    Result<ScaleTest> test = proposeTest(scale(), visit().weights, inService);
    if (substitution.value_or(found && found->usesSubstitution())) {
        Result<ScaleTest> whole = proposeSubstitutionTest(scale(), visit().weights, inService);
        test = whole || substitution ? std::move(whole) : std::move(test);
    }
    if (test && found) {
        test->rule = found->rule;
    }
    return test;
}

VisitJob::TestState VisitJob::testState(Phase phase) const
{
    TestState state{.test = storedTest(phase) ? *storedTest(phase) : proposedTest(phase, {}).value()};
    state.result = judge(state.test, scale(), visit().weights, phase == Phase::AsLeft && visit().adjustment);
    ScaleTest whole = state.test;
    for (TestRow& row : whole.rows) {
        row.indication = row.load;
    }
    state.gaps = missingFrom(whole, scale());
    state.weightsFallShort =
        !visit().weights.empty() && WeightSet(visit().weights, scale().unit).total() < scale().tolerances.maximum();
    return state;
}

bool VisitJob::isTyping() const
{
    return progress_.typing && (visit().step == VisitStage::AsFound || visit().step == VisitStage::AsLeft);
}

// A zero from an earlier sitting may have moved. A substitute that is on the deck has to stay there, though.
bool VisitJob::needsZero(Phase phase) const
{
    const std::optional<ScaleTest>& test = storedTest(phase);
    const auto watch = watches_.find(phase);
    return test && test->emptyTotal && !isTyping() && (watch == watches_.end() || !watch->second.hasZero()) &&
           !substituteIsOn(*test);
}

JobStep VisitJob::rowStep(Phase phase, const TestState& state, std::size_t index) const
{
    const TestRow& row = state.test.rows[index];
    JobStep step{.key = QString("%1.%2").arg(rowKind(phase)).arg(index),
                 .title = rowTitle(state.test, index, scale()),
                 .instruction = row.instruction(scale()) + '.',
                 .action = row.indication ? Tr::tr("Take again")
                                          : (isTyping() && !progress_.indicator ? Tr::tr("Enter") : Tr::tr("Capture")),
                 .optional = index > 0,
                 .load = wanted(row.load, spotOver(row.position, scale().cells.size()))};
    step.state = stateOf(step.key, row.indication.has_value(), stageOfTest(phase));
    const std::optional<double>& empty = state.test.emptyTotal;
    if (const std::optional<RowResult>& result = state.result.rows[index]) {
        step.result = index == 0 && !row.typed ? Tr::tr("taken") : rowSummary(row, *result, scale());
        step.remark = doubtOf(step.key);
        if (index == 0 && step.remark.isEmpty() && empty && !row.typed) {
            step.remark = emptyDeckNote(*empty, scale());
        }
    }
    if (empty && scale().countKnown) {
        const double slack = 5 * scale().tolerances.intervalAt(row.load);
        step.expected = {*empty + row.load, std::max(0.05 * row.load, slack)};
        if (row.exchange && row.substitute > 0 && index > 0) {
            step.expected = {*empty + state.test.rows[index - 1].indication.value_or(row.load), 0.01 * row.load};
        }
    }
    return step;
}

void VisitJob::addTestSteps(Steps& all, Phase phase) const
{
    using enum JobStep::State;
    const bool found = phase == Phase::AsFound;
    const QString name = found ? Tr::tr("As found") : Tr::tr("As left");
    const bool planned = storedTest(phase).has_value();
    const std::size_t first = all.size();
    all.push_back({.key = testKey(phase),
                   .title = planned ? Tr::tr("Plan") : name,
                   .instruction = found ? Tr::tr("Test the scale as it is, before anything is changed.")
                                        : Tr::tr("Test the scale as you will leave it."),
                   .action = planned ? Tr::tr("Go on") : Tr::tr("Start"),
                   .state = stateOf(testKey(phase), planned, stageOfTest(phase)),
                   .optional = !found && !planned});
    if (planned) {
        const TestState state = testState(phase);
        for (std::size_t index = 0; index < state.test.rows.size(); ++index) {
            all.push_back(rowStep(phase, state, index));
        }
        const auto rows = all.begin() + static_cast<std::ptrdiff_t>(first) + 1;
        const bool rowsWait = std::any_of(rows, all.end(), [](const JobStep& row) { return row.state == Open; });
        if (rowsWait && rows->state == Done && needsZero(phase)) {
            rows->state = Open;
            rows->action = Tr::tr("Capture");
            rows->remark.clear();
        }
        all.push_back({.key = resultKey(phase),
                       .title = Tr::tr("Result"),
                       .instruction = rowsWait ? Tr::tr("This is the result so far.") : Tr::tr("This is the result."),
                       .action = rowsWait ? Tr::tr("End the test here") : Tr::tr("Go on"),
                       .state = isPast(stageOfTest(phase)) ? Done : Open,
                       .result = state.result.describe()});
    }
    const bool over = !scaleJob_.checkTestable(phase);
    for (JobStep& step : std::span(all).subspan(first)) {
        step.group = planned ? name : QString();
        if (over) {
            step.state = step.state == Done || step.key == resultKey(phase) ? Done : Skipped;
            step.action.clear();
            step.optional = false;
        }
    }
}

Result<void> VisitJob::beginTest(Phase phase)
{
    const ScaleTestPlan plan = std::exchange(testPlan_, {});
    SY_TRY(scaleJob_.checkTestable(phase));
    Visit& record = scaleJob_.visit();
    std::optional<ScaleTest>& stored = phase == Phase::AsFound ? record.asFound : record.asLeft;
    const bool begun = stored && stored->begun() && !plan.afresh && !plan.rows;
    if (phase == Phase::AsFound && !plan.whyNot.isEmpty() && !begun) {
        record.whyNoAsFound = plan.whyNot;
        stored.reset();
        reach(VisitStage::Adjust);
        return {};
    }
    const bool otherMethod = stored && plan.substitution && *plan.substitution != stored->usesSubstitution();
    if (otherMethod && begun &&
        proposedTest(phase, plan.substitution).value_or(*stored).usesSubstitution() == *plan.substitution) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The test has begun. Start it afresh to take up or give up substitution."));
    }
    if (!stored || plan.afresh || (otherMethod && !begun)) {
        SY_ASSIGN(stored, proposedTest(phase, plan.substitution));
    }
    if (plan.rows) {
        stored->rows = *plan.rows;
        stored->emptyTotal.reset();
    }
    if (!begun) {
        forgetMarks(rowKind(phase));
    }
    stored->inService = plan.inService.value_or(stored->inService);
    stored->rule = plan.rule.value_or(stored->rule);
    progress_.leftOut.removeIf([&](const QString& key) { return key.startsWith(rowKind(phase)); });
    record.step = stageOfTest(phase);
    progress_.typing = plan.typed;
    progress_.indicator = plan.indicator;
    if (plan.typed) {
        disconnect();
    }
    return {};
}

// Gives the doubt.
Result<QString> VisitJob::captureRow(Phase phase, std::size_t index, const JobControl& control)
{
    SY_TRY(ensureConnected(control));
    if (index > 0 && needsZero(phase)) {
        return fail(ErrorKind::BadInput, Tr::tr("The zero may have moved since the cells were last connected. Take the "
                                                "first row again, with the scale empty."));
    }
    SY_ASSIGN(const std::vector<double> counts, scaleJob_.measureRow(phase, index, control.capture));
    RowWatch& watch = watches_[phase];
    return index == 0 ? watch.doubtAboutZero(counts, scale())
                      : watch.doubtAboutLoad(storedTest(phase)->rows[index], counts, scale());
}

Result<void> VisitJob::takeRow(Phase phase, const JobStep& step, const JobControl& control)
{
    RowEntry entry = std::exchange(rowEntry_, {});
    const std::size_t index = step.number();
    SY_TRY(scaleJob_.checkTestable(phase));
    if (!storedTest(phase) || index >= storedTest(phase)->rows.size()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The scale has been changed since this test was begun. Start it again."));
    }
    ScaleTest& test = scaleJob_.test(phase);
    const ScaleTest before = test;
    const auto measure = [&]() -> Result<QString> {
        SY_TRY(checkSubstituteIsReady(test, index));
        TestRow& row = test.rows[index];
        if (entry.load && *entry.load != row.load) {
            SY_TRY(checkOtherLoad(test, index, *entry.load));
            row.load = *entry.load;
        }
        row.readFrom.clear();
        // The weights of a changeover have moved the indication on, so that one must be typed.
        if (isTyping() && progress_.indicator && indicatorInstrument_ && !entry.indication && !entry.added) {
            SY_ASSIGN(entry.indication, indicationOn(scale(), *indicatorInstrument_, row.load, control.stop()));
            row.readFrom = InstrumentLabel::of(*indicatorInstrument_).describe();
        }
        if ((entry.added || isTyping()) && !entry.indication) {
            return fail(ErrorKind::BadInput, Tr::tr("Type what the indicator shows."));
        }
        forgetLostSubstitutes(test, index);
        row.added = entry.added;
        SY_TRY(row.check(scale().tolerances));
        if (!entry.indication) {
            return captureRow(phase, index, control);
        }
        row.indication = entry.indication;
        row.typed = true;
        const bool roughLoad = row.part == TestPart::Repeatability && row.substitute > 0;
        return roughLoad ? QString() : doubtAboutIndication(row.load, *entry.indication, scale());
    };
    const Result<QString> doubt = measure().and_then(
        [&](const QString& text) { return checkSubstituteMatches(test, index, scale()).map([&] { return text; }); });
    if (!doubt) {
        test = before;
        return fail(doubt.error());
    }
    setDoubt(step.key, *doubt);
    // A row that is added later, or that undoes later ones, opens its test again.
    const auto isTaken = [](const TestRow& row) { return row.indication.has_value(); };
    if (std::ranges::count_if(test.rows, isTaken) != std::ranges::count_if(before.rows, isTaken)) {
        scaleJob_.visit().step = stageOfTest(phase);
    }
    return {};
}

Result<void> VisitJob::endTest(Phase phase)
{
    if (phase == Phase::AsFound) {
        SY_TRY(scaleJob_.checkAsFound());
    }
    reach(phase == Phase::AsFound ? VisitStage::Adjust : VisitStage::Indicator);
    return {};
}

JobStep VisitJob::indicatorStep() const
{
    const std::optional<RowResult> result = recorded_ ? visit().indicatorResult() : std::nullopt;
    JobStep step{.key = "indicator",
                 .title = Tr::tr("Indicator"),
                 .instruction =
                     Tr::tr("Connect the site's indicator, zero it, and type what it shows for a known load."),
                 .action = Tr::tr("Check"),
                 .state = stateOf("indicator", result.has_value(), VisitStage::Indicator),
                 .optional = true};
    if (result) {
        step.result = rowSummary({.indication = visit().indicator->shown}, *result, scale());
        step.remark = doubtOf(step.key);
    }
    if (allAnswer_ && !issued()) {
        step.instruction = Tr::tr("Let go of the cells, so that the site's indicator can have them back.");
        step.action = Tr::tr("Let go");
    }
    return step;
}

Result<void> VisitJob::readIndicator(const Instrument& instrument, double load, const std::stop_token& stop)
{
    SY_TRY(scale().tolerances.checkLoad(load));
    SY_ASSIGN(const double shown, indicationOn(scale(), instrument, load, stop));
    enterIndicator(IndicatorCheck{load, shown, InstrumentLabel::of(instrument).describe()});
    return {};
}

Result<void> VisitJob::takeIndicator()
{
    const std::optional<IndicatorCheck> check = std::exchange(indicator_, {});
    const bool wasConnected = allAnswer_;
    disconnect();
    if (!check) {
        reach(VisitStage::Indicator);
        return wasConnected ? Result<void>() : fail(ErrorKind::BadInput, Tr::tr("Give the load and the indication."));
    }
    SY_TRY(scale().tolerances.checkLoad(check->load));
    scaleJob_.visit().indicator = check;
    const RowResult result = visit().indicatorResult().value();
    setDoubt("indicator", {});
    reach(result.passed ? VisitStage::Certificate : VisitStage::Indicator);
    if (!result.passed) {
        setDoubt("indicator",
                 Tr::tr("The indicator shows %1 for %2. That is %3 off, and the limit is %4, so the scale would fail. "
                        "If this is a typing slip, correct it.")
                     .arg(Quantity{check->shown, scale().unit}.text(), Quantity{check->load, scale().unit}.text(),
                          Quantity{std::abs(result.error), scale().unit}.text(),
                          Quantity{result.limit, scale().unit}.text()));
    }
    return {};
}

JobStep VisitJob::certificateStep() const
{
    using enum JobStep::State;
    JobStep step{.key = "certificate", .title = Tr::tr("Certificate")};
    if (issued()) {
        step.instruction = Tr::tr("The certificate has been issued.");
        step.state = Done;
        step.result = verdictText(visit().issuedVerdict().value());
    } else if (endedWithoutVisit_) {
        step.result = Tr::tr("The scale is on record.");
    } else {
        step.instruction = Tr::tr("Check the draft, and issue the certificate.");
        step.action = Tr::tr("Issue");
        step.state = visit().altered || visit().asFound || visit().asLeft || isPast(VisitStage::AsLeft) ? Open : Locked;
    }
    return step;
}

} // namespace steelyard
