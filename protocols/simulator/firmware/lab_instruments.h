#pragma once

#include "protocols/simulator/wire/firmware_maker.h"

// The instruments around a rig. Each senses through a bridge whose signal is the true load in kg, and whose thermometer
// hangs in the air. All run at 9600 baud, 8N1, unless they are given another format.
namespace steelyard::sim {

// A Watlow F4 at Modbus address 1, set to one decimal and to -73 to 190 °C. It sets the temperature of the rig's air.
std::unique_ptr<Firmware> makeChamberController(Bridge& bridge, RigDrive& drive);

// It answers MEASure:TEMPerature?, READ? and *IDN?. As SCPI has it, anything else gets no reply.
std::unique_ptr<Firmware> makeScpiThermometer(Bridge& bridge);

// A machine of no real make, which puts the rig's load on. "SET 500" gets OK or ERR RANGE, "SET?" gets "SET 500.000",
// and "LOAD?" gets "LOAD 499.998 kg MOVING" or "LOAD 500.000 kg STEADY".
std::unique_ptr<Firmware> makeLoadingMachine(Bridge& bridge, RigDrive& drive, double capacity);

// An indicator that speaks MT-SICS, of which it knows SI and I4. It shows kg, up to 110 % of its capacity.
std::unique_ptr<Firmware> makeSicsIndicator(Bridge& bridge, const RigDrive& drive, double capacity, int decimals,
                                            SerialFormat format = {});

} // namespace steelyard::sim
