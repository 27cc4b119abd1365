#include "protocols/instruments/profile_fields.h"

#include <algorithm>
#include <cmath>

namespace steelyard::instruments {

bool ProfileFields::offers(const QString& name)
{
    asked_ << name;
    return has(name);
}

void ProfileFields::complain(const QString& name, const QString& problem)
{
    if (!absent_ && !faulty_.contains(name)) {
        faulty_ << name;
        problems_ << Tr::tr("The field “%1” %2").arg(path_ + name.left(40), problem);
    }
}

std::optional<QJsonValue> ProfileFields::take(const QString& name, QJsonValue::Type type, bool required,
                                              const QString& ifWrong)
{
    asked_ << name;
    QJsonValue value = object_.value(name);
    if (value.type() == type) {
        return value;
    }
    if (has(name) || required) {
        complain(name, has(name) ? ifWrong : Tr::tr("is missing."));
    }
    return std::nullopt;
}

QString ProfileFields::text(const QString& name, const std::optional<QString>& byDefault)
{
    const auto value = take(name, QJsonValue::String, !byDefault, Tr::tr("must be a text in quotation marks."));
    if (value && !byDefault && value->toString().trimmed().isEmpty()) {
        complain(name, Tr::tr("is empty."));
    }
    return value ? value->toString() : byDefault.value_or(QString());
}

QByteArray ProfileFields::bytes(const QString& name, const std::optional<QString>& byDefault)
{
    const QString characters = text(name, byDefault);
    if (std::ranges::any_of(characters, [](QChar character) { return character.unicode() > 0xFF; })) {
        complain(name, Tr::tr("has a character that is no single byte."));
    }
    return characters.toLatin1();
}

double ProfileFields::number(const QString& name, std::optional<double> byDefault)
{
    constexpr double largest = 1e15;
    const QString ifWrong = Tr::tr("must be a number of a usable size, without quotation marks.");
    const auto value = take(name, QJsonValue::Double, !byDefault, ifWrong);
    if (value && std::abs(value->toDouble()) <= largest) {
        return value->toDouble();
    }
    if (value) {
        complain(name, ifWrong);
    }
    return byDefault.value_or(0);
}

int ProfileFields::whole(const QString& name, int lowest, int highest, std::optional<int> byDefault)
{
    const QString ifWrong =
        Tr::tr("must be a whole number from %1 to %2, without quotation marks.").arg(lowest).arg(highest);
    if (const auto value = take(name, QJsonValue::Double, !byDefault, ifWrong)) {
        if (const int given = value->toInt(lowest - 1); given >= lowest && given <= highest) {
            return given;
        }
        complain(name, ifWrong);
    }
    return byDefault.value_or(lowest);
}

bool ProfileFields::flag(const QString& name)
{
    return take(name, QJsonValue::Bool, false, Tr::tr("must be true or false.")).value_or(false).toBool();
}

int ProfileFields::choice(const QString& name, const QStringList& choices, std::optional<int> byDefault)
{
    const QString ifWrong = Tr::tr("must be one of: %1.").arg(choices.join(", "));
    if (const auto value = take(name, QJsonValue::String, !byDefault, ifWrong)) {
        if (const qsizetype index = choices.indexOf(value->toString().toLower()); index >= 0) {
            return static_cast<int>(index);
        }
        complain(name, ifWrong);
    }
    return byDefault.value_or(0);
}

ProfileFields ProfileFields::object(const QString& name)
{
    const auto value = take(name, QJsonValue::Object, true, Tr::tr("must be a group of fields in braces."));
    ProfileFields inner(value.value_or(QJsonValue()).toObject(), problems_, path_ + name + '.');
    inner.absent_ = !value;
    return inner;
}

void ProfileFields::refuseOthers()
{
    asked_.removeDuplicates();
    for (const QString& name : object_.keys()) {
        if (!asked_.contains(name)) {
            complain(name, Tr::tr("is unknown. Those known here are: %1.").arg(asked_.join(", ")));
        }
    }
}

} // namespace steelyard::instruments
