#pragma once

#include <QStringList>

#include <functional>

class QHBoxLayout;
class QPushButton;
class QTreeWidget;
class QWidget;

namespace steelyard::ui {

// A flat list whose columns fit their contents, but for `stretched`.
QTreeWidget* makeTable(const QString& name, const QString& title, const QStringList& headers, int stretched = 0);
// One that Enter does not press unless it has the focus.
QPushButton* makeButton(const QString& name, const QString& text, const std::function<void()>& pressed);
// A null widget is a gap that stretches.
QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets);
// In letters and lines of its font.
void resizeInLetters(QWidget* widget, int letters, int lines);

using FileChosen = std::function<void(const QString& path)>;
void askFileToOpen(QWidget* parent, const QString& title, const QString& filter, const QString& folder,
                   const FileChosen& chosen);
// The suggestion's suffix is added to a name without one.
void askFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggestion,
                   const FileChosen& chosen);

} // namespace steelyard::ui
