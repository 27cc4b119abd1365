#pragma once

#include "core/jobs/job.h"
#include "core/jobs/scale/load_doubts.h"
#include "core/jobs/scale/replacement.h"
#include "core/jobs/scale/visit_plans.h"

namespace steelyard {

// The steps of one visit to a scale, for the commissioning page and the scale commands. ScaleJob does the work on the
// cells and keeps the visit's record; this decides what comes next, what is in doubt, and what needs consent.
//
// Its steps are scale, cells, replace, baseline, weights; positions, position.N; asFound, found.N, foundResult; adjust,
// seal, placement.N, write; asLeft, left.N, leftResult; indicator and certificate. The visit's stage says how far it
// has come, and what was not done before that stage counts as left out.
class VisitJob final : public Job {
public:
    static constexpr auto kindName = "commission";

    enum class Keeping {
        Everything,
        Records, // the job is not added to the list of unfinished ones
        Nothing, // a dry run
    };

    // A test as it stands, or as it would be proposed.
    struct TestState {
        ScaleTest test;
        TestResult result;
        QStringList gaps;              // what it would still lack with all its rows taken
        bool weightsFallShort = false; // of Max
    };

    struct Snapshot {
        Visit visit;
        bool begun = false; // or else there is no visit on record yet
        bool typing = false;
        std::optional<InstrumentSpec> indicator; // that the last test was to read
        std::vector<Scale> knownScales;
        std::vector<ScaleCell> cells; // as they are listed, which the scale takes on when it is connected
        std::shared_ptr<ConnectedScale> connected;
        bool allAnswer = false;
        std::optional<std::size_t> replacing;
        std::vector<CellDrift> drifts;
        AdjustmentPlan adjustmentPlan;
        std::optional<AdjustmentRecord> adjustment; // as it would be written, or as it was
        std::optional<double> emptyOfPositions;     // the cells' total, in the scale's unit
        std::optional<double> emptyOfAdjustment;
        std::map<Phase, TestState> tests;
    };

    VisitJob(const Store& store, const Families& families, Keeping keeping = Keeping::Everything);

    [[nodiscard]] Snapshot snapshot() const;
    [[nodiscard]] const Visit& visit() const { return scaleJob_.visit(); }
    [[nodiscard]] const Scale& scale() const { return visit().scale; }
    [[nodiscard]] const std::vector<CellDrift>& drifts() const { return drifts_; }
    [[nodiscard]] TestState testState(Phase phase) const;
    [[nodiscard]] Result<void> checkTestable(Phase phase) const { return scaleJob_.checkTestable(phase); }
    [[nodiscard]] Result<void> checkAsFound() const { return scaleJob_.checkAsFound(); }
    // What the step "write" would do, or why that cannot be worked out.
    [[nodiscard]] Result<AdjustmentPreview> adjustmentPreview() const;
    static QString testKey(Phase phase) { return phase == Phase::AsFound ? "asFound" : "asLeft"; }
    static QString rowKind(Phase phase) { return phase == Phase::AsFound ? "found" : "left"; }
    static QString resultKey(Phase phase) { return rowKind(phase) + "Result"; }

    // A job that is not reopened begins with one of these three. The first only reads what can be chosen.
    Result<void> listScales();
    // Goes on with its open visit, or begins one.
    Result<void> openScale(const Scale& scale);
    Result<void> openVisit(const QString& id);
    // Takes in what has been stored from elsewhere since the last step.
    Result<void> reload();

    // The input of a step, to be given before it is taken.
    void describe(ScaleDescription description) { description_ = std::move(description); }
    void chooseWeights(std::vector<TestWeight> weights) { weights_ = std::move(weights); }
    void planPositions(double load) { positionsLoad_ = load; }
    void planTest(ScaleTestPlan plan) { testPlan_ = std::move(plan); }
    void enterRow(RowEntry entry) { rowEntry_ = entry; }
    void planAdjustment(AdjustmentPlan plan) { adjustmentPlan_ = std::move(plan); }
    // The instrument that an adjustment's plan names, for the plan and for each placement.
    void useReference(std::optional<LoadReference> reference) { reference_ = std::move(reference); }
    void nameNewCell(std::optional<QString> serial) { newSerial_ = std::move(serial); }
    void enterIndicator(std::optional<IndicatorCheck> check) { indicator_ = std::move(check); }
    // Enters what that instrument shows for the load.
    Result<void> readIndicator(const Instrument& instrument, double load, const std::stop_token& stop);
    // The instrument that a test's plan names, for the rows that follow.
    void useIndicator(std::optional<Instrument> instrument) { indicatorInstrument_ = std::move(instrument); }
    Result<void> nameTechnician(const QString& name);

    // These change the list of cells. Devices that are known to be on the port spare the scan.
    Result<void> addCellsOn(Bus& bus, const std::vector<FoundDevice>& known, const Families& families,
                            const ScanOptions& options, const JobControl& control);
    Result<void> keepOnlyAddresses(const std::vector<double>& addresses);
    Result<void> removeCell(std::size_t position);
    Result<void> moveCellsTo(const QString& port);

    // Every step that needs the cells connects them, on the buses that were last given.
    void useBuses(OpenBuses buses) { buses_ = std::move(buses); }
    Result<void> connect(const JobControl& control);
    // Without a position, it looks for the cell that has failed.
    Result<void> proposeReplacement(std::optional<std::size_t> position, const JobControl& control);
    // The deck must be empty.
    Result<void> renewBaseline(const JobControl& control);
    // Ends the job with the scale and its cells on record, and no visit.
    Result<void> endWithoutVisit();

    Result<void> leave() override;
    // The scale stays on record, and so does a draft that tells of writing to its cells.
    Result<void> discard() override;

private:
    using Steps = std::vector<JobStep>;

