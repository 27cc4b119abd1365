#include "protocols/simulator/firmware/em100/dictionary.h"

#include <cmath>

namespace steelyard::sim::em100 {
namespace {

DictionaryEntry constantEntry(int size, std::int64_t value)
{
    return {size, [value](const NodeState&) { return value; }};
}

DictionaryEntry readingEntry(std::int64_t (*read)(const Module&))
{
    return {4, [read](const NodeState& node) { return read(node.module); }};
}

DictionaryEntry weightEntry(Weight (*read)(const Module&))
{
    return {4, [read](const NodeState& node) { return weightBits(read(node.module), node.module); }};
}

DictionaryEntry settingEntry(Key key, int size = 4)
{
    return {size, [key](const NodeState& node) { return node.module.settings()[key]; },
            [key](NodeState& node, std::int32_t value) { return node.module.write(key, value); }};
}

// Runs whatever value is written.
DictionaryEntry actionEntry(Action action, int size = 1)
{
    return {size, {}, [action](NodeState& node, std::int32_t) { return (node.module.*action)(); }};
}

DictionaryEntry commandByteEntry(std::size_t pdo)
{
    return {1, {}, [pdo](NodeState& node, std::int32_t bits) {
                return runPdoCommand(pdo, static_cast<std::uint8_t>(bits), node.module, node.stream, node.now);
            }};
}

Outcome ignoreWrite(NodeState& /*node*/, std::int32_t /*value*/)
{
    return Outcome::Done;
}

DictionaryEntry dummyEntry(std::int64_t value = 0)
{
    return {4, constantEntry(4, value).read, ignoreWrite};
}

// Gives an index its count, and dummies wherever it has no entry yet.
void completeIndex(Dictionary& objects, int index, int count, const DictionaryEntry& filler = dummyEntry())
{
    objects[{index, 0}] = constantEntry(1, count);
    for (int subIndex = 1; subIndex <= count; ++subIndex) {
        objects.try_emplace({index, subIndex}, filler);
    }
}

void addSettings(Dictionary& objects, int index, std::initializer_list<std::pair<int, Key>> keys, int size = 4)
{
    for (const auto& [subIndex, key] : keys) {
        objects[{index, subIndex}] = settingEntry(key, size);
    }
}

std::int64_t serialNumberOf(const Module& module)
{
    return module.memory().serialNumber;
}

// 6.2.1.1
void addCommunicationSegment(Dictionary& objects)
{
    const Communication writable(1, {});
    for (const auto& entry : writable.objects()) {
        const ObjectId id = entry.first;
        objects[id] = {entry.second.size,
                       [id](const NodeState& node) { return node.communication.objects().at(id).value; },
                       [id](NodeState& node, std::int32_t value) {
                           return node.communication.write(id, static_cast<std::uint32_t>(value));
                       }};
    }
    objects[{0x1000, 0}] = constantEntry(4, 0);
    objects[{0x1001, 0}] = {1, &NodeState::errorRegister};
    objects[{0x1002, 0}] = constantEntry(4, 0);
    objects[{0x1010, 2}].write = [](NodeState& node, std::int32_t signature) {
        constexpr std::int32_t save = 0x65766173; // "save", which CiA 301 asks for
        if (signature != save) {
            return Outcome::Refused;
        }
        node.module.saveCommunication(node.communication.written());
        return Outcome::Done;
    };
    objects[{0x1014, 0}].read = [](const NodeState& node) { return 0x80 + node.nodeId; };
    objects[{0x1018, 1}] = constantEntry(4, 0x44A);
    objects[{0x1018, 2}] = constantEntry(4, deviceType);
    objects[{0x1018, 3}] = constantEntry(4, (firmwareVersion / 100) << 16 | firmwareVersion % 100);
    objects[{0x1018, 4}] = readingEntry(serialNumberOf);
    completeIndex(objects, 0x1018, 4);
}

void addPdoDescriptions(Dictionary& objects)
{
    for (int pdo = 0; pdo < static_cast<int>(pdoCount); ++pdo) {
        completeIndex(objects, 0x1400 + pdo, 2);
        completeIndex(objects, 0x1800 + pdo, 3);
    }
    const auto addMapping = [&](int index, std::initializer_list<std::uint32_t> mapped) {
        int count = 0;
        for (const std::uint32_t object : mapped) {
            objects[{index, ++count}] = constantEntry(4, object);
        }
        completeIndex(objects, index, count);
    };
    addMapping(0x1600, {0x20060308});
    addMapping(0x1601, {0x20060408});
    addMapping(0x1602, {});
    addMapping(0x1603, {});
    // As printed, although the lengths and the gross weight do not describe the frames of 6.1.2.
    addMapping(0x1A00, {0x29000120, 0x29000D20});
    addMapping(0x1A01, {0x29000630, 0x29000D20});
    addMapping(0x1A02, {0x29000320, 0x29000D20});
    addMapping(0x1A03, {});
}

// 6.2.1.2.1, 6.2.1.2.2 and 6.2.1.2.10
void addCommands(Dictionary& objects)
{
    const DictionaryEntry unused{1, {}, ignoreWrite};
    objects[{0x2004, 2}] = actionEntry(&Module::saveCalibration);
    objects[{0x2004, 3}] = actionEntry(&Module::saveSetup);
    objects[{0x2004, 5}] = actionEntry(&Module::saveSetPoints);
    completeIndex(objects, 0x2004, 5, unused); // this model does no dosing

    objects[{0x2006, 2}] = actionEntry(&Module::restoreFactory);
    objects[{0x2006, 3}] = commandByteEntry(0);
    objects[{0x2006, 4}] = commandByteEntry(1);
    completeIndex(objects, 0x2006, 4, unused);

    objects[{0x2C00, 1}] = actionEntry(&Module::setTare);
    objects[{0x2C00, 2}] = actionEntry(&Module::resetTare);
    objects[{0x2C00, 3}] = actionEntry(&Module::setZero);
    objects[{0x2C00, 4}] = actionEntry(&Module::resetZero);
    completeIndex(objects, 0x2C00, 4);
}

// 6.2.1.2.3
void addGeneralParameters(Dictionary& objects)
{
    addSettings(objects, 0x2100,
                {{4, Key::FilterLevel},
                 {6, Key::HostOutputs},
                 {8, Key::MeasuringTime},
                 {9, Key::FilterMode},
                 {10, Key::MotionRange},
                 {11, Key::MotionTime},
                 {12, Key::OutputMask},
                 {14, Key::StartDelay},
                 {17, Key::Averaging},
                 {18, Key::ZeroTracking},
                 {23, Key::PresetTare}});
    objects[{0x2100, 6}].read = [](const NodeState& node) { return node.module.outputs(); };
    objects[{0x2100, 7}].read = [](const NodeState& node) { return node.module.inputs(); };
    objects[{0x2100, 22}] = dummyEntry(1);
    // Unlike WT, this object is not marked as needing the TAC.
    objects[{0x2100, 24}] = settingEntry(Key::WarmUp, 2);
    objects[{0x2100, 24}].write = [](NodeState& node, std::int32_t seconds) {
        return node.module.writeUnprotected(Key::WarmUp, seconds);
    };
    completeIndex(objects, 0x2100, 24);
}

// 6.2.1.2.4
void addCalibrationParameters(Dictionary& objects)
{
    addSettings(objects, 0x2300,
                {{3, Key::AccessCode},
                 {4, Key::SpanWeight},
                 {7, Key::Maximum1},
                 {8, Key::Minimum},
                 {11, Key::DecimalPoint},
                 {12, Key::Step},
                 {13, Key::MultiRange},
                 {14, Key::Maximum2},
                 {15, Key::Maximum3},
                 {16, Key::InitialZeroRange},
                 {17, Key::ZeroRange},
                 {18, Key::TareMode},
                 {19, Key::KeepTare},
                 {20, Key::KeepZero},
                 {24, Key::SpanWeight}});
    objects[{0x2300, 1}].read = [](const NodeState& node) { return toSignalUnits(node.module.enteredSpan()); };
    objects[{0x2300, 1}].write = [](NodeState& node, std::int32_t units) {
        return node.module.enterSpan(units / unitsPerMvv, node.module.settings()[Key::SpanWeight]);
    };
    objects[{0x2300, 2}].read = [](const NodeState& node) { return toSignalUnits(node.module.settings().zeroMvv()); };
    objects[{0x2300, 2}].write = [](NodeState& node, std::int32_t units) { return node.module.enterZero(units); };
    objects[{0x2300, 3}].write = [](NodeState& node, std::int32_t code) { return node.module.unlock(code); };
    objects[{0x2300, 4}].write = [](NodeState& node, std::int32_t load) { return node.module.calibrateSpan(load); };
    objects[{0x2300, 10}] = {4, constantEntry(4, 0).read, actionEntry(&Module::calibrateZero).write};
    objects[{0x2300, 21}].read = [](const NodeState& node) {
        return std::lround(node.module.settings().zeroMvv() * adcCountsPerMvv);
    };
    objects[{0x2300, 22}].read = [](const NodeState& node) {
        return std::lround((node.module.settings().zeroMvv() + node.module.settings().spanMvv()) * adcCountsPerMvv);
    };
    objects[{0x2300, 23}] = actionEntry(&Module::correctZero, 4);
    objects[{0x2300, 24}].write = [](NodeState& node, std::int32_t weight) {
        return node.module.enterSpan(node.module.enteredSpan(), weight);
    };
    completeIndex(objects, 0x2300, 24);
}

// 6.2.1.2.5 to 6.2.1.2.8
void addTriggerAndSetPoints(Dictionary& objects)
{
    addSettings(objects, 0x2500,
                {{1, Key::TriggerLevel},
                 {2, Key::TriggerEdge},
                 {3, Key::RetriggerWindow},
                 {4, Key::RetriggerTime},
                 {5, Key::HoldTime},
                 {6, Key::AutoTareWindow},
                 {7, Key::AutoTareTime},
                 {8, Key::RetriggerStop},
                 {11, Key::ShortTime}});
    completeIndex(objects, 0x2500, 11);
    addSettings(objects, 0x2600, {{1, Key::SetPoint0}, {2, Key::SetPoint1}});
    addSettings(objects, 0x2700, {{1, Key::Hysteresis0}, {2, Key::Hysteresis1}});
    addSettings(objects, 0x2800, {{1, Key::Source0}, {2, Key::Source1}}, 1);
    for (const int index : {0x2600, 0x2700, 0x2800}) {
        completeIndex(objects, index, 2);
    }
}

// 6.2.1.2.9 and 6.2.1.2.11
void addReadings(Dictionary& objects)
{
    objects[{0x2900, 1}] = weightEntry([](const Module& module) { return module.scale().gross(); });
    objects[{0x2900, 2}] = weightEntry([](const Module& module) { return module.scale().net(); });
    objects[{0x2900, 3}] = weightEntry([](const Module& module) { return module.tare(); });
    objects[{0x2900, 6}] = weightEntry([](const Module& module) { return module.average(); });
    objects[{0x2900, 7}].read = [](const NodeState& node) { return node.module.scale().adcSample(); };
    objects[{0x2900, 8}] = constantEntry(4, deviceType);
    objects[{0x2900, 9}] = constantEntry(4, firmwareVersion);
    objects[{0x2900, 10}].read = [](const NodeState& node) { return node.module.status(); };
    objects[{0x2900, 12}] = readingEntry(serialNumberOf);
    objects[{0x2900, 13}].read = [](const NodeState& node) { return weightStatus(node.module); };
    completeIndex(objects, 0x2900, 13, constantEntry(4, 0));

    objects[{0x2D00, 3}].read = [](const NodeState& node) { return signalBits(node.module); };
    objects[{0x2D00, 4}] = actionEntry(&Module::setSignalTare);
    objects[{0x2D00, 5}] = actionEntry(&Module::resetSignalTare);
    completeIndex(objects, 0x2D00, 4, constantEntry(4, 0)); // the count is as printed, one short
}

Dictionary buildDictionary()
{
    Dictionary objects;
    addCommunicationSegment(objects);
    addPdoDescriptions(objects);
    addCommands(objects);
    addGeneralParameters(objects);
    addCalibrationParameters(objects);
    addTriggerAndSetPoints(objects);
    addReadings(objects);
    return objects;
}

} // namespace

// 6.2.1.1: bit 0 is any error, bit 1 one of communication, bit 2 the maker's own.
std::uint8_t NodeState::errorRegister() const
{
    return static_cast<std::uint8_t>((masterLost ? 0b011 : 0) | (module.scale().bridgeIntact() ? 0 : 0b101));
}

const Dictionary& dictionary()
{
    static const Dictionary objects = buildDictionary();
    return objects;
}

} // namespace steelyard::sim::em100
