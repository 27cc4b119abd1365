#pragma once

#include "core/device/parameter.h"

#include <QVariant>

// How the journal's values stand in the store's columns.
namespace steelyard {

inline QVariant toColumn(const Value& value)
{
    return std::visit([](const auto& held) { return QVariant(held); }, value);
}

inline QVariant toColumn(std::optional<int> number)
{
    return number ? QVariant(*number) : QVariant();
}

inline Value valueFrom(const QVariant& column)
{
    return column.typeId() == QMetaType::QString ? Value(column.toString()) : Value(column.toDouble());
}

inline std::optional<int> counterFrom(const QVariant& column)
{
    return column.isNull() ? std::nullopt : std::optional(column.toInt());
}

} // namespace steelyard
