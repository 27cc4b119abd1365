#pragma once

#include "core/recording/recording_reader.h"
#include "core/signal/signal.h"

namespace steelyard {

// The longest stretch without a gap, among the first Signal::mostValues of the range.
Result<Signal> signalOf(RecordingReader& reader, std::size_t channel, TimeRange range = {});
Result<Signal> signalOf(std::span<const Sample> samples, const Unit& unit = {});

} // namespace steelyard
