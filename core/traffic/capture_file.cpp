#include "core/traffic/capture_file.h"

#include "core/base/tr.h"
#include "core/tables/text_decoding.h"
#include "core/traffic/capture_lines.h"
#include "core/traffic/capture_text.h"

#include <QBuffer>
#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <cctype>

namespace steelyard {

namespace {

constexpr qsizetype bytesThatShowTheFormat = 32'768;

struct LineFormat {
    CaptureFormat format;
    std::unique_ptr<CaptureLineReader> (*reader)();
};

// The strictest first.
constexpr std::array captureLineFormats{
    LineFormat{CaptureFormat::Trace, traceLineReader}, LineFormat{CaptureFormat::Candump, candumpLineReader},
    LineFormat{CaptureFormat::Asc, ascLineReader}, LineFormat{CaptureFormat::Trc, trcLineReader},
    LineFormat{CaptureFormat::Hex, hexLineReader}};

constexpr LineFormat candumpWithSteps{CaptureFormat::Candump, candumpStepLineReader};

const LineFormat* lineFormatOf(QByteArray start)
{
    // Where all bytes stand in one line, half a byte at the cut would make the only line a damaged one.
    if (start.size() == bytesThatShowTheFormat) {
        const auto isDigit = [](unsigned char letter) { return std::isxdigit(letter) != 0; };
        start.chop((std::find_if_not(start.crbegin(), start.crend(), isDigit) - start.crbegin()) % 2);
    }
    for (const LineFormat& candidate : captureLineFormats) {
        const std::unique_ptr<CaptureLineReader> reader = candidate.reader();
        int good = 0;
        int damaged = 0;
        int earlier = 0; // lines whose time is below that of the line before
        Duration time{};
        QBuffer source(&start);
        source.open(QIODevice::ReadOnly);
        CaptureText text(source);
        while (const std::optional<std::string_view> line = text.next()) {
            CapturedLine captured;
            const LineContent content = reader->read(*line, captured);
            good += content == LineContent::Header || content >= LineContent::Frame ? 1 : 0;
            damaged += content == LineContent::Damaged ? 1 : 0;
            const Duration before = std::exchange(time, captured.time.value_or(time));
            earlier += time < before && before < 1000s ? 1 : 0;
        }
        // Nothing else tells the times of candump -td, which each count from the line before.
        if (candidate.format == CaptureFormat::Candump && earlier > 1 && 5 * earlier > good) {
            return &candumpWithSteps;
        }
        // Lines of other texts can be hexadecimal by chance, and so can a row of numbers in the oldest TRC.
        const bool loose = candidate.format == CaptureFormat::Hex || candidate.format == CaptureFormat::Trc;
        if (good > 0 && (!loose || good >= damaged)) {
            return &candidate;
        }
    }
    return nullptr;
}

QString unreadLineReason(std::string_view line)
{
    static const QRegularExpression unprintable("[^ -~]");
    QString start = QString::fromLatin1(line.data(), std::min<qsizetype>(std::ssize(line), 60));
    return Tr::tr("“%1” is not a whole line of this format").arg(start.replace(unprintable, "?"));
}

class CaptureFeeder {
public:
    explicit CaptureFeeder(CaptureFile& file) : file_(file) {}

    Result<void> feed(QIODevice& source, CaptureLineReader& reader, const TrafficWatch& watch)
    {
        const qint64 size = source.size();
        CaptureText text(source);
        for (int count = 0; const std::optional<std::string_view> line = text.next(); ++count) {
            if (count % TrafficWatch::stride == 0 && !watch.goesOn(source.pos(), size)) {
                return cancelled();
            }
            if (file_.traffic.history().end() >= CaptureFile::mostMessages || serialBytes_ > mostSerialBytes) {
                file_.stoppedAt = {text.number(), Tr::tr("the limit is %1 messages, or %2 MB of serial bytes")
                                                      .arg(CaptureFile::mostMessages)
                                                      .arg(mostSerialBytes / 1'000'000)};
                break;
            }
            CapturedLine captured;
            const LineContent kind = reader.read(*line, captured);
            if (kind == LineContent::Damaged) {
                noteUnread(text.number(), *line);
            } else if (kind == LineContent::Gap) {
                file_.traffic.noteGap();
            } else if (kind >= LineContent::Frame && !take(kind, captured)) {
                file_.stoppedAt = {text.number(), Tr::tr("the limit is %1 buses").arg(TrafficDecoder::mostBuses)};
                break;
            }
        }
        if (const std::optional<QString> failure = text.failure()) {
            file_.stoppedAt = {text.number() + 1, *failure};
        }
        return {};
    }

private:
    static constexpr qint64 mostSerialBytes = 32'000'000;

