#pragma once

#include "core/jobs/cell/calibration.h"
#include "wizards/cell/guided_procedure.h"

namespace steelyard::wizards {

class CalibrationWizard final : public GuidedProcedure {
    Q_OBJECT

public:
    CalibrationWizard(ui::Workspace& workspace, ui::DeviceItem& device, QWidget* parent);

private:
    // `read` gets the factor from the unit that loads are typed in to the one that the weight is to show.
    void addRecipe(const QString& key, const QString& title, QWidget* inputs,
                   const std::function<Result<Recipe>(double)>& read);
    void addGraduation();
    // All but the recipe.
    [[nodiscard]] Result<CalibrationOptions> commonOptions(bool withGraduation) const;
    static Starter starterFor(const CalibrationOptions& options);
    void addWaysWithLoads();
    void addWaysWithoutLoads();
    void addTrims();

    QComboBox* unit_;
    QComboBox* loadsUnit_;
    ui::NumberField maximum_;
    ui::NumberField division_;
    QComboBox* stage_ = nullptr;
};

} // namespace steelyard::wizards
