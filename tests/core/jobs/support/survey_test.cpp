#include "core/jobs/support/replay.h"
#include "core/jobs/support/survey_file.h"
#include "core/tables/text_decoding.h"
#include "protocols/registry/families.h"
#include "tests/core/jobs/support/surveying.h"

#include <QRegularExpression>

namespace steelyard {
namespace {

// The manuals' own shapes of a read, written out apart from the drivers' tables.
bool isReadByTheManual(const QString& protocol, const std::string& message)
{
    const QByteArray bytes = QByteArray::fromStdString(message);
    if (protocol == "scmbus") {
        const QByteArray reads =
            hex("0B 0E 10 11 12 13 14 15 16 17 18 20 22 24 26 27 38 40 42 44 48 50 52 54 56 58 5A 5C "
                "5E 60 62 64 66 68 6A 6C 6E 70 72 74 76 78 80 82 84 86 88 8A 8C 8E 92 94 96 98 CA "
                "EF F3 F5");
        return bytes.size() == 4 && reads.contains(bytes[1]);
    }
    if (protocol == "scaime-modbus") {
        return bytes.size() == 8 && (bytes[1] == 3 || bytes[1] == 4);
    }
    static const QRegularExpression cell(R"(\A(VAL01|(ADR|FIL|ZER|GAI|NOM|VER|TRG|STU|BAU|CAP|CHK)01\?)?\r\z)");
    static const QRegularExpression module(
        R"(\A(?!(CL|CS|CZ|FD|HW|IZ|RM|RMV|RT|RZ|SA|SG|SL|SMV|SN|SR|SS|ST|SW|SX|SZ|TH|TMV|TR|WP)\r))"
        R"(([A-Z][A-Z01]{1,2}|CM [123]|NS [012])?\r\z)");
    return (protocol == "utilcell" ? cell : module).match(QString::fromLatin1(bytes)).hasMatch();
}

bool isReadByTheManual(const QString& protocol, const CanFrame& frame)
{
    if (protocol == "em100-canopen") {
        return frame.id == 0x601 && !frame.remote && frame.data[0] == 0x40;
    }
    const QByteArray actions = hex("64 67 68 69 6A 6B 6C 80 81 8A");
    return frame.id == 1 && frame.size == 2 && frame.data[0] == 1 &&
           !actions.contains(static_cast<char>(frame.data[1]));
}

class Survey : public BenchTest {};

TEST_P(Survey, OnlyReads)
{
    load(300);
    const sim::Truth before = truth();
    must(surveyOn(*this, protocol(), protocol()));
    EXPECT_EQ(truth(), before);
    EXPECT_GT(rig->messageCount(protocol()), 5);
    if (fixture().bus == sim::BusKind::Can) {
        for (const CanFrame& frame : rig->sentFrames(protocol())) {
            EXPECT_TRUE(isReadByTheManual(protocol(), frame)) << TrafficEntry{.payload = frame}.rawText().toStdString();
        }
    } else {
        for (const std::string& message : rig->sentBytes(protocol())) {
            EXPECT_TRUE(isReadByTheManual(protocol(), message)) << testing::PrintToString(message);
        }
    }
}

// The firmware's own list of what can be read shares nothing with the drivers' tables.
TEST_P(Survey, AsksForAllThatTheFirmwareCanTell)
{
    const SurveyReport report = must(surveyOn(*this, protocol(), protocol()));
    QStringList unasked =
        rig->oddKeys(static_cast<int>(rig->busNames().indexOf(protocol())), report.family->info().medium);
    ASSERT_GT(unasked.size(), 3);
    const auto hexOf = [](int number, int digits) {
        return QString("%1").arg(number, digits, 16, QChar('0')).toUpper();
    };
    if (protocol() == "mantracan") {
        unasked.removeIf([&](const QString& key) {
            return !report.family->parameters().at(key).readable() || !surveyed(report, key).troubled();
        });
    } else if (protocol() == "em100-canopen") {
        for (const CanFrame& frame : rig->sentFrames(protocol())) {
            unasked.removeAll(QString("%1:%2").arg(hexOf(frame.data[2] << 8 | frame.data[1], 4)).arg(frame.data[3]));
        }
    } else {
        for (const std::string& message : rig->sentBytes(protocol())) {
            const auto byte = [&](std::size_t index) { return static_cast<std::uint8_t>(message.at(index)); };
            if (protocol() == "scmbus") {
                unasked.removeAll(hexOf(byte(1), 2));
            } else if (protocol() == "scaime-modbus") {
                unasked.removeAll(hexOf(byte(3), 4));
            } else {
                const QString text = QString::fromStdString(message).trimmed();
                unasked.removeAll(protocol() == "utilcell" ? text.left(3) : QString(text).remove(' '));
            }
        }
    }
    // An EM100's second names, its selection, its entry counts, and the dummies and the action of its manual's 6.2.1.
    static const QRegularExpression noParameter(
        R"(\A(IM|NS1|OP|(1018|1[468A]0.|2...):0|2100:(1|2|3|5|13|15|16|19|20|21|22)|2300:(5|6|9|10)|2500:(9|10)|2900:11)\z)");
    unasked.removeIf([](const QString& key) { return noParameter.match(key).hasMatch(); });
    EXPECT_EQ(unasked.join(' '), "");
}

TEST_P(Survey, ReadsEveryParameterAndContradictsNothing)
{
    load(300, 20s);
    const SurveyReport report = must(surveyOn(*this, protocol(), protocol()));
    EXPECT_EQ(pointsThatAre(report, PointState::Contradicted), QStringList());
    EXPECT_NE(pointsThatAre(report, PointState::Confirmed), QStringList());
    EXPECT_EQ(report.driverProblem, "");
    EXPECT_TRUE(report.clean());
    const ParameterTable& table = report.family->parameters();
    EXPECT_EQ(std::ssize(report.parameters), std::ranges::count_if(table.all(), &ParameterSpec::readable));
    const sim::Truth hidden = truth();
    for (const SurveyedParameter& parameter : report.parameters) {
        EXPECT_FALSE(parameter.troubled()) << parameter.key.toStdString() << ": " << parameter.remark.toStdString();
        if (const auto held = hidden.stored.find(parameter.key.toStdString());
            held != hidden.stored.end() && parameter.value) {
            EXPECT_FLOAT_EQ(numberOf(*parameter.value), held->second) << held->first;
        }
    }
    EXPECT_NEAR(numberOf(surveyed(report, table.at("weight").key).value.value()), factoryReading(300),
                factoryReading(300) / 500);
    for (const SurveyPoint& point : report.points) {
        EXPECT_EQ(point.needs.isEmpty(), point.state != PointState::Open) << point.name.toStdString();
        EXPECT_NE(point.details(), "");
    }
}

TEST_P(Survey, ItsFileNamesNoPlaceDecodesAndReplays)
{
    load(300, 20s);
    const QString path = folder.filePath("report.json");
    const SurveyReport report = must(surveyOn(*this, protocol(), protocol()));
    must(saveSurvey(path, report));
    const QByteArray content = must(readLimitedFile(path, 1'000'000));
    EXPECT_FALSE(content.contains("sim:") || content.contains("bench") || content.contains(folder.path().toUtf8()));
    EXPECT_EQ(toJson(must(loadSurvey(path, allFamilies()))), toJson(report));

    const CaptureFile file = must(readCapture(path, allFamilies()));
    EXPECT_EQ(file.format, CaptureFormat::Survey);
    EXPECT_THAT(file.traffic.verdict().recognised, testing::ElementsAre(report.family));

    Bus replay(must(replayPort("replay:" + path, allFamilies(), clock)), clock, traffic);
    EXPECT_TRUE(replay.port().simulated);
    const SurveyReport again = must(surveyDevice(replay, {report.family, report.link}));
    EXPECT_EQ(pointsThatAre(again, PointState::Confirmed), pointsThatAre(report, PointState::Confirmed));
    const std::shared_ptr<Session> replayed = must(Session::open(replay, *report.family, report.link));
    EXPECT_NEAR(numberOf(must(replayed->read(report.family->parameters().at("weight")))), factoryReading(300),
                factoryReading(300) / 500);
}

TEST_P(Survey, NoiseAndEchoesContradictNothing)
{
    load(300);
    fault("echo");
    EXPECT_TRUE(must(surveyOn(*this, protocol(), protocol())).clean());
    // A stray letter shows the line to be noisy, and the questions that noise could make commands are left out.
    fault("stray");
    const SurveyReport strayed = must(surveyOn(*this, protocol(), protocol()));
    EXPECT_FALSE(strayed.contradicted());
    EXPECT_NE(strayed.clean(), strayed.noisy);
    fault("noise");
    for (int round = 0; round < 4; ++round) {
        const Result<SurveyReport> report = surveyOn(*this, protocol(), protocol());
        EXPECT_EQ(pointsThatAre(report.value_or(SurveyReport()), PointState::Contradicted), QStringList());
    }
}

TEST_P(Survey, ADeviceThatIsOrFallsSilentGivesNoReport)
{
    rig->cutPowerAt(protocol(), 6);
    EXPECT_TRUE(failsWith(surveyOn(*this, protocol(), protocol()), ErrorKind::NoReply, "stopped answering"));
    EXPECT_TRUE(failsWith(surveyOn(*this, protocol(), protocol()), ErrorKind::NoReply, "Nothing answers"));
}

INSTANTIATE_TEST_SUITE_P(Bench, Survey, testing::ValuesIn(allProtocols()), testName);

TEST(SurveyPrivacy, LeavesOutWhatUsersStoreInADevice)
{
    Lab lab;
    lab.add("mantracan", {.settings = {{"USR3", 123.456}}}, {}, "can");
    lab.add("scmbus", {.settings = {{"text", 0x5158}}});
    for (const auto& [protocol, bus, key, bytes] :
         {std::tuple{"mantracan", "can", "USR3", "42 F6 E9 79"}, {"scmbus", "bus", "text", "51 58"}}) {
        const SurveyReport report = must(surveyOn(lab, protocol, bus));
        EXPECT_EQ(surveyed(report, key).state, ParameterState::LeftOut);
        EXPECT_EQ(surveyed(report, key).value, std::nullopt);
        EXPECT_FALSE(report.traffic.join('\n').contains(bytes));
        std::uint64_t cursor = 0;
        EXPECT_THAT(lab.traffic.takeNew(cursor),
                    testing::Contains(testing::Truly(
                        [wanted = bytes](const TrafficEntry& entry) { return entry.rawText().contains(wanted); })));
    }
}

TEST(SurveySafety, LeavesOpenTheModuleThatWasOpenEvenWhenStopped)
{
    Lab lab;
    lab.add("em100", {.serialNumber = 3, .address = 3});
    lab.add("em100", {.serialNumber = 14, .address = 14});
    const auto openModules = [&] {
        return std::pair(lab.rig->truth(0).working.at("open"), lab.rig->truth(1).working.at("open"));
    };
    EXPECT_EQ(surveyed(must(surveyOn(lab, "em100", "bus", 14)), "RS").value, Value(14.0));
    EXPECT_EQ(openModules(), std::pair(0.0, 0.0));

    must(lab.bus().call([](Line& line) { return line.serial().send("OP 3\r", {}); }));
    lab.bus().call([](Line& line) { return line.serial().listen(200ms); });
    std::stop_source stop;
    const auto stopSoon = [&](int done, int /*total*/) {
        if (done == 5) {
            stop.request_stop();
        }
    };
    EXPECT_TRUE(failsWith(surveyDevice(lab.bus(), {&familyNamed("em100"), {14, 9600}, {}, stopSoon}, stop.get_token()),
                          ErrorKind::Cancelled));
    EXPECT_EQ(openModules(), std::pair(1.0, 0.0));
}

TEST(SurveySafety, SkipsARiskyQuestionAfterNoiseAndReportsOneThatBecameACommand)
{
    Lab lab;
    lab.add("utilcell");
    lab.load(300);
    lab.rig->dropReplyTo("bus", 4);
    EXPECT_EQ(surveyed(must(surveyOn(lab, "utilcell")), "ZER").state, ParameterState::NotAsked);
    EXPECT_THAT(lab.rig->sentBytes("bus"), testing::Not(testing::Contains("ZER01?\r")));

    lab.rig->alterMessages("bus", [](std::string& message) { message = message == "ZER01?\r" ? "ZER01\r" : message; });
    EXPECT_TRUE(failsWith(surveyOn(lab, "utilcell"), ErrorKind::TakenForCommand, "in the history"));
}

TEST(SurveySafety, SendsNothingIntoAStreamOrAnotherMastersTraffic)
{
    Lab lab("bench");
    must(lab.bus("em100").call([](Line& line) {
        return line.serial().tune({9600, 1}).and_then([&] { return line.serial().send("SG\r", {}); });
    }));
    lab.clock.sleepFor(1s);
    lab.disconnect();
    EXPECT_TRUE(failsWith(surveyOn(lab, "em100", "em100"), ErrorKind::OtherMaster));
    EXPECT_EQ(lab.rig->messageCount("em100"), 1);
    lab.fault("master");
    EXPECT_TRUE(failsWith(surveyOn(lab, "utilcell", "utilcell"), ErrorKind::OtherMaster));
    EXPECT_EQ(lab.rig->messageCount("utilcell"), 0);
}

TEST(SurveyFile, Version1StillOpens)
{
    const SurveyReport report = must(loadSurvey(samplePath("survey-v1.json"), allFamilies()));
    EXPECT_EQ(report.family, &familyNamed("utilcell"));
    EXPECT_EQ(pointsThatAre(report, PointState::Confirmed), QStringList{"reply-widths"});
    EXPECT_EQ(surveyed(report, "NOM").value, Value(200'000.0));
}

} // namespace
} // namespace steelyard
