#pragma once

#include "core/jobs/tuning/checkweigher.h"
#include "ui/style/fields.h"
#include "ui/support/work_dialog.h"

class QLabel;
class QPushButton;

namespace steelyard::ui {

class CurvePlot;

// Sets a checkweigher's window on recorded passes, and tests the device with more.
class CheckweigherDialog final : public WorkDialog {
    Q_OBJECT
public:
    CheckweigherDialog(Workspace& workspace, QWidget* parent, const std::optional<Signal>& signal = {});

private:
    void takeSignal(const Signal& signal);
    void chooseBest();
    void setWindow(const PassWindow& window);
    [[nodiscard]] Result<PassWindow> typedWindow() const;
    void showWindow(bool overlayAnew);
    void drag(std::size_t handle, double place);
    void apply();
    void test();

    QPointer<DeviceItem> device_; // only a checkweigher
    std::optional<Passes> passes_;
    CurvePlot* plot_;
    NumberField level_;
    NumberField delay_;
    NumberField length_;
    NumberField load_;
    NumberField interval_;
    NumberField factor_;
    NumberField count_;
    QComboBox* unit_;
    QLabel* foreseen_;
    QLabel* verdict_;
    QPushButton* best_;
    QPushButton* apply_;
};

} // namespace steelyard::ui
