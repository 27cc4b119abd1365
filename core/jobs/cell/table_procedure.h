#pragma once

#include "core/device/device_tables.h"
#include "core/jobs/cell/correction.h"
#include "core/jobs/cell/procedure.h"

namespace steelyard {

constexpr std::size_t knotsOnComputer = 9;

// These are the units that the columns of a user's table name.
struct ColumnUnits {
    Unit load;
    Unit reading;
};

// Says what the readings of such a table are: `key` in `unit`.
QString readingsText(const QString& key, const Unit& unit);

// What linearisation and temperature compensation share. The table goes into the device where that holds one, and
// is otherwise kept on this computer. Points are read upstream of the old table, so it need not be switched off.
class TableProcedure : public Procedure {
public:
    TableProcedure(std::shared_ptr<Session> session, Store store, TableMethod method)
        : Procedure(std::move(session), std::move(store)), method_(method)
    {}

    [[nodiscard]] bool inDevice() const { return tables() != nullptr; }

    [[nodiscard]] QString unitsText() const final;
    Result<ProcedurePreview> preview() final;
    Result<ProcedureOutcome> commit(const Consent& consent, const CaptureControl& control) final;

protected:
    struct Fitted {
        ProcedurePreview preview; // its plot, figures and notes
        std::vector<Assignment> settings;
        QJsonObject table;
    };

    [[nodiscard]] const DeviceTables* tables() const { return session_->family().tables(); }
    // `ends` and `stage` are those of the device's table. A device without one is read at its weight.
    Result<void> study(const TableEnds& ends, const QString& stage);
    // From the unit that a table's readings name to that of the input. `largest` is the largest of them, by size,
    // or 0 if that is not to be checked.
    [[nodiscard]] Result<double> readingsFactor(const Unit& named, double largest) const;
    Result<Capture> captureReading(const QString& key, const CaptureControl& control);
    [[nodiscard]] const TableEnds& ends() const { return ends_; }
    [[nodiscard]] TableMethod method() const { return method_; }

    // The unit is not known where any one unit will do.
    [[nodiscard]] virtual Unit loadsUnit() const = 0;
    virtual Result<Fitted> fit() = 0;
    [[nodiscard]] virtual QString recordKind() const = 0;
    // What the table that was last fitted makes of that input now.
    virtual Result<double> expectedOutput(double input, const std::stop_token& stop) = 0;

private:
    Result<DeviceCheck> check(const CaptureControl& control);

    TableEnds ends_;
    TableMethod method_;
    QJsonObject markAtStart_;
};

} // namespace steelyard
