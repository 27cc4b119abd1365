#pragma once

#include "core/bus/bus.h"
#include "core/device/device.h"
#include "core/discovery/ruled_out.h"

namespace steelyard {

struct FoundDevice {
    const Family* family = nullptr;
    LinkSettings link;
    Identity identity;

    [[nodiscard]] QString describe() const;
};

// Two or more devices that answer at one address.
struct Conflict {
    const Family* family = nullptr;
    LinkSettings link;

    [[nodiscard]] QString describe() const;
};

struct ScanOptions {
    std::optional<int> baud;
    bool firstOnly = false;
    bool thorough = false; // also slow repliers, and protocols that can only be read
    bool sweep = false;    // every standard CAN identifier, which needs the user's consent
};

struct ScanProgress {
    double fraction = 0;
    Duration left{};
    QString trying;
    RuledOut ruledOut;
};

struct ScanObserver {
    using Question = std::function<Result<void>(const QString& warning, const std::stop_token& stop)>;

    // Called on the bus's thread.
    std::function<void(const FoundDevice&)> found;
    // These are called on the thread that scans.
    std::function<void(const ScanProgress&)> progress;
    // Before rates are tried on a CAN adapter that cannot listen. With nobody to ask, such a scan is refused.
    Question agreeTo;
};

struct ScanReport {
    std::vector<FoundDevice> devices;
    std::vector<Conflict> conflicts;
    QStringList tried;
    RuledOut ruledOut;
    QStringList notes; // what was overheard, and what to do if nothing was found
};

// What the user must agree to before a sweep.
QString sweepWarning();
// What to check when nothing answers.
QString wiringAdvice(Medium medium);

// Looks for devices of those families, the likeliest settings first, and changes none. It listens before it speaks.
// If it is stopped, its error says what had been ruled out.
Result<ScanReport> scan(Bus& bus, const Families& families, const ScanOptions& options,
                        const ScanObserver& observer = {}, const std::stop_token& stop = {});

} // namespace steelyard
