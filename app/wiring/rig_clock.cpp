#include "app/wiring/rig_clock.h"

#include "core/base/system.h"
#include "core/base/tr.h"
#include "protocols/links/slcan_link.h"
#include "protocols/links/system_ports.h"

#include <QFile>

namespace steelyard::app {

namespace {

// After these 24 bytes come the leaps, as the computer holds them, and then a line for each port.
constexpr QByteArrayView rigClockHeading = "steelyard rig clock, v1\n";
constexpr qint64 rigClockHeadLength = rigClockHeading.size() + qint64{sizeof(std::int64_t)};
static_assert(std::atomic<std::int64_t>::is_always_lock_free);

// A real port waits by the computer's time, which knows nothing of the leaps.
class LeapingLink final : public SerialLink {
public:
    LeapingLink(std::unique_ptr<Link> real, Clock& clock) : real_(std::move(real)), clock_(clock) {}

    Result<void> configure(SerialFormat format) override { return serial().configure(format); }
    Result<void> write(const QByteArray& bytes) override { return serial().write(bytes); }
    Result<QByteArray> read(Instant deadline, const std::stop_token& stop) override
    {
        const Instant now = clock_.now();
        return serial().read(realNow() + (std::max(deadline, now) - now), stop);
    }

private:
    SerialLink& serial() { return static_cast<SerialLink&>(*real_); }

    std::unique_ptr<Link> real_;
    Clock& clock_;
};

Error rigClockError(const QFile& file)
{
    return {ErrorKind::BadInput,
            Tr::tr("%1 cannot be used as a rig's clock: %2").arg(file.fileName(), file.errorString())};
}

} // namespace

Result<RigClock> RigClock::create(const QString& path)
{
    auto file = std::make_unique<QFile>(path);
    if (!file->open(QIODevice::ReadWrite | QIODevice::NewOnly | QIODevice::Unbuffered)) {
        return fail(rigClockError(*file));
    }
    RigClock made;
    made.file_.reset(file.release(), [](QFile* own) { std::unique_ptr<QFile>(own)->remove(); });
    if (made.file_->write(rigClockHeading.toByteArray().leftJustified(rigClockHeadLength, '\0')) < 0) {
        return fail(rigClockError(*made.file_));
    }
    return made.map().map([&] { return made; });
}

Result<RigClock> RigClock::open(const QString& path)
{
    RigClock opened;
    opened.file_ = std::make_shared<QFile>(path);
    if (!opened.file_->open(QIODevice::ReadWrite | QIODevice::ExistingOnly)) {
        return fail(rigClockError(*opened.file_));
    }
    const QByteArray bytes = opened.file_->read(10'000);
    if (!bytes.startsWith(rigClockHeading) || bytes.size() < rigClockHeadLength) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 was not made by “simulate --rig-clock”.").arg(path));
    }
    opened.ports_ = QString::fromUtf8(bytes.mid(rigClockHeadLength)).split('\n', Qt::SkipEmptyParts);
    return opened.map().map([&] { return opened; });
}

Result<void> RigClock::map()
{
    uchar* const head = file_->map(0, rigClockHeadLength);
    if (head == nullptr) {
        return fail(rigClockError(*file_));
    }
    leaps_ = reinterpret_cast<std::atomic<std::int64_t>*>(head + rigClockHeading.size());
    return {};
}

std::shared_ptr<std::atomic<std::int64_t>> RigClock::leaps() const
{
    return {file_, leaps_};
}

Result<void> RigClock::listPorts(const QStringList& ports) const
{
    if (file_->write(ports.join('\n').toUtf8()) < 0) {
        return fail(rigClockError(*file_));
    }
    return {};
}

Result<Port> RigClock::port(const QString& name, Clock& clock) const
{
    if (!ports_.contains(name)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Only the simulated rig's own ports can be used on its clock, and %1 is not among them: %2.")
                        .arg(name, ports_.join(", ")));
    }
    const bool can = name.startsWith("slcan:");
    SY_ASSIGN(const Port terminal, links::SystemPorts(clock).find(can ? name.section(':', 1) : name));
    const auto openLink = [terminal, can, &clock]() -> Result<std::unique_ptr<Link>> {
        SY_ASSIGN(std::unique_ptr<Link> real, terminal.open());
        auto serial = std::make_unique<LeapingLink>(std::move(real), clock);
        if (can) {
            return links::openSlcan(std::move(serial), 115'200, clock);
        }
        return serial;
    };
    return Port{name, terminal.description, can ? Medium::Can : Medium::Serial, true, openLink};
}

} // namespace steelyard::app
