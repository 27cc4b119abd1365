#include "wizards/cell/points_page.h"

#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::wizards {

PointsPage::PointsPage(ProcedureWizard& wizard, std::function<std::shared_ptr<PointTaker>()> procedure,
                       std::function<Consent()> consent)
    : StepPage(tr("Take the points"), tr("Each capture waits until the reading is steady. Choose a row to take it "
                                         "again, or untick it to leave it out.")),
      wizard_(wizard), procedure_(std::move(procedure)), consent_(std::move(consent)), table_(new QTreeWidget),
      instruction_(ui::plainLabel()), loadRig_(new QPushButton(ui::icon("flask"), tr("&Set up the simulated rig"))),
      capture_(new QPushButton(ui::icon("weight"), tr("Ca&pture")))
{
    table_->setObjectName("points");
    table_->setAccessibleName(title());
    table_->setRootIsDecorated(false);
    table_->setAlternatingRowColors(true);
    table_->header()->setSectionResizeMode(QHeaderView::Stretch);
    ui::scaleFont(instruction_, 1.25, true);
    loadRig_->setObjectName("loadRig");
    loadRig_->setVisible(wizard.device().port().simulated && wizard.workspace().rig() != nullptr);
    loadRig_->setAutoDefault(false);
    capture_->setObjectName("capture");
    auto* row = new QHBoxLayout;
    row->addWidget(instruction_, 1);
    row->addWidget(loadRig_);
    row->addWidget(capture_);
    body()->addWidget(table_, 1);
    body()->addLayout(row);

    onEnter = [this] { showPoints(); };
    ready = [this] {
        return !points_.empty() &&
               std::ranges::all_of(points_, [](const TestPoint& point) { return point.capture || !point.used; });
    };
    connect(&wizard, &ProcedureWizard::workEnded, this, [this] {
        if (wizard_.step() == this) {
            showPoints();
        }
    });
    connect(capture_, &QPushButton::clicked, this, &PointsPage::capture);
    connect(loadRig_, &QPushButton::clicked, this, &PointsPage::loadRig);
    connect(table_, &QTreeWidget::currentItemChanged, this, &PointsPage::showChoice);
    connect(table_, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        procedure_()->setUsed(table_->indexOfTopLevelItem(item), item->checkState(0) == Qt::Checked);
        points_ = procedure_()->points();
        Q_EMIT completeChanged();
    });
}

std::size_t PointsPage::chosen() const
{
    return std::max(0, table_->indexOfTopLevelItem(table_->currentItem()));
}

void PointsPage::showPoints()
{
    const QSignalBlocker quiet(table_);
    const std::size_t before = chosen();
    points_ = procedure_()->points();
    table_->clear();
    table_->setHeaderLabels({tr("Load"), procedure_()->input().unit.heading(tr("Reading")),
                             procedure_()->input().unit.heading(tr("Scatter")), tr("Temperature")});
    for (const TestPoint& point : points_) {
        auto* row = new QTreeWidgetItem(table_, {point.name(), tr("not taken")});
        row->setCheckState(0, point.used ? Qt::Checked : Qt::Unchecked);
        if (point.capture) {
            row->setText(1, localSignificant(point.capture->mean, 7));
            row->setText(2, "± " + localSignificant(point.capture->deviation, 2));
            row->setText(3,
                         point.capture->temperature ? localFixed(*point.capture->temperature, 1) + " °C" : QString());
        }
    }
    const auto open =
        std::ranges::find_if(points_, [](const TestPoint& point) { return point.used && !point.capture; });
    const std::size_t next = open != points_.end() ? open - points_.begin() : std::min(before, points_.size() - 1);
    table_->setCurrentItem(table_->topLevelItem(static_cast<int>(next)));
    showChoice();
    Q_EMIT completeChanged();
    (open != points_.end() ? capture_ : wizard_.button(QWizard::NextButton))->setFocus();
}

void PointsPage::showChoice()
{
    const TestPoint& point = points_.at(chosen());
    instruction_->setText(point.instruction() + '.');
    capture_->setText(point.capture ? tr("Ca&pture again") : tr("Ca&pture"));
}

void PointsPage::loadRig()
{
    RigControls& rig = *wizard_.workspace().rig();
    rig.setState(points_.at(chosen()).setUp(rig.state()));
    capture_->setFocus();
}

void PointsPage::capture()
{
    wizard_.run(
        tr("Preparing…"),
        [procedure = procedure_(), index = chosen(), consent = consent_()](const CaptureControl& control) {
            return procedure->capture(index, consent, control);
        },
        [] {});
}

} // namespace steelyard::wizards
