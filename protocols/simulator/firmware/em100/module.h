#pragma once

#include "protocols/simulator/firmware/em100/checkweigher.h"
#include "protocols/simulator/firmware/em100/em100.h"
#include "protocols/simulator/firmware/em100/scale.h"
#include "protocols/simulator/firmware/em100/set_point.h"
#include "protocols/simulator/firmware/em100/settings.h"

namespace steelyard::sim::em100 {

inline constexpr int deviceType = 7813;     // 5.10.3
inline constexpr int firmwareVersion = 100; // in hundredths

// What outlasts a reset.
struct Memory {
    std::uint32_t serialNumber = 0;
    Settings settings;
    std::optional<double> tare;       // while TN is 1
    std::optional<double> zeroOffset; // while ZN is 1
    NamedValues communication;        // CANopen objects that were written and saved, named like "1017:0"
    int storeCount = 0;
};

// Everything that the serial and the CANopen side share, from one start to the next reset.
class Module {
public:
    Module(Memory& memory, const Em100Options& options, const OddKey& odd, Instant poweredAt);
    Module(const Module&) = delete;
    Module& operator=(const Module&) = delete;

    void take(double mvv, bool bridgeIntact, Instant at);
    void setInputs(int levels) { inputs_ = levels; }
    void inputChanged(int levels, Instant at);

    [[nodiscard]] const Memory& memory() const { return memory_; }
    [[nodiscard]] const Em100Options& options() const { return options_; }
    [[nodiscard]] const OddKey& oddKey() const { return odd_; }
    [[nodiscard]] const Settings& settings() const { return settings_; }
    [[nodiscard]] const Scale& scale() const { return scale_; }
    [[nodiscard]] const Checkweigher& checkweigher() const { return checkweigher_; }

    [[nodiscard]] Weight tare() const { return scale_.rounded(scale_.tare()); }
    [[nodiscard]] Weight average() const;
    // Gives AG in mV/V, as enterSpan() takes it.
    [[nodiscard]] double enteredSpan() const { return settings_.spanMvv() + spanOrigin(); }
    [[nodiscard]] Weight held() const { return held_; }
    [[nodiscard]] Weight peak() const { return {extremes_.value_or(Extremes{}).highest}; }
    [[nodiscard]] Weight valley() const { return {extremes_.value_or(Extremes{}).lowest}; }
    [[nodiscard]] Weight peakToPeak() const { return {peak().counts - valley().counts}; }
    [[nodiscard]] int inputs() const { return inputs_; }
    [[nodiscard]] int outputs() const;
    [[nodiscard]] int status() const;

    // CE. Opens the next protected command, and only that one.
    Outcome unlock(std::int64_t accessCode);

    // Protected if the setting is of the calibration group.
    Outcome write(Key key, std::int64_t value);
    Outcome writeUnprotected(Key key, std::int64_t value);

    // All of these are protected commands.
    Outcome calibrateZero();
    Outcome correctZero();
    Outcome calibrateSpan(std::int64_t weight);
    Outcome enterZero(std::int64_t signalUnits);
    Outcome enterSpan(double mvv, std::int64_t weight);
    Outcome saveCalibration();
    Outcome restoreFactory();

    Outcome saveSetup() { return save(Group::Setup); }
    Outcome saveSetPoints() { return save(Group::SetPoints); }
    void saveCommunication(const NamedValues& objects);

    Outcome setZero();
    Outcome resetZero();
    Outcome setTare();
    Outcome resetTare();
    Outcome setSignalTare() { return scale_.tareSignal(); }
    Outcome resetSignalTare();
    Outcome hold();
    Outcome resetExtremes();
    Outcome trigger(Instant at) { return checkweigher_.trigger(at); }

    Outcome requestReset();
    [[nodiscard]] bool resetRequested() const { return resetRequested_; }

private:
    struct Extremes {
        int lowest = 0;
        int highest = 0;
    };

    [[nodiscard]] double spanOrigin() const { return options_.spanIncludesZero ? settings_.zeroMvv() : 0; }
    bool spendUnlock();
    Outcome moveCalibrationZero(double mvv);
    Outcome save(Group group);
    void advanceAccessCode();
    void keepZero();
    void keepTare();
    void switchSetPoints(Instant at);

    Memory& memory_;
    const Em100Options& options_;
    const OddKey& odd_;
    Settings settings_;
    Scale scale_;
    Checkweigher checkweigher_;
    std::array<SetPoint, 2> setPoints_;
    std::optional<Extremes> extremes_;
    Weight held_;
    int inputs_ = 0;
    bool unlocked_ = false;
    bool resetRequested_ = false;
};

using Action = Outcome (Module::*)();

} // namespace steelyard::sim::em100
