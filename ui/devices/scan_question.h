#pragma once

#include "core/discovery/scan.h"

class QWidget;

namespace steelyard::ui {

class Tasks;

// Lets a scan on a worker ask for the user's consent, in a box over `parent`. Only the worker waits for the answer.
ScanObserver::Question questionOver(QWidget* parent, Tasks& tasks);

} // namespace steelyard::ui
