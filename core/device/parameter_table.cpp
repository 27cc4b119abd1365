#include "core/device/parameter_table.h"

#include "core/base/tr.h"

#include <cmath>

namespace steelyard {

Row& Row::range(Form form, double minimum, double maximum)
{
    spec_.form = form;
    spec_.minimum = minimum;
    spec_.maximum = maximum;
    return *this;
}

Row& Row::whole(double minimum, double maximum)
{
    return range(Form::Whole, minimum, maximum);
}

Row& Row::decimal(double minimum, double maximum, int decimals)
{
    spec_.decimals = decimals;
    return range(Form::Decimal, minimum, maximum);
}

Row& Row::float32(double minimum, double maximum)
{
    return range(Form::Float32, minimum, maximum);
}

Row& Row::choices(std::vector<Choice> choices)
{
    spec_.choices = std::move(choices);
    const auto [least, most] = std::ranges::minmax_element(spec_.choices, {}, &Choice::value);
    return range(Form::Choice, least->value, most->value);
}

Row& Row::numbered(const QStringList& labels)
{
    std::vector<Choice> all;
    for (const QString& label : labels) {
        all.push_back({static_cast<double>(all.size()), label});
    }
    return choices(std::move(all));
}

Row& Row::oneOf(std::initializer_list<double> values)
{
    std::vector<Choice> all;
    for (const double value : values) {
        all.push_back({value, {}});
    }
    return choices(std::move(all));
}

Row& Row::offOn()
{
    return numbered({Tr::tr("off"), Tr::tr("on")});
}

Row& Row::flags(std::vector<Flag> flags, int width)
{
    spec_.flags = std::move(flags);
    return range(Form::Flags, 0, std::ldexp(1.0, width) - 1);
}

Row& Row::text(int length)
{
    return range(Form::Text, 0, length);
}

Row& Row::unit(const QString& unit)
{
    spec_.unit = unit;
    return *this;
}

Row& Row::unit(UnitSource source)
{
    spec_.unitSource = source;
    return *this;
}

Row& Row::factory(const Value& value)
{
    const bool float32 = spec_.form == Form::Float32;
    spec_.factory = float32 ? Value(fromFloat32(static_cast<float>(numberOf(value)))) : value;
    return *this;
}

Row& Row::with(Traits traits)
{
    spec_.traits |= traits;
    return *this;
}

Row& Row::alias(const QString& key)
{
    spec_.aliases << key;
    return *this;
}

Row& Row::everyday()
{
    spec_.everyday = true;
    return *this;
}

Row& Row::meanings(const QStringList& texts)
{
    for (const QString& text : texts) {
        spec_.meanings.push_back({static_cast<double>(spec_.meanings.size()), text});
    }
    return *this;
}

Row& Row::readOnly()
{
    spec_.access = Access::Read;
    spec_.traits &= Trait::Live | Trait::Derived;
    return *this;
}

Row& Row::measured()
{
    return readOnly().with(Trait::Live);
}

Row& Row::action(const QStringList& affects)
{
    spec_.access = Access::Action;
    spec_.affects = affects;
    return *this;
}

Result<const ParameterSpec*> ParameterTable::find(const QString& key) const
{
    for (const ParameterSpec& spec : specs_) {
        if (spec.key.compare(key, Qt::CaseInsensitive) == 0 || spec.aliases.contains(key, Qt::CaseInsensitive)) {
            return &spec;
        }
    }
    return fail(ErrorKind::Unsupported,
                Tr::tr("This family has no “%1”. The params command lists what it has.").arg(key.left(40)));
}

const ParameterSpec& ParameterTable::at(const QString& key) const
{
    return *find(key).value();
}

void ParameterTable::beginGroup(const QString& title, Traits traits, int storeGroup)
{
    blank_ = {.group = title, .traits = traits, .storeGroup = storeGroup};
}

Row ParameterTable::addRow(const QString& key, const QString& label, const QString& help)
{
    ParameterSpec& spec = specs_.emplace_back(blank_);
    spec.key = key;
    spec.label = label;
    spec.help = help;
    return Row(spec);
}

} // namespace steelyard
