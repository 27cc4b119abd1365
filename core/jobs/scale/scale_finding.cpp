#include "core/jobs/scale/scale_finding.h"

namespace steelyard {

QStringList enumNames(ScaleFault /*any*/)
{
    return {"dead", "intermittent", "drifting", "no-return", "binding", "rocking", "bus"};
}

bool ScaleFinding::concerns(std::size_t position) const
{
    return std::ranges::find(positions, position) != positions.end();
}

std::optional<std::size_t> ScaleFinding::cellToReplace() const
{
    if (positions.size() != 1 || fault == ScaleFault::Binding || fault == ScaleFault::Rocking) {
        return std::nullopt;
    }
    return positions.front();
}

QString positionsText(const std::vector<std::size_t>& positions)
{
    QStringList numbers;
    std::ranges::transform(positions, std::back_inserter(numbers),
                           [](std::size_t position) { return QString::number(position + 1); });
    return numbers.join(", ");
}

} // namespace steelyard
