#include "app/cli/context.h"
#include "core/base/tr.h"

namespace steelyard::cli {

namespace {

class DoCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "do"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Run an action"); }

    void declare(Options& options) override
    {
        device_.declare(options);
        options.text("ACTION", action_, Tr::tr("zero, tare, reset or an action's key, with =VALUE if it takes one"),
                     Need::Required);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Family* const family, device_.family());
        ActionCall call{action_.section('=', 0, 0)};
        if (action_.contains('=')) {
            SY_ASSIGN(call.argument, parseNumber(action_.section('=', 1), DecimalMark::Point));
        }
        const ChangeRequest request{.purpose = call.key, .action = call};
        SY_TRY(checkRequest(*family, request));
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device_));
        return context.change(*session, request);
    }

private:
    DeviceOptions device_;
    QString action_;
};

} // namespace

CommandPointer doCommand()
{
    return std::make_unique<DoCommand>();
}

} // namespace steelyard::cli
