#include "wizards/tuning/signal_source.h"

#include "core/recording/recorded_signal.h"
#include "ui/import/import_dialog.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QTimer>

namespace steelyard::ui {
namespace {

constexpr int secondsToStartStream = 3;

} // namespace

SignalSource::SignalSource(Workspace& workspace, DeviceItem* device, int seconds, const QString& advice)
    : workspace_(workspace), device_(device), seconds_(new QSpinBox),
      measure_(makeButton("measure", tr("&Measure for"), [this] { measure(); })), state_(plainLabel(advice))
{
    seconds_->setObjectName("seconds");
    seconds_->setAccessibleName(tr("Seconds"));
    seconds_->setRange(1, 300);
    seconds_->setValue(seconds);
    seconds_->setSuffix(" s");
    measure_->setEnabled(device != nullptr);
    QHBoxLayout* const row = makeRow({measure_, seconds_, makeButton("openSignal", tr("&Open a recording…"), [this] {
                                          askFileToOpen(this, tr("Open a recording"), recordingFilter(), {},
                                                        [this](const QString& path) { openFile(path); });
                                      })});
    state_->setObjectName("signalState");
    row->addWidget(state_, 1);
    row->setContentsMargins(0, 0, 0, 0);
    setLayout(row);
    connect(&timer_, &QTimer::timeout, this, &SignalSource::tick);
}

SignalSource::~SignalSource()
{
    if (device_) {
        device_->setHurried(false);
    }
}

void SignalSource::openFile(const QString& path)
{
    if (isRecordingFile(path)) {
        takeFirstChannel([path](const std::stop_token& stop) { return OpenedRecording::open(path, {}, stop); }, {});
        return;
    }
    const auto takeLog = [this](const OpenedRecording& opened, const ImportSource& /*source*/) {
        const qint64 skipped = std::ssize(opened.report.skipped) + opened.report.unlisted;
        takeFirstChannel([opened](const std::stop_token&) { return opened; },
                         skipped > 0 ? tr("Lines of the log that were skipped: %1.").arg(skipped) : QString());
    };
    ImportDialog::askForLog(workspace_, this,
                            tr("The first column of readings is taken, in its longest stretch without a gap."), takeLog)
        .openFile(path);
}

void SignalSource::takeFirstChannel(const Opener& open, const QString& remark)
{
    workspace_.tasks().run(
        this,
        [open](const std::stop_token& stop) -> Result<Signal> {
            SY_ASSIGN(const OpenedRecording opened, open(stop));
            return opened.reader->index().channels.empty() ? signalOf({}) : signalOf(*opened.reader, 0);
        },
        [this, remark](const Result<Signal>& signal) {
            take(signal);
            if (signal && !remark.isEmpty()) {
                state_->setText(state_->text() + ' ' + remark);
            }
        });
}

void SignalSource::measure()
{
    if (device_) {
        tap_ = std::make_shared<SampleTap>();
        device_->addTap(tap_);
        device_->setHurried(true);
        measure_->setEnabled(false);
        elapsed_ = -secondsToStartStream - 1;
        timer_.start(1s);
        tick();
    }
}

void SignalSource::tick()
{
    if (++elapsed_ == 0) {
        tap_->take();
    }
    state_->setText(tr("Measuring: %1 s left").arg(seconds_->value() - elapsed_));
    if (elapsed_ >= seconds_->value()) {
        timer_.stop();
        state_->clear();
        measure_->setEnabled(true);
        if (device_) {
            device_->setHurried(false);
        }
        take(signalOf(std::exchange(tap_, nullptr)->take().samples, device_ ? device_->format().unit : Unit()));
    }
}

void SignalSource::take(const Result<Signal>& signal)
{
    if (signal) {
        state_->setText(
            tr("%1 s of signal, at %2 samples a second.")
                .arg(localSignificant(signal->seconds(), 3), localSignificant(signal->rate, 4)) +
            ' ' +
            (signal->unit.known() ? tr("Its unit is %1.").arg(signal->unit.symbol()) : tr("It came without a unit.")));
    }
    Q_EMIT(signal ? arrived(*signal) : trouble(signal.error().message));
}

} // namespace steelyard::ui
