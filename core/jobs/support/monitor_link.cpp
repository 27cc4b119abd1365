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
    if (frame) {
        decoder.addFrame(time, *frame);
    } else if (!requests) {
        decoder.addBytes(time, bytes);
    } else if (requests->isEmpty()) {
        decoder.addBytes(time, bytes, Sender::Device);
    } else if (bytes.isEmpty()) {
        decoder.addBytes(time, *requests, Sender::Master);
    } else {
        decoder.addTogether(time, *requests, bytes);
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
        SY_ASSIGN(const HeardPiece old, hear(clock_->now(), {}));
        if (old.empty()) {
            break;
        }
    }
    return {};
}

Result<HeardPiece> ListeningLink::hear(Instant deadline, const std::stop_token& stop)
{
    HeardPiece heard;
    if (can_) {
        SY_ASSIGN(heard.frame, can_->receive(deadline, stop));
    } else if (!masterPair_) {
        SY_ASSIGN(heard.bytes, serial_->read(deadline, stop));
    } else {
        do {
            SY_ASSIGN(heard.bytes, serial_->read(std::min(deadline, clock_->now() + 1ms), stop));
            SY_ASSIGN(heard.requests, masterPair_->read(clock_->now(), stop));
            // A reply may have come between the two reads, and before those requests.
            if (!heard.requests->isEmpty()) {
                SY_ASSIGN(const QByteArray more, serial_->read(clock_->now(), stop));
                heard.bytes += more;
            }
        } while (heard.empty() && clock_->now() < deadline && !stop.stop_requested());
    }
    heard.time = (heard.empty() ? std::min(deadline, clock_->now()) : clock_->now()).time_since_epoch();
    return heard;
}

} // namespace steelyard
