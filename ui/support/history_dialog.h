#pragma once

#include "core/changes/remedies.h"
#include "ui/devices/choosers.h"
#include "ui/support/work_dialog.h"

class QLabel;
class QTreeWidget;

namespace steelyard::ui {

// The journal, from which any change can be taken back, and one that was cut off can be finished.
class HistoryDialog final : public WorkDialog {
    Q_OBJECT

public:
    HistoryDialog(Workspace& workspace, QWidget* parent);

private:
    struct Listing {
        std::vector<DeviceRecord> devices;
        std::vector<JournalEntry> entries;
    };

    void reload();
    void present(Listing listing);
    void showChosen();
    void compareLabRuns();
    void remedy(Remedy remedy);
    void remedyJob(const JournalEntry& entry, Remedy remedy);
    [[nodiscard]] const JournalEntry* chosen() const;
    [[nodiscard]] const DeviceRecord& deviceOf(const JournalEntry& entry) const;

    Listing listing_;
    QComboBox* filter_;
    QTreeWidget* entries_;
    QTreeWidget* changes_;
    QLabel* advice_;
    PortBox* port_;
    QPushButton* undo_;
    QPushButton* resume_;
    QPushButton* dismiss_;
};

} // namespace steelyard::ui
