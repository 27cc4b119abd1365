#include "core/device/session.h"

#include "core/base/tr.h"
#include "core/device/port_medium.h"
#include "core/device/port_rate.h"

#include <QDebug>

namespace steelyard {

void Connection::setTypedSerial(const QString& serial)
{
    typedSerial_ = serial;
    Identity named = identity();
    named.serial = serial;
    device_->setIdentity(named);
    format_.reset();
}

void Connection::noteChange()
{
    ++revision_;
    format_.reset();
}

Result<void> Connection::verify()
{
    if (wasSilent_ || generation_ != device_->line().generation()) {
        format_.reset();
    }
    SY_ASSIGN(Identity found, device_->identify());
    const std::optional<QString> expected = identity().serial ? identity().serial : typedSerial_;
    if (found.serial && expected && found.serial != expected) {
        return fail(ErrorKind::WrongDevice,
                    Tr::tr("Serial number %1 answers where %2 was expected. Connect to it again.")
                        .arg(*found.serial, *expected));
    }
    if (!found.serial && reportsSerial_) {
        return fail(ErrorKind::WrongDevice,
                    Tr::tr("The device no longer tells its serial number, so it may not be %1. Connect to it again.")
                        .arg(*expected));
    }
    reportsSerial_ = found.serial.has_value();
    if (!found.serial) {
        found.serial = typedSerial_;
    }
    device_->setIdentity(found);
    SY_TRY(followPortRate(*device_));
    if (const int generation = device_->line().generation(); generation_ != generation) {
        SY_TRY(device_->settleLoans());
        generation_ = generation;
    }
    wasSilent_ = false;
    return {};
}

Result<void> Connection::verifyAfterGap()
{
    SY_TRY(device_->line().link());
    return generation_ == device_->line().generation() && !wasSilent_ ? Result<void>() : verify();
}

Result<Result<Value>> readOneOfMany(Device& device, const ParameterSpec& spec)
{
    Result<Value> value = device.read(spec);
    if (!value && !concernsOneKey(device, value.error())) {
        return fail(value.error());
    }
    // The device answers, so advice about the wiring would mislead.
    if (failedWith(value, ErrorKind::NoReply)) {
        value = fail(ErrorKind::NoReply,
                     Tr::tr("The device answers other questions, but not the one for %1.").arg(spec.name()));
    }
    return Result<Result<Value>>(tl::in_place, std::move(value));
}

Result<std::shared_ptr<Session>> Session::open(Bus& bus, const Family& family, LinkSettings link,
                                               std::optional<QString> typedSerial, std::stop_token stop)
{
    SY_TRY(family.check(link));
    SY_TRY(checkMedium(family, bus.port()));
    return bus.call(
        [&](Line& line) -> Result<std::shared_ptr<Session>> {
            auto connection = std::make_shared<Connection>(family.connect(line, link), std::move(typedSerial));
            if (Result<void> verified = connection->verify(); !verified) {
                return fail(named(*connection, std::move(verified.error())));
            }
            qInfo().noquote() << "connected to" << connection->name();
            return std::make_shared<Session>(bus, family, std::move(connection));
        },
        std::move(stop));
}

Result<std::shared_ptr<Session>> Session::openAtAny(Bus& bus, const Family& family,
                                                    const std::vector<LinkSettings>& places,
                                                    const std::optional<QString>& serial, const std::stop_token& stop)
{
    QStringList tried;
    for (const LinkSettings& place : places) {
        if (tried.contains(place.describe()) || !family.check(place)) {
            continue;
        }
        Result<std::shared_ptr<Session>> session = open(bus, family, place, serial, stop);
        if (!outcomeUnknown(session) && !failedWith(session, ErrorKind::WrongDevice)) {
            return session;
        }
        tried << place.describe();
    }
    return fail(ErrorKind::NoReply, Tr::tr("The device does not answer on %1. Tried: %2. Check its power and cable.")
                                        .arg(bus.port().name, tried.join("; ")));
}

Session::Session(Bus& bus, const Family& family, std::shared_ptr<Connection> connection)
    : bus_(bus), family_(family), connection_(std::move(connection))
{
    remember();
}

Session::~Session()
{
    if (held_) {
        release();
        connection_.reset();
        return;
    }
    // The driver must end on its own thread.
    bus_.post([connection = std::move(connection_)](Line& /*line*/) { connection->device().release(); });
}

Session::Session(std::shared_ptr<Session> held)
    : bus_(held->bus_), family_(held->family_), connection_(held->connection_), identity_(held->identity_),
      link_(held->link_), held_(std::move(held))
{}

Result<std::shared_ptr<Session>> Session::hold(const std::shared_ptr<Session>& session, const QString& job)
{
    const std::scoped_lock lock(session->mutex_);
    if (!session->holder_.isEmpty()) {
        return fail(heldBy(session->holder_));
    }
    session->holder_ = job;
    return std::shared_ptr<Session>(new Session(session));
}

void Session::release()
{
    const std::scoped_lock lock(held_->mutex_);
    if (!std::exchange(released_, true)) {
        held_->holder_.clear();
    }
}

QString Session::holder() const
{
    const std::scoped_lock lock(mutex_);
    return holder_;
}

Result<void> Session::checkNotHeld() const
{
    if (const QString job = holder(); !job.isEmpty()) {
        return fail(heldBy(job));
    }
    return {};
}

Error Session::heldBy(const QString& job)
{
    return {ErrorKind::PortBusy,
            Tr::tr("The job “%1” is working with this device. Finish or close it first.").arg(job)};
}

Identity Session::identity() const
{
    const std::scoped_lock lock(mutex_);
    return identity_;
}

LinkSettings Session::link() const
{
    const std::scoped_lock lock(mutex_);
    return link_;
}

void Session::remember()
{
    const std::scoped_lock lock(mutex_);
    identity_ = connection_->identity();
    link_ = connection_->device().link();
}

Error Session::named(const Connection& connection, Error error)
{
    switch (error.kind) {
    case ErrorKind::NoReply:
    case ErrorKind::Garbled:
    case ErrorKind::OddReply:
    case ErrorKind::TakenForCommand:
    case ErrorKind::Refused:
    case ErrorKind::WrongDevice:
    case ErrorKind::NotWritten: error.message = QString("%1: %2").arg(connection.name(), error.message); break;
    default: break;
    }
    return error;
}

Result<Value> Session::read(const ParameterSpec& spec, std::stop_token stop)
{
    return run([&](Connection& connection) { return connection.device().read(spec); }, std::move(stop));
}

Result<Result<Value>> Session::readOneOfMany(const ParameterSpec& spec, std::stop_token stop)
{
    return run([&](Connection& connection) { return steelyard::readOneOfMany(connection.device(), spec); },
               std::move(stop));
}

} // namespace steelyard
