#pragma once

#include <QStringList>

#include <functional>

class QHBoxLayout;
class QLabel;
class QPushButton;
class QTreeWidget;
class QWidget;

namespace steelyard::ui {

// Makes a flat list whose columns fit their contents, but for `stretched`.
QTreeWidget* makeTable(const QString& name, const QString& title, const QStringList& headers, int stretched = 0);
// Lets the rows grow to show all the text of that column.
void wrapColumn(QTreeWidget* table, int column);
// Makes a button that Enter does not press unless it has the focus.
QPushButton* makeButton(const QString& name, const QString& text, const std::function<void()>& pressed);
// A null widget is a gap that stretches.
QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets);
// The size is in letters and lines of the widget's font.
void resizeInLetters(QWidget* widget, int letters, int lines);

// Makes a label of plain text that wraps, whatever characters it holds.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
void scaleFont(QWidget* widget, double factor, bool bold = false);
// Lets the wheel scroll past the widget.
void ignoreWheel(QWidget* widget);

} // namespace steelyard::ui
