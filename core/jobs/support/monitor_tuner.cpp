#include "core/jobs/support/monitor_tuner.h"

#include "core/base/tr.h"

namespace steelyard {

namespace {

constexpr int framesThatProveARate = 4;
constexpr int bytesThatRefuteARate = 64;
constexpr Duration firstStayAtARate = 250ms;
constexpr Duration longestStayAtARate = 4s;

qsizetype bytesAmong(const std::vector<HeardPiece>& pieces)
{
    qsizetype count = 0;
    for (const HeardPiece& piece : pieces) {
        count += piece.size();
    }
    return count;
}

} // namespace

MonitorTuner::MonitorTuner(Families families, DecoderOptions options, QString busName, std::vector<int> rates)
    : families_(std::move(families)), options_(options), busName_(std::move(busName)), rates_(std::move(rates)),
      trial_(makeDecoder(rate()))
{}

TrafficDecoder MonitorTuner::makeDecoder(int baud) const
{
    TrafficDecoder decoder(families_, options_);
    decoder.setBaud(decoder.busNamed(busName_).value_or(0), baud);
    return decoder;
}

void MonitorTuner::begin(Duration now)
{
    began_ = now;
    trial_ = makeDecoder(rate());
    pieces_.clear();
}

void MonitorTuner::add(const HeardPiece& piece)
{
    piece.feed(trial_);
    if (!piece.empty() || !pieces_.empty()) {
        pieces_.push_back(piece);
    }
}

std::pair<const Family*, std::int64_t> MonitorTuner::likeliest() const
{
    const HeardBus& bus = trial_.history().buses().front();
    std::pair<const Family*, std::int64_t> best{};
    for (const auto& [family, evidence] : bus.evidence) {
        if (bus.speaks(*family) && evidence.strong > best.second) {
            best = {family, evidence.strong};
        }
    }
    return best;
}

// Each pass stays twice as long at a rate, for a master that seldom asks.
MonitorTuner::Advice MonitorTuner::judge(Duration now)
{
    const HeardBus& bus = trial_.history().buses().front();
    const std::int64_t frames = likeliest().second;
    // No CAN frame passes its CRC at a wrong rate.
    if (bus.can || frames >= framesThatProveARate) {
        return Advice::Accept;
    }
    const bool refuted = frames == 0 && bus.unknownBytes >= bytesThatRefuteARate;
    const Duration stay =
        frames > 0 ? longestStayAtARate : firstStayAtARate * (1 << std::min<std::size_t>(trials_ / rates_.size(), 4));
    if (!refuted && now - began_ < stay) {
        return Advice::Stay;
    }
    if (!searches()) {
        return pieces_.empty() ? Advice::Stay : Advice::Accept;
    }
    return hasCandidate() ? Advice::Accept : Advice::MoveOn;
}

bool MonitorTuner::hasCandidate() const
{
    return !searches() || trial_.history().buses().front().can || likeliest().second >= 2;
}

void MonitorTuner::moveOn()
{
    if (!pieces_.empty()) {
        noisyRates_.insert(rate());
    }
    if (bytesAmong(pieces_) > bytesAmong(noisiest_)) {
        noisiest_ = pieces_;
    }
    ++trials_;
}

bool MonitorTuner::dropRate()
{
    if (!searches()) {
        return false;
    }
    std::erase(rates_, rate());
    return true;
}

// Listening begins in the middle of a frame, whose rest could pass for a frame of another protocol.
TrafficDecoder MonitorTuner::accept() const
{
    const Family* const family = likeliest().first;
    std::map<Sender, qsizetype> cutOff;
    std::set<Sender> begun;
    for (const TrafficMessage& message : trial_.history().held()) {
        if (family == nullptr || message.can || (message.family == family && message.kind != MessageKind::Damaged)) {
            begun.insert(message.sender);
        } else if (!begun.contains(message.sender)) {
            cutOff[message.sender] += std::ssize(message.data);
        }
    }
    TrafficDecoder decoder = makeDecoder(rate());
    const auto trim = [&cutOff](QByteArray& bytes, Sender sender) {
        const qsizetype dropped = std::min(cutOff[sender], bytes.size());
        bytes.remove(0, dropped);
        cutOff[sender] -= dropped;
    };
    for (HeardPiece piece : pieces_) {
        const bool wasPause = piece.empty();
        trim(piece.bytes, piece.requests ? Sender::Device : Sender::Unknown);
        if (piece.requests) {
            trim(*piece.requests, Sender::Master);
        }
        if (wasPause || !piece.empty()) {
            piece.feed(decoder);
        }
    }
    return decoder;
}

TrafficDecoder MonitorTuner::giveUp()
{
    moveOn();
    TrafficDecoder decoder({});
    decoder.busNamed(busName_);
    for (const HeardPiece& piece : noisiest_) {
        piece.feed(decoder);
    }
    return decoder;
}

QString MonitorTuner::failure(const QString& port) const
{
    const auto listed = [](const auto& rates) {
        QStringList words;
        for (const int each : rates) {
            words << QString::number(each);
        }
        return words.join(", ");
    };
    QStringList sentences;
    if (!noisyRates_.empty()) {
        sentences << Tr::tr("Something talks on %1, but what was heard at %2 baud fits no protocol that was tried. "
                            "Check whether A and B are swapped.")
                         .arg(port, listed(noisyRates_));
    } else if (searches()) {
        const auto tried = static_cast<std::ptrdiff_t>(std::clamp<std::size_t>(trials_, 1, rates_.size()));
        sentences << Tr::tr("%1 is silent at %2 bit/s. Check the wiring, and that the master is running.")
                         .arg(port, listed(std::set(rates_.begin(), rates_.begin() + tried)));
    } else {
        sentences << Tr::tr("%1 is silent. Check the wiring and the rate, and that the master is running.").arg(port);
    }
    if (searches() && !triedAll()) {
        sentences << Tr::tr("Not every rate has been tried: listen for longer, or give the rate.");
    }
    return sentences.join(' ');
}

} // namespace steelyard
