#pragma once

#include <QImage>

#include <span>

namespace steelyard::ui {

// Takes the upright bars of many traces. Its pixels lie column by column, a byte each, so that a bar is filled at once;
// a painter would touch another line of memory for every pixel.
class ColumnCanvas {
public:
    // Clears it, and puts it there.
    void begin(const QRect& area);
    // Colour 0 is transparent.
    void fill(const QRect& bar, quint8 colour);
    // The image lasts until the next call.
    const QImage& finish(std::span<const QRgb> colours);

private:
    QRect area_;
    std::vector<quint8> pixels_;
    QImage image_;
};

} // namespace steelyard::ui
