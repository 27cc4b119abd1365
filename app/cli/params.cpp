#include "app/cli/context.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/store/procedure_records.h"
#include "protocols/registry/families.h"

namespace steelyard::cli {

namespace {

QJsonObject specJson(const ParameterSpec& spec)
{
    QJsonObject entry{{"key", spec.key},
                      {"group", spec.group},
                      {"label", spec.label},
                      {"access", accessName(spec.access)},
                      {"help", spec.help},
                      {"unit", spec.unit},
                      {"default", spec.factory ? toJson(*spec.factory) : QJsonValue()}};
    if (spec.access != Access::Read && spec.form != Form::None && spec.form != Form::Text) {
        entry.insert("minimum", spec.minimum);
        entry.insert("maximum", spec.maximum);
    }
    QJsonArray choices;
    for (const Choice& choice : spec.choices) {
        choices.append(QJsonObject{{"value", choice.value}, {"label", choice.label}});
    }
    QJsonArray flags;
    for (const Flag& flag : spec.flags) {
        flags.append(QJsonObject{{"bit", flag.bit}, {"name", flag.name}, {"label", flag.label}});
    }
    if (!choices.isEmpty()) {
        entry.insert("choices", choices);
    }
    if (!flags.isEmpty()) {
        entry.insert("flags", flags);
    }
    return entry;
}

class ParamsCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "params"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("List a family's parameters and actions"); }
    void declare(Options& options) override
    {
        options.text("--protocol", protocol_, protocolChoices(), Need::Required);
    }

    Result<Outcome> run(Context& /*context*/) override
    {
        SY_ASSIGN(const Family* const family, findFamily(allFamilies(), protocol_));
        QJsonArray list;
        std::vector<QStringList> rows;
        QString group;
        for (const ParameterSpec& spec : family->parameters().all()) {
            QJsonObject entry = specJson(spec);
            list.append(entry);
            for (const QString& alias : spec.aliases) {
                entry.insert("key", alias);
                entry.insert("alias_of", spec.key);
                list.append(entry);
            }
            if (std::exchange(group, spec.group) != spec.group) {
                rows.push_back({group});
            }
            const bool takesValue = spec.access != Access::Read && spec.form != Form::None;
            rows.push_back({"  " + (QStringList{spec.key} + spec.aliases).join(", "), accessName(spec.access),
                            spec.unit.isEmpty() ? spec.label : QString("%1 [%2]").arg(spec.label, spec.unit),
                            takesValue ? spec.describeRange() : QString()});
        }
        return Outcome{{{"parameters", list}}, columns(rows)};
    }

private:
    QString protocol_;
};

} // namespace

CommandPointer paramsCommand()
{
    return std::make_unique<ParamsCommand>();
}

} // namespace steelyard::cli
