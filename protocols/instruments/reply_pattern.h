#pragma once

#include "protocols/instruments/profile_fields.h"

namespace steelyard::instruments {

// What a line of text must look like: a regular expression for all of it, in which {value} stands for the number that
// is wanted, {number} for any other, {unit} for the unit and {address} for the instrument's address.
class ReplyPattern {
public:
    struct Number {
        double value = 0;
        int decimals = 0;
        QString unit; // empty if the line has none
    };
    enum class Role { Optional, GivesNumber };

    // It matches nothing.
    ReplyPattern() = default;
    ReplyPattern(ProfileFields& fields, const QString& name, Role role, QChar decimalMark = '.');

    [[nodiscard]] bool isEmpty() const { return expression_.isEmpty(); }
    [[nodiscard]] bool matches(const QString& line, const QString& address) const;
    [[nodiscard]] std::optional<Number> numberIn(const QString& line, const QString& address) const;

private:
    QString expression_;
    QChar decimalMark_ = '.';
};

} // namespace steelyard::instruments
