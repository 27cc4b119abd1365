#include "core/jobs/scale/scale_records.h"
#include "core/recording/recording_reader.h"
#include "tests/support/lab.h"
#include "tests/ui/window.h"
#include "ui/docks/live_chart.h"

#include <QSpinBox>
#include <QTest>

namespace steelyard {
namespace {

// The simulated truck scale as its cells leave the factory, each counting in steps of 0.15 kg.
class LiveScaleWindow : public WindowTest {
protected:
    LiveScaleWindow() : WindowTest(10)
    {
        Scale scale{.id = "bridge",
                    .name = "Bridge",
                    .layout = Layout::Truck,
                    .tolerances = {.ranges = {{60'000, 20}}},
                    .countSize = 0.15,
                    .countKnown = true};
        for (const int address : {1, 3, 5, 7, 8, 6, 4, 2}) {
            LinkSettings link = familyNamed("utilcell").info().usual;
            link.address = address;
            scale.cells.push_back({"sim:truck/cells", "utilcell", link, "740D"});
        }
        must(saveScale(store, scale));
        workspace.watchScale(scale);
        window.findChild<ui::LiveChart*>()->data().setPace(Pace::best());
        awaitRest();
        click("scaleZero");
    }

    // Until the scale has been stable for some of its own seconds.
    void awaitRest()
    {
        Instant since = clock.now();
        await("the deck to rest", [&] {
            if (shown<QLabel>("scaleStable")->accessibleDescription() != "on") {
                since = clock.now();
            }
            return clock.now() - since > 5s;
        });
    }

    void put(double kg)
    {
        const QString before = shown<QLabel>("total")->text();
        loadRig(kg);
        await("another total", [&] { return std::abs(total() - before.section(' ', 0, 0).toDouble()) > 100; });
        awaitRest();
    }

    double total() { return shown<QLabel>("total")->text().section(' ', 0, 0).toDouble(); }

    void togglePlanted(int cell, const QString& fault)
    {
        shown<QSpinBox>("swapPosition")->setValue(cell);
        shown<QCheckBox>("cell-" + fault)->click();
    }

    void awaitFinding(const QString& words)
    {
        await(qPrintable(words), [&] {
            return std::ranges::any_of(window.findChildren<QLabel*>("scaleFinding"), [&](const QLabel* label) {
                return label->isVisible() && label->text().contains(words);
            });
        });
        EXPECT_EQ(workspace.selectedScale()->findings().size(), 1U) << words.toStdString();
    }
};

TEST_F(LiveScaleWindow, ZeroTareChartAndRecordWorkAndACellOpensWithoutLosingTheScale)
{
    EXPECT_NEAR(total(), 0, 2);
    EXPECT_TRUE(shown<QLabel>("scaleState")->text().contains("in this view only"));
    put(20'000);
    click("scaleZero");
    EXPECT_TRUE(shown<QLabel>("scaleState")->text().contains("Empty the deck"));
    EXPECT_NEAR(total(), 5000 * (0.991 + 1.006 + 0.985 + 1.017), 15); // the mountings' gains
    click("scaleTare");
    EXPECT_EQ(shown<QLabel>("total")->text(), "0 kg NET");

    const QString path = folder.filePath("bridge.syrec");
    ui::LiveData& data = window.findChild<ui::LiveChart*>()->data();
    EXPECT_EQ(data.shown().size(), 9U);
    click("record");
    chooseFile(path);
    await("some samples", [&] { return data.recording() && data.recording()->total().samples > 30; });
    click("record");
    const auto reader = must(RecordingReader::open(path));
    ASSERT_EQ(reader->index().notes.channels.size(), 9U);
    EXPECT_EQ(reader->index().notes.channels[3].name, "Cell 3");
    EXPECT_NEAR(reader->summary(3, {}).mean, 1.006 * 6100, 25); // with its dead load and its own zero

    QTest::keyClick(shown<QAbstractButton>("cell3"), Qt::Key_Return);
    EXPECT_TRUE(shown<QLabel>("cellOfScale")->text().startsWith("Cell 3 of Bridge"));
    EXPECT_EQ(workspace.selected()->session()->link().address, 5);
    loadRig(21'000);
    await("the total beside the cell",
          [this] { return std::abs(shown<QLabel>("scaleBarTotal")->text().section(' ', 1, 1).toDouble() - 1000) < 5; });
    click("backToScale");
    EXPECT_TRUE(shown<QLabel>("total")->text().endsWith("NET"));
}

TEST_F(LiveScaleWindow, NamesEachPlantedFaultAndOffersToReplaceTheCell)
{
    const auto mend = [this](int cell, const QString& fault) {
        togglePlanted(cell, fault);
        awaitRest();
        click("scaleCheckAfresh");
        click("scaleZero");
    };
    togglePlanted(2, "rocking");
    awaitFinding("rocks: cell 2");
    mend(2, "rocking");
    togglePlanted(4, "drifting");
    awaitFinding("Cell 4 drifts");
    EXPECT_EQ(shown<QLabel>("scaleAlarm")->accessibleDescription(), "on");
    mend(4, "drifting");
    for (const auto& [fault, words] :
         {std::pair{"binding", "binds near cell 6"}, {"no-return", "Cell 6 does not return to zero"}}) {
        togglePlanted(6, fault);
        put(30'000);
        put(0);
        awaitFinding(words);
        mend(6, fault);
    }
    togglePlanted(8, "loose-cable");
    awaitFinding("Cell 8 keeps dropping out");
    mend(8, "loose-cable");

    togglePlanted(3, "silent");
    awaitFinding("Cell 3 is dead");
    EXPECT_EQ(shown<QLabel>("total")->text(), "no valid total");
    std::optional<ui::JobRequest> asked;
    const auto listening = QObject::connect(&workspace, &ui::Workspace::jobRequested,
                                            [&](const ui::JobRequest& request) { asked = request; });
    click("replaceCell");
    QObject::disconnect(listening);
    EXPECT_EQ(asked.value().name, "commission");
    EXPECT_EQ(asked->scale, "bridge");
    EXPECT_EQ(asked->position, 2U);
}

} // namespace
} // namespace steelyard
