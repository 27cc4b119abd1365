#include "core/discovery/ruled_out.h"

#include "core/base/tr.h"
#include "core/device/family.h"

#include <algorithm>

namespace steelyard {

QString RuledOut::Entry::placeText() const
{
    const QString& title = family->info().title;
    return addresses.lowest == addresses.highest
               ? Tr::tr("%1, address %2").arg(title).arg(addresses.lowest)
               : Tr::tr("%1, addresses %2 to %3").arg(title).arg(addresses.lowest).arg(addresses.highest);
}

QString RuledOut::Entry::ratesText() const
{
    if (rates.empty()) {
        return Tr::tr("at the port's rate");
    }
    if (rates.size() == family->info().rates.size()) {
        return Tr::tr("at any rate");
    }
    QStringList numbers;
    for (const int rate : rates) {
        numbers << QString::number(rate);
    }
    return Tr::tr("at %1 bit/s").arg(numbers.join(", "));
}

void RuledOut::add(const Family& family, int rate, Addresses addresses)
{
    for (Silence& known : silences_) {
        if (known.family == &family && known.rate == rate && addresses.lowest <= known.addresses.highest + 1 &&
            known.addresses.lowest <= addresses.highest + 1) {
            known.addresses = {std::min(known.addresses.lowest, addresses.lowest),
                               std::max(known.addresses.highest, addresses.highest)};
            return;
        }
    }
    silences_.push_back({&family, rate, addresses});
}

std::vector<RuledOut::Entry> RuledOut::entries() const
{
    std::vector<Entry> grouped;
    for (const Silence& silence : silences_) {
        auto entry = std::ranges::find_if(grouped, [&](const Entry& each) {
            return each.family == silence.family && each.addresses == silence.addresses;
        });
        if (entry == grouped.end()) {
            const auto lastOfFamily =
                std::ranges::find(grouped.rbegin(), grouped.rend(), silence.family, &Entry::family);
            entry = grouped.insert(lastOfFamily == grouped.rend() ? grouped.end() : lastOfFamily.base(),
                                   {silence.family, silence.addresses});
        }
        if (silence.rate != 0) {
            entry->rates.insert(std::ranges::upper_bound(entry->rates, silence.rate), silence.rate);
        }
    }
    return grouped;
}

QStringList RuledOut::lines() const
{
    QStringList texts;
    for (const Entry& entry : entries()) {
        texts << QString("%1, %2").arg(entry.placeText(), entry.ratesText());
    }
    return texts;
}

} // namespace steelyard
