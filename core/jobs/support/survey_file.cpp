#include "core/jobs/support/survey_file.h"

#include "core/base/enums.h"
#include "core/base/tr.h"
#include "core/store/document.h"
#include "core/store/procedure_records.h"

#include <QCoreApplication>
#include <QJsonArray>

namespace steelyard {

namespace {

DocumentFormat surveyFormat()
{
    return {"steelyard-survey", 1, 8'000'000, Tr::tr("a Steelyard survey report")};
}

Result<SurveyReport> surveyFromJson(const QJsonObject& json, const Families& families)
{
    SurveyReport report{.link = {json["address"].toInt(), json["baud"].toInt(), json["extended"].toBool()},
                        .simulated = json["simulated"].toBool(),
                        .noisy = json["noisy"].toBool(),
                        .driverProblem = json["driver_problem"].toString(),
                        .traffic = json["traffic"].toVariant().toStringList()};
    SY_ASSIGN(report.family, findFamily(families, json["protocol"].toString()));
    for (const auto& entry : json["points"].toArray()) {
        const QJsonObject point = entry.toObject();
        SY_ASSIGN(const PointState state, enumNamed<PointState>(point["state"].toString()));
        report.points.push_back({point["name"].toString(), state, point["claim"].toString(),
                                 point["evidence"].toString(), point["needs"].toString()});
    }
    for (const auto& entry : json["parameters"].toArray()) {
        const QJsonObject row = entry.toObject();
        SurveyedParameter parameter{.key = row["key"].toString(), .remark = row["remark"].toString()};
        SY_TRY(report.family->parameters().find(parameter.key));
        SY_ASSIGN(parameter.state, enumNamed<ParameterState>(row["state"].toString()));
        if (row["value"].isString()) {
            parameter.value = row["value"].toString();
        } else if (row["value"].isDouble()) {
            parameter.value = row["value"].toDouble();
        }
        report.parameters.push_back(parameter);
    }
    return report;
}

} // namespace

QJsonObject toJson(const SurveyReport& report)
{
    QJsonArray points;
    for (const SurveyPoint& point : report.points) {
        points.append(QJsonObject{{"name", point.name},
                                  {"state", nameOf(point.state)},
                                  {"claim", point.claim},
                                  {"evidence", point.evidence},
                                  {"needs", point.needs}});
    }
    QJsonArray parameters;
    for (const SurveyedParameter& parameter : report.parameters) {
        QJsonObject row{{"key", parameter.key},
                        {"state", nameOf(parameter.state)},
                        {"value", parameter.value ? toJson(*parameter.value) : QJsonValue()}};
        if (!parameter.remark.isEmpty()) {
            row.insert("remark", parameter.remark);
        }
        parameters.append(row);
    }
    return {{"protocol", report.family->info().protocol},
            {"address", report.link.address},
            {"baud", report.link.baud},
            {"extended", report.link.extended},
            {"simulated", report.simulated},
            {"noisy", report.noisy},
            {"driver_problem", report.driverProblem.isEmpty() ? QJsonValue() : report.driverProblem},
            {"points", points},
            {"parameters", parameters}};
}

Result<void> saveSurvey(const QString& path, const SurveyReport& report)
{
    QJsonObject json = toJson(report);
    json.insert("about", report.summary() + ' ' + surveyContents());
    json.insert("program", QCoreApplication::applicationVersion());
    json.insert("traffic", QJsonArray::fromStringList(report.traffic));
    return saveDocument(path, surveyFormat(), json);
}

Result<SurveyReport> loadSurvey(const QString& path, const Families& families)
{
    SY_ASSIGN(const QJsonObject json, loadDocument(path, {surveyFormat()}));
    return surveyFromJson(json, families).map_error([&](const Error& error) {
        return Error{ErrorKind::BadInput, QString("%1: %2").arg(path, error.message)};
    });
}

} // namespace steelyard
