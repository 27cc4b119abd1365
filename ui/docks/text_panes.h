#pragma once

#include <QPlainTextEdit>

namespace steelyard::ui {

// Lines that scroll by; the oldest are dropped.
class LinePane : public QPlainTextEdit {
    Q_OBJECT

public:
    LinePane(const QString& name, const QString& whenEmpty, QWidget* parent = nullptr);
};

} // namespace steelyard::ui
