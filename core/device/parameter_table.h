#pragma once

#include "core/device/parameter.h"

#include <QHash>

#include <deque>
#include <limits>

namespace steelyard {

// Fills in one row of a table.
class Row {
public:
    static constexpr double largestFloat = std::numeric_limits<float>::max();

    explicit Row(ParameterSpec& spec) : spec_(spec) {}

    Row& whole(double minimum, double maximum);
    Row& decimal(double minimum, double maximum, int decimals);
    Row& float32(double minimum = -largestFloat, double maximum = largestFloat);
    Row& choices(std::vector<Choice> choices);
    // Choices 0, 1, 2 and so on.
    Row& numbered(const QStringList& labels);
    // Choices that need no words.
    Row& oneOf(std::initializer_list<double> values);
    Row& offOn();
    Row& flags(std::vector<Flag> flags, int width);
    Row& text(int length);

    Row& unit(const QString& unit);
    Row& unit(UnitSource source);
    Row& factory(const Value& value);
    Row& factory(double number) { return factory(Value(number)); }
    Row& with(Traits traits);
    Row& alias(const QString& key);
    Row& everyday();
    // The texts belong to the values 0, 1, 2 and so on.
    Row& meanings(const QStringList& texts);
    Row& readOnly();
    // Read-only, and changes by itself.
    Row& measured();
    Row& action(const QStringList& affects = {});

private:
    Row& range(Form form, double minimum, double maximum);

    ParameterSpec& spec_;
};

class ParameterTable {
public:
    [[nodiscard]] const std::deque<ParameterSpec>& all() const { return specs_; }
    // Finds a parameter by its key or alias, in any letter case.
    [[nodiscard]] Result<const ParameterSpec*> find(const QString& key) const;
    // The key must exist, so this is only for keys that the code itself names.
    [[nodiscard]] const ParameterSpec& at(const QString& key) const;

    // Rows added from now on get this group, these traits and this store group.
    void beginGroup(const QString& title, Traits traits = {}, int storeGroup = 0);

protected:
    Row addRow(const QString& key, const QString& label, const QString& help);

private:
    std::deque<ParameterSpec> specs_;
    ParameterSpec blank_;
};

// A table whose rows also say how each parameter travels in one protocol.
template <typename Encoding>
class EncodedTable : public ParameterTable {
public:
    Row add(const QString& key, const Encoding& encoding, const QString& label, const QString& help)
    {
        encodings_.insert(key, encoding);
        return addRow(key, label, help);
    }

    [[nodiscard]] const Encoding& encoding(const ParameterSpec& spec) const { return *encodings_.constFind(spec.key); }

private:
    QHash<QString, Encoding> encodings_;
};

} // namespace steelyard
