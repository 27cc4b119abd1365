#pragma once

#include "core/store/device_records.h"

namespace steelyard {

struct SealStatus {
    Seal seal;
    bool marked = false; // by the user, on this computer

    [[nodiscard]] bool sealed() const { return marked || seal.legalSwitch; }
    [[nodiscard]] QString describe() const;
};

Result<SealStatus> sealStatus(Session& session, const Store& store);
Result<SealStatus> setSealMark(Session& session, const Store& store, bool marked);

} // namespace steelyard
