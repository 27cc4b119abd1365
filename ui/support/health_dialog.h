#pragma once

#include "ui/support/bundle_dialog.h"

namespace steelyard::ui {

// The health of the chosen device, or the support bundle that the request names.
class HealthDialog final : public BundleDialog {
    Q_OBJECT

public:
    HealthDialog(Workspace& workspace, const JobRequest& request, QWidget* parent);
};

} // namespace steelyard::ui
