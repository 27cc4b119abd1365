// What a damaged request has done to a module, on either of its protocols.

#include "core/base/tr.h"
#include "core/device/driver_journal.h"
#include "protocols/em100/module.h"

#include <QScopeGuard>

namespace steelyard::em100 {

Result<void> Module::findZeroAndTare(Accident& accident, QStringList& effects)
{
    SY_ASSIGN(const std::optional<ZeroAndTare> now, zeroAndTare());
    if (!now || !accident.before) {
        effects << Tr::tr("Check the zero and the tare.");
        return {};
    }
    const ZeroAndTare& before = *accident.before;
    if (now->tare != before.tare) {
        effects << Tr::tr("The tare went from %1 to %2 counts.").arg(plainNumber(before.tare), plainNumber(now->tare));
        if (before.tare >= 0) { // a negative one cannot be preset
            accident.changes.push_back({"tare_counts", before.tare, now->tare});
        }
    }
    if (now->zeroed && !before.zeroed) {
        effects << Tr::tr("The load of that moment now reads as zero.");
        accident.changes.push_back({"zeroed", 0.0, 1.0});
    } else if (before.zeroed && (!now->zeroed || accident.actions.contains("SZ"))) {
        effects << Tr::tr("The zero that was set is lost: empty the scale and zero it again.");
    }
    return {};
}

Result<void> Module::findStoredSettings(Accident& accident, QStringList& effects)
{
    DriverJournal* const journal = line().journal();
    if (journal == nullptr) {
        return {};
    }
    SY_ASSIGN(const std::vector<Assignment> unstored, journal->unstoredSettings(*this));
    for (const auto& [key, stored] : unstored) {
        const Result<const ParameterSpec*> spec = parameters().find(key);
        const auto storesIt = [&](const QString& action) {
            const ParameterSpec& command = parameters().at(action);
            return command.is(Trait::StoreOnly) && command.storeGroup == (*spec)->storeGroup;
        };
        if (spec && (*spec)->isSetting() && std::ranges::any_of(accident.actions, storesIt)) {
            SY_ASSIGN(const Value now, read(**spec));
            if (now != stored) {
                effects << Tr::tr("The temporary value of %1 may have been stored.").arg(key);
                accident.changes.push_back({key, stored, now});
            }
        }
    }
    return {};
}

Error Module::report(Accident accident)
{
    QStringList names;
    for (const QString& key : accident.actions) {
        names << QString("%1 (%2)").arg(key, parameters().at(key).label);
    }
    QStringList effects;
    if (!names.isEmpty()) {
        effects << (names.size() == 1 ? Tr::tr("That command is %1.") : Tr::tr("That command is one of these: %1."))
                       .arg(names.join(", "));
    }
    if (!accident.note.isEmpty()) {
        effects << accident.note;
    }
    if (accident.actions.contains("SR")) {
        effects << Tr::tr("A restart also loses every temporary setting.");
    }
    // It can happen while the module is first asked who it is, and the journal must know that.
    const Identity known = identity();
    const auto forgetAgain = qScopeGuard([&] { setIdentity(known); });
    line().uninterrupted([&] {
        if (accident.actions.contains("SR")) {
            static_cast<void>(line().pause(1s));
        }
        if (known.model.isEmpty() && !std::exchange(identifyingForReport_, true)) {
            setIdentity(identify().value_or(known));
            identifyingForReport_ = false;
        }
        const bool weighsOtherwise = accident.before || std::ranges::any_of(accident.actions, changesZeroOrTare);
        if ((weighsOtherwise && !findZeroAndTare(accident, effects)) || !findStoredSettings(accident, effects)) {
            effects << Tr::tr("It could not be asked what has changed.");
        }
    });
    return takenForCommand(accident.request, effects.join(' '), accident.changes);
}

bool changesZeroOrTare(const QString& action)
{
    return QStringList{"SR", "ST", "RT", "SZ", "RZ"}.contains(action);
}

} // namespace steelyard::em100
