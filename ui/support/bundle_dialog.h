#pragma once

#include "core/jobs/support/support_bundle.h"
#include "core/traffic/traffic_snapshot.h"
#include "ui/support/work_dialog.h"

class QLabel;
class QTreeWidget;

namespace steelyard::ui {

class TrafficView;

// Shows a support bundle, and saves and opens one.
class BundleDialog : public WorkDialog {
    Q_OBJECT

public:
    BundleDialog(Workspace& workspace, const QString& title, QWidget* parent);

protected:
    using Fetch = std::function<Result<SupportBundle>(const std::stop_token&)>;

    void setHeading(const QString& text);
    // Runs it on a worker, and shows what it gives.
    void fetch(Fetch work);
    // Empties the dialog, so that an earlier bundle cannot be taken for the next if that fails.
    void forget();

private:
    struct Shown {
        std::shared_ptr<const SupportBundle> bundle;
        TrafficSnapshot traffic;
    };

    void present(const Shown& shown);
    void listSettings();
    void listHistory();
    void save();
    void saveBackup();
    // That of the device whose settings the user is in, or of the only one.
    [[nodiscard]] const Backup* chosenBackup() const;

    std::shared_ptr<const SupportBundle> bundle_;
    QLabel* heading_;
    QTreeWidget* findings_;
    QTreeWidget* settings_;
    QTreeWidget* history_;
    TrafficView* traffic_;
    QPushButton* save_;
    QPushButton* saveBackup_;
};

} // namespace steelyard::ui
