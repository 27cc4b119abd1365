#include "protocols/em100/family.h"

#include "core/base/tr.h"
#include "core/discovery/search.h"
#include "protocols/em100/ascii_driver.h"
#include "protocols/em100/canopen_driver.h"
#include "protocols/em100/decoders.h"
#include "protocols/em100/filters.h"
#include "protocols/em100/survey.h"
#include "protocols/em100/wiring.h"

#include <QScopeGuard>

namespace steelyard::em100 {

namespace {

class AsciiFamily final : public Family, public WiringGuide, public Surveyable {
public:
    [[nodiscard]] std::unique_ptr<Surveyor> surveyor(SurveyLine& line) const override
    {
        return makeAsciiSurveyor(line);
    }
    [[nodiscard]] Wiring wiring() const override { return serialWiring(); }
    [[nodiscard]] const FamilyInfo& info() const override { return info_; }
    [[nodiscard]] const ParameterTable& parameters() const override { return asciiTable(); }
    [[nodiscard]] const ProtocolDecoder* decoder() const override { return &asciiDecoder(); }
    [[nodiscard]] const DeviceFilters* filters() const override { return &em100::filters(); }
    [[nodiscard]] bool isStream(const QByteArray& bytes) const override { return looksLikeStream(bytes); }

    [[nodiscard]] std::unique_ptr<Device> connect(Line& line, LinkSettings link) const override
    {
        return std::make_unique<AsciiDriver>(*this, line, link);
    }

    Result<void> search(Search& search) const override
    {
        SerialChannel& channel = search.line().serial();
        const LineSettings line = lineSettings(search.rate());
        SY_TRY(search.use(line));
        // A line ends with its CR, so the gap is only for a module that answers at once.
        const Duration gap = std::max<Duration>(line.format.timeOf(1), 500us);
        const Duration latestReply = search.options().thorough ? 270ms : 50ms;
        // Address 0 answers everything, so with such a module on the bus there is no point in calling the others.
        SY_TRY(search.probeAddresses({.probe = [](int /*address*/) { return QByteArray("AD\r"); },
                                      .meaning = Tr::tr("looking for a device at address %1"),
                                      .latestReply = latestReply,
                                      .gap = gap},
                                     search.addresses(0, 0)));
        if (search.hasFound(0)) {
            return {};
        }
        // Probing opens modules, and none of them is to pass as opened by somebody else.
        const auto open = [&channel](int address) -> QByteArray {
            channel.deselectCommand = "CL\r";
            return "OP " + QByteArray::number(address) + '\r';
        };
        const auto allClosed = qScopeGuard([&channel] { channel.deselectCommand.clear(); });
        // OK is shorter than a probe, so the usual delay of 20 ms must end in a pause.
        return search.probeAddresses({.probe = open,
                                      .meaning = Tr::tr("looking for a device at address %1"),
                                      .latestReply = latestReply,
                                      .gap = gap,
                                      .burst = 19'500us,
                                      .pause = 22ms + line.format.timeOf(1),
                                      .foreignRefusal = "\x15\r"}, // to a 740D, "OP 25" is a command for cell 25
                                     search.addresses(1, info_.highestAddress));
    }

