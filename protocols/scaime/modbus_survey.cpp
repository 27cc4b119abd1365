#include "core/base/tr.h"
#include "protocols/scaime/client.h"
#include "protocols/scaime/modbus_codec.h"
#include "protocols/scaime/survey.h"

#include <cmath>

namespace steelyard::scaime {

namespace {

class ModbusSurveyor final : public Surveyor {
public:
    explicit ModbusSurveyor(SurveyLine& line) : line_(line) {}

    void begin() override
    {
        const LineSettings scmbus = lineSettings(line_.link().baud, 0);
        line_.frameAs({.format = scmbus.format, .gap = scmbus.gap}, modbus::frameLength);
        if (!answers(Function::ReadHolding) && answers(Function::ReadInput)) {
            function_ = Function::ReadInput;
        }
    }

    std::optional<SurveyQuestion> questionFor(const ParameterSpec& spec) override
    {
        static const std::map<QString, quint16> registers{{"status", modbus::statusRegister},
                                                          {"gross", modbus::grossRegister},
                                                          {"tare_weight", modbus::tareRegister},
                                                          {"net", modbus::netRegister}};
        if (!registers.contains(spec.key)) {
            return std::nullopt;
        }
        return question(request(Function::ReadHolding, registers.at(spec.key), spec.key == "status" ? 1 : 2), spec.key);
    }

    std::vector<Inference> inferences() override
    {
        return {
            {"modbus-function", Tr::tr("The registers are read by function 03."),
             Tr::tr("Needs a cell that answers these reads."), [this] { return checkFunction(); }},
            {"modbus-status", Tr::tr("Register 0x7D is the status, with the bits of SCMbus."),
             Tr::tr("Needs a cell that gives its weights, and has no fault."), [this] { return checkStatus(); }},
            {"modbus-word-order", Tr::tr("A weight's low word comes first."), Tr::tr("Put a load on the cell."),
             [this] { return checkWordOrder(); }},
            {"modbus-tare-register", Tr::tr("The second of the three weights is the tare."),
             Tr::tr("Put a load on a cell that has no tare."), [this] { return checkTare(); }},
            {"modbus-gross-register", Tr::tr("The first of the three weights is the gross weight."),
             Tr::tr("Put a load on a cell that has a tare."), [this] { return checkGross(); }},
        };
    }

private:
    using Function = steelyard::modbus::Function;
    using Request = steelyard::modbus::Request;

    static constexpr double largestInterval = 100;

    struct Block {
        Measurement status;
        std::array<double, 3> lowFirst{};
        std::array<double, 3> highFirst{};

        // No cell's weight needs more than the 24 bits of its fast frames.
        static bool plausible(const std::array<double, 3>& weights)
        {
            return std::ranges::all_of(weights, [](double weight) { return std::abs(weight) < 0x1p23; });
        }
        [[nodiscard]] const std::array<double, 3>& weights() const
        {
            return plausible(lowFirst) ? lowFirst : highFirst;
        }
        [[nodiscard]] bool isSumOfOthers(double weight) const
        {
            return std::abs(weights()[0] + weights()[1] + weights()[2] - 2 * weight) <= largestInterval;
        }
        // Whether they can be a gross weight, a tare and a net weight, in any order.
        [[nodiscard]] bool addsUp() const
        {
            return std::ranges::any_of(weights(), [this](double weight) { return isSumOfOthers(weight); });
        }
    };

    [[nodiscard]] Request request(Function function, quint16 first, int count) const
    {
        return {line_.link().address, function, first, static_cast<quint16>(count)};
    }

    static SurveyQuestion question(const Request& read, const QString& name)
    {
        const auto classify = [read](const SurveyAnswer& heard) -> std::optional<SurveyAnswer::Kind> {
            if (modbus::crc16(heard.bytes) != 0 || static_cast<quint8>(heard.bytes.front()) != read.address) {
                return std::nullopt;
            }
            const std::optional<modbus::Reply> reply = steelyard::modbus::parseRtuReply(heard.bytes, read);
            return reply && reply->exception ? SurveyAnswer::Kind::Refusal : SurveyAnswer::Kind::Value;
        };
        return {steelyard::modbus::encodeRtu(read), Tr::tr("read %1").arg(name), classify, true};
    }

    std::vector<quint16> registersOf(const Request& read, const QString& name)
    {
        const SurveyAnswer answer = line_.ask(question(read, name));
        return steelyard::modbus::parseRtuReply(answer.bytes, read).value_or(modbus::Reply()).registers;
    }

    bool answers(Function function)
    {
        return !registersOf(request(function, modbus::statusRegister, 1), "status").empty();
    }

