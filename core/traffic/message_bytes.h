#pragma once

#include "core/bus/can_frame.h"

#include <QByteArray>
#include <QSharedData>

#include <string_view>

namespace steelyard {

// The bytes of one frame. A log has millions, so up to 15 of them need no allocation, and a copy needs no call.
class MessageBytes {
public:
    MessageBytes() = default;
    explicit MessageBytes(const CanFrame& frame) : size_(std::min<std::uint8_t>(frame.size, frame.data.size()))
    {
        std::ranges::copy(frame.data, short_.begin());
    }
    explicit MessageBytes(const QByteArray& bytes)
    {
        if (bytes.size() <= std::ssize(short_)) {
            std::ranges::copy(bytes, short_.begin());
            size_ = static_cast<std::uint8_t>(bytes.size());
        } else {
            long_.reset(new Long{{}, bytes});
        }
    }

    [[nodiscard]] std::string_view view() const
    {
        return long_ ? std::string_view(long_->bytes.constData(), long_->bytes.size())
                     : std::string_view(short_.data(), size_);
    }
    [[nodiscard]] std::size_t size() const { return view().size(); }
    [[nodiscard]] bool empty() const { return size() == 0; }
    [[nodiscard]] char operator[](std::size_t index) const { return view()[index]; }
    bool operator==(const MessageBytes& other) const { return view() == other.view(); }

private:
    struct Long : QSharedData {
        QByteArray bytes;
    };

    std::array<char, 15> short_{};
    std::uint8_t size_ = 0;
    QExplicitlySharedDataPointer<const Long> long_;
};

} // namespace steelyard
