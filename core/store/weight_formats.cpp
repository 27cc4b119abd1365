#include "core/store/weight_formats.h"

#include "core/base/tr.h"
#include "core/device/calibrator.h"
#include "core/store/procedure_records.h"

#include <QDateTime>

#include <cmath>

namespace steelyard {

namespace {

struct PastCalibration {
    QJsonObject scaling;
    QDateTime time;
    WeightFormat format;
    bool undone = false;
};

QStringList scalingKeys(const ParameterTable& table)
{
    QStringList keys;
    for (const ParameterSpec& spec : table.all()) {
        if (spec.is(Trait::Scaling)) {
            keys << spec.key;
        }
    }
    return keys;
}

// Compares only the settings that both scalings name.
QStringList scalingDifferences(const ParameterTable& table, const QJsonObject& then, const QJsonObject& now)
{
    QStringList keys = scalingKeys(table);
    keys.removeIf([&](const QString& key) {
        return !then.contains(key) || !now.contains(key) ||
               table.at(key).matches(then[key].toDouble(), now[key].toDouble());
    });
    return keys;
}

// Reads the calibrations of one device, the oldest first.
class CalibrationHistory {
public:
    CalibrationHistory(const Store& store, const ParameterTable& table, qint64 device)
        : store_(store), table_(table), device_(device)
    {}

    Result<std::vector<PastCalibration>> read()
    {
        SY_ASSIGN(const Sql::Rows rows,
                  store_.query("SELECT time, body, EXISTS (SELECT 1 FROM plans WHERE state = 'undone' AND plans.key = "
                               "iif(json_valid(body), json_extract(body, '$.job'), NULL)) FROM records "
                               "WHERE device = ? AND kind = 'calibration' ORDER BY sequence",
                               {device_}));
        for (const QVariantList& row : rows) {
            SY_ASSIGN(const QJsonObject body, store_.objectIn(row[1]));
            PastCalibration one{body["scaling"].toObject(), QDateTime::fromString(row[0].toString(), Qt::ISODateWithMs),
                                formatIn(body), row[2].toBool()};
            if (!body.contains("scaling")) {
                SY_TRY(completeFirstRelease(one, body, row[0].toString()));
            }
            if (one.format.calibrated() && !one.scaling.isEmpty()) {
                all_.push_back(std::move(one));
            }
        }
        return all_;
    }

private:
    static WeightFormat formatIn(const QJsonObject& body)
    {
        const Unit unit(body["unit"].toString());
        return {.state = body["calibrated"].toBool(true) ? WeightFormat::State::Calibrated
                                                         : WeightFormat::State::NotCalibrated,
                .unit = unit.known() ? unit : Unit::ofUnnamedLoads(),
                .stageUnit = Unit(body["stage_unit"].toString(Unit::counts().symbol())),
                .maximum = optionalNumber(body["max"]),
                .division = body["division"].toDouble()};
    }

    // What the journal or a backup, whichever came later, says that the setting was at that time.
    [[nodiscard]] Result<std::optional<double>> settingAt(const QString& key, const QString& time) const
    {
        SY_ASSIGN(
            const Sql::Rows rows,
            store_.query("SELECT new_value, time FROM changes JOIN plans ON plan = plans.key WHERE device = ? AND "
                         "parameter = ? AND time <= ? AND NOT temporary AND state IN ('done', 'undone') "
                         "UNION ALL SELECT json_extract(body, '$.settings.' || ?), time FROM records WHERE "
                         "device = ? AND kind LIKE '%backup' AND time <= ? AND json_valid(body) "
                         "ORDER BY 2 DESC LIMIT 1",
                         {device_, key, time, key, device_, time}));
        if (!rows.empty() && !rows[0][0].isNull()) {
            return rows[0][0].toDouble();
        }
        const std::optional<Value>& factory = table_.at(key).factory;
        return factory ? std::optional(numberOf(*factory)) : std::nullopt;
    }

    // The first release recorded only the settings that a calibration changed.
    Result<void> completeFirstRelease(PastCalibration& one, const QJsonObject& body, const QString& time) const
    {
        QJsonObject before;
        const QJsonArray changes = body["changes"].toArray();
        for (const QString& key : scalingKeys(table_)) {
            const auto change = std::find_if(changes.begin(), changes.end(),
                                             [&](const QJsonValue& each) { return each["key"] == key; });
            if (change != changes.end()) {
                before.insert(key, change->toObject().value("before"));
                one.scaling.insert(key, change->toObject().value("after"));
                continue;
            }
            SY_ASSIGN(const std::optional<double> unchanged, settingAt(key, time));
            if (unchanged) {
                before.insert(key, *unchanged);
                one.scaling.insert(key, *unchanged);
            }
        }
        // These keep the unit that there was, whichever their record names.
        if (body["method"] == "zero" || body["method"] == "gravity") {
            const auto earlier = std::find_if(all_.rbegin(), all_.rend(), [&](const PastCalibration& each) {
                return scalingDifferences(table_, each.scaling, before).isEmpty();
            });
            one.format = earlier != all_.rend() ? earlier->format : WeightFormat();
        }
        return {};
    }

