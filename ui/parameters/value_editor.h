#pragma once

#include "core/device/parameter.h"

#include <functional>

class QWidget;

namespace steelyard::ui {

// A list for a choice, and a line for anything else. The mouse wheel changes neither.
QWidget* createValueEditor(const ParameterSpec& spec, QWidget* parent);
void setEditorValue(QWidget* editor, const Value& value);
Result<Value> editorValue(const QWidget* editor, const ParameterSpec& spec);
void onEdited(QWidget* editor, const std::function<void()>& react);

} // namespace steelyard::ui
