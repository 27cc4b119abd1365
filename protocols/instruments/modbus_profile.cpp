#include "core/base/numbers.h"
#include "core/bus/line.h"
#include "protocols/instruments/basic_profile.h"
#include "protocols/modbus/codec.h"

#include <array>
#include <bit>
#include <cmath>

namespace steelyard::instruments {

namespace {

using modbus::Function;

Function readFunctionOf(ProfileFields& fields)
{
    return fields.choice("table", {"holding", "input"}, 0) == 0 ? Function::ReadHolding : Function::ReadInput;
}

// A number in one register or in two.
struct RegisterValue {
    enum class Type { Int16, Uint16, Int32, Uint32, Float32 };

    Type type = Type::Int16;
    quint16 first = 0;
    bool lowWordFirst = false;
    Scaling scaling;

    static RegisterValue of(ProfileFields& fields, const Scaling* ofReading = nullptr)
    {
        RegisterValue made;
        made.type = static_cast<Type>(fields.choice("type", {"int16", "uint16", "int32", "uint32", "float32"}));
        made.first = static_cast<quint16>(fields.whole("register", 0, 0x10000 - made.count()));
        // Makers differ, and the wrong order still gives a number, so there is no default for two registers.
        const std::optional<int> orderOfOne = made.count() == 1 ? std::optional(0) : std::nullopt;
        made.lowWordFirst = fields.choice("word_order", {"high-first", "low-first"}, orderOfOne) == 1;
        made.scaling = Scaling::of(fields, ofReading);
        return made;
    }

    [[nodiscard]] quint16 count() const { return type == Type::Int16 || type == Type::Uint16 ? 1 : 2; }
    [[nodiscard]] std::optional<int> decimals() const
    {
        return type == Type::Float32 ? std::nullopt : std::optional(0);
    }

    [[nodiscard]] bool holds(double value) const
    {
        constexpr std::array<InstrumentLimits, 5> ranges{
            {{-0x1p15, 0x1p15 - 1}, {0, 0x1p16 - 1}, {-0x1p31, 0x1p31 - 1}, {0, 0x1p32 - 1}, {-3e38, 3e38}}};
        return ranges.at(static_cast<std::size_t>(type)).contain(std::round(scaling.raw(value)));
    }

    [[nodiscard]] double decode(std::vector<quint16> words) const
    {
        if (lowWordFirst) {
            std::ranges::reverse(words);
        }
        const quint32 bits = count() == 1 ? words.at(0) : static_cast<quint32>(words.at(0)) << 16U | words.at(1);
        double raw = bits;
        if (type == Type::Int16) {
            raw = static_cast<qint16>(bits);
        } else if (type == Type::Int32) {
            raw = static_cast<qint32>(bits);
        } else if (type == Type::Float32) {
            const auto number = std::bit_cast<float>(bits);
            raw = std::isfinite(number) ? fromFloat32(number) : number;
        }
        return scaling.value(raw, decimals());
    }

    // The value must be one that it holds().
    [[nodiscard]] std::vector<quint16> encode(double value) const
    {
        const double raw = scaling.raw(value);
        const quint32 bits = type == Type::Float32 ? std::bit_cast<quint32>(static_cast<float>(raw))
                                                   : static_cast<quint32>(std::llround(raw));
        const auto low = static_cast<quint16>(bits);
        const auto high = static_cast<quint16>(bits >> 16U);
        if (count() == 1) {
            return {low};
        }
        return lowWordFirst ? std::vector{low, high} : std::vector{high, low};
    }
};

// A register whose bits say whether the value can be relied on. Each mask is 0 if it has no such bit.
struct StatusRegister {
    Function function = Function::ReadHolding;
    quint16 number = 0;
    unsigned fault = 0;
    unsigned overRange = 0;
    unsigned underRange = 0;
    unsigned moving = 0;
    unsigned stable = 0;

