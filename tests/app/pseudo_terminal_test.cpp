// The built command line, and other people's programs, against the simulator over pseudo-terminals.

#include "tests/support/lab.h"
#include "tests/support/processes.h"

#include <QSerialPort>

namespace steelyard {

namespace {

class OverPseudoTerminals : public testing::TestWithParam<std::string> {
protected:
    // Debian's python3-can as an SLCAN client. Gives the reply to each frame, written as ID#DATA.
    QStringList throughPythonCan(const QString& bus, const QStringList& frames)
    {
        const Finished python =
            runProgram("/usr/bin/python3",
                       QStringList{STEELYARD_SOURCE_DIR "/tests/app/slcan_client.py", rig.port(bus).mid(6)} + frames);
        EXPECT_EQ(python.status, 0) << python.errors.toStdString();
        return python.output.split('\n', Qt::SkipEmptyParts);
    }

    CommandLine cli;
    ServedRig rig{cli};
};

} // namespace

TEST_P(OverPseudoTerminals, FindCalibrateAndRead)
{
    const QString protocol = QString::fromStdString(GetParam());
    const Finished found = cli.run("scan --first --port " + rig.port(protocol));
    ASSERT_EQ(found.status, 0) << found.errors.toStdString();
    EXPECT_EQ(found.json["devices"][0]["protocol"].toString(), protocol);

    const Finished calibrated = cli.run("calibrate --yes --loads 0,800" + rig.device(protocol),
                                        [&](int prompt) { rig.order(prompt == 0 ? "load 0" : "load 800"); });
    ASSERT_EQ(calibrated.status, 0) << calibrated.errors.toStdString();
    EXPECT_FALSE(calibrated.json["changes"].toArray().isEmpty());
    for (const char* line : {"load 300", "power off", "power on"}) {
        rig.order(line);
    }
    const auto weight = [&] { return cli.run("get weight" + rig.device(protocol)).value("weight"); };
    EXPECT_TRUE(eventually([&] { return std::abs(weight() - 300) < 0.3; }));
    EXPECT_NEAR(weight(), 300, 0.5);
}

TEST_F(OverPseudoTerminals, AWrongRateFailsAsOnAWireAndANewOneIsFollowed)
{
    const QString cell = rig.device("utilcell");
    const Finished silent = cli.run("get FIL --baud 9600" + cell);
    EXPECT_EQ(silent.status, 3);
    EXPECT_TRUE(silent.errors.contains("baud rate"));
    EXPECT_EQ(cli.run("set baud=4800 address=17" + cell).status, 4);
    EXPECT_EQ(cli.run("set baud=4800 address=17 fil=2 --yes" + cell).json["changes"].toArray().size(), 3);
    EXPECT_EQ(cli.run("get Fil --baud 4800 --address 17" + cell).value("Fil"), 2);
    EXPECT_EQ(cli.run("set BR=14400 --yes" + rig.device("em100")).status, 0); // no standard rate of a terminal
}

TEST_F(OverPseudoTerminals, ABusyPortIsNamedAsSuch)
{
    QSerialPort holder(rig.port("scmbus"));
    ASSERT_TRUE(holder.open(QIODevice::ReadWrite));
    const Finished refused = cli.run("get weight" + rig.device("scmbus"));
    EXPECT_EQ(refused.status, 3);
    EXPECT_EQ(refused.errorKind(), "port-busy");
}

TEST_F(OverPseudoTerminals, AnAdapterThatAcknowledgesNothingWorks)
{
    const ServedRig canable(cli, {"bench", "--canable"});
    EXPECT_EQ(cli.run("set RATE=7" + canable.device("mantracan")).json["changes"][0]["after"], 7);
    EXPECT_EQ(cli.run("set baud=800000 --yes" + canable.device("mantracan")).status, 2); // its S7 is 750 kbit/s
    const QString port = " --port " + canable.port("em100-canopen");
    for (const char* command : {"scan", "recover --protocol em100-canopen", "bus rate --new-baud 250000"}) {
        EXPECT_EQ(cli.run(command + port).status, 4) << command; // it cannot listen
    }
    for (const char* command : {"scan --first --yes", "scan --first --baud 500000"}) {
        EXPECT_EQ(cli.run(command + port).json["devices"][0]["serial"], "20240518") << command;
    }
}

TEST_F(OverPseudoTerminals, AnInterruptedCalibrationPutsTheDeviceBack)
{
    const QString keys = "get AZ DP NR CE" + rig.device("em100");
    const QJsonObject before = cli.run(keys).json;
    QProcess process;
    cli.start(process, ("calibrate --yes --loads 0,500" + rig.device("em100")).split(' ', Qt::SkipEmptyParts));
    process.write("\n");
    process.setReadChannel(QProcess::StandardError);
    for (QByteArray said; said.count("press Enter.") < 2 && process.waitForReadyRead(60'000);) {
        said += process.readAll();
    }
    process.terminate();
    ASSERT_TRUE(process.waitForFinished(60'000));
    EXPECT_EQ(cli.run(keys).json, before);
}

TEST(OverTcpPorts, ARateIsChangedAndFollowedAndCanIsCarried)
{
    CommandLine cli;
    const ServedRig rig(cli, {"bench", "--tcp"});
    ASSERT_TRUE(rig.port("utilcell").startsWith("rfc2217:127.0.0.1:"));
    EXPECT_EQ(cli.run("set baud=38400 --yes" + rig.device("utilcell")).status, 0);
    EXPECT_EQ(cli.run("get FIL" + rig.device("utilcell")).status, 3);
    EXPECT_EQ(cli.run("get FIL --baud 38400" + rig.device("utilcell")).value("FIL"), 4);
    // Telnet doubles a byte of 255.
    EXPECT_EQ(cli.run("set address=255 --yes" + rig.device("scmbus")).status, 0);
    EXPECT_EQ(cli.run("get address --address 255" + rig.device("scmbus")).value("address"), 255);
    EXPECT_EQ(cli.run("scan --first --port " + rig.port("mantracan")).json["devices"][0]["serial"], "17204331");
}

TEST(OverTcpPorts, PySerialSetsTheRateAndReadsTheCell)
{
    CommandLine cli;
    const ServedRig rig(cli, {"bench", "--tcp"});
    const char* const script = "import serial, sys\n"
                               "with serial.serial_for_url(sys.argv[1], 19200, timeout=20) as port:\n"
                               "    port.write(b'NOM01?\\r')\n"
                               "    print(int(port.read_until(b'\\r').split(b':')[0]))\n";
    const QString url = rig.port("utilcell").replace("rfc2217:", "rfc2217://");
    EXPECT_EQ(runProgram("/usr/bin/python3", {"-c", script, url}).output, "200000\n"); // the factory's, by the manual
}

TEST_F(OverPseudoTerminals, PythonCanReadsAndWritesTheDCell)
{
    EXPECT_EQ(throughPythonCan("mantracan", {"001#0216C2C80000", "001#0116", "001#0101"}),
              (QStringList{"002#0616", "002#0616C2C80000", "002#1501"}));
    EXPECT_EQ(cli.run("get SZ" + rig.device("mantracan")).value("SZ"), -100);
}

TEST_F(OverPseudoTerminals, PythonCanExchangesSdosWithTheEm100)
{
    EXPECT_EQ(
        throughPythonCan("em100-canopen", {"601#4018100100000000", "601#2300210405000000", "601#401710FF00000000"}),
        (QStringList{"581#431810014A040000", "581#6000210400000000", "581#801710FF11000906"}));
    EXPECT_EQ(cli.run("get FL" + rig.device("em100-canopen")).value("FL"), 5);
}

TEST_F(OverPseudoTerminals, MbpollReadsTheModbusCell)
{
    rig.order("load 492");
    const double settled = (0.004 + 2.0012 / 2) * 250'000; // the bench's cell under 500 kg in all
    const auto weight = [&] { return cli.run("get weight" + rig.device("scaime-modbus")).value("weight"); };
    int inARow = 0;
    EXPECT_TRUE(eventually([&] {
        inARow = std::abs(weight() - settled) < 40 ? inARow + 1 : 0;
        return inARow == 5;
    }));
    const Finished polled = runProgram(
        "mbpoll",
        QString("-m rtu -b 9600 -P none -s 2 -a 1 -0 -r 126 -t 4:int -1 " + rig.port("scaime-modbus")).split(' '));
    ASSERT_EQ(polled.status, 0) << polled.errors.toStdString();
    const double gross = polled.output.section("[126]:", 1).trimmed().toDouble();
    EXPECT_NEAR(gross, settled, 40);
    EXPECT_NEAR(weight(), gross, 5);
}

INSTANTIATE_TEST_SUITE_P(Every, OverPseudoTerminals, testing::ValuesIn(writableProtocols()), testName);

} // namespace steelyard
