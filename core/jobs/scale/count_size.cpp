#include "core/jobs/scale/count_size.h"

#include "core/jobs/scale/scale_records.h"
#include "core/store/weight_formats.h"

#include <cmath>

namespace steelyard {

namespace {

// Cells that know their capacity keep their scaling, so that the site's indicator stays nearly right.
Result<double> firstCountSize(Session& first, const Scale& scale)
{
    SY_ASSIGN(const CellCapture capture, captureCell(first, {}));
    if (capture.capacity) {
        SY_ASSIGN(const double unitsPerKilogram, unitFactor("kg", scale.unit.symbol()));
        return QString::number(std::abs(*capture.capacity * unitsPerKilogram / capture.countsPerSignal), 'g', 2)
            .toDouble();
    }
    SY_ASSIGN(const Reading reading, first.run([](Connection& connection) { return connection.device().weigh(); }));
    return scale.guessedCountSize(reading.decimals == 0);
}

Result<bool> allCalibratedToCountSize(ConnectedScale& connected, const Store& store, const Scale& scale)
{
    for (std::size_t position = 0; position < scale.cells.size(); ++position) {
        SY_ASSIGN(const std::shared_ptr<Session> cell, connected.session(position));
        SY_ASSIGN(const WeightFormat format, readWeightFormat(*cell, store));
        const double size = Quantity{1, format.unit}.in(scale.unit).value_or(0);
        if (std::abs(size - scale.countSize) > 1e-9 * scale.countSize) {
            return false;
        }
    }
    return true;
}

} // namespace

Result<void> askCellsForCountSize(ConnectedScale& connected, const Store& store, Scale& scale)
{
    SY_ASSIGN(const std::shared_ptr<Session> first, connected.session(0));
    if (scale.countSize == 0) {
        SY_ASSIGN(scale.countSize, firstCountSize(*first, scale));
    }
    SY_ASSIGN(scale.countKnown, knowsItsCapacity(*first));
    if (!scale.countKnown) {
        SY_ASSIGN(scale.countKnown, allCalibratedToCountSize(connected, store, scale));
    }
    return {};
}

bool bearsOutCountSize(const ScaleTest& test, const Scale& scale)
{
    constexpr double fewestIntervals = 100;
    constexpr double furthestOff = 0.05;
    const TestRow* heaviest = nullptr;
    for (const TestRow& row : test.rows) {
        if (row.indication && !row.typed && (heaviest == nullptr || row.load > heaviest->load)) {
            heaviest = &row;
        }
    }
    return heaviest != nullptr && heaviest->load >= fewestIntervals * scale.tolerances.ranges.front().interval &&
           std::abs(*heaviest->indication / heaviest->load - 1) <= furthestOff;
}

Result<bool> countWasKnown(const Store& store, const Scale& scale)
{
    if (scale.countSize != scale.guessedCountSize(true) && scale.countSize != scale.guessedCountSize(false)) {
        return scale.countSize > 0;
    }
    SY_ASSIGN(const std::vector<Visit> visits, visitsTo(store, scale));
    return std::ranges::any_of(visits, [&](const Visit& visit) {
        const auto bearsOut = [&](const std::optional<ScaleTest>& test) {
            return test && bearsOutCountSize(*test, visit.scale);
        };
        return visit.scale.countSize == scale.countSize &&
               (visit.adjustment || bearsOut(visit.asFound) || bearsOut(visit.asLeft));
    });
}

} // namespace steelyard
