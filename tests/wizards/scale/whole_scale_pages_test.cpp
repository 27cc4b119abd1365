#include "core/jobs/saved_jobs.h"
#include "core/jobs/scale/scale_records.h"
#include "tests/ui/window.h"

namespace steelyard {
namespace {

class WholeScalePages : public WindowTest {
protected:
    WholeScalePages() : WindowTest(10) {}

    void awaitStep(const QString& key)
    {
        await(qPrintable(key), [&] { return job()->step().key == key && !job()->busy(); });
    }

    void awaitTotal(double expected, double tolerance)
    {
        const auto* total = shown<QLabel>("jobWeight");
        await("the total", [&] {
            return total->text().endsWith(" kg") &&
                   std::abs(total->text().section(' ', 0, 0).toDouble() - expected) <= tolerance;
        });
    }

    void agreeAndMoveOn()
    {
        if (!shown<QCheckBox>("agree")->isChecked()) {
            click("agree");
        }
        actAndMoveOn();
    }
};

TEST_F(WholeScalePages, TheTrialSiloIsCalibratedAcrossAReopeningThenTrimmedAndRenumbered)
{
    workspace.startRig("silo");
    trigger("calibrateScale");
    actAndMoveOn();
    type("output1", "2.0006");
    type("output2", "2.0000");
    type("capacity", "5000");
    act();
    EXPECT_TRUE(job()->message().contains("Output of cell 3"));
    type("output3", "1.9992");
    actAndMoveOn();
    agreeAndMoveOn();
    capturePoints(1);
    closeJob();

    const SavedJob saved = must(savedJobs(store)).front();
    Q_EMIT workspace.jobRequested({.name = saved.kind, .saved = saved});
    awaitStep("seal");
    agreeAndMoveOn();
    awaitStep("write");
    agreeAndMoveOn();
    EXPECT_TRUE(shown<QLabel>("result")->text().contains("✓"));
    workspace.rig()->setState({.load = 9000});
    awaitTotal(9000, 9);
    closeJob();

    // The scale that the window shows is taken without asking, and given back as it has become.
    workspace.watchScale(must(allScales(store)).front());
    trigger("trimScale");
    awaitStep("setUp");
    choose("trimmedCell", 2);
    type("trimPercent", "1.5");
    actAndMoveOn();
    agreeAndMoveOn();
    awaitTotal(9047, 5); // that leg bears 3000 kg less 1.5 %, and the three mountings read 0.03 % high together
    closeJob();

    trigger("renumberScale");
    awaitStep("setUp");
    type("firstAddress", "2");
    actAndMoveOn();
    agreeAndMoveOn();
    awaitTotal(9047, 5);
    closeJob();
    ASSERT_NE(workspace.selectedScale(), nullptr);
    EXPECT_EQ(workspace.selectedScale()->scale().cells.back().link.address, 4);
}

} // namespace
} // namespace steelyard
