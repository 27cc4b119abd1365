#include "wizards/tuning/filter_page.h"

#include "ui/parameters/value_editor.h"
#include "ui/widgets/controls.h"
#include "wizards/tuning/filter_plots.h"
#include "wizards/tuning/signal_source.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::wizards {

namespace {

std::shared_ptr<FilterJob> filterJobFor(const ui::Workspace& workspace, const ui::JobRequest& request)
{
    auto job = std::make_shared<FilterJob>(workspace.services().families, workspace.services().store);
    if (const ui::DeviceItem* const device = deviceToTune(workspace, request)) {
        job->designFor(device->session());
    }
    return job;
}

} // namespace

FilterPage::FilterPage(ui::Workspace& workspace, const ui::JobRequest& request)
    : JobPageFor(workspace, filterJobFor(workspace, request)), side_(new QVBoxLayout), figures_(ui::plainLabel()),
      plots_(new FilterPlots), studies_(workspace.tasks())
{
    addDesignView();
    addResultView();
    source_ = new SignalSource(*this, request, 10,
                               {[this](const QString& doing, const SignalSource::Work& work) { run(doing, work); },
                                [this](const SignalSource::Work& prepare) { take(prepare); }});
    addView("write", {.onAct = [this](const JobStep&) {
                if (source_->checkDeviceIsThere()) {
                    takeStep({});
                }
            }});
    connect(this, &JobPage::jobChanged, this, &FilterPage::showJob);
    showJob();
}

// Enter after a new noise asks for a suggestion. The next Enter takes the filter.
void FilterPage::keyPressEvent(QKeyEvent* event)
{
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (enter && focusWidget() == targetLine_ && targetLine_->isModified() && !targetLine_->text().isEmpty()) {
        suggest();
    } else {
        JobPage::keyPressEvent(event);
    }
}

const Family& FilterPage::family() const
{
    return *findFamily(workspace().services().families, family_->currentData().toString()).value();
}

void FilterPage::addDesignView()
{
    auto* which = new ui::Fields;
    family_ = which->addChoice("family", tr("&Family"), {});
    for (const Family* each : workspace().services().families) {
        if (each->filters() != nullptr) {
            family_->addItem(each->info().title, each->info().protocol);
        }
    }
    which->setHidden(snapshot().forDevice);
    auto* wish = new ui::Fields;
    target_ = wish->addNumber("target", tr("&Noise to reach"), {}, tr("Standard deviation"));
    wish->addRow(ui::makeButton("suggest", tr("Sugges&t the fastest filter"), [this] { suggest(); }));
    targetLine_ = wish->findChild<QLineEdit*>("target");
    figures_->setObjectName("filterFigures");
    side_->addWidget(which);
    side_->addWidget(wish);
    side_->addStretch();
    auto* body = new QWidget;
    auto* grid = new QGridLayout(body);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addLayout(side_, 0, 0);
    grid->addWidget(plots_, 0, 1);
    grid->addWidget(figures_, 1, 0, 1, 2);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(1, 3);
    grid->setRowStretch(0, 1);
    connect(family_, &QComboBox::currentIndexChanged, this, [this] {
        buildEditors();
        showChoice(family().filters()->withDefaults({}));
        study();
    });
    buildEditors();
    const auto choose = [this](const JobStep&) {
        if (const Result<NumericSettings> choice = typedChoice(); succeeded(choice) && source_->checkDeviceIsThere()) {
            take([&chosen = family(), choice](FilterJob& job, const JobControl&) {
                return job.choose(chosen, *choice);
            });
        }
    };
    addView("design", {.body = body, .onShow = [this](const JobStep&) { study(); }, .onAct = choose});
}

