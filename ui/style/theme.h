#pragma once

#include <QColor>
#include <QIcon>

class QLabel;

namespace steelyard::ui {

void applyTheme(bool dark, bool highContrast = false);
[[nodiscard]] bool themeIsDark();
[[nodiscard]] bool themeIsHighContrast();

// Drawn in the text colour of whichever theme is on.
QIcon icon(const QString& name);

enum class Tone { Good, Caution, Bad, Quiet };
QColor colourOf(Tone tone);

// Plain text that wraps, whatever characters it holds.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
void scaleFont(QWidget* widget, double factor, bool bold = false);

} // namespace steelyard::ui
