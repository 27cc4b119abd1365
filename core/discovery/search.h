#pragma once

#include "core/discovery/scan.h"

#include <span>

namespace steelyard {

// How to call many addresses on a serial line without waiting for each.
struct AddressProbe {
    std::function<QByteArray(int address)> probe;
    QString meaning;
    Duration latestReply = 30ms;
    Duration gap{}; // of silence after each probe
    // A reply that is shorter than a probe may not be heard between two. So the probes that end within `burst` of a
    // first one go out together, and after them the line is left alone for `pause`.
    Duration burst = Duration::max();
    Duration pause{};
    QByteArray foreignRefusal; // what another maker's device answers to a probe, and is no sign of ours
};

// One family's look at one rate.
class Search {
public:
    // Most devices have a low address, so the others can wait where asking them takes long.
    enum class Reach { Usual, Low, High, All };
    static constexpr int highestLowAddress = 32;

    Search(Line& line, const Family& family, int rate, bool fixedRate, Reach reach, const ScanOptions& options,
           const ScanObserver& observer, ScanReport& report)
        : line_(line), family_(family), rate_(rate), fixedRate_(fixedRate), reach_(reach), options_(options),
          observer_(observer), report_(report)
    {}

    [[nodiscard]] Line& line() const { return line_; }
    [[nodiscard]] int rate() const { return rate_; }
    [[nodiscard]] const ScanOptions& options() const { return options_; }
    [[nodiscard]] bool finished() const;
    [[nodiscard]] bool hasFound(int address) const;
    // Gives those from `lowest` to `highest` that this search is to ask.
    [[nodiscard]] std::vector<int> addresses(int lowest, int highest);
    // Takes a serial line. What clears the devices' buffers goes out with the first probe, and shares its wait.
    Result<void> use(LineSettings settings);

    // Asks who is at an address where something answered, and reports it.
    Result<void> confirm(int address, bool extended = false);

    // Probes the addresses with overlapping waits, narrows down which of them answered, and confirms it.
    Result<void> probeAddresses(const AddressProbe& probing, std::span<const int> addresses);

    // Reports the addresses whose replies collided, unless every address sounded like that, or else that all were
    // silent.
    void conclude();

private:
    struct Activity {
        std::size_t firstSuspect;
        std::size_t sent;
    };

    // On a port of fixed rate, rate() only paces the probes.
    [[nodiscard]] int presumedRate() const;
    [[nodiscard]] bool reaches(int address) const;
    Result<std::optional<Activity>> probeUntilActivity(const AddressProbe& probing, std::span<const int> addresses);

    Line& line_;
    const Family& family_;
    int rate_;
    bool fixedRate_;
    Reach reach_;
    const ScanOptions& options_;
    const ScanObserver& observer_;
    ScanReport& report_;
    QByteArray clearBuffer_;
    std::optional<RuledOut::Addresses> asked_;
    bool stirred_ = false;
    std::vector<int> collided_;
    int falseAlarmsInARow_ = 0;
};

} // namespace steelyard
