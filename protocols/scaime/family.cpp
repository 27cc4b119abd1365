#include "protocols/scaime/family.h"

#include "core/base/tr.h"
#include "core/discovery/search.h"
#include "protocols/scaime/decoders.h"
#include "protocols/scaime/driver.h"
#include "protocols/scaime/filters.h"
#include "protocols/scaime/survey.h"
#include "protocols/scaime/wiring.h"

namespace steelyard::scaime {

namespace {

class ScmbusFamily final : public Family, public WiringGuide, public Surveyable {
public:
    [[nodiscard]] std::unique_ptr<Surveyor> surveyor(SurveyLine& line) const override
    {
        return makeScmbusSurveyor(line);
    }
    [[nodiscard]] Wiring wiring() const override { return busWiring(); }
    [[nodiscard]] const FamilyInfo& info() const override { return info_; }
    [[nodiscard]] const ParameterTable& parameters() const override { return table(); }
    [[nodiscard]] const ProtocolDecoder* decoder() const override { return &scmbusDecoder(); }
    [[nodiscard]] const DeviceFilters* filters() const override { return &scaime::filters(); }
    [[nodiscard]] bool isStream(const QByteArray& bytes) const override { return looksLikeStream(bytes); }

    [[nodiscard]] std::unique_ptr<Device> connect(Line& line, LinkSettings link) const override
    {
        return std::make_unique<Driver>(*this, line, link);
    }

    Result<void> search(Search& search) const override
    {
        constexpr int broadcast = 0; // a fast frame does not say who is to be stopped
        const quint8 gross = table().encoding(table().at("gross")).read;
        const LineSettings line = lineSettings(search.rate(), broadcast);
        SY_TRY(search.use(line));
        // The cell also speaks Modbus, so it may end a frame with that protocol's silence.
        return search.probeAddresses({.probe = [gross](int address) { return encodeRequest(address, gross); },
                                      .meaning = Tr::tr("looking for a device at address %1"),
                                      .latestReply = search.options().thorough ? 150ms : 30ms,
                                      .gap = std::max<Duration>(line.format.timeOf(7) / 2, 1750us)},
                                     search.addresses(1, info_.highestAddress));
    }

    [[nodiscard]] Result<RawMessage> rawMessage(const QString& text, const LinkSettings& link) const override
    {
        SY_ASSIGN(const QByteArray bytes, parseRawBytes(text, 32));
        const auto command = static_cast<quint8>(bytes.front());
        const auto reads = [&](const ParameterSpec& spec) {
            return spec.access != Access::Action && table().encoding(spec).read == command;
        };
        const auto& specs = table().all();
        const auto asked = std::ranges::find_if(specs, reads);
        const bool asks = bytes.size() == 1 && asked != specs.end();
        return RawMessage{encodeRequest(link.address, command, bytes.mid(1)), asks,
                          asks && asked->isSetting() ? asked->key : QString()};
    }

private:
    FamilyInfo info_{.protocol = "scmbus",
                     .product = "axd",
                     .title = "Scaime AXD-C",
                     .stopBits = 2,
                     .rates = {9600, 115'200, 19'200, 38'400, 57'600},
                     .usual = {1, 9600},
                     .highestAddress = 255,
                     .hasTemporarySettings = true,
                     .adviceWhenNotFound = Tr::tr("A Scaime cell that is set to Modbus shows only in a thorough scan."),
                     .stages = {{"user", Tr::tr("User zero and scale")}},
                     .factoryAdjusted = true,
                     .consoleHint = Tr::tr("Command and value in hexadecimal, such as 10 for the gross weight. "
                                           "Address, CR and check byte are added."),
                     .checkweigher = CheckweigherKeys{
                         "trigger_level", "stabilization_time", "measuring_time", "result", {{"mode", 2.0}}}};
};

} // namespace

const Family& scmbusFamily()
{
    static const ScmbusFamily instance;
    return instance;
}

} // namespace steelyard::scaime
