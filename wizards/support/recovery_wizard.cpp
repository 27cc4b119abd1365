#include "wizards/support/recovery_wizard.h"

#include "ui/changes/change_preview.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::wizards {

RecoveryWizard::RecoveryWizard(ui::Workspace& workspace, QWidget* parent)
    : StepWizard(workspace, tr("Recover a lost device"), parent), port_(new ui::PortBox(workspace, "port")),
      sidePort_(new ui::PortBox(workspace, "sidePort", ui::PortBox::Start::Empty)),
      family_(new ui::FamilyBox(workspace.services().families)), serial_(new QLineEdit),
      list_(ui::makeTable("steps", tr("Steps"), {tr("Step"), tr("Result")}, 1)), explanation_(ui::plainLabel()),
      agree_(new QCheckBox(tr("I &agree to that"))),
      try_(ui::makeButton("tryStep", tr("&Try this step"), [this] { takeStep(); })),
      skip_(ui::makeButton("skipStep", tr("&Leave it out"), [this] { passOver(tr("Left out.")); })),
      which_(new QComboBox), preview_(new ui::ChangePreview)
{
    ui::resizeInLetters(this, 110, 28);
    addWherePage();
    addStepsPage();
    addMovePages();
}

void RecoveryWizard::addWherePage()
{
    auto* page = new StepPage(tr("Which device is lost?"),
                              tr("Steelyard tries the gentlest step first, and asks before any that changes a device. "
                                 "If you do not know the family, choose Find devices instead."));
    serial_->setObjectName("serial");
    serial_->setPlaceholderText(tr("optional: from its label"));
    auto* form = new QFormLayout;
    form->addRow(tr("&Port"), port_);
    form->addRow(tr("&Family"), family_);
    form->addRow(tr("&Serial number"), serial_);
    form->addRow(tr("Port of its serial s&ide"), sidePort_);
    page->body()->addLayout(form);
    page->body()->addStretch();
    const auto showFamily = [this, form] {
        form->setRowVisible(sidePort_, family_->family().info().setupProtocol.has_value());
    };
    showFamily();
    connect(family_, &QComboBox::currentIndexChanged, this, showFamily);
    page->onNext = [this] { return succeeded(begin()); };
    addPage(page);
}

Result<void> RecoveryWizard::begin()
{
    const Family& family = family_->family();
    auto work = std::make_shared<Work>();
    SY_ASSIGN(work->bus, workspace().takeOver(port_->port()));
    if (family.info().setupProtocol && !sidePort_->port().isEmpty()) {
        SY_ASSIGN(work->setupBus, workspace().takeOver(sidePort_->port()));
    }
    work->recovery.emplace(Recovery::Setup{work->bus.get(), &family, givenText(serial_->text()), work->setupBus.get()},
                           workspace().services().families, workspace().services().store);
    work_ = work;
    steps_ = recoverySteps(family);
    current_ = 0;
    awaitsPerson_ = false;
    found_.clear();
    list_->clear();
    for (const RecoveryStep& each : steps_) {
        new QTreeWidgetItem(list_, {each.about.title});
    }
    return {};
}

void RecoveryWizard::addStepsPage()
{
    auto* page = new StepPage(tr("Looking for it"), {});
    list_->setSelectionMode(QAbstractItemView::NoSelection);
    explanation_->setObjectName("explanation");
    agree_->setObjectName("agreeToStep");
    page->body()->addWidget(list_, 1);
    page->body()->addWidget(explanation_);
    page->body()->addLayout(ui::makeRow({agree_, try_, skip_, nullptr}));
    connect(agree_, &QCheckBox::toggled, try_, &QWidget::setEnabled);
    page->onEnter = [this] { offerStep(); };
    page->ready = [this] { return !found_.empty(); };
    addPage(page);
}

void RecoveryWizard::passOver(const QString& result)
{
    list_->topLevelItem(static_cast<int>(current_++))->setText(1, result);
    awaitsPerson_ = false;
    found_.clear();
    offerStep();
}

