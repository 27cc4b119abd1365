#pragma once

#include "protocols/simulator/firmware/em100/em100.h"
#include "tests/protocols/simulator/firmware_bench.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace steelyard::sim {

struct Em100Exchange {
    std::string request;
    std::string reply; // empty for silence
};

// An EM100 whose TAC is 11, as in most of the manual's examples. From the factory, 0.0001 mV/V is one count.
struct Em100Bench : FirmwareBench, testing::Test {
    void SetUp() override { startWith({}); }

    void startWith(std::map<std::string, double> settings, const Em100Options& options = {})
    {
        settings.try_emplace("TAC", 11);
        start(makeEm100(bridge, {.serialNumber = 12345678, .settings = std::move(settings)}, options));
    }

    void settleAt(double mvv)
    {
        bridge.signal = mvv;
        wait(3s);
    }

    // Adds the CR to the request, and takes it off the reply.
    std::string say(const std::string& request)
    {
        std::string reply = ask(request + '\r');
        if (!reply.empty()) {
            EXPECT_EQ(reply.back(), '\r') << request;
            reply.pop_back();
        }
        return reply;
    }

    std::string sayUnlocked(const std::string& request)
    {
        EXPECT_EQ(say("CE " + say("CE").substr(2)), "OK");
        return say(request);
    }

    void expectReplies(const std::vector<Em100Exchange>& exchanges)
    {
        for (const auto& [request, reply] : exchanges) {
            EXPECT_EQ(say(request), reply) << "to " << request;
        }
    }

    void reset()
    {
        EXPECT_EQ(say("SR"), "OK");
        wait(2s);
    }

    double stored(const std::string& name) { return firmware->truth().stored.at(name); }
    double working(const std::string& name) { return firmware->truth().working.at(name); }
};

} // namespace steelyard::sim
