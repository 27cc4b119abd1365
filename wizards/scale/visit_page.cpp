#include "wizards/scale/visit_page.h"

#include "core/jobs/scale/scale_records.h"
#include "ui/scales/deck_drawing.h"
#include "wizards/scale/scale_form.h"

#include <QBoxLayout>

namespace steelyard::wizards {

VisitPage::VisitPage(ui::Workspace& workspace, const ui::JobRequest& request)
    : JobPageFor(workspace, std::make_shared<VisitJob>(workspace.services().store, workspace.services().families))
{
    addScaleView();
    addCellsView(request.port);
    addReplaceView();
    addBaselineView();
    addWeightsView();
    addPositionsView();
    addAdjustView();
    addPlacementView();
    addWriteView();
    addTestPlanView();
    addRowView();
    addTestResultView();
    addIndicatorView();
    addCertificateView();
    connect(this, &JobPage::jobChanged, this, &VisitPage::followCells);
    if (!request.saved) {
        begin(request);
    }
}

void VisitPage::begin(const ui::JobRequest& request)
{
    const auto open = [request, &store = workspace().services().store](VisitJob& job,
                                                                       const JobControl& control) -> Result<void> {
        if (!request.record.isEmpty()) {
            return job.openVisit(request.record);
        }
        if (request.scale.isEmpty()) {
            return job.listScales();
        }
        SY_ASSIGN(const Scale wanted, findScale(store, request.scale));
        SY_TRY(job.openScale(wanted));
        return request.position ? job.proposeReplacement(request.position, control) : Result<void>();
    };
    run(tr("Reading the records…"), open, [this] {
        showStep(status().next);
        if (scale().id.isEmpty()) {
            form_->offer(snapshot().knownScales);
        }
    });
}

Phase VisitPage::phaseOf(const JobStep& step)
{
    return step.key.contains("found", Qt::CaseInsensitive) ? Phase::AsFound : Phase::AsLeft;
}

// Without a widget that is `stretched`, the room that is left stays empty below them.
QWidget* VisitPage::stack(std::initializer_list<QWidget*> widgets, QWidget* stretched)
{
    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QWidget* widget : widgets) {
        layout->addWidget(widget, widget == stretched ? 1 : 0);
    }
    if (stretched == nullptr) {
        layout->addStretch();
    }
    return body;
}

void VisitPage::addStep(const QString& kind, const View& view)
{
    const auto present = [this, view](const JobStep& step) {
        const bool loaded = step.load && step.load->kilograms > 0;
        for (ui::DeckDrawing* deck : decks_) {
            deck->markSpot(loaded ? std::optional(DeckSpot{*step.load->x, *step.load->y}) : std::nullopt);
        }
        countWeightFrom({});
        if (std::exchange(entered_, step.key) != step.key && view.onEnter) {
            view.onEnter(step);
        }
        if (view.onShow) {
            view.onShow(step);
        }
    };
    addView(kind, {.body = view.body, .onShow = present, .onAct = view.onAct});
}

ui::DeckDrawing* VisitPage::addDeck()
{
    return decks_.emplace_back(new ui::DeckDrawing(Qt::Horizontal, ui::CellCard::Detail::Brief));
}

void VisitPage::followCells()
{
    const std::shared_ptr<ConnectedScale>& connected = snapshot().connected;
    if (live_ && live_->connected() == connected) {
        return;
    }
    stopWeighing();
    if (!connected) {
        return;
    }
    live_ = new ui::ScaleItem(connected, workspace().tasks(), this);
    connect(live_, &ui::ScaleItem::changed, this, &VisitPage::weighed);
    follow(live_.data());
    for (ui::DeckDrawing* deck : decks_) {
        deck->follow(live_);
    }
}

// For work during which the cells' total means nothing, or that needs the bus to itself.
void VisitPage::stopWeighing()
{
    follow(static_cast<ui::ScaleItem*>(nullptr));
    for (ui::DeckDrawing* deck : decks_) {
        deck->follow(nullptr);
    }
    delete live_;
}

VisitPage::Work VisitPage::withCells(const Work& work)
{
    const QStringList ports = Scale{.cells = snapshot().cells}.ports();
    const Result<ui::HeldPorts> held = workspace().holdPorts(ports, status().title, this);
    if (!succeeded(held)) {
        return {};
    }
    return [work, buses = held->buses](VisitJob& job, const JobControl& control) {
        job.useBuses(buses);
        return work ? work(job, control) : Result<void>();
    };
}

void VisitPage::takeWithCells(const Work& prepare)
{
    if (const Work work = withCells(prepare)) {
        take(work);
    }
}

void VisitPage::watch(const Scale& watched)
{
    connect(this, &JobPage::left, this, [this, watched] {
        stopWeighing();
        workspace().watchScale(watched);
    });
    leave();
}

} // namespace steelyard::wizards
