#include "protocols/links/slcan_link.h"
#include "tests/support/processes.h"

#include <map>

namespace steelyard {

namespace {

// An adapter that is a list of commands and their answers.
struct AdapterScript {
    std::map<QByteArray, QByteArray> answers;
    QByteArray otherwise;
    Duration deafFor{};
    QByteArray banner; // sent as it wakes
    QByteArrayList heard;
};

class ScriptedAdapter final : public SerialLink {
public:
    ScriptedAdapter(AdapterScript& script, Clock& clock)
        : script_(script), clock_(clock), wakes_(clock.now() + script.deafFor)
    {}

    Result<void> configure(SerialFormat /*format*/) override { return {}; }

    Result<void> write(const QByteArray& bytes) override
    {
        for (const QByteArray& line : clock_.now() < wakes_ ? QByteArrayList() : bytes.chopped(1).split('\r')) {
            script_.heard << line;
            waiting_ += script_.answers.contains(line) ? script_.answers.at(line) : script_.otherwise;
        }
        return {};
    }

    Result<QByteArray> read(Instant deadline, const std::stop_token& /*stop*/) override
    {
        if (waiting_.isEmpty()) {
            clock_.sleepUntil(deadline);
            waiting_ = clock_.now() >= wakes_ ? std::exchange(script_.banner, {}) : QByteArray();
        }
        return std::exchange(waiting_, {});
    }

private:
    AdapterScript& script_;
    Clock& clock_;
    Instant wakes_;
    QByteArray waiting_;
};

class SlcanAdapters : public testing::Test {
protected:
    std::unique_ptr<CanLink> openAdapter()
    {
        return must(links::openSlcan(std::make_unique<ScriptedAdapter>(script, clock), 115'200, clock));
    }

    Clock clock{Clock::Kind::Virtual};
    AdapterScript script{.answers = {{"V", "V1013\r"}, {"v", "\a"}}, .otherwise = "\r"};
};

} // namespace

TEST_F(SlcanAdapters, OneThatRestartsOnOpeningIsWaitedFor)
{
    script.deafFor = 1500ms;
    script.banner = "CAN init ok\r\n";
    const auto link = openAdapter();
    must(link->configure(250'000, CanMode::ListenOnly));
    EXPECT_TRUE(link->canListen());
    EXPECT_THAT(script.heard.mid(script.heard.size() - 3), testing::ElementsAre("C", "S5", "L"));
}

TEST_F(SlcanAdapters, ACanableGetsNoEmptyLineAndIsNotTrustedToListen)
{
    for (const char* version : {"9fddea4 github.com/normaldotcom/canable-fw.git\r", ""}) {
        script = {.answers = {{"V", version}}, .deafFor = 1500ms};
        auto link = openAdapter();
        must(link->configure(500'000, CanMode::Normal));
        must(link->send(CanFrame::of(1, {1, 10})));
        EXPECT_FALSE(link->canListen());
        link.reset();
        EXPECT_THAT(script.heard.mid(script.heard.size() - 5), testing::ElementsAre("S6", "M0", "O", "t0012010A", "C"));
        EXPECT_FALSE(script.heard.contains(""));
    }
}

TEST(ServedSlcanAdapters, GetAndScanWorkThoughTheAdapterIsDeafAtFirst)
{
    CommandLine cli;
    ServedRig lawicel(cli);
    lawicel.order("fault deaf on");
    EXPECT_EQ(cli.run("get FFST" + lawicel.device("mantracan")).value("FFST"), 100);
    EXPECT_EQ(cli.run("scan --first --port " + lawicel.port("mantracan")).json["devices"][0]["serial"], "17204331");
    ServedRig canable(cli, {"bench", "--canable"});
    canable.order("fault deaf on");
    EXPECT_EQ(cli.run("get FFST" + canable.device("mantracan")).value("FFST"), 100);
}

TEST_F(SlcanAdapters, FlagBitSevenIsBusOffOnlyOnAUsbtin)
{
    const auto link = openAdapter();
    const auto stateWith = [&](const char* flags) {
        script.answers["F"] = flags;
        return link->state();
    };
    EXPECT_EQ(stateWith("F00\r"), CanState::Healthy);
    EXPECT_EQ(stateWith("F80\r"), CanState::BusError);
    EXPECT_EQ(stateWith("FA4\r"), CanState::ErrorPassive);
    script.answers["v"] = "v0107\r";
    EXPECT_EQ(stateWith("F24\r"), CanState::ErrorPassive);
    EXPECT_EQ(stateWith("FA4\r"), CanState::BusOff);
}

} // namespace steelyard
