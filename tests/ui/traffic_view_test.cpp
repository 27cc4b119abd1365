#include "core/base/files.h"
#include "core/traffic/capture_file.h"
#include "protocols/registry/families.h"
#include "tests/ui/window.h"
#include "ui/traffic/capture_dialog.h"
#include "ui/traffic/traffic_model.h"
#include "ui/traffic/traffic_view.h"
#include "ui/traffic/traffic_work.h"
#include "ui/widgets/banner.h"

#include <QClipboard>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QScrollBar>
#include <QTableView>
#include <QTest>

#include <thread>

namespace steelyard {
namespace {

using ui::TrafficModel;

class TrafficInTheWindow : public WindowTest {
protected:
    QTableView* list() { return shown<QTableView>("trafficList"); }
    void awaitRows(int count)
    {
        await("the rows", [&] { return list()->model()->rowCount() == count; });
    }
    QVariant cell(int row, int column, int role = Qt::DisplayRole)
    {
        return list()->model()->index(row, column).data(role);
    }
    int chosenNumber() { return cell(list()->currentIndex().row(), TrafficModel::Number).toInt(); }
    void press(const QString& action) { shown<ui::TrafficView>()->findChild<QAction*>(action)->trigger(); }

    // Cell 100 weighs 1 and cell 102 weighs 2. Cell 104 is silent, one frame is nobody's, and the last line is cut.
    void openSiteLog()
    {
        must(saveFile(folder.filePath("site.log"), "(1.00) can0 064#010A\n(1.01) can0 065#060A3F800000\n"
                                                   "(1.02) can0 066#010A\n(1.03) can0 067#060A40000000\n"
                                                   "(1.04) can0 068#010A\n(9.00) can0 321#DEADBEEF\n(9.01) can0 06"));
        window.openFile(folder.filePath("site.log"));
        shown<ui::CaptureDialog>();
        awaitRows(6);
    }

