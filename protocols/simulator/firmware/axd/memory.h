#pragma once

#include "core/base/time.h"
#include "protocols/simulator/firmware/axd/settings.h"

namespace steelyard::sim::axd {

// The three states of a setting (chapter 5): in EEPROM, in RAM where reads find it, and in force.
class Memory {
public:
    explicit Memory(const Settings& stored);

    [[nodiscard]] const Settings& stored() const { return stored_; }
    [[nodiscard]] const Settings& working() const { return working_; }
    [[nodiscard]] int storeCount() const { return storeCount_; }

    // What is in force.
    double operator[](Setting setting) const { return active_[setting]; }
    [[nodiscard]] int code(Setting setting) const { return static_cast<int>(active_[setting]); }
    [[nodiscard]] Duration time(Setting setting) const { return std::chrono::milliseconds(code(setting)); }
    [[nodiscard]] Protocol protocol() const { return static_cast<Protocol>(code(Setting::Protocol)); }
    [[nodiscard]] Mode mode() const { return static_cast<Mode>(code(Setting::Mode)); }
    [[nodiscard]] bool transmitter() const { return mode() == Mode::Transmitter || mode() == Mode::FastTransmitter; }
    [[nodiscard]] bool legal() const { return code(Setting::LegalForTrade) != 0; }
    [[nodiscard]] Duration dynamicZeroTime() const;

    [[nodiscard]] bool accepts(Setting setting, double value) const;
    void write(Setting setting, double value);
    void restoreDefaults();

    void store();
    void storeCalibration();
    void reload();

private:
    void commit(Settings next);

    Settings stored_;
    Settings working_;
    Settings active_;
    int storeCount_ = 0;
};

} // namespace steelyard::sim::axd
