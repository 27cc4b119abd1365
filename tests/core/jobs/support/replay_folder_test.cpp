#include "core/base/files.h"
#include "core/bus/trace_file.h"
#include "core/jobs/support/replay.h"
#include "core/jobs/support/survey_file.h"
#include "core/store/procedure_records.h"
#include "core/tables/text_decoding.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

#include <iostream>

// The decoder shares the drivers' codecs, so it would follow them into a mistake. What is expected of a file is
// therefore always written down: in a survey report itself, or in NAME.expected. CONTRIBUTING.md has the format.
namespace steelyard {
namespace {

using ValuesByKey = std::map<QString, QJsonArray>;

struct ReplayExpectation {
    ReplayedDevice device;
    bool connects = true;
    ValuesByKey read;    // the driver gives one of these, or no value where there are none
    ValuesByKey decoded; // the decoder finds all of these
};

ValuesByKey decodedValuesOf(const CaptureFile& file, const ReplayedDevice& device, MessageKind kind)
{
    constexpr qsizetype mostKept = 50;
    ValuesByKey values;
    for (const TrafficMessage& message : file.traffic.history().held()) {
        const bool its = message.family == device.family && message.bus == device.bus &&
                         message.address.value_or(device.link.address) == device.link.address;
        if (its && message.kind == kind && message.spec != nullptr && message.value()) {
            QJsonArray& kept = values[message.key()];
            if (kept.size() < mostKept && !kept.contains(toJson(*message.value()))) {
                kept << toJson(*message.value());
            }
        }
    }
    return values;
}

struct DriversReading {
    Result<void> connected;
    std::map<QString, Result<Value>> values;
};

// It goes on where the driver cannot connect, since another master's log lacks the questions for that.
DriversReading readThroughDriver(const CaptureFile& file, const ReplayedDevice& device, const ValuesByKey& wanted)
{
    Clock clock(Clock::Kind::Virtual);
    TrafficLog log;
    Line line(replayPort("file", file.traffic, device.bus, clock), clock, log);
    Connection connection(device.family->connect(line, device.link), std::nullopt);
    DriversReading reading{connection.verify()};
    for (const ParameterSpec& spec : device.family->parameters().all()) {
        if (wanted.contains(spec.key)) {
            reading.values.emplace(spec.key, connection.device().read(spec));
        }
    }
    return reading;
}

ReplayExpectation expectationOfSurvey(const SurveyReport& report, const CaptureFile& file)
{
    ReplayExpectation expected{{.family = report.family, .link = report.link}};
    const ParameterTable& table = report.family->parameters();
    const ValuesByKey answers = decodedValuesOf(file, expected.device, MessageKind::Answer);
    for (const SurveyedParameter& parameter : report.parameters) {
        const ParameterSpec& spec = table.at(parameter.key);
        if (parameter.state == ParameterState::NoValue && spec.is(Trait::Live) && spec.form != Form::Text) {
            expected.read[spec.key] = {};
        }
        if (!parameter.value) {
            continue;
        }
        QJsonArray& allowed = expected.read[spec.key];
        allowed << toJson(*parameter.value);
        // A live value was asked for several times. Its other replies count too, while the recorded one is among them.
        for (const auto& [key, values] : answers) {
            const bool weights = spec.unitSource == UnitSource::Weight && table.at(key).unitSource == spec.unitSource;
            if (spec.is(Trait::Live) && (key == spec.key || weights) && values.contains(allowed.first())) {
                std::ranges::copy(values, std::back_inserter(allowed));
            }
        }
    }
    return expected;
}

QJsonObject jsonOfValues(const ValuesByKey& values)
{
    QJsonObject json;
    for (const auto& [key, list] : values) {
        json[key] = list.size() == 1 ? list.first() : list;
    }
    return json;
}

// Writes down what the decoder finds today, and which of those keys the driver can get from the file.
void recordExpectations(const QString& path, const CaptureFile& file)
{
    QJsonArray devices;
    for (const ReplayedDevice& device : replayedDevices(path, file)) {
        ValuesByKey read = decodedValuesOf(file, device, MessageKind::Answer);
        ValuesByKey decoded = decodedValuesOf(file, device, MessageKind::Stream);
        const DriversReading reading = readThroughDriver(file, device, read);
        for (const auto& [key, value] : reading.values) {
            if (!value) {
                decoded.insert(read.extract(key));
            }
        }
        devices << QJsonObject{{"protocol", device.family->info().protocol},
                               {"address", device.link.address},
                               {"extended", device.link.extended},
                               {"bus", device.bus + 1},
                               {"connects", reading.connected.has_value()},
                               {"read", jsonOfValues(read)},
                               {"decoded", jsonOfValues(decoded)}};
    }
    must(saveFile(path + ".expected", QJsonDocument(QJsonObject{{"devices", devices}}).toJson()));
}

void overlayValues(const QJsonObject& json, const Family& family, ValuesByKey& values)
{
    for (const QString& typed : json.keys()) {
        const QString key = must(family.parameters().find(typed))->key;
        const QJsonValue value = json[typed];
        values[key] = value.isArray() ? value.toArray() : QJsonArray{value};
        if (value.isNull()) {
            values.erase(key);
        }
    }
}

// An entry without a protocol corrects the survey's own device.
void overlayExpectations(const QString& path, std::vector<ReplayExpectation>& all)
{
    QJsonParseError error;
    const QJsonDocument json = QJsonDocument::fromJson(must(readLimitedFile(path, 10'000'000)), &error);
    ASSERT_TRUE(json["devices"].isArray()) << "It needs a list of devices: " << error.errorString().toStdString();
    for (const auto& listed : json["devices"].toArray()) {
        const QJsonObject entry = listed.toObject();
        if (entry.contains("protocol")) {
            const Family& family = familyNamed(entry["protocol"].toString());
            const LinkSettings usual = family.info().usual;
            const LinkSettings link{entry["address"].toInt(usual.address), usual.baud, entry["extended"].toBool()};
            all.push_back({{.bus = entry["bus"].toInt(1) - 1, .family = &family, .link = link}});
        }
        ASSERT_FALSE(all.empty()) << "The device needs a protocol.";
        ReplayExpectation& expected = all.back();
        expected.connects = entry["connects"].toBool(true);
        overlayValues(entry["read"].toObject(), *expected.device.family, expected.read);
        overlayValues(entry["decoded"].toObject(), *expected.device.family, expected.decoded);
    }
}

QStringList differencesFrom(const ReplayExpectation& expected, const CaptureFile& file)
{
    const auto shown = [](const QJsonValue& value) { return value.toVariant().toString(); };
    QStringList differences;
    const DriversReading reading = readThroughDriver(file, expected.device, expected.read);
    if (expected.connects && !reading.connected) {
        differences << "no connection: " + reading.connected.error().message;
    }
    for (const auto& [key, value] : reading.values) {
        const QJsonArray& allowed = expected.read.at(key);
        if (value ? !allowed.contains(toJson(*value))
                  : !allowed.isEmpty() || !failedWith(value, ErrorKind::NoValidValue)) {
            differences << QString("%1: %2, not %3")
                               .arg(key, value ? plainText(*value) : value.error().message,
                                    allowed.isEmpty() ? "without a value" : shown(allowed.first()));
        }
    }
    ValuesByKey answers = decodedValuesOf(file, expected.device, MessageKind::Answer);
    ValuesByKey streamed = decodedValuesOf(file, expected.device, MessageKind::Stream);
    for (const auto& [key, values] : expected.decoded) {
        const auto missing = std::ranges::find_if(values, [&, wanted = key](const QJsonValue& value) {
            return !answers[wanted].contains(value) && !streamed[wanted].contains(value);
        });
        if (missing != values.end()) {
            differences << QString("%1: %2 is no longer decoded").arg(key, shown(*missing));
        }
    }
    return differences;
}

struct ReplayOutcome {
    QStringList protocols; // of the devices that gave something to check
    QStringList differences;
    bool recorded = false; // NAME.expected has only now been written
};

ReplayOutcome replayThroughDrivers(const QString& path)
{
    const CaptureFile file = must(readReplay(path, allFamilies()));
    ReplayOutcome outcome;
    std::vector<ReplayExpectation> all;
    if (file.format == CaptureFormat::Survey) {
        all = {expectationOfSurvey(must(loadSurvey(path, allFamilies())), file)};
    } else if (!QFile::exists(path + ".expected")) {
        recordExpectations(path, file);
        outcome.recorded = true;
    }
    if (QFile::exists(path + ".expected")) {
        overlayExpectations(path + ".expected", all);
    }
    for (const ReplayExpectation& expected : all) {
        outcome.differences << differencesFrom(expected, file);
        if (!expected.read.empty() || !expected.decoded.empty()) {
            outcome.protocols << expected.device.family->info().protocol;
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
        if (outcome.recorded) {
            std::cout << "Wrote tests/replays/" << name.toStdString() << ".expected. Check it, and commit it.\n";
            EXPECT_FALSE(qEnvironmentVariableIsSet("CI")) << "Without that file, this one guards nothing.";
        }
        EXPECT_EQ(outcome.differences, QStringList());
        EXPECT_NE(outcome.protocols, QStringList()) << "The file gives nothing to check.";
        protocols << outcome.protocols;
    }
    for (const Family* family : allFamilies()) {
        EXPECT_THAT(protocols, testing::Contains(family->info().protocol));
    }
}

TEST(Replays, AFileBesideAReportCorrectsIt)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("cell.json");
    ASSERT_TRUE(QFile::copy(samplePath("survey-v1.json"), path));
    must(saveFile(path + ".expected",
                  R"({"devices": [{"read": {"fil": 5, "NOM": [1, 200000], "GAI": null, "CAP": []}}]})"));
    EXPECT_THAT(replayThroughDrivers(path).differences,
                testing::ElementsAre("CAP: 15000, not without a value", "FIL: 4, not 5"));
}

TEST(Replays, AnotherMastersLogGuardsTheDecoder)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("plc.log");
    // The read example of the MantraCAN manual's chapter 8, whose reply is 1.0.
    const QByteArray log = "(1.000000) can0 064#010A\n(1.001000) can0 065#060A3F800000\n"
                           "(1.100000) can0 064#010A\n(1.101000) can0 065#060A3F800000\n";
    must(saveFile(path, log));
    const ReplayOutcome first = replayThroughDrivers(path);
    EXPECT_EQ(first.protocols, QStringList{"mantracan"});
    EXPECT_EQ(first.differences, QStringList());
    must(saveFile(path, QByteArray(log).replace("3F80", "4000")));
    EXPECT_EQ(replayThroughDrivers(path).differences, QStringList{"SYS: 1 is no longer decoded"});
}

// To put other replies under the same expectations is as if driver and decoder had both changed their reading.
class ChangedReading : public BenchTest {
protected:
    [[nodiscard]] static testing::Matcher<QStringList> namesTheWeight()
    {
        const QString key = protocol() == "mantracan" ? "SYS" : familyNamed(protocol()).parameters().at("weight").key;
        return testing::Contains(testing::Truly([key](const QString& line) { return line.startsWith(key + ':'); }));
    }

