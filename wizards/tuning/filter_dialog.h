#pragma once

#include "core/jobs/tuning/filter_trial.h"
#include "ui/style/fields.h"
#include "ui/support/work_dialog.h"

class QLabel;
class QPushButton;

namespace steelyard::ui {

class CurvePlot;

// Shows what a device's filter would do, to any signal and to a real one.
class FilterDialog final : public WorkDialog {
    Q_OBJECT
public:
    FilterDialog(Workspace& workspace, QWidget* parent, const std::optional<Signal>& signal = {});

private:
    struct Study {
        FilterModel model;
        FilterResponse response;
        Replay replayed;
        Result<void> steady;
    };

    struct Editor {
        FilterControl control;
        QComboBox* list = nullptr;
        NumberField number;
    };

    [[nodiscard]] const DeviceFilters& filters() const;
    [[nodiscard]] bool forDevice() const;
    void showControls();
    void showChoice(const NumericSettings& choice);
    [[nodiscard]] Result<NumericSettings> choice() const;
    void study();
    void present(const Result<Study>& study);
    void suggest();

    QPointer<DeviceItem> device_;
    std::shared_ptr<const Signal> signal_;
    std::vector<Editor> editors_;
    std::vector<FilterTrial> front_;
    std::vector<Assignment> settings_;
    int studies_ = 0;
    QComboBox* family_;
    QVBoxLayout* side_;
    Fields* controls_ = nullptr;
    NumberField target_;
    QLabel* figures_;
    QPushButton* suggest_;
    QPushButton* apply_;
    CurvePlot* gain_;
    CurvePlot* step_;
    CurvePlot* replay_;
    CurvePlot* tradeOff_;
};

} // namespace steelyard::ui
