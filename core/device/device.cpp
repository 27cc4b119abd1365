#include "core/device/device.h"

#include "core/base/tr.h"
#include "core/device/calibrator.h"

namespace steelyard {

const Change* Outlook::change(const QString& key) const
{
    const auto found = std::ranges::find(changes_, key, &Change::key);
    return found != changes_.end() ? &*found : nullptr;
}

bool Outlook::touches(const QStringList& keys) const
{
    return std::ranges::any_of(keys, [this](const QString& key) { return change(key) != nullptr; });
}

Result<double> Outlook::number(const QString& key) const
{
    const Change* planned = change(key);
    return planned != nullptr ? numberOf(planned->after) : device_.readNumber(key);
}

Result<StraightLine> Calibrator::bridgeSignal(const QString& /*stage*/)
{
    return fail(ErrorKind::Unsupported,
                Tr::tr("This cell has no signal in mV/V. Calibrate it from its rated capacity instead."));
}

Result<Rating> Calibrator::rating()
{
    return fail(ErrorKind::Unsupported,
                Tr::tr("This device does not know its cell. Calibrate it from the cell's data sheet instead."));
}

tl::unexpected<Error> cannotStream(const ParameterSpec& channel)
{
    return fail(ErrorKind::Unsupported, Tr::tr("The device cannot stream %1, so it is polled.").arg(channel.key));
}

Result<Reading> Device::sample(const ParameterSpec& channel)
{
    if (&channel == &parameters().at("weight")) {
        return weigh();
    }
    const Result<Value> value = read(channel);
    if (failedWith(value, ErrorKind::NoValidValue)) {
        return Reading{.time = line_.now(), .status = ReadingStatus::NotReady, .cause = value.error().message};
    }
    return value.map([this](const Value& number) { return Reading{.time = line_.now(), .value = numberOf(number)}; });
}

Result<void> Device::hold()
{
    return perform(parameters().at(family_.info().hold.value().action), {});
}

Result<double> Device::readNumber(const QString& key)
{
    return read(parameters().at(key)).map(numberOf);
}

} // namespace steelyard
