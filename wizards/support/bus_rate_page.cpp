#include "wizards/support/bus_rate_page.h"

#include "wizards/support/bus_widgets.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QTreeWidget>

namespace steelyard::wizards {

BusRatePage::BusRatePage(ui::Workspace& workspace, const ui::JobRequest& request)
    : JobPageFor(workspace, std::make_shared<BusRateJob>(workspace.services().families, workspace.services().store))
{
    addSetUpView(request);
    addRateViews();
    connect(this, &JobPage::left, this, &BusRatePage::givePortBack);
    connect(this, &JobPage::jobChanged, this, [this] {
        if (status().finished) {
            givePortBack();
        }
    });
}

// The page itself connects the devices again. The workspace would call them at their old rate, which disturbs a CAN
// bus.
Result<std::shared_ptr<Bus>> BusRatePage::takePort(const QString& port)
{
    if (port != heldPort_ && !port.isEmpty()) {
        givePortBack();
        const std::vector<FoundDevice> connected = workspace().connectedOn(port);
        SY_TRY(workspace().takeOver(port));
        connected_ = connected;
        heldPort_ = port;
    }
    return holdPort(workspace(), port, *this);
}

void BusRatePage::givePortBack()
{
    if (const QString port = std::exchange(heldPort_, {}); !port.isEmpty()) {
        handBack(workspace(), *this, port, port == snapshot().port ? snapshot().devices : connected_);
    }
}

void BusRatePage::addSetUpView(const ui::JobRequest& request)
{
    ui::PortBox* const port = portBoxFor(workspace(), request);
    auto* thorough = new QCheckBox(tr("&Thorough: also look for Modbus cells, and for devices that answer late"));
    thorough->setObjectName("thorough");
    auto* form = new QFormLayout;
    form->addRow(tr("&Port"), port);
    form->addRow(thorough);
    const auto showBus = [=, this](const JobStep&) {
        if (!snapshot().port.isEmpty()) {
            port->setEditText(snapshot().port);
            thorough->setChecked(snapshot().thorough);
        }
    };
    const auto begin = [=, this](const JobStep&) {
        if (const Result<std::shared_ptr<Bus>> bus = takePort(port->port()); succeeded(bus)) {
            take([setUp = BusRateJob::SetUp{*bus, {.thorough = thorough->isChecked()}, connected_}](BusRateJob& job,
                                                                                                    const JobControl&) {
                job.choose(setUp);
                return Result<void>();
            });
        }
    };
    addView("setUp", {.body = formBody(form, tr("No device is moved unless all of them can follow.")),
                      .onShow = showBus,
                      .onAct = begin});
}

void BusRatePage::addRateViews()
{
    auto* rate = new QComboBox;
    rate->setObjectName("rate");
    QTreeWidget* const table = makeDeviceTable("busDevices");
    auto* body = new QWidget;
    auto* form = new QFormLayout;
    form->addRow(tr("New &rate in bit/s"), rate);
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(form);
    layout->addWidget(table, 1);
    const auto list = [=, this](const JobStep& shown) {
        listDevices(*table, snapshot().devices);
        rate->clear();
        for (const int each : snapshot().rates) {
            rate->addItem(QString::number(each), each);
        }
        rate->setCurrentIndex(rate->findData(snapshot().rate.value_or(snapshot().devices.front().link.baud)));
        rate->setEnabled(shown.canBeTaken());
    };
    const auto plan = [=, this](const JobStep&) {
        take([wanted = rate->currentData().toInt()](BusRateJob& job, const JobControl&) {
            job.chooseRate(wanted);
            return Result<void>();
        });
    };
    addView("rate", {.body = body, .onShow = list, .onAct = plan});
    addView("result", {.body = body, .onShow = list});
}

} // namespace steelyard::wizards
