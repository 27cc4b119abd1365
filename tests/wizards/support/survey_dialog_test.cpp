#include "core/jobs/support/survey_file.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"
#include "tests/ui/window.h"

namespace steelyard {
namespace {

class SurveyWindow : public WindowTest {
protected:
    SurveyWindow() : WindowTest(4) {}
};

TEST_F(SurveyWindow, TheChosenDeviceIsSurveyedStoppedSurveyedAgainAndSaved)
{
    connectTo("utilcell");
    awaitReadings(1);
    trigger("survey");
    click("stopSurvey");
    auto* const start = shown<QPushButton>("startSurvey");
    await("the stop", [&] { return start->isEnabled(); });
    auto* const points = shown<QTreeWidget>("points");
    EXPECT_EQ(points->topLevelItemCount(), 0);
    EXPECT_FALSE(shown<QPushButton>("saveSurvey")->isEnabled());

    click(start);
    await("the result", [&] { return points->topLevelItemCount() > 1; });
    EXPECT_EQ(points->topLevelItem(0)->text(0), "Confirmed");
    // The checksum that the live weight borrows was given back first.
    EXPECT_EQ(points->topLevelItem(1)->text(0), "Still open");
    EXPECT_TRUE(shown<QLabel>("summary")->text().contains("simulated"));

    const QString path = folder.filePath("report.json");
    click("saveSurvey");
    chooseFile(path);
    await("the file", [&] { return QFile::exists(path); });
    EXPECT_EQ(must(loadSurvey(path, allFamilies())).family, &familyNamed("utilcell"));
    awaitReadings(2);
}

TEST_F(SurveyWindow, AReplayedFileIsConnectedAsSimulated)
{
    trigger("replay");
    chooseFile(STEELYARD_SOURCE_DIR "/tests/replays/simulated-mantracan.trace");
    await("the device", [&] { return workspace.selected() != nullptr; });
    EXPECT_TRUE(workspace.selected()->port().simulated);
    // The bench's cell gives 0.004 mV/V, and 2.0012 mV/V for each tonne of its platform's 8 kg.
    awaitWeight(0.004 + 2.0012 * 0.008, 0.0005);
}

} // namespace
} // namespace steelyard
