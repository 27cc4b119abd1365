#include "core/base/files.h"
#include "core/jobs/support/replay.h"
#include "core/jobs/support/support_bundle.h"
#include "core/jobs/support/survey_file.h"
#include "core/tables/text_decoding.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"

#include <QDir>
#include <QJsonDocument>

namespace steelyard {
namespace {

// One device of a file, and for each key the values of which the driver must read one.
struct ReplayExpectation {
    ReplayedDevice device;
    std::map<QString, std::vector<Value>> values;
};

std::map<QString, std::vector<Value>> decodedValuesOf(const CaptureFile& file, const ReplayedDevice& device)
{
    std::map<QString, std::vector<Value>> values;
    for (const TrafficMessage& message : file.traffic.history().held()) {
        const bool its = message.family == device.family && message.bus == device.bus &&
                         message.address.value_or(device.link.address) == device.link.address;
        if (its && message.kind == MessageKind::Answer && message.spec != nullptr && message.value()) {
            values[message.key()].push_back(*message.value());
        }
    }
    return values;
}

ReplayExpectation expectationOfSurvey(const QString& path, const CaptureFile& file)
{
    const SurveyReport report = must(loadSurvey(path, allFamilies()));
    ReplayExpectation expected{{"replay:" + path, 0, report.family, report.link}};
    std::map<QString, std::vector<Value>> decoded = decodedValuesOf(file, expected.device);
    for (const SurveyedParameter& parameter : report.parameters) {
        if (parameter.value) {
            // A live value was asked for several times, and any of the replies is right.
            const bool live = report.family->parameters().at(parameter.key).is(Trait::Live);
            expected.values[parameter.key] = live ? decoded[parameter.key] : std::vector<Value>();
            expected.values[parameter.key].push_back(*parameter.value);
        }
    }
    return expected;
}

// FILE.expected corrects the values of the file's first device, or names a device that the decoder does not find.
void applyExpectationFile(const QString& path, std::vector<ReplayExpectation>& all)
{
    QJsonParseError error;
    const QJsonDocument json = QJsonDocument::fromJson(must(readLimitedFile(path + ".expected", 100'000)), &error);
    ASSERT_EQ(error.error, QJsonParseError::NoError) << error.errorString().toStdString();
    if (json["protocol"].isString()) {
        const Family& family = familyNamed(json["protocol"].toString());
        const LinkSettings usual = family.info().usual;
        all = {{{"replay:" + path,
                 0,
                 &family,
                 {json["address"].toInt(usual.address), usual.baud, json["extended"].toBool()}}}};
    }
    const QJsonObject values = json["values"].toObject();
    for (const QString& typed : values.keys()) {
        const QString key = must(all.at(0).device.family->parameters().find(typed))->key;
        const QJsonValue value = values[typed];
        all[0].values[key] = {value.isString() ? Value(value.toString()) : Value(value.toDouble())};
        if (value.isNull()) {
            all[0].values.erase(key);
        }
    }
}

struct ReplayOutcome {
    QStringList protocols;
    QStringList differences;
};

ReplayOutcome replayThroughDrivers(const QString& path)
{
    const CaptureFile file = must(readReplay(path, allFamilies()));
    std::vector<ReplayExpectation> all;
    if (file.format == CaptureFormat::Survey) {
        all = {expectationOfSurvey(path, file)};
    } else {
        std::ranges::transform(replayedDevices(path, file), std::back_inserter(all), [&](const ReplayedDevice& device) {
            return ReplayExpectation{device, decodedValuesOf(file, device)};
        });
    }
    if (QFile::exists(path + ".expected")) {
        applyExpectationFile(path, all);
    }
    ReplayOutcome outcome;
    for (const auto& [device, values] : all) {
        Clock clock(Clock::Kind::Virtual);
        TrafficLog log;
        Bus bus(must(replayPort(device.port, allFamilies(), clock)), clock, log);
        const std::shared_ptr<Session> session = must(Session::open(bus, *device.family, device.link));
        for (const auto& [key, allowed] : values) {
            const ParameterSpec& spec = device.family->parameters().at(key);
            const Result<Value> read = session->read(spec);
            if (!read || std::ranges::none_of(allowed, [&](const Value& each) { return spec.matches(each, *read); })) {
                outcome.differences << QString("%1: %2, not %3")
                                           .arg(key, read ? plainText(*read) : read.error().message,
                                                plainText(allowed.back()));
            }
        }
        if (!values.empty()) {
            outcome.protocols << device.family->info().protocol;
        }
    }
    return outcome;
}

TEST(Replays, TheDriversReadWhatEachFileInTheFolderRecords)
{
    const QDir replays(STEELYARD_SOURCE_DIR "/tests/replays");
    QStringList protocols;
    for (const QString& name : replays.entryList(QDir::Files)) {
        if (name.endsWith(".expected") || name == "README.md") {
            continue;
        }
        SCOPED_TRACE(name.toStdString());
        const ReplayOutcome outcome = replayThroughDrivers(replays.filePath(name));
        EXPECT_EQ(outcome.differences, QStringList());
        EXPECT_NE(outcome.protocols, QStringList()) << "The file gives nothing to check.";
        protocols << outcome.protocols;
    }
    for (const Family* family : allFamilies()) {
        EXPECT_THAT(protocols, testing::Contains(family->info().protocol));
    }
}

TEST(Replays, AValueThatDiffersFromItsExpectationIsCaught)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("cell.json");
    ASSERT_TRUE(QFile::copy(samplePath("survey-v1.json"), path));
    must(saveFile(path + ".expected", R"({"values": {"fil": 5, "NOM": 200000, "GAI": null}})"));
    EXPECT_EQ(replayThroughDrivers(path).differences, QStringList{"FIL: 4, not 5"});
}

class Replayed : public BenchTest {};

TEST_P(Replayed, ABundleStandsInForItsDevice)
{
    load(300, 20s);
    connectBench();
    const QString path = folder.filePath("bundle.json");
    const SupportBundle bundle = must(gatherBundle(*session, store, traffic));
    must(saveBundle(path, bundle));
    disconnect();
    const int sent = rig->messageCount(protocol());

    buses["file"] = std::make_unique<Bus>(must(replayPort("replay:" + path, allFamilies(), clock)), clock, traffic);
    connect(protocol(), {}, "file");
    EXPECT_NEAR(number("weight"), factoryReading(300), factoryReading(300) / 500);
    const Backup backup = must(session->run(takeBackup));
    EXPECT_TRUE(backup.simulated);
    EXPECT_EQ(toJson(backup)["settings"], toJson(bundle.backup)["settings"]);
    EXPECT_EQ(rig->messageCount(protocol()), sent);
}

INSTANTIATE_TEST_SUITE_P(Bench, Replayed, testing::ValuesIn(allProtocols()), testName);

class ReplayFiles : public testing::Test, public Lab {
protected:
    ReplayFiles() { must(traffic.traceTo(path)); }

    Result<Port> portOf(const QString& suffix = {})
    {
        return replayPort("replay:" + path + suffix, allFamilies(), clock);
    }

    void play(const QString& suffix = {})
    {
        disconnect();
        must(traffic.trace()->close());
        buses["file"] = std::make_unique<Bus>(must(portOf(suffix)), clock, replayLog);
    }

    ~ReplayFiles() override { disconnect(); }

    QString path = folder.filePath("recorded.trace");
    TrafficLog replayLog;
};

TEST_F(ReplayFiles, WeightsComeInTheirOrderAndAnUnknownRequestGetsNothing)
{
    add("scmbus");
    connect("scmbus");
    for (const double kg : {100, 200}) {
        load(kg);
        must(weigh());
    }
    play();
    connect("scmbus", {}, "file");
    for (const double points : {50'000, 100'000, 100'000}) {
        EXPECT_NEAR(must(weigh()).value, points, 100);
    }
    EXPECT_TRUE(failsWith(read("gravity"), ErrorKind::OddReply, "answers other questions"));
    EXPECT_TRUE(failsWith(open("scmbus", LinkSettings{2, 9600}, "file"), ErrorKind::NoReply));
}

TEST_F(ReplayFiles, ModulesWhoseRequestsNameNoAddressAreKeptApart)
{
    add("em100", {.address = 3, .settings = {{"FL", 1}}});
    add("em100", {.address = 14, .settings = {{"FL", 7}}});
    for (const int address : {3, 14}) {
        connect("em100", LinkSettings{address, 9600});
        must(read("FL"));
    }
    must(read("NT"));
    play();
    connect("em100", LinkSettings{14, 9600}, "file");
    EXPECT_EQ(number("FL"), 7);
    connect("em100", LinkSettings{3, 9600}, "file");
    EXPECT_EQ(number("FL"), 1);
    EXPECT_FALSE(read("NT"));
}

TEST_F(ReplayFiles, OneOfSeveralBusesIsChosenByItsNumber)
{
    add("utilcell");
    add("mantracan", {.serialNumber = 77}, {}, "can");
    connect("utilcell");
    connect("mantracan", {}, "can");
    play("#2");
    EXPECT_TRUE(failsWith(portOf(), ErrorKind::BadInput, "#2 (sim:lab/can)"));
    EXPECT_TRUE(failsWith(portOf("#3"), ErrorKind::BadInput));
    connect("mantracan", {}, "file");
    EXPECT_EQ(session->identity().serial, "77");
}

TEST_F(ReplayFiles, DamagedAndForeignFilesAreRefusedWithTheirCause)
{
    must(traffic.trace()->close());
    const QByteArray report = must(readLimitedFile(samplePath("survey-v1.json"), 100'000));
    const QByteArray question = "2026-12-25T02:20:36.140Z p > 46 49 4C 30 31 3F 0D\n";
    const QByteArray reply = "2026-12-25T02:20:36.150Z p < 30 30 30 30 30 30 30 34 3A 30 31 0D\n";
    const std::vector<std::pair<QByteArray, QString>> files{
        {{}, "empty"},
        {"Dear support,\nthe scale is wrong.\n", "is not a trace"},
        {must(readLimitedFile(samplePath("backup-v1.json"), 100'000)), "holds no traffic"},
        {question + question, "nothing to replay"},
        {question + "2026-12-25T02:20:36.145Z p < 3\n" + reply, "damaged at line 2"},
        {report.left(report.size() - 400), "damaged"},
        {QByteArray(report).replace("30 34 3A", "30 35 3A"), "checksum"},
        {QByteArray(report).replace("\"version\": 1", "\"version\": 2"), "newer Steelyard"}};
    for (const auto& [content, cause] : files) {
        must(saveFile(path, content));
        EXPECT_TRUE(failsWith(portOf(), ErrorKind::BadInput, cause));
    }
    EXPECT_TRUE(failsWith(portOf(".gone"), ErrorKind::BadInput, "recorded.trace.gone"));
    must(saveFile(path, question + reply));
    EXPECT_TRUE(portOf());
}

} // namespace
} // namespace steelyard
