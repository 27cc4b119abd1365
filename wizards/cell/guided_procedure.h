#pragma once

#include "core/jobs/cell/procedure.h"
#include "core/metrology/table_fit.h"
#include "core/tables/test_data.h"
#include "ui/style/fields.h"
#include "wizards/cell/procedure_wizard.h"

class QStackedWidget;

namespace steelyard::ui {
class ChangePreview;
class ImportPage;
} // namespace steelyard::ui

namespace steelyard::wizards {

// The pages that every procedure has: its set-up, the seal, its points, the preview and the check.
class GuidedProcedure : public ProcedureWizard {
    Q_OBJECT

public:
    GuidedProcedure(ui::Workspace& workspace, ui::DeviceItem& device, const QString& title, QWidget* parent);

    [[nodiscard]] int nextId() const override;

protected:
    // Runs on a worker.
    using Starter = std::function<Result<std::shared_ptr<Procedure>>(const std::shared_ptr<Session>&, const Store&)>;

    // One way of doing the job, with its inputs. `read` turns them into a procedure, or says what is wrong with them.
    void addWay(const QString& key, const QString& title, QWidget* inputs, std::function<Result<Starter>()> read);
    void onWayChosen(const std::function<void(const QString& key)>& react);
    // The way that takes its points from a file or the clipboard.
    void addTableWay(const QString& title, TableKind kind, const std::function<Result<Starter>(const TestData&)>& read);
    // What every way needs, under the choice of ways.
    [[nodiscard]] ui::Fields& common() const { return *common_; }
    // Adds the choice, and gives what reads it.
    std::function<TableMethod()> addMethodChoice();

private:
    enum Page { SetUp, SealConsent, Points, Preview, Check };

    void addSetUpPage();
    void start();
    void addSealPage();
    void addPreviewPage();
    void addCheckPage();

    ui::Fields* common_;
    QComboBox* way_;
    QStackedWidget* inputs_;
    ui::ImportPage* import_ = nullptr;
    std::vector<std::function<Result<Starter>()>> readers_;
    std::shared_ptr<Procedure> procedure_;
    bool needsConsent_ = false;
    bool hasPoints_ = true;
    bool previewed_ = false;
    ui::ChangePreview* foreseen_;
    ProcedureOutcome outcome_;
    std::optional<WeightFormat> format_;
};

} // namespace steelyard::wizards