    static StatusRegister of(ProfileFields fields)
    {
        const auto mask = [&fields](const QString& name) {
            const int bit = fields.whole(name, 0, 15, 0);
            return fields.has(name) ? 1U << static_cast<unsigned>(bit) : 0U;
        };
        const StatusRegister made{readFunctionOf(fields),  static_cast<quint16>(fields.whole("register", 0, 0xFFFF)),
                                  mask("fault_bit"),       mask("over_range_bit"),
                                  mask("under_range_bit"), mask("moving_bit"),
                                  mask("stable_bit")};
        fields.refuseOthers();
        if (fields.faultless() && (made.fault | made.overRange | made.underRange | made.moving | made.stable) == 0) {
            fields.complain("register", Tr::tr("is of no use until one of its bits is named, such as “moving_bit”."));
        }
        return made;
    }

    void mark(InstrumentReading& reading, unsigned before, unsigned after) const
    {
        const unsigned either = before | after;
        if ((moving | stable) != 0) {
            reading.stable = (either & moving) == 0 && (before & after & stable) == stable;
        }
        if ((either & fault) != 0) {
            reading.status = ReadingStatus::Fault;
        } else if ((either & overRange) != 0) {
            reading.status = ReadingStatus::OverRange;
        } else if ((either & underRange) != 0) {
            reading.status = ReadingStatus::UnderRange;
        } else if (!reading.stable.value_or(true)) {
            reading.status = ReadingStatus::Unstable;
        }
    }
};

class ModbusProfile final : public BasicProfile {
public:
    // On a serial line, address 0 is the broadcast.
    ModbusProfile(InstrumentInfo named, ProfileFields& top, bool overTcp)
        : BasicProfile(std::move(named), top, overTcp ? Addresses{0, 255, 1} : Addresses{1, 247, 1}), overTcp_(overTcp)
    {
        ProfileFields read = top.object("read");
        readFunction_ = readFunctionOf(read);
        value_ = RegisterValue::of(read);
        takeRange(read);
        if (read.offers("status")) {
            status_ = StatusRegister::of(read.object("status"));
        }
        read.refuseOthers();
        if (top.offers("set")) {
            takeSetting(top.object("set"));
        }
    }

    [[nodiscard]] Result<InstrumentReading> read(Line& line, const InstrumentLink& link) const override
    {
        // On both sides, so that motion or an overload that begins or ends in between is not missed.
        SY_ASSIGN(const unsigned before, statusWord(line, link));
        SY_ASSIGN(const std::vector<quint16> words,
                  transact(line, link, {.function = readFunction_, .first = value_.first, .count = value_.count()}));
        InstrumentReading reading;
        reading.time = line.now();
        reading.value = value_.decode(words);
        reading.decimals = value_.scaling.decimals(value_.decimals());
        reading.unit = info().unit;
        SY_ASSIGN(const unsigned after, statusWord(line, link));
        status_.value_or(StatusRegister{}).mark(reading, before, after);
        return judged(std::move(reading));
    }

    [[nodiscard]] double nearestSetPoint(double value) const override
    {
        return setPoint_.holds(value) ? setPoint_.decode(setPoint_.encode(value)) : value;
    }

    [[nodiscard]] Result<void> writeSetPoint(Line& line, const InstrumentLink& link, double value) const override
    {
        SY_TRY(transact(line, link,
                        {.function = writeFunction_, .first = setPoint_.first, .values = setPoint_.encode(value)}));
        return {};
    }

