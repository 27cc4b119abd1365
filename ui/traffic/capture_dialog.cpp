#include "ui/traffic/capture_dialog.h"

#include "core/base/numbers.h"
#include "core/jobs/support/health.h"
#include "core/traffic/capture_file.h"
#include "ui/import/file_drop.h"
#include "ui/style/theme.h"
#include "ui/traffic/decoding_boxes.h"
#include "ui/traffic/traffic_model.h"
#include "ui/traffic/traffic_view.h"
#include "ui/traffic/traffic_work.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>
#include <QTreeWidget>

namespace steelyard::ui {

// What a worker makes of a file. Its decoder stays behind.
struct CaptureDialog::Opened {
    // More rows than this would take the window too long to lay out.
    static constexpr std::size_t mostRows = 200;

    Opened(const CaptureFile& file, const QString& path);

    TrafficSnapshot traffic;
    CaptureFormat format;
    std::vector<Finding> findings;
    std::vector<HeardDevice> devices;
    std::size_t deviceCount;
};

CaptureDialog::Opened::Opened(const CaptureFile& file, const QString& path)
    : traffic(snapshotOf(file.traffic.history())), format(file.format), findings(file.findings()),
      devices(file.traffic.devices()), deviceCount(devices.size())
{
    traffic.timed = file.timed;
    traffic.file = path;
    const ProtocolVerdict verdict = file.traffic.verdict();
    if (findings.empty() && !verdict.recognised.empty()) {
        findings.push_back({Severity::Good, tr("No fault was seen in this traffic.")});
    }
    if (findings.size() > mostRows) {
        const Finding more{findings[mostRows].severity,
                           tr("Further findings, which the command decode lists: %1.").arg(findings.size() - mostRows)};
        findings.resize(mostRows);
        findings.push_back(more);
    }
    devices.resize(std::min(deviceCount, mostRows));
    if (std::ranges::find(findings, verdict.text, &Finding::message) == findings.end()) {
        findings.push_back({Severity::Note, verdict.text});
    }
    for (const HeardBus& bus : file.traffic.history().buses()) {
        if (const std::optional<double> load = bus.load()) {
            const QString text = tr("Bus load: %1 %, at most %2 %.")
                                     .arg(localFixed(100 * *load, 1), localFixed(100 * *bus.peakLoad(), 1));
            findings.push_back({Severity::Note, traffic.buses.size() > 1 ? bus.name + ": " + text : text});
        }
    }
}

CaptureDialog::CaptureDialog(Workspace& workspace, QWidget* parent)
    : WorkDialog(workspace, tr("Capture"), parent),
      protocol_(new ProtocolBox(workspace.services().families, "captureProtocol", tr("Tell from the traffic"))),
      rate_(new RateBox(workspace.services().families, "captureRate", tr("As the file says"))),
      summary_(new QTabWidget),
      findings_(makeTable("captureFindings", tr("Findings"), {tr("Severity"), tr("Finding")}, 1)),
      devices_(makeTable("captureDevices", tr("Devices heard"),
                         {tr("Device"), tr("Model"), tr("Serial number"), tr("Replies"), tr("Unanswered"),
                          tr("Damaged"), tr("Mean reply time"), tr("Last weight")},
                         7)),
      view_(new TrafficView(workspace.tasks(), {.live = false})),
      reading_(new TrafficWork(workspace.tasks(), "captureReading"))
{
    resizeInLetters(this, 185, 41);
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    findings_->setHeaderHidden(true);
    wrapColumn(findings_, 1);
    summary_->setObjectName("captureSummary");
    summary_->addTab(findings_, findings_->accessibleName());
    summary_->addTab(devices_, devices_->accessibleName());
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(summary_);
    splitter->addWidget(view_);
    splitter->setCollapsible(1, false);
    splitter->setSizes({2000, 7000});
    body()->addWidget(splitter);
    buildChoices();
    connect(view_, &TrafficView::notice, &banner(), &Banner::showNotice);
    connect(view_, &TrafficView::trouble, &banner(), &Banner::showTrouble);
    connect(reading_, &TrafficWork::failed, this, [this](const QString& message) {
        showOptions();
        banner().showTrouble(message);
    });
    connect(reading_, &TrafficWork::stopped, this, &CaptureDialog::showOptions);
    connect(devices_, &QTreeWidget::itemActivated, this,
            [this](QTreeWidgetItem* item) { view_->showDevice(addresses_.at(devices_->indexOfTopLevelItem(item))); });
    FileDrop::allow(this, [this](const QString& path) { load(path, {}); });
    QTimer::singleShot(0, this, [this] {
        if (path_.isEmpty()) {
            chooseFile();
        }
    });
}

void CaptureDialog::buildChoices()
{
    addButtons({makeButton("openCapture", tr("&Open…"), [this] { chooseFile(); })});
    for (const auto& [title, box] :
         {std::pair<QString, QComboBox*>{tr("&Protocol"), protocol_}, {tr("&Rate in bit/s"), rate_}}) {
        auto* label = new QLabel(title);
        label->setBuddy(box);
        addButtons({label, box});
        connect(box, &QComboBox::activated, this, [this] {
            if (path_.isEmpty()) {
                showOptions();
                chooseFile();
            } else {
                load(path_, {.family = protocol_->family(), .baud = rate_->baud()});
            }
        });
    }
    addButtons({reading_});
}

void CaptureDialog::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Cancel) && reading_->isBusy()) {
        reading_->stop();
    } else {
        WorkDialog::keyPressEvent(event);
    }
}

