#pragma once

#include "core/metrology/verdict.h"

#include <QColor>

namespace steelyard::ui {

// The colours of print. Each has a contrast of at least 5:1 with white.
inline constexpr QRgb printInk = 0x1C1F23;
inline constexpr QRgb printQuiet = 0x5F666E;
inline constexpr QRgb printAccent = 0x1F5F96;
inline constexpr QRgb printBad = 0xB3261E;

inline QColor printColourOf(Verdict verdict)
{
    switch (verdict) {
    case Verdict::Passed: return {QRgb(0x17753C)};
    case Verdict::Failed: return {printBad};
    case Verdict::Incomplete: break;
    }
    return {QRgb(0x9A5B00)};
}

} // namespace steelyard::ui
