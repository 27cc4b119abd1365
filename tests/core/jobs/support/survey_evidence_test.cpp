#include "core/base/files.h"
#include "core/jobs/support/replay.h"
#include "core/tables/text_decoding.h"
#include "protocols/registry/families.h"
#include "protocols/simulator/rig_commands.h"
#include "tests/core/jobs/support/surveying.h"

#include <QDir>
#include <QRegularExpression>

namespace steelyard {
namespace {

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
        const sim::Truth before = lab.rig->truth(0);
        const SurveyReport other = must(surveyOn(lab, protocol, "bus", device.otherAddress));
        EXPECT_EQ(lab.rig->truth(0), before);
        EXPECT_EQ(pointsThatAre(other, PointState::Contradicted), QStringList{device.inference});
        EXPECT_TRUE(other.understood());
        EXPECT_FALSE(other.clean());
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
    EXPECT_THAT(report.driverProblem.toStdString(), testing::HasSubstr("“1.009:01”"));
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

TEST(SurveyEvidence, TheLettersOfAModuleThatWarmsUpConfirmNothing)
{
    Lab lab;
    lab.add("em100", {.settings = {{"CM1", 1000}, {"WT", 600}}});
    lab.load(300);
    EXPECT_THAT(pointsThatAre(must(surveyOn(lab, "em100")), PointState::Open),
                testing::Contains("out-of-range-letters"));
}

TEST(SurveyEvidence, AZeroThatMimicsTheInferenceConfirmsNothing)
{
    // The load is 6000 counts, and the zero leaves 6 of them. That is what 6.000 would look like.
    Lab lab;
    lab.add("em100-canopen", {.settings = {{"ZR", 9000}, {"NR", 10}}});
    lab.connect("em100-canopen");
    lab.load(299.7);
    must(lab.act("SZ"));
    lab.disconnect();
    must(lab.rig->setOtherReading(0, "float-decimal-point", true));
    lab.load(300);
    const SurveyReport report = must(surveyOn(lab, "em100-canopen"));
    EXPECT_NEAR(numberOf(surveyed(report, "GG").value.value()), 6, 1);
    EXPECT_THAT(pointsThatAre(report, PointState::Open), testing::Contains("float-decimal-point"));
}

TEST(SurveyEvidence, ANodesStateIsNotMadeUp)
{
    Lab lab("bench");
    const SurveyedParameter state = surveyed(must(surveyOn(lab, "em100-canopen", "em100-canopen")), "nmt_state");
    EXPECT_EQ(state.state, ParameterState::NoValue);
    EXPECT_EQ(state.value, std::nullopt);
}

TEST(SurveyEvidence, NotesASettingOutsideItsDocumentedRange)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("cell.json");
    // The specification's 4.2 allows filters 0 to 6, and this cell answers 9.
    QByteArray text = must(readLimitedFile(samplePath("survey-v1.json"), 100'000));
    text = QString(text)
               .replace("30 30 30 34 3A", "30 30 30 39 3A")
               .replace(QRegularExpression(R"("checksum": "\w+")"), R"("checksum": "edited")")
               .toUtf8();
    must(saveFile(path, text));
    Lab lab;
    lab.buses["bus"] =
        std::make_unique<Bus>(must(replayPort("replay:" + path, allFamilies(), lab.clock)), lab.clock, lab.traffic);
    const SurveyReport report = must(surveyOn(lab, "utilcell"));
    EXPECT_EQ(surveyed(report, "FIL").state, ParameterState::Unexpected);
    EXPECT_EQ(surveyed(report, "FIL").value, Value(9.0));
    EXPECT_FALSE(report.clean());
}

} // namespace
} // namespace steelyard