    [[nodiscard]] Result<double> readSetPoint(Line& line, const InstrumentLink& link) const override
    {
        SY_ASSIGN(std::vector<quint16> words,
                  transact(line, link, {.first = setPoint_.first, .count = setPoint_.count()}));
        const double value = setPoint_.decode(std::move(words));
        if (!std::isfinite(value)) {
            return fail(ErrorKind::NoValidValue,
                        Tr::tr("Register %1 holds no number. Check “set.type” and “set.word_order” in the profile.")
                            .arg(setPoint_.first));
        }
        return value;
    }

private:
    void takeSetting(ProfileFields set)
    {
        setPoint_ = RegisterValue::of(set, &value_.scaling);
        const int function = set.whole("function", 6, 16, setPoint_.count() == 1 ? 6 : 16);
        if (function != 16 && (function != 6 || setPoint_.count() != 1)) {
            set.complain("function", Tr::tr("must be 16, or 6 for a single register."));
        }
        writeFunction_ = function == 6 ? Function::WriteOne : Function::WriteSeveral;
        takeSetPointLimits(set);
        const InstrumentLimits limits = info().setPoint.value_or(InstrumentLimits{});
        for (const auto& [name, limit] : {std::pair{"lowest", limits.lowest}, std::pair{"highest", limits.highest}}) {
            if (set.faultless() && !setPoint_.holds(limit)) {
                set.complain(name, Tr::tr("does not fit into a register of that type and scale."));
            }
        }
        set.refuseOthers();
    }

    Result<unsigned> statusWord(Line& line, const InstrumentLink& link) const
    {
        if (!status_) {
            return 0;
        }
        SY_ASSIGN(const std::vector<quint16> words,
                  transact(line, link, {.function = status_->function, .first = status_->number}));
        return words.at(0);
    }

    Result<std::vector<quint16>> transact(Line& line, const InstrumentLink& link, modbus::Request request) const
    {
        request.address = link.address.value_or(1);
        quint16 transaction = 0;
        const auto parse = [&](const QByteArray& frame) {
            return overTcp_ ? modbus::parseTcpReply(frame, request, transaction)
                            : modbus::parseRtuReply(frame, request);
        };
        const auto explain = [&](const QByteArray& frame) -> std::optional<QString> {
            const std::optional<modbus::Reply> reply = parse(frame);
            if (!reply) {
                return std::nullopt;
            }
            return reply->exception ? modbus::exceptionText(*reply->exception)
                                    : Tr::tr("register %1").arg(request.first);
        };
        const QString meaning =
            (request.values.empty() ? Tr::tr("read register %1") : Tr::tr("write register %1")).arg(request.first);
        const auto makeRequest = [&] {
            // It stays below FF00, with which a Telnet server's greeting begins.
            transaction = static_cast<quint16>(line.counters().exchanges % 0x7FFF + 1);
            return SerialRequest{.bytes =
                                     overTcp_ ? modbus::encodeTcp(request, transaction) : modbus::encodeRtu(request),
                                 .meaning = meaning,
                                 .frameLength = overTcp_ ? modbus::tcpReplyLength : modbus::rtuReplyLength,
                                 .explain = explain,
                                 .replyNamesRequest = overTcp_,
                                 .replyMirrorsRequest = request.function == Function::WriteOne};
        };
        SY_ASSIGN(const QByteArray frame,
                  request.values.empty() ? ask(line, link, makeRequest) : exchange(line, link, makeRequest()));
        const modbus::Reply reply = parse(frame).value();
        if (reply.exception) {
            constexpr int noSuchRegister = 2;
            QString told = Tr::tr("It answers “%1” with %2.").arg(meaning, modbus::exceptionText(*reply.exception));
            if (reply.exception == noSuchRegister) {
                told += ' ' + Tr::tr("A profile counts from 0: a manual's 40101 is holding register 100.");
            }
            return fail(ErrorKind::Refused, told);
        }
        return reply.registers;
    }

    bool overTcp_;
    Function readFunction_ = Function::ReadHolding;
    RegisterValue value_;
    std::optional<StatusRegister> status_;
    Function writeFunction_ = Function::WriteOne;
    RegisterValue setPoint_;
};

} // namespace

std::shared_ptr<const InstrumentProfile> makeModbusProfile(InstrumentInfo named, ProfileFields& top)
{
    const bool overTcp = named.protocol == "modbus-tcp";
    return std::make_shared<ModbusProfile>(std::move(named), top, overTcp);
}

} // namespace steelyard::instruments
