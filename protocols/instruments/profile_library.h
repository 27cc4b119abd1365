#pragma once

#include "core/device/instrument.h"

namespace steelyard::instruments {

// The profiles of resources/profiles, and those in a folder of the user's.
class ProfileLibrary final : public InstrumentProfiles {
public:
    explicit ProfileLibrary(QString folder) : folder_(std::move(folder)) {}

    [[nodiscard]] ProfileList list() const override;
    [[nodiscard]] Result<std::shared_ptr<const InstrumentProfile>> find(const QString& profile) const override;
    [[nodiscard]] QString folder() const override { return folder_; }

private:
    QString folder_;
};

} // namespace steelyard::instruments
