#include "core/procedures/procedure.h"

#include "core/base/tr.h"

#include <cmath>

namespace steelyard {

bool DeviceCheck::passed() const
{
    return std::abs(shown - expected) <= tolerance;
}

QString DeviceCheck::describe() const
{
    const int decimals = std::clamp(1 - static_cast<int>(std::floor(std::log10(tolerance))), 0, 9);
    return Tr::tr("Check: the reading is %1, where %2 ± %3 was expected.")
        .arg(localFixed(shown, decimals), localFixed(expected, decimals), localFixed(tolerance, decimals));
}

Error DeviceCheck::failure() const
{
    return {ErrorKind::NotWritten,
            describe() + ' ' + Tr::tr("The load may have moved, or the device holds a zero of its own.")};
}

Result<void> Procedure::foresee(bool writesDevice)
{
    if (!writesDevice) {
        return {};
    }
    return session_->run([this](Connection& connection) -> Result<void> {
        Device& device = connection.device();
        if (device.calibrator() == nullptr) {
            return fail(ErrorKind::Unsupported, Tr::tr("%1 cannot be calibrated.").arg(device.family().info().title));
        }
        SY_ASSIGN(const Seal seal, device.seal());
        SY_ASSIGN(const DeviceRecord record, recordOf(store_, connection));
        foreseen_ = sealConsequences(seal, record.sealed, device.calibrator()->traits(), true);
        return {};
    });
}

Result<Applied> Procedure::change(ChangeRequest request, const Consent& consent)
{
    request.purpose = purpose();
    SY_ASSIGN(const Plan plan, planOn(*session_, store_, request));
    SY_TRY(plan.consequences.check(consent));
    // Noted first, so that cancel() also knows of what was cut off.
    for (const Change& planned : plan.changes) {
        if (std::ranges::find(touched_, planned.key, &Change::key) == touched_.end()) {
            touched_.push_back(planned);
        }
    }
    SY_ASSIGN(const Applied applied, applyOn(*session_, store_, plan, consent));
    for (const Change& done : applied.changes) {
        if (const auto known = std::ranges::find(touched_, done.key, &Change::key); known != touched_.end()) {
            known->after = done.after;
        }
    }
    return applied;
}

std::vector<Change> Procedure::keepChanges()
{
    return std::exchange(touched_, {});
}

Error Procedure::withdraw(Error error)
{
    const Result<void> restored = cancel();
    error.message += ' ' + (restored ? Tr::tr("The old settings are back.") : restored.error().message);
    return error;
}

Result<void> Procedure::cancel()
{
    ChangeRequest request{.purpose = Tr::tr("putting back after %1").arg(purpose())};
    for (const Change& touched : touched_) {
        if (session_->family().info().hasTemporarySettings) {
            request.revert << touched.key;
        } else {
            request.assignments.push_back({touched.key, touched.before});
        }
    }
    if (!touched_.empty()) {
        SY_TRY(planAndApply(*session_, store_, request, {.breakSeal = true}));
    }
    touched_.clear();
    cancelled();
    return {};
}

} // namespace steelyard
