#pragma once

#include "core/device/parameter.h"
#include "protocols/simulator/firmware/firmware.h"
#include "protocols/simulator/rig.h"

#include <map>

namespace steelyard {

// All that the suites for every family need to know about one, from its manual. A new family adds one of these to
// family_fixtures.cpp, and the suites then cover it.
struct FamilyFixture {
    // What the suites may change.
    struct Writes {
        Assignment metrological;         // stored, and not at its factory value
        Assignment refused;              // by the device itself
        Assignment filtering;            // it leaves the weight's unit alone
        Assignment rescaling;            // it ends a calibration's unit
        QString harmlessKey;             // it can be 2
        QStringList spareKeys;           // two that can be 2
        std::vector<Assignment> several; // to be written by one plan
        QString measurement;             // an action that measures and stores
        // Stored settings of a device that is in use: those that the simulator can start with, and others.
        std::map<std::string, double> preset;
        std::vector<Assignment> written;
        std::map<std::string, double> calibration; // which a recovery must keep
        QString question;                          // for the console
        QString reply;                             // what its answer holds
        QString replyInWords;                      // as it is decoded
        QString order;                             // a write, for the console
        double division = 1;                       // after a calibration for 1000 kg
        std::optional<double> ratedCapacity;       // to be given, where a rated cell does not know its own
    };

    sim::BusKind bus = sim::BusKind::TwoWire;
    std::function<std::unique_ptr<sim::Firmware>(sim::Bridge&, const sim::FirmwareSetup&)> firmware;
    int benchAddress = 1;
    double benchCapacity = 1000; // kg
    double atTwoMillivolts = 0;  // what it shows for 2 mV/V at its factory settings
    QString factoryUnit = "counts";
    bool streams = false;         // at its factory settings
    std::optional<Writes> writes; // none if it can only be read
};

const FamilyFixture& fixtureOf(const QString& protocol);

} // namespace steelyard
