// Bits that flip between the computer and a CAN adapter, and the main job on a noisy line.

#include "core/acquisition/live_feed.h"
#include "core/changes/backup.h"
#include "core/changes/remedies.h"
#include "core/jobs/cell/calibration.h"
#include "tests/support/lab.h"

#include <random>

namespace steelyard {

namespace {

// A link that flips one data bit in about one of so many frames, in both directions.
class FlippingLink final : public CanLink {
public:
    FlippingLink(std::unique_ptr<Link> link, unsigned seed, unsigned framesPerFlip)
        : link_(std::move(link)), random_(seed), framesPerFlip_(framesPerFlip)
    {}

    Result<void> configure(int bitRate, CanMode mode) override { return can().configure(bitRate, mode); }
    Result<void> send(const CanFrame& frame) override { return can().send(damage(frame)); }
    CanState state() override { return can().state(); }

    Result<std::optional<CanFrame>> receive(Instant deadline, const std::stop_token& stop) override
    {
        SY_ASSIGN(const std::optional<CanFrame> frame, can().receive(deadline, stop));
        return frame ? std::optional(damage(*frame)) : frame;
    }

private:
    CanLink& can() { return static_cast<CanLink&>(*link_); }

    CanFrame damage(CanFrame frame)
    {
        if (frame.size > 0 && random_() % framesPerFlip_ == 0) {
            const auto bit = static_cast<unsigned>(random_() % (8U * frame.size));
            frame.data.at(bit / 8) ^= 1U << (bit % 8);
        }
        return frame;
    }

    std::unique_ptr<Link> link_;
    std::mt19937 random_;
    unsigned framesPerFlip_;
};

void putBehindNoisyAdapter(Lab& lab, unsigned seed)
{
    lab.disconnect();
    Port port = lab.rig->ports().front();
    port.open = [open = port.open, seed]() -> Result<std::unique_ptr<Link>> {
        SY_ASSIGN(std::unique_ptr<Link> link, open());
        return std::make_unique<FlippingLink>(std::move(link), seed, 30);
    };
    lab.buses["bus"] = std::make_unique<Bus>(port, lab.clock, lab.traffic, &lab.driverJournal);
}

class NoisyAdapter : public testing::TestWithParam<std::string> {
protected:
    [[nodiscard]] static QString protocol() { return QString::fromStdString(GetParam()); }
};

class MainJobInNoise : public NoisyAdapter {
protected:
    static void calibrate(Lab& lab, double shown)
    {
        const auto job = must(Calibration::begin(lab.session, lab.store, {.recipe = WithWeights{{0, shown}}}));
        for (const std::size_t index : {0U, 1U}) {
            lab.load(500.0 * static_cast<double>(index));
            must(job->capture(index, fullConsent, {}));
        }
        must(job->commit(fullConsent, {}));
    }

    static void undoAll(Lab& lab)
    {
        const qint64 device = must(recordOf(lab.store, *lab.session)).key;
        while (const std::optional<JournalEntry> entry = must(entryToRemedy(lab.store, device, Remedy::Undo))) {
            must(planAndApply(*lab.session, lab.store, must(remedyRequest(lab.session->family(), *entry, Remedy::Undo)),
                              fullConsent));
        }
    }

    static void run(Lab& lab)
    {
        const Family& family = familyNamed(protocol());
        ASSERT_EQ(must(scan(lab.bus(), {&family}, {})).devices.size(), 1U);
        lab.connect(protocol());
        calibrate(lab, 80);
        EXPECT_NEAR(lab.number("weight"), 80, 0.02);
        undoAll(lab);
        lab.load(500);
        const double factory = protocol() == "mantracan" ? 1 : 10;
        EXPECT_NEAR(lab.number("weight"), factory, factory * 2e-4);
        calibrate(lab, 50);
        lab.powerCycle();
        lab.load(250);
        EXPECT_NEAR(lab.number("weight"), 25, 0.02);
    }

