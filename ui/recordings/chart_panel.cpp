#include "ui/recordings/chart_panel.h"

#include "core/base/files.h"
#include "core/recording/recorded_signal.h"
#include "ui/chart/curve_plot.h"
#include "ui/chart/trace_plot.h"
#include "ui/recordings/channel_legend.h"
#include "ui/recordings/export_dialog.h"
#include "ui/recordings/pairs_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialog>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>

namespace steelyard::ui {
namespace {

void tuneOn(Workspace& workspace, const QString& job, const Signal& signal)
{
    Q_EMIT workspace.jobRequested({.name = job, .signal = std::make_shared<const Signal>(signal)});
}

TracePlot::Worker workerOf(Workspace& workspace, QObject* owner)
{
    return [&workspace, owner](const TracePlot::Work& work, const std::function<void()>& then) {
        return workspace.tasks().run(
            owner,
            [work](const std::stop_token& stop) {
                work(stop);
                return true;
            },
            [then](bool) { then(); });
    };
}

QPushButton* menuButton(const QString& name, const QString& text, QMenu* menu)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    button->setMenu(menu);
    return button;
}

QString figuresOf(RecordingReader& reader, std::size_t channel, const TracePlot& plot)
{
    const Summary& summary = plot.summary();
    QStringList parts{summary.describe()};
    // The true peak may well be among them.
    if (summary.valid > 0 && summary.valid < summary.count) {
        parts << "⚠ " + ChartPanel::tr("left out, as missing or not valid: %1").arg(summary.count - summary.valid);
    }
    if (const std::optional<TimeRange> cursors = plot.cursors()) {
        const std::optional<double> first = measuredValueAt(reader, channel, cursors->from);
        const std::optional<double> second = measuredValueAt(reader, channel, cursors->to);
        const auto shown = [](std::optional<double> value) { return value ? localSignificant(*value, 8) : "–"; };
        parts.prepend(ChartPanel::tr("%1 → %2: Δ %3 in %4 s")
                          .arg(shown(first), shown(second),
                               first && second ? localSignificant(*second - *first, 6) : "–",
                               localSignificant(toSeconds(cursors->to - cursors->from), 5)));
    }
    const ChannelInfo& info = reader.index().notes.channels.at(channel);
    const Unit unit(info.unit);
    const QString text = parts.join("  ·  ");
    return unit.known() ? ChartPanel::tr("%1, in %2: %3").arg(info.name, unit.text(), text)
                        : ChartPanel::tr("%1, with no unit: %2").arg(info.name, text);
}

void showSpectrum(Workspace& workspace, const Signal& signal, const ChannelInfo& info,
                  const std::vector<Vibration>& spectrum, QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(ChartPanel::tr("Spectrum of %1").arg(info.name));
    auto* plot = new CurvePlot("Hz", signal.unit.heading(ChartPanel::tr("Amplitude")), Qt::Vertical);
    plot->present({CurvePlot::Curve::of({}, spectrum)});
    QLabel* const peaks = plainLabel(describePeaks(peaksOf(spectrum), signal.unit));
    peaks->setObjectName("peaks");
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(plainLabel(
        ChartPanel::tr("%1, over %2 s at %3 samples a second: the selection's longest stretch of valid samples.")
            .arg(info.name, localSignificant(signal.seconds(), 3), localSignificant(signal.rate, 4)) +
        (info.simulated ? ' ' + ChartPanel::tr("Simulated data.") : QString())));
    layout->addWidget(plot, 1);
    layout->addWidget(peaks);
    layout->addLayout(makeRow({makeButton("design", ChartPanel::tr("Design a &filter…"),
                                          [&workspace, signal, dialog] {
                                              dialog->accept();
                                              tuneOn(workspace, "filter", signal);
                                          }),
                               nullptr, makeButton("close", ChartPanel::tr("Close"), [dialog] { dialog->reject(); })}));
    resizeInLetters(dialog, 130, 30);
    dialog->open();
}

} // namespace

