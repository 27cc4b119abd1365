#include "core/jobs/cell/correction.h"

#include "core/base/tr.h"
#include "core/store/procedure_records.h"

namespace steelyard {

namespace {

QJsonArray knotsJson(const std::vector<Knot>& knots)
{
    QJsonArray list;
    for (const Knot& knot : knots) {
        list.append(QJsonArray{knot.x, knot.y});
    }
    return list;
}

std::vector<Knot> knotsFrom(const QJsonValue& list)
{
    std::vector<Knot> knots;
    for (const auto pair : list.toArray()) {
        knots.push_back({pair.toArray().at(0).toDouble(), pair.toArray().at(1).toDouble()});
    }
    return knots;
}

} // namespace

std::optional<double> Correction::apply(const Reading& reading, std::optional<double> celsius) const
{
    if (!reading.valid() || (needsTemperature() && !celsius)) {
        return std::nullopt;
    }
    const double compensated = temperature.apply(reading.value, celsius.value_or(0));
    return compensated + interpolate(linearity, compensated);
}

void LiveCorrection::set(const Correction& correction, std::optional<double> celsius)
{
    const std::scoped_lock lock(mutex_);
    correction_ = correction;
    celsius_ = celsius;
}

std::optional<double> LiveCorrection::apply(const Reading& reading)
{
    const std::scoped_lock lock(mutex_);
    return correction_.empty() ? std::nullopt : correction_.apply(reading, celsius_);
}

QJsonObject linearityJson(const std::vector<Knot>& corrections)
{
    return {{"corrections", knotsJson(corrections)}};
}

QJsonObject temperatureJson(const TemperatureTable& table)
{
    return {{"gains", knotsJson(table.gains)}, {"offsets", knotsJson(table.offsets)}};
}

Result<QJsonObject> calibrationMark(Session& session)
{
    return session.run([](Connection& connection) -> Result<QJsonObject> {
        Device& device = connection.device();
        QJsonObject mark;
        for (const ParameterSpec& spec : device.parameters().all()) {
            if (spec.isSetting() && spec.is(Trait::OwnCalibration)) {
                SY_ASSIGN(const Result<Value> value, readOneOfMany(device, spec));
                mark.insert(spec.key, value ? toJson(*value) : QJsonValue());
            }
        }
        if (Calibrator* const calibrator = device.calibrator()) {
            SY_ASSIGN(const StraightLine line, calibrator->presentLine(device.family().info().stages.front().key));
            mark.insert("gain", line.gain);
        }
        return mark;
    });
}

Result<Correction> loadCorrection(Session& session, const Store& store)
{
    Correction correction;
    for (const char* kind : {"linearity", "temperature"}) {
        SY_ASSIGN(const std::optional<QJsonObject> record, lastRecord(session, store, kind));
        if (!record || record->value("in_device").toBool() || !record->contains("table")) {
            continue;
        }
        SY_ASSIGN(const QJsonObject mark, calibrationMark(session));
        const QJsonObject table = record->value("table").toObject();
        const bool isLinearity = table.contains("corrections");
        if (mark != record->value("calibration").toObject()) {
            correction.suspended
                << (isLinearity
                        ? Tr::tr(
                              "The linearity correction is not applied: the calibration has changed since it was made.")
                        : Tr::tr("The temperature correction is not applied: the calibration has changed since it was "
                                 "made."));
        } else if (isLinearity) {
            correction.linearity = knotsFrom(table["corrections"]);
        } else {
            correction.temperature = {knotsFrom(table["gains"]), knotsFrom(table["offsets"])};
        }
    }
    return correction;
}

Result<void> removeCorrection(Session& session, const Store& store)
{
    for (const char* kind : {"linearity", "temperature"}) {
        SY_TRY(addRecord(session, store, kind, {{"in_device", false}, {"removed", true}}));
    }
    return {};
}

Result<Thermometer> thermometerOf(const std::shared_ptr<Session>& session)
{
    const Result<const ParameterSpec*> sensor = session->family().parameters().find("temperature");
    if (!sensor) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 has no thermometer.").arg(session->family().info().title));
    }
    Thermometer read = [session, spec = *sensor](const std::stop_token& stop) -> Result<double> {
        const Result<Value> value = session->read(*spec, stop);
        if (failedWith(value, ErrorKind::NoValidValue)) {
            return fail(ErrorKind::BadInput, Tr::tr("There is no temperature: %1.").arg(value.error().message));
        }
        return value.map(numberOf);
    };
    SY_TRY(read({}));
    return read;
}

} // namespace steelyard
