#pragma once

#include "ui/instruments/instrument_chooser.h"

namespace steelyard::wizards {

// Opens the instrument, if one is named. It sends nothing.
inline Result<std::optional<Instrument>> openIfChosen(ui::Workspace& workspace,
                                                      const Result<std::optional<InstrumentSpec>>& chosen,
                                                      InstrumentUse use = InstrumentUse::ReadLoad)
{
    SY_ASSIGN(const std::optional<InstrumentSpec> spec, Result<std::optional<InstrumentSpec>>(chosen));
    if (!spec) {
        return std::nullopt;
    }
    return ui::openInstrument(workspace, *spec, use);
}

} // namespace steelyard::wizards
