// libFuzzer's entry. FUZZ_TARGET chooses among the wire decoders and the readers of files.
#include "core/base/files.h"
#include "core/device/instrument_profile.h"
#include "core/jobs/catalogue.h"
#include "core/jobs/lab/analysis.h"
#include "core/jobs/scale/transfer.h"
#include "core/jobs/support/support_bundle.h"
#include "core/jobs/workspace_file.h"
#include "core/metrology/linearity.h"
#include "core/recording/csv_export.h"
#include "core/recording/csv_import.h"
#include "core/recording/recorded_signal.h"
#include "core/signal/signal.h"
#include "core/tables/cell_tables.h"
#include "core/tables/scale_tables.h"
#include "core/tables/test_data.h"
#include "core/tables/text_decoding.h"
#include "core/traffic/capture_file.h"
#include "core/traffic/traffic_export.h"
#include "protocols/canopen/codec.h"
#include "protocols/em100/ascii_codec.h"
#include "protocols/instruments/profile_library.h"
#include "protocols/links/slcan_codec.h"
#include "protocols/mantracan/codec.h"
#include "protocols/registry/families.h"
#include "protocols/scaime/codec.h"
#include "protocols/scaime/modbus_codec.h"
#include "protocols/utilcell/codec.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QLoggingCategory>

#include <bit>
#include <cmath>
#include <cstring>

namespace steelyard {
namespace {

QString scratchFile(const QByteArray& bytes)
{
    static const QTemporaryDir folder;
    QFile file(folder.filePath("input"));
    file.open(QIODevice::WriteOnly);
    file.write(bytes);
    return file.fileName();
}

void fuzzDecoders(const QByteArray& bytes)
{
    for (const QByteArray& line : links::SlcanSplitter().feed(bytes)) {
        if (const std::optional<CanFrame> frame = links::decodeSlcan(line)) {
            mantracan::parseReply(*frame, {frame->id - 1}, frame->data[1]);
            canopen::parseSdoReply(*frame, 1, {0x1018, 1});
            canopen::parseNodeState(*frame, 1);
            canopen::emergencyText(canopen::parseEmergency(*frame, 1).value_or(0));
        }
    }
    for (const QByteArray& line : em100::LineSplitter().feed(bytes)) {
        em100::parseDataString(line, 'W');
        em100::parseNumbers(line, {});
        em100::parseText(line, "P");
    }
    scaime::FrameSplitter(1).feed(bytes);
    scaime::parseStandardMeasurement(bytes.left(scaime::frameLength(bytes)), 1);
    scaime::parseFastMeasurement(bytes);
    scaime::modbus::parseReply(bytes.left(scaime::modbus::frameLength(bytes)), 1, 2);
    utilcell::parseWeight(bytes, utilcell::Checksum::Crc8);
    utilcell::parseField(bytes, 1);
    utilcell::parseStatus(bytes);
}

// Answers each request with the input's next line, and repeats it for as long as the request stays the same.
class ScriptedFarEnd {
public:
    ScriptedFarEnd(Clock& clock, const QByteArray& script) : clock_(clock), replies_(script.split('\n')) {}

    void ask(const QByteArray& request)
    {
        next_ += std::exchange(request_, request) != request ? 1 : 0;
        waiting_ = replies_[next_ % replies_.size()];
    }

