#include "wizards/tuning/checkweigher_page.h"

#include "ui/chart/curve_plot.h"
#include "ui/parameters/value_editor.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "wizards/tuning/signal_source.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace steelyard::wizards {

namespace {

enum PassHandle { LevelHandle, StartHandle, EndHandle };

struct PassPicture {
    QString foreseen;
    std::vector<ui::CurvePlot::Curve> overlay; // none if the level is not passed
};

PassPicture pictureOfPasses(const Passes& passes, const Result<PassWindow>& window)
{
    const Result<std::vector<double>> results =
        window.and_then([&](const PassWindow& typed) { return passes.results(typed); });
    if (!results) {
        return {"⚠ " + results.error().message};
    }
    PassPicture picture{describeResults(*results, passes.unit())};
    const double before = passes.seconds() / 8;
    picture.overlay.reserve(passes.count());
    for (std::size_t pass = 0; pass < passes.count(); ++pass) {
        picture.overlay.push_back(ui::CurvePlot::Curve::of({}, passes.overlay(pass, window->level, before), -before));
    }
    return picture;
}

std::shared_ptr<CheckweigherJob> checkweigherJobFor(const ui::Workspace& workspace, const ui::JobRequest& request)
{
    auto job = std::make_shared<CheckweigherJob>(workspace.services().store);
    if (const ui::DeviceItem* const device = deviceToTune(workspace, request)) {
        job->useDevice(device->session());
    }
    return job;
}

} // namespace

CheckweigherPage::CheckweigherPage(ui::Workspace& workspace, const ui::JobRequest& request)
    : JobPageFor(workspace, checkweigherJobFor(workspace, request)),
      plot_(new ui::CurvePlot(tr("Seconds after the trigger"), tr("Weight"))), foreseen_(ui::plainLabel()),
      studies_(workspace.tasks())
{
    addWindowView();
    addTestView();
    addResultView();
    source_ = new SignalSource(*this, request, 20,
                               {[this](const QString& doing, const SignalSource::Work& work) { run(doing, work); },
                                [this](const SignalSource::Work& prepare) { take(prepare); }});
    addView("write", {.onAct = [this](const JobStep&) {
                if (source_->checkDeviceIsThere()) {
                    takeStep({});
                }
            }});
    connect(this, &JobPage::jobChanged, this, &CheckweigherPage::showJob);
    showJob();
}

QString CheckweigherPage::heldText() const
{
    const std::optional<PassWindow>& held = snapshot().held;
    return held ? tr("In the device: %1").arg(describeWindow(*held, snapshot().unit)) : QString();
}

// What was typed stays, unless the job has a new window.
void CheckweigherPage::showJob()
{
    source_->setDeviceText(heldText());
    if (std::exchange(jobsWindow_, snapshot().window) != snapshot().window && jobsWindow_) {
        setWindow(*jobsWindow_);
    }
}

void CheckweigherPage::addWindowView()
{
    auto* fields = new ui::Fields;
    level_ = fields->addNumber("level", tr("Trigger le&vel"));
    delay_ = fields->addNumber("delay", tr("&Delay in ms"));
    length_ = fields->addNumber("length", tr("Measuring &time in ms"));
    for (QLineEdit* line : fields->findChildren<QLineEdit*>()) {
        ui::onEdited(line, [this] { study(); });
    }
    QPushButton* const best = ui::makeButton("best", tr("Choose the l&east spread"), [this] {
        setWindow(snapshot().best.value());
        study();
    });
    QLabel* const held = ui::plainLabel();
    foreseen_->setObjectName("foreseen");
    ui::scaleFont(foreseen_, 1.15, true);
    for (QWidget* part : std::initializer_list<QWidget*>{best, foreseen_, held}) {
        fields->addRow(part);
    }
    for (const Qt::Orientation orientation : {Qt::Horizontal, Qt::Vertical, Qt::Vertical}) {
        plot_->addHandle(orientation);
    }
    plot_->setToolTip(tr("Drag the lines, or type."));
    connect(plot_, &ui::CurvePlot::handleDragged, this, &CheckweigherPage::drag);
    auto* body = new QWidget;
    auto* layout = new QHBoxLayout(body);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(fields, 2);
    layout->addWidget(plot_, 3);
    const auto showPasses = [=, this](const JobStep&) {
        best->setEnabled(snapshot().best.has_value());
        held->setText(heldText());
        plot_->setVisible(snapshot().passes != nullptr);
        plot_->setYTitle(snapshot().unit.heading(tr("Weight")));
        study();
    };
    const auto choose = [this](const JobStep&) {
        if (const Result<PassWindow> typed = typedWindow(); succeeded(typed) && source_->checkDeviceIsThere()) {
            take([typed](CheckweigherJob& job, const JobControl&) {
                job.chooseWindow({typed->level, typed->delay, typed->length});
                return Result<void>();
            });
        }
    };
    addView("window", {.body = body, .onShow = showPasses, .onAct = choose});
}

void CheckweigherPage::setWindow(const PassWindow& window)
{
    level_.show({QString::number(window.level, 'g', 6).toDouble()});
    delay_.show({std::round(1000 * window.delay)});
    length_.show({std::round(1000 * window.length)});
}

