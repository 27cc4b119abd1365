#include "app/cli/output.h"
#include "app/wiring/environment.h"
#include "core/base/tr.h"
#include "core/store/store_checks.h"
#include "core/store/store_copies.h"

namespace steelyard::cli {
namespace {

// The damage, if there is any. Other failures, such as a file that may not be read, stay failures.
Result<std::optional<QString>> damageToStore()
{
    const StoreCheck check = checkStore(app::dataFolder());
    if (check.damaged) {
        return check.version.error().message;
    }
    SY_TRY(check.version);
    return std::nullopt;
}

QJsonObject copyJson(const StoreCopy& copy)
{
    return {{"number", copy.number}, {"time", copy.time.toUTC().toString(Qt::ISODate)}, {"file", copy.path}};
}

Outcome replacedOutcome(const QString& done, const QString& aside)
{
    return {{{"set_aside", orNull(givenText(aside))}},
            aside.isEmpty() ? done : done + ' ' + Tr::tr("The former store is in %1.").arg(aside)};
}

class CheckStoreCommand final : public Command {
    [[nodiscard]] QString name() const override { return "store check"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Check the store of history, seal marks and records, and list its copies");
    }
    void declare(Options& /*options*/) override {}

    Result<Outcome> run(Context& /*context*/) override
    {
        const QString path = Store::pathIn(app::dataFolder());
        SY_ASSIGN(const std::optional<QString> damage, damageToStore());
        const QString sound = storeIsYetToBeMade(app::dataFolder()) ? Tr::tr("The store %1 has not been made yet.")
                                                                    : Tr::tr("The store %1 is sound.");
        QJsonArray copies;
        std::vector<QStringList> rows;
        for (const StoreCopy& copy : StoreCopies(app::dataFolder()).all()) {
            const bool usable = copy.isSound();
            QJsonObject entry = copyJson(copy);
            entry.insert("sound", usable);
            copies.append(entry);
            rows.push_back(
                {Tr::tr("Copy %1").arg(copy.number), localTime(copy.time), usable ? QString() : Tr::tr("damaged")});
        }
        return Outcome{{{"file", path}, {"sound", !damage}, {"damage", orNull(damage)}, {"copies", copies}},
                       QString(damage.value_or(sound.arg(path)) + '\n' + columns(rows)).trimmed(),
                       damage.has_value()};
    }
};

class RestoreStoreCommand final : public Command {
    [[nodiscard]] QString name() const override { return "store restore"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Set the store aside, and put an automatic copy in its place");
    }
    void declare(Options& options) override
    {
        options.whole("--copy", number_, Tr::tr("Its number; the latest sound one if not given"));
    }

    [[nodiscard]] Result<StoreCopy> chosen(const StoreCopies& copies) const
    {
        if (!number_) {
            const std::optional<StoreCopy> latest = copies.latestSound();
            if (!latest) {
                return fail(ErrorKind::Storage, Tr::tr("There is no sound copy. “store reset” starts an empty store."));
            }
            return *latest;
        }
        const std::vector<StoreCopy> all = copies.all();
        const auto found = std::ranges::find(all, *number_, &StoreCopy::number);
        if (found == all.end() || !found->isSound()) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("There is no sound copy %1. “store check” lists them.").arg(*number_));
        }
        return *found;
    }

    Result<Outcome> run(Context& context) override
    {
        const StoreCopies copies(app::dataFolder());
        SY_ASSIGN(const StoreCopy copy, chosen(copies));
        if (context.common().dryRun) {
            return Outcome{{{"dry_run", true}, {"copy", copyJson(copy)}},
                           copy.describe() + '\n' + Tr::tr("Dry run: nothing was changed.")};
        }
        SY_ASSIGN(const std::optional<QString> damage, damageToStore());
        if (!damage) {
            SY_TRY(context.agreeTo(Tr::tr("The store is not damaged. %1").arg(copy.describe())));
        }
        SY_ASSIGN(const QString aside, copies.restore(copy));
        Outcome outcome = replacedOutcome(Tr::tr("Restored. %1").arg(copy.describe()), aside);
        outcome.json.insert("copy", copyJson(copy));
        return outcome;
    }

    std::optional<int> number_;
};

class ResetStoreCommand final : public Command {
    [[nodiscard]] QString name() const override { return "store reset"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Set the store and its copies aside, and start an empty one");
    }
    void declare(Options& /*options*/) override {}

    Result<Outcome> run(Context& context) override
    {
        const QString warning = Tr::tr("An empty store has no history, no seal marks and no records.");
        if (context.common().dryRun) {
            return Outcome{{{"dry_run", true}}, warning + '\n' + Tr::tr("Dry run: nothing was changed.")};
        }
        SY_TRY(context.agreeTo(warning));
        QString aside;
        if (!storeIsYetToBeMade(app::dataFolder())) {
            SY_ASSIGN(aside, StoreCopies(app::dataFolder()).startAfresh());
        }
        SY_TRY(context.store());
        return replacedOutcome(Tr::tr("The store is now empty."), aside);
    }
};

} // namespace

std::vector<CommandPointer> storeRepairCommands()
{
    return commandsOf<CheckStoreCommand, RestoreStoreCommand, ResetStoreCommand>();
}

} // namespace steelyard::cli
