#include "protocols/scaime/actions.h"

#include "core/base/tr.h"
#include "protocols/scaime/table.h"

#include <cmath>

namespace steelyard::scaime {

namespace {

// The cell waits five seconds for the load to rest.
constexpr Duration restingPatience = 6s;
// The cell's own sign of rest can be too brief to be seen, so a weight that stays at zero counts too.
constexpr int zerosInARow = 3;

} // namespace

Result<void> Actions::send(const QString& key)
{
    const ParameterSpec& action = table().at(key);
    const bool waits = key == "zero" || key == "tare" || !action.affects.isEmpty();
    const Duration patience = waits ? restingPatience : key == "reset" ? 300ms : 2s;
    Result<void> sent = client_.order(table().encoding(action).write, {}, key, patience);
    if (!action.affects.isEmpty()) {
        calibrationUnsaved_ |= sent || outcomeUnknown(sent);
    } else if (sent && (key == "save_calibration" || key == "abort_calibration" || action.is(Trait::Restarts))) {
        calibrationUnsaved_ = false;
    }
    return sent;
}

Result<void> Actions::perform(const ParameterSpec& action)
{
    if (action.key == "zero") {
        return zero();
    }
    if (action.key == "tare") {
        return tare();
    }
    return action.key == "calibrate_span" ? calibrateSpan() : send(action.key);
}

// 3.1 wants DE after the cell's own calibration commands, and 5.2.5 and 5.2.7 want D1, so it gets both.
Result<void> Actions::store()
{
    if (calibrationUnsaved_) {
        Result<void> saved = send("save_calibration");
        if (!saved && !failedWith(saved, ErrorKind::Refused)) {
            return saved;
        }
        calibrationUnsaved_ = false;
    }
    return send("store");
}

Result<Measurement> Actions::measure(const QString& key)
{
    return client_.measure(table().encoding(table().at(key)).read, key);
}

Result<void> Actions::await(const QString& key, const std::function<Result<bool>()>& isDone)
{
    const Instant deadline = device_.line().now() + restingPatience;
    while (device_.line().now() < deadline) {
        SY_ASSIGN(const bool done, isDone());
        if (done) {
            return {};
        }
        SY_TRY(device_.line().pause(10ms));
    }
    return fail(ErrorKind::Refused, Tr::tr("The cell acknowledged “%1”, but its status does not show it done. It gives "
                                           "up if the load does not rest within five seconds, or is out of range.")
                                        .arg(key));
}

Result<void> Actions::zero()
{
    SY_TRY(send("zero"));
    int zeros = 0;
    return await("zero", [&]() -> Result<bool> {
        SY_ASSIGN(const Measurement gross, measure("gross"));
        zeros = gross.has(StatusBit::AtZero) || gross.value == 0 ? zeros + 1 : 0;
        return zeros >= (gross.has(StatusBit::Stable) ? 1 : zerosInARow);
    });
}

// The status bit may stand from an earlier tare. Then the tare must have changed, or be the present load.
Result<void> Actions::tare()
{
    const Result<Measurement> before = measure("tare_weight");
    if (!before && !outcomeUnknown(before) && !failedWith(before, ErrorKind::Refused)) {
        return fail(before.error());
    }
    SY_TRY(send("tare"));
    int zeros = 0;
    return await("tare", [&]() -> Result<bool> {
        SY_ASSIGN(const Measurement net, measure("net"));
        if (!net.has(StatusBit::Tared) || !net.value) {
            return false;
        }
        zeros = net.value == 0 ? zeros + 1 : 0;
        if (zeros >= (net.has(StatusBit::Stable) ? 1 : zerosInARow) || (before && !before->has(StatusBit::Tared))) {
            return true;
        }
        if (!before) {
            return false;
        }
        SY_ASSIGN(const Measurement tare, measure("tare_weight"));
        return tare.value && before->value && tare.value != before->value;
    });
}

// EC must follow D8, and the DE that stored the zero may have ended that sequence.
Result<void> Actions::calibrateSpan()
{
    Result<void> done = send("calibrate_span");
    if (!failedWith(done, ErrorKind::Refused)) {
        return done;
    }
    std::vector<Assignment> found;
    for (const char* key : {"user_zero", "user_scale"}) {
        SY_ASSIGN(const double value, device_.readNumber(key));
        found.push_back({key, value});
    }
    done = calibrateSpanOnPresentZero();
    if (failedWith(done, ErrorKind::Refused)) {
        static_cast<void>(send("abort_calibration"));
        for (const auto& [key, value] : found) {
            SY_TRY(device_.write(table().at(key), value));
        }
    }
    return done;
}

// D8 opens the sequence again, and the zero that it measures is replaced by the one that the cell had.
Result<void> Actions::calibrateSpanOnPresentZero()
{
    SY_ASSIGN(const double zero, device_.readNumber("user_zero"));
    SY_ASSIGN(const double load, device_.readNumber("calibration_load"));
    SY_ASSIGN(const double interval, device_.readNumber("scale_interval"));
    SY_TRY(send("calibrate_zero"));
    SY_TRY(device_.write(table().at("user_zero"), zero));
    SY_TRY(send("calibrate_span"));
    return await("calibrate_span", [&]() -> Result<bool> {
        SY_ASSIGN(const Measurement gross, measure("gross"));
        SY_ASSIGN(const double zeroNow, device_.readNumber("user_zero"));
        return zeroNow == zero && gross.value && std::abs(*gross.value - load) <= interval + 1e-4 * load;
    });
}

} // namespace steelyard::scaime
