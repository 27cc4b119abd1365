#pragma once

#include "ui/support/bundle_dialog.h"

namespace steelyard::ui {

// The health of the chosen device.
class HealthDialog final : public BundleDialog {
    Q_OBJECT

public:
    HealthDialog(Workspace& workspace, QWidget* parent);
};

} // namespace steelyard::ui
