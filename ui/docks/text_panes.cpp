#include "ui/docks/text_panes.h"

#include <QFontDatabase>

namespace steelyard::ui {

LinePane::LinePane(const QString& name, const QString& whenEmpty, QWidget* parent) : QPlainTextEdit(parent)
{
    constexpr int mostLines = 5000;
    setAccessibleName(name);
    setPlaceholderText(whenEmpty);
    setReadOnly(true);
    setLineWrapMode(NoWrap);
    setMaximumBlockCount(mostLines);
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setMinimumHeight(60);
}

} // namespace steelyard::ui
