#pragma once

#include "core/base/enums.h"
#include "core/metrology/units.h"

#include <QDateTime>
#include <QJsonArray>
#include <QJsonObject>

#include <optional>
#include <vector>

namespace steelyard {

// A stored type names its members once, in a function fields(auto& field, Type& value) that calls
// field("name", value.member) for each. A member that the JSON lacks keeps its default.
namespace archive {

template <typename T>
constexpr bool isOptional = false;
template <typename T>
constexpr bool isOptional<std::optional<T>> = true;
template <typename T>
constexpr bool isVector = false;
template <typename T>
constexpr bool isVector<std::vector<T>> = true;

template <typename T>
QJsonValue write(const T& value)
{
    if constexpr (isOptional<T>) {
        return value ? write(*value) : QJsonValue();
    } else if constexpr (isVector<T> || std::is_same_v<T, QStringList>) {
        QJsonArray list;
        for (const auto& item : value) {
            list.append(write(item));
        }
        return list;
    } else if constexpr (std::is_enum_v<T>) {
        return nameOf(value);
    } else if constexpr (std::is_same_v<T, QDateTime> || std::is_same_v<T, QDate>) {
        return value.toString(Qt::ISODateWithMs);
    } else if constexpr (std::is_same_v<T, Unit>) {
        return value.symbol();
    } else if constexpr (std::is_same_v<T, QByteArray>) {
        return QString::fromLatin1(value.toBase64());
    } else if constexpr (std::is_constructible_v<QJsonValue, T>) {
        return value;
    } else {
        QJsonObject object;
        const auto field = [&object](const char* name, const auto& member) { object.insert(name, write(member)); };
        fields(field, const_cast<T&>(value)); // only read
        return object;
    }
}

template <typename T>
bool readPlain(const QJsonValue& json, T& value)
{
    if constexpr (std::is_enum_v<T>) {
        return enumNamed<T>(json.toString()).map([&value](T named) { value = named; }).has_value();
    } else if constexpr (std::is_same_v<T, QDateTime> || std::is_same_v<T, QDate>) {
        value = T::fromString(json.toString(), Qt::ISODate);
        return value.isValid() || json == QString();
    } else if constexpr (std::is_same_v<T, QByteArray>) {
        value = QByteArray::fromBase64(json.toString().toLatin1());
        return json.isString();
    } else if constexpr (std::is_same_v<T, Unit>) {
        value = Unit(json.toString());
        return json.isString();
    } else if constexpr (std::is_same_v<T, QJsonObject>) {
        value = json.toObject();
        return json.isObject();
    } else {
        value = json.toVariant().value<T>();
        return json.type() == QJsonValue(value).type();
    }
}

// The name of the first member that is of the wrong kind goes to `wrong`.
template <typename T>
bool read(const QJsonValue& json, T& value, QString& wrong)
{
    if constexpr (isOptional<T>) {
        value.reset();
        return json.isNull() || read(json, value.emplace(), wrong);
    } else if constexpr (isVector<T> || std::is_same_v<T, QStringList>) {
        value.clear();
        const QJsonArray list = json.toArray();
        return json.isArray() && std::all_of(list.begin(), list.end(), [&](const QJsonValue& item) {
                   return read(item, value.emplace_back(), wrong);
               });
    } else if constexpr (std::is_enum_v<T> || std::is_constructible_v<QJsonValue, T> || std::is_same_v<T, QDateTime> ||
                         std::is_same_v<T, QDate> || std::is_same_v<T, QByteArray> || std::is_same_v<T, Unit>) {
        return readPlain(json, value);
    } else {
        const QJsonObject object = json.toObject();
        const auto field = [&](const char* name, auto& member) {
            if (object.contains(name) && !read(object[name], member, wrong) && wrong.isEmpty()) {
                wrong = name;
            }
        };
        fields(field, value);
        return json.isObject() && wrong.isEmpty();
    }
}

} // namespace archive

template <typename T>
QJsonObject toArchive(const T& value)
{
    return archive::write(value).toObject();
}

template <typename T>
Result<T> fromArchive(const QJsonValue& json)
{
    T value;
    if (QString wrong; !archive::read(json, value, wrong)) {
        return fail(ErrorKind::BadInput, Tr::tr("A record is damaged: “%1” holds the wrong kind of value.").arg(wrong));
    }
    return value;
}

} // namespace steelyard
