#pragma once

#include "core/jobs/tuning/filter_job.h"
#include "ui/jobs/job_page.h"
#include "ui/widgets/fields.h"
#include "wizards/tuning/latest_work.h"

namespace steelyard::wizards {

class FilterPlots;
class SignalSource;

class FilterPage final : public ui::JobPageFor<FilterJob> {
    Q_OBJECT

public:
    FilterPage(ui::Workspace& workspace, const ui::JobRequest& request);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Editor {
        FilterControl control;
        QComboBox* list = nullptr; // null for a number
        ui::NumberField number;
    };

    void addDesignView();
    void addResultView();
    [[nodiscard]] const Family& family() const;
    // Without what the device fixes, if there is a device.
    [[nodiscard]] Result<NumericSettings> typedChoice() const;
    void showJob();
    void buildEditors();
    void showChoice(const NumericSettings& choice);
    void study();
    void suggest();

    SignalSource* source_ = nullptr;
    QBoxLayout* side_;
    QComboBox* family_ = nullptr;
    ui::Fields* controls_ = nullptr;
    std::vector<Editor> editors_;
    NumericSettings jobsChoice_; // as last shown
    ui::NumberField target_;
    QLineEdit* targetLine_ = nullptr;
    QLabel* figures_;
    FilterPlots* plots_;
    LatestWork studies_;
};

} // namespace steelyard::wizards
