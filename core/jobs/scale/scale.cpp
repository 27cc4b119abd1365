#include "core/jobs/scale/scale.h"

#include "core/base/tr.h"
#include "core/metrology/corners.h"
#include "core/metrology/units.h"

#include <cmath>

namespace steelyard {

QStringList enumNames(Layout /*any*/)
{
    return {"platform", "truck", "tank"};
}

QString layoutText(Layout layout)
{
    return std::array{Tr::tr("Platform"), Tr::tr("Truck scale"), Tr::tr("Tank or silo")}.at(
        static_cast<std::size_t>(layout));
}

std::size_t sectionOf(std::size_t position, std::size_t cells)
{
    return std::min(position, cells - 1 - position);
}

DeckSpot spotOf(std::size_t position, std::size_t cells)
{
    const std::size_t lastSection = (cells - 1) / 2;
    const double along =
        lastSection == 0 ? 0.5 : static_cast<double>(sectionOf(position, cells)) / static_cast<double>(lastSection);
    if (2 * position + 1 == cells) {
        return {along, 0.5};
    }
    return {along, 2 * position < cells ? 0.0 : 1.0};
}

QString ScaleCell::describe() const
{
    return serial ? Tr::tr("%1 no. %2").arg(model, *serial) : Tr::tr("%1 at address %2").arg(model).arg(link.address);
}

Result<void> Scale::check() const
{
    if (name.trimmed().isEmpty()) {
        return fail(ErrorKind::BadInput, Tr::tr("The scale needs a name."));
    }
    SY_TRY(Unit::ofLoad(unit.symbol()));
    SY_TRY(tolerances.check());
    if (cells.size() > mostCells) {
        return fail(ErrorKind::BadInput, Tr::tr("A scale has 1 to %1 cells.").arg(mostCells));
    }
    if (countSize < 0) {
        return fail(ErrorKind::BadInput, Tr::tr("The weight of one count must be above 0."));
    }
    for (const ScaleCell& cell : cells) {
        const auto same = [&](const ScaleCell& other) {
            return other.protocol == cell.protocol && ((other.port == cell.port && other.link == cell.link) ||
                                                       (cell.serial && other.serial == cell.serial));
        };
        if (std::ranges::count_if(cells, same) > 1) {
            return fail(ErrorKind::BadInput, Tr::tr("%1 is in the scale twice.").arg(cell.describe()));
        }
    }
    return {};
}

Result<void> Scale::checkRating() const
{
    SY_TRY(check());
    return tolerances.checkRating(unit);
}

QStringList Scale::ports() const
{
    QStringList names;
    std::ranges::transform(cells, std::back_inserter(names), &ScaleCell::port);
    names.removeDuplicates();
    return names;
}

QString Scale::title() const
{
    QStringList parts{name, site.name, customer.name};
    parts.removeAll(QString());
    return simulated ? Tr::tr("%1 (simulated)").arg(parts.join(", ")) : parts.join(", ");
}

QString Scale::stateText(bool calibrated) const
{
    if (halfWritten) {
        return Tr::tr("half written: adjust it again");
    }
    if (!calibrated) {
        return Tr::tr("not calibrated: adjust it, or say what one count weighs");
    }
    return checkedWithWeights ? Tr::tr("checked with weights") : Tr::tr("not checked with weights");
}

double Scale::guessedCountSize(bool wholeNumbers) const
{
    constexpr double fewestCounts = 20; // to an interval
    const double fine = std::pow(10, std::floor(std::log10(tolerances.ranges.front().interval / fewestCounts) + 1e-9));
    return wholeNumbers ? tidied(fine) : 1;
}

int Scale::decimals() const
{
    return std::max(0, static_cast<int>(std::ceil(1 - std::log10(tolerances.ranges.front().interval) - 1e-9)));
}

QString Scale::weightText(double weight) const
{
    return localFixed(roundToDecimals(weight, decimals()) + 0.0, decimals()) + ' ' + unit.symbol();
}

} // namespace steelyard
