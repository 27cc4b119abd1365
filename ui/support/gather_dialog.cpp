#include "ui/support/gather_dialog.h"

#include "core/jobs/scale/scale_records.h"
#include "core/jobs/support/bundle_gathering.h"
#include "ui/devices/choosers.h"
#include "ui/devices/scan_question.h"
#include "ui/traffic/decoding_boxes.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace steelyard::ui {

GatherDialog::GatherDialog(Workspace& workspace, const JobRequest& request, QWidget* parent)
    : BundleDialog(workspace, tr("Bundle a bus or scale"), parent),
      port_(new PortBox(workspace, "port", PortBox::Start::Empty)),
      protocol_(new ProtocolBox(workspace.services().families, "family", tr("Any protocol"))),
      rate_(new RateBox(workspace.services().families, "rate", tr("Any rate"))), scaleBox_(new QComboBox),
      listenOnly_(new QCheckBox(tr("Only &listen, and send nothing"))),
      gatherScale_(
          makeButton("gatherScale", tr("Gather the s&cale"), [this] { gather(scales_.at(scaleBox_->currentIndex())); }))
{
    const DeviceItem* const device = workspace.selected();
    port_->setCurrentText(request.port.isEmpty() && device != nullptr ? device->port().name : request.port);
    scaleBox_->setObjectName("scale");
    scaleBox_->setPlaceholderText(tr("No scale is recorded"));
    listenOnly_->setObjectName("listenOnly");
    gatherScale_->setEnabled(false);
    protocol_->setAccessibleName(tr("Protocol"));
    rate_->setAccessibleName(tr("Rate in bit/s"));
    auto* grid = new QGridLayout;
    const auto addRow = [grid](int row, const QString& text, QWidget* box, int columns) {
        auto* label = new QLabel(text);
        label->setBuddy(box);
        grid->addWidget(label, row, 0);
        grid->addWidget(box, row, 1, 1, columns);
    };
    addRow(0, tr("&Port"), port_, 1);
    grid->addWidget(protocol_, 0, 2);
    grid->addWidget(rate_, 0, 3);
    grid->addWidget(makeButton("gatherBus", tr("&Gather the bus"), [this] { gather({}); }), 0, 4);
    addRow(1, tr("Sc&ale"), scaleBox_, 3);
    grid->addWidget(gatherScale_, 1, 4);
    grid->addWidget(listenOnly_, 2, 1, 1, 3);
    grid->setColumnStretch(1, 1);
    body()->insertLayout(0, grid);
    setHeading(tr("A bundle holds each device's health, settings and history, and the traffic. No device is changed. "
                  "If a PLC or an indicator is driving the bus, Steelyard listens to it instead of asking."));
    port_->setFocus();
    const ScaleItem* const watched = workspace.selectedScale();
    listScales(request.scale.isEmpty() && watched != nullptr ? watched->scale().id : request.scale);
}

void GatherDialog::listScales(const QString& wanted)
{
    workspace().tasks().run(
        this, [&store = workspace().services().store](const std::stop_token&) { return allScales(store); },
        [this, wanted](Result<std::vector<Scale>> scales) {
            if (!scales) {
                showError(scales.error());
                return;
            }
            scales_ = std::move(*scales);
            for (const Scale& scale : scales_) {
                scaleBox_->addItem(scale.title(), scale.id);
            }
            scaleBox_->setCurrentIndex(std::max(0, scaleBox_->findData(wanted)));
            gatherScale_->setEnabled(!scales_.empty());
        });
}

void GatherDialog::gather(const std::optional<Scale>& scale)
{
    if (!scale && port_->port().isEmpty()) {
        banner().showTrouble(tr("Choose a port first."));
        return;
    }
    const Result<HeldPorts> held =
        workspace().holdPorts(scale ? scale->ports() : QStringList{port_->port()}, windowTitle(), this);
    if (!held) {
        showError(held.error());
        return;
    }
    Tasks& tasks = workspace().tasks();
    const auto tell = [this, &tasks, alive = QPointer<QObject>(this)](const QString& text) {
        tasks.post(alive, [this, text] { setHeading(text); });
    };
    const Services& services = workspace().services();
    // A scale's record has the protocol and the rate of each cell.
    const Family* const family = scale ? nullptr : protocol_->family();
    const BundleOptions options{
        .families = family != nullptr ? Families{family} : services.families,
        .baud = scale ? std::nullopt : rate_->baud(),
        .listenOnly = listenOnly_->isChecked(),
        .agreeTo = questionOver(this, tasks),
        .scanProgress = [tell](const ScanProgress& now) { tell(tr("Searching: %1").arg(now.trying)); },
        .progress = tell};
    forget();
    fetch([this, &tasks, alive = QPointer<QObject>(this), scale, options, buses = held->buses,
           sources = BundleSources{services.store, services.traffic}](const std::stop_token& stop) {
        Result<SupportBundle> bundle = scale ? gatherBundle(*scale, buses, sources, options, stop)
                                             : gatherBundle(*buses.begin()->second, sources, options, stop);
        tasks.post(alive, [this] {
            setHeading({});
            workspace().releasePorts(this);
        });
        return bundle;
    });
}

} // namespace steelyard::ui
