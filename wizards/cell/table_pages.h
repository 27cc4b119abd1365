#pragma once

#include "wizards/cell/cell_page.h"

class QCheckBox;

namespace steelyard::wizards {

class LinearityPage final : public CellPage {
    Q_OBJECT

public:
    LinearityPage(ui::Workspace& workspace, ui::DeviceItem& device);

private:
    void showSetUp(const CellSetUp& setUp) override;

    QComboBox* method_;
    ui::NumberField loads_;
    QCheckBox* bothWays_;
};

class TemperaturePage final : public CellPage {
    Q_OBJECT

public:
    TemperaturePage(ui::Workspace& workspace, ui::DeviceItem& device);

private:
    void showSetUp(const CellSetUp& setUp) override;

    QComboBox* method_;
    ui::NumberField reference_;
    ui::NumberField soaks_;
    ui::NumberField loads_;
    ui::NumberField settling_;
    ui::NumberField zeroDrift_;
    ui::NumberField spanDrift_;
    ui::NumberField fullScale_;
};

} // namespace steelyard::wizards
