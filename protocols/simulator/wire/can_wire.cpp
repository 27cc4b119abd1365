#include "protocols/simulator/wire/can_wire.h"

#include <utility>

namespace steelyard::sim {

namespace {

constexpr std::size_t backlogFrames = 256;
// Far less, so that a reply gets past a stream that is too fast for the bus.
constexpr std::size_t streamBacklogFrames = 16;
constexpr unsigned framesPerLostOne = 50;
// A real controller repeats at once, which would only cost time here.
constexpr Duration repeatPause = 10ms;

// Counts the gap to the next frame, but no stuff bits.
Duration timeOnBus(const CanFrame& frame, int bitRate)
{
    const long long bits = (frame.extended ? 67 : 47) + (frame.remote ? 0 : 8 * frame.size);
    return Duration(bits * 1'000'000'000LL / bitRate);
}

// A standard identifier competes with the first 11 bits of an extended one, and wins a tie.
std::uint32_t arbitrationRank(const CanFrame& frame)
{
    return frame.extended ? (frame.id << 1) | 1U : frame.id << 19;
}

} // namespace

void CanWire::attach(Station& station)
{
    stations_.push_back(&station);
    senders_.push_back({.bitRate = station.canBitRate().value_or(0)});
}

void CanWire::queue(const Station& station, const std::vector<CanOutput>& outputs, Instant now, bool prompt)
{
    std::deque<Pending>& waiting = senders_[senderOf(station)].waiting;
    const std::optional<ReplyFate> reply = replies_.judge(station, now, prompt, faults_.late);
    if (reply) {
        lastReply_ = outputs.front().frame;
        sawDamage_ |= reply->damaged; // the controller sends such a frame again
    }
    const auto after = [&waiting](Instant at) { return std::ranges::upper_bound(waiting, at, {}, &Pending::at); };
    if (reply ? reply->lost : std::cmp_greater_equal(after(now) - waiting.begin(), streamBacklogFrames)) {
        return;
    }
    for (const CanOutput& output : outputs) {
        const Instant at = std::max(output.at, now) + (reply ? reply->delay : 0s);
        if (waiting.size() < backlogFrames) {
            waiting.insert(after(at), {at, output.frame});
        }
    }
}

void CanWire::silence(const Station& station)
{
    stopSending(senderOf(station));
}

void CanWire::stopSending(std::size_t sender)
{
    senders_[sender].waiting.clear();
    if (transfer_ && transfer_->sender == sender) {
        transfer_.reset();
    }
}

void CanWire::openAdapter(Instant at)
{
    leaveStaleReply(at);
}

void CanWire::closeAdapter()
{
    stopSending(host);
    senders_[host].bitRate = 0;
    mode_ = CanMode::ListenOnly;
    errorPassive_ = false;
    inbox_.clear();
}

void CanWire::configure(int bitRate, CanMode mode, Instant at)
{
    stopSending(host);
    mode_ = mode;
    hostHasJoined_ |= mode == CanMode::Normal;
    sawDamage_ = false;
    errorPassive_ = false;
    if (std::exchange(senders_[host].bitRate, bitRate) != bitRate) {
        leaveStaleReply(at);
    }
}

void CanWire::leaveStaleReply(Instant at)
{
    if (faults_.stale && lastReply_) {
        inbox_.put(*lastReply_, at, false);
    }
}

// CAN's own CRC keeps a damaged frame from being received, so noise only loses frames, in either direction.
void CanWire::send(const CanFrame& frame, ReplyFate fate, Instant at)
{
    if (faults_.noise && requestNoise_.oneIn(framesPerLostOne)) {
        return;
    }
    if (mode_ == CanMode::Normal && !faults_.busOff && senders_[host].waiting.size() < backlogFrames) {
        senders_[host].waiting.push_back({at, frame, fate});
    }
}

CanState CanWire::state()
{
    if (faults_.busOff) {
        return CanState::BusOff;
    }
    if (std::exchange(sawDamage_, false)) {
        return CanState::BusError;
    }
    return errorPassive_ ? CanState::ErrorPassive : CanState::Healthy;
}

Instant CanWire::nextEvent() const
{
    if (transfer_) {
        return std::min(nextOfMasters(), transfer_->end);
    }
    Instant next = nextOfMasters();
    for (const Sender& sender : senders_) {
        if (!sender.waiting.empty()) {
            next = std::min(next, sender.waiting.front().at);
        }
    }
    return next;
}

void CanWire::step(Instant at)
{
    if (faults_.busOff) {
        stopSending(host);
    }
    if (transfer_ && transfer_->end <= at) {
        finish(*std::exchange(transfer_, std::nullopt));
    }
    if (takePollIfDue(at)) {
        poll(at);
    }
    if (plc_ && plc_->due() <= at) {
        const PlcStep next = plc_->take(faults_, at);
        Sender& sender = senders_[master];
        sender.bitRate = plc_->program().format.baud;
        if (sender.waiting.size() < backlogFrames) {
            sender.waiting.push_back({at, std::get<CanFrame>(next.message), next.fate});
        }
    }
    if (!transfer_) {
        arbitrate(at);
    }
}

// The other master was set up for these devices, so it speaks at their rate.
void CanWire::poll(Instant at)
{
    Sender& sender = senders_[master];
    for (const Station* station : stations_) {
        if (const std::optional<int> rate = station->canBitRate(); rate && masterRequest_ && sender.waiting.empty()) {
            sender.bitRate = *rate;
            sender.waiting.push_back({at, *masterRequest_});
        }
    }
}

void CanWire::arbitrate(Instant at)
{
    std::optional<std::size_t> winner;
    const auto rank = [this](std::size_t index) { return arbitrationRank(senders_[index].waiting.front().frame); };
    for (std::size_t index = 0; index < senders_.size(); ++index) {
        const std::deque<Pending>& waiting = senders_[index].waiting;
        if (!waiting.empty() && waiting.front().at <= at && (!winner || rank(index) < rank(*winner))) {
            winner = index;
        }
    }
    if (!winner) {
        return;
    }
    Sender& sender = senders_[*winner];
    const Pending pending = sender.waiting.front();
    sender.waiting.pop_front();
    if (*winner >= firstStation) {
        // A device that has begun to restart still gets its last words out, at the rate that it had.
        Station& station = *stations_[*winner - firstStation];
        station.advanceTo(at);
        sender.bitRate = station.canBitRate().value_or(sender.bitRate);
    }
    if (sender.bitRate > 0) {
        transfer_ = Transfer{*winner, pending, sender.bitRate, at + timeOnBus(pending.frame, sender.bitRate)};
    }
}

void CanWire::finish(const Transfer& transfer)
{
    for (Station* station : stations_) {
        station->advanceTo(transfer.end);
    }
    if (transfer.sender < firstStation) {
        replies_.messageBegins(transfer.pending.fate);
        replies_.messageEnds(transfer.end);
    }
    const bool heardByDevice = deliverToDevices(transfer);
    if (transfer.sender == host) {
        const bool heardByMaster = faults_.master && senders_[master].bitRate == transfer.bitRate;
        errorPassive_ = !heardByDevice && !heardByMaster;
        if (errorPassive_) {
            senders_[host].waiting.push_front(
                {transfer.end + repeatPause, transfer.pending.frame, transfer.pending.fate});
        }
    } else if (senders_[host].bitRate == transfer.bitRate && !faults_.busOff &&
               !(faults_.noise && noise_.oneIn(framesPerLostOne))) {
        inbox_.put(transfer.pending.frame, transfer.end, faults_.batches);
    }
}

bool CanWire::deliverToDevices(const Transfer& transfer)
{
    bool heard = false;
    for (std::size_t index = firstStation; index < senders_.size(); ++index) {
        Station& station = *stations_[index - firstStation];
        if (index != transfer.sender && station.canBitRate() == transfer.bitRate) {
            senders_[index].bitRate = transfer.bitRate;
            station.receive(transfer.pending.frame, transfer.end);
            heard = true;
        }
    }
    return heard;
}

} // namespace steelyard::sim
