#pragma once

#include "core/base/result.h"
#include "core/bus/can_frame.h"

#include <optional>

namespace steelyard::canopen {

constexpr int highestNode = 127;

struct ObjectAddress {
    std::uint16_t index = 0;
    std::uint8_t sub = 0;

    [[nodiscard]] QString text() const;
    // Index and sub-index as one number.
    [[nodiscard]] std::uint32_t number() const { return (static_cast<std::uint32_t>(index) << 8U) | sub; }
};

struct SdoReply {
    enum class Kind { Value, Confirmation, Abort };
    Kind kind;
    std::uint32_t data; // the value, or the abort code
    int size = 0;       // of a value, in bytes, where the reply says
};

CanFrame sdoUpload(int node, ObjectAddress object);
CanFrame sdoDownload(int node, ObjectAddress object, std::uint32_t data, int size);
// Whether it is that node's reply about that object, in whatever form.
bool isSdoReplyAbout(const CanFrame& frame, int node, ObjectAddress object);
// Gives nothing unless the frame is that node's expedited reply about that object.
std::optional<SdoReply> parseSdoReply(const CanFrame& frame, int node, ObjectAddress object);
QString abortText(std::uint32_t code);

struct SdoConfirmation {
    int node = 0;
    ObjectAddress object;
};

// Reads the confirmation of any node, about any object.
std::optional<SdoConfirmation> parseConfirmation(const CanFrame& frame);

// The identifier in a PDO's COB-ID, whose top bits are flags. Nothing if the PDO is off, or uses 29 bits.
std::optional<std::uint32_t> pdoIdentifier(std::uint32_t cobId);

enum class NmtCommand : std::uint8_t {
    Start = 1,
    Stop = 2,
    PreOperational = 0x80,
    ResetNode = 0x81,
    ResetCommunication = 0x82
};
enum class NmtState : std::uint8_t { BootUp = 0, Stopped = 4, Operational = 5, PreOperational = 127 };

// Always for one node: 0, which means all, is never sent.
CanFrame nmtFrame(NmtCommand command, int node);
CanFrame guardRequest(int node);
// Reads the state from a heartbeat, or from the reply to node guarding.
std::optional<NmtState> parseNodeState(const CanFrame& frame, int node);
QString nmtStateText(NmtState state);

constexpr std::uint16_t pdoTooLong = 0x8220;

std::optional<std::uint16_t> parseEmergency(const CanFrame& frame, int node);
QString emergencyText(std::uint16_t code);

// The node to which the predefined connection set gives a standard identifier, if any.
std::optional<int> nodeOwning(std::uint32_t id);
// NMT, SYNC, TIME and LSS, which every node hears.
bool isBroadcast(std::uint32_t id);

std::uint32_t littleEndian(const CanFrame& frame, std::size_t start, std::size_t size);

} // namespace steelyard::canopen
