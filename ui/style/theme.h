#pragma once

#include <QColor>
#include <QIcon>

namespace steelyard::ui {

void applyTheme(bool dark, bool highContrast = false);
[[nodiscard]] bool themeIsDark();
[[nodiscard]] bool themeIsHighContrast();

// Drawn in the text colour of whichever theme is on.
QIcon icon(const QString& name);

enum class Tone { Good, Caution, Bad, Quiet };
QColor colourOf(Tone tone);

} // namespace steelyard::ui
