#include "core/changes/writes.h"

#include "core/base/tr.h"
#include "core/changes/link_moves.h"

namespace steelyard {

namespace {

constexpr int mostSendings = 4;

} // namespace

Error notWritten(const ParameterSpec& spec, const Value& wanted, const Value& found)
{
    return {
        ErrorKind::NotWritten,
        Tr::tr("%1 was written as %2, but reads back as %3.").arg(spec.name(), plainText(wanted), plainText(found))};
}

Result<void> writeValue(Connection& connection, const ParameterSpec& spec, const Value& value)
{
    Device& device = connection.device();
    const LinkSettings origin = device.link();
    const bool movesAtOnce = spec.is(Trait::Link) && !spec.is(Trait::NeedsRestart);
    LinkSettings target = origin;
    if (movesAtOnce) {
        SY_ASSIGN(target, device.linkWith({device, {{spec.key, value, value}}}));
    }
    std::optional<Value> acknowledgedAs;
    for (int sending = 1;; ++sending) {
        Result<void> sent = device.write(spec, value);
        if (!sent && !outcomeUnknown(sent)) {
            return sent;
        }
        if (movesAtOnce) {
            SY_TRY(locate(connection, {target, origin}, 2));
        }
        // These may read otherwise for now; the plan's last reading judges them.
        if (sent && spec.traits.testAnyFlags(Trait::NeedsRestart | Trait::Latched)) {
            return {};
        }
        SY_ASSIGN(Value found, device.read(spec));
        if (!spec.matches(value, found)) {
            SY_ASSIGN(found, device.read(spec)); // a reply without a checksum may have been hit by noise
        }
        if (spec.matches(value, found)) {
            return {};
        }
        // A request without a checksum may have arrived with another value, but hardly twice with the same.
        if (sending == mostSendings || (sent && std::exchange(acknowledgedAs, found) == found)) {
            return fail(notWritten(spec, value, found));
        }
    }
}

Result<void> storeGroup(Device& device, int group)
{
    SY_ASSIGN(const Seal before, device.seal());
    for (int sending = 1;; ++sending) {
        Result<void> sent = device.store(group);
        if (!outcomeUnknown(sent) || sending == mostSendings) {
            return sent;
        }
        SY_TRY(device.line().pause(1s));
        SY_ASSIGN(const Seal after, device.seal());
        if (after.counter != before.counter) {
            return {};
        }
    }
}

} // namespace steelyard
