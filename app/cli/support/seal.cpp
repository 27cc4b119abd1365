#include "app/cli/context.h"
#include "core/base/tr.h"
#include "core/changes/seals.h"

namespace steelyard::cli {

namespace {

class SealCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "seal"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Show a device's seal, or mark it as sealed"); }

    void declare(Options& options) override
    {
        device_.declare(options);
        options.flag("--mark", mark_, Tr::tr("Refuse metrological changes from now on; --break-seal lifts the mark"));
    }

    Result<Outcome> run(Context& context) override
    {
        const CommonOptions& common = context.common();
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device_));
        const bool changes = (mark_ || common.breakSeal) && !common.dryRun;
        SY_ASSIGN(const SealStatus status,
                  changes ? setSealMark(*session, *store, mark_) : sealStatus(*session, *store));
        return Outcome{{{"sealed", status.sealed()},
                        {"marked", status.marked},
                        {"legal_switch", status.seal.legalSwitch},
                        {"seal_counter", orNull(status.seal.counter)}},
                       status.describe()};
    }

private:
    DeviceOptions device_;
    bool mark_ = false;
};

} // namespace

CommandPointer sealCommand()
{
    return std::make_unique<SealCommand>();
}

} // namespace steelyard::cli
