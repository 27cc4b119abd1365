#pragma once

#include "core/changes/group_plan.h"

// Edits of several devices at once, with a result for each.
namespace steelyard {

// What became of one member of a GroupPlan.
struct MemberResult {
    enum class State {
        NotWritten, // it is as it was
        Unchanged,  // it already held what was wanted
        Written,
        CutOff, // it may hold any mixture of old and new
    };

    State state = State::NotWritten;
    Applied applied;
    std::optional<Error> error; // only of the device that failed; those after it were not tried

    // A whole sentence, without the error.
    [[nodiscard]] QString describe() const;
};

// Gives the reason why a setting cannot be written as part of a batch, if there is one.
Result<void> checkBatchSetting(const ParameterSpec& spec);
// Adds a device's plan to a batch. It refuses one that would move the device away from the others.
Result<void> addToBatch(GroupPlan& batch, const std::shared_ptr<Session>& session, const Store& store,
                        const ChangeRequest& request, const std::stop_token& stop = {});
QString sharedCalibrationWarning(const ParameterSpec& spec);
// Adds a note to each plan that gives a calibration value to more than one device.
void warnOfSharedCalibration(GroupPlan& batch);

// As GroupPlan::apply(), but a device's failure is in its own result.
Result<std::vector<MemberResult>> applyEach(const GroupPlan& group, const Store& store, const Consent& consent);

} // namespace steelyard
