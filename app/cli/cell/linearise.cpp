#include "app/cli/cell/procedures.h"
#include "core/base/tr.h"
#include "core/jobs/cell/linearisation.h"

namespace steelyard::cli {

namespace {

class LineariseCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "linearise"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Take loads, and make a linearity table"); }

    void declare(Options& options) override
    {
        devices_.declare(options);
        options.text("--loads", loads_, Tr::tr("In the weight's unit, and in the order to take them, as 0,250,500"),
                     Need::Required);
        options.flag("--up-and-down", upAndDown_, Tr::tr("Take them rising, and then falling"));
        method_.declare(options);
        instrument_.declare(options);
        prompter_.declare(options);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const TableMethod method, method_.method());
        SY_ASSIGN(const std::vector<double> loads, parseNumberList(loads_, DecimalMark::Point));
        SY_TRY(checkLoads(loads));
        SY_ASSIGN(const std::vector<DeviceOptions> devices, devices_.all());
        SY_ASSIGN(const auto reference, instrument_.open(context, {devices.front().port}));
        return prompter_.drive(context, devices, LinearisationSetUp{upAndDown_ ? upAndDown(loads) : loads, method},
                               {reference});
    }

private:
    BatchOptions devices_;
    ReferenceOption instrument_;
    MethodOption method_;
    Prompter prompter_;
    QString loads_;
    bool upAndDown_ = false;
};

} // namespace

CommandPointer lineariseCommand()
{
    return std::make_unique<LineariseCommand>();
}

} // namespace steelyard::cli
