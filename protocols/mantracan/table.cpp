#include "protocols/mantracan/table.h"

#include "core/base/tr.h"

namespace steelyard::mantracan {

namespace {

// Command numbers are from chapter 9, groups from chapter 3, and defaults from chapter 4.
using Table = EncodedTable<Command>;

constexpr unsigned atInput = inputRange | bridgeFault;
constexpr unsigned atCell = atInput | cellRange;
constexpr unsigned atSystem = atCell | systemRange;
constexpr Traits calibration = Trait::Metrological | Trait::OwnCalibration;

void addSystem(Table& t)
{
    t.beginGroup(Tr::tr("System"), calibration);
    t.add("weight", {10, atSystem | shuntOn}, Tr::tr("Weight"),
          Tr::tr("The main output (SYS), but withheld while the shunt is on."))
        .float32()
        .measured()
        .with(Trait::Derived)
        .unit(UnitSource::Weight);
    t.add("SYS", {10, atSystem}, Tr::tr("Main output"),
          Tr::tr("The output before zero (SRAW), less the system zero (SZ)."))
        .float32()
        .measured()
        .unit(UnitSource::Weight);
    t.add("SOUT", {9, atSystem}, Tr::tr("Selected output"),
          Tr::tr("A copy of the main output (SYS), for older programs."))
        .float32()
        .measured()
        .unit(UnitSource::Weight);
    t.add("SRAW", {12, atSystem}, Tr::tr("Output before zero"),
          Tr::tr("The cell output times the system gain, less the system offset, within the system limits."))
        .float32()
        .measured()
        .unit(UnitSource::Weight);
    t.add("SGAI", {70}, Tr::tr("System gain"), Tr::tr("Turns the cell's force into the installation's weight."))
        .float32()
        .factory(1)
        .with(Trait::Scaling);
    t.add("SOFS", {71}, Tr::tr("System offset"), Tr::tr("Subtracted after the gain: the dead load."))
        .float32()
        .factory(0)
        .unit(UnitSource::Weight);
    t.add("SMIN", {74}, Tr::tr("System lower limit"), Tr::tr("The weight goes no lower, and a flag is raised."))
        .float32()
        .factory(-100)
        .unit(UnitSource::Weight);
    t.add("SMAX", {75}, Tr::tr("System upper limit"), Tr::tr("The weight goes no higher, and a flag is raised."))
        .float32()
        .factory(100)
        .unit(UnitSource::Weight);
    t.add("SZ", {22}, Tr::tr("System zero"), Tr::tr("Subtracted last, as a zero or tare."))
        .float32()
        .factory(0)
        .unit(UnitSource::Weight);
    t.add("PEAK", {24}, Tr::tr("Peak"),
          Tr::tr("The highest weight since power-up, or since the peak was reset (RSPT)."))
        .float32()
        .measured()
        .unit(UnitSource::Weight);
    t.add("TROF", {25}, Tr::tr("Trough"),
          Tr::tr("The lowest weight since power-up, or since the trough was reset (RSPT)."))
        .float32()
        .measured()
        .unit(UnitSource::Weight);
    t.add("SYSN", {23}, Tr::tr("Snapshot"), Tr::tr("The weight at the last snapshot (SNAP)."))
        .float32()
        .measured()
        .unit(UnitSource::Weight);
    t.add("zero", {}, Tr::tr("Zero"),
          Tr::tr("Stores the present load as the system zero (SZ). The device has no other tare."))
        .action({"SZ"})
        .with(Trait::Stores)
        .alias("tare");
    t.beginGroup(Tr::tr("System"));
    t.add("SNAP", {103}, Tr::tr("Take a snapshot"), Tr::tr("Keeps the next weight as the snapshot (SYSN).")).action();
    t.add("RSPT", {104}, Tr::tr("Reset peak and trough"), Tr::tr("Starts both afresh.")).action();
}

void addStrainGauge(Table& t)
{
    t.beginGroup(Tr::tr("Strain gauge"), Trait::Metrological);
    t.add("MVV", {8, atInput}, Tr::tr("Bridge signal"), Tr::tr("Filtered, with the factory's electrical calibration."))
        .float32()
        .unit("mV/V")
        .measured()
        .everyday();
    t.add("ELEC", {16, atInput}, Tr::tr("Signal in percent"),
          Tr::tr("The bridge signal as a share of the nominal signal (NMVV)."))
        .float32()
        .unit("%")
        .measured();
    t.add("TEMP", {11}, Tr::tr("Temperature"), Tr::tr("From the optional sensor, every 5 seconds."))
        .float32()
        .unit("°C")
        .measured()
        .alias("temperature")
        .everyday();
    t.add("NMVV", {39}, Tr::tr("Nominal signal"), Tr::tr("The signal that counts as 100 % (ELEC)."))
        .float32()
        .unit("mV/V")
        .factory(2.5);
    QStringList rates;
    for (const int rate : readingsPerSecond) {
        rates << Tr::tr("%1 per second").arg(rate);
    }
    t.add("RATE", {36}, Tr::tr("Reading rate"),
          Tr::tr("At 200 per second, the linearity and temperature tables are off."))
        .numbered(rates)
        .factory(3)
        .with(Trait::NeedsRestart)
        .everyday();
    t.add("FFLV", {92}, Tr::tr("Filter level"), Tr::tr("A larger step than this restarts the averaging."))
        .float32(0)
        .unit("mV/V")
        .factory(0.001)
        .everyday();
    t.add("FFST", {93}, Tr::tr("Averaging steps"),
          Tr::tr("How many readings are averaged. More are calmer, and slower to follow a small change."))
        .whole(0, 255)
        .factory(100)
        .everyday();
}

void addCell(Table& t)
{
    t.beginGroup(Tr::tr("Cell"), calibration);
    t.add("CMVV", {5, atInput}, Tr::tr("Compensated signal"), Tr::tr("The bridge signal after the temperature table."))
        .float32()
        .unit("mV/V")
        .measured();
    t.add("CRAW", {15, atCell}, Tr::tr("Force before linearisation"),
          Tr::tr("The compensated signal times the cell gain, less the cell offset, within the cell limits."))
        .float32()
        .measured()
        .unit(UnitSource::Stage);
    t.add("CELL", {13, atCell}, Tr::tr("Cell output"), Tr::tr("The force after the linearity table."))
        .float32()
        .measured()
        .unit(UnitSource::Stage);
    t.add("CGAI", {40}, Tr::tr("Cell gain"), Tr::tr("Force for each mV/V.")).float32().factory(1).with(Trait::Scaling);
    t.add("COFS", {41}, Tr::tr("Cell offset"), Tr::tr("Subtracted after the gain."))
        .float32()
        .factory(0)
        .unit(UnitSource::Stage);
    t.add("CMIN", {44}, Tr::tr("Cell lower limit"), Tr::tr("The force goes no lower, and a flag is raised."))
        .float32()
        .factory(-3)
        .unit(UnitSource::Stage);
    t.add("CMAX", {45}, Tr::tr("Cell upper limit"), Tr::tr("The force goes no higher, and a flag is raised."))
        .float32()
        .factory(3)
        .unit(UnitSource::Stage);

    t.beginGroup(Tr::tr("Linearisation"), calibration);
    t.add("CLN", {50}, Tr::tr("Linearity points in use"), Tr::tr("With fewer than two, the table is off."))
        .whole(0, linearityPoints)
        .factory(0);
    for (int n = 1; n <= linearityPoints; ++n) {
        t.add(QString("CLX%1").arg(n), {50 + n}, Tr::tr("Point %1: input").arg(n),
              Tr::tr("A force before linearisation (CRAW). The points must rise."))
            .float32()
            .factory(0)
            .unit(UnitSource::Stage);
        t.add(QString("CLK%1").arg(n), {60 + n}, Tr::tr("Point %1: correction").arg(n),
              Tr::tr("Added to the force there, in thousandths of its unit."))
            .float32()
            .factory(0);
    }

    t.beginGroup(Tr::tr("Temperature compensation"), calibration);
    t.add("CTN", {110}, Tr::tr("Temperature points in use"), Tr::tr("With fewer than two, the table is off."))
        .whole(0, temperaturePoints)
        .factory(0);
    for (int n = 1; n <= temperaturePoints; ++n) {
        t.add(QString("CT%1").arg(n), {110 + n}, Tr::tr("Point %1: temperature").arg(n),
              Tr::tr("The points must rise."))
            .float32()
            .unit("°C")
            .factory(0);
        t.add(QString("CTG%1").arg(n), {115 + n}, Tr::tr("Point %1: gain").arg(n),
              Tr::tr("The bridge signal is enlarged by this share there."))
            .float32()
            .unit("ppm")
            .factory(1);
        t.add(QString("CTO%1").arg(n), {120 + n}, Tr::tr("Point %1: offset").arg(n),
              Tr::tr("Subtracted after the gain there."))
            .float32()
            .unit("0.0001 mV/V")
            .factory(0);
    }
}

void addFlags(Table& t)
{
    const std::vector<Flag> shared{{2, "TEMPUR", Tr::tr("Colder than −50 °C"), true},
                                   {3, "TEMPOR", Tr::tr("Hotter than 90 °C"), true},
                                   {4, "ECOMUR", Tr::tr("Bridge signal below its range"), true},
                                   {5, "ECOMOR", Tr::tr("Bridge signal above its range"), true},
                                   {6, "CRAWUR", Tr::tr("Force below the cell's lower limit"), true},
                                   {7, "CRAWOR", Tr::tr("Force above the cell's upper limit"), true},
                                   {8, "SYSUR", Tr::tr("Weight below the system's lower limit"), true},
                                   {9, "SYSOR", Tr::tr("Weight above the system's upper limit"), true},
                                   {11, "LCINTEG", Tr::tr("Bridge broken, or shunt on"), true}};
    std::vector<Flag> latched = shared;
    latched.insert(latched.end(), {{12, "WDRST", Tr::tr("Restarted by its watchdog"), true},
                                   {14, "BRWNOUT", Tr::tr("Restarted by a dip in its supply"), true},
                                   {15, "REBOOT", Tr::tr("Powered up")}});
    std::vector<Flag> live{{0, "SPSTAT", Tr::tr("Output on")}, {1, "IPSTAT", Tr::tr("Input closed")}};
    live.insert(live.end(), shared.begin(), shared.end());
    live.insert(live.end(),
                {{12, "SCALON", Tr::tr("Shunt on"), true}, {13, "OLDVAL", Tr::tr("Reading already fetched")}});

    t.beginGroup(Tr::tr("Flags"));
    t.add("FLAG", {14}, Tr::tr("Latched warnings"), Tr::tr("They outlast power cuts, until 0 is written."))
        .flags(latched, 16)
        .with(Trait::Latched | Trait::Live)
        .everyday();
    t.add("STAT", {6}, Tr::tr("Present status"), Tr::tr("What holds at this moment.")).flags(live, 16).measured();

    t.beginGroup(Tr::tr("Control"));
    t.add("SCON", {105}, Tr::tr("Shunt on"),
          Tr::tr("Adds about 0.8 mV/V, until the shunt is switched off (SCOF) or the device restarts."))
        .action();
    t.add("SCOF", {106}, Tr::tr("Shunt off"), Tr::tr("Takes the shunt resistor off the bridge.")).action();
    t.add("OPON", {107}, Tr::tr("Output on"), Tr::tr("Switches the open collector of a DSC on.")).action();
    t.add("OPOF", {108}, Tr::tr("Output off"), Tr::tr("Switches the open collector of a DSC off.")).action();
    t.add("RST", {100}, Tr::tr("Restart"), Tr::tr("Takes about two seconds."))
        .action()
        .with(Trait::Restarts)
        .alias("reset");
}

void addCommunications(Table& t)
{
    t.beginGroup(Tr::tr("Communications"), Trait::Link | Trait::NeedsRestart);
    std::vector<Choice> rates;
    QStringList rateNames;
    for (const int rate : bitRates) {
        rates.push_back({static_cast<double>(rate), {}});
        rateNames << Tr::tr("%1 kbit/s").arg(rate / 1000);
    }
    t.add("address", {}, Tr::tr("CAN identifier"),
          Tr::tr("The device's address on the bus. Replies use the next one up."))
        .whole(1, 0x1FFFFFFE)
        .factory(1)
        .with(Trait::Derived)
        .everyday();
    t.add("baud", {}, Tr::tr("Bit rate"), Tr::tr("Every device on a bus needs the same."))
        .choices(rates)
        .unit("bit/s")
        .factory(500'000)
        .with(Trait::Derived)
        .everyday();
    t.add("NODEIDL", {131}, Tr::tr("Identifier, low word"), Tr::tr("All of an 11-bit identifier."))
        .whole(0, 0xFFFF)
        .factory(1);
    t.add("NODEIDH", {132}, Tr::tr("Identifier, high word"), Tr::tr("Only for 29-bit identifiers."))
        .whole(0, 0x1FFF)
        .factory(0);
    t.add("IDSIZE", {134}, Tr::tr("Identifier size"), Tr::tr("For commands and streamed messages alike."))
        .numbered({Tr::tr("11 bits"), Tr::tr("29 bits")})
        .factory(0);
    t.add("BPS", {133}, Tr::tr("Bit rate code"), Tr::tr("Every device on a bus needs the same."))
        .numbered(rateNames)
        .factory(5);

    t.beginGroup(Tr::tr("Communications"));
    t.add("CFCT", {26}, Tr::tr("Failed messages"), Tr::tr("Counts until 0 is written."))
        .whole(0, 0xFFFF)
        .with(Trait::Latched | Trait::Live);
    t.add("CANTXERR", {135}, Tr::tr("Transmit errors"), Tr::tr("The CAN controller's counter."))
        .whole(0, 255)
        .measured();
    t.add("CANRXERR", {136}, Tr::tr("Receive errors"), Tr::tr("The CAN controller's counter."))
        .whole(0, 255)
        .measured();
    t.add("CANSTATUS", {137}, Tr::tr("CAN status"), Tr::tr("Errors that the CAN controller has seen."))
        .flags({{0, "AERG", Tr::tr("Acknowledgement error"), true},
                {1, "FERG", Tr::tr("Form error"), true},
                {2, "CERG", Tr::tr("CRC error"), true},
                {3, "SERG", Tr::tr("Stuffing error"), true},
                {4, "OVRBUF", Tr::tr("Buffer overrun"), true},
                {5, "OVRTIM", Tr::tr("Timer overrun")},
                {6, "ERRP", Tr::tr("Error-passive"), true},
                {7, "BUSOFF", Tr::tr("Bus-off"), true}},
               8)
        .measured();
    t.add("RSTCANFLG", {138}, Tr::tr("Clear the CAN status"),
          Tr::tr("Forgets the errors that the CAN controller has seen (CANSTATUS)."))
        .action();
}

// The identifier's two words, and from `firstByte` on the eight data bytes.
void addFrame(Table& t, const QString& prefix, int lowWord, int firstByte)
{
    t.add(prefix + "IDL", {lowWord}, Tr::tr("Identifier, low word"), Tr::tr("All of an 11-bit identifier."))
        .whole(0, 0xFFFF);
    t.add(prefix + "IDH", {lowWord + 1}, Tr::tr("Identifier, high word"), Tr::tr("Only for 29-bit identifiers."))
        .whole(0, 0x1FFF);
    for (int n = 1; n <= 8; ++n) {
        t.add(QString("%1B%2").arg(prefix).arg(n), {firstByte + n - 1}, Tr::tr("Byte %1").arg(n),
              Tr::tr("A fixed byte of the frame."))
            .whole(0, 255);
    }
}

void addMessage(Table& t, int n)
{
    const QString key = QString("MSG%1").arg(n);
    const int base = 120 + 20 * n;
    t.beginGroup(Tr::tr("Stream message %1").arg(n), Trait::NeedsRestart);
    t.add(key + "EN", {base}, Tr::tr("Enabled"), Tr::tr("Whether this message is sent while streaming.")).offOn();
    addFrame(t, key, base + 1, base + 4);
    t.add(key + "PL", {base + 3}, Tr::tr("Length"), Tr::tr("Data bytes in the frame.")).whole(0, 8);
    t.add(key + "SRC", {base + 12}, Tr::tr("Source"),
          Tr::tr("The command number of the value: 10 is SYS, 8 MVV, 11 TEMP, 6 STAT."))
        .whole(0, 255);
    t.add(key + "FM", {base + 13}, Tr::tr("Format"), Tr::tr("How the value is coded."))
        .numbered({Tr::tr("32-bit float"), Tr::tr("8 bits, unsigned"), Tr::tr("8 bits, two's complement"),
                   Tr::tr("8 bits, sign bit"), Tr::tr("16 bits, unsigned"), Tr::tr("16 bits, two's complement"),
                   Tr::tr("16 bits, sign bit"), Tr::tr("32 bits, unsigned"), Tr::tr("32 bits, two's complement"),
                   Tr::tr("32 bits, sign bit")});
    t.add(key + "SFM", {base + 14}, Tr::tr("Byte order"), Tr::tr("1 stands for the most significant byte."))
        .numbered({"1 2 3 4", "4 3 2 1", "3 4 1 2", "2 1 4 3"});
    t.add(key + "SP", {base + 15}, Tr::tr("Position"), Tr::tr("The byte at which the value begins.")).whole(1, 8);
    t.add(key + "GAI", {base + 16}, Tr::tr("Gain"), Tr::tr("Multiplies the value before it is coded.")).float32();
    t.add(key + "OFS", {base + 17}, Tr::tr("Offset"), Tr::tr("Subtracted after the gain.")).float32();
    t.add(key + "INT", {base + 18}, Tr::tr("Interval"), Tr::tr("Between two frames.")).whole(100, 60'000).unit("ms");
    t.add(key + "TRG", {base + 19}, Tr::tr("Trigger"), Tr::tr("When a frame is sent."))
        .numbered({Tr::tr("at the interval"), Tr::tr("at the interval, and on change"), Tr::tr("on change")});
}

void addStreaming(Table& t)
{
    t.beginGroup(Tr::tr("Streaming"));
    t.add("STRMTYPE", {130}, Tr::tr("Started by"), Tr::tr("What starts and stops the messages."))
        .numbered({Tr::tr("the commands to start and stop (STRMON, STRMOFF)"), Tr::tr("power-up"),
                   Tr::tr("the start and stop frames")})
        .with(Trait::NeedsRestart);
    t.add("STRMON", {128}, Tr::tr("Start streaming"),
          Tr::tr("Only where streaming is started by command (STRMTYPE 0)."))
        .action();
    t.add("STRMOFF", {129}, Tr::tr("Stop streaming"),
          Tr::tr("Only where streaming is started by command (STRMTYPE 0)."))
        .action();
    for (int n = 1; n <= 4; ++n) {
        addMessage(t, n);
    }
    // These are numbered as if the numbers ran on. The manual prints SONB8 and all of SOFF ten higher, so the driver
    // tries both.
    t.beginGroup(Tr::tr("Stream start frame"), Trait::NeedsRestart);
    addFrame(t, "SON", 220, 222);
    t.beginGroup(Tr::tr("Stream stop frame"), Trait::NeedsRestart);
    addFrame(t, "SOFF", 230, 232);
}

void addInformation(Table& t)
{
    t.beginGroup(Tr::tr("Information"));
    t.add("VER", {30}, Tr::tr("Software version"), Tr::tr("256 × major + minor.")).whole(0, 0xFFFF).readOnly();
    t.add("SERL", {31}, Tr::tr("Serial number, low word"), Tr::tr("The number is 65536 × SERH + SERL."))
        .whole(0, 0xFFFF)
        .readOnly();
    t.add("SERH", {32}, Tr::tr("Serial number, high word"), Tr::tr("The number is 65536 × SERH + SERL."))
        .whole(0, 0xFFFF)
        .readOnly();
    t.beginGroup(Tr::tr("User storage"));
    for (int n = 1; n <= 9; ++n) {
        t.add(QString("USR%1").arg(n), {80 + n}, Tr::tr("User value %1").arg(n),
              Tr::tr("Free for your own use, such as a date."))
            .float32();
    }
}

} // namespace

const EncodedTable<Command>& table()
{
    static const Table built = [] {
        Table t;
        addSystem(t);
        addStrainGauge(t);
        addCell(t);
        addFlags(t);
        addCommunications(t);
        addStreaming(t);
        addInformation(t);
        return t;
    }();
    return built;
}

} // namespace steelyard::mantracan