    void noteUnread(std::int64_t number, std::string_view line)
    {
        ++file_.unreadCount;
        if (file_.unread.size() < CaptureFile::mostLinesListed) {
            file_.unread.push_back({number, unreadLineReason(line)});
        }
        if (!file_.stoppedAt) {
            const bool listed = file_.unread.back().line == number;
            file_.stoppedAt = {number, listed ? file_.unread.back().reason : QString()};
        }
        file_.traffic.noteGap();
    }

    bool take(LineContent kind, const CapturedLine& captured)
    {
        if (!bus_ || !std::ranges::equal(captured.channel, channel_)) {
            channel_.assign(captured.channel.begin(), captured.channel.end());
            bus_ = file_.traffic.busNamed(QString::fromUtf8(channel_.data(), std::ssize(channel_)));
            if (!bus_) {
                return false;
            }
        }
        file_.stoppedAt.reset();
        if (captured.time) {
            file_.timesRunBackwards |= *captured.time < time_ - 1s;
            // A trace that was saved from bytes without times has zero on every line.
            file_.timed |= file_.format != CaptureFormat::Trace || *captured.time != Duration();
            time_ = *captured.time;
        }
        const CanFrame& frame = captured.frame;
        switch (kind) {
        case LineContent::Frame: file_.traffic.addFrame(time_, frame, captured.sender, *bus_); break;
        case LineContent::LongFrame:
            file_.traffic.addLongFrame(time_, frame.id, frame.extended, captured.bytes, *bus_);
            break;
        case LineContent::ErrorFrame: file_.traffic.addErrorFrame(time_, *bus_); break;
        default:
            serialBytes_ += captured.bytes.size();
            file_.traffic.addBytes(time_, captured.bytes, captured.sender, *bus_);
        }
        return true;
    }

    CaptureFile& file_;
    std::vector<char> channel_;
    std::optional<int> bus_;
    Duration time_{};
    qint64 serialBytes_ = 0;
};

// A bundle's traffic is a list of the lines of a trace. In one that is damaged, they can still be picked out.
Result<QByteArray> traceOfBundle(const QByteArray& content, const QString& name, CaptureFile& file)
{
    if (content.size() > CaptureFile::mostBundleBytes) {
        return largerThanLimit(name, CaptureFile::mostBundleBytes);
    }
    QJsonParseError error;
    QStringList lines = QJsonDocument::fromJson(content, &error)["traffic"].toVariant().toStringList();
    if (error.error != QJsonParseError::NoError) {
        static const QRegularExpression entry(R"re("(\d{4}-\d\d-\d\dT[\d:.]+Z [^"]* [<>] [^"]*|# Messages [^"]*)")re");
        for (const QRegularExpressionMatch& match : entry.globalMatch(QString::fromUtf8(content))) {
            lines << match.captured(1);
        }
        file.unread.push_back({content.left(error.offset).count('\n') + 1, error.errorString()});
        file.unreadCount = 1;
    }
    if (lines.isEmpty()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("%1 holds no traffic: it is not a support bundle, or an empty one.").arg(name));
    }
    return lines.join('\n').toUtf8();
}

Result<void> feedRawCapture(QByteArray content, const QString& name, CaptureFile& file, const TrafficWatch& watch)
{
    for (const char* start :
         {"LOGG", "MDF ", "PK\x03\x04", "\x1F\x8B\x08", "%PDF", "\xD4\xC3\xB2\xA1", "\n\r\r\n", "SQLite"}) {
        if (content.startsWith(start)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("%1 is an archive, a document or a binary log. Unpack it, or save it as "
                               "a candump log, ASC or TRC.")
                            .arg(name));
        }
    }
    if (content.size() > CaptureFile::mostRawBytes) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("%1 is no log of a known format, and the limit for raw serial bytes is %2 MB.")
                        .arg(name)
                        .arg(CaptureFile::mostRawBytes / 1'000'000));
    }
    // An editor or a terminal program has put its own line ends in place of the devices' CR.
    const auto isText = [](char letter) { return letter >= ' ' || QByteArrayView("\r\n\t\x06\x15").contains(letter); };
    const bool text = std::ranges::all_of(content, isText);
    if (text) {
        content.replace("\r\n", "\r").replace('\n', '\r');
    }
    constexpr qsizetype chunk = 4096;
    for (qsizetype start = 0; start < content.size(); start += chunk) {
        if (!watch.goesOn(start, content.size())) {
            return cancelled();
        }
        file.traffic.addBytes({}, content.mid(start, chunk));
    }
    file.traffic.finish();
    if (text && file.traffic.verdict().recognised.empty()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("%1 is not a trace, a bundle, a candump log, ASC, TRC, or serial bytes of a "
                           "protocol that was asked for or is known.")
                        .arg(name));
    }
    return {};
}

