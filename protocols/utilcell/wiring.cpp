#include "protocols/utilcell/wiring.h"

#include "core/base/tr.h"

namespace steelyard::utilcell {

// The facts are from chapter 2 of the specification.
Wiring busWiring()
{
    return {"utilcell",
            {Tr::tr("Each cell has 7.5 to 18 V between red (RD, plus) and black (BK), at the far end too."),
             Tr::tr("The adapter is set to four wires (full duplex)."),
             Tr::tr("The adapter's TX+ goes to green (GN) and its TX− to blue (BU). Its RX+ goes to yellow (YE) and "
                    "its RX− to white (WH)."),
             Tr::tr("There is 120 Ω at the ends of each pair, and nowhere else."),
             Tr::tr("The cable is shielded, has twisted pairs, and is at most 1000 m long."),
             Tr::tr("Each cell has an address of its own, from 1 to 32. The factory's rate is 19200 bit/s.")}};
}

} // namespace steelyard::utilcell
