#pragma once

#include "core/jobs/support/survey.h"

#include <QJsonObject>

namespace steelyard {

// All of a report but its trace.
QJsonObject toJson(const SurveyReport& report);
Result<void> saveSurvey(const QString& path, const SurveyReport& report);
Result<SurveyReport> loadSurvey(const QString& path, const Families& families);

} // namespace steelyard
