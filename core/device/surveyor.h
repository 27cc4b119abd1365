#pragma once

#include "core/device/survey_line.h"

namespace steelyard {

enum class PointState { Confirmed, Contradicted, Open };
QStringList enumNames(PointState);

// What the device's answers say about one inference.
struct Evidence {
    PointState state = PointState::Open;
    QString text;
};

// A reading of the manual that no device has borne out yet. The family's page lists it under the same name.
struct Inference {
    QString name;
    QString claim;
    QString needs;                   // what would settle it, while it is open
    std::function<Evidence()> check; // null where reading cannot settle it
};

// Knows how to ask one family's devices for everything, and what their answers prove. It only reads.
class Surveyor {
public:
    virtual ~Surveyor() = default;

    // These come before the first question and after the last.
    virtual void begin() {}
    virtual void end() {}
    // Gives nothing for a parameter that the driver makes of others.
    virtual std::optional<SurveyQuestion> questionFor(const ParameterSpec& spec) = 0;
    // Whether users may have stored anything they like in it, so that it must stay out of the report.
    [[nodiscard]] virtual bool holdsUserData(const ParameterSpec& /*spec*/) const { return false; }
    // Whether the driver knows it only from what the device sends unasked.
    [[nodiscard]] virtual bool isOnlyOverheard(const ParameterSpec& /*spec*/) const { return false; }
    // It asks nothing until a check is called.
    virtual std::vector<Inference> inferences() = 0;
};

// A Family also derives from this, to offer its survey.
class Surveyable {
public:
    virtual ~Surveyable() = default;

    [[nodiscard]] virtual std::unique_ptr<Surveyor> surveyor(SurveyLine& line) const = 0;
};

// Holds a number against what the inference predicts, and against what its rivals do. The point stays open where they
// lie too close to be told apart, and where the number fits none.
Evidence comparePredictions(double seen, double tolerance, double predicted, const std::vector<double>& rivals);
Evidence evidenceUnreadable();
QString needsAWrite();

} // namespace steelyard
