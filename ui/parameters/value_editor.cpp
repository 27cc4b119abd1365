#include "ui/parameters/value_editor.h"

#include "ui/parameters/value_text.h"
#include "ui/widgets/controls.h"

#include <QComboBox>
#include <QEvent>
#include <QLineEdit>

namespace steelyard::ui {

QWidget* createValueEditor(const ParameterSpec& spec, QWidget* parent)
{
    QWidget* editor = nullptr;
    if (!listedValues(spec).empty()) {
        auto* list = new QComboBox(parent);
        for (const Choice& choice : listedValues(spec)) {
            list->addItem(explainValue(spec, choice.value), choice.value);
        }
        ignoreWheel(list);
        editor = list;
    } else {
        editor = new QLineEdit(parent);
        editor->setToolTip(spec.describeRange());
    }
    editor->setObjectName(spec.key);
    editor->setAccessibleName(spec.label);
    return editor;
}

void setEditorValue(QWidget* editor, const Value& value)
{
    if (auto* list = qobject_cast<QComboBox*>(editor)) {
        list->setCurrentIndex(list->findData(numberOf(value)));
    } else if (auto* line = qobject_cast<QLineEdit*>(editor)) {
        line->setText(std::holds_alternative<double>(value) ? localNumber(numberOf(value)) : plainText(value));
    }
}

Result<Value> editorValue(const QWidget* editor, const ParameterSpec& spec)
{
    if (const auto* list = qobject_cast<const QComboBox*>(editor)) {
        return spec.parse(list->currentIndex() < 0 ? QString() : plainNumber(list->currentData().toDouble()),
                          DecimalMark::Point);
    }
    return spec.parse(qobject_cast<const QLineEdit*>(editor)->text(), localDecimalMark());
}

void onEdited(QWidget* editor, const std::function<void()>& react)
{
    if (auto* list = qobject_cast<QComboBox*>(editor)) {
        QObject::connect(list, &QComboBox::activated, editor, react);
    } else if (auto* line = qobject_cast<QLineEdit*>(editor)) {
        QObject::connect(line, &QLineEdit::textEdited, editor, react);
    }
}

} // namespace steelyard::ui
