#include "protocols/instruments/profile_library.h"

#include "core/base/tr.h"

namespace steelyard::instruments {

ProfileList ProfileLibrary::list() const
{
    return {};
}

Result<std::shared_ptr<const InstrumentProfile>> ProfileLibrary::find(const QString& profile) const
{
    return fail(ErrorKind::BadInput, Tr::tr("There is no profile “%1”.").arg(profile.left(80)));
}

} // namespace steelyard::instruments
