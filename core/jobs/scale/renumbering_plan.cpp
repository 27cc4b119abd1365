// This file decides which moves a Renumbering makes, and in what order.

#include "core/base/tr.h"
#include "core/jobs/scale/renumbering.h"

namespace steelyard {

namespace {

bool addressesCollide(const Family& family, int one, int other)
{
    return std::abs(one - other) < family.info().addressSpacing;
}

// At 0, some families answer every address and others none.
int lowestBusAddress(const Family& family)
{
    return std::max(1, family.info().lowestAddress);
}

LinkSettings linkAtAddress(LinkSettings link, int address)
{
    link.address = address;
    return link;
}

} // namespace

bool Renumbering::shareBus(std::size_t one, std::size_t other) const
{
    return scale_.cells[one].port == scale_.cells[other].port &&
           scale_.cells[one].protocol == scale_.cells[other].protocol;
}

int Renumbering::targetOf(std::size_t position) const
{
    return undoes_ ? progress_.cells[position].before : progress_.cells[position].wanted;
}

Result<void> Renumbering::chooseTargets(ConnectedScale& connected, std::optional<int> start)
{
    for (std::size_t position = 0; position < scale_.cells.size(); ++position) {
        SY_ASSIGN(const std::shared_ptr<Session> session, connected.session(position));
        const Family& family = session->family();
        std::vector<int> inUse;
        int rank = 0;
        for (std::size_t other = 0; other < scale_.cells.size(); ++other) {
            if (shareBus(position, other)) {
                inUse.push_back(scale_.cells[other].link.address);
                rank += other < position ? 1 : 0;
            }
        }
        std::ranges::sort(inUse);
        if (start && *start < lowestBusAddress(family)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("The first address must be %1 or higher.").arg(lowestBusAddress(family)));
        }
        const ScaleCell& cell = scale_.cells[position];
        const int wanted = start ? *start + rank * family.info().addressSpacing : inUse.at(rank);
        SY_TRY(family.check(linkAtAddress(cell.link, wanted)));
        if (wanted != cell.link.address && family.parameters().at("address").access != Access::ReadWrite) {
            return fail(ErrorKind::Unsupported,
                        Tr::tr("%1 cannot be given an address through this protocol.").arg(family.info().title));
        }
        SY_ASSIGN(const DeviceRecord device, recordOf(store_, *session));
        progress_.cells.push_back({device.key, cell.port, cell.serial, cell.link.address, wanted, cell.link.address});
    }
    return {};
}

// Says whether no device outside the scale answers at that address.
Result<bool> Renumbering::isVacant(Session& neighbour, std::size_t position, int address,
                                   const std::stop_token& stop) const
{
    const Family& family = neighbour.family();
    const int reach = family.info().addressSpacing - 1;
    for (int nearby = address - reach; nearby <= address + reach; ++nearby) {
        const LinkSettings place = linkAtAddress(neighbour.link(), nearby);
        bool own = false;
        for (std::size_t other = 0; other < scale_.cells.size(); ++other) {
            own |= shareBus(position, other) && scale_.cells[other].link.address == nearby;
        }
        if (own || !family.check(place)) {
            continue;
        }
        const Result<std::shared_ptr<Session>> stranger = Session::open(neighbour.bus(), family, place, {}, stop);
        if (stranger || failedWith(stranger, ErrorKind::Garbled) || failedWith(stranger, ErrorKind::OddReply)) {
            return false;
        }
        if (!failedWith(stranger, ErrorKind::NoReply)) {
            return fail(stranger.error());
        }
    }
    return true;
}

