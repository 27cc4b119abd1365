#include "wizards/tuning/filter_dialog.h"

#include "core/signal/steadiness.h"
#include "ui/changes/plan_dialog.h"
#include "ui/chart/curve_plot.h"
#include "ui/import/file_drop.h"
#include "ui/parameters/value_editor.h"
#include "ui/style/banner.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"
#include "wizards/tuning/signal_source.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace steelyard::ui {

FilterDialog::FilterDialog(Workspace& workspace, QWidget* parent, const std::optional<Signal>& signal)
    : WorkDialog(workspace, tr("Filter designer"), parent), device_(workspace.selected()), side_(new QVBoxLayout),
      figures_(plainLabel()),
      suggest_(makeButton("suggest", tr("&Suggest the fastest that reaches it"), [this] { suggest(); })),
      apply_(makeButton(
          "applyFilter", tr("&Apply…"),
          [this] {
              if (forDevice()) {
                  requestChange(this->workspace(), *device_, {tr("filter"), settings_}, this, Preview::Always);
              }
          })),
      gain_(new CurvePlot("Hz", tr("Gain (dB)"), Qt::Horizontal)), step_(new CurvePlot("s", tr("Step response"))),
      replay_(new CurvePlot("s", tr("Replay"))),
      tradeOff_(new CurvePlot(tr("Settling time (s)"), tr("Noise"), Qt::Horizontal | Qt::Vertical))
{
    resizeInLetters(this, 180, 42);
    auto* source = new SignalSource(workspace, device_, 10,
                                    tr("Take a steady load, with the device's own filter off or at its fastest."));
    auto* above = new Fields;
    family_ = above->addChoice("family", tr("&Family"), {});
    for (const Family* family : workspace.services().families) {
        if (family->filters() != nullptr) {
            family_->addItem(family->info().title, family->info().protocol);
        }
    }
    family_->setCurrentIndex(device_ ? std::max(0, family_->findData(device_->family().info().protocol)) : 0);
    auto* below = new Fields;
    target_ = below->addNumber("target", tr("&Noise to reach"), {}, tr("A deviation, in the signal's unit"));
    figures_->setObjectName("filterFigures");
    figures_->setAlignment(Qt::AlignTop);
    auto* side = new QWidget;
    side->setLayout(side_);
    side->setFixedWidth(58 * fontMetrics().averageCharWidth());
    side_->setContentsMargins(0, 0, 0, 0);
    for (QWidget* part : std::initializer_list<QWidget*>{above, below, suggest_}) {
        side_->addWidget(part);
    }
    side_->addWidget(figures_, 1);
    auto* grid = new QGridLayout;
    grid->addWidget(side, 0, 0, 2, 1);
    for (int place = 0; CurvePlot * plot : {gain_, step_, replay_, tradeOff_}) {
        grid->addWidget(plot, place / 2, 1 + place % 2);
        grid->setRowStretch(place / 2, 1);
        grid->setColumnStretch(1 + place % 2, 1);
        ++place;
    }
    body()->addWidget(source);
    body()->addLayout(grid, 1);
    addButtons({apply_});
    suggest_->setEnabled(false);

    connect(family_, &QComboBox::currentIndexChanged, this, &FilterDialog::showControls);
    FileDrop::allow(this, [source](const QString& path) { source->openFile(path); });
    connect(source, &SignalSource::trouble, &banner(), &Banner::showTrouble);
    connect(source, &SignalSource::arrived, this, [this](const Signal& arrived) {
        signal_ = std::make_shared<Signal>(arrived);
        replay_->setYTitle(arrived.unit.heading(tr("Replay")));
        tradeOff_->setYTitle(arrived.unit.heading(tr("Noise")));
        suggest_->setEnabled(true);
        front_.clear();
        study();
    });
    showControls();
    if (signal) {
        source->take(*signal);
    }
}

const DeviceFilters& FilterDialog::filters() const
{
    return *findFamily(workspace().services().families, family_->currentData().toString()).value()->filters();
}

bool FilterDialog::forDevice() const
{
    return device_ && device_->family().filters() == &filters();
}

