#pragma once

#include "core/base/time.h"
#include "core/metrology/temperature.h"
#include "core/metrology/units.h"

#include <QDateTime>

// What a run keeps for an auditor, beside its points. All times are UTC.
namespace steelyard {

enum class EquipmentRole { Chamber, Thermometer, Loader, Reference, Other };
QStringList enumNames(EquipmentRole);
QString roleText(EquipmentRole role);

// One piece of equipment, as its label and its certificate describe it.
struct LabEquipment {
    EquipmentRole role = EquipmentRole::Other;
    QString description;
    QString serial;
    QString certificate;
    std::optional<double> uncertainty; // expanded, at k = 2
    Unit uncertaintyUnit;              // °C, a mass or a force, or % of the load that is on
    QDate due;

    [[nodiscard]] Result<void> check() const;
    // Reads an uncertainty such as "0.1 °C", "0.02 kg" or "0.005 %". An empty text states none.
    Result<void> setUncertainty(const QString& text);
    [[nodiscard]] QString uncertaintyText() const;
};

// Who took a run, where, and with what. Whatever was not stated is empty.
struct LabParticulars {
    QString operatorName;
    QString laboratory;
    std::optional<double> roomTemperature; // °C
    std::optional<double> humidity;        // % relative
    std::optional<double> pressure;        // hPa
    QString notes;
    std::vector<LabEquipment> equipment;

    [[nodiscard]] Result<void> check() const;
};

// The temperature from `time` until the next sample, or until an interruption.
struct CourseSample {
    QDateTime time;
    double celsius = 0; // at that time
    double lowest = 0;
    double highest = 0;
    std::optional<double> setPoint;
};

// The temperature over a whole run. The samples grow longer as the run does, and keep their extremes.
struct TemperatureCourse {
    static constexpr std::size_t mostSamples = 600;

    std::vector<CourseSample> samples;
    double periodSeconds = 30;

    // Says whether that began a new sample.
    bool add(const QDateTime& time, double celsius, std::optional<double> setPoint);
};

struct Interruption {
    QDateTime began;
    QDateTime ended; // not valid if the run has not gone on since
    int step = 0;
    QString cause;
};

enum class TablePlace { Nowhere, Device, Computer };
QStringList enumNames(TablePlace);

// The values are plain text, which ignores the locale.
struct CellSetting {
    QString key;
    QString value;
    bool operator==(const CellSetting&) const = default;
};

struct WrittenTables {
    QDateTime time;
    TemperatureTable temperature; // over °C; its offsets are in `temperatureUnit`
    Unit temperatureUnit;
    std::vector<Knot> linearity; // a reading and what is added to it, both in `linearityUnit`; it may be empty
    Unit linearityUnit;
    std::vector<CellSetting> settings; // as the device holds them; none for tables on this computer
};

// What the check between the fitted points found. Errors are in intervals v, from the line that the tables aim at.
struct TableCheck {
    QDateTime time;
    QString run; // the id of the check, among LabRun::checks
    bool confirmed = false;
    std::optional<double> largestError; // absent unless every point was measured
    std::optional<double> shareOfLimit; // the worst of all errors and of the zero's drift; it confirms up to 1
    QString text;                       // whole sentences that say what was found, and where
};

} // namespace steelyard
