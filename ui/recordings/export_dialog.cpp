#include "ui/recordings/export_dialog.h"

#include "core/recording/resampling.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>

namespace steelyard::ui {

ExportDialog::ExportDialog(Workspace& workspace, QWidget* parent, const RecordingReader& trace, TimeRange selection)
    : WorkDialog(workspace, tr("Export as CSV"), parent), reader_(trace.copyForWorker()), selection_(selection),
      clockTime_(new QCheckBox(tr("Add the &date and time"))),
      decimalComma_(new QCheckBox(tr("For spreadsheets that use a decimal &comma (1,5;2,5)")))
{
    auto* fields = new Fields(tr(
        "Channels are read one after another, so each has its own times. To give every row a value of every channel, "
        "choose a rate to resample at. A low rate takes means, and a high one fills in between the readings."));
    const TimeRange extent = trace.index().extent();
    const auto seconds = [&](Duration time) {
        return localFixed(toSeconds(std::min(std::max(time, extent.from), extent.to)), 2);
    };
    part_ = fields->addChoice(
        "exportPart", tr("&Part"),
        {{tr("The selection, from %1 s to %2 s").arg(seconds(selection.from), seconds(selection.to)), false},
         {tr("The whole trace"), true}});
    layout_ = fields->addChoice("exportLayout", tr("&Layout"),
                                {{tr("One row a sample"), false}, {tr("One column a channel"), true}});
    rate_ = fields->addNumber("exportRate", tr("&Resample at (Hz)"), {}, tr("Empty keeps the samples as they are"));
    clockTime_->setObjectName("exportClockTime");
    if (!trace.index().notes.started.isValid()) {
        clockTime_->setEnabled(false);
        clockTime_->setText(tr("Add the date and time (this trace has no start time)"));
    }
    decimalComma_->setObjectName("exportDecimalComma");
    decimalComma_->setChecked(localDecimalMark() == DecimalMark::Comma);
    fields->addRow(clockTime_);
    fields->addRow(decimalComma_);
    body()->addWidget(fields);
    body()->addStretch();
    QPushButton* const save = makeButton("exportSave", tr("&Save…"), [this] { chooseFile(); });
    addButtons({save});
    save->setDefault(true);
    resizeInLetters(this, 90, 18);
}

Result<ExportTimes> ExportDialog::chosenTimes() const
{
    SY_ASSIGN(const std::optional<double> hertz, rate_.optionalNumber());
    if (hertz) {
        SY_TRY(checkResamplingRate(*hertz));
    }
    return ExportTimes{part_->currentData().toBool() ? TimeRange() : selection_, hertz, clockTime_->isChecked()};
}

void ExportDialog::chooseFile()
{
    const Result<ExportTimes> times = chosenTimes();
    if (!times) {
        showError(times.error());
        return;
    }
    askFileToSave(this, tr("Export"), "CSV (*.csv)", "samples.csv",
                  [this, chosen = *times](const QString& path) { write(path, chosen); });
}

void ExportDialog::write(const QString& path, const ExportTimes& times)
{
    const CsvStyle style{layout_->currentData().toBool(), decimalComma_->isChecked()};
    run([=, reader = reader_](const std::stop_token& stop) { return exportCsv(*reader, path, style, times, stop); },
        [this, path](const ExportedCsv& done) {
            QStringList warnings = done.warnings();
            if (done.staggered) {
                warnings << tr("Most rows have empty cells. Give a rate to resample at, which fills them.");
            }
            const Result<void> sound = reader_->soundness();
            if (sound && warnings.isEmpty()) {
                Q_EMIT saved(path);
                accept();
                return;
            }
            // It stays open, so that the user can choose otherwise.
            const QString text = tr("Saved as %1.").arg(path) + ' ' + warnings.join(' ');
            if (sound) {
                banner().showAdvice(text);
            } else {
                banner().showTrouble(text.trimmed() + ' ' + sound.error().message);
            }
        });
}

} // namespace steelyard::ui