Result<void> feedCaptureLines(QIODevice& source, const LineFormat& format, const DecoderOptions& options,
                              CaptureFile& file, const TrafficWatch& watch)
{
    file.format = format.format;
    const std::unique_ptr<CaptureLineReader> reader = format.reader();
    SY_TRY(CaptureFeeder(file).feed(source, *reader, watch));
    file.traffic.finish();
    for (int bus = 0; reader->baud() && !options.baud && bus < std::ssize(file.traffic.history().buses()); ++bus) {
        file.traffic.setBaud(bus, *reader->baud());
    }
    return {};
}

bool startsLikeBundle(const QByteArray& text)
{
    return text.left(200).simplified().replace(" ", "").startsWith("{\"");
}

Result<void> checkMediumOfCapture(const CaptureFile& file, const Family* family, const QString& name)
{
    const std::deque<HeardBus>& buses = file.traffic.history().buses();
    const auto suits = [family](const HeardBus& bus) { return bus.can == (family->info().medium == Medium::Can); };
    if (family == nullptr || buses.empty() || std::ranges::any_of(buses, suits)) {
        return {};
    }
    return fail(ErrorKind::BadInput, (buses.front().can ? Tr::tr("%1 holds CAN frames, but %2 is a serial protocol.")
                                                        : Tr::tr("%1 holds serial bytes, but %2 is a CAN protocol."))
                                         .arg(name, family->info().protocol));
}

} // namespace

QString captureFormatName(CaptureFormat format)
{
    static constexpr std::array names{"trace", "bundle", "candump", "asc", "trc", "hex", "raw", "survey"};
    return names.at(static_cast<std::size_t>(format));
}

QString captureFormatText(CaptureFormat format)
{
    switch (format) {
    case CaptureFormat::Trace: return Tr::tr("Steelyard trace");
    case CaptureFormat::Bundle: return Tr::tr("Support bundle");
    case CaptureFormat::Survey: return Tr::tr("Survey report");
    case CaptureFormat::Candump: return Tr::tr("candump log");
    case CaptureFormat::Asc: return "Vector ASC";
    case CaptureFormat::Trc: return "PEAK TRC";
    case CaptureFormat::Hex: return Tr::tr("Serial bytes in hexadecimal");
    case CaptureFormat::Raw: return Tr::tr("Raw serial bytes");
    }
    return {};
}

