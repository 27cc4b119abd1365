#include "protocols/registry/families.h"

#include "protocols/em100/family.h"
#include "protocols/mantracan/family.h"
#include "protocols/scaime/family.h"
#include "protocols/utilcell/family.h"

namespace steelyard {

const Families& allFamilies()
{
    // An EM100 at its factory address answers Scaime's probes too, so it is looked for first.
    static const Families families{
        &mantracan::family(),    &utilcell::family(),     &em100::asciiFamily(),
        &em100::canopenFamily(), &scaime::scmbusFamily(), &scaime::modbusFamily(),
    };
    return families;
}

} // namespace steelyard
