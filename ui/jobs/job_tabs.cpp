#include "ui/jobs/job_tabs.h"

#include "ui/import/file_drop.h"
#include "ui/jobs/job_page.h"

#include <QDialog>
#include <QTabBar>

namespace steelyard::ui {

JobTabs::JobTabs(Workspace& workspace, std::vector<JobEntry> entries, QWidget* overview)
    : workspace_(workspace), entries_(std::move(entries))
{
    setAccessibleName(tr("Overview and jobs"));
    tabBar()->setAccessibleName(accessibleName());
    setDocumentMode(true);
    setTabsClosable(true);
    setElideMode(Qt::ElideRight);
    addTab(overview, tr("Overview"));
    tabBar()->setTabButton(0, QTabBar::RightSide, nullptr);
    connect(this, &QTabWidget::tabCloseRequested, this, [this](int index) {
        if (JobPage* const page = pageAt(index)) {
            page->leave();
        }
    });
    connect(this, &QTabWidget::currentChanged, this, [this](int index) {
        if (const bool job = pageAt(index) != nullptr; std::exchange(jobInFront_, job) != job) {
            Q_EMIT jobInFrontChanged(job);
        }
    });
    connect(&workspace, &Workspace::jobRequested, this, &JobTabs::open);
}

const JobEntry& JobTabs::entryNamed(const QString& name) const
{
    return *std::ranges::find(entries_, name, &JobEntry::name);
}

JobPage* JobTabs::pageAt(int index) const
{
    return qobject_cast<JobPage*>(widget(index));
}

void JobTabs::open(const JobRequest& request)
{
    if (std::ranges::find(entries_, request.name, &JobEntry::name) == entries_.end()) {
        Q_EMIT workspace_.trouble(tr("That job was saved by a later version of Steelyard."));
        return;
    }
    for (int index = 1; request.saved && index < count(); ++index) {
        if (pageAt(index)->jobId() == request.saved->id) {
            setCurrentIndex(index);
            return;
        }
    }
    const JobEntry& entry = entryNamed(request.name);
    if (request.saved && request.saved->device && request.saved->finished) {
        present({.name = "history"});
    } else if (request.saved && request.saved->device) {
        openOn(*request.saved->device, [this, request] { present(request); });
    } else if (!entry.suits || workspace_.selected() != nullptr) {
        present(request);
    } else {
        Q_EMIT workspace_.notice(
            tr("First find the device. Then choose “%1” again.").arg(QString(entry.title).remove('&')));
        Q_EMIT deviceWanted();
    }
}

void JobTabs::openTrial(const QString& name)
{
    const Trial trial = entryNamed(name).trial.value();
    const auto start = [this, name, trial] { present({.name = name}, trial.advice); };
    workspace_.startRig(trial.rig);
    workspace_.rig()->setState({.load = trial.load});
    if (trial.port.isEmpty()) {
        start();
    } else {
        openOn({trial.port, trial.protocol, trial.link}, start);
    }
}

void JobTabs::openOn(const DevicePlace& place, const std::function<void()>& start)
{
    const auto isIt = [place](const DeviceItem* device) {
        const std::optional<QString> serial = device->session()->identity().serial;
        const bool samePlace = device->port().name == place.port && device->session()->link() == place.link;
        return device->family().info().protocol == place.protocol &&
               (place.serial && serial ? place.serial == serial : samePlace);
    };
    const auto startOn = [=, this](DeviceItem* device) {
        if (isIt(device)) {
            disconnect(awaitedDevice_);
            workspace_.select(device);
            start();
        }
    };
    disconnect(awaitedDevice_);
    if (const auto known = std::ranges::find_if(workspace_.devices(), isIt); known != workspace_.devices().end()) {
        startOn(*known);
        return;
    }
    const Result<const Family*> family = findFamily(workspace_.services().families, place.protocol);
    if (!family) {
        Q_EMIT workspace_.trouble(family.error().message);
        return;
    }
    if (const RigControls* const rig = workspace_.services().ports.rigOf(place.port);
        rig != nullptr && rig != workspace_.rig()) {
        workspace_.startRig(rig->name());
    }
    awaitedDevice_ = connect(&workspace_, &Workspace::deviceAdded, this, startOn);
    workspace_.connectDevice(place.port, **family, place.link, place.serial);
}

void JobTabs::present(const JobRequest& request, const QString& advice)
{
    QWidget* const made = entryNamed(request.name).create(workspace_, request, window());
    made->setObjectName(request.name + "Page");
    if (auto* const page = qobject_cast<JobPage*>(made)) {
        page->setAdvice(advice);
        addPage(page);
        if (request.saved) {
            page->reopen(request.saved->id);
        }
    } else {
        static_cast<QDialog*>(made)->open();
    }
    if (!request.file.isEmpty()) {
        FileDrop::handTo(*made, request.file);
    }
}

void JobTabs::addPage(JobPage* page)
{
    const auto retitle = [this, page] { setTabText(indexOf(page), page->windowTitle().replace('&', "&&")); };
    addTab(page, QString());
    retitle();
    connect(page, &QWidget::windowTitleChanged, this, retitle);
    connect(page, &JobPage::stayed, this, [this, page] {
        afterLastJob_ = {};
        setCurrentWidget(page);
    });
    connect(page, &JobPage::left, this, [this, page] {
        removeTab(indexOf(page));
        page->deleteLater();
        if (count() == 1 && afterLastJob_) {
            std::exchange(afterLastJob_, {})();
        }
    });
    setCurrentWidget(page);
    page->focusStep();
}

bool JobTabs::closeAll(std::function<void()> then)
{
    if (count() == 1) {
        return true;
    }
    afterLastJob_ = std::move(then);
    for (int index = count() - 1; index > 0; --index) {
        pageAt(index)->leave();
    }
    return false;
}

} // namespace steelyard::ui
