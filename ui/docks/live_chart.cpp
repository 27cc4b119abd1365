#include "ui/docks/live_chart.h"

#include "ui/chart/trace_plot.h"
#include "ui/recordings/chart_panel.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDockWidget>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTimer>

namespace steelyard::ui {

LiveChart::LiveChart(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), data_(workspace), panel_(new ChartPanel(workspace)), span_(new QComboBox),
      pace_(new QComboBox), paused_(new QCheckBox(tr("Pause"))),
      record_(makeButton("record", tr("Record…"), [this] { toggleRecording(); }))
{
    for (const int seconds : {2, 10, 30, 60, 300, 3600}) {
        span_->addItem(seconds < 60 ? tr("%1 s").arg(seconds) : tr("%1 min").arg(seconds / 60), seconds);
    }
    span_->addItem(tr("All"), 0);
    span_->setCurrentIndex(2);
    span_->setAccessibleName(tr("Time shown"));
    pace_->addItem(tr("Automatic"), "automatic");
    pace_->addItem(tr("Every value"), "best");
    pace_->addItem(tr("Stream"), "stream");
    pace_->addItem(tr("Poll flat out"), 0);
    for (const int rate : {1, 10, 100}) {
        pace_->addItem(tr("Poll %1/s").arg(rate), rate);
    }
    pace_->setObjectName("pace");
    pace_->setAccessibleName(tr("Pace"));
    pace_->setToolTip(tr("Automatic takes 20 readings a second, and every value while recording"));
    paused_->setObjectName("pause");
    record_->setIcon(icon("record"));
    for (QWidget* control : std::initializer_list<QWidget*>{pace_, record_, span_, paused_}) {
        panel_->addControl(control);
    }
    armed_ = panel_->toolMenu().addAction(tr("&Trigger…"), this,
                                          [this](bool on) { on ? askForTrigger() : trigger_.reset(); });
    armed_->setObjectName("trigger");
    armed_->setCheckable(true);
    addEnlarging();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(panel_);
    setEnabled(false);

    const auto pause = [this] { paused_->setChecked(true); };
    connect(&panel_->plot(), &TracePlot::viewMoved, this, pause);
    connect(panel_, &ChartPanel::cursorsShown, this, pause);
    connect(panel_, &ChartPanel::markersEdited, &data_, &LiveData::setMarkers);
    connect(panel_, &ChartPanel::trouble, &workspace, &Workspace::trouble);
    connect(panel_, &ChartPanel::notice, &workspace, &Workspace::notice);
    connect(&panel_->channelMenu(), &QMenu::aboutToShow, this, &LiveChart::fillChannelMenu);
    connect(span_, &QComboBox::activated, this, [this] { paused_->setChecked(false); });
    connect(pace_, &QComboBox::currentIndexChanged, this, &LiveChart::choosePace);
    connect(&timer_, &QTimer::timeout, this, &LiveChart::tick);
    connect(
        &data_, &LiveData::activeChanged, this,
        [this](bool active) {
            setEnabled(active);
            active ? timer_.start(50ms) : timer_.stop();
            tick();
        },
        Qt::QueuedConnection);
}

// Many lanes need more room than there is below the page.
void LiveChart::addEnlarging()
{
    const auto dock = [this] { return qobject_cast<QDockWidget*>(parentWidget()); };
    QAction* const action = panel_->toolMenu().addAction(tr("&Large chart"), this, [this, dock](bool large) {
        if (dock() == nullptr) {
            return;
        }
        dock()->setFloating(large);
        if (large) {
            dock()->setGeometry(dock()->parentWidget()->geometry());
        }
        window()->activateWindow();
        panel_->plot().setFocus();
    });
    action->setObjectName("largeChart");
    action->setCheckable(true);
    connect(&panel_->toolMenu(), &QMenu::aboutToShow, this,
            [action, dock] { action->setChecked(dock() != nullptr && dock()->isFloating()); });
}

std::pair<QString, int> LiveChart::choices() const
{
    return {pace_->currentData().toString(), span_->currentData().toInt()};
}

void LiveChart::choose(const QString& pace, int seconds)
{
    pace_->setCurrentIndex(std::max(0, pace_->findData(pace, Qt::UserRole, Qt::MatchFixedString)));
    span_->setCurrentIndex(std::max(0, span_->findData(seconds)));
}

ChartChoices LiveChart::channelChoices() const
{
    ChartChoices all = panel_->choices();
    all.switchedOff = data_.switchedOff();
    return all;
}

void LiveChart::chooseChannels(const ChartChoices& choices)
{
    data_.setSwitchedOff(choices.switchedOff);
    panel_->choose(choices);
}

void LiveChart::addSwitches(QMenu& menu, const ScaleItem* scale)
{
    for (const LiveData::Switch& each : data_.switches(scale)) {
        QAction* const action = menu.addAction(QString(each.name).replace('&', "&&"));
        action->setObjectName(each.key);
        action->setCheckable(true);
        action->setChecked(!data_.switchedOff().contains(each.key));
        connect(action, &QAction::toggled, this, [this, key = each.key](bool on) {
            QStringList off = data_.switchedOff();
            off.removeAll(key);
            data_.setSwitchedOff(on ? off : off << key);
        });
    }
}

void LiveChart::fillChannelMenu()
{
    QMenu& menu = panel_->channelMenu();
    QStringList ports;
    std::ranges::transform(workspace_.devices(), std::back_inserter(ports),
                           [](const DeviceItem* device) { return device->port().name; });
    ports.removeDuplicates();
    if (!ports.isEmpty()) {
        menu.addSeparator();
        menu.addAction(tr("Chart &all connected devices"), this, [this] { data_.pinWeights(); })
            ->setObjectName("chartAll");
        QMenu* const byPort = menu.addMenu(tr("Chart every device of a &port"));
        for (const QString& port : ports) {
            byPort->addAction(QString(port).replace('&', "&&"), this, [this, port] { data_.pinWeights(port); })
                ->setObjectName("chartPort-" + port);
        }
        menu.addAction(tr("Chart only the &selected device"), this, [this] { data_.unpinAll(); })
            ->setObjectName("chartSelected");
    }
    menu.addSeparator();
    if (const ScaleItem* const scale = workspace_.selectedScale()) {
        addSwitches(*menu.addMenu(QString(scale->scale().name).replace('&', "&&")), scale);
    }
    if (!data_.switches(nullptr).empty()) {
        addSwitches(*menu.addMenu(tr("&Instruments and overheard weights")), nullptr);
    }
    for (DeviceItem* device : workspace_.devices()) {
        QMenu* const own =
            menu.addMenu(QString("%1 (%2)").arg(device->title(), device->port().name).replace('&', "&&"));
        for (const ParameterSpec& spec : device->family().parameters().all()) {
            if (isChannel(spec) && spec.form != Form::Flags && spec.form != Form::Choice) {
                QAction* const action = own->addAction(QString("%1 (%2)").arg(spec.label, spec.key));
                action->setObjectName("channel-" + spec.key);
                action->setCheckable(true);
                action->setChecked(data_.pinned(*device, spec));
                connect(action, &QAction::toggled, device,
                        [this, device, &spec](bool on) { data_.setPinned(*device, spec, on); });
            }
        }
    }
}

void LiveChart::choosePace()
{
    const QVariant chosen = pace_->currentData();
    if (chosen == "automatic") {
        data_.setPace({});
    } else if (chosen == "best" || chosen == "stream") {
        data_.setPace(chosen == "best" ? Pace::best() : Pace::streamed());
    } else {
        data_.setPace(Pace{Pace::Way::Poll, chosen == 0 ? 0s : Duration(1s) / chosen.toInt()});
    }
}

void LiveChart::toggleRecording()
{
    if (data_.recording()) {
        data_.stopRecording();
        return;
    }
    askFileToSave(this, tr("Record to"), tr("Recordings (*.syrec)") + ";;CSV (*.csv)",
                  QDateTime::currentDateTime().toString("yyyy-MM-dd-HHmmss") + ".syrec", [this](const QString& path) {
                      data_.startRecording(path).or_else(
                          [this](const Error& error) { Q_EMIT workspace_.trouble(error.message); });
                  });
}

void LiveChart::askForTrigger()
{
    const std::optional<ChartChannel> channel = panel_->chosen();
    if (!channel) {
        Q_EMIT workspace_.trouble(tr("Choose a device or a channel first."));
        return;
    }
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Trigger"));
    auto* fields = new Fields(tr("When “%1” passes the level, the chart marks that moment and pauses on it.")
                                  .arg(panel_->infoOf(*channel).title()));
    const NumberField level = fields->addNumber("level", tr("&Level, in that channel's unit"));
    QComboBox* const edge = fields->addChoice("edge", tr("&Direction"), {{tr("rising"), true}, {tr("falling"), false}});
    const NumberField before = fields->addNumber("before", tr("Seconds &before"), "1");
    const NumberField after = fields->addNumber("after", tr("Seconds &after"), "3");
    QLabel* const refusal = plainLabel();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    fields->addRow(refusal);
    fields->addRow(buttons);
    (new QVBoxLayout(dialog))->addWidget(fields);
    const auto arm = [=, this]() -> Result<void> {
        const auto seconds = [](double number) { return fromSeconds(std::clamp(number, 0.0, 1e6)); };
        Trigger wanted{.channel = channel->key, .rising = edge->currentData().toBool(), .checked = data_.now()};
        SY_ASSIGN(wanted.level, level.number());
        SY_ASSIGN(wanted.before, before.number().map(seconds));
        SY_ASSIGN(wanted.after, after.number().map(seconds));
        trigger_ = wanted;
        paused_->setChecked(false);
        dialog->accept();
        return {};
    };
    connect(buttons, &QDialogButtonBox::accepted, dialog,
            [=] { arm().or_else([=](const Error& error) { refusal->setText("⚠ " + error.message); }); });
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    dialog->open();
}

void LiveChart::watchTrigger(RecordingReader& reader, std::size_t channel)
{
    Trigger& trigger = *trigger_;
    const Duration latest = reader.index().whole(channel).to;
    if (!trigger.fired) {
        trigger.fired = reader.crossing(channel, {trigger.checked}, trigger.level, trigger.rising);
        trigger.checked = std::max(trigger.checked, latest);
    }
    if (trigger.fired && latest >= *trigger.fired + trigger.after) {
        std::vector<Marker> markers = reader.index().notes.markers;
        markers.push_back({*trigger.fired, tr("Trigger")});
        data_.setMarkers(markers);
        paused_->setChecked(true);
        panel_->plot().setView({*trigger.fired - trigger.before, *trigger.fired + trigger.after});
        trigger_.reset();
    }
}

void LiveChart::showCounts(const RecordingReader& reader)
{
    const std::optional<Recorder::Progress> recording = data_.recording();
    record_->setText(recording ? tr("Stop recording") : tr("Record…"));
    SampleCounts counts;
    for (const ChartChannel& channel : panel_->channels()) {
        counts += reader.index().channels[channel.index].counts;
    }
    QStringList parts{recording ? tr("Recording: %1").arg(recording->total().describe()) : counts.describe()};
    if (const DeviceItem* const device = workspace_.selected()) {
        parts.prepend(
            (device->streaming() ? tr("%1/s, streamed") : tr("%1/s, polled")).arg(qRound(device->readingsPerSecond())));
    }
    if (trigger_) {
        parts << (trigger_->fired ? tr("triggered") : tr("waiting for the trigger"));
    }
    panel_->setCounts(parts.join("  ·  "));
}

void LiveChart::tick()
{
    const std::shared_ptr<RecordingReader> reader = data_.refresh();
    panel_->setSource(reader, data_.shown());
    if (const std::optional<ChartChannel> watched = trigger_ ? panel_->find(trigger_->channel) : std::nullopt) {
        watchTrigger(*reader, watched->index);
    }
    armed_->setChecked(trigger_.has_value());
    if (reader) {
        showCounts(*reader);
    }
    const Duration span = span_->currentData() == 0 ? std::max<Duration>(data_.now(), 1s)
                                                    : std::chrono::seconds(span_->currentData().toInt());
    if (!paused_->isChecked()) {
        panel_->plot().setView({std::max<Duration>(0s, data_.now() - span), std::max(data_.now(), span)});
    }
    // A long span hardly moves from one tick to the next.
    const int everyNth = paused_->isChecked() || span > 1min ? 10 : (span > 10s ? 2 : 1);
    if (visibleRegion().isEmpty()) {
        return;
    }
    if (++ticks_ % everyNth == 0 || !timer_.isActive()) {
        panel_->plot().redraw();
    }
    if (ticks_ % 4 == 1) {
        panel_->showValues(data_.now());
    }
}

} // namespace steelyard::ui
