#pragma once

#include "protocols/simulator/firmware/firmware.h"
#include "protocols/simulator/physics/bridge.h"

#include <memory>

namespace steelyard::sim {

// The manual leaves much open and contradicts itself in places, so a simulated cell can follow any reading of it.
struct AxdOptions {
    enum class Protocol { Scmbus, Modbus, Fast };
    // `Other` fits none of the four readings: its shift register starts with all bits set.
    enum class Crc { LsbFirst, MsbFirst, LsbFirstWithoutCr, MsbFirstWithoutCr, Other };
    enum class FastSum { FromStx, WithoutStx, WithStuffing, ExclusiveOr };
    // When a zero or tare that must wait for stability is answered. It is given up after 5 s either way (3.1).
    enum class Acknowledges {
        AtOnce,  // only the status word tells whether it was done
        WhenDone // and with an error frame if it is given up
    };
    // What puts the result of D7, D8 or EC into EEPROM: DE as 3.1 says, or D1 as 5.2.5 and 5.2.7 say.
    enum class CalibrationStoredBy { Either, SaveCalibrationOnly, StoreOnly };

    // Replies in the form that chapter 5 prints, where chapter 4 or the value's range suggests another.
    struct Printed {
        bool fiveCharacterCoefficient = false; // F3 (5.6.4), which F2 then takes too; six where five cannot hold it
        bool fourCharacterMode = false;        // 20 (5.1.1), as "0301"
        bool sevenQuestionMarks = false;       // for a weight that is withheld (5.5.2)
        bool hexadecimalLegalCrc = true;       // 84 (5.5.4)
        bool sevenDigitNoResult = false;       // 14 gives 0xFFFFFFF for no result (5.7.6)

        static constexpr Printed all() { return {true, true, true, true, true}; }
    };

    // Other readings of the Modbus map, which the manual lacks.
    struct ModbusMap {
        bool inputRegisters = false; // function 04, in place of 03
        bool lacksStatus = false;    // its register reads 0
        bool highWordFirst = false;
        bool tareLast = false;
        bool netFirst = false;
    };

    Protocol protocol = Protocol::Scmbus;
    Crc crc = Crc::LsbFirst;
    FastSum fastSum = FastSum::FromStx;
    bool legalForTrade = false;
    Printed printed;
    Acknowledges acknowledges = Acknowledges::AtOnce;
    CalibrationStoredBy calibrationStoredBy = CalibrationStoredBy::Either;
    bool lacksFilterOrderRead = false; // 52 is no command, as in 5.3.2
    bool stabilityAt84 = false;        // as in 5.3.6
    bool zeroAfterScale = false;
    bool gravityInverted = false;
    ModbusMap modbus;
};

// A Scaime AXD-C on RS-485. Section numbers in this folder are those of the SCMbus manual, 195756-B.
// The cell counts in points and has no serial number, so the setup's capacity and serial number go unused. A setting
// that the cell does not have, or could not hold, is left out.
std::unique_ptr<Firmware> makeAxd(Bridge& bridge, const FirmwareSetup& setup, const AxdOptions& options = {});

} // namespace steelyard::sim
