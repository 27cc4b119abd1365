#include "core/device/wiring.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"
#include "tests/ui/window.h"
#include "ui/help/help_topics.h"
#include "ui/help/manual.h"
#include "ui/help/manual_browser.h"
#include "wizards/jobs.h"

#include <QAbstractTextDocumentLayout>
#include <QDirIterator>
#include <QListWidget>
#include <QScrollBar>
#include <QTest>
#include <QTextBlock>

namespace steelyard {
namespace {

class HelpTest : public WindowTest {
protected:
    template <typename Widget>
    Widget* inManual(const QString& name)
    {
        for (const QWidget* top : QApplication::topLevelWidgets()) {
            if (top->inherits("steelyard::ui::HelpWindow") && top->isVisible()) {
                return top->findChild<Widget*>(name);
            }
        }
        throw std::runtime_error("the manual is not open");
    }
    QTextBrowser* page() { return inManual<QTextBrowser>("manualPage"); }
    QString place() { return page()->source().toString().section("docs/", 1); }
    QString checks()
    {
        const auto* list = shown<QListWidget>("wiringChecks");
        QString text;
        for (int row = 0; row < list->count(); ++row) {
            text += list->item(row)->text();
        }
        return text;
    }
};

TEST(Manual, HoldsEveryPageOfTheDocs)
{
    std::size_t files = 0;
    for (QDirIterator each(STEELYARD_SOURCE_DIR "/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
         each.hasNext(); ++files) {
        EXPECT_TRUE(ui::manualHas(ui::manualUrl(each.next().section("/docs/", -1))));
    }
    EXPECT_EQ(ui::manualPages().size(), files);
    EXPECT_FALSE(ui::manualHas(ui::manualUrl("nowhere.md")));
    EXPECT_FALSE(ui::manualHas(ui::manualUrl("window.md#nowhere")));
}

TEST(Manual, HasAPageForEveryJob)
{
    for (const ui::JobEntry& job : wizards::allJobs({})) {
        EXPECT_TRUE(ui::helpTopics().contains(job.name + "Page")) << "add to helpTopics: " << job.name.toStdString();
    }
    for (const auto& [screen, place] : ui::helpTopics()) {
        EXPECT_TRUE(ui::manualHas(ui::manualUrl(place))) << place.toStdString();
    }
}

TEST(Manual, HasNoBrokenLinkOrImage)
{
    ui::ManualBrowser browser;
    int links = 0;
    for (const ui::ManualPage& page : ui::manualPages()) {
        browser.setSource(ui::manualUrl(page.path));
        for (const QTextFormat& format : browser.document()->allFormats()) {
            const QUrl target(format.isImageFormat() ? format.toImageFormat().name()
                                                     : format.toCharFormat().anchorHref());
            if (target.isEmpty() || !target.isRelative()) {
                continue;
            }
            ++links;
            const std::string where = page.path.toStdString() + " -> " + target.toString().toStdString();
            EXPECT_TRUE(ui::manualHas(browser.source().resolved(target))) << where;
            if (format.isImageFormat()) {
                EXPECT_FALSE(browser.loadResource(QTextDocument::ImageResource, target).value<QImage>().isNull())
                    << where;
            }
        }
    }
    EXPECT_GT(links, 30);
}

TEST(Manual, ALongTableIsNotLaidOutAgainForEachCell)
{
    ui::ManualBrowser browser;
    browser.show();
    int layouts = 0;
    QObject::connect(browser.document()->documentLayout(), &QAbstractTextDocumentLayout::update, [&] { ++layouts; });
    browser.setSource(ui::manualUrl("command-line.md"));
    EXPECT_GT(layouts, 0);
    EXPECT_LT(layouts, 20);
}

TEST_F(HelpTest, F1OpensThePageOfTheScreenAlsoInADialog)
{
    trigger("manual");
    EXPECT_EQ(place(), "window.md");
    connectTo("mantracan");
    trigger("calibrate");
    QTest::keyClick(job(), Qt::Key_F1);
    EXPECT_EQ(place(), "calibration.md");
    EXPECT_EQ(ui::helpPlaceFor(window), "calibration.md");

    trigger("console");
    QTest::keyClick(shown<QDialog>()->findChild<QLineEdit*>(), Qt::Key_F1);
    EXPECT_EQ(place(), "backups.md#console");
    EXPECT_GT(page()->verticalScrollBar()->value(), 0);
    EXPECT_EQ(page()->window()->parent(), nullptr);
    inManual<QPushButton>("manualBack")->click();
    EXPECT_EQ(place(), "calibration.md");
}

TEST_F(HelpTest, ASearchLeadsToTheSectionAndALinkLeadsOn)
{
    trigger("manual");
    auto* search = inManual<QLineEdit>("manualSearch");
    QTest::keyClicks(search, "zzyzx");
    QTest::keyClick(search, Qt::Key_Return);
    EXPECT_EQ(place(), "window.md");
    search->setText("UTILCELL specification revision");
    QTest::keyClick(search, Qt::Key_Return);
    EXPECT_TRUE(place().startsWith("devices/utilcell.md#"));
    EXPECT_FALSE(page()->extraSelections().isEmpty());

    // The first link of that page is to ../recovery.md.
    QTest::keyClick(page(), Qt::Key_Tab);
    QTest::keyClick(page(), Qt::Key_Return);
    EXPECT_EQ(place(), "recovery.md");
    search->clear();
    EXPECT_EQ(inManual<QListWidget>("manualContents")->currentItem()->data(Qt::UserRole), "recovery.md");
}

TEST_F(HelpTest, ConnectShowsEachFamilysWiringAndF1ItsPage)
{
    trigger("connect");
    for (const Family* family : allFamilies()) {
        ASSERT_NE(dynamic_cast<const WiringGuide*>(family), nullptr) << family->info().protocol.toStdString();
        choose("family", family->info().protocol);
        EXPECT_TRUE(window.findChild<QWidget*>("wiringPicture")->isVisible());
        EXPECT_TRUE(checks().contains("Ω"));
        EXPECT_TRUE(ui::helpPlaceFor(*shown<QComboBox>("family")).startsWith("devices/"));
    }
    choose("family", "utilcell");
    EXPECT_TRUE(checks().contains("7.5 to 18 V")); // the 740D's specification, 2.2
}

TEST_F(HelpTest, TheWiringOfASilentPortOpensOnAFamilyThatSuitsIt)
{
    workspace.startRig("bench");
    Q_EMIT workspace.jobRequested({.name = "wiring", .port = "sim:bench/scmbus"});
    await("the wiring of a serial bus", [this] {
        return familyNamed(shown<QComboBox>("family")->currentData().toString()).info().medium == Medium::Serial;
    });
    EXPECT_TRUE(shown<QDialog>()->windowTitle().contains("sim:bench/scmbus"));
}

} // namespace
} // namespace steelyard
