#include "ui/traffic/traffic_work.h"

#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace steelyard::ui {

TrafficWork::TrafficWork(Tasks& tasks, const QString& name) : tasks_(tasks), bar_(new QProgressBar)
{
    setObjectName(name);
    QPushButton* const button = makeButton(name + "Stop", tr("Stop"), [this] { stop(); });
    button->setToolTip(tr("Stop this (Esc)"));
    setLayout(makeRow({bar_, button}));
    layout()->setContentsMargins(0, 0, 0, 0);
    hide();
    timer_.setInterval(250);
    connect(&timer_, &QTimer::timeout, this, [this] {
        bar_->setValue(static_cast<int>(100 * *share_));
        show();
    });
}

void TrafficWork::begin(const QString& title)
{
    abandon();
    share_ = std::make_shared<std::atomic<double>>(0);
    bar_->setAccessibleName(title);
    bar_->setFormat(title + " %p %");
    timer_.start();
}

void TrafficWork::abandon()
{
    stop();
    share_.reset();
    timer_.stop();
    hide();
}

void TrafficWork::report(const Error& error)
{
    if (error.kind == ErrorKind::Cancelled) {
        Q_EMIT stopped();
    } else {
        Q_EMIT failed(error.message);
    }
}

} // namespace steelyard::ui
