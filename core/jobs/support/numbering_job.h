#pragma once

#include "core/jobs/support/bus_job.h"
#include "core/jobs/support/numbering.h"

namespace steelyard {

// The bus whose new cells are numbered.
struct BusToNumber {
    QString port;
    QString protocol;
    std::optional<int> start; // the family's usual one if not given
};

// Gives new cells their addresses, one after another. Its steps are "setUp", "cell.N" for each cell that has its
// address and for the next one, and "finish".
class NumberingJob final : public BusJob {
public:
    struct Snapshot {
        BusToNumber where;
        bool bySerial = false;
        std::vector<FoundDevice> numbered;
        std::optional<int> nextAddress;
        std::optional<QString> refusedSerial; // of the last cell, if it got no address
    };

    NumberingJob(const Families& families, Store store) : BusJob("number", families, std::move(store)) {}

    // This is the input of the step "setUp".
    void choose(BusToNumber where, std::shared_ptr<Bus> bus);
    // It then needs no consent, and can only scan.
    void makeDryRun() { dryRun_ = true; }
    // This may be called after the set-up. The history counts the numbering as cut off until each of these has its
    // address.
    Result<void> expect(const QStringList& serials);
    // For a step "cell.N". Without a serial number, exactly one new cell must be connected.
    void nameCell(const std::optional<QString>& serial) { serial_ = serial; }
    // Whether somebody must connect that cell first.
    [[nodiscard]] bool needsConnecting(const std::optional<QString>& serial) const;
    [[nodiscard]] Snapshot snapshot() const;

    Result<void> leave() override;

private:
    [[nodiscard]] QString title() const override;
    [[nodiscard]] std::vector<JobStep> steps() const override;
    [[nodiscard]] bool finished() const override { return ended_; }
    Result<void> perform(const JobStep& step, const JobControl& control) override;
    [[nodiscard]] std::optional<QJsonObject> storedState() const override;
    Result<void> restore(const QJsonObject& state, const JobControl& control) override;

    [[nodiscard]] bool bySerial() const { return family_ != nullptr && Numbering::worksBySerial(*family_); }
    [[nodiscard]] std::optional<int> nextAddress() const;
    [[nodiscard]] JobStep numberedStep(std::size_t cell) const;
    [[nodiscard]] JobStep nextCellStep(int address) const;
    [[nodiscard]] JobStep finishStep() const;
    [[nodiscard]] std::optional<std::size_t> placeOfSerial() const;

    Result<void> begin(const JobControl& control);
    Result<void> addCell(const JobControl& control);
    Result<void> replaceCell(std::size_t cell, const JobControl& control);

    BusToNumber chosen_;
    std::shared_ptr<Bus> chosenBus_;
    BusToNumber begun_;
    std::shared_ptr<Bus> bus_;
    const Family* family_ = nullptr;
    std::optional<Numbering> numbering_;
    std::vector<FoundDevice> numbered_;
    std::optional<QString> serial_;
    std::optional<QString> refusedSerial_;
    bool dryRun_ = false;
    bool ended_ = false;
};

} // namespace steelyard
