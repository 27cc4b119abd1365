#include "protocols/utilcell/table.h"

#include "core/base/tr.h"
#include "protocols/utilcell/codec.h"

namespace steelyard::utilcell {

const EncodedTable<QByteArray>& table()
{
    static const EncodedTable<QByteArray> built = [] {
        EncodedTable<QByteArray> t;
        t.beginGroup(Tr::tr("Measurement"));
        t.add("VAL", "VAL", Tr::tr("Weight"),
              Tr::tr("In counts. At the cell's capacity it is the nominal scaling (NOM) times the user gain (GAI)."))
            .whole(-largestWeight, largestWeight)
            .measured()
            .alias("weight")
            .unit(UnitSource::Weight);
        t.add("STU", "STU", Tr::tr("Status"), Tr::tr("The cell reports a fault only when it is asked."))
            .flags({{0, {}, Tr::tr("Memory corrupted"), true},
                    {1, {}, Tr::tr("Converter does not answer"), true},
                    {2, {}, Tr::tr("Converter reports an error"), true}},
                   6)
            .measured()
            .everyday();
        t.add("FIL", "FIL", Tr::tr("Filter"),
              Tr::tr("A higher setting is calmer and slower. The manual gives no frequencies or settling times."))
            .whole(0, 6)
            .factory(4)
            .with(Trait::Metrological)
            .everyday();
        t.add("TRG", "TRG", Tr::tr("Hold the weight"), Tr::tr("Keeps the present weight, which this row then shows."))
            .action()
            .with(Trait::Readable)
            .unit(UnitSource::Weight);
        t.add("trigger_all", "TRG", Tr::tr("Hold the weight of all cells"),
              Tr::tr("Every cell on the bus keeps its weight at one instant."))
            .action();

        t.beginGroup(Tr::tr("Calibration"), Trait::Metrological | Trait::OwnCalibration);
        t.add("NOM", "NOM", Tr::tr("Nominal scaling"), Tr::tr("The counts at the cell's capacity."))
            .whole(1, largestScaling)
            .factory(200'000)
            .with(Trait::Scaling)
            .unit("counts");
        t.add("GAI", "GAI", Tr::tr("User gain"), Tr::tr("Multiplies the weight, as for a corner. It cannot be 0."))
            .decimal(-largestGain, largestGain, 6)
            .factory(1)
            .with(Trait::Scaling);
        t.add("ZER", "ZER", Tr::tr("User zero"),
              Tr::tr("The counts that are taken off, up to the nominal scaling (NOM) either way. The zero action "
                     "measures it."))
            .whole(-largestScaling, largestScaling)
            .factory(0)
            .unit("counts");
        t.add("zero", "ZER", Tr::tr("Zero"),
              Tr::tr("Stores the present load as the user zero (ZER). The cell has no tare."))
            .action({"ZER"})
            .with(Trait::Stores);

        t.beginGroup(Tr::tr("Communications"));
        t.add("ADR", "ADR", Tr::tr("Address"), Tr::tr("A new cell has 00, at which it answers no question."))
            .whole(1, highestAddress)
            .with(Trait::Link)
            .alias("address")
            .everyday();
        t.add("BAU", "BAU", Tr::tr("Baud rate"), Tr::tr("Takes effect at once."))
            .oneOf({4800, 9600, 19'200, 38'400})
            .unit("bit/s")
            .factory(factoryBaud)
            .with(Trait::Link)
            .alias("baud")
            .everyday();
        t.add("CHK", "CHK", Tr::tr("Checksum on weights"),
              Tr::tr("While this is off, Steelyard switches CRC-8 on for its own readings, and off again afterwards."))
            .numbered({Tr::tr("off"), "XOR", "CRC-8"})
            .factory(0)
            .with(Trait::NeverStored);

        t.beginGroup(Tr::tr("Device"));
        t.add("CAP", "CAP", Tr::tr("Capacity"), Tr::tr("As rated by the factory."))
            .decimal(0, 1e7, 1)
            .unit("kg")
            .readOnly()
            .everyday();
        t.add("VER", "VER", Tr::tr("Software version"), Tr::tr("Checksums need 01.009 or later.")).text(6).readOnly();
        t.add("serial", "ADR", Tr::tr("Serial number"), Tr::tr("As on the label."))
            .whole(0, 99'999'999)
            .readOnly()
            .everyday();
        t.add("RES", "RES", Tr::tr("Restart"), Tr::tr("Also switches the checksum off."))
            .action()
            .with(Trait::Restarts)
            .alias("reset");
        t.add("RDV", "RDV", Tr::tr("Factory settings"),
              Tr::tr("Wipes the calibration. Address and baud rate are then given back."))
            .action()
            .with(Trait::Wipes | Trait::Metrological);
        return t;
    }();
    return built;
}

} // namespace steelyard::utilcell