    QString path = folder.filePath("dropped");
};

TEST_P(ChangedReading, FailsASurveyReport)
{
    const Family& family = familyNamed(protocol());
    load(300, 20s);
    SurveyReport report = must(surveyDevice(bus(protocol()), {&family, family.info().usual}));
    must(saveSurvey(path, report));
    EXPECT_EQ(replayThroughDrivers(path).differences, QStringList());

    load(310, 20s);
    report.traffic = must(surveyDevice(bus(protocol()), {&family, family.info().usual})).traffic;
    must(saveSurvey(path, report));
    EXPECT_THAT(replayThroughDrivers(path).differences, namesTheWeight());
}

TEST_P(ChangedReading, FailsATrace)
{
    const auto replayTraceAt = [this](double kg) {
        load(kg, 20s);
        must(traffic.traceTo(path));
        connectBench();
        must(read("weight"));
        disconnect();
        must(traffic.trace()->close());
        return replayThroughDrivers(path);
    };
    const ReplayOutcome first = replayTraceAt(300);
    EXPECT_TRUE(first.recorded);
    EXPECT_EQ(first.differences, QStringList());
    EXPECT_THAT(replayTraceAt(310).differences, namesTheWeight());
}

INSTANTIATE_TEST_SUITE_P(Bench, ChangedReading, testing::ValuesIn(allProtocols()), testName);

} // namespace
} // namespace steelyard