void RecoveryWizard::offerStep()
{
    const bool more = current_ < steps_.size();
    agree_->setChecked(false);
    agree_->setVisible(more && steps_[current_].needsConsent());
    try_->setVisible(more);
    skip_->setVisible(more && current_ > 0);
    skip_->setText(tr("&Leave it out"));
    Q_EMIT step()->completeChanged();
    if (!more) {
        const ScanReport report = work_->recovery->report();
        explanation_->setText(tr("The device was not found. Tried: %1.").arg(report.tried.join("; ")) + "\n\n" +
                              report.notes.join('\n'));
        return;
    }
    const RecoveryStep& next = steps_[current_];
    if (const QString why = work_->recovery->obstacle(next); !why.isEmpty()) {
        passOver(why);
        return;
    }
    list_->topLevelItem(static_cast<int>(current_))->setText(1, "◀");
    explanation_->setText(
        QString("%1. %2\n\n%3").arg(next.about.title, next.about.explanation, next.about.warning).trimmed());
    try_->setText(tr("&Try this step"));
    try_->setEnabled(!next.needsConsent());
    next.needsConsent() ? agree_->setFocus() : takeStep();
}

void RecoveryWizard::takeStep()
{
    run(
        steps_[current_].about.title + "…",
        [work = work_, next = steps_[current_], again = awaitsPerson_,
         observer = scanObserver()](const CaptureControl& control) {
            return again ? work->recovery->lookAgain(next, control.stop)
                         : work->recovery->attempt(next, {}, observer, control.stop);
        },
        [this] { endStep(); });
}

void RecoveryWizard::endStep()
{
    const Rescue& about = steps_[current_].about;
    agree_->hide();
    if (!about.afterwards.isEmpty() && !awaitsPerson_) {
        awaitsPerson_ = true;
        explanation_->setText(about.afterwards + '.');
        try_->setText(tr("I have done &that"));
        try_->setFocus();
        return;
    }
    const ScanReport report = work_->recovery->report();
    if (report.devices.empty()) {
        passOver(report.conflicts.empty() ? tr("Not found.") : report.conflicts.front().describe());
        return;
    }
    found_ = report.devices;
    which_->clear();
    QStringList names;
    std::ranges::transform(found_, std::back_inserter(names), &FoundDevice::describe);
    which_->addItems(names);
    list_->topLevelItem(static_cast<int>(current_))->setText(1, tr("Found."));
    explanation_->setText(names.join('\n'));
    try_->hide();
    skip_->setText(tr("That is not it: &look further"));
    skip_->show();
    Q_EMIT step()->completeChanged();
    button(NextButton)->setFocus();
}

void RecoveryWizard::addMovePages()
{
    auto* where = new StepPage(tr("Where shall it answer?"),
                               tr("Give it the address and rate that you want, or leave them as they are."));
    auto* form = new QFormLayout;
    form->addRow(tr("&Device"), which_);
    link_ = new ui::LinkRows(form);
    where->body()->addLayout(form);
    where->body()->addStretch();
    connect(which_, &QComboBox::currentIndexChanged, this, [this](int index) {
        if (index >= 0) {
            link_->present(*chosen().family, chosen().link);
        }
    });
    where->onNext = [this] {
        run(
            tr("Checking that place…"),
            [work = work_, device = chosen(), wanted = link_->link()](const CaptureControl& control) {
                return work->recovery->planMove(device, wanted, control.stop);
            },
            [this](const GroupPlan& plan) {
                work_->plan = plan;
                preview_->present(plan.preview());
                proceed();
            });
        return false;
    };
    addPage(where);

    auto* result = ui::plainLabel();
    result->setObjectName("result");
    addCommitPage(preview_, [this, result] {
        run(
            tr("Writing…"),
            [work = work_, device = chosen(), wanted = link_->link(), consent = preview_->consent()](
                const CaptureControl&) { return work->recovery->move(work->plan, device, wanted, consent); },
            [this, result](const FoundDevice& device) {
                result->setText(device.describe());
                workspace().connectDevice(work_->bus->port().name, *device.family, device.link,
                                          givenText(serial_->text()));
                proceed();
            });
    });
    addLastPage(tr("The device answers, and is connected."), result);
}

} // namespace steelyard::wizards
