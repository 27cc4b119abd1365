#pragma once

#include "core/jobs/cell/cell_job.h"
#include "ui/model/workspace.h"

#include <QWidget>

class QListWidget;

namespace steelyard::wizards {

// A box to tick for each connected device of one family. It is hidden while there is only one.
class CellChooser final : public QWidget {
    Q_OBJECT

public:
    // `first` is ticked, and so are the devices that are selected with it.
    CellChooser(ui::Workspace& workspace, ui::DeviceItem& first, QWidget* parent);

    [[nodiscard]] CellJob::Sessions chosen() const;
    // Ticks the cells of a job that has been reopened, and no others.
    void present(const std::vector<JobCell::State>& cells);

private:
    void offer(const std::shared_ptr<Session>& session, const QString& title, bool ticked);
    void withdraw(const std::shared_ptr<Session>& session);

    QListWidget* list_;
    CellJob::Sessions offered_; // one for each row
};

} // namespace steelyard::wizards
