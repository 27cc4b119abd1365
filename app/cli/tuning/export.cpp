#include "app/cli/output.h"
#include "app/cli/tuning/recordings.h"
#include "core/recording/resampling.h"

#include <QProcess>

namespace steelyard::cli {
namespace {

class ExportCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "export"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Write a recording as CSV"); }

    void declare(Options& options) override
    {
        recording_.declareFile(options);
        recording_.declareRange(options);
        options.output("--output", path_, Tr::tr("The file to write"), Need::Required);
        declareStyle(options, style_);
        options.number("--resample", times_.hertz, Tr::tr("Put all channels on one time base, at this rate in Hz"));
        options.flag("--clock-time", times_.clockTime, Tr::tr("Add the local date and time, and its offset from UTC"));
    }

    Result<Outcome> run(Context& context) override
    {
        if (times_.hertz) {
            SY_TRY(checkResamplingRate(*times_.hertz)); // before a large table is read
        }
        SY_ASSIGN(const OpenedRecording opened, recording_.open(context));
        const bool writes = shouldWrite(context.common(), path_);
        times_.range = recording_.range();
        SY_ASSIGN(const ExportedCsv done,
                  exportCsv(*opened.reader, writes ? path_ : QProcess::nullDevice(), style_, times_, context.stop()));
        if (done.staggered) {
            tell(Tr::tr("The channels were sampled at different times, so most rows have empty cells. --resample HZ "
                        "fills them."));
        }
        std::ranges::for_each(done.warnings(), tell);
        const Result<void> sound = opened.reader->soundness().or_else([](const Error& error) { tell(error.message); });
        const QString text = writes ? Tr::tr("%1 samples are in %2.") : Tr::tr("%1 samples would be in %2.");
        return Outcome{{{"samples", done.samples}, {"damaged", !sound}, {"dry_run", !writes}},
                       text.arg(done.samples).arg(path_),
                       !sound};
    }

private:
    RecordingOptions recording_;
    QString path_;
    CsvStyle style_;
    ExportTimes times_;
};

} // namespace

CommandPointer exportCommand()
{
    return std::make_unique<ExportCommand>();
}

} // namespace steelyard::cli
