#pragma once

#include "ui/results/records_model.h"
#include "ui/support/work_dialog.h"

namespace steelyard::ui {

// Corrects a customer, a site or a scale. `shown` is one of the scales with these ids, which are all changed.
class RecordsEditDialog final : public WorkDialog {
    Q_OBJECT
public:
    RecordsEditDialog(Workspace& workspace, RecordTree::Kind kind, const ListedScale& shown, const QStringList& ids,
                      QWidget* parent);
};

} // namespace steelyard::ui
