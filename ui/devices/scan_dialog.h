#pragma once

#include "ui/model/workspace.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QListWidget;

namespace steelyard::ui {

// Asks which ports may be opened, and starts a scan on each.
class ScanDialog final : public QDialog {
    Q_OBJECT

public:
    // If a port is named, only that one is ticked.
    ScanDialog(Workspace& workspace, QWidget* parent, const QString& wanted = {});
    void accept() override;

private:
    [[nodiscard]] QStringList chosenPorts() const;

    Workspace& workspace_;
    QListWidget* ports_;
    QLineEdit* typed_;
    QComboBox* family_;
    QComboBox* rate_;
    QCheckBox* first_;
    QCheckBox* thorough_;
    QCheckBox* sweep_;
};

} // namespace steelyard::ui