    ui::TrafficView* showLiveView()
    {
        auto* view = new ui::TrafficView(workspace.tasks(), {}, &window);
        view->resize(900, 400);
        view->show();
        return view;
    }
};

TEST_F(TrafficInTheWindow, ADamagedCaptureShowsItsMessagesFieldsAndFindings)
{
    openSiteLog();
    EXPECT_THAT(shown<QTreeWidget>("captureFindings")->findItems("stopped at line 7", Qt::MatchContains, 1),
                testing::SizeIs(1));
    EXPECT_EQ(window.findChild<QTreeWidget*>("captureDevices")->topLevelItem(1)->text(7), "2");
    EXPECT_EQ(cell(4, TrafficModel::Kind), "No reply");
    EXPECT_TRUE(cell(4, TrafficModel::Kind, Qt::DecorationRole).isValid());
    EXPECT_FALSE(cell(3, TrafficModel::Kind, Qt::DecorationRole).isValid());
    EXPECT_EQ(cell(5, TrafficModel::Bytes), "321: DE AD BE EF");
    list()->selectRow(1);
    auto* fields = shown<QTreeWidget>("trafficFields");
    fields->setCurrentItem(fields->findItems("Value", Qt::MatchExactly).at(0));
    QString marked;
    for (const QTextEdit::ExtraSelection& mark : shown<QPlainTextEdit>("trafficBytes")->extraSelections()) {
        marked += mark.cursor.selectedText();
    }
    EXPECT_EQ(marked, "3F?80.00.00.");
    press("trafficCopy");
    await("the copy", [] { return QGuiApplication::clipboard()->text().contains("065: 06 0A 3F 80 00 00"); });
}

TEST_F(TrafficInTheWindow, ACaptureIsFilteredSearchedAndSaved)
{
    openSiteLog();
    type("trafficSearch", "01 0a");
    for (const auto& [action, number] : {std::pair{"trafficNext", 1}, {"trafficNext", 3}, {"trafficPrevious", 1}}) {
        press(action);
        await("the match", [this, expected = number] { return chosenNumber() == expected; });
    }
    type("trafficText", "Read");
    awaitRows(3);
    press("trafficPartner");
    awaitRows(6);
    EXPECT_EQ(chosenNumber(), 2);
    click("trafficErrors");
    awaitRows(1);
    click("trafficErrors");
    shown<QComboBox>("trafficDevice")->setCurrentText("mantracan 102");
    awaitRows(2);
    const auto* banner = shown<ui::CaptureDialog>()->findChild<ui::Banner*>();
    press("trafficSaveListedCandump");
    chooseFile(folder.filePath("part.log"));
    await("the file", [=] { return banner->text().contains("part.log"); });
    QFile saved(folder.filePath("part.log"));
    ASSERT_TRUE(saved.open(QIODevice::ReadOnly));
    EXPECT_EQ(saved.readAll(), "(0000000001.020000) can0 066#010A\n(0000000001.030000) can0 067#060A40000000\n");
}

TEST_F(TrafficInTheWindow, AProtocolThatDoesNotSuitTheFileLeavesItAsItWas)
{
    openSiteLog();
    auto* protocol = shown<QComboBox>("captureProtocol");
    const auto settle = [protocol](const char* name) {
        protocol->setCurrentIndex(protocol->findData(name));
        Q_EMIT protocol->activated(protocol->currentIndex());
    };
    settle("utilcell");
    await("the refusal", [this] { return shown<ui::Banner>()->text().contains("serial protocol"); });
    EXPECT_EQ(protocol->currentIndex(), 0);
    EXPECT_EQ(cell(0, TrafficModel::Device), "mantracan 100");
    settle("em100-canopen");
    await("the other decoding", [this] { return cell(0, TrafficModel::Kind) == "Unknown"; });
}

TEST_F(TrafficInTheWindow, ALiveListFollowsItsEndUntilTheUserScrolls)
{
    ui::TrafficView* const view = showLiveView();
    TrafficDecoder decoder(allFamilies(), {.capacity = 200});
    const auto hear = [&](int count) {
        for (int frame = 0; frame < count; ++frame) {
            decoder.addFrame(1ms * decoder.history().end(), CanFrame::of(0x321, {1}));
        }
        view->present(snapshotOf(decoder.history()));
        await("the frames", [&] {
            return cell(list()->model()->rowCount() - 1, TrafficModel::Number).toInt() == decoder.history().end();
        });
        QCoreApplication::processEvents();
    };
    QScrollBar* const bar = list()->verticalScrollBar();
    hear(150);
    hear(30);
    await("the end", [bar] { return bar->value() > 150 && bar->value() == bar->maximum(); });
    bar->triggerAction(QScrollBar::SliderPageStepSub);
    const QVariant top = cell(list()->rowAt(0), TrafficModel::Number);
    list()->selectRow(list()->rowAt(0) + 1);
    hear(70);
    EXPECT_EQ(list()->model()->rowCount(), 200);
    EXPECT_EQ(cell(list()->rowAt(0), TrafficModel::Number), top);
    EXPECT_EQ(chosenNumber(), top.toInt() + 1);
    bar->triggerAction(QScrollBar::SliderToMaximum);
    hear(500);
    await("the end again", [bar] { return bar->value() > 150 && bar->value() == bar->maximum(); });
    view->clear();
    hear(1);
    awaitRows(1);
}

TEST_F(TrafficInTheWindow, ARequestJoinsTheErrorsOnceItHasGoneUnanswered)
{
    ui::TrafficView* const view = showLiveView();
    click("trafficErrors");
    TrafficDecoder decoder(allFamilies());
    decoder.addFrame(1s, CanFrame::of(102, {1, 10}));
    decoder.addErrorFrame(2s);
    decoder.addFrame(2s, CanFrame::of(0x321, {}));
    view->present(snapshotOf(decoder.history()));
    awaitRows(1);
    decoder.advanceTo(1min);
    view->present(snapshotOf(decoder.history()));
    awaitRows(2);
    EXPECT_EQ(cell(0, TrafficModel::Device), "mantracan 102");
}

TEST_F(TrafficInTheWindow, LongWorkShowsItsProgressAndCanBeStopped)
{
    auto* work = new ui::TrafficWork(workspace.tasks(), "slow");
    work->setParent(&window);
    bool stopped = false;
    QObject::connect(work, &ui::TrafficWork::stopped, [&stopped] { stopped = true; });
    work->run(
        "Working",
        [](const TrafficWatch& watch) -> Result<void> {
            while (watch.goesOn(2, 5)) {
                std::this_thread::yield();
            }
            return cancelled();
        },
        [] { ADD_FAILURE(); });
    await("the progress", [work] { return work->isVisible() && work->findChild<QProgressBar*>()->value() == 40; });
    click("slowStop");
    await("the end", [&] { return stopped && work->isHidden(); });
}

TEST_F(TrafficInTheWindow, TheConsolesReplyIsDecodedThereAndInThePanel)
{
    connectTo("utilcell");
    trigger("console");
    type("command", "NOM01?");
    click("send");
    const QString nominal = "(NOM) = 200000"; // the factory's, by the manual
    await("the decoded reply", [&] { return shown<QPlainTextEdit>("replies")->toPlainText().contains(nominal); });
    click("close");
    EXPECT_EQ(window.findChild<TrafficModel*>()->rowCount(), 0);
    trigger("trafficPanel");
    type("trafficText", nominal);
    await("the first reading and the console's",
          [this] { return shown<QLabel>("trafficCount")->text().startsWith("Messages: 2 of"); });
}

} // namespace
} // namespace steelyard
