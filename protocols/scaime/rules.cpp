#include "protocols/scaime/rules.h"

#include "core/base/tr.h"
#include "protocols/scaime/table.h"

#include <cmath>

namespace steelyard::scaime {

namespace {

constexpr double harmlessGainError = 1e-4;

// Order and coefficients belong together (5.3.2), but are written one by one, and the cell runs each mixture.
void holdFiltersOff(const PlannedSettings& afterChanges, Review& review)
{
    if (afterChanges.touches({"lowpass_inv_a", "lowpass_b", "lowpass_c", "lowpass_d", "lowpass_e"})) {
        review.meanwhile.push_back({"lowpass_order", 0.0});
    }
    if (afterChanges.touches({"bandstop_x", "bandstop_y", "bandstop_z"})) {
        review.meanwhile.push_back({"bandstop", 0.0});
    }
}

// A filter whose gain at rest is not 1 is an error in every weight.
Result<void> reviewLowPass(const PlannedSettings& afterChanges, Review& review)
{
    const QStringList feedback{"lowpass_b", "lowpass_c", "lowpass_d", "lowpass_e"};
    if (!afterChanges.touches(feedback + QStringList{"lowpass_order", "lowpass_inv_a"})) {
        return {};
    }
    SY_ASSIGN(const double order, afterChanges.number("lowpass_order"));
    SY_ASSIGN(const double inverseA, afterChanges.number("lowpass_inv_a"));
    double sum = 0;
    for (const QString& key : feedback.mid(0, static_cast<qsizetype>(order))) {
        SY_ASSIGN(const double coefficient, afterChanges.number(key));
        sum += coefficient;
    }
    const double gain = inverseA * std::exp2(order) / (1 + inverseA * sum);
    if (order > 0 && !(std::abs(gain - 1) <= harmlessGainError)) {
        review.warnings
            << Tr::tr("With this order and these coefficients, the low-pass filter multiplies every weight by %1.")
                   .arg(localSignificant(gain, 6));
    }
    return {};
}

Result<void> reviewSetPoints(const PlannedSettings& afterChanges, Review& review)
{
    for (int n = 1; n <= 4; ++n) {
        const QString source = QString("setpoint%1_source").arg(n);
        const QString hysteresis = QString("setpoint%1_hysteresis").arg(n);
        if (!afterChanges.touches({source, hysteresis})) {
            continue;
        }
        SY_ASSIGN(const double kind, afterChanges.number(source));
        SY_ASSIGN(const double switching, afterChanges.number(hysteresis));
        if (switching != 0 && (kind == 2 || kind == 4)) {
            return fail(ErrorKind::BadInput, Tr::tr("Set point %1 watches a checkweigher's result, so it can only "
                                                    "switch as a window, not with hysteresis.")
                                                 .arg(n));
        }
        if (switching == 0) {
            review.first << hysteresis;
        }
    }
    return {};
}

Result<void> reviewRate(const PlannedSettings& afterChanges, Review& review)
{
    if (afterChanges.touches({"adc_rate", "adc_mode"}) && !afterChanges.touches({"lowpass_inv_a"})) {
        review.warnings << Tr::tr("The filters' frequencies move with the conversion rate.");
    }
    if (!afterChanges.touches({"adc_rate", "adc_mode", "baud", "protocol", "sampling_period"})) {
        return {};
    }
    SY_ASSIGN(const double code, afterChanges.number("adc_rate"));
    SY_ASSIGN(const double mains, afterChanges.number("adc_mode"));
    SY_ASSIGN(const double period, afterChanges.number("sampling_period"));
    SY_ASSIGN(const double baud, afterChanges.number("baud"));
    SY_ASSIGN(const double protocol, afterChanges.number("protocol"));
    const double wanted =
        period > 0 ? 1000 / period : conversionsPerSecond(static_cast<int>(code)) * (mains == 1 ? 1.2 : 1);
    const double carried = std::floor(baud / (11 * (protocol == fastProtocol ? 8 : 13)));
    if (wanted > carried && protocol != modbusProtocol) {
        review.warnings << Tr::tr("A stream of %1 readings a second will not fit: the line carries %2.")
                               .arg(localSignificant(wanted, 4), localNumber(carried));
    }
    return {};
}

} // namespace

Result<Review> reviewChanges(const PlannedSettings& afterChanges)
{
    Review review;
    // While it is on, the cell refuses some settings.
    if (const Change* legal = afterChanges.change("legal_for_trade")) {
        (numberOf(legal->after) == 0 ? review.first : review.last) << legal->key;
    }
    if (const Change* protocol = afterChanges.change("protocol");
        protocol != nullptr && numberOf(protocol->after) == modbusProtocol) {
        review.leavesProtocol = true;
        review.warnings << Tr::tr(
            "This cannot be undone here: Steelyard can read a Modbus cell, but cannot set it or switch it back.");
    }
    holdFiltersOff(afterChanges, review);
    SY_TRY(reviewSetPoints(afterChanges, review));
    // These only warn, so a setting that cannot be read need not stop the change.
    for (const Result<void>& reviewed : {reviewLowPass(afterChanges, review), reviewRate(afterChanges, review)}) {
        if (answeredWithoutValue(reviewed)) {
            review.warnings << Tr::tr("%1 So the change could not be checked in full.").arg(reviewed.error().message);
        } else {
            SY_TRY(Result<void>(reviewed));
        }
    }
    return review;
}

} // namespace steelyard::scaime
