#include "core/jobs/scale/scale_taps.h"

#include "core/base/tr.h"

namespace steelyard {

QString ScaleTaps::channelName(std::size_t channel)
{
    return channel == 0 ? Tr::tr("Total") : Tr::tr("Cell %1").arg(channel);
}

std::size_t ScaleTaps::feed(std::size_t channel, Recorder& recorder)
{
    QString source = scale_.title();
    if (channel > 0) {
        const ScaleCell& cell = scale_.cells.at(channel - 1);
        source = QString("%1: %2, %3, %4").arg(source, cell.describe(), cell.port, cell.link.describe());
    }
    const auto tap = std::make_shared<SampleTap>();
    taps_.emplace_back(channel, tap);
    return recorder.addChannel({channelName(channel), unit_.symbol(), source, scale_.simulated}, tap);
}

void ScaleTaps::push(Instant time, const ScaleReading& reading)
{
    unit_ = reading.unit;
    const Reading total{.status = reading.total ? ReadingStatus::Valid : ReadingStatus::Missing,
                        .value = reading.total.value_or(0)};
    std::erase_if(taps_, [](const auto& entry) { return entry.second.expired(); });
    for (const auto& [channel, weak] : taps_) {
        Reading own = channel == 0 ? total : reading.cells.at(channel - 1);
        own.time = time; // so that the cells of one weighing stay together
        const bool missing = own.status == ReadingStatus::Missing;
        if (const std::shared_ptr<SampleTap> tap = weak.lock()) {
            tap->push({&own, 1}, {.samples = missing ? 0 : 1, .lost = missing ? 1 : 0}, unit_);
        }
    }
}

} // namespace steelyard
