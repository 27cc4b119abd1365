#pragma once

#include "ui/import/import_preview.h"

#include <QTableView>

namespace steelyard::ui {

class GridModel;

// The cells of a file as they stand in it, marked by their use, with a menu of roles over each column.
class GridView final : public QTableView {
    Q_OBJECT

public:
    explicit GridView(TableKind kind);
    void present(const std::shared_ptr<const ImportPreview>& preview);

Q_SIGNALS:
    // No role leaves the column to the proposal again.
    void roleChosen(int column, std::optional<ColumnRole> role);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void offerRoles(int column);

    TableKind kind_;
    GridModel* model_;
};

} // namespace steelyard::ui
