#include "core/jobs/tuning/tuning_job.h"

#include "core/base/tr.h"
#include "core/recording/recorded_signal.h"
#include "core/store/archive.h"

#include <QtEndian>

namespace steelyard {

struct StoredSignal {
    double rate = 1;
    Unit unit;
    QByteArray values; // little-endian doubles
    bool shortened = false;
};

// These names are in users' stores, and never change.
void fields(auto& field, StoredSignal& signal)
{
    field("rate", signal.rate);
    field("unit", signal.unit);
    field("values", signal.values);
    field("shortened", signal.shortened);
}

QString describeSignal(const Signal& signal)
{
    return Tr::tr("%1 s of signal, at %2 samples a second.")
               .arg(localSignificant(signal.seconds(), 3), localSignificant(signal.rate, 4)) +
           ' ' +
           (signal.unit.known() ? Tr::tr("Its unit is %1.").arg(signal.unit.symbol())
                                : Tr::tr("It came without a unit."));
}

void TuningJob::useDevice(std::shared_ptr<Session> session, bool mayWrite)
{
    session_ = std::move(session);
    mayWrite_ = mayWrite;
}

void TuningJob::giveSignal(std::shared_ptr<const Signal> signal, const QString& remark)
{
    measurement_.reset();
    given_ = std::move(signal);
    givenRemark_ = remark;
}

void TuningJob::measureFrom(std::shared_ptr<SampleTap> tap, Duration length, const Unit& unit)
{
    giveSignal({});
    measurement_ = {std::move(tap), length, unit};
}

QString TuningJob::titled(const QString& name) const
{
    if (!writes()) {
        return name;
    }
    return QString("%1: %2").arg(name,
                                 FoundDevice{&session_->family(), session_->link(), session_->identity()}.describe());
}

JobStep TuningJob::signalStep(const QString& instruction) const
{
    return {.key = "signal",
            .title = Tr::tr("Signal"),
            .instruction = instruction,
            .action = session_ ? Tr::tr("Measure") : Tr::tr("Open a recording…"),
            .state = signal_ ? JobStep::State::Done : JobStep::State::Open,
            .result = signal_ ? describeSignal(*signal_) : QString(),
            .remark = signalRemark_};
}

JobStep TuningJob::writeStep() const
{
    JobStep step{.key = "write",
                 .title = Tr::tr("Write"),
                 .instruction = Tr::tr("Check what will change, and write it."),
                 .action = Tr::tr("Write"),
                 .repeatable = false};
    if (applied_) {
        step.state = JobStep::State::Done;
        step.instruction = Tr::tr("The settings are stored in the device, and were read back.");
        step.result = Tr::tr("stored and read back");
    } else if (plan_) {
        step.state = JobStep::State::Open;
        step.preview = GroupPreview{{{{}, &session_->family().parameters(), plan_->changes, plan_->consequences}}};
    }
    return step;
}

std::optional<DevicePlace> TuningJob::device() const
{
    if (!writes()) {
        return {};
    }
    return DevicePlace{session_->bus().port().name, session_->family().info().protocol, session_->link(),
                       session_->identity().serial};
}

Result<Signal> TuningJob::measure(const Measurement& measurement, const JobControl& control)
{
    constexpr Duration streamStart = 3s;
    Clock& clock = session_->bus().clock();
    const Instant end = clock.now() + streamStart + measurement.length;
    const auto waitUntil = [&](Instant deadline) {
        while (clock.now() < deadline) {
            const double left = toSeconds(end - clock.now());
            if (control.progress) {
                control.progress(1 - left / toSeconds(streamStart + measurement.length),
                                 Tr::tr("Measuring: %1 s left").arg(std::ceil(left)));
            }
            if (!clock.sleepUntil(std::min<Instant>(deadline, clock.now() + 500ms), control.stop())) {
                return false;
            }
        }
        return true;
    };
    if (!waitUntil(end - measurement.length)) {
        return cancelled();
    }
    measurement.tap->take();
    if (!waitUntil(end)) {
        return cancelled();
    }
    return signalOf(measurement.tap->take().samples, measurement.unit);
}

Result<void> TuningJob::takeSignal(const JobControl& control)
{
    std::shared_ptr<const Signal> arrived = std::exchange(given_, {});
    if (const std::optional<Measurement> measurement = std::exchange(measurement_, std::nullopt);
        measurement && session_) {
        // The user may have changed a setting for the measurement.
        SY_TRY(readDevice(control.stop()));
        SY_ASSIGN(Signal measured, measure(*measurement, control));
        arrived = std::make_shared<const Signal>(std::move(measured));
    }
    if (!arrived) {
        return fail(ErrorKind::BadInput, Tr::tr("Measure a signal, or open a recording."));
    }
    SY_TRY(analyse(*arrived));
    signal_ = arrived;
    signalRemark_ = givenRemark_;
    forgetPlan();
    return {};
}

void TuningJob::forgetPlan()
{
    plan_.reset();
    applied_.reset();
}

Result<void> TuningJob::planWriting(const ChangeRequest& request, const std::stop_token& stop)
{
    SY_ASSIGN(plan_, planOn(*session_, store(), request, stop));
    return {};
}

// The device is held only now, so that its own filter can be turned off for a measurement at any earlier step.
Result<void> TuningJob::write(const JobControl& control)
{
    SY_ASSIGN(const std::shared_ptr<Session> held, Session::hold(session_, title()));
    Result<Applied> written = applyOn(*held, store(), *plan_, control.consent);
    held->release();
    if (!written) {
        // What is left to write is shown anew.
        const Result<Plan> rest = planOn(*session_, store(), plan_->request, control.stop());
        plan_ = rest ? std::optional(*rest) : std::nullopt;
        return fail(written.error());
    }
    applied_ = std::move(*written);
    return {};
}

std::optional<QJsonObject> TuningJob::withSignal(QJsonObject state) const
{
    if (!keepsState_) {
        return {};
    }
    if (signal_ && !finished()) {
        const std::size_t count = std::min(signal_->values.size(), mostStoredValues);
        StoredSignal stored{signal_->rate, signal_->unit, QByteArray(static_cast<qsizetype>(count * sizeof(double)), 0),
                            count < signal_->values.size()};
        qToLittleEndian<double>(signal_->values.data(), static_cast<qsizetype>(count), stored.values.data());
        state.insert("signal", toArchive(stored));
    }
    return state;
}

Result<void> TuningJob::restoreSignal(const QJsonObject& state)
{
    if (!state.contains("signal")) {
        return {};
    }
    SY_ASSIGN(const StoredSignal stored, fromArchive<StoredSignal>(state.value("signal")));
    Signal kept{stored.rate, std::vector<double>(stored.values.size() / sizeof(double)), stored.unit};
    if (kept.values.empty() || !(kept.rate > 0)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("A record is damaged: “%1” holds the wrong kind of value.").arg("signal"));
    }
    qFromLittleEndian<double>(stored.values.constData(), std::ssize(kept.values), kept.values.data());
    // What is left of a shortened signal may be too little. The step is then open again, and says why.
    if (const Result<void> usable = analyse(kept); !usable) {
        signalRemark_ = usable.error().message;
        return {};
    }
    signalRemark_ = stored.shortened ? Tr::tr("Only this first part of the signal was kept.") : QString();
    signal_ = std::make_shared<const Signal>(std::move(kept));
    return {};
}

} // namespace steelyard
