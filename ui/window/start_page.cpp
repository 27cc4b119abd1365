#include "ui/window/start_page.h"

#include "ui/style/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QLabel>

namespace steelyard::ui {

StartPage::StartPage(QWidget* parent) : QWidget(parent), jobs_(new QVBoxLayout)
{
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/steelyard.svg").pixmap(60));
    QLabel* const name = plainLabel("Steelyard");
    scaleFont(name, 2.2, true);
    auto* heading = new QGridLayout;
    heading->setHorizontalSpacing(14);
    heading->addWidget(logo, 0, 0, 2, 1);
    heading->addWidget(name, 0, 1);
    heading->addWidget(plainLabel(tr("Find, configure, calibrate and chart digital load cells.")), 1, 1);
    heading->setColumnStretch(1, 1);

    auto* column = new QWidget;
    column->setFixedWidth(76 * fontMetrics().averageCharWidth());
    auto* stack = new QVBoxLayout(column);
    stack->addLayout(heading);
    stack->addSpacing(16);
    stack->addLayout(jobs_);
    (new QVBoxLayout(this))->addWidget(column, 0, Qt::AlignCenter);
}

void StartPage::offer(QAction* action)
{
    auto* button = new QCommandLinkButton(action->iconText(), action->statusTip());
    button->setObjectName(action->objectName() + "Button");
    button->setIcon(action->icon());
    button->setIconSize({26, 26});
    connect(button, &QCommandLinkButton::clicked, action, &QAction::trigger);
    jobs_->addWidget(button);
}

} // namespace steelyard::ui
