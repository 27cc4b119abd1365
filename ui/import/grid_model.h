#pragma once

#include "ui/import/import_preview.h"

#include <QAbstractTableModel>

namespace steelyard::ui {

// The rows of a preview. One more column, after the file's own, says why a line is skipped.
class GridModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setPreview(std::shared_ptr<const ImportPreview> preview);
    [[nodiscard]] const ImportPreview& preview() const { return *preview_; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] ColumnRole roleOf(int column) const;
    [[nodiscard]] QString faultAt(int row, int column) const;
    [[nodiscard]] bool isUsed(int row, int column) const;
    [[nodiscard]] QString textAt(int row, int column) const;
    [[nodiscard]] QString remarkOn(int row) const;

    std::shared_ptr<const ImportPreview> preview_ = std::make_shared<ImportPreview>();
};

} // namespace steelyard::ui