    [[nodiscard]] QString title() const override;
    [[nodiscard]] Steps steps() const override;
    [[nodiscard]] bool finished() const override { return issued() || endedWithoutVisit_; }
    [[nodiscard]] QString nextStep(const Steps& all) const override;
    Result<void> perform(const JobStep& step, const JobControl& control) override;
    Result<void> leaveOut(const JobStep& step) override;
    Result<void> acceptDoubt(const JobStep& step) override;
    [[nodiscard]] std::optional<QJsonObject> storedState() const override;
    Result<void> restore(const QJsonObject& state, const JobControl& control) override;

    // visit_job.cpp
    static VisitStage stageOf(const JobStep& step);
    [[nodiscard]] bool issued() const { return visit().issued(); }
    [[nodiscard]] bool isPast(VisitStage stage) const { return issued() || visit().step > stage; }
    [[nodiscard]] JobStep::State stateOf(const QString& key, bool taken, VisitStage stage) const;
    [[nodiscard]] QString doubtOf(const QString& key) const;
    [[nodiscard]] WantedLoad wanted(double load, DeckSpot spot) const;
    [[nodiscard]] Result<void> checkNoDoubtBefore(const JobStep& step) const;
    [[nodiscard]] Result<std::vector<qint64>> storedRevisions() const;
    void setDoubt(const QString& key, const QString& text);
    void forgetMarks(const QString& kind);
    void reach(VisitStage stage);
    Result<void> load(const Scale& scale, const QString& visitId);
    Result<void> adoptSavedJob();
    Result<void> change(const std::function<Result<void>()>& work);
    Result<void> dispatch(const JobStep& step, const JobControl& control);

    // visit_job_cells.cpp
    void addOpeningSteps(Steps& all) const;
    [[nodiscard]] JobStep cellsStep() const;
    [[nodiscard]] JobStep replaceStep() const;
    [[nodiscard]] JobStep baselineStep() const;
    void disconnect();
    void dropUnbegunTests();
    Result<void> takeDescription();
    Result<void> takeCells(const JobControl& control);
    Result<void> ensureConnected(const JobControl& control);
    bool findFailedCell(const JobControl& control);
    Result<void> takeReplacement(const JobControl& control);
    Result<void> compareDeadLoad(const JobControl& control);

    // visit_job_passes.cpp
    void addPositionSteps(Steps& all) const;
    void addAdjustmentSteps(Steps& all) const;
    void addPassSteps(Steps& all, const DeckPass& pass, const QString& kind, const QString& group) const;
    [[nodiscard]] JobStep writeStep() const;
    [[nodiscard]] bool awaitsConsent() const;
    [[nodiscard]] bool isSettled(const std::optional<DeckPass>& pass, const QString& kind) const;
    [[nodiscard]] QString passFingerprint() const;
    [[nodiscard]] std::optional<double> emptyTotalOf(const std::optional<DeckPass>& pass) const;
    void dropStalePasses();
    void dropAdjustment();
    Result<void> beginPositions();
    Result<void> beginAdjustment(const JobControl& control);
    Result<void> captureWithReference(DeckPass& pass, std::size_t index, const CaptureControl& control);
    Result<void> takePlacement(const JobStep& step, const JobControl& control);
    Result<void> assignPositions(const QString& lastKey);
    void prepareWriting();
    Result<void> write(const JobControl& control);

    // visit_job_tests.cpp
    void addTestSteps(Steps& all, Phase phase) const;
    [[nodiscard]] JobStep rowStep(Phase phase, const TestState& state, std::size_t index) const;
    [[nodiscard]] JobStep indicatorStep() const;
    [[nodiscard]] JobStep certificateStep() const;
    [[nodiscard]] const std::optional<ScaleTest>& storedTest(Phase phase) const;
    [[nodiscard]] Result<ScaleTest> proposedTest(Phase phase, std::optional<bool> substitution) const;
    [[nodiscard]] bool isTyping() const;
    [[nodiscard]] bool needsZero(Phase phase) const;
    Result<void> beginTest(Phase phase);
    Result<void> takeRow(Phase phase, const JobStep& step, const JobControl& control);
    Result<QString> captureRow(Phase phase, std::size_t index, const JobControl& control);
    Result<void> endTest(Phase phase);
    Result<void> takeIndicator();

    const Families& families_;
    const Keeping keeping_;
    ScaleJob scaleJob_;
    VisitProgress progress_;
    std::vector<qint64> revisions_; // of the scale's entry and the visit's, when this job last saw them
    bool described_ = false;
    bool recorded_ = false;
    bool visitStored_ = false;
    bool reopened_ = false;
    bool endedWithoutVisit_ = false;

    std::vector<Scale> knownScales_;
    std::vector<ScaleCell> cells_;
    OpenBuses buses_;
    bool allAnswer_ = false;
    std::optional<std::size_t> replacing_;
    QString whyReplacing_;
    bool replaced_ = false;
    std::vector<CellDrift> drifts_;
    Consequences foreseen_;
    std::optional<Consent> consent_;
    std::optional<Result<AdjustmentPreview>> preview_;
    std::map<Phase, RowWatch> watches_;

    std::optional<ScaleDescription> description_;
    std::optional<std::vector<TestWeight>> weights_;
    std::optional<double> positionsLoad_;
    ScaleTestPlan testPlan_;
    RowEntry rowEntry_;
    std::optional<AdjustmentPlan> adjustmentPlan_;
    std::optional<QString> newSerial_;
    std::optional<IndicatorCheck> indicator_;
    std::optional<Instrument> indicatorInstrument_;
    std::optional<LoadReference> reference_;
};

} // namespace steelyard
