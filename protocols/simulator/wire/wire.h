#pragma once

#include "protocols/simulator/physics/random.h"
#include "protocols/simulator/wire/faults.h"
#include "protocols/simulator/wire/plc.h"
#include "protocols/simulator/wire/reply_tracker.h"
#include "protocols/simulator/wire/station.h"

namespace steelyard::sim {

// The cable of one bus, with the host's adapter on it. It has no thread, lock or clock: its owner steps it.
class Wire {
public:
    explicit Wire(const Faults& faults) : faults_(faults) {}
    virtual ~Wire() = default;

    [[nodiscard]] virtual Instant nextEvent() const = 0;
    // Does all that is due at nextEvent().
    virtual void step(Instant at) = 0;

    virtual void openAdapter(Instant at) = 0;
    virtual void closeAdapter() = 0;

    // Nothing new can reach the host before this, unless someone writes or touches the rig.
    [[nodiscard]] Instant nextActivity() const
    {
        Instant next = std::min(nextEvent(), nextArrival());
        for (const Station* station : stations_) {
            next = std::min(next, station->nextActivity());
        }
        return next;
    }

    // Starts or stops the other master, as the faults now say.
    void followFaults(Instant now) { nextPoll_ = faults_.master ? std::min(nextPoll_, now) : Instant::max(); }

    std::optional<Plc>& plc() { return plc_; }

protected:
    [[nodiscard]] Instant nextOfMasters() const { return plc_ ? std::min(nextPoll_, plc_->due()) : nextPoll_; }
    [[nodiscard]] virtual Instant nextArrival() const = 0;

    bool takePollIfDue(Instant at)
    {
        if (nextPoll_ > at) {
            return false;
        }
        nextPoll_ = at + 100ms;
        return true;
    }

    // Senders are numbered: the host, the other master, then the stations.
    static constexpr std::size_t host = 0;
    static constexpr std::size_t master = 1;
    static constexpr std::size_t firstStation = 2;

    [[nodiscard]] std::size_t senderOf(const Station& station) const
    {
        return firstStation + (std::ranges::find(stations_, &station) - stations_.begin());
    }

    const Faults& faults_;
    std::vector<Station*> stations_;
    ReplyTracker replies_;
    Random noise_{1};
    Random requestNoise_{2};
    Instant nextPoll_ = Instant::max();
    std::optional<Plc> plc_;
};

} // namespace steelyard::sim