Result<PassWindow> CheckweigherPage::typedWindow() const
{
    SY_ASSIGN(const double level, level_.number());
    SY_ASSIGN(const double delay, delay_.number());
    SY_ASSIGN(const double length, length_.number());
    return PassWindow{level, delay / 1000, length / 1000};
}

void CheckweigherPage::study()
{
    const Result<PassWindow> typed = typedWindow();
    if (typed) {
        plot_->placeHandle(LevelHandle, typed->level);
        plot_->placeHandle(StartHandle, typed->delay);
        plot_->placeHandle(EndHandle, typed->delay + typed->length);
    }
    if (const std::shared_ptr<const Passes> passes = snapshot().passes) {
        studies_.run([passes, typed] { return pictureOfPasses(*passes, typed); },
                     [this, passes, typed](const PassPicture& picture) {
                         foreseen_->setText(picture.foreseen);
                         // The zoom stays while only the times change.
                         if (!picture.overlay.empty() && overlaid_ != std::pair(passes, typed->level)) {
                             overlaid_ = {passes, typed->level};
                             plot_->present(picture.overlay);
                         }
                     });
    }
}

void CheckweigherPage::drag(std::size_t handle, double place)
{
    constexpr double shortest = 0.001;
    PassWindow dragged = typedWindow().value_or(PassWindow());
    const double end = handle == EndHandle ? place : dragged.delay + dragged.length;
    if (handle == LevelHandle) {
        dragged.level = QString::number(place, 'g', 4).toDouble();
    } else if (handle == StartHandle) {
        dragged.delay = std::max(0.0, std::min(place, end - shortest));
    }
    dragged.length = std::max(shortest, end - dragged.delay);
    setWindow(dragged);
    study();
}

void CheckweigherPage::addTestView()
{
    auto* fields = new ui::Fields;
    const ui::NumberField mass = fields->addNumber("mass", tr("The &item's true mass"));
    QComboBox* const unit = fields->addChoice("unit", tr("U&nit of the device's weight"), {});
    unit->addItems(loadUnits());
    const ui::NumberField interval = fields->addNumber("e", tr("Scale interval, &e"));
    const ui::NumberField factor = fields->addNumber("factor", tr("Class factor, the &x of XIII(x)"), "1");
    const ui::NumberField passes = fields->addNumber("passes", tr("&Passes"), {}, tr("As many as OIML R 51 asks for"));
    fields->findChild<QLineEdit*>("passes")->setProperty("optional", true);
    const auto fill = [=, this, filled = false](const JobStep&) mutable {
        if (std::exchange(filled, true)) {
            return;
        }
        unit->setCurrentText(snapshot().unit.symbol());
        if (const std::optional<PassTest>& test = snapshot().test) {
            mass.show({test->load});
            unit->setCurrentText(test->unit.symbol());
            interval.show({test->interval});
            factor.show({test->classFactor});
        }
    };
    const auto start = [=, this]() -> Result<void> {
        PassTest wanted{.unit = Unit(unit->currentText())};
        SY_ASSIGN(wanted.load, mass.number());
        SY_ASSIGN(wanted.interval, interval.number());
        SY_ASSIGN(wanted.classFactor, factor.number());
        SY_ASSIGN(const std::optional<double> typedCount, passes.optionalNumber());
        std::optional<int> count;
        if (typedCount) {
            SY_ASSIGN(count, passes.whole());
        }
        take([wanted, count](CheckweigherJob& job, const JobControl&) {
            job.chooseTest(wanted, count);
            return Result<void>();
        });
        return {};
    };
    addView("test", {.body = fields, .onShow = fill, .onAct = [this, start](const JobStep&) {
                         if (source_->checkDeviceIsThere()) {
                             succeeded(start());
                         }
                     }});
}

void CheckweigherPage::addResultView()
{
    QLabel* const verdict = ui::plainLabel();
    verdict->setObjectName("verdict");
    ui::scaleFont(verdict, 2.4, true);
    QLabel* const details = ui::plainLabel();
    details->setObjectName("result");
    details->setAlignment(Qt::AlignTop);
    ui::scaleFont(details, 1.2);
    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(verdict);
    layout->addWidget(details, 1);
    const auto showResult = [=, this](const JobStep& shown) {
        const Snapshot& now = snapshot();
        const std::map<Verdict, ui::Tone> tones{{Verdict::Passed, ui::Tone::Good},
                                                {Verdict::Failed, ui::Tone::Bad},
                                                {Verdict::Incomplete, ui::Tone::Caution}};
        QPalette colours = verdict->palette();
        colours.setColor(QPalette::WindowText,
                         ui::colourOf(tones.at(now.verdict ? now.verdict->judgement.verdict() : Verdict::Incomplete)));
        verdict->setPalette(colours);
        verdict->setText(shown.result);
        verdict->setHidden(shown.result.isEmpty());
        QStringList lines{now.forDevice ? heldText() : describeWindow(now.window.value(), now.unit)};
        if (now.verdict) {
            lines << now.verdict->describe();
        } else if (!now.forDevice && !now.foreseen.empty()) {
            lines << describeResults(now.foreseen, now.unit);
        }
        details->setText(lines.join("\n\n"));
    };
    addView("result", {.body = body, .onShow = showResult});
}

} // namespace steelyard::wizards
