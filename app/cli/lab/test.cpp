#include "app/cli/lab/lab.h"
#include "app/cli/output.h"
#include "core/base/enums.h"
#include "core/jobs/lab/outside_programs.h"

namespace steelyard::cli {
namespace {

class LabTestCommand final : public Command {
    [[nodiscard]] QString name() const override { return "lab test"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Try one of the programs that a test plan names"); }

    void declare(Options& options) override
    {
        options.input("PLAN", path_, Tr::tr("Its file"), Need::Required);
        options.text("ROLE", role_, "chamber, loader, thermometer", Need::Required);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const TestPlan plan, TestPlan::load(path_));
        SY_ASSIGN(const EquipmentRole role, enumNamed<EquipmentRole>(role_));
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const Consequences foreseen, foreseeProgramTest(*store, plan, role));
        SY_ASSIGN(const Consent consent, context.consent(foreseen));
        if (context.common().dryRun) {
            return Outcome{{{"dry_run", true}, {"needs_yes", foreseen.needAgreement()}},
                           Tr::tr("Dry run: nothing was changed.")};
        }
        SY_ASSIGN(const QString result, testProgram(*store, plan, role, consent, context.stop()));
        return Outcome{{{"result", result}}, result};
    }

    QString path_;
    QString role_;
};

} // namespace

CommandPointer labTestCommand()
{
    return std::make_unique<LabTestCommand>();
}

} // namespace steelyard::cli