// The nearest above the cell's own, so that a search finds a cell that is left there. The factory's stays free.
Result<int> Renumbering::spareFor(Session& session, std::size_t position, const std::vector<int>& addresses,
                                  const std::stop_token& stop) const
{
    constexpr int furthest = 255;
    const Family& family = session.family();
    for (const int direction : {1, -1}) {
        for (int distance = 1; distance <= furthest; ++distance) {
            const int address = addresses[position] + direction * distance;
            bool usable = address >= lowestBusAddress(family) && family.check(linkAtAddress(session.link(), address)) &&
                          !addressesCollide(family, address, family.info().usual.address);
            for (std::size_t other = 0; other < addresses.size(); ++other) {
                usable &= !shareBus(position, other) || (!addressesCollide(family, address, addresses[other]) &&
                                                         !addressesCollide(family, address, targetOf(other)));
            }
            SY_ASSIGN(const bool vacant, usable ? isVacant(session, position, address, stop) : false);
            if (vacant) {
                return address;
            }
        }
    }
    return fail(ErrorKind::BadInput, Tr::tr("Cells can only change places by way of a free address, and %1 has none.")
                                         .arg(scale_.cells[position].port));
}

Result<void> Renumbering::orderMoves(ConnectedScale& connected, const std::stop_token& stop)
{
    std::vector<int> addresses;
    std::vector<std::shared_ptr<Session>> sessions;
    std::vector<std::size_t> waiting;
    for (std::size_t position = 0; position < scale_.cells.size(); ++position) {
        addresses.push_back(scale_.cells[position].link.address);
        SY_ASSIGN(sessions.emplace_back(), connected.session(position, stop));
        if (addresses.back() == targetOf(position)) {
            continue;
        }
        waiting.push_back(position);
        SY_ASSIGN(const bool vacant, isVacant(*sessions.back(), position, targetOf(position), stop));
        if (!vacant) {
            return fail(
                ErrorKind::BadInput,
                Tr::tr("A device that is not part of the scale is in the way of address %1.").arg(targetOf(position)));
        }
    }
    const auto blockerOf = [&](std::size_t position) {
        return std::ranges::find_if(waiting, [&](std::size_t other) {
            return other != position && shareBus(position, other) &&
                   addressesCollide(sessions[position]->family(), addresses[other], targetOf(position));
        });
    };
    moves_.clear();
    while (!waiting.empty()) {
        const auto free =
            std::ranges::find_if(waiting, [&](std::size_t position) { return blockerOf(position) == waiting.end(); });
        if (free != waiting.end()) {
            moves_.push_back({*free, targetOf(*free)});
            waiting.erase(free);
        } else {
            const std::size_t blocker = *blockerOf(waiting.front());
            SY_ASSIGN(const int spare, spareFor(*sessions[blocker], blocker, addresses, stop));
            moves_.push_back({blocker, spare});
        }
        addresses[moves_.back().position] = moves_.back().to;
    }
    return {};
}

void Renumbering::describe(std::size_t position, const Family& family, Consequences seal)
{
    const RenumberingProgress::Cell& cell = progress_.cells[position];
    if (cell.now == targetOf(position) && !cell.movingTo) {
        return;
    }
    seal.movesLink = true;
    seal.notes << Tr::tr("The site's indicator, and whatever else reads the cells, must be told the new addresses.")
               << Tr::tr("The cells move one at a time, and may restart. Their calibration stays as it is.");
    preview_.members.push_back({Tr::tr("Cell %1").arg(position + 1),
                                &family.parameters(),
                                {{family.parameters().at("address").key, static_cast<double>(cell.now),
                                  static_cast<double>(targetOf(position))}},
                                seal});
}

Result<Renumbering> Renumbering::plan(ConnectedScale& connected, const Store& store, std::optional<int> start,
                                      const std::stop_token& stop)
{
    Renumbering self(store);
    self.scale_ = connected.scale();
    self.progress_.scale = self.scale_.id;
    SY_TRY(self.chooseTargets(connected, start));
    SY_TRY(self.orderMoves(connected, stop));
    for (std::size_t position = 0; position < self.scale_.cells.size(); ++position) {
        SY_ASSIGN(const std::shared_ptr<Session> session, connected.session(position));
        SY_ASSIGN(const Seal seal,
                  session->run([](Connection& connection) { return connection.device().seal(); }, stop));
        SY_ASSIGN(const DeviceRecord device, deviceByKey(store, self.progress_.cells[position].device));
        const Family& family = session->family();
        self.describe(position, family,
                      sealConsequences(seal, device.sealed, family.parameters().at("address").traits, true));
    }
    return self;
}

} // namespace steelyard
