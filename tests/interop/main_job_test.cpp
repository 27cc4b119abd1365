// The main job in the real window, on a port that socketcan.py has set up. That also puts on the loads printed here.

#include "tests/ui/window.h"
#include "ui/changes/change_preview.h"
#include "ui/changes/plan_dialog.h"
#include "ui/chart/trace_plot.h"

#include <QTest>

#include <iostream>

namespace steelyard {

namespace {

class WindowOnAnOutsidePort : public WindowTest {
protected:
    static void putOn(int kg)
    {
        std::cout << "load " << kg << std::endl;
        QTest::qWait(4000);
    }

    void calibrateWith(int kg)
    {
        trigger("calibrate");
        type("loads", QString::number(kg));
        next();
        if (agreeWhereAsked()) {
            next();
        }
        for (const int load : {0, kg}) {
            putOn(load);
            click("capture");
            await("the capture", [this] { return !wizard()->step()->busy(); });
            ASSERT_EQ(wizard()->step()->status(), QString());
        }
        next();
        agreeWhereAsked();
        next();
        closeWizard(QWizard::FinishButton);
    }

    // A device with a seal counter asks.
    bool agreeWhereAsked()
    {
        const QList<QAbstractButton*> boxes = window.findChildren<QAbstractButton*>("agree");
        const auto asked = std::ranges::find_if(boxes, &QWidget::isVisible);
        if (asked != boxes.end() && !(*asked)->isChecked()) {
            click(*asked);
        }
        return asked != boxes.end();
    }

    void undo()
    {
        trigger("history");
        const auto* entries = shown<QTreeWidget>("entries");
        await("the history", [entries] { return entries->topLevelItemCount() > 0; });
        click("undo");
        const auto* preview = shown<ui::PlanDialog>()->findChild<ui::ChangePreview*>();
        await("the plan", [preview] { return preview->isEnabled(); });
        agreeWhereAsked();
        pressOk();
    }
};

} // namespace

TEST_F(WindowOnAnOutsidePort, FindCalibrateUndoCalibrateAgainAndChart)
{
    putOn(300);
    trigger("find");
    type("port", qEnvironmentVariable("STEELYARD_TEST_PORT"));
    pressOk();
    await("the scan, the device and its parameters", [this] {
        return !workspace.scanning() && workspace.selected() != nullptr && !workspace.selected()->refreshing();
    });
    ASSERT_EQ(workspace.selected()->family().info().protocol, qEnvironmentVariable("STEELYARD_TEST_PROTOCOL"));
    double found = 0;
    await("a weight", [&] { return (found = shown<QLabel>("weight")->text().toDouble()) > 0; });

    calibrateWith(800);
    putOn(300);
    awaitWeight(300, 1);
    undo();
    awaitWeight(found, found / 300);
    for (QDialog* dialog : window.findChildren<QDialog*>()) {
        dialog->close();
    }

    calibrateWith(500);
    putOn(650);
    awaitWeight(650, 1);
    await("a trace that reaches that load", [this] {
        const auto summary = shown<ui::TracePlot>()->summary();
        return summary.valid > 20 && std::abs(summary.highest - 650) <= 1;
    });
}

} // namespace steelyard
