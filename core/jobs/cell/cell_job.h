#pragma once

#include "core/jobs/cell/job_cell.h"
#include "core/jobs/job.h"

namespace steelyard {

// Calibrates, linearises or compensates one device, or a batch of one family in which each carries the stated loads.
// Its steps are "setUp", "seal" where there is something to agree to, "point.N" for each load, "write" and "result".
// A step that fails on only some cells is doubted, and keeping it goes on without them.
class CellJob final : public Job {
public:
    enum class Kind { Calibrate, Linearise, Compensate }; // in the order of CellSetUp
    using Sessions = std::vector<std::shared_ptr<Session>>;

    struct Instruments {
        std::optional<LoadReference> reference;
        std::optional<Instrument> thermometer;
    };

    struct Snapshot {
        std::optional<CellSetUp> setUp;
        std::optional<ReferenceChoice> reference;
        std::optional<InstrumentSpec> thermometer;
        QString unitsText;
        Unit inputUnit;
        std::vector<JobCell::State> cells;
        QStringList droppedEarlier; // the names of cells that had failed before the job was reopened
    };

    // A saved batch looks for its other cells among `connected`, and then on the port of `session`.
    CellJob(Kind kind, std::shared_ptr<Session> session, Store store, Sessions connected = {});

    // These three are for the step "setUp". When that step is taken again, points that still apply are kept.
    void choose(CellSetUp setUp) { chosen_ = std::move(setUp); }
    void chooseCells(Sessions cells) { chosenCells_ = std::move(cells); }
    void chooseInstruments(Instruments instruments) { chosenInstruments_ = std::move(instruments); }
    // It then stores no state and needs no consent, and it cannot write.
    void makeDryRun() { dryRun_ = true; }
    [[nodiscard]] Snapshot snapshot() const;
    // Why the step "write" has no preview, although every point is taken.
    [[nodiscard]] std::optional<Error> previewError() const;
    [[nodiscard]] const std::vector<JobCell>& cells() const { return cells_; }

    Result<void> leave() override;

private:
    using CellWork = std::function<Result<void>(JobCell&, const CaptureControl&)>;

    [[nodiscard]] QString title() const override;
    [[nodiscard]] std::vector<JobStep> steps() const override;
    [[nodiscard]] bool finished() const override;
    Result<void> perform(const JobStep& step, const JobControl& control) override;
    Result<void> leaveOut(const JobStep& step) override;
    Result<void> acceptDoubt(const JobStep& step) override;
    [[nodiscard]] std::optional<QJsonObject> storedState() const override;
    Result<void> restore(const QJsonObject& state, const JobControl& control) override;
    [[nodiscard]] std::optional<DevicePlace> device() const override { return leader().place(); }

    // cell_job_steps.cpp
    // The first cell that is pending, or the very first if none is.
    [[nodiscard]] const JobCell& leader() const;
    // The cells that are pending, or once the job is finished, those that were written.
    [[nodiscard]] std::vector<const JobCell*> cellsInHand() const;
    [[nodiscard]] std::size_t writtenCells() const;
    // In a batch, this puts the cell's name before the text.
    [[nodiscard]] QString about(const JobCell& cell, const QString& text) const;
    [[nodiscard]] std::optional<Error> failuresIn(const QString& step) const;
    [[nodiscard]] Consequences foreseen() const;
    [[nodiscard]] bool awaitsConsent() const;
    [[nodiscard]] bool pointsAreComplete() const;
    [[nodiscard]] JobStep pointStep(std::size_t index) const;
    void describeCapture(JobStep& step, std::size_t index) const;
    [[nodiscard]] JobStep writeStep() const;
    [[nodiscard]] JobStep resultStep() const;

    // cell_job_set_up.cpp
    [[nodiscard]] Result<CellSetUp> checkedSetUp() const;
    Result<void> takeChosenCells();
    Result<void> begin(const std::stop_token& stop);
    Result<void> prepareInstruments(const std::stop_token& stop);
    Result<void> shareJournal();
    [[nodiscard]] Result<std::shared_ptr<Session>> findCell(const StoredJobCell& stored,
                                                            const std::stop_token& stop) const;

    // cell_job.cpp
    Result<void> onEachCell(const QString& step, const CaptureControl& control, const CellWork& work);
    Result<void> capture(const JobStep& step, const JobControl& control);
    Result<void> measureLoad(const JobStep& step, const CaptureControl& control, const CellWork& work);
    Result<void> write(const JobControl& control);
    void updatePreview();

    Kind kind_;
    std::shared_ptr<Session> session_; // the one that the job was opened on
    Sessions connected_;
    bool dryRun_ = false;
    std::optional<CellSetUp> chosen_;
    std::optional<Sessions> chosenCells_;
    Instruments chosenInstruments_;
    Instruments instruments_;
    std::optional<ReferenceChoice> referenceChoice_; // these two are all that a reopened job has of its instruments
    std::optional<InstrumentSpec> thermometerSpec_;
    std::optional<CellSetUp> begun_;
    bool ready_ = false; // every cell has its procedure
    Unit referenceUnit_;
    std::shared_ptr<JournalJob> journal_; // only where the procedures do not each keep their own entry
    std::vector<JobCell> cells_;
    QStringList droppedEarlier_; // these two name the cells that a reopened job no longer has
    QStringList writtenEarlier_;
    QString setUpRemark_;
    std::optional<Consent> consent_;
};

} // namespace steelyard
