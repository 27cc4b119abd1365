#pragma once

#include "core/device/message_composer.h"
#include "ui/model/workspace.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QVBoxLayout;

namespace steelyard::ui {

// Lays out the frames that a device streams, and shows their bytes as they are edited.
class MessageDialog final : public QDialog {
    Q_OBJECT

public:
    MessageDialog(Workspace& workspace, DeviceItem& device, QWidget* parent);

private:
    [[nodiscard]] const MessageSlot& message() const;
    void showMessage();
    void takeEdits();
    void write();

    Workspace& workspace_;
    QPointer<DeviceItem> device_;
    const ParameterTable& table_;
    const MessageComposer& composer_;
    std::vector<MessageSlot> messages_;
    NumericSettings read_;
    NumericSettings edited_;
    QComboBox* chosen_;
    QComboBox* presets_;
    QVBoxLayout* layout_;
    QWidget* form_;
    QLineEdit* sample_;
    QLabel* bytes_;
    QPushButton* write_;
};

} // namespace steelyard::ui
