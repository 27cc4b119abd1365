#include "protocols/simulator/wire/serial_wire.h"

#include <bit>
#include <utility>

namespace steelyard::sim {

namespace {

constexpr std::size_t hostBacklogBytes = 65536;
constexpr std::size_t deviceBacklogBytes = 4096;
// Far less, so that a reply gets past a stream that is too fast for the line.
constexpr std::size_t streamBacklogBytes = 64;
constexpr unsigned bytesPerNoiseHit = 150;

// The levels that follow the start bit, the first in the lowest bit: data, parity, and then the idle line.
unsigned levelsOf(unsigned byte, SerialFormat format)
{
    const unsigned data = byte & ((1U << format.dataBits) - 1);
    const bool parityBit =
        format.parity == Parity::None || (std::popcount(data) % 2 == 1) == (format.parity == Parity::Even);
    return data | (parityBit ? ~0U : ~1U) << format.dataBits;
}

// Garbage is never the byte sent, and never ASCII. Rates far apart give only framing errors. At the right rate, a
// byte is lost if its parity or its stop bit is not what the listener expects.
std::optional<std::uint8_t> heardAs(std::uint8_t byte, SerialFormat sent, SerialFormat listening)
{
    const int sentBaud = sent.baud;
    const int listeningBaud = listening.baud;
    if (sentBaud == listeningBaud) {
        const unsigned levels = levelsOf(byte, sent);
        const unsigned checked = (listening.parity == Parity::None ? 1U : 3U) << listening.dataBits;
        if (((levels ^ levelsOf(levels, listening)) & checked) != 0) {
            return std::nullopt;
        }
        return static_cast<std::uint8_t>(levels & ((1U << listening.dataBits) - 1));
    }
    if (std::max(sentBaud, listeningBaud) / std::min(sentBaud, listeningBaud) > 4) {
        return std::nullopt;
    }
    const int flipped = (sentBaud / 100 + listeningBaud / 300) | 1;
    return static_cast<std::uint8_t>((byte ^ flipped) | 0x80);
}

// A hit loses the byte or flips one of its bits.
std::optional<std::uint8_t> afterNoise(std::uint8_t byte, Random& noise)
{
    if (!noise.oneIn(bytesPerNoiseHit)) {
        return byte;
    }
    if (noise.oneIn(2)) {
        return std::nullopt;
    }
    return static_cast<std::uint8_t>(byte ^ (1U << (noise.next() % 8)));
}

} // namespace

void SerialWire::Sender::add(Burst burst)
{
    if (!burst.bytes.empty()) {
        backlog += burst.bytes.size();
        const auto place = std::ranges::upper_bound(waiting, burst.at, {}, &Burst::at);
        waiting.insert(place, std::move(burst));
    }
}

std::size_t SerialWire::Sender::bytesDue(Instant now) const
{
    std::size_t bytes = 0;
    for (const Burst& burst : waiting) {
        bytes += burst.at <= now ? burst.bytes.size() - burst.sent : 0;
    }
    return bytes;
}

void SerialWire::attach(Station& station)
{
    stations_.push_back(&station);
    senders_.emplace_back();
}

void SerialWire::queue(const Station& station, const std::vector<SerialOutput>& outputs, Instant now, bool prompt)
{
    Sender& sender = senders_[senderOf(station)];
    const std::optional<ReplyFate> reply = replies_.judge(station, now, prompt, faults_.late);
    if (reply) {
        lastReply_.clear();
        for (const SerialOutput& output : outputs) {
            lastReply_ += output.bytes;
        }
    }
    if (reply ? reply->lost : sender.bytesDue(now) >= streamBacklogBytes) {
        return;
    }
    const Duration delay = reply ? reply->delay : 0s;
    std::string stray = reply && faults_.stray ? std::string(1, strayByte()) : "";
    for (const SerialOutput& output : outputs) {
        if (sender.backlog + output.bytes.size() <= deviceBacklogBytes) {
            std::string bytes = std::exchange(stray, {}) + output.bytes;
            if (reply && reply->damaged && !bytes.empty()) {
                bytes[bytes.size() / 2] ^= 1;
            }
            sender.add({std::max(output.at, now) + delay, output.format, std::move(bytes)});
        }
    }
}

// A line that turns around mostly reads as all zeros or all ones.
char SerialWire::strayByte()
{
    if (strays_.oneIn(8)) {
        return static_cast<char>(strays_.next());
    }
    return strays_.oneIn(2) ? '\x00' : '\xFF';
}

void SerialWire::silence(const Station& station)
{
    senders_[senderOf(station)] = {};
}

void SerialWire::openAdapter(Instant at)
{
    adapter_ = SerialFormat{};
    leaveStaleReply(at);
}

// What was written still leaves, as a real port drains when it is closed.
void SerialWire::closeAdapter()
{
    adapter_.reset();
    inbox_.clear();
}

void SerialWire::configure(SerialFormat format, Instant at)
{
    if (std::exchange(*adapter_, format).baud != format.baud) {
        leaveStaleReply(at);
    }
}

void SerialWire::leaveStaleReply(Instant at)
{
    if (faults_.stale) {
        for (const char byte : lastReply_) {
            inbox_.put(byte, at, false);
        }
    }
}

void SerialWire::write(std::string bytes, ReplyFate fate, Instant at)
{
    if (senders_[host].backlog + bytes.size() <= hostBacklogBytes) {
        senders_[host].add({at, *adapter_, std::move(bytes), fate});
    }
}

std::string SerialWire::read(Instant now)
{
    std::string bytes;
    while (const std::optional<char> byte = inbox_.take(now)) {
        bytes.push_back(*byte);
    }
    return bytes;
}

Instant SerialWire::nextArrival() const
{
    return std::min(inbox_.nextArrival(), tapped_ != nullptr ? tapped_->nextEvent() : Instant::max());
}

Instant SerialWire::nextEvent() const
{
    Instant next = nextOfMasters();
    for (const Sender& sender : senders_) {
        if (sender.sending) {
            next = std::min(next, sender.sending->end);
        } else if (!sender.waiting.empty()) {
            next = std::min(next, sender.waiting.front().at);
        }
    }
    return next;
}

// Bytes end before others start, so that a byte which follows another without a gap does not collide with it.
void SerialWire::step(Instant at)
{
    for (Sender& sender : senders_) {
        if (sender.sending && sender.sending->end <= at) {
            const Symbol symbol = *std::exchange(sender.sending, std::nullopt);
            if (symbol.toDevices && !symbol.merged) {
                deliverToDevices(symbol);
                if (tap_ != nullptr) {
                    tap_->deliverToHost(symbol);
                }
            }
            if (symbol.toHost && !symbol.merged) {
                deliverToHost(symbol);
            }
            if (symbol.endsMessage) {
                replies_.messageEnds(at);
            }
        }
    }
    if (takePollIfDue(at)) {
        poll(at);
    }
    if (plc_ && plc_->due() <= at) {
        const PlcStep next = plc_->take(faults_, at);
        senders_[master].add({at, plc_->program().format, std::get<std::string>(next.message), next.fate});
    }
    for (std::size_t index = 0; index < senders_.size(); ++index) {
        const Sender& sender = senders_[index];
        if (!sender.sending && !sender.waiting.empty() && sender.waiting.front().at <= at) {
            startByte(index, at);
        }
    }
}

// The other master was set up for these devices, so it speaks at their rate.
void SerialWire::poll(Instant at)
{
    for (const Station* station : stations_) {
        if (const std::optional<SerialFormat> format = station->serialFormat();
            format && senders_[master].waiting.empty()) {
            senders_[master].add({at, *format, masterRequest_});
        }
    }
}

void SerialWire::startByte(std::size_t index, Instant at)
{
    Sender& sender = senders_[index];
    Burst& burst = sender.waiting.front();
    const bool fromMaster = index < firstStation;
    if (fromMaster && burst.sent == 0) {
        replies_.messageBegins(burst.fate);
    }
    const std::size_t position = burst.sent++;
    const bool last = burst.sent == burst.bytes.size();
    Symbol symbol{.end = at + burst.format.timeOf(1),
                  .format = burst.format,
                  .value = static_cast<std::uint8_t>(burst.bytes[position]),
                  .toHost = !fromMaster || (twoWire_ && (index == master || faults_.echo)),
                  .toDevices = fromMaster,
                  .endsMessage = fromMaster && last};
    --sender.backlog;
    if (last) {
        sender.waiting.pop_front();
    }
    collide(index, symbol);
    sender.sending = symbol;
}

// A receiver stays locked to the byte that started first. Where two senders disagree the line has no defined level,
// and such bits read as 0, with the top one set, so that two digits never blend into a third.
void SerialWire::collide(std::size_t index, Symbol& symbol)
{
    for (std::size_t other = 0; other < senders_.size(); ++other) {
        std::optional<Symbol>& earlier = senders_[other].sending;
        const bool samePair = twoWire_ || (other < firstStation) == (index < firstStation);
        if (earlier && !earlier->merged && samePair) {
            const std::uint8_t clash =
                earlier->value ^ heardAs(symbol.value, symbol.format, earlier->format).value_or(0);
            earlier->value = clash == 0 ? earlier->value : (earlier->value & ~clash) | 0x80U;
            earlier->toHost = earlier->toHost || symbol.toHost;
            earlier->toDevices = earlier->toDevices || symbol.toDevices;
            symbol.merged = true;
            return;
        }
    }
}

void SerialWire::deliverToDevices(const Symbol& symbol)
{
    const std::optional<std::uint8_t> sent = faults_.noise ? afterNoise(symbol.value, requestNoise_) : symbol.value;
    if (!sent) {
        return;
    }
    for (Station* station : stations_) {
        station->advanceTo(symbol.end);
        if (const std::optional<SerialFormat> format = station->serialFormat()) {
            if (const auto byte = heardAs(*sent, symbol.format, *format)) {
                station->receive(*byte, symbol.end);
            }
        }
    }
}

void SerialWire::deliverToHost(const Symbol& symbol)
{
    std::optional<std::uint8_t> byte = adapter_ ? heardAs(symbol.value, symbol.format, *adapter_) : std::nullopt;
    if (byte && faults_.noise) {
        byte = afterNoise(*byte, noise_);
    }
    if (byte) {
        inbox_.put(static_cast<char>(*byte), symbol.end, faults_.batches);
    }
}

} // namespace steelyard::sim
