#pragma once

#include "app/cli/context.h"
#include "core/base/tr.h"
#include "core/jobs/scale/certificate_details.h"

namespace steelyard::cli {

// It touches no device, so a dry run has nothing to show.
class StoreCommand : public Command {
public:
    Result<Outcome> run(Context& context) final
    {
        if (context.common().dryRun) {
            return fail(ErrorKind::BadInput, Tr::tr("This command changes no device, and has no dry run."));
        }
        SY_ASSIGN(const Store* const store, context.store());
        return work(*store);
    }

private:
    virtual Result<Outcome> work(const Store& store) = 0;
};

// Nothing for an option that was left out. One that was given as "" clears its field.
inline std::optional<QString> optionText(const QString& option)
{
    return option.isNull() ? std::nullopt : std::optional(option.trimmed());
}

struct NameplateOptions {
    Nameplate typed;

    void declare(Options& options);
    [[nodiscard]] Nameplate appliedTo(const Nameplate& plate) const;
};

} // namespace steelyard::cli
