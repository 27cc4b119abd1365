#include "tests/ui/window.h"
#include "ui/instruments/instrument_channel.h"
#include "ui/instruments/instrument_dialog.h"
#include "ui/widgets/banner.h"

namespace steelyard {

namespace {

class InstrumentWindow : public WindowTest {
protected:
    InstrumentWindow() : WindowTest(20)
    {
        workspace.startRig("chamber");
        trigger("instruments");
    }

    void awaitResult(const QString& words)
    {
        await(qPrintable(words), [&] { return shown<QLabel>("instrumentResult")->text().contains(words); });
    }

    void awaitBanner(const QString& words)
    {
        const auto* const banner = shown<ui::InstrumentDialog>()->findChild<ui::Banner*>();
        await(qPrintable(words), [&] { return banner->text().contains(words); });
    }

    sim::Rig& chamberRig() { return static_cast<sim::Rig&>(*workspace.rig()); }
};

} // namespace

TEST_F(InstrumentWindow, TestShowsTheValueOrTheCauseAndOnlyALawfulSetPointIsSent)
{
    choose("instrumentProfile", "watlow-f4");
    EXPECT_TRUE(shown<QComboBox>("instrumentProfile")->currentText().contains("untried on hardware"));
    type("instrumentAddress", "2");
    click("instrumentTest");
    awaitResult("No reply");
    type("instrumentAddress", "1");
    EXPECT_FALSE(window.findChild<QLabel*>("instrumentResult")->isVisible());
    click("instrumentTest");
    awaitResult("20.0 °C (simulated)");

    const int messages = chamberRig().messageCount("chamber");
    type("setPoint", "400");
    click("setInstrument");
    awaitBanner("not sent");
    EXPECT_EQ(chamberRig().messageCount("chamber"), messages);
    type("setPoint", "40");
    click("setInstrument");
    awaitBanner("40 °C, as read back");
    EXPECT_EQ(chamberRig().state().temperature, 40);
}

TEST_F(InstrumentWindow, AChannelOutlastsTheDialogAndLeavesAHeldPortAlone)
{
    PushedChannel* added = nullptr;
    QObject::connect(&workspace, &ui::Workspace::channelAdded, &window, [&](PushedChannel* each) { added = each; });
    choose("instrumentProfile", "mt-sics");
    click("chartInstrument");
    click("closeInstruments");
    const QPointer channel = window.findChild<ui::InstrumentChannel*>();
    loadRig(75);
    await("the load", [&] { return channel->latest() == "75.000 kg"; });
    EXPECT_EQ(added->info().unit, "kg");
    EXPECT_TRUE(added->info().simulated);

    QObject holder;
    must(workspace.holdPorts({"sim:chamber/indicator"}, "Listening", &holder));
    await("the job's name", [&] { return channel->latest().contains("Listening"); });
    trigger("instruments");
    click("removeInstrument");
    EXPECT_TRUE(channel.isNull());
}

} // namespace steelyard
