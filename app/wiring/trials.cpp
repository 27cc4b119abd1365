#include "app/wiring/trials.h"

#include "core/base/tr.h"

namespace steelyard::app {

std::map<QString, Trial> allTrials()
{
    const LinkSettings belt{1, 115'200};
    return {
        {"calibrate",
         {"bench",
          Tr::tr("This simulated cell bears up to 1000 kg. Type 500 as the test load. At each load, press "
                 "“Load the rig”, and then capture it."),
          "sim:bench/mantracan",
          "mantracan",
          {1, 500'000}}},
        {"commission",
         {"platform", Tr::tr("Keep what is offered. As weights, type 150 pieces of 10 kg. The scale is new, so say "
                             "that in place of the test as found. At each load, press F7 and then Enter.")}},
        {"calibrateScale",
         {"silo", Tr::tr("This simulated silo stands on three cells of 5000 kg. Their data sheets give 2.0006, 2.0000 "
                         "and 1.9992 mV/V. At the end, load the rig and compare.")}},
        {"characterise",
         {"chamber", Tr::tr("Keep the plan, and add the cells on the port that is offered. On the fast clock, the "
                            "night takes seconds. Three of the eight cells will fail.")}},
        {"filter",
         {"belt",
          Tr::tr("A motor shakes this cell. Measure, type 1 as the noise to reach, and press Enter for a suggestion."),
          "sim:belt/scmbus", "scmbus", belt}},
        {"checkweigher",
         {"belt",
          Tr::tr("An item of 2000 g rides over this cell. Measure, write the settings that are offered, and run the "
                 "test in g with an interval of 1."),
          "sim:belt/scmbus", "scmbus", belt, 2}},
        {"monitor",
         {"plc", Tr::tr("A PLC drives each bus of this rig. Load it, or plant a fault, in the rig's panel.")}},
        {"recover",
         {"lost",
          Tr::tr("No search finds a new Utilcell 740D. Choose that family, and type "
                 "the serial number 7002. The DCell on sim:lost/hidden needs a power cycle from the rig's panel.")}}};
}

} // namespace steelyard::app
