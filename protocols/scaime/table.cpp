#include "protocols/scaime/table.h"

#include <cmath>

#include "core/base/tr.h"

namespace steelyard::scaime {

namespace {

using Table = EncodedTable<Register>;

constexpr Traits legal = Trait::Metrological | Trait::Counted;
constexpr double million = 1'000'000;

// Nearly every write command is its read command plus one.
Register decimal(quint8 read, int width)
{
    return {Coding::Decimal, read, static_cast<quint8>(read + 1), width};
}

Register floating(quint8 read)
{
    return {Coding::Float, read, static_cast<quint8>(read + 1), 8};
}

Register packed(quint8 read, int width, Field field)
{
    return {Coding::Field, read, static_cast<quint8>(read + 1), width, std::move(field)};
}

Register command(quint8 code)
{
    return {.write = code};
}

void addMeasurement(Table& t)
{
    constexpr double most = 99'999'999;
    t.beginGroup(Tr::tr("Measurement"));
    t.add("gross", {Coding::Measurement, 0x10}, Tr::tr("Gross weight"),
          Tr::tr("In the whole units of the calibration."))
        .whole(-most, most)
        .measured()
        .alias("weight")
        .unit(UnitSource::Weight);
    t.add("net", {Coding::Measurement, 0x12}, Tr::tr("Net weight"), Tr::tr("The gross weight less the tare."))
        .whole(-most, most)
        .measured()
        .unit(UnitSource::Weight);
    t.add("tare_weight", {Coding::Measurement, 0x11}, Tr::tr("Tare weight"), Tr::tr("As last taken."))
        .whole(-most, most)
        .measured()
        .unit(UnitSource::Weight);
    t.add("adc_points", {Coding::Measurement, 0x13}, Tr::tr("Converter points"),
          Tr::tr("Before any zero or calibration."))
        .whole(-most, most)
        .measured()
        .unit("points");
    t.add("status", {Coding::Status, 0x10}, Tr::tr("Status"), Tr::tr("Comes with every measurement."))
        .flags(statusFlags(), 16)
        .measured()
        .everyday();
    t.add("sampling_period", decimal(0xCA, 5), Tr::tr("Streaming period"), Tr::tr("With 0, every conversion is sent."))
        .whole(0, 65'535)
        .unit("ms")
        .factory(0)
        .with(Trait::NeedsRestart);
    t.add("zero", command(0xD3), Tr::tr("Zero"), Tr::tr("Needs a stable load near zero, and lasts until a restart."))
        .action();
    t.add("tare", command(0xD4), Tr::tr("Tare"), Tr::tr("Needs a stable load.")).action();
    t.add("cancel_tare", command(0xE6), Tr::tr("Clear the tare"), Tr::tr("Back to the gross weight.")).action();
    t.add("clear_peak", command(0xEB), Tr::tr("Clear the peak"), Tr::tr("Starts it afresh from the present weight."))
        .action();
    t.add("stop_transmission", command(0xE3), Tr::tr("Stop streaming"), Tr::tr("Ends a continuous transmission."))
        .action();
}

void addCalibration(Table& t)
{
    t.beginGroup(Tr::tr("Calibration"), Trait::Metrological);
    t.add("maximum_capacity", decimal(0x40, 7), Tr::tr("Capacity"),
          Tr::tr("Beyond this gross weight, the cell reports an overload."))
        .whole(0, million)
        .factory(pointsAtCapacity)
        .with(legal)
        .unit(UnitSource::Weight)
        .everyday();
    t.add("scale_interval", decimal(0x42, 3), Tr::tr("Scale interval"), Tr::tr("The step of the weight, d."))
        .oneOf({1, 2, 5, 10, 20, 50, 100})
        .factory(1)
        .with(legal)
        .unit(UnitSource::Weight)
        .everyday();
    t.add("user_zero", decimal(0x0E, 8), Tr::tr("Zero"), Tr::tr("The converter points that read as no load."))
        .whole(-9'999'999, 9'999'999)
        .factory(0)
        .with(legal | Trait::OwnCalibration)
        .unit("points");
    t.add("user_scale", floating(0x0B), Tr::tr("Scale coefficient"), Tr::tr("Weight for each converter point."))
        .float32()
        .factory(1)
        .with(legal | Trait::OwnCalibration)
        .with(Trait::Scaling);
    t.add("span_coefficient", decimal(0x38, 7), Tr::tr("Span adjustment"),
          Tr::tr("Trims the whole curve, as for a corner."))
        .whole(900'000, 1'100'000)
        .unit("ppm")
        .factory(million)
        .with(legal | Trait::OwnCalibration)
        .with(Trait::Scaling);
    t.add("calibration_load", decimal(0x48, 7), Tr::tr("Calibration load"),
          Tr::tr("What the test load is to read once the span is calibrated."))
        .whole(0, million)
        .factory(10'000)
        .unit(UnitSource::Weight);
    t.add("gravity", decimal(0x44, 8), Tr::tr("Gravity"),
          Tr::tr("Where the cell is used. The factory's is that of Annemasse."))
        .whole(9'700'000, 9'900'000)
        .unit("µm/s²")
        .factory(factoryGravity)
        .with(Trait::NeedsRestart);
    const Traits storing = legal | Trait::Stores;
    t.add("calibrate_zero", command(0xD8), Tr::tr("Calibrate the zero"), Tr::tr("Takes the present load as no load."))
        .action({"user_zero"})
        .with(storing);
    t.add("calibrate_span", command(0xEC), Tr::tr("Calibrate the span"),
          Tr::tr("Takes the present load as the calibration load. Calibrate the zero first."))
        .action({"user_zero", "user_scale"})
        .with(storing);
    t.add("rated_span", command(0xD7), Tr::tr("Span from the capacity"),
          Tr::tr("Makes the cell's rated load read as the capacity."))
        .action({"user_scale"})
        .with(storing);
    t.add("save_calibration", command(0xDE), Tr::tr("Store the calibration"),
          Tr::tr("Ends a calibration by the cell's own commands."))
        .action()
        .with(storing);
    t.add("abort_calibration", command(0xD6), Tr::tr("Abandon the calibration"),
          Tr::tr("Leaves a calibration that is under way."))
        .action();
}

void addFilters(Table& t)
{
    t.beginGroup(Tr::tr("Filters"), Trait::Metrological);
    t.add("adc_mode", packed(0x50, 2, {0}), Tr::tr("Signal and mains"),
          Tr::tr("With 60 Hz, every rate is a fifth higher."))
        .choices({{1, Tr::tr("bipolar, 60 Hz")}, {2, Tr::tr("bipolar, 50 Hz")}, {3, Tr::tr("unipolar, 50 Hz")}})
        .factory(2)
        .with(legal | Trait::NeedsRestart);
    std::vector<Choice> rates;
    for (const int code : {4, 3, 2, 1, 0, 12, 11, 10, 9}) {
        rates.push_back(
            {static_cast<double>(code), Tr::tr("%1 per second").arg(localNumber(conversionsPerSecond(code)))});
    }
    t.add("adc_rate", packed(0x50, 2, {1}), Tr::tr("Conversion rate"),
          Tr::tr("The filters' coefficients hold for one rate only."))
        .choices(rates)
        .factory(0)
        .with(legal | Trait::NeedsRestart)
        .everyday();
    const QString together = Tr::tr("Order and coefficients belong together.");
    t.add("lowpass_order", packed(0x52, 2, {0}), Tr::tr("Low-pass order"), together)
        .choices({{0, Tr::tr("off")}, {2, {}}, {3, {}}, {4, {}}})
        .factory(3);
    t.add("lowpass_inv_a", floating(0x54), Tr::tr("Low-pass coefficient %1").arg("1/A"), together)
        .float32()
        .factory(0.01669952);
    t.add("lowpass_b", floating(0x56), Tr::tr("Low-pass coefficient %1").arg("B"), together)
        .float32()
        .factory(-107.652642);
    t.add("lowpass_c", floating(0x58), Tr::tr("Low-pass coefficient %1").arg("C"), together)
        .float32()
        .factory(73.124169);
    t.add("lowpass_d", floating(0x5A), Tr::tr("Low-pass coefficient %1").arg("D"), together)
        .float32()
        .factory(-17.353495);
    t.add("lowpass_e", floating(0x5C), Tr::tr("Low-pass coefficient %1").arg("E"), together).float32().factory(0);
    const QString band = Tr::tr("The factory's stop 50 ± 10 Hz at 800 conversions a second.");
    t.add("bandstop", packed(0x52, 2, {1}), Tr::tr("Band-stop filter"), Tr::tr("Takes out one vibration."))
        .offOn()
        .factory(0);
    t.add("bandstop_x", floating(0x88), Tr::tr("Band-stop coefficient %1").arg("X"), band).float32().factory(0.9289047);
    t.add("bandstop_y", floating(0x8A), Tr::tr("Band-stop coefficient %1").arg("Y"), band)
        .float32()
        .factory(-1.7163921);
    t.add("bandstop_z", floating(0x8C), Tr::tr("Band-stop coefficient %1").arg("Z"), band).float32().factory(0.8578094);
    t.add("adaptive_filter", packed(0x5E, 2, {1, 0xF, true}), Tr::tr("Self-adaptive filter"),
          Tr::tr("Averages a load at rest. Not for moving loads."))
        .offOn()
        .factory(0)
        .everyday();
    t.add("stability", {Coding::Field, 0x5E, 0x85, 2, {0, 0xF, true}}, Tr::tr("Stability criterion"),
          Tr::tr("How far the weight may wander and count as stable. Legal mode fixes it."))
        .numbered({Tr::tr("always stable"), Tr::tr("a quarter of d"), Tr::tr("half of d"), "1 d", "2 d"})
        .factory(1)
        .with(legal)
        .everyday();
}

void addLegal(Table& t)
{
    t.beginGroup(Tr::tr("Legal for trade"), legal | Trait::NeedsRestart);
    t.add("legal_for_trade", packed(0x80, 1, {0}), Tr::tr("Legal switch"),
          Tr::tr("While it is on, the counter counts metrological changes."))
        .offOn()
        .factory(0)
        .with(Trait::LegalSwitch);
    t.add("legal_counter", decimal(0x82, 5), Tr::tr("Legal counter"), Tr::tr("The electronic seal."))
        .whole(0, 65'535)
        .readOnly();
    t.add("legal_crc", {Coding::Checksum, 0x84}, Tr::tr("Legal checksum"), Tr::tr("Over the metrological settings."))
        .whole(0, 65'535)
        .readOnly();
    t.add("zero_tracking", packed(0x86, 1, {0, 1}), Tr::tr("Zero tracking"),
          Tr::tr("Follows a slow drift of the empty scale."))
        .offOn()
        .factory(0)
        .everyday();
    t.add("zero_at_start", packed(0x86, 1, {0, 2}), Tr::tr("Zero at power-up"),
          Tr::tr("Unsuitable for a silo or tank."))
        .offOn()
        .factory(0);
    t.add("zero_correction", packed(0x86, 1, {0, 4}), Tr::tr("Checkweigher zero correction"),
          Tr::tr("Follows the dirt on a belt."))
        .offOn()
        .factory(0);
    t.add("zero_correction_range", decimal(0x8E, 3), Tr::tr("Zero correction range"),
          Tr::tr("At most 5 d in legal mode."))
        .whole(0, 255)
        .unit("d")
        .factory(0);
}

void addInputsAndOutputs(Table& t)
{
    const QStringList logic{Tr::tr("negative"), Tr::tr("positive")};
    t.beginGroup(Tr::tr("Inputs"));
    for (int n = 1; n <= 2; ++n) {
        const QString key = QString("input%1_").arg(n);
        t.add(key + "function", packed(0x60, 4, {2 * n - 2, 7}), Tr::tr("Input %1: function").arg(n),
              Tr::tr("What an edge does."))
            .numbered({Tr::tr("none"), Tr::tr("tare"), Tr::tr("zero"), Tr::tr("send a measurement, or dynamic zero"),
                       Tr::tr("send while held"), Tr::tr("clear"), Tr::tr("start a cycle"), Tr::tr("stop the cycle")});
        t.add(key + "logic", packed(0x60, 4, {2 * n - 2, 8}), Tr::tr("Input %1: logic").arg(n),
              Tr::tr("Which level is active."))
            .numbered(logic);
        t.add(key + "sends", packed(0x60, 4, {2 * n - 1}), Tr::tr("Input %1: measurement").arg(n),
              Tr::tr("What is sent, where the function sends."))
            .choices({{0, Tr::tr("gross")}, {2, Tr::tr("net")}, {4, Tr::tr("converter points")}});
    }
    t.add("debounce_time", decimal(0x62, 5), Tr::tr("Debounce time"), Tr::tr("Shorter pulses are ignored."))
        .whole(0, 65'535)
        .unit("ms")
        .factory(80);

    for (int n = 1; n <= 4; ++n) {
        t.beginGroup(Tr::tr("Output %1").arg(n));
        const QString output = QString("output%1_").arg(n);
        const quint8 pair = n <= 2 ? 0x64 : 0x66;
        const int character = 2 * ((n - 1) % 2);
        t.add(output + "function", packed(pair, 4, {character, 7}), Tr::tr("Function"),
              Tr::tr("What the output shows."))
            .numbered({Tr::tr("its set point"), Tr::tr("motion"), Tr::tr("result ready"), Tr::tr("cycle running"),
                       Tr::tr("faulty measurement"), Tr::tr("an input"), Tr::tr("on command"),
                       Tr::tr("not documented")});
        t.add(output + "logic", packed(pair, 4, {character, 8}), Tr::tr("Logic"), Tr::tr("Which level is active."))
            .numbered(logic);
        const QString point = QString("setpoint%1_").arg(n);
        const auto high = static_cast<quint8>(0x78 - 4 * n);
        t.add(point + "high", decimal(high, 8), Tr::tr("Set point: high"), Tr::tr("The upper limit."))
            .whole(-million, million)
            .factory(100'000 - 20'000 * n)
            .unit(UnitSource::Weight);
        t.add(point + "low", decimal(high + 2, 8), Tr::tr("Set point: low"), Tr::tr("The lower limit."))
            .whole(-million, million)
            .factory(90'000 - 20'000 * n)
            .unit(UnitSource::Weight);
        t.add(point + "source", packed(0x78, 4, {n - 1, 0xE}), Tr::tr("Set point: source"),
              Tr::tr("What is held against the limits."))
            .numbered({Tr::tr("gross"), Tr::tr("net"), Tr::tr("result within the limits"), Tr::tr("running total"),
                       Tr::tr("result outside the limits")});
        t.add(point + "hysteresis", packed(0x78, 4, {n - 1, 1}), Tr::tr("Set point: switching"),
              Tr::tr("A result can only have a window."))
            .numbered({Tr::tr("window"), Tr::tr("hysteresis")});
        t.add(output + "toggle", command(0xE6 + n), Tr::tr("Switch over"),
              Tr::tr("Only where the function is “on command”."))
            .action();
    }
}

void addCheckweigher(Table& t)
{
    constexpr double most = 2'147'483'647;
    t.beginGroup(Tr::tr("Checkweigher"));
    t.add("trigger_level", decimal(0x98, 8), Tr::tr("Trigger level"),
          Tr::tr("A cycle starts when the weight passes it."))
        .whole(-million, million)
        .factory(10'000)
        .unit(UnitSource::Weight);
    t.add("stabilization_time", decimal(0x94, 5), Tr::tr("Settling time"), Tr::tr("From the trigger to the measuring."))
        .whole(0, 65'535)
        .unit("ms")
        .factory(10'000);
    t.add("measuring_time", decimal(0x96, 5), Tr::tr("Measuring time"), Tr::tr("The result is the mean over it."))
        .whole(0, 65'535)
        .unit("ms")
        .factory(200);
    t.add("dynamic_zero_time", {Coding::Decimal, 0xF5, 0xF4, 5}, Tr::tr("Dynamic zero time"),
          Tr::tr("At least 1000 in legal mode."))
        .whole(0, 65'535)
        .unit("ms")
        .factory(100);
    t.add("checkweigher_coefficient", {Coding::Coefficient, 0xF3, 0xF2, 8}, Tr::tr("Result correction"),
          Tr::tr("Multiplies each result."))
        .whole(900'000, 1'100'000)
        .unit("ppm")
        .factory(million)
        .with(Trait::Metrological | Trait::NeedsRestart);
    t.add("result", {Coding::Result, 0x14}, Tr::tr("Result"), Tr::tr("The net weight of the last cycle."))
        .whole(-most, most)
        .measured()
        .unit(UnitSource::Weight);
    t.add("result_quality", floating(0xEF), Tr::tr("Result quality"),
          Tr::tr("The deviation within the last measuring time."))
        .float32()
        .measured()
        .unit(UnitSource::Weight);
    t.add("cycles", decimal(0x15, 8), Tr::tr("Cycles"), Tr::tr("Since they were cleared.")).whole(0, most).measured();
    t.add("result_mean", decimal(0x16, 8), Tr::tr("Mean"), Tr::tr("Of the results."))
        .whole(-most, most)
        .measured()
        .unit(UnitSource::Weight);
    t.add("result_total", decimal(0x17, 8), Tr::tr("Total"), Tr::tr("Of the results."))
        .whole(-most, most)
        .measured()
        .unit(UnitSource::Weight);
    t.add("result_deviation", floating(0x18), Tr::tr("Standard deviation"), Tr::tr("Of the results."))
        .float32()
        .measured()
        .unit(UnitSource::Weight);
    t.add("start_cycle", command(0xE4), Tr::tr("Start a cycle"), Tr::tr("Only in a checkweigher mode.")).action();
    t.add("stop_cycle", command(0xE5), Tr::tr("Stop the cycle"), Tr::tr("It gives no result.")).action();
    t.add("dynamic_zero", command(0xED), Tr::tr("Dynamic zero"), Tr::tr("Zeroes on the mean of a running belt."))
        .action();
    t.add("clear", command(0xDF), Tr::tr("Clear the results"), Tr::tr("And their statistics.")).action();
}

void addDevice(Table& t)
{
    t.beginGroup(Tr::tr("Communications"), Trait::NeedsRestart);
    t.add("mode", packed(0x20, 2, {1}), Tr::tr("Mode"), Tr::tr("The fast transmitter skips filters and set points."))
        .choices({{0, Tr::tr("transmitter")},
                  {1, Tr::tr("checkweigher, on request")},
                  {2, Tr::tr("checkweigher, automatic")},
                  {8, Tr::tr("fast transmitter")}})
        .factory(0)
        .with(Trait::Metrological);
    t.beginGroup(Tr::tr("Communications"), Trait::NeedsRestart | Trait::Link);
    t.add("protocol", packed(0x20, 2, {0}), Tr::tr("Protocol"),
          Tr::tr("Steelyard cannot bring a cell back from Modbus."))
        .choices({{0, "SCMbus"}, {modbusProtocol, "Modbus RTU"}, {fastProtocol, Tr::tr("SCMbus, fast frames")}})
        .factory(0);
    t.add("address", {Coding::Address, 0x22, writeAddress, 3}, Tr::tr("Address"),
          Tr::tr("Each cell on a bus needs its own."))
        .whole(1, 255)
        .factory(1)
        .everyday();
    t.add("baud", packed(0x24, 2, {0, 0xF, false, {0, 9600, 19'200, 38'400, 57'600, 115'200}}), Tr::tr("Baud rate"),
          Tr::tr("Of the RS-485 side."))
        .oneOf({9600, 19'200, 38'400, 57'600, 115'200})
        .unit("bit/s")
        .factory(9600)
        .everyday();
    t.add("can_baud", packed(0x24, 2, {1, 0xF, false, {0, 1, 50'000, 125'000, 250'000, 500'000, 800'000, million}}),
          Tr::tr("CAN bit rate"), Tr::tr("The CAN side rests from the first RS-485 frame until a restart."))
        .oneOf({50'000, 125'000, 250'000, 500'000, 800'000, million})
        .unit("bit/s")
        .factory(125'000);

    t.beginGroup(Tr::tr("Device"));
    t.add("product_version", {Coding::Text, 0x26, 0, 5}, Tr::tr("Software version"), Tr::tr("Of the whole firmware."))
        .text(5)
        .readOnly();
    t.add("metrological_version", {Coding::Text, 0x27, 0, 5}, Tr::tr("Metrological version"),
          Tr::tr("Of its legally relevant part."))
        .text(5)
        .readOnly();
    t.add("text", {Coding::Text, 0x92, 0x93, 2}, Tr::tr("User text"), Tr::tr("Two characters for your own use."))
        .text(2)
        .factory(QString("  "));
    t.add("store", command(0xD1), Tr::tr("Store all settings"), Tr::tr("Steelyard does this by itself after a change."))
        .action()
        .with(legal | Trait::StoreOnly);
    t.add("reset", command(0xD0), Tr::tr("Restart"), Tr::tr("In legal mode, there is no weight for 15 seconds."))
        .action()
        .with(Trait::Restarts);
    t.add("factory_settings", command(0xD2), Tr::tr("Factory settings"),
          Tr::tr("Wipes the calibration. Address and baud rate are then given back."))
        .action()
        .with(legal | Trait::Wipes | Trait::Stores | Trait::Restarts);
}

} // namespace

double conversionsPerSecond(int code)
{
    return code <= 4 ? std::ldexp(100.0, -code) : std::ldexp(100.0, 13 - code);
}

std::vector<Flag> statusFlags()
{
    std::vector<Flag> flags{{2, {}, Tr::tr("Under range"), true},
                            {3, {}, Tr::tr("Over range"), true},
                            {4, {}, Tr::tr("Stable")},
                            {5, {}, Tr::tr("At zero")},
                            {6, {}, Tr::tr("Memory fault"), true}};
    for (int n = 1; n <= 2; ++n) {
        flags.push_back({7 + n, {}, Tr::tr("Input %1").arg(n)});
    }
    for (int n = 1; n <= 4; ++n) {
        flags.push_back({9 + n, {}, Tr::tr("Output %1").arg(n)});
    }
    flags.push_back({14, {}, Tr::tr("Tared")});
    return flags;
}

const EncodedTable<Register>& table()
{
    static const Table built = [] {
        Table t;
        addMeasurement(t);
        addCalibration(t);
        addFilters(t);
        addLegal(t);
        addInputsAndOutputs(t);
        addCheckweigher(t);
        addDevice(t);
        return t;
    }();
    return built;
}

} // namespace steelyard::scaime
