#pragma once

#include "core/device/parameter_table.h"
#include "protocols/canopen/codec.h"

namespace steelyard::em100 {

// The store commands CS, SS and WP, and object 1010.
enum StoreGroup { CalibrationStore, SetPointStore, SetupStore, CommunicationStore };

enum class ObjectType { U8, U16, U32, I32, Float };

struct Object {
    canopen::ObjectAddress address;
    ObjectType type = ObjectType::I32;
    std::uint32_t trigger = 1; // what is written to start an action
};

// Either may be missing; a row with neither is made up by the driver of the side that has it.
struct Encoding {
    QByteArray command;
    QByteArray replyPrefix; // where the manual gives one
    std::optional<Object> object;
    bool locked = false; // needs CE first
};

const EncodedTable<Encoding>& asciiTable();
const EncodedTable<Encoding>& canopenTable();

} // namespace steelyard::em100
