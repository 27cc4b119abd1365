#include "core/base/tr.h"
#include "protocols/em100/table_builder.h"

namespace steelyard::em100 {

namespace {

using enum ObjectType;

constexpr double dword = 0xFFFFFFFF;

// The driver answers these itself.
Encoding madeUp()
{
    return {.object = Object{}};
}

Encoding at(std::uint16_t index, int sub, ObjectType type, std::uint32_t trigger = 1)
{
    return {.object = object(index, sub, type, trigger)};
}

void addNode(TableBuilder& t)
{
    t.beginGroup(Tr::tr("CANopen node"), {}, CommunicationStore);
    const QString serialOnly = Tr::tr("Can only be set from the serial side.");
    t.add("address", madeUp(), Tr::tr("CANopen node"), serialOnly).whole(1, 127).readOnly();
    t.add("baud", madeUp(), Tr::tr("CAN bit rate"), serialOnly).whole(10'000, 1'000'000).unit("bit/s").readOnly();
    t.add("nmt_state", madeUp(), Tr::tr("NMT state"), Tr::tr("From its heartbeat, or else from whether it sends PDOs."))
        .choices({{0, canopen::nmtStateText(canopen::NmtState::BootUp)},
                  {4, canopen::nmtStateText(canopen::NmtState::Stopped)},
                  {5, canopen::nmtStateText(canopen::NmtState::Operational)},
                  {127, canopen::nmtStateText(canopen::NmtState::PreOperational)}})
        .readOnly();
    t.add("emergency", madeUp(), Tr::tr("Last emergency"), Tr::tr("Since Steelyard connected.")).text(80).measured();
    t.add("error_register", at(0x1001, 0, U8), Tr::tr("Error register"), Tr::tr("What holds at this moment."))
        .flags({{0, {}, Tr::tr("Generic error"), true},
                {1, {}, Tr::tr("Communication error"), true},
                {2, {}, Tr::tr("Maker's own error"), true}},
               8)
        .measured();
    t.add("qualifier", at(0x2900, 13, U32), Tr::tr("Weight status"), Tr::tr("As in the PDOs."))
        .flags({{0, {}, Tr::tr("Under range"), true},
                {1, {}, Tr::tr("Over range"), true},
                {3, {}, Tr::tr("At zero")},
                {4, {}, Tr::tr("Stable")},
                {5, {}, Tr::tr("Tared")},
                {7, {}, Tr::tr("Converter reports an error"), true},
                {8, {}, Tr::tr("Output %1").arg(1)},
                {9, {}, Tr::tr("Output %1").arg(2)}},
               16)
        .measured();
    t.add("heartbeat_time", at(0x1017, 0, U16), Tr::tr("Heartbeat time"),
          Tr::tr("With 0, node guarding applies instead."))
        .whole(0, 65'535)
        .unit("ms")
        .factory(0);
    t.add("guard_time", at(0x100C, 0, U16), Tr::tr("Guard time"), Tr::tr("How often a master is to guard the node."))
        .whole(0, 65'535)
        .unit("ms")
        .factory(320);
    t.add("life_time_factor", at(0x100D, 0, U8), Tr::tr("Life time factor"),
          Tr::tr("After so many missed guards, the node stops its PDOs."))
        .whole(0, 255)
        .factory(3);
    t.add("sync_id", at(0x1005, 0, U32), Tr::tr("SYNC identifier"), Tr::tr("The COB-ID."))
        .whole(0, dword)
        .factory(0x80);
    t.add("cycle_period", at(0x1006, 0, U32), Tr::tr("Cycle period"), Tr::tr("The module does not use it."))
        .whole(0, dword)
        .factory(0);
    t.add("emergency_id", at(0x1014, 0, U32), Tr::tr("Emergency identifier"), Tr::tr("The COB-ID."))
        .whole(0, dword)
        .readOnly();
    t.add("nmt_start", madeUp(), Tr::tr("Start the node"), Tr::tr("It then sends PDOs, up to 1200 a second.")).action();
    t.add("nmt_preoperational", madeUp(), Tr::tr("Make it pre-operational"), Tr::tr("It then sends no PDOs.")).action();
    t.add("nmt_reset_communication", madeUp(), Tr::tr("Reset its communication"),
          Tr::tr("Back to the stored communication objects."))
        .action();
    t.add("node_guard", madeUp(), Tr::tr("Guard it once"),
          Tr::tr("Asks its state. An operational node stops its PDOs if no more guards follow."))
        .action();
    t.add("store_communication", at(0x1010, 2, U32, 0x65766173), Tr::tr("Store these objects"),
          Tr::tr("Steelyard does this by itself after a change."))
        .action()
        .with(Trait::StoreOnly);
}

void addProcessData(TableBuilder& t)
{
    t.beginGroup(Tr::tr("Process data"), {}, CommunicationStore);
    const QString mapped = Tr::tr("Index, sub-index and bits of an object in the frame.");
    for (int n = 1; n <= 4; ++n) {
        for (const bool transmits : {true, false}) {
            const QString name = QString(transmits ? "TPDO%1" : "RPDO%1").arg(n);
            const QString key = name.toLower();
            const auto index = static_cast<std::uint16_t>((transmits ? 0x1800 : 0x1400) + n - 1);
            t.add(key + "_id", at(index, 1, U32), Tr::tr("%1: identifier").arg(name), Tr::tr("The COB-ID."))
                .whole(0, dword)
                .with(Trait::Link);
            t.add(key + "_type", at(index, 2, U8), Tr::tr("%1: transmission type").arg(name),
                  Tr::tr("254 and 255 are asynchronous."))
                .whole(0, 255);
            if (transmits) {
                t.add(key + "_inhibit", at(index, 3, U16), Tr::tr("%1: inhibit time").arg(name),
                      Tr::tr("The least time between two frames."))
                    .whole(0, 65'535)
                    .unit("0.1 ms")
                    .factory(1);
            }
            for (int entry = 1; entry <= (transmits ? 2 : 1) && n <= (transmits ? 3 : 2); ++entry) {
                t.add(QString("%1_map%2").arg(key).arg(entry), at(index + 0x200, entry, U32),
                      Tr::tr("%1: mapping %2").arg(name).arg(entry), mapped)
                    .whole(0, dword)
                    .readOnly();
            }
        }
    }
    const QString unconfirmed = Tr::tr("Only an operational node obeys, and it does not confirm.");
    t.add("RPDO1", madeUp(), Tr::tr("Send a command by %1").arg("RPDO1"), unconfirmed)
        .choices({{1, Tr::tr("clear the zero, RZ")},
                  {2, Tr::tr("zero, SZ")},
                  {4, Tr::tr("clear the tare, RT")},
                  {8, Tr::tr("tare, ST")},
                  {64, Tr::tr("send the net weight, SN")},
                  {128, Tr::tr("send the gross weight, SG")}})
        .action();
    t.add("RPDO2", madeUp(), Tr::tr("Send a command by %1").arg("RPDO2"), unconfirmed)
        .choices({{128, Tr::tr("start a cycle, TR")}})
        .action();
    t.add("RPDO3", madeUp(), Tr::tr("Send a command by %1").arg("RPDO3"), unconfirmed)
        .choices({{1, Tr::tr("clear the signal's tare, RMV")},
                  {2, Tr::tr("tare the signal, TMV")},
                  {64, Tr::tr("send the bridge signal, SMV")}})
        .action();
    t.add("SG", at(0x2006, 3, U8, 128), Tr::tr("Gross weight in TPDO1"), Tr::tr("Until a restart.")).action();
    t.add("SN", at(0x2006, 3, U8, 64), Tr::tr("Net weight in TPDO1"), Tr::tr("As after a restart.")).action();
}

void addInformation(TableBuilder& t)
{
    t.beginGroup(Tr::tr("Further objects"));
    const auto fact = [&](const QString& key, std::uint16_t index, int sub, ObjectType type, const QString& label) {
        Row row = t.add(key, at(index, sub, type), label, Tr::tr("Object %1.").arg(object(index, sub).address.text()));
        return (type == Float ? row.float32() : row.whole(-dword, dword)).readOnly();
    };
    fact("device_type", 0x1000, 0, U32, Tr::tr("Device type"));
    fact("manufacturer_status", 0x1002, 0, U32, Tr::tr("Maker's status register"));
    fact("vendor_id", 0x1018, 1, U32, Tr::tr("Vendor"));
    fact("product_code", 0x1018, 2, U32, Tr::tr("Product code"));
    fact("revision", 0x1018, 3, U32, Tr::tr("Revision"));
    fact("identity_serial", 0x1018, 4, U32, Tr::tr("Serial number"));
    fact("zero_counts", 0x2300, 21, I32, Tr::tr("Converter counts at zero"));
    fact("span_counts", 0x2300, 22, I32, Tr::tr("Converter counts at the span"));
    fact("dosed_weight", 0x2900, 4, Float, Tr::tr("Dosed weight")).unit(UnitSource::Weight);
    fact("dosed_tare", 0x2900, 5, Float, Tr::tr("Dosed tare")).unit(UnitSource::Weight);
    fact("factory_intercept", 0x2D00, 1, I32, Tr::tr("Factory's electrical zero"));
    fact("factory_gain", 0x2D00, 2, Float, Tr::tr("Factory's electrical gain"));
    t.add("store_dosing", at(0x2004, 4, U8), Tr::tr("Store the dosing settings"), Tr::tr("The EM100-C documents none."))
        .action();
}

} // namespace

void addDictionary(TableBuilder& t)
{
    addNode(t);
    addProcessData(t);
    addInformation(t);
}

} // namespace steelyard::em100