    // One request, so that the three weights are of one moment.
    std::optional<Block> block()
    {
        const std::vector<quint16> words = registersOf(
            request(function_, modbus::statusRegister, modbus::netRegister + 2 - modbus::statusRegister), "weights");
        if (words.empty()) {
            return std::nullopt;
        }
        Block read{{words[0]}};
        for (std::size_t pair = 0; pair < read.lowFirst.size(); ++pair) {
            read.lowFirst.at(pair) = modbus::signedPair({words[1 + 2 * pair], words[2 + 2 * pair]});
            read.highFirst.at(pair) = modbus::signedPair({words[2 + 2 * pair], words[1 + 2 * pair]});
        }
        return read;
    }

    static QString textOf(const std::array<double, 3>& weights)
    {
        return Tr::tr("The three weights are %1, %2 and %3.")
            .arg(plainNumber(weights[0]), plainNumber(weights[1]), plainNumber(weights[2]));
    }

    Evidence checkFunction()
    {
        if (!answers(function_)) {
            return evidenceUnreadable();
        }
        if (function_ == Function::ReadHolding) {
            return {PointState::Confirmed, Tr::tr("The cell answers function 03.")};
        }
        return {PointState::Contradicted, Tr::tr("The cell answers function 04, but not 03.")};
    }

    Evidence checkStatus()
    {
        const std::vector<quint16> words = registersOf(request(function_, modbus::statusRegister, 1), "status");
        if (words.empty()) {
            return evidenceUnreadable();
        }
        const QString word = QString::number(words[0], 16).toUpper().rightJustified(4, '0');
        if (!modbus::isStatusOfCell(words[0])) {
            return {PointState::Contradicted,
                    Tr::tr("It reads 0x%1. In a status, bits 7 and 15 are always set.").arg(word)};
        }
        // One word in four has those two bits, so the others must fit the weights too.
        constexpr unsigned faultBits = 0x4C;
        const std::optional<Block> read = block();
        if (!read || !read->addsUp() || (read->status.status & faultBits) != 0) {
            return evidenceUnreadable();
        }
        const auto zeros = std::ranges::count(read->weights(), 0.0);
        if (zeros == 0 && (!read->status.has(StatusBit::Tared) || read->status.has(StatusBit::AtZero))) {
            return {PointState::Open, Tr::tr("It reads 0x%1, whose flags do not fit the weights.").arg(word)};
        }
        return {PointState::Confirmed,
                Tr::tr("It reads 0x%1: bits 7 and 15 are set, and its flags fit the weights.").arg(word)};
    }

    Evidence checkWordOrder()
    {
        const std::optional<Block> read = block();
        if (!read || !read->addsUp()) {
            return evidenceUnreadable();
        }
        if (Block::plausible(read->lowFirst) == Block::plausible(read->highFirst)) {
            return {};
        }
        return {Block::plausible(read->lowFirst) ? PointState::Confirmed : PointState::Contradicted,
                Tr::tr("%1 In the other order, they would be beyond any cell's range.").arg(textOf(read->weights()))};
    }

    // Without a tare, the tare is the weight that is 0 while the other two are alike.
    Evidence checkTare()
    {
        const std::optional<Block> read = block();
        if (!read || !modbus::isStatusOfCell(read->status.status)) {
            return evidenceUnreadable();
        }
        const std::array<double, 3>& weights = read->weights();
        if (read->status.has(StatusBit::Tared) || std::ranges::count(weights, 0.0) != 1) {
            return {};
        }
        const auto [first, second, third] = weights;
        const bool fits = second == 0 && std::abs(first - third) <= largestInterval;
        return {fits ? PointState::Confirmed : PointState::Contradicted, textOf(weights)};
    }

    // With a tare, the gross weight is the sum of the other two.
    Evidence checkGross()
    {
        const std::optional<Block> read = block();
        if (!read || !modbus::isStatusOfCell(read->status.status)) {
            return evidenceUnreadable();
        }
        const std::array<double, 3>& weights = read->weights();
        const auto isSumOfOthers = [&](double weight) { return read->isSumOfOthers(weight); };
        if (std::ranges::count_if(weights, isSumOfOthers) != 1) {
            return {};
        }
        return {isSumOfOthers(weights[0]) ? PointState::Confirmed : PointState::Contradicted, textOf(weights)};
    }

    SurveyLine& line_;
    Function function_ = Function::ReadHolding; // the one that the cell answers
};

} // namespace

std::unique_ptr<Surveyor> makeModbusSurveyor(SurveyLine& line)
{
    return std::make_unique<ModbusSurveyor>(line);
}

} // namespace steelyard::scaime