ChartPanel::ChartPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), plot_(new TracePlot(workerOf(workspace, this))),
      legend_(new ChannelLegend), lanes_(new QCheckBox(tr("Lanes"))), controls_(new QHBoxLayout),
      channelMenu_(new QMenu(this)), toolMenu_(new QMenu(this)), figures_(plainLabel()), counts_(plainLabel())
{
    auto* cursors = new QCheckBox(tr("Cursors"));
    cursors->setObjectName("cursors");
    lanes_->setObjectName("lanes");
    lanes_->setToolTip(tr("Give each channel a lane and a scale of its own"));
    figures_->setObjectName("statistics");
    counts_->setObjectName("counts");
    for (QLabel* label : {figures_, counts_}) {
        label->setWordWrap(label == figures_);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    }
    lastControl_ = menuButton("channels", tr("Channels"), channelMenu_);
    QHBoxLayout* const row =
        makeRow({lastControl_, nullptr, lanes_, cursors, menuButton("tools", tr("Tools"), toolMenu_)});
    row->insertLayout(1, controls_);
    auto* sides = new QSplitter;
    sides->addWidget(plot_);
    sides->addWidget(legend_);
    sides->setCollapsible(0, false);
    sides->setStretchFactor(0, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(2);
    layout->addLayout(row);
    layout->addWidget(sides, 1);
    layout->addWidget(figures_);
    layout->addWidget(counts_);
    addTools();
    addExports();
    connect(plot_, &TracePlot::redrawn, this, &ChartPanel::showFigures);
    connect(plot_, &TracePlot::channelChosen, legend_, &ChannelLegend::choose);
    connect(legend_, &ChannelLegend::choicesChanged, this, &ChartPanel::showChoices);
    connect(lanes_, &QCheckBox::toggled, this, &ChartPanel::showChoices);
    connect(channelMenu_, &QMenu::aboutToShow, this, [this] {
        qDeleteAll(channelMenu_->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        channelMenu_->clear();
        channelMenu_->addActions(legend_->actions());
    });
    channelMenu_->addActions(legend_->actions());
    connect(cursors, &QCheckBox::toggled, this, [this](bool on) {
        const auto [from, to] = plot_->view();
        plot_->setCursors(on ? std::optional(TimeRange{from + (to - from) / 3, to - (to - from) / 3}) : std::nullopt);
        if (on) {
            Q_EMIT cursorsShown();
        }
    });
}

void ChartPanel::addControl(QWidget* control)
{
    controls_->addWidget(control);
    setTabOrder(std::exchange(lastControl_, control), control);
}

void ChartPanel::addTools()
{
    const auto add = [this](const char* name, const QString& text,
                            const std::function<void(const Signal&, const ChannelInfo&)>& use) {
        toolMenu_->addAction(text, this, [this, use] { withSignal(use); })->setObjectName(name);
    };
    add("spectrum", tr("&Spectrum…"), [this](const Signal& signal, const ChannelInfo& info) {
        workspace_.tasks().run(
            this, [signal](const std::stop_token&) { return spectrumOf(signal); },
            [this, signal, info](const std::vector<Vibration>& spectrum) {
                showSpectrum(workspace_, signal, info, spectrum, this);
            });
    });
    const auto plotPairs = [this] {
        if (channels_.size() < 2) {
            Q_EMIT trouble(tr("This needs two channels on the chart."));
        } else {
            (new PairsDialog(workspace_, *this))->show();
        }
    };
    toolMenu_->addAction(tr("One channel &against another…"), this, plotPairs)->setObjectName("pairs");
    add("filterOfSelection", tr("Design a &filter…"),
        [this](const Signal& signal, const ChannelInfo&) { tuneOn(workspace_, "filter", signal); });
    add("passesOfSelection", tr("Tune a check&weigher…"),
        [this](const Signal& signal, const ChannelInfo&) { tuneOn(workspace_, "checkweigher", signal); });
    toolMenu_->addSeparator();
    toolMenu_->addAction(tr("Add a &marker…"), this, &ChartPanel::addMarker)->setObjectName("addMarker");
    toolMenu_->addAction(tr("&Remove the markers of the selection"), this, [this] {
        std::vector<Marker> markers = reader_ ? reader_->index().notes.markers : std::vector<Marker>();
        if (std::erase_if(
                markers, [range = plot_->selection()](const Marker& marker) { return range.holds(marker.time); }) > 0) {
            Q_EMIT markersEdited(markers);
        }
    });
}

void ChartPanel::addExports()
{
    QMenu* const menu = toolMenu_->addMenu(tr("E&xport"));
    for (const QString suffix : {"png", "pdf"}) {
        menu->addAction(tr("The picture as %1…").arg(suffix.toUpper()), this,
                        [=, this] {
                            askFileToSave(this, tr("Export"), QString("%1 (*.%2)").arg(suffix.toUpper(), suffix),
                                          "chart." + suffix, [this](const QString& path) { savePicture(path); });
                        })
            ->setObjectName("export-" + suffix);
    }
    const auto exportSamples = [this] {
        if (!reader_) {
            Q_EMIT trouble(tr("There is no trace yet."));
            return;
        }
        auto* dialog = new ExportDialog(workspace_, this, *reader_, plot_->selection());
        connect(dialog, &ExportDialog::saved, this,
                [this](const QString& path) { Q_EMIT notice(tr("Saved as %1.").arg(path)); });
        dialog->open();
    };
    menu->addAction(tr("The samples as CSV…"), this, exportSamples)->setObjectName("export-csv");
}

void ChartPanel::savePicture(const QString& path)
{
    workspace_.tasks().run(
        this,
        [path, bytes = plot_->picture(path.endsWith(".pdf", Qt::CaseInsensitive))](const std::stop_token&) {
            return saveFile(path, bytes);
        },
        [this, path](const Result<void>& saved) {
            if (saved) {
                Q_EMIT notice(tr("Saved as %1.").arg(path));
            } else {
                Q_EMIT trouble(saved.error().message);
            }
        });
}

void ChartPanel::setSource(const std::shared_ptr<RecordingReader>& reader, std::vector<ChartChannel> channels)
{
    std::erase_if(channels,
                  [&](const ChartChannel& each) { return !reader || each.index >= reader->index().channels.size(); });
    reader_ = reader;
    channels_ = std::move(channels);
    const std::vector<ChannelInfo> none;
    legend_->list(channels_, reader ? reader->index().notes.channels : none);
    std::vector<std::size_t> indices;
    std::ranges::transform(channels_, std::back_inserter(indices), &ChartChannel::index);
    plot_->setSource(reader, indices);
    plot_->setEmphasis(legend_->chosen(), legend_->hidden());
}

void ChartPanel::showValues(std::optional<Duration> now)
{
    if (reader_) {
        legend_->showValues(*reader_, now);
    }
}

const ChannelInfo& ChartPanel::infoOf(const ChartChannel& channel) const
{
    return reader_->index().notes.channels.at(channel.index);
}

std::optional<ChartChannel> ChartPanel::find(const QString& key) const
{
    const auto found = std::ranges::find(channels_, key, &ChartChannel::key);
    return found != channels_.end() ? std::optional(*found) : std::nullopt;
}

std::optional<ChartChannel> ChartPanel::chosen() const
{
    return channels_.empty() ? std::nullopt : std::optional(channels_[legend_->chosen()]);
}

ChartChoices ChartPanel::choices() const
{
    return {lanes_->isChecked(), legend_->chosenKey(), legend_->hiddenKeys()};
}

void ChartPanel::choose(const ChartChoices& choices)
{
    lanes_->setChecked(choices.lanes);
    legend_->setKeys(choices.chosen, choices.hidden);
}

void ChartPanel::showChoices()
{
    plot_->setLanes(lanes_->isChecked());
    plot_->setEmphasis(legend_->chosen(), legend_->hidden());
    plot_->redraw();
}

void ChartPanel::setCounts(const QString& text)
{
    counts_->setText(text);
}

void ChartPanel::showFigures()
{
    const std::optional<ChartChannel> channel = chosen();
    figures_->setText(channel ? figuresOf(*reader_, channel->index, *plot_) : QString());
    // It takes more lines rather than cut a number short, and keeps them, so that the plot stands still.
    figures_->setMinimumHeight(0); // or it would count as needed
    const int needed = std::clamp(figures_->heightForWidth(figures_->width()), fontMetrics().height(),
                                  3 * fontMetrics().lineSpacing() + 2);
    const bool resized = std::exchange(figuresWidth_, figures_->width()) != figures_->width();
    figures_->setFixedHeight(resized ? needed : std::max(needed, figures_->height()));
}

void ChartPanel::addMarker()
{
    if (!reader_) {
        Q_EMIT trouble(tr("There is no trace yet."));
        return;
    }
    // It goes at the first cursor; or else at the end of the trace, if that is in view and still growing; or else in
    // the middle.
    const TimeRange view = plot_->view();
    const Duration end = reader_->index().extent().to;
    const Duration time =
        plot_->cursors() ? plot_->cursors()->from
                         : (!reader_->index().closed && view.holds(end) ? end : view.from + (view.to - view.from) / 2);
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Marker"));
    dialog->setLabelText(tr("What happened at %1 s?").arg(localFixed(toSeconds(time), 2)));
    connect(dialog, &QInputDialog::textValueSelected, this, [this, time](const QString& text) {
        std::vector<Marker> markers = reader_ ? reader_->index().notes.markers : std::vector<Marker>();
        markers.push_back({time, text.left(500)});
        Q_EMIT markersEdited(markers);
    });
    dialog->open();
}

void ChartPanel::withSignal(const std::function<void(const Signal&, const ChannelInfo&)>& use)
{
    const std::optional<ChartChannel> channel = chosen();
    if (!channel) {
        Q_EMIT trouble(tr("There is no trace yet."));
        return;
    }
    workspace_.tasks().run(
        this,
        [reader = reader_->copyForWorker(), index = channel->index,
         range = plot_->selection()](const std::stop_token&) { return signalOf(*reader, index, range); },
        [this, use, info = infoOf(*channel)](const Result<Signal>& signal) {
            if (signal) {
                use(*signal, info);
            } else {
                Q_EMIT trouble(info.name + ": " + signal.error().message);
            }
        });
}

} // namespace steelyard::ui
