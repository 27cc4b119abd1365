#pragma once

#include "core/jobs/tuning/checkweigher.h"
#include "core/jobs/tuning/tuning_job.h"

namespace steelyard {

// Tunes a checkweigher from recorded passes of one item. Its steps are "signal", "window" and "result", and with a
// device also "write" and "test".
class CheckweigherJob final : public TuningJob {
public:
    // What is left out is that of the window with the least spread.
    struct WindowChoice {
        std::optional<double> level;
        std::optional<double> delay;
        std::optional<double> length;
    };

    struct Snapshot {
        bool forDevice = false;
        std::optional<PassWindow> held; // by the device
        Unit unit;
        std::shared_ptr<const Signal> signal;
        std::shared_ptr<const Passes> passes;
        std::optional<PassWindow> best;
        std::optional<PassWindow> window; // the chosen one; or else the best, or the device's
        std::vector<double> foreseen;     // what the chosen window gives for the recorded passes
        std::optional<PassTest> test;
        std::vector<double> results; // of the test
        std::optional<PassVerdict> verdict;
    };

    explicit CheckweigherJob(Store store) : TuningJob("checkweigher", std::move(store)) {}

    Result<void> readDevice(const std::stop_token& stop) override;
    // Keeps the measuring time to what that family allows, where there is no device to ask.
    Result<void> tuneFor(const Family& family);
    // This is the input of the step "window".
    void chooseWindow(const WindowChoice& choice) { choice_ = choice; }
    // For the step "test": as many passes as the standard asks for, if no count is given. `seen` hears of each result.
    void chooseTest(const PassTest& test, std::optional<int> passes, std::function<void(double)> seen = {});
    [[nodiscard]] Snapshot snapshot() const;

private:
    [[nodiscard]] QString title() const override;
    [[nodiscard]] std::vector<JobStep> steps() const override;
    [[nodiscard]] bool finished() const override;
    Result<void> perform(const JobStep& step, const JobControl& control) override;
    Result<void> leaveOut(const JobStep& step) override;
    [[nodiscard]] std::optional<QJsonObject> storedState() const override;
    Result<void> restore(const QJsonObject& state, const JobControl& control) override;
    [[nodiscard]] bool suits(const Family& family) const override { return family.info().checkweigher.has_value(); }
    Result<void> analyse(const Signal& signal) override;

    [[nodiscard]] JobStep testStep() const;
    [[nodiscard]] JobStep resultStep() const;
    void forgetTest();
    Result<void> takeWindow(const std::stop_token& stop);
    Result<void> runTest(const JobControl& control);

    double longest_ = 60; // measuring time, in seconds
    std::optional<PassWindow> held_;
    Unit deviceUnit_;
    std::shared_ptr<const Passes> passes_;
    std::optional<PassWindow> best_;
    WindowChoice choice_;
    std::optional<PassWindow> window_;
    std::vector<double> foreseen_;
    std::optional<PassTest> test_;
    std::optional<int> passCount_;
    std::function<void(double)> seen_;
    std::vector<double> results_;
    std::optional<PassVerdict> verdict_;
    bool testLeftOut_ = false;
};

} // namespace steelyard
