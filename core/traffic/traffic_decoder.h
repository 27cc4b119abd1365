#pragma once

#include "core/bus/traffic_log.h"
#include "core/device/family.h"
#include "core/device/finding.h"
#include "core/traffic/traffic_history.h"

namespace steelyard {

struct DecoderOptions {
    const Family* family = nullptr;      // null to tell the protocols from the traffic
    std::optional<int> baud;             // of every bus that states none
    std::optional<std::size_t> capacity; // the most messages to keep; a live monitor sets it
    // Only advanceTo() tells of a pause on a serial line, since bytes may have waited while the caller was held up.
    bool live = false;
};

// Which protocols the traffic has shown.
struct ProtocolVerdict {
    Families recognised;
    Families possible; // frames have their shape, or fit two of them, and nothing settles it
    QString text;      // the same for people
};

// Turns overheard traffic into messages, as it comes. It does no I/O and has no clock: times are the caller's, from any
// origin, and must not run backwards. It belongs to one thread at a time.
class TrafficDecoder {
public:
    static constexpr int mostBuses = 64;

    explicit TrafficDecoder(Families families, DecoderOptions options = {});
    TrafficDecoder(TrafficDecoder&&) noexcept;
    TrafficDecoder& operator=(TrafficDecoder&&) noexcept;
    ~TrafficDecoder();

    // The number of the bus with that name, which is added if it is new. Nothing beyond mostBuses. A caller with only
    // one bus need not name it.
    std::optional<int> busNamed(const QString& name);
    void setBaud(int bus, int baud);

    // Bytes as a port delivered them, cut anywhere, with the time of the last. With two adapters on a four-wire line,
    // give each its Sender, and feed them in the order of their times.
    void addBytes(Duration time, const QByteArray& bytes, Sender sender = Sender::Unknown, int bus = 0);
    // Both adapters of a four-wire line have delivered at once, so nothing shows which spoke first.
    void addTogether(Duration time, const QByteArray& requests, const QByteArray& replies);
    void addFrame(Duration time, const CanFrame& frame, Sender sender = Sender::Unknown, int bus = 0);
    // A CAN FD frame, which is shown and not decoded.
    void addLongFrame(Duration time, std::uint32_t id, bool extended, const QByteArray& bytes, int bus = 0);
    void addErrorFrame(Duration time, int bus = 0);
    // Our own traffic. Its port is its bus, and its times count from 1970.
    void add(const TrafficEntry& entry);
    // Says that nothing has come until then. A serial reply becomes a message only with the next request, or after
    // 80 ms of silence, so a live caller does this whenever a read brings nothing.
    void advanceTo(Duration time);
    // Some traffic was lost here, so what follows must not be taken for the reply to what went before.
    void noteGap();
    void noteGap(int bus);
    // The traffic has ended: whatever is left becomes messages.
    void finish();

    [[nodiscard]] const TrafficHistory& history() const { return *history_; }
    // Lists the devices that were heard, by bus and address.
    [[nodiscard]] std::vector<HeardDevice> devices() const;
    // The same, and every address that was asked in vain.
    [[nodiscard]] std::vector<HeardDevice> addresses() const;
    [[nodiscard]] ProtocolVerdict verdict() const;
    // What is wrong with the traffic so far, the worst first. Nothing for a healthy bus.
    [[nodiscard]] std::vector<Finding> findings() const;

private:
    struct BusListener;
    BusListener& listener(int bus, Medium medium);

    Families families_;
    DecoderOptions options_;
    std::unique_ptr<TrafficHistory> history_;
    std::vector<std::unique_ptr<BusListener>> listeners_; // two for each bus, by Medium
};

} // namespace steelyard
