// Profiles as files, and against the simulator's instruments.

#include "protocols/simulator/firmware/lab_instruments.h"
#include "protocols/simulator/rig_commands.h"
#include "tests/protocols/drivers/instruments_fixture.h"

namespace steelyard {

TEST(InstrumentSpecs, TheTextFormReadsBack)
{
    const QString text =
        "/home/a@b/f4.json@tcp:oven:502,address=7,baud=19200,format=8E1,serial=A 1,certificate=K-15, 2026";
    const InstrumentSpec spec = must(InstrumentSpec::parse(text));
    EXPECT_EQ(spec, (InstrumentSpec{"/home/a@b/f4.json", "tcp:oven:502", 7, 19'200, "8E1", "A 1", "K-15, 2026"}));
    EXPECT_EQ(spec.text(), text);
    EXPECT_TRUE(failsWith(InstrumentSpec::parse("scpi"), ErrorKind::BadInput, "PROFILE@PORT"));
    EXPECT_TRUE(failsWith(InstrumentSpec::parse("scpi@COM3,2"), ErrorKind::BadInput, "PROFILE@PORT"));
    EXPECT_TRUE(failsWith(InstrumentSpec::parse("scpi@COM3,adress=2"), ErrorKind::BadInput, "adress"));
    EXPECT_TRUE(failsWith(InstrumentSpec::parse("scpi@COM3,baud=fast"), ErrorKind::BadInput, "fast"));
}

TEST_F(Instruments, ShippedProfilesLoadAndNoneClaimsHardware)
{
    const ProfileList list = profiles.list();
    EXPECT_TRUE(list.problems.isEmpty()) << list.problems.join('\n').toStdString();
    QStringList names;
    for (const InstrumentInfo& info : list.profiles) {
        names << info.name;
        EXPECT_EQ(info.caution(), info.name == "simulated-loader" ? "simulated" : "untried on hardware");
    }
    EXPECT_EQ(names, (QStringList{"espec-p300", "mt-sics", "scpi", "simulated-loader", "watlow-f4"}));
}

TEST_F(Instruments, AChamberIsSetWithModbusFramesAndTheAirFollows)
{
    const Instrument chamber = must(openSpec("watlow-f4@chamber", InstrumentUse::SetTemperature));
    EXPECT_EQ(must(must(chamber.read()).in(celsiusUnit)), 20);
    EXPECT_EQ(must(chamber.set({{-10.54, celsiusUnit}})).value, -10.5);
    EXPECT_EQ(rig->state().temperature, -10.5);
    const std::vector<std::string> sent = rig->sentBytes("chamber");
    ASSERT_EQ(sent.size(), 4U);
    EXPECT_EQ(QByteArray::fromStdString(sent[0]), hex("01 03 00 64 00 01 C5 D5"));
    EXPECT_EQ(QByteArray::fromStdString(sent[2]).left(6), hex("01 06 01 2C FF 97"));

    clock.sleepFor(2h);
    EXPECT_EQ(must(chamber.read()).text(), "-10.5 °C");
    EXPECT_NEAR(must(must(must(openSpec("scpi@thermometer")).read()).in(Unit("K"))), 262.65, 1e-3);
    must(chamber.set({{13.1, Unit("°F")}}));
    EXPECT_EQ(rig->messageCount("chamber"), 6) << "an unchanged set point is only read";
}

TEST_F(Instruments, NothingIsSentOutsideEitherLimits)
{
    const Instrument chamber = must(openSpec("watlow-f4@chamber"));
    const InstrumentLimits plan{-10, 40.06};
    EXPECT_TRUE(failsWith(chamber.set({{180.01, celsiusUnit}}), ErrorKind::BadInput, "profile's limits"));
    EXPECT_TRUE(failsWith(chamber.set({{6573.6, celsiusUnit}}), ErrorKind::BadInput));
    EXPECT_TRUE(failsWith(chamber.set({{qQNaN(), celsiusUnit}}), ErrorKind::BadInput));
    EXPECT_TRUE(failsWith(chamber.set({{-10.01, celsiusUnit}, plan}), ErrorKind::BadInput, "allowed"));
    EXPECT_TRUE(failsWith(chamber.set({{40.06, celsiusUnit}, plan}), ErrorKind::BadInput, "40.1"));
    EXPECT_TRUE(failsWith(chamber.set({{20, Unit("kg")}}), ErrorKind::BadInput));
    EXPECT_TRUE(
        failsWith(must(openSpec("scpi@chamber")).set({{20, celsiusUnit}}), ErrorKind::BadInput, "no set point"));
    EXPECT_TRUE(failsWith(openSpec("mt-sics@chamber", InstrumentUse::ReadTemperature), ErrorKind::BadInput));
    EXPECT_TRUE(failsWith(openSpec("watlow-f4@chamber,address=0"), ErrorKind::BadInput, "1 to 247"));
    EXPECT_TRUE(failsWith(openSpec("watlow-f4@chamber,format=7E1"), ErrorKind::BadInput, "8 data bits"));
    EXPECT_TRUE(failsWith(openSpec("watlow-f4@cells"), ErrorKind::BadInput, "CAN"));
    EXPECT_EQ(rig->messageCount("chamber"), 0);
    EXPECT_EQ(must(chamber.set({{-10, celsiusUnit}, plan})).value, -10);
}

TEST_F(Instruments, AMovingLoadIsNoValueUntilItHasSettled)
{
    const Instrument loader = must(openSpec("simulated-loader@loader", InstrumentUse::SetLoad));
    const Instrument indicator = must(openSpec("mt-sics@indicator", InstrumentUse::ReadLoad));
    must(indicator.read());
    must(loader.set({{4905, Unit("N")}, {}, 9.81}));
    EXPECT_EQ(rig->state().load, 500);
    for (const Instrument& each : {loader, indicator}) {
        EXPECT_TRUE(failsWith(must(each.read()).in(Unit("kg")), ErrorKind::NoValidValue, "unstable"));
    }
    EXPECT_EQ(must(indicator.readSteady(5s)).text(), "500.000 kg");
    load(1200);
    EXPECT_EQ(must(indicator.read()).status, ReadingStatus::OverRange);
}

TEST_F(Instruments, OneThatFallsSilentOrIsUnpluggedIsReadAgainAfterwards)
{
    const Instrument chamber = must(openSpec("watlow-f4@chamber"));
    must(sim::runRigCommand(*rig, "silence chamber on"));
    EXPECT_TRUE(failsWith(chamber.read(), ErrorKind::NoReply, "Watlow F4 chamber controller at address 1"));
    EXPECT_TRUE(failsWith(chamber.set({{30, celsiusUnit}}), ErrorKind::NoReply));
    must(sim::runRigCommand(*rig, "silence chamber off"));
    EXPECT_EQ(must(chamber.readSetPoint()).value, 20);

    must(sim::runRigCommand(*rig, "cable out"));
    EXPECT_FALSE(chamber.read());
    mend();
    EXPECT_EQ(must(chamber.read()).value, 20);
    std::stop_source stopping;
    stopping.request_stop();
    EXPECT_TRUE(failsWith(chamber.read(stopping.get_token()), ErrorKind::Cancelled));
    EXPECT_TRUE(failsWith(sim::runRigCommand(*rig, "silence oven on"), ErrorKind::BadInput, "thermometer"));
}

// The replies for the temperature and for the set point look alike.
TEST_F(Instruments, ALateReplyIsNeverTakenForTheNextRequests)
{
    const Instrument chamber = must(openSpec("watlow-f4@chamber"));
    for (Duration delay = 900ms; delay < 4s; delay += 20ms) {
        rig->changeState([](RigState& state) { state.temperature = 20; });
        clock.sleepFor(20min);
        rig->changeState([](RigState& state) { state.temperature = 150; });
        rig->delayReplyTo("chamber", 1, delay);
        EXPECT_LT(must(chamber.read()).value, 100);
        for (int again = 0; again < 3; ++again) {
            EXPECT_EQ(must(chamber.readSetPoint()).value, 150) << delay / 1ms << " ms";
        }
    }
}

TEST_F(Instruments, ALostAcknowledgementOrABadWireChangesNoResult)
{
    const Instrument chamber = must(openSpec("watlow-f4@chamber"));
    const Instrument loader = must(openSpec("simulated-loader@loader"));
    rig->dropReplyTo("chamber", 2);
    EXPECT_EQ(must(chamber.set({{21, celsiusUnit}})).value, 21);
    double target = 30;
    for (const char* key : {"echo", "late", "batches", "stray"}) {
        fault(key);
        for (int round = 0; round < 10; ++round, ++target) {
            EXPECT_EQ(must(chamber.set({{target, celsiusUnit}})).value, target) << key;
            must(loader.set({{target, Unit("kg")}}));
            EXPECT_EQ(must(loader.readSteady(5s)).value, target) << key;
            EXPECT_EQ(rig->state().temperature, target) << key;
        }
        fault(key, false);
    }
}

TEST_F(Instruments, AWrongParityFailsAsOnAWire)
{
    rig->addInstrument({"old", "", "mt-sics"}, [](sim::Bridge& bridge, sim::RigDrive& drive) {
        return sim::makeSicsIndicator(bridge, drive, 1000, 1, {2400, 1, 7, Parity::Even});
    });
    load(12.5);
    for (const char* wrong : {"8N1", "7O1", "8E1"}) {
        EXPECT_FALSE(must(openSpec(QString("mt-sics@old,baud=2400,format=") + wrong)).read()) << wrong;
    }
    EXPECT_EQ(must(must(openSpec("mt-sics@old,baud=2400,format=7e1")).read()).value, 12.5);
    EXPECT_TRUE(failsWith(openSpec("mt-sics@old,format=9N1"), ErrorKind::BadInput, "9N1"));
    EXPECT_EQ(must(SerialFormat::of(1200, "8E2")).timeOf(100), 1s);
}

TEST_F(Instruments, ABadProfileNamesItsField)
{
    struct Slip {
        const char* shipped;
        const char* before;
        const char* after;
        const char* named;
    };
    for (const Slip& slip :
         std::vector<Slip>{{"watlow-f4", R"("register": 100)", R"("regster": 100)", "“read.regster” is unknown"},
                           {"watlow-f4", R"("register": 100)", R"("register": 70000)", "“read.register”"},
                           {"watlow-f4", R"("register": 100)", R"("register": "100")", "“read.register”"},
                           {"watlow-f4", R"("register": 300)", R"("register": 300.5)", "“set.register”"},
                           {"watlow-f4", "int16", "float32", "“read.word_order” is missing"},
                           {"watlow-f4", R"("scale": 0.1)", R"("scale": 0)", "“read.scale”"},
                           {"watlow-f4", R"("highest": 180)", R"("highest": 4000)", "“set.highest” does not fit"},
                           {"watlow-f4", R"("highest": 180)", R"("highest": -80)", "“set.highest” must be above"},
                           {"watlow-f4", R"("lowest": -70, )", "", "“set.lowest” is missing"},
                           {"watlow-f4", R"("scale": 0.1, "lowest": -70)", R"("lowest": -70)", "“set.scale” must be"},
                           {"watlow-f4", R"("lowest": -273)", R"("status": {"register": 5})", "“read.status.register”"},
                           {"watlow-f4", "modbus-rtu", "modbus", "“protocol”"},
                           {"watlow-f4", "8N1", "8X1", "“serial_format”"},
                           {"watlow-f4", R"("address": 1)", R"("address": 0)", "“address”"},
                           {"watlow-f4", R"("unit": "°C")", R"("unit": "kg")", "“unit”"},
                           {"watlow-f4", R"("version": 1)", R"("version": 2)", "newer"},
                           {"watlow-f4", R"("baud": 9600,)", R"("baud": 9600)", "line 1"},
                           {"scpi", "steelyard-instrument", "instrument", "“format”"},
                           {"scpi", "{value} *", "[0-9.]+", "“read.reply” must have {value}"},
                           {"scpi", "{value} *", "({value}", "“read.reply” is no valid"},
                           {"scpi", "{unit}", "{units}", "{units}"},
                           {"simulated-loader", "LOAD?", "SET {value}", "“read.request” cannot have"},
                           {"simulated-loader", "LOAD?", "set 500;LOAD?", "“read.request” is the set request"},
                           {"simulated-loader", "SET?", "SET 0", "“set.read_back.request” is the set request"},
                           {"simulated-loader", "read_back", "readback", "“set.read_back” is missing"}}) {
        alter(slip.shipped, slip.before, slip.after);
        EXPECT_TRUE(failsWith(profiles.find("mine"), ErrorKind::BadInput, slip.named)) << slip.after;
    }
    EXPECT_EQ(profiles.list().problems.size(), 1);
    EXPECT_TRUE(failsWith(profiles.find("watlow"), ErrorKind::BadInput, "watlow-f4"));
}

TEST_F(Instruments, TheUsersProfileTakesThePlaceOfOursEvenIfItIsBad)
{
    alter("watlow-f4", R"("highest": 180)", R"("highest": 60)");
    QFile::rename(profiles.folder() + "/mine.json", profiles.folder() + "/watlow-f4.json");
    EXPECT_TRUE(failsWith(must(openSpec("watlow-f4@chamber")).set({{61, celsiusUnit}}), ErrorKind::BadInput));
    save("watlow-f4", "{");
    EXPECT_TRUE(failsWith(openSpec("watlow-f4@chamber"), ErrorKind::BadInput, profiles.folder()));
}

} // namespace steelyard
