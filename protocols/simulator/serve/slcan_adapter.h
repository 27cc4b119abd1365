#pragma once

#include "core/bus/clock.h"
#include "core/bus/links.h"
#include "protocols/simulator/physics/random.h"
#include "protocols/simulator/wire/faults.h"

#include <string>
#include <string_view>

namespace steelyard::sim {

// The CANable has its stock firmware: it acknowledges nothing, cannot listen without joining the bus, and takes an
// empty line for its last command.
enum class SlcanDialect { Lawicel, Canable };

// The firmware of a serial CAN adapter. It never waits, and fails only when its link does.
class SlcanAdapter {
public:
    SlcanAdapter(CanLink& link, const Clock& clock, SlcanDialect dialect)
        : link_(&link), clock_(clock), dialect_(dialect)
    {}

    // Takes bytes from the computer, which may be none. Gives the replies to them, and the frames heard meanwhile.
    Result<std::string> exchange(std::string_view bytes);
    // Carries on with its settings, over a link that replaces a lost one.
    Result<void> reconnect(CanLink& link);

    void setFaults(AdapterFaults faults) { faults_ = faults; }
    // The computer has just opened the adapter's port, which matters only under the fault `deaf`.
    Result<void> portOpened();

private:
    // Lawicel's reply without its CR, or nothing for a refusal.
    using Answer = std::optional<std::string>;

    char afterSerialLine(char byte);
    Result<std::string> endLine();
    Result<Answer> obey(std::string_view line);
    Result<Answer> open(CanMode mode);
    Result<Answer> transmit(std::string_view line);
    bool changeSetting(char letter, char digit);
    [[nodiscard]] std::string reply(std::string_view line, const Answer& answer) const;
    Result<void> configureLink();
    Result<std::string> takeFrames();

    CanLink* link_;
    const Clock& clock_;
    SlcanDialect dialect_;
    AdapterFaults faults_;
    Random noise_{4};
    Instant deafUntil_ = Instant::min();
    std::string line_;
    std::string lastLine_;
    int bitRate_ = 0;
    std::optional<CanMode> channel_; // nothing while closed
    bool timeStamps_ = false;
};

} // namespace steelyard::sim
