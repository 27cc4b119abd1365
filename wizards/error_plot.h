#pragma once

#include "core/jobs/cell/procedure.h"

#include <QWidget>

class QChartView;

namespace steelyard::wizards {

// The error at each point, before and after.
class ErrorPlot final : public QWidget {
    Q_OBJECT

public:
    explicit ErrorPlot(QWidget* parent = nullptr);
    void present(const ProcedurePreview& preview);

private:
    QChartView* view_;
};

} // namespace steelyard::wizards
