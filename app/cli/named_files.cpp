#include "app/cli/named_files.h"

#include "app/cli/output.h"
#include "app/wiring/environment.h"
#include "core/base/files.h"
#include "core/jobs/support/replay.h"

#include <QCoreApplication>

namespace steelyard::cli {

NamedFiles::NamedFiles(const FileOptions& options, const QString& trace, bool dryRun)
{
    for (const QString* path : options.inputs) {
        inputs_ << *path;
    }
    for (const QStringList* paths : options.inputLists) {
        inputs_ << *paths;
    }
    // A file that stands in for a device is an input too, whichever option names its port.
    for (const QString& argument : QCoreApplication::arguments()) {
        const QString port = argument.startsWith("--") ? argument.section('=', 1) : argument;
        inputs_ << replayedFile(port) << replayedFile(port.section(',', 0, 0));
    }
    for (const QString* path : options.outputs) {
        outputs_ << *path;
    }
    // A trace is how one sees what a dry run sends.
    written_ = (dryRun ? QStringList() : outputs_) << trace;
    outputs_ << trace;
}

Result<void> NamedFiles::prepare()
{
    QStringList taken = inputs_;
    taken << Store::pathIn(app::dataFolder());
    for (const QString& output : std::as_const(outputs_)) {
        for (const QString& other : std::as_const(taken)) {
            SY_TRY(checkDistinct(output, other));
        }
        taken << output;
    }
    for (const QString& output : std::as_const(written_)) {
        if (isRecordingFile(output)) {
            SY_ASSIGN(const std::optional<RenamedRecording> renamed, setRecordingAside(output));
            if (renamed) {
                tell(renamed->describe());
                renamed_.push_back(*renamed);
            }
        }
    }
    return {};
}

void NamedFiles::conclude(Result<Outcome>& outcome) const
{
    for (const RenamedRecording& renamed : renamed_) {
        // A rename never replaces a file.
        if (QFile::rename(renamed.to, renamed.from)) {
            tell(Tr::tr("Nothing was written, so %1 has its name back.").arg(renamed.from));
        } else if (outcome) {
            outcome->json.insert("renamed_to", renamed.to);
        }
    }
}

} // namespace steelyard::cli
