#include "core/jobs/scale/reply_diagnosis.h"

#include "core/base/tr.h"

namespace steelyard {

namespace {

constexpr Duration deadAfter = 5s;
constexpr Duration dropOutsCountFor = 10min;
constexpr std::size_t dropOutsOfLooseCable = 3;

ScaleFinding findingOfBadReading(std::size_t position, const Reading& reading)
{
    const QString cell = QString::number(position + 1);
    if (reading.status == ReadingStatus::Fault) {
        return {ScaleFault::Dead,
                Severity::Fault,
                {position},
                Tr::tr("Cell %1 is dead: it answers, but reports a fault: %2. Its bridge or a wire to it is probably "
                       "broken.")
                    .arg(cell, reading.cause.isEmpty() ? reading.problem() : reading.cause)};
    }
    return {ScaleFault::Dead,
            Severity::Fault,
            {position},
            Tr::tr("Cell %1 gives no weight (%2). If it is not overloaded or lifted, it is dead, or a wire to its "
                   "bridge is broken.")
                .arg(cell, reading.problem())};
}

} // namespace

void ReplyDiagnosis::add(Instant time, const std::vector<Reading>& readings)
{
    now_ = time;
    const bool allOut = readings.size() > 1 && std::ranges::none_of(readings, &Reading::valid);
    for (std::size_t position = 0; position < cells_.size(); ++position) {
        Cell& cell = cells_[position];
        const Reading& reading = readings.at(position);
        if (reading.valid()) {
            if (cell.outSince && cell.droppedAlone) {
                cell.dropOuts.push_back(time);
            }
            cell.outSince.reset();
        } else {
            if (!cell.outSince) {
                cell.outSince = time;
                cell.droppedAlone = reading.status == ReadingStatus::Missing || reading.status == ReadingStatus::Fault;
            }
            cell.droppedAlone &= !allOut;
            cell.failure = reading;
        }
        std::erase_if(cell.dropOuts, [time](Instant ended) { return time - ended > dropOutsCountFor; });
    }
}

bool ReplyDiagnosis::outForLong(const Cell& cell) const
{
    return cell.outSince && now_ - *cell.outSince >= deadAfter;
}

void ReplyDiagnosis::addOutages(std::vector<ScaleFinding>& found) const
{
    std::vector<std::size_t> silent;
    for (std::size_t position = 0; position < cells_.size(); ++position) {
        const Cell& cell = cells_[position];
        if (outForLong(cell) && cell.failure.status == ReadingStatus::Missing) {
            silent.push_back(position);
        } else if (outForLong(cell)) {
            found.push_back(findingOfBadReading(position, cell.failure));
        }
    }
    if (silent.empty()) {
        return;
    }
    if (std::ranges::all_of(cells_, [](const Cell& cell) { return cell.outSince.has_value(); })) {
        found.push_back({ScaleFault::Bus,
                         Severity::Fault,
                         {},
                         Tr::tr("No cell gives a weight. Check the supply, the adapter and the main cable, and that "
                                "the site's indicator is off the bus.")});
    } else if (silent.size() > 1) {
        found.push_back({ScaleFault::Dead, Severity::Fault, silent,
                         Tr::tr("Cells %1 do not answer, and the others do. Look first at the cable or the junction "
                                "box that they share.")
                             .arg(positionsText(silent))});
    } else {
        found.push_back({ScaleFault::Dead, Severity::Fault, silent,
                         Tr::tr("Cell %1 is dead or cut off: it does not answer, and the others do. Check its plug "
                                "and cable, and replace it if they are sound.")
                             .arg(positionsText(silent))});
    }
}

void ReplyDiagnosis::addDropOuts(std::vector<ScaleFinding>& found) const
{
    std::size_t most = 0;
    for (const Cell& cell : cells_) {
        most = std::max(most, cell.dropOuts.size());
    }
    // One lost reply proves nothing, and a few among many belong to the bus.
    std::vector<std::size_t> affected;
    for (std::size_t position = 0; position < cells_.size() && most > 1; ++position) {
        if (3 * cells_[position].dropOuts.size() >= most) {
            affected.push_back(position);
        }
    }
    const bool sure = most >= dropOutsOfLooseCable;
    if (affected.size() > 1) {
        found.push_back({ScaleFault::Bus,
                         sure ? Severity::Warning : Severity::Note,
                         {},
                         Tr::tr("Cells %1 drop out now and then. Since it is not one cell, look at what they share: "
                                "the cable, its termination and screen, and the supply.")
                             .arg(positionsText(affected))});
    } else if (affected.size() == 1 && !outForLong(cells_[affected.front()])) {
        const QString cell = positionsText(affected);
        found.push_back({ScaleFault::Intermittent, sure ? Severity::Warning : Severity::Note, affected,
                         sure ? Tr::tr("Cell %1 keeps dropping out and coming back, so its cable or plug is probably "
                                       "intermittent. Move the cable while you watch, and look for damage and water.")
                                    .arg(cell)
                              : Tr::tr("Cell %1 has dropped out twice. That may be a loose cable, but it is too early "
                                       "to say.")
                                    .arg(cell)});
    }
}

std::vector<ScaleFinding> ReplyDiagnosis::findings() const
{
    std::vector<ScaleFinding> found;
    addOutages(found);
    addDropOuts(found);
    return found;
}

} // namespace steelyard
