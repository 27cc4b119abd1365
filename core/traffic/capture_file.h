#pragma once

#include "core/traffic/traffic_decoder.h"
#include "core/traffic/traffic_snapshot.h"

namespace steelyard {

enum class CaptureFormat { Trace, Bundle, Candump, Asc, Trc, Hex, Raw, Survey };

QString captureFormatName(CaptureFormat format); // for scripts
QString captureFormatText(CaptureFormat format); // for people

struct UnreadLine {
    std::int64_t line = 0; // from 1
    QString reason;
};

// A file of traffic, decoded.
struct CaptureFile {
    static constexpr qint64 mostBytes = 500'000'000;
    static constexpr qint64 mostRawBytes = 8'000'000;
    static constexpr qint64 mostBundleBytes = 50'000'000;
    static constexpr std::int64_t mostMessages = 5'000'000;
    static constexpr std::size_t mostLinesListed = 100;

    TrafficDecoder traffic;
    CaptureFormat format = CaptureFormat::Raw;
    bool timed = false;             // otherwise every message's time is 0
    std::vector<UnreadLine> unread; // the first of them
    std::int64_t unreadCount = 0;
    std::optional<UnreadLine> stoppedAt; // nothing from that line on could be read
    bool timesRunBackwards = false;

    // What is wrong with the file, and then with its traffic.
    [[nodiscard]] std::vector<Finding> findings() const;
};

// Tells the format from the content. A damaged file gives what can be read. BadInput if it is no capture at all.
Result<CaptureFile> readCapture(const QString& path, const Families& families, const DecoderOptions& options = {},
                                const std::stop_token& stop = {}, const TrafficProgress& progress = {});
// Does the same for what such a file holds. `name` is for messages.
Result<CaptureFile> decodeCapture(QByteArray content, const QString& name, const Families& families,
                                  const DecoderOptions& options = {}, const std::stop_token& stop = {},
                                  const TrafficProgress& progress = {});
// Whether a file of unknown purpose is clearly traffic. Of any but a bundle it reads only the start.
bool isCaptureFile(const QString& path, const Families& families);

} // namespace steelyard