std::vector<Finding> CaptureFile::findings() const
{
    std::vector<Finding> all = traffic.findings();
    if (stoppedAt) {
        const QString reason = stoppedAt->reason.isEmpty() ? Tr::tr("the rest is damaged") : stoppedAt->reason;
        all.push_back({Severity::Warning, Tr::tr("Reading stopped at line %1: %2.").arg(stoppedAt->line).arg(reason)});
    }
    if (!unread.empty() && (!stoppedAt || stoppedAt->line != unread.front().line)) {
        all.push_back({Severity::Warning, Tr::tr("Lines that could not be read: %1. The first is line %2: %3.")
                                              .arg(unreadCount)
                                              .arg(unread.front().line)
                                              .arg(unread.front().reason)});
    }
    if (timesRunBackwards) {
        all.push_back(
            {Severity::Note, Tr::tr("The file's times run backwards, so reply times and bus load may be wrong.")});
    }
    std::ranges::stable_sort(all, std::greater(), &Finding::severity);
    return all;
}

Result<CaptureFile> decodeCapture(QByteArray content, const QString& name, const Families& families,
                                  const DecoderOptions& options, const std::stop_token& stop,
                                  const TrafficProgress& progress)
{
    if (content.isEmpty()) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 is empty.").arg(name));
    }
    CaptureFile file{TrafficDecoder(families, options)};
    const std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(content);
    QByteArray text = marked ? decodeText(content).toUtf8() : content;
    const bool isBundle = startsLikeBundle(text);
    const bool isSurvey = isBundle && text.contains("\"steelyard-survey\"");
    if (isBundle) {
        SY_ASSIGN(text, traceOfBundle(text, name, file));
    }
    if (const LineFormat* const format = lineFormatOf(text.left(bytesThatShowTheFormat))) {
        QBuffer source(&text);
        source.open(QIODevice::ReadOnly);
        SY_TRY(feedCaptureLines(source, *format, options, file, {stop, progress}));
        if (isBundle) {
            file.format = isSurvey ? CaptureFormat::Survey : CaptureFormat::Bundle;
        }
    } else {
        // Raw bytes can begin like the mark of UTF-16 by chance.
        const bool isText = marked && !text.contains('\0') && text.size() < content.size();
        SY_TRY(feedRawCapture(isText ? std::move(text) : std::move(content), name, file, {stop, progress}));
    }
    SY_TRY(checkMediumOfCapture(file, options.family, name));
    return file;
}

Result<CaptureFile> readCapture(const QString& path, const Families& families, const DecoderOptions& options,
                                const std::stop_token& stop, const TrafficProgress& progress)
{
    const QFileInfo info(path);
    if (info.size() > CaptureFile::mostBytes) {
        return largerThanLimit(path, CaptureFile::mostBytes);
    }
    // A plain log is decoded as it is read, so that it never has to be in memory.
    if (QFile source(path); info.isFile() && source.open(QIODevice::ReadOnly)) {
        const QByteArray start = source.peek(bytesThatShowTheFormat);
        const bool plain = !QStringConverter::encodingForData(start) && !startsLikeBundle(start);
        if (const LineFormat* const format = plain ? lineFormatOf(start) : nullptr) {
            CaptureFile file{TrafficDecoder(families, options)};
            SY_TRY(feedCaptureLines(source, *format, options, file, {stop, progress}));
            SY_TRY(checkMediumOfCapture(file, options.family, path));
            return file;
        }
    }
    SY_ASSIGN(QByteArray content, readLimitedFile(path, CaptureFile::mostBytes));
    return decodeCapture(std::move(content), path, families, options, stop, progress);
}

bool isCaptureFile(const QString& path, const Families& families)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return false;
    }
    const QByteArray start = file.read(bytesThatShowTheFormat);
    const Result<CaptureFile> capture =
        startsLikeBundle(start) ? readCapture(path, families) : decodeCapture(start, path, families);
    if (!capture) {
        return false;
    }
    // A table of numbers can pass for hexadecimal bytes or for the oldest TRC, and anything for raw bytes.
    const bool loose = capture->format == CaptureFormat::Hex || capture->format == CaptureFormat::Raw ||
                       (capture->format == CaptureFormat::Trc && !start.startsWith(';'));
    return !loose || !capture->traffic.verdict().recognised.empty();
}

} // namespace steelyard
