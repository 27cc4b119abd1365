#include "protocols/scaime/parameter_reader.h"

#include "core/base/tr.h"
#include "protocols/scaime/values.h"

#include <bit>

namespace steelyard::scaime {

namespace {

bool isOneBitFromAction(quint8 read, const ParameterSpec& spec)
{
    return spec.access == Access::Action && std::has_single_bit<unsigned>(table().encoding(spec).write ^ read);
}

} // namespace

ParameterReader::Hazard ParameterReader::hazardOf(quint8 read)
{
    Hazard worst = Hazard::None;
    for (const ParameterSpec& spec : table().all()) {
        if (isOneBitFromAction(read, spec) && (spec.is(Trait::Wipes) || !spec.affects.isEmpty())) {
            worst = std::max(worst, spec.is(Trait::Wipes) ? Hazard::Wipes : Hazard::Calibrates);
        }
    }
    return worst;
}

void ParameterReader::forget(const ParameterSpec& spec)
{
    known_.erase(table().encoding(spec).read);
}

Result<QByteArray> ParameterReader::ask(const ParameterSpec& spec,
                                        const std::function<void(const QByteArray&)>& unanswered)
{
    const Register& where = table().encoding(spec);
    return client_.read(
        where.read, spec.key, [&](const QByteArray& heard) { return wellFormed(where, heard); }, unanswered);
}

Result<QByteArray> ParameterReader::read(const ParameterSpec& spec)
{
    const quint8 command = table().encoding(spec).read;
    SY_ASSIGN(const QByteArray request, client_.request(command));
    // One real CRC in 256 is FF too.
    if (!isUnchecked(request)) {
        return ask(spec);
    }
    SY_TRY(readSaferSettings(hazardOf(command)));
    Result<QByteArray> characters;
    device_.line().uninterrupted([&] { characters = readUnchecked(spec); }); // or an accident could go unrecorded
    return characters;
}

Result<void> ParameterReader::readSaferSettings(Hazard hazard)
{
    for (const Hazard safer : {Hazard::None, Hazard::Calibrates}) {
        for (const ParameterSpec& spec : table().all()) {
            const quint8 command = table().encoding(spec).read;
            if (safer >= hazard || !spec.isSetting() || known_.contains(command) || hazardOf(command) != safer) {
                continue;
            }
            if (const Result<QByteArray> characters = readUnchecked(spec); answeredWithoutValue(characters)) {
                known_[command] = std::nullopt;
            } else {
                SY_TRY(characters);
            }
        }
    }
    return {};
}

Result<QByteArray> ParameterReader::readUnchecked(const ParameterSpec& spec)
{
    const quint8 command = table().encoding(spec).read;
    bool replyMissing = false;
    const ParameterSpec* acknowledged = nullptr;
    Result<QByteArray> characters = ask(spec, [&](const QByteArray& heard) {
        replyMissing = true;
        for (const ParameterSpec& action : table().all()) {
            const QByteArray mirror = encodeRequest(device_.link().address, table().encoding(action).write).chopped(1);
            if (isOneBitFromAction(command, action) && heard.size() <= mirror.size() + 2 && heard.contains(mirror)) {
                acknowledged = &action;
            }
        }
    });
    if (acknowledged != nullptr || (replyMissing && characters && hazardOf(command) != Hazard::None)) {
        // The dangerous reads are repeated only once the harm is done.
        Result<std::vector<Change>> changes = changesAmongKnown(Hazard::None);
        if (acknowledged != nullptr || (changes && !changes->empty())) {
            changes = changesAmongKnown(Hazard::Wipes);
            return fail(reportAction(spec, acknowledged, changes.value_or(std::vector<Change>())));
        }
        SY_TRY(changes);
    }
    if (characters && spec.isSetting()) {
        known_[command] = *characters;
    }
    return characters;
}

Result<std::vector<Change>> ParameterReader::changesAmongKnown(Hazard worst)
{
    std::vector<Change> changes;
    std::map<quint8, QByteArray> present;
    for (const ParameterSpec& spec : table().all()) {
        const quint8 command = table().encoding(spec).read;
        const auto known = known_.find(command);
        if (!spec.isSetting() || known == known_.end() || !known->second || hazardOf(command) > worst) {
            continue;
        }
        if (!present.contains(command)) {
            SY_ASSIGN(present[command], ask(spec));
        }
        const Result<Value> before = decodeValue(spec, *known->second);
        const Result<Value> after = decodeValue(spec, present[command]);
        if (before && after && *before != *after) {
            changes.push_back({spec.key, *before, *after});
        }
    }
    return changes;
}

Error ParameterReader::reportAction(const ParameterSpec& spec, const ParameterSpec* action,
                                    const std::vector<Change>& changes)
{
    QStringList effect;
    if (action != nullptr) {
        effect << Tr::tr("It did “%1”.").arg(action->label);
    }
    if (!changes.empty()) {
        effect << Tr::tr("Settings have changed in its memory. Until something is stored, a restart should bring them "
                         "back too.");
    }
    QStringList unknown;
    for (const ParameterSpec& setting : table().all()) {
        if (setting.isSetting() && !known_.contains(table().encoding(setting).read)) {
            unknown << setting.key;
        }
    }
    if (hazardOf(table().encoding(spec).read) == Hazard::Wipes && !unknown.isEmpty()) {
        effect << Tr::tr("These had not been read yet, so undo leaves them out: %1.").arg(unknown.join(", "));
    }
    forgetAll();
    return device_.takenForCommand(Tr::tr("read %1").arg(spec.key), effect.join(' '), changes);
}

} // namespace steelyard::scaime
