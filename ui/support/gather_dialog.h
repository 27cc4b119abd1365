#pragma once

#include "ui/support/bundle_dialog.h"

class QCheckBox;
class QComboBox;

namespace steelyard::ui {

class PortBox;
class ProtocolBox;
class RateBox;

// Gathers the support bundle of a whole bus or scale.
class GatherDialog final : public BundleDialog {
    Q_OBJECT

public:
    GatherDialog(Workspace& workspace, const JobRequest& request, QWidget* parent);

private:
    void listScales(const QString& wanted);
    // Without a scale, it gathers the chosen port.
    void gather(const std::optional<Scale>& scale);

    PortBox* port_;
    ProtocolBox* protocol_;
    RateBox* rate_;
    QComboBox* scaleBox_;
    QCheckBox* listenOnly_;
    QPushButton* gatherScale_;
    std::vector<Scale> scales_;
};

} // namespace steelyard::ui