    [[nodiscard]] Result<RawMessage> rawMessage(const QString& text, const LinkSettings& /*link*/) const override
    {
        SY_ASSIGN(const QByteArray line, parseRawLine(text));
        const auto reads = [&](const ParameterSpec& spec) {
            return spec.readable() && asciiTable().encoding(spec).command == line;
        };
        const auto& specs = asciiTable().all();
        const auto asked = std::ranges::find_if(specs, reads);
        const bool asks = asked != specs.end();
        return RawMessage{QByteArray(line + '\r'), asks, asks && canArriveAsCommand(line) ? asked->key : QString()};
    }

private:
    FamilyInfo info_{.protocol = "em100",
                     .product = "em100",
                     .title = "Flintec EM100",
                     .rates = {9600, 115'200, 19'200, 38'400, 57'600, 230'400, 460'800, 14'400},
                     .usual = {0, 9600},
                     .lowestAddress = 0,
                     .highestAddress = 255,
                     .hasTemporarySettings = true,
                     .adviceWhenNotFound = Tr::tr("An EM100 with a long reply delay shows only in a thorough scan."),
                     .stages = {{"user", Tr::tr("Zero and span")}},
                     .consoleHint = Tr::tr("A command such as GG or FL. The module is opened first, and CR is added."),
                     .hold = Hold{"HW", "GH", true},
                     .checkweigher = CheckweigherKeys{"TL", "SD", "MT", "GA"}};
};

class CanopenFamily final : public Family, public WiringGuide, public Surveyable {
public:
    [[nodiscard]] std::unique_ptr<Surveyor> surveyor(SurveyLine& line) const override
    {
        return makeCanopenSurveyor(line);
    }
    [[nodiscard]] Wiring wiring() const override { return canWiring(); }
    [[nodiscard]] const FamilyInfo& info() const override { return info_; }
    [[nodiscard]] const ParameterTable& parameters() const override { return canopenTable(); }
    [[nodiscard]] const ProtocolDecoder* decoder() const override { return &canopenDecoder(); }
    [[nodiscard]] const DeviceFilters* filters() const override { return &em100::filters(); }

    [[nodiscard]] std::unique_ptr<Device> connect(Line& line, LinkSettings link) const override
    {
        return std::make_unique<CanopenDriver>(*this, line, link);
    }

    Result<void> search(Search& search) const override
    {
        std::vector<int> candidates = search.addresses(1, canopen::highestNode);
        const canopen::StrayFrame complaint(search.line().can(), [](const CanFrame& frame) {
            return canopen::parseEmergency(frame, canopen::nodeOwning(frame.id).value_or(0)) == canopen::pdoTooLong;
        });
        SY_ASSIGN(const std::set<int> nodes, canopen::findNodes(search.line(), search.rate(), candidates));
        // A node that complains of a PDO in place of answering has been sent its probe as one.
        if (const int node = complaint.heard() ? canopen::nodeOwning(complaint.heard()->id).value_or(0) : 0;
            std::ranges::binary_search(candidates, node) && !nodes.contains(node)) {
            CanopenDriver hit(*this, search.line(), {node, search.rate()});
            return fail(hit.reportStrayPdo(Tr::tr("looking for a CANopen device")));
        }
        for (const int node : nodes) {
            if (!(search.options().firstOnly && search.finished())) {
                SY_TRY(search.confirm(node));
            }
        }
        return {};
    }

    [[nodiscard]] Result<RawMessage> rawMessage(const QString& text, const LinkSettings& link) const override
    {
        constexpr std::uint32_t sdoRequests = 0x600;
        constexpr std::uint8_t upload = 0x40;
        SY_ASSIGN(CanFrame frame, parseRawFrame(text, sdoRequests + link.address, false));
        frame.size = frame.data.size();
        return RawMessage{frame, frame.data[0] == upload};
    }

private:
    FamilyInfo info_{
        .protocol = "em100-canopen",
        .product = "em100",
        .title = "Flintec EM100 (CANopen)",
        .medium = Medium::Can,
        .rates = {500'000, 250'000, 125'000, 1'000'000, 50'000, 800'000, 20'000, 10'000},
        .usual = {1, 500'000},
        .highestAddress = canopen::highestNode,
        .hasTemporarySettings = true,
        .stages = asciiFamily().info().stages,
        .setupProtocol = SetupProtocol{"em100", "NA", "NS2", 1000},
        .consoleHint = Tr::tr(
            "An SDO request in hexadecimal, such as 40 18 10 01 for the vendor. It is filled up to eight bytes."),
        .checkweigher = asciiFamily().info().checkweigher};
};

} // namespace

const Family& asciiFamily()
{
    static const AsciiFamily instance;
    return instance;
}

const Family& canopenFamily()
{
    static const CanopenFamily instance;
    return instance;
}

} // namespace steelyard::em100
