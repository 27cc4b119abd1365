#include "core/jobs/lab/lab_record.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/tables/cells.h"

namespace steelyard {

QStringList enumNames(EquipmentRole /*any*/)
{
    return {"chamber", "thermometer", "loader", "reference", "other"};
}

QStringList enumNames(TablePlace /*any*/)
{
    return {"nowhere", "device", "computer"};
}

QString roleText(EquipmentRole role)
{
    return QStringList{Tr::tr("Chamber"), Tr::tr("Thermometer"), Tr::tr("Loading machine"), Tr::tr("Load reference"),
                       Tr::tr("Other")}
        .at(static_cast<int>(role));
}

Result<void> LabEquipment::check() const
{
    if (description.trimmed().isEmpty()) {
        return fail(ErrorKind::BadInput, Tr::tr("%1: the equipment needs a description.").arg(roleText(role)));
    }
    const bool ofTemperature = uncertaintyUnit == Unit("°C");
    const bool ofLoad = uncertaintyUnit.isLoad() || uncertaintyUnit == Unit("%");
    const bool thermal = role == EquipmentRole::Chamber || role == EquipmentRole::Thermometer;
    const bool fits = role == EquipmentRole::Other || (thermal ? ofTemperature : ofLoad);
    if (uncertainty && !(*uncertainty > 0 && fits)) {
        return fail(ErrorKind::BadInput,
                    (thermal ? Tr::tr("%1: give the uncertainty above 0 and in °C, such as “0.1 °C”.")
                             : Tr::tr("%1: give the uncertainty above 0, as a load such as “0.02 kg” or a share of "
                                      "the load such as “0.005 %”."))
                        .arg(description));
    }
    return {};
}

Result<void> LabEquipment::setUncertainty(const QString& text)
{
    uncertainty.reset();
    uncertaintyUnit = {};
    if (text.trimmed().isEmpty()) {
        return {};
    }
    const CellNumber number = readCell(text.trimmed());
    if (!number.isNumber()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("“%1” is no uncertainty. Give a number and its unit.").arg(text.left(40)));
    }
    uncertainty = text.contains('.') ? number.withPoint : number.withComma;
    uncertainty = uncertainty.value_or(0);
    uncertaintyUnit = Unit(number.unit);
    return {};
}

QString LabEquipment::uncertaintyText() const
{
    return uncertainty ? Quantity{*uncertainty, uncertaintyUnit}.text() : QString();
}

Result<void> LabParticulars::check() const
{
    const auto within = [](const std::optional<double>& value, double least, double most) {
        return !value || (*value >= least && *value <= most);
    };
    if (!within(roomTemperature, -50, 70)) {
        return fail(ErrorKind::BadInput, Tr::tr("The room's temperature must be from −50 to 70 °C."));
    }
    if (!within(humidity, 0, 100)) {
        return fail(ErrorKind::BadInput, Tr::tr("The humidity must be from 0 to 100 %."));
    }
    if (!within(pressure, 400, 1200)) {
        return fail(ErrorKind::BadInput, Tr::tr("The air pressure must be from 400 to 1200 hPa."));
    }
    for (const LabEquipment& each : equipment) {
        SY_TRY(each.check());
    }
    return {};
}

bool TemperatureCourse::add(const QDateTime& time, double celsius, std::optional<double> setPoint)
{
    const auto widen = [](CourseSample& sample, double lowest, double highest) {
        sample.lowest = std::min(sample.lowest, lowest);
        sample.highest = std::max(sample.highest, highest);
    };
    if (!samples.empty() && static_cast<double>(samples.back().time.msecsTo(time)) < 1000 * periodSeconds) {
        widen(samples.back(), celsius, celsius);
        return false;
    }
    if (samples.size() >= mostSamples) {
        std::vector<CourseSample> merged;
        for (std::size_t index = 0; index < samples.size(); ++index) {
            if (index % 2 == 0) {
                merged.push_back(samples[index]);
            }
            widen(merged.back(), samples[index].lowest, samples[index].highest);
        }
        samples = std::move(merged);
        periodSeconds *= 2;
    }
    samples.push_back({time, celsius, celsius, celsius, setPoint});
    return true;
}

} // namespace steelyard
