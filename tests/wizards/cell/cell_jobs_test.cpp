#include "tests/ui/window.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QTreeWidget>

namespace steelyard {

namespace {

class Wizards : public WindowTest {
protected:
    Wizards() : WindowTest(4) {}

    // Each function prepares one step. Leaves on every step before the last, and then goes through.
    void leaveEverywhereThenFinish(const QString& name, const QString& protocol,
                                   const std::vector<std::function<void()>>& steps)
    {
        const auto settings = [&] {
            sim::Truth now = truth(protocol);
            now.restartCount = 0;
            now.stored.erase("FLAG");
            now.working.erase("FLAG");
            now.working.erase("CHK"); // borrowed for as long as it is watched
            return now;
        };
        const sim::Truth before = settings();
        for (std::size_t pages = 0; pages <= steps.size(); ++pages) {
            trigger(name);
            for (std::size_t page = 0; page < pages; ++page) {
                steps[page]();
                actAndMoveOn();
            }
            if (pages < steps.size()) {
                closeJob();
                EXPECT_EQ(settings(), before) << "after leaving at step " << pages;
            }
        }
        result = job()->step().instruction + shown<QLabel>("result")->text();
        closeJob();
    }

    std::function<void()> load()
    {
        return [this] { click("loadRig"); };
    }

    void paste(const QString& table)
    {
        choose("way", "table");
        QApplication::clipboard()->setText(table);
        click("paste");
    }

    QString result;
};

} // namespace

TEST_F(Wizards, CalibrationBehindASealCounter)
{
    connectTo("em100");
    const double counter = truth("em100").stored.at("TAC");
    leaveEverywhereThenFinish("calibrate", "em100",
                              {[this] { type("loads", "500"); }, [this] { click("agree"); }, load(), load(), [] {}});
    EXPECT_EQ(truth("em100").stored.at("TAC"), counter + 1);
    loadRig(200);
    awaitWeight(200, 0.1);
}

TEST_F(Wizards, LinearisationWithWeights)
{
    connectTo("mantracan");
    trigger("calibrate");
    choose("way", "sheet");
    type("capacity", "1000");
    type("outputs", "2.0012");
    actAndMoveOn();
    capturePoints(1);
    actAndMoveOn();
    closeJob();
    const auto setUp = [this] {
        type("loads", "0; 500; 1000");
        click("bothWays");
    };
    leaveEverywhereThenFinish("linearise", "mantracan",
                              {setUp,
                               [this] {
                                   capturePoints(2);
                                   click("loadRig");
                               },
                               [this] { EXPECT_TRUE(shown<QLabel>("figures")->text().contains("Non-linearity")); }});
    EXPECT_EQ(truth("mantracan").stored.at("CLN"), 3);
}

TEST_F(Wizards, TemperatureInAChamber)
{
    connectTo("mantracan");
    const auto setUp = [this] {
        type("temperatures", "20; 30");
        type("loads", "0; 900");
        type("settle", "0.03");
    };
    leaveEverywhereThenFinish("compensate", "mantracan",
                              {setUp,
                               [this] {
                                   capturePoints(3);
                                   click("loadRig");
                               },
                               [this] { EXPECT_TRUE(shown<QLabel>("figures")->text().contains("ppm/°C")); }});
    EXPECT_EQ(truth("mantracan").stored.at("CTN"), 2);
}

TEST_F(Wizards, APastedTableBecomesAMarkedCorrectionOnTheComputer)
{
    connectTo("utilcell");
    const auto setUp = [this] {
        paste("Reading\tLoad\tTemperature\n0\t0\t20,0\n1000\t5\t20,0\n100\t0\t40,0\n1100\t5\t40,0\n");
    };
    leaveEverywhereThenFinish("compensate", "utilcell", {setUp, [] {}});
    EXPECT_TRUE(result.contains("not in the device"));
    type("celsius", "40");
    await("the corrected weight",
          [this] { return shown<QLabel>("corrected")->text().endsWith("not in the device: 407.0 counts"); });
    awaitWeight(507, 1);
}

TEST_F(Wizards, ShuntCheck)
{
    connectTo("mantracan");
    leaveEverywhereThenFinish("shunt", "mantracan", {[] {}});
    EXPECT_TRUE(result.contains("0.8000") || result.contains("0.7999"));
    EXPECT_EQ(truth("mantracan").working.at("shunt"), 0);
}

} // namespace steelyard
