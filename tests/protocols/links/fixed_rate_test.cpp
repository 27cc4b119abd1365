// Ports whose rate is set elsewhere, and CAN adapters that cannot listen, in front of the simulator.

#include "core/changes/journal.h"
#include "core/jobs/support/recovery.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"

namespace steelyard {

namespace {

template <typename Kind>
std::unique_ptr<Kind> narrowed(std::unique_ptr<Link> link)
{
    return std::unique_ptr<Kind>(static_cast<Kind*>(link.release()));
}

class PresetSerialLink final : public SerialLink {
public:
    PresetSerialLink(std::unique_ptr<Link> wire, SerialFormat format) : wire_(narrowed<SerialLink>(std::move(wire)))
    {
        must(wire_->configure(format));
    }

    [[nodiscard]] bool hasFixedRate() const override { return true; }
    Result<void> configure(SerialFormat /*format*/) override { return {}; }
    Result<void> write(const QByteArray& bytes) override { return wire_->write(bytes); }
    Result<QByteArray> read(Instant deadline, const std::stop_token& stop) override
    {
        return wire_->read(deadline, stop);
    }

private:
    std::unique_ptr<SerialLink> wire_;
};

// It cannot listen, as no QCanBus interface can.
class LoudCanLink final : public CanLink {
public:
    LoudCanLink(std::unique_ptr<Link> wire, std::optional<int> preset, std::optional<int> told)
        : wire_(narrowed<CanLink>(std::move(wire))), preset_(preset), told_(told)
    {}

    [[nodiscard]] bool hasFixedRate() const override { return preset_.has_value(); }
    [[nodiscard]] std::optional<int> toldRate() const override { return told_; }
    [[nodiscard]] bool canListen() const override { return false; }
    Result<void> configure(int bitRate, CanMode /*mode*/) override
    {
        return wire_->configure(preset_.value_or(bitRate), CanMode::Normal);
    }
    Result<void> send(const CanFrame& frame) override { return wire_->send(frame); }
    Result<std::optional<CanFrame>> receive(Instant deadline, const std::stop_token& stop) override
    {
        return wire_->receive(deadline, stop);
    }
    CanState state() override { return wire_->state(); }

private:
    std::unique_ptr<CanLink> wire_;
    std::optional<int> preset_;
    std::optional<int> told_;
};

// Puts such an adapter in front of the lab's one bus.
void fitAdapter(Lab& lab, std::optional<SerialFormat> preset, std::optional<int> told = {})
{
    lab.disconnect();
    Port port = lab.rig->ports().front();
    port.open = [=, wire = port.open, medium = port.medium]() -> Result<std::unique_ptr<Link>> {
        SY_ASSIGN(std::unique_ptr<Link> link, wire());
        if (medium == Medium::Serial) {
            return std::make_unique<PresetSerialLink>(std::move(link), *preset);
        }
        return std::make_unique<LoudCanLink>(std::move(link), preset ? std::optional(preset->baud) : std::nullopt,
                                             told);
    };
    lab.buses["bus"] = std::make_unique<Bus>(port, lab.clock, lab.traffic);
}

const ParameterSpec* wipeOf(const Family& family)
{
    const auto& all = family.parameters().all();
    const auto found = std::ranges::find_if(all, [](const ParameterSpec& spec) { return spec.is(Trait::Wipes); });
    return found != all.end() ? &*found : nullptr;
}

class FixedRate : public testing::TestWithParam<std::string>, public Lab {
protected:
    void mount(int rate)
    {
        add(protocol, {.address = 1, .baud = rate});
        fitAdapter(*this, SerialFormat{rate, info.stopBits});
        connect(protocol, LinkSettings{1, info.usual.baud});
    }

