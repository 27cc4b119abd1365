#include "protocols/registry/families.h"

#include "protocols/em100/family.h"
#include "protocols/mantracan/family.h"
#include "protocols/scaime/family.h"
#include "protocols/utilcell/family.h"

namespace steelyard {

const Families& allFamilies()
{
    static const Families families{
        &mantracan::family(),    &utilcell::family(),   &scaime::scmbusFamily(),
        &scaime::modbusFamily(), &em100::asciiFamily(), &em100::canopenFamily(),
    };
    return families;
}

} // namespace steelyard