    QByteArray take(Instant deadline)
    {
        clock_.sleepUntil(waiting_.isEmpty() ? deadline : std::min(deadline, clock_.now() + 1ms));
        return std::exchange(waiting_, {});
    }

private:
    Clock& clock_;
    QByteArrayList replies_;
    qsizetype next_ = 0;
    QByteArray request_;
    QByteArray waiting_;
};

struct FuzzedSerial : SerialLink, ScriptedFarEnd {
    using ScriptedFarEnd::ScriptedFarEnd;
    Result<void> configure(SerialFormat /*format*/) override { return {}; }
    Result<void> write(const QByteArray& bytes) override { return ask(bytes), Result<void>(); }
    Result<QByteArray> read(Instant deadline, const std::stop_token& /*stop*/) override { return take(deadline); }
};

// The script is split at line feeds, so a tilde stands for one that ends a reply.
struct FuzzedInstrument final : FuzzedSerial {
    using FuzzedSerial::FuzzedSerial;
    Result<QByteArray> read(Instant deadline, const std::stop_token& /*stop*/) override
    {
        return take(deadline).replace('~', '\n');
    }
};

// With the identifier and the first bytes that make it an answer, so that the rest is looked at.
struct FuzzedCan final : CanLink, ScriptedFarEnd {
    using ScriptedFarEnd::ScriptedFarEnd;
    Result<void> configure(int /*bitRate*/, CanMode /*mode*/) override { return {}; }
    CanState state() override { return CanState::Healthy; }

    Result<void> send(const CanFrame& frame) override
    {
        request = frame;
        return ask(links::encodeSlcan(frame)), Result<void>();
    }

    Result<std::optional<CanFrame>> receive(Instant deadline, const std::stop_token& /*stop*/) override
    {
        const QByteArray bytes = take(deadline).left(5);
        const bool sdo = request.id > 0x600;
        CanFrame frame = request;
        frame.id = sdo ? request.id - 0x80 : request.id + 1;
        frame.size = sdo ? 8 : 6;
        if (bytes.size() < 5) {
            return std::nullopt;
        }
        frame.data[0] = bytes[0];
        std::memcpy(&frame.data[sdo ? 4 : 2], bytes.constData() + 1, 4);
        return frame;
    }