    const QString protocol = QString::fromStdString(GetParam());
    const Family& family = familyNamed(protocol);
    const FamilyInfo& info = family.info();
    const int trueRate = info.rates.at(1);
};

} // namespace

TEST_P(FixedRate, TheRateIsTheDevicesOwnSetting)
{
    mount(trueRate);
    EXPECT_EQ(session->link().baud, trueRate);
    EXPECT_TRUE(failsWith(set({{"baud", static_cast<double>(info.usual.baud)}}), ErrorKind::Unsupported, "reach"));
    if (const ParameterSpec* const wipe = wipeOf(family)) {
        EXPECT_TRUE(failsWith(act(wipe->key), ErrorKind::Unsupported, "reach"));
    }
    EXPECT_EQ(rig->truth(0).storeCount, 0);

    must(set({{"address", 9.0}}));
    const LinkSettings moved{9, trueRate};
    EXPECT_EQ(must(Journal(store).entries({})).at(0).waypoints.back(), moved);
    EXPECT_EQ(must(knownDevices(store)).at(0).link, moved);
    session.reset();
    powerCycle();
    const ScanReport report = must(scan(bus(), {&family}, {}));
    ASSERT_EQ(report.devices.size(), 1U);
    EXPECT_EQ(report.devices.front().link, moved);
}

TEST_P(FixedRate, AtTheFactorysRateAWipeIsAllowedAndANewRateIsNot)
{
    mount(info.usual.baud);
    EXPECT_TRUE(failsWith(set({{"baud", static_cast<double>(trueRate)}}), ErrorKind::Unsupported, "reach"));
    if (const ParameterSpec* const wipe = wipeOf(family)) {
        must(act(wipe->key));
        EXPECT_EQ(number("baud"), info.usual.baud);
    }
}

TEST_P(FixedRate, AScanKeepsPaceWithTheSlowestRate)
{
    const int slowest = std::ranges::min(info.rates);
    add(protocol, {.address = 27, .baud = slowest});
    fitAdapter(*this, SerialFormat{slowest, info.stopBits});
    const ScanReport report = must(scan(bus(), allFamilies(), {}));
    ASSERT_EQ(report.devices.size(), 1U);
    EXPECT_EQ(report.devices.front().link, (LinkSettings{27, slowest}));
}

INSTANTIATE_TEST_SUITE_P(Every, FixedRate, testing::Values("mantracan", "utilcell", "scmbus", "em100"), testName);

TEST(FixedRates, ACanopenNodeIsWipedOnlyWhereThePortTellsTheFactorysRate)
{
    const Family& family = familyNamed("em100-canopen");
    for (const auto& [rate, told] :
         {std::pair<int, std::optional<int>>{250'000, {}}, {250'000, 249'999}, {500'000, {}}, {500'000, 500'000}}) {
        Lab lab;
        lab.add("em100-canopen", {.address = 1, .baud = rate});
        fitAdapter(lab, SerialFormat{rate}, told);
        const ScanReport report = must(scan(lab.bus(), {&family}, {}));
        EXPECT_EQ(report.devices.at(0).link.baud, told ? rate : 500'000);
        EXPECT_EQ(report.notes.join(' ').contains("assumed"), !told);
        lab.connect("em100-canopen");
        const Result<Applied> wiped = lab.act(wipeOf(family)->key);
        EXPECT_TRUE(told == 500'000 ? wiped.has_value() : failsWith(wiped, ErrorKind::Unsupported, "reach")) << rate;
    }
}

TEST(AdaptersThatCannotListen, TryRatesOnlyWithConsent)
{
    Lab lab;
    lab.add("mantracan", {.address = 5, .baud = 125'000});
    fitAdapter(lab, {});
    const Family* const family = &familyNamed("mantracan");
    int questions = 0;
    Result<void> answer = cancelled();
    const ScanObserver observer{.agreeTo = [&](const QString&, const std::stop_token&) {
        ++questions;
        return answer;
    }};
    EXPECT_TRUE(failsWith(scan(lab.bus(), allFamilies(), {}), ErrorKind::NeedsConsent, "cannot listen"));
    EXPECT_TRUE(failsWith(scan(lab.bus(), allFamilies(), {}, observer), ErrorKind::Cancelled));
    EXPECT_TRUE(
        failsWith(Recovery({&lab.bus(), family}, allFamilies(), lab.store).attempt(recoverySteps(*family).front(), {}),
                  ErrorKind::NeedsConsent));
    EXPECT_EQ(lab.rig->messageCount("bus"), 0);

    EXPECT_EQ(must(scan(lab.bus(), allFamilies(), {.baud = 125'000}, observer)).devices.size(), 1U);
    Recovery atOneRate({.bus = &lab.bus(), .family = family, .baud = 125'000}, allFamilies(), lab.store);
    must(atOneRate.attempt(recoverySteps(*family).front(), {}));
    EXPECT_EQ(atOneRate.found().size(), 1U);
    EXPECT_EQ(questions, 1);
    answer = {};
    EXPECT_EQ(must(scan(lab.bus(), allFamilies(), {}, observer)).devices.at(0).link, (LinkSettings{5, 125'000}));
    EXPECT_EQ(questions, 2);
}

TEST(AdaptersThatCannotListen, ARescueKeepsToTheRateThatWasGiven)
{
    Lab lab("lost");
    const Family& family = familyNamed("mantracan");
    Recovery recovery({.bus = &lab.bus("hidden"), .family = &family, .baud = 125'000}, allFamilies(), lab.store);
    const RecoveryStep reset = recoverySteps(family).back();
    // Two frames for each size of identifier.
    EXPECT_EQ(lab.messagesOf("hidden", [&] { must(recovery.attempt(reset, {})); }), 4);
    lab.powerCycle();
    must(recovery.lookAgain(reset));
    EXPECT_EQ(recovery.found().at(0).link, (LinkSettings{1, 125'000, true}));
}

} // namespace steelyard
