#include "protocols/simulator/firmware/em100/module.h"

#include <algorithm>
#include <utility>

namespace steelyard::sim::em100 {

Module::Module(Memory& memory, const Em100Options& options, const OddKey& odd, Instant poweredAt)
    : memory_(memory), options_(options), odd_(odd), settings_(memory.settings), scale_(settings_, poweredAt),
      checkweigher_(settings_)
{
    if (settings_[Key::KeepZero] == 1) {
        scale_.setZeroOffset(memory.zeroOffset);
    }
    if (settings_[Key::KeepTare] == 1) {
        scale_.setTare(memory.tare);
    }
}

void Module::take(double mvv, bool bridgeIntact, Instant at)
{
    const int rangeBefore = scale_.latchedRange();
    scale_.take(mvv, bridgeIntact, at);
    if (!scale_.warm()) {
        return;
    }
    const bool backInFirstRange = rangeBefore > 1 && scale_.latchedRange() == 1;
    if (backInFirstRange && settings_[Key::TareMode] < 2 && settings_[Key::PresetTare] != 0) {
        writeUnprotected(Key::PresetTare, 0); // 5.2.14
    }

    checkweigher_.take(scale_.exactNet(), at);
    if (const auto correction = checkweigher_.tareCorrection(scale_.exactNet(), at)) {
        scale_.setTare(scale_.tare() + *correction); // never kept (5.2.15)
    }

    const int net = scale_.rounded(scale_.exactNet()).counts;
    const Extremes before = extremes_.value_or(Extremes{net, net});
    extremes_ = Extremes{std::min(before.lowest, net), std::max(before.highest, net)};
    switchSetPoints(at);
}

void Module::inputChanged(int levels, Instant at)
{
    const int firstBefore = std::exchange(inputs_, levels) & 1;
    const int first = levels & 1;
    if (first != firstBefore && first == settings_[Key::TriggerEdge]) {
        checkweigher_.trigger(at); // 5.12.3
    }
}

Weight Module::average() const
{
    const Weight noResult{options_.zeroForNoResult ? 0 : 999999}; // 5.6.7
    const auto result = checkweigher_.result();
    return result ? scale_.rounded(*result) : noResult;
}

// 5.8.2
int Module::outputs() const
{
    const int switched = (setPoints_[0].active() ? 1 : 0) | (setPoints_[1].active() ? 2 : 0);
    const int mask = settings_[Key::OutputMask];
    return (settings_[Key::HostOutputs] & mask) | (switched & ~mask);
}

// 5.1.3
int Module::status() const
{
    return (scale_.stable() ? 1 : 0) | (scale_.zeroed() ? 2 : 0) | (scale_.tared() ? 4 : 0) |
           (scale_.atCentreOfZero() ? 8 : 0) | inputs_ << 4 | outputs() << 6;
}

Outcome Module::unlock(std::int64_t accessCode)
{
    unlocked_ = accessCode == settings_[Key::AccessCode];
    return unlocked_ ? Outcome::Done : Outcome::Refused;
}

Outcome Module::write(Key key, std::int64_t value)
{
    if (specOf(key).group == Group::Calibration && !spendUnlock()) {
        return Outcome::Refused;
    }
    return writeUnprotected(key, value);
}

Outcome Module::writeUnprotected(Key key, std::int64_t value)
{
    const Outcome outcome = settings_.set(key, value);
    if (outcome == Outcome::Done && key == Key::PresetTare) {
        scale_.setTare(value == 0 ? std::nullopt : std::optional<double>(settings_[key]));
    }
    return outcome;
}

Outcome Module::calibrateZero()
{
    const bool allowed = spendUnlock() && scale_.measuring() && scale_.stable();
    return allowed ? moveCalibrationZero(scale_.signal()) : Outcome::Refused;
}

// IZ is not among the commands that motion blocks (5.3).
Outcome Module::correctZero()
{
    return spendUnlock() && scale_.measuring() ? moveCalibrationZero(scale_.signal()) : Outcome::Refused;
}

Outcome Module::calibrateSpan(std::int64_t weight)
{
    if (!spendUnlock() || !scale_.measuring() || !scale_.stable()) {
        return Outcome::Refused;
    }
    if (weight * 100 < settings_.capacity()) {
        return Outcome::TooLow; // 5.2.8
    }
    const Outcome outcome = settings_.setSpan(scale_.signal() - settings_.zeroMvv(), weight);
    if (outcome == Outcome::Done) {
        scale_.setZeroOffset(std::nullopt);
    }
    return outcome;
}

Outcome Module::enterZero(std::int64_t signalUnits)
{
    return spendUnlock() ? moveCalibrationZero(static_cast<double>(signalUnits) / unitsPerMvv) : Outcome::Refused;
}

Outcome Module::enterSpan(double mvv, std::int64_t weight)
{
    const Outcome outcome = spendUnlock() ? settings_.setSpan(mvv - spanOrigin(), weight) : Outcome::Refused;
    if (outcome == Outcome::Done) {
        scale_.setZeroOffset(std::nullopt);
    }
    return outcome;
}

Outcome Module::saveCalibration()
{
    if (!spendUnlock()) {
        return Outcome::Refused;
    }
    // A kept zero that a calibration has cleared must not come back at the next start.
    if (!scale_.zeroed()) {
        memory_.zeroOffset.reset();
    }
    advanceAccessCode();
    return save(Group::Calibration);
}

// 5.2.10. Both sides keep their address and rate until the next reset.
Outcome Module::restoreFactory()
{
    if (!spendUnlock()) {
        return Outcome::Refused;
    }
    const int accessCode = settings_[Key::AccessCode];
    settings_ = Settings();
    settings_.set(Key::AccessCode, accessCode);
    advanceAccessCode();
    scale_.setZeroOffset(std::nullopt);
    scale_.setTare(std::nullopt);
    memory_ = {.serialNumber = memory_.serialNumber, .settings = settings_, .storeCount = memory_.storeCount + 1};
    return Outcome::Done;
}

void Module::saveCommunication(const NamedValues& objects)
{
    memory_.communication = objects;
    ++memory_.storeCount;
}

Outcome Module::setZero()
{
    const Outcome outcome = scale_.zeroOnLoad();
    if (outcome == Outcome::Done) {
        keepZero();
    }
    return outcome;
}

Outcome Module::resetZero()
{
    scale_.setZeroOffset(std::nullopt);
    keepZero();
    return Outcome::Done;
}

Outcome Module::setTare()
{
    const Outcome outcome = scale_.tareOnLoad();
    if (outcome == Outcome::Done) {
        settings_.set(Key::PresetTare, 0);
        keepTare();
    }
    return outcome;
}

Outcome Module::resetTare()
{
    writeUnprotected(Key::PresetTare, 0);
    keepTare();
    return Outcome::Done;
}

Outcome Module::resetSignalTare()
{
    scale_.clearSignalTare();
    return Outcome::Done;
}

Outcome Module::hold()
{
    held_ = scale_.net();
    return Outcome::Done;
}

Outcome Module::resetExtremes()
{
    const int net = scale_.net().counts;
    extremes_ = Extremes{net, net};
    return Outcome::Done;
}

Outcome Module::requestReset()
{
    resetRequested_ = true;
    return Outcome::Done;
}

bool Module::spendUnlock()
{
    return std::exchange(unlocked_, false);
}

Outcome Module::moveCalibrationZero(double mvv)
{
    const Outcome outcome = settings_.setZero(mvv);
    if (outcome == Outcome::Done) {
        scale_.setZeroOffset(std::nullopt);
    }
    return outcome;
}

Outcome Module::save(Group group)
{
    memory_.settings.copyGroup(group, settings_);
    ++memory_.storeCount;
    return Outcome::Done;
}

void Module::advanceAccessCode()
{
    settings_.set(Key::AccessCode, (settings_[Key::AccessCode] + 1) % (specOf(Key::AccessCode).highest + 1));
}

// 5.2.16
void Module::keepZero()
{
    if (settings_[Key::KeepZero] == 1) {
        memory_.zeroOffset = scale_.zeroed() ? std::optional(scale_.zeroOffset()) : std::nullopt;
        ++memory_.storeCount;
    }
}

// 5.2.15
void Module::keepTare()
{
    if (settings_[Key::KeepTare] == 1) {
        memory_.tare = scale_.tared() ? std::optional(scale_.tare()) : std::nullopt;
        ++memory_.storeCount;
    }
}

void Module::switchSetPoints(Instant at)
{
    // A0 and A1 choose the source (5.9.3). While a cycle runs there is no average, and the output stays as it is.
    const std::array<std::optional<double>, 3> sources{scale_.exactGross(), scale_.exactNet(), checkweigher_.result()};
    const auto feed = [&](SetPoint& setPoint, Key source, Key level, Key hysteresis) {
        if (const auto& weight = sources.at(static_cast<std::size_t>(settings_[source]))) {
            setPoint.take(scale_.rounded(*weight).counts, settings_[level], settings_[hysteresis],
                          std::chrono::milliseconds(settings_[Key::HoldTime]), at);
        }
    };
    feed(setPoints_[0], Key::Source0, Key::SetPoint0, Key::Hysteresis0);
    feed(setPoints_[1], Key::Source1, Key::SetPoint1, Key::Hysteresis1);
}

} // namespace steelyard::sim::em100
