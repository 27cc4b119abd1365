#pragma once

#include "core/device/message_composer.h"

namespace steelyard::mantracan {

// How a stream message carries its value (chapter 3, Data Types).
struct MessageLayout {
    CanFrame blank; // the identifier, the length and the fixed bytes
    int format = 0;
    int byteOrder = 0;
    int position = 1;
    double gain = 1;
    double offset = 0;

    // Reads the layout from the parameters whose keys begin with `prefix`, such as MSG1.
    static Result<MessageLayout> from(const QString& prefix, const NumericSettings& settings, bool extended);

    [[nodiscard]] CanFrame encode(double value) const;
    // Nothing where the format is at the end of its range, and so may have been exceeded.
    [[nodiscard]] std::optional<double> decode(const CanFrame& frame) const;
};

class Composer final : public MessageComposer {
public:
    [[nodiscard]] std::vector<MessageSlot> messages(const LinkSettings& link) const override;
    [[nodiscard]] Result<CanFrame> compose(const MessageSlot& message, const NumericSettings& settings,
                                           double value) const override;
};

} // namespace steelyard::mantracan
