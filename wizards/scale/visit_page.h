#pragma once

#include "core/jobs/scale/visit_job.h"
#include "ui/jobs/job_page.h"
#include "ui/model/job_request.h"

namespace steelyard::ui {
class DeckDrawing;
class PortBox;
class ScaleItem;
} // namespace steelyard::ui

namespace steelyard::wizards {

class ScaleForm;

// Commissions a scale: shows the steps of a VisitJob, and passes on what is typed.
class VisitPage final : public ui::JobPageFor<VisitJob> {
    Q_OBJECT

public:
    VisitPage(ui::Workspace& workspace, const ui::JobRequest& request);

private:
    using Shown = std::function<void(const JobStep&)>;

    // What the page shows for one kind of step.
    struct View {
        QWidget* body = nullptr;
        Shown onEnter; // only when the step is chosen, so that a refusal leaves what was typed
        Shown onShow;
        Shown onAct;
    };

    [[nodiscard]] const Scale& scale() const { return snapshot().visit.scale; }
    static Phase phaseOf(const JobStep& step);
    static QWidget* stack(std::initializer_list<QWidget*> widgets, QWidget* stretched);
    void addStep(const QString& kind, const View& view);
    void begin(const ui::JobRequest& request);

    ui::DeckDrawing* addDeck();
    void followCells();
    void stopWeighing();
    // Holds the ports of the listed cells, and gives the job their buses before `work`. Empty if they cannot be held.
    Work withCells(const Work& work = {});
    void takeWithCells(const Work& prepare = {});
    void watch(const Scale& watched);

    // visit_page_cells.cpp
    void addScaleView();
    void addCellsView(const QString& port);
    void searchCells(const QString& port);
    void adoptConnectedCells(const QString& port);
    void offerReplacement();
    void addReplaceView();
    void addBaselineView();
    void addWeightsView();

    // visit_page_loads.cpp
    void addPositionsView();
    void addAdjustView();
    void addPlacementView();
    void addWriteView();
    void addTestPlanView();
    void addRowView();
    [[nodiscard]] QString liveErrorText() const;

    // visit_page_results.cpp
    void addTestResultView();
    void addIndicatorView();
    void addCertificateView();

    ScaleForm* form_ = nullptr;
    std::vector<ui::DeckDrawing*> decks_;
    QPointer<ui::ScaleItem> live_;
    QString entered_; // the key of the step on show

Q_SIGNALS:
    void weighed();
};

} // namespace steelyard::wizards
