#include "core/base/tr.h"
#include "core/changes/plan.h"

namespace steelyard {

namespace {

Result<void> checkTemporary(const Family& family, const ParameterSpec& spec)
{
    if (!family.info().hasTemporarySettings && !spec.is(Trait::NeverStored)) {
        return fail(ErrorKind::Unsupported,
                    Tr::tr("%1 stores every write at once: it has no temporary settings.").arg(family.info().title));
    }
    if (spec.traits.testAnyFlags(Trait::NeedsRestart | Trait::Link | Trait::LegalSwitch | Trait::Wipes)) {
        return fail(ErrorKind::Unsupported,
                    Tr::tr("%1 takes effect only once it is stored, so it cannot be temporary.").arg(spec.name()));
    }
    return {};
}

Result<void> checkAction(const Family& family, ActionCall& call, bool temporary)
{
    SY_ASSIGN(const ParameterSpec* const spec, family.parameters().find(call.key));
    call.key = spec->key;
    if (spec->access != Access::Action) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 is a parameter, not an action.").arg(spec->key));
    }
    if (spec->form == Form::None && call.argument) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 takes no value.").arg(spec->key));
    }
    if (spec->form != Form::None && !call.argument) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 needs a value: %2.").arg(spec->key, spec->describeRange()));
    }
    if (call.argument) {
        SY_TRY(spec->accept(*call.argument));
    }
    return temporary ? checkTemporary(family, *spec) : Result<void>();
}

} // namespace

Result<ChangeRequest> checkRequest(const Family& family, ChangeRequest request)
{
    for (const Assignment& assignment : std::exchange(request.assignments, {})) {
        SY_ASSIGN(const ParameterSpec* const spec, family.parameters().find(assignment.key));
        if (spec->access == Access::Action) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("%1 is an action, not a setting: run it instead. %2").arg(spec->key, spec->help));
        }
        if (spec->access == Access::Read) {
            return fail(ErrorKind::BadInput, Tr::tr("%1 can only be read. %2").arg(spec->key, spec->help));
        }

        if (request.temporary) {
            SY_TRY(checkTemporary(family, *spec));
        }
        SY_ASSIGN(const Value value, spec->accept(assignment.value));
        for (const Assignment& part : family.spellOut({spec->key, value})) {
            if (std::ranges::find(request.assignments, part.key, &Assignment::key) != request.assignments.end()) {
                return fail(ErrorKind::BadInput, Tr::tr("%1 is given twice.").arg(part.key));
            }
            request.assignments.push_back(part);
        }
    }
    if (request.action) {
        SY_TRY(checkAction(family, *request.action, request.temporary));
    }
    return request;
}

Result<void> Consequences::check(const Consent& consent) const
{
    if (breaksSeal && !consent.breakSeal) {
        return fail(ErrorKind::Sealed, notes.join(' '));
    }
    if (needAgreement() && !consent.agreed) {
        return fail(ErrorKind::NeedsConsent, notes.join(' '));
    }
    return {};
}

Consequences sealConsequences(const Seal& seal, bool markedSealed, Traits traits, bool stored)
{
    Consequences result;
    const bool unknown = !seal.doubt.isEmpty();
    result.breaksSeal =
        (seal.legalSwitch || markedSealed || unknown) && traits.testAnyFlags(Trait::Metrological | Trait::Counted);
    result.movesSeal = stored && (traits.testFlag(Trait::LegalSwitch) ||
                                  ((seal.counting || unknown) && traits.testFlag(Trait::Counted)));
    if (unknown && (result.breaksSeal || result.movesSeal)) {
        result.notes << Tr::tr("The seal cannot be read, so this may break it or move its counter.") << seal.doubt;
        return result;
    }
    if (result.breaksSeal) {
        result.notes << Tr::tr("The device is sealed, and this breaks the seal.");
    }
    if (result.movesSeal) {
        result.notes
            << Tr::tr("The seal counter moves on from %1. No undo brings it back.").arg(seal.counter.value_or(0));
    }
    return result;
}

} // namespace steelyard
