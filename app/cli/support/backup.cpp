#include "app/cli/batch.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/changes/restore.h"
#include "core/jobs/support/support_bundle.h"
#include "protocols/registry/families.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

class BackupCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "backup"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Save every setting of a device to a file"); }

    void declare(Options& options) override
    {
        devices_.declare(options);
        options.output("FILE", path_, Tr::tr("The file to write; with several addresses, each gets NAME-ADDRESS.EXT"),
                       Need::Required);
    }

    Result<Outcome> run(Context& context) override
    {
        return devices_.forEachWithFile(context, path_, [&](const DeviceOptions& device, const QString& path) {
            return backUp(context, device, path);
        });
    }

private:
    static Result<Outcome> backUp(Context& context, const DeviceOptions& device, const QString& path)
    {
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device));
        const bool dryRun = context.common().dryRun;
        SY_ASSIGN(const Backup backup, session->run(
                                           [&](Connection& connection) {
                                               return dryRun ? takeBackup(connection)
                                                             : backUpTo(connection, *store, path);
                                           },
                                           context.stop()));
        const auto count = static_cast<int>(backup.settings.size());
        std::ranges::for_each(backup.gaps(), tell);
        return Outcome{
            {{"file", path},
             {"settings", count},
             {"changes", QJsonArray()},
             {"unreadable", toJson(backup)["unreadable"]}},
            dryRun ? Tr::tr("Dry run: nothing was changed.")
                   : Tr::tr("%1 settings of %2 are in %3.").arg(QString::number(count), backup.describe(), path)};
    }

    BatchOptions devices_;
    QString path_;
};

Result<Comparison> compareFileWithDevice(Context& context, const DeviceOptions& device, const Backup& wanted,
                                         const RestoreOptions& options, std::shared_ptr<Session>& session)
{
    SY_ASSIGN(const Family* const family, device.family());
    SY_TRY(checkSameProduct(*family, wanted));
    SY_ASSIGN(session, context.connect(device));
    return compareWithDevice(*session, wanted, options, context.stop());
}

class DiffCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "diff"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Compare a device with a backup, or two backups"); }

    void declare(Options& options) override
    {
        device_.declare(options, Need::Optional);
        options.inputs("FILE", paths_, Tr::tr("One with a device, or two without"), Need::Required);
    }

    Result<Outcome> run(Context& context) override
    {
        if (paths_.size() != (device_.port.isEmpty() ? 2 : 1)) {
            return fail(ErrorKind::BadInput, Tr::tr("Name a device and one file, or two files and no device."));
        }
        SY_ASSIGN(const Backup last, loadBackup(paths_.back(), allFamilies()));
        std::shared_ptr<Session> session;
        SY_ASSIGN(const Comparison comparison,
                  paths_.size() == 1 ? compareFileWithDevice(context, device_, last, {}, session)
                                     : loadBackup(paths_.front(), allFamilies()).and_then([&](const Backup& first) {
                                           return compare(first, last);
                                       }));
        Outcome outcome =
            changesOutcome(comparison.present.family->parameters(), comparison.changes(), comparison.notes);
        outcome.answerIsNo = !comparison.differences.empty();
        outcome.text = (QStringList{QString("%1 → %2").arg(comparison.present.describe(), last.describe()),
                                    outcome.answerIsNo ? outcome.text : Tr::tr("No setting differs.")} +
                        comparison.notes)
                           .join('\n');
        return outcome;
    }

private:
    DeviceOptions device_;
    QStringList paths_;
};

class RestoreCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "restore"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Give a device the settings of a backup"); }

    void declare(Options& options) override
    {
        device_.declare(options);
        options.input("FILE", path_, Tr::tr("A backup or a support bundle"), Need::Required);
        options.flag("--with-link", options_.withLink, Tr::tr("Also address and rate"));
        options.flag("--with-calibration", options_.withCalibration,
                     Tr::tr("Also the calibration, where the file may be another cell's"));
        options.text("--only", only_, Tr::tr("Only these keys, with commas between them"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Backup wanted, loadBackup(path_, allFamilies()));
        QStringList only;
        for (const QString& key : only_.split(',', Qt::SkipEmptyParts)) {
            SY_ASSIGN(const ParameterSpec* const spec, wanted.family->parameters().find(key.trimmed()));
            only << spec->key;
        }
        std::shared_ptr<Session> session;
        SY_ASSIGN(Comparison comparison, compareFileWithDevice(context, device_, wanted, options_, session));
        QStringList leftOut;
        for (Difference& difference : comparison.differences) {
            const QString& key = difference.change.key;
            if (!only.isEmpty() && !only.contains(key)) {
                difference.chosen = false;
            } else if (!difference.chosen) {
                const bool link = session->family().parameters().at(key).is(Trait::Link);
                comparison.notes << Tr::tr("%1 is left out: %2. %3 includes it.")
                                        .arg(key, difference.remark, link ? "--with-link" : "--with-calibration");
                leftOut << key;
            }
        }
        std::ranges::for_each(comparison.notes, tell);
        SY_ASSIGN(Outcome outcome, context.change(*session, comparison.request()));
        outcome.json.insert("left_out", QJsonArray::fromStringList(leftOut));
        return outcome;
    }

private:
    DeviceOptions device_;
    QString path_;
    QString only_;
    RestoreOptions options_;
};

} // namespace

CommandPointer backupCommand()
{
    return std::make_unique<BackupCommand>();
}

CommandPointer diffCommand()
{
    return std::make_unique<DiffCommand>();
}

CommandPointer restoreCommand()
{
    return std::make_unique<RestoreCommand>();
}

} // namespace steelyard::cli
