#pragma once

#include "core/tables/test_data.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTreeWidget;

namespace steelyard::wizards {

// A table from a file or the clipboard, with a preview of how its columns are read.
class TableInput final : public QWidget {
    Q_OBJECT

public:
    explicit TableInput(std::vector<Role> roles, QWidget* parent = nullptr);
    [[nodiscard]] Result<TestData> data() const;

private:
    void chooseFile();
    void take(Result<Table> table);
    void showColumns();

    std::vector<Role> roles_;
    Result<Table> table_;
    std::map<Role, QComboBox*> columns_;
    QComboBox* mark_;
    QTreeWidget* preview_;
    QLabel* verdict_;
};

} // namespace steelyard::wizards
