#pragma once

#include "wizards/cell/cell_page.h"

namespace steelyard::wizards {

class CalibrationPage final : public CellPage {
    Q_OBJECT

public:
    CalibrationPage(ui::Workspace& workspace, ui::DeviceItem& device);

private:
    void showSetUp(const CellSetUp& setUp) override;

    // `read` gets the factor from the unit that loads are typed in to the one that the weight is to show.
    void addRecipe(const QString& key, const QString& title, QWidget* inputs,
                   const std::function<Result<Recipe>(double)>& read);
    void addGraduation(const WeightFormat& present);
    // Reads all options but the recipe.
    [[nodiscard]] Result<CalibrationOptions> commonOptions(bool withGraduation) const;
    void addWaysWithLoads();
    void addWaysWithoutLoads();
    void addTrims();

    bool factoryAdjusted_;
    QComboBox* unit_ = nullptr;
    QComboBox* loadsUnit_ = nullptr;
    ui::NumberField maximum_;
    ui::NumberField division_;
    QComboBox* stage_ = nullptr;
    ui::NumberField firstLoad_;
    ui::NumberField furtherLoads_;
    ui::NumberField weights_;
    ui::NumberField rounds_;
    ui::NumberField capacity_;
    ui::NumberField deadLoad_;
    ui::NumberField outputs_;
    ui::NumberField zeroBalance_;
};

} // namespace steelyard::wizards
