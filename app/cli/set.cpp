#include "app/cli/batch.h"
#include "app/cli/output.h"
#include "app/cli/terminal.h"
#include "core/base/tr.h"

namespace steelyard::cli {

namespace {

Result<Outcome> writeBatch(Context& context, const GroupPlan& batch, const Consent& consent)
{
    SY_ASSIGN(const std::vector<MemberResult> results, applyEach(batch, **context.store(), consent));
    BatchOutcome all;
    for (std::size_t index = 0; index < results.size(); ++index) {
        const auto& [session, plan] = batch.members[index];
        const MemberResult& result = results[index];
        if (result.state == MemberResult::State::NotWritten || result.error) {
            all.addUnwritten(session->link().address, result);
        } else {
            all.addWritten(session->link().address, context.appliedOutcome(*session, plan, result.applied),
                           result.state == MemberResult::State::Written);
        }
    }
    return all.outcome();
}

// Nothing is written unless there is a plan for every device.
Result<Outcome> changeBatch(Context& context, const std::vector<DeviceOptions>& devices, const ChangeRequest& request)
{
    SY_ASSIGN(const Store* const store, context.store());
    GroupPlan batch;
    SY_ASSIGN(const std::optional<Outcome> unready, prepareEach(devices, [&](const DeviceOptions& device) {
                  return context.connect(device).and_then([&](const std::shared_ptr<Session>& session) {
                      return addToBatch(batch, session, *store, request, context.stop());
                  });
              }));
    if (unready) {
        return *unready;
    }
    warnOfSharedCalibration(batch);
    BatchOutcome planned;
    QStringList lines;
    for (const auto& [session, plan] : batch.members) {
        const ParameterTable& table = session->family().parameters();
        planned.add(session->link().address, dryRunOutcome(table, plan.changes, plan.consequences));
        lines << plan.device.name() << changesOutcome(table, plan.changes, {}).text;
    }
    const CommonOptions& common = context.common();
    if (batch.consequences().needAgreement() && !common.yes && !common.dryRun && inputIsTerminal()) {
        tell(lines.join('\n'));
    }
    SY_ASSIGN(const Consent consent, context.consent(batch.consequences()));
    return common.dryRun ? planned.outcome() : writeBatch(context, batch, consent);
}

class SetCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "set"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Write parameters, store them and read them back"); }

    void declare(Options& options) override
    {
        devices_.declare(options);
        options.list("SETTING", words_, Tr::tr("KEY=VALUE"), Need::Required);
        options.flag("--volatile", temporary_, Tr::tr("Do not store: only until the next restart"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Family* const family, devices_.family());
        SY_ASSIGN(const std::vector<Assignment> assignments, parseAssignments(family->parameters(), words_));
        const ChangeRequest request{.purpose = Tr::tr("edit"), .assignments = assignments, .temporary = temporary_};
        SY_TRY(checkRequest(*family, request));
        SY_ASSIGN(const std::vector<DeviceOptions> devices, devices_.all());
        if (devices.size() == 1) {
            SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(devices.front()));
            return context.change(*session, request);
        }
        for (const Assignment& assignment : assignments) {
            SY_TRY(checkBatchSetting(family->parameters().at(assignment.key)));
        }
        return changeBatch(context, devices, request);
    }

private:
    BatchOptions devices_;
    QStringList words_;
    bool temporary_ = false;
};

} // namespace

CommandPointer setCommand()
{
    return std::make_unique<SetCommand>();
}

} // namespace steelyard::cli
