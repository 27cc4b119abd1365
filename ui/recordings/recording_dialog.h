#pragma once

#include "core/recording/csv_import.h"
#include "ui/support/work_dialog.h"

class QLineEdit;
class QPlainTextEdit;

namespace steelyard::ui {

class ChartPanel;

// A recording, or a table of samples, in a chart of its own.
class RecordingDialog final : public WorkDialog {
    Q_OBJECT
public:
    // It asks for a file, unless one is handed to it at once.
    RecordingDialog(Workspace& workspace, QWidget* parent);

private:
    struct NoteWriter;

    void chooseFile();
    void load(const QString& path);
    void present(const OpenedRecording& opened);
    void showAll();
    void annotate(const std::vector<Marker>& markers);

    OpenedRecording opened_;
    std::shared_ptr<NoteWriter> noteWriter_;
    ChartPanel* panel_;
    QLineEdit* notes_;
    QPlainTextEdit* importReport_;
    bool hasFile_ = false;
};

} // namespace steelyard::ui
