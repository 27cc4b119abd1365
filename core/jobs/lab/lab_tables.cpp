#include "core/jobs/lab/lab_tables.h"

#include "core/base/tr.h"
#include "core/changes/group_plan.h"
#include "core/jobs/cell/compensation.h"
#include "core/jobs/lab/table_writing.h"

namespace steelyard {

Result<Consequences> foreseeTables(const LabRun& run, LabCells& cells, const Store& store)
{
    GroupPreview group;
    for (const std::size_t cell : run.plan.tables == TableChoice::None ? std::vector<std::size_t>() : cells.active()) {
        SY_ASSIGN(const auto compensation,
                  Compensation::begin(cells.session(cell), store, {std::vector<ThermalPoint>()}));
        group.members.push_back({.name = run.cells[cell].device.describe(), .consequences = compensation->foreseen()});
    }
    return group.consequences();
}

void writeTables(LabRun& run, LabCells& cells, const Store& store, const Consent& consent, const QDateTime& time,
                 const std::stop_token& stop)
{
    for (const std::size_t cell : cells.active()) {
        const std::shared_ptr<Session>& session = cells.session(cell);
        TableWriting writing(store);
        const auto written =
            writing.add(run, cell, session, stop).and_then([&] { return writing.carryOut(run, consent, time); });
        if (stop.stop_requested()) {
            return;
        }
        run.cells[cell].remark =
            written ? QString() : Tr::tr("Its tables were not all written. %1").arg(written.error().message);
        if (session->family().tables() != nullptr) {
            run.cells[cell].tables = TablePlace::Device;
        } else if (written) {
            cells.setCorrection(cell, loadCorrection(*session, store).value_or(Correction()));
        }
    }
}

} // namespace steelyard
