#pragma once

#include "app/cli/batch.h"
#include "app/cli/table_options.h"
#include "core/jobs/cell/cell_job.h"
#include "core/jobs/cell/correction.h"

namespace steelyard::cli {

struct MethodOption {
    QString name = "best";

    void declare(Options& options);
    [[nodiscard]] Result<TableMethod> method() const;
};

// Another device's sensor, for one that has none.
struct ThermometerOption {
    QString place;

    void declare(Options& options);
    // The thermometer is empty if none was named.
    Result<Thermometer> open(Context& context) const;
};

// An instrument, written as PROFILE@PORT.
struct InstrumentOption {
    QString text;

    void declare(Options& options, const char* name, const QString& purpose);
    // Gives nothing if none was named. It comes before any device is connected, since its port and `devicePorts`
    // together decide the clock.
    Result<std::optional<Instrument>> open(Context& context, InstrumentUse use, const QStringList& devicePorts) const;
};

// An instrument that measures the loads.
struct ReferenceOption {
    InstrumentOption instrument;
    std::optional<double> gravity;

    void declare(Options& options);
    [[nodiscard]] bool given() const { return !instrument.text.isEmpty(); }
    Result<std::optional<LoadReference>> open(Context& context, const QStringList& devicePorts) const;
};

// Leads a person, or a script, through a job on one cell or a batch: a prompt for each point, then preview, consent and
// commit.
struct Prompter {
    bool placeLoads = false;

    void declare(Options& options);
    // `done` sees the procedure once it has succeeded.
    Result<Outcome> drive(Context& context, const std::vector<DeviceOptions>& devices, const CellSetUp& setUp,
                          const CellJob::Instruments& instruments,
                          const std::function<void(const Procedure&)>& done = {}) const;
};

} // namespace steelyard::cli
