#pragma once

#include "core/recording/csv_import.h"
#include "ui/support/work_dialog.h"

class QLineEdit;

namespace steelyard::ui {

class ChartPanel;

// A recording, or a table of samples, in a chart of its own.
class RecordingDialog final : public WorkDialog {
    Q_OBJECT
public:
    // Without a path, it asks for one.
    RecordingDialog(Workspace& workspace, QWidget* parent, const QString& path = {});

private:
    void chooseFile();
    void load(const QString& path, const ImportOptions& options);
    void askForRate(const QString& path, const QString& why);
    void present(const OpenedRecording& opened);
    void showChannels();
    void showAll();
    void annotate(const std::vector<Marker>& markers);

    OpenedRecording opened_;
    std::vector<std::size_t> shown_;
    ChartPanel* panel_;
    QLineEdit* notes_;
};

QString recordingFilter();

} // namespace steelyard::ui
