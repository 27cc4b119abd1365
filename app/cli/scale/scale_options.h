#pragma once

#include "app/cli/cell/procedures.h"
#include "core/base/enums.h"
#include "core/jobs/scale/typed_test.h"
#include "core/jobs/scale/visit_job.h"
#include "core/reports/report.h"

namespace steelyard::cli {

struct ToleranceOptions {
    QString standard;
    QString accuracy;
    QString maxima;
    QString intervals;
    std::optional<double> percent;

    void declare(Options& options);
    [[nodiscard]] Result<Tolerances> tolerances() const;
};

// In `unit`, or where that is not known, in that of the table's loads.
Result<IndicationTable> readIndications(Context& context, const TableOptions& table, const Unit& unit);

QString sectionText(const ReportSection& section);

// A command that works on a stored scale.
class ScaleCommand : public Command {
public:
    void declare(Options& options) override;
    Result<Outcome> run(Context& context) final;

protected:
    virtual Result<Outcome> work(Context& context, ScaleJob& job) = 0;

    Result<OpenBuses> busesOf(Context& context, const Scale& scale) const;
    Result<void> connect(Context& context, ScaleJob& job) const;
    // Has a person, or the simulated rig, put that load there.
    Result<void> prompt(Context& context, const Scale& scale, const QString& instruction, double load,
                        DeckSpot spot = {}) const;
    // The rig that places the loads; null if a person does.
    Result<RigControls*> loadingRig(Context& context, const Scale& scale) const;
    // For a command that only stores, and so has nothing to show in a dry run.
    static Result<void> refuseDryRun(const Context& context);

private:
    QString scale_;
    QString port_;
    Prompter prompter_;
};

// A command that takes steps of the scale's visit.
class VisitCommand : public ScaleCommand {
protected:
    virtual Result<Outcome> drive(Context& context, VisitJob& job) = 0;

    Result<void> connectCells(Context& context, VisitJob& job) const;
    // Prompts for each step of that kind that is still to be taken.
    Result<void> captureAll(Context& context, VisitJob& job, const QString& kind) const;

private:
    Result<Outcome> work(Context& context, ScaleJob& opened) final;
};

VisitJob::Keeping keepingFor(const Context& context);

} // namespace steelyard::cli
