#include "ui/parameters/value_text.h"

namespace steelyard::ui {

const std::vector<Choice>& listedValues(const ParameterSpec& spec)
{
    return spec.form == Form::Choice ? spec.choices : spec.meanings;
}

bool matchesSearch(const ParameterSpec& spec, const QString& words)
{
    const QString haystack = (QStringList{spec.key, spec.label, spec.group} + spec.aliases).join(' ');
    return std::ranges::all_of(words.split(' ', Qt::SkipEmptyParts),
                               [&](const QString& word) { return haystack.contains(word, Qt::CaseInsensitive); });
}

QString explainValue(const ParameterSpec& spec, const Value& value)
{
    const double* const number = std::get_if<double>(&value);
    if (number == nullptr) {
        return plainText(value);
    }
    QStringList meanings;
    const std::vector<Choice>& listed = listedValues(spec);
    if (const auto choice = std::ranges::find(listed, *number, &Choice::value); choice != listed.end()) {
        meanings << choice->label;
    }
    for (const Flag& flag : spec.flags) {
        if (((static_cast<qint64>(*number) >> flag.bit) & 1) != 0) {
            meanings << (flag.name.isEmpty() ? flag.label : QString("%1 (%2)").arg(flag.label, flag.name));
        }
    }
    meanings.removeAll(QString());
    return meanings.isEmpty() ? localNumber(*number) : QString("%1: %2").arg(localNumber(*number), meanings.join(", "));
}

QString valueWithUnit(const ParameterSpec& spec, const Value& value, const std::optional<WeightFormat>& format)
{
    QString text = explainValue(spec, value);
    if (!std::holds_alternative<double>(value) || text != localNumber(numberOf(value))) {
        return text;
    }
    const bool formatKnown = format && format->state != WeightFormat::State::Unknown;
    return (formatKnown ? format->unitOf(spec) : Unit(spec.unit)).after(text);
}

std::optional<WeightFormat> formatThroughout(const ParameterTable& table, const std::vector<Change>& changes,
                                             const WeightFormat& format)
{
    if (std::ranges::any_of(changes, [&](const Change& change) { return table.at(change.key).is(Trait::Scaling); })) {
        return std::nullopt;
    }
    return format;
}

} // namespace steelyard::ui
