#include "tests/ui/window.h"
#include "ui/devices/device_tree.h"
#include "ui/parameters/comparison_table.h"

#include <QApplication>
#include <QDialog>
#include <QKeyEvent>
#include <QTabWidget>

namespace steelyard {

namespace {

class SeveralDevices : public WindowTest {
protected:
    SeveralDevices() : WindowTest(8) {}

    void connectOn(const QString& port, const QString& protocol, const std::vector<int>& addresses)
    {
        workspace.startRig(port.mid(4).section('/', 0, 0));
        const Family& family = *must(findFamily(workspace.services().families, protocol));
        for (const int address : addresses) {
            const qsizetype before = workspace.devices().size();
            workspace.connectDevice(port, family, {address, family.info().usual.baud});
            await("the device", [&] { return workspace.devices().size() > before; });
        }
    }

    static void press(QWidget* widget, int key, Qt::KeyboardModifiers modifiers = {})
    {
        QKeyEvent event(QEvent::KeyPress, key, modifiers);
        QApplication::sendEvent(widget, &event);
    }

    double storedIn(int device, const char* key)
    {
        return static_cast<sim::Rig*>(workspace.rig())->truth(device).stored.at(key);
    }
};

} // namespace

TEST_F(SeveralDevices, AreComparedEditedAndWrittenSideBySide)
{
    connectOn("sim:chamber/cells", "mantracan", {10, 12, 14});
    press(shown<ui::DeviceTree>(), Qt::Key_Down, Qt::ShiftModifier);
    ASSERT_EQ(workspace.selectedDevices().size(), 2);
    trigger("compare");
    auto* table = shown<ui::ComparisonTable>();
    const auto textAt = [table](int column) { return table->model()->index(0, column).data().toString(); };
    const int first = ui::ComparisonModel::FirstDevice;
    ASSERT_EQ(table->model()->columnCount(), first + 2);

    type("compareSearch", "NODEIDL");
    await("the addresses", [&] { return textAt(first + 1) == "≠ 12"; });
    click("copyToAll");
    EXPECT_EQ(table->contents().editCount(), 0);

    type("compareSearch", "FFST");
    await("the filters", [&] { return textAt(ui::ComparisonModel::Agreement) == "same"; });
    click("onlyDifferences");
    EXPECT_EQ(table->model()->rowCount(), 0);
    click("onlyDifferences");
    press(table, Qt::Key_Return);
    type("FFST", "30");
    press(shown<QLineEdit>("FFST"), Qt::Key_Return);
    await("the edit", [&] { return textAt(first) == "≠ 10 → 30"; });
    click("copyToAll");
    click("applyAll");
    click("writeAll");
    EXPECT_EQ(shown<QTreeWidget>("results")->topLevelItem(1)->text(1), "Written and read back.");
    EXPECT_EQ(storedIn(0, "FFST"), 30);
    EXPECT_EQ(storedIn(1, "FFST"), 30);
    EXPECT_EQ(storedIn(2, "FFST"), 10);
    EXPECT_EQ(table->contents().editCount(), 0);
}

TEST_F(SeveralDevices, OfTwoFamiliesGetATableEach)
{
    connectOn("sim:mixed/rs485", "utilcell", {1, 2});
    connectOn("sim:mixed/can", "mantracan", {10});
    trigger("compare");
    EXPECT_EQ(shown<QDialog>("comparePage")->findChild<QTabWidget*>()->count(), 2);
}

TEST_F(SeveralDevices, AreCalibratedInOneJob)
{
    connectOn("sim:chamber/cells", "mantracan", {10, 12});
    press(shown<ui::DeviceTree>(), Qt::Key_Down, Qt::ShiftModifier);
    trigger("calibrate");
    type("loads", "500");
    actAndMoveOn();
    capturePoints(2);
    const auto* cell = shown<QComboBox>("shownCell");
    window.resize(1000, 700);
    await("room for a cell's whole name", [cell] {
        return cell->width() > cell->fontMetrics().horizontalAdvance(cell->currentText()) + cell->height();
    });
    actAndMoveOn();
    EXPECT_EQ(shown<QLabel>("result")->text().count("✓"), 2);
    EXPECT_NEAR(storedIn(1, "SGAI"), 500, 2); // 1000 kg give about 2 mV/V
    closeJob();
}

} // namespace steelyard
