#include "core/changes/numeric_settings.h"

namespace steelyard {

Result<NumericSettings> readSettings(Session& session, const QStringList& keys, const std::stop_token& stop)
{
    NumericSettings settings;
    for (const QString& key : keys) {
        SY_ASSIGN(const Value value, session.read(session.family().parameters().at(key), stop));
        settings[key] = numberOf(value);
    }
    return settings;
}

std::vector<Assignment> toAssignments(const NumericSettings& settings)
{
    std::vector<Assignment> assignments;
    for (const auto& [key, value] : settings) {
        assignments.push_back({key, value});
    }
    return assignments;
}

} // namespace steelyard