    const Store& store_;
    const ParameterTable& table_;
    qint64 device_;
    std::vector<PastCalibration> all_;
};

Result<std::vector<PastCalibration>> calibrationsOf(const Device& device, const Result<Store>& store)
{
    if (!store) {
        return fail(store.error());
    }
    SY_ASSIGN(const std::optional<qint64> key, knownKeyOf(*store, device));
    return key ? CalibrationHistory(*store, device.parameters(), *key).read() : std::vector<PastCalibration>();
}

// Works from the records alone. The division is 0 where they name none.
WeightFormat recordedFormat(const Device& device, const QJsonObject& scaling, const Result<Store>& store)
{
    Result<std::vector<PastCalibration>> past = calibrationsOf(device, store);
    if (!past) {
        return {.division = 0,
                .remark =
                    Tr::tr("The unit is unknown, because the records cannot be read. %1").arg(past.error().message)};
    }
    std::ranges::reverse(*past);
    std::ranges::stable_partition(*past, std::not_fn(&PastCalibration::undone));
    for (PastCalibration& one : *past) {
        if (scalingDifferences(device.parameters(), one.scaling, scaling).isEmpty()) {
            if (one.format.unit == Unit::ofUnnamedLoads()) {
                one.format.remark = Tr::tr("The weight is in the unit of the loads that its calibration was given.");
            }
            return one.format;
        }
    }
    WeightFormat none{.state = WeightFormat::State::NotCalibrated,
                      .division = 0,
                      .remark = Tr::tr("Not calibrated: no calibration of this device is on record.")};
    if (!past->empty() && !past->front().undone) {
        const PastCalibration& last = past->front();
        none.rescaled = true;
        none.remark = Tr::tr("Not calibrated: its scaling (%1) has changed since the calibration of %2, so the weight "
                             "is no longer in %3.")
                          .arg(scalingDifferences(device.parameters(), last.scaling, scaling).join(", "),
                               localTime(last.time), last.format.unit.text());
    } else if (!past->empty()) {
        none.remark = Tr::tr("Not calibrated: its calibration has been undone.");
    }
    return none;
}

Result<WeightFormat> askForFormat(Device& device, const Result<Store>& store)
{
    constexpr double finestSignal = 1e-5; // mV/V
    Calibrator* const calibrator = device.calibrator();
    if (calibrator == nullptr) {
        return WeightFormat{
            .remark = Tr::tr("The unit is unknown, because this protocol does not tell how the device is scaled.")};
    }
    SY_ASSIGN(const QJsonObject scaling, scalingOf(device));
    SY_ASSIGN(const double step, calibrator->displayStep({device, {}}));
    WeightFormat format = recordedFormat(device, scaling, store);

    const QString& stage = device.family().info().stages.front().key;
    double perMillivolt = 1;
    if (const Result<StraightLine> signal = calibrator->bridgeSignal(stage)) {
        SY_ASSIGN(const StraightLine line, calibrator->presentLine(stage));
        perMillivolt = line.gain / signal->gain;
        if (!format.calibrated() && std::abs(perMillivolt - 1) < 1e-6) {
            format.unit = Unit("mV/V");
        }
        if (signal->gain == 1 || line.gain == 1) {
            format.stageUnit = signal->gain == 1 ? Unit("mV/V") : format.unit;
        }
    } else if (signal.error().kind != ErrorKind::Unsupported) {
        return fail(signal.error());
    }
    if (!(format.division > 0) && step == 0) {
        // A calibration is taken to be good for some 10000 divisions of a 2 mV/V cell.
        const double fine = (std::isnormal(perMillivolt) ? std::abs(perMillivolt) : 1) *
                            (format.calibrated() ? 20 * finestSignal : finestSignal);
        format.division = std::pow(10, std::round(std::log10(fine)));
    }
    format.division = std::max(format.division, step);
    return format;
}

} // namespace

Result<QJsonObject> scalingOf(Device& device)
{
    QJsonObject scaling;
    for (const QString& key : scalingKeys(device.parameters())) {
        SY_ASSIGN(const double value, device.readNumber(key));
        scaling.insert(key, value);
    }
    return scaling;
}

Result<QJsonObject> scalingAndZeroOf(Device& device)
{
    SY_ASSIGN(QJsonObject settings, scalingOf(device));
    for (const QString& key : device.calibrator() != nullptr ? device.calibrator()->zeroSettings() : QStringList()) {
        SY_ASSIGN(const Result<Value> value, readOneOfMany(device, device.parameters().at(key)));
        settings.insert(key, value ? toJson(*value) : QJsonValue());
    }
    return settings;
}

Result<std::shared_ptr<const WeightFormat>> weightFormatOf(Connection& connection, const Result<Store>& store)
{
    Device& device = connection.device();
    for (int attempt = 1; !connection.format(); ++attempt) {
        const Result<WeightFormat> format = askForFormat(device, store);
        if (format) {
            connection.setFormat(std::make_shared<const WeightFormat>(*format));
        } else if (!concernsOneKey(device, format.error())) {
            return fail(format.error());
        } else if (attempt == 2) {
            connection.setFormat(std::make_shared<const WeightFormat>(
                WeightFormat{.division = device.parameters().at("weight").form == Form::Whole ? 1 : 1e-5,
                             .remark = Tr::tr("The unit is unknown, because the device's scaling could not be read. %1")
                                           .arg(format.error().message)}));
        }
    }
    return connection.format();
}

Result<WeightFormat> readWeightFormat(Session& session, const Result<Store>& store, const std::stop_token& stop)
{
    return session.run(
        [&](Connection& connection) -> Result<WeightFormat> {
            connection.setFormat({});
            SY_ASSIGN(const auto format, weightFormatOf(connection, store));
            return *format;
        },
        stop);
}

} // namespace steelyard
