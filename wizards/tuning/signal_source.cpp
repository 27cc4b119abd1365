#include "wizards/tuning/signal_source.h"

#include "core/recording/recorded_signal.h"
#include "ui/import/file_drop.h"
#include "ui/import/import_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace steelyard::wizards {

ui::DeviceItem* deviceToTune(const ui::Workspace& workspace, const ui::JobRequest& request)
{
    return request.saved && !request.saved->device ? nullptr : workspace.selected();
}

SignalSource::SignalSource(ui::JobPage& page, const ui::JobRequest& request, int seconds, JobAccess job)
    : page_(page), job_(std::move(job)), device_(deviceToTune(page.workspace(), request)), hadDevice_(device_),
      seconds_(new QSpinBox), deviceText_(ui::plainLabel())
{
    seconds_->setObjectName("seconds");
    seconds_->setRange(1, 300);
    seconds_->setValue(seconds);
    seconds_->setSuffix(" s");
    auto* label = new QLabel(tr("&Measure for"));
    label->setBuddy(seconds_);
    deviceText_->setObjectName("held");
    ui::scaleFont(deviceText_, 1.2);
    QLabel* const state = ui::plainLabel();
    state->setObjectName("signalState");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 8, 0, 0);
    layout->setSpacing(fontMetrics().height());
    layout->addWidget(deviceText_);
    layout->addLayout(
        ui::makeRow({label, seconds_,
                     ui::makeButton("openSignal", tr("&Open a recording…"), [this] { askForRecording(); }), nullptr}));
    layout->addWidget(state);
    layout->addStretch();
    label->setVisible(hadDevice_);
    seconds_->setVisible(hadDevice_);

    const auto act = [this](const JobStep&) {
        if (hadDevice_) {
            measure();
        } else {
            askForRecording();
        }
    };
    page.follow(device_.data());
    page.addView("signal",
                 {.body = this, .onShow = [state](const JobStep& step) { state->setText(step.result); }, .onAct = act});
    ui::FileDrop::allow(&page, [this](const QString& path) { openFile(path); });
    connect(&page, &ui::JobPage::jobChanged, this, &SignalSource::calmDevice);
    connect(
        &page, &ui::JobPage::jobChanged, this,
        [this] {
            if (waiting_) {
                takeStep(std::exchange(waiting_, {}));
            }
        },
        Qt::QueuedConnection);
    if (hadDevice_ && !request.saved) {
        job_.run(tr("Reading the device…"),
                 [](TuningJob& own, const JobControl& control) { return own.readDevice(control.stop()); });
    }
    if (request.signal) {
        takeStep([signal = request.signal](TuningJob& own, const JobControl&) {
            own.giveSignal(signal);
            return Result<void>();
        });
    }
}

SignalSource::~SignalSource()
{
    calmDevice();
}

void SignalSource::calmDevice()
{
    if (std::exchange(measuring_, false) && device_) {
        device_->setHurried(false);
    }
}

void SignalSource::setDeviceText(const QString& text)
{
    deviceText_->setText(text);
    deviceText_->setHidden(text.isEmpty());
}

bool SignalSource::checkDeviceIsThere()
{
    if (hadDevice_ && !device_) {
        page_.showMessage(
            tr("The device is no longer connected. Close this job, and open it again from the start page."), true);
        return false;
    }
    return true;
}

void SignalSource::takeStep(Work prepare)
{
    if (page_.busy()) {
        waiting_ = std::move(prepare);
        return;
    }
    page_.showStep("signal");
    job_.take(std::move(prepare));
}

void SignalSource::measure()
{
    if (!checkDeviceIsThere()) {
        return;
    }
    const auto tap = std::make_shared<SampleTap>();
    device_->addTap(tap);
    device_->setHurried(true);
    measuring_ = true;
    takeStep([tap, length = fromSeconds(seconds_->value()), unit = device_->format().unit](TuningJob& job,
                                                                                           const JobControl&) {
        job.measureFrom(tap, length, unit);
        return Result<void>();
    });
}

void SignalSource::askForRecording()
{
    ui::askFileToOpen(&page_, tr("Open a recording"), ui::recordingFilter(), {},
                      [this](const QString& path) { openFile(path); });
}

void SignalSource::openFile(const QString& path)
{
    page_.workspace().tasks().run(
        this, [path](const std::stop_token&) { return isRecordingFile(path); },
        [this, path](bool isRecording) {
            if (isRecording) {
                takeFirstChannel([path](const std::stop_token& stop) { return OpenedRecording::open(path, {}, stop); },
                                 {});
            } else {
                importFile(path);
            }
        });
}

void SignalSource::importFile(const QString& path)
{
    const auto takeLog = [this](const OpenedRecording& opened, const auto& /*source*/) {
        const qint64 skipped = std::ssize(opened.report.skipped) + opened.report.unlisted;
        takeFirstChannel([opened](const std::stop_token&) { return opened; },
                         skipped > 0 ? tr("Lines of the log that were skipped: %1.").arg(skipped) : QString());
    };
    ui::ImportDialog::askForLog(page_.workspace(), &page_,
                                tr("The first column of readings is taken, in its longest stretch without a gap."),
                                takeLog)
        .openFile(path);
}

void SignalSource::takeFirstChannel(const Opener& open, const QString& remark)
{
    takeStep([open, remark](TuningJob& job, const JobControl& control) -> Result<void> {
        SY_ASSIGN(const OpenedRecording opened, open(control.stop()));
        SY_ASSIGN(Signal signal, opened.reader->index().channels.empty() ? signalOf({}) : signalOf(*opened.reader, 0));
        job.giveSignal(std::make_shared<const Signal>(std::move(signal)), remark);
        return {};
    });
}

} // namespace steelyard::wizards
