#include "ui/window/start_page.h"

#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/window/saved_job_list.h"

#include <QAction>
#include <QCommandLinkButton>
#include <QGridLayout>
#include <QLabel>

namespace steelyard::ui {

namespace {

// Qt would put a button that is added late behind all the rest of the window.
void addInTabOrder(QGridLayout& grid, QWidget* button, int row, int column)
{
    QWidget* const before = grid.count() > 0 ? grid.itemAt(grid.count() - 1)->widget()
                                             : grid.parentWidget()->findChildren<QAbstractButton*>().constLast();
    grid.addWidget(button, row, column);
    QWidget::setTabOrder(before, button);
}

} // namespace

StartPage::StartPage(Workspace& workspace, QWidget* parent) : QWidget(parent), jobs_(new QGridLayout)
{
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/steelyard.svg").pixmap(48));
    QLabel* const name = plainLabel("Steelyard");
    scaleFont(name, 1.9, true);
    auto* heading = new QGridLayout;
    heading->setHorizontalSpacing(14);
    heading->addWidget(logo, 0, 0, 2, 1);
    heading->addWidget(name, 0, 1);
    heading->addWidget(plainLabel(tr("Find, configure, calibrate and chart digital load cells.")), 1, 1);
    heading->setColumnStretch(1, 1);

    auto* column = new QWidget;
    column->setMaximumWidth(160 * fontMetrics().averageCharWidth());
    auto* stack = new QVBoxLayout(column);
    QLabel* const begin = plainLabel(tr("Begin a job"));
    scaleFont(begin, 1.2, true);
    stack->setSpacing(10);
    stack->addLayout(heading);
    stack->addWidget(new SavedJobList(workspace));
    stack->addWidget(begin);
    stack->addLayout(jobs_);
    stack->addStretch();
    jobs_->setColumnStretch(0, 1);
    jobs_->setColumnStretch(2, 1);
    jobs_->setVerticalSpacing(0);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(column);
}

void StartPage::offer(QAction* action, const std::function<void()>& trial)
{
    auto* button = new QCommandLinkButton(action->iconText(), action->statusTip());
    button->setObjectName(action->objectName() + "Button");
    button->setIcon(action->icon());
    button->setIconSize({26, 26});
    connect(button, &QCommandLinkButton::clicked, action, &QAction::trigger);
    connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    const int row = offered_ / 2;
    const int column = 2 * (offered_++ % 2);
    addInTabOrder(*jobs_, button, row, column);
    if (trial) {
        QPushButton* const tryIt = makeButton(action->objectName() + "Trial", tr("Try it"), trial);
        tryIt->setIcon(icon("flask"));
        tryIt->setAccessibleName(tr("Try on a simulated rig: %1").arg(action->iconText()));
        tryIt->setToolTip(tryIt->accessibleName());
        addInTabOrder(*jobs_, tryIt, row, column + 1);
    }
}

} // namespace steelyard::ui