void CaptureDialog::chooseFile()
{
    askFileToOpen(this, tr("Open a capture"),
                  tr("Captures (*.trace *.json *.log *.candump *.asc *.trc *.txt *.hex *.bin *.raw *.cap)"),
                  QFileInfo(path_).path(), [this](const QString& path) { load(path, {}); });
}

void CaptureDialog::load(const QString& path, const DecoderOptions& options)
{
    path_ = path;
    banner().hide();
    reading_->run(
        tr("Reading…"),
        [path, options, &families = workspace().services().families](const TrafficWatch& watch) {
            return readCapture(path, families, options, watch.stop, watch.progress).map([&](const CaptureFile& file) {
                return Opened(file, path);
            });
        },
        [this, options](const Opened& opened) {
            options_ = options;
            present(opened);
        });
}

void CaptureDialog::present(const Opened& opened)
{
    const bool another = std::exchange(shown_, opened.traffic.file) != opened.traffic.file;
    setWindowTitle(QString("%1 – %2").arg(QFileInfo(path_).fileName(), captureFormatText(opened.format)));
    showOptions();
    findings_->clear();
    for (const Finding& finding : opened.findings) {
        auto* item = new QTreeWidgetItem(findings_, {severityText(finding.severity), finding.message});
        item->setIcon(0, icon(finding.severity >= Severity::Warning ? "warning" : "info"));
    }
    devices_->clear();
    addresses_.clear();
    for (const HeardDevice& device : opened.devices) {
        addresses_.push_back(TrafficAddress::of(device));
        const bool timed = opened.traffic.timed && device.replyTimes.count > 0;
        new QTreeWidgetItem(
            devices_, {trafficAddressText(addresses_.back(), opened.traffic.buses), device.identity.model,
                       device.identity.serial.value_or(QString()), QString::number(device.replies),
                       QString::number(device.unanswered), QString::number(device.damaged),
                       timed ? tr("%1 ms").arg(localFixed(1000 * toSeconds(device.replyTimes.mean()), 1)) : QString(),
                       device.lastWeight ? valueText(*device.lastWeight) : QString()});
    }
    summary_->setTabText(
        1, opened.deviceCount > opened.devices.size()
               ? tr("Devices heard: the first %1 of %2").arg(opened.devices.size()).arg(opened.deviceCount)
               : tr("Devices heard: %1").arg(opened.deviceCount));
    view_->present(opened.traffic);
    if (another) {
        view_->setFocus();
    }
}

void CaptureDialog::showOptions()
{
    protocol_->setFamily(options_.family);
    rate_->setBaud(options_.baud);
}

} // namespace steelyard::ui
