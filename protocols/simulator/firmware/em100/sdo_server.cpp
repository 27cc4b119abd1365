#include "protocols/simulator/firmware/em100/sdo_server.h"

#include <algorithm>
#include <utility>

namespace steelyard::sim::em100 {
namespace {

// 6.4.5
enum class Abort : std::uint32_t {
    UnknownSpecifier = 0x05040001,
    WriteOnly = 0x06010001,
    ReadOnly = 0x06010002,
    NoSuchObject = 0x06020000,
    TooLong = 0x06070012,
    TooShort = 0x06070013,
    NoSuchSubIndex = 0x06090011,
    OutOfRange = 0x06090030,
    TooHigh = 0x06090031,
    TooLow = 0x06090032,
    MaximumBelowMinimum = 0x06090036,
    NotTransferred = 0x08000020,
};

struct SdoReply {
    std::uint32_t specifier;
    std::uint32_t data;
};

SdoReply abortWith(Abort code)
{
    return {0x80, static_cast<std::uint32_t>(code)};
}

SdoReply replyTo(Outcome outcome)
{
    switch (outcome) {
    case Outcome::Done: return {0x60, 0};
    case Outcome::TooLow: return abortWith(Abort::TooLow);
    case Outcome::TooHigh: return abortWith(Abort::TooHigh);
    case Outcome::NotAChoice: return abortWith(Abort::OutOfRange);
    case Outcome::OutOfOrder: return abortWith(Abort::MaximumBelowMinimum);
    case Outcome::Refused: break;
    }
    return abortWith(Abort::NotTransferred);
}

SdoReply upload(const DictionaryEntry& entry, const NodeState& node)
{
    if (!entry.read) {
        return abortWith(Abort::WriteOnly);
    }
    return {static_cast<std::uint32_t>(0x43 | (4 - entry.size) << 2), static_cast<std::uint32_t>(entry.read(node))};
}

SdoReply download(const DictionaryEntry& entry, const FrameData& request, NodeState& node)
{
    if (!entry.write) {
        return abortWith(Abort::ReadOnly);
    }
    const bool sized = (request[0] & 1) != 0;
    const int size = sized ? 4 - (request[0] >> 2 & 3) : entry.size;
    if (size != entry.size) {
        return abortWith(size > entry.size ? Abort::TooLong : Abort::TooShort);
    }
    std::uint32_t value = 0;
    for (int byte = 0; byte < size; ++byte) {
        value |= std::uint32_t{request.at(4 + byte)} << 8 * byte;
    }
    return replyTo(entry.write(node, static_cast<std::int32_t>(value)));
}

SdoReply transfer(ObjectId id, const FrameData& request, NodeState& node)
{
    const bool isUpload = (request[0] & 0xE0) == 0x40;
    const bool isExpeditedDownload = (request[0] & 0xE2) == 0x22;
    if (!isUpload && !isExpeditedDownload) {
        return abortWith(Abort::UnknownSpecifier);
    }
    const Dictionary& objects = dictionary();
    if (const auto found = objects.find(id); found != objects.end()) {
        return isUpload ? upload(found->second, node) : download(found->second, request, node);
    }
    const auto neighbour = objects.lower_bound({id.index, 0});
    const bool indexExists = neighbour != objects.end() && neighbour->first.index == id.index;
    return abortWith(indexExists ? Abort::NoSuchSubIndex : Abort::NoSuchObject);
}

// Gives the number under which chapter 6 prints a sub-index, or one that no object has.
int printedSubIndex(int onBus, const Module& module)
{
    if (!module.options().hexadecimalSubIndices) {
        return onBus;
    }
    return onBus % 16 > 9 ? 0xFF : onBus / 16 * 10 + onBus % 16;
}

// The segmented forms are those of CiA 301.
SdoReply oddUpload(SdoReply usual, OddForm form, NodeState& node)
{
    const std::uint32_t size = 4 - (usual.specifier >> 2 & 3);
    switch (form) {
    case OddForm::Longer: return {size < 4 ? 0x43U : 0x42U, usual.data};
    case OddForm::Shorter: return {usual.specifier, 0};
    case OddForm::Letters: node.pendingSegment = "XXXXXXX"; break;
    case OddForm::OtherType:
        for (std::uint32_t byte = 0; byte < size; ++byte) {
            node.pendingSegment.push_back(static_cast<char>(usual.data >> 8 * byte));
        }
        break;
    case OddForm::Refusal:
    case OddForm::Silence: return abortWith(Abort::NoSuchObject);
    }
    return {0x41, static_cast<std::uint32_t>(node.pendingSegment.size())};
}

// Its first byte counts the bytes that are unused, and marks it as the last.
SdoFrame onlySegment(const std::string& bytes)
{
    SdoFrame frame{{static_cast<std::uint8_t>((7 - bytes.size()) << 1 | 1)}};
    std::copy_n(bytes.begin(), std::min<std::size_t>(bytes.size(), 7), frame.data.begin() + 1);
    return frame;
}

} // namespace

FrameData packWords(std::uint32_t first, std::uint32_t second)
{
    FrameData data{};
    for (std::size_t byte = 0; byte < 4; ++byte) {
        data[byte] = static_cast<std::uint8_t>(first >> 8 * byte);
        data[4 + byte] = static_cast<std::uint8_t>(second >> 8 * byte);
    }
    return data;
}

std::optional<SdoFrame> serveSdo(const FrameData& request, NodeState& node)
{
    const std::string segment = std::exchange(node.pendingSegment, {});
    if ((request[0] & 0xE0) == 0x80) {
        return std::nullopt;
    }
    if (request[0] == 0x60 && !segment.empty()) {
        return onlySegment(segment);
    }
    const ObjectId id{request[1] | request[2] << 8, printedSubIndex(request[3], node.module)};
    SdoReply reply = transfer(id, request, node);
    const bool uploaded = (reply.specifier & 0xE0) == 0x40;
    const std::optional<OddForm> form = uploaded ? node.module.oddKey().formOf(nameOf(id)) : std::nullopt;
    if (form == OddForm::Silence) {
        return std::nullopt;
    }
    if (form) {
        reply = oddUpload(reply, *form, node);
    }
    SdoFrame frame{packWords(reply.specifier, reply.data)};
    std::copy_n(request.begin() + 1, 3, frame.data.begin() + 1);
    frame.size = form == OddForm::Shorter ? 4 : 8;
    return frame;
}

std::vector<std::string> sdoKeys()
{
    std::vector<std::string> keys;
    for (const auto& [id, entry] : dictionary()) {
        if (entry.read) {
            keys.push_back(nameOf(id));
        }
    }
    return keys;
}

} // namespace steelyard::sim::em100
