#include "tests/support/scripted_line.h"

#include "tests/support/lab.h"

namespace steelyard {

namespace {

class ScriptedSerial final : public SerialLink {
public:
    explicit ScriptedSerial(ScriptedLine& script) : script_(script) {}
    Result<void> configure(SerialFormat /*format*/) override { return {}; }

    Result<void> write(const QByteArray& bytes) override
    {
        script_.sent << bytes;
        waiting_ += script_.replies.contains(bytes) ? script_.replies[bytes] : QByteArray();
        return {};
    }

    Result<QByteArray> read(Instant deadline, const std::stop_token& stop) override
    {
        if (waiting_.isEmpty()) {
            script_.clock.sleepUntil(deadline, stop);
        }
        return std::exchange(waiting_, {});
    }

private:
    ScriptedLine& script_;
    QByteArray waiting_;
};

class ScriptedCan final : public CanLink {
public:
    explicit ScriptedCan(ScriptedLine& script) : serial_(script) {}
    Result<void> configure(int /*bitRate*/, CanMode /*mode*/) override { return {}; }
    Result<void> send(const CanFrame& frame) override
    {
        return serial_.write(TrafficEntry{.payload = frame}.rawText().toLatin1());
    }
    CanState state() override { return CanState::Healthy; }

    Result<std::optional<CanFrame>> receive(Instant deadline, const std::stop_token& stop) override
    {
        const QByteArray text = must(serial_.read(deadline, stop));
        return text.isEmpty() ? std::nullopt : std::optional(frameFrom(text));
    }

private:
    ScriptedSerial serial_;
};

} // namespace

CanFrame frameFrom(const QByteArray& text)
{
    const QByteArrayList halves = text.split(':');
    const QByteArray data = QByteArray::fromHex(halves[1]);
    CanFrame frame{.id = halves[0].toUInt(nullptr, 16),
                   .extended = halves[0].size() > 3,
                   .size = static_cast<std::uint8_t>(data.size())};
    std::ranges::copy(data, frame.data.begin());
    return frame;
}

ScriptedLine::ScriptedLine(const QString& protocol, LinkSettings link)
{
    const Family& family = familyNamed(protocol);
    const Medium medium = family.info().medium;
    const auto open = [this, medium]() -> Result<std::unique_ptr<Link>> {
        if (medium == Medium::Can) {
            return std::make_unique<ScriptedCan>(*this);
        }
        return std::make_unique<ScriptedSerial>(*this);
    };
    line = std::make_unique<Line>(Port{"script", {}, medium, true, open}, clock, traffic);
    device = family.connect(*line, link);
}

} // namespace steelyard
