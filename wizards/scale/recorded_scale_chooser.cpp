#include "wizards/scale/recorded_scale_chooser.h"

#include "core/jobs/scale/scale_records.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fields.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace steelyard::wizards {

RecordedScaleChooser::RecordedScaleChooser(ui::JobPage& page, const ui::JobRequest& request,
                                           std::function<void(const ScaleChoice&)> take)
    : page_(page), take_(std::move(take)), about_(ui::plainLabel()), wanted_(request.scale),
      awaitsSavedJob_(request.saved.has_value())
{
    ui::Workspace& workspace = page.workspace();
    if (wanted_.isEmpty() && workspace.selectedScale() != nullptr) {
        wanted_ = workspace.selectedScale()->scale().id;
    }
    auto* fields = new ui::Fields;
    choice_ = fields->addChoice("recordedScale", tr("Sc&ale"), {});
    about_->setObjectName("aboutScale");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(fields);
    layout->addWidget(about_);
    layout->addStretch();
    connect(choice_, &QComboBox::currentIndexChanged, this, &RecordedScaleChooser::describeChosen);
    connect(&page, &ui::JobPage::left, this, &RecordedScaleChooser::giveBack);
    page.addView("scale", {.body = this,
                           .onAct = [this](const JobStep&) { connectChosen(); },
                           .ready = [this] { return !scales_.empty(); }});
    page.refreshControls();
    workspace.tasks().run(
        this, [&store = workspace.services().store](const std::stop_token&) { return allScales(store); },
        [this](const Result<std::vector<Scale>>& scales) {
            page_.succeeded(scales);
            list(scales.value_or(std::vector<Scale>()));
        });
}

void RecordedScaleChooser::list(std::vector<Scale> scales)
{
    scales_ = std::move(scales);
    std::erase_if(scales_, [](const Scale& scale) { return scale.cells.empty(); });
    offerRig();
    for (const Scale& scale : scales_) {
        if (scale.cells.empty()) {
            choice_->addItem(tr("The simulated rig, as a new scale"), QString());
        } else {
            choice_->addItem(scale.title(), scale.id);
        }
    }
    listed_ = true;
    describeChosen();
    page_.refreshControls();
    page_.focusStep();
    connectWantedScale();
}

// A rig starts afresh with the program, so an earlier trial's record says nothing about its cells.
void RecordedScaleChooser::offerRig()
{
    RigControls* const rig = page_.workspace().rig();
    const std::optional<Scale> trial = rig != nullptr ? scaleOfRig(*rig) : std::nullopt;
    if (!trial) {
        return;
    }
    const QString port = rig->ports().front().name;
    const auto others = std::ranges::stable_partition(
        scales_, [&](const Scale& scale) { return scale.id != trial->id && scale.ports().contains(port); });
    scales_.insert(others.begin(), *trial);
}

void RecordedScaleChooser::describeChosen()
{
    if (scales_.empty()) {
        about_->setText(tr("No scale is recorded yet. Record it and its cells under Scale → Commission a scale."));
        return;
    }
    const Scale& scale = scales_.at(std::max(0, choice_->currentIndex()));
    const QString rating =
        tr("%1, Max %2.").arg(layoutText(scale.layout), scale.weightText(scale.tolerances.maximum()));
    if (scale.cells.empty()) {
        about_->setText(rating + ' ' + tr("Its cells are searched for, and take their positions by address."));
    } else {
        about_->setText(rating + ' ' +
                        tr("%n cell(s) on %1; %2.", nullptr, static_cast<int>(scale.cells.size()))
                            .arg(scale.ports().join(", "), scale.stateText()));
    }
}

void RecordedScaleChooser::connectWantedScale()
{
    if (!listed_ || awaitsSavedJob_ || page_.busy() || wanted_.isEmpty()) {
        return;
    }
    if (const int index = choice_->findData(std::exchange(wanted_, {})); index >= 0) {
        choice_->setCurrentIndex(index);
        if (page_.step().key == "scale" && page_.step().waiting()) {
            connectChosen();
        }
    }
}

void RecordedScaleChooser::connectChosen()
{
    ui::Workspace& workspace = page_.workspace();
    const Scale& scale = scales_.at(choice_->currentIndex());
    const bool ofRig = scale.cells.empty() && workspace.rig() != nullptr;
    const QStringList ports = ofRig ? QStringList{workspace.rig()->ports().front().name} : scale.ports();
    delete live_;
    if (std::exchange(heldPorts_, ports) != ports) {
        workspace.releasePorts(&page_);
    }
    if (std::ranges::any_of(workspace.scales(),
                            [&](const ui::ScaleItem* item) { return item->scale().id == scale.id; })) {
        watched_ = scale.id;
    }
    const Result<ui::HeldPorts> held = workspace.holdPorts(ports, page_.windowTitle(), &page_);
    if (page_.succeeded(held)) {
        take_({scale.id, held->buses, ofRig ? workspace.rig() : nullptr});
    }
}

void RecordedScaleChooser::follow(const std::optional<Scale>& scale, const std::shared_ptr<ConnectedScale>& connected)
{
    latest_ = scale;
    if (std::exchange(awaitsSavedJob_, false)) {
        wanted_ = scale ? scale->id : QString();
    }
    if (!wanted_.isEmpty()) {
        QMetaObject::invokeMethod(this, &RecordedScaleChooser::connectWantedScale, Qt::QueuedConnection);
    }
    if (live_ && live_->connected() == connected) {
        live_->setPaused(false);
        return;
    }
    delete live_;
    if (connected) {
        live_ = new ui::ScaleItem(connected, page_.workspace().tasks(), this);
    }
    page_.follow(live_.data());
}

void RecordedScaleChooser::pauseTotal()
{
    if (live_) {
        live_->setPaused(true);
    }
}

void RecordedScaleChooser::giveBack()
{
    page_.workspace().releasePorts(&page_);
    if (latest_ && latest_->id == watched_) {
        page_.workspace().watchScale(*latest_);
    }
}

} // namespace steelyard::wizards
