#include "core/changes/backup.h"

#include "core/base/tr.h"
#include "core/changes/journal.h"
#include "core/device/calibrator.h"
#include "core/store/procedure_records.h"

#include <QDir>
#include <QRegularExpression>

namespace steelyard {

namespace {

constexpr qint64 secondsInADay = 86'400;

QString recordKind(BackupCause cause)
{
    return cause == BackupCause::Asked ? "backup" : "automatic-backup";
}

} // namespace

QString Backup::describe() const
{
    const QString device = identity.serial ? Tr::tr("%1 no. %2").arg(identity.model, *identity.serial)
                                           : Tr::tr("%1 at address %2").arg(identity.model).arg(link.address);
    const QString text = QString("%1, %2").arg(device, localTime(time));
    return simulated ? Tr::tr("%1 (simulated)").arg(text) : text;
}

QStringList Backup::gaps() const
{
    QStringList sentences;
    for (const auto& [key, cause] : unread) {
        sentences << Tr::tr("%1 could not be read. %2").arg(key, cause);
    }
    return sentences;
}

const Value* Backup::find(const QString& key) const
{
    const auto found = std::ranges::find(settings, key, &Assignment::key);
    return found != settings.end() ? &found->value : nullptr;
}

Result<std::optional<double>> restingSignal(Device& device)
{
    Calibrator* const calibrator = device.calibrator();
    if (calibrator == nullptr) {
        return std::nullopt;
    }
    const QString& stage = device.family().info().stages.front().key;
    const auto measure = [&]() -> Result<double> {
        SY_ASSIGN(const InputScale scale, calibrator->inputScale(stage));
        SY_ASSIGN(const Reading reading, calibrator->readInput(stage));
        return reading.validValue().map([&](double value) { return value / scale.fullScale; });
    };
    const Result<double> share = measure();
    if (!share && !failedWith(share, ErrorKind::BadInput) && !concernsOneKey(device, share.error())) {
        return fail(share.error());
    }
    return share && std::isfinite(*share) ? std::optional(*share) : std::nullopt;
}

Result<Backup> takeBackup(Connection& connection)
{
    Device& device = connection.device();
    SY_TRY(connection.verify());
    SY_ASSIGN(const Seal seal, device.seal());
    Backup backup{.family = &device.family(),
                  .identity = connection.identity(),
                  .link = device.link(),
                  .time = QDateTime::currentDateTimeUtc(),
                  .simulated = device.line().port().simulated,
                  .sealCounter = seal.counter};
    for (const ParameterSpec& spec : device.parameters().all()) {
        if (!spec.isSetting()) {
            continue;
        }
        SY_ASSIGN(const Result<Value> value, readOneOfMany(device, spec));
        if (value) {
            backup.settings.push_back({spec.key, *value});
        } else {
            backup.unread.push_back({spec.key, value.error().message});
        }
    }
    SY_ASSIGN(backup.signal, restingSignal(device));
    return backup;
}

DocumentFormat backupFormat()
{
    return {"steelyard-backup", 1, 1'000'000, Tr::tr("a Steelyard backup")};
}

QJsonObject toJson(const Backup& backup)
{
    QJsonObject settings;
    for (const auto& [key, value] : backup.settings) {
        settings.insert(key, toJson(value));
    }
    QJsonObject unread;
    for (const auto& [key, cause] : backup.unread) {
        unread.insert(key, cause);
    }
    return {{"device", QJsonObject{{"protocol", backup.family->info().protocol},
                                   {"model", backup.identity.model},
                                   {"serial", orNull(backup.identity.serial)},
                                   {"firmware", backup.identity.firmware},
                                   {"address", backup.link.address},
                                   {"baud", backup.link.baud},
                                   {"extended", backup.link.extended},
                                   {"seal_counter", orNull(backup.sealCounter)},
                                   {"signal", orNull(backup.signal)}}},
            {"time", backup.time.toString(Qt::ISODate)},
            {"simulated", backup.simulated},
            {"settings", settings},
            {"unreadable", unread}};
}

Result<Backup> backupFromJson(const QJsonObject& json, const Families& families)
{
    const QJsonObject device = json["device"].toObject();
    SY_ASSIGN(const Family* const family, findFamily(families, device["protocol"].toString()));
    Backup backup{
        .family = family,
        .identity = {device["model"].toString(), optionalText(device["serial"]), device["firmware"].toString()},
        .link = {device["address"].toInt(), device["baud"].toInt(), device["extended"].toBool()},
        .time = QDateTime::fromString(json["time"].toString(), Qt::ISODate),
        .simulated = json["simulated"].toBool(),
        .sealCounter = optionalWhole(device["seal_counter"]),
        .signal = optionalNumber(device["signal"])};
    if (!json["settings"].isObject()) {
        return fail(ErrorKind::BadInput, Tr::tr("It holds no settings."));
    }
    const QJsonObject unread = json["unreadable"].toObject();
    for (auto gap = unread.begin(); gap != unread.end(); ++gap) {
        backup.unread.push_back({gap.key().left(40), gap.value().toString().left(400)});
    }
    QJsonObject settings = json["settings"].toObject();
    for (const ParameterSpec& spec : family->parameters().all()) {
        const QJsonValue value = spec.isSetting() ? settings.take(spec.key) : QJsonValue(QJsonValue::Undefined);
        if (value.isUndefined()) {
            continue;
        }
        if (spec.form == Form::Text ? !value.isString() : !value.isDouble()) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("%1 has the wrong kind of value. Allowed: %2.").arg(spec.key, spec.describeRange()));
        }
        backup.settings.push_back({spec.key, value.isString() ? Value(value.toString()) : Value(value.toDouble())});
    }
    if (!settings.isEmpty()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("%1 has no setting “%2”.").arg(family->info().title, settings.begin().key().left(40)));
    }
    return backup;
}

