#include "core/changes/seals.h"

#include "core/base/tr.h"

namespace steelyard {

QString SealStatus::describe() const
{
    QString text = marked ? Tr::tr("Marked as sealed") : Tr::tr("Not sealed");
    if (seal.legalSwitch) {
        text = Tr::tr("Sealed by its legal switch");
    }
    return seal.counter ? Tr::tr("%1, counter %2").arg(text).arg(*seal.counter) : text;
}

Result<SealStatus> sealStatus(Session& session, const Store& store)
{
    return session.run([&](Connection& connection) -> Result<SealStatus> {
        SY_ASSIGN(const Seal seal, connection.device().seal());
        SY_ASSIGN(const DeviceRecord device, recordOf(store, connection));
        return SealStatus{seal, device.sealed};
    });
}

Result<SealStatus> setSealMark(Session& session, const Store& store, bool marked)
{
    SY_ASSIGN(const DeviceRecord device, recordOf(store, session));
    SY_TRY(markSealed(store, device.key, marked));
    return sealStatus(session, store);
}

} // namespace steelyard
