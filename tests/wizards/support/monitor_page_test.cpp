#include "tests/support/lab.h"
#include "tests/ui/window.h"
#include "ui/docks/live_chart.h"

#include <QListWidget>
#include <QTabWidget>
#include <QTableView>

namespace steelyard {
namespace {

class MonitorWindow : public WindowTest {
protected:
    MonitorWindow() : WindowTest(4) { workspace.startRig("plc"); }

    QString weightOfRow(int row)
    {
        const QTreeWidgetItem* const item = shown<QTreeWidget>("heardDevices")->topLevelItem(row);
        return item != nullptr ? item->text(1) : QString();
    }
};

TEST_F(MonitorWindow, IsTheCureForABusyBusAndShowsWeightsFindingsAndTraffic)
{
    const QString port = "sim:plc/utilcell";
    workspace.connectDevice(port, familyNamed("utilcell"), {1, 9600});
    click("monitorCure");
    choose("family", "mantracan");
    act();
    EXPECT_TRUE(job()->message().contains("needs a CAN port"));
    shown<QComboBox>("family")->setCurrentIndex(0);
    click("act");
    // A dead load of 20 kg, of 1000 kg that read 200000.
    await("the second cell's weight", [&] { return weightOfRow(1).startsWith("4000 "); });
    EXPECT_TRUE(shown<QLabel>("instruction")->text().contains("9600"));
    EXPECT_EQ(window.findChild<ui::LiveChart*>()->data().shown().size(), 3);

    must(workspace.rig()->setFault("no-answer", true));
    await("its weight to go stale", [&] { return weightOfRow(1).startsWith("Stale"); });
    EXPECT_TRUE(shown<QListWidget>("findings")->item(0)->text().contains("address 2 does not answer"));
    click("stop");
    await("the end", [&] { return !job()->busy(); });
    // On a computer that is held up, the very last reply can be in doubt.
    await("the last weight",
          [&] { return weightOfRow(0).startsWith("Last: 2000 ") || weightOfRow(0).startsWith("In doubt"); });
    shown<QTabWidget>("heard")->setCurrentIndex(1);
    await("the traffic", [&] { return job()->findChild<QTableView*>()->model()->rowCount() > 50; });
    EXPECT_EQ(static_cast<sim::Rig*>(workspace.rig())->messageCount("utilcell"), 0);
    closeJob();
    await("the port to be free", [&] { return workspace.heldPorts().isEmpty(); });
}

} // namespace
} // namespace steelyard
