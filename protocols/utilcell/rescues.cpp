#include "protocols/utilcell/rescues.h"

#include "core/base/tr.h"
#include "core/bus/line.h"
#include "protocols/utilcell/client.h"

namespace steelyard::utilcell {

namespace {

constexpr int everyCell = 0;
constexpr int everyNewCell = 99;

// Either form may be repeated: the first names one cell, and the second finds none left at 00.
Result<std::vector<LinkSettings>> giveAddress(Line& line, const std::vector<int>& rates, int to, int address,
                                              const QByteArray& tail)
{
    SY_ASSIGN(const Link* const link, line.link());
    const QByteArray request =
        encodeRequest("ADR", to, ',' + QByteArray::number(address).rightJustified(2, '0') + tail);
    std::vector<LinkSettings> unsure;
    for (const int rate : rates) {
        SY_TRY(line.serial().use(lineSettings(rate)));
        const Result<QByteArray> reply = line.serial().ask(orderRequest(request), 2);
        if (reply && parseAcknowledgement(*reply) == true) {
            return std::vector<LinkSettings>{{address, rate}};
        }
        if (!outcomeUnknown(reply)) {
            SY_TRY(reply);
        }
        unsure.push_back({address, rate}); // the acknowledgement may have been lost
        if (link->hasFixedRate()) {
            break;
        }
    }
    return unsure;
}

} // namespace

std::vector<Rescue> rescues(const std::vector<int>& rates)
{
    const auto bySerial = [rates](Line& line, const RescueCall& call) -> Result<std::vector<LinkSettings>> {
        bool isNumber = false;
        const uint serial = call.serial.toUInt(&isNumber);
        if (!isNumber || serial > 99'999'999) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("A 740D's serial number has up to eight digits, and nothing else."));
        }
        return giveAddress(line, call.ratesAmong(rates), everyCell, call.freeAddress, ',' + QByteArray::number(serial));
    };
    return {
        {.key = "by-serial",
         .title = Tr::tr("By serial number"),
         .explanation = Tr::tr("Give a free address to the cell with this serial number. That reaches a new cell, "
                               "and one of two that share an address."),
         .warning = Tr::tr("The cell with this serial number gets a new address."),
         .needsSerial = true,
         .takesAddress = true,
         .send = bySerial},
        {.key = "new-cell",
         .title = Tr::tr("As the only new cell"),
         .explanation = Tr::tr("Give a free address to a new cell. At its factory address 00, no scan can find it."),
         .warning = Tr::tr("Every cell at 00 gets the same new address, so only one new cell may be connected."),
         .takesAddress = true,
         .send = [rates](Line& line, const RescueCall& call) {
             return giveAddress(line, call.ratesAmong(rates), everyNewCell, call.freeAddress, {});
         }}};
}

} // namespace steelyard::utilcell
