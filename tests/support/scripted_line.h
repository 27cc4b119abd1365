#pragma once

#include "core/device/device.h"
#include "tests/support/expect.h"

namespace steelyard {

// A driver against a device that is nothing but a list of literal requests and replies. No simulator is involved.
class ScriptedLine {
public:
    explicit ScriptedLine(const QString& protocol, LinkSettings link);

    // CAN frames are written as in the traffic log: "064: 01 0A". Any other request gets no reply.
    std::map<QByteArray, QByteArray> replies;
    QByteArrayList sent;

    Result<Value> read(const QString& key) { return device->read(device->parameters().at(key)); }
    double number(const QString& key) { return numberOf(must(read(key))); }
    Result<void> write(const QString& key, const Value& value)
    {
        return device->write(device->parameters().at(key), value);
    }
    Result<void> perform(const QString& key, std::optional<double> argument = {})
    {
        return device->perform(device->parameters().at(key), argument);
    }

    Clock clock{Clock::Kind::Virtual};
    TrafficLog traffic;
    std::unique_ptr<Line> line;
    std::unique_ptr<Device> device;
};

CanFrame frameFrom(const QByteArray& text);

} // namespace steelyard
