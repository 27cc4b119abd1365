#pragma once

#include "core/jobs/support/survey.h"
#include "ui/support/work_dialog.h"

class QLabel;
class QTreeWidget;

namespace steelyard::ui {

class FamilyBox;
class LinkRows;
class PortBox;

// Surveys the chosen device at once, or any other whose place is typed, such as one that the driver cannot connect to.
class SurveyDialog final : public WorkDialog {
    Q_OBJECT

public:
    SurveyDialog(Workspace& workspace, QWidget* parent);

private:
    QWidget* makePlaceForm();
    QWidget* makeResultTabs();
    void start();
    [[nodiscard]] Result<SurveyRequest> request() const;
    void setRunning(bool running);
    void present(const SurveyReport& report);
    void showPoint();
    void save();

    std::optional<SurveyReport> report_;
    std::stop_source stop_;
    PortBox* port_;
    FamilyBox* family_;
    LinkRows* link_ = nullptr;
    QWidget* place_ = nullptr;
    QLabel* summary_;
    QLabel* details_;
    QProgressBar* progress_;
    QTreeWidget* points_;
    QTreeWidget* parameters_;
    QPushButton* start_;
    QPushButton* halt_;
    QPushButton* save_;
};

} // namespace steelyard::ui
