#include "core/jobs/tuning/checkweigher_job.h"

#include "core/base/tr.h"
#include "core/store/archive.h"
#include "core/store/weight_formats.h"

namespace steelyard {

struct StoredCheckweigherJob {
    std::optional<PassWindow> window;
    bool written = false;
    std::optional<PassTest> test;
};

// These names are in users' stores, and never change.
void fields(auto& field, PassWindow& window)
{
    field("level", window.level);
    field("delay_s", window.delay);
    field("length_s", window.length);
}

void fields(auto& field, PassTest& test)
{
    field("load", test.load);
    field("unit", test.unit);
    field("e", test.interval);
    field("factor", test.classFactor);
}

void fields(auto& field, StoredCheckweigherJob& job)
{
    field("window", job.window);
    field("written", job.written);
    field("test", job.test);
}

CheckweigherJob::Snapshot CheckweigherJob::snapshot() const
{
    const std::optional<PassWindow> offered = best_ ? best_ : held_;
    return {.forDevice = writes(),
            .held = held_,
            .unit = passes_ ? passes_->unit() : deviceUnit_,
            .signal = signal(),
            .passes = passes_,
            .best = best_,
            .window = window_ ? window_ : offered,
            .foreseen = foreseen_,
            .test = test_,
            .results = results_,
            .verdict = verdict_};
}

Result<void> CheckweigherJob::readDevice(const std::stop_token& stop)
{
    if (!writes()) {
        return {};
    }
    SY_TRY(tuneFor(session()->family()));
    SY_ASSIGN(const WeightFormat format, readWeightFormat(*session(), store(), stop));
    deviceUnit_ = format.unit;
    SY_ASSIGN(held_, heldWindow(*session(), stop));
    return {};
}

Result<void> CheckweigherJob::tuneFor(const Family& family)
{
    SY_ASSIGN(longest_, longestMeasuring(family));
    return {};
}

void CheckweigherJob::chooseTest(const PassTest& test, std::optional<int> passes, std::function<void(double)> seen)
{
    test_ = test;
    passCount_ = passes;
    seen_ = std::move(seen);
}

QString CheckweigherJob::title() const
{
    return titled(Tr::tr("Checkweigher"));
}

bool CheckweigherJob::finished() const
{
    return writes() ? verdict_ || testLeftOut_ : window_.has_value();
}

JobStep CheckweigherJob::testStep() const
{
    JobStep step{.key = "test",
                 .title = Tr::tr("Test"),
                 .instruction = Tr::tr("Send an item of known mass over the belt again and again, to test the device's "
                                       "own results."),
                 .action = Tr::tr("Run the test"),
                 .state = testLeftOut_ ? JobStep::State::Skipped : JobStep::State::Open,
                 .optional = !verdict_};
    if (verdict_) {
        step.state = JobStep::State::Done;
    } else if (plan() && !applied()) {
        step.remark = Tr::tr("The new settings are not written yet, so this would test the old ones.");
    }
    return step;
}

JobStep CheckweigherJob::resultStep() const
{
    JobStep step{.key = "result",
                 .title = Tr::tr("Result"),
                 .instruction = Tr::tr("These are the settings. No device was changed."),
                 .state = finished() ? JobStep::State::Done : JobStep::State::Locked};
    if (verdict_) {
        step.instruction = Tr::tr("The device has been tested, with the settings below.");
        step.result = verdictText(verdict_->judgement.verdict());
    } else if (writes()) {
        step.instruction = Tr::tr("The device has the settings below. It has not been tested.");
        step.result = Tr::tr("Not tested");
    }
    return step;
}

std::vector<JobStep> CheckweigherJob::steps() const
{
    using enum JobStep::State;
    std::vector<JobStep> all{
        signalStep(session() ? Tr::tr("Send one item over the belt again and again, and measure at least three passes.")
                             : Tr::tr("Open a recording of at least three passes of one item.")),
        {.key = "window",
         .title = Tr::tr("When to weigh"),
         .instruction = Tr::tr("Set the trigger level, and the time in which the item rests on the belt."),
         .action = Tr::tr("Take these settings"),
         .state = passes_ || held_ ? Open : Locked}};
    if (window_ && (!writes() || plan())) {
        all.back().state = Done;
    }
    if (writes()) {
        all.insert(all.end(), {writeStep(), testStep()});
    }
    // The job can go straight to a later step: a device is tested as it is, or its settings are typed.
    const bool passedOver = finished() || window_;
    for (JobStep& step : all) {
        if (step.state == Open && (finished() || (passedOver && step.key == "signal"))) {
            step.state = Skipped;
        }
    }
    all.push_back(resultStep());
    return all;
}

Result<void> CheckweigherJob::perform(const JobStep& step, const JobControl& control)
{
    if (step.key == "signal") {
        return takeSignal(control);
    }
    forgetTest();
    if (step.key == "window") {
        return takeWindow(control.stop());
    }
    if (step.key == "test") {
        return runTest(control);
    }
    SY_TRY(write(control));
    held_ = window_;
    return {};
}

Result<void> CheckweigherJob::leaveOut(const JobStep& /*step*/)
{
    testLeftOut_ = true;
    return {};
}

void CheckweigherJob::forgetTest()
{
    verdict_.reset();
    results_.clear();
    testLeftOut_ = false;
}

Result<void> CheckweigherJob::analyse(const Signal& signal)
{
    SY_ASSIGN(Passes passes, Passes::in(signal));
    SY_ASSIGN(best_, passes.best(longest_));
    passes_ = std::make_shared<const Passes>(std::move(passes));
    window_.reset();
    foreseen_.clear();
    forgetTest();
    return {};
}

Result<void> CheckweigherJob::takeWindow(const std::stop_token& stop)
{
    const PassWindow usual = best_.value_or(held_.value_or(PassWindow()));
    const PassWindow window{choice_.level.value_or(usual.level), choice_.delay.value_or(usual.delay),
                            choice_.length.value_or(usual.length)};
    window_.reset();
    foreseen_.clear();
    forgetPlan();
    if (passes_) {
        SY_ASSIGN(foreseen_, passes_->results(window));
    }
    if (writes()) {
        SY_ASSIGN(const ChangeRequest request, checkweigherRequest(*session(), window));
        SY_TRY(planWriting(request, stop));
    }
    window_ = window;
    return {};
}

Result<void> CheckweigherJob::runTest(const JobControl& control)
{
    if (!test_) {
        return fail(ErrorKind::BadInput, Tr::tr("Type the item's true mass and the interval."));
    }
    SY_TRY(test_->check());
    SY_TRY(readDevice(control.stop()));
    test_->deviceUnit = deviceUnit_;
    const int count = passCount_.value_or(test_->passesNeeded());
    std::vector<double> soFar;
    const auto seen = [&](double result) {
        soFar.push_back(result);
        if (seen_) {
            seen_(result);
        }
        if (control.progress) {
            control.progress(
                static_cast<double>(soFar.size()) / count,
                Tr::tr("Pass %1 of %2: %3")
                    .arg(QString::number(soFar.size()), QString::number(count), Quantity{result, test_->unit}.text()));
        }
    };
    if (control.progress) {
        control.progress(0, Tr::tr("Waiting for the first pass…"));
    }
    SY_ASSIGN(const std::shared_ptr<Session> held, Session::hold(session(), title()));
    Result<std::vector<double>> results = awaitResults(*held, count, seen, control.stop());
    held->release();
    SY_ASSIGN(results_, std::move(results));
    verdict_ = judgePasses(results_, *test_);
    return {};
}

std::optional<QJsonObject> CheckweigherJob::storedState() const
{
    if (!signal() && !window_ && !test_) {
        return {};
    }
    return withSignal(toArchive(StoredCheckweigherJob{window_, applied().has_value(), test_}));
}

Result<void> CheckweigherJob::restore(const QJsonObject& state, const JobControl& control)
{
    SY_ASSIGN(const StoredCheckweigherJob stored, fromArchive<StoredCheckweigherJob>(state));
    SY_TRY(readDevice(control.stop()));
    SY_TRY(restoreSignal(state));
    test_ = stored.test;
    if (!stored.window) {
        return {};
    }
    choice_ = {stored.window->level, stored.window->delay, stored.window->length};
    SY_TRY(takeWindow(control.stop()));
    // A plan with nothing in it writes nothing, and shows that the device still has these settings.
    return stored.written && plan() && plan()->empty() ? write(control) : Result<void>();
}

} // namespace steelyard
