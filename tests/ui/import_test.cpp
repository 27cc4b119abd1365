#include "core/base/files.h"
#include "core/recording/recording_writer.h"
#include "tests/ui/window.h"
#include "ui/chart/trace_plot.h"
#include "ui/import/grid_view.h"
#include "ui/import/import_dialog.h"
#include "ui/window/purpose_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QDropEvent>
#include <QMenu>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTest>

namespace steelyard {
namespace {

class ImportInTheWindow : public WindowTest {
protected:
    QString written(const QString& name, const QByteArray& bytes)
    {
        must(saveFile(folder.filePath(name), bytes));
        return folder.filePath(name);
    }

    static void drop(QWidget* target, const QString& path)
    {
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction | Qt::MoveAction, &files, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(target, &enter);
        QDropEvent release({5, 5}, Qt::CopyAction | Qt::MoveAction, &files, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(target, &release);
        EXPECT_EQ(release.dropAction(), Qt::CopyAction);
    }

    void pasteCellTest(const QString& text)
    {
        trigger("judgeTable");
        QApplication::clipboard()->setText(text);
        click("pasteTable");
    }

    void awaitSettled()
    {
        await("a layout without doubt", [this] { return shown<ui::ImportPage>()->isSettled(); });
    }

    Table settledTable()
    {
        awaitSettled();
        return must(shown<ui::ImportPage>()->table());
    }

    void awaitQuestion(const QString& part)
    {
        await(qPrintable(part), [&] { return shown<QLabel>("importQuestion")->text().contains(part); });
        EXPECT_FALSE(shown<QLabel>("importQuestion")->text().contains("--"));
        EXPECT_FALSE(shown<ui::ImportPage>()->isSettled());
    }

    void giveRole(int column, const QString& role)
    {
        auto* grid = shown<ui::GridView>();
        grid->setCurrentIndex(grid->model()->index(0, column));
        QTest::keyClick(grid, Qt::Key_Space);
        auto* menu = shown<QMenu>("roles");
        menu->findChild<QAction*>(role)->trigger();
        menu->close();
    }

    QVariant cell(int row, int column, int role = Qt::DisplayRole)
    {
        return shown<ui::GridView>()->model()->index(row, column).data(role);
    }
};

TEST_F(ImportInTheWindow, AnUnclearDecimalMarkIsAskedAboutBeforeTheTableIsTaken)
{
    pasteCellTest("load\treading\n0\t0\n1,000\t20\n2,000\t40\n");
    awaitQuestion("decimal mark");
    EXPECT_FALSE(shown<QPushButton>("import")->isEnabled());
    choose("decimalMark", "comma");
    EXPECT_EQ(settledTable().points.at(2).load, 2);
    choose("decimalMark", "point");
    EXPECT_FALSE(shown<QPushButton>("import")->isEnabled()) << "while the earlier reading is still shown";
    EXPECT_EQ(settledTable().points.at(2).load, 2000);
}

TEST_F(ImportInTheWindow, AWrongRoleIsPutRightFromTheMenuOverItsColumn)
{
    pasteCellTest("left;right\n7;0\n107;5\n207;10\n");
    awaitQuestion("Say which column");
    giveRole(0, "load");
    EXPECT_EQ(settledTable().points.at(1).load, 107);
    giveRole(1, "load");
    const TablePoint point = settledTable().points.at(1);
    EXPECT_EQ(point.load, 5);
    EXPECT_EQ(point.reading, 107);
}

TEST_F(ImportInTheWindow, ADamagedRowIsMarkedAndCanBeLeftOut)
{
    pasteCellTest("Rig <b>7\nload;reading\n0;1\n5;11\n10;21\n15;n/a\n20;41\n");
    awaitQuestion("Line 6");
    EXPECT_EQ(cell(5, 1), "⚠ n/a");
    type("missingMark", "n/a");
    EXPECT_EQ(settledTable().points.size(), 4U);
    EXPECT_EQ(cell(1, 2), "Header");
    EXPECT_EQ(cell(5, 2), "Skipped: a value is marked as missing.");
    EXPECT_TRUE(cell(4, 1, Qt::BackgroundRole).isValid());
    EXPECT_FALSE(cell(5, 0, Qt::BackgroundRole).isValid());
    EXPECT_TRUE(cell(0, 0, Qt::ToolTipRole).toString().contains("&lt;b&gt;7"));
    type("lastLine", "4");
    EXPECT_EQ(settledTable().points.size(), 2U);
}

TEST_F(ImportInTheWindow, ADroppedTableCalibratesTheChosenDevice)
{
    connectTo("mantracan");
    drop(&window, written("points.csv", "load (kg),reading\n0,0\n250,x\n1000,2\n"));
    click(shown<ui::PurposeDialog>()->findChild<QAbstractButton*>("calibrate"));
    awaitQuestion("Line 3");
    EXPECT_FALSE(shown<QPushButton>("act")->isEnabled());
    drop(job(), written("mended.csv", "load (kg),reading\n0,0\n250,0.5\n1000,2\n"));
    actAndMoveOn();
    actAndMoveOn();
    closeJob();
    const sim::Truth device = truth("mantracan");
    EXPECT_NEAR(device.stored.at("CGAI") * device.stored.at("SGAI"), 500, 1e-3);
}

TEST_F(ImportInTheWindow, ADroppedTableIsJudgedOnceItsRatingIsGiven)
{
    QByteArray table = "load (kg),reading\n";
    for (int run = 0; run < 3; ++run) {
        // The reading at half the load is 1 % high, where class C allows less than 0.04 %.
        table += "0,0\n250,500\n500,1010\n750,1500\n1000,2000\n750,1500\n500,1010\n250,500\n0,0\n";
    }
    drop(&window, written("cell.csv", table));
    EXPECT_FALSE(shown<ui::PurposeDialog>()->findChild<QAbstractButton*>("calibrate")->isEnabled());
    click("judgeTable");
    click("import");
    type("vmin", "0.1");
    click("judge");
    EXPECT_TRUE(shown<QLabel>("verdict")->text().startsWith("Failed"));
}

TEST_F(ImportInTheWindow, ADroppedLogIsChartedWithWhatWasSkipped)
{
    drop(&window, written("run.log", "time (s),left,right\n0,1,10\n1,2,20\n2,3?#,30\n3,9,40\n4,5,50\n5,5,60\n"));
    awaitSettled();
    giveRole(2, "ignore");
    click("import");
    EXPECT_TRUE(shown<QPlainTextEdit>("logReport")->toPlainText().contains("Line 4 is skipped"));
    await("its peak", [this] { return shown<QDialog>()->findChild<ui::TracePlot*>()->summary().highest == 9; });
}

TEST_F(ImportInTheWindow, ADoubtFarDownALogComesBackToThePage)
{
    QByteArray log = "time (s);weight\n";
    for (int second = 0; second < 150'000; ++second) {
        log += QByteArray::number(second) + (second == 149'000 ? ";1,250\n" : ";1\n");
    }
    drop(&window, written("long.csv", log));
    awaitSettled();
    EXPECT_TRUE(shown<QPlainTextEdit>("importReport")->toPlainText().contains("only the first"));
    click("import");
    awaitQuestion("Line 149002");
    choose("decimalMark", "comma");
    click("import");
    EXPECT_TRUE(shown<QPlainTextEdit>("logReport")->toPlainText().startsWith("150000 samples"));
}

TEST_F(ImportInTheWindow, APastedLogWithoutTimesNeedsItsRateToTuneAFilter)
{
    trigger("filter");
    drop(job(), written("noise.bin", QByteArray(400, '\0')));
    awaitQuestion("not a text file");
    QApplication::clipboard()->setText(QString("11\n12\n14\n13\n").repeated(100));
    click("paste");
    awaitQuestion("sample rate");
    type("sampleRate", "fast");
    awaitQuestion("fast");
    type("sampleRate", "200");
    click("import");
    await("the signal", [this] { return job()->status().find("signal")->result.startsWith("2 s of signal, at 200 "); });
}

TEST_F(ImportInTheWindow, ADroppedRecordingOpensWithoutAQuestion)
{
    const std::vector<Sample> samples{{0s, 3}, {1s, 8}, {2s, 4}};
    const std::unique_ptr<RecordingWriter> writer = must(RecordingWriter::create(folder.filePath("r.syrec")));
    writer->describe({.channels = {{"weight"}}});
    writer->add(0, samples, {std::ssize(samples)});
    must(writer->close());
    drop(&window, folder.filePath("r.syrec"));
    await("its peak", [this] { return shown<QDialog>()->findChild<ui::TracePlot*>()->summary().highest == 8; });
    EXPECT_EQ(window.findChild<ui::ImportDialog*>(), nullptr);
}

} // namespace
} // namespace steelyard
