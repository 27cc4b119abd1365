// The instrument commands against the simulator, and Modbus profiles against Debian's pymodbus.

#include "core/bus/bus.h"
#include "core/tables/text_decoding.h"
#include "protocols/instruments/profile_library.h"
#include "protocols/links/system_ports.h"
#include "tests/support/processes.h"

#include <QFile>

namespace steelyard {

namespace {

class Pymodbus : public testing::TestWithParam<std::string> {
protected:
    void SetUp() override
    {
        server_.start("/usr/bin/python3", {STEELYARD_SOURCE_DIR "/tests/app/pymodbus_server.py"});
        const QStringList served = nextLine().split(' ');
        ASSERT_EQ(served.size(), 2) << server_.readAllStandardError().toStdString();
        port = served[GetParam() == "rtu" ? 0 : 1];
        bus_ = std::make_shared<Bus>(must(ports_.find(port)), clock_, traffic_);
    }

    void TearDown() override
    {
        server_.kill();
        server_.waitForFinished();
    }

    QString registers(const QByteArray& question)
    {
        server_.write(question + '\n');
        return nextLine();
    }

    QString profile(const QByteArray& fields)
    {
        return cli.write("mine.json", R"({"format": "steelyard-instrument", "version": 1, "title": "Mine", "kind":
            "indicator", "unit": "N", "timeout_ms": 20000, "protocol": "modbus-)" +
                                          QByteArray::fromStdString(GetParam()) + "\", " + fields + '}');
    }

    Instrument instrument(const QByteArray& fields, int address = 1)
    {
        return must(Instrument::open(profiles_, {profile(fields), port, address}, bus_));
    }

    InstrumentReading input(const QByteArray& fields)
    {
        return must(instrument(R"("read": {"table": "input", )" + fields + '}').read());
    }

