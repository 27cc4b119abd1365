#include "protocols/simulator/wire/simulated_links.h"

#include "core/base/tr.h"
#include "protocols/simulator/wire/world.h"

namespace steelyard::sim {

namespace {

constexpr std::size_t recordedMessages = 10000;

// A link's hold on its bus.
class Claim {
public:
    // The caller has entered the world.
    Claim(std::shared_ptr<World> world, SimulatedBus& bus)
        : world_(std::move(world)), bus_(bus), wakeup_(world_->clock())
    {
        bus_.user = &wakeup_;
        bus_.wire->openAdapter(world_->now());
    }

    ~Claim() // NOLINT(bugprone-exception-escape): the world throws only if a rig was built wrongly
    {
        const auto lock = world_->enter();
        if (bus_.user == &wakeup_) {
            bus_.user = nullptr;
            bus_.wire->closeAdapter();
        }
    }

    template <typename Action>
    Result<void> use(const Action& action)
    {
        const auto lock = world_->enter();
        SY_TRY(checkPlugged());
        action(bus_, world_->now());
        return {};
    }

    template <typename Message, typename Transmit>
    Result<void> send(const Message& message, std::deque<Message> SimulatedBus::*record, const Transmit& transmit)
    {
        const auto lock = world_->enter();
        SY_TRY(checkPlugged());
        const Mishap mishap = world_->beginMessage(bus_);
        SY_TRY(checkPlugged());
        if ((bus_.*record).size() == recordedMessages) {
            (bus_.*record).pop_front();
        }
        (bus_.*record).push_back(message);
        if (!mishap.lost) {
            transmit(bus_, mishap.reply, world_->now());
            world_->wakeLinks();
        }
        return {};
    }

    // Until `take` finds something, the deadline has come or a stop is requested.
    template <typename Take>
    Result<void> await(Instant deadline, const std::stop_token& stop, const Take& take)
    {
        const std::stop_callback onStop(stop, [this] { wakeup_.notify(); });
        while (true) {
            auto lock = world_->enter();
            SY_TRY(checkPlugged());
            if (take(bus_, world_->now()) || world_->now() >= deadline || stop.stop_requested()) {
                return {};
            }
            const Instant next = std::min(deadline, bus_.wire->nextActivity());
            lock.unlock();
            wakeup_.waitUntil(next);
        }
    }

private:
    [[nodiscard]] Result<void> checkPlugged() const
    {
        if (bus_.user != &wakeup_) {
            return fail(ErrorKind::PortLost,
                        Tr::tr("The adapter of %1 was unplugged. Plug its cable back in.").arg(bus_.portName));
        }
        return {};
    }

    std::shared_ptr<World> world_;
    SimulatedBus& bus_;
    Wakeup wakeup_;
};

Result<void> checkRate(int bitsPerSecond)
{
    if (bitsPerSecond <= 0) {
        return fail(ErrorKind::BadInput, Tr::tr("A port cannot run at %1 bit/s.").arg(bitsPerSecond));
    }
    return {};
}

class SimulatedSerialLink : public SerialLink {
public:
    SimulatedSerialLink(std::shared_ptr<World> world, SimulatedBus& bus) : claim_(std::move(world), bus) {}

    Result<void> configure(SerialFormat format) override
    {
        SY_TRY(checkRate(format.baud));
        return claim_.use([&](SimulatedBus& bus, Instant now) { bus.serial().configure(format, now); });
    }

    Result<void> write(const QByteArray& bytes) override
    {
        const std::string message = bytes.toStdString();
        return claim_.send(message, &SimulatedBus::sentBytes, [&](SimulatedBus& bus, ReplyFate fate, Instant now) {
            std::string altered = message;
            if (bus.alterBytes) {
                bus.alterBytes(altered);
            }
            bus.serial().write(std::move(altered), fate, now);
        });
    }

    Result<QByteArray> read(Instant deadline, const std::stop_token& stop) override
    {
        std::string bytes;
        SY_TRY(claim_.await(deadline, stop, [&](SimulatedBus& bus, Instant now) {
            bytes = bus.serial().read(now);
            return !bytes.empty();
        }));
        return QByteArray::fromStdString(bytes);
    }

private:
    Claim claim_;
};

class SimulatedCanLink : public CanLink {
public:
    SimulatedCanLink(std::shared_ptr<World> world, SimulatedBus& bus) : claim_(std::move(world), bus) {}

    Result<void> configure(int bitRate, CanMode mode) override
    {
        SY_TRY(checkRate(bitRate));
        return claim_.use([&](SimulatedBus& bus, Instant now) { bus.can().configure(bitRate, mode, now); });
    }

    Result<void> send(const CanFrame& frame) override
    {
        return claim_.send(frame, &SimulatedBus::sentFrames, [&](SimulatedBus& bus, ReplyFate fate, Instant now) {
            CanFrame altered = frame;
            if (bus.alterFrame) {
                bus.alterFrame(altered);
                altered.size = std::min<std::uint8_t>(altered.size, altered.data.size());
                std::fill(altered.data.begin() + altered.size, altered.data.end(), 0);
            }
            bus.can().send(altered, fate, now);
        });
    }

    Result<std::optional<CanFrame>> receive(Instant deadline, const std::stop_token& stop) override
    {
        std::optional<CanFrame> frame;
        SY_TRY(claim_.await(deadline, stop, [&](SimulatedBus& bus, Instant now) {
            frame = bus.can().receive(now);
            return frame.has_value();
        }));
        return frame;
    }

    CanState state() override
    {
        CanState found = CanState::Healthy;
        const bool plugged = claim_.use([&](SimulatedBus& bus, Instant) { found = bus.can().state(); }).has_value();
        return plugged ? found : CanState::Healthy;
    }

private:
    Claim claim_;
};

} // namespace

Result<std::unique_ptr<Link>> openSimulatedLink(const std::shared_ptr<World>& world, const QString& busName)
{
    const auto lock = world->enter();
    SimulatedBus& bus = world->bus(busName);
    if (!world->state().plugged) {
        return fail(ErrorKind::PortMissing, Tr::tr("There is no port %1. Plug its cable in.").arg(bus.portName));
    }
    if (world->faults().forbidden) {
        return fail(ErrorKind::PortForbidden,
                    Tr::tr("You have no permission to open %1. Switch off the simulated fault \"forbidden\".")
                        .arg(bus.portName));
    }
    if (bus.user || world->faults().busy) {
        return fail(ErrorKind::PortBusy,
                    Tr::tr("%1 is in use. Close what has it open, or switch off the simulated fault \"busy\".")
                        .arg(bus.portName));
    }
    if (bus.kind == BusKind::Can) {
        return std::make_unique<SimulatedCanLink>(world, bus);
    }
    return std::make_unique<SimulatedSerialLink>(world, bus);
}

} // namespace steelyard::sim
