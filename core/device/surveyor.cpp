#include "core/device/surveyor.h"

#include "core/base/tr.h"

#include <cmath>

namespace steelyard {

QStringList enumNames(PointState)
{
    return {"confirmed", "contradicted", "open"};
}

Evidence comparePredictions(double seen, double tolerance, double predicted, const std::vector<double>& rivals)
{
    const auto alike = [&](double rival) { return !(std::abs(rival - predicted) > 4 * tolerance); };
    if (std::ranges::any_of(rivals, alike)) {
        return {PointState::Open,
                Tr::tr("At this load and these settings, the possible meanings of the manual differ too little.")};
    }
    const auto fits = [&](double number) { return std::abs(seen - number) <= tolerance; };
    const auto shown = [](double number) { return localSignificant(number, 7); };
    QStringList others;
    for (const double rival : rivals) {
        others << shown(rival);
    }
    const QString text = Tr::tr("The device gives %1. The inference predicts %2, and the alternative %3.")
                             .arg(shown(seen), shown(predicted), others.join(" / "));
    if (fits(predicted)) {
        return {PointState::Confirmed, text};
    }
    if (std::ranges::any_of(rivals, fits)) {
        return {PointState::Contradicted, text};
    }
    return {PointState::Open, Tr::tr("%1 Neither fits: the load may be moving, or a zero may be set.").arg(text)};
}

Evidence evidenceUnreadable()
{
    return {PointState::Open, Tr::tr("The device does not give the values that would tell.")};
}

QString needsAWrite()
{
    return Tr::tr("Needs a write.");
}

} // namespace steelyard
