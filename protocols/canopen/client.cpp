#include "protocols/canopen/client.h"

#include "core/base/tr.h"

#include <QScopeGuard>

namespace steelyard::canopen {

namespace {

auto explainer(int node, ObjectAddress object, SdoReply::Kind wanted)
{
    return [=](const CanFrame& frame) -> std::optional<QString> {
        const std::optional<SdoReply> reply = parseSdoReply(frame, node, object);
        if (reply && reply->kind == SdoReply::Kind::Abort) {
            return abortText(reply->data);
        }
        if (!reply || reply->kind != wanted) {
            const bool odd = wanted == SdoReply::Kind::Value && isSdoReplyAbout(frame, node, object);
            return odd ? std::optional(Tr::tr("not understood")) : std::nullopt;
        }
        return wanted == SdoReply::Kind::Value ? QString("%1 = 0x%2").arg(object.text()).arg(reply->data, 0, 16)
                                               : Tr::tr("done");
    };
}

Result<SdoReply> unlessAborted(const CanFrame& frame, int node, ObjectAddress object, const QString& name)
{
    const SdoReply reply = parseSdoReply(frame, node, object).value();
    if (reply.kind == SdoReply::Kind::Abort) {
        return fail(ErrorKind::Refused, Tr::tr("The device refuses %1: %2.").arg(name, abortText(reply.data)));
    }
    return reply;
}

} // namespace

CanRequest uploadRequest(int node, ObjectAddress object, const QString& name)
{
    return {.frame = sdoUpload(node, object),
            .meaning = Tr::tr("read %1").arg(name),
            .explain = explainer(node, object, SdoReply::Kind::Value)};
}

Result<SdoReply> upload(Line& line, int node, ObjectAddress object, const QString& name, Asking asking,
                        const std::function<bool(const SdoReply&)>& fits)
{
    const auto classify = [&](const CanFrame& frame) {
        const std::optional<SdoReply> reply = parseSdoReply(frame, node, object);
        if (!reply || reply->kind == SdoReply::Kind::Confirmation) {
            return ReplyForm::Odd;
        }
        if (reply->kind == SdoReply::Kind::Abort) {
            return ReplyForm::Refusal;
        }
        return fits(*reply) ? ReplyForm::Value : ReplyForm::Odd;
    };
    constexpr ObjectAddress deviceType{0x1000, 0};
    const ObjectAddress control = object.number() == deviceType.number() ? vendorId : deviceType;
    SY_ASSIGN(const CanFrame reply, askForValue(line, uploadRequest(node, object, name),
                                                uploadRequest(node, control, control.text()), classify, asking));
    return unlessAborted(reply, node, object, name);
}

Result<void> download(CanChannel& channel, int node, ObjectAddress object, std::uint32_t data, int size,
                      const QString& name)
{
    SY_ASSIGN(const CanFrame reply,
              channel.command({sdoDownload(node, object, data, size), Tr::tr("write %1").arg(name), 1s,
                               explainer(node, object, SdoReply::Kind::Confirmation)}));
    SY_TRY(unlessAborted(reply, node, object, name));
    return {};
}

Result<void> sendInTurn(Line& line, int bitRate, std::span<const CanFrame> frames, const QString& meaning,
                        const CanChannel::Listener& listener)
{
    constexpr std::size_t framesBeforeJudging = 8;
    CanChannel& channel = line.can();
    SY_TRY(channel.use(bitRate));
    channel.addListener(&listener, listener);
    const auto stopListening = qScopeGuard([&] { channel.removeListener(&listener); });
    Instant next = line.now();
    for (std::size_t index = 0; index < frames.size(); ++index) {
        SY_TRY(channel.send(frames[index], meaning));
        const int bits = 60 + 10 * frames[index].size;
        next = std::max(next, line.now() - 2ms) + std::max<Duration>(600us, Duration(1s) * bits / bitRate);
        SY_TRY(channel.listenUntil(next));
        if (index + 1 == framesBeforeJudging) {
            SY_ASSIGN(const CanState state, channel.state());
            if (state != CanState::Healthy) {
                break;
            }
        }
    }
    SY_TRY(channel.listenUntil(line.now() + 80ms));
    return {};
}

Result<std::set<int>> findNodes(Line& line, int bitRate, const std::vector<int>& candidates)
{
    std::vector<CanFrame> probes;
    probes.reserve(candidates.size());
    std::set<int> nodes;
    for (const int node : candidates) {
        const CanFrame probe = sdoUpload(node, vendorId);
        if (line.can().overheard(probe.id)) {
            nodes.insert(node); // another master is asking it
        } else {
            probes.push_back(probe);
        }
    }
    SY_TRY(sendInTurn(line, bitRate, probes, Tr::tr("looking for a CANopen device"),
                      [&](const CanFrame& frame, Instant /*at*/) -> std::optional<QString> {
                          const int node = nodeOwning(frame.id).value_or(0);
                          if (!isSdoReplyAbout(frame, node, vendorId)) {
                              return std::nullopt;
                          }
                          nodes.insert(node);
                          return Tr::tr("node %1 answers").arg(node);
                      }));
    return nodes;
}

} // namespace steelyard::canopen
