#include "protocols/mantracan/wiring.h"

#include "core/base/tr.h"

namespace steelyard::mantracan {

// The facts are from the installation chapters of the manual.
Wiring busWiring()
{
    return {
        "mantracan",
        {Tr::tr("Each device has 5.6 to 18 V between +V and −V, at the far end too. Allow 60 mA for each. A reversed "
                "supply can destroy it."),
         Tr::tr("CANH goes to CAN H and CANL to CAN L, on one twisted pair."),
         Tr::tr("The adapter's CAN ground is joined to the supply's minus."),
         Tr::tr("There is 120 Ω at each end of the bus, and nowhere else. With the power off, about 60 Ω lie between "
                "the two CAN wires."),
         Tr::tr("The bus is short enough for its rate: 100 m at the factory's 500 kbit/s, and 500 m at 125 kbit/s."),
         Tr::tr("The devices' identifiers are at least 2 apart. Every new one has identifier 1.")}};
}

} // namespace steelyard::mantracan
