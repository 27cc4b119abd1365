#include "core/jobs/support/monitor_link.h"

namespace steelyard {

namespace {

Result<std::unique_ptr<SerialLink>> openSerialToListen(const Port& port)
{
    SY_ASSIGN(std::unique_ptr<Link> link, port.open());
    std::unique_ptr<SerialLink> serial(static_cast<SerialLink*>(link.release()));
    SY_TRY(serial->prepareToListen());
    return serial;
}

} // namespace

void HeardPiece::feed(TrafficDecoder& decoder) const
{
    if (const auto* frame = std::get_if<CanFrame>(&payload)) {
        decoder.addFrame(time, *frame);
    } else {
        decoder.addBytes(time, std::get<QByteArray>(payload), sender);
    }
}

Result<ListeningLink> ListeningLink::open(const Port& port, const Port* masterPair, Clock& clock)
{
    ListeningLink opened(clock);
    if (port.medium == Medium::Can) {
        SY_ASSIGN(std::unique_ptr<Link> link, port.open());
        opened.can_.reset(static_cast<CanLink*>(link.release()));
        return opened;
    }
    SY_ASSIGN(opened.serial_, openSerialToListen(port));
    if (masterPair != nullptr) {
        SY_ASSIGN(opened.masterPair_, openSerialToListen(*masterPair));
    }
    return opened;
}

// A receiver that expects one stop bit also reads bytes that have two.
Result<void> ListeningLink::tune(int rate)
{
    if (can_) {
        return can_->configure(rate, CanMode::ListenOnly);
    }
    SY_TRY(serial_->configure({rate}));
    return masterPair_ ? masterPair_->configure({rate}) : Result<void>();
}

Result<void> ListeningLink::discardWaiting()
{
    constexpr int mostPieces = 1000; // a full bus never runs dry
    for (int piece = 0; piece < mostPieces; ++piece) {
        SY_ASSIGN(const std::vector<HeardPiece> old, hear(clock_->now(), {}));
        if (old.empty()) {
            break;
        }
    }
    return {};
}

Result<std::vector<HeardPiece>> ListeningLink::hear(Instant deadline, const std::stop_token& stop)
{
    if (masterPair_) {
        return hearBothPairs(deadline, stop);
    }
    std::vector<HeardPiece> heard;
    if (can_) {
        SY_ASSIGN(const std::optional<CanFrame> frame, can_->receive(deadline, stop));
        if (frame) {
            heard.push_back({clock_->now().time_since_epoch(), Sender::Unknown, *frame});
        }
        return heard;
    }
    SY_ASSIGN(const QByteArray bytes, serial_->read(deadline, stop));
    if (!bytes.isEmpty()) {
        heard.push_back({clock_->now().time_since_epoch(), Sender::Unknown, bytes});
    }
    return heard;
}

// Where both adapters deliver at once, nothing shows which spoke first. The request is then dated after the reply, so
// that the decoder pairs them, but takes no weight from a reply that does not name its sender.
Result<std::vector<HeardPiece>> ListeningLink::hearBothPairs(Instant deadline, const std::stop_token& stop)
{
    std::vector<HeardPiece> heard;
    do {
        SY_ASSIGN(const QByteArray replies, serial_->read(std::min(deadline, clock_->now() + 1ms), stop));
        SY_ASSIGN(const QByteArray requests, masterPair_->read(clock_->now(), stop));
        const Duration now = clock_->now().time_since_epoch();
        if (!requests.isEmpty()) {
            heard.push_back({now + 1ns, Sender::Master, requests});
        }
        if (!replies.isEmpty()) {
            heard.push_back({now, Sender::Device, replies});
        }
    } while (heard.empty() && clock_->now() < deadline && !stop.stop_requested());
    return heard;
}

} // namespace steelyard
