#include "core/device/parameter.h"

#include "core/base/tr.h"

#include <cmath>
#include <limits>

namespace steelyard {

double numberOf(const Value& value)
{
    const double* number = std::get_if<double>(&value);
    return number != nullptr ? *number : 0;
}

QString plainText(const Value& value)
{
    const QString* text = std::get_if<QString>(&value);
    return text != nullptr ? *text : plainNumber(numberOf(value));
}

QString accessName(Access access)
{
    switch (access) {
    case Access::Read: return "read";
    case Access::ReadWrite: return "read-write";
    case Access::Action: return "action";
    }
    return {};
}

bool ParameterSpec::isSetting() const
{
    return access == Access::ReadWrite &&
           !traits.testAnyFlags(Trait::Live | Trait::Latched | Trait::Derived | Trait::NeverStored);
}

Result<Value> ParameterSpec::accept(const Value& value) const
{
    const auto refuse = [&] {
        return fail(ErrorKind::BadInput,
                    Tr::tr("%1 cannot be %2. Allowed: %3.").arg(name(), plainText(value).left(40), describeRange()));
    };
    if (const QString* text = std::get_if<QString>(&value)) {
        const bool printable = std::ranges::all_of(*text, [](QChar letter) { return letter >= ' ' && letter <= '~'; });
        if (form != Form::Text || !printable || static_cast<double>(text->size()) > maximum) {
            return refuse();
        }
        return text->leftJustified(static_cast<qsizetype>(maximum));
    }
    const double number = numberOf(value);
    if (form == Form::Choice) {
        return std::ranges::find(choices, number, &Choice::value) != choices.end() ? Result<Value>(value) : refuse();
    }
    if (form == Form::Text || !std::isfinite(number) || number < minimum || number > maximum) {
        return refuse();
    }
    if (form == Form::Float32) {
        return fromFloat32(static_cast<float>(number));
    }
    if (form == Form::Decimal) {
        return roundToDecimals(number, decimals);
    }
    return number == std::round(number) ? Result<Value>(value) : refuse();
}

Result<Value> ParameterSpec::parse(const QString& text, DecimalMark usual) const
{
    if (form == Form::Text) {
        return accept(text);
    }
    const Result<double> number = parseNumber(text, usual);
    if (!number) {
        return fail(ErrorKind::BadInput, QString("%1: %2").arg(name(), number.error().message));
    }
    Result<Value> held = accept(*number);
    // A 32-bit float below the smallest normal one has lost its precision, and a device may take it for 0.
    if (held && *number != 0 && std::abs(numberOf(*held)) < std::numeric_limits<float>::min()) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("%1 cannot be %2: that is so small that the device would hold 0.").arg(name(), text.left(40)));
    }
    return held;
}

bool ParameterSpec::matches(const Value& written, const Value& read) const
{
    constexpr double sevenFigures = 5e-7;
    if (form == Form::Float32) {
        return std::abs(numberOf(written) - numberOf(read)) <= sevenFigures * std::abs(numberOf(written));
    }
    return written == read;
}

QString ParameterSpec::name() const
{
    return label.isEmpty() || label.compare(key, Qt::CaseInsensitive) == 0 ? key : QString("%1 (%2)").arg(label, key);
}

QString ParameterSpec::describe(const Value& value) const
{
    if (const QString* text = std::get_if<QString>(&value)) {
        return *text;
    }
    const double number = numberOf(value);
    QStringList names;
    if (const auto choice = std::ranges::find(choices, number, &Choice::value); choice != choices.end()) {
        names << choice->label;
    }
    for (const Flag& flag : flags) {
        if (((static_cast<qint64>(number) >> flag.bit) & 1) != 0) {
            names << (flag.name.isEmpty() ? flag.label : flag.name);
        }
    }
    names.removeAll(QString());
    return names.isEmpty() ? localNumber(number) : QString("%1 (%2)").arg(localNumber(number), names.join(", "));
}

QString ParameterSpec::describeRange() const
{
    if (form == Form::Choice) {
        QStringList all;
        for (const Choice& choice : choices) {
            all << describe(choice.value);
        }
        return all.join(", ");
    }
    if (form == Form::Text) {
        return Tr::tr("up to %1 plain ASCII characters").arg(maximum);
    }
    if (maximum >= std::numeric_limits<float>::max()) {
        return minimum < 0 ? Tr::tr("any number, kept to about seven digits")
                           : Tr::tr("%1 or more").arg(localNumber(minimum));
    }
    const bool whole = form == Form::Whole || form == Form::Flags;
    return (whole ? Tr::tr("whole numbers from %1 to %2") : Tr::tr("%1 to %2"))
        .arg(localNumber(minimum), localNumber(maximum));
}

} // namespace steelyard
