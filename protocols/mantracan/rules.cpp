#include "protocols/mantracan/rules.h"

#include "core/base/tr.h"
#include "core/device/unchecked_line.h"
#include "protocols/canopen/client.h"
#include "protocols/mantracan/table.h"

#include <cmath>

namespace steelyard::mantracan {

namespace {

Result<void> reviewLimits(const PlannedSettings& afterChanges, const QString& lower, const QString& upper,
                          Review& review)
{
    if (!afterChanges.touches({lower, upper})) {
        return {};
    }
    SY_ASSIGN(const double least, afterChanges.number(lower));
    SY_ASSIGN(const double most, afterChanges.number(upper));
    if (least >= most) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 is %2, and must lie below %3, which is %4.")
                                             .arg(table().at(lower).name(), plainNumber(least),
                                                  table().at(upper).name(), plainNumber(most)));
    }
    // Chapter 11 names this as a cause of range errors.
    if (least > 0 || most < 0) {
        review.warnings << Tr::tr("%1 is %2, on the wrong side of zero, so an empty scale gives no weight.")
                               .arg(table().at(least > 0 ? lower : upper).name(),
                                    plainNumber(least > 0 ? least : most));
    }
    return {};
}

// The factory's limits are for readings in mV/V, and clamp most calibrations.
Result<void> reviewGain(const PlannedSettings& afterChanges, const QString& gainKey, const QString& upper, double input,
                        Review& review)
{
    SY_ASSIGN(const double gain, afterChanges.number(gainKey));
    SY_ASSIGN(const double limit, afterChanges.number(upper));
    const double share = limit / std::abs(gain * input);
    if (gain == 0) {
        review.warnings << Tr::tr("%1 is 0, so the weight ignores the load.").arg(table().at(gainKey).name());
    } else if (Value(limit) == table().at(upper).factory && share < 1) {
        review.warnings
            << Tr::tr("%1 still has its factory value, and cuts the reading off at about %2 % of the cell's capacity.")
                   .arg(table().at(upper).name(), localSignificant(100 * share, 2));
    }
    return {};
}

Result<void> reviewGains(const PlannedSettings& afterChanges, Review& review)
{
    constexpr double signalAtCapacity = 2; // mV/V
    if (!afterChanges.touches({"CGAI", "SGAI"})) {
        return {};
    }
    SY_TRY(reviewGain(afterChanges, "CGAI", "CMAX", signalAtCapacity, review));
    SY_ASSIGN(const double cellGain, afterChanges.number("CGAI"));
    return reviewGain(afterChanges, "SGAI", "SMAX", signalAtCapacity * cellGain, review);
}

Result<void> reviewThermometer(Device& device, const PlannedSettings& afterChanges, Review& review)
{
    const Change* const count = afterChanges.change("CTN");
    if (count == nullptr || numberOf(count->after) < 2) {
        return {};
    }
    const Result<double> temperature = device.readNumber("TEMP");
    SY_TRY(ifReadable(temperature));
    if (failedWith(temperature, ErrorKind::NoValidValue)) {
        review.warnings << Tr::tr("The temperature table is switched on (CTN), but no temperature sensor is fitted.");
    }
    return {};
}

Result<void> reviewTable(const PlannedSettings& afterChanges, const QString& count, const QString& point, int size,
                         Review& review)
{
    QStringList keys{count, "RATE"};
    for (int n = 1; n <= size; ++n) {
        keys << point + QString::number(n);
    }
    if (!afterChanges.touches(keys)) {
        return {};
    }
    SY_ASSIGN(const double used, afterChanges.number(count));
    // The table is switched on once it is whole, and off before it is taken apart.
    (used < 2 ? review.first : review.last) << count;
    for (int n = 2; n <= std::min<double>(used, size); ++n) {
        SY_ASSIGN(const double previous, afterChanges.number(point + QString::number(n - 1)));
        SY_ASSIGN(const double next, afterChanges.number(point + QString::number(n)));
        if (next <= previous) {
            review.warnings << Tr::tr("%1 is %2, but %3 does not lie above the point before it, so the table gives "
                                      "wrong readings.")
                                   .arg(table().at(count).name(), plainNumber(used),
                                        table().at(point + QString::number(n)).name());
            break;
        }
    }
    SY_ASSIGN(const double rate, afterChanges.number("RATE"));
    if (used >= 2 && rate == rateWithoutTables) {
        review.warnings
            << Tr::tr("At 200 readings a second (RATE 8) the device ignores the table that is switched on by %1.")
                   .arg(table().at(count).name());
    }
    return {};
}

// A read on a CANopen node's identifier is a command to that node.
Result<void> checkClearOfCanopen(Device& device, const LinkSettings& next)
{
    for (const int id : {next.address, next.address + 1}) {
        const std::optional<int> owner = canopen::nodeOwning(id);
        SY_ASSIGN(const std::set<int> nodes,
                  owner ? canopen::findNodes(device.line(), device.link().baud, {*owner}) : std::set<int>());
        if (!nodes.empty()) {
            return fail(ErrorKind::BadInput, Tr::tr("Identifier %1 belongs to CANopen node %2 on this bus. Choose "
                                                    "another.")
                                                 .arg(id)
                                                 .arg(*owner));
        }
    }
    return {};
}

