#pragma once

#include "core/acquisition/sample_tap.h"
#include "core/jobs/job.h"
#include "core/signal/signal.h"

namespace steelyard {

// What the jobs share that work out settings from a signal: the steps "signal" and "write", and the device, if there is
// one.
class TuningJob : public Job {
public:
    // Of a longer signal, only this many values are kept when the job is stored.
    static constexpr std::size_t mostStoredValues = 100'000;

    // It can measure the signal. With `mayWrite`, it also gets the settings, if they suit it.
    void useDevice(std::shared_ptr<Session> session, bool mayWrite = true);
    // For a command, whose flags say all that there would be to come back to.
    void keepNoState() { keepsState_ = false; }
    // Learns what the device holds. Without a device it does nothing.
    virtual Result<void> readDevice(const std::stop_token& stop) = 0;

    // Either of these is for the step "signal". The tap must be fed with every value that the device gives.
    void giveSignal(std::shared_ptr<const Signal> signal, const QString& remark = {});
    void measureFrom(std::shared_ptr<SampleTap> tap, Duration length, const Unit& unit);

    // Gives the plan of the step "write", before and after it is taken.
    [[nodiscard]] const std::optional<Plan>& plan() const { return plan_; }
    [[nodiscard]] const std::optional<Applied>& applied() const { return applied_; }

protected:
    using Job::Job;

    [[nodiscard]] const std::shared_ptr<Session>& session() const { return session_; }
    [[nodiscard]] const std::shared_ptr<const Signal>& signal() const { return signal_; }
    [[nodiscard]] bool writes() const { return session_ && mayWrite_ && suits(session_->family()); }
    [[nodiscard]] virtual bool suits(const Family& family) const = 0;
    // Checks a new signal, and works out what follows from it. After an error, the earlier signal stays.
    virtual Result<void> analyse(const Signal& signal) = 0;

    [[nodiscard]] QString titled(const QString& name) const;
    [[nodiscard]] JobStep signalStep(const QString& instruction) const;
    [[nodiscard]] JobStep writeStep() const;
    [[nodiscard]] std::optional<DevicePlace> device() const override;

    Result<void> takeSignal(const JobControl& control);
    void forgetPlan();
    Result<void> planWriting(const ChangeRequest& request, const std::stop_token& stop);
    Result<void> write(const JobControl& control);

    // A job's own state, with the signal added; nothing if it keeps no state.
    [[nodiscard]] std::optional<QJsonObject> withSignal(QJsonObject state) const;
    Result<void> restoreSignal(const QJsonObject& state);

private:
    struct Measurement {
        std::shared_ptr<SampleTap> tap;
        Duration length;
        Unit unit;
    };

    Result<Signal> measure(const Measurement& measurement, const JobControl& control);

    std::shared_ptr<Session> session_;
    bool mayWrite_ = true;
    bool keepsState_ = true;
    std::optional<Measurement> measurement_;
    std::shared_ptr<const Signal> given_;
    QString givenRemark_;
    std::shared_ptr<const Signal> signal_;
    QString signalRemark_;
    std::optional<Plan> plan_;
    std::optional<Applied> applied_;
};

// Describes the signal's length, rate and unit in sentences.
QString describeSignal(const Signal& signal);

} // namespace steelyard
