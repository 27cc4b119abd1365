#include "protocols/simulator/plc_programs.h"

#include "protocols/simulator/firmware/axd/checksums.h"
#include "protocols/simulator/firmware/modbus/rtu.h"

namespace steelyard::sim::plc {

namespace {

constexpr std::size_t suspectPlace = 1;
constexpr int roundsBetweenSetUps = 8;
constexpr Duration storeTime = 100ms;

// Lays out one round, with the faults that are planted.
class Round {
public:
    // `turnaround` is the time from the end of a request to the start of its reply.
    Round(const Faults& faults, int number, SerialFormat format, Duration turnaround)
        : faults_(faults), number_(number), format_(format), turnaround_(turnaround)
    {}

    [[nodiscard]] bool setsUp() const { return number_ % roundsBetweenSetUps == 0; }
    [[nodiscard]] bool stores() const { return faults_.eeprom && atSuspect_; }
    void turnTo(std::size_t place) { atSuspect_ = place == suspectPlace; }

    void ask(const std::string& request, int replyBytes, Duration work = {})
    {
        const Duration pause = faults_.busLoad ? 300us : 10ms;
        const Duration exchange = format_.timeOf(std::ssize(request) + replyBytes) + turnaround_;
        steps_.push_back({request, exchange + work + pause + lateness(), {.delay = lateness()}});
    }

    void ask(const CanFrame& request, Duration work = {})
    {
        steps_.push_back({request, {}, {.delay = lateness()}});
        wait(10ms + work + lateness());
    }

    // A hasty PLC asks again while the device is still busy with the first request.
    void askWeight(const std::string& request, int replyBytes)
    {
        const bool repeats = faults_.hasty && atSuspect_;
        const Duration busy = 2 * format_.timeOf(std::ssize(request)) + 25ms;
        if (repeats) {
            steps_.push_back({request, format_.timeOf(std::ssize(request)) + 5ms, {.lost = true}});
        }
        ask(request, replyBytes, repeats ? busy : 0s);
        steps_.back().fate.delay += repeats ? busy : 0s;
        steps_.back().fate.damaged = damages();
    }

    void askWeight(const CanFrame& request)
    {
        const Duration busy = faults_.hasty && atSuspect_ ? 20ms : 0ms;
        if (busy > 0s) {
            steps_.push_back({request, 4ms, {.delay = busy + lateness()}});
        }
        steps_.push_back({request, {}, {.delay = busy + lateness(), .damaged = damages()}});
        wait(10ms + busy + lateness());
    }

    // Follows a CAN frame. On a loaded bus, the PLC fills that time with frames for other equipment.
    void wait(Duration time)
    {
        constexpr int bitsOfAFullFrame = 111;
        const Duration slot = fromSeconds(bitsOfAFullFrame / (0.78 * format_.baud));
        if (!faults_.busLoad) {
            steps_.back().lasts += time;
            return;
        }
        steps_.back().lasts += slot;
        for (Duration filled = slot; filled < time; filled += slot) {
            steps_.push_back({CanFrame::of(0x7F0, {0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA}), slot});
        }
    }

    std::deque<PlcStep> take() { return std::move(steps_); }

private:
    [[nodiscard]] Duration lateness() const { return faults_.slow && atSuspect_ ? 200ms : 0ms; }
    [[nodiscard]] bool damages() const { return faults_.checksum && atSuspect_ && number_ % 4 == 3; }

