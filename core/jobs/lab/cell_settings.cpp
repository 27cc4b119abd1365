#include "core/jobs/lab/cell_settings.h"

#include "core/base/tr.h"

namespace steelyard {

Result<std::vector<CellSetting>> weighingSettings(Session& session, const std::stop_token& stop)
{
    std::vector<CellSetting> settings;
    for (const ParameterSpec& spec : session.family().parameters().all()) {
        if (spec.isSetting() &&
            spec.traits.testAnyFlags(Trait::Metrological | Trait::Scaling | Trait::OwnCalibration)) {
            SY_ASSIGN(const Result<Value> value, session.readOneOfMany(spec, stop));
            if (value) {
                settings.push_back({spec.key, plainText(*value)});
            }
        }
    }
    return settings;
}

Result<void> checkSettingsKept(Session& session, const std::vector<CellSetting>& expected,
                               const std::vector<Assignment>& orElse, const std::stop_token& stop)
{
    constexpr int mostNamed = 4;
    QStringList changed;
    for (const CellSetting& setting : expected) {
        SY_ASSIGN(const ParameterSpec* const spec, session.family().parameters().find(setting.key));
        SY_ASSIGN(const Value value, session.read(*spec, stop));
        const auto assigned = std::ranges::find(orElse, setting.key, &Assignment::key);
        const bool isAssigned =
            assigned != orElse.end() && spec->matches(spec->accept(assigned->value).value_or(assigned->value), value);
        if (plainText(value) != setting.value && !isAssigned) {
            changed << Tr::tr("%1 was %2 and is %3").arg(spec->name(), setting.value, plainText(value));
        }
    }
    if (changed.isEmpty()) {
        return {};
    }
    return fail(ErrorKind::BadInput,
                Tr::tr("Its settings have changed: %1.")
                    .arg(changed.mid(0, mostNamed).join("; ") + (changed.size() > mostNamed ? "; …" : "")));
}

} // namespace steelyard
