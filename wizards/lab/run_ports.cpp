#include "wizards/lab/run_ports.h"

#include "core/base/enums.h"
#include "ui/devices/choosers.h"
#include "ui/widgets/controls.h"

#include <QFormLayout>

namespace steelyard::wizards {

RunPorts::RunPorts(ui::Workspace& workspace, QString name, bool withInstruments)
    : workspace_(workspace), name_(std::move(name)), withInstruments_(withInstruments), form_(new QFormLayout(this))
{
    form_->setContentsMargins(0, 0, 0, 0);
}

ui::PortBox* RunPorts::addPort(const QString& key, const QString& label)
{
    auto* box = new ui::PortBox(workspace_, name_ + '-' + key, ui::PortBox::Start::Empty);
    ui::ignoreWheel(box);
    form_->addRow(tr("%1: port").arg(label), box);
    return box;
}

void RunPorts::present(const LabRun& run)
{
    if (run.cellPorts().size() == 1) {
        cells_ = cells_ != nullptr ? cells_ : addPort("cells", tr("Cells"));
        cells_->setEditText(run.cellPorts().front());
    }
    instruments_ = withInstruments_ ? run.instruments : std::vector<LabInstrument>();
    for (const LabInstrument& instrument : instruments_) {
        ui::PortBox*& box = boxes_[instrument.role];
        box = box != nullptr ? box : addPort(nameOf(instrument.role), roleText(instrument.role));
        box->setEditText(instrument.spec.port);
    }
}

std::function<Result<void>(LabJob&, const JobControl&)> RunPorts::move() const
{
    std::vector<LabInstrument> moved = instruments_;
    for (LabInstrument& instrument : moved) {
        instrument.spec.port = boxes_.at(instrument.role)->port();
    }
    const bool blank =
        std::ranges::any_of(findChildren<ui::PortBox*>(), [](const ui::PortBox* box) { return box->port().isEmpty(); });
    return [moved, blank, cells = cells_ != nullptr ? cells_->port() : QString()](LabJob& job, const JobControl&) {
        return blank ? Result<void>(fail(ErrorKind::BadInput, tr("Choose every port."))) : job.moveTo(cells, moved);
    };
}

} // namespace steelyard::wizards
