#include "ui/traffic/decoding_boxes.h"

#include "ui/widgets/controls.h"

#include <set>

namespace steelyard::ui {

ProtocolBox::ProtocolBox(const Families& families, const QString& name, const QString& openText) : families_(families)
{
    setObjectName(name);
    ignoreWheel(this);
    addItem(openText);
    for (const Family* each : families) {
        addItem(each->info().title, each->info().protocol);
    }
}

const Family* ProtocolBox::family() const
{
    return currentIndex() > 0 ? families_.at(currentIndex() - 1) : nullptr;
}

void ProtocolBox::setFamily(const Family* family)
{
    setCurrentIndex(family != nullptr ? findData(family->info().protocol) : 0);
}

RateBox::RateBox(const Families& families, const QString& name, const QString& openText)
{
    setObjectName(name);
    ignoreWheel(this);
    addItem(openText);
    std::set<int> rates;
    for (const Family* family : families) {
        rates.insert(family->info().rates.begin(), family->info().rates.end());
    }
    for (const int rate : rates) {
        addItem(QString::number(rate), rate);
    }
}

std::optional<int> RateBox::baud() const
{
    return currentIndex() > 0 ? std::optional(currentData().toInt()) : std::nullopt;
}

void RateBox::setBaud(std::optional<int> baud)
{
    setCurrentIndex(baud ? findData(*baud) : 0);
}

} // namespace steelyard::ui
