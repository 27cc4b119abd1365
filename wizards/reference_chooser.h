#pragma once

#include "core/jobs/cell/reference.h"
#include "ui/instruments/instrument_chooser.h"
#include "ui/widgets/fields.h"

namespace steelyard::wizards {

// These open the instrument, if one is named. They send nothing.
Result<std::optional<Instrument>> openIfChosen(ui::Workspace& workspace,
                                               const Result<std::optional<InstrumentSpec>>& chosen,
                                               InstrumentUse use = InstrumentUse::ReadLoad);
Result<std::optional<LoadReference>> openReference(ui::Workspace& workspace,
                                                   const std::optional<ReferenceChoice>& choice);

// Names the instrument that measures a job's loads, if there is one, and takes the local gravity for it.
class ReferenceChooser final : public QWidget {
    Q_OBJECT

public:
    ReferenceChooser(ui::Workspace& workspace, const QString& label);

    // Gives nothing if no instrument is chosen, or if the chooser is hidden.
    [[nodiscard]] Result<std::optional<LoadReference>> open() const;
    void present(const std::optional<ReferenceChoice>& choice);

private:
    ui::Workspace& workspace_;
    ui::InstrumentChooser* instrument_;
    ui::NumberField gravity_;
};

} // namespace steelyard::wizards
