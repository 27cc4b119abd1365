// What every protocol must do alike.

#include "core/acquisition/live_feed.h"
#include "tests/support/lab.h"

namespace steelyard {

namespace {

class Conformance : public BenchTest {};
class WriteConformance : public BenchTest {};

// Another value that the device must take, whatever its other settings are.
std::optional<Value> anotherValue(const ParameterSpec& spec, const Value& present)
{
    const std::map<QString, double> tied{{"CM1", 90'000}, {"CM2", 95'000}, {"CM3", 99'000},  {"OM", 3},
                                         {"IO", 3},       {"WT", 1},       {"sync_id", 0x81}};
    const double now = numberOf(present);
    if (tied.contains(spec.key)) {
        return tied.at(spec.key);
    }
    if (spec.key.startsWith("MSG") && spec.key.endsWith("IDL")) {
        return 0x300 * 1.0; // clear of the device's own identifiers
    }
    if (spec.is(Trait::Latched)) {
        return std::nullopt;
    }
    if (spec.form == Form::Text) {
        return QString("ab");
    }
    if (spec.form == Form::Choice) {
        return std::ranges::find_if(spec.choices, [&](const Choice& choice) { return choice.value != now; })->value;
    }
    const double step = spec.form == Form::Whole ? 1 : 0.25;
    return must(spec.accept(now + step <= spec.maximum ? now + step : now - step));
}

} // namespace

TEST_P(Conformance, EveryParameterReadsAndHasItsFactoryValue)
{
    connectBench();
    const sim::Truth before = truth();
    for (const ParameterSpec& spec : session->family().parameters().all()) {
        SCOPED_TRACE(spec.key.toStdString());
        EXPECT_FALSE(spec.label.isEmpty() || spec.help.isEmpty() || spec.group.isEmpty());
        if (!spec.readable()) {
            continue;
        }
        const Result<Value> value = session->read(spec);
        ASSERT_TRUE(value || value.error().kind == ErrorKind::NoValidValue) << value.error().message.toStdString();
        if (spec.factory) {
            EXPECT_TRUE(spec.matches(*spec.factory, must(value))) << plainText(*value).toStdString();
        }
    }
    disconnect();
    EXPECT_EQ(truth().stored, before.stored);
    EXPECT_EQ(truth().storeCount, 0);
}

TEST_P(Conformance, WeighsTheLoadAndNamesItsLink)
{
    connectBench();
    load(600);
    EXPECT_NEAR(number("weight"), factoryReading(600), factoryReading(600) * 3e-4);
    EXPECT_EQ(number("address"), session->family().info().usual.address);
    EXPECT_EQ(number("baud"), session->family().info().usual.baud);
}

TEST_P(Conformance, ABrokenBridgeIsNeverAWeight)
{
    connectBench();
    rig->setBridgeIntact(static_cast<int>(rig->busNames().indexOf(protocol())), false);
    clock.sleepFor(2s);
    EXPECT_FALSE(must(weigh()).valid());
    EXPECT_TRUE(failsWith(read("weight"), ErrorKind::NoValidValue));
}

TEST_P(Conformance, AnOverloadIsNeverAWeight)
{
    connectBench();
    load(2.5 * fixture().benchCapacity);
    EXPECT_EQ(must(weigh()).status, ReadingStatus::OverRange);
}

TEST_P(Conformance, StreamsOrFallsBackAndLeavesTheDeviceAsFound)
{
    connectBench();
    load(300);
    const sim::Truth before = truth();
    {
        LiveFeed feed(*session, session->family().parameters().at("weight"), Pace::streamed());
        clock.sleepFor(7s);
        EXPECT_EQ(number("baud"), session->link().baud); // a question in the middle of it
        clock.sleepFor(5s);
        const std::vector<Reading> readings = feed.take();
        EXPECT_GT(readings.size(), 60U);
        for (const Reading& reading : readings) {
            ASSERT_TRUE(reading.valid()) << reading.problem().toStdString();
            ASSERT_NEAR(reading.value, factoryReading(300), factoryReading(300) * 1e-3);
        }
        EXPECT_EQ(feed.streaming(), fixture().streams);
    }
    disconnect();
    EXPECT_EQ(truth(), before);
}

TEST_P(WriteConformance, EverySettingRoundTripsAndSurvivesAPowerCycle)
{
    connectBench();
    std::vector<Assignment> stored;
    for (const ParameterSpec& spec : session->family().parameters().all()) {
        if (spec.access != Access::ReadWrite || spec.traits.testAnyFlags(Trait::Link | Trait::LegalSwitch)) {
            continue;
        }
        SCOPED_TRACE(spec.key.toStdString());
        const Value value = anotherValue(spec, must(read(spec.key))).value_or(0.0);
        must(set({{spec.key, value}}));
        EXPECT_TRUE(spec.is(Trait::Latched) || spec.matches(value, must(read(spec.key))));
        if (spec.isSetting()) {
            stored.push_back({spec.key, value});
        }
    }
    powerCycle();
    for (const auto& [key, value] : stored) {
        EXPECT_TRUE(session->family().parameters().at(key).matches(value, must(read(key)))) << key.toStdString();
    }
}

TEST_P(WriteConformance, EveryLinkSettingRoundTripsAndTheDeviceIsFollowed)
{
    connectBench();
    for (const ParameterSpec& spec : session->family().parameters().all()) {
        if (spec.access != Access::ReadWrite || !spec.is(Trait::Link) || spec.key == "NODEIDH") {
            continue;
        }
        SCOPED_TRACE(spec.key.toStdString());
        const Value value = spec.key == "protocol" ? Value(3.0) : anotherValue(spec, must(read(spec.key))).value();
        EXPECT_TRUE(failsWith(set({{spec.key, value}}, {}), ErrorKind::NeedsConsent));
        must(set({{spec.key, value}}));
        powerCycle();
        EXPECT_EQ(must(read(spec.key)), value);
    }
}

TEST_P(WriteConformance, AValueOutOfRangeIsRefusedBeforeAnythingIsSent)
{
    connectBench();
    const int messages = rig->messageCount(protocol());
    for (const ParameterSpec& spec : session->family().parameters().all()) {
        for (const double value : {2 * spec.maximum + 1, 2 * std::min(0.0, spec.minimum) - 1, std::nan("")}) {
            EXPECT_TRUE(failsWith(set({{spec.key, value}}), ErrorKind::BadInput, spec.key));
        }
    }
    EXPECT_EQ(rig->messageCount(protocol()), messages);
}

TEST_P(WriteConformance, TheDevicesRefusalIsReported)
{
    connectBench();
    const Assignment beyond = fixture().writes->refused;
    const Result<void> written = session->run([&](Connection& connection) {
        Device& device = connection.device();
        return device.write(device.parameters().at(beyond.key), beyond.value);
    });
    EXPECT_TRUE(failsWith(written, ErrorKind::Refused, session->family().info().title));
}

TEST_P(WriteConformance, EveryActionIsCarriedOutOrRefusedByTheDevice)
{
    connectBench();
    for (const ParameterSpec& spec : session->family().parameters().all()) {
        if (spec.access == Access::Action) {
            clock.sleepFor(2s);
            const Result<Applied> done =
                act(spec.key, spec.form == Form::None ? std::nullopt : std::optional(spec.maximum));
            EXPECT_TRUE(done || done.error().kind == ErrorKind::Refused || done.error().kind == ErrorKind::NoValidValue)
                << spec.key.toStdString() << ": " << done.error().message.toStdString();
        }
    }
    EXPECT_TRUE(read("baud"));
}

TEST_P(WriteConformance, ZeroZeroes)
{
    connectBench();
    must(act("zero"));
    clock.sleepFor(1s);
    EXPECT_NEAR(number("weight"), 0, factoryReading(0) / 50);
}

INSTANTIATE_TEST_SUITE_P(Every, Conformance, testing::ValuesIn(allProtocols()), testName);
INSTANTIATE_TEST_SUITE_P(Every, WriteConformance, testing::ValuesIn(writableProtocols()), testName);

} // namespace steelyard
