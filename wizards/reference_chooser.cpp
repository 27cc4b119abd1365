#include "wizards/reference_chooser.h"

#include <QBoxLayout>
#include <QLineEdit>

namespace steelyard::wizards {

Result<std::optional<Instrument>> openIfChosen(ui::Workspace& workspace,
                                               const Result<std::optional<InstrumentSpec>>& chosen, InstrumentUse use)
{
    SY_ASSIGN(const std::optional<InstrumentSpec> spec, Result<std::optional<InstrumentSpec>>(chosen));
    if (!spec) {
        return std::nullopt;
    }
    return ui::openInstrument(workspace, *spec, use);
}

Result<std::optional<LoadReference>> openReference(ui::Workspace& workspace,
                                                   const std::optional<ReferenceChoice>& choice)
{
    if (!choice) {
        return std::nullopt;
    }
    SY_ASSIGN(const Instrument instrument, ui::openInstrument(workspace, choice->spec, InstrumentUse::ReadLoad));
    return LoadReference{instrument, choice->gravity};
}

ReferenceChooser::ReferenceChooser(ui::Workspace& workspace, const QString& label)
    : workspace_(workspace),
      instrument_(new ui::InstrumentChooser(workspace, "loadInstrument", label, InstrumentUse::ReadLoad,
                                            tr("Nothing: they are as typed")))
{
    auto* fields = new ui::Fields;
    gravity_ = fields->addNumber("referenceGravity", tr("Local gravity in m/s²"), {},
                                 tr("needed only between a mass and a force"));
    fields->findChild<QLineEdit*>()->setProperty("optional", true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(instrument_);
    layout->addWidget(fields);
    fields->hide();
    connect(instrument_, &ui::InstrumentChooser::changed, fields,
            [this, fields] { fields->setVisible(instrument_->profile().has_value()); });
}

Result<std::optional<LoadReference>> ReferenceChooser::open() const
{
    SY_ASSIGN(const std::optional<InstrumentSpec> spec, isHidden() ? std::nullopt : instrument_->chosen());
    if (!spec) {
        return std::nullopt;
    }
    SY_ASSIGN(const std::optional<double> gravity, gravity_.optionalNumber());
    return openReference(workspace_, ReferenceChoice{*spec, gravity});
}

void ReferenceChooser::present(const std::optional<ReferenceChoice>& choice)
{
    instrument_->present(choice ? std::optional(choice->spec) : std::nullopt);
    gravity_.show(choice && choice->gravity ? std::vector{*choice->gravity} : std::vector<double>());
}

} // namespace steelyard::wizards
