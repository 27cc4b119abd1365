#include "wizards/support/recovery_page.h"

#include "ui/widgets/controls.h"
#include "wizards/support/bus_widgets.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QTreeWidget>

namespace steelyard::wizards {

RecoveryPage::RecoveryPage(ui::Workspace& workspace, const ui::JobRequest& request)
    : JobPageFor(workspace, std::make_shared<RecoveryJob>(workspace.services().families, workspace.services().store))
{
    addSetUpView(request);
    addSearchView();
    addPlaceView();
    addResultView();
    connect(this, &JobPage::jobChanged, this, [this] {
        if (status().finished && !std::exchange(handedBack_, true)) {
            handBack(this->workspace(), *this, snapshot().lost.port, snapshot().found);
        }
    });
}

Result<RecoveryJob::SetUp> RecoveryPage::holdPortsOf(const LostDevice& lost)
{
    for (const ui::DeviceItem* device : workspace().devices()) {
        const std::optional<Reading> reading = device->current();
        if (device->port().name == lost.port && reading && reading->status != ReadingStatus::Missing) {
            working_[lost.port].push_back({&device->family(), device->session()->link()});
        }
    }
    RecoveryJob::SetUp setUp{.lost = lost, .working = working_[lost.port]};
    SY_ASSIGN(setUp.bus, holdPort(workspace(), lost.port, *this));
    SY_ASSIGN(setUp.setupBus, holdSecondPort(workspace(), lost.setupPort, *this));
    return setUp;
}

void RecoveryPage::addSetUpView(const ui::JobRequest& request)
{
    ui::PortBox* const port = portBoxFor(workspace(), request);
    ui::FamilyBox* const family = familyBoxFor(workspace(), port->port());
    auto* serial = new QLineEdit;
    serial->setObjectName("serial");
    serial->setPlaceholderText(tr("From its label, if you can read it"));
    auto* setupPort = new ui::PortBox(workspace(), "sidePort", ui::PortBox::Start::Empty);
    setupPort->lineEdit()->setProperty("optional", true);
    auto* form = new QFormLayout;
    form->addRow(tr("&Port"), port);
    form->addRow(tr("&Family"), family);
    form->addRow(tr("Serial &number"), serial);
    form->addRow(tr("Port of its serial s&ide"), setupPort);
    QWidget* const body =
        formBody(form, tr("The gentlest way is tried first, and you are asked before any that changes a device. If "
                          "you do not know the family, choose Find devices instead."));
    const auto showFamily = [=] {
        const bool needed = family->family().info().setupProtocol.has_value();
        setupPort->setVisible(needed);
        form->labelForField(setupPort)->setVisible(needed);
    };
    showFamily();
    connect(family, &QComboBox::currentIndexChanged, this, showFamily);
    const auto showLost = [=, this](const JobStep&) {
        if (const LostDevice& lost = snapshot().lost; !lost.port.isEmpty()) {
            port->setEditText(lost.port);
            family->setCurrentIndex(std::max(0, family->findData(lost.protocol)));
            serial->setText(lost.serial.value_or(QString()));
            setupPort->setEditText(lost.setupPort);
        }
    };
    const auto begin = [=, this](const JobStep&) {
        const Result<RecoveryJob::SetUp> setUp =
            holdPortsOf({port->port(), family->family().info().protocol, givenText(serial->text()),
                         setupPort->isHidden() ? QString() : setupPort->port()});
        if (succeeded(setUp)) {
            take([chosen = *setUp](RecoveryJob& job, const JobControl&) {
                job.choose(chosen);
                return Result<void>();
            });
        }
    };
    addView("setUp", {.body = body, .onShow = showLost, .onAct = begin});
}

void RecoveryPage::addSearchView()
{
    QTreeWidget* const table = ui::makeTable("ways", tr("Ways of looking"), {tr("Way of looking"), tr("Outcome")}, 1);
    ui::scaleFont(table, 1.15);
    table->setFocusPolicy(Qt::NoFocus);
    ui::wrapColumn(table, 1);
    const auto list = [this, table](const JobStep& shown) {
        table->clear();
        for (const JobStep& each : status().steps) {
            if (each.kind() == "try") {
                auto* row = new QTreeWidgetItem(table, {each.title, each.result + each.remark});
                row->setSelected(each.number() == shown.number());
            }
        }
    };
    addView("try", {.body = table, .onShow = list});
    addView("power", {.body = table, .onShow = list});
}

void RecoveryPage::addPlaceView()
{
    auto* which = new QComboBox;
    which->setObjectName("device");
    auto* form = new QFormLayout;
    form->addRow(tr("&Device"), which);
    auto* link = new ui::LinkRows(form);
    QWidget* const body =
        formBody(form, tr("If this is not the lost device, go back and try a further way of looking."));
    connect(which, &QComboBox::currentIndexChanged, this, [this, link](int index) {
        if (index >= 0) {
            link->present(*snapshot().found.at(index).family, snapshot().found.at(index).link);
        }
    });
    // What was typed stays for as long as the same devices are listed.
    const auto list = [this, which, listed = QStringList()](const JobStep&) mutable {
        QStringList names;
        std::ranges::transform(snapshot().found, std::back_inserter(names), &FoundDevice::describe);
        if (std::exchange(listed, names) != names) {
            which->clear();
            which->addItems(names);
        }
    };
    const auto plan = [=, this](const JobStep&) {
        take([device = which->currentIndex(), wanted = link->link()](RecoveryJob& job, const JobControl&) {
            job.choosePlace(device, wanted);
            return Result<void>();
        });
    };
    addView("place", {.body = body, .onShow = list, .onAct = plan});
}

void RecoveryPage::addResultView()
{
    QLabel* const result = ui::plainLabel();
    result->setObjectName("result");
    result->setAlignment(Qt::AlignTop);
    ui::scaleFont(result, 1.4);
    addView("result", {.body = result, .onShow = [this, result](const JobStep& shown) {
                           const ScanReport& report = snapshot().report;
                           const QStringList lines =
                               status().finished
                                   ? QStringList{"✓ " + shown.result}
                                   : QStringList{tr("Tried: %1.").arg(report.tried.join("; "))} + report.notes;
                           result->setText('\n' + lines.join("\n\n"));
                       }});
}

} // namespace steelyard::wizards
