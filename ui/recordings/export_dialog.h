#pragma once

#include "core/recording/csv_export.h"
#include "ui/support/work_dialog.h"
#include "ui/widgets/fields.h"

class QCheckBox;

namespace steelyard::ui {

// Writes a trace as CSV. It takes the trace as it is now, even if that is still growing.
class ExportDialog final : public WorkDialog {
    Q_OBJECT

public:
    ExportDialog(Workspace& workspace, QWidget* parent, const RecordingReader& trace, TimeRange selection);

Q_SIGNALS:
    void saved(const QString& path);

private:
    [[nodiscard]] Result<ExportTimes> chosenTimes() const;
    void chooseFile();
    void write(const QString& path, const ExportTimes& times);

    std::shared_ptr<RecordingReader> reader_;
    TimeRange selection_;
    QComboBox* part_;
    QComboBox* layout_;
    NumberField rate_;
    QCheckBox* clockTime_;
    QCheckBox* decimalComma_;
};

} // namespace steelyard::ui
