#include "protocols/em100/module.h"

#include "core/base/tr.h"

#include <cmath>

namespace steelyard::em100 {

namespace {

// The module checks each write against the other two maxima, so every step must leave them rising.
Result<void> orderRanges(const Outlook& outlook, Review& review)
{
    QStringList keys{"CM1", "CM2", "CM3"};
    if (!outlook.touches(keys)) {
        return {};
    }
    std::array<double, 3> now{};
    std::array<double, 3> wanted{};
    for (int index = 0; index < 3; ++index) {
        SY_ASSIGN(wanted.at(index), outlook.number(keys[index]));
        const Change* change = outlook.change(keys[index]);
        now.at(index) = change != nullptr ? numberOf(change->before) : wanted.at(index);
    }
    const auto rising = [](const std::array<double, 3>& maxima) {
        return (maxima[1] == 0 || maxima[1] > maxima[0]) &&
               (maxima[2] == 0 || (maxima[1] != 0 && maxima[2] > maxima[1]));
    };
    if (!rising(wanted)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("CM1, CM2 and CM3 must rise, with 0 for the ranges that are not used."));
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

} // namespace

bool Module::isResultMarker(double counts)
{
    return std::round(counts) == 999'999 || std::round(counts) == -99'999;
}

Result<Seal> Module::seal()
{
    SY_ASSIGN(const double counter, readNumber("CE"));
    return Seal{.counter = static_cast<int>(counter), .counting = true};
}

Result<Review> Module::review(const Outlook& outlook)
{
    Review review;
    SY_TRY(orderRanges(outlook, review));
    if (const Change* span = outlook.change("AG"); span != nullptr && numberOf(span->after) == 0) {
        return fail(ErrorKind::BadInput, Tr::tr("AG cannot be 0."));
    }
    if (const Change* address = outlook.change("AD"); address != nullptr && numberOf(address->after) == 0) {
        review.warnings << parameters().at("AD").help;
    }

    return review;
}

Result<void> Module::store(int group)
{
    constexpr std::array keys{"CS", "SS", "WP", "store_communication"};
    return perform(parameters().at(keys.at(group)), {});
}

} // namespace steelyard::em100
