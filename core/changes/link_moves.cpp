#include "core/changes/link_moves.h"

#include "core/base/tr.h"
#include "core/device/port_rate.h"

namespace steelyard {

namespace {

Result<void> checkVacant(Connection& connection, const LinkSettings& place)
{
    const Device& device = connection.device();
    const Result<Identity> occupant = device.family().connect(device.line(), place)->identify();
    // WrongDevice is a device that answers at every address, and so says nothing about this one.
    if (failedWith(occupant, ErrorKind::NoReply) || failedWith(occupant, ErrorKind::WrongDevice)) {
        return {};
    }
    if (!occupant && !failedWith(occupant, ErrorKind::Garbled)) {
        return fail(occupant.error());
    }
    // At another rate, garbage is the device itself mishearing.
    const bool isItself = occupant ? occupant->serial && occupant->serial == connection.identity().serial
                                   : place.baud != device.link().baud;
    if (isItself) {
        return {};
    }
    return fail(ErrorKind::BadInput,
                Tr::tr("Another device answers at address %1, and the two would collide. Choose another address.")
                    .arg(place.address));
}

Result<void> checkPortCanFollow(Device& device, int rate)
{
    Line& line = device.line();
    SY_ASSIGN(const Link* const link, line.link());
    bool follows = rate == device.link().baud;
    if (link->hasFixedRate()) {
        SY_ASSIGN(const std::optional<int> present, rateOnFixedPort(device));
        follows = present ? rate == *present : follows;
    } else if (!follows && link->supportsRate(rate)) {
        // Only a try shows whether a serial adapter or server has that rate. On CAN, a try would disturb the bus.
        const Result<void> tried = line.port().medium == Medium::Serial
                                       ? line.serial().tune({rate, device.family().info().stopBits})
                                       : Result<void>();
        if (!tried && !failedWith(tried, ErrorKind::Unsupported)) {
            return fail(tried.error());
        }
        follows = tried.has_value();
    }
    if (!follows) {
        return fail(ErrorKind::Unsupported,
                    Tr::tr("%1 cannot switch to %2 bit/s, so the device would be out of reach. Use another adapter.")
                        .arg(line.port().name, QString::number(rate)));
    }
    return {};
}

} // namespace

Result<std::vector<LinkSettings>> waypointsOf(Device& device, const std::vector<Change>& changes)
{
    std::vector<LinkSettings> waypoints{device.link()};
    std::vector<Change> written;
    const auto addPlace = [&]() -> Result<void> {
        SY_ASSIGN(const LinkSettings place, device.linkWith({device, written}));
        if (place != waypoints.back()) {
            waypoints.push_back(place);
        }
        return {};
    };
    SY_TRY(addPlace());
    for (const Change& change : changes) {
        if (device.parameters().at(change.key).is(Trait::Link)) {
            written.push_back(change);
            SY_TRY(addPlace());
        }
    }
    return waypoints;
}

Result<std::vector<LinkSettings>> waypointsOfWipe(Device& device)
{
    const LinkSettings factory = device.family().info().usual;
    SY_ASSIGN(const bool rateIsKnown, followPortRate(device));
    if (!rateIsKnown) {
        return fail(ErrorKind::Unsupported,
                    Tr::tr("The device would go back to %2 bit/s, and it is not known whether %1 runs at that rate. It "
                           "could be out of reach, so use another adapter.")
                        .arg(device.line().port().name, QString::number(factory.baud)));
    }
    SY_TRY(checkPortCanFollow(device, factory.baud));
    const LinkSettings here = device.link();
    if (device.parameters().at("address").access != Access::ReadWrite) {
        return std::vector{here, factory};
    }
    return std::vector<LinkSettings>{here, factory, {here.address, factory.baud}, {factory.address, here.baud}, here};
}

Result<void> checkReachable(Connection& connection, const LinkSettings& target)
{
    Device& device = connection.device();
    const LinkSettings here = device.link();
    SY_TRY(device.family().check(target));
    SY_TRY(checkPortCanFollow(device, target.baud));
    const bool sameAddress = target.address == here.address && target.extended == here.extended;
    const int reach = device.family().info().addressSpacing - 1;
    for (int address = target.address - reach; !sameAddress && address <= target.address + reach; ++address) {
        // Its future neighbours are at the present rate, or have gone ahead to the new one.
        for (const int baud : std::set{here.baud, target.baud}) {
            const LinkSettings place{address, baud, target.extended};
            if (place != here && device.family().check(place)) {
                SY_TRY(checkVacant(connection, place));
            }
        }
    }
    return {};
}

Result<void> locate(Connection& connection, const std::vector<LinkSettings>& candidates, int rounds)
{
    Device& device = connection.device();
    QStringList tried;
    for (int round = 0; round < rounds; ++round) {
        std::set<LinkSettings> seen;
        for (const LinkSettings& place : candidates) {
            if (!seen.insert(place).second || !device.family().check(place)) {
                continue;
            }
            device.follow(place);
            Result<void> found = connection.verify();
            if (found || !(outcomeUnknown(found) || failedWith(found, ErrorKind::WrongDevice))) {
                return found;
            }
            tried << place.describe();
        }
    }
    device.follow(candidates.front());
    tried.removeDuplicates();
    return fail(ErrorKind::NoReply,
                Tr::tr("The device no longer answers. Tried: %1. Check its power and cable.").arg(tried.join("; ")));
}

Result<void> restartInto(Connection& connection, const LinkSettings& target)
{
    Device& device = connection.device();
    const LinkSettings origin = device.link();
    for (int attempt = 0; attempt < 2; ++attempt) {
        Result<void> sent = device.restart();
        if (outcomeUnknown(sent)) {
            SY_TRY(device.line().pause(2s));
        } else if (!sent) {
            return sent;
        }
        SY_TRY(locate(connection, {target, origin}, 3));
        // Only an acknowledgement or a move shows that it has restarted.
        if (sent || device.link() != origin) {
            break;
        }
    }
    return {};
}

} // namespace steelyard
