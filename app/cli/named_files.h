#pragma once

#include "app/cli/command.h"
#include "core/recording/recording_files.h"

namespace steelyard::cli {

// Keeps a command from destroying a file that its options name.
class NamedFiles {
public:
    NamedFiles(const FileOptions& options, const QString& trace, bool dryRun);

    // Refuses an output that is also an input, another output or the store. Renames the recordings that are in the way.
    Result<void> prepare();
    // Gives a recording its name back if the command wrote nothing in its place.
    void conclude(Result<Outcome>& outcome) const;

private:
    QStringList inputs_;
    QStringList outputs_;
    QStringList written_;
    std::vector<RenamedRecording> renamed_;
};

} // namespace steelyard::cli
