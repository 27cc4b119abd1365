#pragma once

#include "core/jobs/cell/procedure.h"
#include "ui/reports/plot_view.h"

namespace steelyard::wizards {

// The error at each point, before and after.
class ErrorPlot final : public ui::PlotView {
    Q_OBJECT

public:
    explicit ErrorPlot(QWidget* parent = nullptr);
    void present(const ProcedurePreview& preview);
};

} // namespace steelyard::wizards
