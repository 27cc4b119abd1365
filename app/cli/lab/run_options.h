#pragma once

#include "app/cli/context.h"
#include "core/jobs/lab/lab_job.h"

namespace steelyard::cli {

// What the commands that take a run or its check are told about the laboratory.
struct RunOptions {
    QString chamber;
    QString loader;
    QString thermometer; // these two may also name a device
    QString reference;
    LabParticulars stated;
    QStringList equipment;
    QString rigClock;

    void declare(Options& options);
    [[nodiscard]] Result<LabJob::SetUp> setUp() const;
    [[nodiscard]] bool statesParticulars() const;
    // Says whether that option's text names a device, and not an instrument.
    static bool namesDevice(const QString& text);
};

// The options of a command that goes on with a stored run.
struct StoredRunOptions {
    QString id;
    QString port;
    RunOptions laboratory;

    void declare(Options& options);
    Result<std::unique_ptr<LabJob>> openJob(Context& context) const;
};

} // namespace steelyard::cli
