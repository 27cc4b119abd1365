#include "core/jobs/support/replay.h"
#include "core/jobs/support/survey_file.h"
#include "core/tables/text_decoding.h"
#include "protocols/registry/families.h"
#include "protocols/simulator/rig_commands.h"
#include "tests/support/lab.h"

#include <QDir>
#include <QRegularExpression>

namespace steelyard {
namespace {

Result<SurveyReport> surveyOn(Lab& lab, const QString& protocol, const QString& bus = "bus",
                              std::optional<int> address = {})
{
    const Family& family = familyNamed(protocol);
    const LinkSettings usual = family.info().usual;
    return surveyDevice(lab.bus(bus), {&family, {address.value_or(usual.address), usual.baud}});
}

QStringList pointsThatAre(const SurveyReport& report, PointState state)
{
    QStringList names;
    for (const SurveyPoint& point : report.points) {
        if (point.state == state) {
            names << point.name;
        }
    }
    return names;
}

SurveyedParameter surveyed(const SurveyReport& report, const QString& key)
{
    const auto found = std::ranges::find(report.parameters, key, &SurveyedParameter::key);
    return found != report.parameters.end() ? *found : throw std::runtime_error("not surveyed: " + key.toStdString());
}

// Each name, and whether the survey checks it.
std::map<QString, bool> inferencesOf(const Family& family)
{
    Clock clock;
    TrafficLog log;
    Line line({}, clock, log);
    SurveyLine surveyLine(line, family, family.info().usual);
    std::map<QString, bool> names;
    for (const Inference& inference : dynamic_cast<const Surveyable&>(family).surveyor(surveyLine)->inferences()) {
        names[inference.name] = inference.check != nullptr;
        EXPECT_FALSE(inference.claim.isEmpty() || inference.needs.isEmpty()) << inference.name.toStdString();
    }
    return names;
}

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

TEST_P(Survey, ReadsEveryParameterAndContradictsNothing)
{
    load(300, 20s);
    const SurveyReport report = must(surveyOn(*this, protocol(), protocol()));
    EXPECT_EQ(pointsThatAre(report, PointState::Contradicted), QStringList());
    EXPECT_NE(pointsThatAre(report, PointState::Confirmed), QStringList());
    EXPECT_EQ(report.driverProblem, "");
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
    fault("stray");
    const SurveyReport echoed = must(surveyOn(*this, protocol(), protocol()));
    EXPECT_FALSE(echoed.contradicted());
    EXPECT_EQ(std::ranges::count_if(echoed.parameters, &SurveyedParameter::troubled), 0);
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

// A device that is set up so that its answers can tell the two readings of one inference apart.
struct TellingDevice {
    QString protocol;
    QString inference;
    std::map<std::string, double> settings;
    std::function<void(Lab&)> prepare;
    std::optional<int> address;
    std::optional<int> otherAddress; // where it answers by the other reading
};

std::vector<TellingDevice> tellingDevices()
{
    const auto crcOn = [](Lab& lab) {
        lab.connect("utilcell");
        must(lab.set({{"CHK", 2.0}}));
    };
    const auto tareByInput = [](Lab& lab) {
        lab.load(100);
        lab.rig->setInput(0, 0, true);
        lab.clock.sleepFor(2s);
    };
    const auto sendSignal = [](Lab& lab) {
        lab.connect("em100-canopen");
        must(lab.act("nmt_start"));
        must(lab.act("RPDO3", 64));
    };
    const std::map<std::string, double> stream{
        {"STRMTYPE", 1}, {"MSG2EN", 1}, {"MSG2IDL", 0x181}, {"MSG2GAI", 10}, {"MSG2OFS", 2}};
    return {
        {"mantracan", "message-byte-numbers"},
        {"mantracan", "stop-block-numbers"},
        {"mantracan", "message-offset-sign", stream},
        {"mantracan", "identifier-range", {}, {}, 0x500, 0x100},
        {"utilcell", "reply-widths"},
        {"utilcell", "crc-polynomial", {}, crcOn},
        {"scmbus", "crc"},
        {"scmbus", "filter-order-code"},
        {"scmbus", "stability-code"},
        {"scmbus", "legal-crc-hexadecimal", {{"legal_crc", 0xBEEF}}},
        {"scmbus", "fast-frame-sum", {{"protocol", 3}}},
        {"scmbus", "gross-formula", {{"user_zero", 20'000}, {"user_scale", 0.5}, {"gravity", 9'780'000}}},
        {"scmbus", "gravity-term", {{"user_zero", 20'000}, {"user_scale", 0.5}, {"gravity", 9'780'000}}},
        {"scaime-modbus", "modbus-function"},
        {"scaime-modbus", "modbus-status"},
        {"scaime-modbus", "modbus-word-order"},
        {"scaime-modbus", "modbus-tare-register"},
        {"scaime-modbus", "modbus-gross-register", {{"input_1", 9}, {"stability", 0}}, tareByInput},
        {"em100", "reply-forms"},
        {"em100", "string-checksum"},
        {"em100", "out-of-range-letters", {{"CM1", 1000}}},
        {"em100", "span-from-zero", {{"AZ", 1500}}},
        {"em100", "no-result-marker"},
        {"em100-canopen", "span-from-zero", {{"AZ", 1500}}},
        {"em100-canopen", "no-result-marker"},
        {"em100-canopen", "decimal-sub-indices"},
        {"em100-canopen", "float-decimal-point"},
        {"em100-canopen", "signal-pdo-format", {{"UR", 4}}, sendSignal},
    };
}

class SurveyOfReadings : public testing::TestWithParam<std::string> {};

TEST_P(SurveyOfReadings, ConfirmsOursAndContradictsTheOtherOfEachThatItChecks)
{
    const QString protocol = QString::fromStdString(GetParam());
    std::map<QString, bool> untested = inferencesOf(familyNamed(protocol));
    for (const TellingDevice& device : tellingDevices()) {
        if (device.protocol != protocol) {
            continue;
        }
        SCOPED_TRACE(device.inference.toStdString());
        untested[device.inference] = false;
        Lab lab;
        lab.add(protocol, {.address = device.address, .settings = device.settings});
        if (device.prepare) {
            device.prepare(lab);
            lab.disconnect();
        }
        lab.load(300);
        const SurveyReport ours = must(surveyOn(lab, protocol, "bus", device.address));
        EXPECT_THAT(pointsThatAre(ours, PointState::Confirmed), testing::Contains(device.inference));
        EXPECT_EQ(pointsThatAre(ours, PointState::Contradicted), QStringList());

        must(sim::runRigCommand(*lab.rig, "other 0 " + device.inference + " on"));
        lab.clock.sleepFor(1s);
        const SurveyReport other = must(surveyOn(lab, protocol, "bus", device.otherAddress));
        EXPECT_EQ(pointsThatAre(other, PointState::Contradicted), QStringList{device.inference});
        EXPECT_TRUE(other.understood());
    }
    EXPECT_THAT(untested, testing::Each(testing::Pair(testing::_, false)));
}

INSTANTIATE_TEST_SUITE_P(All, SurveyOfReadings, testing::ValuesIn(allProtocols()), testName);

TEST(SurveyPages, ListExactlyTheSurveysInferences)
{
    static const QRegularExpression row(R"(\A\| `([a-z0-9-]+)` \|.*\| (checks)?[^|]*\|\z)");
    const QDir pages(STEELYARD_SOURCE_DIR "/docs/devices");
    std::size_t covered = 0;
    for (const QString& name : pages.entryList({"*.md"})) {
        SCOPED_TRACE(name.toStdString());
        const QString page = QString::fromUtf8(must(readLimitedFile(pages.filePath(name), 1'000'000)));
        std::map<QString, bool> inSurvey;
        for (const Family* family : allFamilies()) {
            if (page.section('\n', 0, 0).contains('`' + family->info().protocol + '`')) {
                inSurvey.merge(inferencesOf(*family));
                ++covered;
            }
        }
        std::map<QString, bool> onPage;
        for (const QString& line : page.section("\n## Inferred\n", 1).section("\n## ", 0, 0).split('\n')) {
            EXPECT_FALSE(line.startsWith("- ")) << "An inference needs a row with a name.";
            if (const QRegularExpressionMatch match = row.match(line); match.hasMatch()) {
                onPage[match.captured(1)] = !match.captured(2).isEmpty();
            }
        }
        EXPECT_EQ(onPage, inSurvey);
    }
    EXPECT_EQ(covered, allFamilies().size());
}

TEST(SurveyEvidence, StaysOpenWhereBothReadingsGiveTheSame)
{
    // The factory's calibration has no zero, no scale and the factory's gravity.
    Lab lab("bench");
    lab.load(300);
    EXPECT_THAT(pointsThatAre(must(surveyOn(lab, "scmbus", "scmbus")), PointState::Confirmed),
                testing::ElementsAre("crc", "filter-order-code", "stability-code"));
    EXPECT_THAT(pointsThatAre(must(surveyOn(lab, "em100", "em100")), PointState::Confirmed),
                testing::ElementsAre("reply-forms", "string-checksum", "no-result-marker"));
}

TEST(SurveyEvidence, IsGivenWhereTheDriverCannotConnect)
{
    Lab lab;
    lab.add("utilcell", {.serialNumber = 456'789});
    must(lab.rig->setOtherReading(0, "reply-widths", true));
    ASSERT_FALSE(lab.open("utilcell"));
    const SurveyReport report = must(surveyOn(lab, "utilcell"));
    EXPECT_THAT(report.driverProblem.toStdString(), testing::HasSubstr("456789:01"));
    EXPECT_EQ(surveyed(report, "FIL").state, ParameterState::Unexpected);
    EXPECT_EQ(surveyed(report, "GAI").value, Value(1.0));
}

TEST(SurveyEvidence, NotesOneOddKeyAndGoesOn)
{
    const std::map<sim::OddForm, ParameterState> expected{{sim::OddForm::Refusal, ParameterState::Refused},
                                                          {sim::OddForm::Silence, ParameterState::Silent},
                                                          {sim::OddForm::Shorter, ParameterState::Unexpected}};
    for (const auto& [protocol, odd, key] :
         {std::tuple{"mantracan", "FFST", "FFST"}, {"utilcell", "FIL", "FIL"}, {"em100-canopen", "2100:11", "NT"}}) {
        Lab lab;
        lab.add(protocol);
        for (const auto& [form, state] : expected) {
            must(lab.rig->setOddKey(0, odd, form));
            const SurveyReport report = must(surveyOn(lab, protocol));
            EXPECT_EQ(surveyed(report, key).state, state) << protocol;
            EXPECT_EQ(std::ranges::count_if(report.parameters, &SurveyedParameter::troubled), 1) << protocol;
        }
    }
}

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
