#include "core/recording/recording_writer.h"
#include "tests/ui/window.h"
#include "ui/recordings/export_dialog.h"
#include "ui/recordings/recording_dialog.h"
#include "ui/widgets/banner.h"

#include <QAction>

namespace steelyard {
namespace {

using CsvExport = WindowTest;

TEST_F(CsvExport, StaggeredChannelsAreResampledAfterAHint)
{
    const QString recording = folder.filePath("r.syrec");
    const std::unique_ptr<RecordingWriter> writer = must(RecordingWriter::create(recording));
    writer->describe({.channels = {{"a"}, {"b"}}});
    writer->add(0, std::vector<Sample>{{0s, 0}, {2s, 20}, {4s, 40}}, {3});
    writer->add(1, std::vector<Sample>{{1s, 1}, {3s, 3}, {5s, 5}}, {3});
    must(writer->close());
    trigger("recording");
    chooseFile(recording);
    await("the recording", [this] { return shown<QLineEdit>("notes")->isEnabled(); });
    shown<ui::RecordingDialog>()->findChild<QAction*>("export-csv")->trigger();
    const auto* const banner = shown<ui::ExportDialog>()->findChild<ui::Banner*>();
    EXPECT_FALSE(shown<QCheckBox>("exportClockTime")->isEnabled());
    choose("exportPart", true);
    choose("exportLayout", true);
    click("exportSave");
    chooseFile(folder.filePath("staggered.csv"));
    await("the hint", [&] { return banner->text().contains("empty cells"); });

    type("exportRate", "0");
    click("exportSave");
    EXPECT_TRUE(banner->text().contains("above 0"));
    type("exportRate", "1");
    click("exportSave");
    chooseFile(folder.filePath("full.csv"));
    await("the export", [this] { return window.findChild<ui::ExportDialog*>() == nullptr; });
    QFile file(folder.filePath("full.csv"));
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_EQ(file.readAll().toStdString(), "time_s,a,b\n1.000000,10,1\n2.000000,20,2\n3.000000,30,3\n4.000000,40,4\n");
}

} // namespace
} // namespace steelyard
