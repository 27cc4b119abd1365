#include "protocols/em100/module.h"

#include "core/base/tr.h"
#include "protocols/em100/filters.h"

#include <cmath>

namespace steelyard::em100 {

namespace {

// The module checks each write against the other two maxima, so every step must leave them rising.
Result<void> orderRanges(const PlannedSettings& afterChanges, Review& review)
{
    QStringList keys{"CM1", "CM2", "CM3"};
    if (!afterChanges.touches(keys)) {
        return {};
    }
    std::array<double, 3> now{};
    std::array<double, 3> wanted{};
    for (int index = 0; index < 3; ++index) {
        SY_ASSIGN(wanted.at(index), afterChanges.number(keys[index]));
        const Change* change = afterChanges.change(keys[index]);
        now.at(index) = change != nullptr ? numberOf(change->before) : wanted.at(index);
    }
    const auto rising = [](const std::array<double, 3>& maxima) {
        return (maxima[1] == 0 || maxima[1] > maxima[0]) &&
               (maxima[2] == 0 || (maxima[1] != 0 && maxima[2] > maxima[1]));
    };
    if (!rising(wanted)) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("The maxima of the ranges (CM1, CM2 and CM3) must rise, with 0 for the ranges that are not used."));
    }
    std::array order{0, 1, 2};
    const auto works = [&] {
        std::array<double, 3> state = now;
        return std::ranges::all_of(order, [&](int index) {
            state.at(index) = wanted.at(index);
            return rising(state);
        });
    };
    while (!works() && std::ranges::next_permutation(order).found) {
    }
    for (const int index : order) {
        review.first << keys[index];
    }
    return {};
}

// Each of these is allowed, and each can pass for a fault of the cell.
Result<void> reviewWeighing(const PlannedSettings& afterChanges, Review& review)
{
    constexpr double widestUsualBand = 10; // half steps
    constexpr double usualSignal = 20'000; // at a cell's capacity, in the unit of AG
    if (const Change* minimum = afterChanges.change("CI"); minimum != nullptr && numberOf(minimum->after) == 0) {
        review.warnings << Tr::tr(
            "The minimum (CI) is 0, so an empty scale gives no weight as soon as it drifts below zero.");
    }
    if (const Change* band = afterChanges.change("ZT"); band != nullptr && numberOf(band->after) > widestUsualBand) {
        review.warnings << Tr::tr("Zero tracking (ZT) is %1, so it slowly takes away any load of up to %2 steps.")
                               .arg(plainText(band->after), localNumber(numberOf(band->after) / 2));
    }
    if (!afterChanges.touches({"CM1", "CM2", "CM3"})) {
        return {};
    }
    double maximum = 0;
    for (const char* key : {"CM1", "CM2", "CM3"}) {
        SY_ASSIGN(const double top, afterChanges.number(key));
        maximum = std::max(maximum, top);
    }
    SY_ASSIGN(const std::optional<double> signal, ifReadable(afterChanges.number("AG")));
    SY_ASSIGN(const std::optional<double> counts, ifReadable(afterChanges.number("AG_WEIGHT")));
    if (const double share = signal && counts ? maximum / *counts * std::abs(*signal) / usualSignal : 1; share < 0.05) {
        review.warnings << Tr::tr("The maximum (CM1 to CM3) is %1 counts, so there is no weight above about %2 % of "
                                  "the cell's capacity.")
                               .arg(plainNumber(maximum), localSignificant(100 * share, 2));
    }
    return {};
}

} // namespace

bool Module::isResultMarker(double counts)
{
    return std::round(counts) == 999'999 || std::round(counts) == -99'999;
}

Result<std::optional<double>> Module::readingsPerSecond()
{
    return ifReadable(outputRate(*this));
}

Result<double> Module::tareInCounts()
{
    SY_ASSIGN(const double tare, readNumber("GT"));
    SY_ASSIGN(const double decimals, readNumber("DP"));
    return std::round(tare * std::pow(10, decimals));
}

