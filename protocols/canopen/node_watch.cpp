#include "protocols/canopen/node_watch.h"

#include "core/base/tr.h"

#include <QDebug>

namespace steelyard::canopen {

NodeWatch::NodeWatch(Line& line, std::function<int()> node) : line_(line), node_(std::move(node))
{
    line.can().addListener(this, [this](const CanFrame& frame, Instant /*at*/) { return hear(frame); });
}

std::optional<QString> NodeWatch::hear(const CanFrame& frame)
{
    const int node = node_();
    if (const std::optional<NmtState> state = parseNodeState(frame, node)) {
        state_ = state;
        bootUps_ += state == NmtState::BootUp ? 1 : 0;
        return nmtStateText(*state);
    }
    if (const std::optional<std::uint16_t> code = parseEmergency(frame, node)) {
        emergency_ = code;
        qWarning().noquote() << Tr::tr("Emergency from node %1: %2").arg(node).arg(emergencyText(*code));
        return emergencyText(*code);
    }
    const std::uint32_t base = frame.id - node;
    const auto moved = movedPdos_.find(frame.id);
    const bool usual = base >= 0x180 && base <= 0x480 && base % 0x100 == 0x80;
    if (!frame.extended && !frame.remote && (usual || moved != movedPdos_.end())) {
        state_ = NmtState::Operational;
        static const QStringList names{"TPDO1", "TPDO2", "TPDO3", "TPDO4"};
        return names[(moved != movedPdos_.end() ? moved->second : static_cast<int>(base / 0x100)) - 1];
    }
    return std::nullopt;
}

Result<std::optional<NmtState>> NodeWatch::listenForState(Duration patience)
{
    SY_TRY(line_.can().listenUntil(line_.now()));
    state_.reset();
    const Instant deadline = line_.now() + patience;
    while (!state_ && line_.now() < deadline) {
        SY_TRY(line_.can().listenUntil(line_.now() + 20ms));
    }
    return state_;
}

Result<NmtState> NodeWatch::askState()
{
    const int node = node_();
    SY_ASSIGN(const CanFrame reply,
              line_.can().command({.frame = guardRequest(node),
                                   .meaning = Tr::tr("node guarding"),
                                   .explain = [node](const CanFrame& frame) -> std::optional<QString> {
                                       const std::optional<NmtState> state = parseNodeState(frame, node);
                                       return state ? std::optional(nmtStateText(*state)) : std::nullopt;
                                   }}));
    return parseNodeState(reply, node).value();
}

Result<void> NodeWatch::command(NmtCommand command)
{
    SY_TRY(line_.can().send(nmtFrame(command, node_()), Tr::tr("NMT command")));
    SY_TRY(line_.can().listenUntil(line_.now() + 30ms));
    return {};
}

} // namespace steelyard::canopen
