#include "ui/chart/column_canvas.h"

#include <algorithm>
#include <cstring>

namespace steelyard::ui {

void ColumnCanvas::begin(const QRect& area)
{
    area_ = area;
    pixels_.resize(static_cast<std::size_t>(area.width()) * area.height());
    std::memset(pixels_.data(), 0, pixels_.size());
}

void ColumnCanvas::fill(const QRect& bar, quint8 colour)
{
    const int top = std::max(bar.top(), area_.top());
    const int length = std::min(bar.bottom(), area_.bottom()) - top + 1;
    const int right = std::min(bar.right(), area_.right());
    for (int x = std::max(bar.left(), area_.left()); x <= right && length > 0; ++x) {
        std::memset(&pixels_[(x - area_.left()) * area_.height() + top - area_.top()], colour, length);
    }
}

const QImage& ColumnCanvas::finish(std::span<const QRgb> colours)
{
    if (image_.size() != area_.size()) {
        image_ = QImage(area_.size(), QImage::Format_ARGB32_Premultiplied);
    }
    const int width = area_.width();
    const int height = area_.height();
    auto* const image = reinterpret_cast<QRgb*>(image_.bits());
    // A strip at a time, whose columns stay in the processor's cache.
    constexpr int strip = 256;
    for (int left = 0; left < width; left += strip) {
        const int columns = std::min(strip, width - left);
        for (int y = 0; y < height; ++y) {
            const quint8* const from = &pixels_[left * height + y];
            QRgb* const to = image + y * width + left;
            for (std::ptrdiff_t x = 0; x < columns; ++x) {
                to[x] = colours[from[x * height]];
            }
        }
    }
    return image_;
}

} // namespace steelyard::ui
