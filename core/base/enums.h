#pragma once

#include "core/base/result.h"
#include "core/base/tr.h"

namespace steelyard {

// For an enumeration whose enumNames() lists how each enumerator is typed and stored.
template <typename Enum>
QString nameOf(Enum value)
{
    return enumNames(value).at(static_cast<int>(value));
}

template <typename Enum>
Result<Enum> enumNamed(const QString& name)
{
    const QStringList names = enumNames(Enum{});
    const auto found =
        std::ranges::find_if(names, [&](const QString& each) { return each.compare(name, Qt::CaseInsensitive) == 0; });
    if (found == names.end()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("There is no “%1”. Choose from: %2.").arg(name.left(40), names.join(", ")));
    }
    return static_cast<Enum>(found - names.begin());
}

} // namespace steelyard