    CommandLine cli;
    QString port;

private:
    QString nextLine()
    {
        while (!server_.canReadLine() && server_.waitForReadyRead(60'000)) {
        }
        return server_.readLine().trimmed();
    }

    QProcess server_;
    Clock clock_;
    TrafficLog traffic_;
    links::SystemPorts ports_{clock_};
    instruments::ProfileLibrary profiles_{cli.folder.filePath("profiles")};
    std::shared_ptr<Bus> bus_;
};

} // namespace

TEST_P(Pymodbus, EveryTypeIsReadAndWrittenAsItHasThem)
{
    EXPECT_EQ(input(R"("register": 0, "type": "float32", "word_order": "low-first")").value, -12.625);
    EXPECT_EQ(input(R"("register": 2, "type": "int32", "word_order": "high-first", "scale": 0.01)").value, -12'345.67);
    EXPECT_EQ(input(R"("register": 4, "type": "uint32", "word_order": "low-first")").value, 4'000'000'001);
    EXPECT_EQ(input(R"("register": 6, "type": "uint16", "offset": -0.5)").text(), "64999.5 N");
    EXPECT_EQ(input(R"("register": 7, "type": "float32", "word_order": "high-first")").status, ReadingStatus::Fault);
    const QByteArray withStatus = R"("register": 6, "type": "uint16", "status": {"table": "input", "register": 9, )";
    EXPECT_EQ(input(withStatus + R"("stable_bit": 2, "over_range_bit": 3})").status, ReadingStatus::Valid);
    EXPECT_EQ(input(withStatus + R"("stable_bit": 1})").status, ReadingStatus::Unstable);
    EXPECT_EQ(input(withStatus + R"("over_range_bit": 2})").status, ReadingStatus::OverRange);
    EXPECT_TRUE(failsWith(instrument(R"("read": {"register": 5000, "type": "int16"})").read(), ErrorKind::Refused,
                          "exception 2"));

    const QByteArray settable =
        R"("read": {"register": 100, "type": "int16"}, "set": {"lowest": -1000, "highest": 1000, )";
    const Instrument first = instrument(settable + R"("register": 10, "type": "float32", "word_order": "low-first"})");
    const Instrument second = instrument(settable + R"("register": 10, "type": "int16", "function": 16})", 2);
    EXPECT_EQ(must(first.read()).value, -123);
    EXPECT_EQ(must(second.read()).value, 456);
    EXPECT_EQ(must(first.set({{0.1, Unit("N")}})).value, 0.1);
    EXPECT_EQ(must(second.set({{-2, Unit("N")}})).value, -2);
    EXPECT_EQ(registers("1 10 2"), "CCCD 3DCC");
    EXPECT_EQ(registers("2 10 2"), "FFFE 0000");
}

TEST_P(Pymodbus, TheCommandsReadAndSetIt)
{
    const QString overTcp = profile(R"("read": {"register": 100, "type": "int16", "scale": 0.1},
        "set": {"register": 300, "type": "int16", "scale": 0.1, "lowest": -70, "highest": 180})");
    const QString device =
        " --port " + port + " --profile " + (GetParam() == "rtu" ? "watlow-f4 --format 8E1" : overTcp);
    const Finished read = cli.run("instrument read" + device);
    EXPECT_EQ(read.json["value"].toDouble(), -12.3) << read.errors.toStdString();
    EXPECT_TRUE(read.errors.contains("untried on hardware"));
    EXPECT_EQ(cli.run("instrument set" + device + " -40.5").json["value"].toDouble(), -40.5);
    EXPECT_EQ(registers("1 300 1"), "FE6B");
}

INSTANTIATE_TEST_SUITE_P(Framings, Pymodbus, testing::Values("rtu", "tcp"),
                         [](const auto& each) { return each.param; });

TEST(InstrumentCommands, ListReadAndSet)
{
    CommandLine cli;
    const QJsonObject last = cli.run("instrument list").json["profiles"].toArray().last().toObject();
    EXPECT_EQ(last["name"], "watlow-f4");
    EXPECT_EQ(last["tried_on_hardware"], false);
    const Finished weighed = cli.run("instrument read --port sim:bench/indicator --profile mt-sics");
    EXPECT_EQ(weighed.json["value"], 0);
    EXPECT_EQ(weighed.json["unit"], "kg");
    EXPECT_EQ(weighed.json["simulated"], true);

    const QString trace = cli.folder.filePath("trace");
    const auto traced = [&] {
        QFile file(trace);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    };
    const QString set = "instrument set --port sim:chamber/chamber --profile watlow-f4 --trace " + trace;
    EXPECT_EQ(cli.run(set + " 181").status, 2);
    EXPECT_EQ(cli.run(set + " 181 --dry-run").status, 2);
    EXPECT_EQ(cli.run(set + " 40.04 --dry-run").json["value"], 40);
    EXPECT_FALSE(traced().contains("register"));
    EXPECT_EQ(cli.run(set + " 40").json["unit"], "°C");
    EXPECT_TRUE(traced().contains("write register 300"));
    EXPECT_EQ(cli.run(set + " 40 --baud 19200").status, 3);
    EXPECT_EQ(cli.run(set + " 40 --format 8X1").status, 2);
}

TEST(InstrumentCommands, ACopyIsTheShippedFileAndNeverReplacesAnother)
{
    CommandLine cli;
    const QString copy = "instrument copy --profile watlow-f4";
    const QString path = cli.run(copy + " --dry-run").json["file"].toString();
    EXPECT_FALSE(QFile::exists(path));
    EXPECT_EQ(cli.run(copy).status, 0);
    EXPECT_EQ(must(readLimitedFile(path, 9999)),
              must(readLimitedFile(STEELYARD_SOURCE_DIR "/resources/profiles/watlow-f4.json", 9999)));
    EXPECT_EQ(cli.run("instrument list").json["profiles"].toArray().last().toObject()["file"], path);
    EXPECT_EQ(cli.run(copy).status, 2);
}

TEST(InstrumentCommands, ServedInstrumentsShareTheRigAndAnOverloadIsNoValue)
{
    CommandLine cli;
    ServedRig rig(cli, {"chamber"});
    const QString indicator = "instrument read --wait 60 --profile mt-sics --port " + rig.port("indicator");
    EXPECT_EQ(cli.run("instrument set 250.5 --profile simulated-loader --port " + rig.port("loader")).status, 0);
    EXPECT_EQ(cli.run(indicator).json["value"], 250.5);
    rig.order("load 5000");
    const Finished overloaded = cli.run(indicator);
    EXPECT_EQ(overloaded.status, 1);
    EXPECT_TRUE(overloaded.json["value"].isNull());
    EXPECT_EQ(overloaded.json["status"], "over-range");
}

} // namespace steelyard