Result<Backup> backUpTo(Connection& connection, const Store& store, const QString& path, BackupCause cause)
{
    SY_ASSIGN(Backup backup, takeBackup(connection));
    SY_TRY(saveDocument(path, backupFormat(), toJson(backup)));
    SY_ASSIGN(const DeviceRecord device, recordOf(store, connection));
    SY_TRY(addRecord(store, device, recordKind(cause), toJson(backup)));
    qInfo().noquote() << "backed up" << connection.name() << "to" << path;
    return backup;
}

Result<std::optional<Backup>> lastBackup(const Store& store, const DeviceRecord& device, const Family& family,
                                         BackupCause cause)
{
    SY_ASSIGN(const std::optional<QJsonObject> json, lastRecord(store, device, recordKind(cause)));
    // One that was taken through the device's other protocol does not hold all that this one offers.
    const Result<Backup> backup = backupFromJson(json.value_or(QJsonObject()), {&family});
    return backup ? std::optional(*backup) : std::nullopt;
}

QString backupFolder(const Store& store)
{
    return store.folder() + "/backups";
}

QString backupFileName(const Family& family, const Identity& identity, const LinkSettings& link)
{
    QString who = identity.serial.value_or(QString("address%1").arg(link.address));
    who.replace(QRegularExpression("[^A-Za-z0-9]"), "_");
    return QString("%1-%2-%3.json")
        .arg(family.info().protocol, who.left(40), QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss.zzz"));
}

Result<void> backUpBeforeChange(Connection& connection, const Store& store, const DeviceRecord& device, BackupNeed need)
{
    if (need == BackupNeed::OnceADay) {
        SY_ASSIGN(const std::optional<Backup> last,
                  lastBackup(store, device, connection.device().family(), BackupCause::Automatic));
        SY_ASSIGN(const std::vector<UnstoredSetting> temporary, Journal(store).unstored(device.key));
        // One that is dated in the future was taken by a wrong clock, at an unknown time.
        const qint64 age = last ? last->time.secsTo(QDateTime::currentDateTimeUtc()) : -1;
        // In the middle of a job, a backup would hold that job's temporary settings.
        if (last && ((age >= 0 && age < secondsInADay) || !temporary.empty())) {
            return {};
        }
    }
    QDir().mkpath(backupFolder(store));
    Result<Backup> taken =
        backUpTo(connection, store,
                 backupFolder(store) + '/' +
                     backupFileName(connection.device().family(), connection.identity(), connection.device().link()),
                 BackupCause::Automatic);
    if (!taken) {
        return fail(taken.error().kind == ErrorKind::BadInput ? ErrorKind::Storage : taken.error().kind,
                    Tr::tr("%1 The backup could not be taken, so nothing was changed.").arg(taken.error().message));
    }
    for (const QString& gap : taken->gaps()) {
        connection.device().remark(Tr::tr("The automatic backup is incomplete: %1").arg(gap));
    }
    return {};
}

} // namespace steelyard
