#pragma once

#include "core/changes/plan.h"

namespace steelyard {

// A command as typed, in the family's own form. Whatever is not known to be a question counts as a change to the
// weighing, since nothing tells what it does.
struct RawCommand {
    QString text;
    RawMessage message;
    Consequences consequences;
};

Result<RawCommand> prepareRaw(Session& session, const Store& store, const QString& text);

struct RawReplies {
    QStringList lines;   // as they came, in text and hexadecimal
    QStringList decoded; // for people: each frame's meaning, and its bytes
};

// Sends it once, and gives all that comes back within a moment. A guarded question is asked
// as the driver asks it, and gives the last reply.
Result<RawReplies> sendRaw(Session& session, const Store& store, const RawCommand& command, const Consent& consent);

} // namespace steelyard
