#include "wizards/tuning/checkweigher_dialog.h"

#include "core/metrology/units.h"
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
#include <QLineEdit>
#include <QPushButton>

namespace steelyard::ui {
namespace {

enum PassHandle { LevelHandle, StartHandle, EndHandle };

} // namespace

CheckweigherDialog::CheckweigherDialog(Workspace& workspace, QWidget* parent, const std::optional<Signal>& signal)
    : WorkDialog(workspace, tr("Checkweigher"), parent),
      plot_(new CurvePlot(tr("Seconds after the trigger"), tr("Weight"))), foreseen_(plainLabel()),
      verdict_(plainLabel()), best_(makeButton("best", tr("Choose the &least spread"), [this] { chooseBest(); })),
      apply_(makeButton("applyWindow", tr("&Apply…"), [this] { apply(); }))
{
    resizeInLetters(this, 170, 40);
    if (workspace.selected() != nullptr && workspace.selected()->family().info().checkweigher) {
        device_ = workspace.selected();
    }
    auto* source = new SignalSource(workspace, device_, 20, tr("Send one item over the belt again and again."));
    auto* fields = new Fields(tr("Drag the lines, or type."));
    level_ = fields->addNumber("level", tr("Trigger le&vel"));
    delay_ = fields->addNumber("delay", tr("&Delay in ms"));
    length_ = fields->addNumber("length", tr("Measuring &time in ms"));
    for (QLineEdit* line : fields->findChildren<QLineEdit*>()) {
        onEdited(line, [this] { showWindow(true); });
    }
    foreseen_->setObjectName("foreseen");
    verdict_->setObjectName("verdict");
    for (QWidget* part : std::initializer_list<QWidget*>{
             foreseen_, best_, apply_, plainLabel('\n' + tr("Then test the device's own results."))}) {
        fields->addRow(part);
    }
    load_ = fields->addNumber("mass", tr("The &item's true mass"));
    unit_ = fields->addChoice("unit", tr("&Unit of the device"), {});
    unit_->addItems(loadUnits());
    interval_ = fields->addNumber("e", tr("Interval, &e"));
    factor_ = fields->addNumber("factor", tr("&x of class XIII(x)"), "1");
    count_ = fields->addNumber("passes", tr("&Passes"), {}, tr("As many as R 51 asks for"));
    QPushButton* const start = makeButton("testPasses", tr("&Run the test"), [this] { test(); });
    fields->addRow(start);
    fields->addRow(verdict_);
    fields->setFixedWidth(54 * fontMetrics().averageCharWidth());
    start->setEnabled(!device_.isNull());
    best_->setEnabled(false);
    apply_->setEnabled(false);
    for (const Qt::Orientation orientation : {Qt::Horizontal, Qt::Vertical, Qt::Vertical}) {
        plot_->addHandle(orientation);
    }
    body()->addWidget(source);
    body()->addLayout(makeRow({fields, plot_}), 1);
    connect(plot_, &CurvePlot::handleDragged, this, &CheckweigherDialog::drag);
    FileDrop::allow(this, [source](const QString& path) { source->openFile(path); });
    connect(source, &SignalSource::trouble, &banner(), &Banner::showTrouble);
    connect(source, &SignalSource::arrived, this, &CheckweigherDialog::takeSignal);
    if (signal) {
        source->take(*signal);
    }
}

void CheckweigherDialog::takeSignal(const Signal& signal)
{
    run([signal](const std::stop_token&) { return Passes::in(signal); },
        [this](Passes passes) {
            passes_ = std::move(passes);
            plot_->setYTitle(passes_->unit().heading(tr("Weight")));
            if (passes_->unit().isLoad()) {
                unit_->setCurrentText(passes_->unit().symbol());
            }
            best_->setEnabled(true);
            chooseBest();
        });
}

void CheckweigherDialog::chooseBest()
{
    const Result<PassWindow> best =
        passes_->best(device_ ? longestMeasuring(device_->family()).value() : passes_->seconds());
    if (!best) {
        showError(best.error());
        return;
    }
    setWindow(*best);
    showWindow(true);
}

void CheckweigherDialog::setWindow(const PassWindow& window)
{
    level_.show({QString::number(window.level, 'g', 4).toDouble()});
    delay_.show({std::round(1000 * window.delay)});
    length_.show({std::round(1000 * window.length)});
}

Result<PassWindow> CheckweigherDialog::typedWindow() const
{
    SY_ASSIGN(const double level, level_.number());
    SY_ASSIGN(const double delay, delay_.number());
    SY_ASSIGN(const double length, length_.number());
    return PassWindow{level, delay / 1000, length / 1000};
}

void CheckweigherDialog::showWindow(bool overlayAnew)
{
    const Result<PassWindow> window = typedWindow();
    apply_->setEnabled(window && device_);
    if (!passes_) {
        return;
    }
    const Result<std::vector<double>> results =
        window.and_then([this](const PassWindow& typed) { return passes_->results(typed); });
    foreseen_->setText(results ? describeResults(*results, passes_->unit()) : "⚠ " + results.error().message);
    if (results && overlayAnew) {
        const double before = passes_->seconds() / 8;
        std::vector<CurvePlot::Curve> curves;
        for (std::size_t pass = 0; pass < passes_->count(); ++pass) {
            curves.push_back(CurvePlot::Curve::of({}, passes_->overlay(pass, window->level, before), -before));
        }
        plot_->present(curves);
    }
    if (window) {
        plot_->placeHandle(LevelHandle, window->level);
        plot_->placeHandle(StartHandle, window->delay);
        plot_->placeHandle(EndHandle, window->delay + window->length);
    }
}

void CheckweigherDialog::drag(std::size_t handle, double place)
{
    PassWindow window = typedWindow().value_or(PassWindow());
    const double end = handle == EndHandle ? place : window.delay + window.length;
    window.level = handle == LevelHandle ? place : window.level;
    window.delay = handle == StartHandle ? std::max(0.0, std::min(place, end - 0.001)) : window.delay;
    window.length = std::max(0.001, end - window.delay);
    setWindow(window);
    showWindow(handle == LevelHandle);
}

void CheckweigherDialog::apply()
{
    if (device_) {
        run([session = device_->session(),
             window = typedWindow().value()](const std::stop_token&) { return checkweigherRequest(*session, window); },
            [this](const ChangeRequest& request) {
                if (device_) {
                    requestChange(workspace(), *device_, request, this, Preview::Always);
                }
            });
    }
}

void CheckweigherDialog::test()
{
    const auto start = [this]() -> Result<void> {
        PassTest wanted{.unit = Unit(unit_->currentText()), .deviceUnit = device_->format().unit};
        SY_ASSIGN(wanted.load, load_.number());
        SY_ASSIGN(wanted.interval, interval_.number());
        SY_ASSIGN(wanted.classFactor, factor_.number());
        SY_TRY(wanted.check());
        SY_ASSIGN(const std::optional<double> typedCount, count_.optionalNumber());
        const double count = typedCount.value_or(wanted.passesNeeded());
        verdict_->setText(tr("Waiting for the first pass…"));
        const auto seen = [this, &tasks = workspace().tasks(), alive = QPointer<QObject>(this), unit = wanted.unit,
                           results = std::make_shared<std::vector<double>>()](double result) {
            results->push_back(result);
            tasks.post(alive, [this, text = describeResults(*results, unit)] { verdict_->setText(text); });
        };
        run(
            [session = device_->session(), count, seen](const std::stop_token& stop) {
                return awaitResults(*session, qRound(std::clamp(count, 0.0, 1e6)), seen, stop);
            },
            [this, wanted](const std::vector<double>& results) {
                verdict_->setText(judgePasses(results, wanted).describe());
            });
        return {};
    };
    if (device_) {
        start().or_else([this](const Error& error) { showError(error); });
    }
}

} // namespace steelyard::ui
