#include "wizards/support/monitor_page.h"

#include "core/jobs/support/health.h"
#include "ui/style/theme.h"
#include "ui/traffic/decoding_boxes.h"
#include "ui/traffic/traffic_view.h"
#include "ui/widgets/controls.h"
#include "wizards/support/bus_widgets.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QTabBar>
#include <QTabWidget>
#include <QTreeWidget>

namespace steelyard::wizards {

namespace {

constexpr int heardWeightColumn = 1;

} // namespace

MonitorPage::MonitorPage(ui::Workspace& workspace, const ui::JobRequest& request)
    : JobPageFor(workspace, std::make_shared<MonitorJob>(workspace.services().families, workspace.services().store)),
      load_(ui::plainLabel()),
      table_(ui::makeTable("heardDevices", tr("Devices heard"),
                           {tr("Device"), tr("Weight"), tr("Reply"), tr("Missed"), tr("Damaged")}, heardWeightColumn)),
      findings_(new QListWidget), traffic_(new ui::TrafficView(workspace.tasks(), {}))
{
    addSetUpView(request);
    addListenView();
    connect(traffic_, &ui::TrafficView::notice, &workspace, &ui::Workspace::notice);
    connect(traffic_, &ui::TrafficView::trouble, &workspace, &ui::Workspace::trouble);
    connect(this, &JobPage::jobChanged, this, [this] {
        listensNext_ = listensNext_ && status().next == "listen";
        if (std::exchange(listening_, false)) {
            endChannels();
        }
        showDevices();
    });
}

Result<MonitorJob::SetUp> MonitorPage::holdBuses(const QString& port, const QString& masterPair)
{
    // Devices that were connected on a port are called again once it is released, so one that is still wanted stays.
    if (!heldPorts_.contains(port) && !heldPorts_.contains(masterPair)) {
        workspace().releasePorts(this);
        heldPorts_.clear();
    }
    // Those of another bus could have the same names.
    if (std::exchange(chartedPort_, port) != port) {
        for (const auto& [source, channel] : std::exchange(channels_, {})) {
            workspace().removeChannel(channel);
        }
    }
    MonitorJob::SetUp setUp{.observer = observer()};
    SY_ASSIGN(setUp.bus, holdSecondPort(workspace(), port, *this));
    SY_ASSIGN(setUp.masterPair, holdSecondPort(workspace(), masterPair, *this));
    heldPorts_ << port << masterPair;
    heldPorts_.removeAll(QString());
    return setUp;
}

void MonitorPage::addSetUpView(const ui::JobRequest& request)
{
    ui::PortBox* const port = portBoxFor(workspace(), request);
    auto* masterPair = new ui::PortBox(workspace(), "masterPort", ui::PortBox::Start::Empty);
    masterPair->lineEdit()->setProperty("optional", true);
    masterPair->lineEdit()->setPlaceholderText(tr("None"));
    const Families& families = workspace().services().families;
    auto* protocol = new ui::ProtocolBox(families, "family", tr("Find it by listening"));
    auto* rate = new ui::RateBox(families, "rate", tr("Find it by listening"));
    auto* form = new QFormLayout;
    form->addRow(tr("&Port"), port);
    form->addRow(tr("&Master's pair"), masterPair);
    form->addRow(tr("Pr&otocol"), protocol);
    form->addRow(tr("&Rate in bit/s"), rate);
    const auto begin = [=, this](const JobStep&) {
        Result<MonitorJob::SetUp> setUp = holdBuses(port->port(), masterPair->port());
        if (!succeeded(setUp)) {
            return;
        }
        setUp->family = protocol->family();
        setUp->baud = rate->baud();
        clearHeard();
        listensNext_ = true;
        take([chosen = *setUp](MonitorJob& job, const JobControl&) {
            job.choose(chosen);
            return Result<void>();
        });
    };
    const QString explanation = tr("Steelyard sends nothing, so the PLC or indicator can go on working. On a four-wire "
                                   "line, the port is that of the pair on which the devices send. A second adapter on "
                                   "the master's pair shows whose each reply is.");
    addView("setUp", {.body = formBody(form, explanation), .onAct = begin});
}

void MonitorPage::addListenView()
{
    load_->setObjectName("busLoad");
    findings_->setObjectName("findings");
    findings_->setAccessibleName(tr("Findings"));
    findings_->setWordWrap(true);
    findings_->setTextElideMode(Qt::ElideNone);
    findings_->setSpacing(2);
    findings_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* overview = new QWidget;
    auto* layout = new QVBoxLayout(overview);
    layout->addWidget(table_, 1);
    layout->addWidget(load_);
    layout->addWidget(findings_, 1);
    auto* tabs = new QTabWidget;
    tabs->setObjectName("heard");
    tabs->setAccessibleName(tr("What was heard"));
    tabs->tabBar()->setAccessibleName(tabs->accessibleName());
    tabs->addTab(overview, tr("Devices and f&indings"));
    tabs->addTab(traffic_, tr("&Traffic"));
    connect(table_, &QTreeWidget::itemActivated, this, [this, tabs](QTreeWidgetItem* row) {
        traffic_->showDevice(TrafficAddress::of(devices_.at(table_->indexOfTopLevelItem(row)).heard));
        tabs->setCurrentWidget(traffic_);
    });
    const auto listen = [this](const JobStep& shown) {
        if (busy() || shown.key != step().key) {
            return;
        }
        clearHeard();
        listening_ = true;
        take({});
    };
    const auto goOn = [this, listen](const JobStep& shown) {
        if (std::exchange(listensNext_, false) && !shown.consequences().needAgreement()) {
            QMetaObject::invokeMethod(this, std::bind_front(listen, shown), Qt::QueuedConnection);
        }
    };
    addView("listen", {.body = tabs, .onShow = goOn, .onAct = listen, .usableWhileBusy = true});
}

MonitorObserver MonitorPage::observer()
{
    const Duration origin = workspace().services().clock.utc(Instant()).time_since_epoch();
    return [page = QPointer(this), &tasks = workspace().tasks(), origin](const MonitorUpdate& update) {
        std::optional<TrafficSnapshot> traffic;
        if (update.traffic != nullptr) {
            traffic = snapshotOf(update.traffic->history(), origin);
        }
        tasks.post(page.data(), [page, heard = update.status, weights = update.weights, traffic] {
            page->showHeard(heard);
            page->chart(weights);
            if (traffic) {
                page->traffic_->present(*traffic);
            }
        });
        return Result<void>();
    };
}

void MonitorPage::clearHeard()
{
    showHeard({});
    traffic_->present({});
}

void MonitorPage::showHeard(const MonitorStatus& heard)
{
    if (listening_) {
        showWork(heard.activity);
        showMessage(heard.devices.empty() ? QString()
                                          : tr("The weights are on the chart, which records them (Ctrl+4)."));
    }
    load_->setText(heard.load ? tr("Bus load: %1 %").arg(localFixed(100 * *heard.load, 0)) : tr("Bus load: not known"));
    devices_ = heard.devices;
    showDevices();
    showFindings(heard.findings);
}

// Rows are changed in place, so that the keyboard stays where it is.
void MonitorPage::showDevices()
{
    while (table_->topLevelItemCount() > std::ssize(devices_)) {
        delete table_->takeTopLevelItem(table_->topLevelItemCount() - 1);
    }
    QFont bold = table_->font();
    bold.setBold(true);
    for (int index = 0; const auto& [heard, weight, text] : devices_) {
        QTreeWidgetItem* const row =
            index < table_->topLevelItemCount() ? table_->topLevelItem(index) : new QTreeWidgetItem(table_);
        ++index;
        const bool live = listening_ && weight && weight->valid();
        const QString replyTime = tr("%1 ms").arg(localFixed(1000 * toSeconds(heard.replyTimes.mean()), 1));
        const QStringList cells{heard.name(), listening_ || !weight ? text : tr("Last: %1").arg(text),
                                heard.replyTimes.count > 0 ? replyTime : QString(), QString::number(heard.unanswered),
                                QString::number(heard.damaged)};
        for (int column = 0; column < cells.size(); ++column) {
            row->setText(column, cells[column]);
        }
        row->setToolTip(heardWeightColumn, cells[heardWeightColumn]);
        row->setFont(heardWeightColumn, live ? bold : table_->font());
        row->setData(heardWeightColumn, Qt::ForegroundRole, live ? QVariant() : ui::colourOf(ui::Tone::Quiet));
    }
}

void MonitorPage::showFindings(const std::vector<Finding>& findings)
{
    std::vector<Finding> listed = findings;
    if (listed.empty() && !devices_.empty()) {
        listed.push_back({Severity::Good, tr("No fault has been seen in this traffic.")});
    }
    while (findings_->count() > std::ssize(listed)) {
        delete findings_->takeItem(findings_->count() - 1);
    }
    for (int index = 0; const auto& [severity, message] : listed) {
        QListWidgetItem* const row =
            index < findings_->count() ? findings_->item(index) : new QListWidgetItem(findings_);
        ++index;
        row->setText(severity == Severity::Good ? message : severityText(severity) + ": " + message);
        const QColor colour = ui::colourOf(severity == Severity::Fault ? ui::Tone::Bad : ui::Tone::Caution);
        row->setData(Qt::ForegroundRole, severity >= Severity::Warning ? QVariant(colour) : QVariant());
    }
}

// A channel outlives a spell of listening, so that the chart and a recording go on with the next.
void MonitorPage::chart(const std::vector<OverheardReadings>& weights)
{
    for (const auto& [info, readings, corrupt] : weights) {
        std::shared_ptr<PushedChannel>& channel = channels_[info.source];
        if (!channel) {
            channel = workspace().addChannel(info, this);
        }
        channel->push(readings, {}, corrupt);
    }
}

void MonitorPage::endChannels()
{
    for (const auto& [source, channel] : channels_) {
        channel->push(Reading{workspace().services().clock.now(), ReadingStatus::Missing});
    }
}

} // namespace steelyard::wizards
