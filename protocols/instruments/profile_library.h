#pragma once

#include "core/device/instrument.h"

class QJsonObject;

namespace steelyard::instruments {

// Takes the content of a profile's file, whose format and version have been checked.
Result<std::shared_ptr<const InstrumentProfile>> parseProfile(const QJsonObject& body, const QString& name,
                                                              const QString& file = {});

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