    CanFrame request;
};

void fuzzDrivers(const QByteArray& bytes)
{
    if (bytes.size() < 3) {
        return;
    }
    const Family& family = *allFamilies()[static_cast<quint8>(bytes[0]) % allFamilies().size()];
    Clock clock(Clock::Kind::Virtual);
    TrafficLog traffic;
    const auto open = [&]() -> Result<std::unique_ptr<Link>> {
        if (family.info().medium == Medium::Can) {
            return std::make_unique<FuzzedCan>(clock, bytes.mid(2));
        }
        return std::make_unique<FuzzedSerial>(clock, bytes.mid(2));
    };
    Line line({.open = open}, clock, traffic);
    const std::unique_ptr<Device> device = family.connect(line, family.info().usual);
    const ParameterSpec& spec =
        family.parameters().all()[static_cast<quint8>(bytes[1]) % family.parameters().all().size()];
    const ParameterSpec& weight = family.parameters().at("weight");
    device->read(spec.readable() ? spec : weight).map([&](const Value& value) { return spec.describe(value); });
    device->identify();
    device->weigh();
    device->cadence(weight);
    if (device->streamer() != nullptr) {
        device->streamer()->collect(weight, clock.now() + 20ms);
    }
    device->release();
}

// The input is a profile and, after its last brace, the replies. If it is no profile, it is all replies to ours.
void fuzzInstruments(const QByteArray& bytes)
{
    const auto use = [](const InstrumentProfile& profile, const QByteArray& replies) {
        Clock clock(Clock::Kind::Virtual);
        TrafficLog traffic;
        const auto open = [&]() -> Result<std::unique_ptr<Link>> {
            return std::make_unique<FuzzedInstrument>(clock, replies);
        };
        Line line({.open = open}, clock, traffic);
        const InstrumentInfo& info = profile.info();
        profile.read(line, info.usual).map([&info](const InstrumentReading& reading) {
            if (reading.valid() && !std::isfinite(reading.in(info.unit, standardGravity).value())) {
                std::abort();
            }
            return reading.text();
        });
        if (info.setPoint) {
            static_cast<void>(profile.writeSetPoint(line, info.usual, profile.nearestSetPoint(info.setPoint->highest)));
            static_cast<void>(profile.readSetPoint(line, info.usual));
        }
    };
    InstrumentSpec::parse(QString::fromUtf8(bytes)).map(&InstrumentSpec::text);
    const qsizetype end = bytes.lastIndexOf('}') + 1;
    if (const auto own = instruments::parseProfile(QJsonDocument::fromJson(bytes.left(end)).object(), "input")) {
        use(**own, bytes.mid(end));
        return;
    }
    static const auto shipped = [] {
        const instruments::ProfileLibrary library(":/profiles");
        std::vector<std::shared_ptr<const InstrumentProfile>> all;
        std::ranges::transform(library.list().profiles, std::back_inserter(all),
                               [&](const InstrumentInfo& info) { return library.find(info.name).value(); });
        return all;
    }();
    use(*shipped.at(bytes.size() % shipped.size()), bytes);
}

void fuzzTable(const QByteArray& bytes)
{
    const QString path = scratchFile(bytes);
    readTableFile(path, TableKind::Placements)
        .and_then(placementsOf)
        .and_then([](const std::vector<Placement>& placements) { return fitCorners(placements); });
    readTableFile(path, TableKind::ScaleTest).and_then([](const Table& table) {
        return indicationsOf(table, Unit("kg"));
    });
    readTableFile(path, TableKind::CellTest).map([](const Table& table) {
        cellReadingsOf(table).map([](const CellReadings& readings) { CellAnalysis::of(readings, {.vmin = 0.1}); });
        const TestData data = testDataOf(table);
        fitLinearity(data.loadPoints(), 7, TableMethod::Best);
        fitTemperature(data.points, 20, 5, TableMethod::Best);
    });
}

void useRecording(const QByteArray& bytes)
{
    OpenedRecording::open(scratchFile(bytes)).map([](const OpenedRecording& opened) {
        RecordingReader& reader = *opened.reader;
        for (std::size_t channel = 0; channel < std::min<std::size_t>(4, reader.index().channels.size()); ++channel) {
            reader.strokes(channel, reader.index().extent(), 100);
            reader.nearest(channel, 1s);
            signalOf(reader, channel).map(spectrumOf).map(peaksOf);
        }
        exportCsv(reader, "/dev/null", {true});
    });
}

// With its checksums made right, or no change would get past them.
void fuzzRecording(const QByteArray& bytes)
{
    QByteArray mended = chunks::head().left(chunks::checkpointPointer) + bytes.mid(chunks::checkpointPointer, 8);
    for (qsizetype at = chunks::headSize; at + 16 <= bytes.size();) {
        std::array<quint16, 4> head{};
        std::memcpy(head.data(), bytes.constData() + at, sizeof head);
        chunks::append(mended, {static_cast<chunks::Kind>(head[0]), head[1], bytes.mid(at + 16, head[2])});
        at += 16 + head[2];
    }
    useRecording(mended);
}

void useTraffic(const TrafficDecoder& traffic)
{
    for (const TrafficMessage& message : traffic.history().held()) {
        static_cast<void>(message.text() + message.rawText() + plainText(message.value().value_or(0.0)));
        for (const MessageField& field : message.fields()) {
            if (field.start < 0 || field.length < 0 || field.start + field.length > std::ssize(message.data)) {
                std::abort();
            }
        }
    }
    static_cast<void>(traffic.devices());
    static_cast<void>(traffic.findings());
}

void fuzzCaptures(const QByteArray& bytes)
{
    decodeCapture(bytes, "input", allFamilies(), {.baud = 9600}).map([](const CaptureFile& file) {
        useTraffic(file.traffic);
        static_cast<void>(file.findings());
        const TrafficSnapshot traffic = snapshotOf(file.traffic.history());
        const QString trace = traceOf(traffic, filterTraffic(traffic.messages, {}).value().accepted).value();
        decodeCapture(trace.toUtf8(), "trace", allFamilies());
    });
}

// The first byte may name a protocol. Each chunk after it is heard as serial bytes, and as a CAN frame.
void fuzzTraffic(const QByteArray& bytes)
{
    const std::size_t choice = bytes.isEmpty() ? 0 : static_cast<quint8>(bytes[0]) % (2 * allFamilies().size());
    TrafficDecoder traffic(allFamilies(), {choice < allFamilies().size() ? allFamilies()[choice] : nullptr, 9600, 50});
    Duration time{};
    for (const QByteArray& chunk : bytes.mid(1).split('\n')) {
        if (chunk.size() < 2) {
            continue;
        }
        const auto first = static_cast<quint8>(chunk[0]);
        CanFrame frame{.id = (first & 7U) << 8U | static_cast<quint8>(chunk[1])};
        frame.size = static_cast<std::uint8_t>(std::min<qsizetype>(chunk.size() - 2, 8));
        std::memcpy(frame.data.data(), chunk.constData() + 2, frame.size);
        time += first * 1ms;
        traffic.addFrame(time, frame, Sender::Unknown, 1);
        traffic.addBytes(time, chunk.mid(1), static_cast<Sender>(first % 3));
    }
    traffic.finish();
    useTraffic(traffic);
}

// No change would get past a checksum that is kept.
QJsonObject editedDocument(const QByteArray& bytes)
{
    QJsonObject json = QJsonDocument::fromJson(bytes).object();
    if (json.contains("checksum")) {
        json["checksum"] = "edited";
    }
    return json;
}

void fuzzBundles(const QByteArray& bytes)
{
    const QJsonObject json = editedDocument(bytes);
    const QString path = scratchFile(json.isEmpty() ? bytes : QJsonDocument(json).toJson());
    loadBundle(path, allFamilies()).map([](const SupportBundle& bundle) {
        static_cast<void>(bundle.describe() + (bundle.scale ? bundle.scale->title() : QString()));
        static_cast<void>(bundle.allFindings());
        static_cast<void>(toJson(bundle));
        for (const BundledDevice& device : bundle.devices) {
            for (const auto& [key, value] : device.backup.value_or(Backup()).settings) {
                static_cast<void>(device.backup->family->parameters().at(key).describe(value));
            }
        }
    });
    fuzzCaptures(bytes);
}

void fuzzDocuments(const QByteArray& bytes)
{
    const QJsonObject json = editedDocument(bytes);
    const QString path = scratchFile(json.isEmpty() ? bytes : QJsonDocument(json).toJson());
    loadBackup(path, allFamilies());
    TestPlan::load(path).map([](const TestPlan& plan) { return plan.personsTasks(false, false); });
    WorkspaceFile::load(path);
    if (json["format"] == "steelyard-records") {
        const QTemporaryDir folder;
        const Store store = Store::open(folder.path()).value();
        importRecords(store, path);
        for (const RecordSummary& record : findRecords(store).value_or(std::vector<RecordSummary>())) {
            reportFor(store, record.id).map(toCsv);
        }
    }
}

} // namespace
} // namespace steelyard

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    using namespace steelyard;
    static const auto target = [] {
        static int count = 1;
        static std::array<char*, 2> arguments{qstrdup("fuzz")};
        static const auto* const application = new QCoreApplication(count, arguments.data());
        Q_UNUSED(application)
        QLoggingCategory::setFilterRules("*=false");
        const std::map<QByteArray, void (*)(const QByteArray&)> targets{
            {"decoders", fuzzDecoders},       {"drivers", fuzzDrivers},     {"table", fuzzTable},
            {"samples", useRecording},        {"recording", fuzzRecording}, {"documents", fuzzDocuments},
            {"instruments", fuzzInstruments}, {"captures", fuzzCaptures},   {"traffic", fuzzTraffic},
            {"bundles", fuzzBundles}};
        return targets.at(qgetenv("FUZZ_TARGET"));
    }();
    target({data, static_cast<qsizetype>(size)});
    return 0;
}
