#include "protocols/links/slcan_link.h"

#include "core/base/tr.h"
#include "protocols/links/slcan_codec.h"

#include <deque>

namespace steelyard::links {

namespace {

constexpr std::array slcanRates{10'000, 20'000, 50'000, 100'000, 125'000, 250'000, 500'000, 800'000, 1'000'000};
constexpr std::size_t mostFramesWaiting = 100'000;

bool isLawicelReply(const QByteArray& line, char command, qsizetype digits)
{
    return line.size() == 1 + digits && line.startsWith(command);
}

class SlcanLink final : public CanLink {
public:
    SlcanLink(std::unique_ptr<SerialLink> serial, Clock& clock) : serial_(std::move(serial)), clock_(clock) {}
    // An adapter that is left open would go on acknowledging, and repeating its last frame.
    ~SlcanLink() override { static_cast<void>(serial_->write("C\r")); }

    Result<void> open(int serialBaud)
    {
        SY_TRY(serial_->configure({serialBaud, 1}));
        SY_ASSIGN(const QByteArray version, awaitVersion());
        lawicel_ = isLawicelReply(version, 'V', 4);
        return serial_->write("C\r");
    }

    // The stock CANable firmware takes M1, and undoes it at O.
    [[nodiscard]] bool canListen() const override { return lawicel_; }

    // On a CANable, S7 is 750 kbit/s.
    [[nodiscard]] bool supportsRate(int bitRate) const override
    {
        return std::ranges::find(slcanRates, bitRate) != slcanRates.end() && (lawicel_ || bitRate != 800'000);
    }

    Result<void> configure(int bitRate, CanMode mode) override
    {
        if (!supportsRate(bitRate)) {
            return fail(ErrorKind::Unsupported, Tr::tr("This SLCAN adapter cannot run at %1 bit/s.").arg(bitRate));
        }
        const auto code = std::ranges::find(slcanRates, bitRate) - slcanRates.begin();
        SY_TRY(serial_->write("C\r"));
        SY_TRY(takeIn(clock_.now() + 3ms));
        frames_.clear();
        QByteArrayList commands{"S" + QByteArray::number(static_cast<int>(code))};
        const bool listenOnly = mode == CanMode::ListenOnly;
        if (lawicel_) {
            commands << (listenOnly ? "L" : "O");
        } else {
            commands << (listenOnly ? "M1" : "M0") << "O";
        }
        for (const QByteArray& command : commands) {
            SY_TRY(serial_->write(command + '\r'));
            SY_TRY(takeIn(clock_.now() + 2ms)); // no acknowledgement can be counted on
        }
        return {};
    }

    Result<void> send(const CanFrame& frame) override { return serial_->write(encodeSlcan(frame)); }

    Result<std::optional<CanFrame>> receive(Instant deadline, const std::stop_token& stop) override
    {
        while (frames_.empty()) {
            // Every stream on the bus looks in turn, and asking the port again at once would only cost time.
            if (const Instant now = clock_.now(); deadline <= now && now > lastRead_ && now - lastRead_ < 500us) {
                return std::nullopt;
            }
            SY_ASSIGN(const QByteArray bytes, serial_->read(deadline, stop));
            lastRead_ = clock_.now();
            sort(bytes);
            if (frames_.empty() && (bytes.isEmpty() || clock_.now() >= deadline)) {
                return std::nullopt;
            }
        }
        const CanFrame frame = frames_.front();
        frames_.pop_front();
        return frame;
    }

    CanState state() override
    {
        constexpr unsigned errorPassive = 1U << 5;
        constexpr unsigned busError = 1U << 7;
        const QByteArray reply = lawicel_ ? ask('F', 40ms).value_or(QByteArray()) : QByteArray();
        const unsigned flags = isLawicelReply(reply, 'F', 2) ? reply.mid(1).toUInt(nullptr, 16) : 0;
        // A USBtin sets that bit for bus-off. Unlike Lawicel's own adapters, it also knows the command v.
        if ((flags & busError) != 0 && isLawicelReply(ask('v', 40ms).value_or(QByteArray()), 'v', 4)) {
            return CanState::BusOff;
        }
        if ((flags & errorPassive) != 0) {
            return CanState::ErrorPassive;
        }
        return (flags & busError) != 0 ? CanState::BusError : CanState::Healthy;
    }

private:
    void sort(const QByteArray& bytes)
    {
        for (const QByteArray& line : splitter_.feed(bytes)) {
            const std::optional<CanFrame> frame = decodeSlcan(line);
            if (frame && frames_.size() < mostFramesWaiting) {
                frames_.push_back(*frame);
            } else if (!frame && (line.size() > 1 || (line == "\a" && lastReply_.isEmpty()))) {
                lastReply_ = line;
            }
        }
    }

    Result<void> takeIn(Instant deadline)
    {
        while (clock_.now() < deadline) {
            SY_ASSIGN(const QByteArray bytes, serial_->read(deadline, {}));
            sort(bytes);
        }
        return {};
    }

    // The adapter's answer, or nothing. An empty line is never sent: a CANable would repeat its last command.
    Result<QByteArray> ask(char command, Duration patience)
    {
        lastReply_.clear();
        SY_TRY(serial_->write(QByteArray(1, command) + '\r'));
        const Instant deadline = clock_.now() + patience;
        // A BEL may be left over from an earlier command, so the wait goes on after one.
        while (lastReply_.size() <= 1 && clock_.now() < deadline) {
            SY_ASSIGN(const QByteArray bytes, serial_->read(deadline, {}));
            sort(bytes);
        }
        return lastReply_;
    }

    // Some adapters restart when their port is opened, and hear nothing meanwhile. The first V also ends any half
    // line that was left in the adapter. One that never answers is used all the same.
    Result<QByteArray> awaitVersion()
    {
        constexpr Duration slowestStart = 2500ms;
        const Instant deadline = clock_.now() + slowestStart;
        QByteArray earlier;
        while (clock_.now() < deadline) {
            SY_ASSIGN(QByteArray reply, ask('V', 100ms));
            // Any other text may be a banner from the start, unless it comes twice.
            if (isLawicelReply(reply, 'V', 4) || (!reply.isEmpty() && reply == earlier)) {
                return reply;
            }
            earlier = reply;
        }
        return QByteArray();
    }

    std::unique_ptr<SerialLink> serial_;
    Clock& clock_;
    SlcanSplitter splitter_;
    std::deque<CanFrame> frames_;
    QByteArray lastReply_;
    Instant lastRead_;
    bool lawicel_ = false;
};

} // namespace

Result<std::unique_ptr<CanLink>> openSlcan(std::unique_ptr<SerialLink> serial, int serialBaud, Clock& clock)
{
    auto link = std::make_unique<SlcanLink>(std::move(serial), clock);
    SY_TRY(link->open(serialBaud));
    return link;
}

} // namespace steelyard::links
