#pragma once

#include "ui/model/job_request.h"

#include <functional>
#include <variant>

namespace steelyard::ui {

// What a button beside a notice does. One that opens a job is offered only if that job exists.
struct Cure {
    QString name; // of its button
    QString label;
    std::variant<JobRequest, std::function<void()>> action;
};

// Something that the window tells the user.
struct Notice {
    // News fades. The others stand until they are dismissed, and nothing covers an accident.
    enum class Kind { News, Advice, Trouble, Accident };

    Kind kind = Kind::News;
    QString text;
    std::vector<Cure> cures;
    QString topic; // a later notice on the same topic takes its place
};

[[nodiscard]] Cure historyCure();
// That of the notice about an entry of the history.
[[nodiscard]] QString topicOfChange(qint64 entry);

} // namespace steelyard::ui
