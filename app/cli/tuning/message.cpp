#include "app/cli/context.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/changes/numeric_settings.h"

namespace steelyard::cli {

namespace {

template <typename Item>
Result<Item> findByKey(const std::vector<Item>& items, const QString& key)
{
    QStringList keys;
    for (const Item& item : items) {
        if (item.key.compare(key, Qt::CaseInsensitive) == 0) {
            return item;
        }
        keys << item.key;
    }
    return fail(ErrorKind::BadInput, Tr::tr("There is no “%1”. Choose from: %2.").arg(key.left(40), keys.join(", ")));
}

class MessageCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "message"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Compose a streamed CAN message, and see its bytes");
    }

    void declare(Options& options) override
    {
        device_.declare(options);
        options.text("MESSAGE", message_, Tr::tr("MSG1 to MSG4, SON or SOFF"), Need::Required);
        options.list("SETTING", words_, Tr::tr("KEY=VALUE"));
        options.text("--preset", preset_, Tr::tr("Start from canopen or j1939"));
        options.number("--value", value_, Tr::tr("The value to show the bytes for; 123.456 if not given"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Family* const family, device_.family());
        const MessageComposer* const composer = family->composer();
        if (composer == nullptr) {
            return fail(ErrorKind::Unsupported, Tr::tr("%1 has no messages to compose.").arg(family->info().title));
        }
        const LinkSettings link = device_.link(*family);
        SY_ASSIGN(const MessageSlot message, findByKey(composer->messages(link), message_));
        NumericSettings edits;
        if (!preset_.isEmpty()) {
            SY_ASSIGN(const MessagePreset preset, findByKey(message.presets, preset_));
            edits = preset.settings;
        }
        SY_ASSIGN(const std::vector<Assignment> typed, parseAssignments(family->parameters(), words_));
        for (const Assignment& assignment : typed) {
            edits[assignment.key] = numberOf(assignment.value);
        }
        const ChangeRequest request{.purpose = Tr::tr("stream message"), .assignments = toAssignments(edits)};
        SY_TRY(checkRequest(*family, request));

        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device_));
        SY_ASSIGN(NumericSettings present, readSettings(*session, message.parameters, context.stop()));
        edits.merge(present);
        SY_ASSIGN(const CanFrame frame, composer->compose(message, edits, value_.value_or(123.456)));
        SY_ASSIGN(Outcome outcome, context.change(*session, request));
        const QString bytes = TrafficEntry{.payload = frame}.rawText();
        outcome.json.insert("frame", bytes);
        outcome.text += '\n' + bytes;
        return outcome;
    }

private:
    DeviceOptions device_;
    QString message_;
    QStringList words_;
    QString preset_;
    std::optional<double> value_;
};

} // namespace

CommandPointer messageCommand()
{
    return std::make_unique<MessageCommand>();
}

} // namespace steelyard::cli
