#include "wizards/support/bus_wizards.h"

#include "core/jobs/support/numbering.h"
#include "core/jobs/support/whole_bus.h"
#include "ui/changes/change_preview.h"
#include "ui/devices/choosers.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

#include <set>

namespace steelyard::wizards {

struct NumberingWizard::Work {
    Work(std::shared_ptr<Bus> opened, const Family& chosen, const Services& services)
        : bus(std::move(opened)), family(chosen), numbering(*bus, chosen, services.families, services.store)
    {}

    std::shared_ptr<Bus> bus;
    const Family& family;
    Numbering numbering;
};

NumberingWizard::NumberingWizard(ui::Workspace& workspace, QWidget* parent)
    : StepWizard(workspace, tr("Number new cells"), parent)
{
    ui::resizeInLetters(this, 100, 28);
    auto* port = new ui::PortBox(workspace, "port");
    auto* family = new ui::FamilyBox(workspace.services().families);
    auto* start = new QSpinBox;
    start->setObjectName("start");
    const auto showFamily = [=] {
        start->setRange(Numbering::usualStart(family->family()), family->family().info().highestAddress);
        start->setValue(start->minimum());
    };
    showFamily();
    connect(family, &QComboBox::currentIndexChanged, this, showFamily);

    auto* page = new StepPage(
        tr("Which bus?"),
        Numbering::warning() + ' ' +
            tr("First the bus is scanned for the addresses that are taken. Connect the new devices only afterwards."));
    auto* form = new QFormLayout;
    form->addRow(tr("&Port"), port);
    form->addRow(tr("&Family"), family);
    form->addRow(tr("First &address"), start);
    page->body()->addLayout(form);
    page->body()->addStretch();
    page->onNext = [=, this] {
        const Result<std::shared_ptr<Bus>> bus = this->workspace().takeOver(port->port());
        if (succeeded(bus)) {
            work_ = std::make_shared<Work>(*bus, family->family(), this->workspace().services());
            run(
                tr("Scanning…"),
                [work = work_, first = start->value(), observer = scanObserver()](const CaptureControl& control) {
                    return work->numbering.begin(first, observer, control.stop);
                },
                [this] { proceed(); });
        }
        return false;
    };
    addPage(page);
    addCellsPage();
}

void NumberingWizard::addCellsPage()
{
    auto* page = new StepPage(tr("One cell after another"), {});
    QLabel* const instruction = ui::plainLabel();
    auto* serial = new QLineEdit;
    serial->setObjectName("serial");
    QTreeWidget* const numbered = ui::makeTable("numbered", tr("Numbered devices"), {tr("Numbered devices")});
    auto* give = new QPushButton(tr("&Give it address %1").arg(1));
    give->setObjectName("giveAddress");
    const auto showNext = [=, this] {
        const std::optional<int> address = work_->numbering.nextAddress();
        instruction->setText(
            Numbering::worksBySerial(work_->family)
                ? tr("Type the serial number from a cell's label. Or leave it empty, and connect just one new cell.")
                : tr("Connect just one new device, and give it power. Those that have their address can stay."));
        give->setText(address ? tr("&Give it address %1").arg(*address) : tr("The bus is full"));
        give->setEnabled(address.has_value());
        serial->setFocus();
    };
    connect(give, &QPushButton::clicked, this, [=, this] {
        run(
            tr("Writing…"),
            [work = work_, typed = givenText(serial->text())](const CaptureControl& control) {
                return work->numbering.numberNext(typed, control.stop);
            },
            [=](const FoundDevice& device) {
                new QTreeWidgetItem(numbered, {device.describe()});
                serial->clear();
            });
    });
    connect(this, &StepWizard::workEnded, this, showNext);
    page->onEnter = showNext;
    auto* form = new QFormLayout;
    form->addRow(tr("&Serial number"), serial);
    page->body()->addWidget(instruction);
    page->body()->addLayout(form);
    page->body()->addLayout(ui::makeRow({give, nullptr}));
    page->body()->addWidget(numbered, 1);
    addPage(page);
}

struct BusRateWizard::Work {
    std::shared_ptr<Bus> bus;
    GroupPlan plan;
};

BusRateWizard::BusRateWizard(ui::Workspace& workspace, QWidget* parent)
    : StepWizard(workspace, tr("Move a bus to another rate"), parent)
{
    ui::resizeInLetters(this, 110, 28);
    const Services& services = workspace.services();
    auto* port = new ui::PortBox(workspace, "port");
    auto* rate = new QComboBox;
    rate->setObjectName("rate");
    std::set<int> rates;
    for (const Family* family : services.families) {
        rates.insert(family->info().rates.begin(), family->info().rates.end());
    }
    for (const int each : rates) {
        rate->addItem(QString::number(each), each);
    }
    auto* thorough = new QCheckBox(tr("&Thorough: also Modbus cells and slow repliers"));
    auto* preview = new ui::ChangePreview;
    QLabel* const result = ui::plainLabel();
    result->setObjectName("result");

    auto* page = new StepPage(
        tr("Which bus?"), tr("Every device that a scan finds is checked first. None is moved unless all can follow."));
    auto* form = new QFormLayout;
    form->addRow(tr("&Port"), port);
    form->addRow(tr("New &rate in bit/s"), rate);
    form->addRow(thorough);
    page->body()->addLayout(form);
    page->body()->addStretch();
    page->onNext = [=, this] {
        const Result<std::shared_ptr<Bus>> bus = this->workspace().takeOver(port->port());
        if (succeeded(bus)) {
            run(
                tr("Scanning…"),
                [bus = *bus, services, wanted = rate->currentData().toInt(),
                 options = ScanOptions{.thorough = thorough->isChecked()},
                 observer = scanObserver()](const CaptureControl& control) {
                    return planBusRate(*bus, services.families, services.store, wanted, options, observer, control.stop)
                        .map([&](GroupPlan plan) { return std::make_shared<Work>(bus, std::move(plan)); });
                },
                [=, this](const std::shared_ptr<Work>& work) {
                    work_ = work;
                    preview->present(work->plan.preview());
                    proceed();
                });
        }
        return false;
    };
    addPage(page);
    addCommitPage(preview, [=, this] {
        run(
            tr("Writing…"),
            [work = work_, services, consent = preview->consent()](const CaptureControl&) {
                return work->plan.apply(services.store, consent);
            },
            [=, this](const std::vector<Applied>& /*applied*/) {
                QStringList moved;
                for (const GroupPlan::Member& member : work_->plan.members) {
                    const Session& session = *member.session;
                    moved << FoundDevice{&session.family(), session.link(), session.identity()}.describe();
                    this->workspace().connectDevice(work_->bus->port().name, session.family(), session.link());
                }
                result->setText(moved.join('\n'));
                proceed();
            });
    });
    addLastPage(tr("Every device answers at the new rate. Set the site's indicator to it too."), result);
}

} // namespace steelyard::wizards
