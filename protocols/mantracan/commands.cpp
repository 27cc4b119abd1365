// The driver's writes and actions, and what it does about those that are damaged on their way.

#include "core/base/tr.h"
#include "protocols/mantracan/driver.h"
#include "protocols/mantracan/table.h"

namespace steelyard::mantracan {

namespace {

// The stop frame's block may lie ten higher than the table has it.
bool mayBeHitInPlaceOf(const ParameterSpec& spec, int command)
{
    constexpr int firstUncertain = 229;
    const int number = table().encoding(spec).number;
    return number != 0 &&
           (oneFlipApart(number, command) || (number >= firstUncertain && oneFlipApart(number + 10, command)));
}

// Finds the command among the switches whose effect lasts.
const ParameterSpec* switchNumbered(int command)
{
    static const std::map<int, const ParameterSpec*> byNumber = [] {
        std::map<int, const ParameterSpec*> actions;
        for (const char* key : {"RST", "SCON", "SCOF", "OPON", "OPOF", "STRMON", "STRMOFF"}) {
            actions[table().encoding(table().at(key)).number] = &table().at(key);
        }
        return actions;
    }();
    const auto found = byNumber.find(command);
    return found != byNumber.end() ? found->second : nullptr;
}

bool isNearShuntOrOutput(int command)
{
    static const std::array<bool, 256> isNear = [] {
        std::array<bool, 256> all{};
        for (const char* key : {"SCON", "SCOF", "OPON", "OPOF"}) {
            for (std::uint32_t number = 0; number < all.size(); ++number) {
                all.at(number) |= oneFlipApart(number, table().encoding(table().at(key)).number);
            }
        }
        return all;
    }();
    return isNear.at(command);
}

} // namespace

Result<CanFrame> Driver::askWarily(const CanRequest& question, const std::function<Result<CanFrame>()>& ask)
{
    const std::uint8_t command = question.frame.data[1];
    const auto switches = [this] {
        return readNumber("STAT").map([](double bits) { return static_cast<qint64>(bits) & (shuntOn | outputOn); });
    };
    const Result<qint64> before = isNearShuntOrOutput(command) ? switches() : 0;
    const canopen::StrayFrame stray(line().can(), [&](const CanFrame& heard) {
        const std::optional<Reply> reply = parseReply(heard, node(), heard.data[1]);
        return reply && reply->kind != Reply::Kind::Refused && switchNumbered(heard.data[1]) != nullptr &&
               oneFlipApart(heard.data[1], command);
    });
    const int timeouts = line().counters().timeouts;
    Result<CanFrame> reply = ask();
    if (!stray.heard() || line().counters().timeouts == timeouts) {
        return reply;
    }
    const ParameterSpec& action = *switchNumbered(stray.heard()->data[1]);
    const QString effect = Tr::tr("That command is %1.").arg(QString("%1 (%2)").arg(action.key, action.label));
    if (action.key == "RST") {
        const bool wasAway = line().counters().timeouts > timeouts + 1;
        return wasAway ? fail(takenForCommand(question.meaning, effect, {})) : reply;
    }
    if (action.key.startsWith("STRM")) {
        bool anyEnabled = false;
        for (const char* key : {"MSG1EN", "MSG2EN", "MSG3EN", "MSG4EN"}) {
            anyEnabled |= readNumber(key).value_or(1) != 0;
        }
        const QString advice = Tr::tr("Start (STRMON) or stop (STRMOFF) its streaming, as the site needs it.");
        return anyEnabled ? fail(takenForCommand(question.meaning, effect + ' ' + advice, {})) : reply;
    }
    SY_ASSIGN(const qint64 now, before ? switches() : before);
    if (now == *before) {
        return reply;
    }
    static const QHash<QString, QString> opposites{
        {"SCON", "SCOF"}, {"SCOF", "SCON"}, {"OPON", "OPOF"}, {"OPOF", "OPON"}};
    const QString cure = opposites[action.key];
    const QString outcome = perform(parameters().at(cure), {}) ? Tr::tr("It has been put back.")
                                                               : Tr::tr("Run %1 to put it back.").arg(cure);
    return fail(takenForCommand(question.meaning, effect + ' ' + outcome, {}));
}

// An acknowledgement came from another identifier, or for another command.
Result<void> Driver::explainStray(const CanFrame& acknowledgement, const ParameterSpec& spec, const QString& meaning)
{
    if (acknowledgement.id != node().id + 1) {
        return fail(
            takenForCommand(meaning,
                            Tr::tr("The device at address %1 seems to have taken it. Compare that one with its backup.")
                                .arg(acknowledgement.id - 1),
                            {}));
    }
    // The next attempt undoes the one of a pair, and the others change nothing that lasts.
    const bool switchesStream = spec.key.startsWith("STRMO");
    for (const ParameterSpec& action : parameters().all()) {
        const bool harmless =
            QStringList{"SNAP", "RSTCANFLG"}.contains(action.key) || (switchesStream && action.key.startsWith("STRMO"));
        if (action.access == Access::Action && table().encoding(action).number == acknowledgement.data[1] &&
            !harmless) {
            return fail(takenForCommand(
                meaning, Tr::tr("It has acknowledged %1 (%2) instead.").arg(action.key, action.label), {}));
        }
    }
    return {};
}

Result<void> Driver::order(const ParameterSpec& spec, const std::optional<Value>& value)
{
    SY_ASSIGN(const std::uint8_t command, commandNumber(spec));
    const CanFrame frame =
        value ? writeFrame(node(), command, static_cast<float>(numberOf(*value))) : executeFrame(node(), command);
    const QString meaning = value ? Tr::tr("write %1 = %2").arg(spec.key, plainText(*value)) : spec.key;
    SY_TRY(line().can().use(link().baud));
    SY_TRY(line().can().listenUntil(line().now()));
    const canopen::StrayFrame stray(line().can(), [&](const CanFrame& heard) {
        const std::optional<Reply> reply = parseReply(heard, {heard.id - 1, frame.extended}, heard.data[1]);
        return reply && reply->kind == Reply::Kind::Acknowledged &&
               (heard.id - 1 == frame.id ? oneFlipApart(heard.data[1], command)
                                         : heard.data[1] == command && oneFlipApart(heard.id - 1, frame.id));
    });
    const Result<CanFrame> reply = line().can().command(request(frame, meaning, Reply::Kind::Acknowledged));
    if (failedWith(reply, ErrorKind::NoReply) && stray.heard()) {
        // If the value has arrived, it was the acknowledgement that was damaged.
        if (const Result<Value> found = value ? read(spec) : Value(); value && found && spec.matches(*value, *found)) {
            return {};
        }
        SY_TRY(explainStray(*stray.heard(), spec, meaning));
    }
    SY_TRY(Result<CanFrame>(reply));
    if (parseReply(*reply, node(), command)->kind == Reply::Kind::Refused) {
        return fail(ErrorKind::Refused, Tr::tr("The device refuses “%1”.").arg(meaning));
    }
    return {};
}

Result<void> Driver::write(const ParameterSpec& spec, const Value& value)
{
    SY_ASSIGN(const std::uint8_t command, commandNumber(spec));
    CommandGuard guard(
        *this, [this](const ParameterSpec& setting, const Value& wanted) { return order(setting, wanted); },
        [command](const ParameterSpec& other) { return mayBeHitInPlaceOf(other, command); });
    return guard.write(spec, value);
}

Result<void> Driver::perform(const ParameterSpec& action, std::optional<double> /*argument*/)
{
    if (action.key == "zero") {
        SY_TRY(read(parameters().at("weight")));
        SY_ASSIGN(const double gross, readNumber("SRAW"));
        return sendUntilAnswered([&] { return write(parameters().at("SZ"), gross); });
    }
    const auto send = [&] { return order(action, std::nullopt); };
    // A second snapshot would be of another moment.
    return action.key == "RST" || action.key == "SNAP" ? send() : sendUntilAnswered(send);
}

} // namespace steelyard::mantracan
