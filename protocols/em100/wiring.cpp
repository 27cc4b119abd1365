#include "protocols/em100/wiring.h"

#include "core/base/tr.h"

namespace steelyard::em100 {

// The facts are from section 3.3 of the manual.
Wiring serialWiring()
{
    return {"em100",
            {Tr::tr("Pin 1 or 3 of J1 has +12 or +24 V against pin 5 or 7. That return is not the ground of the bus, "
                    "which is pin 6 or 12."),
             Tr::tr("RS-485 on two wires: D+ goes to pins 14 and 20, and D− to pins 16 and 18."),
             Tr::tr("RS-485 on four wires: the adapter's TX+ goes to pin 14, TX− to 16, RX+ to 20 and RX− to 18."),
             Tr::tr("RS-232, for one module: the adapter's TX goes to pin 8, and its RX to pin 10."),
             Tr::tr("RS-485 has 120 Ω at each end. A module's own terminator (STR) is off when it is new."),
             Tr::tr("A new module has address 0, at 9600 bit/s. There it answers everything, so it must be alone on "
                    "the bus.")}};
}

// The facts are from section 3.3 of the manual.
Wiring canWiring()
{
    return {"em100-canopen",
            {Tr::tr("Pin 1 or 3 of J1 has +12 or +24 V against pin 5 or 7. That return is not the ground of the bus, "
                    "which is pin 6 or 12."),
             Tr::tr("CAN H goes to pin 4 and CAN L to pin 2, on one twisted pair."),
             Tr::tr("There is 120 Ω at each end of the bus, and nowhere else. With the power off, about 60 Ω lie "
                    "between the two CAN wires."),
             Tr::tr("A module's own terminator (CTR) is off when it is new."),
             Tr::tr("Each module has a node number of its own. Every new one is node 1, at 500 kbit/s. Both are set "
                    "through the serial port.")}};
}

} // namespace steelyard::em100
