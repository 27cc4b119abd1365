// The faults that a Rig can plant at one position of its deck.

#include "core/base/tr.h"
#include "protocols/simulator/rig.h"
#include "protocols/simulator/wire/world.h"

namespace steelyard::sim {

namespace {

struct CellFaultRow {
    QString key;
    QString label;
    bool CellFaults::*flag;
};

std::vector<CellFaultRow> cellFaultRows(int cells)
{
    std::vector<CellFaultRow> rows{
        {"silent", Tr::tr("Dead: no reply"), &CellFaults::silent},
        {"broken", Tr::tr("Dead: broken bridge"), &CellFaults::broken},
        {"stuck", Tr::tr("Dead: ignores the load"), &CellFaults::stuck},
        {"drifting", Tr::tr("Drifts"), &CellFaults::drifting},
        {"no-return", Tr::tr("Does not return to zero"), &CellFaults::noReturn},
        {"loose-cable", Tr::tr("Intermittent cable"), &CellFaults::looseCable},
        {"binding", Tr::tr("The deck binds there"), &CellFaults::binding},
    };
    if (cells > 3) { // three legs never rock
        rows.push_back({"rocking", Tr::tr("Too low: the deck rocks"), &CellFaults::rocking});
    }
    return rows;
}

} // namespace

std::vector<RigFault> Rig::cellFaults(int position) const
{
    std::vector<RigFault> faults;
    if (position >= 0 && position < positions_) {
        const auto lock = world_->enter();
        std::ranges::transform(cellFaultRows(positions_), std::back_inserter(faults), [&](const CellFaultRow& row) {
            return RigFault{row.key, row.label, world_->cellFaults(position).*row.flag};
        });
    }
    return faults;
}

Result<void> Rig::setCellFault(int position, const QString& key, bool active)
{
    if (position < 0 || position >= positions_) {
        return fail(ErrorKind::BadInput, Tr::tr("This rig has no cell under a deck at position %1.").arg(position + 1));
    }
    QStringList keys;
    for (const CellFaultRow& row : cellFaultRows(positions_)) {
        if (row.key == key) {
            const auto lock = world_->enter();
            world_->setCellFault(position, row.flag, active);
            return {};
        }
        keys.append(row.key);
    }
    return fail(ErrorKind::BadInput, Tr::tr("There is no fault \"%1\". The faults are: %2.").arg(key, keys.join(", ")));
}

} // namespace steelyard::sim
