#include "core/base/tr.h"
#include "protocols/em100/table_builder.h"

#include <array>

namespace steelyard::em100 {

namespace {

// EM100-C user manual: commands from chapter 5, objects from 6.2.1. Where the two give different ranges, the wider
// is allowed and the device may refuse; where they give different defaults, none is shown.
using enum ObjectType;

constexpr double six = 999'999;
constexpr double word = 65'535;
constexpr Traits legal = Trait::Metrological | Trait::Counted;

void addReadings(TableBuilder& t)
{
    const auto weight = [&](const QString& key, const QByteArray& prefix, std::optional<Object> where,
                            const QString& label, const QString& help) {
        return t.add(key, {key.toLatin1(), prefix, where}, label, help)
            .decimal(-six, six, 6)
            .measured()
            .unit(UnitSource::Weight);
    };
    t.beginGroup(Tr::tr("Measurement"));
    weight("GG", "G", object(0x2900, 1, Float), Tr::tr("Gross weight"),
           Tr::tr("With as many decimals as are set (DP)."))
        .alias("weight");
    weight("GN", "N", object(0x2900, 2, Float), Tr::tr("Net weight"), Tr::tr("The gross weight less the tare."));
    weight("GT", "T", object(0x2900, 3, Float), Tr::tr("Tare weight"), Tr::tr("As last taken or preset."));
    weight("GM", "M", {}, Tr::tr("Peak"), Tr::tr("The highest weight since the peak was reset (RM)."));
    weight("GV", "V", {}, Tr::tr("Valley"), Tr::tr("The lowest weight since the valley was reset (RM)."));
    weight("GO", "O", {}, Tr::tr("Peak to valley"), Tr::tr("Their difference."));
    weight("GH", "N", {}, Tr::tr("Held weight"), Tr::tr("The net weight when it was last held (HW or TH)."));
    weight("GW", "W", {}, Tr::tr("Net weight, checksummed"),
           Tr::tr("From the string that also carries gross weight and status."));
    t.add("GMV", {"GMV", "M", object(0x2D00, 3)}, Tr::tr("Bridge signal"),
          Tr::tr("Less the signal's own tare, if one was set (TMV)."))
        .whole(-six, six)
        .unit("0.0001 mV/V")
        .measured()
        .everyday();
    t.add("GS", {"GS", "S", object(0x2900, 7)}, Tr::tr("Converter counts"), Tr::tr("Before any calibration."))
        .whole(-1e8, 1e8)
        .measured()
        .unit("counts");
    t.add("IS", {"IS", "S", object(0x2900, 10, U32)}, Tr::tr("Status"), Tr::tr("What holds at this moment."))
        .flags({{0, {}, Tr::tr("Stable")},
                {1, {}, Tr::tr("Zeroed")},
                {2, {}, Tr::tr("Tared")},
                {3, {}, Tr::tr("At zero")},
                {4, {}, Tr::tr("Input %1").arg(1)},
                {5, {}, Tr::tr("Input %1").arg(2)},
                {6, {}, Tr::tr("Output %1").arg(1)},
                {7, {}, Tr::tr("Output %1").arg(2)}},
               8)
        .measured();
    t.add("RM", {"RM"}, Tr::tr("Reset peak and valley"), Tr::tr("Starts both afresh.")).action();
    t.add("TH", {"TH"}, Tr::tr("Hold the weight"), Tr::tr("Keeps the present weight as the held weight (GH)."))
        .action();
    t.add("HW", {"HW"}, Tr::tr("Hold the weight of all modules"),
          Tr::tr("Every module on the bus does so at one instant."))
        .action();

    t.beginGroup(Tr::tr("Zero and tare"));
    t.add("SZ", {"SZ", {}, object(0x2C00, 3, U8)}, Tr::tr("Zero"), Tr::tr("Needs a stable load within the zero range."))
        .action()
        .alias("zero");
    t.add("RZ", {"RZ", {}, object(0x2C00, 4, U8)}, Tr::tr("Clear the zero"), Tr::tr("Back to the calibrated zero."))
        .action();
    t.add("ST", {"ST", {}, object(0x2C00, 1, U8)}, Tr::tr("Tare"), Tr::tr("Needs a stable load."))
        .action()
        .alias("tare");
    t.add("RT", {"RT", {}, object(0x2C00, 2, U8)}, Tr::tr("Clear the tare"), Tr::tr("Back to the gross weight."))
        .action()
        .alias("cancel_tare");
    t.add("SP", {"SP", "T", object(0x2100, 23)}, Tr::tr("Preset tare"), Tr::tr("In counts."))
        .whole(0, six)
        .factory(0)
        .with(Trait::NeverStored)
        .unit("counts");
    // The driver makes these two of other commands, so that a tare or zero that was set by accident can be undone.
    t.add("tare_counts", {"GT", "T", Object{}}, Tr::tr("Active tare"),
          Tr::tr("In counts, however it was set. Writing presets a tare, and 0 clears it."))
        .whole(0, six)
        .with(Trait::NeverStored | Trait::Derived);
    t.add("zeroed", {"IS", "S", Object{}}, Tr::tr("Zero set"),
          Tr::tr("Writing 1 zeroes the present load, and 0 goes back to the calibrated zero."))
        .offOn()
        .with(Trait::NeverStored | Trait::Derived);
    t.add("TMV", {"TMV", {}, object(0x2D00, 4, U8)}, Tr::tr("Tare the signal"),
          Tr::tr("Affects only the bridge signal (GMV)."))
        .action();
    t.add("RMV", {"RMV", {}, object(0x2D00, 5, U8)}, Tr::tr("Clear the signal's tare"),
          Tr::tr("Affects only the bridge signal (GMV)."))
        .action();
}

void addCalibration(TableBuilder& t)
{
    t.beginGroup(Tr::tr("Calibration"), legal, CalibrationStore);
    const Traits own = Trait::OwnCalibration | Trait::Coarse;
    const QString coarse = Tr::tr("The module holds it more finely than this shows, and writing it loses that.");
    t.add("CE", {"CE", "E", object(0x2300, 3)}, Tr::tr("Seal counter"),
          Tr::tr("The TAC. Each store of a calibration setting adds 1."))
        .whole(0, word)
        .readOnly()
        .alias("TAC");
    t.add("AZ", {"AZ", "Z", object(0x2300, 2)}, Tr::tr("Signal at zero"), coarse)
        .whole(-33'000, 33'000)
        .unit("0.0001 mV/V")
        .factory(0)
        .with(own);
    t.add("AG", {"AG", "G", object(0x2300, 1)}, Tr::tr("Signal for the span"), coarse)
        .whole(-33'000, 33'000)
        .unit("0.0001 mV/V")
        .factory(20'000)
        .with(own)
        .with(Trait::Scaling);
    t.add("AG_WEIGHT", {"AG", "G", object(0x2300, 24, U32)}, Tr::tr("Counts for the span"),
          Tr::tr("What the signal for the span (AG) reads as."))
        .whole(1, six)
        .with(own)
        .with(Trait::Scaling)
        .unit("counts");
    const QStringList curve{"AZ", "AG", "AG_WEIGHT"};
    t.add("CZ", {"CZ", {}, object(0x2300, 10, I32, 0)}, Tr::tr("Calibrate the zero"),
          Tr::tr("Takes the present load as no load."))
        .action(curve)
        .with(Trait::Stores);
    t.add("CG", {"CG", "G", object(0x2300, 4)}, Tr::tr("Calibrate the span"),
          Tr::tr("Makes whatever load is there now read as that many counts."))
        .whole(1, six)
        .action(curve)
        .with(Trait::Stores | Trait::Readable)
        .unit("counts");
    t.add("IZ", {"IZ", {}, object(0x2300, 23, U32, 0)}, Tr::tr("Correct the zero"),
          Tr::tr("Shifts the calibration to read 0 now, and keeps the span."))
        .action(curve)
        .with(Trait::Stores);

    t.beginGroup(Tr::tr("Range and display"), legal, CalibrationStore);
    t.add("CM1", {"CM 1", "M", object(0x2300, 7)}, Tr::tr("Maximum of range %1").arg(1),
          Tr::tr("In counts. Above the last range, there is no weight."))
        .whole(1, six)
        .unit("counts")
        .everyday();
    for (int n = 2; n <= 3; ++n) {
        t.add(QString("CM%1").arg(n), {"CM " + QByteArray::number(n), "M", object(0x2300, 12 + n)},
              Tr::tr("Maximum of range %1").arg(n), Tr::tr("In counts, or 0 for no such range."))
            .whole(0, six)
            .factory(0)
            .unit("counts");
    }
    t.add("CI", {"CI", "I", object(0x2300, 8)}, Tr::tr("Minimum"), Tr::tr("In counts. Below it, there is no weight."))
        .whole(-six, 0)
        .unit("counts");
    t.add("MR", {"MR", "M", object(0x2300, 13)}, Tr::tr("Kind of ranges"), Tr::tr("Matters only with a second range."))
        .numbered({Tr::tr("multi-interval"), Tr::tr("multi-range")})
        .factory(0);
    t.add("DS", {"DS", "S", object(0x2300, 12)}, Tr::tr("Step"), Tr::tr("In counts."))
        .oneOf({1, 2, 5, 10, 20, 50, 100, 200, 500})
        .factory(1)
        .unit("counts")
        .everyday();
    t.add("DP", {"DP", "P", object(0x2300, 11)}, Tr::tr("Decimals"),
          Tr::tr("Moves the point, and so changes the weight tenfold for each place."))
        .whole(0, 6)
        .factory(3)
        .with(Trait::Scaling);
    t.add("OF", {"OF"}, Tr::tr("Output format"), Tr::tr("What the weight strings carry besides."))
        .numbered({Tr::tr("plain"), Tr::tr("range"), Tr::tr("decimal point"), Tr::tr("range and decimal point")})
        .factory(0);
    t.add("WT", {"WT", "W", object(0x2100, 24, U16)}, Tr::tr("Warm-up time"),
          Tr::tr("There is no weight for so long after a start."))
        .whole(0, word)
        .unit("s")
        .factory(0);

    t.beginGroup(Tr::tr("Zero and tare rules"), legal, CalibrationStore);
    t.add("ZT", {"ZT", "Z", object(0x2100, 18)}, Tr::tr("Zero tracking"),
          Tr::tr("Its band in half steps, or 0 for off."))
        .whole(0, 255)
        .factory(0)
        .everyday();
    t.add("ZR", {"ZR", {}, object(0x2300, 17)}, Tr::tr("Zero range"), Tr::tr("In counts, or 0 for 2 % of the maximum."))
        .whole(0, six)
        .factory(0)
        .unit("counts");
    t.add("ZI", {"ZI", {}, object(0x2300, 16)}, Tr::tr("Zero at power-up"),
          Tr::tr("Its range in counts, or 0 for off."))
        .whole(0, six)
        .factory(0)
        .unit("counts");
    t.add("ZN", {"ZN", "Z", object(0x2300, 20)}, Tr::tr("Keep the zero"), Tr::tr("Stores each zero at once."))
        .offOn()
        .factory(0);
    t.add("TN", {"TN", "T", object(0x2300, 19)}, Tr::tr("Keep the tare"), Tr::tr("Stores each tare at once."))
        .offOn()
        .factory(0);
    t.add("TM", {"TM", {}, object(0x2300, 18)}, Tr::tr("Tare mode"), Tr::tr("OIML R 76 calls for 1."))
        .numbered({Tr::tr("negative tare; range 1 clears a preset"), Tr::tr("range 1 clears a preset"),
                   Tr::tr("negative tare"), Tr::tr("neither")})
        .factory(0);
}

// The tables of 5.4.2: cut-off frequency and settling time to 0.1 %. The one for FIR prints 25 Hz for setting 8,
// between 2.8 Hz for 7 and its own 6.6 Hz at −20 dB, so that is read as 2.5 Hz.
QStringList filterMeanings()
{
    struct Response {
        double hertz;
        double seconds;
    };
    constexpr std::array<Response, 8> iir{
        {{18, 0.06}, {8, 0.135}, {4, 0.29}, {3, 0.385}, {2, 0.58}, {1, 1.16}, {0.5, 2.35}, {0.25, 4.5}}};
    constexpr std::array<Response, 8> fir{
        {{19.7, 0.06}, {9.8, 0.12}, {6.5, 0.18}, {4.9, 0.248}, {3.9, 0.3}, {3.2, 0.36}, {2.8, 0.45}, {2.5, 0.48}}};
    QStringList meanings{Tr::tr("no filter (FIR: settles in %1 s)").arg(localNumber(0.014))};
    for (std::size_t index = 0; index < iir.size(); ++index) {
        meanings << Tr::tr("%1 Hz, settles in %2 s (FIR: %3 Hz, %4 s)")
                        .arg(localNumber(iir.at(index).hertz), localNumber(iir.at(index).seconds),
                             localNumber(fir.at(index).hertz), localNumber(fir.at(index).seconds));
    }
    return meanings;
}

void addFilter(TableBuilder& t)
{
    QStringList averages{Tr::tr("no averaging")};
    for (int readings = 2; readings <= 128; readings *= 2) {
        averages << Tr::tr("mean of %1 readings").arg(readings);
    }
    t.beginGroup(Tr::tr("Filter and motion"), Trait::Metrological);
    t.add("FM", {"FM", "M", object(0x2100, 9)}, Tr::tr("Filter type"),
          Tr::tr("IIR can be made calmer. FIR settles sooner."))
        .numbered({"IIR", "FIR"})
        .factory(0)
        .everyday();
    t.add("FL", {"FL", "F", object(0x2100, 4)}, Tr::tr("Filter"),
          Tr::tr("A higher setting is calmer and slower. The first figures hold for the usual filter type (FM), IIR."))
        .whole(0, 8)
        .factory(3)
        .everyday()
        .meanings(filterMeanings());
    t.add("UR", {"UR", "U", object(0x2100, 17)}, Tr::tr("Averaging"), Tr::tr("Each step halves the rate of readings."))
        .whole(0, 7)
        .factory(0)
        .everyday()
        .meanings(averages);
    t.add("NR", {"NR", "R", object(0x2100, 10)}, Tr::tr("No-motion range"),
          Tr::tr("How far the weight may wander and count as stable."))
        .whole(0, word)
        .unit("d")
        .factory(1)
        .everyday();
    t.add("NT", {"NT", "T", object(0x2100, 11)}, Tr::tr("No-motion time"), Tr::tr("For how long."))
        .whole(0, word)
        .unit("ms")
        .factory(1000)
        .everyday();
}

void addTrigger(TableBuilder& t)
{
    t.beginGroup(Tr::tr("Checkweigher"));
    t.add("GA", {"GA", "A", object(0x2900, 6, Float)}, Tr::tr("Result"), Tr::tr("The mean weight of the last cycle."))
        .decimal(-six, six, 6)
        .measured()
        .unit(UnitSource::Weight);
    t.add("GL", {"GL", "L"}, Tr::tr("Result, checksummed"),
          Tr::tr("From the string that also carries gross weight and status."))
        .decimal(-six, six, 6)
        .measured()
        .unit(UnitSource::Weight);
    t.add("TL", {"TL", "T", object(0x2500, 1)}, Tr::tr("Trigger level"), Tr::tr("In counts. 999999 switches it off."))
        .whole(0, six)
        .unit("counts");
    t.add("TE", {"TE", "E", object(0x2500, 2)}, Tr::tr("Trigger edge"), Tr::tr("Of input 1."))
        .numbered({Tr::tr("falling"), Tr::tr("rising")})
        .factory(0);
    t.add("SD", {"SD", "S", object(0x2100, 14)}, Tr::tr("Settling time"), Tr::tr("From the trigger to the measuring."))
        .whole(0, word)
        .unit("ms")
        .factory(0);
    t.add("MT", {"MT", "M", object(0x2100, 8)}, Tr::tr("Measuring time"), Tr::tr("0 switches the checkweigher off."))
        .whole(0, 3000)
        .unit("ms")
        .factory(0);
    t.add("RW", {"RW", "R", object(0x2500, 3)}, Tr::tr("Re-trigger window"),
          Tr::tr("The averaging starts again if the weight leaves it."))
        .whole(0, word)
        .unit("d")
        .factory(word);
    t.add("TT", {"TT", "T", object(0x2500, 4)}, Tr::tr("Re-trigger averaging time"),
          Tr::tr("0 switches re-triggering off."))
        .whole(0, word)
        .unit("ms");
    t.add("TS", {"TS", "T", object(0x2500, 8)}, Tr::tr("Re-trigger stop"),
          Tr::tr("A fall by this much ends the cycle."))
        .whole(0, word)
        .unit("d");
    t.add("DT", {"DT", "T", object(0x2500, 11)}, Tr::tr("Short averaging time"),
          Tr::tr("For the values that are held against the window."))
        .whole(0, word)
        .unit("ms")
        .factory(50);
    t.add("TW", {"TW", "T", object(0x2500, 6)}, Tr::tr("Automatic tare window"),
          Tr::tr("0 switches automatic taring off."))
        .whole(0, word)
        .unit("d")
        .factory(0);
    t.add("TI", {"TI", "T", object(0x2500, 7)}, Tr::tr("Automatic tare time"), Tr::tr("The tare is the mean over it."))
        .whole(0, word)
        .unit("ms")
        .factory(0);
    t.add("TR", {"TR", {}, object(0x2006, 4, U8, 128)}, Tr::tr("Start a cycle"), Tr::tr("Refused while one runs."))
        .action();
}

void addInputsAndOutputs(TableBuilder& t)
{
    const std::vector<Flag> outputs{{0, {}, Tr::tr("Output %1").arg(1)}, {1, {}, Tr::tr("Output %1").arg(2)}};
    t.beginGroup(Tr::tr("Inputs and outputs"));
    t.add("IN", {"IN", "IN", object(0x2100, 7)}, Tr::tr("Inputs"), Tr::tr("Those that are high."))
        .flags({{0, {}, Tr::tr("Input %1").arg(1)}, {1, {}, Tr::tr("Input %1").arg(2)}}, 2)
        .measured();
    t.add("OM", {"OM", "OM", object(0x2100, 12)}, Tr::tr("Outputs under command"),
          Tr::tr("These are switched by command (IO), and the others by their set points."))
        .flags(outputs, 2)
        .factory(0)
        .with(Trait::NeverStored)
        .alias("IM");
    t.add("IO", {"IO", "IO", object(0x2100, 6)}, Tr::tr("Outputs"),
          Tr::tr("Only the outputs under command (OM) can be written."))
        .flags(outputs, 2)
        .with(Trait::NeverStored | Trait::Live);
    t.add("HT", {"HT", "T", object(0x2500, 5)}, Tr::tr("Set point hold time"),
          Tr::tr("How long the weight must stay beyond a set point."))
        .whole(0, word)
        .unit("ms")
        .factory(0);
    t.beginGroup(Tr::tr("Inputs and outputs"), {}, SetPointStore);
    for (int n = 0; n < 2; ++n) {
        const auto row = [&](char letter, std::uint16_t index, ObjectType type, const QString& label,
                             const QString& help) {
            const QByteArray key = letter + QByteArray::number(n);
            return t.add(key, {key, key, object(index, n + 1, type)}, label.arg(n + 1), help);
        };
        row('S', 0x2600, I32, Tr::tr("Output %1: set point"), Tr::tr("In counts.")).whole(-six, six).unit("counts");
        row('H', 0x2700, I32, Tr::tr("Output %1: hysteresis"),
            Tr::tr("In counts. Its sign chooses which way the output switches."))
            .whole(-six, six)
            .unit("counts");
        row('A', 0x2800, U8, Tr::tr("Output %1: source"), Tr::tr("What is held against the set point."))
            .numbered({Tr::tr("gross"), Tr::tr("net"), Tr::tr("result")})
            .factory(0);
    }
}

void addCommunications(TableBuilder& t)
{
    t.beginGroup(Tr::tr("Communications"), Trait::Link | Trait::NeedsRestart);
    t.add("AD", {"AD", "A"}, Tr::tr("Address"),
          Tr::tr("At 0, the module answers everything, and must be alone on its bus."))
        .whole(0, 255)
        .factory(0)
        .alias("address")
        .everyday();
    t.add("BR", {"BR", "B"}, Tr::tr("Baud rate"), Tr::tr("Of the serial side."))
        .oneOf({9600, 14'400, 19'200, 38'400, 57'600, 115'200, 230'400, 460'800})
        .unit("bit/s")
        .factory(9600)
        .alias("baud")
        .everyday();
    t.add("NA", {"NA", "A"}, Tr::tr("CANopen node"), Tr::tr("Can only be set from the serial side."))
        .whole(1, 127)
        .factory(1)
        .alias("NS1");
    t.add("NS2", {"NS 2", "B"}, Tr::tr("CAN bit rate"), Tr::tr("Can only be set from the serial side."))
        .oneOf({10, 20, 50, 125, 250, 500, 800, 1000})
        .unit("kbit/s")
        .factory(500);
    t.beginGroup(Tr::tr("Communications"));
    t.add("DX", {"DX", "X"}, Tr::tr("Duplex"), Tr::tr("Full duplex needs four wires, or RS-232."))
        .numbered({Tr::tr("half"), Tr::tr("full")})
        .factory(0);
    t.add("TD", {"TD", "T"}, Tr::tr("Reply delay"), Tr::tr("In half duplex. The module is deaf meanwhile."))
        .whole(0, 255)
        .unit("ms")
        .factory(20);
    t.add("STR", {"STR", "T"}, Tr::tr("RS-485 terminator"), Tr::tr("For a module at the end of the bus."))
        .offOn()
        .factory(0);
    t.add("SBR", {"SBR", "B"}, Tr::tr("RS-485 bias"), Tr::tr("For one module on the bus.")).offOn().factory(0);
    t.add("CTR", {"CTR", "T"}, Tr::tr("CAN terminator"), Tr::tr("For a module at the end of the bus."))
        .offOn()
        .factory(0);
}

void addDevice(TableBuilder& t)
{
    t.beginGroup(Tr::tr("Device"));
    if (t.side() == Side::Ascii) {
        t.add("FPN", {"FPN", "P"}, Tr::tr("Model"), Tr::tr("As the module names itself.")).text(20).readOnly();
        t.add("FFV", {"FFV", "V"}, Tr::tr("Software version"), Tr::tr("Of the whole firmware.")).text(20).readOnly();
        t.add("NS0", {"NS 0", "D"}, Tr::tr("Device type"), Tr::tr("As the module names itself."))
            .whole(0, six)
            .readOnly();
    } else {
        t.add("FPN", {.object = object(0x2900, 8, U32)}, Tr::tr("Model"), Tr::tr("As the module names itself."))
            .whole(0, 0x1p32)
            .readOnly();
        t.add("FFV", {.object = object(0x2900, 9, U32)}, Tr::tr("Software version"), Tr::tr("Of the whole firmware."))
            .whole(0, 0x1p32)
            .readOnly();
    }
    t.add("RS", {"RS", "S", object(0x2900, 12, U32)}, Tr::tr("Serial number"), Tr::tr("As on the label."))
        .whole(0, 0x1p32)
        .readOnly();
    t.add("SR", {"SR", {}, Object{}}, Tr::tr("Restart"), Tr::tr("As a power cycle."))
        .action()
        .with(Trait::Restarts)
        .alias("reset");
    const QString automatic = Tr::tr("Steelyard does this by itself after a change.");
    t.add("WP", {"WP", {}, object(0x2004, 3, U8)}, Tr::tr("Store the setup"), automatic)
        .action()
        .with(Trait::StoreOnly);
    t.beginGroup(Tr::tr("Device"), {}, SetPointStore);
    t.add("SS", {"SS", {}, object(0x2004, 5, U8)}, Tr::tr("Store the set points"), automatic)
        .action()
        .with(Trait::StoreOnly);
    t.beginGroup(Tr::tr("Device"), legal, CalibrationStore);
    t.add("CS", {"CS", {}, object(0x2004, 2, U8)}, Tr::tr("Store the calibration"), automatic)
        .action()
        .with(Trait::StoreOnly);
    t.add("FD", {"FD", {}, object(0x2006, 2, U8)}, Tr::tr("Factory settings"),
          Tr::tr("Wipes the calibration. Only the serial side can give addresses and rates back."))
        .action()
        .with(Trait::Wipes | Trait::Restarts);
}

EncodedTable<Encoding> build(Side side)
{
    TableBuilder t(side);
    addReadings(t);
    addCalibration(t);
    addFilter(t);
    addTrigger(t);
    addInputsAndOutputs(t);
    addCommunications(t);
    addDevice(t);
    addDictionary(t);
    return t.take();
}

} // namespace

const EncodedTable<Encoding>& asciiTable()
{
    static const EncodedTable<Encoding> built = build(Side::Ascii);
    return built;
}

const EncodedTable<Encoding>& canopenTable()
{
    static const EncodedTable<Encoding> built = build(Side::Canopen);
    return built;
}

} // namespace steelyard::em100
