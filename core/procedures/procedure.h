#pragma once

#include "core/changes/apply.h"
#include "core/procedures/points.h"

namespace steelyard {

struct ErrorPoint {
    double x = 0;
    double before = 0;
    double after = 0;
};

struct ProcedurePreview {
    QString xTitle;
    QString errorTitle;
    std::vector<ErrorPoint> errors;
    QStringList figures;
    std::vector<Change> changes;
    Consequences consequences; // its notes include the advice
};

// What the device showed afterwards, against what the new settings should make of the load that was on it.
struct DeviceCheck {
    double expected = 0;
    double shown = 0;
    double tolerance = 0;

    [[nodiscard]] bool passed() const;
    [[nodiscard]] QString describe() const;
    [[nodiscard]] Error failure() const;
};

struct ProcedureOutcome {
    std::vector<Change> changes;
    DeviceCheck check;
    bool inDevice = true; // or else only on this computer
};

// Capture, preview, commit, check: on one device, driven alike by a wizard and a command. Nothing is stored before
// commit(), and cancel() puts back whatever was changed on the way.
class Procedure : public PointTaker {
public:
    Procedure(std::shared_ptr<Session> session, Store store) : session_(std::move(session)), store_(std::move(store)) {}

    // What committing will mean for the seal, so that the user can be asked before any weight is moved.
    [[nodiscard]] const Consequences& foreseen() const { return foreseen_; }

    virtual Result<ProcedurePreview> preview() = 0;
    // If the check fails, the old settings are back and the error says so.
    virtual Result<ProcedureOutcome> commit(const Consent& consent, const CaptureControl& control) = 0;
    Result<void> cancel();

protected:
    template <typename Function>
    auto ask(Function question)
    {
        return session_->run([&](Connection& connection) { return question(connection.device()); });
    }

    // Unsupported for a device that cannot be calibrated.
    Result<void> foresee(bool writesDevice);
    // Through the write path, remembering what cancel() must put back.
    Result<Applied> change(ChangeRequest request, const Consent& consent);
    // The error, once the old settings are back.
    Error withdraw(Error error);
    // What has been changed stays; returns it.
    std::vector<Change> keepChanges();
    virtual void cancelled() {}
    [[nodiscard]] virtual QString purpose() const = 0;

    std::shared_ptr<Session> session_;
    Store store_;

private:
    Consequences foreseen_;
    std::vector<Change> touched_; // all that differs from when it began
};

} // namespace steelyard
