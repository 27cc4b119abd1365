#include "tests/ui/window.h"
#include "ui/parameters/parameter_tree.h"

namespace steelyard {
namespace {

using UnitsInTheWindow = WindowTest;

TEST_F(UnitsInTheWindow, ACalibrationGivesTheReadoutItsUnitDivisionAndMax)
{
    const auto awaitText = [this](const char* name, const QString& text) {
        await(qPrintable(text), [&] { return shown<QLabel>(name)->text().startsWith(text); });
    };
    const auto awaitUnitOfStatistics = [this](const QString& unit) {
        await(qPrintable(unit), [&] { return shown<QLabel>("statistics")->text().contains(", in " + unit + ':'); });
    };
    connectTo("mantracan");
    awaitText("weightUnit", "mV/V");
    awaitText("graduation", "not calibrated");
    awaitUnitOfStatistics("mV/V");

    trigger("calibrate");
    choose("way", "sheet");
    type("capacity", "1000");
    type("outputs", "2.0012");
    type("max", "600");
    type("division", "0.5");
    actAndMoveOn();
    capturePoints(1);
    actAndMoveOn();
    closeJob();
    loadRig(200);
    awaitText("weight", "200.0");
    EXPECT_EQ(shown<QLabel>("weight")->text(), "200.0");
    awaitText("weightUnit", "kg");
    awaitText("graduation", "Max 600 kg, d = 0.5 kg");
    awaitUnitOfStatistics("kg");
    const auto* const tree = shown<ui::ParameterTree>();
    EXPECT_EQ(tree->rowOf("PEAK")->text(ui::ParameterTree::Unit), "kg");
    EXPECT_EQ(tree->rowOf("CRAW")->text(ui::ParameterTree::Unit), "mV/V");
    EXPECT_EQ(workspace.selected()->readingWithUnit(), "200.0 kg");
    loadRig(606);
    awaitText("graduation", "Above Max");

    trigger("linearise");
    EXPECT_TRUE(shown<QLabel>("tableUnits")->text().contains("CRAW, in mV/V"));
    closeJob();

    workspace.selected()->setPending("SGAI", 2.0);
    click("apply");
    pressOk();
    awaitText("graduation", "not calibrated: its scaling has changed");
    awaitText("weightUnit", "counts");
}

} // namespace
} // namespace steelyard
