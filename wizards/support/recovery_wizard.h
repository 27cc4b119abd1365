#pragma once

#include "core/jobs/support/recovery.h"
#include "ui/devices/choosers.h"
#include "wizards/step_wizard.h"

class QCheckBox;
class QLineEdit;
class QPushButton;
class QTreeWidget;

namespace steelyard::ui {
class ChangePreview;
}

namespace steelyard::wizards {

class RecoveryWizard final : public StepWizard {
    Q_OBJECT

public:
    RecoveryWizard(ui::Workspace& workspace, QWidget* parent);

private:
    // What a worker holds, in the order in which it must end.
    struct Work {
        std::shared_ptr<Bus> bus;
        std::shared_ptr<Bus> setupBus;
        std::optional<Recovery> recovery;
        GroupPlan plan;
    };

    void addWherePage();
    void addStepsPage();
    void addMovePages();
    Result<void> begin();
    void offerStep();
    void takeStep();
    void endStep();
    void passOver(const QString& result);
    [[nodiscard]] FoundDevice chosen() const { return found_.at(which_->currentIndex()); }

    std::shared_ptr<Work> work_;
    std::vector<RecoveryStep> steps_;
    std::size_t current_ = 0;
    bool awaitsPerson_ = false;
    std::vector<FoundDevice> found_;

    ui::PortBox* port_;
    ui::PortBox* sidePort_;
    ui::FamilyBox* family_;
    QLineEdit* serial_;
    QTreeWidget* list_;
    QLabel* explanation_;
    QCheckBox* agree_;
    QPushButton* try_;
    QPushButton* skip_;
    QComboBox* which_;
    ui::LinkRows* link_ = nullptr;
    ui::ChangePreview* preview_;
};

} // namespace steelyard::wizards
