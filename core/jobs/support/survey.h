#pragma once

#include "core/device/session.h"
#include "core/device/surveyor.h"

namespace steelyard {

struct SurveyPoint {
    QString name;
    PointState state = PointState::Open;
    QString claim;
    QString evidence;
    QString needs; // what would settle it; empty unless it is open

    // Joins the last two.
    [[nodiscard]] QString details() const;
};

enum class ParameterState { Read, NoValue, Unexpected, Refused, Silent, Garbled, NotAsked, LeftOut };
QStringList enumNames(ParameterState);
// These two are for people.
QString stateText(PointState state);
QString stateText(ParameterState state);

struct SurveyedParameter {
    QString key;
    ParameterState state = ParameterState::NotAsked;
    std::optional<Value> value; // as the driver reads it from the trace
    QString remark;             // why the driver has no value, or doubts it

    [[nodiscard]] bool troubled() const;
};

// It names no customer, site, scale, user, computer, port or folder, and holds nothing that users store in a device.
struct SurveyReport {
    const Family* family = nullptr;
    LinkSettings link;
    bool simulated = false;
    bool noisy = false;
    QString driverProblem; // why the driver cannot connect; empty if it can
    std::vector<SurveyPoint> points;
    std::vector<SurveyedParameter> parameters;
    QStringList traffic;

    [[nodiscard]] bool contradicted() const;
    // Whether the driver connects and understands every parameter, and nothing is contradicted.
    [[nodiscard]] bool clean() const;
    // False if all that came back was garbled, as at a wrong rate.
    [[nodiscard]] bool understood() const;
    // Gives the counts and whatever limits their worth, in a few sentences.
    [[nodiscard]] QString summary() const;
};

// Tells the user what a report holds, and what it leaves out.
QString surveyContents();

struct SurveyRequest {
    const Family* family = nullptr;
    LinkSettings link;
    // A driver that is connected to the device already. It first gives back what it has borrowed.
    std::weak_ptr<Connection> connection;
    // It is called on the bus's thread.
    std::function<void(int done, int total)> progress;
};

// Asks for every readable parameter, and checks the family's inferences. It only reads, and needs no driver that
// connects. The bus does nothing else meanwhile.
Result<SurveyReport> surveyDevice(Bus& bus, const SurveyRequest& request, const std::stop_token& stop = {});

} // namespace steelyard
