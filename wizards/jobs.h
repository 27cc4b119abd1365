#pragma once

#include "ui/window/main_window.h"

namespace steelyard::wizards {

std::vector<ui::Job> allJobs();

} // namespace steelyard::wizards
