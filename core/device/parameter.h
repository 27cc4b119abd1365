#pragma once

#include "core/base/numbers.h"

#include <QFlags>
#include <QStringList>

#include <variant>
#include <vector>

namespace steelyard {

// A value is in the device's own numbers.
using Value = std::variant<double, QString>;

// Gives the number in a value, or 0 for text.
double numberOf(const Value& value);
QString plainText(const Value& value);

struct Assignment {
    QString key;
    Value value;
};

enum class Access { Read, ReadWrite, Action };
QString accessName(Access access);

enum class Form { None, Whole, Decimal, Float32, Choice, Flags, Text };

enum class Trait {
    Live = 1 << 0,           // changes by itself
    Metrological = 1 << 1,   // changes what is weighed, so a seal covers it
    Counted = 1 << 2,        // storing it moves the seal counter, while the device counts
    LegalSwitch = 1 << 3,    // turns that counting on or off
    OwnCalibration = 1 << 4, // belongs to one cell, and not to its twin
    Link = 1 << 5,           // decides where the device answers
    NeedsRestart = 1 << 6,
    NeverStored = 1 << 7,
    Latched = 1 << 8,    // the device may set it again straight after it was cleared
    Derived = 1 << 9,    // another view of other parameters, so backups leave it out
    Coarse = 1 << 10,    // shows less precision than the device holds
    Stores = 1 << 11,    // an action whose result is kept
    Restarts = 1 << 12,  // an action that restarts the device
    Wipes = 1 << 13,     // an action that restores the factory's settings
    Readable = 1 << 14,  // an action that also has a value
    StoreOnly = 1 << 15, // an action that is nothing but its group's store command
    Scaling = 1 << 16,   // decides what one unit of the weight stands for, as a zero or a filter does not
};
Q_DECLARE_FLAGS(Traits, Trait)
Q_DECLARE_OPERATORS_FOR_FLAGS(Traits)

// Says where a value's unit comes from.
enum class UnitSource {
    Table,  // ParameterSpec::unit, if it has one
    Weight, // the device's calibration
    Stage,  // the calibration of the stage before the last one
};

struct Choice {
    double value;
    QString label;
};

struct Flag {
    int bit;
    QString name; // the manual's, if it has one
    QString label;
    bool fault = false;
};

// All that the tree, the command line, backups and docs know about a parameter or action.
struct ParameterSpec {
    QString key;
    QStringList aliases;
    QString group;
    QString label;
    QString help;
    QString unit;
    UnitSource unitSource = UnitSource::Table;
    Access access = Access::ReadWrite;
    Form form = Form::None; // of an action: the form of its argument
    double minimum = 0;
    double maximum = 0; // of a text: its length
    int decimals = 0;
    std::vector<Choice> choices;
    std::vector<Flag> flags;
    std::optional<Value> factory;
    Traits traits;
    int storeGroup = 0;           // settings that one store command keeps together; groups are stored in rising order
    QStringList affects;          // the settings that an action changes
    std::vector<Choice> meanings; // of each value of a whole number, where the manual gives them
    bool everyday = false;        // listed first in the window

    [[nodiscard]] bool is(Trait trait) const { return traits.testFlag(trait); }
    [[nodiscard]] bool readable() const { return access != Access::Action || is(Trait::Readable); }
    // Part of the device's configuration, as backups see it.
    [[nodiscard]] bool isSetting() const;

    // The value as the device would hold it, or why it cannot.
    [[nodiscard]] Result<Value> accept(const Value& value) const;
    [[nodiscard]] Result<Value> parse(const QString& text, DecimalMark usual) const;
    // Whether what was read back is what was written, within the device's precision.
    [[nodiscard]] bool matches(const Value& written, const Value& read) const;

    // Gives the plain name with the key beside it, for messages.
    [[nodiscard]] QString name() const;
    // Writes a value for people: a choice with its meaning, and flags by their names.
    [[nodiscard]] QString describe(const Value& value) const;
    [[nodiscard]] QString describeRange() const;
};

} // namespace steelyard