void FilterPage::addResultView()
{
    QLabel* const result = ui::plainLabel();
    result->setObjectName("result");
    ui::scaleFont(result, 1.4);
    QTreeWidget* const table = ui::makeTable("settings", tr("Settings"), {tr("Name"), tr("Key"), tr("Value")});
    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(result);
    layout->addWidget(table, 1);
    const auto list = [=, this](const JobStep&) {
        const FilterStudy& designed = *snapshot().designed;
        result->setText(
            QString("✓ %1\n%2")
                .arg(designed.model.description, describeFilter(designed.model, designed.response, nullptr).front()));
        table->clear();
        for (const auto& [key, value] : designed.model.settings) {
            const ParameterSpec& spec = snapshot().family->parameters().at(key);
            new QTreeWidgetItem(table, {spec.label, key, spec.describe(value)});
        }
    };
    addView("result", {.body = body, .onShow = list});
}

// What was typed stays, unless the job has a new choice.
void FilterPage::showJob()
{
    const QString advice =
        tr("Turn the device's filter off, or to its fastest, before you measure: what it takes out of the signal "
           "cannot be put back.");
    source_->setDeviceText(snapshot().held.isEmpty() ? QString() : snapshot().held + '\n' + advice);
    if (std::exchange(jobsChoice_, snapshot().choice) != snapshot().choice) {
        family_->setCurrentIndex(family_->findData(snapshot().family->info().protocol));
        showChoice(jobsChoice_);
    }
}

void FilterPage::buildEditors()
{
    delete controls_;
    controls_ = new ui::Fields;
    side_->insertWidget(1, controls_);
    editors_.clear();
    QWidget* previous = family_;
    for (const FilterControl& control : family().filters()->controls()) {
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
        widget->setEnabled(!control.given || !snapshot().forDevice);
        ui::onEdited(widget, [this] { study(); });
        setTabOrder(std::exchange(previous, widget), widget);
    }
}

void FilterPage::showChoice(const NumericSettings& choice)
{
    for (const Editor& editor : editors_) {
        const double value = choice.at(editor.control.key);
        if (editor.list != nullptr) {
            editor.list->setCurrentIndex(std::max(0, editor.list->findData(value)));
        } else {
            editor.number.show({value});
        }
    }
}

Result<NumericSettings> FilterPage::typedChoice() const
{
    NumericSettings typed;
    for (const Editor& editor : editors_) {
        if (editor.control.given && snapshot().forDevice) {
            continue;
        }
        if (editor.list != nullptr) {
            typed[editor.control.key] = editor.list->currentData().toDouble();
        } else {
            SY_ASSIGN(typed[editor.control.key], editor.number.number());
        }
    }
    return typed;
}

// Not as work of the job, which would take the keyboard from the field that is being typed in.
void FilterPage::study()
{
    Result<NumericSettings> choice = typedChoice();
    if (choice && snapshot().forDevice) {
        choice->insert(snapshot().choice.begin(), snapshot().choice.end());
    }
    studies_.run(
        [&filters = *family().filters(), choice, job = snapshot()] { return FilterPicture::of(filters, choice, job); },
        [this](const FilterPicture& picture) {
            figures_->setText(picture.figures);
            plots_->present(picture);
        });
}

void FilterPage::suggest()
{
    const Result<NumericSettings> choice = typedChoice();
    const Result<double> noise = target_.number();
    if (!succeeded(choice) || !succeeded(noise) || !source_->checkDeviceIsThere()) {
        return;
    }
    run(
        tr("Trying filters…"),
        [&chosen = family(), choice, noise](FilterJob& job, const JobControl& control) -> Result<void> {
            SY_TRY(job.choose(chosen, *choice));
            return job.suggest(*noise, control.stop());
        },
        [this] {
            targetLine_->setModified(false);
            showChoice(snapshot().choice);
            study();
            focusStep();
            const bool reached = snapshot().suggestion->meetsTarget;
            showMessage(reached ? tr("This is the fastest filter that reaches that noise.")
                                : tr("No filter reaches that noise. This is the calmest."),
                        !reached);
        });
}

} // namespace steelyard::wizards
