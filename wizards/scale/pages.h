#pragma once

#include "wizards/scale/scale_wizard.h"

namespace steelyard::wizards {

// Each adds its pages to the wizard.
void addScalePages(ScaleWizard& wizard);
void addCellPages(ScaleWizard& wizard);
void addPassPages(ScaleWizard& wizard);
void addTestPages(ScaleWizard& wizard);
void addClosingPages(ScaleWizard& wizard);

} // namespace steelyard::wizards
