#include "core/base/result.h"

#include "core/base/tr.h"

namespace steelyard {

tl::unexpected<Error> cancelled()
{
    return fail(ErrorKind::Cancelled, Tr::tr("Cancelled."));
}

Error oddReply(const QString& request, const QString& bytes)
{
    return {ErrorKind::OddReply,
            Tr::tr("The device answers “%1” with “%2”, which is not the form in its manual.").arg(request, bytes)};
}

QString errorKindName(ErrorKind kind)
{
    switch (kind) {
    case ErrorKind::BadInput: return "bad-input";
    case ErrorKind::Unsupported: return "unsupported";
    case ErrorKind::NeedsConsent: return "needs-consent";
    case ErrorKind::Sealed: return "sealed";
    case ErrorKind::PortMissing: return "port-missing";
    case ErrorKind::PortBusy: return "port-busy";
    case ErrorKind::PortForbidden: return "port-forbidden";
    case ErrorKind::PortLost: return "port-lost";
    case ErrorKind::OtherMaster: return "other-master";
    case ErrorKind::NoReply: return "no-reply";
    case ErrorKind::Garbled: return "garbled";
    case ErrorKind::OddReply: return "odd-reply";
    case ErrorKind::TakenForCommand: return "taken-for-command";
    case ErrorKind::Refused: return "refused";
    case ErrorKind::NoValidValue: return "no-valid-value";
    case ErrorKind::WrongDevice: return "wrong-device";
    case ErrorKind::NotWritten: return "not-written";
    case ErrorKind::Storage: return "storage";
    case ErrorKind::Cancelled: return "cancelled";
    }
    return {};
}

} // namespace steelyard
