#pragma once

#include "core/jobs/support/survey.h"
#include "tests/support/lab.h"

namespace steelyard {

inline Result<SurveyReport> surveyOn(Lab& lab, const QString& protocol, const QString& bus = "bus",
                                     std::optional<int> address = {})
{
    const Family& family = familyNamed(protocol);
    const LinkSettings usual = family.info().usual;
    return surveyDevice(lab.bus(bus), {&family, {address.value_or(usual.address), usual.baud}});
}

inline QStringList pointsThatAre(const SurveyReport& report, PointState state)
{
    QStringList names;
    for (const SurveyPoint& point : report.points) {
        if (point.state == state) {
            names << point.name;
        }
    }
    return names;
}

inline SurveyedParameter surveyed(const SurveyReport& report, const QString& key)
{
    const auto found = std::ranges::find(report.parameters, key, &SurveyedParameter::key);
    return found != report.parameters.end() ? *found : throw std::runtime_error("not surveyed: " + key.toStdString());
}

} // namespace steelyard
