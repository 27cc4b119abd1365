#include "ui/recordings/chart_panel.h"

#include "core/recording/recorded_signal.h"
#include "ui/chart/curve_plot.h"
#include "ui/chart/trace_plot.h"
#include "ui/recordings/export_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialog>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace steelyard::ui {
namespace {

void tuneOn(Workspace& workspace, const QString& job, const Signal& signal)
{
    Q_EMIT workspace.jobRequested({.name = job, .signal = std::make_shared<const Signal>(signal)});
}

QPushButton* menuButton(const QString& name, const QString& text, QMenu* menu)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    button->setMenu(menu);
    return button;
}

void showSpectrum(Workspace& workspace, const Signal& signal, const std::vector<Vibration>& spectrum, QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(ChartPanel::tr("Spectrum"));
    auto* plot = new CurvePlot("Hz", signal.unit.heading(ChartPanel::tr("Amplitude")), Qt::Vertical);
    plot->present({CurvePlot::Curve::of({}, spectrum)});
    QLabel* const peaks = plainLabel(describePeaks(peaksOf(spectrum), signal.unit));
    peaks->setObjectName("peaks");
    auto* layout = new QVBoxLayout(dialog);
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
    : QWidget(parent), workspace_(workspace), plot_(new TracePlot), controls_(new QHBoxLayout),
      channelMenu_(new QMenu(this)), toolMenu_(new QMenu(this)), figures_(plainLabel()), counts_(plainLabel())
{
    auto* cursors = new QCheckBox(tr("Cursors"));
    cursors->setObjectName("cursors");
    figures_->setObjectName("statistics");
    counts_->setObjectName("counts");
    for (QLabel* label : {figures_, counts_}) {
        label->setWordWrap(false);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    }
    QHBoxLayout* const row = makeRow({menuButton("channels", tr("Channels"), channelMenu_), nullptr, cursors,
                                      menuButton("tools", tr("Tools"), toolMenu_)});
    row->insertLayout(1, controls_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(2);
    layout->addLayout(row);
    layout->addWidget(plot_, 1);
    layout->addWidget(figures_);
    layout->addWidget(counts_);
    addTools();
    addExports();
    connect(plot_, &TracePlot::redrawn, this, &ChartPanel::showFigures);
    connect(cursors, &QCheckBox::toggled, this, [this](bool on) {
        const auto [from, to] = plot_->view();
        plot_->setCursors(on ? std::optional(TimeRange{from + (to - from) / 3, to - (to - from) / 3}) : std::nullopt);
        if (on) {
            Q_EMIT cursorsShown();
        }
    });
}

void ChartPanel::addTools()
{
    const auto add = [this](const char* name, const QString& text, const std::function<void(const Signal&)>& use) {
        toolMenu_->addAction(text, this, [this, use] { withSignal(use); })->setObjectName(name);
    };
    add("spectrum", tr("&Spectrum…"), [this](const Signal& signal) {
        workspace_.tasks().run(
            this, [signal](const std::stop_token&) { return spectrumOf(signal); },
            [this, signal](const std::vector<Vibration>& spectrum) {
                showSpectrum(workspace_, signal, spectrum, this);
            });
    });
    add("filterOfSelection", tr("Design a &filter…"),
        [this](const Signal& signal) { tuneOn(workspace_, "filter", signal); });
    add("passesOfSelection", tr("Tune a check&weigher…"),
        [this](const Signal& signal) { tuneOn(workspace_, "checkweigher", signal); });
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
    const auto report = [this](const Result<void>& saved, const QString& path) {
        Q_EMIT(saved ? notice(tr("Saved as %1.").arg(path)) : trouble(saved.error().message));
    };
    for (const QString suffix : {"png", "pdf"}) {
        menu->addAction(tr("The picture as %1…").arg(suffix.toUpper()), this,
                        [=, this] {
                            askFileToSave(this, tr("Export"), QString("%1 (*.%2)").arg(suffix.toUpper(), suffix),
                                          "chart." + suffix,
                                          [=, this](const QString& path) { report(plot_->saveImage(path), path); });
                        })
            ->setObjectName("export-" + suffix);
    }
    const auto exportSamples = [=, this] {
        if (!reader_) {
            Q_EMIT trouble(tr("There is no trace yet."));
            return;
        }
        auto* dialog = new ExportDialog(workspace_, this, *reader_, plot_->selection());
        connect(dialog, &ExportDialog::saved, this, [=](const QString& path) { report({}, path); });
        dialog->open();
    };
    menu->addAction(tr("The samples as CSV…"), this, exportSamples)->setObjectName("export-csv");
}

void ChartPanel::setSource(const std::shared_ptr<RecordingReader>& reader, const std::vector<std::size_t>& channels)
{
    reader_ = reader;
    channels_ = channels;
    std::erase_if(channels_,
                  [&](std::size_t channel) { return !reader || channel >= reader->index().channels.size(); });
    plot_->setSource(reader, channels_);
}

void ChartPanel::setCounts(const QString& text)
{
    counts_->setText(text);
}

void ChartPanel::showFigures()
{
    QString text = channels_.empty() ? QString() : plot_->summary().describe();
    if (const std::optional<TimeRange> cursors = plot_->cursors(); cursors && !channels_.empty()) {
        const std::optional<Sample> first = reader_->nearest(channels_.front(), cursors->from);
        const std::optional<Sample> second = reader_->nearest(channels_.front(), cursors->to);
        const auto shown = [](const std::optional<Sample>& sample) {
            return sample && sample->valid() ? localSignificant(sample->value, 8) : "–";
        };
        const bool both = first && second && first->valid() && second->valid();
        text = tr("%1 → %2: Δ %3 in %4 s")
                   .arg(shown(first), shown(second), both ? localSignificant(second->value - first->value, 6) : "–",
                        localSignificant(toSeconds(cursors->to - cursors->from), 5)) +
               "  ·  " + text;
    }
    if (!channels_.empty()) {
        const Unit unit(reader_->index().notes.channels[channels_.front()].unit);
        text = unit.known() ? tr("In %1: %2").arg(unit.text(), text) : tr("No unit: %1").arg(text);
    }
    figures_->setText(text);
    figures_->setToolTip(text);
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
        std::vector<Marker> markers = reader_->index().notes.markers;
        markers.push_back({time, text.left(500)});
        Q_EMIT markersEdited(markers);
    });
    dialog->open();
}

void ChartPanel::withSignal(const std::function<void(const Signal&)>& use)
{
    if (channels_.empty()) {
        Q_EMIT trouble(tr("There is no trace yet."));
        return;
    }
    // The worker has a reader of its own, since the plot goes on using this one.
    workspace_.tasks().run(
        this,
        [reader = std::make_shared<RecordingReader>(reader_->path(), reader_->index()), channel = channels_.front(),
         range = plot_->selection()](const std::stop_token&) { return signalOf(*reader, channel, range); },
        [this, use](const Result<Signal>& signal) {
            signal.map(use).or_else([this](const Error& error) { Q_EMIT trouble(error.message); });
        });
}

} // namespace steelyard::ui
