// The node's NMT state: how the driver learns it, borrows it and puts it back.

#include "core/base/tr.h"
#include "protocols/em100/canopen_driver.h"

namespace steelyard::em100 {

using canopen::NmtCommand;
using canopen::NmtState;

Result<CanopenDriver::Observation> CanopenDriver::observe()
{
    constexpr double slowestRate = 75.0 / 128;
    constexpr double lastSynchronousType = 240;
    SY_ASSIGN(const std::optional<double> rate, readingsPerSecond());
    SY_ASSIGN(const std::optional<double> inhibit, ifReadable(readNumber("tpdo1_inhibit")));
    SY_ASSIGN(const std::optional<double> type, ifReadable(readNumber("tpdo1_type")));
    bool wouldSend = type > lastSynchronousType;
    for (const int pdo : {1, 4}) {
        SY_ASSIGN(const std::optional<double> cobId, ifReadable(readNumber(QString("tpdo%1_id").arg(pdo))));
        if (const auto id = cobId ? canopen::pdoIdentifier(static_cast<std::uint32_t>(*cobId)) : std::nullopt) {
            watch_.expectPdo(pdo, *id);
        } else if (pdo == 1) {
            wouldSend = false;
        }
    }
    // Long enough for two frames, since one can be lost.
    const Duration period = fromSeconds(1 / rate.value_or(slowestRate) + inhibit.value_or(0) / 10'000);
    SY_ASSIGN(const std::optional<NmtState> heard, watch_.listenForState(2 * period + 200ms));
    return Observation{heard.value_or(NmtState::PreOperational), heard || wouldSend};
}

// It sends no boot-up message, so a restart shows only as a short silence. NoReply if the silence lasts.
Result<bool> CanopenDriver::isRestarting()
{
    CanChannel& channel = line().can();
    const CanRequest ping = canopen::uploadRequest(link().address, canopen::vendorId, "vendor_id");
    CanRequest hasty = ping;
    hasty.timeout = 60ms;
    if (const Result<CanFrame> reply = channel.ask(hasty); !failedWith(reply, ErrorKind::NoReply)) {
        return reply.map([](const CanFrame& /*vendor*/) { return false; });
    }
    // If it was the computer or the adapter that stalled, the replies are still to come.
    int lateReplies = 0;
    const canopen::StrayFrame late(channel,
                                   [&](const CanFrame& frame) { return ping.explain(frame) && ++lateReplies > 1; });
    SY_TRY(channel.listenUntil(line().now() + 1s));
    SY_TRY(channel.ask(ping, 2));
    return !late.heard();
}

Result<void> CanopenDriver::changeState(NmtCommand command, bool answersNow)
{
    SY_ASSIGN(const std::optional<ZeroAndTare> before, answersNow ? zeroAndTare() : std::optional<ZeroAndTare>());
    const int bootUps = watch_.bootUps();
    SY_TRY(watch_.command(command));
    SY_ASSIGN(const bool wasAway, isRestarting());
    SY_ASSIGN(const std::optional<ZeroAndTare> after, before ? zeroAndTare() : before);
    // The module may move a tare by itself, but drops none.
    const bool forgot =
        before && after && ((before->zeroed && !after->zeroed) || (before->tare != 0 && after->tare == 0));
    if (wasAway || forgot) {
        return fail(report({.request = Tr::tr("NMT command"), .actions = {"SR"}, .before = before}));
    }
    if (watch_.bootUps() != bootUps && command != NmtCommand::ResetCommunication) {
        return fail(report({.request = Tr::tr("NMT command"), .actions = {"nmt_reset_communication"}}));
    }
    return {};
}

// A stopped node answers no SDO. It is woken for as long as the connection lasts.
Result<void> CanopenDriver::wakeIfStopped()
{
    if (watch_.askState().value_or(NmtState::BootUp) != NmtState::Stopped) {
        return {};
    }
    foundStopped_ = true;
    return sendUntilAnswered([this] { return changeState(NmtCommand::PreOperational, false); });
}

void CanopenDriver::stopAgain()
{
    const CanRequest ping = canopen::uploadRequest(link().address, canopen::vendorId, "vendor_id");
    for (int attempt = 0; attempt < 3 && foundStopped_; ++attempt) {
        if (watch_.command(NmtCommand::Stop) && failedWith(line().can().ask(ping, 2), ErrorKind::NoReply)) {
            foundStopped_ = false;
            returned(wokenLoan);
        }
    }
}

Result<void> CanopenDriver::endStream()
{
    line().can().removeListener(&heard_);
    heard_.clear();
    streamed_ = nullptr;
    if (borrowed(signalLoan)) {
        SY_TRY(perform(parameters().at("SN"), {}));
        returned(signalLoan);
    }
    for (int attempt = 0; borrowed(startedLoan); ++attempt) {
        if (attempt == 4) {
            return fail(ErrorKind::Refused, Tr::tr("The module stays operational, and goes on sending. Other equipment "
                                                   "on the bus may be starting it."));
        }
        SY_TRY(changeState(NmtCommand::PreOperational));
        SY_ASSIGN(const Observation seen, observe());
        if (seen.state != NmtState::Operational) {
            returned(startedLoan);
        }
    }
    return {};
}

// If the node cannot be reached, this stays owed, for it would otherwise pass as somebody else's.
void CanopenDriver::stopStream()
{
    if (const Result<void> ended = endStream(); failedWith(ended, ErrorKind::TakenForCommand)) {
        remark(ended.error().message);
        static_cast<void>(endStream());
    }
}

Result<void> CanopenDriver::giveBack(const QString& what, double /*found*/)
{
    SY_TRY(endStream());
    if (what == wokenLoan && !foundStopped_) {
        // It is needed awake, and is stopped on leaving, unless somebody has started it since.
        SY_ASSIGN(const Observation seen, observe());
        foundStopped_ = seen.state != NmtState::Operational;
    }
    return {};
}

Result<void> CanopenDriver::restart()
{
    stopStream();
    SY_ASSIGN(const Observation before, observe());
    for (int repeat = 0; repeat < 2; ++repeat) { // in case one is lost or damaged
        SY_TRY(watch_.command(NmtCommand::ResetNode));
    }
    SY_TRY(line().pause(1s));
    return before.state == NmtState::Operational ? watch_.command(NmtCommand::Start) : Result<void>();
}

void CanopenDriver::release()
{
    stopStream();
    stopAgain();
}

// An SDO read begins with 0x40, which is SN in RPDO1 and SMV in RPDO3.
Error CanopenDriver::reportStrayPdo(const QString& request)
{
    if (borrowed(startedLoan)) {
        static_cast<void>(borrow(signalLoan, 0));
    }
    return report({.request = request,
                   .note = Tr::tr("It arrived as a process command (PDO), which can switch what the module sends to "
                                  "the net weight or to the bridge signal. If other equipment reads that, choose the "
                                  "net weight (SN) or the gross weight (SG) again.")});
}

} // namespace steelyard::em100
