#pragma once

#include "core/jobs/scale/renumber_job.h"
#include "core/jobs/scale/scale_calibration_job.h"
#include "ui/jobs/job_page.h"

namespace steelyard::wizards {

class RecordedScaleChooser;

// What calibrating a scale and trimming a corner show alike: the scale, the preview and the result.
class ScaleSpanPage : public ui::JobPageFor<ScaleCalibrationJob> {
    Q_OBJECT

protected:
    ScaleSpanPage(ui::Workspace& workspace, const ui::JobRequest& request, ScaleCalibrationJob::Kind kind);

    // Takes the step "setUp", or says what is wrong with the inputs.
    void start(const Result<ScaleMethodSetUp>& setUp, const std::optional<LoadReference>& reference = {});

private:
    void addWriteView(RecordedScaleChooser* chooser);
    void addResultView();
};

class ScaleCalibrationPage final : public ScaleSpanPage {
    Q_OBJECT

public:
    ScaleCalibrationPage(ui::Workspace& workspace, const ui::JobRequest& request);

private:
    void addLoadViews();

    bool formIsFilled_ = false;
};

class CornerTrimPage final : public ScaleSpanPage {
    Q_OBJECT

public:
    CornerTrimPage(ui::Workspace& workspace, const ui::JobRequest& request);
};

class RenumberScalePage final : public ui::JobPageFor<RenumberJob> {
    Q_OBJECT

public:
    RenumberScalePage(ui::Workspace& workspace, const ui::JobRequest& request);
};

} // namespace steelyard::wizards
