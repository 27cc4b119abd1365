#include "protocols/scaime/wiring.h"

#include "core/base/tr.h"

namespace steelyard::scaime {

// From chapter 1 of the protocol's manual, which does not describe the supply.
Wiring busWiring()
{
    return {"scmbus",
            {Tr::tr("The supply's voltage and pins are those of the cell's own data sheet."),
             Tr::tr("With two 5-pin connectors, TA/RA is pin 4 and TB/RB pin 5 of C2. With two 8-pin connectors, they "
                    "are pins 7 and 8 of C1."),
             Tr::tr("The adapter is set to two wires (half duplex). Makers disagree on which wire is A: if nothing "
                    "answers, swap the two."),
             Tr::tr("There is 150 Ω at each end of the bus, and nowhere else."),
             Tr::tr("The cable is a shielded twisted pair of at most 1200 m, or 600 m at 115200 bit/s."),
             Tr::tr("Each cell has an address of its own. Every new one has address 1, at 9600 bit/s.")}};
}

} // namespace steelyard::scaime
