#pragma once

#include "core/device/device.h"

#include <map>

namespace steelyard {

using NumericSettings = std::map<QString, double>;

struct MessagePreset {
    QString key;
    QString label;
    NumericSettings settings;
};

// A frame that the device sends, or waits for, and the parameters that define it.
struct MessageSlot {
    QString key;
    QString label;
    QStringList parameters;
    bool carriesValue = false;
    std::vector<MessagePreset> presets;
};

// A family has this if the user lays out its CAN messages. It does no I/O.
class MessageComposer {
public:
    virtual ~MessageComposer() = default;

    [[nodiscard]] virtual std::vector<MessageSlot> messages(const LinkSettings& link) const = 0;
    // The frame that those settings give for that value. BadInput where they do not fit together.
    [[nodiscard]] virtual Result<CanFrame> compose(const MessageSlot& message, const NumericSettings& settings,
                                                   double value) const = 0;
};

} // namespace steelyard
