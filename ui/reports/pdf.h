#pragma once

#include "ui/reports/report_files.h"

namespace steelyard::ui {

// Every text is painted as it is, and none passes through markup.
QByteArray renderPdf(const Report& report, Paper paper);

} // namespace steelyard::ui
