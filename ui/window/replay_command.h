#pragma once

#include "ui/model/workspace.h"

namespace steelyard::ui {

// Asks for a trace, a bundle or a survey report, and connects every device that answers in it.
void askFileToReplay(Workspace& workspace, QWidget* parent);

} // namespace steelyard::ui
