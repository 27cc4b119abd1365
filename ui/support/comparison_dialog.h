#pragma once

#include "ui/support/work_dialog.h"

class QLabel;
class QPushButton;
class QTabWidget;

namespace steelyard::ui {

class ComparisonTable;

// The parameters of the selected devices side by side, with a table for each family. Unless several are selected, it
// takes all that are connected.
class ComparisonDialog final : public WorkDialog {
    Q_OBJECT

public:
    ComparisonDialog(Workspace& workspace, QWidget* parent);

    // It asks before edits are lost.
    void reject() override;

private:
    [[nodiscard]] ComparisonTable& current() const;
    [[nodiscard]] int editCount() const;
    void addTable(const QList<DeviceItem*>& devices);
    void addControls();
    void showHelp();
    void showEdits();
    void applyEdits();

    QTabWidget* families_;
    std::vector<ComparisonTable*> tables_;
    QLabel* help_;
    QPushButton* discard_ = nullptr;
    QPushButton* apply_ = nullptr;
};

} // namespace steelyard::ui
