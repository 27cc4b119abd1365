#pragma once

#include "app/cli/command.h"
#include "core/traffic/traffic_decoder.h"

#include <stop_token>

namespace steelyard::cli {

struct TrafficListing {
    bool json = false;    // only the form that is printed is made, since there may be millions of messages
    bool messages = true; // false for the devices and findings alone
    bool timed = true;
    std::optional<std::vector<HeardDevice>> devices; // in place of the decoder's
};

// The devices, messages and findings of decoded traffic. The answer is no for a fault, or where no protocol fits.
Outcome trafficOutcome(const TrafficDecoder& traffic, const std::vector<Finding>& findings,
                       const TrafficListing& listing);
// Prints an outcome that was made without its messages, and adds them a few at a time, since millions would not fit in
// memory as text. What it gives has nothing left to print.
Result<Outcome> printWithMessages(const Outcome& summary, const TrafficHistory& history, const TrafficListing& listing,
                                  const std::stop_token& stop);

} // namespace steelyard::cli
