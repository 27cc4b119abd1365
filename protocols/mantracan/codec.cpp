#include "protocols/mantracan/codec.h"

#include <QtEndian>

#include <bit>

namespace steelyard::mantracan {

CanFrame readFrame(Node node, std::uint8_t command)
{
    return CanFrame::of(node.id, {readDescriptor, command}, node.extended);
}

CanFrame executeFrame(Node node, std::uint8_t command)
{
    return CanFrame::of(node.id, {writeDescriptor, command}, node.extended);
}

CanFrame writeFrame(Node node, std::uint8_t command, float value)
{
    CanFrame frame = executeFrame(node, command);
    qToBigEndian(std::bit_cast<quint32>(value), &frame.data[2]);
    frame.size = 6;
    return frame;
}

bool isReplyTo(const CanFrame& frame, Node node, std::uint8_t command)
{
    return frame.id == node.id + 1 && frame.extended == node.extended && !frame.remote && frame.size >= 2 &&
           frame.data[0] != readDescriptor && frame.data[0] != writeDescriptor && frame.data[1] == command;
}

std::optional<Reply> parseReply(const CanFrame& frame, Node node, std::uint8_t command)
{
    if (!isReplyTo(frame, node, command)) {
        return std::nullopt;
    }
    if (frame.data[0] == refusalDescriptor) {
        return Reply{Reply::Kind::Refused};
    }
    if (frame.data[0] == responseDescriptor && frame.size == 2) {
        return Reply{Reply::Kind::Acknowledged};
    }
    if (frame.data[0] == responseDescriptor && frame.size >= 6) {
        return Reply{Reply::Kind::Value, std::bit_cast<float>(qFromBigEndian<quint32>(&frame.data[2]))};
    }
    return std::nullopt;
}

} // namespace steelyard::mantracan
