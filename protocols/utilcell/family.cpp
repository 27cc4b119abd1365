#include "protocols/utilcell/family.h"

#include "core/base/tr.h"
#include "core/discovery/search.h"
#include "protocols/utilcell/decoder.h"
#include "protocols/utilcell/driver.h"
#include "protocols/utilcell/rescues.h"
#include "protocols/utilcell/survey.h"
#include "protocols/utilcell/table.h"
#include "protocols/utilcell/wiring.h"

#include <QRegularExpression>

namespace steelyard::utilcell {

namespace {

class UtilcellFamily final : public Family, public WiringGuide, public Surveyable {
public:
    [[nodiscard]] std::unique_ptr<Surveyor> surveyor(SurveyLine& line) const override { return makeSurveyor(line); }
    [[nodiscard]] Wiring wiring() const override { return busWiring(); }
    [[nodiscard]] const FamilyInfo& info() const override { return info_; }
    [[nodiscard]] const ParameterTable& parameters() const override { return table(); }
    [[nodiscard]] const ProtocolDecoder* decoder() const override { return &utilcell::decoder(); }

    [[nodiscard]] std::unique_ptr<Device> connect(Line& line, LinkSettings link) const override
    {
        return std::make_unique<Driver>(*this, line, link);
    }

    // NOM, because to other makers' devices ADR and VER begin like writes.
    Result<void> search(Search& search) const override
    {
        const LineSettings line = lineSettings(search.rate());
        SY_TRY(search.use(line));
        return search.probeAddresses({.probe = [](int address) { return encodeRequest("NOM", address, "?"); },
                                      .meaning = Tr::tr("looking for a device at address %1"),
                                      .latestReply = search.options().thorough ? 150ms : 30ms,
                                      .gap = std::max<Duration>(line.format.timeOf(2), 1ms)},
                                     search.addresses(1, highestAddress));
    }

    [[nodiscard]] std::vector<Rescue> rescues() const override { return utilcell::rescues(info_.rates); }

    [[nodiscard]] Result<RawMessage> rawMessage(const QString& text, const LinkSettings& link) const override
    {
        SY_ASSIGN(const QByteArray line, parseRawLine(text));
        // Another cell's seal and backup are not known here.
        if (line.mid(3, 2) != QByteArray::number(link.address).rightJustified(2, '0')) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("A command is three letters and this cell's address in two digits, such as FIL%1?")
                            .arg(link.address, 2, 10, QChar('0')));
        }
        return RawMessage{QByteArray(line + '\r'),
                          QRegularExpression(R"(^([A-Z]{3}\d\d\?|VAL\d\d)$)").match(text).hasMatch() &&
                              !line.startsWith('R'),
                          line.startsWith("ZER") && line.mid(5) == "?" ? "ZER" : ""};
    }

private:
    FamilyInfo info_{.protocol = "utilcell",
                     .product = "740d",
                     .title = "Utilcell 740D",
                     .rates = {factoryBaud, 9600, 38'400, 4800},
                     .usual = {1, factoryBaud},
                     .highestAddress = highestAddress,
                     .adviceWhenNotFound = Tr::tr("A new 740D is at address 00, where no scan can see it."),
                     .stages = {{"user", Tr::tr("User gain and zero")}},
                     .factoryAdjusted = true,
                     .consoleHint = Tr::tr("A command with the cell's address, such as FIL01? or VAL01. CR is added."),
                     .hold = Hold{"trigger_all", "TRG", true}};
};

} // namespace

const Family& family()
{
    static const UtilcellFamily instance;
    return instance;
}

} // namespace steelyard::utilcell
