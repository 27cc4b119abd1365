#include "core/device/family.h"

#include "core/base/tr.h"
#include "core/device/rescue.h"

namespace steelyard {

QString LinkSettings::describe() const
{
    return (extended ? Tr::tr("address %1 (29-bit) at %2 bit/s") : Tr::tr("address %1 at %2 bit/s"))
        .arg(address)
        .arg(baud);
}

std::vector<Rescue> Family::rescues() const
{
    return {};
}

std::vector<Assignment> Family::settingsFor(const LinkSettings& link) const
{
    return {{"address", static_cast<double>(link.address)}, {"baud", static_cast<double>(link.baud)}};
}

Result<RawMessage> Family::rawMessage(const QString& /*text*/, const LinkSettings& /*link*/) const
{
    return fail(ErrorKind::Unsupported, Tr::tr("%1 has no console.").arg(info().title));
}

Result<void> Family::check(const LinkSettings& link) const
{
    const FamilyInfo& family = info();
    if (link.extended && family.highestExtendedAddress == 0) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 has no 29-bit identifiers.").arg(family.title));
    }
    const int highest = link.extended ? family.highestExtendedAddress : family.highestAddress;
    if (link.address < family.lowestAddress || link.address > highest) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 cannot be used at address %2. Allowed: %3 to %4.")
                                             .arg(family.title)
                                             .arg(link.address)
                                             .arg(family.lowestAddress)
                                             .arg(highest));
    }
    if (std::ranges::find(family.rates, link.baud) == family.rates.end()) {
        std::vector<int> rates = family.rates;
        std::ranges::sort(rates);
        QStringList allowed;
        for (const int rate : rates) {
            allowed << QString::number(rate);
        }
        return fail(ErrorKind::BadInput, Tr::tr("%1 cannot run at %2 bit/s. Allowed: %3.")
                                             .arg(family.title, QString::number(link.baud), allowed.join(", ")));
    }
    return {};
}

Result<const Family*> findFamily(const Families& families, const QString& protocol)
{
    QStringList known;
    for (const Family* family : families) {
        if (family->info().protocol.compare(protocol, Qt::CaseInsensitive) == 0) {
            return family;
        }
        known << family->info().protocol;
    }
    return fail(ErrorKind::BadInput,
                Tr::tr("There is no protocol “%1”. Choose from: %2.").arg(protocol.left(40), known.join(", ")));
}

} // namespace steelyard
