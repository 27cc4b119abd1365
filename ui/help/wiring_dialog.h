#pragma once

#include "ui/model/workspace.h"

#include <QDialog>

namespace steelyard::ui {

// The wiring of any family. It opens on one that suits the request's port.
class WiringDialog final : public QDialog {
    Q_OBJECT
public:
    WiringDialog(Workspace& workspace, const JobRequest& request, QWidget* parent);
};

} // namespace steelyard::ui
