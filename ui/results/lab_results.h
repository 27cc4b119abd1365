#pragma once

#include "core/jobs/lab/cell_report.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace steelyard::ui {

class SectionView;
class Workspace;

// A batch side by side, and the way to each cell's report.
class LabResults final : public QWidget {
    Q_OBJECT
public:
    explicit LabResults(Workspace& workspace, QWidget* parent = nullptr);
    void present(std::shared_ptr<const LabRun> run, std::shared_ptr<const std::vector<CellOutcome>> outcomes);

Q_SIGNALS:
    void said(const QString& message, bool trouble);

private:
    using CellDocument = Report (*)(const LabRun&, const std::vector<CellOutcome>&, std::size_t cell);

    void showFigure();
    [[nodiscard]] std::size_t chosenCell() const;
    // Opens the chosen cell's report or data sheet on the part with that heading.
    void showCell(CellDocument make, const QString& heading = {});
    void compareCell();
    void saveAll();

    Workspace& workspace_;
    std::shared_ptr<const LabRun> run_;
    std::shared_ptr<const std::vector<CellOutcome>> outcomes_;
    std::map<Verdict, QLabel*> tallies_;
    QComboBox* figure_;
    SectionView* batch_;
};

} // namespace steelyard::ui
