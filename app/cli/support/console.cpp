#include "core/changes/console.h"
#include "app/cli/context.h"
#include "app/cli/output.h"
#include "core/base/tr.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

class ConsoleCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "console"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Send one raw command, and show what comes back"); }

    void declare(Options& options) override
    {
        device_.declare(options);
        options.list("COMMAND", words_, Tr::tr("Text, or bytes in hexadecimal, as the protocol has it"),
                     Need::Required);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Family* const family, device_.family());
        SY_TRY(family->rawMessage(words_.join(' ').trimmed(), device_.link(*family)));
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device_));
        SY_ASSIGN(const RawCommand command, prepareRaw(*session, *store, words_.join(' ')));
        SY_ASSIGN(const Consent consent, context.consent(command.consequences));
        if (context.common().dryRun) {
            return dryRunOutcome(family->parameters(), {}, command.consequences);
        }
        SY_ASSIGN(const RawReplies replies, sendRaw(*session, *store, command, consent));
        return Outcome{{{"replies", QJsonArray::fromStringList(replies.lines)},
                        {"decoded", QJsonArray::fromStringList(replies.decoded)}},
                       replies.lines.isEmpty() ? Tr::tr("No reply.") : replies.decoded.join('\n'),
                       replies.lines.isEmpty()};
    }

private:
    DeviceOptions device_;
    QStringList words_;
};

} // namespace

CommandPointer consoleCommand()
{
    return std::make_unique<ConsoleCommand>();
}

} // namespace steelyard::cli
