#pragma once

#include "core/changes/group_plan.h"
#include "core/changes/journal_job.h"
#include "core/jobs/scale/connected_scale.h"

namespace steelyard {

// What a renumbering keeps in the journal, so that it can be finished or taken back.
struct RenumberingProgress {
    struct Cell {
        qint64 device = 0;
        QString port;
        std::optional<QString> serial;
        int before = 0; // addresses
        int wanted = 0;
        int now = 0;
        std::optional<int> movingTo; // while that move is in doubt
    };

    QString scale; // its id
    std::vector<Cell> cells;
    qint64 lastSettledPlan = 0;
};

// Makes the addresses on each of a scale's ports rise with the positions, as one entry of the history. One cell moves
// at a time, and only to an address where nothing answers; two that must change places go by a spare one. The scale's
// record follows each move. Its methods block.
class Renumbering {
public:
    using Progress = std::function<void(double fraction, const QString& text)>;

    // The cells share out the addresses that they have, or get consecutive ones from `start`. It changes nothing.
    static Result<Renumbering> plan(ConnectedScale& connected, const Store& store, std::optional<int> start,
                                    const std::stop_token& stop);
    // Whether that entry of the history is one of these.
    static bool made(const Store& store, const JournalEntry& entry);
    // Makes the renumbering that finishes that entry, or takes it back.
    static Result<Renumbering> of(const Store& store, const JournalEntry& entry, Remedy remedy, OpenBuses buses,
                                  const Families& families);
    static Result<QString> scaleOf(const Store& store, const JournalEntry& entry);

    [[nodiscard]] const GroupPreview& preview() const { return preview_; }
    [[nodiscard]] bool movesNothing() const { return moves_.empty(); }
    // Carries out what plan() made, on the same cells.
    Result<void> carryOut(ConnectedScale& connected, const Consent& consent, const Progress& progress);
    // Carries out what of() made.
    Result<void> remedy(const Consent& consent, const Families& families);

private:
    struct Move {
        std::size_t position = 0;
        int to = 0;
    };

    explicit Renumbering(Store store) : store_(std::move(store)) {}

    [[nodiscard]] int targetOf(std::size_t position) const;
    [[nodiscard]] bool shareBus(std::size_t one, std::size_t other) const;
    Result<void> matchCells();
    void describe(std::size_t position, const Family& family, Consequences seal);
    Result<void> chooseTargets(ConnectedScale& connected, std::optional<int> start);
    Result<bool> isVacant(Session& neighbour, std::size_t position, int address, const std::stop_token& stop) const;
    Result<int> spareFor(Session& session, std::size_t position, const std::vector<int>& addresses,
                         const std::stop_token& stop) const;
    Result<void> orderMoves(ConnectedScale& connected, const std::stop_token& stop);
    Result<void> settleMoveInDoubt(const Consent& consent, const Families& families);
    Result<void> makeMoves(ConnectedScale& connected, const Consent& consent, const Progress& progress);
    Result<void> noteArrival(std::size_t position, const Session& session);
    Result<void> saveProgress();
    Result<void> end(Result<void> work);

    Store store_;
    Scale scale_;
    OpenBuses buses_;              // only for a remedy
    RenumberingProgress progress_; // its cells by position
    std::vector<Move> moves_;
    GroupPreview preview_;
    std::optional<JournalEntry> entry_;
    bool undoes_ = false;
    std::shared_ptr<JournalJob> job_;
};

} // namespace steelyard
