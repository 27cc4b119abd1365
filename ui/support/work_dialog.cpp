#include "ui/support/work_dialog.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace steelyard::ui {

WorkDialog::WorkDialog(Workspace& workspace, const QString& title, QWidget* parent)
    : QDialog(parent), workspace_(workspace), banner_(new Banner), content_(new QWidget), buttons_(new QWidget),
      body_(new QVBoxLayout(content_)), busy_(new QProgressBar)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    body_->setContentsMargins(0, 0, 0, 0);
    (new QHBoxLayout(buttons_))->setContentsMargins(0, 0, 0, 0);
    busy_->setRange(0, 0);
    busy_->setAccessibleName(tr("Working"));
    busy_->hide();
    auto* layout = new QVBoxLayout(this);
    // The banner keeps its place while it is hidden, so that no message moves a control.
    QSizePolicy fixed = banner_->sizePolicy();
    fixed.setRetainSizeWhenHidden(true);
    banner_->setSizePolicy(fixed);
    banner_->setMinimumHeight(2 * fontMetrics().lineSpacing() + 12);
    layout->addWidget(content_, 1);
    layout->addWidget(banner_);
    layout->addLayout(makeRow({buttons_, nullptr, busy_, makeButton("close", tr("Close"), [this] { reject(); })}));
    // The main window's notices may be hidden behind this dialog.
    connect(&workspace, &Workspace::announced, banner_, [this](const Notice& told) {
        if (told.kind == Notice::Kind::News || told.kind == Notice::Kind::Advice) {
            banner_->showNotice(told.text);
        } else {
            banner_->showTrouble(told.text);
        }
    });
    resizeInLetters(this, 140, 32);
}

void WorkDialog::addButtons(std::initializer_list<QWidget*> buttons)
{
    for (QWidget* button : buttons) {
        buttons_->layout()->addWidget(button);
    }
}

void WorkDialog::showError(const Error& error)
{
    banner_->showTrouble(error.message);
}

bool WorkDialog::isConnected(const QPointer<DeviceItem>& device)
{
    if (!device) {
        banner_->showTrouble(tr("The device is no longer connected. Close this, and connect it again."));
    }
    return !device.isNull();
}

void WorkDialog::setBusy(bool busy)
{
    if (busy) {
        banner_->hide();
        focused_ = focusWidget();
    }
    busy_->setVisible(busy);
    content_->setEnabled(!busy);
    buttons_->setEnabled(!busy);
    if (!busy && focused_) {
        focused_->setFocus();
    }
}

} // namespace steelyard::ui
