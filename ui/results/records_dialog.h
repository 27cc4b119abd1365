#pragma once

#include "ui/results/records_model.h"
#include "ui/support/work_dialog.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QStackedWidget;
class QTreeView;

namespace steelyard::ui {

class CertificatePanel;
class ReportBar;
class SectionView;

// The records by customer, site and scale: searches, shows, edits and archives them, and moves them between computers.
class RecordsDialog final : public WorkDialog {
    Q_OBJECT
public:
    RecordsDialog(Workspace& workspace, QWidget* parent);

private:
    enum class Listing { InUse, Due, Archived };

    void addList();
    void addDetails();
    void addActions();
    // Reads the store anew, and then chooses the record with that key, or the one that was chosen.
    void reload(const QString& key = {});
    void search(const QString& key = {});
    void showFound(RecordTree tree, const QString& key);
    void showChosen();
    void showHistory(const QString& scaleId);
    void openChosen();
    void edit();
    void archive();
    void discard();
    void exportTo(const QString& path);
    void importFrom(const QString& path);

    [[nodiscard]] QModelIndex chosen() const;
    [[nodiscard]] Listing listing() const;
    // Those of the chosen customer, site or scale, also where the search hides them.
    [[nodiscard]] QStringList chosenScaleIds() const;

    std::shared_ptr<const std::vector<ListedScale>> all_;
    int loads_ = 0;
    int searches_ = 0;
    bool refilling_ = false;
    RecordsModel* model_;
    QLineEdit* words_;
    QComboBox* listing_;
    QTreeView* tree_;
    QLabel* count_;
    QStackedWidget* details_;
    QLabel* title_;
    QLabel* facts_;
    SectionView* history_;
    ReportBar* report_;
    CertificatePanel* certificate_;
    QPushButton* compare_ = nullptr;
    QPushButton* open_ = nullptr;
    QPushButton* edit_ = nullptr;
    QPushButton* archive_ = nullptr;
    QPushButton* discard_ = nullptr;
    QPushButton* export_ = nullptr;
};

} // namespace steelyard::ui
