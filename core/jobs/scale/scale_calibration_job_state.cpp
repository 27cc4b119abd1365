// How a ScaleCalibrationJob is saved and reopened.

#include "core/jobs/scale/scale_calibration_fields.h"
#include "core/jobs/scale/scale_calibration_job.h"
#include "core/jobs/scale/scale_records.h"

namespace steelyard {

struct StoredScaleCalibration {
    QString scale; // ids
    QString record;
    ScaleMethodSetUp setUp;
    std::vector<QJsonObject> takenUnder;
    std::vector<CellInputs> taken;
    QStringList keptDoubts;
    std::optional<ReferenceChoice> reference;
    std::vector<ReferenceReading> readings;
};

void fields(auto& field, StoredScaleCalibration& job)
{
    field("scale", job.scale);
    field("record", job.record);
    field("set_up", job.setUp);
    field("taken_under", job.takenUnder);
    field("taken", job.taken);
    field("kept_doubts", job.keptDoubts);
    field("reference", job.reference);
    field("reference_readings", job.readings);
}

std::optional<QJsonObject> ScaleCalibrationJob::storedState() const
{
    if (!begun_ || isDryRun()) {
        return {};
    }
    return toArchive(StoredScaleCalibration{scale()->id, recordId_, *begun_, takenUnder_, taken_, keptDoubts_,
                                            referenceChoice_, readings_});
}

Result<void> ScaleCalibrationJob::restore(const QJsonObject& state, const JobControl& /*control*/)
{
    SY_ASSIGN(StoredScaleCalibration stored, fromArchive<StoredScaleCalibration>(state));
    SY_ASSIGN(Scale own, findScale(store(), stored.scale));
    SY_ASSIGN(record_, findScaleCalibration(store(), stored.record));
    stored.taken.resize(std::max<std::size_t>(1, stored.setUp.loads(own).size()));
    for (std::size_t index = 0; index < stored.taken.size(); ++index) {
        if (stored.taken[index].size() != stored.takenUnder.size() || (index > 0 && stored.taken[index - 1].empty())) {
            stored.taken[index].clear();
        }
    }
    restoreScale(std::move(own), record_.has_value());
    recordId_ = stored.record;
    begun_ = chosen_ = std::move(stored.setUp);
    takenUnder_ = std::move(stored.takenUnder);
    taken_ = std::move(stored.taken);
    referenceChoice_ = stored.reference;
    readings_ = std::move(stored.readings);
    keptDoubts_ = stored.keptDoubts;
    keptDoubts_.resize(std::ssize(taken_));
    return {};
}

} // namespace steelyard
