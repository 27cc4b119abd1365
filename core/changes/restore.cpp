#include "core/changes/restore.h"

#include "core/base/tr.h"

namespace steelyard {

std::vector<Change> Comparison::changes() const
{
    std::vector<Change> all;
    std::ranges::transform(differences, std::back_inserter(all), &Difference::change);
    return all;
}

ChangeRequest Comparison::request() const
{
    const ParameterTable& table = present.family->parameters();
    ChangeRequest request{.purpose = Tr::tr("restore from %1").arg(wanted.describe())};
    QStringList groups;
    for (const Difference& difference : differences) {
        if (difference.chosen) {
            request.assignments.push_back({difference.change.key, difference.change.after});
            groups << table.at(difference.change.key).group;
        }
    }
    // Writing one setting can disturb its neighbours, so those that are already right are held to their values.
    for (const auto& [key, value] : present.settings) {
        const ParameterSpec& spec = table.at(key);
        const Value* const same = wanted.find(key);
        if (groups.contains(spec.group) && same != nullptr && *same == value && spec.accept(value) &&
            !spec.traits.testAnyFlags(Trait::Link | Trait::Coarse)) {
            request.assignments.push_back({key, value});
        }
    }
    return request;
}

Result<void> checkSameProduct(const Family& family, const Backup& backup)
{
    if (family.info().product != backup.family->info().product) {
        return fail(ErrorKind::BadInput, Tr::tr("The backup is of another family: %1, not %2.")
                                             .arg(backup.family->info().title, family.info().title));
    }
    return {};
}

Result<Comparison> compare(const Backup& present, const Backup& wanted, const RestoreOptions& options)
{
    SY_TRY(checkSameProduct(*present.family, wanted));
    Comparison comparison{.present = present, .wanted = wanted};
    const bool bothKnown = present.identity.serial && wanted.identity.serial;
    const bool sameCell =
        bothKnown && present.identity.serial == wanted.identity.serial && present.simulated == wanted.simulated;
    QStringList missing;
    for (const auto& [key, value] : wanted.settings) {
        const Value* const now = present.find(key);
        if (now == nullptr) {
            if (std::ranges::find(present.unread, key, &UnreadSetting::key) == present.unread.end()) {
                missing << key;
            }
            continue;
        }
        const ParameterSpec& spec = present.family->parameters().at(key);
        if (spec.matches(value, *now)) {
            continue;
        }
        Difference difference{.change = {key, *now, value}};
        if (spec.is(Trait::Link)) {
            difference.chosen = options.withLink;
            difference.remark = Tr::tr("changes the device's address or rate");
        } else if (spec.is(Trait::OwnCalibration) && !sameCell) {
            difference.chosen = options.withCalibration;
            difference.remark = bothKnown ? Tr::tr("another cell's own calibration")
                                          : Tr::tr("a calibration that may be another cell's");
        }
        comparison.differences.push_back(difference);
    }
    if (!missing.isEmpty()) {
        comparison.notes << Tr::tr("Only in the backup, and so left out: %1.").arg(missing.join(", "));
    }
    for (const QString& gap : present.gaps() + wanted.gaps()) {
        comparison.notes << Tr::tr("Not compared, and left out: %1").arg(gap);
    }
    comparison.notes.removeDuplicates();
    if (wanted.simulated && !present.simulated) {
        comparison.notes << Tr::tr("The backup is of a simulated device.");
    }
    return comparison;
}

Result<Comparison> compareWithDevice(Session& session, const Backup& wanted, const RestoreOptions& options,
                                     std::stop_token stop)
{
    SY_TRY(checkSameProduct(session.family(), wanted));
    SY_ASSIGN(const Backup present, session.run(takeBackup, std::move(stop)));
    return compare(present, wanted, options);
}

} // namespace steelyard
