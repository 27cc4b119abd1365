#include "ui/support/survey_dialog.h"

#include "core/jobs/support/survey_file.h"
#include "ui/devices/choosers.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

namespace steelyard::ui {

SurveyDialog::SurveyDialog(Workspace& workspace, QWidget* parent)
    : WorkDialog(workspace, tr("Survey"), parent),
      port_(new PortBox(workspace, "port",
                        workspace.selected() != nullptr ? PortBox::Start::WithFirst : PortBox::Start::Empty)),
      family_(new FamilyBox(workspace.services().families)), summary_(plainLabel()), details_(plainLabel()),
      progress_(new QProgressBar),
      points_(makeTable("points", tr("Inferences"), {tr("Result"), tr("What Steelyard assumes"), tr("Name")}, 1)),
      parameters_(makeTable("parameters", tr("Parameters"), {tr("Key"), tr("Name"), tr("Value"), tr("Result")}, 3)),
      start_(makeButton("startSurvey", tr("S&tart"), [this] { start(); })),
      halt_(makeButton("stopSurvey", tr("St&op"), [this] { stop_.request_stop(); })),
      save_(makeButton("saveSurvey", tr("&Save the report…"), [this] { save(); }))
{
    summary_->setObjectName("summary");
    progress_->setAccessibleName(tr("Progress of the survey"));
    place_ = makePlaceForm();
    auto* top = new QHBoxLayout;
    top->setSpacing(fontMetrics().height());
    top->addWidget(place_);
    QLabel* const about =
        plainLabel(tr("Where a manual is unclear, Steelyard has had to assume. A survey checks that against your "
                      "device. It only reads, so it is safe on a sealed scale. Leave the load as it is meanwhile.") +
                   "\n\n" + surveyContents());
    about->setAlignment(Qt::AlignTop);
    top->addWidget(about, 1);
    body()->addLayout(top);
    body()->addWidget(progress_);
    body()->addWidget(summary_);
    body()->addWidget(makeResultTabs(), 1);
    addButtons({start_, halt_, save_});
    start_->setDefault(true);
    resizeInLetters(this, 150, 40);
    setRunning(false);
    if (workspace.selected() != nullptr) {
        start();
    } else {
        port_->setFocus();
    }
}

QWidget* SurveyDialog::makePlaceForm()
{
    auto* place = new QWidget;
    auto* form = new QFormLayout(place);
    form->setContentsMargins(0, 0, 0, 0);
    form->addRow(tr("&Port"), port_);
    form->addRow(tr("&Family"), family_);
    link_ = new LinkRows(form);
    const auto showFamily = [this] { link_->present(family_->family(), family_->family().info().usual); };
    showFamily();
    connect(family_, &QComboBox::currentIndexChanged, this, showFamily);
    if (const DeviceItem* const device = workspace().selected()) {
        family_->setCurrentIndex(family_->findData(device->family().info().protocol));
        link_->present(device->family(), device->session()->link());
    }
    return place;
}

QWidget* SurveyDialog::makeResultTabs()
{
    auto* inferences = new QWidget;
    auto* layout = new QVBoxLayout(inferences);
    layout->addWidget(points_, 1);
    layout->addWidget(details_);
    details_->setObjectName("details");
    details_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    connect(points_, &QTreeWidget::currentItemChanged, this, &SurveyDialog::showPoint);
    auto* tabs = new QTabWidget;
    tabs->addTab(inferences, tr("I&nferences"));
    tabs->addTab(parameters_, tr("Para&meters"));
    return tabs;
}

Result<SurveyRequest> SurveyDialog::request() const
{
    if (port_->port().isEmpty()) {
        return fail(ErrorKind::BadInput, tr("Choose the port that the device is on."));
    }
    SY_TRY(workspace().checkPortIsFree(port_->port()));
    SurveyRequest asked{&family_->family(), link_->link()};
    for (const DeviceItem* device : workspace().devices()) {
        if (device->port().name != port_->port()) {
            continue;
        }
        // A survey has the whole bus to itself, which no job on it could bear.
        SY_TRY(device->session()->checkNotHeld());
        if (&device->family() == asked.family && device->session()->link().address == asked.link.address) {
            asked.connection = device->session()->connection();
        }
    }
    return asked;
}

void SurveyDialog::start()
{
    Result<SurveyRequest> asked = request();
    const Result<std::shared_ptr<Bus>> bus =
        asked.and_then([this](const SurveyRequest&) { return workspace().bus(port_->port()); });
    if (!bus) {
        showError(bus.error());
        port_->setFocus();
        return;
    }
    asked->progress = [&tasks = workspace().tasks(), bar = progress_, alive = QPointer<QObject>(this)](int done,
                                                                                                       int total) {
        tasks.post(alive, [=] {
            bar->setMaximum(total);
            bar->setValue(done);
        });
    };
    banner().hide();
    report_.reset();
    points_->clear();
    parameters_->clear();
    progress_->setValue(0);
    setRunning(true);
    stop_ = workspace().tasks().run(
        this, [bus, asked](const std::stop_token& stop) { return surveyDevice(**bus, *asked, stop); },
        [this](const Result<SurveyReport>& report) {
            if (report) {
                present(*report);
            } else if (failedWith(report, ErrorKind::Cancelled)) {
                banner().showNotice(tr("The survey was stopped. The device is unchanged."));
            } else {
                showError(report.error());
            }
            setRunning(false);
            (report ? static_cast<QWidget*>(points_) : start_)->setFocus();
        });
}

void SurveyDialog::setRunning(bool running)
{
    halt_->setEnabled(running);
    if (running) {
        halt_->setFocus();
    }
    place_->setEnabled(!running);
    start_->setEnabled(!running);
    save_->setEnabled(report_.has_value());
    start_->setDefault(!report_);
    save_->setDefault(report_.has_value());
    progress_->setVisible(running);
    summary_->setText(report_ ? report_->summary() : QString());
    summary_->setVisible(!running);
}

void SurveyDialog::present(const SurveyReport& report)
{
    report_ = report;
    for (const SurveyPoint& point : report.points) {
        auto* row = new QTreeWidgetItem(points_, {stateText(point.state), point.claim, point.name});
        const auto rank = static_cast<std::size_t>(point.state);
        row->setIcon(0, icon(std::array{"check", "warning", "info"}.at(rank)));
        row->setForeground(0, colourOf(std::array{Tone::Good, Tone::Bad, Tone::Quiet}.at(rank)));
    }
    const auto contradicted = std::ranges::find(report.points, PointState::Contradicted, &SurveyPoint::state);
    points_->setCurrentItem(
        points_->topLevelItem(report.contradicted() ? static_cast<int>(contradicted - report.points.begin()) : 0));
    std::vector<SurveyedParameter> troubledFirst = report.parameters;
    std::ranges::stable_partition(troubledFirst, &SurveyedParameter::troubled);
    for (const SurveyedParameter& parameter : troubledFirst) {
        const QString result = stateText(parameter.state);
        auto* row = new QTreeWidgetItem(
            parameters_, {parameter.key, report.family->parameters().at(parameter.key).label,
                          parameter.value ? plainText(*parameter.value) : QString(),
                          parameter.remark.isEmpty() ? result : QString("%1: %2").arg(result, parameter.remark)});
        if (parameter.troubled()) {
            row->setForeground(3, colourOf(Tone::Bad));
        }
    }
}

void SurveyDialog::showPoint()
{
    const int row = points_->indexOfTopLevelItem(points_->currentItem());
    if (row < 0 || !report_) {
        details_->clear();
        return;
    }
    details_->setText(report_->points.at(row).details());
}

void SurveyDialog::save()
{
    askFileToSave(
        this, tr("Save the survey report"), tr("Survey reports (*.json)"),
        QString("survey-%1.json").arg(report_->family->info().protocol),
        [this, report = *report_](const QString& path) {
            run([path, report](const std::stop_token&) { return saveSurvey(path, report); },
                [this, path] { banner().showAdvice(tr("The report is in %1. Attach it to a bug report.").arg(path)); });
        });
}

} // namespace steelyard::ui