void FilterDialog::showControls()
{
    delete controls_;
    controls_ = new Fields;
    editors_.clear();
    front_.clear();
    QWidget* previous = family_;
    for (const FilterControl& control : filters().controls()) {
        Editor& editor = editors_.emplace_back(Editor{control});
        if (control.choices.empty()) {
            editor.number = controls_->addNumber(control.key, control.label);
        } else {
            editor.list = controls_->addChoice(control.key, control.label, {});
            for (const auto& [value, label] : control.choices) {
                editor.list->addItem(label.isEmpty() ? localNumber(value) : label, value);
            }
        }
        auto* widget = controls_->findChild<QWidget*>(control.key);
        widget->setEnabled(!control.given || !forDevice());
        onEdited(widget, [this] { study(); });
    }
    side_->insertWidget(1, controls_);
    for (const Editor& editor : editors_) {
        auto* widget = controls_->findChild<QWidget*>(editor.control.key);
        setTabOrder(std::exchange(previous, widget), widget);
    }
    showChoice(filters().withDefaults({}));
    if (forDevice()) {
        run(
            [session = device_->session()](const std::stop_token& stop) {
                return session->run(
                    [](Connection& connection) {
                        return connection.device().family().filters()->read(connection.device());
                    },
                    stop);
            },
            [this](const NumericSettings& present) { showChoice(filters().withDefaults(present)); });
    }
}

void FilterDialog::showChoice(const NumericSettings& choice)
{
    for (const Editor& editor : editors_) {
        const double value = choice.at(editor.control.key);
        editor.list != nullptr ? editor.list->setCurrentIndex(std::max(0, editor.list->findData(value)))
                               : editor.number.show({value});
    }
    study();
}

Result<NumericSettings> FilterDialog::choice() const
{
    NumericSettings chosen;
    for (const Editor& editor : editors_) {
        SY_ASSIGN(chosen[editor.control.key],
                  editor.list != nullptr ? editor.list->currentData().toDouble() : editor.number.number());
    }
    return chosen;
}

// Not through run(), which would take the keyboard from the field that is being typed in.
void FilterDialog::study()
{
    apply_->setEnabled(false);
    workspace().tasks().run(
        this,
        [&filters = filters(), chosen = choice(), signal = signal_](const std::stop_token&) {
            return chosen.and_then([&](const NumericSettings& all) { return filters.design(all); })
                .map([&](const FilterModel& model) {
                    const FilterResponse response = responseOf(model);
                    return Study{model, response, signal ? replay(model, *signal, response.settling) : Replay(),
                                 signal ? checkSteady(*signal) : Result<void>()};
                });
        },
        [this, turn = ++studies_](const Result<Study>& studied) {
            if (turn == studies_) {
                present(studied);
            }
        });
}

void FilterDialog::present(const Result<Study>& study)
{
    using Curve = CurvePlot::Curve;
    if (!study) {
        figures_->setText("⚠ " + study.error().message);
        for (CurvePlot* plot : {gain_, step_, replay_}) {
            plot->present({});
        }
        return;
    }
    const auto& [model, response, replayed, steady] = *study;
    settings_ = model.settings;
    apply_->setEnabled(forDevice());
    Curve gain;
    const double lowest = response.cutOff.value_or(model.inputRate / 10) / 20;
    for (int step = 0; step < 600; ++step) {
        const double hertz = lowest * std::pow(model.inputRate / 2 / lowest, step / 600.0);
        gain.points.emplace_back(hertz, std::max(-100.0, 20 * std::log10(model.gainAt(hertz))));
    }
    gain_->present({gain});
    step_->present({Curve::of({}, response.step)});
    QStringList lines = describeFilter(model, response, signal_.get());
    Curve best{tr("The best of each speed"), {}, true};
    if (signal_) {
        lines << (steady ? describePeaks(peaksOf(spectrumOf(*signal_)), signal_->unit) : "⚠ " + steady.error().message)
              << describeNoise(*signal_, replayed.noise);
        replay_->present({Curve::of(tr("As recorded"), *signal_), Curve::of(tr("Filtered"), replayed.output)});
        std::ranges::transform(front_, std::back_inserter(best.points),
                               [](const FilterTrial& trial) { return QPointF(trial.settling, trial.noise); });
    }
    const Curve own{tr("This filter"), {{response.settling, replayed.noise.value_or(0)}}, true};
    tradeOff_->present(!replayed.noise ? std::vector{best}
                                       : (front_.empty() ? std::vector{own} : std::vector{best, own}));
    figures_->setText(lines.join('\n'));
}

void FilterDialog::suggest()
{
    run(
        [&filters = filters(), chosen = choice(), target = target_.number(),
         signal = signal_](const std::stop_token& stop) -> Result<Suggestion> {
            SY_TRY(Result<double>(target));
            return chosen.and_then(
                [&](const NumericSettings& all) { return suggestFilter(filters, all, *signal, *target, stop); });
        },
        [this](const Suggestion& suggestion) {
            front_ = suggestion.front;
            showChoice(front_[suggestion.chosen].choice);
            if (!suggestion.meetsTarget) {
                banner().showTrouble(tr("No filter reaches that noise. This is the calmest."));
            }
        });
}

} // namespace steelyard::ui
