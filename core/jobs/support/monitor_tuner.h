#pragma once

#include "core/jobs/support/monitor_link.h"

#include <set>

namespace steelyard {

// Finds the rate of a bus from what is heard, and with it where the first whole frame begins. It does no I/O.
class MonitorTuner {
public:
    // With one rate there is nothing to find but that frame. A rate of 0 stands for one that is fixed and unknown.
    MonitorTuner(Families families, DecoderOptions options, QString busName, std::vector<int> rates);

    // The one to listen at now.
    [[nodiscard]] int rate() const { return rates_.at(trials_ % rates_.size()); }
    [[nodiscard]] bool searches() const { return rates_.size() > 1; }
    // The link has been set to rate().
    void begin(Duration now);
    void add(const HeardPiece& piece);

    enum class Advice { Stay, MoveOn, Accept };
    Advice judge(Duration now);
    void moveOn();
    // The adapter does not have rate(). False if it was the last one.
    bool dropRate();

    // Whether what has been heard at rate() will do, now that time is up.
    [[nodiscard]] bool hasCandidate() const;
    // A decoder that has heard all of this trial, from its first whole frame on.
    [[nodiscard]] TrafficDecoder accept() const;
    // A decoder with the trial that brought the most bytes, and why no rate was found.
    [[nodiscard]] TrafficDecoder giveUp();
    [[nodiscard]] QString failure(const QString& port) const;
    // Every rate has been tried once.
    [[nodiscard]] bool triedAll() const { return trials_ >= rates_.size(); }

private:
    [[nodiscard]] TrafficDecoder makeDecoder(int baud) const;
    // The family with the most frames that are certainly its own, and their number.
    [[nodiscard]] std::pair<const Family*, std::int64_t> likeliest() const;

    Families families_;
    DecoderOptions options_;
    QString busName_;
    std::vector<int> rates_;
    std::size_t trials_ = 0;
    Duration began_{};
    TrafficDecoder trial_;
    std::vector<HeardPiece> pieces_;
    std::vector<HeardPiece> noisiest_;
    std::set<int> noisyRates_;
};

} // namespace steelyard
