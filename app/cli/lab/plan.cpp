#include "app/cli/lab/lab.h"
#include "app/cli/output.h"
#include "core/base/enums.h"

namespace steelyard::cli {
namespace {

class LabPlanCommand final : public Command {
    [[nodiscard]] QString name() const override { return "lab plan"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Write a test plan from a template, to edit and run");
    }

    void declare(Options& options) override
    {
        options.text("TEMPLATE", kind_, enumNames(PlanTemplate()).join(", "), Need::Required);
        options.number("--capacity", capacity_, Tr::tr("The greatest load, in --unit"), Need::Required);
        options.text("--unit", unit_, Tr::tr("That of the loads and of vmin; kg if not given"));
        options.output("--output", path_, Tr::tr("The file to write"), Need::Required);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const PlanTemplate kind, enumNamed<PlanTemplate>(kind_));
        const TestPlan plan = TestPlan::from(kind, *capacity_, Unit(unit_));
        if (!shouldWrite(context.common(), path_)) {
            SY_TRY(plan.check());
            return Outcome{{{"file", path_}, {"dry_run", true}}};
        }
        SY_TRY(plan.save(path_));
        return Outcome{{{"file", path_}}, Tr::tr("Saved as %1.").arg(path_)};
    }

    QString kind_;
    std::optional<double> capacity_;
    QString unit_ = "kg";
    QString path_;
};

} // namespace

CommandPointer labPlanCommand()
{
    return std::make_unique<LabPlanCommand>();
}

} // namespace steelyard::cli
