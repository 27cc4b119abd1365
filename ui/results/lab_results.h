#pragma once

#include "core/jobs/lab/analysis.h"

#include <QWidget>

class QComboBox;

namespace steelyard::ui {

class SectionView;
class Workspace;

// A batch side by side, and the way to each cell's report.
class LabResults final : public QWidget {
    Q_OBJECT
public:
    explicit LabResults(Workspace& workspace, QWidget* parent = nullptr);
    void present(const LabRun& run);

Q_SIGNALS:
    void said(const QString& message, bool trouble);

private:
    void showFigure();
    void showCell();
    void saveAll();

    Workspace& workspace_;
    LabRun run_;
    std::vector<CellOutcome> outcomes_;
    QComboBox* figure_;
    SectionView* batch_;
};

} // namespace steelyard::ui
