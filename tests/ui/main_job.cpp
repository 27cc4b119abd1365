#include "tests/ui/main_job.h"

#include "ui/changes/change_preview.h"
#include "ui/changes/plan_dialog.h"
#include "ui/chart/trace_plot.h"

#include <QDialogButtonBox>
#include <QListWidget>

namespace steelyard {

void MainJobTest::find(const QString& port)
{
    trigger("find");
    const auto* const listed = shown<QListWidget>();
    await("the ports", [listed] { return listed->count() > 0; });
    for (int row = 0; row < listed->count(); ++row) {
        listed->item(row)->setCheckState(Qt::Unchecked);
    }
    type("port", port);
    pressOk();
    await("the scan, the device and its parameters", [this] {
        return !workspace.scanning() && workspace.selected() != nullptr && !workspace.selected()->refreshing();
    });
}

void MainJobTest::calibrateUndoCalibrateAgainAndChart()
{
    putOn(300);
    double found = 0;
    await("a weight", [&] { return (found = shown<QLabel>("weight")->text().toDouble()) > 0; });

    calibrateWith(800);
    putOn(300);
    awaitWeight(300, 1);
    undo();
    awaitWeight(found, found / 300);

    calibrateWith(500);
    putOn(650);
    awaitWeight(650, 1);
    await("a trace that reaches that load", [this] {
        const auto summary = shown<ui::TracePlot>()->summary();
        return summary.valid > 20 && std::abs(summary.highest - 650) <= 1;
    });
}

void MainJobTest::calibrateWith(int kg)
{
    trigger("calibrate");
    type("loads", QString::number(kg));
    actAndMoveOn();
    if (agreeWhereAsked()) {
        actAndMoveOn();
    }
    for (const int load : {0, kg}) {
        putOn(load);
        actAndMoveOn();
    }
    agreeWhereAsked();
    actAndMoveOn();
    closeJob();
}

bool MainJobTest::agreeWhereAsked()
{
    const QList<QAbstractButton*> boxes = window.findChildren<QAbstractButton*>("agree");
    const auto asked = std::ranges::find_if(boxes, &QWidget::isVisible);
    if (asked != boxes.end() && !(*asked)->isChecked()) {
        click(*asked);
    }
    return asked != boxes.end();
}

void MainJobTest::undo()
{
    trigger("history");
    const auto* entries = shown<QTreeWidget>("entries");
    await("the history", [entries] { return entries->topLevelItemCount() > 0; });
    const int before = entries->topLevelItemCount();
    click("undo");
    const auto* plan = shown<ui::PlanDialog>();
    await("the plan", [plan] { return plan->findChild<ui::ChangePreview*>()->isEnabled(); });
    agreeWhereAsked();
    click(plan->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok));
    await("the undo's own entry", [&] { return entries->topLevelItemCount() > before; });
    entries->window()->close();
}

} // namespace steelyard