Result<void> reviewLink(Device& device, const PlannedSettings& afterChanges, Review& review)
{
    constexpr int highestCertain = 0x3FF;
    if (!afterChanges.touches({"NODEIDL", "NODEIDH", "IDSIZE"})) {
        return {};
    }
    SY_ASSIGN(const LinkSettings next, device.linkWith(afterChanges));
    const Change* const high = afterChanges.change("NODEIDH");
    if (!next.extended && high != nullptr && numberOf(high->after) != 0) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("That identifier needs 29 bits: also set the identifier size (IDSIZE) to 1."));
    }
    SY_TRY(device.family().check(next));
    if (!next.extended) {
        SY_TRY(checkClearOfCanopen(device, next));
    }
    if (!next.extended && next.address > highestCertain) {
        review.warnings << Tr::tr("The manual does not make clear that 11-bit identifiers above 1023 work.");
    }
    // The low word alone must never be left as an 11-bit identifier that cannot be reached.
    review.linkOrder =
        next.extended ? QStringList{"IDSIZE", "NODEIDH", "NODEIDL"} : QStringList{"NODEIDL", "NODEIDH", "IDSIZE"};
    if (high != nullptr && next.extended && numberOf(high->after) == 0) {
        review.linkOrder = {"IDSIZE", "NODEIDL", "NODEIDH"};
    }
    return {};
}

// A message on the identifiers of the device's own commands and replies would drown them.
Result<void> checkMessages(Device& device, const PlannedSettings& afterChanges)
{
    for (int n = 1; n <= 4; ++n) {
        const QString key = QString("MSG%1").arg(n);
        if (!afterChanges.touches({key + "EN", key + "IDL", key + "IDH", "NODEIDL", "NODEIDH", "IDSIZE"})) {
            continue;
        }
        SY_ASSIGN(const double enabled, afterChanges.number(key + "EN"));
        SY_ASSIGN(const double low, afterChanges.number(key + "IDL"));
        SY_ASSIGN(const double high, afterChanges.number(key + "IDH"));
        SY_ASSIGN(const LinkSettings own, device.linkWith(afterChanges));
        const double id = low + (own.extended ? high * 0x10000 : 0);
        if (enabled != 0 && (id == own.address || id == own.address + 1)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("%1 cannot use identifier %2 or %3: the device needs them for its commands.")
                            .arg(key)
                            .arg(own.address)
                            .arg(own.address + 1));
        }
    }
    return {};
}

} // namespace

Result<Review> reviewChanges(Device& device, const PlannedSettings& afterChanges)
{
    Review review;
    SY_TRY(reviewLimits(afterChanges, "CMIN", "CMAX", review));
    SY_TRY(reviewLimits(afterChanges, "SMIN", "SMAX", review));
    if (const Result<void> gains = reviewGains(afterChanges, review); !keyUnreadable(gains)) {
        SY_TRY(gains);
    }
    SY_TRY(reviewThermometer(device, afterChanges, review));
    SY_TRY(reviewTable(afterChanges, "CLN", "CLX", linearityPoints, review));
    SY_TRY(reviewTable(afterChanges, "CTN", "CT", temperaturePoints, review));
    SY_TRY(reviewLink(device, afterChanges, review));
    SY_TRY(checkMessages(device, afterChanges));
    if (afterChanges.touches({"CGAI", "COFS"}) && !afterChanges.touches({"CLN", "CLX1", "CLX2"})) {
        SY_ASSIGN(const double points, afterChanges.number("CLN"));
        if (points >= 2) {
            review.warnings << Tr::tr(
                "The linearity table was made for the old cell gain (CGAI) and offset (COFS), and no longer fits.");
        }
    }
    return review;
}

std::vector<Assignment> spellOut(const Assignment& assignment)
{
    const auto number = static_cast<int>(numberOf(assignment.value));
    if (assignment.key == "address") {
        return {{"NODEIDL", static_cast<double>(number & 0xFFFF)}, {"NODEIDH", static_cast<double>(number >> 16)}};
    }
    if (assignment.key == "baud") {
        return {{"BPS", static_cast<double>(std::ranges::find(bitRates, number) - bitRates.begin())}};
    }
    return {assignment};
}

Result<Duration> readingPeriod(Device& device)
{
    constexpr double usualCode = 3; // the device takes an unknown code for this
    SY_ASSIGN(const std::optional<double> rate, ifReadable(device.readNumber("RATE")));
    const double code = rate.value_or(0); // waiting for the slowest is always safe
    const bool known = code >= 0 && code < readingsPerSecond.size();
    return Duration(1s) / readingsPerSecond.at(static_cast<std::size_t>(known ? code : usualCode));
}

} // namespace steelyard::mantracan
