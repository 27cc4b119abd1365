#pragma once

#include "core/base/time.h"
#include "core/jobs/lab/lab_record.h"
#include "core/metrology/r60.h"

namespace steelyard {

enum class TableChoice { None, EachCell, Batch };
QStringList enumNames(TableChoice);

// A soak is over when temperature and readings have kept within these for that long.
struct SoakRule {
    double minutes = 20;
    double band = 2;     // °C from the set point
    double spread = 0.2; // °C
    double drift = 5;    // ppm of full scale
    double timeoutHours = 8;
};

// Programs, each with its first arguments. The two that set something get the set point as one more.
struct LabCommands {
    QString chamber;
    QString loader;
    QString thermometer; // prints °C

    [[nodiscard]] QStringList all() const;
    // This is empty if there is no program in that role.
    [[nodiscard]] QString of(EquipmentRole role) const;
};

struct LabStep {
    enum class Kind { Soak, Preload, Run, Creep, WriteTables };

    Kind kind = Kind::Soak;
    int pass = 0; // 1 is the check after the tables
    int soak = 0;
    int run = 0;
};

enum class PlanTemplate { R60, Compensation, ZeroDrift };
QStringList enumNames(PlanTemplate);

QString hoursText(Duration length);

struct TestPlan {
    QString name;
    std::vector<double> temperatures;
    SoakRule soak;
    double lowestTemperature = -25; // beyond these two, the run ends
    double highestTemperature = 60;
    double safeTemperature = 20;
    Unit unit{"kg"};                // of the loads and of vmin
    std::vector<double> loads;      // rising
    std::optional<double> capacity; // of the cells, which no load may pass
    std::optional<double>
        gravity; // in m/s², for equipment that works in a force where the plan has a mass, or the reverse
    int preloads = 3;
    double restMinutes = 5;
    int runs = 3;
    double settleSeconds = 20; // from a new load to its reading
    double creepMinutes = 30;  // 0 leaves out creep and zero return
    CellRating rating;
    TableChoice tables = TableChoice::None;
    LabCommands commands;

    static TestPlan from(PlanTemplate kind, double capacity, const Unit& unit = Unit("kg"));
    static Result<TestPlan> load(const QString& path);
    [[nodiscard]] Result<void> save(const QString& path) const;
    [[nodiscard]] Result<void> check() const;

    // Refuses a plan with too few loads or temperatures to fit tables to.
    [[nodiscard]] Result<void> checkGivesTables() const;
    // Gives the first of its temperatures that is nearest to 20 °C.
    [[nodiscard]] double referenceTemperature() const;

    // These three are for the chamber and the loading machine. The limits are the lowest and the highest set point.
    [[nodiscard]] std::pair<double, double> limitsOf(EquipmentRole role) const;
    [[nodiscard]] double safeSetPoint(EquipmentRole role) const;
    [[nodiscard]] Result<void> checkSetPoint(EquipmentRole role, double value) const;

    [[nodiscard]] std::vector<LabStep> steps() const;
    [[nodiscard]] QString describe(const LabStep& step) const;
    // A guess for a soak, which depends on the chamber.
    [[nodiscard]] Duration lengthOf(const LabStep& step) const;
    // A sentence for each kind of thing that no machine does.
    [[nodiscard]] QStringList personsTasks(bool chamberIsDriven, bool loaderIsDriven) const;
    // Warns if the rating alone will fail every cell.
    [[nodiscard]] std::optional<QString> ratingWarning() const;
};

} // namespace steelyard
