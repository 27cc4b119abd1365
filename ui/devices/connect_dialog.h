#pragma once

#include "ui/model/workspace.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QSpinBox;

namespace steelyard::ui {

// For a device whose settings are known.
class ConnectDialog final : public QDialog {
    Q_OBJECT

public:
    ConnectDialog(Workspace& workspace, QWidget* parent);
    void accept() override;

private:
    [[nodiscard]] const Family& family() const;
    void showFamily();
    void limitAddress();

    Workspace& workspace_;
    QComboBox* port_;
    QComboBox* family_;
    QSpinBox* address_;
    QComboBox* rate_;
    QCheckBox* extended_;
    QLineEdit* serial_;
};

} // namespace steelyard::ui
