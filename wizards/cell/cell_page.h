#pragma once

#include "core/jobs/cell/cell_job.h"
#include "core/tables/test_data.h"
#include "ui/jobs/job_page.h"
#include "ui/widgets/fields.h"

namespace steelyard::ui {
class ImportPage;
class InstrumentChooser;
} // namespace steelyard::ui

namespace steelyard::wizards {

class CellChooser;
class ReferenceChooser;

// What calibrating, linearising and compensating show alike: the choice of a way, the points, the preview and the
// result.
class CellPage : public ui::JobPageFor<CellJob> {
    Q_OBJECT

protected:
    CellPage(ui::Workspace& workspace, ui::DeviceItem& device, CellJob::Kind kind);

    // One way of doing the job, with its inputs. `read` turns them into a set-up, or says what is wrong with them.
    void addWay(const QString& key, const QString& title, QWidget* inputs, std::function<Result<CellSetUp>()> read);
    // The way that takes its points from a file or the clipboard.
    void addTableWay(const QString& title, TableKind kind,
                     const std::function<Result<CellSetUp>(const TestData&)>& read);
    void chooseWay(const QString& key);
    void onWayChosen(const std::function<void(const QString& key)>& react);
    // What every way needs, under the way's own inputs.
    [[nodiscard]] ui::Fields& common() const { return *common_; }
    // Its index is a TableMethod.
    QComboBox* addMethodChoice();
    // Offers an instrument as the thermometer, under the common inputs.
    void addThermometerChoice();
    // Fills the inputs with the set-up of a job that has been reopened.
    virtual void showSetUp(const CellSetUp& setUp) = 0;

private:
    void addSetUpView();
    void showSavedJob();
    Result<void> start();
    void addPointsView();
    void addWriteView();
    void addResultView();

    ui::Fields* common_;
    CellChooser* cells_;
    ReferenceChooser* loadInstrument_;
    ui::InstrumentChooser* thermometer_ = nullptr;
    QComboBox* way_ = nullptr;
    QBoxLayout* inputs_ = nullptr;
    std::vector<std::pair<QWidget*, std::function<Result<CellSetUp>()>>> ways_;
    ui::ImportPage* import_ = nullptr;
    bool inputsAreFilled_ = false;
};

} // namespace steelyard::wizards
