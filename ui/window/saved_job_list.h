#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QPushButton;
class QTreeWidget;

namespace steelyard::ui {

// The unfinished jobs, and then the recent ones. It is hidden while there are none.
class SavedJobList final : public QWidget {
    Q_OBJECT

public:
    explicit SavedJobList(Workspace& workspace, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void reload();
    void present(std::vector<SavedJob> jobs);
    [[nodiscard]] const SavedJob* chosen() const;
    void showChosen();
    void openChosen();
    void askToDiscard();
    void discard(const SavedJob& job);

    Workspace& workspace_;
    std::vector<SavedJob> jobs_;
    QTreeWidget* rows_;
    QPushButton* open_;
    QPushButton* discard_;
    int lastReading_ = 0; // counts the readings of the store, since only the last one is wanted
};

} // namespace steelyard::ui