    static void record(Lab& lab)
    {
        LiveFeed feed(*lab.session, lab.session->family().parameters().at("weight"), Pace::best());
        lab.clock.sleepFor(20s);
        std::vector<Reading> readings = feed.take();
        std::erase_if(readings, [](const Reading& reading) { return !reading.valid(); });
        EXPECT_GT(readings.size(), 20U);
        EXPECT_THAT(readings, testing::Each(testing::Field(&Reading::value, testing::DoubleNear(25, 0.02))));
    }
};

class MainJobBehindNoisyAdapter : public MainJobInNoise {};

} // namespace

TEST_P(NoisyAdapter, NoBackupHoldsAWrongValue)
{
    Lab lab;
    lab.add(protocol(), {.serialNumber = 17'204'331});
    lab.connect(protocol());
    const QJsonValue clean = toJson(must(lab.session->run(takeBackup)))["settings"];
    for (unsigned seed = 1; seed <= 30; ++seed) {
        putBehindNoisyAdapter(lab, seed);
        lab.connect(protocol());
        const Backup backup = must(lab.session->run(takeBackup));
        EXPECT_EQ(backup.identity.serial, "17204331");
        EXPECT_TRUE(toJson(backup)["settings"] == clean) << seed;
    }
}

// Whichever bit of a write flips, it is done rightly and nothing else changes, or else the failure is reported.
TEST_P(NoisyAdapter, NoDamagedWritePassesAsDone)
{
    const bool dcell = protocol() == "mantracan";
    const std::vector<Assignment> writes =
        dcell ? std::vector<Assignment>{{"CGAI", 1.25}, {"NODEIDL", 9.0}} : std::vector<Assignment>{{"DP", 2.0}};
    for (const Assignment& write : writes) {
        Lab clean;
        clean.add(protocol());
        clean.connect(protocol());
        must(clean.set({write}));
        std::map<std::string, double> wanted = clean.rig->truth(0).stored;
        wanted.erase("FLAG"); // which rightly remembers a limit that was wrong for a moment
        std::vector<CanFrame> commands;
        for (const CanFrame& frame : clean.rig->sentFrames("bus")) {
            if (frame.data[0] != (dcell ? 0x01 : 0x40) && std::ranges::count(commands, frame) == 0) {
                commands.push_back(frame);
            }
        }
        for (const CanFrame& command : commands) {
            // Of a value, two bits of each byte stand for all.
            for (unsigned bit = 0; bit < 8U * command.size; bit += bit < (dcell ? 16U : 32U) ? 1 : 4) {
                SCOPED_TRACE(
                    QString("%1, bit %2").arg(TrafficEntry{.payload = command}.rawText()).arg(bit).toStdString());
                Lab lab;
                lab.add(protocol());
                lab.connect(protocol());
                lab.rig->alterMessages("bus", [&command, bit, hit = false](CanFrame& frame) mutable {
                    if (frame == command && !std::exchange(hit, true)) {
                        frame.data.at(bit / 8) ^= 1U << (bit % 8);
                    }
                });
                const Result<Applied> applied = lab.set({write});
                lab.disconnect();
                if (!applied) {
                    EXPECT_TRUE(applied.error().kind == ErrorKind::TakenForCommand || command.data[1] == 100)
                        << applied.error().message.toStdString(); // a restart, command 100, is sent only once
                    continue;
                }
                const sim::Truth truth = lab.rig->truth(0);
                for (const auto& [name, value] : wanted) {
                    EXPECT_NEAR(truth.stored.at(name), value, std::abs(value) * 5e-7) << name;
                    EXPECT_NEAR(truth.working.at(name), value, std::abs(value) * 5e-7) << name;
                }
            }
        }
    }
}

TEST_P(NoisyAdapter, AWriteThatReachesAnotherDeviceIsNamed)
{
    Lab lab;
    lab.add(protocol());
    lab.add(protocol(), {.serialNumber = 2, .address = 5});
    lab.connect(protocol());
    lab.rig->alterMessages(
        "bus", [](CanFrame& frame) { frame.id ^= frame.data[0] == 0x02 || frame.data[0] == 0x23 ? 4U : 0U; });
    EXPECT_TRUE(failsWith(lab.set({{protocol() == "mantracan" ? "FFST" : "FL", 5.0}}), ErrorKind::TakenForCommand,
                          "device at address 5"));
}

TEST_P(MainJobInNoise, WorksWithNoiseOnTheBus)
{
    for (int repeat = 0; repeat < 4; ++repeat) {
        SCOPED_TRACE(repeat);
        Lab lab;
        lab.add(protocol());
        lab.fault("noise");
        // The noise has one seed, so each repeat starts further into it. Some stretches turn a question into a command,
        // which rightly ends the job; these do not.
        lab.connect(protocol());
        for (int turn = 0; turn < 41 * repeat; ++turn) {
            static_cast<void>(lab.weigh());
        }
        lab.disconnect();
        run(lab);
        record(lab);
    }
}

// A reading that is taken once can be wrong there, so nothing is recorded.
TEST_P(MainJobBehindNoisyAdapter, CalibratesRightly)
{
    for (unsigned seed = 1; seed <= 4; ++seed) {
        SCOPED_TRACE(seed);
        Lab lab;
        lab.add(protocol());
        putBehindNoisyAdapter(lab, seed);
        run(lab);
    }
}

INSTANTIATE_TEST_SUITE_P(Can, NoisyAdapter, testing::Values("mantracan", "em100-canopen"), testName);
INSTANTIATE_TEST_SUITE_P(Can, MainJobBehindNoisyAdapter, testing::Values("mantracan", "em100-canopen"), testName);
INSTANTIATE_TEST_SUITE_P(Some, MainJobInNoise, testing::Values("mantracan", "em100", "em100-canopen"), testName);

} // namespace steelyard
