// Profiles against literal replies.

#include "tests/protocols/drivers/instruments_fixture.h"

namespace steelyard {

TEST_F(Instruments, BalanceRepliesKeepTheirUnitAndStatus)
{
    const auto reply = [this](const QByteArray& line) { return readScripted("mt-sics", "SI\r\n", line + "\r\n"); };
    EXPECT_EQ(must(reply("S S     100.00 g")).text(), "100.00 g");
    EXPECT_EQ(must(reply("S S -    1.250 kg")).text(), "-1.250 kg");
    EXPECT_EQ(must(reply("S D     129.07 g")).text(), "129.07 g (moving)");
    EXPECT_EQ(must(reply("S +")).status, ReadingStatus::OverRange);
    EXPECT_EQ(must(reply("S -")).status, ReadingStatus::UnderRange);
    EXPECT_EQ(must(reply("S I")).status, ReadingStatus::NotReady);
    EXPECT_EQ(must(reply("S S         12 PCS")).status, ReadingStatus::Fault);
    EXPECT_TRUE(failsWith(reply("ES"), ErrorKind::Refused, "ES"));
    for (const char* odd : {"S S     100,00 g", "S S     100.00", "S S   1 100.00 g", "T S     100.00 g"}) {
        EXPECT_TRUE(failsWith(reply(odd), ErrorKind::OddReply, odd));
    }
}

TEST_F(Instruments, ANumberIsTakenWholeOrNotAtAll)
{
    const auto thermometer = [this](const QByteArray& line) { return readScripted("scpi", "MEAS:TEMP?\n", line); };
    EXPECT_EQ(must(thermometer("-1.0250E+01\n")).value, -10.25);
    EXPECT_EQ(must(thermometer("\n68.0 \xB0"
                               "F\r\n"))
                  .text(),
              "68.0 °F");
    EXPECT_EQ(must(thermometer("+9.90000000E+37\n")).status, ReadingStatus::OverRange);
    EXPECT_TRUE(failsWith(thermometer("=10.25\n"), ErrorKind::OddReply)) << "one bit of its minus sign is flipped";
    EXPECT_TRUE(failsWith(thermometer("10.2"), ErrorKind::Garbled)) << "it is cut off";

    saveIndicator(R"("protocol": "text", "read": {"request": "P", "reply": ".*{value} kg"})");
    EXPECT_EQ(must(readScripted("mine", "P\r\n", "GS -123.4 kg\r\n")).value, -123.4);
    for (const char* pattern : {".*{value}.*", ".*?{value}.*", ".*?(?<value>[0-9.]+).*"}) {
        saveIndicator(R"("protocol": "text", "read": {"request": "P", "reply": ")" + QByteArray(pattern) + "\"}");
        EXPECT_EQ(must(readScripted("mine", "P\r\n", "GS, 123.4 kg\r\n")).value, 123.4);
        for (const char* odd : {"GS 12,5 kg", "GS 1,234.5 kg", "GS 1'234.5 kg", "GS 12.5- kg", "GS −12.5 kg"}) {
            EXPECT_TRUE(failsWith(readScripted("mine", "P\r\n", odd + QByteArray("\r\n")), ErrorKind::OddReply))
                << pattern << ' ' << odd;
        }
    }
    EXPECT_TRUE(failsWith(readScripted("mine", "P\r\n", "GS -123.4 kg\r\n"), ErrorKind::OddReply));
    saveIndicator(R"("protocol": "text", "read": {"request": "P", "reply": ".*{value} kg"})");
    EXPECT_TRUE(failsWith(readScripted("mine", "P\r\n", "GS -   123.4 kg\r\n"), ErrorKind::OddReply));
}

TEST_F(Instruments, AMarkIsFoundAnywhereInTheLine)
{
    saveIndicator(R"("protocol": "text", "refusal": "ERR",
                     "read": {"request": "P", "reply": ".*{value}.*", "moving": "US", "over_range": "OL"})");
    const auto reply = [this](const QByteArray& line) { return readScripted("mine", "P\r\n", line + "\r\n"); };
    EXPECT_EQ(must(reply("ST,GS,+0012.5kg")).text(), "12.5 kg");
    EXPECT_EQ(must(reply("US,GS,+0012.5kg")).status, ReadingStatus::Unstable);
    EXPECT_EQ(must(reply("OL,GS,+9999.9kg")).status, ReadingStatus::OverRange);
    EXPECT_TRUE(failsWith(reply("ERR 12"), ErrorKind::Refused));
}