    const Faults& faults_;
    int number_;
    SerialFormat format_;
    Duration turnaround_;
    bool atSuspect_ = false;
    std::deque<PlcStep> steps_;
};

// `visit` gives what is sent to the device at that place of three.
PlcProgram inTurns(SerialFormat format, Duration turnaround, void (*visit)(Round&, std::size_t place))
{
    return {format, [=](const Faults& faults, int number) {
                Round round(faults, number, format, turnaround);
                for (std::size_t place = 0; place < serialAddresses.size(); ++place) {
                    round.turnTo(place);
                    visit(round, place);
                }
                return round.take();
            }};
}

PlcProgram repeating(SerialFormat format, const std::string& request, Duration period)
{
    return {format, [=](const Faults& /*faults*/, int /*number*/) { return std::deque{PlcStep{request, period}}; }};
}

std::string scmbusRequest(int address, const std::string& body)
{
    const std::string frame = static_cast<char>(address) + body + '\r';
    return frame + static_cast<char>(axd::crc8(frame, AxdOptions::Crc::LsbFirst));
}

} // namespace

PlcProgram forDCells(int bitRate)
{
    return inTurns({bitRate}, {}, [](Round& round, std::size_t place) {
        const auto id = static_cast<std::uint32_t>(dcellIdentifiers.at(place));
        round.ask(CanFrame::of(id, {1, 6})); // STAT
        if (place + 1 < dcellIdentifiers.size()) {
            round.askWeight(CanFrame::of(id, {1, 10})); // SYS
        } else if (round.setsUp()) {
            // MSG1's EN, IDL, PL, SRC, FM, SFM, SP, GAI and OFS.
            for (const std::uint8_t setting : {140, 141, 143, 152, 153, 154, 155, 156, 157}) {
                round.ask(CanFrame::of(id, {1, setting}));
            }
        }
        if (round.stores()) {
            round.ask(CanFrame::of(id, {2, 22, 0, 0, 0, 0})); // SZ = 0
        }
        round.wait(15ms);
    });
}

PlcProgram forCanopenNodes(int bitRate)
{
    return inTurns({bitRate}, {}, [](Round& round, std::size_t place) {
        const auto node = static_cast<std::uint8_t>(serialAddresses.at(place));
        const std::uint32_t requests = 0x600U + node;
        round.askWeight(CanFrame::of(requests, {0x40, 0x00, 0x29, 1, 0, 0, 0, 0}));
        if (round.setsUp()) {
            round.ask(CanFrame::of(0, {1, node})); // once started, a node sends its PDOs
        }
        if (round.stores()) {
            round.ask(CanFrame::of(requests, {0x2F, 0x04, 0x20, 3, 1, 0, 0, 0}), storeTime);
        }
        round.wait(25ms);
    });
}

PlcProgram for740ds(int baud)
{
    return inTurns({baud}, 2ms, [](Round& round, std::size_t place) {
        const std::string address = "0" + std::to_string(serialAddresses.at(place));
        if (round.setsUp()) {
            round.ask("CHK" + address + ",2\r", 2); // which a cell forgets with its power
            round.ask("STU" + address + "?\r", 7);
        }
        round.askWeight("VAL" + address + '\r', 11);
        if (round.stores()) {
            round.ask("ZER" + address + ",0\r", 2);
        }
    });
}

PlcProgram forScmbusCells(int baud)
{
    return inTurns({baud, 2}, 2ms, [](Round& round, std::size_t place) {
        round.askWeight(scmbusRequest(serialAddresses.at(place), "\x10"), 13);
        if (round.stores()) {
            round.ask(scmbusRequest(serialAddresses.at(place), "\xD1"), 4, storeTime);
        }
    });
}

PlcProgram forModbusCells(int baud)
{
    const SerialFormat format{baud, 2};
    return inTurns(format, format.timeOf(4), [](Round& round, std::size_t place) {
        using namespace std::string_literals;
        // Status, gross, tare and net.
        round.askWeight(modbus::frameFrom(serialAddresses.at(place), "\x03\x00\x7D\x00\x07"s), 19);
    });
}

PlcProgram forEm100s(int baud)
{
    return inTurns({baud}, 1ms, [](Round& round, std::size_t place) {
        round.ask("OP " + std::to_string(serialAddresses.at(place)) + '\r', 3);
        round.ask("DP\r", 8);
        round.askWeight("GW\r", 20);
        if (round.stores()) {
            round.ask("WP\r", 3, storeTime);
        }
    });
}

PlcProgram forScmbusStream(int baud)
{
    return repeating({baud, 2}, scmbusRequest(1, std::string("\xE0") + "60000"), 50s);
}

PlcProgram forEm100Stream(int baud)
{
    return repeating({baud}, "SG\r", 50s);
}

} // namespace steelyard::sim::plc
