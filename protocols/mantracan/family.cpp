#include "protocols/mantracan/family.h"

#include "core/base/tr.h"
#include "core/discovery/search.h"
#include "protocols/canopen/client.h"
#include "protocols/mantracan/compensation.h"
#include "protocols/mantracan/decoder.h"
#include "protocols/mantracan/driver.h"
#include "protocols/mantracan/filters.h"
#include "protocols/mantracan/rescues.h"
#include "protocols/mantracan/rules.h"
#include "protocols/mantracan/survey.h"
#include "protocols/mantracan/table.h"
#include "protocols/mantracan/wiring.h"

#include <numeric>

namespace steelyard::mantracan {

namespace {

constexpr int highestHarmlessId = 127; // below every identifier that CANopen gives to a node
constexpr int highestStandardId = 0x7FE;

// To a CANopen node, a read on one of its identifiers is a command, such as "reset zero".
Result<std::set<int>> canopenNodes(Search& search)
{
    std::vector<int> all(canopen::highestNode);
    std::iota(all.begin(), all.end(), 1);
    SY_ASSIGN(std::set<int> nodes, canopen::findNodes(search.line(), search.rate(), all));
    for (const std::uint32_t id : search.line().can().overheard()) {
        const bool isHeartbeat = id > 0x700;
        if (const std::optional<int> owner = canopen::nodeOwning(id); owner && isHeartbeat) {
            nodes.insert(*owner);
        }
    }
    return nodes;
}

class MantracanFamily final : public Family, public WiringGuide, public Surveyable {
public:
    [[nodiscard]] std::unique_ptr<Surveyor> surveyor(SurveyLine& line) const override { return makeSurveyor(line); }
    [[nodiscard]] Wiring wiring() const override { return busWiring(); }
    [[nodiscard]] const FamilyInfo& info() const override { return info_; }
    [[nodiscard]] const ParameterTable& parameters() const override { return table(); }
    [[nodiscard]] const ProtocolDecoder* decoder() const override { return &mantracan::decoder(); }
    [[nodiscard]] const MessageComposer* composer() const override { return &composer_; }
    [[nodiscard]] const DeviceTables* tables() const override { return &compensation_; }
    [[nodiscard]] const DeviceFilters* filters() const override { return &mantracan::filters(); }

    [[nodiscard]] std::vector<Assignment> spellOut(const Assignment& assignment) const override
    {
        return mantracan::spellOut(assignment);
    }

    [[nodiscard]] std::unique_ptr<Device> connect(Line& line, LinkSettings link) const override
    {
        return std::make_unique<Driver>(*this, line, link);
    }

    Result<void> search(Search& search) const override
    {
        const std::vector<int> ids =
            search.addresses(1, search.options().sweep ? highestStandardId : highestHarmlessId);
        const bool sweeping = !ids.empty() && ids.back() > highestHarmlessId;
        SY_ASSIGN(const std::set<int> nodes, sweeping ? canopenNodes(search) : std::set<int>());
        const auto command = static_cast<std::uint8_t>(table().encoding(table().at("SERL")).number);
        std::vector<CanFrame> probes;
        std::set<int> answered;
        for (const int id : ids) {
            const bool taken = search.line().can().overheard(id);
            if (taken && search.line().can().overheard(id + 1) && ids.size() == 1) {
                answered.insert(id); // asking will show whether that is another master
            }
            if (!taken && !nodes.contains(canopen::nodeOwning(id).value_or(0)) &&
                (nodes.empty() || !canopen::isBroadcast(id))) {
                probes.push_back(readFrame({static_cast<std::uint32_t>(id)}, command));
            }
        }
        SY_TRY(canopen::sendInTurn(search.line(), search.rate(), probes, Tr::tr("read %1").arg("SERL"),
                                   [&](const CanFrame& frame, Instant /*at*/) -> std::optional<QString> {
                                       const CanFrame probe = readFrame({frame.id - 1}, command);
                                       if (!isReplyTo(frame, {probe.id}, command) ||
                                           std::ranges::find(probes, probe) == probes.end()) {
                                           return std::nullopt;
                                       }
                                       answered.insert(static_cast<int>(frame.id) - 1);
                                       return Tr::tr("something answers");
                                   }));
        for (const int id : answered) {
            if (!search.finished() && std::ranges::binary_search(ids, id)) {
                SY_TRY(search.confirm(id));
            }
        }
        return {};
    }

    [[nodiscard]] std::vector<Rescue> rescues() const override { return mantracan::rescues(info_.rates); }

    [[nodiscard]] std::vector<Assignment> settingsFor(const LinkSettings& link) const override
    {
        std::vector<Assignment> settings = Family::settingsFor(link);
        settings.push_back({"IDSIZE", link.extended ? 1.0 : 0.0});
        return settings;
    }

    [[nodiscard]] Result<RawMessage> rawMessage(const QString& text, const LinkSettings& link) const override
    {
        const Node node{static_cast<std::uint32_t>(link.address), link.extended};
        SY_ASSIGN(const CanFrame frame, parseRawFrame(text, node.id, node.extended));
        const auto reads = [&](const ParameterSpec& spec) {
            return spec.access != Access::Action &&
                   frame == readFrame(node, static_cast<std::uint8_t>(table().encoding(spec).number));
        };
        return RawMessage{frame, std::ranges::any_of(table().all(), reads)};
    }

private:
    FamilyInfo info_{
        .protocol = "mantracan",
        .product = "dcell",
        .title = "Mantracourt DCell/DSC",
        .medium = Medium::Can,
        .rates = {500'000, 250'000, 125'000, 1'000'000, 100'000, 50'000, 800'000, 20'000},
        .usual = {1, 500'000},
        .highestAddress = highestStandardId,
        .highestExtendedAddress = CanFrame::largestExtendedId - 1,
        .addressSpacing = 2,
        .adviceWhenNotFound = Tr::tr("A DCell with an identifier above 127 shows only in a sweep, and one with a "
                                     "29-bit identifier in no scan at all."),
        .stages = {{"system", Tr::tr("System: keeps the cell's own calibration and tables")},
                   {"cell", Tr::tr("Cell: replaces the cell's own calibration")}},
        .shunt = Shunt{"SCON", "SCOF", "cell", 0.8},
        .consoleHint =
            Tr::tr("The frame's data in hexadecimal, such as 01 0A to read SYS. It goes to the device's identifier."),
        .hold = Hold{"SNAP", "SYSN"}};
    Composer composer_;
    Compensation compensation_;
};

} // namespace

const Family& family()
{
    static const MantracanFamily instance;
    return instance;
}

} // namespace steelyard::mantracan
