#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace steelyard::ui {

using FileChosen = std::function<void(const QString& path)>;
void askFileToOpen(QWidget* parent, const QString& title, const QString& filter, const QString& folder,
                   const FileChosen& chosen);
// The suggestion's suffix is added to a name without one.
void askFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggestion,
                   const FileChosen& chosen);

} // namespace steelyard::ui
