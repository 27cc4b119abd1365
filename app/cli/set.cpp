#include "app/cli/context.h"
#include "app/cli/output.h"
#include "core/base/tr.h"

namespace steelyard::cli {

namespace {

class SetCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "set"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Write parameters, store them and read them back"); }

    void declare(Options& options) override
    {
        device_.declare(options);
        options.list("SETTING", words_, Tr::tr("KEY=VALUE"), Need::Required);
        options.flag("--volatile", temporary_, Tr::tr("Do not store: only until the next restart"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Family* const family, device_.family());
        SY_ASSIGN(const std::vector<Assignment> assignments, parseAssignments(family->parameters(), words_));
        const ChangeRequest request{.purpose = Tr::tr("edit"), .assignments = assignments, .temporary = temporary_};
        SY_TRY(checkRequest(*family, request));
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device_));
        return context.change(*session, request);
    }

private:
    DeviceOptions device_;
    QStringList words_;
    bool temporary_ = false;
};

} // namespace

CommandPointer setCommand()
{
    return std::make_unique<SetCommand>();
}

} // namespace steelyard::cli
