// The names, fields and exit statuses that scripts rely on.

#include "tests/support/lab.h"
#include "tests/support/processes.h"

namespace steelyard {

namespace {

class Contract : public testing::Test, public CommandLine {
protected:
    static QString on(const QString& protocol) { return QString(" --port sim:bench/%1 --protocol %1 ").arg(protocol); }
};

} // namespace

TEST_F(Contract, EveryFamilyHasAddressBaudAndWeight)
{
    for (const std::string& name : allProtocols()) {
        const QString protocol = QString::fromStdString(name);
        QStringList keys;
        for (const auto entry : run("params --protocol " + protocol).json["parameters"].toArray()) {
            const QJsonObject parameter = entry.toObject();
            keys << parameter["key"].toString().toLower();
            EXPECT_THAT(parameter["access"].toString().toStdString(), testing::AnyOf("read", "read-write", "action"));
            EXPECT_TRUE(parameter["group"].isString() && parameter["label"].isString());
        }
        EXPECT_EQ(keys.removeDuplicates(), 0);
        EXPECT_TRUE(keys.contains("address") && keys.contains("baud") && keys.contains("weight"));
        const Finished got = run("get ADDRESS baud weight" + on(protocol));
        EXPECT_EQ(got.value("ADDRESS"), fixtureOf(protocol).benchAddress);
        EXPECT_GT(got.value("weight"), 0);
        EXPECT_TRUE(run("ports").output.contains("sim:bench/" + protocol));
    }
}

TEST_F(Contract, BadUsageIsStatus2)
{
    for (const QString& words : QStringList{"get weight",
                                            "frobnicate",
                                            "get nonsense" + on("utilcell"),
                                            "set FIL=7" + on("utilcell"),
                                            "set FIL" + on("utilcell"),
                                            "set FIL=two" + on("utilcell"),
                                            "set FIL=1 fil=2" + on("utilcell"),
                                            "set VAL=1" + on("utilcell"),
                                            "set GAI=0" + on("utilcell"),
                                            "set NOM=1,500" + on("utilcell"),
                                            "get weight --address 0" + on("utilcell"),
                                            "get weight --baud 300" + on("utilcell"),
                                            "do tare" + on("utilcell"),
                                            "set FIL=1 --volatile" + on("utilcell"),
                                            "set CG=5000" + on("em100"),
                                            "set SGAI=nan" + on("mantracan"),
                                            "set address=2" + on("em100-canopen"),
                                            "do zero" + on("scaime-modbus"),
                                            "calibrate --loads 0,5" + on("scaime-modbus"),
                                            "calibrate --loads 5,5" + on("scmbus"),
                                            "calibrate --loads 0,1,000" + on("scmbus"),
                                            "calibrate --loads 0,500" + on("scmbus"),
                                            "get weight --port sim:bench/scmbus --protocol mantracan",
                                            "params --protocol hbm",
                                            "simulate moon"}) {
        const Finished refused = run(words);
        EXPECT_EQ(refused.status, 2) << words.toStdString();
        EXPECT_FALSE(refused.errorKind().isEmpty() || refused.json["error"]["message"].toString().isEmpty())
            << words.toStdString();
    }
}

TEST_F(Contract, PortAndDeviceFailuresAreStatus3)
{
    for (const auto& [port, kind] : std::map<QString, QString>{{folder.filePath("ttyUSB9"), "port-missing"},
                                                               {write("plain", "text"), "port-missing"},
                                                               {"sim:bench/nothing", "port-missing"},
                                                               {"sim:bench/utilcell --address 2", "no-reply"}}) {
        const Finished failed = run("get weight --protocol utilcell --port " + port);
        EXPECT_EQ(failed.status, 3);
        EXPECT_EQ(failed.errorKind(), kind);
    }
}

TEST_F(Contract, ANoIsStatus1)
{
    EXPECT_EQ(run("scan --port sim:bench/utilcell --protocol em100").status, 1);
    const Finished none = run("get GA FL" + on("em100"));
    EXPECT_EQ(none.status, 1);
    EXPECT_TRUE(none.json["values"]["GA"].isNull() && none.json["status"]["GA"].isString());
    EXPECT_EQ(none.value("FL"), 3);
}

TEST_F(Contract, ConsentIsStatus4AndADryRunNeedsNone)
{
    for (const QString& words :
         {"set DP=1" + on("em100"), "do RDV" + on("utilcell"), "calibrate --loads 0,5" + on("em100"),
          QString("scan --sweep --port sim:bench/mantracan")}) {
        EXPECT_EQ(run(words).status, 4) << words.toStdString();
    }
    const Finished dry = run("set DP=1 --dry-run --trace " + folder.filePath("trace") + on("em100"));
    EXPECT_EQ(dry.json["changes"][0].toObject(), (QJsonObject{{"key", "DP"}, {"before", 3}, {"after", 1}}));
    QFile trace(folder.filePath("trace"));
    ASSERT_TRUE(trace.open(QIODevice::ReadOnly));
    const QByteArray traffic = trace.readAll();
    EXPECT_TRUE(traffic.contains("44 50 0D  DP") && !traffic.contains("DP 1"));

    EXPECT_EQ(run("seal --mark" + on("mantracan")).json["sealed"], true);
    EXPECT_EQ(run("set SGAI=2 --yes" + on("mantracan")).errorKind(), "sealed");
    EXPECT_EQ(run("set USR1=1,5" + on("mantracan")).json["changes"][0]["after"], 1.5);
    EXPECT_EQ(run("set SGAI=2 --yes --break-seal" + on("mantracan")).status, 0);
    EXPECT_TRUE(QFile::exists(folder.filePath("logs/steelyard-cli.log")));
}

TEST_F(Contract, FitsAndCalibrationsInEveryForm)
{
    const QString line = write("line.csv", "Reading;Load\n0,02;0\n1,02;500\n");
    const Finished span = run("fit span " + line);
    EXPECT_NEAR(span.json["gain"].toDouble(), 500, 1e-9);
    EXPECT_NEAR(span.json["offset"].toDouble(), 10, 1e-9);
    EXPECT_NEAR(run("fit span --columns load=1,reading=2 " + line).json["gain"].toDouble(), 0.002, 1e-12);
    EXPECT_NEAR(run("gravity --latitude 52.3 --height 80").json["g"].toDouble(), 9.8124837, 5e-8);

    const QString soaks = write("soaks.csv", "temperature,load,reading\n20,0,0\n20,5,2\n40,0,0.001\n40,5,2.001\n");
    const Finished table = run("fit temperature --method exact --apply " + soaks + on("mantracan"));
    EXPECT_NEAR(table.json["parameters"]["CTO2"].toDouble(), 10, 1e-6); // 0.001 mV/V, in ten-thousandths
    EXPECT_FALSE(table.json["changes"].toArray().isEmpty());
    EXPECT_EQ(run("fit temperature --protocol utilcell " + soaks).status, 2);
    EXPECT_EQ(run("fit linearity --protocol mantracan " + write("bow.csv", "0,0\n5,5.1\n10,10\n"))
                  .json["parameters"]
                  .toObject()["CLN"],
              3);

    for (const QString& form :
         std::vector<QString>{"--loads 0,500 --loads-unit kg --unit kg", "--table " + line, "--substitution 200",
                              "--zero-only", "--mvv 2 --cells 4 --capacity 1 --loads-unit t --unit kN --dead-load 0.1",
                              "--latitude 60 --from-latitude 10", "--shunt-check"}) {
        const Finished done = run("calibrate --place-loads " + form + on("mantracan"));
        EXPECT_EQ(done.status, 0) << form.toStdString() << done.errors.toStdString();
    }
    EXPECT_EQ(run("calibrate --rated --unit lb" + on("utilcell")).status, 0);
    EXPECT_EQ(run("compensate --zero-drift 50 --full-scale 200000" + on("utilcell")).json["in_device"], false);
    EXPECT_NEAR(run("correction --temperature 30" + on("utilcell")).json["corrected"].toDouble(), 507 - 100, 1);
}

TEST_F(Contract, LoadsAreAskedForInTheUnitThatTheyWereGivenIn)
{
    const QString calibrate = "calibrate --place-loads --loads 0,500" + on("mantracan");
    const Finished inKilograms = run(calibrate + " --unit kg");
    const Finished inPounds = run(calibrate + " --loads-unit kg --unit lb");
    EXPECT_TRUE(inPounds.errors.contains("sets up 500 kg.")) << inPounds.errors.toStdString();
    const auto gain = [](const Finished& done) { return done.json["changes"][0]["after"].toDouble(); };
    EXPECT_NEAR(gain(inKilograms) / gain(inPounds), 0.45359237, 1e-4);
}

TEST_F(Contract, MessagesAndWatching)
{
    EXPECT_EQ(run("message MSG1 --preset canopen --value 1" + on("mantracan")).json["frame"], "181: 00 00 80 3F");
    EXPECT_EQ(run("message MSG1 --preset canopen MSG1SP=3" + on("mantracan")).status, 2);
    const Finished watched = run("watch --stream --samples 50" + on("scmbus"));
    EXPECT_EQ(watched.json["readings"].toArray().size(), 50);
    EXPECT_EQ(watched.json["streamed"], true);
}

} // namespace steelyard
