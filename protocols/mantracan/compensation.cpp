#include "protocols/mantracan/compensation.h"

#include "core/base/tr.h"
#include "protocols/mantracan/table.h"

namespace steelyard::mantracan {

TableEnds Compensation::linearityEnds() const
{
    return {"CRAW", "CELL", linearityPoints};
}

TableEnds Compensation::temperatureEnds() const
{
    return {"MVV", "CMVV", temperaturePoints};
}

std::vector<Assignment> Compensation::settingsFor(const std::vector<Knot>& corrections) const
{
    std::vector<Assignment> settings{{"CLN", static_cast<double>(corrections.size())}};
    for (std::size_t index = 0; index < corrections.size(); ++index) {
        settings.push_back({QString("CLX%1").arg(index + 1), corrections[index].x});
        settings.push_back({QString("CLK%1").arg(index + 1), 1e3 * corrections[index].y});
    }
    return settings;
}

std::vector<Assignment> Compensation::settingsFor(const TemperatureTable& table) const
{
    std::vector<Assignment> settings{{"CTN", static_cast<double>(table.gains.size())}};
    for (std::size_t index = 0; index < table.gains.size(); ++index) {
        settings.push_back({QString("CT%1").arg(index + 1), table.gains[index].x});
        settings.push_back({QString("CTG%1").arg(index + 1), 1e6 * table.gains[index].y});
        settings.push_back({QString("CTO%1").arg(index + 1), 1e4 * table.offsets[index].y});
    }
    return settings;
}

Result<void> Compensation::checkUsable(Device& device) const
{
    SY_ASSIGN(const double rate, device.readNumber("RATE"));
    if (rate == rateWithoutTables) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("At 200 readings a second (RATE 8) the device ignores its tables. Choose a lower rate first."));
    }
    return {};
}

} // namespace steelyard::mantracan
