#pragma once

#include "core/base/tr.h"

#include <QJsonObject>
#include <QStringList>

#include <optional>

namespace steelyard::instruments {

// Reads one object of a profile. A field that is missing or wrong gives a harmless value, and adds a sentence with its
// full name, such as read.register, to the problems.
class ProfileFields {
public:
    // The problems must outlive it.
    ProfileFields(QJsonObject object, QStringList& problems, QString path = {})
        : object_(std::move(object)), problems_(problems), path_(std::move(path))
    {}

    [[nodiscard]] bool has(const QString& name) const { return object_.contains(name); }
    // The same, and makes it one of the known fields.
    bool offers(const QString& name);
    [[nodiscard]] bool faultless() const { return problems_.isEmpty(); }

    // A field without a default is required.
    QString text(const QString& name, const std::optional<QString>& byDefault = {});
    // Each character stands for one byte.
    QByteArray bytes(const QString& name, const std::optional<QString>& byDefault = {});
    double number(const QString& name, std::optional<double> byDefault = {});
    int whole(const QString& name, int lowest, int highest, std::optional<int> byDefault = {});
    bool flag(const QString& name);
    // Gives the index of the choice.
    int choice(const QString& name, const QStringList& choices, std::optional<int> byDefault = {});
    ProfileFields object(const QString& name);

    // `problem` goes on from "The field “name”".
    void complain(const QString& name, const QString& problem);
    // Complains of every field that nobody has asked for.
    void refuseOthers();

private:
    // Gives the field if it is there and of that type.
    std::optional<QJsonValue> take(const QString& name, QJsonValue::Type type, bool required, const QString& ifWrong);

    QJsonObject object_;
    QStringList& problems_;
    QString path_;
    QStringList asked_;
    QStringList faulty_;
    bool absent_ = false; // which has been said, so that its fields need not be missed one by one
};

} // namespace steelyard::instruments
