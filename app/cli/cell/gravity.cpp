#include "app/cli/command.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/metrology/units.h"

namespace steelyard::cli {

namespace {

class GravityCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "gravity"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Work out the gravity at a place"); }

    void declare(Options& options) override
    {
        options.number("--latitude", latitude_, Tr::tr("In degrees"), Need::Required);
        options.number("--height", height_, Tr::tr("Above the sea, in m"), Need::Required);
    }

    Result<Outcome> run(Context& /*context*/) override
    {
        SY_ASSIGN(const double gravity, gravityAt(*latitude_, *height_));
        return Outcome{{{"g", gravity}}, localFixed(gravity, 7) + " m/s²"};
    }

private:
    std::optional<double> latitude_;
    std::optional<double> height_;
};

} // namespace

CommandPointer gravityCommand()
{
    return std::make_unique<GravityCommand>();
}

} // namespace steelyard::cli
