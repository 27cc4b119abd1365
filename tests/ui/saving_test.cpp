#include "core/base/files.h"
#include "core/jobs/scale/scale_records.h"
#include "core/store/store_copies.h"
#include "tests/support/processes.h"
#include "tests/ui/window.h"
#include "ui/chart/trace_plot.h"
#include "ui/docks/live_chart.h"
#include "ui/window/store_dialog.h"

#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTimer>

namespace steelyard {
namespace {

TEST(DamagedStoreDialog, EachButtonDoesWhatItSays)
{
    const QTemporaryDir folder;
    const QString path = Store::pathIn(folder.path());
    must(saveCompany(ui::openStoreOrAsk(folder.path()).value(), {"Weigh & Co"}));
    must(StoreCopies(folder.path()).take());
    const auto answer = [&](const char* button) {
        must(saveFile(path, "junk"));
        QTimer::singleShot(0, [&] {
            auto* const question = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            EXPECT_TRUE(question->informativeText().contains(path + " is damaged"));
            EXPECT_TRUE(question->informativeText().contains("Copy 1 is of"));
            question->findChild<QPushButton*>(button)->click();
        });
        return ui::openStoreOrAsk(folder.path());
    };
    EXPECT_FALSE(answer("quit"));
    EXPECT_EQ(QFile(path).size(), 4);
    EXPECT_EQ(must(loadCompany(answer("restore").value())).name, "Weigh & Co");
    EXPECT_EQ(must(loadCompany(answer("afresh").value())).name, "");
    for (const char* kept : {"set-aside/store.1/steelyard.db", "set-aside/store.2/steelyard.db"}) {
        EXPECT_EQ(QFile(folder.filePath(kept)).size(), 4);
    }
}

struct WindowFiles : WindowTest {};

TEST_F(WindowFiles, ARecordingIsRenamedAndAPictureAndTheLayoutAreSaved)
{
    connectTo("mantracan");
    must(saveFile(folder.filePath("r.csv"), "earlier"));
    const QSignalSpy notices(&workspace, &ui::Workspace::notice);
    must(window.findChild<ui::LiveChart*>()->data().startRecording(folder.filePath("r.csv")));
    await("the notice", [&] { return !notices.isEmpty(); });
    EXPECT_TRUE(notices.value(0).value(0).toString().contains("renamed to " + folder.filePath("r.1.csv")));
    EXPECT_EQ(QFile(folder.filePath("r.1.csv")).size(), 7);

    must(saveFile(folder.filePath("chart.pdf"), shown<ui::TracePlot>()->picture(true)));
    EXPECT_TRUE(runProgram("pdftotext", {folder.filePath("chart.pdf"), "-"}).output.contains("00:0"));

    window.close();
    EXPECT_FALSE(
        QSettings(folder.filePath("window.ini"), QSettings::IniFormat).value("layout").toByteArray().isEmpty());
}

} // namespace
} // namespace steelyard
