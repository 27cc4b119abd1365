#pragma once

#include "protocols/simulator/wire/inbox.h"
#include "protocols/simulator/wire/wire.h"

namespace steelyard::sim {

// RS-485 on one pair, or with a pair for each direction. Devices hear the masters, and not each other.
class SerialWire : public Wire {
public:
    SerialWire(const Faults& faults, bool twoWire) : Wire(faults), twoWire_(twoWire) {}

    void attach(Station& station);
    void queue(const Station& station, const std::vector<SerialOutput>& outputs, Instant now, bool prompt);
    void silence(const Station& station);

    void setMasterRequest(std::string request) { masterRequest_ = std::move(request); }
    void setStaleReply(std::string reply) { lastReply_ = std::move(reply); }

    // The adapter of that other wire hears what the masters send on this one.
    void lendMasterPair(SerialWire& tap)
    {
        tap_ = &tap;
        tap.tapped_ = this;
    }

    void openAdapter(Instant at) override;
    void closeAdapter() override;
    void configure(SerialFormat format, Instant at);
    void write(std::string bytes, ReplyFate fate, Instant at);
    std::string read(Instant now);

    [[nodiscard]] Instant nextEvent() const override;
    void step(Instant at) override;

private:
    struct Burst {
        Instant at;
        SerialFormat format;
        std::string bytes;
        ReplyFate fate; // of the reply to it
        std::size_t sent = 0;
    };

    // One byte on its way.
    struct Symbol {
        Instant end;
        SerialFormat format;
        std::uint8_t value = 0;
        bool toHost = false;
        bool toDevices = false;
        bool merged = false; // into an earlier byte, which alone is received
        bool endsMessage = false;
    };

    struct Sender {
        std::deque<Burst> waiting; // in order of time
        std::size_t backlog = 0;   // bytes
        std::optional<Symbol> sending;

        void add(Burst burst);
        [[nodiscard]] std::size_t bytesDue(Instant now) const;
    };

    [[nodiscard]] Instant nextArrival() const override;
    void poll(Instant at);
    void startByte(std::size_t index, Instant at);
    void collide(std::size_t index, Symbol& symbol);
    void deliverToDevices(const Symbol& symbol);
    void deliverToHost(const Symbol& symbol);
    void leaveStaleReply(Instant at);
    char strayByte();

    bool twoWire_;
    SerialWire* tap_ = nullptr;
    const SerialWire* tapped_ = nullptr;
    std::vector<Sender> senders_ = std::vector<Sender>(firstStation);
    std::optional<SerialFormat> adapter_; // nothing while closed
    Inbox<char> inbox_;
    std::string masterRequest_;
    std::string lastReply_;
    Random strays_{3};
};

} // namespace steelyard::sim