Result<Value> Module::read(const ParameterSpec& spec)
{
    if (spec.key == "zeroed") {
        SY_ASSIGN(const double status, readNumber("IS"));
        return (static_cast<qint64>(status) & zeroedBit) != 0 ? 1.0 : 0.0;
    }
    return spec.key == "tare_counts" ? Result<Value>(tareInCounts()) : fetchValue(spec);
}

Result<std::optional<ZeroAndTare>> Module::zeroAndTare()
{
    const auto ask = [this]() -> Result<ZeroAndTare> {
        SY_ASSIGN(const double status, readNumber("IS"));
        const auto bits = static_cast<qint64>(status);
        SY_ASSIGN(const double tare, (bits & taredBit) != 0 ? tareInCounts() : 0.0);
        return ZeroAndTare{(bits & zeroedBit) != 0, tare};
    };
    Result<ZeroAndTare> found = ask();
    if (outcomeUnknown(found)) {
        return std::optional<ZeroAndTare>();
    }
    return ifReadable(std::move(found));
}

Result<void> Module::write(const ParameterSpec& spec, const Value& value)
{
    if (spec.key == "zeroed") {
        return perform(parameters().at(numberOf(value) != 0 ? "SZ" : "RZ"), {});
    }
    if (spec.key == "tare_counts") {
        SY_TRY(perform(parameters().at("RT"), {})); // which also clears a tare that TN has stored
        return numberOf(value) != 0 ? write(parameters().at("SP"), value) : Result<void>();
    }
    CommandGuard guard(
        *this, [this](const ParameterSpec& setting, const Value& wanted) { return sendValue(setting, wanted); },
        [&](const ParameterSpec& other) { return isNear(spec, other); });
    return guard.write(spec, value);
}

Result<void> Module::perform(const ParameterSpec& action, std::optional<double> argument)
{
    const auto send = [&]() -> Result<void> {
        CommandGuard guard(
            *this, [this](const ParameterSpec& setting, const Value& wanted) { return sendValue(setting, wanted); },
            [&](const ParameterSpec& other) { return isNear(action, other); });
        SY_TRY(guard.perform(action, [&] { return sendAction(action, argument); }));
        if (action.key == "CG" && read(action).value_or(*argument) != Value(*argument)) {
            return fail(ErrorKind::Garbled,
                        Tr::tr("The command for %1 did not arrive as it was sent.").arg(action.key));
        }
        return {};
    };
    // The module takes a calibration point only while the load is still, so a second is as good as the first.
    static const QStringList repeatable{"CZ", "CG", "IZ", "RZ", "RT", "RMV", "SG", "SN"};
    return repeatable.contains(action.key) ? sendUntilAnswered(send) : send();
}

Result<Seal> Module::seal()
{
    const Result<double> counter = readNumber("CE");
    if (keyUnreadable(counter)) {
        return Seal{.counting = true, .doubt = counter.error().message};
    }
    return counter.map([](double count) { return Seal{.counter = static_cast<int>(count), .counting = true}; });
}

Result<Review> Module::review(const PlannedSettings& afterChanges)
{
    Review review;
    SY_TRY(orderRanges(afterChanges, review));
    SY_TRY(reviewWeighing(afterChanges, review));
    if (const Change* span = afterChanges.change("AG"); span != nullptr && numberOf(span->after) == 0) {
        return fail(ErrorKind::BadInput, Tr::tr("AG cannot be 0."));
    }
    if (const Change* address = afterChanges.change("AD"); address != nullptr && numberOf(address->after) == 0) {
        review.warnings << parameters().at("AD").help;
    }

    return review;
}

Result<void> Module::store(int group)
{
    constexpr std::array keys{"CS", "SS", "WP", "store_communication"};
    if (group != CalibrationStore) {
        return perform(parameters().at(keys.at(group)), {});
    }
    // An OK does not say what it is for, and one flipped bit turns CS into SS.
    SY_ASSIGN(const Seal before, seal());
    SY_TRY(perform(parameters().at("CS"), {}));
    SY_ASSIGN(const Seal after, seal());
    if (before.counter && after.counter == before.counter) {
        return fail(ErrorKind::Garbled, Tr::tr("The command for %1 did not arrive as it was sent.").arg("CS"));
    }
    return {};
}

} // namespace steelyard::em100
