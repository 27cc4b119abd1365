#pragma once

#include "protocols/instruments/profile_fields.h"

class QRegularExpression;

namespace steelyard::instruments {

// What a line of text must look like: a regular expression, in which {value} stands for the number that
// is wanted, {number} for any other, {unit} for the unit and {address} for the instrument's address.
class ReplyPattern {
public:
    struct Number {
        double value = 0;
        int decimals = 0;
        QString unit; // empty if the line has none
    };
    enum class Role {
        GivesNumber,     // required, and for the whole line
        Acknowledgement, // for the whole line
        Mark,            // a reason not to believe a line, which is looked for anywhere in it
    };

    // It matches nothing.
    ReplyPattern() = default;
    ReplyPattern(ProfileFields& fields, const QString& name, Role role, QChar decimalMark = '.');

    [[nodiscard]] bool isEmpty() const { return expression_.isEmpty(); }
    [[nodiscard]] bool matches(const QString& line, const QString& address) const;
    [[nodiscard]] std::optional<Number> numberIn(const QString& line, const QString& address) const;

private:
    [[nodiscard]] QRegularExpression compiled(const QString& address) const;
    [[nodiscard]] bool cutsNumber(const QString& before, const QString& after) const;

    QString written_;
    QString expression_; // with the placeholders filled in, except {address}
    Role role_ = Role::Mark;
    QChar decimalMark_ = '.';
};

} // namespace steelyard::instruments
