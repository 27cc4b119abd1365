#include "protocols/simulator/firmware/em100/ascii_commands.h"

#include "protocols/simulator/firmware/em100/ascii_format.h"

#include <algorithm>
#include <set>

namespace steelyard::sim::em100 {
namespace {

enum class Notation { Signed, Unsigned, Bits };

struct SettingCommand {
    std::string_view name;
    Key key;
    std::string_view prefix;
    Notation notation;
    int digits;
};

// Each reply has the shape of its example in chapter 5; ZR, ZI, TM, OF and IM have none, and follow their neighbours.
constexpr auto settingCommands = std::to_array<SettingCommand>({
    {"CE", Key::AccessCode, "E", Notation::Signed, 5},
    {"CM1", Key::Maximum1, "M", Notation::Signed, 6},
    {"CM2", Key::Maximum2, "M", Notation::Signed, 6},
    {"CM3", Key::Maximum3, "M", Notation::Signed, 6},
    {"CI", Key::Minimum, "I", Notation::Signed, 6},
    {"MR", Key::MultiRange, "M:", Notation::Unsigned, 5},
    {"DS", Key::Step, "S", Notation::Signed, 5},
    {"DP", Key::DecimalPoint, "P", Notation::Signed, 5},
    {"CG", Key::SpanWeight, "G", Notation::Signed, 6},
    {"ZT", Key::ZeroTracking, "Z:", Notation::Unsigned, 3},
    {"ZR", Key::ZeroRange, "R", Notation::Signed, 6},
    {"ZI", Key::InitialZeroRange, "I", Notation::Signed, 6},
    {"TM", Key::TareMode, "T:", Notation::Unsigned, 3},
    {"TN", Key::KeepTare, "T:", Notation::Unsigned, 3},
    {"ZN", Key::KeepZero, "Z:", Notation::Unsigned, 3},
    {"WT", Key::WarmUp, "W", Notation::Signed, 5},
    {"OF", Key::OutputFormat, "F:", Notation::Unsigned, 3},
    {"NR", Key::MotionRange, "R", Notation::Signed, 6},
    {"NT", Key::MotionTime, "T", Notation::Signed, 6},
    {"FM", Key::FilterMode, "M:", Notation::Unsigned, 5},
    {"FL", Key::FilterLevel, "F:", Notation::Unsigned, 5},
    {"UR", Key::Averaging, "U:", Notation::Unsigned, 5},
    {"SP", Key::PresetTare, "T", Notation::Signed, 6},
    {"OM", Key::OutputMask, "OM:", Notation::Bits, 4},
    {"IM", Key::OutputMask, "IM:", Notation::Bits, 4},
    {"IO", Key::HostOutputs, "IO:", Notation::Bits, 4},
    {"S0", Key::SetPoint0, "S0:", Notation::Signed, 6},
    {"S1", Key::SetPoint1, "S1:", Notation::Signed, 6},
    {"H0", Key::Hysteresis0, "H0:", Notation::Signed, 6},
    {"H1", Key::Hysteresis1, "H1:", Notation::Signed, 6},
    {"A0", Key::Source0, "A0:", Notation::Signed, 5},
    {"A1", Key::Source1, "A1:", Notation::Signed, 5},
    {"AD", Key::Address, "A:", Notation::Unsigned, 3},
    {"NA", Key::NodeId, "A:", Notation::Unsigned, 3},
    {"NS1", Key::NodeId, "A:", Notation::Unsigned, 3},
    {"NS2", Key::BitRate, "B:", Notation::Unsigned, 1},
    {"BR", Key::Baud, "B:", Notation::Unsigned, 1},
    {"DX", Key::FullDuplex, "X:", Notation::Unsigned, 3},
    {"TD", Key::ReplyDelay, "T", Notation::Signed, 5},
    {"CTR", Key::CanTerminator, "T:", Notation::Unsigned, 3},
    {"STR", Key::SerialTerminator, "T:", Notation::Unsigned, 3},
    {"SBR", Key::SerialBias, "B:", Notation::Unsigned, 3},
    {"SD", Key::StartDelay, "S", Notation::Signed, 5},
    {"MT", Key::MeasuringTime, "M", Notation::Signed, 5},
    {"TE", Key::TriggerEdge, "E.", Notation::Unsigned, 3},
    {"TL", Key::TriggerLevel, "T", Notation::Signed, 6},
    {"RW", Key::RetriggerWindow, "R", Notation::Signed, 5},
    {"TT", Key::RetriggerTime, "T", Notation::Signed, 5},
    {"TS", Key::RetriggerStop, "T", Notation::Signed, 5},
    {"DT", Key::ShortTime, "T", Notation::Signed, 5},
    {"TW", Key::AutoTareWindow, "T", Notation::Signed, 5},
    {"TI", Key::AutoTareTime, "T", Notation::Signed, 5},
    {"HT", Key::HoldTime, "T", Notation::Signed, 5},
});

struct ActionCommand {
    std::string_view name;
    Action action;
};

constexpr auto actionCommands = std::to_array<ActionCommand>({
    {"SR", &Module::requestReset},
    {"CZ", &Module::calibrateZero},
    {"IZ", &Module::correctZero},
    {"FD", &Module::restoreFactory},
    {"CS", &Module::saveCalibration},
    {"WP", &Module::saveSetup},
    {"SS", &Module::saveSetPoints},
    {"SZ", &Module::setZero},
    {"RZ", &Module::resetZero},
    {"ST", &Module::setTare},
    {"RT", &Module::resetTare},
    {"TMV", &Module::setSignalTare},
    {"RMV", &Module::resetSignalTare},
    {"TH", &Module::hold},
    {"RM", &Module::resetExtremes},
});

// Two bits, written as two decimal digits (5.8).
std::string bitsText(int bits)
{
    return unsignedText(bits / 2 * 10 + bits % 2, 4);
}

std::string versionLine(const Module& /*module*/)
{
    return "V:" + unsignedText(firmwareVersion / 100, 2) + '.' + unsignedText(firmwareVersion % 100, 2);
}

std::string spanLine(const Module& module)
{
    const Settings& settings = module.settings();
    return 'G' + signedText(toSignalUnits(module.enteredSpan()), 6) + signedText(settings[Key::SpanWeight], 5);
}

struct QueryCommand {
    std::string_view name;
    LineSource line;
};

constexpr auto queryCommands = std::to_array<QueryCommand>({
    {"FPN", [](const Module&) { return std::string("P:EM100-C"); }},
    {"FFV", versionLine},
    {"IS", [](const Module& module) { return "S:" + unsignedText(module.status(), 3) + "000"; }},
    {"RS", [](const Module& module) { return 'S' + signedText(module.memory().serialNumber, 8); }},
    {"NS0", [](const Module&) { return "D:" + std::to_string(deviceType); }},
    {"AZ", [](const Module& module) { return 'Z' + signedText(toSignalUnits(module.settings().zeroMvv()), 6); }},
    {"AG", spanLine},
    {"GG", grossLine},
    {"GN", netLine},
    {"GS", adcLine},
    {"GMV", signalLine},
    {"GW", netDataLine},
    {"GA", averageLine},
    {"GL", averageDataLine},
    {"GT", [](const Module& module) { return weightLine('T', module.tare(), module); }},
    {"GH", [](const Module& module) { return weightLine('N', module.held(), module); }},
    {"GM", [](const Module& module) { return weightLine('M', module.peak(), module); }},
    {"GO", [](const Module& module) { return weightLine('O', module.peakToPeak(), module); }},
    {"GV", [](const Module& module) { return weightLine('V', module.valley(), module); }},
    {"IN", [](const Module& module) { return "IN:" + bitsText(module.inputs()); }},
    {"IO", [](const Module& module) { return "IO:" + bitsText(module.outputs()); }},
});

template <typename Row, std::size_t size>
const Row* findCommand(const std::array<Row, size>& table, std::string_view name)
{
    const auto found = std::ranges::find(table, name, &Row::name);
    return found == table.end() ? nullptr : &*found;
}

std::string settingLine(const SettingCommand& command, int value)
{
    const std::string prefix(command.prefix);
    if (command.notation == Notation::Bits) {
        return prefix + bitsText(value);
    }
    return prefix + (command.notation == Notation::Signed ? signedText : unsignedText)(value, command.digits);
}

Outcome runBare(std::string_view name, Module& module, Instant at)
{
    if (name == "TR") {
        return module.trigger(at);
    }
    const ActionCommand* command = findCommand(actionCommands, name);
    return command != nullptr ? (module.*command->action)() : Outcome::Refused;
}

Outcome runWithValue(std::string_view name, std::int64_t value, Module& module)
{
    // These three read like settings, but writing them does something else.
    if (name == "CE") {
        return module.unlock(value);
    }
    if (name == "CG") {
        return module.calibrateSpan(value);
    }
    if (name == "AZ") {
        return module.enterZero(value);
    }
    const SettingCommand* command = findCommand(settingCommands, name);
    if (command == nullptr) {
        return Outcome::Refused;
    }
    if (command->notation == Notation::Bits) {
        const bool binary = value == 0 || value == 1 || value == 10 || value == 11;
        return binary ? module.write(command->key, value / 10 * 2 + value % 10) : Outcome::NotAChoice;
    }
    return module.write(command->key, value);
}

} // namespace

std::optional<std::string> execute(const AsciiRequest& request, Module& module, Instant at)
{
    const auto& [name, arguments] = request;
    Outcome outcome = Outcome::Refused;
    if (arguments.empty()) {
        if (const QueryCommand* query = findCommand(queryCommands, name)) {
            return replyToRead(name, query->line(module), module);
        }
        if (const SettingCommand* setting = findCommand(settingCommands, name)) {
            std::string line = settingLine(*setting, module.settings()[setting->key]);
            if (module.options().spaceAfterLetter) {
                line.insert(setting->prefix.size(), 1, ' ');
            }
            return replyToRead(name, line, module);
        }
        outcome = runBare(name, module, at);
    } else if (arguments.size() == 1) {
        outcome = runWithValue(name, arguments[0], module);
    } else if (arguments.size() == 2 && name == "AG") {
        outcome = module.enterSpan(static_cast<double>(arguments[0]) / unitsPerMvv, arguments[1]);
    }
    return outcome == Outcome::Done ? "OK" : "ERR";
}

std::vector<std::string> asciiKeys()
{
    std::set<std::string> keys{"OP"};
    for (const QueryCommand& command : queryCommands) {
        keys.emplace(command.name);
    }
    for (const SettingCommand& command : settingCommands) {
        keys.emplace(command.name);
    }
    return {keys.begin(), keys.end()};
}

} // namespace steelyard::sim::em100