TEST_F(Instruments, ALateReplyIsNoValueAndIsCalledLate)
{
    const Instrument thermometer = must(openSpec("scpi@script"));
    // Each reply is the number of the request that it answers.
    answer = [this](const QByteArray& /*request*/) { return QByteArray::number(heard.size()) + '\n'; };
    latency = 3s;
    EXPECT_TRUE(failsWith(thermometer.read(), ErrorKind::NoReply, "too late"));
    EXPECT_TRUE(coming.empty()) << "nothing is left for the next program";
    for (latency = 2100ms; latency < 6500ms; latency += 100ms) {
        EXPECT_FALSE(thermometer.read()) << latency / 1ms << " ms";
        clock.sleepFor(1min);
    }
    latency = 100ms;
    const InstrumentReading reading = must(thermometer.read());
    EXPECT_EQ(reading.value, heard.size());
    EXPECT_LT(clock.now() - lastHeard, 200ms) << "it is not the reply from before the wait for quiet";
}

TEST_F(Instruments, EachModbusTcpRequestHasANumberOfItsOwn)
{
    saveIndicator(R"("protocol": "modbus-tcp", "read": {"register": 0, "type": "int16"})");
    answer = [this](const QByteArray& request) {
        return request.left(2) + hex("00 00 00 05 01 03 02 00") + static_cast<char>(heard.size());
    };
    const Instrument indicator = must(Instrument::open(profiles, {"mine"}, {std::shared_ptr<Bus>(), &bus("script")}));
    EXPECT_EQ(must(indicator.read()).value, 1);
    for (latency = 1100ms; latency < 6s; latency += 100ms) {
        EXPECT_FALSE(indicator.read()) << latency / 1ms << " ms";
    }
}

TEST_F(Instruments, AServerThatHangsUpAfterEachReplyIsReadWithoutDelay)
{
    script = {{"MEAS:TEMP?\n", "21.5\n"}};
    hangsUp = true;
    const Instrument thermometer = must(openSpec("scpi@script"));
    for (int round = 1; round <= 3; ++round) {
        EXPECT_EQ(must(thermometer.read()).value, 21.5);
        EXPECT_EQ(heard.size(), round);
    }
}

TEST_F(Instruments, ASetPointIsSentAtMostTwiceAndAnOldOneNearbyIsNotTakenForIt)
{
    alter("espec-p300", R"("decimals": 1)", R"("decimals": 0)");
    script = {{"TEMP?\r\n", "23.1,25.4,105.0,-45.0\r\n"}};
    EXPECT_TRUE(failsWith(must(openSpec("mine@script")).set({{25, celsiusUnit}}), ErrorKind::NotWritten, "25.4 °C"));
    EXPECT_EQ(heard.count("TEMP, S25\r\n"), 2);
}

TEST_F(Instruments, AChamberThatKeepsItsOldSetPointIsNotCalledSet)
{
    script = {{"TEMP?\r\n", "23.1,25.0,105.0,-45.0\r\n"},
              {"TEMP, S-10.0\r\n", "OK:TEMP, S-10.0\r\n"},
              {"TEMP, S110.0\r\n", "NA:DATA OUT OF RANGE\r\n"}};
    const Instrument chamber = must(openSpec("espec-p300@script"));
    EXPECT_EQ(must(chamber.read()).value, 23.1);
    EXPECT_EQ(heard, QByteArrayList{"TEMP?\r\n"});
    EXPECT_TRUE(failsWith(chamber.set({{-10, celsiusUnit}}), ErrorKind::NotWritten, "25 °C"));
    EXPECT_TRUE(failsWith(chamber.set({{110, celsiusUnit}}), ErrorKind::Refused, "DATA OUT OF RANGE"));
}

TEST_F(Instruments, TheSampleOfVersionOneStillWorksAtTwoAddressesOfOnePort)
{
    script = {{"#07 PV\r", "07 +0012,5 ST\r"}, {"#12 PV\r", "12 +0003,0 US\r"}, {"#12 SP\r", "12 +0000,0\r"}};
    const QString path = samplePath("instrument-v1.json");
    const Instrument first = must(openSpec(path + "@script"));
    const Instrument second = must(openSpec(path + "@script,address=12"));
    EXPECT_EQ(must(first.read()).text(), "12.5 kN");
    EXPECT_EQ(must(second.read()).text(), "3.0 kN (moving)");
    EXPECT_TRUE(failsWith(second.set({{2500, Unit("N")}}), ErrorKind::NotWritten));
    EXPECT_TRUE(heard.contains("#12 SP 0002,5\r"));
}

} // namespace steelyard
