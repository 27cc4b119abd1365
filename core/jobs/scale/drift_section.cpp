// The table of each cell's dead load against its baseline.

#include "core/base/tr.h"
#include "core/jobs/scale/certificate.h"

namespace steelyard {

ReportSection driftSection(const std::vector<CellDrift>& drifts, const Scale& scale)
{
    ReportSection section{.heading = Tr::tr("Dead load against the baseline of %1").arg(localTime(scale.baselineTime)),
                          .headers = {Tr::tr("Position"), Tr::tr("Cell"), scale.readingUnit().heading(Tr::tr("Then")),
                                      scale.readingUnit().heading(Tr::tr("Now")), Tr::tr("Share then (%)"),
                                      Tr::tr("Share now (%)"), Tr::tr("Remark")}};
    const int decimals = scale.countKnown ? scale.decimals() : 4;
    for (int position = 0; const CellDrift& drift : drifts) {
        section.rows.push_back({ReportCell(position + 1, 0), scale.cells.at(position).describe(),
                                ReportCell(drift.baselineLoad, decimals), ReportCell(drift.load, decimals),
                                ReportCell(100 * drift.baselineShare, 1), ReportCell(100 * drift.share, 1),
                                drift.remark()});
        ++position;
    }
    return section;
}

} // namespace steelyard
